"""What happened to the loans of stored month ends, as counts and sums that add up over partitions.

One partition is walked month by month, with two month ends in memory at a time.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise
from typing import Any, Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import monthly_growth, power, to_centavos
from previsor.allowances.curves import YEAR
from previsor.allowances.model import CURRENT, DEFAULT, REPAID, WATCHED, Assumptions
from previsor.allowances.severity import covered
from previsor.allowances.stages import MonthEnd, months_apart, staged
from previsor.allowances.terms import LoanTerms, segments_of
from previsor.allowances.write_offs import EVENT_COLUMNS, amounts_of, between, places
from previsor.domain import frames
from previsor.domain.arrays import Ints, day, find_loans, is_, months, pick, sum_by
from previsor.domain.months import month_of
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.regulation.facts import collateral_class

MATURED = REPAID + 1  # left the book when its last instalment was due, or later
OLDEST_AGE = 60  # months; older cases count as this old
NEW, OPEN, CURED = range(3)  # a default as it happens, a loan in default, and one that left it
# A write-off is often dated some weeks after the last book that had the loan.
_LATE_ENTRY = timedelta(92)
_SHORTEST_BACK_TEST = 3

# Each table's keys; its other columns are sums. Amounts are centavos.
_KEYS = {
    "moves": ["segment", "band", "destination", "last_due", "before_test"],
    "cases": ["segment", "collateral", "state", "age", "month"],
    "recoveries": ["segment", "collateral", "age", "month"],
    "cohort": ["segment", "band", "months", "matures"],
    "closing": ["segment", "collateral"],
}
_SUMS = {
    "moves": ["loans", "behind", "missed", "missed_from", "missed_to"],
    "cases": [
        *("loans", "cures", "write_offs", "exposure", "by_a", "by_b"),
        *("lost", "in_default", "performing"),  # a month on, discounted by that month
        *("left", "left_as_paid"),  # the exposure that left the book, and that with no write-off
        *("leavers", "paid"),  # the same, in loans
    ],
    "recoveries": ["loans", "written_off", "recovered", "discounted"],
    "cohort": ["loans", "defaulted"],
    "closing": ["loans", "open", "without_maturity", "without_rate", "matched"],
}


@dataclass(frozen=True)
class Study:
    """What every partition must share: the dates, the events and the bank's assumptions."""

    month_ends: tuple[date, ...]
    events: pd.DataFrame
    assumptions: Assumptions

    @classmethod
    def of(
        cls,
        month_ends: Iterable[date],
        write_offs: pd.DataFrame | None = None,
        assumptions: Assumptions | None = None,
    ) -> Self:
        """One date for each month at most."""
        dates = tuple(sorted(month_ends))
        if any(not months_apart(*pair) for pair in pairwise(dates)):
            raise PrevisorError(say("Two of the month ends are in the same month."))
        events = frames.empty(EVENT_COLUMNS) if write_offs is None else write_offs
        return cls(dates, frames.conform(events, EVENT_COLUMNS), assumptions or Assumptions())

    @cached_property
    def write_offs(self) -> pd.DataFrame:
        """The events up to the last month end. Later ones only tell why a loan had left."""
        return between(self.events, date.min, max(self.month_ends, default=date.min))

    @property
    def steps(self) -> list[date]:
        """The month ends that have the month before them too."""
        return [b for a, b in pairwise(self.month_ends) if months_apart(a, b) == 1]

    @property
    def back_test(self) -> tuple[date, int] | None:
        """The latest start from which a year can be followed, or else half the history."""
        steps = set(self.steps)
        for length in range(min(YEAR, len(steps) // 2), _SHORTEST_BACK_TEST - 1, -1):
            for start in reversed(range(len(self.month_ends) - length)):
                followed = steps.issuperset(self.month_ends[start + 1 : start + 1 + length])
                if followed and len(steps.intersection(self.month_ends[: start + 1])) >= length:
                    return self.month_ends[start], length
        return None

    def records_losses(self, after: date, until: date) -> bool:
        """Outside the span of the events, a default that leaves the book may have been lost."""
        dates = self.events["date"].to_numpy()
        return bool(len(dates) and day(until) >= dates.min() and day(after) < dates.max())


@dataclass(frozen=True)
class Experience:
    """Add those of partitions with `+`, in any order."""

    moves: pd.DataFrame
    cases: pd.DataFrame
    recoveries: pd.DataFrame
    cohort: pd.DataFrame  # the loans at the start of the back-test
    closing: pd.DataFrame  # the last month end, and the write-offs that found their loan

    def __add__(self, other: "Experience") -> "Experience":
        names = [each.name for each in fields(self)]
        return _gathered({name: [getattr(self, name), getattr(other, name)] for name in names})


def no_experience() -> Experience:
    return _gathered({name: [] for name in _KEYS})


def observe(study: Study, history: Iterable[MonthEnd]) -> Experience:
    """`history` has one range of debtors at each of the study's month ends, oldest first."""
    parts: dict[str, list[pd.DataFrame]] = {name: [] for name in _KEYS}
    start, length = study.back_test or (date.max, 0)
    written: list[pd.DataFrame] = []
    old, old_date = None, date.min
    for as_of, today in zip(study.month_ends, history, strict=True):
        if today.as_of != as_of:
            raise ValueError(say("the books are not those of the study's month ends"))
        new = _loans(today, study.assumptions)
        if old is not None:
            place, gap = find_loans(old, new), months_apart(old_date, as_of)
            old = _with_outcomes(old, new, place, study, old_date, as_of)
            _carry(old, new, place, gap)
            written.append(old[old["written_off"] > 0])
            if gap == 1:
                parts["moves"].append(_moves(old, before_test=as_of <= start))
            if gap == 1 and study.records_losses(old_date, as_of):
                parts["cases"].append(_cases(old))
            if start <= old_date and months_apart(start, as_of) <= length:
                hit = old[(old["test_band"] >= 0) & (old["destination"] == DEFAULT)]
                parts["cohort"].append(_cohort(hit, loans=0, defaulted=1))
        if as_of == start:
            new["test_band"] = new["band"].where(new["band"] != DEFAULT, -1)
            new["test_months"] = np.minimum(new["months"], YEAR)
            new["test_matures"], new["test_segment"] = new["matures"], new["segment"]
            parts["cohort"].append(_cohort(new[new["test_band"] >= 0], loans=1, defaulted=0))
        old, old_date = new, as_of
    if old is not None:
        closing = old.assign(loans=1, open=old["band"] == DEFAULT, matched=0)
        parts["closing"].append(_summed("closing", closing))
    if written:
        lost = pd.concat(written).drop_duplicates("loan_id", keep="last")
        parts["recoveries"], matched = _recoveries(lost, study.write_offs)
        parts["closing"].append(matched)
    return _gathered(parts)


def _loans(today: MonthEnd, stated: Assumptions) -> pd.DataFrame:
    """Without the public sector, and without term loans that stay in the book once repaid."""
    book, staging = today.loans, staged(today, stated.stages)
    terms = LoanTerms.of(book, today.as_of, stated, staging.band == DEFAULT)
    place, names = segments_of(book, stated)
    segment = pd.array(names, "str").take(place)
    by_a, by_b = covered(book, terms.drawn)
    columns = {
        "debtor_key": book["debtor_key"],
        "loan_id": book["loan_id"],
        "segment": segment,
        "collateral": collateral_class(book),
        "band": staging.band,
        "months": terms.months,
        "matures": terms.matures,
        "matures_on": terms.matures_on.astype(np.int64),
        "behind": np.minimum(terms.behind, YEAR),
        "exposure": terms.drawn,
        "can_draw": terms.exposure > terms.drawn,
        "by_a": by_a,
        "by_b": by_b,
        "rate": terms.rate,
        "without_maturity": terms.lacks_maturity,
        "without_rate": terms.lacks_rate,
        "state": np.where(staging.band == DEFAULT, OPEN, NEW),
        "age": np.maximum(staging.months_in_default, 0),
        "test_band": -1,
        "test_months": 0,
        "test_matures": False,
        "test_segment": segment,
    }
    counted = ~is_(book["exemption"], "public_sector") & ((terms.drawn > 0) | ~terms.matures)
    return pd.DataFrame(columns).loc[counted].reset_index(drop=True)


def _with_outcomes(
    old: pd.DataFrame, new: pd.DataFrame, place: Ints, study: Study, after: date, until: date
) -> pd.DataFrame:
    """A loan that is written off has defaulted, even if no month end saw it in default."""
    left, events = place < 0, study.events
    written = amounts_of(old["loan_id"], between(events, after, until))
    written[left] += amounts_of(old["loan_id"][left], between(events, until, until + _LATE_ENTRY))
    was_due = old["matures"].to_numpy() & (old["months"].to_numpy() <= 1)
    destination = np.select(
        [left & (written > 0), left & was_due, left],
        [DEFAULT, MATURED, REPAID],
        pick(new["band"].to_numpy(), place, -1),
    )
    later = {
        f"next_{name}": pick(new[name].to_numpy(), place, 0)
        for name in ("exposure", "behind", "by_a", "by_b")
    }
    # One that is still up to date, with the same maturity, has neither paid it nor missed it yet.
    same_date = pick(new["matures_on"].to_numpy(), place, 0) == old["matures_on"].to_numpy()
    last_due = was_due & ~(same_date & np.isin(destination, (CURRENT, WATCHED)))
    outcomes = {"destination": destination, "written_off": written, "left": left}
    return old.assign(month=month_of(until), last_due=last_due, **outcomes, **later)


def _carry(old: pd.DataFrame, new: pd.DataFrame, place: Ints, gap: int) -> None:
    """Hand on to `new` how long each loan has been in default or cured, and its back-test."""
    source = np.full(len(new), -1)
    source[place[place >= 0]] = np.flatnonzero(place >= 0)

    def before(name: str, absent: Any) -> Any:
        return pick(old[name].to_numpy(), source, absent)

    was, in_default = before("state", NEW), new["state"].to_numpy() == OPEN
    state = np.where(in_default, OPEN, np.where(was == NEW, NEW, CURED))
    new["state"] = state
    new["age"] = np.maximum(new["age"], (before("age", 0) + gap) * ((state == was) & (was != NEW)))
    tested = np.where(before("destination", -1) == DEFAULT, -1, before("test_band", -1))
    new["test_band"], new["test_months"] = tested, before("test_months", 0)
    new["test_matures"] = before("test_matures", False)
    new["test_segment"] = old["test_segment"].array.take(source, allow_fill=True)


def _moves(old: pd.DataFrame, before_test: bool) -> pd.DataFrame:
    """With the exposure before and after each missed instalment. Drawings are assumed apart."""
    missed = (old["next_behind"] == old["behind"] + 1) & ~old["can_draw"]
    rows = old[["segment", "band", "destination", "last_due"]].assign(
        before_test=before_test,
        loans=1,
        behind=old["next_behind"],
        missed=missed,
        missed_from=old["exposure"] * missed,
        missed_to=old["next_exposure"] * missed,
    )
    return _summed("moves", rows[rows["band"] != DEFAULT])


def _cases(old: pd.DataFrame) -> pd.DataFrame:
    """Where a month took the exposure of new defaults, of open ones and of cured loans."""
    defaults = (old["destination"] == DEFAULT) & (old["state"] != OPEN)
    fresh = old[defaults]
    # A default starts from its exposure then, or from the last known if it was written off at once.
    gone = fresh["left"]
    start = {k: fresh[k].where(gone, fresh[f"next_{k}"]) for k in ("exposure", "by_a", "by_b")}
    start["exposure"] = start["exposure"].where(gone, start["exposure"] + fresh["written_off"])
    rows = pd.concat([fresh.assign(state=NEW, age=0, rate=0.0, **start), old[old["state"] != NEW]])

    discount = 1 / monthly_growth(rows["rate"].to_numpy())
    written, remains = rows["written_off"].to_numpy(), rows["next_exposure"].to_numpy()
    destination = rows["destination"].to_numpy()
    cured, left = destination < DEFAULT, rows["exposure"] * rows["left"]
    return _summed(
        "cases",
        rows.assign(
            age=np.minimum(rows["age"], OLDEST_AGE),
            loans=1,
            cures=cured & (rows["state"] == OPEN),
            write_offs=written > 0,
            lost=to_centavos(written * discount),
            in_default=to_centavos(remains * discount) * ~cured,
            performing=to_centavos(remains * discount) * cured,
            left=left,
            left_as_paid=left * (written == 0),
            leavers=rows["left"],
            paid=rows["left"] & (written == 0),
        ),
    )


def _cohort(rows: pd.DataFrame, loans: int, defaulted: int) -> pd.DataFrame:
    keys = {name: rows[f"test_{name}"] for name in _KEYS["cohort"]}
    return _summed("cohort", pd.DataFrame(keys).assign(loans=loans, defaulted=defaulted))


def _recoveries(
    lost: pd.DataFrame, events: pd.DataFrame
) -> tuple[list[pd.DataFrame], pd.DataFrame]:
    """By months since the write-off: what had been written off that long ago, and what came in."""
    last = months(events["date"].to_numpy()).astype(np.int64).max(initial=0)
    loan = places(events["loan_id"], lost["loan_id"])
    events, loan = events[loan >= 0], loan[loan >= 0]
    month = months(events["date"].to_numpy()).astype(np.int64)
    written, recovered = events["written_off"].to_numpy(), events["recovered"].to_numpy()
    first = np.full(len(lost), last)
    np.minimum.at(first, loan[written > 0], month[written > 0])
    keys, age = lost[["segment", "collateral", "month"]], np.maximum(month - first[loan], 0)
    discount = power(1 / monthly_growth(lost["rate"].to_numpy()[loan]), age)
    nothing = dict.fromkeys(_SUMS["recoveries"], 0)
    followed: dict[str, Any] = {"loans": 1, "written_off": sum_by(loan, written, len(lost))}
    received = {"recovered": recovered, "discounted": to_centavos(recovered * discount)}
    # A loan's amount stands at the oldest age that it reached, and so counts for all before.
    parts = [
        keys.assign(age=np.minimum(last - first, OLDEST_AGE), **nothing | followed),
        keys.take(loan).assign(age=np.minimum(age, OLDEST_AGE), **nothing | received),
    ]
    matched = keys.take(loan).assign(
        **dict.fromkeys(_SUMS["closing"], 0) | {"matched": written > 0}
    )
    return [_summed("recoveries", each) for each in parts], _summed("closing", matched)


def _summed(table: str, rows: pd.DataFrame) -> pd.DataFrame:
    sums = rows.groupby(_KEYS[table])[_SUMS[table]].sum()
    return sums.astype(np.int64).reset_index()


def _gathered(parts: Mapping[str, Sequence[pd.DataFrame]]) -> Experience:
    def table(name: str) -> pd.DataFrame:
        types = dict.fromkeys([*_KEYS[name], *_SUMS[name]], "int64") | {"segment": "str"}
        rows = [frames.conform(each, types) for each in parts[name]]
        return _summed(name, pd.concat([frames.empty(types), *rows]))

    return Experience(**{name: table(name) for name in _KEYS})
