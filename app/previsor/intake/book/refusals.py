"""A refusal that a choice would lift."""

from collections.abc import Sequence

from previsor.domain.doubts import Doubt
from previsor.errors import InputError, Problem
from previsor.language import joined


class UnsettledError(InputError):
    """The book cannot be read until the user chooses. `doubts` has the choices."""

    doubts: Sequence[Doubt] = ()


def unsettled_error(source: str, doubts: Sequence[Doubt]) -> UnsettledError:
    problems = [
        Problem(joined(" ", filter(None, [each.what, each.effect])), each.advice, each.row)
        for each in doubts
    ]
    error = UnsettledError(source, problems)
    error.doubts = doubts
    return error
