"""Reads a bank's journal as an accountant would, and feeds it write-offs."""

import csv
from collections import Counter
from decimal import Decimal

from tests.support.bank import write_csv

JANUARY, FEBRUARY, MARCH = "2026-01-31", "2026-02-28", "2026-03-31"
LOST = 400  # days past due, at which an unsecured loan is provisioned in full


def rows_of(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def journal(bank):
    path = bank.scratch(".csv")
    bank("export", "journal", "--output", path)
    return rows_of(path)


def credits(rows, month=None):
    """What each account was credited, less what it was debited: in one month, or in all."""
    sums = Counter()
    for row in rows:
        if month is None or row["date"] == month:
            sums[row["account"]] += Decimal(row["credit"]) - Decimal(row["debit"])
    return {account: amount for account, amount in sums.items() if amount}


def write_offs(bank, *events, status=0):
    rows = [
        dict(zip(("loan_id", "date", "written_off", "recovered"), e, strict=True)) for e in events
    ]
    path = write_csv(bank.scratch(".csv"), rows)
    return bank("import", "write-offs", path, "--json", status=status)


def close(bank, day, loans=None):
    if loans:
        bank.month(day, loans)
    return bank("close", "--month", day[:7], "--json").json


def reopen(bank, day, reason="Faltaba un archivo"):
    bank("reopen", "--month", day[:7], "--reason", reason)


def codes(result):
    return [notice["code"] for notice in result["notices"]]


def configure(bank, text):
    path = bank.home / "previsor.toml"
    path.write_text(
        path.read_text("utf-8").replace("[accounts]\n", f"[accounts]\n{text}\n"), "utf-8"
    )
