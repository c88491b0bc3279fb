"""Adds up the partitions of a run, and checks that nothing was lost on the way."""

from collections import Counter
from dataclasses import dataclass, field

import pandas as pd

from previsor.analytics.flows import FLOW_KEYS
from previsor.analytics.totals import TOTAL_KEYS
from previsor.engine.partition import Computed
from previsor.errors import PrevisorError
from previsor.language import coded, joined, say
from previsor.store.records import Record

_COUNT_KEYS = ["card_id", "characteristic", "bin"]
_PARTS = ["exempt", "part_a", "part_interest", "part_b", "part_rest"]


@dataclass
class RunSums:
    totals: pd.DataFrame = field(default_factory=pd.DataFrame)
    flows: pd.DataFrame = field(default_factory=pd.DataFrame)
    score_counts: pd.DataFrame = field(default_factory=pd.DataFrame)
    caveats: Counter[str] = field(default_factory=Counter)
    written: Counter[str] = field(default_factory=Counter)

    def add(self, part: Computed) -> None:
        self.totals = _added([self.totals, part.totals], TOTAL_KEYS)
        self.flows = _added([self.flows, part.flows], FLOW_KEYS)
        if part.score_counts:
            self.score_counts = _added([self.score_counts, *part.score_counts], _COUNT_KEYS)
        self.caveats.update(part.caveats)
        self.written.update(
            debtors=len(part.debtors),
            loans=len(part.loans),
            exposure=int(part.debtors["exposure"].sum()),
            parts=sum(int(part.loans[name].sum()) for name in _PARTS),
            provision=int(part.debtors["provision"].sum()),
        )


def _added(tables: list[pd.DataFrame], keys: list[str]) -> pd.DataFrame:
    joined = pd.concat([each for each in tables if len(each)])
    return joined.groupby(keys, as_index=False).sum()


def check_controls(sums: RunSums, book: Record, opening: int | None) -> None:
    """Loans and pesos out must equal those that the import counted in."""
    whole = sums.totals[sums.totals["dimension"] == "all"].sum(numeric_only=True)
    controls = {
        "loans": (book.loans, sums.written["loans"], whole["loans"]),
        "debtors": (book.debtors, sums.written["debtors"], whole["debtors"]),
        "principal": (book.principal, whole["principal"]),
        "interest": (book.accrued_interest, whole["accrued_interest"]),
        "exposure": (
            book.exposure,
            sums.written["exposure"],
            sums.written["parts"],
            whole["exposure"],
        ),
        "provision": (sums.written["provision"], whole["provision"]),
    }
    if opening is not None:
        moved = sums.flows.loc[sums.flows["kind"] == "roll_forward", "provision"].sum()
        controls["roll-forward"] = (opening + moved, whole["provision"])
    for name, figures in controls.items():
        if len(set(figures)) > 1:
            raise PrevisorError(
                say(
                    "The run failed its control of {name}: {figures} (amounts in centavos)."
                    " Nothing was stored. Check the last run with `previsor verify`, import the"
                    " book again, and report this if it repeats.",
                    name=coded(name),
                    figures=joined(say(" against "), map(str, figures)),
                )
            )
