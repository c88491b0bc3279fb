"""What the model says of each loan, from the few facts that a run stores about it."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from previsor.allowances.arithmetic import power, ratio
from previsor.allowances.contracts import REVOLVING, Contracts
from previsor.allowances.curves import YEAR, DefaultCurves, curve_of
from previsor.allowances.model import DEFAULT, AllowanceModel, EconomicScenario
from previsor.domain.vectors import Floats, Ints, Mask


@dataclass(frozen=True)
class Basis:
    """All that the sum reads of a loan, one item for each. See `Staging` and `LoanTerms`."""

    stage: Ints
    segment: Ints  # a place in the model's `risks`
    band: Ints
    excluded: Mask
    profile: Ints
    months: Ints
    behind: Ints
    instalments: Ints
    rate: Floats
    exposure: Ints
    card_factor: Floats
    by_loss_rate: Mask
    severity: Floats  # the LGD, or the loss rate, before the scenarios

    @property
    def summed(self) -> Mask:
        """Whether the allowance is a sum over future months."""
        return np.asarray((self.stage < 3) & ~self.by_loss_rate & ~self.excluded)


@dataclass(frozen=True)
class Prospects:
    """Before the scenarios."""

    basis: Basis
    curve: Ints
    life: Ints
    pd_12m: Floats  # the band's, over the loan's term; 1 in default
    pd_later: Floats
    accrual: Floats  # the factor on the balance, from the months still to go unpaid

    @classmethod
    def of(cls, basis: Basis, model: AllowanceModel, curves: DefaultCurves) -> Self:
        defaulted, curve = basis.band == DEFAULT, curve_of(basis.segment, basis.band)
        life = curves.life(curve, basis.months, basis.profile != REVOLVING)
        pd_12m = curves.pd_within(np.minimum(life, YEAR), curve, basis.months)
        pd_later = curves.pd_within(life, curve, basis.months) - pd_12m
        growth = np.array([1.0 + each.unpaid_growth_monthly for each in model.risks.values()])
        unpaid = np.maximum((model.months_unpaid or 0) + 1 - basis.behind, 0)
        return cls(
            basis=basis,
            curve=curve,
            life=life,
            pd_12m=np.where(defaulted, 1, pd_12m),
            pd_later=np.where(defaulted, 0, pd_later),
            accrual=power(growth[basis.segment], unpaid),
        )

    def contracts(self, model: AllowanceModel) -> Contracts:
        basis = self.basis
        return Contracts(
            horizon=np.where(basis.stage == 1, np.minimum(self.life, YEAR), self.life),
            curve=self.curve,
            months=basis.months,
            profile=basis.profile,
            instalments=basis.instalments,
            first_paid=np.maximum((model.months_unpaid or 0) - basis.behind, 0) + 2,
            rate=basis.rate,
        )

    def pd_factors(self, scenario: EconomicScenario) -> tuple[Floats, Floats]:
        """On the PDs of the first year and on the later ones, so that they never add up past 1."""
        basis = self.basis
        has_pd = (basis.stage < 3) & ~basis.by_loss_rate
        wanted = np.where(has_pd, basis.card_factor * scenario.pd_factor, 1)
        first = np.minimum(wanted, ratio(np.ones(1), self.pd_12m, np.inf))
        left = np.maximum(1 - first * self.pd_12m, 0)
        return first, np.minimum(wanted, ratio(left, self.pd_later, np.inf))

    def lost(self, scenario: EconomicScenario) -> Floats:
        """The LGD, or the loss rate, which stands for the PD too until the loan defaults."""
        basis = self.basis
        for_pd = np.where(basis.by_loss_rate & (basis.stage < 3), scenario.pd_factor, 1)
        return np.minimum(basis.severity * for_pd * scenario.lgd_factor, 1)
