"""One debtor's stored rows, each found through a primary key."""

from sqlalchemy import Connection, Table, select

from previsor.domain.debtors import debtor_key
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store.records import Record
from previsor.store.runs import require_detail
from previsor.store.tables.runs import debtor_result


def rows_of(db: Connection, table: Table, debtor_id: str, **where: int) -> list[Record]:
    """In key order, whatever the database's collation."""
    query = select(table).filter_by(debtor_key=debtor_key(debtor_id), **where)
    keys = [column.name for column in table.primary_key]
    return sorted(db.execute(query), key=lambda row: [getattr(row, name) for name in keys])


def debtor_result_of(db: Connection, run: Record, debtor_id: str) -> Record:
    require_detail(run)
    found = rows_of(db, debtor_result, debtor_id, run_id=run.id)
    if not found:
        raise PrevisorError(
            say(
                "That debtor is not in the run as of {as_of}. Check the id; `previsor export"
                " debtors` lists them all.",
                as_of=run.as_of,
            )
        )
    return found[0]
