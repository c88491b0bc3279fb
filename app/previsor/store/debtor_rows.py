"""One debtor's rows on any night, from the archive. A large file is never read whole."""

from types import SimpleNamespace
from typing import Any, cast

import pyarrow as pa
import pyarrow.parquet as pq
from sqlalchemy import Table

from previsor.domain.debtors import debtor_key
from previsor.domain.stored import StoredRow
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store.archive import Archive
from previsor.store.records import Record, by_id
from previsor.store.row_groups import rows_with_key
from previsor.store.runs import require_detail
from previsor.store.tables.inputs import book, loan
from previsor.store.tables.runs import debtor_result, loan_result


def debtor_result_of(archive: Archive, run: Record, debtor_id: str) -> StoredRow:
    if (found := optional_result_of(archive, run, debtor_id)) is None:
        raise not_in_run(run)
    return found


def optional_result_of(archive: Archive, run: Record, debtor_id: str) -> StoredRow | None:
    require_detail(run)
    return next(iter(_rows(archive, run.debtors_file, debtor_result, debtor_key(debtor_id))), None)


def not_in_run(run: Record) -> PrevisorError:
    return PrevisorError(
        say(
            "That debtor is not in the run as of {as_of}. Check the id; `previsor export"
            " debtors` lists them all.",
            as_of=run.as_of,
        )
    )


def standing_of(archive: Archive, run: Record, key: int) -> StoredRow | None:
    """The few figures of a debtor's history. Hashing two years of files would take seconds, so
    only their pages' checksums are checked.
    """
    require_detail(run)
    names = ["own_category", "category", "reason", "days_past_due", "exposure", "provision"]
    rows = rows_with_key(archive.root / run.debtors_file, key, names)
    return _row(**rows[0]) if rows else None


def loans_of(archive: Archive, run: Record, key: int) -> list[StoredRow]:
    """As the run's book gave them, by loan_id."""
    require_detail(run)
    file = by_id(archive.db, book, run.book_id).file
    loans = _rows(archive, file, loan, key)
    # An extra column may be named like an optional one: see `book_columns`.
    for column in pq.read_schema(archive.root / file):
        optional = column.name in loan.c and loan.c[column.name].nullable
        if optional and column.type in (pa.float64(), pa.string()):
            for row in loans:
                setattr(row, column.name, None)
    return loans


def loan_results_of(archive: Archive, run: Record, key: int) -> list[StoredRow]:
    """Row for row with `loans_of`."""
    require_detail(run)
    return _rows(archive, run.loans_file, loan_result, key)


def allowances_of(archive: Archive, run: Record, key: int) -> list[dict[str, Any]]:
    """Row for row with `loans_of`, for a run that had a model."""
    require_detail(run)
    path = archive.for_lookups().path(run.allowances_file)
    return rows_with_key(path, key, pq.read_schema(path).names)


def _rows(archive: Archive, file: str, table: Table, key: int) -> list[StoredRow]:
    """With the columns of the table that holds such rows for a month's end."""
    names = [each.name for each in table.columns if each.name not in ("run_id", "book_id")]
    rows = rows_with_key(archive.for_lookups().path(file), key, names)
    return [_row(**row) for row in rows]


def _row(**values: object) -> StoredRow:
    return cast(StoredRow, SimpleNamespace(**values))
