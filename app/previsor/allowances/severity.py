"""The share of a loan that is lost: the model's LGD, the stated recoveries, or a loss rate."""

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import ratio
from previsor.allowances.model import AllowanceModel
from previsor.allowances.stages import Staging
from previsor.domain.arrays import Ints
from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.regulation.facts import collateral_class
from previsor.scoring.bins import Floats


def covered(loans: pd.DataFrame, exposure: Ints) -> tuple[Ints, Ints]:
    """What preferred A covers, and what preferred B covers of the rest."""
    by_a = np.minimum(exposure, loans["collateral_a"].to_numpy())
    return by_a, np.minimum(exposure - by_a, loans["collateral_b"].to_numpy())


def loss_given_default(
    model: AllowanceModel, loans: pd.DataFrame, segment: Ints, exposure: Ints, staging: Staging
) -> Floats:
    """The segment's for the loan's class, else the whole book's, else from stated recoveries."""
    lists = [
        [risk.lgd.get(name) or model.book.lgd.get(name, (np.nan,)) for name in COLLATERAL_CLASSES]
        for risk in model.risks.values()
    ]
    longest = max(len(each) for row in lists for each in row)
    table = np.array([[each + each[-1:] * (longest - len(each)) for each in row] for row in lists])
    age = np.minimum(staging.months_in_default + 1, longest - 1)
    lgd = table[segment, collateral_class(loans), age]

    rates, (by_a, by_b) = model.recovery, covered(loans, exposure)
    gained = by_a * (rates.preferred_a - rates.unsecured)
    gained += by_b * (rates.preferred_b - rates.unsecured)
    stated = np.clip(
        1 - rates.unsecured - ratio(gained.astype(float), exposure.astype(float)), 0, 1
    )
    return np.where(np.isnan(lgd), stated, lgd)


def loss_rates(model: AllowanceModel, segment: Ints, staging: Staging) -> Floats:
    """NaN for a loan whose segment has PDs. A default takes at least the rate of its threshold."""
    rates, days = np.full(len(segment), np.nan), staging.days_past_due
    days = np.maximum(days, (staging.stage == 3) * (model.stages.default_after_days + 1))
    for place, risk in enumerate(model.risks.values()):
        if risk.loss_rates:
            limits = [each.up_to_days or 0 for each in risk.loss_rates[:-1]]
            band = np.searchsorted(limits, days[segment == place])
            rates[segment == place] = np.array([each.rate for each in risk.loss_rates])[band]
    return rates
