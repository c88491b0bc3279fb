"""The loss given default, from where each month took the exposure of defaulted and cured loans.

Of a peso in default at some age, a share is written off in the next month, a share stays, a share
is cured and the rest is paid. Chaining the ages gives what is finally lost. Every case counts for
the months in which it was seen, so an open one is completed from what older cases did at its age.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import ratio
from previsor.allowances.experience import CURED, NEW, OLDEST_AGE, OPEN, Experience
from previsor.allowances.model import WHOLE_BOOK, LossEvidence
from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.scoring.bins import Floats

LEAST_WRITE_OFFS = 10  # in the whole book
LEAST_CASES = 30  # in a collateral class, or in a segment's part of one
_FULL_AGE = 30  # cases; an age with fewer is pooled with its neighbours
_FULL_SEGMENT = 100  # cases, from which a segment does not lean on the rest of its class
_GRACE = 12  # months beyond the oldest case seen, after which what is still open is written off
_CURED_LIFE = 120  # months for which a cured loan is followed
_AGES = OLDEST_AGE + 1
_FLOWS = ["lost", "in_default", "performing"]
_DECIMALS = 6

LossCurves = dict[str, tuple[float, ...]]  # by collateral class, as in the model


@dataclass(frozen=True)
class _Workout:
    flows: Floats  # by state, age and _FLOWS, as shares of the exposure
    cases: Floats  # by state and age
    recovered: Floats  # by months since the write-off, discounted to it, as a share of it
    followed: Floats  # how many write-offs reached each of those months
    oldest: int

    @classmethod
    def of(cls, cases: pd.DataFrame, recoveries: pd.DataFrame) -> Self:
        sums = np.zeros((3, _AGES, 2 + len(_FLOWS)))
        place = cases["state"].to_numpy(), cases["age"].to_numpy()
        np.add.at(sums, place, cases[["loans", "exposure", *_FLOWS]].to_numpy(float))
        pooled = np.array([_pooled(each) for each in sums])
        after = np.zeros((_AGES, 3))
        columns = ["loans", "written_off", "discounted"]
        np.add.at(after, recoveries["age"].to_numpy(), recoveries[columns].to_numpy(float))
        followed, written = np.cumsum(after[::-1, :2], axis=0)[::-1].T
        # One recovery among the few oldest write-offs is not a rate for all.
        trusted = np.minimum(ratio(followed, np.minimum(followed[:1], _FULL_AGE)), 1)
        return cls(
            flows=ratio(pooled[..., 2:], pooled[..., 1:2]),
            cases=sums[..., 0],
            recovered=ratio(after[:, 2], written) * trusted,
            followed=followed,
            oldest=int(np.flatnonzero(sums[OPEN, :, 0]).max(initial=0)),
        )

    def leaning_on(self, wider: Self) -> Self:
        own = np.minimum(self.cases.max(axis=1) / _FULL_SEGMENT, 1)[:, None, None]
        later = min(self.followed[0] / _FULL_SEGMENT, 1)
        return type(self)(
            flows=own * self.flows + (1 - own) * wider.flows,
            cases=self.cases,
            recovered=later * self.recovered + (1 - later) * wider.recovered,
            followed=self.followed,
            oldest=wider.oldest,
        )

    def losses(self) -> tuple[float, ...]:
        """For a default to come, then for each month in default."""
        # Each loss is a + b × that of a relapse, which is itself the loss at age 0.
        lost, relapse, cured = np.eye(2)[0], np.eye(2)[1], np.zeros(2)
        for age in reversed(range(_CURED_LIFE)):
            written, relapsed, stayed = self.flows[CURED, min(age, OLDEST_AGE)]
            cured = written * lost + relapsed * relapse + min(stayed, 1) * cured
        by_age = [lost]
        for age in reversed(range(self.oldest + _GRACE)):
            written, stayed, healed = self.flows[OPEN, min(age, OLDEST_AGE)]
            by_age.insert(0, written * lost + stayed * by_age[0] + healed * cured)
        direct, again = by_age[0]
        at_start = direct / (1 - again) if again < 1 else 1.0
        gross = np.array(by_age[: self.oldest + 1]) @ [1, at_start]
        written, stayed, _ = self.flows[NEW, 0]
        to_come = written + stayed * at_start if written + stayed else at_start
        net = np.append(to_come, gross) * (1 - self.recovered.sum())
        return tuple(np.clip(net, 0, 1).round(_DECIMALS).tolist())


def fitted_losses(
    experience: Experience, segments: Iterable[str]
) -> tuple[dict[str, LossCurves], list[LossEvidence]]:
    """By segment, the whole book's first. A class with too few cases is left out."""
    enough = experience.recoveries["loans"].sum() >= LEAST_WRITE_OFFS
    curves: dict[str, LossCurves] = {name: {} for name in (WHOLE_BOOK, *segments)}
    evidence = []
    for place, collateral in enumerate(COLLATERAL_CLASSES):
        tables = [
            each[each["collateral"] == place]
            for each in (experience.cases, experience.recoveries, experience.closing)
        ]
        whole = _Workout.of(*tables[:2])
        for name, found in curves.items():
            cases, recoveries, closing = (
                each[each["segment"] == name] if name else each for each in tables
            )
            own = _Workout.of(cases, recoveries).leaning_on(whole) if name else whole
            # A case that was already open at the first month end is one too.
            count = int(max(own.cases[NEW, 0], own.cases[OPEN].max()))
            if measured := bool(enough and count >= LEAST_CASES and own.cases[OPEN].any()):
                found[collateral] = own.losses()
            if count or closing["loans"].any():
                opened = cases[cases["state"] == OPEN]
                evidence.append(
                    LossEvidence(
                        segment=name,
                        collateral=collateral,
                        cases=count,
                        cures=int(cases["cures"].sum()),
                        write_offs=int(recoveries["loans"].sum()),
                        still_open=int(closing["open"].sum()),
                        oldest_months=int(opened["age"].to_numpy().max(initial=0)),
                        written_off=int(recoveries["written_off"].sum()),
                        recovered=int(recoveries["recovered"].sum()),
                        measured=measured,
                    )
                )
    return curves, evidence


