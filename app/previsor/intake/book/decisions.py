"""What a user has decided about a book's files, and the layouts in which that is kept."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any, Self

from previsor.intake.tables.headers import normal_name

# In place of a header: the name of the sheet or file, for ids that repeat from one to the next.
SOURCE = "@source"
# The doubts that `accept` settles. A layout keeps those that are about a file's form.
LASTING = (
    *("blank_days", "negative_days", "endless_days", "title_currency", "title_units"),
    *("already_pesos", "repeated_instalments", "running_balance", "product"),
)
ACCEPTABLE = (*LASTING, "credit_balances", "other_date", "same_as_earlier", "unused_rate", "dni")

_MONTH = (
    "enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre"
    "|ene|feb|abr|jun|jul|ago|sept?|oct|nov|dic"
)
_DATED = re.compile(
    rf"(?:\d\d?_){{0,2}}\d{{4,}}(?:_\d\d?(?!\d)){{0,2}}|(?<![a-z])(?:{_MONTH})(?![a-z])"
)


@dataclass(frozen=True)
class Decisions:
    """A key of `columns` or `codes` may be `SHEET/name`, to hold for that sheet or file alone.

    In `codes`, the empty value stands for a blank cell, or for a column that the file lacks.
    """

    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    ignore: Sequence[str] = ()
    codes: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    accept: Sequence[str] = ()
    instalments: bool = False
    decimal: str | None = None
    encoding: str | None = None

    def for_table(self, names: Collection[str], labels: Sequence[str]) -> Self:
        """Those that bear on a table that goes by `names` and has these headers."""
        columns = {
            name: found
            for name, headers in _scoped(self.columns, names).items()
            if (found := [each for each in headers if each == SOURCE or places(each, labels)])
        }
        ignore = [header for header in self.ignore if places(header, labels)]
        return replace(self, columns=columns, ignore=ignore, codes=_scoped(self.codes, names))

    def over(self, earlier: Self) -> Self:
        """These, and the earlier ones that they do not contradict."""
        mapped = {normal_name(each) for headers in self.columns.values() for each in headers}
        taken = mapped | set(map(normal_name, self.ignore))
        kept = {
            name: left
            for name, headers in earlier.columns.items()
            if (left := [each for each in headers if normal_name(each) not in taken])
        }
        ignored = [each for each in earlier.ignore if normal_name(each) not in taken]
        names = {**earlier.codes, **self.codes}
        return replace(
            self,
            columns={**kept, **self.columns},
            ignore=[*ignored, *self.ignore],
            codes={n: {**earlier.codes.get(n, {}), **self.codes.get(n, {})} for n in names},
            accept=sorted({*earlier.accept, *self.accept}),
            instalments=self.instalments or earlier.instalments,
            decimal=self.decimal or earlier.decimal,
            encoding=self.encoding or earlier.encoding,
        )

    @property
    def is_empty(self) -> bool:
        return not any(asdict(self).values())


@dataclass(frozen=True)
class Layout:
    """The decisions about one sheet or file, by which the next one with its headers is read."""

    name: str
    source: str  # the sheet's name, or the file's without its date
    headers: Sequence[str]  # as `signature` gives them
    read: bool | None  # whether such a sheet is part of the book, if that was decided
    decisions: Decisions

    def content(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def of(cls, content: Mapping[str, Any]) -> Self:
        return cls(**{**content, "decisions": Decisions(**content["decisions"])})


def signature(headers: Sequence[str]) -> list[str]:
    return sorted({normal_name(header) for header in headers} - {""})


def recognised(layouts: Sequence[Layout], headers: Sequence[str], source: str) -> Layout | None:
    """The latest of the layouts that have most of these headers and no others.

    What a layout assumes for blank cells, such as that all loans are in dollars, is not shown by
    the headers, so it holds only for a sheet or file of the same name.
    """
    present = set(signature(headers))
    fitting = [each for each in reversed(layouts) if present.issuperset(each.headers)]
    found = max(fitting, key=lambda each: (len(each.headers), each.source == source), default=None)
    if found is None or found.source == source:
        return found
    codes = {
        name: stated
        for name, own in found.decisions.codes.items()
        if (stated := {value: code for value, code in own.items() if value})
    }
    return replace(found, decisions=replace(found.decisions, codes=codes))


def undated(path: Path) -> str:
    """What stays the same in a file's name from one month to the next."""
    return normal_name(_DATED.sub("", normal_name(path.stem))) or "book"


def places(header: str, labels: Sequence[str]) -> list[int]:
    """Where a header is: as written or, failing that, whatever its case and punctuation."""
    exact = [index for index, label in enumerate(labels) if label == header.strip()]
    key = normal_name(header)
    return exact or [at for at, label in enumerate(labels) if key and normal_name(label) == key]


def _scoped(options: Mapping[str, Any], names: Collection[str]) -> dict[str, Any]:
    keys = set(map(normal_name, names))
    split = [(*key.rpartition("/"), value) for key, value in options.items()]
    general = {name: value for scope, _, name, value in split if not scope}
    return general | {
        name: value for scope, _, name, value in split if scope and normal_name(scope) in keys
    }
