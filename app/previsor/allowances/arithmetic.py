"""Arithmetic that gives the same bits on every processor, so that a run replays anywhere.

Processors differ in the last digits of exp(), pow() and matrix products, but not in those of the
four operations and the square root.
"""

from collections.abc import Callable

import numpy as np

from previsor.domain.vectors import Floats, Ints

# So that a half centavo rounds up, as on paper, when binary fractions leave it just short.
_HALF = 0.5 + 1e-6


def monthly_growth(annual_rate: Floats) -> Floats:
    """The twelfth root of 1 + the rate."""
    cube = np.sqrt(np.sqrt(1 + annual_rate))
    root = np.sqrt(np.sqrt(cube))
    for _ in range(7):  # Newton's method; enough for any rate that a book can hold
        root = root - (root - cube / (root * root)) / 3
    return np.asarray(root)


def power(base: Floats, exponent: Ints) -> Floats:
    result = np.ones(len(base))
    for bit in range(int(exponent.max(initial=0)).bit_length()):
        base = base * base if bit else base
        result = np.where(exponent >> bit & 1, result * base, result)
    return result


def least_with(reached: Callable[[float], bool], high: float) -> float:
    """The least number from 0 to `high` that `reached` accepts, or else `high`."""
    low = 0.0
    if reached(low):
        return low
    while low < (middle := (low + high) / 2) < high:
        low, high = (low, middle) if reached(middle) else (middle, high)
    return high


def ratio(part: Floats, whole: Floats, otherwise: float = 0) -> Floats:
    shape = np.broadcast_shapes(part.shape, whole.shape)
    return np.asarray(np.divide(part, whole, out=np.full(shape, otherwise, float), where=whole > 0))


def to_centavos(amount: Floats) -> Ints:
    return np.floor(amount + _HALF).astype(np.int64)
