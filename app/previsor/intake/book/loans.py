"""Reads a loan book as checked chunks, with the columns and types of `frames.BOOK`."""

from collections import Counter
from collections.abc import Generator, Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.codes import PESO
from previsor.domain.frames import BOOK, IF_GIVEN
from previsor.domain.money import MAX_TOTAL, pesos
from previsor.errors import Notice, Problem
from previsor.intake.book import checks as book_checks
from previsor.intake.book import currency, other_columns, repeats
from previsor.intake.book.columns import COLUMNS
from previsor.intake.tables import ids
from previsor.intake.tables.cells import as_mask
from previsor.intake.tables.columns import DeclaredTable, Typed
from previsor.intake.tables.problems import Integers, Mask, quoted, refusal
from previsor.intake.tables.table import ReadOptions
from previsor.intake.tables.values import Column, no_values, rounding_notice
from previsor.language import say
from previsor.pipeline import ahead

AMOUNTS = tuple(column.name for column in COLUMNS if column.kind == "money")

_ZERO_IF_EMPTY = ("principal", "accrued_interest", "collateral_a", "collateral_b", "days_past_due")
_FIRST_CODE_IF_EMPTY = ("portfolio", "legal_status", "refinancing", "exemption", "hedged")
_DOUBTS = {
    "bad_check_digit": say(
        "have a CUIT with a wrong check digit, which the registry will not match"
    ),
    "other_debtor_id": say(
        "have a debtor id that is not a CUIT, which the BCRA's files will not match"
    ),
    "credit_balance": say("have a credit balance (negative principal), which is no exposure"),
    "originated_later": say("were originated after the as-of date"),
}


