"""The categories, from best to worst (CLA 6.5, 7.2).

In an array a category is its rank, so the worse of two is their maximum.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import NONE, Ints, labelled
from previsor.domain.codes import CATEGORIES, level_of
from previsor.rulebook.rules import Rules

RANK = {category: np.int8(rank) for rank, category in enumerate(CATEGORIES)}
LEVEL = np.array([level_of(category) for category in CATEGORIES], np.int8)
BEST_AT_LEVEL = np.searchsorted(LEVEL, np.arange(7)).astype(np.int8)


def as_category(rank: Ints) -> "pd.Categorical[Any]":
    return labelled(rank, frames.CATEGORY)


def in_edition(rank: Ints, rules: Rules) -> Ints:
    """A category that the edition in force lacks is replaced by its stand-in (CLA 6.5, 7.2)."""
    existing = [RANK[rules.edition.existing(category)] for category in CATEGORIES]
    return np.array([*existing, NONE]).take(rank)


def by_rank(values: Mapping[str, int]) -> Ints:
    """A table by category, as an array that a rank can index."""
    return np.array([values[category] for category in CATEGORIES], np.int64)
