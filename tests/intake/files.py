"""Builds small input files, and reads books without a workspace."""

import sqlite3
from contextlib import closing
from datetime import date

import openpyxl
import pyarrow as pa
import pytest
from stdnum.ar import cuit

from previsor.domain.frames import BOOK
from previsor.errors import InputError
from previsor.intake.book.currency import checked_rates
from previsor.intake.book.decisions import Decisions
from previsor.intake.book.loans import Knowledge
from previsor.intake.book.reader import BookReader
from previsor.intake.book.sheets import Request, open_sheets
from previsor.intake.tables.table import ReadOptions
from previsor.rulebook.loading import standard_rulebook
from previsor.store.book_columns import completed
from previsor.store.parquet import to_frame

AS_OF = date(2026, 8, 31)
HEADER = "loan_id,debtor_id,principal,days_past_due"


def tax_id(number):
    body = f"20{number + 90_000_000}"
    return body + cuit.calc_check_digit(body)


ANA, BETO, CORA = (tax_id(number) for number in (1, 2, 3))


def read_through(path, fx=None, **asked):
    """The reader at its end, and the loans."""
    request = Request([path], **asked)
    known = Knowledge(AS_OF, standard_rulebook().on(AS_OF), checked_rates(fx or {}))
    reader = BookReader(request, open_sheets(request), known)
    return reader, to_frame(completed(pa.concat_tables(reader.chunks())), BOOK)


def read_book(path, fx=None, mapping=None, **options):
    """The loans in the file's order, and the notices by code."""
    sheets = [options.pop("sheet")] if "sheet" in options else []
    settings = Decisions(columns={name: [header] for name, header in (mapping or {}).items()})
    request = {"options": ReadOptions(**options), "sheets": sheets, "settings": settings}
    reader, loans = read_through(path, fx, **request)
    doubts = reader.doubts()
    notices = [*(each.notice(False) for each in doubts), *reader.notices(doubts)]
    return loans, {notice.code: notice for notice in notices}


def refused(action, *arguments, **options):
    with pytest.raises(InputError) as caught:
        action(*arguments, **options)
    return caught.value


def places(error):
    return [(problem.row, problem.column) for problem in error.problems]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def thousands(tenths):
    """As the BCRA writes an amount: 606 is "60,6" and 8 is ",8"."""
    return f"{tenths // 10 or ''},{tenths % 10}"


def monthly_line(
    debtor=ANA,
    lender="00007",
    period="202606",
    situation="1",
    loans="60,6",
    guarantees=",0",
    other=",0",
    id_type="11",
    flags="000000",
    days="0",
):
    amounts = [loans, ",0", guarantees, other, ",0", ",0", loans, ",0", ",0", guarantees, "0"]
    head = f"{lender}{period}{id_type}{debtor:<11}000{situation:<2}"
    return head + "".join(f"{amount:<12}" for amount in amounts) + f"{flags}{days:<4}"


def history_line(months, debtor=ANA, lender="7"):
    """`months` maps how many months back to (situation, amount); the rest are blank."""
    blocks = (
        f"{months[back][0]:<2}{months[back][1]:<12}0" if back in months else " " * 15
        for back in range(24)
    )
    return f"{lender:<5}11{debtor}{''.join(blocks)}"


def crlf(*lines):
    return "".join(f"{line}\r\n" for line in lines).encode("latin-1")


def query(home, sql):
    with closing(sqlite3.connect(home / "previsor.db")) as db:
        return db.execute(sql).fetchall()


def stored(home):
    """All that an import can leave behind."""
    tables = ("book", "loan", "delivery", "delivery_total", "lender_name", "archive_file", "event")
    files = sorted(path.name for path in (home / "archive").rglob("*.p*"))
    return files, [query(home, f"SELECT * FROM {table}") for table in tables]
