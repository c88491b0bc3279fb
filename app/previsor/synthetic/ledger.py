"""The bank's loans, month by month: granted, paid down, repaid early and written off."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from previsor.domain.months import months_between
from previsor.synthetic import conduct
from previsor.synthetic.bank import (
    PESOS_PER_DOLLAR,
    Floats,
    Ints,
    Levels,
    Mask,
    price_level,
    serial,
)
from previsor.synthetic.conduct import NEVER, Conduct, Profiles
from previsor.synthetic.elsewhere import situations
from previsor.synthetic.people import Block, People, Stream
from previsor.synthetic.products import PRODUCTS, of_products

MONTHLY_GROWTH = 0.003  # in the number of debtors
FURTHER_LOAN_CHANCE = 0.052
EARLY_REPAYMENT_CHANCE = 0.012
WRITE_OFF_AFTER = 19  # missed instalments
WRITE_OFF_CHANCE, WRITE_OFF_CHANCE_IN_COURT = 0.35, 0.06
IN_COURT = 0.2  # those with a `fate` under this end in court
REMEMBERED_MONTHS = 24  # a written-off debt is still reported, and its debtor refused

LOAN = np.dtype(
    [
        ("person", np.int32),
        ("number", np.int32),
        ("product", np.int32),
        ("opened", np.int32),
        ("paid", np.int32),
        ("granted", np.float64),  # in the loan's currency
        ("quirk", np.float64),  # uniform; picks the day, the card's use and so on
    ]
)
Loans = NDArray[Any]


@dataclass(frozen=True)
class Ledger:
    """One block at one month's end. Every array but `loans` has an entry for each person."""

    month: int
    people: People
    profiles: Profiles
    conduct: Conduct
    elsewhere: Levels  # as `situations` gives them
    written_off_in: Ints
    written_off: Floats  # pesos
    loans: Loans


def ledgers(block: Block, people: People) -> Iterator[Ledger]:
    """Each month of the timeline."""
    random = block.random(Stream.LEDGER)
    profiles = conduct.profiles_of(random, people)
    chance = conduct.miss_chance(people, profiles)
    ledger = _opening(random, block, people, profiles, chance)
    for month, elsewhere in zip(block.bank.timeline, situations(block, people), strict=True):
        ledger = _next(random, block, ledger, chance, month, elsewhere)
        yield ledger


def principal(loans: Loans, now: int) -> Floats:
    """In each loan's currency. Instalments are level, so capital falls slowly at first."""
    product = loans["product"]
    growth = 1 + np.maximum(of_products("rate"), 1e-6)
    whole = (growth ** of_products("term"))[product]
    left = (whole - growth[product] ** loans["paid"]) / (whole - 1)
    use = 0.55 + 0.45 * np.sin(loans["paid"] + 100 * loans["quirk"])
    balance = np.where(of_products("revolving")[product], use, left)
    return np.asarray(loans["granted"] * balance * indexation(loans, now))


def indexation(loans: Loans, now: int) -> Floats:
    follows = (of_products("indexed") | of_products("revolving"))[loans["product"]]
    factor = np.ones(len(loans))
    factor[follows] = price_level(now) / price_level(loans["opened"][follows])
    return factor


def interest(loans: Loans, owed: Floats, missed: Ints) -> Floats:
    """Half a month's, and that of the instalments missed until accrual stops."""
    months = 0.5 + np.minimum(missed[loans["person"]], 6)
    return np.asarray(np.maximum(owed, 0) * of_products("rate")[loans["product"]] * months)


def pesos_by_person(loans: Loans, amounts: Floats, now: int, size: int) -> Floats:
    dollars = (of_products("currency") == "USD")[loans["product"]]
    rate = np.where(dollars, PESOS_PER_DOLLAR * price_level(now), 1.0)
    return np.asarray(np.bincount(loans["person"], amounts * rate, size), np.float64)


def has_loans(loans: Loans, size: int) -> Mask:
    return np.bincount(loans["person"], minlength=size) > 0


def _opening(
    random: np.random.Generator, block: Block, people: People, profiles: Profiles, chance: Floats
) -> Ledger:
    """A going concern: loans of all ages, and some debtors long in arrears."""
    month = block.bank.timeline[0]
    debtors = random.permutation(block.size)[: _wanted(block, month)]
    person = np.repeat(debtors, 1 + random.poisson(0.7, len(debtors)))
    loans = _granted(random, people, person, serial(month), first_number=0, seasoned=True)
    behind = has_loans(loans, block.size) & (random.random(block.size) < 3 * chance)
    missed = behind * random.integers(1, WRITE_OFF_AFTER, block.size)
    never, none = np.full(block.size, NEVER), np.zeros(block.size, np.int64)
    past = Conduct(missed, refinanced_in=never, refinanced_from=none)
    return Ledger(
        month=month,
        people=people,
        profiles=profiles,
        conduct=past,
        elsewhere=none.astype(np.int8),
        written_off_in=never,
        written_off=np.zeros(block.size),
        loans=loans,
    )


