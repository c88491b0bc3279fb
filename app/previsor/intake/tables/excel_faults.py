"""Looks inside a workbook for what the workbook library hides or cannot survive.

The library gives a formula that failed, such as #N/A, as an empty cell, which would pass for
"no collateral". It also lays out a sheet's whole rectangle in memory, however few cells it has.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from previsor.errors import InputError
from previsor.intake.tables import limits
from previsor.intake.tables.problems import refusal
from previsor.intake.tables.wrapping import ZIP_FAULTS
from previsor.language import say

_UNCALCULATED = "#NOT_CALCULATED!"

_PLACE = re.compile(rb'\br="([A-Z]{1,3})([0-9]{1,7})"')
_COLUMN = re.compile(rb' r="([A-Z]{1,3})[0-9]+"[^>/]*>')
_ERROR = re.compile(rb'<(?:\w+:)?c( [^>]*\bt="e"[^>/]*)>.*?<(?:\w+:)?v>([^<]*)<', re.DOTALL)
_NO_RESULT = re.compile(rb"<c( [^>]*)><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>")

Failed = dict[tuple[int, int], str]


def failed_formulas(path: Path, is_zip: bool) -> dict[str, Failed]:
    """By sheet, the error at each (row, column) from zero. Refuses a workbook that is too large."""
    return _in_xlsx(path) if is_zip else _in_xls(path)


def unopenable(path: Path) -> InputError:
    return refusal(
        path,
        say("it is damaged, protected by a password, or not an xlsx or xls workbook."),
        say("Save it again as xlsx or CSV; if it is an archive, unpack it."),
    )


def _in_xls(path: Path) -> dict[str, Failed]:
    import xlrd

    try:
        sheets = xlrd.open_workbook(str(path), logfile=io.StringIO(), ragged_rows=True).sheets()
    except Exception:  # on a damaged file xlrd raises whatever its parser happens to meet
        raise unopenable(path) from None
    return {
        sheet.name: {
            (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#ERROR!")
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        for sheet in sheets
    }


def _in_xlsx(path: Path) -> dict[str, Failed]:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
                raise refusal(
                    path,
                    say(
                        "it unpacks to over {limit:,} bytes.", limit=limits.WORKBOOK_UNPACKED_BYTES
                    ),
                    say("Save the table as CSV."),
                )
            return {name: _scan(path, archive, member) for name, member in _sheets(archive)}
    except (*ZIP_FAULTS, ElementTree.ParseError, KeyError):
        raise unopenable(path) from None


def _sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        for key, link in sheet.attrib.items():
            if key.endswith("}id"):
                target = targets[link]
                yield sheet.attrib["name"], target[1:] if target[:1] == "/" else f"xl/{target}"


def _scan(path: Path, archive: zipfile.ZipFile, member: str) -> Failed:
    failed: Failed = {}
    width = 0
    for xml in _whole_rows(archive, member):
        faults = _ERROR.findall(xml) if b't="e"' in xml else []
        if b"<f" in xml:
            uncalculated = (cell for cell in _NO_RESULT.findall(xml) if b't="str"' not in cell)
            faults += [(cell, _UNCALCULATED.encode()) for cell in uncalculated]
        for attributes, error in faults:
            if place := _PLACE.search(attributes):
                failed[int(place[2]) - 1, _column_number(place[1]) - 1] = error.decode("latin-1")
        width = max([width, *map(_column_number, set(_COLUMN.findall(xml)))])
        last_value = max(xml.rfind(b"<v>"), xml.rfind(b"<is>"), 0)
        last = _PLACE.search(xml, max(xml.rfind(b"<c ", 0, last_value), 0), last_value)
        if last and int(last[2]) * width > limits.WORKBOOK_CELLS:
            raise refusal(
                path,
                say("a sheet spans over {limit:,} cells.", limit=limits.WORKBOOK_CELLS),
                say("Delete any stray cells far from the table, or save it as CSV."),
            )
    return failed


def _whole_rows(archive: zipfile.ZipFile, member: str) -> Iterator[bytes]:
    rest = b""
    with archive.open(member) as file:
        while data := file.read(4 << 20):
            xml, row_end, rest = (rest + data).rpartition(b"row>")
            yield xml + row_end
            rest = rest[-(16 << 20) :]


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number
