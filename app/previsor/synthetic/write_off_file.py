"""Writes the bank's write-offs and recoveries as CSV."""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import numpy as np

from previsor.domain.months import add_months, month_text
from previsor.files import written_whole
from previsor.synthetic.bank import PESOS_PER_DOLLAR, Bank, price_level, serial
from previsor.synthetic.book_file import loan_ids
from previsor.synthetic.ledger import Ledger, indexation, interest, ledgers, principal
from previsor.synthetic.people import Block, Stream, market_blocks, people_of
from previsor.synthetic.products import of_products

REALISED_OF_B = 0.7  # of what preferred B collateral covers; preferred A is realised in full
RECOVERY_CHANCE, MOST_RECOVERED = 0.45, 0.6
LATEST_RECOVERY = 12  # months after the write-off

Event = tuple[int, str, float, float]  # month, loan, written off, recovered


def write_write_offs(bank: Bank, folder: Path) -> Path:
    """Those of every month from the one after the first book to the last, by date."""
    events = sorted(
        event
        for block in market_blocks(bank)
        for before, ledger in pairwise(ledgers(block, people_of(block)))
        if before.month >= bank.book_months[0]
        for event in _events(block, before, ledger)
    )
    lines = [
        f"{loan_id},{month_text(month)}-25,{lost:.2f},{back:.2f}\n"
        for month, loan_id, lost, back in events
        if month <= bank.last_month
    ]
    path = folder / "synthetic_write_offs.csv"
    with written_whole(path) as partial:
        partial.write_text("".join(["loan_id,date,written_off,recovered\n", *lines]), "utf-8")
    return path


def _events(block: Block, before: Ledger, ledger: Ledger) -> Iterator[Event]:
    """What the collateral does not pay of the last balance is written off."""
    then, random = serial(before.month), block.random(Stream.WRITE_OFFS, ledger.month)
    loans = before.loans[ledger.written_off_in[before.loans["person"]] == serial(ledger.month)]
    product, owed = loans["product"], principal(loans, then)
    owed += interest(loans, owed, before.conduct.missed)
    share = (of_products("cover_a") + REALISED_OF_B * of_products("cover_b"))[product]
    in_dollars = (of_products("currency") == "USD")[product]
    lost = (owed - loans["granted"] * indexation(loans, then) * share).clip(0)
    lost *= np.where(in_dollars, PESOS_PER_DOLLAR * price_level(then), 1)
    back = lost * random.uniform(0.05, MOST_RECOVERED, len(loans))
    recovers = random.random(len(loans)) < RECOVERY_CHANCE
    wait = random.integers(1, LATEST_RECOVERY, len(loans), endpoint=True)
    for at, loan_id in enumerate(loan_ids(block, loans).to_pylist()):
        if lost[at] >= 1:
            yield ledger.month, loan_id, lost[at], 0
            if recovers[at]:
                yield add_months(ledger.month, int(wait[at])), loan_id, 0, back[at]
