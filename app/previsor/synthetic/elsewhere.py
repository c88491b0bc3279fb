"""What people owe other lenders, and how those lenders rate them.

A person's worst situation is a Markov chain with the real registry's monthly moves, in which
latent risk sets the chance of first falling behind. One lender sees that situation; each of the
others has a role, which changes yearly: it sees the same, or one level better, or goes on being
paid, or is owed nothing.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from statistics import NormalDist

import numpy as np

from previsor.synthetic.bank import Floats, Ints, Levels, price_level, serial
from previsor.synthetic.lenders import LAG, MAX_LAG, draw_lenders
from previsor.synthetic.people import Block, People, Stream

# Percent, from and to: absent, then situations 1 to 5. The first row is our own choice.
MONTHLY_MOVES = (
    (80.0, 20.0, 0.0, 0.0, 0.0, 0.0),
    (2.9, 94.4, 2.6, 0.04, 0.02, 0.05),
    (2.0, 17.3, 46.1, 34.2, 0.3, 0.1),
    (1.6, 3.7, 2.2, 63.2, 29.1, 0.3),
    (1.3, 1.5, 0.4, 0.6, 79.5, 16.7),
    (2.4, 0.9, 0.1, 0.1, 0.4, 96.1),
)
STATES = len(MONTHLY_MOVES)
RISK_GRADES = 32
RISK_EFFECT = 0.7  # on the log of the chance of leaving situation 1
# The risky spend less time in situation 1, so this restores the average rate of leaving it.
NATIONAL_HAZARD = 0.95
MARKET_HAZARD = 0.8  # salaried people do better

# Shares of people with 1, 2, 3... other lenders.
NATIONAL_LENDERS = (0.49, 0.27, 0.13, 0.065, 0.027, 0.011, 0.007)
MARKET_LENDERS = (0.10, 0.22, 0.27, 0.20, 0.11, 0.06, 0.04)

# The level that a lender sees, by its role and the person's worst situation; and percent by role.
SEEN = np.array([[0, 1, 2, 3, 4, 5], [0, 1, 1, 2, 3, 4], [0, 1, 1, 1, 1, 1], [0, 0, 0, 0, 0, 0]])
NATIONAL_ROLES = (15, 17, 68, 0)
MARKET_ROLES = (28, 17, 22, 33)

# A person's debt with one lender, in thousands of pesos, at these normal scores.
DEBT_SCORES = (-2.6, -1.28, 0.0, 1.28, 2.33, 3.1)
DEBT_THOUSANDS = (34, 66, 650, 4_600, 28_000, 70_000)
COMPANY_THOUSANDS, COMPANY_SPREAD = 40_000, 1.7
MARKET_DEBT_FACTOR = 2.0
CYCLE_MONTHS = 12  # a debt is paid down and drawn again
CYCLES = 5  # after which the roles repeat


@dataclass(frozen=True)
class Debts:
    """One entry for each person and other lender, fixed for the whole timeline."""

    person: Ints
    lender: Ints
    roles: Levels  # a row for each cycle
    thousands: Floats
    phase: Ints
    quirk: Floats  # uniform; picks the rows that are covered, written off and so on


def situations(block: Block, people: People) -> Iterator[Levels]:
    """Each month of the timeline: everyone's worst situation, 0 when absent, now and just before.

    Row `n` of each array is `n` months ago, for the lenders that report late.
    """
    random = block.random(Stream.SITUATIONS)
    moves, settled = _chain(MARKET_HAZARD if block.debtors else NATIONAL_HAZARD)
    grade = np.searchsorted(_scores(np.arange(1, RISK_GRADES) / RISK_GRADES), people.risk)
    stays = np.diagonal(moves, axis1=1, axis2=2).ravel()
    onward = (moves * (1 - np.eye(STATES))).reshape(-1, STATES)
    recent = [_choose(random, settled, grade)] * (MAX_LAG + 1)
    place = grade * STATES
    for _ in block.bank.timeline:
        now = recent[0].copy()
        moving = np.flatnonzero(random.random(block.size) >= stays[place + now])
        now[moving] = _choose(random, onward, place[moving] + now[moving])
        recent = [now, *recent[:MAX_LAG]]
        yield np.stack(recent)


def debts_of(block: Block, people: People) -> Debts:
    random = block.random(Stream.DEBTS)
    shares, roles = NATIONAL_LENDERS, NATIONAL_ROLES
    if block.debtors:
        shares, roles = MARKET_LENDERS, MARKET_ROLES
    # In our market, the riskier have more lenders.
    link = 0.5 if block.debtors else 0.0
    appetite = link * people.risk + np.sqrt(1 - link**2) * random.standard_normal(block.size)
    counts = 1 + np.searchsorted(_scores(np.cumsum(shares)[:-1]), appetite)
    person = np.repeat(np.arange(block.size), counts)
    place = np.arange(len(person)) - (np.cumsum(counts) - counts)[person]
    tickets = np.repeat(np.arange(len(roles), dtype=np.int8), roles)
    return Debts(
        person=person,
        lender=_distinct_lenders(random, place),
        roles=tickets[random.integers(100, size=(CYCLES, len(person)))] * (place > 0),
        thousands=_thousands(random, block, people, person),
        phase=random.integers(CYCLE_MONTHS, size=len(person)),
        quirk=random.random(len(person)),
    )


def reported(debts: Debts, recent: Levels, month: int, *, late: bool) -> tuple[Ints, Floats]:
    """Each debt's level (0 when there is none) and pesos. `late` lets the slow lenders lag."""
    lag = LAG[debts.lender] if late else 0
    when = serial(month) - np.arange(MAX_LAG + 1)
    cycle, age = np.divmod(when[lag] + debts.phase, CYCLE_MONTHS)
    drawn = 1.25 - 0.5 * age / CYCLE_MONTHS
    pesos = 1000 * debts.thousands * drawn * price_level(when)[lag]
    role = debts.roles[cycle % CYCLES, np.arange(len(cycle))]
    return SEEN[role, recent[lag, debts.person]], pesos


