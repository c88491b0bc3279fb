"""Converts the cells of a table whose columns have been identified, and reports the bad ones."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.errors import InputError, Notice, Problem
from previsor.intake.tables import ids
from previsor.intake.tables.cells import UNCALCULATED, Batch, Cells, as_mask
from previsor.intake.tables.headers import FIGURE, is_header
from previsor.intake.tables.problems import Integers, Mask, refusal, second_table
from previsor.intake.tables.table import ColumnRoles, Table
from previsor.intake.tables.values import (
    NUMERIC_KINDS,
    Column,
    Fault,
    always,
    code_key,
    read_values,
)
from previsor.language import say

# Where a column's values come from: a position in the table, or one text for every row.
Part = int | str

_VALUES_NAMED = 30


@dataclass(frozen=True)
class Typed:
    """A batch's declared columns, by name: only those that the file has."""

    batch: Batch
    arrays: dict[str, pa.Array]  # null where a cell is empty or was reported
    sound: Mask  # the rows with no reported cell
    rounded: int


class TypedTable:
    """Of a column's several parts, amounts are added, ids are joined, and the most days hold.

    `codes` gives, for a column, what each of the file's own values stands for.
    """

    def __init__(
        self,
        table: Table,
        columns: Mapping[str, Column],
        parts: Mapping[str, Sequence[Part]],
        codes: Mapping[str, Mapping[str, str]] | None = None,
    ) -> None:
        self.table, self.columns, self.parts = table, columns, parts
        self.places = {
            name: [part for part in each if isinstance(part, int)] for name, each in parts.items()
        }
        self.positions = {name: each[0] for name, each in self.places.items() if each}
        self.taken = {index for each in self.places.values() for index in each}
        self.unknown: dict[str, dict[str, int]] = {}  # each coded column's values, with a row
        self._codes = {
            name: {code_key(value): code for value, code in own.items()}
            for name, own in (codes or {}).items()
        }
        table.roles = self._roles()

    @property
    def headers(self) -> dict[str, str]:
        """The file's header for each declared column that it has."""
        return {
            name: " + ".join(self.table.label(index) for index in places)
            for name, places in self.places.items()
            if places
        }

    def check_form(self) -> None:
        """Refuse rows above the header, and warn of amounts stored with too few digits."""
        self._refuse_rows_above()
        for index in sorted(self.table.single_precision):
            header = self.table.headers[index]
            if index in self._having("debtor"):
                message = say("it holds ids as 32-bit floats, which have lost digits.")
                self.table.problems.add(Problem(message, say("Export it as text."), None, header))
            elif index in self._having("money"):
                message = say(
                    "Column {header!r} holds 32-bit floats, which keep about seven digits: amounts"
                    " above 131,072 may have lost centavos or pesos. Export it as a decimal.",
                    header=header,
                )
                self.table.notices.append(Notice("single_precision", message, {"header": header}))

    def typed(self, batch: Batch) -> Typed:
        """Convert a batch, and add its faulty cells to the table's problems."""
        arrays, sound, rounded = {}, np.ones(len(batch), bool), 0
        for name, parts in self.parts.items():
            column, read = self.columns[name], []
            faulty = np.zeros(len(batch), bool)
            for part in parts:
                cells = self.cells(batch, name, part)
                array, faults, count = read_values(column, cells, self.table)
                if column.required and array.null_count and column.kind != "money":
                    faults.append(_empty(array))
                faulty |= self._report(batch, name, part, cells, faults)
                read.append(array)
                rounded += count
            array = _combined(column, read)
            if column.required and array.null_count and column.kind == "money":
                empty = _empty(array)
                empty = empty._replace(where=empty.where & ~faulty)
                faulty |= self._report(batch, name, parts[-1], cells, [empty])
            if faulty.any():
                array = array.take(pa.array(np.arange(len(batch)), mask=faulty))
            arrays[name] = array
            sound &= ~faulty
        return Typed(batch, arrays, sound, rounded)

    def cells(self, batch: Batch, name: str, part: Part) -> Cells:
        if isinstance(part, str):
            return Cells(pa.repeat(part, len(batch)))
        if not (own := self._codes.get(name)):
            return batch.columns[part]
        written = batch.columns[part].text.dictionary_encode()
        meant = [own.get(code_key(text), text) for text in written.dictionary.to_pylist()]
        return Cells(pa.array(meant, pa.string()).take(written.indices))

    def text(self, batch: Batch, name: str) -> pa.Array:
        """A column as it is written, its parts joined."""
        return _joined([self.cells(batch, name, part).text for part in self.parts[name]])

    def refuse(self, typed: Typed, where: Mask, name: str, message: str, remedy: str) -> None:
        """Report the rows that break a rule between columns, unless already reported."""
        header, rows = self.headers.get(name, name), typed.batch.rows
        self.table.problems.add_where(
            where & typed.sound,
            lambda positions: (
                Problem(message, remedy, row, header) for row in rows[positions].tolist()
            ),
        )

    def _report(
        self, batch: Batch, name: str, part: Part, cells: Cells, faults: list[Fault]
    ) -> Mask:
        """Each cell's first fault. Returns the cells that had one."""
        header = name if isinstance(part, str) else self.table.label(part)
        if self.table.has_uncalculated:
            message = say("its formula was never calculated.")
            remedy = say("Open the file in Excel, recalculate and save it, or export values.")
            faults = [Fault(cells.equal_to(UNCALCULATED), always(message, remedy)), *faults]
        faulty = np.zeros(len(batch), bool)
        for fault in faults:

            def describe(positions: Integers, fault: Fault = fault) -> Iterator[Problem]:
                reasons = fault.explain(cells.take(positions))
                for reason, row in zip(reasons, batch.rows[positions].tolist(), strict=True):
                    yield Problem(*reason, row, header)

            self.table.problems.add_where(fault.where & ~faulty, describe)
            faulty |= fault.where
        if self.columns[name].kind == "coded" and faulty.any():
            seen = self.unknown.setdefault(name, {})
            for value in pc.unique(cells.text.filter(faulty))[:_VALUES_NAMED].to_pylist():
                if value and value != UNCALCULATED and len(seen) < _VALUES_NAMED:
                    seen.setdefault(value, int(batch.rows[cells.equal_to(value).argmax()]))
        return faulty

    def _having(self, *kinds: str) -> list[int]:
        return [
            index
            for name, places in self.places.items()
            for index in places
            if self.columns[name].kind in kinds
        ]

    def _roles(self) -> ColumnRoles:
        numeric = self._having(*NUMERIC_KINDS)
        text = sorted(self.taken.difference(numeric))
        # Of a joined id, the last part: a subtotal may well name its branch.
        required = [
            places[-1]
            for name, places in self.places.items()
            if places and self.columns[name].required
        ]
        return ColumnRoles(
            numeric, self._having("money"), text, [at for at in required if at in text]
        )

    def _refuse_rows_above(self) -> None:
        """Sorting a sheet with its header leaves rows above it, which must not pass for titles."""
        figures = [
            index
            for name, index in self.positions.items()
            if self.columns[name].required
            and self.columns[name].kind not in ("id", "text", "coded")
        ]
        for row, title in enumerate(self.table.titles, 1):
            found = [title[at] for at in figures if at < len(title) and FIGURE.fullmatch(title[at])]
            # One figure alone may be a date, unless it is as long as a CUIT.
            if len(found) == len(figures) and (len(found) > 1 or len("".join(found)) >= 11):
                if any(is_header(each, self.table.known) for each in self.table.titles[: row - 1]):
                    problem = second_table(self.table.header_row)
                    raise InputError(self.table.problems.source, [problem])
                message = say("it looks like data, but stands above the header.")
                remedy = say("Move the header to the top.")
                raise refusal(self.table.problems.source, message, remedy, row)


def _empty(array: pa.Array) -> Fault:
    return Fault(as_mask(array.is_null()), always(say("it has no value."), say("Fill it in.")))


def _combined(column: Column, parts: list[pa.Array]) -> pa.Array:
    if len(parts) == 1:
        return parts[0]
    if column.kind == "money":
        return reduce(lambda a, b: pc.coalesce(pc.add(a, b), a, b), parts)
    if column.kind == "days":
        return pc.max_element_wise(*parts)
    if column.kind == "debtor" and len(parts) == 3:  # a CUIT's prefix, number and check digit
        parts[1] = pc.utf8_lpad(pc.replace_substring(parts[1], ".", ""), 8, "0")
    whole = _joined(parts)
    return ids.normal_ids(Cells(whole)) if column.kind == "debtor" else whole


def _joined(parts: list[pa.Array]) -> pa.Array:
    return parts[0] if len(parts) == 1 else pc.binary_join_element_wise(*parts, "-")
