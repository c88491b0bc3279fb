"""Bins, and the one function that puts a row in a bin when fitting, displaying and scoring."""

import math
from collections.abc import Sequence
from typing import Literal, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import StrictFloat, model_validator

from previsor.domain.vectors import Floats as Floats
from previsor.domain.vectors import Mask as Mask
from previsor.language import say
from previsor.validation import Part

Indexes = NDArray[np.intp]
# A variable is numbers with NaN for missing, or else text.
Values = Floats | pd.Categorical

VALUES_NAMED = 6
# Stands for infinity among the values that a bin lists, since JSON has no such number.
INFINITE = 1e308


class Condition(Part):
    """What one variable must be. A bound left out is unbounded; `any` includes missing."""

    kind: Literal["range", "values", "missing", "any"]
    low: float | None = None
    high: float | None = None
    closed: Literal["right", "left", "both", "neither"] = "right"
    # Strict, or the category "007" would turn into the number 7.
    values: tuple[StrictFloat, ...] | tuple[str, ...] = ()

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if (self.kind == "values") != bool(self.values):
            raise ValueError(say("a condition lists values if, and only if, its kind is 'values'"))
        if self.kind != "range" and (self.low, self.high) != (None, None):
            raise ValueError(say("only a range has bounds"))
        if self.low is not None and self.high is not None and self.low >= self.high:
            raise ValueError(say("the range {label} is empty", label=self.label))
        return self

    @property
    def holds_low(self) -> bool:
        return self.low is not None and self.closed in ("left", "both")

    @property
    def holds_high(self) -> bool:
        return self.high is not None and self.closed in ("right", "both")

    @property
    def label(self) -> str:
        if self.kind == "values":
            named = [value_label(value) for value in self.values[:VALUES_NAMED]]
            more = len(self.values) - len(named)
            return "{" + ", ".join(named) + (f", +{more}" if more else "") + "}"
        if self.kind != "range":
            return self.kind
        low = "-inf" if self.low is None else value_text(self.low)
        high = "inf" if self.high is None else value_text(self.high)
        return f"{'[' if self.holds_low else '('}{low}, {high}{']' if self.holds_high else ')'}"


MISSING = Condition(kind="missing")
ANY = Condition(kind="any")

# One condition for each variable of a characteristic: two for a cross.
Rule = tuple[Condition, ...]


def value_text(value: float | str) -> str:
    """The shortest text that reads back as the same value."""
    return value if isinstance(value, str) else repr(float(value) + 0.0).removesuffix(".0")


def value_label(value: float | str) -> str:
    is_infinite = not isinstance(value, str) and abs(value) == INFINITE
    return value_text(float(value) * math.inf if is_infinite else value)


def rule_label(rule: Rule) -> str:
    return " & ".join(condition.label for condition in rule)


def ranges(cuts: Sequence[float]) -> list[Condition]:
    """Right-closed ranges that cover every number."""
    bounds = zip([None, *cuts], [*cuts, None], strict=True)
    return [Condition(kind="range", low=low, high=high) for low, high in bounds]


def assign(rules: Sequence[Rule], variables: Sequence[Values]) -> Indexes:
    """Each row's position in `rules`.

    A row that meets no rule gets `len(rules)` if a value is missing, else `len(rules) + 1`, for
    unseen. A number listed as a value is special: it belongs to no range.
    """
    axes = _axes(rules, len(variables))
    slots = tuple(axis.slots(values) for axis, values in zip(axes, variables, strict=True))
    positions: Indexes = _cells(rules, axes)[slots]
    return positions


def check_rules(rules: Sequence[Rule], width: int) -> None:
    """Raise ValueError if a row could meet two rules."""
    if any(len(rule) != width for rule in rules):
        raise ValueError(say("every bin needs one condition for each variable"))
    _cells(rules, _axes(rules, width))


class _Axis:
    """The finest slots that the conditions on one variable tell apart.

    For numbers: below the first edge, on it, between it and the next, and so on. For text: each
    listed value, then all others. The last slot is always for missing.
    """

    def __init__(self, conditions: Sequence[Condition]) -> None:
        listed = {value for each in conditions for value in each.values}
        bounds = {b for each in conditions for b in (each.low, each.high) if b is not None}
        self.texts = sorted(value for value in listed if isinstance(value, str))
        self.specials = [value for value in listed if not isinstance(value, str)]
        if self.texts and (self.specials or any(each.kind == "range" for each in conditions)):
            raise ValueError(say("one variable is treated both as text and as a number"))
        self.edges = np.array(sorted({*self.specials, *bounds}), dtype=float)
        self.size = len(self.texts) + 2 * len(self.edges) + 2

    def slots(self, values: Values) -> Indexes:
        if isinstance(values, pd.Categorical):
            known = pd.Index(self.texts, dtype="str").get_indexer(values.categories)
            by_code = np.append(np.where(known < 0, self.size - 2, known), self.size - 1)
            return np.asarray(by_code[values.codes], dtype=np.intp)
        if INFINITE in map(abs, self.specials):
            values = values.clip(-INFINITE, INFINITE)
        below = np.searchsorted(self.edges, values)
        slots: Indexes = 2 * below + (np.append(self.edges, np.nan)[below] == values)
        slots[np.isnan(values)] = self.size - 1
        return slots

    def covered_by(self, condition: Condition) -> Mask:
        covered = np.full(self.size, condition.kind == "any")
        if condition.kind == "missing":
            covered[-1] = True
        elif condition.kind == "values" and self.texts:
            covered[pd.Index(self.texts).get_indexer(pd.Index(condition.values))] = True
        elif condition.kind == "values":
            covered[self.slots(np.array(condition.values, dtype=float))] = True
        elif condition.kind == "range":
            low = -math.inf if condition.low is None else condition.low
            high = math.inf if condition.high is None else condition.high
            first, last = self.slots(np.array([low, high]))
            first += condition.low is not None and not condition.holds_low
            last -= condition.high is not None and not condition.holds_high
            covered[first : last + 1] = True
            covered[self.slots(np.array(self.specials, dtype=float))] = False
        return covered


def _axes(rules: Sequence[Rule], width: int) -> list[_Axis]:
    return [_Axis([rule[index] for rule in rules]) for index in range(width)]


def _cells(rules: Sequence[Rule], axes: Sequence[_Axis]) -> Indexes:
    """The position for every combination of slots."""
    cells = np.full([axis.size for axis in axes], len(rules) + 1)
    for dimension in range(len(axes)):
        cells.swapaxes(0, dimension)[-1] = len(rules)
    for position, rule in enumerate(rules):
        block = np.ix_(*(axis.covered_by(each) for axis, each in zip(axes, rule, strict=True)))
        taken = cells[block].min(initial=len(rules))
        if taken < len(rules):
            raise ValueError(
                say(
                    "bins {taken} and {rule} overlap",
                    taken=rule_label(rules[taken]),
                    rule=rule_label(rule),
                )
            )
        cells[block] = position
    return cells
