"""The entries that bring the accounts to each closed month's provision.

Nothing posted is ever changed. For a month, this works out the entries that it ought to have,
given those of earlier months, and posts how they differ from those that it has. So the same steps
serve a first closing, a correction, and the adjustment of the months that follow.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from previsor.domain.months import month_of
from previsor.settings.accounts import Accounts

PROVISIONS = ("global", "individual")

# Each movement's debit and credit, as keys of [accounts], in the order in which they are posted.
_SIDES = {
    "transfer": ("provision", "provision"),  # from the code that it had to the one that it has
    "brought_forward": ("opening", "provision"),  # which the ledger has already
    "opening": ("opening", "provision"),
    "charge": ("charge", "provision"),
    "write_off": ("provision", "write_off"),
    "earlier_write_off": ("provision", "write_off"),
    "release": ("provision", "release"),
    "recovery": ("collections", "recovery"),
    "earlier_recovery": ("collections", "recovery"),
}


@dataclass(frozen=True)
class Closing:
    """What the journal needs to know of one closing. Amounts are by PROVISIONS."""

    id: int  # a later closing has a higher one
    version: int
    as_of: date
    run: str
    reason: str | None  # why the version before was reopened
    reopened: bool
    accounts: Accounts
    balances: Mapping[str, int]
    prior_balances: Mapping[str, int] | None  # of the run before, if there is one
    starts_after: date
    posts_write_offs: bool
    follows_allowance: bool = False  # its balances are the IFRS 9 allowance, not the minimum
    changes_basis: bool = False  # the closed month before it followed the other
    withdrawn: bool = False  # it was reopened, and then its book was withdrawn

    @property
    def month(self) -> int:
        return month_of(self.as_of)

    @property
    def lacks_allowance(self) -> bool:
        """Only a draft can: it then shows the entries of the minimum."""
        return self.accounts.follow == "allowance" and not self.follows_allowance


class DaySums(NamedTuple):
    """A day's write-offs and recoveries, and the closings between which they were stored."""

    day: date
    written_off: int
    recovered: int
    imported_after: int
    withdrawn_after: int | None

    def known_to(self, closing_id: int) -> bool:
        return self.imported_after < closing_id and (
            self.withdrawn_after is None or closing_id <= self.withdrawn_after
        )


class Posting(NamedTuple):
    movement: str
    provision: str | None
    debit_account: str
    credit_account: str

    @property
    def roles(self) -> tuple[str, str]:
        """The keys of [accounts] that are debited and credited."""
        debit, credit = (
            f"{self.provision}_provision" if side == "provision" else side
            for side in _SIDES[self.movement]
        )
        return debit, credit


@dataclass(frozen=True)
class JournalEntry:
    number: int
    closing: Closing  # the one that posted it
    day: date
    posting: Posting
    amount: int  # negative in a reversal
    withdrawn_month: int | None = None  # the month whose withdrawn book caused it

    @property
    def month(self) -> int:
        return month_of(self.day)

    @property
    def kind(self) -> str:
        if self.month != self.closing.month:
            return "adjustment"
        return "correction" if self.closing.version > 1 else "closing"

    @property
    def lines(self) -> list[tuple[str, int, int]]:
        """The account, debit and credit of each of its two lines."""
        sides = self.posting.debit_account, self.posting.credit_account
        debited, credited = sides if self.amount > 0 else sides[::-1]
        return [(debited, abs(self.amount), 0), (credited, 0, abs(self.amount))]


def entries_to_post(
    closing: Closing,
    months: Sequence[Closing],
    posted: Sequence[JournalEntry],
    sums: Sequence[DaySums],
) -> list[JournalEntry]:
    """`months` has the last closing of each month, oldest month first, with `closing` among them.

    A later month that stands reopened is left for its own next closing. One whose book was
    withdrawn ought to have no entries, and the months after it those that they would without it.
    """
    journal, order = list(posted), list(_SIDES)
    standing: list[Closing] = []
    withdrawn: int | None = None
    cause: int | None
    for month in months:
        if month.withdrawn:
            due: Counter[Posting] = Counter()
            cause = withdrawn = month.month
        else:
            standing.append(month)
            is_earlier = month.month < closing.month
            if month.id != closing.id and (month.reopened or (is_earlier and not withdrawn)):
                continue
            due = _due(standing, [entry for entry in journal if entry.month < month.month], sums)
            cause = withdrawn if is_earlier else None
        for entry in journal:
            if entry.month == month.month:
                due[entry.posting] -= entry.amount
        for posting in sorted(due, key=lambda each: (order.index(each.movement), due[each] > 0)):
            if due[posting]:
                number, amount = len(journal) + 1, due[posting]
                journal.append(JournalEntry(number, closing, month.as_of, posting, amount, cause))
    return journal[len(posted) :]


