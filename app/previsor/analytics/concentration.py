"""How much of the exposure a few debtors hold."""

from collections.abc import Iterable
from dataclasses import dataclass

import pandas as pd

from previsor.analytics.indicators import Indicator

LARGEST = (1, 10, 50)


@dataclass(frozen=True)
class Concentration:
    largest: pd.DataFrame  # the largest first; of equals, the lowest key
    indicators: list[Indicator]


def concentration(partitions: Iterable[pd.DataFrame]) -> Concentration:
    """Each partition has debtor_key and exposure, in key order. Only its largest are kept."""
    kept, debtors, total, squares = [], 0, 0, 0.0
    for part in partitions:
        exposure = part["exposure"].to_numpy()
        debtors, total = debtors + len(part), total + int(exposure.sum())
        squares += float((exposure.astype(float) ** 2).sum())
        kept.append(part[exposure > 0].nlargest(max(LARGEST), "exposure"))
    largest = pd.concat(kept).sort_values(["exposure", "debtor_key"], ascending=[False, True])
    shares = {f"largest_{n}": int(largest["exposure"][:n].sum()) / (total or 1) for n in LARGEST}
    shares["herfindahl"] = squares / (total or 1) ** 2
    indicators = [
        Indicator(name, share if total else None, debtors) for name, share in shares.items()
    ]
    return Concentration(largest, indicators)
