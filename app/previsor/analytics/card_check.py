"""A card against one table of outcomes, judged as monitoring would judge a cohort."""

from dataclasses import dataclass, replace

import pandas as pd

from previsor.analytics.figures.health import Panel
from previsor.analytics.indicators import outcome_indicators, stability_indicators
from previsor.analytics.lights import judge, worst
from previsor.analytics.performance import Performance, performance
from previsor.scoring.card import Card
from previsor.scoring.metrics import Tally
from previsor.scoring.stability import Stability, stability
from previsor.settings.monitoring import Monitoring

_CHECKS = {
    "ranking": ("gini", "gini_fall"),
    "calibration": ("calibration", "rating"),
    "drift": ("psi", "characteristic", "missing", "unseen"),
}
_ANY_MONTH = 200001  # a table's rows have no month of scoring


@dataclass(frozen=True)
class CardCheck:
    card: Card
    outcomes: Performance
    drift: Stability
    panel: Panel

    @property
    def lights(self) -> dict[str, str | None]:
        """None where the table is too small to tell."""
        return {
            topic: worst(light for check in checks for light in self.panel.named(check))
            for topic, checks in _CHECKS.items()
        }

    def state(self, check: str, subject: str) -> str | None:
        return worst(each for each in self.panel.named(check) if each.indicator.subject == subject)


def check_card(card: Card, counted: Tally, counts: pd.DataFrame) -> CardCheck:
    """`counted` is of the rows with an outcome; `counts`, the bins of all rows."""
    by_score = {"score": counted.scores, "goods": counted.goods, "bads": counted.bads, "leavers": 0}
    found = performance(card, _ANY_MONTH, pd.DataFrame(by_score), leavers_good=True)
    found = replace(found, independent=None)
    indicators = [*stability_indicators(card, counts, None), *outcome_indicators(card, found)]
    panel = Panel(indicators, judge(indicators, Monitoring()))
    return CardCheck(card, found, stability(card, counts), panel)
