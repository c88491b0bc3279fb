"""The debtors that a selection holds, with amounts that add up to the run's stored totals."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from previsor.analytics.figures.position import NONPERFORMING_LEVEL
from previsor.domain import frames
from previsor.domain.arrays import Ints, Mask, find, is_, labelled, pick, ranks
from previsor.domain.codes import CATEGORIES, level_of
from previsor.domain.measures import ABSENT
from previsor.domain.selection import NONPERFORMING, Selection
from previsor.regulation.discrepancy import caught
from previsor.store.ordering import ranked
from previsor.store.run_columns import RunColumns, kept

_STATES = frames.coded([*CATEGORIES, ABSENT])
_ABSENT = len(CATEGORIES)
_AMOUNTS = ("loans", "exposure", "provision", "change")
_OF_ONE_RUN = ("debtor_name", "branch", "reason", "days_past_due")
_SORTED_BY = {"debtor_id": "debtor_key", "debtor_name": "sort_name"}


@dataclass(frozen=True)
class Movements:
    """What a run stores only in total, worked out again for each debtor."""

    run: str  # the hash of its inputs
    causes: Mapping[str, pd.DataFrame]  # debtor_key, loans and change, in key order
    caught_next: Ints  # the keys of those whom the rule holds on the first of next month


class DebtorList:
    """Its rows are the run's debtors and then, where it looks back, those who have left.

    One who left has its last exposure and no provision. Under a cause, `loans` and `change` are
    those of that cause.
    """

    def __init__(
        self,
        selection: Selection,
        now: RunColumns,
        prior: RunColumns | None = None,
        movements: Movements | None = None,
        first_definitions: bool = False,
    ) -> None:
        self._selection, self._now, self._prior = selection, now, prior
        self._movements, self._first_definitions = movements, first_definitions
        self._totals: dict[str, int] = {}
        meets = list(self._filters())
        self._places = np.flatnonzero(np.logical_and.reduce(meets)) if meets else None

    def __len__(self) -> int:
        return len(self._now.keys if self._places is None else self._places)

    def total(self, name: str) -> int:
        if name not in self._totals:
            self._totals[name] = int(self._listed(name).sum())
        return self._totals[name]

    def ordered(self, sort: str, descending: bool, start: int, stop: int) -> Ints:
        """Rows for `table`."""
        found = ranked(self._listed(_SORTED_BY.get(sort, sort)), descending, start, stop)
        return found if self._places is None else self._places[found]

    def table(self, rows: Ints, names: Sequence[str]) -> pd.DataFrame:
        return pd.DataFrame({name: self._taken(name, rows) for name in names})

    def _taken(self, name: str, rows: Ints) -> Any:
        if name == "debtor_id":
            keys = self._column("debtor_key").to_numpy()[rows]
            if (keys >= 10**10).all():  # a CUIT is its own key, which saves reading a column
                return pd.Series(keys).astype("str").array
        if name == "branch" and self._selection.branch is not None:
            return pd.array([self._selection.branch] * len(rows), dtype="str")
        if name in _OF_ONE_RUN and (rows < len(self._now.keys)).all():
            return self._now[name].array.take(rows)  # without joining two runs' columns
        return self._column(name).array.take(rows)

    def _listed(self, name: str) -> "pd.Series[Any]":
        values = self._column(name)
        return values if self._places is None else pd.Series(values.array.take(self._places))

    def _column(self, name: str) -> "pd.Series[Any]":
        if name in _AMOUNTS:
            return pd.Series(self._numbers[name], copy=False)
        if name == "next_change":
            change = self._now["next_provision"].to_numpy() - self._now["provision"].to_numpy()
            return pd.Series(self._padded(change, 0), copy=False)
        if name in ("category", "prior_category", "next_category"):
            return pd.Series(labelled(self._state(name), _STATES))
        if self._prior is None:
            return self._now[name]
        now, gone = self._now[name], self._prior[name].take(self._gone)
        if isinstance(now.dtype, pd.CategoricalDtype) and now.dtype != gone.dtype:
            values = sorted({*now.cat.categories, *gone.cat.categories})
            now, gone = (each.cat.set_categories(values, ordered=True) for each in (now, gone))
        return pd.concat([now, gone], ignore_index=True)

    @cached_property
    def _numbers(self) -> dict[str, Ints]:
        of_loans = self._selection.of_loans
        now = self._now.amounts(of_loans)
        if self._prior is None:
            return now
        before = self._prior.amounts(of_loans)
        numbers = {
            name: np.concatenate([now[name], before[name][self._gone]])
            for name in ("loans", "exposure")
        }
        numbers["provision"] = self._padded(now["provision"], 0)
        numbers["chosen_loans"] = numbers["loans"]
        if self._selection.cause:
            return numbers | self._of_cause(self._selection.cause)
        opening = self._before(self._prior["provision"].to_numpy(), 0)
        return numbers | {"change": self._padded(self._now["provision"].to_numpy(), 0) - opening}

    def _of_cause(self, cause: str) -> dict[str, Ints]:
        assert self._movements
        assert self._prior
        moved = self._movements.causes[cause]
        sides = self._now.keys, self._prior.keys[self._gone]
        among = moved["debtor_key"].to_numpy()
        place = kept.get(
            (self._now.files, self._prior.files, self._movements.run, cause),
            lambda: np.concatenate([find(keys, among) for keys in sides]).astype(np.int32),
        )
        return {name: pick(moved[name].to_numpy(), place, 0) for name in ("loans", "change")}

    def _filters(self) -> Iterator[Mask]:
        wanted = self._selection
        if self._prior:
            yield np.ones(len(self._now.keys) + len(self._gone), bool)
        if wanted.text is not None:
            gone = [self._prior.matching(wanted.text)[self._gone]] if self._prior else []
            yield np.concatenate([self._now.matching(wanted.text), *gone])
        if wanted.category == NONPERFORMING:
            is_worse = [level_of(each) >= NONPERFORMING_LEVEL for each in CATEGORIES]
            yield np.array([*is_worse, False])[self._state("category")]
        elif wanted.category:
            yield is_(self._column("category"), wanted.category)
        equal = {"reason": wanted.reason, "rating": wanted.rating, "prior_category": wanted.origin}
        yield from (is_(self._column(name), v) for name, v in equal.items() if v is not None)
        if wanted.of_loans:
            yield self._numbers["chosen_loans" if self._prior else "loans"] > 0
        if wanted.cause:
            yield self._numbers["loans"] > 0
        if wanted.rule:
            yield self._by_rule(wanted.rule)
        if wanted.move:
            yield _moved(self._state("prior_category"), self._state("category"), wanted.move)
        if wanted.next:
            yield self._padded(self._by_next_month(wanted.next), False)

    def _by_rule(self, wanted: str) -> Mask:
        now = self._padded(self._caught(self._now), False)
        if wanted == "caught":
            return now
        assert self._prior
        before = self._before(self._caught(self._prior), False)
        return np.asarray(now & ~before if wanted == "entered" else before & ~now)

    def _by_next_month(self, wanted: str) -> Mask:
        if wanted in ("any", "moves", "worse", "better"):
            return _moved(ranks(self._now["category"]), ranks(self._now["next_category"]), wanted)
        now = self._caught(self._now)
        if self._movements:
            then = find(self._now.keys, self._movements.caught_next) >= 0
        else:  # only an override hides from the reason that the rule holds a debtor
            then = is_(self._now["next_reason"], "discrepancy")
        is_caught, will_be = wanted in ("leaving", "staying"), wanted in ("entering", "staying")
        return np.asarray((now == is_caught) & (then == will_be))

    def _caught(self, run: RunColumns) -> Mask:
        if self._first_definitions:
            return is_(run["reason"], "discrepancy")
        return caught(pd.DataFrame({n: run[n] for n in ("computed_category", "own_category")}))

    def _state(self, name: str) -> Ints:
        if name != "prior_category":
            return self._padded(ranks(self._now[name]), _ABSENT)
        assert self._prior
        return self._before(ranks(self._prior["category"]), _ABSENT)

    def _padded(self, of_now: NDArray[Any], absent: object) -> NDArray[Any]:
        if self._prior is None:
            return of_now
        return np.concatenate([of_now, np.full(len(self._gone), absent, of_now.dtype)])

    def _before(self, of_prior: NDArray[Any], absent: object) -> NDArray[Any]:
        return np.concatenate([pick(of_prior, self._place_before, absent), of_prior[self._gone]])

    @cached_property
    def _place_before(self) -> Ints:
        now, prior = self._now, self._prior
        assert prior
        return kept.get((now.files, prior.files), lambda: find(now.keys, prior.keys))

    @cached_property
    def _gone(self) -> Ints:
        assert self._prior
        stays = np.zeros(len(self._prior.keys) + 1, bool)  # the last takes the new debtors' -1
        stays[self._place_before] = True
        return np.flatnonzero(~stays[:-1])


def _moved(before: Ints, after: Ints, how: str) -> Mask:
    in_both = (before != _ABSENT) & (after != _ABSENT)
    ways: dict[str, Callable[[], Mask]] = {
        "any": lambda: np.ones(len(after), bool),
        "moves": lambda: after != before,
        "worse": lambda: in_both & (after > before),
        "better": lambda: in_both & (after < before),
        "same": lambda: after == before,
        "new": lambda: before == _ABSENT,
        "gone": lambda: after == _ABSENT,
    }
    return ways[how]()
