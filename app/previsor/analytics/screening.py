"""The decision on an applicant: the worst of what the rules, the registry and the cards say."""

from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, ranks, sum_by
from previsor.regulation.categories import LEVEL
from previsor.regulation.discrepancy import caught
from previsor.regulation.lenders import Ratings
from previsor.scoring.features.registry import worst_level
from previsor.scoring.populations import DEFAULT_LEVEL
from previsor.scoring.scale import DECISIONS

# Each finding, the gravest first, and the best decision that it leaves possible.
FINDINGS = {
    "caught": "reject",
    "impaired": "reject",
    "impaired_in_our_row": "refer",
    "will_worsen": "refer",
    "bad_id": "refer",
    "absent": "refer",
    "not_normal": "refer",
    "troubled_elsewhere": "refer",
    "late_elsewhere": "refer",
}


def registry_view(ratings: Ratings, count: int) -> pd.DataFrame:
    """For each debtor. Whoever is absent has missing values, which no one can take for good."""
    others = ~ratings.ours & (ratings.amount > 0)
    listed = np.bincount(ratings.debtor, minlength=count) > 0
    worst = worst_level(ratings.debtor, ratings.level, others, count)
    view = pd.DataFrame(
        {
            "lenders": np.bincount(ratings.debtor[others], minlength=count),
            "worst_level": pd.Series(worst).where(worst > 0),
            "registry_debt": sum_by(ratings.debtor, ratings.amount, count),
        },
        dtype="Int64",
    )
    return view[listed].reindex(view.index).assign(registry=np.where(listed, "present", "absent"))


def findings(
    debtors: pd.DataFrame, ratings: Ratings, customer: Mask, scored: Mask
) -> dict[str, Mask]:
    """A level 2 elsewhere is left to the cards, where one has `scored` the applicant."""
    count, level = len(debtors), LEVEL[ranks(debtors["category"])]
    others = ~ratings.ours & (ratings.amount > 0)
    worst = worst_level(ratings.debtor, ratings.level, others, count)
    ours = worst_level(ratings.debtor, ratings.level, ratings.ours, count)
    return {
        "caught": caught(debtors),
        "impaired": (level >= DEFAULT_LEVEL) & ~caught(debtors),
        # A debt that we wrote off has left the book, but not the registry.
        "impaired_in_our_row": (ours >= DEFAULT_LEVEL) & ~customer,
        "absent": np.bincount(ratings.debtor, minlength=count) == 0,
        "not_normal": (level == 2) & ~caught(debtors),
        "troubled_elsewhere": worst >= DEFAULT_LEVEL,
        "late_elsewhere": (worst == 2) & ~scored,
    }


def decide(found: Mapping[str, Mask], by_cards: Iterable["pd.Series[str]"]) -> Ints:
    """Places in DECISIONS, where the worst is the least. A card's decision may be missing."""
    best = DECISIONS.index("accept")
    limits = [
        np.where(where, DECISIONS.index(FINDINGS[name]), best) for name, where in found.items()
    ]
    places = {decision: place for place, decision in enumerate(DECISIONS)}
    limits += [each.map(places).fillna(best).to_numpy(np.int64) for each in by_cards]
    return np.asarray(np.minimum.reduce(limits))