def _next(
    random: np.random.Generator,
    block: Block,
    before: Ledger,
    chance: Floats,
    month: int,
    elsewhere: Levels,
) -> Ledger:
    now, size, worst = serial(month), block.size, elsewhere[0]
    loans, lost, amounts = _write_off(random, before)
    written_off_in = np.where(lost, now, before.written_off_in)
    chance = chance * np.exp(conduct.EFFECT_OF_SITUATION)[worst]
    paying = conduct.next_conduct(random, before.conduct, chance, has_loans(loans, size), now)
    loans = _collect(random, loans, before.conduct, paying, now)

    sound = (elsewhere.max(axis=0) < 3) & (paying.missed == 0)
    welcome = sound & (now - written_off_in >= REMEMBERED_MONTHS)
    borrowers = _borrowers(random, has_loans(loans, size), welcome, _wanted(block, month))
    first_number = int(before.loans["number"].max()) + 1
    new = _granted(random, before.people, borrowers, now, first_number, seasoned=False)
    return Ledger(
        month=month,
        people=before.people,
        profiles=before.profiles,
        conduct=paying,
        elsewhere=elsewhere,
        written_off_in=written_off_in,
        written_off=np.where(lost, amounts, before.written_off),
        loans=np.concatenate([loans, new]),
    )


def _write_off(random: np.random.Generator, ledger: Ledger) -> tuple[Loans, Mask, Floats]:
    """The loans that stay, the people whose loans go, and the pesos that go with them."""
    fate, now = ledger.profiles.fate, serial(ledger.month)
    chance = np.where(fate < IN_COURT, WRITE_OFF_CHANCE_IN_COURT, WRITE_OFF_CHANCE)
    lost = (ledger.conduct.missed >= WRITE_OFF_AFTER) & (random.random(len(fate)) < chance)
    going = lost[ledger.loans["person"]]
    gone = ledger.loans.compress(going)
    amounts = pesos_by_person(gone, principal(gone, now), now, len(fate))
    return ledger.loans.compress(~going), lost, amounts


def _collect(
    random: np.random.Generator, loans: Loans, before: Conduct, after: Conduct, now: int
) -> Loans:
    """Count the month's instalments, arrears made good included, and drop what is repaid."""
    instalments = np.where(after.refinanced_in == now, 0, 1 + before.missed - after.missed)
    paid = instalments[loans["person"]]
    loans["paid"] += paid
    early = (paid > 0) & (random.random(len(loans)) < EARLY_REPAYMENT_CHANCE)
    return loans.compress(~early & (loans["paid"] < of_products("term")[loans["product"]]))


def _borrowers(random: np.random.Generator, owes: Mask, welcome: Mask, wanted: int) -> Ints:
    """Customers who borrow again, and as many new ones as bring the book to its size."""
    luck = random.random(len(owes))
    again = np.flatnonzero(owes & welcome & (luck < FURTHER_LOAN_CHANCE))
    outside = np.flatnonzero(~owes)
    queue = outside[np.argsort(luck[outside] - welcome[outside])]
    return random.permutation(np.concatenate([again, queue[: wanted - int(owes.sum())]]))


def _wanted(block: Block, month: int) -> int:
    ahead = months_between(month, block.bank.last_month)
    return max(1, round(block.debtors / (1 + MONTHLY_GROWTH) ** ahead))


def _granted(
    random: np.random.Generator,
    people: People,
    person: Ints,
    now: int,
    first_number: int,
    seasoned: bool,
) -> Loans:
    """New loans, or `seasoned` ones as a standing book holds them: more of those that last."""
    count, terms = len(person), of_products("term")
    weights = of_products("weight") * (np.minimum(terms, 80) if seasoned else 1)
    commercial = of_products("portfolio") == "commercial"
    for_people, for_companies = (
        random.choice(len(PRODUCTS), count, p=each / each.sum())
        for each in (weights * ~commercial, weights * commercial)
    )
    product = np.where(people.company[person], for_companies, for_people)
    age = random.integers(np.minimum(terms[product], 80)) if seasoned else np.zeros(count, np.int64)
    size = np.exp(0.5 * np.clip(random.standard_normal(count), -2.5, 2))
    dollars = (of_products("currency") == "USD")[product]
    worth = np.where(dollars, 1 / PESOS_PER_DOLLAR, price_level(now - age))

    loans = np.empty(count, LOAN)
    loans["person"], loans["product"] = person, product
    loans["number"] = first_number + np.arange(count)
    loans["opened"], loans["paid"] = now - age, age
    loans["granted"] = np.round(1e6 * of_products("millions")[product] * size * worth, -2)
    loans["quirk"] = random.random(count)
    return loans
