"""The names that a card may ask for, and where each comes from."""

from collections.abc import Iterable

from previsor.domain.frames import BOOK, IF_GIVEN
from previsor.scoring.features import book, registry

# The unit is part of the name, so that a card can never be given amounts in another one.
AMOUNTS = ("exposure", "registry_debt")
RELATIVE = tuple(f"{name}_relative" for name in AMOUNTS)  # to the period's median registry debt
CONSTANT = tuple(f"{name}_constant" for name in AMOUNTS)  # pesos at a price index of 100
TEXT = ("portfolio", "product", "branch", "currency", "legal_status", "refinancing")

FROM_REGISTRY = (*registry.CURRENT[1:], *registry.HISTORY, *RELATIVE, "registry_debt", CONSTANT[1])
NUMBERS = (*book.CURRENT, *book.HISTORY, *book.NOMINAL, "own_level", *FROM_REGISTRY, CONSTANT[0])


def other_columns(book_columns: Iterable[str]) -> list[str]:
    """A book's extra columns, and those few books have. A feature hides one of its name."""
    hidden = {*BOOK, *NUMBERS} - {*IF_GIVEN}
    return [name for name in book_columns if name not in hidden]
