"""Reads a table against a declared set of columns, whatever its headers call them."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from previsor.errors import Notice, Problem
from previsor.intake.tables.cells import Batch, as_mask
from previsor.intake.tables.headers import FIGURE, OTHER_UNIT, abbreviates, match_key, normal_name
from previsor.intake.tables.problems import Integers, Mask, no_rows, refusal
from previsor.intake.tables.table import ColumnRoles, ReadOptions, Table
from previsor.intake.tables.values import NUMERIC_KINDS, Column, Fault, always, read_values
from previsor.language import joined, say

__all__ = ["DEBTOR_ID", "Column", "DeclaredTable", "Typed", "read_columns"]

DEBTOR_ID = Column(
    "debtor_id",
    "debtor",
    required=True,
    aliases=(
        *("cuit", "cuil", "cdi", "cuit/cuil", "cuil/cuit", "cuit/cuil/cdi", "cuit o cuil"),
        *("nro cuit", "nro cuil", "n cuit", "n cuil", "numero de cuit", "numero de cuil"),
        *("cuit deudor", "cuil deudor", "cuit cliente", "cuil cliente", "cuit titular"),
        *("id deudor", "deudor id", "identificacion", "nro de identificacion", "tax id"),
        "numero de identificacion",
    ),
    lookalikes=("dni", "documento", "cliente", "id cliente", "nro cliente", "deudor"),
)

_NULLABLE = {pa.int64(): pd.Int64Dtype(), pa.int32(): pd.Int32Dtype()}


@dataclass(frozen=True)
class Typed:
    """A batch's declared columns, by name: only those that the file has."""

    batch: Batch
    arrays: dict[str, pa.Array]  # null where a cell is empty or was reported
    sound: Mask  # the rows with no reported cell
    rounded: int


