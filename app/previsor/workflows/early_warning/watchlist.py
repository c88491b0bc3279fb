"""The debtors whom the discrepancy rule will or may catch, ranked by pesos at stake."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.analytics.stake import provision_at_stake
from previsor.domain.arrays import ranks
from previsor.domain.debtors import KeyRange
from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.engine.card_inputs import in_card_terms, stored_card
from previsor.engine.headroom import Measuring, prepare_measuring
from previsor.engine.parallel import in_order
from previsor.engine.staleness import run_warnings
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.regulation.discrepancy import caught
from previsor.regulation.lenders import Ratings
from previsor.reporting import exports
from previsor.reporting.tables import check_format, write_table
from previsor.reporting.watchlist import CERTAIN, Watchlist, write_workbook
from previsor.reporting.wording import Wording
from previsor.scoring.apply import score
from previsor.scoring.card import Card
from previsor.scoring.populations import at_risk_of_reclassification
from previsor.scoring.variables import folded
from previsor.store import cards, parquet, runs
from previsor.store.records import Record
from previsor.workflows.arguments import Day, optional_day

_REASONS = ["reason_1", "reason_2", "reason_3"]
_OF_THE_RUN = ["category", "provision", "reclassification_pd", "expected_extra_provision"]
_NO_CARD = Notice(
    "watchlist_without_card",
    say(
        "The run had no reclassification card, so there are no probabilities or reasons, and the"
        " list is ranked by the extra provision if caught. Use `previsor scorecard develop"
        " --purpose reclassification --output CARD --deploy`, then `previsor run`."
    ),
)


@dataclass(frozen=True)
class WatchlistSummary:
    output: Path
    as_of: date
    run_id: int
    registry_period: str
    measured_on: date
    rows: int
    entering: int
    entering_cost: Decimal
    expected_extra_provision: Decimal | None  # None without a reclassification card
    synthetic: bool
    notices: list[Notice]
    moving: int = 0  # already caught, and about to change category
    moving_cost: Decimal = Decimal(0)


@dataclass(frozen=True)
class _Explaining:
    card: Card
    features: Path
    language: str


def watchlist(
    as_of: Day | None = None,
    *,
    branch: str | None = None,
    top: int | None = None,
    lang: str | None = None,
    home: Home = None,
) -> pd.DataFrame:
    """A row for each debtor that the rule moves next month or may catch, the costliest first."""
    with read_only(home) as ws:
        run = runs.require_run(ws.db, optional_day(as_of))
        return _shaped(_gathered(ws, run, branch, top, lang))


def export_watchlist(
    as_of: Day | None = None,
    *,
    output: Path | str,
    branch: str | None = None,
    top: int | None = None,
    lang: str | None = None,
    home: Home = None,
) -> WatchlistSummary:
    """An .xlsx is a workbook for people to read; .csv and .parquet hold the plain table."""
    path = Path(output)
    check_format(path)
    with read_only(home) as ws:
        run = runs.require_run(ws.db, optional_day(as_of))
        found = _gathered(ws, run, branch, top, lang)
    if path.suffix.lower() == ".xlsx":
        write_workbook(found, path)
    else:
        write_table(_shaped(found), path)
    expected = found.debtors["expected_extra_provision"].sum()
    return WatchlistSummary(
        output=path,
        as_of=run.as_of,
        run_id=run.id,
        registry_period=month_text(found.period),
        measured_on=found.measured_on,
        rows=len(found.listed),
        entering=len(found.entering),
        entering_cost=pesos(found.entering["provision_change"].sum()),
        expected_extra_provision=pesos(expected) if found.card else None,
        synthetic=found.synthetic,
        notices=found.notices,
        moving=len(found.moving),
        moving_cost=pesos(found.moving["provision_change"].sum()),
    )


def whole_watchlist(run_id: int, *, lang: str, home: Home = None) -> Watchlist:
    with read_only(home) as ws:
        return _gathered(ws, runs.chosen_run(ws.db, None, run_id), None, None, lang)


def _shaped(found: Watchlist) -> pd.DataFrame:
    return exports.shaped(found.listed, exports.WATCHLIST, found.as_of, found.synthetic)


def _gathered(
    ws: Workspace, run: Record, branch: str | None, top: int | None, lang: str | None
) -> Watchlist:
    words = Wording(lang or ws.settings.institution.language, "notices", "watchlist")
    measuring, notices = prepare_measuring(ws, run)
    explaining = None
    if used := cards.cards_of_run(ws.db, run.id).get(("reclassification", "champion")):
        card = stored_card(ws.db, used.document)
        explaining = _Explaining(card, ws.archive.path(run.features_file), words.language)
    work, partitions = (
        partial(_partition, measuring, explaining),
        measuring.ahead.files.partitions(),
    )
    debtors = pd.concat(in_order(work, partitions, say("Watchlist"), ws.settings.processing))
    if branch is not None:
        debtors = debtors[debtors["branch"].isin(_branches(measuring, branch))]
    order = ["expected_extra_provision", "provision_at_stake", "provision_change", "debtor_key"]
    debtors = debtors.sort_values(order, ascending=[False, False, False, True], ignore_index=True)
    return Watchlist(
        debtors=debtors.assign(rank=np.arange(len(debtors)) + 1),
        top=top,
        as_of=run.as_of,
        identity=runs.identity(run),
        period=measuring.period,
        measured_on=measuring.ahead.then.as_of,
        card=f"{used.name} (v{used.version})" if used else None,
        synthetic=ws.settings.institution.synthetic,
        notices=[*run_warnings(ws, run), *notices, *([] if used else [_NO_CARD])],
        words=words,
    )


def _branches(measuring: Measuring, wanted: str) -> list[str]:
    """Those of the book that match. A slip must not read as a branch with nobody at risk."""
    names = measuring.ahead.files.book(names=["debtor_key", "branch"])["branch"].unique()
    if found := [name for name in names if folded(name) == folded(wanted)]:
        return found
    examples = ", ".join(sorted(filter(None, names))[:10]) or say("no branches")
    raise PrevisorError(
        say(
            "The book has no branch {wanted!r}. It has {examples}.",
            wanted=wanted,
            examples=examples,
        )
    )


def _partition(
    measuring: Measuring, explaining: _Explaining | None, keys: KeyRange
) -> pd.DataFrame:
    today, case, then = measuring.ahead.assessed(keys)
    table = measuring.table(today, case, then).assign(
        next_category=then.debtors["category"],
        provision_change=then.debtors["provision"] - today["provision"],
        **{name: today[name] for name in _OF_THE_RUN},
    )
    worse_by = (ranks(then.debtors["category"]) - ranks(today["category"])) * caught(today)
    table["status"] = table["status"].mask(worse_by > 0, "worsens").mask(worse_by < 0, "improves")
    if explaining:
        stake, at_risk = today["provision_at_stake"], today["reclassification_pd"].notna()
        inputs = parquet.to_frame(parquet.read(explaining.features, keys), {})[at_risk]
        inputs = in_card_terms(explaining.card, inputs)
        reasons = score(explaining.card, inputs, reasons=True, language=explaining.language).table
    else:
        rules = measuring.ahead.then.rules
        ratings = Ratings.of(case.positions, then.debtors, case.institution, rules)
        at_risk = ~pd.Series(caught(today)) & rules.discrepancy.applies
        at_risk &= at_risk_of_reclassification(then.debtors, ratings, rules)
        stake = pd.Series(provision_at_stake(case.loans, then, ratings, rules), dtype="Int64")
        reasons = pd.DataFrame(columns=_REASONS, dtype="str")
    table = table.assign(provision_at_stake=stake.where(at_risk)).join(reasons[_REASONS])
    kept = [name for name in ("debtor_key", *exports.WATCHLIST) if name in table]
    return table.loc[at_risk | table["status"].isin(CERTAIN), kept]
