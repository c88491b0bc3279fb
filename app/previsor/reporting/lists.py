"""A list in words, and as a workbook that says what it holds. The catalogue is "lists"."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import pandas as pd

from previsor.domain.codes import CATEGORIES
from previsor.domain.selection import Selection
from previsor.files import written_whole
from previsor.reporting.tables import pesos_column
from previsor.reporting.wording import Wording
from previsor.reporting.workbook import workbook

CATALOGUES = ("portfolio", "notices", "lists")
MONEY = ("exposure", "provision", "change", "next_change")
# The catalogue's table for each coded filter. A user's own text is never looked up.
_CODED = {
    **{name: name for name in ("reason", "portfolio", "collateral", "cause")},
    **{name: f"lists.{name}" for name in ("category", "origin", "rule", "move", "next")},
}
_CODED_COLUMNS = {"reason": "reason", "category": "category", "next_category": "category"}


def value_text(name: str, value: str, words: Wording) -> str:
    """One value of a filter."""
    if name in _CODED and value not in CATEGORIES:
        return words(f"{_CODED[name]}.{value}")
    return value or words("word.not_given")


def described(selection: Selection, words: Wording) -> dict[str, str]:
    return {
        name: f"{words(f'lists.filter.{name}')}: {value_text(name, value, words)}"
        for name, value in selection.filters.items()
    }


def readable(debtors: pd.DataFrame, words: Wording) -> pd.DataFrame:
    shown = {name: pesos_column(debtors[name]) for name in MONEY if name in debtors}
    for name, kind in {**_CODED_COLUMNS, "prior_category": "origin"}.items():
        if name in debtors:
            codes = debtors[name].cat.categories
            shown[name] = debtors[name].map({c: value_text(kind, c, words) for c in codes})
    return debtors.assign(**shown)


def write_list(
    path: Path,
    chunks: Iterable[pd.DataFrame],
    facts: Mapping[str, object],
    remarks: Iterable[str],
    words: Wording,
    *,
    synthetic: bool,
) -> None:
    """The rows, and a sheet with `facts` and `remarks`. Columns and facts go by their keys."""

    def headed(rows: pd.DataFrame) -> pd.DataFrame:
        rows = rows.rename(columns=lambda name: words(f"lists.column.{name}"))
        return rows.assign(**{words("page.synthetic"): words("word.yes")}) if synthetic else rows

    lines = [(words(f"lists.column.{name}"), value) for name, value in facts.items()]
    lines += [(each, None) for each in (*remarks, *[words("page.synthetic_note")] * synthetic)]
    about = pd.DataFrame(lines, columns=[words("lists.item"), words("lists.value")], dtype=object)
    with written_whole(path) as partial, workbook(partial, cut_long_text=True) as book:
        book.add_table(words("lists.sheet.rows"), map(headed, chunks))
        book.add_table(words("lists.sheet.about"), [about])
