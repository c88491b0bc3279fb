"""The entries that take the ledger from the prior run's provision to this one's."""

from dataclasses import dataclass

from previsor.analytics.figures.position import Position
from previsor.settings.accounts import Accounts


@dataclass(frozen=True)
class Line:
    entry: int
    movement: str  # charge, release or opening
    provision: str  # global or individual
    role: str  # the account's key in the settings
    account: str
    debit: int
    credit: int


def journal(now: Position, prior: Position | None, accounts: Accounts) -> list[Line]:
    """One entry of two lines for each provision that moved, so each balances by itself.

    A first month's provision is no expense of that month: it goes against the opening account.
    """
    lines: list[Line] = []
    for provision in ("global", "individual"):
        name = f"{provision}_provision"
        change = getattr(now, name) - (getattr(prior, name) if prior else 0)
        if change == 0:
            continue
        movement = "opening" if prior is None else "charge" if change > 0 else "release"
        debited, credited = (movement, name) if change > 0 else (name, movement)
        entry, amount = len(lines) // 2 + 1, abs(change)
        lines += [
            Line(entry, movement, provision, debited, getattr(accounts, debited), amount, 0),
            Line(entry, movement, provision, credited, getattr(accounts, credited), 0, amount),
        ]
    return lines
