"""Joins the spellings of one category, such as Web and WEB, unless their outcomes differ."""

import numpy as np
import pandas as pd
from scipy.special import xlogy

from previsor.scoring.bins import Floats
from previsor.scoring.categories import category_key, respelt
from previsor.scoring.development.cuts import SMALL_BIN_PRICE
from previsor.scoring.development.preparation import Prepared
from previsor.scoring.development.rows import Rows

# A column with more is a name or an id.
MOST_CATEGORIES = 5_000


def join_spellings(prepared: Prepared, training: Rows) -> None:
    """In `prepared.table`, each takes the spelling that is commonest in the training rows."""
    for name, values in prepared.table.items():
        if not isinstance(values, pd.Categorical) or len(values.categories) > MOST_CATEGORIES:
            continue
        if prepared.recipe.variable(name).groups is not None:
            continue
        texts = list(values.categories)
        counts = training.count(values.codes[training.index].astype(np.intp) + 1, len(texts) + 1)
        outcomes = np.array([counts.goods, counts.bads]).T[1:] / training.repeats
        commonest: dict[str, int] = {}
        for at in np.argsort(-outcomes.sum(axis=1), kind="stable").tolist():
            first = commonest.setdefault(category_key(texts[at]), at)
            if first != at and not _differ(outcomes[first], outcomes[at]):
                texts[at] = texts[first]
        prepared.table[name] = respelt(values, texts)


def _differ(first: Floats, second: Floats) -> bool:
    def likelihood(counts: Floats) -> float:
        return float(xlogy(counts, counts / (counts.sum() or 1)).sum())

    return likelihood(first) + likelihood(second) - likelihood(first + second) > SMALL_BIN_PRICE
