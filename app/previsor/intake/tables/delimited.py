"""CSV and its kin: finds the separator and the header, then reads block by block."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv

from previsor.intake.tables import limits
from previsor.intake.tables.cells import Batch, Cells, Source
from previsor.intake.tables.decoding import encoding_of, text_blocks
from previsor.intake.tables.headers import ROWS_SEARCHED, find_header, known_count
from previsor.intake.tables.problems import refusal, too_many_columns
from previsor.language import say

BLOCK_BYTES = 8 << 20

_SEPARATORS = {"\t": say("tabs"), ";": say("semicolons"), "|": say("bars"), ",": say("commas")}
_SEP_LINE = re.compile(r'"?sep=([\t -~])"?[,;\t ]*[\r\n]*', re.IGNORECASE)
_END = "\uffff"  # put after a block's lines, to see whether a quote is still open there


@dataclass(frozen=True)
class _Shape:
    separator: str
    headers: list[str]
    header_lines: int  # up to and including the header
    titles: list[list[str]]
    width: int  # of the rows, which may end in a separator that the header lacks, or the reverse
    merit: tuple[int, ...]


def open_delimited(path: Path, start: bytes, given: str | None, known: Collection[str]) -> Source:
    encoding = encoding_of(start, given)
    head = next(text_blocks(path, encoding, 4 * limits.LINE_BYTES), (b"", 0))[0]
    lines = list(islice(io.StringIO(head.decode(), newline=""), ROWS_SEARCHED))
    separators = list(_SEPARATORS)
    if lines and (declared := _SEP_LINE.fullmatch(lines[0])) and declared[1] != '"':
        separators, lines[0] = [declared[1]], "\n"
    shapes = [shape for each in separators if (shape := _shape(lines, each, known))]
    if not shapes:
        raise refusal(
            path, say("it is empty."), say("Export it again, with a header and its rows.")
        )
    shape = max(shapes, key=lambda each: each.merit)
    if shape.width > limits.COLUMNS:
        raise too_many_columns(path)
    return Source(
        say(
            "text separated by {separator}",
            separator=_SEPARATORS.get(shape.separator, repr(shape.separator)),
        ),
        shape.headers,
        shape.header_lines,
        shape.titles,
        path.stat().st_size,
        lambda: _batches(path, encoding, shape),
    )


def _records(lines: list[str], separator: str) -> Iterator[tuple[list[str], int]]:
    """Each record, with the number of lines read when it ends."""
    csv.field_size_limit(max(csv.field_size_limit(), 2**30))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")
    return ((record, reader.line_num) for record in reader)


def _shape(lines: list[str], separator: str, known: Collection[str]) -> _Shape | None:
    records = list(_records(lines, separator))
    index = find_header([record[: limits.COLUMNS] for record, _ in records], known)
    if index is None:
        return None
    header, header_lines = records[index]
    body = [record for record, _ in records[index + 1 :] if "".join(record).strip()]
    named = max(position for position, cell in enumerate(header) if cell.strip()) + 1
    width, agreeing = Counter(map(len, body)).most_common(1)[0] if body else (len(header), 0)
    if width < named or any("".join(record[len(header) :]).strip() for record in body):
        width = len(header)
        agreeing = sum(len(record) == width for record in body)
    regular = named > 1 and 2 * agreeing >= len(body)
    # With the wrong separator, a title can pass for the header; the line under it then differs.
    continues = named > 1 and all(len(record) == width for record in body[:1])
    hits = known_count(header[: limits.COLUMNS], known)
    merit = (hits, regular, continues, named > 1, -header_lines, named)
    titles = [record for record, _ in records[:index]]
    return _Shape(separator, _fitted(header, width), header_lines, titles, width, merit)


def _fitted(record: list[str], width: int) -> list[str]:
    return [*record, *[""] * width][:width]


def _batches(path: Path, encoding: str | None, shape: _Shape) -> Iterator[Batch]:
    row, to_skip, unfinished = shape.header_lines + 1, shape.header_lines, b""
    for block, size in text_blocks(path, encoding, BLOCK_BYTES):
        while to_skip and block:
            line_end = re.search(rb"\r\n|\r|\n|$", block)
            block, to_skip = block[line_end.end() if line_end else 0 :], to_skip - 1
        block, unfinished = unfinished + block, b""
        if not block:
            continue
        if columns := _regular_columns(block, shape):
            count = len(columns[0])
            yield Batch(np.arange(row, row + count), columns, size)
        else:
            batch, count, unfinished = _line_by_line(block, shape, row, size)
            yield batch
        row += count
        if len(unfinished) > limits.LINE_BYTES:
            break
    if unfinished:
        raise refusal(
            path, say("a quote opens and never closes."), say("Close it or remove it."), row
        )


def _regular_columns(block: bytes, shape: _Shape) -> list[Cells] | None:
    """The quick way, for a block in which every line is one row of the right width."""
    quoted = b'"' in block
    if quoted and f'{shape.separator} "'.encode() in block:
        return None
    if not block.endswith(b"\n"):
        block += b"\n"
    names = [str(index) for index in range(shape.width)]
    try:
        table = pyarrow.csv.read_csv(
            pa.py_buffer(block),
            pyarrow.csv.ReadOptions(
                use_threads=False, block_size=len(block) + 1, column_names=names
            ),
            pyarrow.csv.ParseOptions(delimiter=shape.separator, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(
                check_utf8=False, column_types=dict.fromkeys(names, pa.string())
            ),
        )
    except pa.ArrowInvalid:
        return None
    if quoted:
        left_open = table.num_rows and "\n" in table.columns[-1][-1].as_py()
        if left_open or table.num_rows != block.count(b"\n"):
            return None
    return [
        Cells(column.chunk(0) if column.num_chunks == 1 else column.combine_chunks())
        for column in table.columns
    ]


def _line_by_line(block: bytes, shape: _Shape, row: int, size: int) -> tuple[Batch, int, bytes]:
    """The batch, the number of lines that it took, and those left inside an open quote."""
    lines = list(io.StringIO(block.decode(), newline=""))
    records, rows, misfits, taken = [], [], {}, 0
    for record, end in _records([*lines, _END], shape.separator):
        if end > len(lines):
            break
        if len(record) != shape.width or end - taken > 1:
            if fault := _fault(record, shape):
                misfits[row + taken] = fault
            record = _fitted(record, shape.width)
        records.append(record)
        rows.append(row + taken)
        taken = end
    columns = list(zip(*records, strict=True)) or [()] * shape.width
    cells = [Cells(pa.array(column, pa.string())) for column in columns]
    batch = Batch(np.array(rows, np.int64), cells, size, misfits)
    return batch, taken, "".join(lines[taken:]).encode()


def _fault(record: list[str], shape: _Shape) -> str | None:
    if not "".join(record).strip():
        return None
    if len(record) != shape.width:
        return say(
            "it has {count} cells where the table has {width}.",
            count=len(record),
            width=shape.width,
        )
    spanning = (cell for cell in record if "\n" in cell or "\r" in cell)
    if any(cell.count(shape.separator) >= shape.width - 1 for cell in spanning):
        return say("a stray quote joins it to the rows below.")
    return None
