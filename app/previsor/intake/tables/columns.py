"""Reads a table against a declared set of columns, whatever its headers call them."""

import difflib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import pandas as pd
import pyarrow as pa

from previsor.errors import Notice, Problem
from previsor.intake.tables.headers import OTHER_UNIT, abbreviates, match_key, normal_name
from previsor.intake.tables.problems import no_rows
from previsor.intake.tables.table import ReadOptions, Table
from previsor.intake.tables.typed import Typed, TypedTable
from previsor.intake.tables.values import Column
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


class DeclaredTable(TypedTable):
    """`mapping` gives a column the header that the user chose for it, ahead of any other."""

    def __init__(
        self,
        path: Path,
        columns: Sequence[Column],
        options: ReadOptions,
        mapping: Mapping[str, str] | None = None,
    ) -> None:
        self.columns = {column.name: column for column in columns}
        self._spellings = spellings_of(columns)
        chosen = {name: text for name, text in (mapping or {}).items() if name in self.columns}
        self.table = Table(path, options, {*self._spellings, *map(match_key, chosen.values())})
        self._can_map = mapping is not None
        parts = {name: [index] for name, index in self._match(chosen).items()}
        super().__init__(self.table, self.columns, parts)
        self.others = [
            index
            for index, header in enumerate(self.table.headers)
            if header and index not in self.taken
        ]
        self._refuse_missing()
        self.check_form()
        unused = [mapped_header_missing(*each) for each in chosen.items() if each[0] not in parts]
        self.table.notices += [*self._near_misses(), *unused]

    def _match(self, chosen: Mapping[str, str]) -> dict[str, int]:
        """The user's choice wins, then the column's own name, then its other names."""
        headers = self.table.headers
        by_choice = {normal_name(header): name for name, header in chosen.items()}
        claims: dict[str, list[tuple[int, int]]] = {}
        for index, header in enumerate(headers):
            if name := by_choice.get(normal_name(header)):
                claims.setdefault(name, []).append((0, index))
            elif name := named(header, self._spellings, self.columns):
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

    def _or_map(self, name: str) -> str:
        advice = say(
            ', or map it under [intake.columns] in the settings: {name} = "its header"', name=name
        )
        return advice if self._can_map else ""

    def _resembled(self, header: str) -> str | None:
        return resembled(
            header, [each for each in self.columns.values() if each.name not in self.parts]
        )


def spellings_of(columns: Iterable[Column]) -> dict[str, str]:
    """The column that each match key stands for."""
    return {
        match_key(spelling): column.name
        for column in columns
        for spelling in (column.name, *column.aliases)
    }


def named(header: str, spellings: Mapping[str, str], columns: Mapping[str, Column]) -> str | None:
    """A header in another unit, such as "% Garantía A", is not that amount in pesos."""
    name = spellings.get(match_key(header))
    in_other_unit = name and columns[name].kind == "money" and OTHER_UNIT.search(header)
    return None if in_other_unit else name


def resembled(header: str, absent: Sequence[Column]) -> str | None:
    """The absent column that a header is a slip, a short form or a longer form of."""
    key, spellings = match_key(header), spellings_of(absent)
    for column in absent:
        if key in map(match_key, column.lookalikes):
            return column.name
    close = difflib.get_close_matches(key, spellings, 1, 0.8)
    close += [each for each in spellings if len(each) > 4 and key.startswith(each)]
    close += [
        match_key(spelling)
        for column in absent
        for spelling in column.aliases
        if abbreviates(header, spelling)
    ]
    return spellings[close[0]] if close else None


def mapped_header_missing(name: str, header: str) -> Notice:
    message = say(
        "The settings map {name} to {header!r}, but the file has no such column.",
        name=name,
        header=header,
    )
    return Notice("mapped_header_missing", message, {"header": header, "column": name})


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
