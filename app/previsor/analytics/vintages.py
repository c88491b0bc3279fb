"""How loans made at different times went bad as they aged."""

from collections.abc import Mapping

import pandas as pd

from previsor.domain.codes import level_of
from previsor.domain.months import months_between, parse_month
from previsor.scoring.populations import DEFAULT_LEVEL

CURVES = 4


def vintage_curves(totals: Mapping[int, pd.DataFrame]) -> dict[tuple[int, int], dict[int, float]]:
    """For the latest half-years, as (year, 1 or 2): the non-performing share of their outstanding
    exposure at each age in months. `totals` has each month's totals by vintage.

    An age shows only where every month of the half-year was seen at it, so that a curve does not
    bend because its youngest loans dropped out.
    """
    rows = pd.concat([each.assign(month=month) for month, each in totals.items()])
    rows = rows[rows["value"].str.fullmatch(r"[12]\d{3}-\d\d")]
    if rows.empty:
        return {}
    made = rows["value"].map({text: parse_month(text) for text in rows["value"].unique()})
    rows = rows.assign(
        made=made,
        age=[months_between(*pair) for pair in zip(made, rows["month"], strict=True)],
        bad=rows["exposure"].where(rows["category"].map(level_of) >= DEFAULT_LEVEL, 0),
    )
    curves = {}
    for half in sorted({_half_year(month) for month in made}):
        of_half = rows[made.map(_half_year) == half]
        by_age = of_half.groupby("age")[["bad", "exposure"]].sum()
        seen = [
            {months_between(start, month) for month in totals} for start in set(of_half["made"])
        ]
        ages = sorted(set.intersection(*seen) & set(by_age.index[by_age["exposure"] > 0]))
        shares = by_age["bad"] / by_age["exposure"]
        curve = {age: float(shares[age]) for age in ages if age >= 0}
        if len(curve) > 1:
            curves[half] = curve
    return dict(list(curves.items())[-CURVES:])


def _half_year(month: int) -> tuple[int, int]:
    return month // 100, 1 if month % 100 <= 6 else 2
