"""Works out a run's monitoring readings and its closings' scenarios again, for `verify`."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import astuple

from previsor.analytics.indicators import Indicator
from previsor.engine.inputs import RunInputs
from previsor.engine.stress import ScenarioError, Stress, prepare_stress, stressed_totals
from previsor.engine.workspace import Workspace
from previsor.language import say
from previsor.settings import Settings
from previsor.store import closings, monitoring, parquet, records, scenarios
from previsor.store.comparison import differences
from previsor.store.records import Record
from previsor.store.tables.monitoring import largest_debtor, reading
from previsor.store.tables.scenarios import scenario_total
from previsor.workflows.monitoring.recording import take_readings


def reading_findings(ws: Workspace, run: Record, inputs: RunInputs) -> Iterator[str]:
    """Matured cohorts are taken as given, and so is what release 0.1.0 read from them."""
    indicators, largest = take_readings(ws, run)
    if inputs.first_definitions:
        indicators = [each for each in indicators if each.cohort is None]
    stored = {_key(each): each for each in monitoring.indicators_of(ws.db, run.id)}
    differing = (each.name for each in indicators if not _agree(each, stored.get(_key(each))))
    for name in dict.fromkeys(differing):
        what = say("{name} is not what the run's results give", name=name)
        yield say("Table {name}: {what}.", name=reading.name, what=what)
    listed = parquet.to_arrow(monitoring.largest_of(ws.db, run.id))
    for each in differences(largest_debtor, listed, parquet.to_arrow(largest)):
        yield say("Table {name}: {what}.", name=largest_debtor.name, what=each)


def scenario_findings(ws: Workspace, run: Record) -> Iterator[str]:
    frozen = dict(_frozen(ws, run))
    totals = stressed_totals(ws, list(frozen.values())) if frozen else []
    for content, expected in zip(frozen, totals, strict=True):
        stored = parquet.to_arrow(scenarios.read_scenario(ws.db, run.id, content))
        for each in differences(scenario_total, stored, parquet.to_arrow(expected)):
            yield say("Table {name}: {what}.", name=scenario_total.name, what=each)


def _frozen(ws: Workspace, run: Record) -> Iterator[tuple[str, Stress]]:
    """With their hashes. One whose own rulebook file has since changed or gone is left out."""
    for closing in closings.of_run(ws.db, run.id):
        settings = Settings.model_validate_json(records.read_document(ws.db, closing.settings))
        contents = scenarios.frozen(ws.db, closing.id)
        for name, scenario in settings.scenarios.standing.items():
            with suppress(ScenarioError):
                stress = prepare_stress(ws, run, scenario)
                if (content := records.digest(stress.content)) == contents.get(name):
                    yield content, stress


def _key(indicator: Indicator) -> tuple[str, ...]:
    return indicator.purpose, indicator.role, indicator.name, indicator.subject


def _agree(expected: Indicator, stored: Indicator | None) -> bool:
    return stored is not None and all(map(_is_close, astuple(expected), astuple(stored)))


def _is_close(expected: object, stored: object) -> bool:
    """A statistic's last digits depend on the processor. SQLite stores NaN as NULL."""
    if not isinstance(expected, float):
        return expected == stored
    if math.isnan(expected):
        return stored is None or stored != stored
    return isinstance(stored, float) and math.isclose(expected, stored, abs_tol=1e-12)
