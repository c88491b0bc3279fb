"""Finds a table's header under any title rows, and spells names one way."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import lru_cache

ROWS_SEARCHED = 100

_LONGEST_HEADER = 120
_LINKING_WORDS = frozenset({"de", "del", "en", "el", "la", "los", "las", "por", "of"})
FIGURE = re.compile(r"[-+($\s]*[0-9][-0-9.,/:\s%)]*")
OTHER_UNIT = re.compile("[%‰€£¥]")

Rows = Sequence[Sequence[str]]


class KnownHeaders(set[str]):
    """Match keys, with a test for further headers that no key can list."""

    def __init__(self, keys: Iterable[str], also: Callable[[str], bool]) -> None:
        super().__init__(keys)
        self.also = also


def normal_name(text: str) -> str:
    """Lower snake_case without accents: "Días de Atraso" and "DíasDeAtraso" are dias_de_atraso."""
    letters = unicodedata.normalize("NFKD", re.sub("[º°]", " ", text))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z]|ID\b)", " ", plain)
    return "_".join(re.findall(r"[^\W_]+", spaced.casefold()))


@lru_cache(maxsize=4096)
def match_key(text: str) -> str:
    """What is compared in a look-up: "Días de atraso" and "dias_atraso" are one key."""
    return "".join(_main_words(text))


def _main_words(text: str) -> list[str]:
    words = normal_name(text).split("_")
    return [word for word in words if word not in _LINKING_WORDS] or words


def abbreviates(header: str, name: str) -> bool:
    """Word for word, with letters left out after the first: "Gtia. A" and "Sit. Jurídica"."""
    short, full = _main_words(header), _main_words(name)
    return len(short) == len(full) and len("".join(short)) >= 3 and all(map(_shortens, short, full))


def _shortens(short: str, word: str) -> bool:
    letters = iter(word)
    return short[:1] == word[:1] and all(letter in letters for letter in short)


def known_count(row: Sequence[str], known: Collection[str]) -> int:
    words = (cell for cell in row if len(cell) <= _LONGEST_HEADER and not FIGURE.fullmatch(cell))
    also = known.also if isinstance(known, KnownHeaders) else lambda _cell: False
    return len({match_key(c) for c in words if match_key(c) in known or also(c)}) if known else 0


def is_header(row: Sequence[str], known: Collection[str]) -> bool:
    return known_count(row, known) >= 2 and not any(map(FIGURE.fullmatch, row))


def find_header(rows: Rows, known: Collection[str]) -> int | None:
    """The header's position among a file's first rows; `known` holds the expected match keys."""
    filled = [[cell for cell in row if cell.strip()] for row in rows]
    widest = max(map(len, filled), default=0)
    if not widest:
        return None
    hits = [known_count(cells, known) for cells in filled]
    if max(hits):
        return max(
            range(len(rows)), key=lambda index: (hits[index], _is_wide(filled[index], widest))
        )
    wide = [index for index, cells in enumerate(filled) if _is_wide(cells, widest)]
    # A title such as "Date: | 31/08/2017" can be wide too, but a fuller row of words follows it.
    header = wide[0]
    for index in wide[1:]:
        if len(filled[index]) > len(filled[header]):
            if any(FIGURE.fullmatch(cell) for cell in filled[index]):
                break
            header = index
        elif index == header + 1:
            break
    return header


def _is_wide(cells: Sequence[str], widest: int) -> bool:
    return 2 * len(cells) > widest