class DeclaredTable:
    """`mapping` gives a column the header that the user chose for it, ahead of any other."""

    def __init__(
        self,
        path: Path,
        columns: Sequence[Column],
        options: ReadOptions,
        mapping: Mapping[str, str] | None = None,
    ) -> None:
        self.columns = {column.name: column for column in columns}
        self._spellings = {
            match_key(spelling): column.name
            for column in columns
            for spelling in (column.name, *column.aliases)
        }
        chosen = {name: text for name, text in (mapping or {}).items() if name in self.columns}
        self.table = Table(path, options, {*self._spellings, *map(match_key, chosen.values())})
        self._can_map = mapping is not None
        self.positions = self._match(chosen)
        self.table.roles = self._roles()
        self.others = [
            index
            for index, header in enumerate(self.table.headers)
            if header and index not in self.positions.values()
        ]
        self._refuse_missing()
        self._refuse_rows_above()
        self.table.notices += [*self._near_misses(), *self._unused(chosen)]

    @property
    def headers(self) -> dict[str, str]:
        """The file's header for each declared column that it has."""
        return {name: self.table.headers[index] for name, index in self.positions.items()}

    def typed(self, batch: Batch) -> Typed:
        """Convert a batch, and add its faulty cells to the table's problems."""
        arrays, sound, rounded = {}, np.ones(len(batch), bool), 0
        for name, index in self.positions.items():
            column = self.columns[name]
            array, faults, count = read_values(column, batch.columns[index], self.table)
            if column.required and array.null_count:
                empty = as_mask(array.is_null())
                faults.append(Fault(empty, always(say("it has no value."), say("Fill it in."))))
            faulty = np.zeros(len(batch), bool)
            for fault in faults:
                self._report(batch, index, fault._replace(where=fault.where & ~faulty))
                faulty |= fault.where
            if faulty.any():
                array = array.take(pa.array(np.arange(len(batch)), mask=faulty))
            arrays[name] = array
            sound &= ~faulty
            rounded += count
        return Typed(batch, arrays, sound, rounded)

    def refuse(self, typed: Typed, where: Mask, name: str, message: str, remedy: str) -> None:
        """Report the rows that break a rule between columns, unless already reported."""
        header, rows = self.headers.get(name, name), typed.batch.rows
        self.table.problems.add_where(
            where & typed.sound,
            lambda positions: (
                Problem(message, remedy, row, header) for row in rows[positions].tolist()
            ),
        )

    def _report(self, batch: Batch, index: int, fault: Fault) -> None:
        def describe(positions: Integers) -> Iterator[Problem]:
            reasons = fault.explain(batch.columns[index].take(positions))
            for (message, remedy), row in zip(reasons, batch.rows[positions].tolist(), strict=True):
                yield Problem(message, remedy, row, self.table.headers[index])

        self.table.problems.add_where(fault.where, describe)

    def _match(self, chosen: Mapping[str, str]) -> dict[str, int]:
        """The user's choice wins, then the column's own name, then its other names."""
        headers = self.table.headers
        by_choice = {normal_name(header): name for name, header in chosen.items()}
        claims: dict[str, list[tuple[int, int]]] = {}
        for index, header in enumerate(headers):
            if name := by_choice.get(normal_name(header)):
                claims.setdefault(name, []).append((0, index))
            elif name := self._named(header):
                rank = 1 if match_key(header) == match_key(name) else 2
                claims.setdefault(name, []).append((rank, index))
        for name, claimants in claims.items():
            best = [headers[index] for rank, index in claimants if rank == min(claimants)[0]]
            if len(best) > 1:
                message = say(
                    "{names} could each be {name}.",
                    names=joined(say(" and "), map(repr, best)),
                    name=name,
                )
                remedy = say("Rename one{or_map}.", or_map=self._or_map(name))
                self.table.problems.add(Problem(message, remedy, self.table.header_row))
        return {name: min(claims[name])[1] for name in self.columns if name in claims}

    def _named(self, header: str) -> str | None:
        """A header in another unit, such as "% Garantía A", is not that amount in pesos."""
        name = self._spellings.get(match_key(header))
        in_other_unit = name and self.columns[name].kind == "money" and OTHER_UNIT.search(header)
        return None if in_other_unit else name

    def _roles(self) -> ColumnRoles:
        def having(*kinds: str) -> list[int]:
            return [at for name, at in self.positions.items() if self.columns[name].kind in kinds]

        numeric = having(*NUMERIC_KINDS)
        text = [index for index in self.positions.values() if index not in numeric]
        required = [at for name, at in self.positions.items() if self.columns[name].required]
        return ColumnRoles(numeric, having("money"), text, [at for at in required if at in text])

    def _refuse_missing(self) -> None:
        unused = [self.table.headers[index] for index in self.others]
        for name, column in self.columns.items():
            if column.required and name not in self.positions:
                alike = [header for header in unused if self._resembled(header) == name]
                hint = say(" Is it {alike!r}?", alike=alike[0]) if alike else ""
                remedy = say("Give a column that header{or_map}.", or_map=self._or_map(name))
                self.table.problems.add(
                    Problem(say("there is no column {name}.{hint}", name=name, hint=hint), remedy)
                )
        self.table.problems.raise_if_any()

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
                message = say("it looks like data, but stands above the header.")
                raise refusal(self.table.path, message, say("Move the header to the top."), row)

    def _near_misses(self) -> list[Notice]:
        return [
            Notice(
                "misspelt_header",
                say(
                    "Column {header!r} looks like {name}, but was not read as it. If it is, rename"
                    " it{or_map}.",
                    header=header,
                    name=name,
                    or_map=self._or_map(name),
                ),
                {"header": header, "column": name},
            )
            for header in (self.table.headers[index] for index in self.others)
            if (name := self._resembled(header))
        ]

    def _unused(self, chosen: Mapping[str, str]) -> list[Notice]:
        return [
            Notice(
                "mapped_header_missing",
                say(
                    "The settings map {name} to {header!r}, but the file has no such column.",
                    name=name,
                    header=header,
                ),
                {"header": header, "column": name},
            )
            for name, header in chosen.items()
            if name not in self.positions
        ]

    def _or_map(self, name: str) -> str:
        advice = say(
            ', or map it under [intake.columns] in the settings: {name} = "its header"', name=name
        )
        return advice if self._can_map else ""

    def _resembled(self, header: str) -> str | None:
        """The absent column that a header is a slip, a short form or a longer form of."""
        absent = {key: name for key, name in self._spellings.items() if name not in self.positions}
        key = match_key(header)
        for name, column in self.columns.items():
            if name not in self.positions and key in map(match_key, column.lookalikes):
                return name
        close = difflib.get_close_matches(key, absent, 1, 0.8)
        close += [each for each in absent if len(each) > 4 and key.startswith(each)]
        close += [
            match_key(spelling)
            for name in dict.fromkeys(absent.values())
            for spelling in self.columns[name].aliases
            if abbreviates(header, spelling) and match_key(spelling) in absent
        ]
        return absent[close[0]] if close else None


def read_columns(
    path: Path | str,
    columns: Sequence[Column],
    options: ReadOptions = ReadOptions(),  # noqa: B008 (it is immutable)
    *,
    mapping: Mapping[str, str] | None = None,
    keep_others: bool = False,
) -> tuple[pd.DataFrame, list[Notice]]:
    """A whole small table, indexed by row number, and the warnings about it.

    The frame has the declared columns that the file has, missing where a cell is empty; with
    `keep_others`, the rest follow as text under their own headers.
    """
    declared = DeclaredTable(Path(path), columns, options, mapping)
    table, parts, rows = declared.table, [], []
    for batch in table.batches():
        arrays = declared.typed(batch).arrays
        for index in declared.others if keep_others else ():
            arrays.setdefault(table.headers[index], batch.columns[index].text)
        parts.append(pa.table(arrays))
        rows += batch.rows.tolist()
    table.problems.raise_if_any()
    if not rows:
        raise no_rows(path)
    frame: pd.DataFrame = pa.concat_tables(parts).to_pandas(types_mapper=_NULLABLE.get)
    return frame.set_axis(pd.Index(rows, name="row")), table.notices
