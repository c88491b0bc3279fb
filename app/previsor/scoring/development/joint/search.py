"""Chooses the terms of a joint fit by the evidence that each adds."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from previsor.scoring.development.binning import weights_of_evidence
from previsor.scoring.development.joint.penalised import Estimated, JointFit, Solver
from previsor.scoring.development.joint.terms import Margin, Term, crossed
from previsor.scoring.development.redundancy import MOST_USES
from previsor.scoring.development.rows import Rows

# What a term must add to the evidence. A cross is the best of many pairs, so it must add more.
PRICE, CROSS_PRICE = 2.0, 2.5
# A search ends after this many promising terms in a row have failed to earn their price.
TRIALS = 6
# After the first look at every pair, only the most promising are looked at again.
PAIRS_KEPT = 60
TUNINGS = 3


class JointSearch:
    """`wrong_signs` names the terms whose points, beside the others, ran against their own risk."""

    def __init__(self, rows: Rows, most: int) -> None:
        self.rows, self.most, self.solver = rows, most, Solver(rows)
        self.fit = self.solver.fit(0.0, [], 0)
        self.wrong_signs: set[str] = set()

    def pairs(self, margins: Sequence[Margin]) -> list[Term]:
        working = self.solver.working(self.fit.log_odds)
        pairs = list(combinations(margins, 2))
        gains = [self.solver.promise(crossed(*each), *working)[0] for each in pairs]
        return [crossed(*pairs[at]) for at in np.argsort(gains, kind="stable")[::-1][:PAIRS_KEPT]]

    def extend(self, offered: Sequence[Term]) -> None:
        """Add terms while one pays. A full model gives up its weakest for a better one."""
        pool, failures = list(offered), 0
        while failures < TRIALS and (open_ := [each for each in pool if self._has_room(each)]):
            working = self.solver.working(self.fit.log_odds)
            promises = [self.solver.promise(each, *working) for each in open_]
            start = max(promises, key=lambda each: each[0] - _price(each[1].term))[1]
            pool = [each for each in pool if each is not start.term]
            larger = self.solver.fit(self.fit.intercept, [*self.fit.parts, start], TUNINGS)
            tried = self._pruned(larger)
            if _merit(tried) > _merit(self.fit) + 0.1:
                self.fit, failures = tried, 0
            else:
                failures += 1

    def _has_room(self, term: Term) -> bool:
        used = [each.term.variables for each in self.fit.parts]
        return set(term.variables) not in map(set, used) and all(
            sum(name in each for each in used) < MOST_USES for name in term.variables
        )

    def _pruned(self, fit: JointFit) -> JointFit:
        while fit.parts:
            earned = fit.worth - [_price(each.term) for each in fit.parts]
            backwards = [self._runs_backwards(each) for each in fit.parts]
            if any(backwards):
                weakest = int(np.where(backwards, earned, np.inf).argmin())
                self.wrong_signs.add(fit.parts[weakest].term.name)
            elif len(fit.parts) > self.most or earned.min() < 0:
                weakest = int(earned.argmin())
            else:
                break
            rest = [each for at, each in enumerate(fit.parts) if at != weakest]
            fit = self.solver.fit(fit.intercept, rest, 1)
        return fit

    def _runs_backwards(self, part: Estimated) -> bool:
        counts = self.rows.count(part.term.positions.astype(np.intp), len(part.effect))
        woe = weights_of_evidence(counts.goods, counts.bads)
        return bool(counts.shares @ ((woe - counts.shares @ woe) * part.effect) <= 0)


def _price(term: Term) -> float:
    return PRICE if len(term.variables) == 1 else CROSS_PRICE


def _merit(fit: JointFit) -> float:
    return fit.evidence - sum(_price(each.term) for each in fit.parts)
