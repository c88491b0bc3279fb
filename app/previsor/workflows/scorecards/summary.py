"""What the scorecard workflows share: a card's headline tables, and a guard on output paths."""

from pathlib import Path

import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.card import Card, load_card


def as_card(card: Card | Path | str) -> Card:
    return card if isinstance(card, Card) else load_card(card)


def refuse_overwriting(output: Path, *inputs: object) -> None:
    for each in inputs:
        if isinstance(each, Path | str) and Path(each).resolve() == output.resolve():
            raise PrevisorError(
                say("{output} would be overwritten. Give the output another name.", output=output)
            )


def samples_table(card: Card) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "sample": each.name,
            "rows": each.rows,
            "bads": each.bads,
            **{key: getattr(each.measures, key, None) for key in ("auc", "gini", "ks")},
            "accepted": each.accepted,
            "accepted_bad_rate": each.accepted_bad_rate,
        }
        for each in (card.development.samples if card.development else ())
    )


def characteristics_table(card: Card) -> pd.DataFrame:
    variables = card.development.variables if card.development else ()
    ivs = {(each.segment, each.name): each.iv for each in variables}
    return pd.DataFrame(
        {
            "characteristic": model.key(each),
            "bins": len(each.bins),
            "iv": ivs.get((model.segment, each.name)),
            "coefficient": each.coefficient,
            "fewest_points": min(one.points for one in each.all_bins),
            "most_points": max(one.points for one in each.all_bins),
        }
        for model in card.models
        for each in model.characteristics
    )
