"""Parses an xlsx for what the workbook library hides or cannot survive.

The library gives a formula that failed or was never calculated as an empty cell or a zero. It lays
out a sheet's whole rectangle in memory, and copies a shared text for each cell that has it.
"""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat

from previsor.intake.tables import limits
from previsor.intake.tables.cells import UNCALCULATED, Failed
from previsor.intake.tables.problems import refusal, too_many_cells, too_much_text, unopenable
from previsor.intake.tables.wrapping import ZIP_FAULTS
from previsor.language import say

_PIECE_BYTES = 1 << 16
# Parsing every cell would double an import's time. So the parser is spared those stretches of whole
# rows that have none of these signs and whose cells all start as Excel writes them: they can hold
# nothing but plain values. XML allows no space or escape inside a tag's name, so a formula always
# shows as "<f" or ":f". Each sign comes with a rare byte of it, which is quicker to look for.
_SIGNS = {b"<f": b"f", b":f": b"f", b":c": b":", b'"e"': b"e", b"'e'": b"'", b"'s'": b"'"}
_SIGNS |= {b"&#": b"#", b"<!": b"!", b"-->": b"-", b"]>": b"]", b"\0": b"\0"}
_SIGNS |= {b"<?": b"?", b"?>": b"?"}
_ZERO = re.compile(r"[-+]?0*\.?0*(?:[eE][-+]?[0-9]+)?")
_LONGEST_VALUE = 100
_WIDE = re.compile(rb'<c r="([A-Z]{2,3})[0-9]+"[^>/]*>')
_ONE_LETTER_COLUMNS = 26


