"""Matches a recipe's names to a table's columns, and computes its derived variables."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches

import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.scoring import formulas
from previsor.scoring.bins import Floats, Values, value_text
from previsor.scoring.card import Derived
from previsor.scoring.categories import plainly_spelt
from previsor.scoring.development.recipe import Recipe, Series
from previsor.scoring.variables import as_days, as_numbers, as_text, derive, find_column, folded

WINDOWS = (3, 6, 12)


@dataclass(frozen=True)
class Prepared:
    """`recipe` now spells every variable as `table` does. Dates are not variables.

    `days` has them for formulas, with the observation date.
    """

    table: dict[str, Values]
    derived: tuple[Derived, ...]
    dates: tuple[str, ...]
    days: dict[str, Floats]
    recipe: Recipe


def column_named(name: str, names: Iterable[object], role: str) -> str:
    known = [str(each) for each in names]
    if (found := find_column(name, known)) is not None:
        return found
    close = get_close_matches(name, known, n=3)
    hint = (
        say("Did you mean {names}?", names=joined(say(" or "), close))
        if close
        else say("It has {names}.", names=", ".join(known[:12]))
    )
    raise PrevisorError(
        say("The data has no column {name} for {role}. {hint}", name=name, role=role, hint=hint)
    )


def prepare(
    frame: pd.DataFrame,
    recipe: Recipe,
    reserved: set[str],
    source: str,
    observed: tuple[str, Floats] | None = None,
) -> Prepared:
    """`reserved` columns (the target, id and the like) are kept out of reach of every formula.

    `observed` is the observation date's column and its days, which formulas may use.
    """
    table: dict[str, Values] = {}
    days, computed = {}, set(map(folded, recipe.computed_columns))
    for name in sorted(set(frame.columns) - reserved):
        column = frame[name]
        if is_date(column):
            days[name] = as_days(column, source)
        else:
            table[name] = _read(column, folded(name) in computed, source)
    dates = tuple(days)
    days |= dict([observed] if observed else [])

    declared = [each for series in recipe.series for each in _summaries(series)]
    declared += [_age(name, [*days, *table], observed) for name in recipe.ages]
    derived = []
    for name, formula in [*declared, *recipe.derive.items()]:
        if name in table or name in frame.columns:
            raise PrevisorError(
                say("The derived variable {name} is already a column. Rename it.", name=name)
            )
        derived.append(resolved(name, formula, table, days))
        table[name] = derive(derived[-1], {**table, **days}, len(frame))
    return Prepared(table, tuple(derived), dates, days, _respelt(recipe, [*table, *dates]))


def _read(column: pd.Series, is_computed: bool, source: str) -> Values:
    """True and false are two categories, whatever held them, unless the recipe needs numbers."""
    is_number = pd.api.types.is_numeric_dtype(column) or _held_as(column) in _NUMBER_OBJECTS
    if is_number and _held_as(column) != "boolean":
        return as_numbers(column, source)
    texts = plainly_spelt(as_text(column))
    is_boolean = set(texts.categories) <= {"true", "false"}
    return as_numbers(column, source) if is_boolean and is_computed else texts


def _age(name: str, names: list[str], observed: tuple[str, Floats] | None) -> tuple[str, str]:
    if observed is None:
        raise PrevisorError(
            say(
                "An age from {name} needs the date on which each row was observed. Name that"
                " column with --date, or as sample.date in the recipe.",
                name=name,
            )
        )
    name = column_named(name, names, say("an age"))
    later, earlier = formulas.quoted(observed[0]), formulas.quoted(name)
    return f"{name}_age", f"(days({later}) - days({earlier})) / 365.25"


_NUMBER_OBJECTS = ("decimal", "integer", "floating", "mixed-integer-float")


def _held_as(column: pd.Series) -> str:
    return pd.api.types.infer_dtype(column, skipna=True)


def is_date(column: pd.Series) -> bool:
    return _held_as(column) in ("date", "datetime", "datetime64")


def resolved(
    name: str, formula: str, table: Mapping[str, Values], days: Collection[str]
) -> Derived:
    """The formula, with each name in it spelt as the table spells it."""
    node = formulas.parse(formula)
    spelt = {
        each: column_named(each, [*table, *days], say("the formula of {name}", name=name))
        for each in formulas.names_in(node)
    }
    for written, each in spelt.items():
        if (written in formulas.dates_in(node)) != (each in days):
            raise PrevisorError(
                say(
                    "The formula of {name} misuses {each}: a date goes inside days(), and nothing"
                    " else does.",
                    name=name,
                    each=each,
                )
            )
        if isinstance(table.get(each), pd.Categorical):
            raise PrevisorError(
                say(
                    "The formula of {name} uses {each}, which is text, not numbers.",
                    name=name,
                    each=each,
                )
            )
    if any(written != each for written, each in spelt.items()):
        formula = formulas.text_of(node, spelt)
    return Derived(name=name, formula=formula)


def _summaries(series: Series) -> Iterator[tuple[str, str]]:
    months = [formulas.quoted(each) for each in series.columns]
    level = None if series.level is None else value_text(series.level)
    for window in (each for each in WINDOWS if each <= len(months)):
        listed = ", ".join(months[:window])
        for function in ("min", "max", "mean", "deviation", "trend"):
            yield f"{series.name}_{function}_{window}m", f"{function}({listed})"
        if level is not None:
            yield f"{series.name}_months_{window}m", f"months_at_least({level}, {listed})"
    if level is not None:
        yield f"{series.name}_months_since", f"months_since({level}, {', '.join(months)})"


def _respelt(recipe: Recipe, names: list[str]) -> Recipe:
    def spelt(listed: Iterable[str], role: str) -> tuple[str, ...]:
        return tuple(
            column_named(each, names, say("the recipe's {role}", role=role)) for each in listed
        )

    lists = ("only", "ignore", "allow", "prohibited")
    screen = {key: spelt(getattr(recipe.screen, key), f"screen.{key}") for key in lists}
    pairs = tuple(spelt(pair, "crosses") for pair in recipe.crosses.pairs)
    variables = zip(spelt(recipe.variables, "variables"), recipe.variables.values(), strict=True)
    changes: dict[str, object] = {
        "variables": dict(variables),
        "screen": recipe.screen.model_copy(update=screen),
        "crosses": recipe.crosses.model_copy(update={"pairs": pairs}),
    }
    if segments := recipe.segments:
        column = spelt([segments.column], "segments")[0] if segments.column else None
        by = {"column": column, "k_means": spelt(segments.k_means, "segments")}
        changes["segments"] = segments.model_copy(update=by)
    return recipe.model_copy(update=changes)
