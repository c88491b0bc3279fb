"""Who our customers are, and how each of them pays us from month to month."""

from dataclasses import dataclass

import numpy as np

from previsor.synthetic.bank import Bank, Floats, Ints, Mask
from previsor.synthetic.people import People

# Name, share of customers, and effect on the log of the chance of missing an instalment.
EMPLOYERS = (
    ("Educación", 0.28, -0.2),
    ("Salud", 0.16, -0.1),
    ("Seguridad", 0.15, 0.35),
    ("Administración central", 0.14, 0.0),
    ("Municipios", 0.12, 0.6),
    ("Jubilados", 0.10, -0.6),
    ("Poder judicial", 0.05, -0.8),
)
BRANCHES = ("Casa central", "Norte", "Sur", "Este", "Oeste", "Puerto", "Sierra", "Digital")
BRANCH_SHARES = (0.26, 0.14, 0.13, 0.11, 0.10, 0.09, 0.05, 0.12)

# Instalments owed to all lenders over net pay: lognormal.
MEDIAN_DEBT_SERVICE, DEBT_SERVICE_SPREAD = 0.24, 0.3
DRIFT = 1.3

MISS_CHANCE = 0.011
# Trouble elsewhere tells, but weakly: we are paid from the payroll before anyone else is.
EFFECT_OF_SITUATION = np.array([0.0, 0.0, 0.5, 0.7, 0.7, 0.5])
# The chance of catching up, by instalments missed; the last holds from there on.
CURE_CHANCE = np.array([0.0, 0.55, 0.35, 0.2, 0.12, 0.09, 0.07, 0.05, 0.03, 0.02])
REFINANCED_AFTER = 4  # catching up from this many missed instalments takes a refinancing
REFINANCED_MONTHS = 12
NEVER = -(10**6)

# The last day past due of levels 1 to 4, as this bank reports them.
LEVEL_LIMITS = (31, 90, 180, 365)


@dataclass(frozen=True)
class Profiles:
    employer: Ints
    branch: Ints
    debt_service: Floats
    due_day: Ints  # days from an instalment's due date to the month's end
    fate: Floats  # uniform; picks who is sued, goes bankrupt and so on, if they fall behind


@dataclass(frozen=True)
class Conduct:
    missed: Ints  # instalments overdue
    refinanced_in: Ints
    refinanced_from: Ints  # a level


def profiles_of(random: np.random.Generator, people: People) -> Profiles:
    size = len(people.risk)
    burden = 0.35 * people.risk + 0.94 * random.standard_normal(size)
    return Profiles(
        employer=random.choice(len(EMPLOYERS), size, p=[share for _, share, _ in EMPLOYERS]),
        branch=random.choice(len(BRANCHES), size, p=BRANCH_SHARES),
        debt_service=MEDIAN_DEBT_SERVICE * np.exp(DEBT_SERVICE_SPREAD * burden),
        due_day=random.integers(1, 31, size),
        fate=random.random(size),
    )


def drift(bank: Bank, month: int) -> float:
    return DRIFT if bank.drift_from is not None and month >= bank.drift_from else 1.0


def miss_chance(people: People, profiles: Profiles) -> Floats:
    """Each month, for someone up to date with every lender. A drift does not raise it."""
    burden = np.log(profiles.debt_service / MEDIAN_DEBT_SERVICE) / DEBT_SERVICE_SPREAD
    employer = np.array([effect for *_, effect in EMPLOYERS])[profiles.employer]
    personal = np.where(people.company, 0.0, 0.75 * burden + employer)
    return np.asarray(MISS_CHANCE * np.exp(0.4 * people.risk + personal))


def next_conduct(
    random: np.random.Generator, before: Conduct, chance: Floats, owes: Mask, now: int
) -> Conduct:
    """`chance` is that of missing a first instalment; those who owe nothing start afresh."""
    luck = random.random(len(owes))
    cured = luck < CURE_CHANCE[np.minimum(before.missed, len(CURE_CHANCE) - 1)]
    behind = owes & np.where(before.missed > 0, ~cured, luck < chance)
    refinanced = cured & (before.missed >= REFINANCED_AFTER)
    lapsed = ~owes | (~behind & (now - before.refinanced_in >= REFINANCED_MONTHS))
    since = np.where(refinanced & owes, now, np.where(lapsed, NEVER, before.refinanced_in))
    level = before.refinanced_from.copy()
    level[refinanced] = level_of_days(30 * before.missed[refinanced] - 15)
    return Conduct((before.missed + 1) * behind, since, level)


def days_past_due(conduct: Conduct, profiles: Profiles) -> Ints:
    return np.where(conduct.missed > 0, (conduct.missed - 1) * 61 // 2 + profiles.due_day, 0)


def level_of_days(days: Ints) -> Ints:
    return np.asarray(1 + np.searchsorted(LEVEL_LIMITS, days))
