"""The card: everything that scoring needs, and the record of how it was made, as one JSON file."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Final, Literal, Self

from pydantic import Field, model_validator

from previsor.errors import PrevisorError
from previsor.files import read_text, written_whole
from previsor.language import say
from previsor.scoring import formulas
from previsor.scoring.bins import Indexes, Rule, Values, assign, check_rules, rule_label
from previsor.scoring.record import BilingualText, DevelopmentRecord
from previsor.scoring.scale import Cutoffs, Rating, Scale, ScoreBands, check_ratings
from previsor.validation import Part, checksum, validated

FORMAT = "previsor-scorecard"
FORMAT_VERSION: Final = 2
# The score's name among the characteristics, in counts and stability tables.
SCORE = "(score)"
_NUMBER_LIST = re.compile(r"\[\n([-+\d.e,\s]+)\]")

Purpose = Literal["default", "reclassification"]
VariableType = Literal["number", "text", "date"]


class Bin(Part):
    """`count` and `bads` are of the development rows, weighted if they had weights."""

    when: Rule = ()
    points: int = Field(ge=-1_000_000, le=1_000_000)
    woe: float | None = None
    count: float | None = Field(None, ge=0)
    bads: float | None = Field(None, ge=0)


class Characteristic(Part):
    """One variable's bins, or a cross of two. `missing` and `unseen` take what no bin does."""

    name: str = Field(min_length=1)
    variables: tuple[str, ...] = Field(min_length=1, max_length=2)
    bins: tuple[Bin, ...]
    missing: Bin
    unseen: Bin
    coefficient: float | None = Field(None, gt=0)
    standard_error: float | None = None
    vif: float | None = None
    reason: BilingualText | None = None

    @model_validator(mode="after")
    def _bins_are_apart(self) -> Self:
        check_rules([each.when for each in self.bins], len(self.variables))
        if len(set(self.labels)) < len(self.labels):
            raise ValueError(say("two bins have the same label"))
        return self

    @property
    def all_bins(self) -> tuple[Bin, ...]:
        return (*self.bins, self.missing, self.unseen)

    @property
    def labels(self) -> list[str]:
        return [*(rule_label(each.when) for each in self.bins), "missing", "unseen"]

    @property
    def is_missing(self) -> list[bool]:
        """Which of `all_bins` hold missing values: a cross may have several."""
        listed = [any(part.kind == "missing" for part in each.when) for each in self.bins]
        return [*listed, True, False]

    @property
    def is_fallback(self) -> list[bool]:
        """Which of `all_bins` have points that development could not learn."""
        unlearnt = self.missing.count == 0 or self.missing.woe == 0
        return [*(False for _ in self.bins), unlearnt, True]

    @property
    def mean_points(self) -> float:
        """Over the development sample, or over the listed bins where there is none."""
        total = sum(each.count or 0 for each in self.all_bins)
        if total:
            return sum(each.points * (each.count or 0) for each in self.all_bins) / total
        listed = self.bins or (self.missing,)
        return sum(each.points for each in listed) / len(listed)

    def with_bins(self, all_bins: Sequence[Bin]) -> Self:
        """The same conditions with other figures."""
        *bins, missing, unseen = all_bins
        return self.model_copy(update={"bins": tuple(bins), "missing": missing, "unseen": unseen})

    def assign(self, variables: Mapping[str, Values]) -> Indexes:
        """Each row's position in `all_bins`."""
        return assign([each.when for each in self.bins], [variables[v] for v in self.variables])


class Model(Part):
    """A score is `base_points` plus the points of one bin of each characteristic."""

    segment: str = ""
    base_points: int = Field(ge=-1_000_000, le=1_000_000)
    intercept: float | None = None
    characteristics: tuple[Characteristic, ...]

    def key(self, characteristic: Characteristic) -> str:
        """The characteristic's name in counts and stability tables."""
        return f"{self.segment}: {characteristic.name}" if self.segment else characteristic.name


class Segmentation(Part):
    """`split` carries no points. `models` gives the model for each of its `all_bins`."""

    split: Characteristic
    models: tuple[int, ...]


class Derived(Part):
    name: str = Field(min_length=1)
    formula: str


class Gate(Part):
    name: str
    sample: str
    value: float
    limit: float
    passed: bool
    about: str | None = None  # the variable, for a gate on leakage


class Seen(Part):
    """What one variable was like in development. Its range leaves out special values."""

    missing: bool = False
    low: float | None = None
    median: float | None = None
    high: float | None = None
    percent: bool = False  # whether it was written with that sign


class Recalibration(Part):
    """The table whose outcomes gave the card its scale, and the scale that it was made with."""

    source: str
    rows: int
    bads: int
    first_scale: Scale


