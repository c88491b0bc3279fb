"""Rows of a sample, with the count of those left out on the way."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import pandas as pd

from previsor.analytics.outcomes import Outcomes
from previsor.domain.arrays import Ints, Mask, ranks
from previsor.regulation.categories import LEVEL
from previsor.scoring.history_options import HistoryOptions

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)


@dataclass
class Drawn:
    source: str = "runs"
    tables: list[pd.DataFrame] = field(default_factory=list)
    excluded: Counter[str] = field(default_factory=Counter)
    # Debtors by own level when observed, and the worst own level that followed.
    rolls: Counter[tuple[int, int]] = field(default_factory=Counter)
    # Bad only because a level that the bank reported was put down to the rule.
    presumed_bads: int = 0

    def add(self, other: "Drawn") -> None:
        self.tables += other.tables
        self.excluded.update(other.excluded)
        self.rolls.update(other.rolls)
        self.presumed_bads += other.presumed_bads


def draw(
    day: date,
    debtors: pd.DataFrame,
    features: pd.DataFrame,
    barred: dict[str, Mask],
    later: Outcomes,
    options: HistoryOptions,
) -> Drawn:
    """Each row left out counts under the first reason that fits, starting with those `barred`."""
    reasons = {
        **barred,
        "not_drawn": ~_in_share(debtors["debtor_key"].to_numpy(), options.debtor_share),
        "left_early": later.left & (options.leavers == "left_out"),
        "indeterminate": ~later.bad & (later.worst_level == 2) & options.indeterminate_level_2,
    }
    kept, drawn = np.ones(len(debtors), bool), Drawn()
    for reason, rows in reasons.items():
        drawn.excluded[reason] = int(np.count_nonzero(kept & rows))
        kept &= ~rows
    table = features.drop(columns="debtor_key").assign(bad=later.bad.astype(np.int8))
    table.insert(0, "observed_on", pd.Timestamp(day))
    table.insert(0, "debtor_id", debtors["debtor_id"])
    drawn.tables.append(table[kept])
    moves = pd.DataFrame({"from": LEVEL[ranks(debtors["own_category"])], "to": later.worst_level})
    for start, end, count in moves[~later.left].value_counts().reset_index().to_numpy():
        drawn.rolls[int(start), int(end)] = int(count)
    return drawn


def _in_share(keys: Ints, share: float) -> Mask:
    """By a hash of the key, so that a debtor is drawn on every date or on none."""
    mixed = (keys.astype(np.uint64) * _GOLDEN) >> np.uint64(40)
    return np.asarray(mixed < share * 2**24)
