"""The columns that describe a sample's rows instead of predicting: target, id, date and weight."""

from dataclasses import astuple, dataclass

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.bins import Floats
from previsor.scoring.development.preparation import column_named, is_date
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.splitting import Dates
from previsor.scoring.variables import (
    DEBTOR_IDS,
    as_numbers,
    as_text,
    find_column,
    folded,
    is_debtor_name,
)

_DATES = ("observed_on", "fecha_observacion", "fecha_de_observacion")


@dataclass(frozen=True)
class Roles:
    target: str
    id: str | None
    date: str | None
    weight: str | None
    synthetic: str | None

    @property
    def columns(self) -> set[str]:
        return {each for each in astuple(self) if each is not None}


def find_roles(frame: pd.DataFrame, recipe: Recipe) -> Roles:
    def named(given: str | None, usual: tuple[str, ...], role: str) -> str | None:
        if given is not None:
            return column_named(given, frame.columns, role)
        return next(filter(None, (find_column(each, frame.columns) for each in usual)), None)

    if recipe.target is None:
        raise PrevisorError(
            say("Name the outcome's column, with --target or as target in the recipe.")
        )
    return Roles(
        target=column_named(recipe.target, frame.columns, say("the target")),
        id=named(recipe.sample.id, DEBTOR_IDS, say("the debtor's id")) or _debtor_column(frame),
        date=named(recipe.sample.date, _DATES, say("the observation date")),
        weight=named(recipe.sample.weight, (), say("the weight")),
        synthetic=find_column("synthetic", frame.columns),
    )


def _debtor_column(frame: pd.DataFrame) -> str | None:
    """The name alone does not settle it: `cliente` may hold a yes or a no."""
    named = {name: v.nunique() for name, v in frame.items() if is_debtor_name(str(name))}
    most = max(sorted(named, key=str), key=named.__getitem__, default=None)
    return str(most) if most is not None and named[most] > max(len(frame) / 100, 20) else None


def is_synthetic(frame: pd.DataFrame) -> bool:
    """Whether any row says so in a column named synthetic."""
    column = find_column("synthetic", frame.columns)
    marks = (
        set() if column is None else {folded(each) for each in as_text(frame[column]).categories}
    )
    return bool(marks - {"0", "false", "falso", "no"})


def read_weights(frame: pd.DataFrame, roles: Roles, source: str) -> Floats:
    if roles.weight is None:
        return np.ones(len(frame))
    weights = as_numbers(frame[roles.weight], source)
    wrong = np.flatnonzero(~np.isfinite(weights) | (weights < 0))
    if len(wrong):
        raise PrevisorError(
            say(
                "{source}: the weight {weight} is missing or negative in {count:,} rows, first in"
                " record {first:,}. Give every row a weight of 0 or more.",
                source=source,
                weight=roles.weight,
                count=len(wrong),
                first=wrong[0] + 1,
            )
        )
    return weights


def read_dates(frame: pd.DataFrame, roles: Roles) -> Dates | None:
    """Dates, or months written YYYYMM or YYYY-MM."""
    if roles.date is None:
        return None
    column = frame[roles.date]
    if is_date(column):
        dates = pd.to_datetime(column).dt.tz_localize(None)
    else:
        texts = pd.Series(as_text(column)).astype("str")
        days = texts.str.replace(r"^(\d{4})-?(\d\d)$", r"\1-\2-01", regex=True)
        dates = pd.to_datetime(days, format="ISO8601", errors="coerce")
    wrong = np.flatnonzero(dates.isna())
    if len(wrong):
        raise PrevisorError(
            say(
                "The observation date {date} is missing or is not a date in {count:,} rows, first"
                " in record {first:,}. Write it as YYYY-MM-DD or YYYYMM.",
                date=roles.date,
                count=len(wrong),
                first=wrong[0] + 1,
            )
        )
    return dates.to_numpy().astype("datetime64[D]")
