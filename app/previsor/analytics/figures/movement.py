"""What moved since the prior run, and what will have moved by the first of next month."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Self

import pandas as pd

from previsor.analytics.figures.position import ratio
from previsor.domain.codes import CATEGORIES
from previsor.domain.measures import ABSENT


@dataclass(frozen=True)
class Move:
    count: int  # debtors; in a roll-forward, loans
    exposure: int
    provision: int  # its change


@dataclass(frozen=True)
class Flows:
    """One stored kind of flow, by origin and destination."""

    cells: dict[tuple[str, str], Move]

    @classmethod
    def of(cls, flows: pd.DataFrame) -> Self:
        rows = flows.itertuples(index=False, name=None)
        return cls({(origin, end): Move(*map(int, sums)) for origin, end, *sums in rows})

    def where(self, chosen: Callable[[str, str], bool]) -> Move:
        moves = [move for (origin, end), move in self.cells.items() if chosen(origin, end)]
        return Move(
            sum(move.count for move in moves),
            sum(move.exposure for move in moves),
            sum(move.provision for move in moves),
        )

    def between(self, origin: str | None = None, destination: str | None = None) -> Move:
        """None stands for any."""
        return self.where(lambda old, new: origin in (None, old) and destination in (None, new))

    @property
    def total(self) -> Move:
        return self.between()


class Migration(Flows):
    """Debtors by their category in the prior run and in this one."""

    @property
    def categories(self) -> list[str]:
        seen = {state for cell in self.cells for state in cell}
        return [category for category in CATEGORIES if category in seen]

    def row_share(self, origin: str, destination: str) -> Fraction | None:
        return ratio(self.between(origin, destination).count, self.between(origin).count)

    @property
    def moved(self) -> Move:
        return self.where(lambda old, new: new != old)

    @property
    def directions(self) -> dict[str, Move]:
        """Categories sort as text from best to worst."""
        return {
            "worse": self.where(lambda old, new: ABSENT not in (old, new) and new > old),
            "better": self.where(lambda old, new: ABSENT not in (old, new) and new < old),
            "same": self.where(lambda old, new: new == old),
            "new": self.between(origin=ABSENT),
            "gone": self.between(destination=ABSENT),
        }


class RuleFlows(Flows):
    """Debtors by whether the discrepancy rule holds them, before and after."""

    @property
    def entering(self) -> Move:
        return self.where(lambda old, new: old != "caught" and new == "caught")

    @property
    def leaving(self) -> Move:
        return self.where(lambda old, new: old == "caught" and new != "caught")

    @property
    def staying(self) -> Move:
        return self.between("caught", "caught")

    @property
    def outside(self) -> Move:
        return self.where(lambda old, new: "caught" not in (old, new))
