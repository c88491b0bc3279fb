"""The bank's standing scenarios for a month: worked out once, and frozen by its close."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import pandas as pd

from previsor.engine.month import MonthRecord
from previsor.engine.stress import (
    ScenarioError,
    Stress,
    beside_run,
    prepare_stress,
    stressed_totals,
)
from previsor.engine.workspace import Workspace, writing
from previsor.errors import Notice
from previsor.language import say
from previsor.settings.scenarios import Scenario
from previsor.store import records, scenarios
from previsor.store.database import BusyError, DatabaseError
from previsor.store.records import Record

Outcomes = dict[str, Stress | ScenarioError]


@dataclass(frozen=True)
class StandingScenario:
    """Amounts are centavos. With a `fault` there are none."""

    name: str
    scenario: Scenario
    totals: pd.DataFrame | None = None  # as stress.beside_run gives them
    fault: Notice | None = None

    @property
    def provision(self) -> int | None:
        return None if self.totals is None else int(self.totals["scenario_provision"].sum())

    @property
    def provision_change(self) -> int | None:
        return self._change("provision")

    @property
    def expected_loss_change(self) -> int | None:
        return self._change("expected_loss")

    def _change(self, measure: str) -> int | None:
        if self.totals is None or self.totals[measure].isna().any():
            return None
        return int(self.totals[f"scenario_{measure}"].sum() - self.totals[measure].sum())


def standing_scenarios(ws: Workspace, record: MonthRecord) -> list[StandingScenario]:
    """In the order of the settings. `ws` must be reading: a draft stores what it works out."""
    if record.closing:
        return list(_frozen(ws, record, record.closing))
    run, outcomes = record.run, _prepared(ws, record.run)
    computed = _not_yet_stored(ws, outcomes)
    if computed:
        # Storing only saves time: a busy or read-only database must not cost the report.
        with suppress(BusyError, DatabaseError), writing(ws.home) as writer:
            for content, totals in computed.items():
                scenarios.keep_scenario(writer.db, run.id, content, totals)

    def drafted(name: str, scenario: Scenario) -> StandingScenario:
        if isinstance(outcome := outcomes[name], ScenarioError):
            return StandingScenario(name, scenario, fault=outcome.notice)
        totals = computed[outcome.content] if outcome.content in computed else _stored(ws, outcome)
        return StandingScenario(name, scenario, beside_run(ws.db, run, totals))

    return [drafted(*each) for each in ws.settings.scenarios.standing.items()]


def freeze_scenarios(ws: Workspace, run: Record, closing: Record) -> list[Notice]:
    """A scenario that does not fit the run never holds up a close."""
    notices, outcomes = [], _prepared(ws, run)
    for content, totals in _not_yet_stored(ws, outcomes).items():
        scenarios.keep_scenario(ws.db, run.id, content, totals)
    for name, outcome in outcomes.items():
        if isinstance(outcome, Stress):
            scenarios.freeze(ws.db, closing.id, name, records.digest(outcome.content))
            continue
        scenarios.freeze(ws.db, closing.id, name, outcome.notice)
        # The run itself says that it had no registry.
        if outcome.notice.code != "scenario_without_registry":
            message = say(
                "The standing scenario {name} has no result for this month. {outcome}",
                name=name,
                outcome=outcome,
            )
            notices.append(Notice("scenario_skipped", message, {"name": name}))
    return notices


def _frozen(ws: Workspace, record: MonthRecord, closing: Record) -> Iterator[StandingScenario]:
    outcomes = scenarios.frozen(ws.db, closing.id)
    for name, scenario in record.settings.scenarios.standing.items():
        if isinstance(outcome := outcomes[name], Notice):
            yield StandingScenario(name, scenario, fault=outcome)
        else:
            totals = scenarios.read_scenario(ws.db, record.run.id, outcome)
            yield StandingScenario(name, scenario, beside_run(ws.db, record.run, totals))


def _prepared(ws: Workspace, run: Record) -> Outcomes:
    outcomes: Outcomes = {}
    for name, scenario in ws.settings.scenarios.standing.items():
        try:
            outcomes[name] = prepare_stress(ws, run, scenario)
        except ScenarioError as error:
            outcomes[name] = error
    return outcomes


def _stored(ws: Workspace, stress: Stress) -> pd.DataFrame:
    return scenarios.read_scenario(ws.db, stress.run.id, records.digest(stress.content))


def _not_yet_stored(ws: Workspace, outcomes: Outcomes) -> dict[str, pd.DataFrame]:
    """Their totals, by the scenario's content."""
    missing = {
        each.content: each
        for each in outcomes.values()
        if isinstance(each, Stress) and _stored(ws, each).empty
    }
    totals = stressed_totals(ws, list(missing.values())) if missing else []
    return dict(zip(missing, totals, strict=True))
