"""What Previsor says when it refuses, and when it goes on with a warning."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

PROBLEMS_SHOWN = 10


class PrevisorError(Exception):
    """A refusal or failure whose message tells the user what to do."""


class AlteredError(PrevisorError):
    """Something stored is missing, or is no longer what its hash says."""


@dataclass(frozen=True)
class Problem:
    """One fault in a file. `row` is the line or sheet row as the user's editor numbers it."""

    message: str
    remedy: str
    row: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        place = [f"row {self.row}"] if self.row is not None else []
        place += [f"column {self.column}"] if self.column else []
        return f"{', '.join(place)}{': ' if place else ''}{self.message} {self.remedy}"


class InputError(PrevisorError):
    """A file was refused. `count` exceeds `len(problems)` when there were too many to keep."""

    def __init__(self, source: str, problems: Sequence[Problem], count: int | None = None) -> None:
        super().__init__(source, problems, count)
        self.source = source
        self.problems = list(problems)
        self.count = len(self.problems) if count is None else count

    def __str__(self) -> str:
        if self.count == 1:
            return f"{self.source}: {self.problems[0]}"
        shown = self.problems[:PROBLEMS_SHOWN]
        lines = [f"{self.source} has {self.count:,} problems:", *(f"  {each}" for each in shown)]
        if self.count > len(shown):
            lines.append(f"  ... and {self.count - len(shown):,} more.")
        return "\n".join(lines)


@dataclass(frozen=True)
class Notice:
    """A warning. It never names a debtor, since it reaches logs and alerts.

    Reports translate it from `code` and `values`; `message` is the English for the terminal.
    """

    code: str
    message: str
    values: Mapping[str, str | int] = field(default_factory=dict)
