"""Money is integer centavos and rates are basis points; these are the ways out of them."""

from decimal import Decimal
from typing import SupportsInt

WHOLE = 10_000  # 100%, in basis points
MILLIONTHS = 10**6  # 100%, for a loan's interest rate, which has more decimals

# The most for which an amount times a rate, and a sum of amounts, still fit in int64.
MAX_LOAN = 9 * 10**14
MAX_TOTAL = 9 * 10**18


def pesos(centavos: SupportsInt) -> Decimal:
    return Decimal(int(centavos)).scaleb(-2)


def percent(basis_points: int) -> Decimal:
    """Without trailing zeros: 1200 is 12 and 1250 is 12.5."""
    return Decimal(int(basis_points)) / 100
