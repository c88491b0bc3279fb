"""The checks that a card must pass to be deployed without a stated reason.

A held-out sample is small, so its limits are eased by what chance explains: a gate fails when
the sample shows a fault, not when it is too small to rule one out. A gate stores the eased limit.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from previsor.scoring import metrics
from previsor.scoring.card import Gate
from previsor.scoring.development.binning import Candidate
from previsor.scoring.development.cleaning import IMPUTED
from previsor.scoring.development.recipe import Gates, Recipe
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.sample import SplitSample
from previsor.scoring.development.scorer import Scorer
from previsor.scoring.development.screening import auc_alone
from previsor.scoring.metrics import Z_95, Tally
from previsor.scoring.record import Measures, SampleRecord
from previsor.scoring.scale import Cutoffs

# Chance exceeds this many standard errors once in 200, and a card faces several gates.
CHANCE_Z = 2.58
# The same for the worst of the nine steps between deciles.
REVERSAL_Z = 3.26
# No honest card ranks better than this, even if none of its variables does alone.
MAX_CARD_AUC = 0.985
# Bins that settle the outcome: their bad rate, and the share of all bads that they may hold.
SETTLED_BADS = ((0.98, 0.10), (0.90, 0.25))
# The share of the goods that may be in bins with next to no bad.
SETTLED_GOODS = 0.50
FEWEST_SETTLED = 20


def check_gates(
    records: Sequence[SampleRecord],
    sample: SplitSample,
    scorer: Scorer,
    cutoffs: Cutoffs,
    recipe: Recipe,
) -> tuple[Gate, ...]:
    """The first record is the training one. A card that no other sample tested fails."""
    training, limits = records[0], recipe.gates
    gates: list[Gate] = []
    for record in (each for each in records if each.measures):
        rows = sample.parts[record.name]
        gates += _ranking(record, training, rows, limits)
        whole = sample.untrimmed if record is training else rows
        gates.append(_calibration(record.name, whole, scorer, limits))
    tested = sum(each.measures is not None for each in records[1:])
    return (
        *gates,
        _single_score(training, sample.parts["training"], cutoffs, scorer, limits),
        *_leakage(training, scorer, recipe),
        _gate("held_out_samples", "training", tested, 1, tested >= 1),
    )


def _gate(
    name: str, sample: str, value: float, limit: float, passed: bool, about: str | None = None
) -> Gate:
    value, limit = (float(f"{each:.6g}") for each in (value, limit))
    return Gate(
        name=name, sample=sample, value=value, limit=limit, passed=bool(passed), about=about
    )


def _ranking(
    record: SampleRecord, training: SampleRecord, rows: Rows, limits: Gates
) -> Iterator[Gate]:
    found, fitted = record.measures, training.measures
    if found is None or fitted is None:
        return
    is_held_out = record is not training
    bads = rows.bad.sum()
    errors = {
        "ks": math.sqrt((1 / bads + 1 / (rows.size - bads)) * rows.inflation * 0.2),
        "gini": _gini_error(found),
    }
    for name, value, least in (
        ("ks", found.ks, limits.min_ks),
        ("gini", found.gini, limits.min_gini),
    ):
        # However small the sample, a card with under half the power asked for does not pass.
        limit = max(least - CHANCE_Z * errors[name] * is_held_out, least / 2)
        yield _gate(name, record.name, value, limit, value > limit)
    count = reversals(record.tally, rows.inflation)
    yield _gate(
        "rank_order", record.name, count, limits.max_reversals, count <= limits.max_reversals
    )
    if is_held_out:
        limit = limits.max_gini_gap + CHANCE_Z * math.hypot(errors["gini"], _gini_error(fitted))
        gap = fitted.gini - found.gini
        yield _gate("gini_gap", record.name, gap, limit, gap <= limit)


def _gini_error(found: Measures) -> float:
    return 2 * max(found.auc_high - found.auc, found.auc - found.auc_low) / Z_95


def reversals(counted: Tally, inflation: float = 1) -> int:
    """How often the bad rate rises, beyond chance, from one decile of the score to the next."""
    table = metrics.gains(counted, np.zeros(len(counted.scores)))
    count = 0
    for (rows, bads), (next_rows, next_bads) in pairwise(table[["count", "bads"]].to_numpy()):
        pooled = (bads + next_bads) / (rows + next_rows)
        error = np.sqrt(max(pooled * (1 - pooled), 0) * (1 / rows + 1 / next_rows) * inflation)
        count += bool(next_bads / next_rows - bads / rows > REVERSAL_Z * error + 1e-12)
    return count


def _calibration(name: str, rows: Rows, scorer: Scorer, limits: Gates) -> Gate:
    """How far the bads are from the sum of the PDs, as a share of the larger.

    A long-run bad rate moves the PDs on purpose, so it is undone first. On the training rows,
    trimmed ones included, the fit leaves nothing to chance.
    """
    pds = scorer.scale.pd(scorer.scores(rows) - scorer.shift * scorer.scale.factor)
    expected, observed = float(rows.weight @ pds), float(rows.weight @ rows.bad)
    larger = max(expected, observed)
    error = math.sqrt(rows.weight**2 @ (pds * (1 - pds)) * rows.repeats) / larger
    limit = limits.max_calibration_error + CHANCE_Z * error * (name != "training")
    miss = abs(expected - observed) / larger
    return _gate("calibration", name, miss, limit, miss <= limit)


def _single_score(
    training: SampleRecord, rows: Rows, cutoffs: Cutoffs, scorer: Scorer, limits: Gates
) -> Gate:
    """The largest share on one score, of those near enough to a cut-off to cross it.

    A pile of clean debtors far above the cut-off changes no decision. In a small held-out sample
    chance alone would make one, so only the training rows are looked at.
    """
    counted = training.tally
    cuts = np.array([cutoffs.accept_from, cutoffs.refer_from]) - 0.5
    distance = np.abs(counted.scores[:, None] - cuts).min(axis=1)
    # The scores on either side of a cut-off are always near it, however coarse the card.
    near = distance <= scorer.scale.factor * math.log(2) / 2
    beside = np.searchsorted(counted.scores, cuts)[:, None] - [1, 0]
    near[beside.clip(0, len(near) - 1)] = True
    share, most = counted.counts[near].max() / training.rows, limits.max_single_score_share
    limit = most + CHANCE_Z * math.sqrt(most * (1 - most) * rows.inflation / rows.size)
    return _gate("single_score_share", "training", share, limit, share <= limit)


def _leakage(training: SampleRecord, scorer: Scorer, recipe: Recipe) -> list[Gate]:
    """A gate for each variable that knows too much; if none does, one for the strongest."""
    gates: list[Gate] = []
    for fitted in scorer.fitted:
        for name in dict.fromkeys(name for each in fitted.chosen for name in each.variables):
            about = name.removesuffix(IMPUTED)
            if about not in recipe.screen.allow and name in fitted.binned:
                gates += _of_variable(fitted.binned[name], about, fitted.rows, recipe.gates)
    by_auc = sorted((each for each in gates if each.name == "leakage"), key=lambda g: -g.value)
    if failed := [each for each in gates if not each.passed]:
        return failed
    found = training.measures
    if found and found.auc_low > MAX_CARD_AUC and by_auc and not recipe.screen.allow:
        about = ", ".join(str(each.about) for each in by_auc[:3])
        return [_gate("leakage", "training", found.auc, MAX_CARD_AUC, False, about)]
    return by_auc[:1]


def _of_variable(candidate: Candidate, about: str, rows: Rows, limits: Gates) -> Iterator[Gate]:
    area, counts = auc_alone(candidate), candidate.counts
    error = (area.value - area.low) / Z_95 * math.sqrt(rows.inflation)
    limit = min(limits.max_variable_auc + CHANCE_Z * error, 1)
    yield _gate("leakage", "training", area.value, limit, area.value <= limit, about)

    # A column filled in after the outcome often gives away only some of the rows.
    goods, bads = counts.goods / counts.goods.sum(), counts.bads / counts.bads.sum()
    in_population = counts.goods * math.exp(rows.log_odds_shift)
    rates = counts.bads / np.maximum(in_population + counts.bads, 1e-12)
    overall = counts.bads.sum() / (in_population.sum() + counts.bads.sum())
    settled = [
        (bads[(rates >= rate) & (counts.bads >= FEWEST_SETTLED * rows.repeats)].sum(), most)
        for rate, most in SETTLED_BADS
        if overall < rate - 0.3
    ]
    expected = goods * counts.bads.sum()
    spotless = (counts.bads <= expected / 100) & (expected >= 5 * FEWEST_SETTLED * rows.repeats)
    for share, most in (*settled, (goods[spotless].sum(), SETTLED_GOODS)):
        if share > most:
            yield _gate("leakage_in_part", "training", share, most, False, about)
            return
