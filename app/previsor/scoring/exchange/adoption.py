"""Makes a card of a bank's own points table, adding what the table leaves unsaid."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring import bands, metrics
from previsor.scoring.apply import Placed, place, total_points
from previsor.scoring.bins import Floats, Indexes, Values
from previsor.scoring.card import FORMAT_VERSION, Card, Characteristic, Model, Segmentation
from previsor.scoring.development.logit import design, final_fit
from previsor.scoring.development.outcome import read_outcome
from previsor.scoring.development.preparation import column_named
from previsor.scoring.development.recipe import SampleOptions
from previsor.scoring.development.roles import is_synthetic
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.sample import require_both_outcomes
from previsor.scoring.exchange.table_import import PointsTable
from previsor.scoring.flags import with_seen
from previsor.scoring.scale import Scale
from previsor.scoring.variables import read_variables
from previsor.validation import validated


@dataclass(frozen=True)
class Baseline:
    """The population that monitoring will compare with, and its outcome's column if it has one."""

    frame: pd.DataFrame
    source: str
    target: str | None = None
    bad_value: str | None = None
    percent: Sequence[str] = ()  # the columns written with that sign


def adopt(table: PointsTable, baseline: Baseline | None, source: str) -> Card:
    """A scale and a cut-off are never assumed: they are in `table`, or come from outcomes."""
    numbers = dict(table.numbers)
    limits: dict[str, float] = {
        key: numbers[key] for key in ("lowest", "highest") if key in numbers
    }
    unscaled = validated(Scale, {"offset": 0, "factor": 1, **limits}, source)
    models, segmentation = table.models, table.segmentation
    if baseline is None:
        scores = _possible_scores(models, unscaled)
    else:
        variables = read_variables(table.columns, table.derived, baseline.frame, baseline.source)
        placed = list(place(models, segmentation, variables))
        scores = total_points(placed, unscaled, len(baseline.frame))
        models = tuple(_counted_model(each) for each in placed)
        segmentation = segmentation and _counted_split(segmentation, variables)
        if baseline.target:
            numbers = _from_outcomes(scores, baseline, baseline.target) | numbers
    _require(numbers, source)

    weights = np.ones(len(scores))
    score_bands = bands.score_bands(scores, weights)
    accept_from = numbers["accept_from"]
    marked = table.texts.get("synthetic", "no") != "no"
    values = {
        "format_version": FORMAT_VERSION,
        "name": table.texts["name"],
        "purpose": table.texts.get("purpose"),
        "synthetic": marked or bool(baseline and is_synthetic(baseline.frame)),
        "columns": table.columns,
        "derived": table.derived,
        "segmentation": segmentation,
        "models": models,
        "scale": {"offset": numbers["offset"], "factor": numbers["factor"], **limits},
        "cutoffs": {
            "accept_from": accept_from,
            "refer_from": numbers.get("refer_from", accept_from),
        },
        "rating_bands": table.ratings or bands.default_ratings(scores, weights),
        "score_bands": score_bands if baseline else {"cuts": score_bands.cuts},
    }
    card = validated(Card, values, source)
    return with_seen(card, variables, baseline.percent) if baseline else card


def _require(numbers: Mapping[str, float], source: str) -> None:
    otherwise = say("or --baseline with --target, to work it out from outcomes.")
    if not {"offset", "factor"} <= set(numbers):
        raise PrevisorError(
            say(
                "{source} does not say which PD a score stands for. Give --score, --odds and --pdo"
                " (such as 600, 50 and 20), {otherwise}",
                source=source,
                otherwise=otherwise,
            )
        )
    if "accept_from" not in numbers:
        raise PrevisorError(
            say(
                "{source} has no cut-off. Give --accept-from, {otherwise}",
                source=source,
                otherwise=otherwise,
            )
        )


def _possible_scores(models: Sequence[Model], scale: Scale) -> Indexes:
    """With no population to go by, bands divide the whole range evenly."""
    ends = [
        model.base_points + sum(end(b.points for b in c.all_bins) for c in model.characteristics)
        for model in models
        for end in (min, max)
    ]
    low, high = np.clip([min(ends), max(ends)], scale.lowest, scale.highest)
    return np.linspace(low, high, 1000).round().astype(np.intp)


def _counted(characteristic: Characteristic, positions: Indexes) -> Characteristic:
    counts = np.bincount(positions, minlength=len(characteristic.all_bins))
    pairs = zip(characteristic.all_bins, counts, strict=True)
    return characteristic.with_bins([b.model_copy(update={"count": float(n)}) for b, n in pairs])


def _counted_model(placed: Placed) -> Model:
    counted = tuple(map(_counted, placed.model.characteristics, placed.positions))
    return placed.model.model_copy(update={"characteristics": counted})


def _counted_split(segmentation: Segmentation, variables: Mapping[str, Values]) -> Segmentation:
    split = _counted(segmentation.split, segmentation.split.assign(variables))
    return Segmentation(split=split, models=segmentation.models)


def _from_outcomes(scores: Indexes, baseline: Baseline, target: str) -> dict[str, float]:
    """The scale by a regression of the outcome on the score, and the cut-off where KS peaks."""
    column = baseline.frame[column_named(target, baseline.frame.columns, say("the target"))]
    options = SampleOptions(bad=(baseline.bad_value,) if baseline.bad_value else ())
    outcomes = read_outcome(column, options).bad
    known = np.flatnonzero(~np.isnan(outcomes))
    bad: Floats = outcomes[known]
    require_both_outcomes(bad, target)
    scores = scores[known]
    mean, spread = float(scores.mean()), float(scores.std()) or 1.0
    rows = Rows({}, known, bad, np.ones(len(known)), np.zeros_like(known))
    standard: Floats = (scores.astype(float) - mean) / spread
    intercept, slope = final_fit(design([standard], len(known)), rows).coefficients
    if slope <= 0:
        raise PrevisorError(
            say(
                "In {source} a higher score does not mean a lower risk, as Previsor needs. If the"
                " table's points rise with risk, change their signs.",
                source=baseline.source,
            )
        )
    factor = float(spread / slope)
    cutoff = metrics.ks(metrics.tally(scores, bad))[1] + 1
    return {"offset": mean - factor * float(intercept), "factor": factor, "accept_from": cutoff}