def held(entries: Iterable[JournalEntry]) -> Counter[tuple[str, str]]:
    """The credit balance that entries leave, by provision and account."""
    balances: Counter[tuple[str, str]] = Counter()
    for entry in entries:
        movement, provision, *accounts = entry.posting
        for side, account, sign in zip(_SIDES[movement], accounts, (-1, 1), strict=True):
            if side == "provision":
                balances[str(provision), str(account)] += sign * entry.amount
    return balances


def agrees(closing: Closing, entries: Iterable[JournalEntry]) -> bool:
    """Whether the entries up to a month's end leave its provisions, each in its own account."""
    wanted = {(name, _account(closing, name)): closing.balances[name] for name in PROVISIONS}
    return held(entry for entry in entries if entry.month <= closing.month) == Counter(wanted)


def _due(
    months: Sequence[Closing], earlier: Sequence[JournalEntry], sums: Sequence[DaySums]
) -> Counter[Posting]:
    """The entries that the last of `months` ought to have."""
    month, moved = months[-1], _fixed_movements(months, sums)
    for entry in earlier:
        movement, provision = entry.posting.movement, entry.posting.provision
        if movement in ("write_off", "recovery"):
            movement = f"earlier_{movement}"
        if movement not in ("transfer", "charge", "release"):
            moved[movement, provision] -= entry.amount

    due: Counter[Posting] = Counter()
    lacking = dict(month.balances)
    for (provision, account), balance in held(earlier).items():
        lacking[provision] -= balance
        if account != _account(month, provision):
            due[Posting("transfer", provision, account, _account(month, provision))] = balance
    for name in PROVISIONS:
        lacking[name] -= moved["brought_forward", name] + moved["opening", name]
        lacking[name] += moved["write_off", name] + moved["earlier_write_off", name]
        moved["charge" if lacking[name] > 0 else "release", name] = abs(lacking[name])
    for (movement, provision), amount in moved.items():
        roles = Posting(movement, provision, "", "").roles
        due[Posting(movement, provision, *(getattr(month.accounts, r) for r in roles))] = amount
    return due


def _fixed_movements(
    months: Sequence[Closing], sums: Sequence[DaySums]
) -> Counter[tuple[str, str | None]]:
    """The opening, write-offs and recoveries from the first month to the last. Whatever else the
    provisions moved by is a charge or a release."""
    moved: Counter[tuple[str, str | None]] = Counter()
    first, start = months[0], months[0].starts_after
    for place, month in enumerate(months):
        # Of the closings that cover this period, the last made knew most.
        last_made = max(each.id for each in months[place:])
        prefix = "" if place == len(months) - 1 else "earlier_"
        if month.posts_write_offs:
            written_off, recovered = _known(sums, start, month.as_of, last_made)
            moved[f"{prefix}write_off", "individual"] += written_off
            moved[f"{prefix}recovery", None] += recovered
        start = month.as_of

    in_ledger = first.accounts.opening_balances
    opening = dict(in_ledger or first.prior_balances or first.balances)
    if not in_ledger and not first.prior_balances and first.posts_write_offs:
        # With nothing known of the month before, no part of the provision is this month's expense.
        opening["individual"] += _known(sums, first.starts_after, first.as_of, first.id)[0]
    for name in PROVISIONS:
        moved["brought_forward" if in_ledger else "opening", name] = opening[name]
    return moved


def _known(sums: Sequence[DaySums], after: date, until: date, closing_id: int) -> tuple[int, int]:
    days = [each for each in sums if after < each.day <= until and each.known_to(closing_id)]
    return sum(each.written_off for each in days), sum(each.recovered for each in days)


def _account(closing: Closing, provision: str) -> str:
    return str(getattr(closing.accounts, f"{provision}_provision"))
