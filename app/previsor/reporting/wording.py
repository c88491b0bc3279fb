"""The words of a document, from `reports/translations/<catalogue>.<language>.toml`."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from babel import Locale
from babel.numbers import format_decimal

from previsor.domain.codes import LANGUAGES
from previsor.errors import PrevisorError
from previsor.files import read_toml
from previsor.language import say
from previsor.plurals import agreeing
from previsor.resources import REPORTS

TRANSLATIONS = REPORTS / "translations"
LOCALES = {"es": "es_AR", "en": "en_GB"}
PLURAL_FORMS = {"zero", "one", "other"}
DASH = "–"

# A sentence, or its forms by plural.
Entry = str | Mapping[str, str]


class Wording:
    """Looks keys up in `common` and in the given catalogues, of which the last wins."""

    def __init__(self, language: str, *catalogues: str) -> None:
        if language not in LANGUAGES:
            raise PrevisorError(
                say("{language!r} is not a language. Choose es or en.", language=language)
            )
        self.language = language
        self.catalogues = catalogues
        self.locale = Locale.parse(LOCALES[language])
        self._entries: dict[str, Entry] = {}
        for name in ("common", *catalogues):
            self._entries |= catalogue(name, language)

    def __contains__(self, key: str) -> bool:
        return key in self._entries

    def __call__(self, key: str, /, **values: object) -> str:
        """An integer `count` chooses the plural and gets thousands marks; format the rest first."""
        entry, count = self._entries[key], values.get("count")
        if not isinstance(entry, str):
            entry = self._plural(entry, int(str(count)))
        if count is not None and not isinstance(count, str):
            values["count"] = format_decimal(int(str(count)), locale=self.locale)
        entry = agreeing(entry, values, self.language)
        return entry.format_map({name: or_dash(value) for name, value in values.items()})

    def _plural(self, forms: Mapping[str, str], count: int) -> str:
        if count == 0 and "zero" in forms:
            return forms["zero"]
        return forms.get(self.locale.plural_form(count), forms["other"])


def is_missing(value: object) -> bool:
    """None, or any of NumPy's and pandas' ways to say so. The text "nan" is not missing."""
    return not isinstance(value, str) and str(value) in ("None", "nan", "NaN", "NaT", "<NA>")


def or_dash(value: object) -> object:
    return DASH if is_missing(value) else value


@cache
def catalogue(name: str, language: str) -> Mapping[str, Entry]:
    """Nested tables become dotted keys."""
    return dict(_flattened(read_toml(TRANSLATIONS / f"{name}.{language}.toml"), ""))


def _flattened(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Entry]]:
    for key, value in table.items():
        if isinstance(value, str) or ("other" in value and set(value) <= PLURAL_FORMS):
            yield prefix + key, value
        else:
            yield from _flattened(value, f"{prefix}{key}.")
