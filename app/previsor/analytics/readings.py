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
from previsor.scoring.stability import development_counts, stability


@dataclass(frozen=True)
class Reading:
    name: str
    value: float | None
    size: int  # debtors; for a reading of outcomes, bads
    subject: str = ""  # a characteristic or a rating
    base: float | None = None  # in development, or as predicted
    error: float | None = None  # the standard error of `value`
    p_value: float | None = None  # of so large a value, had nothing changed
    points: float | None = None  # a characteristic's effect on the mean score
    cohort: int | None = None  # for a reading of outcomes, the month that was scored
    independent: bool | None = None
    purpose: str = ""  # both empty for a reading of the portfolio
    role: str = ""


def share_reading(name: str, count: int, size: int) -> Reading:
    share = count / size if size else None
    return Reading(name, share, size, error=_share_error(share, size))


def stability_readings(
    card: Card, counts: pd.DataFrame, previous: pd.DataFrame | None
) -> Iterator[Reading]:
    """`previous` is the same card's counts a month ago."""
    base = development_counts(card)
    sizes, base_sizes = _sizes(counts), _sizes(base)
    found = stability(card, counts)
    used = _bins_in_use(found.bins)

    def index(name: str, key: str, value: float | None) -> Reading:
        size = sizes.get(key, 0)
        chance = _chance_of_index(value, used.get(key, 0), size, base_sizes.get(key, 0))
        return Reading(name, value, size, p_value=chance)

    yield index("psi", SCORE, found.psi)
    for row in found.characteristics.to_dict("records"):
        key, size = row["characteristic"], int(row["rows"])
        effect, missing, was_missing, unseen = (
            _known(row[name])
            for name in ("points_effect", "missing_rate", "base_missing_rate", "unseen_rate")
        )
        yield replace(
            index("characteristic", key, _known(row["index"])), subject=key, points=effect
        )
        rise = None if missing is None or was_missing is None else missing - was_missing
        error = math.hypot(
            _share_error(missing, size), _share_error(was_missing, base_sizes.get(key, 0))
        )
        yield Reading("missing", rise, size, key, was_missing, error)
        yield Reading("unseen", unseen, size, key, error=_share_error(unseen, size))
    if previous is not None:
        since = stability(card, counts, previous)
        size, earlier = sizes.get(SCORE, 0), _sizes(previous).get(SCORE, 0)
        chance = _chance_of_index(since.psi, _bins_in_use(since.bins).get(SCORE, 0), size, earlier)
        yield Reading("psi_month", since.psi, min(size, earlier), p_value=chance)


def outcome_readings(card: Card, found: Performance) -> Iterator[Reading]:
    for each in (*_discrimination(card, found), *_calibration(found)):
        yield replace(each, cohort=found.month, independent=found.independent)


def _discrimination(card: Card, found: Performance) -> Iterator[Reading]:
    size = min(found.overall.bads, found.overall.debtors - found.overall.bads)
    gini, before, measures = found.gini, development_gini(card), development_measures(card)
    yield Reading(
        "gini",
        gini.value if gini else None,
        size,
        base=before.value if before else None,
        error=standard_error(gini) if gini else None,
    )
    yield Reading("ks", found.ks, size, base=measures.ks if measures else None)
    if gini and before and before.value > 0:
        error = math.hypot(standard_error(gini), standard_error(before)) / before.value
        yield Reading("gini_fall", 1 - gini.value / before.value, size, error=error)


def _calibration(found: Performance) -> Iterator[Reading]:
    def ratio(name: str, subject: str, of: Calibration) -> Reading:
        size = max(of.bads, int(of.expected))
        return Reading(name, of.ratio, size, subject, of.predicted_rate, p_value=of.p_value)

    yield ratio("calibration", "", found.overall)
    yield from (ratio("rating", label, each) for label, each in found.ratings.items())
    tests = {"hosmer_lemeshow": found.hosmer_lemeshow, "spiegelhalter": found.spiegelhalter}
    for name, test in tests.items():
        if test:
            yield Reading(name, test.statistic, found.overall.bads, p_value=test.p_value)


def _chance_of_index(index: float | None, bins: int, size: int, base_size: int) -> float | None:
    """For two samples of one population, index / (1/n + 1/m) is chi-squared on bins − 1."""
    from scipy.special import chdtrc

    if index is None or not (size and base_size):
        return None
    return float(chdtrc(max(bins - 1, 1), index / (1 / size + 1 / base_size)))


def _sizes(counts: pd.DataFrame | None) -> dict[str, int]:
    if counts is None:
        return {}
    totals = counts.groupby("characteristic")["count"].sum()
    return {str(key): round(total) for key, total in totals.items()}


def _bins_in_use(bins: pd.DataFrame) -> dict[str, int]:
    used = bins.loc[(bins["share"] > 0) | (bins["base_share"] > 0), "characteristic"]
    return {str(key): count for key, count in used.value_counts().items()}


def _share_error(share: float | None, size: int) -> float:
    return math.sqrt(max(share * (1 - share), 0) / size) if share and size else 0.0


def _known(value: float | None) -> float | None:
    return None if value is None or math.isnan(value) else float(value)
