"""A card as one SQL query, for SQLite 3.35+ and PostgreSQL."""

import re
from collections.abc import Callable, Mapping, Sequence

from previsor.scoring import formulas
from previsor.scoring.bins import INFINITE, Condition
from previsor.scoring.card import Card, Characteristic, Model
from previsor.scoring.categories import Vocabulary
from previsor.scoring.exchange.sql_formulas import formula_sql, real
from previsor.scoring.exchange.sql_inputs import literal, matching_steps, read_sql


def card_sql(card: Card, table: str, keep: Sequence[str], unquoted: bool = False) -> str:
    """Selects the columns in `keep`, then score, pd, rating and decision, from `table`.

    `unquoted` says that the table was created without quotes around its names.
    """

    def stored(name: str) -> str:
        return _name(as_folded(name) if unquoted else name)

    # Short names of our own avoid clashes, and PostgreSQL's limit on a name's length.
    names = [*card.columns, *(each.name for each in card.derived)]
    alias = {name: f"v{number}" for number, name in enumerate(names, 1)}
    given = {name: alias[name] + "_given" * (kind == "text") for name, kind in card.columns.items()}
    inputs = [f"t.{stored(each)} AS k{number}" for number, each in enumerate(keep, 1)]
    inputs += [f"{read_sql(card, name, f't.{stored(name)}')} AS {given[name]}" for name in given]
    source = ".".join(map(stored, table.split(".")))
    steps = [f"SELECT\n    {_listed(inputs, 4)}\n  FROM {source} AS t"]

    def add(expression: str, name: str, about: str) -> None:
        steps.append(f"{_comment(about)}\n  SELECT *, {expression} AS {name}\n  FROM s{len(steps)}")

    for name in (each for each, kind in card.columns.items() if kind == "text"):
        for step in matching_steps(Vocabulary(card, name), given[name], alias[name]):
            add(*step, f"{name}, whatever its spelling")
    read = len(steps)
    for each in card.derived:
        add(formula_sql(formulas.parse(each.formula), alias), alias[each.name], each.name)
    add(_by_model(card, _sum, alias), "points", "The sum of the points")
    add(_by_model(card, _fallbacks, alias), "excess", "Fallback points: over 0 if in most")
    add(_clipped(card), "score", "The score")

    ratings = [(each.lowest, each.label) for each in card.rating_bands]
    limits = card.cutoffs
    decisions = [(limits.accept_from, "accept"), (limits.refer_from, "refer"), (None, "reject")]
    no_data = " AND ".join(f"{alias[name]} IS NULL" for name in card.columns)
    decision = f"CASE WHEN excess > 0 OR ({no_data}) THEN 'refer' ELSE {_banded(decisions)} END"
    log_odds = f"(score - {real(repr(card.scale.offset))}) / {real(repr(card.scale.factor))}"
    results = [f"k{number} AS {_name(each)}" for number, each in enumerate(keep, 1)]
    results += ["score", f"1 / (1 + EXP({log_odds})) AS pd"]
    results += [f"{_banded(ratings)} AS rating", f"{decision} AS decision"]
    title = f"Scorecard {card.name}" + (", made from SYNTHETIC data" if card.synthetic else "")
    # The inputs are worked out once, and not again in every bin that names them.
    chain = ",\n".join(
        f"s{number} AS {'MATERIALIZED ' * (number == read)}(\n  {step}\n)"
        for number, step in enumerate(steps, 1)
    )
    return (
        f"{_comment(title)}\nWITH {chain}\nSELECT\n  {_listed(results, 2)}\nFROM s{len(steps)};\n"
    )


def as_folded(name: str) -> str:
    """As PostgreSQL stores a name that was not quoted. One with spaces must have been."""
    return re.sub("[A-Z]", lambda found: found[0].lower(), name) if name.isidentifier() else name


def _by_model(
    card: Card, total: Callable[[Model, Mapping[str, str]], str], alias: Mapping[str, str]
) -> str:
    sums = [total(each, alias) for each in card.models]
    if card.segmentation is None:
        return sums[0]
    model = _case(card.segmentation.split, card.segmentation.models, alias)
    branches = "".join(f"\n  WHEN {number} THEN {each}" for number, each in enumerate(sums))
    return f"CASE {model}{branches}\n  END"


def _sum(model: Model, alias: Mapping[str, str]) -> str:
    terms = (
        f"\n    {_comment(model.key(each))}"
        f"\n    + {_case(each, [one.points for one in each.all_bins], alias)}"
        for each in model.characteristics
    )
    return f"{model.base_points}{''.join(terms)}"


def _fallbacks(model: Model, alias: Mapping[str, str]) -> str:
    cases = (_case(c, [2 * each for each in c.is_fallback], alias) for c in model.characteristics)
    return "\n    + ".join([str(-len(model.characteristics)), *cases])


def _case(characteristic: Characteristic, results: Sequence[int], alias: Mapping[str, str]) -> str:
    columns = [alias[each] for each in characteristic.variables]
    rules = [each.when for each in characteristic.bins]
    specials = [[v for rule in rules for v in rule[at].values] for at in range(len(columns))]
    for at, column in enumerate(columns):
        if {INFINITE, -INFINITE} & set(specials[at]):
            ends = f"WHEN {column} > {INFINITE} THEN {INFINITE} WHEN {column} < -{INFINITE}"
            columns[at] = f"(CASE {ends} THEN -{INFINITE} ELSE {column} END)"
    tests = [
        " AND ".join(test for parts in map(_tests, rule, columns, specials) for test in parts)
        for rule in rules
    ]
    tests.append(" OR ".join(f"{each} IS NULL" for each in columns))
    pairs = zip(tests, results[:-1], strict=True)
    branches = "".join(f"\n      WHEN {test or '1 = 1'} THEN {result}" for test, result in pairs)
    return f"CASE{branches}\n      ELSE {results[-1]} END"


def _tests(condition: Condition, column: str, specials: Sequence[float | str]) -> list[str]:
    if condition.kind == "values":
        return [f"{column} IN ({', '.join(map(literal, condition.values))})"]
    if condition.kind != "range":
        return [f"{column} IS NULL"] if condition.kind == "missing" else []
    tests = []
    if condition.low is not None:
        tests.append(f"{column} {'>=' if condition.holds_low else '>'} {literal(condition.low)}")
    if condition.high is not None:
        tests.append(f"{column} {'<=' if condition.holds_high else '<'} {literal(condition.high)}")
    if specials:
        tests.append(f"{column} NOT IN ({', '.join(map(literal, dict.fromkeys(specials)))})")
    return tests or [f"{column} IS NOT NULL"]


def _clipped(card: Card) -> str:
    limits = (("<", card.scale.lowest), (">", card.scale.highest))
    branches = [f"WHEN points {sign} {at} THEN {at}" for sign, at in limits if at is not None]
    return f"CASE {' '.join(branches)} ELSE points END" if branches else "points"


def _banded(floors: Sequence[tuple[int | None, str]]) -> str:
    branches = [f"WHEN score >= {floor} THEN {literal(label)}" for floor, label in floors[:-1]]
    last = literal(floors[-1][1])
    return f"CASE {' '.join(branches)} ELSE {last} END" if branches else last


def _name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _comment(text: str) -> str:
    """On one line, so that a name cannot end the comment."""
    return "-- " + " ".join(text.split())


def _listed(items: Sequence[str], indent: int) -> str:
    return (",\n" + " " * indent).join(items)
