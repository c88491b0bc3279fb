"""What the program says, in English and in Spanish.

A message is its English text, so whatever stores, hashes or compares it sees one language. It also
remembers its template and values, from which a terminal or a page shows it in the reader's.
The Spanish for each template is in `reports/translations/messages.es.toml`; that of codes and of
other programs' words is in `vocabulary.es.toml`.
"""

import locale
import os
import string
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from numbers import Integral, Number, Real
from typing import Any

from previsor.plurals import agreeing
from previsor.recognition import ARGENTINE_MARKS, Recogniser, day_first
from previsor.resources import REPORTS

# Templates whose Spanish does not come from the catalogue of messages.
_CODED, _RECOGNISED, _BILINGUAL = "{_code}", "{_text}", "{_en}"


# A value written YYYY-MM is taken for a month only under such a name: a file may be called so too.
_MONTH_NAMES = ("month", "period", "span", "first", "last", "oldest", "shown", "named")


class Message(str):
    """Make one with `say`. `+` and `joined` keep it translatable; f-strings and `join` do not."""

    template: str
    values: Mapping[str, object]

    def __new__(cls, template: str, values: Mapping[str, object]) -> "Message":
        message = super().__new__(cls, template.format_map(values))
        message.template, message.values = template, values
        return message

    def __str__(self) -> str:
        return self  # so that `str(error)` can still be translated

    def __add__(self, other: str) -> "Message":
        return joined("", [self, other]) if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> "Message":
        return joined("", [other, self]) if isinstance(other, str) else NotImplemented

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.template, dict(self.values))


def say(template: str, /, **values: object) -> Message:
    """Word a message. The template is a literal, in the syntax of `str.format`.

    Pass numbers and dates as they are, such as `{count:,}`, so that Spanish can write them its way.
    So it does with a YYYY-MM whose name ends in `month` or `period`.
    """
    return Message(template, values)


def joined(separator: str, parts: Iterable[str]) -> Message:
    """`separator.join(parts)`, with each message among them still translatable."""
    values = {f"part{place}": part for place, part in enumerate(parts)}
    template = "{between}".join(f"{{{name}}}" for name in values)
    return Message(template, values | {"between": separator})


def coded(code: str) -> Message:
    """A code, such as `champion`, which English shows as it is and Spanish as a word."""
    return Message(_CODED, {"_code": code})


def recognised(text: str) -> Message:
    """English that came as plain text: a library's, or a message stored without its template."""
    return text if isinstance(text, Message) else Message(_RECOGNISED, {"_text": text})


def bilingual(en: str, es: str) -> Message:
    """What has already been worded in both languages."""
    return Message(_BILINGUAL, {"_en": en, "_es": es})


def translated(text: str, language: str) -> str:
    """Plain text for a reader. What is not a message, such as a user's own words, is left alone."""
    if not isinstance(text, Message):
        return "".join([text, ""])
    if language == "en":
        return _English().vformat(agreeing(text.template, text.values, "en"), (), text.values)
    english = translated(text, "en")
    if text.template == _CODED:
        return vocabulary("codes").get(english, english)
    if text.template == _RECOGNISED:
        return _recogniser()(english)
    if text.template == _BILINGUAL:
        return str(text.values["_es"])
    template = agreeing(spanish().get(text.template, text.template), text.values, "es")
    return _Spanish().vformat(template, (), text.values)


def console_language() -> str:
    """PREVISOR_LANG, else the locale's language, else English."""
    named = (os.environ.get(each) for each in ("PREVISOR_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = (next(filter(None, named), None) or locale.getlocale()[0] or "").lower()
    # Windows names its locales like Spanish_Argentina.
    return "es" if name[:3] in ("es", "es_", "es-", "es.", "spa") else "en"


@cache
def spanish() -> Mapping[str, str]:
    """Each English template, with its Spanish."""
    return tomllib.loads((REPORTS / "translations" / "messages.es.toml").read_text("utf-8"))


@cache
def vocabulary(section: str) -> Mapping[str, str]:
    text = (REPORTS / "translations" / "vocabulary.es.toml").read_text("utf-8")
    words: dict[str, str] = tomllib.loads(text)[section]
    return words


@cache
def _recogniser() -> Recogniser:
    return Recogniser({**vocabulary("libraries"), **spanish()})


def to_stored(value: object) -> Any:
    """A message as JSON's types, from which `from_stored` makes it translatable again."""
    if isinstance(value, BaseException):
        value = str(value)
    if isinstance(value, Message):
        values = {name: to_stored(each) for name, each in value.values.items()}
        return {"template": value.template, "values": values}
    if isinstance(value, date):
        return {"moment" if isinstance(value, datetime) else "day": value.isoformat()}
    if isinstance(value, Decimal):
        return {"decimal": str(value)}
    if isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    if isinstance(value, Real) and not isinstance(value, bool):
        return {"float": repr(float(value))}  # JSON has no NaN
    return str(value)


def from_stored(stored: Any) -> Any:
    if not isinstance(stored, dict):
        return stored
    if "template" in stored:
        values = {name: from_stored(each) for name, each in stored["values"].items()}
        return Message(stored["template"], values)
    ((kind, text),) = stored.items()
    if kind in ("day", "moment"):
        return (date if kind == "day" else datetime).fromisoformat(text)
    return Decimal(text) if kind == "decimal" else float(text)


class _English(string.Formatter):
    """The messages inside a message agree with their counts too."""

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, BaseException):
            value = str(value)
        return format(translated(value, "en") if isinstance(value, Message) else value, format_spec)


class _Spanish(string.Formatter):
    """Argentine numbers and dates. `{day!s}` keeps a date as a command takes it."""

    def get_value(self, key: int | str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Any:
        value = kwargs[str(key)]
        is_month = type(value) is str and str(key).endswith(_MONTH_NAMES)
        return day_first(value) if is_month else value

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, BaseException):
            value = str(value)
        if isinstance(value, Message):
            return format(translated(value, "es"), format_spec)
        if isinstance(value, date) and not format_spec and value == value:  # pandas' NaT is a date
            return format(value, "%d/%m/%Y %H:%M" if isinstance(value, datetime) else "%d/%m/%Y")
        text = format(value, format_spec)
        return text.translate(ARGENTINE_MARKS) if isinstance(value, Number) else text
