"""The rows of a points table, under whichever headings a bank gave them."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

from pydantic import ValidationError

from previsor.errors import InputError, Problem
from previsor.language import say
from previsor.scoring.exchange.table_export import BASE
from previsor.scoring.variables import folded

# Each field, and the other headings that it goes by.
HEADINGS = {
    "segment": ("segmento",),
    "characteristic": ("caracteristica",),
    "variable": ("column", "columna", "campo", "feature"),
    "type": ("tipo",),
    "bin": ("attribute", "atributo", "range", "rango", "tramo", "intervalo", "value", "valor"),
    "variable_2": (),
    "type_2": (),
    "bin_2": (),
    "low": ("from", "desde", "min", "minimo", "lower"),
    "high": ("to", "hasta", "max", "maximo", "upper"),
    "points": ("puntos", "puntaje", "score"),
}
_BASE_NAMES = {"base", "base_points", "basepoints", "intercept", "constant", "constante"}


@dataclass(frozen=True)
class TableLine:
    """An empty cell is "". `row` is the number that the user's editor shows."""

    row: int
    segment: str = ""
    characteristic: str = ""
    variable: str = ""
    type: str = ""
    bin: str = ""
    variable_2: str = ""
    type_2: str = ""
    bin_2: str = ""
    low: str = ""
    high: str = ""
    points: str = ""


def read_lines(cells: Mapping[int, Mapping[str, str]]) -> list[TableLine]:
    """A row that names no variable continues the one above, as under a merged cell."""
    lines: list[TableLine] = []
    for row, texts in cells.items():
        # The CSV writer puts an apostrophe before what a spreadsheet would take for a formula.
        line = TableLine(
            row, **{key: re.sub(r"^'(?=[=+@-])", "", each) for key, each in texts.items()}
        )
        name = line.characteristic or line.variable
        if folded(name) in _BASE_NAMES and not (line.bin or line.low or line.high):
            line = replace(line, characteristic=BASE)
        elif name:
            line = replace(line, characteristic=name, variable=line.variable or name)
        elif lines:
            named = ("characteristic", "variable", "type", "variable_2", "type_2")
            line = replace(line, **{key: getattr(lines[-1], key) for key in named})
            line = replace(line, segment=line.segment or lines[-1].segment)
        if line.low or line.high:
            line = replace(line, bin=f"{line.low or '-inf'} to {line.high or 'inf'}")
        lines.append(line)
    return lines


_CORRECT_IT = say("Correct it.")


@contextmanager
def blamed_on(source: str, line: TableLine | None, remedy: str = _CORRECT_IT) -> Iterator[None]:
    """Turns a ValueError into a refusal that names the row."""
    try:
        yield
    except ValueError as error:
        reason = str(error)
        if isinstance(error, ValidationError):
            first = error.errors()[0]
            reason = str(first.get("ctx", {}).get("error", first["msg"]))
        row = line.row if line else None
        problem = Problem(reason + ".", remedy, row)
        raise InputError(source, [problem]) from None
