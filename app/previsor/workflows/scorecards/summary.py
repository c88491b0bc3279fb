"""What the scorecard workflows share: a card's headline tables, and a guard on output paths."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.card import Card, load_card


def as_card(card: Card | Path | str) -> Card:
    return card if isinstance(card, Card) else load_card(card)


def listed(given: str | Iterable[str] | None) -> list[str]:
    """One value, or several."""
    if isinstance(given, Iterable) and not isinstance(given, str):
        return list(given)
    return [] if given is None else [given]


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
            **{key: getattr(each.measures, key, None) for key in ("auc_low", "auc_high")},
        }
        for each in (card.development.samples if card.development else ())
    )


def left_out_table(card: Card) -> pd.DataFrame:
    record, rows = card.development, []
    if record:
        rows = [(record.id_column, "id")] if record.id_column else []
        rows += [(each.name, each.reason) for each in record.variables if each.iv is None]
    return pd.DataFrame(rows, columns=["column", "reason"])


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