class BookReader:
    """Go through `chunks` once; it raises at the end, with every problem that the file has."""

    def __init__(
        self,
        path: Path,
        as_of: date,
        options: ReadOptions,
        rates: Mapping[str, Decimal],
        mapping: Mapping[str, str],
    ) -> None:
        self.declared = DeclaredTable(path, COLUMNS, options, mapping)
        self.table = self.declared.table
        self.others = other_columns.survey(self.declared)
        self.rates_used: dict[str, Decimal] = {}
        self._stored = [
            name for name in BOOK if name not in IF_GIVEN or name in self.declared.positions
        ]
        self._as_of = as_of
        self._rates = {**rates, PESO: Decimal(1)}
        self._unrated: set[str] = set()
        self._sums = Counter[str]()
        self._unusual = Counter[str]()
        self._first_rows: dict[str, int] = {}
        self._rounded = 0

    def chunks(self) -> Generator[pa.Table, None, None]:
        hashes = []
        for batch in ahead(self.table.batches(), 2):
            typed = self.declared.typed(batch)
            hashes.append(repeats.hashes(batch.columns[self.declared.positions["loan_id"]].text))
            loans = self._loans(typed)
            if len(batch) and not self.table.problems.count:
                others = {each.name: each.read(batch, self.table) for each in self.others}
                yield pa.table({name: loans[name] for name in self._stored} | others)
        if hashes:
            repeats.report_repeats(self.table, self.declared.positions["loan_id"], hashes)
        if max(self._sums.values(), default=0) > MAX_TOTAL:
            message = say(
                "its amounts add up to over the limit of ARS {limit:,}.", limit=pesos(MAX_TOTAL)
            )
            self.table.problems.add(Problem(message, say("Check their units.")))
        self.table.problems.raise_if_any()
        if not sum(map(len, hashes)):
            raise refusal(
                self.table.path, say("the book is empty: it has no loans."), say("Export it again.")
            )

    @property
    def notices(self) -> list[Notice]:
        notices = list(self.table.notices)
        for code, count in self._unusual.items():
            row = self._first_rows[code]
            message = say(
                "{count:,} loan(s) {doubt}; the first is on row {row}.",
                count=count,
                doubt=_DOUBTS[code],
                row=row,
            )
            notices.append(Notice(code, message, {"count": count, "row": row}))
        if self._rounded:
            notices.append(rounding_notice(self._rounded))
        return notices + book_checks.header_notices(self.declared)

    def _loans(self, typed: Typed) -> dict[str, pa.Array]:
        loans = {column.name: _with_default(column, typed) for column in COLUMNS}
        loans["nonperforming_interest"] = pc.coalesce(
            loans["nonperforming_interest"], loans["accrued_interest"]
        )
        book_checks.check_facts(self.declared, typed, loans, self._as_of)
        loans |= self._in_pesos(loans, typed.batch.rows)
        book_checks.check_sizes(self.declared, typed, loans, AMOUNTS)
        keys = ids.debtor_keys(loans["debtor_id"])
        self._count(loans, keys, typed)
        hedged = pc.equal(loans["hedged"].indices, 1)
        loans["collateral_type"] = typed.arrays.get(
            "collateral_type", pa.array([], pa.string())
        ).dictionary_encode()
        return loans | {"debtor_key": pa.array(keys), "hedged": hedged}

    def _in_pesos(self, loans: Mapping[str, pa.Array], rows: Integers) -> dict[str, pa.Array]:
        written = loans["currency"].dictionary_encode()
        which = written.indices.to_numpy()
        codes = [currency.currency_code(text) for text in written.dictionary.to_pylist()]
        converted = {"currency": pa.array(codes, pa.string()).take(written.indices)}
        if set(codes) <= {PESO}:
            return converted | {"principal_in_currency": pa.nulls(len(rows), pa.int64())}
        first_rows = rows[np.unique(which, return_index=True)[1]].tolist()
        rates = np.array([self._rate(*each) for each in zip(codes, first_rows, strict=True)])[which]
        is_peso = pc.equal(converted["currency"], PESO)
        converted["principal_in_currency"] = pc.if_else(is_peso, None, loans["principal"])
        for name in AMOUNTS:
            centavos = currency.to_pesos(loans[name].fill_null(0).to_numpy(), rates)
            converted[name] = pa.array(centavos, mask=as_mask(loans[name].is_null()))
        return converted

    def _rate(self, code: str, row: int) -> int:
        if code not in self._rates and code not in self._unrated:
            self._unrated.add(code)
            message = say("there is no rate for currency {code}.", code=quoted(code))
            remedy = say("Give the pesos for one unit, such as --fx {code}=1450.5.", code=code[:10])
            self.table.problems.add(
                Problem(message, remedy, row, self.declared.headers["currency"])
            )
        rate = self._rates.get(code, Decimal(1))
        if code != PESO:
            self.rates_used[code] = rate
        return int(rate * currency.RATE_UNIT)

    def _count(self, loans: Mapping[str, pa.Array], keys: Integers, typed: Typed) -> None:
        unusual: dict[str, Mask] = {
            "bad_check_digit": ids.bad_check_digits(keys),
            "other_debtor_id": keys < 0,
            "credit_balance": loans["principal"].to_numpy() < 0,
            "originated_later": book_checks.after(loans["originated_on"], self._as_of),
        }
        for code, where in unusual.items():
            if where.any():
                self._unusual[code] += int(where.sum())
                self._first_rows.setdefault(code, int(typed.batch.rows[where.argmax()]))
        self._rounded += typed.rounded
        for name in AMOUNTS:
            if name in typed.arrays:
                sizes = np.abs(loans[name].fill_null(0).to_numpy())
                group = "exposure" if name in ("principal", "accrued_interest") else name
                # In halves, since the plain sum is what might overflow.
                self._sums[group] += (int((sizes >> 32).sum()) << 32) + int(
                    (sizes & 0xFFFFFFFF).sum()
                )


def _with_default(column: Column, typed: Typed) -> pa.Array:
    values = typed.arrays.get(column.name)
    if values is None:
        values = no_values(column, len(typed.batch))
    if column.name in _ZERO_IF_EMPTY:
        return values.fill_null(0)
    if column.name in _FIRST_CODE_IF_EMPTY:
        codes = values.indices.fill_null(0)
        return pa.DictionaryArray.from_arrays(codes, values.dictionary, ordered=True)
    return values.fill_null("") if values.type == pa.string() else values
