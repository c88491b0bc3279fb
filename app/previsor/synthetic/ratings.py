"""What every lender, ours included, tells the BCRA about a block of people."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from previsor.synthetic import conduct
from previsor.synthetic.bank import CODE, Ints, Levels, serial
from previsor.synthetic.elsewhere import Debts, debts_of, reported, situations
from previsor.synthetic.ledger import (
    REMEMBERED_MONTHS,
    Ledger,
    has_loans,
    indexation,
    interest,
    ledgers,
    pesos_by_person,
    principal,
)
from previsor.synthetic.lenders import GUARANTEE_CODES
from previsor.synthetic.people import Block, People
from previsor.synthetic.products import of_products

WHOLLY_COVERED = 11  # the situation of a debt wholly covered by preferred A collateral
# The least that a lender reports, in hundreds of pesos, before and from this month.
THRESHOLD_RAISED_IN, OLD_THRESHOLD, THRESHOLD = 202407, 10, 250

# Amounts are hundreds of pesos, the registry's precision. Situation 0 means nothing to report.
RATING = np.dtype(
    [
        ("person", np.int32),
        ("lender", np.int32),
        ("situation", np.int8),
        ("refinanced", np.bool_),
        ("recategorised", np.bool_),
        ("days", np.int32),
        ("loans", np.int64),
        ("guarantees", np.int64),
        ("other", np.int64),
        ("with_a", np.int64),
        ("with_b", np.int64),
    ]
)
Ratings = NDArray[Any]


def ratings(
    block: Block, people: People, months: Sequence[int], *, late: bool
) -> Iterator[tuple[int, Ratings]]:
    """For each of `months`, the same pairs of person and lender in the same order."""
    timeline = block.bank.timeline[: block.bank.timeline.index(months[-1]) + 1]
    debts = debts_of(block, people)
    if not block.debtors:
        for month, recent in zip(timeline, situations(block, people), strict=False):
            if month in months:
                yield month, _reportable(_theirs(debts, recent, month, late), month)
        return
    for ledger in islice(ledgers(block, people), len(timeline)):
        if ledger.month in months:
            theirs = _theirs(debts, ledger.elsewhere, ledger.month, late)
            yield ledger.month, _reportable(np.concatenate([theirs, _ours(ledger)]), ledger.month)


def debt(rows: Ratings) -> Ints:
    return np.asarray(rows["loans"] + rows["guarantees"] + rows["other"])


def _theirs(debts: Debts, recent: Levels, month: int, late: bool) -> Ratings:
    level, pesos = reported(debts, recent, month, late=late)
    amount, quirk = np.rint(pesos / 100).astype(np.int64), debts.quirk
    written_off = (level == 5) & (quirk > 0.7)
    guarantor = (debts.lender >= GUARANTEE_CODES.start) & (debts.lender < GUARANTEE_CODES.stop)
    lent = ~written_off & ~guarantor
    covered = lent & (level == 1) & (quirk < 0.004)

    rows = np.zeros(len(level), RATING)
    rows["person"], rows["lender"] = debts.person, debts.lender
    rows["situation"] = np.where(covered, WHOLLY_COVERED, level)
    rows["loans"] = amount * lent
    rows["guarantees"] = amount * (guarantor & ~written_off)
    rows["other"] = amount * written_off
    rows["with_a"] = amount * covered
    rows["with_b"] = amount * (lent & (quirk > 0.97)) * 3 // 4
    rows["refinanced"] = (level > 1) & (quirk > 0.2) & (quirk < 0.25)
    rows["recategorised"] = (level > 1) & (level < 5) & (quirk < 0.05)
    # Few lenders fill in the days.
    rows["days"] = np.array([0, 0, 60, 135, 270, 500])[level] * (debts.lender % 16 == 10)
    return rows


def _ours(ledger: Ledger) -> Ratings:
    """Our bank reports the level of the arrears alone, with no downgrade for discrepancy."""
    loans, now, size = ledger.loans, serial(ledger.month), len(ledger.people.risk)
    capital = principal(loans, now)
    owed = capital + interest(loans, capital, ledger.conduct.missed)
    pledged = loans["granted"] * indexation(loans, now)
    total, with_a, with_b = (
        np.rint(pesos_by_person(loans, amounts, now, size) / 100).astype(np.int64)
        for amounts in (
            owed,
            np.minimum(owed, pledged * of_products("cover_a")[loans["product"]]),
            np.minimum(owed, pledged * of_products("cover_b")[loans["product"]]),
        )
    )
    owes = has_loans(loans, size)
    remembered = ~owes & (now - ledger.written_off_in < REMEMBERED_MONTHS)
    level = conduct.level_of_days(conduct.days_past_due(ledger.conduct, ledger.profiles))

    rows = np.zeros(size, RATING)
    rows["person"], rows["lender"] = np.arange(size), int(CODE)
    rows["situation"] = np.select([remembered, with_a == total], [5, WHOLLY_COVERED], level)
    rows["loans"], rows["with_a"] = total, with_a
    rows["with_b"] = np.minimum(with_b, total - with_a)
    rows["other"] = np.rint(ledger.written_off / 100) * remembered
    rows["refinanced"] = ledger.conduct.refinanced_in != conduct.NEVER
    return rows


def _reportable(rows: Ratings, month: int) -> Ratings:
    rows["situation"] *= debt(rows) >= (OLD_THRESHOLD if month < THRESHOLD_RAISED_IN else THRESHOLD)
    return rows
