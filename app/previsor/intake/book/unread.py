"""Watches the columns that are not read, for any that would change a provision."""

import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import date

import numpy as np
import pyarrow as pa

from previsor.domain.doubts import Choice, Doubt
from previsor.intake.book import topics
from previsor.intake.book.column_values import ColumnValues
from previsor.intake.book.matching import Scope
from previsor.intake.book.spellings import long_key
from previsor.intake.tables import dates, numbers
from previsor.intake.tables.cells import Batch, Cells, as_mask
from previsor.intake.tables.problems import Integers, Mask
from previsor.intake.tables.typed import TypedTable
from previsor.language import say

_AMOUNT_TOPICS = ("balance", "interest", "collateral")
_DAYS_AN_INSTALMENT = 31
_FEWEST_LOANS = 3  # of each kind, before a column is said to follow the arrears
_SMALLEST_AMOUNT = 1000  # on average; under it, a column more likely holds counts or codes


class UnreadColumn:
    """Give it every batch. One that could change nothing in this book raises no doubt."""

    def __init__(
        self, typed: TypedTable, index: int, kind: str, as_of: date, instalments: bool
    ) -> None:
        self.header = typed.table.label(index)
        self._typed, self._index, self._kind = typed, index, kind
        self._as_of = as_of
        self._topic = topics.of_header(self.header)
        self._cryptic = not self._topic and topics.is_cryptic(typed.table.headers[index])
        # Whatever its header, an amount that only overdue loans have is probably owed.
        self._only_overdue = kind == "number" and not (
            self._topic or topics.is_ordinary(self.header)
        )
        self._up_to_date = 0
        self.values = ColumnValues(typed, index, self._topic, kind == "text", instalments)
        self._count, self._sum, self._has_centavos = 0, 0.0, False
        self._equals = {"principal": True, "exposure": True, "interest": True}
        self._in_days = False
        self._row: int | None = None

    def add(self, batch: Batch, loans: Mapping[str, pa.Array]) -> None:
        cells = batch.columns[self._index]
        self.values.add(batch, loans)
        if self._topic == "arrears":
            self._note(self._later(cells, loans["days_past_due"].to_numpy()), batch)
        elif self._topic in _AMOUNT_TOPICS or self._cryptic or self._only_overdue:
            values = np.nan_to_num(numbers.floats(cells, self._typed.table.decimal_mark))
            unread = cells.filled & (values == 0)
            if unread.any():  # amounts in another format, or with their currency
                unread &= cells.matching(r"^\PL*(?:U\$S|US\$|USD)?\PL*[1-9]\PL*$|^#")
            self._note((values != 0) | (unread & (self._kind != "date")), batch)
            self._sum += math.fsum(values[values != 0].tolist())
            if self._only_overdue:
                up_to_date = loans["days_past_due"].to_numpy() == 0
                self._up_to_date += int(up_to_date.sum())
                self._only_overdue = not values[up_to_date].any()
            if self._cryptic and not self._has_centavos:
                self._has_centavos = bool(cells.matching(r"^[-$\d., ]*\d{3}[.,]\d\d?$").any())
            principal, interest = (
                loans[n].to_numpy() / 100 for n in ("principal", "accrued_interest")
            )
            read = {"principal": principal, "exposure": principal + interest, "interest": interest}
            for name, amounts in read.items():
                is_same = np.allclose(values, amounts, rtol=0, atol=0.011) and not unread.any()
                self._equals[name] &= bool(is_same)

    def _later(self, cells: Cells, days: np.ndarray) -> Mask:
        """The loans that it shows as more overdue than the book does."""
        key = long_key(self.header)
        if self._kind == "date" or key.startswith("fecha"):
            due = dates.days(cells).to_numpy(zero_copy_only=False).astype("datetime64[D]")
            self._kind = "date"
            return np.asarray(due < np.datetime64(self._as_of) - days.astype(np.int64) - 1)
        values = numbers.floats(cells, self._typed.table.decimal_mark)
        if "cuota" in key or "meses" in key:
            return np.asarray(
                (values > 0) & ((days == 0) | ((values - 2) * _DAYS_AN_INSTALMENT > days))
            )
        if self._kind == "number":
            self._in_days = True
            return np.asarray(values > days)
        written = cells.text.dictionary_encode()
        late = [not _is_up_to_date(each) for each in written.dictionary.to_pylist()]
        return np.asarray(as_mask(pa.array(late, pa.bool_()).take(written.indices)) & (days == 0))

    def _note(self, where: Mask, batch: Batch) -> None:
        if where.any():
            self._count += int(where.sum())
            self._row = self._row or int(batch.rows[where.argmax()])

    def doubts(self, scope: Scope, nonperforming: Sequence[Integers]) -> list[Doubt]:
        found = self._of_amounts(scope) or self._of_arrears(scope)
        if found is None:
            return list(self.values.doubts(scope, nonperforming))
        kind, what, effect, choices = found
        choices.append(Choice(say("To leave it out"), {"ignore": [self.header]}))
        return [scope.doubt(kind, what, effect, choices, self.header, self._row)]

    @property
    def may_be_pesos(self) -> bool:
        """Its header does not tell what it holds, and its numbers are as large as amounts."""
        is_large = self._count > 0 and abs(self._sum) >= _SMALLEST_AMOUNT * self._count
        is_amount = self._kind == "number" and not topics.names_an_id(self.header)
        return self._cryptic and is_large and is_amount and not any(self._equals.values())

    def _of_amounts(self, scope: Scope) -> tuple[str, str, str, list[Choice]] | None:
        follows_arrears = (
            self._only_overdue
            and min(self._count, self._up_to_date) >= _FEWEST_LOANS
            and self._sum >= _SMALLEST_AMOUNT * self._count
        )
        is_pesos = self._has_centavos or (self.may_be_pesos and topics.names_an_amount(self.header))
        topic = "balance" if is_pesos or follows_arrears else self._topic
        if topic not in _AMOUNT_TOPICS or not self._count:
            return None
        if topics.names_a_flag(self.header) and self._sum == self._count:
            return None  # the ones under ES_UVA, which are looked at as values
        what = say(
            "Column {header!r} was not read. It has amounts in {count:,} row(s), which add up to"
            " {total:,.2f}.",
            header=self.header,
            count=self._count,
            total=self._sum,
        )
        if topic == "collateral":
            if self._sum <= 99 * self._count and len(self.values.counts) <= 20:
                return None  # codes, which are looked at as values
            effect = say(
                "If it is collateral, those loans are provisioned as if they had none. Mortgages"
                " and pledges are class B; class A is cash, deposits and the like, and takes 1%."
            )
            return topic, what, effect, list(self._as_collateral(scope))
        if any(self._equals.values()):
            return None
        effect = say("If it is owed, the exposure lacks that much, and the provision is too low.")
        interest = self._as_part(scope, say("If it is accrued interest"), "accrued_interest")
        if topic == "interest":
            return topic, what, effect, [interest]
        instead = say(
            "If it is the principal, in place of {header!r}",
            header=self._typed.headers["principal"],
        )
        replaced = {"ignore": self._labels("principal")}
        choices = [
            self._as_part(scope, say("If it adds to the principal"), "principal"),
            Choice(
                instead, {**scope.mapping(instead, "principal", self.header).options, **replaced}
            ),
        ]
        if self._cryptic:
            choices += [interest, next(self._as_collateral(scope))]
        return topic, what, effect, choices

    def _as_collateral(self, scope: Scope) -> Iterator[Choice]:
        yield self._as_part(scope, say("If it is class B, after margins"), "collateral_b")
        yield self._as_part(scope, say("If it is class A, after margins"), "collateral_a")
        yield scope.mapping(
            say("If it is the value before margins, with a type"), "collateral_value", self.header
        )

    def _of_arrears(self, scope: Scope) -> tuple[str, str, str, list[Choice]] | None:
        if self._topic != "arrears" or not self._count:
            return None
        what = say(
            "Column {header!r} was not read. It shows {count:,} loan(s) as more overdue than their"
            " days past due.",
            header=self.header,
            count=self._count,
        )
        choices = [Choice(say("If it is right, correct the days in the file"), {})]
        if self._kind == "date":
            choices = [
                scope.mapping(
                    say("If it is the oldest unpaid date"), "oldest_unpaid_on", self.header
                )
            ]
        elif self._in_days:
            choices = [self._as_part(scope, say("If it is days past due too"), "days_past_due")]
        effect = say("Their debtors may belong in a worse category, with a higher provision.")
        return "arrears", what, effect, choices

    def _labels(self, name: str) -> list[str]:
        return [self._typed.table.label(index) for index in self._typed.places.get(name, ())]

    def _as_part(self, scope: Scope, label: str, name: str) -> Choice:
        return scope.mapping(label, name, *self._labels(name), self.header)


def _is_up_to_date(value: str) -> bool:
    return topics.says_nothing(value) or value.lower().startswith(("0", "al d", "vigente", "hasta"))
