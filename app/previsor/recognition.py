"""Finds the Spanish of English text that has lost its template.

That is what libraries and the operating system say, and what was stored as plain text. Whatever
matches no template stays in English.
"""

import re
import string
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

ARGENTINE_MARKS = str.maketrans(",.", ".,")
_DAY_OR_MONTH = re.compile(r"([12]\d{3})-(0[1-9]|1[0-2])(?:-(\d\d))?( \d\d:\d\d)?")
_NUMBER = r"[-+]?\d(?:[\d,.]*\d)?"
_COUNTS = ("count", "row")
_BREAK = re.compile(r"(?<=[.?:]) +|[;,] ")
_fields = string.Formatter().parse


def day_first(text: str) -> str:
    """31/03/2026 for 2026-03-31 and 03/2026 for 2026-03. Any other text is left alone."""
    if not (found := _DAY_OR_MONTH.fullmatch(text)):
        return text
    year, month, day, time = found.groups()
    return "/".join(filter(None, (day, month, year))) + (time or "")


class _Found(NamedTuple):
    known: int  # how many characters of the English are templates' own words
    spanish: str


class Recogniser:
    def __init__(self, catalogue: Mapping[str, str]) -> None:
        self._catalogue = catalogue
        self._whole = lru_cache(maxsize=4096)(self._matched)
        literals = {each: [part[0] for part in _fields(each)] for each in catalogue if "{" in each}
        # The template with the most words of its own is the likeliest.
        order = sorted(literals, key=lambda each: -len("".join(literals[each])))
        self._templates = [(each, max(literals[each], key=len)) for each in order]

    def __call__(self, text: str) -> str:
        return "\n".join(self._line(line).spanish for line in text.split("\n"))

    def _line(self, line: str) -> _Found:
        """Messages may follow one another: each is the start that is best accounted for."""
        text = line.lstrip()
        known, spanish = 0, line.removesuffix(text)
        while text:
            cuts = [each.span() for each in _BREAK.finditer(text)] + [(len(text), len(text))]
            starts = [(self._whole(text[:end]), end, rest) for end, rest in cuts]
            found, end, rest = max(starts, key=lambda each: each[0].known)
            known, spanish = known + found.known, spanish + found.spanish + text[end:rest]
            text = text[rest:]
        return _Found(known, spanish)

    def _matched(self, text: str) -> _Found:
        if text in self._catalogue:
            return _Found(len(text), self._catalogue[text])
        for template, longest in self._templates:
            if longest in text and (found := re.fullmatch(_pattern(template), text)):
                known, spanish = len(text) - sum(map(len, found.groups())), ""
                for literal, name, spec, as_typed in _fields(self._catalogue[template]):
                    value = self._value(found[name] if name else "", spec, as_typed)
                    known, spanish = known + value.known, spanish + literal + value.spanish
                return _Found(known, spanish)
        return _Found(0, text)

    def _value(self, text: str, spec: str | None, as_typed: str | None) -> _Found:
        if as_typed:
            return _Found(0, text)
        if spec and re.fullmatch(_NUMBER, text):
            return _Found(0, text.translate(ARGENTINE_MARKS))
        return self._line(day_first(text)) if " " in text else _Found(0, day_first(text))


def _pattern(template: str) -> str:
    pattern, seen = "", set()
    for literal, name, spec, _conversion in _fields(template):
        pattern += re.escape(literal)
        if name:
            is_number = name in _COUNTS or "," in (spec or "")
            value = _NUMBER if is_number else ".*?"
            pattern += f"(?P={name})" if name in seen else f"(?P<{name}>{value})"
            seen.add(name)
    return pattern
