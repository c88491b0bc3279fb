"""Formulas of derived variables: parsed into a small tree and computed, never executed as code.

A result that is not a finite number, such as a division by zero, is missing. Missing spreads
through arithmetic and comparisons; the functions over several values skip it.
"""

import ast
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce

import numpy as np

from previsor.language import say
from previsor.scoring.bins import Floats

MAX_DEPTH = 100
_QUOTED = re.compile(r"`((?:[^`]|``)+)`")


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


# A number, a variable's name, or an operator or function applied to other nodes.
Node = float | str | Call

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
# The fewest and the most arguments of each function.
FUNCTIONS: dict[str, tuple[int, int | None]] = {
    "abs": (1, 1),
    "log": (1, 1),
    "sqrt": (1, 1),
    "is_missing": (1, 1),
    "days": (1, 1),
    "where": (3, 3),
    "coalesce": (2, None),
    "min": (1, None),
    "max": (1, None),
    "sum": (1, None),
    "mean": (1, None),
    "deviation": (2, None),
    "trend": (2, None),
    "months_at_least": (2, None),
    "months_since": (2, None),
    "lowest": (2, None),
}


def quoted(name: str) -> str:
    """A variable's name as a formula writes it."""
    return "`" + name.replace("`", "``") + "`"


@lru_cache(maxsize=4096)
def parse(formula: str) -> Node:
    """Raise ValueError for anything but numbers, names, arithmetic and the known functions."""
    as_python = _QUOTED.sub(lambda name: repr(name[1].replace("``", "`")), formula)
    if re.search(r"['\"#]", _QUOTED.sub("", formula)):
        raise ValueError(say("a formula holds no text; put a column's name between backticks"))
    try:
        return _node(ast.parse(as_python.replace("\n", " ").strip(), mode="eval").body, 0)
    except (SyntaxError, RecursionError, MemoryError, OverflowError):
        raise ValueError(say("{formula!r} is not a formula", formula=formula[:80])) from None


def _node(tree: ast.expr, depth: int) -> Node:
    def call(function: str, *arguments: ast.expr) -> Call:
        return Call(function, tuple(_node(each, depth + 1) for each in arguments))

    if depth > MAX_DEPTH:
        raise ValueError(say("the formula is nested too deeply; use sum() or split it in two"))
    match tree:
        case ast.Constant(str(name)) | ast.Name(name):
            return name
        case ast.Constant(int(number) | float(number)) if np.isfinite(float(number)):
            return float(number)
        case ast.UnaryOp(ast.USub(), operand):
            return call("-", ast.Constant(0), operand)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return call(_OPERATORS[type(operator)], left, right)
        case ast.Compare(left, [comparison], [right]) if type(comparison) in _OPERATORS:
            return call(_OPERATORS[type(comparison)], left, right)
        case ast.Call(ast.Name(function), arguments, []) if function in FUNCTIONS:
            fewest, most = FUNCTIONS[function]
            if not fewest <= len(arguments) <= (most or len(arguments)):
                raise ValueError(
                    say("{function}() takes {fewest} values", function=function, fewest=fewest)
                    if most
                    else say(
                        "{function}() takes at least {fewest} values",
                        function=function,
                        fewest=fewest,
                    )
                )
            return call(function, *arguments)
    raise ValueError(
        say(
            "{part!r} is not allowed in a formula, which may use + - * /, comparisons and the"
            " functions {names}",
            part=ast.unparse(tree)[:80],
            names=", ".join(FUNCTIONS),
        )
    )


def names_in(node: Node) -> list[str]:
    if isinstance(node, Call):
        return list(dict.fromkeys(name for each in node.arguments for name in names_in(each)))
    return [node] if isinstance(node, str) else []


def dates_in(node: Node) -> list[str]:
    """The columns that it reads as dates."""
    if not isinstance(node, Call):
        return []
    if node.function == "days":
        return names_in(node)
    return [name for each in node.arguments for name in dates_in(each)]


