"""Drops the rows and files of runs and books, leaving their totals and their records."""

from collections.abc import Collection, Sequence

from sqlalchemy import Column, Connection, select

from previsor import progress
from previsor.language import say
from previsor.store import chain
from previsor.store.records import Record
from previsor.store.tables import whole_schema
from previsor.store.tables.allowances import loan_allowance
from previsor.store.tables.inputs import book, loan, position
from previsor.store.tables.records import archive_file
from previsor.store.tables.runs import debtor_result, loan_result, run

_RUN_FILES = ("debtors_file", "loans_file", "features_file", "allowances_file")


def freed_files(db: Connection, runs: Sequence[Record], books: Sequence[Record]) -> set[str]:
    """Their archive files, less those shared with anything else: equal content is one file."""
    names = {getattr(each, column) for each in runs for column in _RUN_FILES}
    names |= {each.file for each in books}
    dropped = {run: {each.id for each in runs}, book: {each.id for each in books}}
    for column in _columns_naming_files():
        if column.table in dropped:
            rows = db.execute(select(column.table.c.id, column))
            names -= {name for row_id, name in rows if row_id not in dropped[column.table]}
        else:
            names -= set(db.scalars(select(column)))
    return names - {None}


def drop_detail(
    db: Connection, runs: Sequence[Record], books: Sequence[Record], deliveries: Collection[int]
) -> None:
    """The files are only unregistered here. They may be removed once this has been committed."""
    names = freed_files(db, runs, books)
    with progress.step(say("Pruning"), len(runs) + len(books)) as advance:
        for each in runs:
            for table in (debtor_result, loan_result, loan_allowance):
                db.execute(table.delete().filter_by(run_id=each.id))
            gone = {**dict.fromkeys(_RUN_FILES), "in_database": False}
            db.execute(run.update().filter_by(id=each.id).values(gone))
            advance(1)
        for each in books:
            db.execute(loan.delete().filter_by(book_id=each.id))
            db.execute(book.update().filter_by(id=each.id).values(file=None, in_database=False))
            advance(1)
    chain.link_pruned(db, run, [each.id for each in runs])
    chain.link_pruned(db, book, [each.id for each in books])
    for delivery_id in deliveries:
        db.execute(position.delete().filter_by(delivery_id=delivery_id))
    for name in names:
        db.execute(archive_file.delete().filter_by(path=name))


def _columns_naming_files() -> list[Column[str]]:
    return [
        key.parent
        for table in whole_schema().tables.values()
        for key in table.foreign_keys
        if key.references(archive_file)
    ]
