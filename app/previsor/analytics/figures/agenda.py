"""What a month's figures ask someone to decide, the most pressing first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from previsor.analytics.figures.health import PORTFOLIO_CHECKS, CardHealth, HealthView
from previsor.analytics.figures.portfolio import PortfolioView
from previsor.analytics.lights import SEVERITY, Light, worst, worst_first

_MODELLED = "loss_to_provision"
# Checks that call for the same decision make one item.
_CARD_TOPICS = {
    "shift": ("psi", "psi_month", "characteristic"),
    "data": ("missing", "unseen"),
    "ranking": ("gini", "gini_fall"),
    "calibration": ("calibration", "rating"),
}


@dataclass(frozen=True)
class Item:
    topic: str
    state: str  # amber or red
    lights: Sequence[Light] = ()  # the worst first
    card: CardHealth | None = None


def agenda(view: PortfolioView, health: HealthView) -> list[Item]:
    """Among equals: the law, the portfolio, the cards, and last what rests on the cards."""
    measured = [check for check in PORTFOLIO_CHECKS if check != _MODELLED]
    items = [*_duties(view), *_limits(health, *measured), *card_items(health)]
    items += [*_limits(health, _MODELLED), *_gaps(view)]
    return sorted(items, key=lambda each: -SEVERITY[each.state])


def card_items(health: HealthView) -> list[Item]:
    items = [item for card in health.champions for item in _of_card(health, card)]
    return sorted(items, key=lambda each: -SEVERITY[each.state])


def _of_card(health: HealthView, card: CardHealth) -> Iterator[Item]:
    for topic, checks in _CARD_TOPICS.items():
        if lights := worst_first(card.panel.adverse(*checks)):
            yield Item(topic, str(worst(lights)), lights, card)
    duel = health.duel(card.purpose)
    if duel and duel.winner == "challenger" and duel.challenger.independent is not False:
        yield Item("challenger", "amber", card=card)


def _limits(health: HealthView, *checks: str) -> Iterator[Item]:
    for light in health.portfolio.adverse(*checks):
        yield Item("limit", str(light.state), [light])


def _duties(view: PortfolioView) -> Iterator[Item]:
    owed = [
        ("explanation", "red", view.explanation_owed),
        ("capital", "amber", view.capital_deduction),
        ("write_offs", "amber", view.write_offs_due.loans),
        ("reviews", "amber", view.reviews_overdue.debtors),
    ]
    yield from (Item(topic, state) for topic, state, applies in owed if applies)


def _gaps(view: PortfolioView) -> Iterator[Item]:
    if view.default_card and view.recovery_is_placeholder:
        yield Item("recovery", "amber")
