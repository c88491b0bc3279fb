"""Chooses the cut-offs, from the training rows alone."""

import math
from collections.abc import Callable, Sequence
from contextlib import nullcontext

import numpy as np
from scipy.special import ndtri

from previsor import progress
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring import metrics
from previsor.scoring.bins import Floats
from previsor.scoring.development.recipe import CutoffOptions, CutoffRule, Recipe
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.scorer import fit_scorer
from previsor.scoring.metrics import Tally
from previsor.scoring.record import CutoffRecord
from previsor.scoring.scale import Cutoffs, Scale


def choose_cutoffs(
    options: CutoffOptions, training: Tally, scale: Scale, unseen: Callable[[], Tally]
) -> tuple[Cutoffs, CutoffRecord]:
    """`unseen` gives cross-validated scores, and is called only if a rule needs them."""
    accept, record = _by_rule(options, options.confidence, training, scale, unseen)
    refer = accept
    if options.refer:
        refer = _by_rule(options.refer, options.confidence, training, scale, unseen)[0]
    if refer > accept:
        raise PrevisorError(
            say(
                "The refer cut-off ({refer}) is above the accept cut-off ({accept}). Give"
                " cutoff.refer a looser rule than cutoff.",
                refer=refer,
                accept=accept,
            )
        )
    return Cutoffs(accept_from=accept, refer_from=refer), record


def cross_validated(names: Sequence[str], rows: Rows, recipe: Recipe) -> Tally:
    """Scores each row with a card that was binned, selected and fitted without it."""
    scores = np.zeros(rows.size)
    folds = np.unique(rows.fold)
    with progress.step(say("Cross-validating the cut-off"), len(folds)) as advance:
        for fold in folds:
            held = rows.fold == fold
            with progress.shown_on(lambda _label, _total: nullcontext(lambda _done: None)):
                scores[held] = fit_scorer(names, rows.where(~held), recipe).scores(rows.where(held))
            advance(1)
    return population_tally(scores, rows, recipe)


def population_tally(scores: Floats, rows: Rows, recipe: Recipe) -> Tally:
    """At the long-run bad rate if there is one, and in as many rows as are independent."""
    weight = rows.weight
    if rate := recipe.scale.long_run_bad_rate:
        seen = np.average(rows.bad, weights=weight)
        weight = weight * np.where(rows.bad == 1, rate / seen, (1 - rate) / (1 - seen))
    # The bads carry the uncertainty of a bad rate, so each counts as one.
    return metrics.tally(scores, rows.bad, weight / weight[rows.bad == 1].mean() / rows.repeats)


def _by_rule(
    rule: CutoffRule, confidence: float, training: Tally, scale: Scale, unseen: Callable[[], Tally]
) -> tuple[int, CutoffRecord]:
    if rule.score is not None:
        return rule.score, CutoffRecord(rule="score", target=rule.score)
    if rule.approval_rate is not None:
        record = CutoffRecord(rule="approval_rate", target=rule.approval_rate)
        return _approving(training, rule.approval_rate), record
    if rule.marginal_bad_rate is not None:
        record = CutoffRecord(rule="marginal_bad_rate", target=rule.marginal_bad_rate)
        return _with_pd_up_to(scale, rule.marginal_bad_rate), record
    if rule.profit is not None:
        break_even = rule.profit.per_good / (rule.profit.per_good + rule.profit.loss_per_bad)
        return _with_pd_up_to(scale, break_even), CutoffRecord(rule="profit", target=break_even)
    if rule.max_bad_rate is not None:
        share, bad_rate = _widest_under(unseen(), rule.max_bad_rate, confidence)
        record = CutoffRecord(
            rule="max_bad_rate",
            target=rule.max_bad_rate,
            confidence=confidence,
            expected_accepted=round(share, 6),
            expected_bad_rate=round(bad_rate, 6),
        )
        return _approving(training, share), record
    return int(metrics.ks(training)[1]) + 1, CutoffRecord(rule="ks")


def _with_pd_up_to(scale: Scale, pd: float) -> int:
    return math.ceil(scale.offset + scale.factor * math.log((1 - pd) / pd) - 1e-9)


def _approving(training: Tally, share: float) -> int:
    """The score from which the share accepted is nearest to `share`."""
    accepted = metrics.trade_off(training)["accepted"].to_numpy()
    return int(training.scores[np.abs(accepted - share).argmin()])


def _widest_under(unseen: Tally, cap: float, confidence: float) -> tuple[float, float]:
    """The largest share accepted whose bad rate is under the cap with that confidence."""
    table = metrics.trade_off(unseen)
    counts = table["accepted"] * unseen.counts.sum()
    z = float(ndtri(confidence))
    pairs = zip(table["bad_rate"], counts, strict=True)
    ceilings = np.array([metrics.bad_rate(rate * count, count, z).high for rate, count in pairs])
    within = np.flatnonzero(ceilings <= cap)
    if not len(within):
        raise PrevisorError(
            say(
                "No cut-off keeps the bad rate under {cap:.2%} on new data: the lowest cap that"
                " this card can hold is about {lowest:.2%}. Raise the cap.",
                cap=cap,
                lowest=ceilings.min(),
            )
        )
    return float(table["accepted"].iloc[within[0]]), float(table["bad_rate"].iloc[within[0]])
