"""Turns whole columns into the XML of a worksheet's cells.

Text is always an inline string, which a spreadsheet never takes for a formula or a number.
"""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any
from xml.sax.saxutils import escape

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

# In the order of their numbers in the workbook's styles, from 1.
STYLES: dict[str, dict[str, object]] = {
    "header": {"bold": True, "font_color": "white", "bg_color": "#14304f", "text_wrap": True},
    "money": {"num_format": "#,##0.00"},
    "long_number": {"align": "right"},
    "day": {"num_format": "dd/mm/yyyy"},
}
_STYLE = {name: f' s="{number}"' for number, name in enumerate(STYLES, 1)}
_EMPTY = "<c/>"
# Excel keeps fifteen digits, so longer numbers are written as text.
_DIGITS = 15
_DAY_OF_1970 = 25_569
_FIRST_DAY = 61  # 1 March 1900: before it, spreadsheets disagree on a day's number
_MICROSECONDS_A_DAY = 86_400 * 10**6
_NEEDS_CARE = r"[&<>\x00-\x1f\x{fffe}\x{ffff}]|_x|^ | $"
# What XML cannot hold, and text that would be read as the escape of such a character.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")


def header_xml(names: Sequence[str]) -> bytes:
    cells = _text(pa.array(names, pa.string()), _STYLE["header"])
    return f"<row>{''.join(cells.to_pylist())}</row>".encode()


def rows_xml(frame: pd.DataFrame) -> pa.Buffer:
    """Neither rows nor cells are numbered: each follows the one before."""
    if frame.empty:
        return pa.py_buffer(b"")
    columns = [_cells(_array(values)) for _name, values in frame.items()]
    rows = pc.binary_join_element_wise("<row>", *columns, "</row>", "")
    _validity, offsets, text = rows.buffers()
    return text[: np.frombuffer(offsets, np.int32)[len(rows)]]


def _array(values: "pd.Series[Any]") -> pa.Array | list[Any]:
    """With one type, or as a list where the values have several."""
    if values.dtype == object:
        given = values.where(values.notna(), None).tolist()
        if len({type(each) for each in given if each is not None}) > 1:
            return given
    try:
        array = pa.array(values, from_pandas=True)
    except (pa.ArrowException, OverflowError):
        return pa.array([None if pd.isna(each) is True else str(each) for each in values])
    return array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array


def _cells(values: pa.Array | list[Any]) -> pa.Array:
    if isinstance(values, list):
        return pa.concat_arrays([_cells(_single(each)) for each in values])
    kind = values.type
    if values.null_count == len(values):
        return pa.repeat(_EMPTY, len(values))
    if pa.types.is_dictionary(kind):
        written = _cells(values.dictionary).take(values.indices)
    elif pa.types.is_boolean(kind):
        written = _number(values.cast(pa.int8()), ' t="b"')
    elif pa.types.is_integer(kind):
        written = _exact(values, 0, "")
    elif pa.types.is_decimal(kind):
        written = _exact(values, 2, _STYLE["money"])
    elif pa.types.is_floating(kind):
        written = _or_text(_number(values, ""), values, pc.is_inf(values))
    elif pa.types.is_date(kind) or (pa.types.is_timestamp(kind) and kind.tz is None):
        written = _days(values)
    elif pa.types.is_string(kind) or pa.types.is_large_string(kind):
        written = _text(values.cast(pa.string()), "")
    else:
        written = _text(
            pa.array(["" if each is None else str(each) for each in values.to_pylist()]), ""
        )
    return written.fill_null(_EMPTY)


def _single(value: object) -> pa.Array:
    plain = value.item() if isinstance(value, np.generic) else value
    is_known = isinstance(plain, bool | float | Decimal | date | None)
    fits = isinstance(plain, int) and abs(plain) < 10**_DIGITS
    return pa.array([plain if is_known or fits else str(plain)], from_pandas=True)


def _number(values: pa.Array, attributes: str) -> pa.Array:
    digits = values.cast(pa.string())
    return pc.binary_join_element_wise(f"<c{attributes}><v>", digits, "</v></c>", "")


def _exact(values: pa.Array, decimals: int, style: str) -> pa.Array:
    written, limit = _number(values, style), 10 ** (_DIGITS - decimals)
    if all(abs(each) < limit for each in pc.min_max(values).as_py().values()):
        return written
    too_long = [each is not None and abs(each) >= limit for each in values.to_pylist()]
    return _or_text(written, values, pa.array(too_long))


def _days(values: pa.Array) -> pa.Array:
    moments = values.cast(pa.timestamp("us"), safe=False).cast(pa.int64())
    days = pc.divide(moments.cast(pa.float64(), safe=False), _MICROSECONDS_A_DAY)
    serial = pc.add(days, _DAY_OF_1970)
    too_early = pc.less(serial, _FIRST_DAY)
    return _or_text(_number(serial, _STYLE["day"]), values.cast(pa.date32()), too_early)


def _or_text(written: pa.Array, values: pa.Array, as_text: pa.Array) -> pa.Array:
    if not pc.any(as_text).as_py():
        return written
    return pc.if_else(as_text, _text(values.cast(pa.string()), _STYLE["long_number"]), written)


def _text(values: pa.Array, style: str) -> pa.Array:
    start, end = f'<c{style} t="inlineStr"><is><t', "</t></is></c>"
    written = pc.binary_join_element_wise(f"{start}>", values, end, "")
    awkward = pc.match_substring_regex(values, _NEEDS_CARE).fill_null(False)
    if pc.any(awkward).as_py():
        texts = values.filter(awkward).to_pylist()
        escaped = [f'{start} xml:space="preserve">{_escaped(each)}{end}' for each in texts]
        written = pc.replace_with_mask(written, awkward, pa.array(escaped))
    return pc.if_else(pc.equal(values, ""), _EMPTY, written)


def _escaped(text: str) -> str:
    return escape(_UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))
