"""Reads Previsor's rulebook, and lays a bank's own over it."""

import difflib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from previsor import resources
from previsor.errors import InputError, Problem
from previsor.files import read_toml
from previsor.language import say
from previsor.rulebook.dated import Dated, Entry, Rulebook

STANDARD = "standard"
_DESCRIPTIVE = {"about", "clause", "reading", "notes"}


@cache
def standard_rulebook() -> Rulebook:
    return Rulebook(
        {
            key: Entry(table["about"], table.get("reading", False), _values(table, table["clause"]))
            for path in sorted(resources.RULES.glob("*.toml"))
            for key, table in _tables(read_toml(path))
        }
    )


def load_rulebook(path: Path | None) -> Rulebook:
    return standard_rulebook() if path is None else overlaid(read_toml(path), str(path))


def overlaid(document: Mapping[str, Any], source: str) -> Rulebook:
    """The standard rulebook under a bank's values, checked on each date on which any changes."""
    entries = dict(standard_rulebook().entries)
    tables = dict(_tables(document))
    problems = [each for key, table in tables.items() for each in _faults(key, table, entries)]
    if problems:
        raise InputError(source, problems)
    for key, table in tables.items():
        own = _values(table, table.get("clause", "The bank's rulebook"))
        entries[key] = replace(entries[key], values=_merged(entries[key], own))
    rulebook = Rulebook(entries)
    for day in sorted({each.since for key in tables for each in entries[key].values}):
        rulebook.on(day, source)
    return rulebook


def _tables(document: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for section, keys in document.items():
        if isinstance(keys, dict):
            yield from ((f"{section}.{name}", table) for name, table in keys.items())
        else:
            yield section, keys


def _values(table: Mapping[str, Any], clause: str) -> tuple[Dated, ...]:
    notes = table.get("notes", {})
    return tuple(
        Dated(date.fromisoformat(day), table[day], clause, notes.get(day, ""))
        for day in sorted(table.keys() - _DESCRIPTIVE)
    )


def _faults(key: str, table: object, entries: Mapping[str, Entry]) -> Iterator[Problem]:
    if key not in entries:
        near = difflib.get_close_matches(key, entries, 1)
        hint = (
            say("Did you mean {near}?", near=near[0])
            if near
            else say("`previsor rules show` lists the keys.")
        )
        yield Problem(say("key {key} is not known.", key=key), hint)
        return
    form = say("Write [{key}] on one line and, below it, 2026-01-01 = VALUE.", key=key)
    if not isinstance(table, dict) or not table.keys() - _DESCRIPTIVE:
        yield Problem(say("key {key} has no dated value.", key=key), form)
        return
    start = entries[key].values[0].since
    for name in sorted(table.keys() - _DESCRIPTIVE):
        if not _is_date(name):
            yield Problem(
                say("key {key}: {name} is not a date written YYYY-MM-DD.", key=key, name=name), form
            )
        elif date.fromisoformat(name) < start:
            yield Problem(
                say("key {key}: {name} is before the rulebook starts.", key=key, name=name),
                say("Use {start!s}.", start=start),
            )
    notes = table.get("notes", {})
    texts = [table.get("clause", ""), *(notes.values() if isinstance(notes, dict) else [None])]
    if not all(isinstance(text, str) for text in texts):
        yield Problem(
            say("key {key}: clause and each notes.DATE must be text.", key=key),
            say("Put it in quotes."),
        )


def _is_date(text: str) -> bool:
    try:
        return date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def _merged(standard: Entry, own: tuple[Dated, ...]) -> tuple[Dated, ...]:
    """A bank's value holds until its next one. A table changes only the items that it names."""
    values = []
    for day in sorted({each.since for each in (*standard.values, *own)}):
        ours = replace(standard.on(day), since=day)
        theirs = next((each for each in reversed(own) if each.since <= day), None)
        if theirs is None or theirs.value == STANDARD:
            values.append(ours)
        elif isinstance(ours.value, dict) and isinstance(theirs.value, dict):
            values.append(replace(theirs, since=day, value=ours.value | theirs.value, by_bank=True))
        elif theirs.since == day:
            values.append(replace(theirs, by_bank=True))
    return tuple(values)
