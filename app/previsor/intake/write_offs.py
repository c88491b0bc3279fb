"""Reads a file of write-offs and recoveries, and finds which of its events are new."""

from pathlib import Path

import numpy as np
import pandas as pd

from previsor.domain.write_offs import WRITE_OFFS
from previsor.errors import Notice, Problem
from previsor.intake.book.columns import COLUMNS as BOOK_COLUMNS
from previsor.intake.tables.columns import read_columns
from previsor.intake.tables.problems import Problems, refusal
from previsor.intake.tables.table import ReadOptions
from previsor.intake.tables.values import Column
from previsor.language import say

_AMOUNTS = ("written_off", "recovered")
_EVENT = list(WRITE_OFFS)
_COLUMNS = (
    next(column for column in BOOK_COLUMNS if column.name == "loan_id"),
    Column(
        "date",
        "date",
        True,
        ("fecha", "fecha del movimiento", "fecha de movimiento", "fecha contable", "event date"),
        lookalikes=("fecha de castigo", "fecha de recupero"),
    ),
    Column(
        "written_off",
        "money",
        aliases=("castigado", "castigo", "importe castigado", "monto castigado", "write off"),
        lookalikes=("importe", "monto", "amount"),
    ),
    Column(
        "recovered",
        "money",
        aliases=("recuperado", "recupero", "importe recuperado", "monto recuperado", "recovery"),
    ),
)


def read_write_offs(path: Path, options: ReadOptions) -> tuple[pd.DataFrame, list[Notice]]:
    """WRITE_OFFS by row number. A row with both amounts gives two events."""
    table, notices = read_columns(path, _COLUMNS, options)
    absent = [name for name in _AMOUNTS if name not in table]
    misspelt = [each for each in notices if each.values.get("column") in absent]
    # A column that went unread would pass for no write-offs, or for no recoveries.
    if misspelt or len(absent) == len(_AMOUNTS):
        name = misspelt[0].values["column"] if misspelt else absent[0]
        hint = say(" Is it {alike!r}?", alike=misspelt[0].values["header"]) if misspelt else ""
        message = say("there is no column {name}.{hint}", name=name, hint=hint)
        raise refusal(path, message, say("Give a column that header{or_map}.", or_map=""))
    notices += [
        Notice.of(
            "write_off_column_absent",
            say("The file has no column {name}, so that amount is 0 on every row.", name=name),
        )
        for name in absent
    ]
    table = table.reindex(columns=_EVENT).fillna(dict.fromkeys(_AMOUNTS, 0))
    table = table.astype(WRITE_OFFS)
    problems = Problems(str(path))
    for name in _AMOUNTS:
        remedy = say("Write amounts without a sign.")
        _report(problems, table[table[name] < 0], name, say("it is negative."), remedy)
    problems.raise_if_any()
    events = pd.concat(
        [
            table[table["written_off"] > 0].assign(recovered=0),
            table[table["recovered"] > 0].assign(written_off=0),
        ]
    )
    if empty := len(table) - events.index.nunique():
        message = say("{count:,} row(s) have no amount, and were left out.", count=empty)
        notices.append(Notice.of("write_offs_empty", message))
    return events.sort_index(kind="stable"), notices


def new_and_repeated(
    path: Path, events: pd.DataFrame, stored: pd.DataFrame
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The file's events that are not stored yet, and the stored ones that it repeats.

    An event that the file has twice, and the store once, is added once.
    """

    def numbered(some: pd.DataFrame) -> pd.MultiIndex:
        return pd.MultiIndex.from_frame(some[_EVENT].assign(nth=some.groupby(_EVENT).cumcount()))

    new, repeated = events, stored
    if len(stored):
        given, had = numbered(events), numbered(stored)
        new, repeated = events[~given.isin(had)], stored[had.isin(given)]
    known = pd.concat([stored, new])
    first = known[known["written_off"] > 0].groupby("loan_id")["date"].min()
    recoveries = new[new["recovered"] > 0]
    follows = recoveries["date"].to_numpy() >= first.reindex(recoveries["loan_id"]).to_numpy()
    problems = Problems(str(path))
    _report(
        problems,
        recoveries[~follows],
        "recovered",
        say("this loan has no write-off on or before that date."),
        say("Check the loan and the date, or add a row for its write-off, however old."),
    )
    problems.raise_if_any()
    return new, repeated


def _report(problems: Problems, rows: pd.DataFrame, column: str, message: str, remedy: str) -> None:
    problems.add_where(
        np.ones(len(rows), bool),
        lambda kept: (Problem(message, remedy, row, column) for row in rows.index[kept].tolist()),
    )
