"""The stage and the allowance of every loan in a range of debtors."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import power, ratio, to_centavos
from previsor.allowances.curves import YEAR, DefaultCurves
from previsor.allowances.lifetime import Contracts, unit_losses
from previsor.allowances.model import BANDS, DEFAULT, AllowanceModel, EconomicScenario
from previsor.allowances.severity import loss_given_default, loss_rates
from previsor.allowances.spread import CardSpread, band_totals
from previsor.allowances.stages import STAGE_REASONS, Carried, MonthEnd, Staging, staged
from previsor.allowances.terms import LoanTerms, segments_of
from previsor.domain import frames
from previsor.domain.arrays import Ints, Mask, labelled
from previsor.scoring.bins import Floats

# One row a loan, in the book's order. PDs and the LGD are weighted over the scenarios, and are
# missing where a loss rate applies.
ALLOWANCES: frames.Columns = {
    "debtor_key": "int64",
    "loan_id": "str",
    "segment": "str",  # empty where the whole book's figures apply
    "band": frames.coded((*BANDS, "default")),
    "stage": "int8",
    "stage_reason": frames.coded(STAGE_REASONS),
    "exposure": "int64",  # with the share of the undrawn limit
    "pd_12m": "float64",
    "pd_lifetime": "float64",
    "lgd": "float64",
    "allowance": "int64",
    "loss_12m": "int64",  # what stage 1 would give, for comparing with the year that follows
    "interest_rate": "float64",  # as applied: the loan's, or else the model's
    "card_factor": "float64",  # on its band's PD
    "months_in_default": "Int32",
    "first_pd": "float64",
    "flagged_on": frames.DAY,
}
_DECIMALS = 9


@dataclass(frozen=True)
class Calculator:
    """A model made ready: make it once for a run, and hand it to every partition."""

    model: AllowanceModel
    curves: DefaultCurves
    spread: CardSpread = field(default_factory=CardSpread)

    @classmethod
    def of(cls, model: AllowanceModel) -> Self:
        return cls(model, DefaultCurves.of(model))

    def card_totals(self, today: MonthEnd) -> pd.DataFrame:
        """One partition's part in `with_card`."""
        loans = Prospects.of(self, today, None)
        rows = loans.summed
        return band_totals(loans.curve[rows], loans.staging.card_pd[rows], loans.pd_12m[rows])

    def with_card(self, totals: Iterable[pd.DataFrame]) -> Self:
        """From the `card_totals` of all partitions. Until then every debtor has its band's PD."""
        return replace(self, spread=CardSpread.of(totals, self.curves))

    def allowances(self, today: MonthEnd, prior: Carried | None = None) -> pd.DataFrame:
        loans = Prospects.of(self, today, prior)
        staging, exposure, rows = loans.staging, loans.terms.exposure, np.flatnonzero(loans.summed)
        first, later = np.ones(len(exposure)), np.zeros(len(exposure))
        sums = unit_losses(loans.contracts(self.model).take(rows), self.curves)
        first[rows], later[rows] = (each * loans.accrual[rows] for each in sums)

        pd_12m, pd_lifetime, lgd, lost_12m, lost_later = np.zeros((5, len(exposure)))
        for scenario in self.model.scenarios:
            on_first, on_later = loans.pd_factors(scenario)
            lost = scenario.weight * loans.lost(scenario)
            pd_12m += scenario.weight * on_first * loans.pd_12m
            pd_lifetime += scenario.weight * on_later * loans.pd_later
            lgd += lost
            lost_12m += lost * on_first * first
            lost_later += lost * on_later * later

        def shown(share: Floats) -> Floats:
            return np.where(
                np.isnan(loans.loss_rate), np.minimum(share, 1).round(_DECIMALS), np.nan
            )

        def amount(share: Floats) -> Ints:
            return to_centavos(np.minimum(share, 1) * exposure.astype(float)) * ~loans.excluded

        age = staging.months_in_default.astype(np.int32)
        columns = {
            "debtor_key": today.loans["debtor_key"],
            "loan_id": today.loans["loan_id"],
            "segment": pd.array(list(self.model.risks), "str").take(loans.segment),
            "band": labelled(staging.band, ALLOWANCES["band"]),
            "stage": staging.stage,
            "stage_reason": labelled(staging.reason, ALLOWANCES["stage_reason"]),
            "exposure": exposure,
            "pd_12m": shown(pd_12m),
            "pd_lifetime": shown(pd_12m + pd_lifetime),
            "lgd": shown(lgd * ~loans.excluded),
            "allowance": amount(lost_12m + lost_later),
            "loss_12m": amount(lost_12m),
            "interest_rate": loans.terms.rate,
            "card_factor": loans.card_factor,
            "months_in_default": pd.arrays.IntegerArray(age, age < 0),
            "first_pd": staging.first_pd,
            "flagged_on": staging.flagged_on,
        }
        return frames.conform(pd.DataFrame(columns, today.loans.index), ALLOWANCES)


