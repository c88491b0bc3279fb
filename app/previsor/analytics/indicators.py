"""The monitored figures of a card, each with what is needed to tell it from chance."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import pandas as pd

from previsor.analytics.performance import (
    Calibration,
    Performance,
    development_gini,
    development_measures,
    standard_error,
)
from previsor.scoring.card import SCORE, Card
from previsor.scoring.stability import Stability, development_counts, stability


@dataclass(frozen=True)
class Indicator:
    name: str
    value: float | None
    size: int  # debtors; for an indicator of outcomes, bads
    subject: str = ""  # a characteristic or a rating
    base: float | None = None  # in development, or as predicted
    error: float | None = None  # the standard error of `value`
    p_value: float | None = None  # of so large a value, had nothing changed
    points: float | None = None  # a characteristic's effect on the mean score
    cohort: int | None = None  # for an indicator of outcomes, the month that was scored
    independent: bool | None = None
    purpose: str = ""  # both empty for an indicator of the portfolio
    role: str = ""


def share_indicator(name: str, count: int, size: int) -> Indicator:
    share = count / size if size else None
    return Indicator(name, share, size, error=_share_error(share, size))


def stability_indicators(
    card: Card, counts: pd.DataFrame, previous: pd.DataFrame | None
) -> Iterator[Indicator]:
    """`previous` is the same card's counts a month ago."""
    sizes, base_sizes = _sizes(counts), _sizes(development_counts(card))
    found = stability(card, counts)
    yield _index("psi", found, SCORE, sizes, base_sizes)
    for row in found.characteristics.to_dict("records"):
        key, size = row["characteristic"], int(row["rows"])
        effect, missing, was_missing, unseen = (
            _known(row[name])
            for name in ("points_effect", "missing_rate", "base_missing_rate", "unseen_rate")
        )
        index = _index("characteristic", found, key, sizes, base_sizes)
        yield replace(index, subject=key, points=effect)
        rise = None if missing is None or was_missing is None else missing - was_missing
        error = math.hypot(
            _share_error(missing, size), _share_error(was_missing, base_sizes.get(key, 0))
        )
        yield Indicator("missing", rise, size, key, was_missing, error)
        yield Indicator("unseen", unseen, size, key, error=_share_error(unseen, size))
    if previous is not None:
        earlier = _sizes(previous)
        index = _index("psi_month", stability(card, counts, previous), SCORE, sizes, earlier)
        yield replace(index, size=min(index.size, earlier.get(SCORE, 0)))


def outcome_indicators(card: Card, found: Performance) -> Iterator[Indicator]:
    for each in (*_discrimination(card, found), *_calibration(found)):
        yield replace(each, cohort=found.month, independent=found.independent)


def _discrimination(card: Card, found: Performance) -> Iterator[Indicator]:
    size = min(found.overall.bads, found.overall.debtors - found.overall.bads)
    gini, before, measures = found.gini, development_gini(card), development_measures(card)
    yield Indicator(
        "gini",
        gini.value if gini else None,
        size,
        base=before.value if before else None,
        error=standard_error(gini) if gini else None,
    )
    yield Indicator("ks", found.ks, size, base=measures.ks if measures else None)
    if gini and before and before.value > 0:
        error = math.hypot(standard_error(gini), standard_error(before)) / before.value
        yield Indicator("gini_fall", 1 - gini.value / before.value, size, error=error)


def _calibration(found: Performance) -> Iterator[Indicator]:
    def ratio(name: str, subject: str, of: Calibration) -> Indicator:
        size = max(of.bads, int(of.expected))
        return Indicator(name, of.ratio, size, subject, of.predicted_rate, p_value=of.p_value)

    yield ratio("calibration", "", found.overall)
    yield from (ratio("rating", label, each) for label, each in found.ratings.items())
    tests = {"hosmer_lemeshow": found.hosmer_lemeshow, "spiegelhalter": found.spiegelhalter}
    for name, test in tests.items():
        if test:
            yield Indicator(name, test.statistic, found.overall.bads, p_value=test.p_value)


def _index(
    name: str, found: Stability, key: str, sizes: dict[str, int], base_sizes: dict[str, int]
) -> Indicator:
    """For two samples of one population, index / (1/n + 1/m) tends to chi-squared, as Pearson's
    statistic does. The first is too large where a bin is nearly empty in the smaller sample, and
    the second where a rare bin has a debtor or two, so the lesser is used.
    """
    from scipy.special import chdtrc

    size, base_size = sizes.get(key, 0), base_sizes.get(key, 0)
    if not (size and base_size):
        return Indicator(name, None, size)
    bins = found.bins[found.bins["characteristic"] == key]
    index, now, before = (bins[each].to_numpy() for each in ("contribution", "share", "base_share"))
    pooled = (now * size + before * base_size) / (size + base_size)
    used = pooled > 0
    pearson = ((now - before)[used] ** 2 / pooled[used]).sum()
    statistic = min(index.sum(), pearson) / (1 / size + 1 / base_size)
    chance = chdtrc(max(used.sum() - 1, 1), statistic)
    return Indicator(name, float(index.sum()), size, p_value=float(chance))


def _sizes(counts: pd.DataFrame | None) -> dict[str, int]:
    if counts is None:
        return {}
    totals = counts.groupby("characteristic")["count"].sum()
    return {str(key): round(total) for key, total in totals.items()}


def _share_error(share: float | None, size: int) -> float:
    return math.sqrt(max(share * (1 - share), 0) / size) if share and size else 0.0


def _known(value: float | None) -> float | None:
    return None if value is None or math.isnan(value) else float(value)
