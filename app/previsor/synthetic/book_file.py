"""Writes the bank's month-end loan books as CSV."""

from collections.abc import Iterable
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

import pyarrow as pa
import pyarrow.csv

from previsor import progress
from previsor.domain.months import last_day
from previsor.files import written_whole
from previsor.synthetic.bank import Bank
from previsor.synthetic.book_columns import book_columns
from previsor.synthetic.ledger import ledgers
from previsor.synthetic.people import market_blocks, people_of

_ROWS_ONLY = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none")


def write_books(bank: Bank, folder: Path, months: Iterable[int] | None = None) -> dict[int, Path]:
    """Write the books of these months, by default all of the bank's, and return their paths."""
    chosen = bank.checked(bank.book_months if months is None else months)
    paths = {month: folder / f"synthetic_book_{last_day(month)}.csv" for month in chosen}
    blocks = market_blocks(bank)
    with ExitStack() as stack:
        advance = stack.enter_context(progress.step("Writing synthetic books", len(blocks)))
        files = {
            month: stack.enter_context(stack.enter_context(written_whole(path)).open("wb"))
            for month, path in paths.items()
        }
        for block in blocks:
            months_needed = bank.timeline.index(chosen[-1]) + 1
            for ledger in islice(ledgers(block, people_of(block)), months_needed):
                if file := files.get(ledger.month):
                    columns = book_columns(block, ledger)
                    if block.first == 0:
                        file.write(f"{','.join(columns)}\n".encode())
                    pyarrow.csv.write_csv(pa.table(columns), file, _ROWS_ONLY)
            advance(1)
    return paths
