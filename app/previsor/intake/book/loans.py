"""Reads one sheet or file of a book as checked loans, with the types of `frames.BOOK`."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.codes import COLLATERAL_FAMILIES, PESO, REFINANCINGS
from previsor.errors import Problem
from previsor.intake.book import checks, currency, identity, instalments
from previsor.intake.book.column_values import ColumnValues
from previsor.intake.book.columns import COLUMNS
from previsor.intake.book.other_columns import OtherColumn
from previsor.intake.book.unread import UnreadColumn
from previsor.intake.tables import ids
from previsor.intake.tables.cells import Batch, as_mask
from previsor.intake.tables.problems import Integers, Mask, quoted
from previsor.intake.tables.typed import Typed, TypedTable
from previsor.intake.tables.values import Column, no_values
from previsor.language import say
from previsor.pipeline import ahead
from previsor.regulation.collateral import COLLATERAL, with_cover
from previsor.rulebook.rules import Rules

AMOUNTS = tuple(column.name for column in COLUMNS if column.kind == "money")

Loans = dict[str, pa.Array]

_ZERO_IF_EMPTY = ("principal", "accrued_interest", "collateral_a", "collateral_b")
_FIRST_CODE_IF_EMPTY = ("portfolio", "legal_status", "refinancing", "exemption", "hedged")
_OTHER = "@other "
_A_MONTH = 31
_ENDLESS_DAYS = 9_000  # systems write 9999, or a date such as 01/01/1970, for none
_MOST_PRODUCTS = 200


@dataclass
class Knowledge:
    """What the reading of a book takes from outside its files."""

    as_of: date
    rules: Rules
    rates: Mapping[str, Decimal]
    cuits: pd.DataFrame | None = None  # as `identity.matched` gives them
    # By debtor_key and loan_id, the category that stored history gives to a refinanced loan.
    refinanced_from: "pd.Series[str] | None" = None


@dataclass
class LoanTally:
    """What a table's loans were like."""

    counts: Counter[str] = field(default_factory=Counter)
    first_rows: dict[str, int] = field(default_factory=dict)
    sums: Counter[str] = field(default_factory=Counter)
    rates: dict[str, Decimal] = field(default_factory=dict)
    unrated: dict[str, int] = field(default_factory=dict)  # a currency as written, with a row
    products: set[str] = field(default_factory=set)  # of a table with no currency
    uncategorised: list[pd.DataFrame] = field(default_factory=list)  # refinanced loans
    # Debtors with a loan on which nothing is owed, but which could worsen their category.
    with_settled_loans: list[Integers] = field(default_factory=list)
    nonperforming: list[Integers] = field(default_factory=list)  # debtors that may be so

    def add(self, code: str, where: Mask, rows: Integers) -> None:
        if where.any():
            self.counts[code] += int(where.sum())
            self.first_rows.setdefault(code, int(rows[where.argmax()]))


