"""A rulebook: for each key, its values by the date from which they hold."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, Self

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.rulebook.rules import Rules
from previsor.validation import validated


@dataclass(frozen=True)
class Dated:
    since: date
    value: Any  # as written: percentages and pesos
    clause: str
    note: str = ""
    by_bank: bool = False


@dataclass(frozen=True)
class Entry:
    about: str
    reading: bool
    values: tuple[Dated, ...]  # oldest first

    def on(self, day: date) -> Dated:
        started = [each for each in self.values if each.since <= day]
        if not started:
            raise PrevisorError(
                say(
                    "The rulebook starts on {since}, so it has no rules for {day}. Check the date.",
                    since=self.values[0].since,
                    day=day,
                )
            )
        return started[-1]


@dataclass(frozen=True)
class Rulebook:
    entries: Mapping[str, Entry]

    @property
    def starts_on(self) -> date:
        """The first day for which it has every rule."""
        return max(entry.values[0].since for entry in self.entries.values())

    def on(self, day: date, source: str | None = None) -> Rules:
        source = source or say("The rulebook")
        sections: dict[str, dict[str, Any]] = {}
        for key, entry in self.entries.items():
            section, name = key.split(".")
            sections.setdefault(section, {})[name] = entry.on(day).value
        return validated(
            Rules, sections, say("{source}, as in force on {day}", source=source, day=day)
        )

    def clause(self, key: str, day: date) -> str:
        return self.entries[key].on(day).clause

    def to_json(self) -> str:
        """The whole content, from which a run can be replayed."""
        entries = {
            key: vars(entry) | {"values": [vars(each) for each in entry.values]}
            for key, entry in self.entries.items()
        }
        return json.dumps({"format": 1, "entries": entries}, default=_plain, sort_keys=True)

    @classmethod
    def from_json(cls, text: str) -> Self:
        entries = json.loads(text, object_hook=_exact)["entries"]
        return cls({key: _entry(stored) for key, stored in entries.items()})


def _plain(value: date | Decimal) -> object:
    """A JSON number would pass through float."""
    return value.isoformat() if isinstance(value, date) else {"decimal": str(value)}


def _exact(stored: dict[str, Any]) -> object:
    return Decimal(stored["decimal"]) if stored.keys() == {"decimal"} else stored


def _entry(stored: Mapping[str, Any]) -> Entry:
    values = (
        Dated(**each | {"since": date.fromisoformat(each["since"])}) for each in stored["values"]
    )
    return Entry(stored["about"], stored["reading"], tuple(values))
