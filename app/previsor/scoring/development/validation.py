"""Measures a card on each sample."""

from collections.abc import Mapping

import numpy as np

from previsor.scoring import metrics
from previsor.scoring.bins import Indexes
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.splitting import Dates
from previsor.scoring.metrics import Tally
from previsor.scoring.record import DateStability, Measures, SampleName, SampleRecord
from previsor.scoring.scale import Cutoffs, Scale, ScoreBands
from previsor.scoring.stability import psi

MOST_DATES = 24


def measure(
    name: SampleName,
    scores: Indexes,
    rows: Rows,
    dates: Dates | None,
    scale: Scale,
    cutoffs: Cutoffs,
    bands: ScoreBands,
) -> SampleRecord:
    counted = metrics.tally(scores, rows.bad, rows.weight / rows.weight.mean())
    accepted = counted.scores >= cutoffs.accept_from
    taken = counted.counts[accepted].sum()
    return SampleRecord(
        name=name,
        rows=rows.size,
        bads=int(rows.bad.sum()),
        first_date=None if dates is None else dates[rows.index].min().item(),
        last_date=None if dates is None else dates[rows.index].max().item(),
        bad_rate=_kept(counted.bads.sum() / rows.size),
        mean_pd=_kept(float(counted.counts @ scale.pd(counted.scores)) / rows.size),
        accepted=_kept(taken / rows.size),
        accepted_bad_rate=_kept(counted.bads[accepted].sum() / taken) if taken else None,
        psi=round(psi(bands.counts or (), bands.count(scores, rows.weight)) or 0, 6),
        measures=_measures(name, counted, scores, rows, scale) if rows.scarcer_outcome else None,
        scores=tuple(counted.scores.astype(int).tolist()),
        goods_by_score=tuple(counted.goods.round(4).tolist()),
        bads_by_score=tuple(counted.bads.round(4).tolist()),
    )


def _kept(figure: float) -> float:
    return float(f"{figure:.6g}")


def _measures(
    name: SampleName, counted: Tally, scores: Indexes, rows: Rows, scale: Scale
) -> Measures:
    pds = scale.pd(counted.scores)
    # The interval rests on the debtors that there really are, not on weights or repeats.
    area = metrics.auc(metrics.tally(scores, rows.bad, rows.fit_weight / rows.inflation))
    ks, ks_score = metrics.ks(counted)
    divergence = metrics.divergence(counted)
    fit = metrics.hosmer_lemeshow(counted, pds, fitted_here=name == "training")
    return Measures(
        auc=_kept(area.value),
        auc_low=_kept(area.low),
        auc_high=_kept(area.high),
        gini=_kept(metrics.gini(counted)),
        ks=_kept(ks),
        ks_score=ks_score,
        accuracy_ratio=_kept(metrics.accuracy_ratio(counted)),
        lift=_kept(metrics.lift(counted)),
        divergence=None if divergence is None else _kept(divergence),
        brier=_kept(metrics.brier(counted, pds)),
        hosmer_lemeshow_p=_kept(fit.p_value),
        spiegelhalter_p=_kept(metrics.spiegelhalter(counted, pds).p_value),
    )


def date_stability(
    scores: Mapping[SampleName, Indexes],
    parts: Mapping[SampleName, Rows],
    dates: Dates,
    bands: ScoreBands,
) -> DateStability | None:
    """Too many dates to read are grouped by month, or else by year."""
    days = np.concatenate([dates[each.index] for each in parts.values()])
    all_scores = np.concatenate([scores[name] for name in parts])
    weights = np.concatenate([each.weight for each in parts.values()])
    for unit in "DMY":
        periods, period = np.unique(days.astype(f"datetime64[{unit}]"), return_inverse=True)
        if len(periods) <= MOST_DATES:
            break
    if len(periods) < 2:
        return None
    counts = [
        bands.count(all_scores[period == i], weights[period == i]) for i in range(len(periods))
    ]
    table = tuple(tuple(round(psi(a, b) or 0, 6) for b in counts) for a in counts)
    return DateStability(dates=tuple(str(each) for each in periods), psi=table)
