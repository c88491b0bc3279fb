"""What an import could not decide, though it may change a provision, and how a user settles it."""

import re
import shlex
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from previsor.errors import Notice
from previsor.language import joined, say

_PREFIX = "doubt_"


@dataclass(frozen=True)
class Choice:
    """One answer. `options` are arguments of `import_book`; none means mending the input."""

    label: str
    options: Mapping[str, Any]

    @property
    def flags(self) -> str:
        """The same options, as the command takes them."""
        return " ".join(_flags(self.options))

    def added_to(self, options: Mapping[str, Any]) -> dict[str, Any]:
        """Earlier arguments of `import_book`, with this answer."""
        merged = dict(options)
        for name, value in self.options.items():
            before = merged.get(name)
            if name == "codes" and before:
                own = {key: {**before.get(key, {}), **each} for key, each in value.items()}
                value = {**before, **own}
            elif name == "columns" and before:
                value = {**before, **value}
            elif name in ("ignore", "accept") and before:
                value = [*([before] if isinstance(before, str) else before), *value]
            merged[name] = value
        return merged


@dataclass(frozen=True)
class Doubt:
    """It never names a debtor, since it reaches logs and alerts."""

    kind: str
    what: str
    effect: str  # what it would change
    choices: tuple[Choice, ...]
    source: str = ""
    sheet: str | None = None
    header: str | None = None
    row: int | None = None  # the first that shows it

    @property
    def advice(self) -> str:
        ways = (
            say("{label}: {flags}", label=each.label, flags=each.flags)
            if each.options
            else each.label
            for each in self.choices
        )
        return joined(". ", ways) + "."

    def notice(self, placed: bool) -> Notice:
        """With `placed`, it says which of the book's several tables it is about."""
        text = joined(" ", [self.what, self.effect, self.advice])
        if placed and self.source:
            text = joined(": ", [place_of(self.source, self.sheet), text])
        values = {"sheet": self.sheet or "", "header": self.header or ""}
        return Notice(doubt_code(self.kind), say("Unsettled doubt. {text}", text=text), values)


def doubt_code(kind: str) -> str:
    return _PREFIX + kind


def is_doubt(notice: Notice) -> bool:
    return notice.code.startswith(_PREFIX)


def unsettled(notices: Iterable[Notice]) -> list[Notice]:
    return [notice for notice in notices if is_doubt(notice)]


def accepting(kind: str, label: str) -> Choice:
    return Choice(label, {"accept": [kind]})


def place_of(source: str, sheet: str | None) -> str:
    return f"{source} [{sheet}]" if sheet else source


def _flags(options: Mapping[str, Any]) -> Iterator[str]:
    for name, value in options.items():
        if value is True:
            yield f"--{name.replace('_', '-')}"
        elif name == "columns":
            yield from (f"--column {key}={_quoted(h)}" for key, each in _keyed(value) for h in each)
        elif name == "codes":
            for key, own in _keyed(value):
                yield from (f"--code {key}:{_quoted(text)}={code}" for text, code in own.items())
        else:
            many = value if isinstance(value, list) else [str(value)]
            yield from (f"--{name.replace('_', '-')} {_quoted(each)}" for each in many)


def _keyed(options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    return ((_quoted(key), value) for key, value in options.items())


def _quoted(text: str) -> str:
    """Double quotes serve in every shell, unless it would expand what is inside them."""
    if re.fullmatch(r"[\w./@-]*", text):
        return text
    return shlex.quote(text) if re.search(r'[$`"\\!]', text) else f'"{text}"'
