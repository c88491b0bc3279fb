"""Reads the models, segments and formulas of a points table."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from previsor.errors import Notice
from previsor.language import say
from previsor.scoring import formulas
from previsor.scoring.bins import ANY, MISSING, Condition
from previsor.scoring.card import Bin, Characteristic, Derived, Model, Segmentation, VariableType
from previsor.scoring.exchange import notation
from previsor.scoring.exchange.table_export import BASE, FORMULA, RATING, SEGMENT, SETTING
from previsor.scoring.exchange.table_lines import TableLine, blamed_on
from previsor.scoring.scale import Rating
from previsor.scoring.variables import folded

_TEXT_SETTINGS = ("name", "purpose", "synthetic")
_NUMBER_SETTINGS = ("offset", "factor", "lowest", "highest", "accept_from", "refer_from")
_TYPES: dict[str, VariableType] = {
    **dict.fromkeys(("number", "numeric", "numero", "numerica"), "number"),
    **dict.fromkeys(("text", "categorical", "texto", "categorica"), "text"),
}
_OVERLAP = say(
    "Correct the bins. If ranges like 10 - 20 share their ends, give --closed left or right."
)


@dataclass(frozen=True)
class PointsTable:
    """What a table holds. It may lack a scale, cut-offs and ratings."""

    columns: dict[str, VariableType]
    derived: tuple[Derived, ...]
    segmentation: Segmentation | None
    models: tuple[Model, ...]
    ratings: tuple[Rating, ...]
    texts: dict[str, str]
    numbers: dict[str, float]
    notices: tuple[Notice, ...]


def read_table(
    lines: Sequence[TableLine], source: str, mark: str | None, closed: str
) -> PointsTable:
    """`mark` is the decimal mark if known, and `closed` the ends that a plain range holds."""
    reader = _Reader(lines, source, mark, closed)
    groups: dict[str, dict[str, list[TableLine]]] = {}
    for line in lines:
        if line.characteristic not in (SEGMENT, FORMULA, RATING, SETTING):
            groups.setdefault(line.segment, {}).setdefault(line.characteristic, []).append(line)
    models = tuple(reader.model(segment, named) for segment, named in groups.items())
    with blamed_on(source, None, say("Give one row for each bin, with its variable and points.")):
        if not any(each.characteristics for each in models):
            raise ValueError(say("it has no bins"))
    segmentation = reader.segmentation(list(groups))
    derived = tuple(reader.derived(line) for line in reader.of(FORMULA))
    made = {each.name for each in derived}
    columns = {name: kind for name, kind in sorted(reader.types.items()) if name not in made}
    for each in derived:
        columns |= dict.fromkeys(formulas.dates_in(formulas.parse(each.formula)), "date")
    texts, numbers = reader.settings()
    ratings = tuple(reader.rating(line) for line in reader.of(RATING))
    notices = tuple(reader.notices)
    return PointsTable(columns, derived, segmentation, models, ratings, texts, numbers, notices)


class _Reader:
    def __init__(
        self, lines: Sequence[TableLine], source: str, mark: str | None, closed: str
    ) -> None:
        self.lines, self.source, self.closed = lines, source, closed
        self.notices: list[Notice] = []
        self.types = _variable_types(lines)
        numeric = [bin for name, _, bin in _cells(lines) if self.types.get(name) == "number"]
        parts = filter(None, map(notation.numeric_parts, numeric))
        self.mark = mark or notation.decimal_mark(text for each in parts for text in each[0])

    def of(self, kind: str) -> list[TableLine]:
        return [line for line in self.lines if line.characteristic == kind]

    def whole(self, text: str, line: TableLine) -> int:
        with blamed_on(self.source, line):
            signed = notation.minus_first(text)
            number = notation.read_number(signed, self.mark or notation.decimal_mark([signed]))
        with blamed_on(self.source, line, say("Round the points, or scale them all by ten.")):
            if not number.is_integer():
                raise ValueError(say("{text} is not a whole number", text=text))
        return int(number)

    def model(self, segment: str, named: dict[str, list[TableLine]]) -> Model:
        base = sum(self.whole(line.points, line) for line in named.get(BASE, ()))
        others = tuple(self.characteristic(k, lines) for k, lines in named.items() if k != BASE)
        with blamed_on(self.source, None):
            return Model(segment=segment, base_points=base, characteristics=others)

    def characteristic(self, name: str, lines: Sequence[TableLine]) -> Characteristic:
        variables = tuple(filter(None, (lines[0].variable, lines[0].variable_2)))
        bins, fallbacks = [], {}
        for line in lines:
            with blamed_on(self.source, line):
                if (line.variable, line.variable_2) != (lines[0].variable, lines[0].variable_2):
                    raise ValueError(say("the rows of {name} name different variables", name=name))
                if not (line.variable and line.bin and line.points):
                    raise ValueError(say("a row needs a variable, a bin and points"))
                points, role = self.whole(line.points, line), _fallback_role(line)
                if role in fallbacks:
                    raise ValueError(
                        say("{name} has two rows for {role} values", name=name, role=role)
                    )
                if role:
                    fallbacks[role] = Bin(points=points)
                    continue
                texts = zip(variables, (line.bin, line.bin_2), strict=False)
                bins.append(Bin(when=tuple(self.condition(*each) for each in texts), points=points))
        worst = Bin(points=min(each.points for each in (*bins, *fallbacks.values())))
        with blamed_on(self.source, lines[0], _OVERLAP):
            characteristic = Characteristic(
                name=name,
                variables=variables,
                bins=tuple(bins),
                missing=fallbacks.get("missing", worst),
                unseen=fallbacks.get("unseen", worst),
            )
        self._warn(characteristic, "missing" in fallbacks)
        return characteristic

    def condition(self, variable: str, text: str) -> Condition:
        if word := notation.keyword(text) if text else ANY:
            return word
        if self.types[variable] == "text":
            return notation.read_categories(text)
        return notation.read_numeric(text, self.mark, self.closed)

    def segmentation(self, segments: list[str]) -> Segmentation | None:
        """Read as a characteristic whose points are the numbers of the models."""
        lines = self.of(SEGMENT)
        with blamed_on(self.source, None, say("Give each segment both its bins and its points.")):
            if {line.segment for line in lines} != set(segments) and (lines or len(segments) > 1):
                raise ValueError(
                    say(
                        "the {segment} rows do not match the segments that have points",
                        segment=SEGMENT,
                    )
                )
        if not lines:
            return None
        numbered = [replace(line, points=str(segments.index(line.segment))) for line in lines]
        split = self.characteristic(f"segment by {lines[0].variable}", numbered)
        routes = tuple(each.points for each in split.all_bins)
        blank = split.with_bins([each.model_copy(update={"points": 0}) for each in split.all_bins])
        return Segmentation(split=blank, models=routes)

    def derived(self, line: TableLine) -> Derived:
        with blamed_on(self.source, line):
            for name in formulas.names_in(formulas.parse(line.bin)):
                self.types.setdefault(name, "number")
            return Derived(name=line.variable, formula=line.bin)

    def rating(self, line: TableLine) -> Rating:
        return Rating(label=line.variable, lowest=self.whole(line.bin, line) if line.bin else None)

    def settings(self) -> tuple[dict[str, str], dict[str, float]]:
        texts, numbers = {}, {}
        for line in self.of(SETTING):
            known = ", ".join((*_TEXT_SETTINGS, *_NUMBER_SETTINGS))
            with blamed_on(self.source, line):
                if line.variable in _TEXT_SETTINGS:
                    texts[line.variable] = line.bin
                elif line.variable in _NUMBER_SETTINGS:
                    mark = notation.decimal_mark([line.bin]) or self.mark
                    numbers[line.variable] = notation.read_number(line.bin, mark)
                else:
                    raise ValueError(
                        say(
                            "{variable} is not a setting; those are {known}",
                            variable=line.variable,
                            known=known,
                        )
                    )
        return texts, numbers

    def _warn(self, characteristic: Characteristic, has_missing: bool) -> None:
        name = characteristic.name
        if not has_missing:
            message = say(
                "{name} has no row for missing values: they get its lowest points.", name=name
            )
            self.notices.append(Notice("table_no_missing", message, {"about": name}))
        if len(characteristic.variables) == 1 and (gap := _first_gap(characteristic)):
            message = say(
                "{name} has no bin between {gap}: such values count as unseen.", name=name, gap=gap
            )
            self.notices.append(Notice("table_gap", message, {"about": name}))


def _cells(lines: Sequence[TableLine]) -> list[tuple[str, str, str]]:
    """Every variable, declared type and bin that is not a word such as missing."""
    binned = [line for line in lines if line.characteristic not in (BASE, FORMULA, RATING, SETTING)]
    cells = [(line.variable, line.type, line.bin) for line in binned]
    cells += [(line.variable_2, line.type_2, line.bin_2) for line in binned if line.variable_2]
    return [
        (name, kind, "" if notation.keyword(text) or notation.is_other(text) else text)
        for name, kind, text in cells
    ]


def _variable_types(lines: Sequence[TableLine]) -> dict[str, VariableType]:
    """As declared; else a number if it has a range, or if all its bins are numbers."""
    bins: dict[str, list[str]] = {}
    declared = {}
    for name, kind, text in _cells(lines):
        bins.setdefault(name, []).extend(filter(None, [text]))
        if folded(kind) in _TYPES:
            declared[name] = _TYPES[folded(kind)]
    types: dict[str, VariableType] = {}
    for name, texts in bins.items():
        parts = [notation.numeric_parts(each) for each in texts]
        is_number = all(parts) or any(each[1] for each in parts if each)
        types[name] = declared.get(name, "number" if is_number else "text")
    return types


def _fallback_role(line: TableLine) -> str | None:
    if notation.is_other(line.bin) and not line.bin_2:
        return "unseen"
    return "missing" if notation.keyword(line.bin) == MISSING and not line.bin_2 else None


def _first_gap(characteristic: Characteristic) -> str | None:
    """Ranges of whole numbers, such as 18 - 25 and 26 - 35, leave none."""
    conditions = [each.when[0] for each in characteristic.bins]
    singles = {value for each in conditions for value in each.values}
    spans = [each for each in conditions if each.kind == "range"]
    spans.sort(key=lambda each: -float("inf") if each.low is None else each.low)
    for below, above in pairwise(spans):
        step = (above.low or 0) - (below.high or 0)
        touching = step == 0 and (below.holds_high or above.holds_low or below.high in singles)
        if not touching and not (step == 1 and below.holds_high and above.holds_low):
            return say("{below} and {above}", below=below.label, above=above.label)
    return None