def measured_recoveries(
    cases: pd.DataFrame, book: LossCurves, unsecured: float
) -> dict[str, float]:
    """For each part of an exposure, the rate that gives back the measured LGD of its class.

    What collateral does not cover is taken to recover as unsecured loans do, or at the stated rate.
    """
    rates = {"unsecured": 1 - book["none"][0]} if "none" in book else {}
    unsecured = rates.get("unsecured", unsecured)
    for name, part in (("preferred_a", "by_a"), ("preferred_b", "by_b")):
        new = cases[
            (cases["collateral"] == COLLATERAL_CLASSES.index(name)) & (cases["state"] == NEW)
        ]
        if name in book and new[part].any():
            cover = int(new[part].sum()) / int(new["exposure"].sum())
            rates[name] = (1 - book[name][0] - (1 - cover) * unsecured) / cover
    return {name: round(min(max(rate, 0), 1), 4) for name, rate in rates.items()}


def _pooled(by_age: Floats) -> Floats:
    """Each age with as many of its neighbours as make enough cases, which column 0 counts."""
    running = np.vstack([np.zeros(by_age.shape[1]), np.cumsum(by_age, axis=0)])
    age, reach = np.arange(_AGES)[:, None], np.arange(_AGES)
    windows = running[np.minimum(age + reach + 1, _AGES)] - running[np.maximum(age - reach, 0)]
    narrowest = (windows[..., 0] >= min(_FULL_AGE, running[-1, 0])).argmax(axis=1)
    return np.asarray(windows[np.arange(_AGES), narrowest])
