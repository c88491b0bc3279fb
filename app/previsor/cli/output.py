"""Results go to standard output; warnings and progress go to standard error."""

import dataclasses
import json
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from previsor.errors import Notice
from previsor.language import Message, bilingual, coded, console_language, say, translated
from previsor.progress import Advance
from previsor.recognition import day_first

SYNTHETIC = say("SYNTHETIC DATA: no figure here describes a real bank or person.")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def show(
    result: object, lines: Iterable[str], as_json: bool, notices: Iterable[Notice] = ()
) -> None:
    """Print `result` as JSON or else `lines`, and the warnings either way."""
    if as_json:
        print(json.dumps(result, default=_plain, indent=2))
    else:
        print("\n".join(map(shown, lines)))
    sys.stdout.flush()
    for notice in notices:
        complain(say("Warning: {text}", text=worded(notice)))


def complain(text: str) -> None:
    print(shown(text), file=sys.stderr)


def shown(text: str) -> str:
    """In the console's language."""
    return printable(translated(text, console_language()))


def worded(notice: Notice) -> str:
    if console_language() == "en":
        return notice.message
    from previsor.reporting.formats import notice_text

    return notice_text(notice, console_language())


def printable(text: str) -> str:
    """Text from a user's file must not steer the terminal."""
    return _CONTROL.sub("?", text)


def table(header: Sequence[str], rows: Iterable[Sequence[object]], left: int = 1) -> list[str]:
    """Aligned lines; the first `left` columns are flush left and the others flush right."""
    language = console_language()
    cells = [[translated(_cell(value), language) for value in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.ljust(width) if index < left else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    ]


def _cell(value: object) -> str:
    if value is None:
        return "-"
    if str(value) in ("True", "False") and not isinstance(value, str):
        return coded(str(value))
    if isinstance(value, Decimal | int):
        return say("{number:,}", number=value)
    if isinstance(value, str):
        return value if isinstance(value, Message) else bilingual(value, day_first(value))
    return say("{value}", value=value)


def _plain(value: Any) -> object:
    """Pesos stay exact as text, such as "203.00"."""
    if dataclasses.is_dataclass(value):
        return {each.name: getattr(value, each.name) for each in dataclasses.fields(value)}
    if hasattr(value, "model_dump"):
        return value.model_dump(mode="json")
    if hasattr(value, "columns"):
        return value.astype(object).where(value.notna(), None).to_dict("records")
    if hasattr(value, "isoformat"):
        return value.isoformat()
    if hasattr(value, "item"):
        return value.item()
    return str(value)


@contextmanager
def progress_bar(label: str, total: int | None) -> Iterator[Advance]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bars:
        task = bars.add_task(shown(label), total=total)
        yield lambda done: bars.advance(task, done)
