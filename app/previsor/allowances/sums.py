"""The totals that a run stores of its allowances. Those of separate partitions add up.

Each row is a value of a dimension, in one stage:
- `reason` and `segment` each hold every loan once. The segment "" is the whole book's figures.
- `assumed` has the loans that the sum covers without a `maturity`, without a `rate`, or
  with a maturity that they have `outlived`.
- `movement` has the reconciliation from the prior run, if that has allowances too.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from previsor.allowances.movements import STAGES
from previsor.allowances.stages import STAGE_REASONS, MonthEnd
from previsor.allowances.terms import lacks_maturity, outlived_maturity
from previsor.domain import frames
from previsor.domain.arrays import Ints, is_, ranks, sum_by

KEYS = ["dimension", "value", "stage"]
MEASURES = ["loans", "exposure", "allowance"]
_COLUMNS = dict.fromkeys([*KEYS, *MEASURES], "int64") | {"dimension": "str", "value": "str"}


def summed(today: MonthEnd, allowances: pd.DataFrame, moved: pd.DataFrame | None) -> pd.DataFrame:
    """`moved` is the table of `movements`."""
    segment, segments = pd.factorize(allowances["segment"])
    by_sum = (allowances["stage"].to_numpy() < 3) & allowances["pd_12m"].notna().to_numpy()
    by_sum &= ~is_(allowances["stage_reason"], "public_sector")
    gaps = {
        "maturity": lacks_maturity(today.loans),
        "rate": today.loans["interest_rate"].isna().to_numpy(),
        "outlived": outlived_maturity(today.loans, today.as_of),
    }
    rows = [
        *_by("reason", ranks(allowances["stage_reason"]), STAGE_REASONS, allowances),
        *_by("segment", segment, list(segments), allowances),
    ]
    for name, lacks in gaps.items():
        rows += _by("assumed", np.where(lacks & by_sum, 0, -1), [name], allowances)
    if moved is not None:
        rows += [
            ("movement", name, stage, 0, 0, amount)
            for stage in STAGES
            for name, amount in moved[stage].items()
        ]
    return pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS)


def added(parts: Iterable[pd.DataFrame]) -> pd.DataFrame:
    return pd.concat([frames.empty(_COLUMNS), *parts]).groupby(KEYS, as_index=False).sum()


def by_stage(sums: pd.DataFrame) -> pd.DataFrame:
    """MEASURES, with a row for every stage."""
    found = sums[sums["dimension"] == "reason"].groupby("stage")[MEASURES].sum()
    return found.reindex(pd.Index(STAGES, name="stage"), fill_value=0)


def total_allowance(sums: pd.DataFrame) -> int | None:
    """None for a run without a model."""
    return int(by_stage(sums)["allowance"].sum()) if len(sums) else None


def allowance_by_stage(sums: pd.DataFrame) -> dict[int, int]:
    return dict(zip(STAGES, by_stage(sums)["allowance"].tolist(), strict=True))


def _by(
    dimension: str, place: Ints, values: Iterable[str], allowances: pd.DataFrame
) -> Iterator[tuple[Any, ...]]:
    """`place` is each loan's among `values`, or -1 to leave it out."""
    cells = [(value, stage) for value in ("", *values) for stage in STAGES]
    cell = (place.astype(np.int64) + 1) * len(STAGES) + allowances["stage"].to_numpy() - 1
    loans = np.bincount(cell, minlength=len(cells))
    amounts = [sum_by(cell, allowances[name].to_numpy(), len(cells)) for name in MEASURES[1:]]
    for at in range(len(STAGES), len(cells)):
        if loans[at]:
            yield dimension, *cells[at], loans[at], *(each[at] for each in amounts)
