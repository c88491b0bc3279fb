"""A model's figures as people read them: by segment, and as curves."""

import numpy as np
import pandas as pd

from previsor.allowances.curves import YEAR, DefaultCurves
from previsor.allowances.model import BANDS, CURRENT, WHOLE_BOOK, AllowanceModel

CURVE_MONTHS = 60


def default_curves(model: AllowanceModel) -> dict[str, dict[str, list[float]]]:
    """By segment and band, the chance of having defaulted after 0, 1, 2... months, for a loan that
    runs that long. A segment with loss rates has none."""
    defaulted = DefaultCurves.of(model).defaulted[0, : CURVE_MONTHS + 1]
    return {
        segment: {band: defaulted[:, at * len(BANDS) + n].tolist() for n, band in enumerate(BANDS)}
        for at, (segment, risk) in enumerate(model.risks.items())
        if not risk.loss_rates
    }


def segment_table(model: AllowanceModel) -> pd.DataFrame:
    """Each segment's evidence, the twelve-month PD of a loan that is up to date, and the LGD of one
    without collateral. The segment "" is the whole book."""
    moves = model.estimation.moves if model.estimation else ()
    rows = []
    for segment, curves in default_curves(model).items():
        own = [each for each in moves if each.segment == segment]
        lgd = model.risks[segment].lgd.get("none") or model.risks[WHOLE_BOOK].lgd.get("none")
        rows.append(
            {
                "segment": segment,
                "loan_months": sum(each.loan_months for each in own),
                "defaults": sum(each.defaults for each in own),
                "own_weight": next((e.own_weight for e in own if e.band == BANDS[CURRENT]), np.nan),
                "pd_12m": curves[BANDS[CURRENT]][YEAR],
                "lgd": lgd[0] if lgd else 1 - model.recovery.unsecured,
            }
        )
    return pd.DataFrame(rows)
