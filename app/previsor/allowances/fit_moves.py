"""Monthly moves among bands of arrears, default and early repayment, and their back-test."""

from datetime import date

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import ratio
from previsor.allowances.curves import DefaultCurves
from previsor.allowances.experience import MATURED
from previsor.allowances.model import (
    BANDS,
    CURRENT,
    DEFAULT,
    DESTINATIONS,
    LATE_BANDS,
    REPAID,
    WHOLE_BOOK,
    AllowanceModel,
    BackTestRow,
    DefaultBackTest,
    LateBand,
    MoveEvidence,
    SegmentRisk,
)
from previsor.scoring.bins import Floats

# A segment's band stands alone once it has, or at the book's rate would have, this many moves for
# the worse. Below that its weight is the square root of the share reached.
_FULL_EVENTS = 50
_FULL_BAND = 30  # the same for a band of the whole book, in loan-months
_LEAST_SEGMENT = 100  # loan-months
_MOST_SEGMENTS = 100
_LEAST_MISSED = 100  # instalments
_MOST_GROWTH = 0.1
_BEYOND_CHANCE = 3  # standard deviations
_LATE = [DESTINATIONS.index(band) for band in LATE_BANDS]
_DECIMALS = 9
# Where a band is thin in the whole book it leans on a worse one, and the worst on default.
_LEANS_ON = {
    "days_31_60": "days_61_90",
    "days_1_30": "days_31_60",
    "watched": "days_1_30",
    "current": "days_1_30",
}


def fitted_moves(moves: pd.DataFrame) -> tuple[dict[str, SegmentRisk], list[MoveEvidence]]:
    """By segment, the whole book's first."""
    sizes = moves.groupby("segment")["loans"].sum().nlargest(_MOST_SEGMENTS)
    segments = {WHOLE_BOOK: moves} | {
        name: moves[moves["segment"] == name]
        for name in sorted(sizes.index[sizes >= _LEAST_SEGMENT])
    }
    book, book_before_maturity = (_of_book(each)[0] for each in _with_and_without_last(moves))
    risks, evidence = {}, []
    for name, own_moves in segments.items():
        seen, usual = _with_and_without_last(own_moves)
        missed = _missed_at_maturity(seen, usual)
        counts, wider = (seen, book) if missed is None else (usual, book_before_maturity)
        chances, weight = _of_book(counts) if name == WHOLE_BOOK else _leaning(counts, wider)
        rows = map(tuple, chances.round(_DECIMALS).tolist())
        risks[name] = SegmentRisk(
            moves=dict(zip(BANDS, rows, strict=True)),
            missed_at_maturity=missed,
            unpaid_growth_monthly=_unpaid_growth(moves, name),
        )
        evidence += [
            MoveEvidence(
                segment=name,
                band=band,
                loan_months=int(row.sum()),
                defaults=int(row[DEFAULT]),
                early_repayments=int(row[REPAID]),
                maturities=int(row[MATURED]),
                own_weight=round(float(own), 3),
            )
            for band, row, own in zip(BANDS, seen, weight, strict=True)
        ]
    return risks, evidence


def months_unpaid(moves: pd.DataFrame) -> int:
    """How long before its default the average loan missed the first instalment still unpaid."""
    defaults = moves[moves["destination"] == DEFAULT]
    return max(round(int(defaults["behind"].sum()) / int(defaults["loans"].sum())) - 1, 0)


def back_tested(
    earlier: pd.DataFrame, cohort: pd.DataFrame, as_of: date, months: int
) -> DefaultBackTest:
    """`earlier` has only the moves that were known on `as_of`."""
    risks, _ = fitted_moves(earlier)
    segment = np.maximum(pd.Index(list(risks)).get_indexer(pd.Index(cohort["segment"])), 0)
    names = np.array(list(risks))[segment]
    book = risks.pop(WHOLE_BOOK)
    curves = DefaultCurves.of(AllowanceModel(book=book, segments=risks, months_unpaid=0))
    curve, matures = segment * len(BANDS) + cohort["band"].to_numpy(), cohort["matures"].to_numpy()
    term = np.where(matures, cohort["months"], months)
    horizon = np.minimum(curves.life(curve, term, matures > 0), months)
    predicted = curves.pd_within(horizon, curve, term) * cohort["loans"].to_numpy()
    sums = cohort.assign(segment=names, predicted=predicted).groupby(["segment", "band"]).sum()
    rows = (
        BackTestRow(
            segment=row["segment"],
            band=BANDS[row["band"]],
            loans=row["loans"],
            predicted=round(row["predicted"], 2),
            defaulted=row["defaulted"],
        )
        for row in sums.reset_index().to_dict("records")
    )
    return DefaultBackTest(as_of=as_of, months=months, rows=tuple(rows))


