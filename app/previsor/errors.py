"""What Previsor says when it refuses, and when it goes on with a warning."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from previsor.language import Message, joined, recognised, say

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
        text = joined(" ", [self.message, self.remedy])
        if self.row is not None and self.column:
            return say(
                "row {row}, column {column}: {text}", row=self.row, column=self.column, text=text
            )
        if self.row is not None:
            return say("row {row}: {text}", row=self.row, text=text)
        return (
            say("column {column}: {text}", column=self.column, text=text) if self.column else text
        )


class InputError(PrevisorError):
    """A file was refused. `count` exceeds `len(problems)` when there were too many to keep."""

    def __init__(self, source: str, problems: Sequence[Problem], count: int | None = None) -> None:
        super().__init__(source, problems, count)
        self.source = source
        self.problems = list(problems)
        self.count = len(self.problems) if count is None else count

    def __str__(self) -> str:
        if self.count == 1:
            return joined(": ", [self.source, str(self.problems[0])])
        shown = self.problems[:PROBLEMS_SHOWN]
        lines = [
            say("{source} has {count:,} problems:", source=self.source, count=self.count),
            *map(str, shown),
        ]
        if self.count > len(shown):
            lines.append(say("... and {count:,} more.", count=self.count - len(shown)))
        return joined("\n  ", lines)


@dataclass(frozen=True)
class Notice:
    """A warning. It never names a debtor, since it reaches logs and alerts.

    Make `message` with `say`. Reports prefer their own wording of `code` and `values`, if any.
    """

    code: str
    message: str
    values: Mapping[str, str | int] = field(default_factory=dict)

    @classmethod
    def of(cls, code: str, message: Message) -> "Notice":
        """With the message's own values."""
        values = message.values.items()
        return cls(code, message, {k: v if isinstance(v, int) else str(v) for k, v in values})


def described(error: Exception) -> str:
    """Any failure, as its user should read it."""
    if isinstance(error, PrevisorError):
        return joined("\n", [str(error), *getattr(error, "__notes__", [])])
    if isinstance(error, OSError):
        place = f" ({error.filename})" if error.filename else ""
        return say(
            "{strerror}{place}. Check the path, its permissions and the free space, then repeat"
            " the command.",
            strerror=recognised(error.strerror or str(error)),
            place=place,
        )
    if isinstance(error, MemoryError):
        return say(
            "There is not enough memory. Nothing is half stored. Lower processing.workers in the"
            " settings, or close other programs, then repeat the command."
        )
    # The exception's own text may quote a debtor's data or a password.
    return say(
        "Previsor failed unexpectedly ({kind}). Repeat the command with PREVISOR_DEBUG=1 to see"
        " where, and report it.",
        kind=type(error).__name__,
    )
