"""How well a card's scores foretold what followed, from a cohort's counts by score."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.months import month_of, months_between
from previsor.scoring import metrics
from previsor.scoring.card import Card
from previsor.scoring.metrics import Z_95, Estimate, Significance, Tally
from previsor.scoring.populations import OUTCOME_MONTHS
from previsor.scoring.record import Measures
from previsor.scoring.scale import rate


@dataclass(frozen=True)
class Calibration:
    """Of a whole cohort, or of one rating. `expected` is the sum of the PDs."""

    debtors: int
    bads: int
    expected: float

    @property
    def observed_rate(self) -> float | None:
        return self.bads / self.debtors if self.debtors else None

    @property
    def predicted_rate(self) -> float | None:
        return self.expected / self.debtors if self.debtors else None

    @property
    def ratio(self) -> float | None:
        return self.bads / self.expected if self.expected else None

    @property
    def p_value(self) -> float | None:
        """The binomial chance of a count this far from the prediction, on its own side."""
        rate = self.predicted_rate
        if rate is None:
            return None
        if self.bads >= self.expected:
            return metrics.binomial_test(self.bads, self.debtors, rate)
        return metrics.binomial_test(self.debtors - self.bads, self.debtors, 1 - rate)


@dataclass(frozen=True)
class Performance:
    month: int  # when the cohort was scored
    independent: bool | None  # of the development sample; None where that has no dates
    leavers: int
    tally: Tally
    overall: Calibration
    ratings: dict[str, Calibration]  # best first
    # These two need both goods and bads; the next three, any debtor.
    gini: Estimate | None
    ks: float | None
    brier: float | None
    hosmer_lemeshow: Significance | None
    spiegelhalter: Significance | None

    @property
    def curves(self) -> pd.DataFrame:
        """From the origin: shares of rows, goods and bads at or under each score."""
        origin = pd.DataFrame({"rows": [0.0], "goods": [0.0], "bads": [0.0]})
        return pd.concat([origin, metrics.curves(self.tally)])


def performance(card: Card, month: int, scores: pd.DataFrame, leavers_good: bool) -> Performance:
    """`scores` has the columns score, goods, bads and leavers, from the lowest score up."""
    goods = scores["goods"] + scores["leavers"] * leavers_good
    held = (goods + scores["bads"] > 0).to_numpy()
    columns = scores["score"], goods, scores["bads"]
    tally = Tally(*(each.to_numpy(float)[held] for each in columns))
    pds = card.scale.pd(tally.scores)
    rating = rate(card.rating_bands, tally.scores.astype(np.intp))

    def calibration(rows: np.ndarray | slice) -> Calibration:
        counts = tally.counts[rows]
        return Calibration(
            int(counts.sum()), int(tally.bads[rows].sum()), float(counts @ pds[rows])
        )

    both, anyone = tally.has_both_outcomes, bool(held.any())
    return Performance(
        month=month,
        independent=is_independent(card, month),
        leavers=int(scores["leavers"].sum()),
        tally=tally,
        overall=calibration(slice(None)),
        ratings={label: calibration(rating == at) for at, label in enumerate(card.ratings)},
        gini=_as_gini(metrics.auc(tally)) if both else None,
        ks=metrics.ks(tally)[0] if both else None,
        brier=metrics.brier(tally, pds) if anyone else None,
        hosmer_lemeshow=metrics.hosmer_lemeshow(tally, pds) if anyone else None,
        spiegelhalter=metrics.spiegelhalter(tally, pds) if anyone else None,
    )


def is_independent(card: Card, month: int) -> bool | None:
    """Whether the cohort's twelve months share none with those of the development sample."""
    samples = card.development.samples if card.development else ()
    days = [day for each in samples for day in (each.first_date, each.last_date) if day]
    if not days:
        return None
    after = months_between(month_of(max(days)), month)
    before = months_between(month, month_of(min(days)))
    return max(after, before) >= OUTCOME_MONTHS


def counts_leavers_as_good(card: Card) -> bool:
    """As its development sample did. Cards of format 1 left them out, unless told otherwise."""
    if card.development is None or card.recalibration:
        return card.format_version > 1
    history = card.development.recipe.get("history")
    return isinstance(history, dict) and history.get("leavers") == "good"


def development_measures(card: Card) -> Measures | None:
    """Those of rows that the card was not fitted to, where it has any."""
    samples = card.development.samples if card.development else ()
    by_name = {each.name: each.measures for each in samples}
    return by_name.get("validation") or by_name.get("out_of_time") or by_name.get("training")


def development_gini(card: Card) -> Estimate | None:
    found = development_measures(card)
    return _as_gini(Estimate(found.auc, found.auc_low, found.auc_high)) if found else None


def standard_error(estimate: Estimate) -> float:
    """From the wider side of the interval, since the other may have been cut at a bound."""
    return max(estimate.high - estimate.value, estimate.value - estimate.low) / Z_95


def better_ranker(champion: Performance, challenger: Performance) -> str | None:
    """The role whose Gini is higher beyond chance, at 95%.

    The two errors are taken as independent. On the same debtors that overstates the noise, so a
    winner is named late rather than wrongly.
    """
    if champion.gini is None or challenger.gini is None:
        return None
    gap = challenger.gini.value - champion.gini.value
    noise = math.hypot(standard_error(champion.gini), standard_error(challenger.gini))
    return None if abs(gap) <= Z_95 * noise else "challenger" if gap > 0 else "champion"


def _as_gini(auc: Estimate) -> Estimate:
    return Estimate(2 * auc.value - 1, 2 * auc.low - 1, 2 * auc.high - 1)
