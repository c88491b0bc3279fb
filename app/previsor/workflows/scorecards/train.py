"""Develops a card from a table. It needs no workspace."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

import pandas as pd

from previsor.errors import Notice, PrevisorError
from previsor.files import sha256_of
from previsor.intake.tables.data import PERCENT, read_data, typed
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.scoring.card import Card, load_card, save_card
from previsor.scoring.development.develop import develop
from previsor.scoring.development.findings import remark_text
from previsor.scoring.development.recipe import Benchmark, CutoffRule, Recipe, load_recipe
from previsor.scoring.record import Provenance
from previsor.scoring.variables import as_text, folded
from previsor.validation import validated
from previsor.workflows.scorecards.summary import (
    characteristics_table,
    left_out_table,
    listed,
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
    left_out: pd.DataFrame  # the columns set aside before binning, and why

    @property
    def card(self) -> Card:
        return load_card(self.output)


def train_scorecard(
    data: Path | str | pd.DataFrame,
    output: Path | str,
    *,
    target: str | None = None,
    recipe: Path | str | Recipe | None = None,
    bad_value: str | Sequence[str] | None = None,
    good_value: str | Sequence[str] | None = None,
    ignore: Sequence[str] = (),
    ages: Sequence[str] = (),
    date: str | None = None,
    fit: str | None = None,
    max_bad_rate: float | None = None,
    document: Path | str | None = None,
    lang: str = "es",
    provenance: Provenance | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Training:
    """What is given here takes the place of the recipe's own; `ignore` and `ages` add to it.

    `fit` is woe or joint. `ages` are columns of dates, each made an age in years on `date`.
    Asking for the `document` also fits every benchmark model, unless the recipe lists its own.
    """
    output, document = Path(output), Path(document) if document else None
    refuse_overwriting(output, data, recipe)
    if document:
        refuse_overwriting(document, data, recipe, output)
    chosen = _overridden(recipe, target, bad_value, good_value, max_bad_rate, document is not None)
    chosen = _with_choices(chosen, listed(ignore), listed(ages), date, fit)
    texts, dates = _text_columns(chosen), chosen.date_columns
    source, digest = "table", None
    if isinstance(data, pd.DataFrame):
        frame = typed(data, say("The table"), decimal, text_columns=texts, date_columns=dates)
        for name in frame.columns[~frame.columns.duplicated(keep=False)]:
            if folded(name) in map(folded, texts):
                frame[name] = as_text(frame[name])
    else:
        options = ReadOptions(decimal, sheet, encoding)
        frame = read_data(data, options, text_columns=texts, date_columns=dates)
        source, digest = Path(data).name, sha256_of(Path(data))
    card = develop(
        frame,
        chosen,
        provenance=provenance,
        source=source,
        file_sha256=digest,
        percent=frame.attrs[PERCENT],
    )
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
        left_out=left_out_table(card),
    )


def _overridden(
    recipe: Path | str | Recipe | None,
    target: str | None,
    bad_value: str | Sequence[str] | None,
    good_value: str | Sequence[str] | None,
    max_bad_rate: float | None,
    with_benchmarks: bool,
) -> Recipe:
    if not isinstance(recipe, Recipe):
        recipe = Recipe() if recipe is None else load_recipe(Path(recipe))
    values: dict[str, Any] = recipe.model_dump()
    values["target"] = target or recipe.target
    if listed(bad_value):
        values["sample"] |= {"bad": listed(bad_value), "good": []}
    if listed(good_value):
        values["sample"]["good"] = listed(good_value)
    if max_bad_rate is not None:
        if not 0 < max_bad_rate < 1:
            raise PrevisorError(say("The highest bad rate is a share: write 4.5% as 0.045."))
        values["cutoff"] |= dict.fromkeys(CutoffRule.model_fields) | {"max_bad_rate": max_bad_rate}
    if with_benchmarks and recipe.benchmarks is None:
        values["benchmarks"] = get_args(Benchmark)
    return validated(Recipe, values, say("The recipe"))


def _with_choices(
    recipe: Recipe, ignore: list[str], ages: list[str], date: str | None, fit: str | None
) -> Recipe:
    if fit not in (None, "woe", "joint"):
        raise PrevisorError(say("{fit!r} is not a way to fit. Use woe or joint.", fit=fit))
    values: dict[str, Any] = recipe.model_dump()
    values["screen"]["ignore"] = [*recipe.screen.ignore, *ignore]
    values["ages"] = list(dict.fromkeys([*recipe.ages, *ages]))
    values["sample"]["date"] = date or recipe.sample.date
    if fit and (fit == "joint") != (recipe.fit.method == "joint"):
        values["fit"]["method"] = "joint" if fit == "joint" else "stepwise"
    return validated(Recipe, values, say("The recipe"))


def _text_columns(recipe: Recipe) -> list[str]:
    """Columns that may mix codes and numbers, which the reader would otherwise refuse."""
    sample = recipe.sample
    names = [name for name, each in recipe.variables.items() if each.categorical or each.groups]
    names += [*recipe.screen.ignore, *filter(None, [sample.id])]
    outcomes = (*sample.bad, *sample.good, *sample.indeterminate)
    if recipe.target and any(each.isalpha() for each in "".join(outcomes)):
        names.append(recipe.target)
    computed = [*recipe.computed_columns, (recipe.segments and recipe.segments.column) or ""]
    # An exclusion names values as the file writes them, even where they read as months.
    names += [
        str(each.column)
        for each in sample.exclusions
        if any(re.search(r"\w[-/ ]\d", value) for value in each.values)
    ]
    return [name for name in names if folded(name) not in set(map(folded, computed))]
