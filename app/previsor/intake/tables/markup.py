"""What systems export under the name .xls without being it: an HTML table, or Excel's 2003 XML."""

import re
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

from previsor.errors import InputError
from previsor.intake.tables import limits
from previsor.intake.tables.cells import UNCALCULATED, Grid
from previsor.intake.tables.decoding import encoding_of
from previsor.intake.tables.problems import merged_down, refusal, too_many_columns, unopenable
from previsor.language import say

_START = re.compile(
    r"\ufeff?\s*<(?:!doctype|!--|\?xml|html|head|body|table|meta|style|div|workbook)", re.I
)
_TABLE = re.compile(r"<(?:\w+:)?table[\s>]", re.I)
_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_LINE_ENDS = ("p", "div", "br", "caption", "h1", "h2", "h3", "h4", "table")


def is_markup(start: bytes) -> bool:
    return bool(_START.match(_loosely(start)))


def has_table(path: Path) -> bool:
    with path.open("rb") as file:
        return bool(_TABLE.search(_loosely(file.read(limits.LINE_BYTES))))


def failed_download(path: Path) -> InputError:
    return refusal(
        path,
        say("it is an HTML or XML page, which is what a failed download leaves."),
        say("Download it again; if Excel opens it, save it from there as xlsx."),
    )


def markup_grids(path: Path, encoding: str | None) -> dict[str, Grid]:
    """Each sheet's cells. A page's tables, and its text between them, make one nameless sheet."""
    if path.stat().st_size > limits.WORKBOOK_TEXT_BYTES:
        message = say("it is over {limit:,} bytes.", limit=limits.WORKBOOK_TEXT_BYTES)
        raise refusal(path, message, say("Save the table as CSV."))
    data = path.read_bytes()
    if re.search(r"<(?:\w+:)?Workbook\s", _loosely(data[:4096])):
        return _spreadsheet(path, data)
    try:
        text = data.decode(encoding_of(data[:4096], encoding) or "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    page = _Page(path)
    page.feed(text)
    page.close()
    if page.open_tables > 0:
        raise refusal(path, say("its table never ends: it was cut short."), say("Export it again."))
    return {"": page.rows}


def _loosely(data: bytes) -> str:
    return data.decode(encoding_of(data[:4096], None) or "utf-8", "ignore")


class _Page(HTMLParser):
    """A cell that spans rows is repeated in each, since it holds for them all."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.rows: Grid = []
        self.open_tables = 0
        self._path = path
        self._text: list[str] = []
        self._spans: tuple[int, int] | None = None  # the open cell's columns and rows
        self._from_above: dict[int, tuple[object, int]] = {}  # by column: value and last row
        self._hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._hidden = tag in ("style", "script", "title", "xml") or (
            self._hidden and ":" in tag  # Excel's own settings
        )
        if tag in ("tr", "td", "th", "table") or (tag in _LINE_ENDS and not self._spans):
            self._flush()
        if tag == "table":
            self.open_tables += 1
        elif tag == "tr" or (tag in ("td", "th") and not self.rows):
            self.rows.append([])
        elif tag == "br":
            self._text.append(" ")
        if tag in ("td", "th"):
            given = {
                name: int(text) for name, text in attrs if text and re.fullmatch("[0-9]{1,6}", text)
            }
            self._spans = given.get("colspan", 1), given.get("rowspan", 1)

    def handle_endtag(self, tag: str) -> None:
        self._hidden &= ":" in tag
        if tag in ("tr", "td", "th", "table") or (tag in _LINE_ENDS and not self._spans):
            self._flush()
        if tag == "tr" and self.rows:
            self._fill_from_above()
        self.open_tables -= tag == "table"

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self._text.append(data)

    def _flush(self) -> None:
        text, self._text = " ".join("".join(self._text).split()), []
        if not self._spans:
            self.rows += [[text]] if text else []
            return
        (columns, rows), self._spans = self._spans, None
        self._fill_from_above()
        row = self.rows[-1]
        if len(row) + columns > limits.COLUMNS:
            raise too_many_columns(self._path)
        for value in [text, *[""] * (columns - 1)]:
            if rows > 1:
                self._from_above[len(row)] = value, len(self.rows) + rows - 1
            row.append(value)

    def _fill_from_above(self) -> None:
        row = self.rows[-1]
        while (above := self._from_above.get(len(row))) and above[1] >= len(self.rows):
            row.append(above[0])


def _spreadsheet(path: Path, data: bytes) -> dict[str, Grid]:
    try:
        sheets = ElementTree.fromstring(data.lstrip()).iter(f"{_SPREADSHEET}Worksheet")
        return {each.get(f"{_SPREADSHEET}Name", ""): _rows(path, each) for each in sheets}
    except (ElementTree.ParseError, ValueError):
        raise unopenable(path) from None


def _rows(path: Path, sheet: ElementTree.Element) -> Grid:
    rows: Grid = []
    for row in sheet.iter(f"{_SPREADSHEET}Row"):
        rows += [[] for _ in range(_number(row, "Index") - 1 - len(rows))]
        values: list[object] = []
        for cell in row.iter(f"{_SPREADSHEET}Cell"):
            if _number(cell, "MergeDown") and any(map(len, rows[1:])):
                raise merged_down(path, len(rows) + 1)
            values += [""] * (_number(cell, "Index") - 1 - len(values))
            values += [_value(cell), *[""] * _number(cell, "MergeAcross")]
            if len(values) > limits.COLUMNS:
                raise too_many_columns(path)
        rows.append(values)
    return rows


def _number(element: ElementTree.Element, name: str) -> int:
    return min(int(element.get(f"{_SPREADSHEET}{name}", 0)), 1 << 20)


def _value(cell: ElementTree.Element) -> object:
    data = cell.find(f"{_SPREADSHEET}Data")
    text, kind = (
        ("", "") if data is None else ("".join(data.itertext()), data.get(f"{_SPREADSHEET}Type"))
    )
    if not text and kind != "String" and cell.get(f"{_SPREADSHEET}Formula"):
        return UNCALCULATED
    return float(text) if text and kind == "Number" else text
