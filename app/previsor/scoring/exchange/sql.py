"""A card as one SQL query, for SQLite 3.35+ and PostgreSQL."""

from collections.abc import Mapping, Sequence

from previsor.scoring import formulas
from previsor.scoring.bins import Condition, value_text
from previsor.scoring.card import Card, Characteristic, Model
from previsor.scoring.exchange.sql_formulas import formula_sql, real


def card_sql(card: Card, table: str, keep: Sequence[str]) -> str:
    """Selects the columns in `keep`, then score, pd, rating and decision, from `table`."""
    # Short names of our own avoid clashes, and PostgreSQL's limit on a name's length.
    names = [*card.columns, *(each.name for each in card.derived)]
    alias = {name: f"v{number}" for number, name in enumerate(names, 1)}
    inputs = [f"t.{_name(each)} AS k{number}" for number, each in enumerate(keep, 1)]
    for name, kind in card.columns.items():
        column = f"t.{_name(name)}"
        typed = f"NULLIF(TRIM(CAST({column} AS TEXT)), '')" if kind == "text" else real(column)
        inputs.append(f"{typed} AS {alias[name]}")
    source = ".".join(map(_name, table.split(".")))
    steps = [f"SELECT\n    {_listed(inputs, 4)}\n  FROM {source} AS t"]

    def add(expression: str, name: str, about: str) -> None:
        steps.append(f"{_comment(about)}\n  SELECT *, {expression} AS {name}\n  FROM s{len(steps)}")

    for each in card.derived:
        add(formula_sql(formulas.parse(each.formula), alias), alias[each.name], each.name)
    add(_total(card, alias), "points", "The sum of the points")
    add(_clipped(card), "score", "The score")

    ratings = [(each.lowest, each.label) for each in card.rating_bands]
    limits = card.cutoffs
    decisions = [(limits.accept_from, "accept"), (limits.refer_from, "refer"), (None, "reject")]
    log_odds = f"(score - {real(repr(card.scale.offset))}) / {real(repr(card.scale.factor))}"
    results = [f"k{number} AS {_name(each)}" for number, each in enumerate(keep, 1)]
    results += ["score", f"1 / (1 + EXP({log_odds})) AS pd"]
    results += [f"{_banded(ratings)} AS rating", f"{_banded(decisions)} AS decision"]
    title = f"Scorecard {card.name}" + (", made from SYNTHETIC data" if card.synthetic else "")
    chain = ",\n".join(f"s{number} AS (\n  {step}\n)" for number, step in enumerate(steps, 1))
    return (
        f"{_comment(title)}\nWITH {chain}\nSELECT\n  {_listed(results, 2)}\nFROM s{len(steps)};\n"
    )


def _total(card: Card, alias: Mapping[str, str]) -> str:
    sums = [_sum(each, alias) for each in card.models]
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


def _case(characteristic: Characteristic, results: Sequence[int], alias: Mapping[str, str]) -> str:
    columns = [alias[each] for each in characteristic.variables]
    rules = [each.when for each in characteristic.bins]
    specials = [[v for rule in rules for v in rule[at].values] for at in range(len(columns))]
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
        return [f"{column} IN ({', '.join(map(_literal, condition.values))})"]
    if condition.kind != "range":
        return [f"{column} IS NULL"] if condition.kind == "missing" else []
    tests = []
    if condition.low is not None:
        tests.append(f"{column} {'>=' if condition.holds_low else '>'} {_literal(condition.low)}")
    if condition.high is not None:
        tests.append(f"{column} {'<=' if condition.holds_high else '<'} {_literal(condition.high)}")
    if specials:
        tests.append(f"{column} NOT IN ({', '.join(map(_literal, dict.fromkeys(specials)))})")
    return tests or [f"{column} IS NOT NULL"]


def _clipped(card: Card) -> str:
    limits = (("<", card.scale.lowest), (">", card.scale.highest))
    branches = [f"WHEN points {sign} {at} THEN {at}" for sign, at in limits if at is not None]
    return f"CASE {' '.join(branches)} ELSE points END" if branches else "points"


def _banded(floors: Sequence[tuple[int | None, str]]) -> str:
    branches = [f"WHEN score >= {floor} THEN {_literal(label)}" for floor, label in floors[:-1]]
    last = _literal(floors[-1][1])
    return f"CASE {' '.join(branches)} ELSE {last} END" if branches else last


def _literal(value: float | str) -> str:
    return "'" + value.replace("'", "''") + "'" if isinstance(value, str) else value_text(value)


def _name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _comment(text: str) -> str:
    """On one line, so that a name cannot end the comment."""
    return "-- " + " ".join(text.split())


def _listed(items: Sequence[str], indent: int) -> str:
    return (",\n" + " " * indent).join(items)
