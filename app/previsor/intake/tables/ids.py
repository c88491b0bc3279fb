"""Debtors' ids a column at a time, with the same results as `domain.debtors` gives one by one."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.debtors import debtor_key, normal_id
from previsor.intake.tables.cells import Cells, as_mask
from previsor.intake.tables.problems import Integers, Mask

_CHECK_WEIGHTS = (5, 4, 3, 2, 7, 6, 5, 4, 3, 2)


def normal_ids(cells: Cells) -> pa.Array:
    text = cells.text
    if not cells.non_digits:
        return text
    digits = pc.replace_substring(text, "-", "")
    if b"." in cells.non_digits:
        digits = pc.replace_substring_regex(digits, r"^(\d{11})\.0$", r"\1")
    text = pc.if_else(pa.array(are_tax_ids(digits)), digits, text)
    # Rarer spellings, and ids of other kinds with that many digits, go one by one.
    rare = pc.and_not(
        pc.match_substring_regex(text, r"^(\PL*\d){11}\PL*$"), pc.ascii_is_decimal(text)
    )
    spelt = [
        normal_id(_ungrouped(each.removeprefix("'"))) for each in text.filter(rare).to_pylist()
    ]
    return pc.replace_with_mask(text, rare, pa.array(spelt, pa.string()))


def _ungrouped(text: str) -> str:
    """A spreadsheet in English can write a CUIT as 20,990,000,019."""
    return text.replace(",", "") if re.fullmatch(r"\d\d(?:,\d{3}){3}", text) else text


def are_tax_ids(ids: pa.Array) -> Mask:
    flags = pc.and_(pc.equal(pc.binary_length(ids), 11), pc.ascii_is_decimal(ids))
    return as_mask(flags.fill_null(False))


def debtor_keys(ids: pa.Array) -> Integers:
    """The key of each normal id."""
    is_tax_id = are_tax_ids(ids)
    keys = np.zeros(len(ids), np.int64)
    keys[is_tax_id] = ids.filter(is_tax_id).cast(pa.int64()).to_numpy()
    others = ids.filter(~is_tax_id).fill_null("").dictionary_encode()
    hashes = np.array([debtor_key(each) for each in others.dictionary.to_pylist()], np.int64)
    keys[~is_tax_id] = hashes[others.indices.to_numpy()]
    return keys


def bad_check_digits(keys: Integers) -> Mask:
    """Which keys are eleven digits that fail the CUIT's modulus 11 check."""
    mask: Mask = (keys >= 0) & (keys % 10 != check_digits(keys))
    return mask


def check_digits(keys: Integers) -> Integers:
    """What the last digit of each should be."""
    rest = (keys // 10).clip(0)
    weighted = np.zeros(len(keys), np.int64)
    for weight in reversed(_CHECK_WEIGHTS):
        quotient = rest // 10
        weighted += weight * (rest - 10 * quotient)
        rest = quotient
    expected = -weighted % 11
    return np.where(expected == 10, 9, expected)
