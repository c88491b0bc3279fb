"""A scenario's changes to what the rules are given, and to the PDs."""

import zlib
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from previsor.domain.arrays import Ints, Mask, is_, ranks, rounded_half_up
from previsor.domain.codes import PESO
from previsor.domain.money import MAX_LOAN, WHOLE
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.regulation.case import Case
from previsor.regulation.provisions import BALANCES
from previsor.settings.scenarios import Scenario

# Level 6 is a legal fact about the debtor, which no worsening of credit brings about.
WORST_CREDIT_LEVEL = 5

# They follow prices, and not the exchange rate.
_INDEX_UNITS = ("UVA", "UVI", "CER")
_CONVERTED = (*BALANCES, "collateral_a", "collateral_b", "undrawn")

Hashes = NDArray[np.uint64]


def shocked(case: Case, scenario: Scenario) -> Case:
    case = _devalued(case, _basis_points(scenario.devaluation)) if scenario.devaluation else case
    return replace(
        case,
        loans=_shocked_loans(case.loans, scenario),
        positions=_shocked_positions(case.positions, case.institution, scenario),
    )


def scaled_pd(pds: NDArray[np.float64], in_default: Mask, factor: Decimal) -> NDArray[np.float64]:
    return np.where(in_default, pds, np.minimum(pds * float(factor), 1))


def is_foreign(currency: str) -> bool:
    return currency not in (PESO, *_INDEX_UNITS)


def _devalued(case: Case, rise: int) -> Case:
    """As if the book had been imported at higher rates, by `rise` basis points.

    The books before it keep theirs, so a non-performing loan's rise is an exchange difference. So
    it is where the book states those differences itself.
    """
    loans, now = case.loans, case.rates.now
    foreign = loans["currency"].isin(list(filter(is_foreign, loans["currency"].unique())))

    def risen(name: str) -> Ints:
        whole, rest = np.divmod(loans[name].to_numpy(np.int64, na_value=0) * foreign, WHOLE)
        return np.asarray(whole * rise + rounded_half_up(rest * rise))

    more = {name: loans[name] + risen(name) for name in _CONVERTED}
    if (more["principal"] + more["accrued_interest"] > MAX_LOAN).any():
        raise PrevisorError(
            say(
                "The devaluation takes a loan over the limit of ARS {limit:,}. Try a smaller one.",
                limit=MAX_LOAN // 100,
            )
        )
    stated = loans["nonperforming_adjustment"] + np.maximum(risen("principal"), 0)
    rates = {
        currency: rate + is_foreign(currency) * ((rate * rise + WHOLE // 2) // WHOLE)
        for currency, rate in now.items()
    }
    return replace(
        case,
        loans=loans.assign(**more, nonperforming_adjustment=stated),
        rates=replace(case.rates, now=rates),
    )


def _shocked_loans(loans: pd.DataFrame, scenario: Scenario) -> pd.DataFrame:
    """Only arrears age: a loan that is up to date stays so. Collateral is rounded down."""
    days, kept = loans["days_past_due"], WHOLE - _basis_points(scenario.collateral_cut)
    # Cover past the limit of a loan adds nothing, and would overflow.
    a, b = (loans[name].clip(upper=MAX_LOAN) for name in ("collateral_a", "collateral_b"))
    return loans.assign(
        days_past_due=days.mask(days > 0, days + scenario.arrears_days),
        collateral_a=a * kept // WHOLE,
        collateral_b=b * kept // WHOLE,
    )


def _shocked_positions(rows: pd.DataFrame, institution: str, scenario: Scenario) -> pd.DataFrame:
    """A row that is both named and drawn still drops one level only."""
    level = rows["level"].to_numpy()
    chosen = rows["lender"].isin(scenario.lenders_worse).to_numpy() | _drawn(rows, scenario)
    drops = chosen & ~is_(rows["lender"], institution) & (level < WORST_CREDIT_LEVEL)
    return rows.assign(level=level + drops)


def _drawn(rows: pd.DataFrame, scenario: Scenario) -> Mask:
    """A row's lot depends on the seed, debtor and lender alone, so a larger share only adds."""
    salts = [
        scenario.seed << 32 | zlib.crc32(each.encode()) for each in rows["lender"].cat.categories
    ]
    salt = _mixed(np.array(salts, np.uint64))[ranks(rows["lender"])]
    lot = _mixed(rows["debtor_key"].to_numpy().astype(np.uint64) ^ salt) % np.uint64(WHOLE)
    return np.asarray(lot < _basis_points(scenario.percent_worse))


def _mixed(values: Hashes) -> Hashes:
    """SplitMix64's output function: fixed for ever, unlike a library's random stream."""
    values = (values ^ (values >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    values = (values ^ (values >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return values ^ (values >> np.uint64(31))


def _basis_points(percent: Decimal) -> int:
    return int(percent * 100)
