"""The stored journal as a table and as a file, and what closing a month would warn of."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from previsor.analytics.journal import Closing, JournalEntry
from previsor.domain.months import month_of
from previsor.engine.integrity import require_intact
from previsor.engine.journal import (
    checked_entries,
    closings_of,
    journal_months,
    month_entries,
    placeholder_notices,
)
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice
from previsor.language import say
from previsor.reporting.headings import for_people
from previsor.reporting.journal import journal_table, ledger_table, write_workbook
from previsor.reporting.tables import check_format, write_table
from previsor.reporting.wording import Wording
from previsor.store import closings, runs
from previsor.store.audit import Audit
from previsor.workflows.arguments import Month, optional_month


@dataclass(frozen=True)
class JournalExport:
    output: Path
    entries: int
    rows: int
    notices: list[Notice]


def journal(*, home: Home = None) -> pd.DataFrame:
    """Every entry that any closing has posted, as two rows: its debit and its credit."""
    with read_only(home) as ws:
        entries = checked_entries(ws.db, _intact_closings(ws))
        return _table(ws, entries, _words(ws, None))


def export_journal(
    *, output: Path | str, lang: str | None = None, home: Home = None
) -> JournalExport:
    """Write the journal as .csv, .parquet, or .xlsx with a second sheet of sums by account.

    With `lang`, headers and coded values are words for people, which no script should rely on.
    """
    path = Path(output)
    check_format(path)
    with read_only(home) as ws:
        made = _intact_closings(ws)
        entries, words = checked_entries(ws.db, made), _words(ws, lang)
        lines, sums = _table(ws, entries, words), ledger_table(entries)
        if ws.settings.institution.synthetic:
            sums = sums.assign(synthetic="yes")
    sheets = {"journal": lines, "accounts": sums}
    if lang:
        sheets = {words(f"journal.sheet.{n}"): for_people(each, lang) for n, each in sheets.items()}
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, sheets)
    else:
        write_table(next(iter(sheets.values())), path)
    accounts = {each.month: each.accounts for each in journal_months(made)}
    in_use = [
        each
        for each in entries
        if each.month in accounts and each.closing.accounts == accounts.get(each.closing.month)
    ]
    notices = placeholder_notices(in_use, closed=True)
    if not made:
        message = say("No month has been closed, so the journal is empty. See `previsor close`.")
        notices.append(Notice("journal_empty", message))
    return JournalExport(path, len(entries), len(lines), notices)


def placeholders_to_freeze(month: Month | None, home: Home) -> list[Notice]:
    """The warning, if closing the month now would post to placeholder accounts."""
    with read_only(home) as ws:
        run = runs.require_month(ws.db, optional_month(month))
        if month_of(run.as_of) in closings.closed_months(ws.db):
            return []
        entries, closing = month_entries(ws.db, run, None, ws.settings)
        return placeholder_notices((each for each in entries if each.closing == closing), False)


def _intact_closings(ws: Workspace) -> list[Closing]:
    """The sums alone would pass an entry whose other account was altered; the seals do not."""
    refusal = say("The journal fails its check, so it was not written.")
    require_intact(Audit(ws.db).faults({}, None), refusal)
    return closings_of(ws.db)


def _words(ws: Workspace, lang: str | None) -> Wording:
    return Wording(lang or ws.settings.institution.language, "allowance", "provisioning")


def _table(ws: Workspace, entries: list[JournalEntry], words: Wording) -> pd.DataFrame:
    return journal_table(entries, words, ws.settings.institution.synthetic)