def _unpaid_growth(moves: pd.DataFrame, segment: str) -> float:
    """An LGD is a share of the exposure at default, so what accrues until then must be counted."""
    for rows in (moves[moves["segment"] == segment], moves):
        count, before, after = (int(rows[k].sum()) for k in ("missed", "missed_from", "missed_to"))
        if count >= _LEAST_MISSED and before:
            return round(min(max(after / before - 1, -_MOST_GROWTH), _MOST_GROWTH), 4)
    return 0


def _counts(moves: pd.DataFrame) -> Floats:
    counts = np.zeros((len(BANDS), MATURED + 1))
    band, destination, loans = (moves[k].to_numpy() for k in ("band", "destination", "loans"))
    np.add.at(counts, (band, destination), loans)
    return counts


def _with_and_without_last(moves: pd.DataFrame) -> tuple[Floats, Floats]:
    """All the counts, and those left without the last due dates of loans that were up to date."""
    # A default without arrears keeps one chance for every month, the last included.
    last = (moves["last_due"] > 0) & (moves["band"] == CURRENT) & (moves["destination"] != DEFAULT)
    return _counts(moves), _counts(moves[~last])


def _missed_at_maturity(seen: Floats, usual: Floats) -> dict[LateBand, float] | None:
    """None unless the last due date differs from the usual month by more than chance.

    A single payment can be missed only at maturity. Spread over all the months, that risk would
    shrink as the day draws near.
    """
    due = seen[CURRENT] - usual[CURRENT]
    missed, expected = due[_LATE].sum(), due.sum() * _chances(usual)[CURRENT, _LATE].sum()
    differs = abs(missed - expected) > _BEYOND_CHANCE * np.sqrt(max(missed, expected))
    if not differs or usual[CURRENT].sum() < _LEAST_SEGMENT:
        return None
    return dict(zip(LATE_BANDS, (due[_LATE] / due.sum()).round(_DECIMALS).tolist(), strict=True))


def _chances(counts: Floats) -> Floats:
    """A loan that left at maturity paid what was due, and whether it would have stayed is unknown.

    So it is shared between staying current and repaying early, as the other loans were.
    """
    known = counts[:, :MATURED].copy()
    early = ratio(known[:, REPAID], known[:, REPAID] + known[:, CURRENT])
    known[:, REPAID] += counts[:, MATURED] * early
    known[:, CURRENT] += counts[:, MATURED] * (1 - early)
    return ratio(known, known.sum(axis=1, keepdims=True))


def _of_book(counts: Floats) -> tuple[Floats, Floats]:
    chances = _chances(counts)
    weight = np.sqrt(np.minimum(counts.sum(axis=1) / _FULL_BAND, 1))
    chances *= weight[:, None]
    chances[-1] += (1 - weight[-1]) * np.eye(len(DESTINATIONS))[DEFAULT]
    for band, worse in _LEANS_ON.items():
        row = DESTINATIONS.index(band)
        chances[row] += (1 - weight[row]) * chances[DESTINATIONS.index(worse)]
    return chances, weight


def _leaning(counts: Floats, book: Floats) -> tuple[Floats, Floats]:
    own = _chances(counts)
    worse = np.triu(np.ones_like(book), 1)
    worse[:, REPAID] = 0
    rate = np.maximum((own * worse).sum(axis=1), (book * worse).sum(axis=1))
    weight = np.sqrt(np.minimum(counts.sum(axis=1) * rate / _FULL_EVENTS, 1))
    return weight[:, None] * own + (1 - weight[:, None]) * book, weight
