"""Numbers as the registry's fixed-width fields, a whole column at a time."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.synthetic.bank import Ints
from previsor.synthetic.people import People

Fields = NDArray[np.bytes_]

AMOUNT_WIDTH = 12
NO_AMOUNT = b",0".ljust(AMOUNT_WIDTH)
SITUATIONS = np.array([f"{number:<2}" for number in range(12)], "S2")


def zero_padded(numbers: Ints, width: int) -> Fields:
    return _fields(pc.ascii_lpad(_text(numbers), width, "0"), width)


def left_aligned(numbers: Ints, width: int) -> Fields:
    return _fields(pc.ascii_rpad(_text(numbers), width), width)


def amounts(hundreds: Ints) -> Fields:
    """Thousands of pesos with a decimal comma and no leading zero: `60,6`, `,8`, `,0`."""
    fields = np.full(len(hundreds), NO_AMOUNT)
    some = np.flatnonzero(hundreds > 0)
    text = pc.binary_replace_slice(_text(hundreds[some]), -1, -1, ",")
    fields[some] = _fields(pc.ascii_rpad(text, AMOUNT_WIDTH), AMOUNT_WIDTH)
    return fields


def identities(people: People) -> Fields:
    """Each person's id type and id, thirteen characters. Foreign ids have letters."""
    fields = zero_padded(11 * 10**11 + people.tax_id, 13)
    number = people.number[people.foreign]
    kind = np.where(number % 2, b"98SIN", b"99SIN")
    fields[people.foreign] = np.strings.add(kind, zero_padded(number, 8))
    return fields


def _text(numbers: Ints) -> pa.Array:
    return pa.array(numbers).cast(pa.string())


def _fields(text: pa.Array, width: int) -> Fields:
    """The cast refuses a value that is too wide, which would shift the rest of its line."""
    if not len(text):
        return np.empty(0, f"S{width}")
    return np.frombuffer(text.cast(pa.binary(width)).buffers()[1], f"S{width}", len(text))
