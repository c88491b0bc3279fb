"""What a run's provision and expected loss would be under a scenario. Nothing is stored."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

import pandas as pd

from previsor.analytics.shocks import is_foreign
from previsor.domain.money import pesos
from previsor.domain.numbers import parse_number
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.staleness import run_warnings
from previsor.engine.stress import Stress, beside_run, has_pds, prepare_stress, stressed_totals
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice, PrevisorError
from previsor.language import coded, say
from previsor.reporting.tables import check_format, pesos_column, write_table
from previsor.settings.scenarios import Scenario
from previsor.store import runs
from previsor.store.records import Record
from previsor.store.totals import read_totals
from previsor.validation import validated
from previsor.version import __version__
from previsor.workflows.arguments import Day, optional_day

Number = Decimal | float | str


@dataclass(frozen=True)
class WhatIf:
    as_of: date
    run_id: int
    scenario: Scenario
    by_category: pd.DataFrame
    provision: Decimal
    provision_change: Decimal
    expected_loss: Decimal | None  # None without a default card
    expected_loss_change: Decimal | None
    synthetic: bool
    notices: list[Notice]


def what_if(
    as_of: Day | None = None,
    *,
    standing: str | None = None,
    rulebook: Path | str | None = None,
    lenders_worse: Sequence[str] | None = None,
    percent_worse: Number | None = None,
    seed: int | None = None,
    arrears_days: int | None = None,
    collateral_cut: Number | None = None,
    pd_factor: Number | None = None,
    devaluation: Number | None = None,
    output: Path | str | None = None,
    home: Home = None,
) -> WhatIf:
    """Shocks apply together, on top of those of the `standing` scenario if one is named."""
    given = {
        "rulebook": str(Path(rulebook).resolve()) if rulebook else None,
        "lenders_worse": lenders_worse or None,
        "percent_worse": _number(percent_worse),
        "seed": seed,
        "arrears_days": arrears_days,
        "collateral_cut": _number(collateral_cut),
        "pd_factor": _number(pd_factor),
        "devaluation": _number(devaluation),
    }
    if output:
        check_format(Path(output))
    with read_only(home) as ws:
        scenario = _scenario(ws, standing, {k: v for k, v in given.items() if v is not None})
        run = runs.require_run(ws.db, optional_day(as_of))
        stress = prepare_stress(ws, run, scenario)
        totals = _with_changes(beside_run(ws.db, run, stressed_totals(ws, [stress])[0]))
        notices, synthetic = list(_warnings(ws, stress)), ws.settings.institution.synthetic
    amounts = [name for name in totals.columns if name != "category" and "debtors" not in name]
    table = totals.assign(**{name: pesos_column(totals[name]) for name in amounts})
    if output:
        write_table(table.assign(synthetic="yes") if synthetic else table, Path(output))
    has_loss = totals["expected_loss"].notna().all()
    return WhatIf(
        as_of=run.as_of,
        run_id=run.id,
        scenario=scenario,
        by_category=table,
        provision=pesos(totals["provision"].sum()),
        provision_change=pesos(totals["provision_change"].sum()),
        expected_loss=pesos(totals["expected_loss"].sum()) if has_loss else None,
        expected_loss_change=pesos(totals["expected_loss_change"].sum()) if has_loss else None,
        synthetic=synthetic,
        notices=notices,
    )


def _number(value: Number | None) -> Number | None:
    return parse_number(value, small=True) if isinstance(value, str) else value


def _scenario(ws: Workspace, standing: str | None, shocks: dict[str, object]) -> Scenario:
    known = ws.settings.scenarios.standing
    if standing is not None and standing not in known:
        raise PrevisorError(
            say(
                "There is no standing scenario {standing!r}. Under [scenarios], the settings have:"
                " {known}.",
                standing=standing,
                known=", ".join(known) or coded("none"),
            )
        )
    if standing is None and not shocks.keys() - {"seed"}:
        raise PrevisorError(
            say(
                "Give at least one shock: --rulebook, --lender-worse, --percent-worse,"
                " --arrears-days, --collateral-cut, --pd-factor or --devaluation; or name a"
                " scenario of the settings with --standing."
            )
        )
    base = {} if standing is None else known[standing].model_dump()
    return validated(Scenario, base | shocks, say("The scenario"))


def _with_changes(totals: pd.DataFrame) -> pd.DataFrame:
    return totals.assign(
        provision_change=totals["scenario_provision"] - totals["provision"],
        expected_loss_change=totals["scenario_expected_loss"] - totals["expected_loss"],
    )


def _has_foreign_loans(ws: Workspace, run: Record) -> bool:
    return any(map(is_foreign, read_totals(ws.db, run.id, "currency")["value"]))


def _warnings(ws: Workspace, stress: Stress) -> Iterator[Notice]:
    run, scenario = stress.run, stress.scenario
    yield from run_warnings(ws, run)
    rules = stored_rulebook(ws.db, run.rulebook).on(run.as_of)
    if scenario.rulebook and stress.rulebook.on(run.as_of) == rules:
        message = say(
            "{rulebook} changes no rule in force on {as_of}. To try a future rule, date it on or"
            " before that day.",
            rulebook=scenario.rulebook,
            as_of=run.as_of,
        )
        yield Notice("scenario_same_rules", message, {"as_of": str(run.as_of)})
    if "pd_factor" in scenario.shocks and not has_pds(ws.db, run):
        yield Notice(
            "scenario_without_card", say("The run has no PDs, so scaling them did nothing.")
        )
    if scenario.devaluation and not _has_foreign_loans(ws, run):
        message = say("The book has no loan in a foreign currency, so the devaluation did nothing.")
        yield Notice("scenario_all_pesos", message)
    for name in ("percent_worse", "collateral_cut", "devaluation"):
        if 0 < (value := getattr(scenario, name)) < 1:
            message = say(
                "{name} is a percentage, so {value} was taken as under one in a hundred.",
                name=name,
                value=value,
            )
            yield Notice("scenario_small_percent", message, {"name": name})
    if run.program_version != __version__:
        message = say(
            "The run was made by Previsor {program_version}. Check with `previsor verify` that"
            " this version gives the same, or part of the change is not the scenario's.",
            program_version=run.program_version,
        )
        yield Notice("scenario_other_version", message, {"version": run.program_version})
