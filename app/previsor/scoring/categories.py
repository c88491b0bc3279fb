"""When two spellings are one category: Web and WEB, 2 and 2.0, True, Sí and 1."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd

from previsor.scoring.card import Card

BOOLEANS = {"true": "1", "verdadero": "1", "false": "0", "falso": "0"}
ANSWERS = BOOLEANS | {"si": "1", "sí": "1", "yes": "1", "no": "0"}
# These mean yes and no only in a variable that has no other values.
INITIALS = {"s": "1", "y": "1", "t": "1", "n": "0", "f": "0"}
_PAIRS = ({"1", "0"}, {"s", "n"}, {"y", "n"}, {"t", "f"})
_NUMBER = re.compile(r"[-0-9]*[.,]?[-0-9]*")
# Not with three zeros, which may be a thousand.
_WHOLE = re.compile(r"(-?\d+)[.,](?:0{1,2}|0{4,})")


def unaccented(text: str) -> str:
    """And in lower case."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(each for each in letters if not unicodedata.combining(each))


def category_key(text: str) -> str:
    """The exported SQL repeats these steps."""
    key = unaccented(text.strip())
    if not _NUMBER.fullmatch(key):
        return ANSWERS.get(key, key)
    key = key.replace(",", ".")
    return (key.rstrip("0").rstrip(".") if "." in key else key).lstrip("0") or "0"


def plainly_spelt(values: pd.Categorical) -> pd.Categorical:
    """Without what a file's format adds to a value, so that every format gives one card."""

    def plain(text: str) -> str:
        if key := BOOLEANS.get(text.lower()):
            return "true" if key == "1" else "false"
        return found[1] if (found := _WHOLE.fullmatch(text)) else text

    return respelt(values, map(plain, values.categories))


def respelt(values: pd.Categorical, spellings: Iterable[str]) -> pd.Categorical:
    """`spellings` has a text for each category. Those given the same one are joined."""
    merged, categories = pd.factorize(pd.Series(list(spellings), dtype="str"), sort=True)
    return pd.Categorical.from_codes(np.append(merged, -1)[values.codes], categories=categories)


def may_be_boolean(card: Card, name: str) -> bool:
    """Whether the card tells only 0 from 1 in this number."""
    edges = {
        edge
        for _, characteristic in card.characteristics()
        for each in characteristic.bins
        for variable, condition in zip(characteristic.variables, each.when, strict=True)
        for edge in (condition.low, condition.high, *condition.values)
        if variable == name and edge is not None
    }
    seen = card.seen.get(name)
    if seen and not edges:
        return {seen.low, seen.median, seen.high} <= {0, 0.5, 1}
    return bool(edges) and edges <= {0, 0.5, 1}


def number_words(card: Card, name: str) -> Mapping[str, str]:
    """The words that stand for 1 and 0. Yes and no do so in a flag, but not in a count."""
    seen = card.seen.get(name)
    is_flag = may_be_boolean(card, name) and not (seen and (seen.high or 0) > 1)
    return ANSWERS | INITIALS if is_flag else BOOLEANS


class Vocabulary:
    """The categories that a card lists for one variable.

    `by_key` leaves out a key whose spellings are in different bins: only those exact texts match.
    """

    def __init__(self, card: Card, variable: str) -> None:
        places: dict[str, list[tuple[str, int]]] = {}
        for key, characteristic in card.characteristics():
            for at, each in enumerate(characteristic.bins):
                for name, condition in zip(characteristic.variables, each.when, strict=True):
                    for value in condition.values if name == variable else ():
                        places.setdefault(str(value), []).append((key, at))
        alike: dict[str, list[str]] = {}
        for text in places:
            alike.setdefault(category_key(text), []).append(text)
        self.listed = set(places)
        self.by_key = {
            key: texts[0]
            for key, texts in alike.items()
            if all(places[each] == places[texts[0]] for each in texts)
        }
        if set(alike) in _PAIRS:
            meant = {INITIALS.get(key, key): text for key, text in self.by_key.items()}
            self.by_key = meant | {key: meant[it] for key, it in INITIALS.items() if it in meant}

    def matched(self, values: pd.Categorical) -> pd.Categorical:
        spellings = (
            each if each in self.listed else self.by_key.get(category_key(each), each)
            for each in values.categories
        )
        return respelt(values, spellings)
