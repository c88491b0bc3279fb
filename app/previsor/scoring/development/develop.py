"""From a table and a recipe to a validated card."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import PurePath

import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring import bands, formulas
from previsor.scoring.bins import Indexes
from previsor.scoring.card import FORMAT_VERSION, SCORE, Card, Derived, VariableType
from previsor.scoring.development import cutoffs, findings, validation
from previsor.scoring.development.benchmarks import compare
from previsor.scoring.development.cleaning import IMPUTED
from previsor.scoring.development.gates import check_gates
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.roles import is_synthetic
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.sample import SplitSample, draw_sample
from previsor.scoring.development.scorer import Scorer, fit_scorer, with_derived
from previsor.scoring.development.screening import screen_variables
from previsor.scoring.flags import with_seen
from previsor.scoring.record import BilingualText, DevelopmentRecord, Provenance, VariableRecord
from previsor.scoring.scale import Rating
from previsor.version import __version__


def develop(
    frame: pd.DataFrame,
    recipe: Recipe,
    *,
    provenance: Provenance | None = None,
    source: str = "table",
    file_sha256: str | None = None,
    percent: Sequence[str] = (),
) -> Card:
    """The same table and recipe give the same card, whatever the order of rows and columns.

    `percent` names the columns that were written with that sign.
    """
    frame = _with_plain_headers(frame)
    sample = draw_sample(frame, recipe, source)
    recipe, training = sample.prepared.recipe, sample.parts["training"]
    screened = screen_variables(sample.prepared, training)
    names = [name for name in training if name not in screened]
    if not names:
        raise _nothing_predicts(
            [VariableRecord(name=n, reason=v.reason) for n, v in screened.items()]
        )
    scorer = fit_scorer(names, training, recipe)
    variables = findings.variable_records(screened, scorer, recipe)
    if not any(each.characteristics for each in scorer.models):
        raise _nothing_predicts(variables)

    scores = {name: scorer.scores(part) for name, part in sample.parts.items()}
    limits, cutoff = cutoffs.choose_cutoffs(
        recipe.cutoff,
        cutoffs.population_tally(scores["training"].astype(float), training, recipe),
        scorer.scale,
        cache(lambda: cutoffs.cross_validated(names, training, recipe)),
    )
    score_bands = bands.score_bands(scores["training"], training.weight)
    samples = tuple(
        validation.measure(
            name, scores[name], part, sample.dates, scorer.scale, limits, score_bands
        )
        for name, part in sample.parts.items()
    )
    gates = check_gates(samples, sample, scorer, limits, recipe)
    by_date = None
    if sample.dates is not None:
        by_date = validation.date_stability(scores, sample.parts, sample.dates, score_bands)

    development = DevelopmentRecord(
        program_version=__version__,
        source=source,
        data_hash=sample.data_hash,
        file_sha256=file_sha256,
        rows=len(frame),
        target=sample.roles.target,
        bad_values=sample.outcome.bad_values,
        good_values=sample.outcome.good_values,
        id_column=sample.roles.id,
        weight_column=sample.roles.weight,
        recipe=recipe.model_dump(mode="json", exclude_none=True),
        provenance=provenance,
        exclusions=sample.exclusions,
        samples=samples,
        variables=variables,
        cutoff=cutoff,
        date_stability=by_date,
        elbow=scorer.elbow,
        rivals=compare(recipe, variables, sample.parts),
        remarks=findings.remarks(sample, scorer, variables, samples[0], gates),
    )
    columns, derived = _needs(sample, scorer)
    card = Card(
        format_version=FORMAT_VERSION,
        name=recipe.name or recipe.purpose or PurePath(source).stem or source,
        purpose=recipe.purpose,
        synthetic=is_synthetic(frame),
        id_columns=_id_columns(sample, variables),
        columns=columns,
        derived=derived,
        labels=_labels(recipe, [*recipe.variables, *(each.name for each in scorer.derived)]),
        segmentation=scorer.segmentation,
        models=scorer.models,
        scale=scorer.scale,
        cutoffs=limits,
        rating_bands=_ratings(recipe, scores["training"], training),
        score_bands=score_bands,
        gates=gates,
        development=development,
    )
    known = replace(sample.untrimmed, table={**training.table, **sample.prepared.days})
    return with_seen(card, with_derived(known, scorer.derived), percent)


def _with_plain_headers(frame: pd.DataFrame) -> pd.DataFrame:
    frame = frame.rename(columns=str)
    if SCORE in frame.columns:
        raise PrevisorError(
            say(
                "The name {score} is kept for the card's own score. Rename the column.", score=SCORE
            )
        )
    if repeated := list(frame.columns[frame.columns.duplicated()]):
        raise PrevisorError(
            say("Two columns are named {repeated}. Rename one.", repeated=repeated[0])
        )
    return frame


def _nothing_predicts(variables: Sequence[VariableRecord]) -> PrevisorError:
    fates = ", ".join(f"{each.name} ({each.reason.replace('_', ' ')})" for each in variables[:10])
    return PrevisorError(
        say(
            "No column is left that predicts the target. Set aside: {fates}. Add other variables,"
            " or in a recipe lower screen.min_iv or list a column under screen.allow.",
            fates=fates or say("none"),
        )
    )


def _needs(
    sample: SplitSample, scorer: Scorer
) -> tuple[dict[str, VariableType], tuple[Derived, ...]]:
    """The columns and the derived variables that the chosen characteristics rest on."""
    used = [each for model in scorer.models for each in model.characteristics]
    used += [scorer.segmentation.split] if scorer.segmentation else []
    needed = {name for each in used for name in each.variables}
    derived: list[Derived] = []
    for each in reversed((*sample.prepared.derived, *scorer.derived)):
        if each.name in needed:
            derived.insert(0, each)
            needed.remove(each.name)
            needed.update(formulas.names_in(formulas.parse(each.formula)))
    table = sample.prepared.table
    columns: dict[str, VariableType] = {
        name: "text" if isinstance(table.get(name), pd.Categorical) else "number"
        for name in sorted(needed)
    }
    columns |= {name: "date" for name in columns if name in sample.prepared.days}
    return columns, tuple(derived)


def _id_columns(sample: SplitSample, variables: Sequence[VariableRecord]) -> tuple[str, ...]:
    screened = [each.name for each in variables if each.reason == "id"]
    return tuple(filter(None, [sample.roles.id, sample.roles.date, *screened]))


def _labels(recipe: Recipe, names: Sequence[str]) -> dict[str, BilingualText]:
    labels = {name: recipe.variable(name.removesuffix(IMPUTED)).label for name in names}
    return {name: label for name, label in labels.items() if label}


def _ratings(recipe: Recipe, scores: Indexes, training: Rows) -> tuple[Rating, ...]:
    if recipe.ratings is None:
        return bands.default_ratings(scores, training.weight)
    best_first = sorted(recipe.ratings.bands.items(), key=lambda each: -each[1])
    listed = (Rating(label=label, lowest=lowest) for label, lowest in best_first)
    return (*listed, Rating(label=recipe.ratings.otherwise))
