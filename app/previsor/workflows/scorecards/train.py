"""Develops a card from a table. It needs no workspace."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

import pandas as pd

from previsor.errors import Notice, PrevisorError
from previsor.files import sha256_of
from previsor.intake.tables.data import read_data
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.scoring import formulas
from previsor.scoring.card import Card, load_card, save_card
from previsor.scoring.development.develop import develop
from previsor.scoring.development.findings import remark_text
from previsor.scoring.development.recipe import Benchmark, CutoffRule, Recipe, load_recipe
from previsor.scoring.record import Provenance
from previsor.scoring.variables import folded
from previsor.validation import validated
from previsor.workflows.scorecards.summary import (
    characteristics_table,
    refuse_overwriting,
    samples_table,
)


@dataclass(frozen=True)
class Training:
    """The headline figures of a new card. `card` reads the whole of it back from `output`."""

    name: str
    output: Path
    document: Path | None
    synthetic: bool
    samples: pd.DataFrame
    characteristics: pd.DataFrame
    accept_from: int
    refer_from: int
    failed_gates: tuple[str, ...]
    notices: tuple[Notice, ...]

    @property
    def card(self) -> Card:
        return load_card(self.output)


def train_scorecard(
    data: Path | str | pd.DataFrame,
    output: Path | str,
    *,
    target: str | None = None,
    recipe: Path | str | Recipe | None = None,
    bad_value: str | None = None,
    max_bad_rate: float | None = None,
    document: Path | str | None = None,
    lang: str = "es",
    provenance: Provenance | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Training:
    """`target`, `bad_value` and `max_bad_rate` take the place of the recipe's own.

    Asking for the `document` also fits every benchmark model, unless the recipe lists its own.
    """
    output, document = Path(output), Path(document) if document else None
    refuse_overwriting(output, data, recipe)
    if document:
        refuse_overwriting(document, data, recipe, output)
    chosen = _overridden(recipe, target, bad_value, max_bad_rate, document is not None)
    if isinstance(data, pd.DataFrame):
        card = develop(data, chosen, provenance=provenance)
    else:
        path, options = Path(data), ReadOptions(decimal, sheet, encoding)
        frame = read_data(path, options, text_columns=_text_columns(chosen))
        digest = sha256_of(path)
        card = develop(frame, chosen, provenance=provenance, source=path.name, file_sha256=digest)
    save_card(card, output)
    if document:
        from previsor.workflows.scorecards.document import document_scorecard

        document_scorecard(card, document, lang=lang)
    remarks = card.development.remarks if card.development else ()
    return Training(
        name=card.name,
        output=output,
        document=document,
        synthetic=card.synthetic,
        samples=samples_table(card),
        characteristics=characteristics_table(card),
        accept_from=card.cutoffs.accept_from,
        refer_from=card.cutoffs.refer_from,
        failed_gates=card.failed_gates,
        notices=tuple(
            Notice(each.code, remark_text(each.code, each.about), {"about": each.about})
            for each in remarks
        ),
    )


def _overridden(
    recipe: Path | str | Recipe | None,
    target: str | None,
    bad_value: str | None,
    max_bad_rate: float | None,
    with_benchmarks: bool,
) -> Recipe:
    if not isinstance(recipe, Recipe):
        recipe = Recipe() if recipe is None else load_recipe(Path(recipe))
    values: dict[str, Any] = recipe.model_dump()
    values["target"] = target or recipe.target
    if bad_value is not None:
        values["sample"] |= {"bad": [bad_value], "good": []}
    if max_bad_rate is not None:
        if not 0 < max_bad_rate < 1:
            raise PrevisorError(say("The highest bad rate is a share: write 4.5% as 0.045."))
        values["cutoff"] |= dict.fromkeys(CutoffRule.model_fields) | {"max_bad_rate": max_bad_rate}
    if with_benchmarks and recipe.benchmarks is None:
        values["benchmarks"] = get_args(Benchmark)
    return validated(Recipe, values, say("The recipe"))


def _text_columns(recipe: Recipe) -> list[str]:
    """Columns that may mix codes and numbers, which the reader would otherwise refuse."""
    sample = recipe.sample
    names = [name for name, each in recipe.variables.items() if each.categorical or each.groups]
    names += [*recipe.screen.ignore, *filter(None, [sample.id])]
    outcomes = (*sample.bad, *sample.good, *sample.indeterminate)
    if recipe.target and any(each.isalpha() for each in "".join(outcomes)):
        names.append(recipe.target)
    texts = [*recipe.derive.values(), *filter(None, (each.when for each in sample.exclusions))]
    computed = [name for each in texts for name in formulas.names_in(formulas.parse(each))]
    computed += [name for each in recipe.series for name in each.columns]
    if recipe.segments:
        computed += [*recipe.segments.k_means, recipe.segments.column or ""]
    return [name for name in names if folded(name) not in set(map(folded, computed))]
