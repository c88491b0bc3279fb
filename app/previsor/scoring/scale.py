"""The link between score, odds and PD, and what a score means: rating and decision."""

import math
from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from previsor.language import say
from previsor.scoring.bins import Floats, Indexes, ranges
from previsor.validation import Part

DECISIONS = ("reject", "refer", "accept")


class Scale(Part):
    """score = offset + factor × ln(odds of good), held within `lowest` and `highest` if given."""

    offset: float
    factor: float = Field(gt=0)
    lowest: int | None = None
    highest: int | None = None

    @model_validator(mode="after")
    def _limits_are_in_order(self) -> Self:
        if self.lowest is not None and self.highest is not None and self.lowest >= self.highest:
            raise ValueError(say("the lowest score must be under the highest"))
        return self

    @classmethod
    def anchored(cls, score: float, odds: float, pdo: float) -> Self:
        """`score` stands for `odds` goods to one bad, and `pdo` more points double the odds."""
        factor = pdo / math.log(2)
        return cls(offset=score - factor * math.log(odds), factor=factor)

    def pd(self, scores: ArrayLike) -> Floats:
        log_odds = (np.asarray(scores, dtype=float) - self.offset) / self.factor
        probabilities: Floats = np.exp(-np.logaddexp(0, log_odds))
        return probabilities


class Rating(Part):
    """A band of scores from `lowest` up. The worst band has no floor."""

    label: str = Field(min_length=1)
    lowest: int | None = None


def check_ratings(ratings: tuple[Rating, ...]) -> None:
    floors = [each.lowest for each in ratings if each.lowest is not None]
    if not ratings or ratings[-1].lowest is not None or len(floors) != len(ratings) - 1:
        raise ValueError(say("every rating but the last, and only those, needs its lowest score"))
    if any(better <= worse for better, worse in pairwise(floors)):
        raise ValueError(say("ratings must run from the highest score to the lowest"))
    if len({each.label for each in ratings}) < len(ratings):
        raise ValueError(say("two ratings have the same label"))


def rate(ratings: tuple[Rating, ...], scores: Indexes) -> Indexes:
    """Each score's position in `ratings`."""
    floors = sorted(each.lowest for each in ratings if each.lowest is not None)
    return len(floors) - np.searchsorted(floors, scores, side="right")


class Cutoffs(Part):
    """Accept from one score up, refer from another, and reject the rest."""

    accept_from: int
    refer_from: int

    @model_validator(mode="after")
    def _are_in_order(self) -> Self:
        if self.refer_from > self.accept_from:
            raise ValueError(say("refer_from cannot be above accept_from"))
        return self

    def decide(self, scores: Indexes) -> Indexes:
        """Each score's position in DECISIONS."""
        return np.searchsorted([self.refer_from, self.accept_from], scores, side="right")


class ScoreBands(Part):
    """The score's frozen bins for PSI, right-closed, with the development sample's counts."""

    cuts: tuple[int, ...]
    counts: tuple[float, ...] | None = None

    @model_validator(mode="after")
    def _fit_together(self) -> Self:
        if list(self.cuts) != sorted(set(self.cuts)):
            raise ValueError(say("the cuts must rise"))
        if self.counts is not None and (
            len(self.counts) != len(self.cuts) + 1 or min(self.counts) < 0
        ):
            raise ValueError(say("there must be one count, not negative, for each band"))
        return self

    @property
    def labels(self) -> list[str]:
        return [each.label for each in ranges(self.cuts)]

    def count(self, scores: Indexes, weights: Floats | None = None) -> Floats:
        bands = np.searchsorted(self.cuts, scores)
        return np.bincount(bands, weights, len(self.cuts) + 1).astype(float)
