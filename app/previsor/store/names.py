"""Matches what a person types against debtors' ids, names and loan numbers, a column at a time."""

import re
import unicodedata

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.domain.arrays import Ints, Mask
from previsor.domain.debtors import FIRST_COMPANY_KEY, debtor_key, normal_id

_LABEL = re.compile(r"^(?:cui[tl]|d\.?n\.?i\.?|l\.?[ce]\.?)[ :]*(?=[0-9])", re.IGNORECASE)
_DNI = re.compile(r"0*([0-9]{1,2}[., ]?[0-9]{3}[., ]?[0-9]{3}|[0-9]{5,6})")
_FIRST_PERSON_KEY = 20 * 10**9
_SAMPLE = 2_000
_LATIN_LEAD = b"\xc3"  # in UTF-8, each letter from À to ÿ is this byte and one more


def _plain(letter: str) -> int:
    base = unicodedata.normalize("NFKD", letter.casefold().translate(_UNDECOMPOSED))[0]
    return ord(base if base.isascii() and base.isalnum() else " ")


_UNDECOMPOSED = str.maketrans("æðøþ", "adot")
_OF_BYTE = bytes([*(_plain(chr(each)) for each in range(128)), *range(128, 256)])
_OF_LATIN = np.array([_plain(chr(each)) for each in range(0xC0, 0x100)], np.uint8)


def searchable(names: pa.Array) -> pa.Array:
    """In small letters without accents, and with spaces for punctuation.

    Spanish letters are folded byte by byte, which is ten times quicker than Unicode's own tables.
    """
    text = names.cast(pa.large_string())
    offsets, content = _laid_out(text)
    data = bytearray(content.data)
    view = np.frombuffer(data, np.uint8)
    leads = np.flatnonzero(view == _LATIN_LEAD[0])
    view[leads + 1] = _OF_LATIN[view[leads + 1] & 0x3F]
    buffers = offsets - np.searchsorted(leads, offsets), data.translate(_OF_BYTE, _LATIN_LEAD)
    plain = pa.LargeStringArray.from_buffers(len(text), *map(pa.py_buffer, buffers))
    if buffers[1].isascii():
        return plain
    unusual = pc.invert(pc.string_is_ascii(plain))
    rest = pc.utf8_lower(pc.utf8_normalize(plain.filter(unusual), "NFKD"))
    rest = pc.replace_substring_regex(rest, r"\p{Mn}", "")
    return pc.replace_with_mask(
        plain, unusual, pc.replace_substring_regex(rest, r"[^\p{L}\p{N}]", " ")
    )


def _laid_out(text: pa.LargeStringArray) -> tuple[Ints, NDArray[np.uint8]]:
    """Where each text starts, and all their bytes."""
    _validity, ends, content = text.buffers()
    offsets = np.frombuffer(ends, np.int64)[text.offset : text.offset + len(text) + 1]
    return offsets, np.frombuffer(content or b"", np.uint8)[: offsets[-1]]


def _may_hold(folded: pa.LargeStringArray, word: bytes) -> Ints:
    """The names that hold a word, and a few across whose end it runs. From its rarest letter."""
    offsets, content = _laid_out(folded)
    counts = np.bincount(content[: 20 * _SAMPLE], minlength=256)
    first, *others = sorted(range(len(word)), key=lambda place: counts[word[place]])
    starts = np.flatnonzero(content == word[first]) - first
    for place in others:
        starts = starts[content.take(starts + place, mode="clip") == word[place]]
    holds = np.zeros(len(folded) + 1, bool)
    holds[np.searchsorted(offsets, starts, side="right")] = True
    return np.flatnonzero(holds[1:])


def with_words(folded: pa.Array, text: str) -> Ints:
    """The places of the names in which each word of `text` starts some word, in any order."""
    if not (words := list(dict.fromkeys(searchable(pa.array([text]))[0].as_py().split()))):
        return np.zeros(0, np.int64)
    # The rarest word goes first, which leaves few names for the others.
    sample = folded.take(np.arange(0, len(folded), len(folded) // _SAMPLE + 1))
    words.sort(key=lambda word: pc.match_substring(sample, word).true_count)
    places = _may_hold(folded, words[0].encode())
    for word in words:
        starts = pc.match_substring_regex(folded.take(places), f"(?:^| ){word}")
        places = places[places_where(starts)]
    return places


def keys_meant(text: str) -> Ints:
    """The key of that id and, for a DNI, of every CUIT that could hold it."""
    bare = _LABEL.sub("", text.strip())
    ids, stems = {normal_id(each) for each in (text, bare, bare.upper(), bare.lower())}, []
    if dni := _DNI.fullmatch(bare):
        number = int(re.sub("[., ]", "", dni[1]))
        ids |= {str(number), f"{number:08}"}
        stems = list(range(_FIRST_PERSON_KEY + number * 10, FIRST_COMPANY_KEY, 10**9))
    cuits = (stem + check for stem in stems for check in range(10))
    return np.array([*map(debtor_key, ids), *cuits])


def comparable_numbers(loan_ids: pa.Array) -> pa.Array:
    """In capitals, and without the leading zeros that a spreadsheet drops."""
    return pc.ascii_ltrim(pc.ascii_upper(loan_ids), "0")


def with_number(comparable: pa.Array, text: str) -> Ints:
    if not text.strip():
        return np.zeros(0, np.int64)
    return places_where(pc.equal(comparable, comparable_numbers(pa.array([text.strip()]))[0]))


def places_where(flags: pa.Array) -> Ints:
    holds: Mask = flags.to_numpy(zero_copy_only=False)
    return np.flatnonzero(holds)