@cache
def _chain(hazard: float) -> tuple[Floats, Floats]:
    """For each grade of risk, the monthly moves and the distribution that they settle in."""
    risk = _scores((np.arange(RISK_GRADES) + 0.5) / RISK_GRADES)
    moves = np.tile(np.array(MONTHLY_MOVES), (RISK_GRADES, 1, 1))
    moves[:, 1, 2:] *= hazard * np.exp(RISK_EFFECT * risk)[:, None]
    moves[:, 1, 1] += 100 - moves[:, 1].sum(axis=1)
    moves /= moves.sum(axis=2, keepdims=True)
    return moves, np.linalg.matrix_power(moves, 1024)[:, 0]


def _choose(random: np.random.Generator, weights: Floats, rows: Ints) -> Levels:
    """Draw a column of `weights` for each of `rows`."""
    limits = weights.cumsum(axis=1) / weights.sum(axis=1, keepdims=True)
    luck, chosen = random.random(len(rows)), np.zeros(len(rows), np.int8)
    for limit in limits.T[:-1]:
        chosen += luck >= limit[rows]
    return chosen


def _scores(shares: Floats) -> Floats:
    return np.array([NormalDist().inv_cdf(share) for share in shares])


def _distinct_lenders(random: np.random.Generator, place: Ints) -> Ints:
    """`place` counts each person's debts from 0; no two of them get the same lender."""
    lender = draw_lenders(random, len(place))
    for nth in range(1, int(place.max()) + 1):
        rows = np.flatnonzero(place == nth)
        while len(rows):
            earlier = lender[rows[:, None] - np.arange(1, nth + 1)]
            rows = rows[(earlier == lender[rows, None]).any(axis=1)]
            lender[rows] = draw_lenders(random, len(rows))
    return lender


def _thousands(random: np.random.Generator, block: Block, people: People, person: Ints) -> Floats:
    means = random.standard_normal(block.size)[person]
    score = 0.6 * means + 0.8 * random.standard_normal(len(person))
    personal = np.exp(np.interp(score, DEBT_SCORES, np.log(DEBT_THOUSANDS)))
    if block.debtors:
        personal *= MARKET_DEBT_FACTOR
    spread = COMPANY_SPREAD / 2 if block.debtors else COMPANY_SPREAD
    corporate = COMPANY_THOUSANDS * np.exp(spread * np.clip(score, -3, 3))
    return np.where(people.company[person], corporate, personal)
