"""Makes a card's PDs agree with later outcomes, and leaves its scores as they are."""

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.bins import Floats
from previsor.scoring.card import FORMAT_VERSION, Card, Recalibration
from previsor.scoring.development.logit import design, quick_fit
from previsor.scoring.development.rows import Rows

# The slope changes only if the outcomes reject the card's own at this level.
SLOPE_SIGNIFICANCE = 0.01


def recalibrated(card: Card, scores: Floats, bad: Floats, source: str) -> Card:
    """Its mean PD on these rows is their bad rate. Ratings and cut-offs keep their scores."""
    old, index = card.scale, np.arange(len(bad))
    log_odds = (scores - scores.mean()) / old.factor
    fit = quick_fit(design([log_odds], len(bad)), Rows({}, index, bad, np.ones(len(bad)), index))
    slope, error = float(fit.slopes[0]), float(fit.standard_errors[1])
    if slope <= 0:
        raise PrevisorError(
            say(
                "In {source} a higher score does not mean a lower risk, so the card cannot be"
                " recalibrated. Check which value is bad, or develop a new card.",
                source=source,
            )
        )
    is_off = abs(slope - 1) > ndtri(1 - SLOPE_SIGNIFICANCE / 2) * error
    scale = old.model_copy(update={"factor": old.factor / slope if is_off else old.factor})

    def excess(offset: float) -> float:
        return float(scale.model_copy(update={"offset": offset}).pd(scores).mean() - bad.mean())

    reach = 40 * scale.factor
    offset = float(brentq(excess, scores.min() - reach, scores.max() + reach))
    first = card.recalibration.first_scale if card.recalibration else old
    record = Recalibration(source=source, rows=len(bad), bads=int(bad.sum()), first_scale=first)
    changes = {
        "format_version": FORMAT_VERSION,
        "scale": scale.model_copy(update={"offset": offset}),
        "recalibration": record,
        # They judged PDs that the card no longer gives.
        "gates": tuple(each for each in card.gates if each.name != "calibration"),
    }
    return card.model_copy(update=changes)
