"""The stage and the allowance of every loan in a range of debtors."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import to_centavos
from previsor.allowances.curves import DefaultCurves, curve_of
from previsor.allowances.lifetime import unit_losses
from previsor.allowances.model import BANDS, DEFAULT, AllowanceModel
from previsor.allowances.prospects import Basis, Prospects
from previsor.allowances.severity import loss_given_default, loss_rates
from previsor.allowances.spread import CardSpread, band_totals
from previsor.allowances.stages import STAGE_REASONS, Carried, MonthEnd, Staging, staged
from previsor.allowances.terms import LoanTerms, segments_of
from previsor.domain import frames
from previsor.domain.arrays import Ints, day, labelled
from previsor.domain.codes import REPAYMENTS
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
    # The rest of the sum's `Basis`, so that it can be laid out again from this row alone.
    "repayment": frames.coded(REPAYMENTS),  # as applied
    "months_left": "int16",
    "instalments_behind": "int32",
    "instalments": "int32",
    "is_past_maturity": "bool",
    "severity": "float64",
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
        staging, _terms, loans = self._prospects(today, None)
        rows = loans.basis.summed
        return band_totals(loans.curve[rows], staging.card_pd[rows], loans.pd_12m[rows])

    def with_card(self, totals: Iterable[pd.DataFrame]) -> Self:
        """From the `card_totals` of all partitions. Until then every debtor has its band's PD."""
        return replace(self, spread=CardSpread.of(totals, self.curves))

    def allowances(self, today: MonthEnd, prior: Carried | None = None) -> pd.DataFrame:
        staging, terms, loans = self._prospects(today, prior)
        basis, exposure, rows = loans.basis, terms.exposure, np.flatnonzero(loans.basis.summed)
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
            return np.where(basis.by_loss_rate, np.nan, np.minimum(share, 1).round(_DECIMALS))

        def amount(share: Floats) -> Ints:
            return to_centavos(np.minimum(share, 1) * exposure.astype(float)) * ~basis.excluded

        age = staging.months_in_default.astype(np.int32)
        columns = {
            "debtor_key": today.loans["debtor_key"],
            "loan_id": today.loans["loan_id"],
            "segment": pd.array(list(self.model.risks), "str").take(basis.segment),
            "band": labelled(staging.band, ALLOWANCES["band"]),
            "stage": staging.stage,
            "stage_reason": labelled(staging.reason, ALLOWANCES["stage_reason"]),
            "exposure": exposure,
            "pd_12m": shown(pd_12m),
            "pd_lifetime": shown(pd_12m + pd_lifetime),
            "lgd": shown(lgd * ~basis.excluded),
            "allowance": amount(lost_12m + lost_later),
            "loss_12m": amount(lost_12m),
            "interest_rate": terms.rate,
            "card_factor": basis.card_factor,
            "months_in_default": pd.arrays.IntegerArray(age, age < 0),
            "first_pd": staging.first_pd,
            "flagged_on": staging.flagged_on,
            "repayment": labelled(terms.profile, ALLOWANCES["repayment"]),
            "months_left": terms.months,
            "instalments_behind": terms.behind,
            "instalments": terms.instalments,
            "is_past_maturity": terms.matures_on < day(today.as_of),
            "severity": basis.severity,
        }
        return frames.conform(pd.DataFrame(columns, today.loans.index), ALLOWANCES)

    def _prospects(
        self, today: MonthEnd, prior: Carried | None
    ) -> tuple[Staging, LoanTerms, Prospects]:
        model, curves = self.model, self.curves
        staging = staged(today, model.stages, prior)
        terms = LoanTerms.of(today.loans, today.as_of, model, staging.band == DEFAULT)
        place, names = segments_of(today.loans, model)
        segment = np.maximum(pd.Index(list(model.risks)).get_indexer(pd.Index(names)), 0)[place]
        lgd = loss_given_default(model, today.loans, segment, terms.exposure, staging)
        loss_rate, curve = loss_rates(model, segment, staging), curve_of(segment, staging.band)
        basis = Basis(
            stage=staging.stage,
            segment=segment,
            band=staging.band,
            excluded=staging.reason == STAGE_REASONS.index("public_sector"),
            profile=terms.profile,
            months=terms.months,
            behind=terms.behind,
            instalments=terms.instalments,
            rate=terms.rate,
            exposure=terms.exposure,
            card_factor=self.spread.factors(curve, staging.card_pd, curves),
            by_loss_rate=~np.isnan(loss_rate),
            severity=np.where(np.isnan(loss_rate), lgd, loss_rate),
        )
        return staging, terms, Prospects.of(basis, model, curves)
