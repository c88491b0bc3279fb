"""Limits on how much the characteristics of one model may repeat each other."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from previsor.scoring.bins import Floats
from previsor.scoring.development.binning import Candidate
from previsor.scoring.development.recipe import Reduce
from previsor.scoring.development.rows import Rows

BLOCK_ROWS = 20_000
# A variable spread over more characteristics than this makes a card hard to read.
MOST_USES = 3


@dataclass(frozen=True)
class Rejection:
    """Why a variable is not in the model: a code, with the figure and the variable behind it."""

    reason: str
    value: float | None = None
    other: str | None = None


def correlations(candidates: Sequence[Candidate], rows: Rows) -> Floats:
    """Pearson's, between WOE columns; a block of rows at a time, to bound memory."""
    products = np.zeros((len(candidates), len(candidates)))
    if not candidates:
        return products
    centred = [each.woe - each.counts.rows @ each.woe / rows.size for each in candidates]
    for start in range(0, rows.size, BLOCK_ROWS):
        part = slice(start, start + BLOCK_ROWS)
        pairs = zip(centred, candidates, strict=True)
        block = np.array([woe[each.positions[part]] for woe, each in pairs])
        block *= np.sqrt(rows.fit_weight[part])
        products += block @ block.T
    spread = np.sqrt(np.diag(products))
    return np.asarray(products / np.outer(spread, spread))


def cramers_v(first: Candidate, second: Candidate, rows: Rows) -> float:
    shape = len(first.woe), len(second.woe)
    cells = first.positions.astype(np.intp) * shape[1] + second.positions
    table = np.bincount(cells, rows.fit_weight, shape[0] * shape[1]).reshape(shape)
    table = table[table.any(axis=1)][:, table.any(axis=0)]
    phi_squared = (table**2 / np.outer(table.sum(axis=1), table.sum(axis=0))).sum() - 1
    return float(np.sqrt(max(phi_squared, 0) / max(min(table.shape) - 1, 1)))


def variance_inflation(correlation: Floats) -> Floats:
    """Each column's VIF. Identical columns give a huge figure instead of an error."""
    return np.diag(np.linalg.inv(correlation + 1e-10 * np.eye(len(correlation))))


class RedundancyLimits:
    """Tells whether a candidate may join others. Candidates go by their place in the list."""

    def __init__(self, candidates: Sequence[Candidate], rows: Rows, options: Reduce) -> None:
        self.candidates, self.rows, self.options = candidates, rows, options
        self.correlation = correlations(candidates, rows)
        self._associations: dict[tuple[int, int], float] = {}

    def clash(self, new: int, old: int) -> Rejection | None:
        other = self.candidates[old].name
        correlation = abs(float(self.correlation[new, old]))
        if set(self.candidates[new].variables) == set(self.candidates[old].variables):
            return Rejection("alternative", other=other)
        if correlation > min(self.options.max_correlation, 1 - 1e-9):
            return Rejection("correlated", correlation, other)
        pair = min(new, old), max(new, old)
        if pair not in self._associations:
            first, second = (self.candidates[each] for each in pair)
            self._associations[pair] = cramers_v(first, second, self.rows)
        if self._associations[pair] > self.options.max_cramers_v + 1e-9:
            return Rejection("associated", self._associations[pair], other)
        return None

    def vifs(self, chosen: Sequence[int]) -> Floats:
        return variance_inflation(self.correlation[np.ix_(chosen, chosen)])

    def objection(self, new: int, chosen: Sequence[int]) -> Rejection | None:
        for old in sorted(chosen, key=lambda each: -abs(self.correlation[new, each])):
            if verdict := self.clash(new, old):
                return verdict
        for variable in self.candidates[new].variables:
            if sum(variable in self.candidates[old].variables for old in chosen) >= MOST_USES:
                return Rejection("overused", MOST_USES, variable)
        vif = float(self.vifs([*chosen, new]).max())
        return Rejection("vif", vif) if vif > self.options.max_vif else None
