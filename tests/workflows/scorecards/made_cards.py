"""A card simple enough to score by hand."""

from previsor.scoring.card import Card, card_text
from previsor.scoring.scale import Scale


def write_card(path, column="days_past_due", cut=0, **fields):
    """600 points (odds of 50 to 1) up to `cut`, as 80% had in development; else 560 (12.5 to 1)."""
    bins = [
        {"when": [{"kind": "range", "high": cut}], "points": 0, "count": 80},
        {"when": [{"kind": "range", "low": cut}], "points": -40, "count": 20},
    ]
    absent = {"points": -40, "count": 0}
    characteristic = {"name": column, "variables": [column], "bins": bins}
    card = {
        "name": path.stem,
        "columns": {column: "number"},
        "models": [
            {
                "base_points": 600,
                "characteristics": [characteristic | {"missing": absent, "unseen": absent}],
            }
        ],
        "scale": Scale.anchored(600, 50, 20),
        "cutoffs": {"accept_from": 590, "refer_from": 590},
        "rating_bands": [{"label": "A", "lowest": 590}, {"label": "B"}],
        "score_bands": {"cuts": [580], "counts": [20, 80]},
    }
    path.write_text(card_text(Card.model_validate(card | fields)), encoding="utf-8")
    return path
