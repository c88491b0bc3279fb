"""The watchlist as a workbook: totals, the ranked list, who enters, the branches, and who moves."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.domain.money import WHOLE, pesos
from previsor.errors import Notice
from previsor.files import written_whole
from previsor.reporting.formats import Formats
from previsor.reporting.tables import pesos_column
from previsor.reporting.wording import Wording
from previsor.reporting.workbook import workbook

# The statuses of those whose category is known to change. The last two are already caught.
CERTAIN = ("enters", "worsens", "improves")
_WHO = ("debtor_id", "debtor_name", "branch")
_AT_RISK = (
    *("rank", *_WHO, "expected_extra_provision", "reclassification_pd", "provision_at_stake"),
    *("advice", "category", "exposure", "reason_1", "reason_2", "reason_3"),
    *("levels_met", "lenders_met", "share_met", "group_share"),
    *("drop_levels", "drop_lenders", "drop_category", "drop_extra_provision"),
    *("repayment_amount", "repayment_extra_provision"),
)
_FROM_THE_CARD = ("expected_extra_provision", "reclassification_pd", "reason_")
_ENTERING = (*_WHO, "category", "next_category", "exposure", "provision", "provision_change")
_MONEY = (
    *("exposure", "provision", "provision_change", "change", "provision_at_stake"),
    *("expected_extra_provision", "drop_extra_provision"),
    *("repayment_amount", "repayment_extra_provision"),
)
_SHARES = ("reclassification_pd", "group_share")
_FLAGS = ("levels_met", "lenders_met", "share_met")


@dataclass(frozen=True)
class Watchlist:
    debtors: pd.DataFrame  # exports.WATCHLIST, in centavos, by rank
    top: int | None  # it shortens the list, and never the totals
    as_of: date
    identity: str
    period: int
    measured_on: date
    card: str | None
    synthetic: bool
    notices: list[Notice]
    words: Wording

    @property
    def listed(self) -> pd.DataFrame:
        rows = self.debtors
        return rows[(rows["rank"] <= self.top) | rows["status"].isin(CERTAIN)] if self.top else rows

    @property
    def entering(self) -> pd.DataFrame:
        return self._costliest("enters")

    @property
    def moving(self) -> pd.DataFrame:
        return self._costliest("worsens", "improves")

    def _costliest(self, *statuses: str) -> pd.DataFrame:
        rows = self.debtors[self.debtors["status"].isin(statuses)]
        return rows.sort_values("provision_change", ascending=False, kind="stable")


def write_workbook(found: Watchlist, path: Path) -> None:
    words, listed = found.words, found.listed
    at_risk = listed[listed["provision_at_stake"].notna()]
    sheets = {
        "at_risk": at_risk.assign(advice=advice(at_risk, words))[list(_AT_RISK)],
        "entering": found.entering[list(_ENTERING)],
        "branches": _by_branch(found),
        "moving": found.moving[list(_ENTERING)].rename(columns={"provision_change": "change"}),
    }
    with written_whole(path) as partial, workbook(partial) as book:
        book.add_table(words("sheet.summary"), [_summary(found)])
        for name, table in sheets.items():
            book.add_table(words(f"sheet.{name}"), [_readable(table, found)])


def advice(rows: pd.DataFrame, words: Wording) -> "pd.Series[str]":
    cases = {
        **{status: rows["status"] == status for status in CERTAIN},
        "one_level": rows["drop_levels"].fillna(0) == 1,
        "repayment": rows["repayment_amount"].notna(),
        "open": rows["status"] == "open",
    }
    fits = [each.to_numpy(bool) for each in cases.values()]
    texts = np.select(fits, [words(f"advice.{name}") for name in cases], words("advice.far"))
    return pd.Series(texts, index=rows.index, dtype="str")


def _by_branch(found: Watchlist) -> pd.DataFrame:
    rows = found.debtors
    enters = rows["status"] == "enters"
    sums = pd.DataFrame(
        {
            "at_risk": rows["provision_at_stake"].notna(),
            "expected_extra_provision": rows["expected_extra_provision"],
            "provision_at_stake": rows["provision_at_stake"],
            "entering": enters,
            "provision_change": rows["provision_change"] * enters,
        }
    )
    totals = sums.groupby(rows["branch"].replace("", found.words("word.not_given"))).sum()
    order = ["expected_extra_provision", "provision_at_stake"]
    return totals.sort_values(order, ascending=False, kind="stable").reset_index()


def _readable(table: pd.DataFrame, found: Watchlist) -> pd.DataFrame:
    words = found.words
    if not found.card:
        table = table.loc[:, ~table.columns.str.startswith(_FROM_THE_CARD)]
    shown = {}
    for name in table.columns:
        column = table[name]
        if name in _SHARES:
            column = pesos_column((column * WHOLE).round().astype("Int64"))  # as a percentage
        elif name in _MONEY:
            column = pesos_column(column)
        elif name in _FLAGS:
            column = column.map({True: words("word.yes"), False: words("word.no")})
        shown[words(f"column.{name}")] = column
    if found.synthetic:
        shown[words("page.synthetic")] = pd.Series(words("word.yes"), index=table.index)
    return pd.DataFrame(shown)


def _summary(found: Watchlist) -> pd.DataFrame:
    words, rows, formats = found.words, found.debtors, Formats(found.words)
    facts: dict[str, object] = {
        "as_of": found.as_of,
        "run": found.identity,
        "card": found.card or words("summary.no_card"),
        "period": formats.month(found.period),
        "measured_on": found.measured_on,
        "entering": len(found.entering),
        "entering_cost": pesos(found.entering["provision_change"].sum()),
        "moving": len(found.moving),
        "moving_cost": pesos(found.moving["provision_change"].sum()),
        "at_risk": int(rows["provision_at_stake"].count()),
        "at_stake": pesos(rows["provision_at_stake"].sum()),
    }
    if found.card:
        facts["expected_debtors"] = round(float(rows["reclassification_pd"].sum()))
        facts["expected"] = pesos(rows["expected_extra_provision"].sum())
    if found.top:
        facts["top"] = found.top
    lines = [(words(f"summary.{name}"), value) for name, value in facts.items()]
    notes = ["forecast", "overlap"] if found.card else []
    remarks = [
        *([words("page.synthetic_note")] if found.synthetic else []),
        *map(formats.notice, found.notices),
        *(words(f"note.{name}") for name in (*notes, "headroom", "personal")),
    ]
    headings = [words("summary.item"), words("summary.value")]
    return pd.DataFrame([*lines, ("", None), *((each, None) for each in remarks)], columns=headings)
