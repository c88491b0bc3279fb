"""Reads a file of applications."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from previsor.domain.codes import PESO
from previsor.domain.money import MAX_LOAN, pesos
from previsor.errors import PROBLEMS_SHOWN, InputError, Notice, Problem
from previsor.intake.book import columns as book_columns
from previsor.intake.book import currency
from previsor.intake.tables import ids
from previsor.intake.tables.columns import DEBTOR_ID, Column, read_columns
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.scoring.card import VariableType

_AMOUNT = Column(
    "amount",
    "money",
    aliases=(
        *(
            "monto",
            "importe",
            "capital",
            "principal",
            "requested amount",
            "amount requested",
        ),
        *(
            "monto solicitado",
            "importe solicitado",
            "capital solicitado",
            "monto pedido",
        ),
    ),
    lookalikes=("saldo", "deuda", "pesos"),
)
_AS_IN_A_BOOK = (
    *("debtor_name", "portfolio", "currency", "collateral_a", "collateral_b", "product", "branch"),
)
COLUMNS = (DEBTOR_ID, _AMOUNT, *(c for c in book_columns.COLUMNS if c.name in _AS_IN_A_BOOK))
_MONEY = ("amount", "collateral_a", "collateral_b")


def read_applications(
    path: Path,
    for_cards: Mapping[str, VariableType],
    options: ReadOptions,
    headers: Mapping[str, str],
) -> tuple[pd.DataFrame, list[Notice]]:
    """The columns that the file has, with row and debtor_key, in its order and indexed from 0."""
    declared = {column.name for column in COLUMNS}
    more = [Column(name, kind) for name, kind in for_cards.items() if name not in declared]
    rows, notices = read_columns(path, [*COLUMNS, *more], options, mapping=headers)
    _refuse_faults(rows, path)
    keys = ids.debtor_keys(pa.array(rows["debtor_id"].to_numpy(), pa.string()))
    table = rows.reset_index().assign(
        debtor_key=keys, bad_id=(keys < 0) | ids.bad_check_digits(keys)
    )
    if "amount" not in table:
        table["amount"] = pd.Series(dtype="Int64")
    return table, [*notices, *_warnings(table)]


def _refuse_faults(rows: pd.DataFrame, path: Path) -> None:
    faults = []
    for name in (name for name in _MONEY if name in rows):
        outside = ~rows[name].fillna(0).between(0, MAX_LOAN)
        remedy = say(
            "Give pesos from 0 to {max_loan:,}, or leave it empty.", max_loan=pesos(MAX_LOAN)
        )
        faults.append((name, outside, say("the amount is negative or too large."), remedy))
    if "currency" in rows:
        written = rows["currency"].fillna("")
        foreign = [each for each in written.unique() if currency.currency_code(each) != PESO]
        remedy = say("Convert the row's amounts to pesos.")
        faults.append(("currency", written.isin(foreign), say("it is not pesos."), remedy))
    problems = [
        Problem(message, remedy, int(row), name)
        for name, where, message, remedy in faults
        for row in rows.index[where.to_numpy(bool)][:PROBLEMS_SHOWN]
    ]
    if problems:
        raise InputError(str(path), problems, sum(int(each[1].sum()) for each in faults))


def _warnings(table: pd.DataFrame) -> list[Notice]:
    unusual = {
        "applicant_bad_id": (table["bad_id"], say("have an id that is not a valid CUIT or CUIL")),
        "applicant_repeated": (
            table["debtor_key"].duplicated(),
            say("repeat an applicant, whose loans are judged as if all were granted"),
        ),
    }
    notices = []
    for code, (where, what) in unusual.items():
        if count := int(np.count_nonzero(where)):
            row = int(table.loc[where, "row"].iloc[0])
            message = say(
                "{count:,} row(s) {what}; the first is row {row}.", count=count, what=what, row=row
            )
            notices.append(Notice(code, message, {"count": count, "row": row}))
    return notices
