"""Reads the target column, and refuses to guess which of its values is the bad one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.scoring.bins import Floats, Mask
from previsor.scoring.development.recipe import SampleOptions
from previsor.scoring.variables import as_text, folded, words_of

_YES = {"1", "true", "verdadero", "yes", "y", "si", "s", "t"}
_NO = {"0", "false", "falso", "no", "n", "f"}
_BAD = {"bad", "malo", "mala", "default", "defaulted", "moroso", "mora", "incobrable", "impago"}
_GOOD = {"good", "bueno", "buena", "paid", "repaid", "pagado", "normal", "al_dia", "cumplidor"}
# Under such a heading a yes is as likely to be good news.
_GOOD_HEADINGS = _GOOD | {"approved", "aprobado", "accepted", "pago", "cumple", "creditability"}


@dataclass(frozen=True)
class Outcome:
    """`bad` is 1 or 0, and NaN where the outcome is unknown or indeterminate."""

    bad: Floats
    indeterminate: Mask
    bad_values: tuple[str, ...]
    good_values: tuple[str, ...]


def read_outcome(column: pd.Series, options: SampleOptions) -> Outcome:
    texts = as_text(column)
    values = [str(each) for each in texts.categories]
    undecided = _among(values, options.indeterminate)
    decided = [each for each in values if each not in undecided]
    if len({folded(each) for each in decided}) < 2:
        found = say("only the value {decided}", decided=decided[0]) if decided else say("no values")
        raise PrevisorError(
            say(
                "The target {name} has {found}: one class only. A card needs both goods and bads."
                " Check the column, or take a longer period.",
                name=column.name,
                found=found,
            )
        )
    bad, good = _sides(str(column.name), decided, options)
    by_value = [1.0 if each in bad else 0.0 if each in good else np.nan for each in values]
    outcomes = np.array([*by_value, np.nan])[texts.codes]
    return Outcome(outcomes, np.asarray(texts.isin(undecided)), tuple(bad), tuple(good))


def _sides(name: str, values: list[str], options: SampleOptions) -> tuple[list[str], list[str]]:
    bad, good = _among(values, options.bad), _among(values, options.good)
    listed = ", ".join(values[:8]) + (
        say(" and {count:,} more", count=len(values) - 8) if len(values) > 8 else ""
    )
    if (options.bad and not bad) or (options.good and not good):
        wanted = options.bad if options.bad and not bad else options.good
        raise PrevisorError(
            say(
                "The target {name} never has the value {names}. It has {listed}.",
                name=name,
                names=joined(say(" or "), wanted),
                listed=listed,
            )
        )
    if not (bad or good):
        bad, good = _among(values, [*_YES, *_BAD]), _among(values, [*_NO, *_GOOD])
        heading = set(words_of(name))
        if heading & _GOOD_HEADINGS and not heading & _BAD and _among(values, list(_YES)):
            bad = []
    elif len({folded(each) for each in values if each not in (*bad, *good)}) == 1:
        bad = bad or [each for each in values if each not in good]
        good = good or [each for each in values if each not in bad]
    if not bad or not good or sorted([*bad, *good]) != sorted(values):
        raise PrevisorError(
            say(
                "The target {name} is ambiguous: it has the values {listed}. Say which is bad with"
                " --bad-value. If there are more than two, list each under bad, good or"
                " indeterminate in a recipe's [sample] section.",
                name=name,
                listed=listed,
            )
        )
    return bad, good


def _among(values: Sequence[str], wanted: Sequence[str]) -> list[str]:
    keys = {folded(each) for each in wanted}
    return [each for each in values if folded(each) in keys]
