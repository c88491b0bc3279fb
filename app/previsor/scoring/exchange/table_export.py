"""A card as one flat table, which another system can implement and Previsor can read back."""

from collections.abc import Iterator

import pandas as pd

from previsor.scoring.card import Card, Characteristic
from previsor.scoring.exchange.notation import number_written, written

COLUMNS = ("segment", "characteristic", "variable", "type", "bin", "variable_2", "type_2", "bin_2")
FIGURES = ("points", "woe", "count", "bads")

# What the characteristic column says in the rows that are not bins.
BASE, SEGMENT, FORMULA, RATING, SETTING = (
    f"({name})" for name in ("base", "segment", "formula", "rating", "setting")
)

Row = dict[str, object]


def points_table(card: Card) -> pd.DataFrame:
    table = pd.DataFrame(list(_rows(card)), columns=[*COLUMNS, *FIGURES])
    types = dict.fromkeys(COLUMNS, "str") | dict.fromkeys(FIGURES, "float64") | {"points": "Int64"}
    return table.astype(types)


def _rows(card: Card) -> Iterator[Row]:
    for model in card.models:
        segment = model.segment or None
        yield {"segment": segment, "characteristic": BASE, "points": model.base_points}
        for each in model.characteristics:
            for cells, one in zip(_bin_cells(card, each), each.all_bins, strict=True):
                figures = {name: getattr(one, name) for name in FIGURES}
                yield {"segment": segment, "characteristic": each.name, **cells, **figures}
    if card.segmentation:
        routes = card.segmentation.models
        for cells, route in zip(_bin_cells(card, card.segmentation.split), routes, strict=True):
            yield {"segment": card.models[route].segment, "characteristic": SEGMENT, **cells}
    for derived in card.derived:
        yield {"characteristic": FORMULA, "variable": derived.name, "bin": derived.formula}
    for rating in card.rating_bands:
        floor = None if rating.lowest is None else str(rating.lowest)
        yield {"characteristic": RATING, "variable": rating.label, "bin": floor}
    numbers = card.scale.model_dump(exclude_none=True) | card.cutoffs.model_dump()
    settings = {"name": card.name, "purpose": card.purpose, "synthetic": card.synthetic and "yes"}
    settings |= {name: number_written(value) for name, value in numbers.items()}
    for name, value in settings.items():
        if value:
            yield {"characteristic": SETTING, "variable": name, "bin": value}


def _bin_cells(card: Card, characteristic: Characteristic) -> Iterator[Row]:
    named: Row = {}
    for suffix, name in zip(("", "_2"), characteristic.variables, strict=False):
        named |= {f"variable{suffix}": name, f"type{suffix}": card.columns.get(name, "number")}
    for each in characteristic.bins:
        yield named | dict(zip(("bin", "bin_2"), map(written, each.when), strict=False))
    yield named | {"bin": "missing"}
    yield named | {"bin": "unseen"}
