"""Formulas as SQL. Each does its arithmetic in the same order as `formulas`, to the last bit."""

from collections.abc import Callable, Iterable, Mapping

from previsor.scoring.formulas import Call, Node


def formula_sql(node: Node, alias: Mapping[str, str]) -> str:
    if not isinstance(node, Call):
        return alias[node] if isinstance(node, str) else real(repr(node))
    arguments = [formula_sql(each, alias) for each in node.arguments]
    if node.function in ("+", "-", "*"):
        return f"({f' {node.function} '.join(arguments)})"
    if node.function in _COMPARISONS:
        return _indicator(f" {_COMPARISONS[node.function]} ".join(arguments))
    return _FUNCTIONS[node.function](*arguments)


def real(expression: str) -> str:
    """PostgreSQL would otherwise work in decimals, and SQLite in integers."""
    return f"CAST({expression} AS DOUBLE PRECISION)"


def _indicator(test: str) -> str:
    return real(f"CAST({test} AS INTEGER)")


def _added(terms: Iterable[str]) -> str:
    return f"({' + '.join(terms)})"


def _count(*values: str) -> str:
    return _added(f"CAST({each} IS NOT NULL AS INTEGER)" for each in values)


def _total(*values: str) -> str:
    return _added(f"COALESCE({each}, 0)" for each in values)


def _sum(*values: str) -> str:
    return f"CASE WHEN {_count(*values)} > 0 THEN {_total(*values)} END"


def _divided(top: str, bottom: str) -> str:
    return f"({top} / NULLIF({bottom}, 0))"


def _mean(*values: str) -> str:
    return _divided(_total(*values), _count(*values))


def _extreme(function: str, *values: str) -> str:
    """As an aggregate, which skips NULL in every database."""
    rows = " UNION ALL ".join(f"SELECT {each} AS x" for each in values)
    return f"(SELECT {function}(x) FROM ({rows}) AS u)"


def _deviation(*values: str) -> str:
    mean = _mean(*values)
    squares = _total(*(f"({each} - {mean}) * ({each} - {mean})" for each in values))
    return f"CASE WHEN {_count(*values)} > 1 THEN SQRT({squares} / ({_count(*values)} - 1)) END"


def _trend(*values: str) -> str:
    times = [f"({each} * 0 - {age})" for age, each in enumerate(values)]
    count, elapsed = _count(*values), _total(*times)
    moved = _total(*(f"{time} * {each}" for time, each in zip(times, values, strict=True)))
    squares = _total(*(f"{time} * {time}" for time in times))
    top = f"({count} * {moved} - {elapsed} * {_total(*values)})"
    return _divided(top, f"{count} * {squares} - {elapsed} * {elapsed}")


def _months_since(level: str, *values: str) -> str:
    branches = " ".join(f"WHEN {each} >= {level} THEN {age}" for age, each in enumerate(values))
    return real(f"CASE {branches} WHEN {_count(*values)} > 0 THEN {len(values)} END")


def _lowest(*values: str) -> str:
    branches = " ".join(f"WHEN {each} THEN {place}" for place, each in enumerate(values, 1))
    return real(f"CASE {_extreme('MIN', *values)} {branches} END")


_COMPARISONS = {"<": "<", "<=": "<=", ">": ">", ">=": ">=", "==": "=", "!=": "<>"}
_FUNCTIONS: dict[str, Callable[..., str]] = {
    "/": _divided,
    "days": str,
    "abs": lambda value: f"ABS({value})",
    "log": lambda value: f"CASE WHEN {value} > 0 THEN LN({value}) END",
    "sqrt": lambda value: f"CASE WHEN {value} >= 0 THEN SQRT({value}) END",
    "is_missing": lambda value: _indicator(f"{value} IS NULL"),
    "where": lambda test, yes, no: (
        f"CASE WHEN {test} <> 0 THEN {yes} WHEN {test} = 0 THEN {no} END"
    ),
    "coalesce": lambda *values: f"COALESCE({', '.join(values)})",
    "min": lambda *values: _extreme("MIN", *values),
    "max": lambda *values: _extreme("MAX", *values),
    "sum": _sum,
    "mean": _mean,
    "deviation": _deviation,
    "trend": _trend,
    "months_at_least": lambda level, *values: _sum(
        *(_indicator(f"{v} >= {level}") for v in values)
    ),
    "months_since": _months_since,
    "lowest": _lowest,
}
