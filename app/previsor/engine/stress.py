"""Repeats a stored run under a scenario, and sets its totals beside the run's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from sqlalchemy import Connection

from previsor.analytics.expected_loss import expected_loss
from previsor.analytics.shocks import scaled_pd, shocked
from previsor.domain.arrays import ByDebtor
from previsor.domain.debtors import KeyRange
from previsor.engine.features import with_past
from previsor.engine.inputs import RunInputs
from previsor.engine.job import RunJob, prepare_job
from previsor.engine.parallel import in_order
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.scores import ScoringJob, prepare_scoring, scored
from previsor.engine.workspace import Workspace
from previsor.errors import Notice, PrevisorError
from previsor.files import read_toml
from previsor.language import say
from previsor.regulation.assessment import assess
from previsor.regulation.case import Case
from previsor.regulation.collateral import with_cover
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.loading import overlaid
from previsor.rulebook.rules import Rules
from previsor.scoring.populations import in_default
from previsor.settings.scenarios import Scenario
from previsor.store import cards, deliveries, records, runs
from previsor.store.records import Record
from previsor.store.totals import read_totals

MEASURES = ("debtors", "exposure", "provision", "expected_loss")
_PD_CARD = ("default", "champion")


class ScenarioError(PrevisorError):
    """A scenario that cannot be applied to a run. A committee pack prints `notice` instead."""

    def __init__(self, code: str, message: str, **values: str) -> None:
        super().__init__(message)
        self.notice = Notice(code, message, values)


@dataclass(frozen=True)
class Stress:
    """A scenario that was checked against a run."""

    run: Record
    scenario: Scenario
    rulebook: Rulebook

    @property
    def content(self) -> str:
        """All that decides the result besides the run; a rulebook counts by what it says."""
        shocks = {
            name: f"{value.normalize():f}" if isinstance(value, Decimal) else value
            for name, value in self.scenario
            if name != "devaluation" or value  # so that totals stored before it are still found
        }
        return records.canonical(shocks | {"rulebook": records.digest(self.rulebook.to_json())})


def prepare_stress(ws: Workspace, run: Record, scenario: Scenario) -> Stress:
    """A rulebook's path starts from the workspace."""
    if scenario.shocks_registry:
        _require_lenders(ws.db, run, scenario)
    if scenario.shocks == ["pd_factor"] and not has_pds(ws.db, run):
        raise ScenarioError(
            "scenario_without_card",
            say(
                "The run as of {as_of} has no PDs to scale. Deploy a default card and run again.",
                as_of=run.as_of,
            ),
        )
    rulebook = stored_rulebook(ws.db, run.rulebook)
    if scenario.rulebook:
        try:
            rulebook = _amended(rulebook, ws.home / scenario.rulebook, run.as_of)
        except PrevisorError as error:
            raise ScenarioError("scenario_rulebook", str(error), file=scenario.rulebook) from None
    return Stress(run, scenario, rulebook)


def has_pds(db: Connection, run: Record) -> bool:
    return _PD_CARD in cards.cards_of_run(db, run.id)


def stressed_totals(ws: Workspace, stresses: Sequence[Stress]) -> list[pd.DataFrame]:
    """The category and MEASURES, in centavos, for scenarios of one run. They share its reading."""
    run = stresses[0].run
    runs.require_detail(run)
    inputs = RunInputs.of(ws.db, run)
    champion = tuple(each for each in inputs.cards if (each.purpose, each.role) == _PD_CARD)
    job = prepare_job(ws.archive, inputs)
    scoring = prepare_scoring(ws.archive, inputs.model_copy(update={"cards": champion}), job)
    if scoring and run.features_file:
        same_history = replace(scoring.features, reusable=ws.archive.path(run.features_file))
        scoring = replace(scoring, features=same_history)
    cases = [(each.scenario, each.rulebook.on(run.as_of)) for each in stresses]
    job = job.reading_loans(any(rules.discrepancy.loans_only for _scenario, rules in cases))
    work = partial(_partition, job, scoring, cases)
    parts = in_order(work, job.partitions(), say("Scenarios"), ws.settings.processing)
    return [
        pd.concat(tables).groupby("category", as_index=False).sum()
        for tables in zip(*parts, strict=True)
    ]