def failed_formulas(path: Path) -> dict[str, Failed]:
    """By sheet. Refuses a workbook that would not fit in memory."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                message = say(
                    "it unpacks to over {limit:,} bytes.", limit=limits.WORKBOOK_UNPACKED_BYTES
                )
                raise refusal(path, message, say("Save the table as CSV."))
            workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
            # Programs that write formulas without working them out ask Excel to do it on opening.
            pending = any(
                each.get("fullCalcOnLoad", "").strip() in ("1", "true")
                or each.get("calcCompleted", "").strip() in ("0", "false")
                for each in workbook.iterfind("{*}calcPr")
            )
            longest, failed = _longest_text(archive), {}
            for name, member in _sheets(archive, workbook):
                sheet = _Sheet(path, archive, member, None)
                if longest * sheet.shared_cells > limits.WORKBOOK_TEXT_BYTES:
                    _Sheet(path, archive, member, _text_lengths(archive))
                failed[name] = sheet.faults(pending)
            return failed
    except (*ZIP_FAULTS, ElementTree.ParseError, expat.ExpatError, LookupError):
        raise unopenable(path) from None


def _sheets(archive: zipfile.ZipFile, workbook: ElementTree.Element) -> Iterator[tuple[str, str]]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    for sheet in workbook.iterfind(".//{*}sheet"):
        for key, link in sheet.attrib.items():
            if key.endswith("}id"):
                target = targets[link]
                yield sheet.attrib["name"], target[1:] if target[:1] == "/" else f"xl/{target}"


def _shared_texts(archive: zipfile.ZipFile) -> list[str]:
    return [name for name in archive.namelist() if name.lower() == "xl/sharedstrings.xml"]


def _longest_text(archive: zipfile.ZipFile) -> int:
    """No shared text is longer than this."""
    longest = open_length = 0
    for member in _shared_texts(archive):
        with archive.open(member) as file:
            while data := file.read(_PIECE_BYTES):
                lengths = list(map(len, data.split(b"si>")))
                lengths[0] += open_length
                longest, open_length = max(longest, *lengths), lengths[-1]
    return longest


def _text_lengths(archive: zipfile.ZipFile) -> list[int]:
    lengths = []
    for member in _shared_texts(archive):
        with archive.open(member) as file:
            for _event, element in ElementTree.iterparse(file):
                if element.tag.rpartition("}")[2] == "si":
                    lengths.append(sum(len(text.encode()) for text in element.itertext()))
                    element.clear()
    return lengths


class _Sheet:
    """One pass over a sheet. With the shared texts' `lengths`, it adds up those of its cells."""

    def __init__(
        self, path: Path, archive: zipfile.ZipFile, member: str, lengths: list[int] | None
    ) -> None:
        self.shared_cells = 0
        self._path, self._lengths = path, lengths
        self._failed: Failed = {}
        self._placeholders: list[tuple[int, int]] = []
        self._calculated_columns: set[int] = set()
        self._row = self._column = self._width = self._height = self._text_bytes = 0
        self._kind, self._is_formula, self._in_value = "", False, False
        self._value: str | None = None
        parser, after_row = expat.ParserCreate(), False
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        for piece in _whole_rows(archive, member):
            ends_row = piece.endswith(b"</row>")
            if not (lengths is None and after_row and ends_row and self._passed_over(piece)):
                parser.Parse(piece)
            self._check_size()
            after_row = ends_row
        parser.Parse(b"", True)

    def faults(self, pending: bool) -> Failed:
        """A zero stands for no result, unless the program gave real ones in that column."""
        unworked = (at for at in self._placeholders if at[1] not in self._calculated_columns)
        return self._failed | (dict.fromkeys(unworked, UNCALCULATED) if pending else {})

    def _passed_over(self, piece: bytes) -> bool:
        placed = piece.count(b'<c r="')
        has_sign = any(byte in piece and sign in piece for sign, byte in _SIGNS.items())
        if has_sign or not placed or placed != piece.count(b"<c"):
            return False
        self._row = _place(piece[piece.rfind(b'<c r="') + 6 :].partition(b'"')[0].decode())[0]
        if b"<v" in piece or b"<is" in piece:
            wide = (_place(f"{each.decode()}1")[1] for each in set(_WIDE.findall(piece)))
            self._width = max(self._width, _ONE_LETTER_COLUMNS, *wide)
            self._height = max(self._height, self._row)
        self.shared_cells += piece.count(b'"s"')
        return True

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            place = attributes.get("r")
            self._row, self._column = _place(place) if place else (self._row, self._column + 1)
            self._kind, self._is_formula, self._value = attributes.get("t", ""), False, None
        elif tag in ("v", "is"):
            self._value, self._in_value = "", True
        elif tag == "f":
            self._is_formula = True
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0

    def _text(self, text: str) -> None:
        if self._in_value and self._value is not None and len(self._value) < _LONGEST_VALUE:
            self._value += text.strip()

    def _end(self, tag: str) -> None:
        self._in_value = False
        if tag.rpartition(":")[2] != "c" or (self._value is None and not self._is_formula):
            return
        at, value = (self._row - 1, self._column - 1), self._value
        self._width, self._height = max(self._width, self._column), max(self._height, self._row)
        if self._kind == "e":
            self._failed[at] = value or "#ERROR!"
        elif self._kind == "s" and value:
            self.shared_cells += 1
            self._text_bytes += self._lengths[int(value)] if self._lengths else 0
        elif self._is_formula:
            if value is None or (not value and self._kind != "str"):
                self._failed[at] = UNCALCULATED
            elif _ZERO.fullmatch(value):
                self._placeholders.append(at)
            else:
                self._calculated_columns.add(at[1])

    def _check_size(self) -> None:
        if self._text_bytes > limits.WORKBOOK_TEXT_BYTES:
            raise too_much_text(self._path)
        if self._width * self._height > limits.WORKBOOK_CELLS:
            raise too_many_cells(self._path)


def _whole_rows(archive: zipfile.ZipFile, member: str) -> Iterator[bytes]:
    """Pieces that end with a row, where one ends in them."""
    rest = b""
    with archive.open(member) as file:
        while data := file.read(_PIECE_BYTES):
            rows, end, after = (rest + data).rpartition(b"</row>")
            yield rows + end if end else after
            rest = after if end else b""
    yield rest


def _place(reference: str) -> tuple[int, int]:
    """B3 is row 3, column 2."""
    letters, column = reference.rstrip("0123456789"), 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]), column
