"""The chance of defaulting in each future month, worked out once for each segment and band."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from previsor.allowances.arithmetic import least_with
from previsor.allowances.model import (
    BANDS,
    CURRENT,
    DEFAULT,
    DESTINATIONS,
    LATE_BANDS,
    LONGEST_TERM,
    REPAID,
    WATCHED,
    AllowanceModel,
    SegmentRisk,
)
from previsor.domain.vectors import Floats, Ints, Mask

YEAR = 12
# How long arrears left at the last due date are followed: twice what they need to reach default.
_RUN_OFF_MONTHS = 6


@dataclass(frozen=True)
class DefaultCurves:
    """A curve is numbered segment × len(BANDS) + band, in the order of the model's `risks`.

    The tables are by months past the last due date, month, and curve: `[0, 5, c]` is the fifth
    month of a loan that has not matured, and `[2, 5, c]` that of a loan last due in the third.
    """

    still_there: Floats  # at the start of the month, and not in default
    defaults: Floats
    defaulted: Floats  # `defaults`, added up to that month
    run_off: Ints  # for each curve, the months after the last due date in which it can default

    @classmethod
    def of(cls, model: AllowanceModel) -> Self:
        risks = list(model.risks.values())
        moves = np.array([_moves(each) for each in risks])
        by_moves = np.array([each.moves is not None for each in risks])
        unpaid = model.months_unpaid or 0
        run_off = np.where(by_moves, max(unpaid, _RUN_OFF_MONTHS), unpaid)
        # With moves, whoever is up to date after the last due date has paid off and is gone.
        stays = np.ones((len(risks), 1, len(BANDS)))
        stays[by_moves, :, CURRENT] = stays[by_moves, :, WATCHED] = 0

        state = np.zeros((LONGEST_TERM + 1, len(risks), len(BANDS), len(BANDS)))
        state[0] = np.eye(len(BANDS))
        for month in range(LONGEST_TERM):
            state[month + 1] = _moved(state[month], moves)[..., :DEFAULT]

        last_moves = np.array([_last_moves(each) for each in risks])
        matured = np.concatenate([state[:1], _moved(state[:-1], last_moves)[..., :DEFAULT]])

        longest = int(run_off.max())
        shape = (longest + 1, LONGEST_TERM + longest + 2, len(risks) * len(BANDS))
        there, defaults, defaulted = np.zeros(shape), np.zeros(shape), np.zeros(shape)
        for over in range(longest + 1):
            # `state` is by last due date, and takes one more month of run-off each time.
            start = max(over, 1)
            state_now = state * stays if over else state
            moved, span = _moved(state_now, moves), slice(start, start + len(state))
            there[over, span] = sum(np.moveaxis(state_now, -1, 0), np.zeros(1)).reshape(
                -1, shape[2]
            )
            defaults[over, span] = moved[..., DEFAULT].reshape(-1, shape[2])
            if over:
                state = moved[..., :DEFAULT]
                defaulted[over, 1:] = defaulted[over - 1, :-1] + defaults[over, 1:]
            else:
                state = matured
                defaulted[0] = np.cumsum(defaults[0], axis=0)
        return cls(there, defaults, defaulted, np.repeat(run_off, len(BANDS)))

    def life(self, curve: Ints, months: Ints, matures: Mask) -> Ints:
        """The last month in which each loan can default."""
        return np.asarray(months + self.run_off[curve] * matures)

    def pd_within(self, horizon: Ints, curve: Ints, months: Ints) -> Floats:
        """`horizon` must not be beyond the loan's life."""
        past_due_date = np.maximum(horizon - months, 0)
        return np.asarray(np.minimum(self.defaulted[past_due_date, horizon, curve], 1))


def curve_of(segment: Ints, band: Ints) -> Ints:
    """A loan in default has no band, and takes its segment's first curve."""
    return segment * len(BANDS) + np.where(band == DEFAULT, 0, band)


def monthly_pd(pd_12m: float, early_repayment: float) -> float:
    """The steady monthly chance that gives `pd_12m`, once those who leave are taken away."""

    def reaches(chance: float) -> bool:
        there, total = 1.0, 0.0
        for _ in range(YEAR):
            total += there * chance
            there *= max(1 - chance - early_repayment, 0)
        return total >= pd_12m

    return least_with(reaches, 1)


def _moves(risk: SegmentRisk) -> Floats:
    """A stated PD is a band that is left only by default or repayment."""
    if risk.moves:
        return np.array([risk.moves[band] for band in BANDS], float)
    moves, leaving = np.zeros((len(BANDS), len(DESTINATIONS))), risk.early_repayment_monthly
    stated = risk.pd_monthly or {k: monthly_pd(v, leaving) for k, v in (risk.pd_12m or {}).items()}
    for band, chance in stated.items():
        row, repaid = BANDS.index(band), min(leaving, 1 - chance)
        moves[row, [row, DEFAULT, REPAID]] = 1 - chance - repaid, chance, repaid
    return moves


def _last_moves(risk: SegmentRisk) -> Floats:
    """In the month of the last due date. A watched loan misses it at least as often as another."""
    moves = _moves(risk)
    if risk.missed_at_maturity is not None:
        late = [BANDS.index(band) for band in LATE_BANDS]
        missed = np.array([risk.missed_at_maturity.get(band, 0.0) for band in LATE_BANDS])
        for row in (CURRENT, WATCHED):
            if row == CURRENT or sum(missed) > sum(moves[row, late]):
                moves[row, late] = missed / max(sum(missed) + moves[row, DEFAULT], 1)
    return moves


def _moved(state: Floats, moves: Floats) -> Floats:
    """The matrix product, in a fixed order."""
    steps = (state[..., band, None] * moves[:, None, band] for band in range(len(BANDS)))
    return sum(steps, np.zeros(1))