def beside_run(db: Connection, run: Record, stressed: pd.DataFrame) -> pd.DataFrame:
    """The run's MEASURES and the scenario's, as scenario_*, for each category that either has."""
    names = list(MEASURES)
    before = read_totals(db, run.id, "all").set_index("category")[names].astype("Int64")
    after = stressed.set_index("category")[names].astype("Int64").add_prefix("scenario_")
    table = before.join(after, how="outer").fillna(0)
    if not has_pds(db, run):
        table.loc[:, ["expected_loss", "scenario_expected_loss"]] = pd.NA
    return table.sort_index().reset_index()


def _partition(
    job: RunJob,
    scoring: ScoringJob | None,
    shocks: Sequence[tuple[Scenario, Rules]],
    keys: KeyRange,
) -> list[pd.DataFrame]:
    case = job.case(keys)
    if scoring and any(scenario.shocks_registry for scenario, _rules in shocks):
        debtors = ByDebtor.of(case.loans).keys
        scoring = replace(scoring, features=with_past(scoring.features, debtors, job.institution))
    return [_totals(case, scoring, *shock) for shock in shocks]


def _totals(
    actual: Case, scoring: ScoringJob | None, scenario: Scenario, rules: Rules
) -> pd.DataFrame:
    case = shocked(replace(actual, loans=with_cover(actual.loans, rules)), scenario)
    results = assess(case, rules)
    debtors, debtor = results.debtors, results.by_debtor
    loss = np.zeros(len(debtors), np.int64)
    if scoring:
        pds = scored(scoring, case, results, rules).results.debtors["pd"].to_numpy()
        pds = scaled_pd(pds, in_default(debtors), scenario.pd_factor)
        _gross, net = expected_loss(case.loans, pds[debtor.of_row], scoring.recovery)
        loss = debtor.sum(net)
    table = debtors.assign(debtors=1, expected_loss=loss)[["category", *MEASURES]]
    totals = table.groupby("category", as_index=False, observed=True).sum()
    return totals.astype({"category": "str"})


def _require_lenders(db: Connection, run: Record, scenario: Scenario) -> None:
    if run.delivery_id is None:
        raise ScenarioError(
            "scenario_without_registry",
            say(
                "The run as of {as_of} did not use the registry, so no lender's rating can worsen."
                " Run it with the registry first.",
                as_of=run.as_of,
            ),
        )
    inputs = RunInputs.of(db, run)
    carried = inputs.today.delivery.carried if inputs.today.delivery else ()
    for lender in scenario.lenders_worse:
        if lender == inputs.institution:
            message = say(
                "Lender {lender} is this bank. Name another, or age the arrears instead.",
                lender=lender,
            )
            raise ScenarioError("scenario_own_lender", message, lender=lender)
        if lender not in carried and not deliveries.has_lender(db, run.delivery_id, lender):
            message = say(
                "Lender {lender} is not in the registry delivery in force on {as_of}. Give its"
                " code, such as 00011.",
                lender=lender,
                as_of=run.as_of,
            )
            raise ScenarioError("scenario_unknown_lender", message, lender=lender)


def _amended(rulebook: Rulebook, path: Path, day: date) -> Rulebook:
    """Keys that the file does not set by `day` stay as the run had them, the bank's own too."""
    document = read_toml(path)
    other = overlaid(document, str(path))
    # Dates sort before the descriptive keys of a table.
    keys = [
        f"{section}.{name}"
        for section, tables in document.items()
        for name, table in tables.items()
        if min(table) <= day.isoformat()
    ]
    amended = Rulebook({**rulebook.entries, **{key: other.entries[key] for key in keys}})
    amended.on(day, str(path))
    return amended