@dataclass
class LoanTable:
    """Go through `loans` once. Faults go to the table's problems."""

    typed: TypedTable
    known: Knowledge
    by_instalment: bool
    others: Sequence[OtherColumn] = ()
    unread: Sequence[UnreadColumn] = ()
    product: ColumnValues | None = None  # a product's name may tell more than the product
    tally: LoanTally = field(default_factory=LoanTally)
    first_row: Batch | None = None
    _grouped: tuple[pa.Array, Integers] | None = None

    @property
    def watched(self) -> list[UnreadColumn | ColumnValues]:
        return [*self.unread, self.product] if self.product else [*self.unread]

    def loans(self) -> Iterator[tuple[pa.Array, Loans, Loans]]:
        """The ids as written, the book's columns and the other columns, a batch at a time."""
        table, held = self.typed.table, []
        for batch in ahead(table.batches(), 2):
            if not len(batch):
                continue
            self.first_row = self.first_row or batch.where(batch.rows == batch.rows[0])
            typed = self.typed.typed(batch)
            facts = self._facts(typed)
            for column in self.watched:
                column.add(batch, facts)
            others = {each.name: each.read(batch, table) for each in self.others}
            if self.by_instalment:
                others = {_OTHER + name: values for name, values in others.items()}
                held.append(pa.table(facts | others | {instalments.ROW: batch.rows}))
            else:
                yield self.typed.text(batch, "loan_id"), self._completed(facts, typed), others
        if held and not table.problems.count:
            yield self._from_instalments(pa.concat_tables(held))

    def ids(self) -> Iterator[tuple[pa.Array, Integers]]:
        """The loans' ids again, with their rows."""
        if self.by_instalment:
            return iter([self._grouped] if self._grouped else [])
        return ((self.typed.text(each, "loan_id"), each.rows) for each in self.typed.table.scan())

    def dnis(self) -> Iterator[Integers]:
        for batch in self.typed.table.scan() if "dni" in self.typed.parts else ():
            written = self.typed.text(batch, "dni")
            if "debtor_id" in self.typed.parts:
                written = written.filter(pc.equal(self.typed.text(batch, "debtor_id"), ""))
            yield identity.dni_numbers(written)

    def _facts(self, typed: Typed) -> Loans:
        """What each row says, in the loan's own currency."""
        loans = {name: _with_default(each, typed) for name, each in self.typed.columns.items()}
        loans["nonperforming_interest"] = pc.coalesce(
            loans["nonperforming_interest"], loans["accrued_interest"]
        )
        loans["days_past_due"] = self._days(typed)
        if "dni" in typed.arrays:
            loans["debtor_id"] = self._debtors(typed)
        if "refinancing" in typed.arrays:
            loans["refinanced_from"] = self._refinanced_from(loans, typed.batch.rows)
        checks.check_facts(self.typed, typed, loans, self.known.as_of)
        if self.by_instalment:
            is_due = ~checks.after(loans["due_on"], self.known.as_of)
            loans |= instalments.interest_due(loans, is_due)
        self.tally.counts["rounded"] += typed.rounded
        return loans

    def _days(self, typed: Typed) -> pa.Array:
        """The most that the row shows, and never below zero."""
        rows, days = typed.batch.rows, np.zeros(len(typed.batch), np.int32)
        dated = [name for name in ("oldest_unpaid_on", "due_on") if name in typed.arrays]
        if (given := typed.arrays.get("days_past_due")) is not None:
            days = given.fill_null(0).to_numpy()
            blank = as_mask(given.is_null())
            self.tally.add("negative_days", days < 0, rows)
            self.tally.add("very_negative_days", days < -_A_MONTH, rows)
            self.tally.add("positive_days", days > 0, rows)
            self.tally.add("blank_days", blank & typed.sound & (not dated), rows)
            self.tally.add("zero_days", (days == 0) & ~blank, rows)
            self.tally.add("given_days", ~blank, rows)
        for name in dated:
            since = pc.days_between(
                typed.arrays[name], pa.scalar(self.known.as_of).cast("timestamp[ms]")
            )
            days = np.maximum(days, since.fill_null(0).to_numpy().astype(np.int32))
        self.tally.add("endless_days", days >= _ENDLESS_DAYS, rows)
        return pa.array(np.maximum(days, 0))

    def _debtors(self, typed: Typed) -> pa.Array:
        found = identity.debtor_ids(typed.arrays["dni"], self.known.cuits)
        found = pc.coalesce(typed.arrays.get("debtor_id", found), found)
        nobody = as_mask(found.is_null())
        self.typed.refuse(typed, nobody, "debtor_id", say("it has no value."), say("Fill it in."))
        return found.fill_null("")

    def _refinanced_from(self, loans: Loans, rows: Integers) -> pa.Array:
        given = loans["refinanced_from"]
        is_refinanced = pc.equal(loans["refinancing"].indices, REFINANCINGS.index("refinanced"))
        lacking = as_mask(pc.and_(is_refinanced, given.is_null()))
        if not lacking.any():
            return given
        keys = ids.debtor_keys(loans["debtor_id"].filter(lacking))
        wanted = pd.DataFrame(
            {"debtor_key": keys, "loan_id": loans["loan_id"].filter(lacking).to_pandas()}
        )
        self.tally.uncategorised.append(wanted)
        if self.known.refinanced_from is None:
            return given
        found = self.known.refinanced_from.reindex(pd.MultiIndex.from_frame(wanted))
        places = pc.index_in(pa.array(found, pa.string()), given.dictionary).cast(pa.int8())
        indices = pc.replace_with_mask(given.indices, pa.array(lacking), places)
        self.tally.add("refinanced_from_history", lacking, rows)
        return pa.DictionaryArray.from_arrays(indices, given.dictionary, ordered=True)

    def _from_instalments(self, rows: pa.Table) -> tuple[pa.Array, Loans, Loans]:
        facts, mixed, repeated = instalments.as_loans(rows)
        self.tally.counts["repeated_instalments"] = repeated
        self.tally.counts["running_balance"] = instalments.running_balances(rows)
        first_rows = facts.pop(instalments.ROW).to_numpy()
        given = {name: facts[name] for name in self.typed.parts}
        typed = Typed(Batch(first_rows, [], 0), given, np.ones(len(first_rows), bool), 0)
        for name, where in mixed.items():
            message = say("this loan's instalments do not all have the same value.")
            remedy = say("Correct them; if they are two loans, give each an id of its own.")
            self.typed.refuse(typed, where, name, message, remedy)
        self._grouped = facts["loan_id"], first_rows
        others = {
            name.removeprefix(_OTHER): facts[name] for name in facts if name.startswith(_OTHER)
        }
        return facts["loan_id"], self._completed(facts, typed), others

    def _completed(self, facts: Loans, typed: Typed) -> Loans:
        loans = facts | self._in_pesos(facts, typed)
        checks.check_sizes(self.typed, typed, loans, AMOUNTS)
        if "collateral_value" in typed.arrays and not self.typed.table.problems.count:
            loans |= self._cover(loans)
        keys = ids.debtor_keys(loans["debtor_id"])
        self._count(loans, keys, typed)
        return loans | {
            "debtor_key": pa.array(keys),
            "hedged": pc.equal(loans["hedged"].indices, 1),
        }

    def _cover(self, loans: Loans) -> Loans:
        """At the margins of the book's date. A run applies its own."""
        names = ("collateral_a", "collateral_b")
        frame = pa.table({name: loans[name] for name in (*names, *COLLATERAL)}).to_pandas()
        covered = with_cover(frame, self.known.rules)
        return {name: pa.array(covered[name].to_numpy()) for name in names}

    def _in_pesos(self, loans: Loans, typed: Typed) -> Loans:
        rows, written = typed.batch.rows, loans["currency"].dictionary_encode()
        which, texts = written.indices.to_numpy(), written.dictionary.to_pylist()
        codes = [currency.currency_code(text) for text in texts]
        converted = {"currency": pa.array(codes, pa.string()).take(written.indices)}
        if set(codes) <= {PESO}:
            return converted | {"principal_in_currency": pa.nulls(len(rows), pa.int64())}
        first_rows = rows[np.unique(which, return_index=True)[1]].tolist()
        rates = np.array([self._rate(*each) for each in zip(codes, first_rows, strict=True)])[which]
        is_peso = pc.equal(converted["currency"], PESO)
        converted["principal_in_currency"] = pc.if_else(is_peso, None, loans["principal"])
        for name in AMOUNTS:
            if loans[name].null_count < len(rows):
                centavos = currency.to_pesos(loans[name].fill_null(0).to_numpy(), rates)
                converted[name] = pa.array(centavos, mask=as_mask(loans[name].is_null()))
        return converted

    def _rate(self, code: str, row: int) -> int:
        if code == PESO:
            return currency.RATE_UNIT
        if code not in self.known.rates and code not in self.tally.unrated:
            self.tally.unrated[code] = row
            message = say("there is no rate for currency {code}.", code=quoted(code))
            remedy = say("Give the pesos for one unit, such as --fx {code}=1450.5.", code=code[:10])
            if not currency.is_standard(code):
                remedy = say(
                    "If it is your system's code, say what it stands for, such as --code"
                    " currency:{code}=ARS or --code currency:{code}=USD. Otherwise give its rate"
                    " with --fx.",
                    code=code[:10],
                )
            header = self.typed.headers.get("currency", "currency")
            self.typed.table.problems.add(Problem(message, remedy, row, header))
        self.tally.rates[code] = self.known.rates.get(code, Decimal(1))
        return int(self.tally.rates[code] * currency.RATE_UNIT)

    def _count(self, loans: Loans, keys: Integers, typed: Typed) -> None:
        principal = loans["principal"].to_numpy()
        unusual: dict[str, Mask] = {
            "bad_check_digit": ids.bad_check_digits(keys),
            "other_debtor_id": keys < 0,
            "credit_balance": principal < 0,
            "originated_later": checks.after(loans["originated_on"], self.known.as_of),
        }
        if "dni" not in typed.arrays and (others := keys < 0).any():
            is_dni = others.copy()
            is_dni[others] = identity.dni_numbers(loans["debtor_id"].filter(others)) >= 10**6
            unusual["dni_for_cuit"] = is_dni
        if "product" in typed.arrays and "currency" not in typed.arrays:
            self.tally.products.update(pc.unique(loans["product"])[:_MOST_PRODUCTS].to_pylist())
        if "collateral_type" in typed.arrays:
            kinds = loans["collateral_type"].dictionary_decode().fill_null("none")
            valued = loans["collateral_value"].fill_null(0).to_numpy() > 0
            covered = loans["collateral_a"].to_numpy() + loans["collateral_b"].to_numpy() > 0
            is_family = as_mask(pc.is_in(kinds, pa.array(COLLATERAL_FAMILIES)))
            unusual["collateral_family"] = is_family & valued
            unusual["collateral_without_value"] = (
                as_mask(pc.not_equal(kinds, "none")) & ~valued & ~covered
            )
        for code, where in unusual.items():
            self.tally.add(code, where, typed.batch.rows)
        self.tally.counts["loans"] += len(keys)
        self.tally.nonperforming.append(
            keys[checks.could_be_nonperforming(loans, self.known.rules)]
        )
        settled = principal + loans["accrued_interest"].to_numpy() <= 0
        if settled.any():
            marked = checks.could_worsen(loans, self.known.rules)
            self.tally.with_settled_loans.append(keys[settled & marked])
        for name in AMOUNTS:
            if name in typed.arrays:
                sizes = np.abs(loans[name].fill_null(0).to_numpy())
                group = "exposure" if name in ("principal", "accrued_interest") else name
                # In halves, since the plain sum is what might overflow.
                high, low = int((sizes >> 32).sum()), int((sizes & 0xFFFFFFFF).sum())
                self.tally.sums[group] += (high << 32) + low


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