class Card(Part):
    # A card of format 1 keeps, in runs, the matching and the outcomes that it was made with.
    format_version: Literal[1, 2] = 1
    name: str = Field(min_length=1)
    purpose: Purpose | None = None
    synthetic: bool = False
    id_columns: tuple[str, ...] = ()
    columns: dict[str, VariableType]
    derived: tuple[Derived, ...] = ()
    labels: dict[str, BilingualText] = Field(default_factory=dict)
    segmentation: Segmentation | None = None
    models: tuple[Model, ...] = Field(min_length=1)
    scale: Scale
    cutoffs: Cutoffs
    rating_bands: tuple[Rating, ...]
    score_bands: ScoreBands
    gates: tuple[Gate, ...] = ()
    seen: dict[str, Seen] = Field(default_factory=dict)
    recalibration: Recalibration | None = None
    # None for a points table that was brought in.
    development: DevelopmentRecord | None = None

    @property
    def inputs(self) -> tuple[str, ...]:
        """The raw columns that scoring needs."""
        return tuple(self.columns)

    @property
    def ratings(self) -> tuple[str, ...]:
        """Labels, best first."""
        return tuple(each.label for each in self.rating_bands)

    @property
    def failed_gates(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.name for each in self.gates if not each.passed))

    def characteristics(self) -> Iterator[tuple[str, Characteristic]]:
        """Every characteristic with its key, the segments' split first."""
        if self.segmentation:
            yield self.segmentation.split.name, self.segmentation.split
        for model in self.models:
            for characteristic in model.characteristics:
                yield model.key(characteristic), characteristic

    @model_validator(mode="after")
    def _parts_fit_together(self) -> Self:
        check_ratings(self.rating_bands)
        keys = [SCORE, *(key for key, _ in self.characteristics())]
        if len(set(keys)) < len(keys):
            raise ValueError(say("two characteristics have the same name"))
        routes = self.segmentation.models if self.segmentation else (0,)
        expected = len(self.segmentation.split.all_bins) if self.segmentation else 1
        if len(routes) != expected or set(routes) != set(range(len(self.models))):
            raise ValueError(say("the segments do not match the models"))
        types = self._variable_types()
        for key, characteristic in self.characteristics():
            _check_types(key, characteristic, types)
        return self

    def _variable_types(self) -> dict[str, VariableType]:
        types = dict(self.columns)
        for each in self.derived:
            if each.name in types:
                raise ValueError(say("{name} is defined twice", name=each.name))
            node = formulas.parse(each.formula)
            for name in formulas.names_in(node):
                if types.get(name) != ("date" if name in formulas.dates_in(node) else "number"):
                    raise ValueError(
                        say(
                            "{name} needs {name2}, which is not a known number",
                            name=each.name,
                            name2=name,
                        )
                    )
            types[each.name] = "number"
        return types


def _check_types(key: str, characteristic: Characteristic, types: Mapping[str, str]) -> None:
    for index, variable in enumerate(characteristic.variables):
        if variable not in types:
            raise ValueError(
                say(
                    "{key} needs {variable}, which the card does not define",
                    key=key,
                    variable=variable,
                )
            )
        for condition in (each.when[index] for each in characteristic.bins):
            is_text = any(isinstance(value, str) for value in condition.values)
            if condition.kind in ("range", "values") and is_text != (types[variable] == "text"):
                raise ValueError(
                    say(
                        "bin {label} of {key} does not suit {kind}",
                        label=condition.label,
                        key=key,
                        kind=types[variable],
                    )
                )


def card_text(card: Card) -> str:
    """Canonical JSON: equal cards give equal text."""
    body = {"format_version": card.format_version}
    body |= card.model_dump(mode="json", exclude_defaults=True)
    document = {"format": FORMAT, **body, "checksum": checksum(body)}
    text = json.dumps(document, indent=1, ensure_ascii=False)
    return _NUMBER_LIST.sub(lambda found: f"[{' '.join(found[1].split())}]", text) + "\n"


def parse_card(text: str, source: str) -> Card:
    restore = say("Restore it from a copy, or train or import it again.")
    try:
        body = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise PrevisorError(
            say(
                "{source} is damaged or is not a card: it is not valid JSON ({error}). {restore}",
                source=source,
                error=error,
                restore=restore,
            )
        ) from None
    if not isinstance(body, dict) or body.pop("format", None) != FORMAT:
        raise PrevisorError(
            say(
                "{source} is not a Previsor card. Give the file that `scorecard train` wrote.",
                source=source,
            )
        )
    version = body.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise PrevisorError(
            say(
                "{source} was written by a newer version of Previsor (card format {version}; this"
                " version reads up to {format_version}). Upgrade Previsor.",
                source=source,
                version=version,
                format_version=FORMAT_VERSION,
            )
        )
    if body.pop("checksum", None) != checksum(body):
        raise PrevisorError(
            say(
                "{source} is damaged or was edited: its content does not match its checksum."
                " {restore} To change points by hand, export the points table and import it.",
                source=source,
                restore=restore,
            )
        )
    return validated(Card, body, source)


def load_card(path: Path | str) -> Card:
    return parse_card(read_text(Path(path)), str(path))


def save_card(card: Card, path: Path | str) -> None:
    if Path(path).suffix.lower() == ".toml":
        raise PrevisorError(
            say("{path} is a name for settings or a recipe. End a card's in .json.", path=path)
        )
    with written_whole(Path(path)) as partial:
        partial.write_bytes(card_text(card).encode())
