"""A number as a person types it, with either decimal mark."""

import re
from decimal import Decimal

from previsor.errors import PrevisorError
from previsor.language import say

_AMBIGUOUS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_PLAIN = re.compile(r"[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*((?!\1)[.,][0-9]+)?")


def parse_number(text: str, *, small: bool = False) -> Decimal:
    """1,5 or 1.5, and 1.450,50 or 1,450.50. 1.450 is refused, since it can be read in two ways.

    A `small` number, such as a percentage, is never in the thousands: its one mark is decimal.
    """
    text = text.strip()
    if not small and _AMBIGUOUS.fullmatch(text):
        raise PrevisorError(
            say(
                "{text} is ambiguous. Write {whole} if it is a thousand or more, or {text}0 if"
                " those are decimals.",
                text=text,
                whole=re.sub("[.,]", "", text),
            )
        )
    if _PLAIN.fullmatch(text):
        return Decimal(text.replace(",", "."))
    if grouped := _GROUPED.fullmatch(text):
        return Decimal(text.replace(grouped[1], "").replace(",", "."))
    raise PrevisorError(say("{text!r} is not a number. Write it as 1.5 or 1,5.", text=text))
