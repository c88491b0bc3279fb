"""What is legal but suspicious in a book, against the last book and against the registry."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.errors import Notice
from previsor.language import say
from previsor.settings import Settings
from previsor.store import parquet
from previsor.store.positions import DeliveryFile, read_positions
from previsor.store.records import Record

# The notices for which an unattended import waits for a person.
HOLDING = ("loans_jumped", "exposure_jumped", "scale_mismatch")

_SAMPLE_LOANS = 30_000
_FEWEST_DEBTORS = 5
# Inflation and a month's lag stay far below this; centavos for pesos, or thousands, pass it.
_SCALE_FACTOR = 50
_SMALLEST_REPORTED = 25_000 * 100


def jumps(totals: Mapping[str, int], previous: Record, limit: Decimal) -> Iterator[Notice]:
    for name in ("loans", "exposure"):
        before, now = getattr(previous, name), totals[name]
        if abs(now - before) > limit * before:
            was, is_now = (each if name == "loans" else pesos(each) for each in (before, now))
            what = say("The number of loans") if name == "loans" else say("The exposure in pesos")
            yield Notice(
                f"{name}_jumped",
                say(
                    "{what} jumped from {was:,} in the book of {as_of} to {is_now:,}. Check that"
                    " the file is whole and in the same units.",
                    what=what,
                    was=was,
                    as_of=previous.as_of,
                    is_now=is_now,
                ),
                {"before": f"{was:,}", "now": f"{is_now:,}", "since": str(previous.as_of)},
            )


def own_code_missing(code: str, period: int) -> Notice:
    return Notice(
        "own_code_missing",
        say(
            "The registry of {month} has no row of the bank's own code, {code}, so the debtors'"
            " totals lack its debt. Check the file, and institution.code in the settings.",
            month=month_text(period),
            code=code,
        ),
        {"code": code, "period": month_text(period)},
    )


def against_registry(book: Path, delivery: DeliveryFile, settings: Settings) -> Iterator[Notice]:
    """Compares a stretch of debtors, so that the cost does not grow with the book."""
    owed = _sample(book)
    positions = read_positions(delivery, owed.index.to_numpy())
    period = month_text(delivery.period)
    # Smaller debts are rightly absent, unless the whole book is that small.
    expected = owed[owed >= _SMALLEST_REPORTED]
    expected = expected if len(expected) >= _FEWEST_DEBTORS else owed
    found = int(expected.index.isin(positions["debtor_key"]).sum())
    if len(expected) >= _FEWEST_DEBTORS and found < settings.intake.min_found * len(expected):
        percent = 100 * found // len(expected)
        yield Notice(
            "few_debtors_found",
            say(
                "Few of the book's debtors were found in the registry of {period}: {percent}% of"
                " {count:,} looked up. Check that debtor_id holds the CUIT or CUIL.",
                period=period,
                percent=percent,
                count=len(expected),
            ),
            {"percent": percent, "debtors": len(expected), "period": period},
        )
    own = positions[(positions["lender"] == settings.institution.code) & (positions["amount"] > 0)]
    ratios = owed.loc[own["debtor_key"]].to_numpy() / own["amount"].to_numpy()
    ratio = float(np.median(ratios)) if len(ratios) >= 3 else 1.0
    if (times := max(ratio, 1 / ratio)) >= _SCALE_FACTOR:
        side = "larger" if ratio > 1 else "smaller"
        yield Notice(
            "scale_mismatch",
            say(
                "The book's amounts are about {times:,.0f} times {side} than the bank's own rows"
                " in the registry of {period}. Amounts must be in pesos.",
                times=times,
                side=say("larger") if ratio > 1 else say("smaller"),
                period=period,
            ),
            {"times": round(times), "side": side, "period": period},
        )


def _sample(book: Path) -> "pd.Series[int]":
    """What each of the middle debtors owes, if anything."""
    ranges = parquet.partitions(book, _SAMPLE_LOANS)
    middle = ranges[(len(ranges) - 1) // 2]
    loans = parquet.read(book, middle, ["debtor_key", "principal"]).to_pandas()
    owed: pd.Series[int] = loans.groupby("debtor_key")["principal"].sum()
    return owed[owed > 0]