def text_of(node: Node, spelt: Mapping[str, str]) -> str:
    """The formula again, with each name replaced by its spelling in `spelt`."""
    if not isinstance(node, Call):
        return quoted(spelt[node]) if isinstance(node, str) else repr(node)
    arguments = [text_of(each, spelt) for each in node.arguments]
    if node.function in FUNCTIONS:
        return f"{node.function}({', '.join(arguments)})"
    return f"({f' {node.function} '.join(arguments)})"


def compute(node: Node, variables: Mapping[str, Floats], size: int) -> Floats:
    if isinstance(node, str):
        return variables[node]
    if not isinstance(node, Call):
        return np.broadcast_to(np.float64(node), size)
    arguments = [compute(each, variables, size) for each in node.arguments]
    with np.errstate(all="ignore"):
        result = _COMPUTED[node.function](*arguments)
    return np.where(np.isfinite(result), result, np.nan)


def _compared(test: np.ufunc) -> Callable[[Floats, Floats], Floats]:
    return lambda left, right: np.where(np.isnan(left) | np.isnan(right), np.nan, test(left, right))


def _count(values: Sequence[Floats]) -> Floats:
    return reduce(np.add, (np.where(np.isnan(each), 0.0, 1.0) for each in values))


def _sum(*values: Floats) -> Floats:
    total = reduce(np.add, (np.where(np.isnan(each), 0.0, each) for each in values))
    return np.where(_count(values) > 0, total, np.nan)


def _mean(*values: Floats) -> Floats:
    return _sum(*values) / _count(values)


def _deviation(*values: Floats) -> Floats:
    """The sample standard deviation."""
    mean = _mean(*values)
    squares = _sum(*((each - mean) * (each - mean) for each in values))
    return np.sqrt(squares / (_count(values) - 1))


def _trend(*values: Floats) -> Floats:
    """The least-squares change per month of values given latest first."""
    times = [each * 0 - age for age, each in enumerate(values)]
    count, elapsed = _count(values), _sum(*times)
    moved = _sum(*(time * each for time, each in zip(times, values, strict=True)))
    squares = _sum(*(time * time for time in times))
    return (count * moved - elapsed * _sum(*values)) / (count * squares - elapsed * elapsed)


def _months_since(level: Floats, *values: Floats) -> Floats:
    """0 if the latest value is at least `level`; the number of values if none is."""
    reached = [each >= level for each in values]
    months = np.select(reached, list(range(len(values))), len(values))
    return np.where(_count(values) > 0, months, np.nan)


def _lowest(*values: Floats) -> Floats:
    """Which value is the least, counting from 1; the first on a tie."""
    least = reduce(np.fmin, values)
    places = [float(place + 1) for place in range(len(values))]
    return np.select([each == least for each in values], places, np.nan)


_COMPUTED: dict[str, Callable[..., Floats]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "<": _compared(np.less),
    "<=": _compared(np.less_equal),
    ">": _compared(np.greater),
    ">=": _compared(np.greater_equal),
    "==": _compared(np.equal),
    "!=": _compared(np.not_equal),
    "days": np.asarray,
    "abs": np.abs,
    "log": np.log,
    "sqrt": np.sqrt,
    "is_missing": lambda value: np.isnan(value).astype(float),
    "where": lambda test, yes, no: np.where(np.isnan(test), np.nan, np.where(test != 0, yes, no)),
    "coalesce": lambda *values: reduce(lambda a, b: np.where(np.isnan(a), b, a), values),
    "min": lambda *values: reduce(np.fmin, values),
    "max": lambda *values: reduce(np.fmax, values),
    "sum": _sum,
    "mean": _mean,
    "deviation": _deviation,
    "trend": _trend,
    "months_at_least": lambda level, *values: _sum(
        *(_compared(np.greater_equal)(each, level) for each in values)
    ),
    "months_since": _months_since,
    "lowest": _lowest,
}
