"""Journal entries as a table that a ledger can import, and as an accountant's workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from previsor.analytics.figures.portfolio import Lineage
from previsor.analytics.journal import Closing, JournalEntry
from previsor.domain import frames
from previsor.domain.months import month_text
from previsor.files import written_whole
from previsor.reporting.formats import Formats
from previsor.reporting.tables import pesos_column
from previsor.reporting.wording import Wording

# Users' scripts rely on these: add to the end, and never rename.
_COLUMNS: frames.Columns = {
    "entry": "int64",
    "date": frames.DAY,
    "account": "str",
    "debit": "int64",
    "credit": "int64",
    **dict.fromkeys(("description", "run", "status", "movement", "kind", "closed_month"), "str"),
    "version": "int64",
    "to_post": "str",
}


def description(entry: JournalEntry, words: Wording) -> str:
    """What the entry books and, unless it is of a month's first closing, why."""
    f, closing, (movement, provision, *_) = Formats(words), entry.closing, entry.posting
    key = f"journal.{movement}.{provision}"
    what = words(key if key in words else f"journal.{movement}")
    if closing.follows_allowance and entry.kind == "closing" and provision:
        what = words("journal.of_allowance", what=what)
    if entry.amount < 0:
        what = words("journal.reversal", what=what)
    text = f"{what}, {f.month(entry.month)}"
    if entry.kind == "closing":
        return text
    if entry.withdrawn_month:
        return f"{text}. {words('journal.why.withdrawn', month=f.month(entry.withdrawn_month))}"
    why = entry.kind if closing.reason else "out_of_order"
    values = {"month": f.month(closing.month), "version": closing.version}
    return f"{text}. {words(f'journal.why.{why}', reason=closing.reason, **values)}"


def journal_table(
    entries: Sequence[JournalEntry],
    words: Wording,
    synthetic: bool,
    status: Callable[[JournalEntry], str] = lambda _: "closed",
) -> pd.DataFrame:
    """Two lines for each entry. A ledger imports this, so its headings are not translated."""
    label = f"{words('page.synthetic')}: " if synthetic else ""
    rows = [
        (
            *(entry.number, entry.day, *line, label + description(entry, words)),
            *(entry.closing.run, status(entry), entry.posting.movement, entry.kind),
            *(month_text(entry.closing.month), entry.closing.version),
            "no" if entry.posting.movement == "brought_forward" else "yes",
        )
        for entry in entries
        for line in entry.lines
    ]
    table = pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS)
    return _in_pesos(table, "debit", "credit")


@dataclass(frozen=True)
class JournalSection:
    """A month's entries, as its report shows them."""

    described: list[tuple[JournalEntry, str]]
    own: list[JournalEntry]  # those of the report's own closing, made or drafted
    notes: list[str]

    @property
    def total(self) -> int:
        return sum(abs(entry.amount) for entry, _ in self.described)


def journal_section(
    entries: Sequence[JournalEntry], closing: Closing, words: Wording
) -> JournalSection:
    own = [entry for entry in entries if entry.closing.id == closing.id]
    movements = {entry.posting.movement for entry in own if entry.amount > 0}
    notes = [words(f"journal.note.{m}") for m in ("opening", "brought_forward") if m in movements]
    flags = ("follows_allowance", "changes_basis", "lacks_allowance")
    notes += [words(f"journal.note.{flag}") for flag in flags if getattr(closing, flag)]
    if earlier := len(entries) - len(own):
        notes.append(words("journal.note.posted_before", number=entries[earlier - 1].number))
    return JournalSection([(each, description(each, words)) for each in entries], own, notes)


def report_table(section: JournalSection, lineage: Lineage, words: Wording) -> pd.DataFrame:
    """In a draft, what the month's earlier closings posted is not a draft."""

    def status(entry: JournalEntry) -> str:
        return lineage.state if lineage.closing or entry in section.own else "closed"

    entries = [entry for entry, _ in section.described]
    return journal_table(entries, words, lineage.synthetic, status)


def ledger_table(entries: Sequence[JournalEntry]) -> pd.DataFrame:
    """Each account's debits and credits in each month that moved it, and its balance by then."""
    rows = [(month_text(entry.month), *line) for entry in entries for line in entry.lines]
    columns = {"month": "str", "account": "str", "debit": "int64", "credit": "int64"}
    lines = pd.DataFrame(rows, columns=list(columns)).astype(columns)
    sums = lines.groupby(["month", "account"], as_index=False).sum()
    balance = (sums["debit"] - sums["credit"]).groupby(sums["account"]).cumsum()
    sums = sums.assign(debit_balance=balance.clip(lower=0), credit_balance=(-balance).clip(lower=0))
    return _in_pesos(sums, "debit", "credit", "debit_balance", "credit_balance")


def write_workbook(path: Path, sheets: dict[str, pd.DataFrame]) -> None:
    from previsor.reporting.workbook import workbook

    with written_whole(path) as partial, workbook(partial) as book:
        for title, table in sheets.items():
            book.add_table(title, [table])


def _in_pesos(table: pd.DataFrame, *names: str) -> pd.DataFrame:
    return table.assign(**{name: pesos_column(table[name]) for name in names})