@dataclass(frozen=True)
class Prospects:
    """What the model says of each loan, before the scenarios."""

    staging: Staging
    terms: LoanTerms
    segment: Ints
    curve: Ints
    life: Ints
    pd_12m: Floats  # the band's, over the loan's term; 1 in default
    pd_later: Floats
    card_factor: Floats
    accrual: Floats  # the factor on the balance, from the months still to go unpaid
    lgd: Floats
    loss_rate: Floats
    excluded: Mask

    @classmethod
    def of(cls, calculator: Calculator, today: MonthEnd, prior: Carried | None) -> Self:
        model, curves = calculator.model, calculator.curves
        staging = staged(today, model.stages, prior)
        defaulted = staging.band == DEFAULT
        terms = LoanTerms.of(today.loans, today.as_of, model, defaulted)
        place, names = segments_of(today.loans, model)
        segment = np.maximum(pd.Index(list(model.risks)).get_indexer(pd.Index(names)), 0)[place]
        curve = segment * len(BANDS) + np.where(defaulted, 0, staging.band)
        life = curves.life(curve, terms.months, terms.matures)
        pd_12m = curves.pd_within(np.minimum(life, YEAR), curve, terms.months)
        pd_later = curves.pd_within(life, curve, terms.months) - pd_12m
        growth = np.array([1.0 + each.unpaid_growth_monthly for each in model.risks.values()])
        unpaid = np.maximum((model.months_unpaid or 0) + 1 - terms.behind, 0)
        return cls(
            staging=staging,
            terms=terms,
            segment=segment,
            curve=curve,
            life=life,
            pd_12m=np.where(defaulted, 1, pd_12m),
            pd_later=np.where(defaulted, 0, pd_later),
            card_factor=calculator.spread.factors(curve, staging.card_pd, curves),
            accrual=power(growth[segment], unpaid),
            lgd=loss_given_default(model, today.loans, segment, terms.exposure, staging),
            loss_rate=loss_rates(model, segment, staging),
            excluded=staging.reason == STAGE_REASONS.index("public_sector"),
        )

    @property
    def summed(self) -> Mask:
        """Whether the allowance is a sum over future months."""
        return np.asarray((self.staging.stage < 3) & np.isnan(self.loss_rate) & ~self.excluded)

    def contracts(self, model: AllowanceModel) -> Contracts:
        terms = self.terms
        return Contracts(
            horizon=np.where(self.staging.stage == 1, np.minimum(self.life, YEAR), self.life),
            curve=self.curve,
            months=terms.months,
            profile=terms.profile,
            instalments=terms.instalments,
            first_paid=np.maximum((model.months_unpaid or 0) - terms.behind, 0) + 2,
            rate=terms.rate,
        )

    def pd_factors(self, scenario: EconomicScenario) -> tuple[Floats, Floats]:
        """On the PDs of the first year and on the later ones, so that they never add up past 1."""
        wanted = np.where(self.staging.stage < 3, self.card_factor * scenario.pd_factor, 1)
        wanted = np.where(np.isnan(self.loss_rate), wanted, 1)
        first = np.minimum(wanted, ratio(np.ones(1), self.pd_12m, np.inf))
        left = np.maximum(1 - first * self.pd_12m, 0)
        return first, np.minimum(wanted, ratio(left, self.pd_later, np.inf))

    def lost(self, scenario: EconomicScenario) -> Floats:
        """The LGD, or the loss rate, which stands for the PD too until the loan defaults."""
        rate = self.loss_rate * np.where(self.staging.stage < 3, scenario.pd_factor, 1)
        return np.minimum(np.where(np.isnan(rate), self.lgd, rate) * scenario.lgd_factor, 1)
