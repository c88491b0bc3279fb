"""Watches the columns that are not read, for any that would change a provision."""

import math
from collections.abc import Iterator, Mapping
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.codes import PESO
from previsor.domain.doubts import Choice, Doubt
from previsor.intake.book import topics
from previsor.intake.book.currency import currency_code
from previsor.intake.book.matching import Scope
from previsor.intake.book.spellings import long_key
from previsor.intake.tables import dates, numbers
from previsor.intake.tables.cells import Batch, Cells, as_mask
from previsor.intake.tables.problems import Mask
from previsor.intake.tables.typed import TypedTable
from previsor.language import say

_MOST_VALUES = 100  # past which a column holds names or the like, and not a status
_AMOUNT_TOPICS = ("balance", "interest", "collateral")
_DAYS_AN_INSTALMENT = 31
_FEWEST_LOANS = 3  # of each kind, before a column is said to follow the arrears
_SMALLEST_AMOUNT = 1000  # on average; under it, a column more likely holds counts or codes
_REMARKS = ("obs", "coment", "nota")
_COLLATERAL = ("collateral_a", "collateral_b", "collateral_value")


class UnreadColumn:
    """Give it every batch. One that could change nothing in this book raises no doubt."""

    def __init__(
        self, typed: TypedTable, index: int, kind: str, as_of: date, instalments: bool
    ) -> None:
        self.header = typed.table.label(index)
        self._typed, self._index, self._kind = typed, index, kind
        self._as_of, self._instalments = as_of, instalments
        self._topic = topics.of_header(self.header)
        self._cryptic = not self._topic and topics.is_cryptic(typed.table.headers[index])
        # Whatever its header, an amount that only overdue loans have is probably owed.
        self._only_overdue = kind == "number" and not (
            self._topic or topics.is_ordinary(self.header)
        )
        self._up_to_date = 0
        self._values: dict[str, int] = {}  # how many rows have each
        self._is_watched = kind == "text" or bool(self._topic) or topics.is_state(self.header)
        self._is_watched |= instalments
        self._count, self._sum, self._has_centavos = 0, 0.0, False
        self._equals = {"principal": True, "exposure": True, "interest": True}
        self._in_days = False
        self._row: int | None = None

    def add(self, batch: Batch, loans: Mapping[str, pa.Array]) -> None:
        cells = batch.columns[self._index]
        if self._is_watched:
            self._add_values(cells)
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

    def _add_values(self, cells: Cells) -> None:
        if long_key(self.header).startswith(_REMARKS):
            cells = cells.take(
                np.flatnonzero(cells.matching("(?i)quiebra|concurs|juicio"))[:_MOST_VALUES]
            )
        if len(pc.unique(cells.text.slice(0, 20 * _MOST_VALUES))) > _MOST_VALUES:
            self._is_watched = False
            cells = cells.take(np.arange(_MOST_VALUES if self._topic or self._instalments else 0))
        counted = pc.value_counts(cells.text)[: 10 * _MOST_VALUES].flatten()
        for value, count in zip(*(each.to_pylist() for each in counted), strict=True):
            self._values[value] = self._values.get(value, 0) + count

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

    def doubt(self, scope: Scope) -> Doubt | None:
        found = self._of_amounts(scope) or self._of_arrears(scope) or self._of_values(scope)
        if found is None:
            return None
        kind, what, effect, choices = found
        choices.append(Choice(say("To leave it out"), {"ignore": [self.header]}))
        return scope.doubt(kind, what, effect, choices, self.header, self._row)

    def _of_amounts(self, scope: Scope) -> tuple[str, str, str, list[Choice]] | None:
        follows_arrears = (
            self._only_overdue
            and min(self._count, self._up_to_date) >= _FEWEST_LOANS
            and self._sum >= _SMALLEST_AMOUNT * self._count
        )
        topic = "balance" if self._has_centavos or follows_arrears else self._topic
        if topic not in _AMOUNT_TOPICS or not self._count:
            return None
        what = say(
            "Column {header!r} was not read. It has amounts in {count:,} row(s), which add up to"
            " {total:,.2f}.",
            header=self.header,
            count=self._count,
            total=self._sum,
        )
        if topic == "collateral":
            if self._sum <= 99 * self._count and len(self._values) <= 20:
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
        return (
            topic,
            what,
            effect,
            [
                self._as_part(scope, say("If it adds to the principal"), "principal"),
                Choice(
                    instead,
                    {**scope.mapping(instead, "principal", self.header).options, **replaced},
                ),
            ],
        )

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

    def _of_values(self, scope: Scope) -> tuple[str, str, str, list[Choice]] | None:
        for topic, values in self._telling():
            if not values:
                continue
            what = say(
                "Column {header!r} was not read. It has values such as {values}.",
                header=self.header,
                values=", ".join(repr(each[:30]) for each in sorted(values)[:3]),
            )
            if topic == "paid":
                effect = say("Paid instalments are counted as owed and overdue.")
                return topic, what, effect, [Choice(say("Export only the unpaid ones"), {})]
            name, harm = _effect(topic, sum(self._values[each] for each in values))
            return topic, what, harm, [scope.mapping(say("To read it"), name, self.header)]
        return None

    def _telling(self) -> Iterator[tuple[str, list[str]]]:
        """For each topic that the book does not read, the values that bear on it."""
        read, values = self._typed.parts, list(self._values)
        if self._instalments:
            yield "paid", [each for each in values if topics.says_paid(self.header, each)]
        is_read = {
            "legal_status": False,  # a second column may hold a status that the first lacks
            "refinancing": "refinancing" in read,
            "currency": "currency" in read,
            "collateral": any(name in read for name in _COLLATERAL),
        }
        meant = topics.of_values(self.header, values)
        for topic in (topic for topic, is_so in is_read.items() if not is_so):
            found = [each for each in values if meant.get(each) == topic]
            if topic == self._topic and topic not in read:
                found = found or [each for each in values if _says_something(topic, each)]
            elif topic == "collateral" and "vivienda" in long_key(self.header):
                continue
            yield topic, found
        if topics.is_state(self.header) and "legal_status" not in read and len(values) > 1:
            yield "legal_status", [each for each in values if not topics.is_ordinary_state(each)]

    def _labels(self, name: str) -> list[str]:
        return [self._typed.table.label(index) for index in self._typed.places.get(name, ())]

    def _as_part(self, scope: Scope, label: str, name: str) -> Choice:
        return scope.mapping(label, name, *self._labels(name), self.header)


def _says_something(topic: str, value: str) -> bool:
    if topic == "currency":
        return currency_code(value) != PESO and not topics.says_nothing(value)
    return not (topics.says_nothing(value) or topics.is_ordinary_state(value))


def _is_up_to_date(value: str) -> bool:
    return topics.says_nothing(value) or value.lower().startswith(("0", "al d", "vigente", "hasta"))


def _effect(topic: str, count: int) -> tuple[str, str]:
    """The column that it would be, and what goes wrong without it."""
    if topic == "currency":
        return topic, say(
            "If it is the currency, {count:,} loan(s) in another were taken to be in pesos.",
            count=count,
        )
    if topic == "collateral":
        return "collateral_type", say(
            "If it is the type of collateral, {count:,} loan(s) are provisioned as if they had"
            " none. It needs a collateral_value too.",
            count=count,
        )
    if topic == "refinancing":
        return topic, say(
            "If it marks refinancings, {count:,} loan(s) may be in too good a category.",
            count=count,
        )
    return topic, say(
        "If it is the legal status, {count:,} loan(s) may be in too good a category: a bankruptcy"
        " is category 5 whatever the arrears.",
        count=count,
    )
