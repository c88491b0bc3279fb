"""An empty loan book as a workbook, with a line of help for each column."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import xlsxwriter

from previsor.reporting.wording import Wording
from previsor.reporting.workbook import SHEET_ROWS

# As text, ids keep their leading zeros and all their digits.
_FORMATS = {"money": "#,##0.00", "date": "dd/mm/yyyy", "days": "0", "count": "0"}
_FORMATS |= {"share": "0.00%", "rate": "0.00%"}
_LIST_LETTERS = 255  # the most that Excel takes in a drop-down list


@dataclass(frozen=True)
class TemplateColumn:
    name: str
    kind: str
    required: bool
    codes: Sequence[str]


def write_template(path: Path, columns: Sequence[TemplateColumn], language: str) -> None:
    words, content = Wording(language, "template"), io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        loans, guide = (book.add_worksheet(words(f"sheet.{each}")) for each in ("loans", "help"))
        plain = {"bold": True, "text_wrap": True, "valign": "top"}
        needed = book.add_format(plain | {"font_color": "white", "bg_color": "#14304f"})
        optional = book.add_format(plain | {"bg_color": "#dde5ee"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        loans.freeze_panes(1, 0)
        guide.set_column(0, 2, 34, wrapped)
        guide.set_column(3, 3, 100, wrapped)
        guide.write_row(
            0, 0, [words(f"guide.{e}") for e in ("header", "name", "required", "help")], needed
        )
        for place, column in enumerate(columns):
            header = words(f"header.{column.name}")
            advice = words(f"help.{column.name}")
            shown = book.add_format({"num_format": _FORMATS.get(column.kind, "@")})
            loans.set_column(place, place, max(len(header) + 3, 16), shown)
            loans.write_string(0, place, header, needed if column.required else optional)
            _offer(loans, place, advice, [_spelt(words, each) for each in column.codes])
            is_required = words("guide.yes" if column.required else "guide.no")
            guide.write_row(place + 1, 0, [header, column.name, is_required, advice])
    path.write_bytes(content.getvalue())


def _spelt(words: Wording, code: str) -> str:
    return words(f"value.{code}") if f"value.{code}" in words else code


def _offer(sheet: Any, place: int, advice: str, values: list[str]) -> None:
    """The help shows on the header, and a coded column's cells list its values."""
    sheet.data_validation(0, place, 0, place, {"validate": "any", "input_message": advice})
    if values and len(",".join(values)) <= _LIST_LETTERS:
        choices = {"validate": "list", "source": values, "show_error": False}
        sheet.data_validation(1, place, SHEET_ROWS - 1, place, choices)
