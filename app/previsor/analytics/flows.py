"""How debtors moved between two states. The flows of separate partitions add up."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from previsor.analytics.roll_forward import LoanChanges
from previsor.domain.arrays import Ints, find, is_, pick, sum_by
from previsor.domain.measures import ABSENT
from previsor.regulation.discrepancy import caught

FLOW_KEYS = ["kind", "origin", "destination"]
_COLUMNS = [*FLOW_KEYS, "count", "exposure", "provision"]


def migration(
    kind: str,
    column: str,
    before: pd.DataFrame,
    after: pd.DataFrame,
    first_definitions: bool = False,
) -> pd.DataFrame:
    """Debtors by the `column` of two results, with their later exposure (for those who left,
    their last) and the change of their provision. A debtor without a rating has the state "".
    """
    old_keys, new_keys = before["debtor_key"].to_numpy(), after["debtor_key"].to_numpy()
    keys = np.concatenate([new_keys, old_keys[find(old_keys, new_keys) < 0]])
    old, new = find(keys, old_keys), find(keys, new_keys)
    origin, origins = _states(before, column, old, first_definitions)
    end, ends = _states(after, column, new, first_definitions)

    def amount(frame: pd.DataFrame, name: str, place: Ints) -> Ints:
        return pick(frame[name].to_numpy(), place, 0)

    exposure = np.where(new >= 0, amount(after, "exposure", new), amount(before, "exposure", old))
    change = amount(after, "provision", new) - amount(before, "provision", old)
    cell, cells = origin * len(ends) + end, len(origins) * len(ends)
    sums = [
        np.bincount(cell, minlength=cells),
        *(sum_by(cell, v, cells) for v in (exposure, change)),
    ]
    rows = [
        (kind, origins[at // len(ends)], ends[at % len(ends)], *(each[at] for each in sums))
        for at in np.flatnonzero(sums[0])
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)


def _states(
    debtors: pd.DataFrame, column: str, place: Ints, first_definitions: bool
) -> tuple[Ints, list[Any]]:
    if column == "discrepancy":
        held = is_(debtors["reason"], "discrepancy") if first_definitions else caught(debtors)
        codes, labels = held.astype(np.int64), ["free", "caught"]
    else:
        codes, found = pd.factorize(debtors[column])
        labels = list(found)
    states = np.where(codes < 0, len(labels), codes)
    return pick(states, place, len(labels) + 1), [*labels, "", ABSENT]


def causes(changes: Mapping[str, LoanChanges]) -> pd.DataFrame:
    """The roll-forward as flows: the cause is the origin, and the count is of loans."""
    rows = [
        ("roll_forward", cause, "", np.count_nonzero(change.amounts), 0, change.amounts.sum())
        for cause, change in changes.items()
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)
