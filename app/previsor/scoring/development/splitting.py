"""Splits a sample by date and by debtor."""

from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from previsor.scoring.bins import Floats, Indexes, Mask
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.rows import Rows
from previsor.scoring.record import SampleName

Dates = NDArray[np.datetime64]

FOLDS = 5
MOST_STRATA = 6
# With daily dates the latest holds a handful of rows, so earlier ones join it up to this share.
OUT_OF_TIME_SHARE = 0.05


def split(
    rows: Rows, debtors: Indexes, dates: Dates | None, recipe: Recipe
) -> dict[SampleName, Rows]:
    """`debtors` and `dates` are for the whole table. An empty part is left out."""
    late = np.zeros(rows.size, dtype=bool)
    if dates is not None and recipe.sample.out_of_time:
        late = _latest(dates[rows.index], rows.bad)
    early = rows.where(~late)
    places, ranks = _places(debtors[early.index], early.bad, recipe.seed)
    held_out = places < recipe.sample.validation_share
    parts: dict[SampleName, Rows] = {
        "training": replace(early, fold=ranks % FOLDS).where(~held_out),
        "validation": early.where(held_out),
    }
    parts["out_of_time"] = _apart_from(parts["training"], early, rows.where(late), debtors)
    return {name: part for name, part in parts.items() if part.size}


def _apart_from(training: Rows, early: Rows, late: Rows, debtors: Indexes) -> Rows:
    """The late rows of debtors who are not in training, since a default ends several windows.

    Those kept who were seen earlier weigh more, in place of the rest; else newcomers would prevail.
    """
    trained = np.isin(debtors[late.index], debtors[training.index])
    returning = np.isin(debtors[late.index], debtors[early.index])
    kept = late.weight[returning & ~trained].sum()
    scale = late.weight[returning].sum() / kept if kept else 1.0
    return replace(late, weight=late.weight * np.where(returning, scale, 1)).where(~trained)


def _latest(dates: Dates, bad: Floats) -> Mask:
    """None are set aside if that would leave under a third of the bads to work with."""
    first = np.sort(dates)[int((1 - OUT_OF_TIME_SHARE) * len(dates))]
    late: Mask = dates >= first
    return late if bad[~late].sum() >= bad.sum() / 3 else np.zeros_like(late)


def _places(debtors: Indexes, bad: Floats, seed: int) -> tuple[Floats, Indexes]:
    """Shuffles debtors within strata of how often they were bad: each row's place, and its rank."""
    keys, debtor = np.unique(debtors, return_inverse=True)
    sizes = np.bincount(debtor)
    times_bad = np.bincount(debtor, bad).clip(max=MOST_STRATA)
    shuffled = np.argsort(pd.util.hash_array(keys ^ seed), kind="stable")
    places, ranks = np.zeros(len(keys)), np.zeros(len(keys), dtype=np.intp)
    for times in np.unique(times_bad):
        stratum = shuffled[times_bad[shuffled] == times]
        ranks[stratum] = np.arange(len(stratum))
        places[stratum] = (sizes[stratum].cumsum() - sizes[stratum] / 2) / sizes[stratum].sum()
    return places[debtor], ranks[debtor]


def under_sampled(rows: Rows, recipe: Recipe) -> Rows:
    """Goods that stay weigh more, in place of those left out."""
    goods = np.flatnonzero(rows.bad == 0)
    wanted = round((recipe.sample.goods_per_bad or len(goods)) * rows.bad.sum())
    if not 0 < wanted < len(goods):
        return rows
    kept = rows.bad == 1
    kept[np.random.default_rng(recipe.seed).choice(goods, wanted, replace=False)] = True
    scale = rows.weight[goods].sum() / rows.weight[kept & (rows.bad == 0)].sum()
    return replace(rows, weight=rows.weight * np.where(rows.bad == 0, scale, 1)).where(kept)


def repeats(rows: Rows, debtors: Indexes) -> float:
    """How many times over the sample tells of one bad debtor: its design effect, at least 1."""
    debtor = np.unique(debtors[rows.index], return_inverse=True)[1]
    residual = rows.bad - rows.bad.mean()
    return max(float((np.bincount(debtor, residual) ** 2).sum() / ((residual**2).sum() or 1)), 1.0)
