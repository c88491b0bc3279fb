"""A debtor's id, the integer key that joins it across files, and ranges of those keys."""

import hashlib
import re
from typing import NamedTuple

_SEPARATORS = re.compile(r"[-./\s\u2010-\u2015]")
_TAX_ID = re.compile(r"[0-9]{11}")

# A CUIT starts with 30, 33 or 34 for a company, and with 2 for a person.
FIRST_COMPANY_KEY = 30 * 10**9


def normal_id(text: str) -> str:
    """A CUIT as its eleven digits; any other id as written, trimmed."""
    text = text.strip()
    digits = _SEPARATORS.sub("", re.sub(r"[.,]0+$", "", text))
    if not _TAX_ID.fullmatch(digits):
        digits = _SEPARATORS.sub("", text)
    return digits if _TAX_ID.fullmatch(digits) else text


def debtor_key(debtor_id: str) -> int:
    """A normal id as an int64: the CUIT itself, or a negative hash of any other id."""
    if _TAX_ID.fullmatch(debtor_id):
        return int(debtor_id)
    digest = hashlib.blake2b(debtor_id.encode(), digest_size=8).digest()
    return -1 - (int.from_bytes(digest) >> 2)


class KeyRange(NamedTuple):
    """The debtors with `low <= debtor_key < high`: the unit in which work is split."""

    low: int
    high: int


ALL_DEBTORS = KeyRange(-(2**62) - 1, 2**62)
