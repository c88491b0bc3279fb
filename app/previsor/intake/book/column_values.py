"""Watches a column's values for a fact that moves a provision, and that the book does not read."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.codes import PESO
from previsor.domain.doubts import Choice, Doubt, accepting
from previsor.intake.book import topics
from previsor.intake.book.currency import currency_code
from previsor.intake.book.matching import Scope
from previsor.intake.book.spellings import long_key
from previsor.intake.tables import ids
from previsor.intake.tables.cells import Batch, Cells, as_mask
from previsor.intake.tables.problems import Integers, Mask
from previsor.intake.tables.typed import TypedTable
from previsor.language import say

_MOST_VALUES = 100  # past which a column holds names or the like, and not a status
_MOST_CODES = 12  # that an answer spells out; the import asks about any others
_REMARKS = ("obs", "coment", "nota")
_MAYBE_REMARKS = ("detalle", "descrip", "leyenda", "novedad", "aclarac", "memo", "gestion")
_REMARKED = "(?i)quiebra|concurs|juicio|judicial|refinanc|reestruct"
_COLLATERAL = ("collateral_a", "collateral_b", "collateral_value")
# What a loan is taken to be while the column is not read.
_DEFAULTS = {"portfolio": "consumer", "exemption": "none"}
_COMPANY = "^3[034][0-9]{9}$"


class ColumnValues:
    """Give it every batch. `topic` is what the header speaks of, if anything."""

    def __init__(
        self, typed: TypedTable, index: int, topic: str | None, is_text: bool, instalments: bool
    ) -> None:
        self.header = typed.table.label(index)
        self.counts: dict[str, int] = {}  # how many rows have each value
        self._typed, self._index, self._topic = typed, index, topic
        self._instalments = instalments
        self._is_product = index in typed.places.get("product", ())
        self._is_remarks = long_key(self.header).startswith(_REMARKS)
        self._is_named = bool(topic) or topics.names_a_flag(self.header)
        self._is_watched = is_text or instalments or self._is_named or topics.is_state(self.header)
        self._of_companies: set[str] = set()  # values such as "Público" that a company has
        self._indexed: list[Integers] = []  # the debtor of each loan that seems indexed

    def add(self, batch: Batch, loans: Mapping[str, pa.Array]) -> None:
        if not self._is_watched:
            return
        whole = cells = batch.columns[self._index]
        if long_key(self.header).startswith(_MAYBE_REMARKS) and not self._is_product:
            self._is_remarks |= _has_many_values(cells)
        if self._is_remarks:
            cells = cells.take(np.flatnonzero(cells.matching(_REMARKED))[:_MOST_VALUES])
        if _has_many_values(cells):
            self._is_watched = False
            is_wanted = self._is_named or self._instalments or self._is_product
            cells = cells.take(np.arange(_MOST_VALUES if is_wanted else 0))
        counted = pc.value_counts(cells.text)[: 10 * _MOST_VALUES].flatten()
        values, counts = (each.to_pylist() for each in counted)
        for value, count in zip(values, counts, strict=True):
            self.counts[value] = self.counts.get(value, 0) + count
        if public := [each for each in values if topics.may_be_public(each)]:
            rows = _having(whole, public)
            is_company = pc.match_substring_regex(loans["debtor_id"].filter(rows), _COMPANY)
            self._of_companies.update(
                pc.unique(whole.text.filter(rows).filter(is_company)).to_pylist()
            )
        if indexed := topics.indexed(self.header, values):
            self._add_indexed(_having(whole, indexed), loans)

    def _add_indexed(self, rows: Mask, loans: Mapping[str, pa.Array]) -> None:
        """A loan in another unit has its adjustment worked out from the rates."""
        written = pc.unique(loans["currency"].filter(rows)).to_pylist()
        in_pesos = [each for each in written if currency_code(each) == PESO]
        rows = rows & _having(Cells(loans["currency"]), in_pesos)
        rows &= as_mask(loans["nonperforming_adjustment"].is_null())
        self._indexed.append(ids.debtor_keys(loans["debtor_id"].filter(rows)))

    @property
    def has_indexed_loans(self) -> bool:
        return any(map(len, self._indexed))

    def doubts(self, scope: Scope, nonperforming: Sequence[Integers]) -> Iterator[Doubt]:
        """One for each fact. `nonperforming` has the keys of the debtors that may be so."""
        settle = Choice(say("To leave it out"), {"ignore": [self.header]})
        if self._is_product:
            settle = accepting("product", say("If it only names the product"))
        for topic, values, effect, choices in self._findings(scope, nonperforming):
            shown = ", ".join(repr(each[:30]) for each in sorted(values)[:3])
            what = say(
                "Column {header!r} was not read. It has values such as {values}.",
                header=self.header,
                values=shown,
            )
            if self._is_product:
                what = say(
                    "Column {header!r} was read only as the product. It has values such as"
                    " {values}.",
                    header=self.header,
                    values=shown,
                )
            kind = "product" if self._is_product else topic
            yield scope.doubt(kind, what, effect, [*choices, settle], self.header)

    def _findings(
        self, scope: Scope, nonperforming: Sequence[Integers]
    ) -> Iterator[tuple[str, list[str], str, list[Choice]]]:
        values = list(self.counts)
        paid = [
            each for each in values if self._instalments and topics.says_paid(self.header, each)
        ]
        if paid:
            effect: str = say("Paid instalments are counted as owed and overdue.")
            yield "paid", paid, effect, [Choice(say("Export only the unpaid ones"), {})]
        told = {topic: found for topic, found in self._telling() if found}
        is_state = topics.is_state(self.header) and "legal_status" not in self._typed.parts
        odd = [each for each in values if is_state and not topics.is_ordinary_state(each)]
        if odd and len(values) > 1 and not (told or paid):
            told["legal_status"] = odd
        for topic, found in told.items():
            name, effect = _effect(topic, sum(self.counts[each] for each in found))
            yield topic, found, effect, [self._reading(scope, say("To read it"), name)]
        for name, (found, codes) in self._coded().items():
            effect = _effect(name, sum(self.counts[each] for each in found))[1]
            yield name, found, effect, [self._reading(scope, say("To read it"), name, codes)]
        indexed = topics.indexed(self.header, values)
        if self.has_indexed_loans and not set(indexed) <= set(told.get("currency", ())):
            affected = np.isin(np.concatenate(self._indexed), np.concatenate(nonperforming))
            if affected.any():
                effect = _effect("indexation", int(affected.sum()))[1]
                yield "indexation", indexed, effect, list(self._as_indexed(scope, indexed))

    def _telling(self) -> Iterator[tuple[str, list[str]]]:
        """For each topic that the book does not read, the values that bear on it."""
        read, values = self._typed.parts, list(self.counts)
        is_read = {
            # A second column may hold a status that the first lacks.
            "legal_status": self._index in read.get("legal_status", ()),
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
            elif topic == "currency" and self._is_product:  # those are a title_currency
                found = [each for each in found if not topics.foreign_currency(each)]
            yield topic, found

    def _coded(self) -> dict[str, tuple[list[str], dict[str, str]]]:
        """For portfolio and exemption, the values that would change it, and each value's code."""
        values = list(self.counts)
        meant = {
            "portfolio": topics.portfolios(self.header, values),
            "exemption": topics.exemptions(self.header, values, self._of_companies),
        }
        coded = {}
        for name, codes in meant.items():
            found = [each for each, code in codes.items() if code not in ("consumer", "housing")]
            if found and name not in self._typed.parts:
                coded[name] = found, self._with_others(codes, _DEFAULTS[name])
        return coded

    def _with_others(self, codes: Mapping[str, str], default: str) -> dict[str, str]:
        """An empty code stands for a value whose meaning only the user knows."""
        others = self.counts if len(self.counts) <= _MOST_CODES else {}
        every = dict.fromkeys(others, default) | dict(codes)
        return {value: code for value, code in sorted(every.items()) if value and code}

    def _as_indexed(self, scope: Scope, indexed: Sequence[str]) -> Iterator[Choice]:
        yield Choice(say("If their amounts are pesos, add a column nonperforming_adjustment"), {})
        if "currency" not in self._typed.parts and len(self.counts) <= _MOST_CODES:
            codes = self._with_others(dict.fromkeys(indexed, "UVA"), PESO)
            label = say("If their amounts are in UVA, with its --fx")
            yield self._reading(scope, label, "currency", codes)

    def _reading(
        self, scope: Scope, label: str, name: str, codes: Mapping[str, str] | None = None
    ) -> Choice:
        names = ("product", name) if self._is_product else (name,)
        options: dict[str, object] = {"columns": {scope.prefix + n: [self.header] for n in names}}
        return Choice(label, options | ({"codes": {scope.prefix + name: codes}} if codes else {}))


def _has_many_values(cells: Cells) -> bool:
    return len(pc.unique(cells.text.slice(0, 20 * _MOST_VALUES))) > _MOST_VALUES


def _having(cells: Cells, values: Sequence[str]) -> Mask:
    return as_mask(pc.is_in(cells.text, pa.array(values, pa.string())))


def _says_something(topic: str, value: str) -> bool:
    if topic == "currency":
        return currency_code(value) != PESO and not topics.says_nothing(value)
    return not (topics.says_nothing(value) or topics.is_ordinary_state(value))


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
    if topic == "portfolio":
        return topic, say(
            "If it is the portfolio, {count:,} loan(s) may be commercial, and were classified by"
            " the rules for consumers.",
            count=count,
        )
    if topic == "exemption":
        return topic, say(
            "If it marks exempt loans, such as those to the public sector, {count:,} loan(s) have"
            " a provision that they do not need.",
            count=count,
        )
    if topic == "indexation":
        return "nonperforming_adjustment", say(
            "If it marks indexed loans, the provision may be too low on {count:,} loan(s) of"
            " non-performing debtors: what those have gained by indexation takes 100%.",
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
