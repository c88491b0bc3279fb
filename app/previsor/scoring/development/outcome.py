"""Reads the target column, and refuses to guess which of its values is the bad one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.scoring.bins import Floats, Mask
from previsor.scoring.categories import category_key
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
    """`bad` is 1 or 0, and NaN where the outcome is unknown, indeterminate or unnamed.

    `others` counts the rows of each value that was named neither good nor bad.
    """

    bad: Floats
    indeterminate: Mask
    unnamed: Mask
    others: dict[str, int]
    bad_values: tuple[str, ...]
    good_values: tuple[str, ...]

    @property
    def blank(self) -> int:
        """How many rows have no value at all."""
        return int((np.isnan(self.bad) & ~self.indeterminate & ~self.unnamed).sum())


def read_outcome(column: pd.Series, options: SampleOptions) -> Outcome:
    texts = as_text(column)
    values = [str(each) for each in texts.categories]
    undecided = _among(values, options.indeterminate)
    decided = [each for each in values if each not in undecided]
    if len(set(map(value_key, decided))) < 2:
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
    rest = [each for each in decided if each not in (*bad, *good)]
    others = {str(value): int(count) for value, count in texts.value_counts()[rest].items()}
    indeterminate, unnamed = (np.asarray(texts.isin(each)) for each in (undecided, rest))
    return Outcome(outcomes, indeterminate, unnamed, others, tuple(bad), tuple(good))


def value_key(text: str) -> str:
    return folded(category_key(text))


def others_text(outcome: Outcome) -> str:
    return ", ".join(f"{value} ({count})" for value, count in list(outcome.others.items())[:12])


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
    if both := [each for each in bad if each in good]:
        raise PrevisorError(say("{value} is named both good and bad. Choose one.", value=both[0]))
    if bad and good:
        return bad, good
    if not (bad or good):
        bad, good = _among(values, [*_YES, *_BAD]), _among(values, [*_NO, *_GOOD])
        heading = set(words_of(name))
        if heading & _GOOD_HEADINGS and not heading & _BAD and _among(values, list(_YES)):
            bad = []
    elif len({value_key(each) for each in values if each not in (*bad, *good)}) == 1:
        bad = bad or [each for each in values if each not in good]
        good = good or [each for each in values if each not in bad]
    else:
        raise PrevisorError(
            say(
                "The target {name} has the values {listed}. Name the good ones too, with"
                " --good-value; rows with any other value are left out and counted.",
                name=name,
                listed=listed,
            )
            if bad
            else _ambiguous(name, listed)
        )
    if not bad or not good or sorted([*bad, *good]) != sorted(values):
        raise PrevisorError(_ambiguous(name, listed))
    return bad, good


def _ambiguous(name: str, listed: str) -> str:
    return say(
        "The target {name} is ambiguous: it has the values {listed}. Say which is bad with"
        " --bad-value. If there are more than two, repeat it for each bad one, and give"
        " --good-value for each good one.",
        name=name,
        listed=listed,
    )


def _among(values: Sequence[str], wanted: Sequence[str]) -> list[str]:
    keys = set(map(value_key, wanted))
    return [each for each in values if value_key(each) in keys]
