"""The lights of a run, and the health of each card that it scored with."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from previsor.analytics import performance
from previsor.analytics.cohorts import Forecast
from previsor.analytics.lights import Light, worst, worst_first
from previsor.analytics.performance import Performance
from previsor.analytics.readings import Reading
from previsor.scoring.card import SCORE, Card
from previsor.scoring.reasons import in_words, variable_label
from previsor.scoring.stability import Stability

STABILITY_CHECKS = ("psi", "psi_month", "characteristic", "missing", "unseen")
OUTCOME_CHECKS = ("gini", "gini_fall", "calibration", "rating")
PORTFOLIO_CHECKS = (
    "nonperforming_ratio",
    "nonperforming_coverage",
    "arrears_entry",
    "discrepancy_share",
    "loss_to_provision",
    "largest_10",
)
# These are an index or a multiple; every other check is a share.
PLAIN_NUMBERS = ("psi", "psi_month", "characteristic", "calibration", "rating", "loss_to_provision")


@dataclass(frozen=True)
class Panel:
    """The readings and lights of one card in one run, or of the portfolio."""

    readings: Sequence[Reading] = ()
    lights: Sequence[Light] = ()

    def of(self, purpose: str = "", role: str = "") -> "Panel":
        slot = purpose, role
        return Panel(
            [each for each in self.readings if (each.purpose, each.role) == slot],
            [each for each in self.lights if (each.reading.purpose, each.reading.role) == slot],
        )

    def reading(self, name: str, subject: str = "") -> Reading | None:
        return next((r for r in self.readings if (r.name, r.subject) == (name, subject)), None)

    def value(self, name: str) -> float | None:
        found = self.reading(name)
        return found.value if found else None

    def named(self, name: str) -> list[Light]:
        """The worst first."""
        return worst_first(each for each in self.lights if each.reading.name == name)

    def light(self, name: str, subject: str | None = None) -> Light | None:
        """Without a subject, the check's worst."""
        return next((e for e in self.named(name) if subject in (None, e.reading.subject)), None)

    def adverse(self, *names: str) -> list[Light]:
        return [each for name in names for each in self.named(name) if each.is_adverse]

    def state(self, *names: str) -> str | None:
        return worst(each for each in self.lights if not names or each.reading.name in names)


@dataclass(frozen=True)
class CardHealth:
    purpose: str
    role: str
    version: int
    card: Card
    debtors: int
    stability: Stability
    since_last_month: Stability | None  # None unless this very card scored that month
    panels: Mapping[int, Panel]  # by month, for those of the trend that this card scored
    cohorts: Sequence[Performance]  # oldest first
    leavers_are_good: bool
    outcomes_due: int | None  # the month at whose end its first cohort matures

    @property
    def panel(self) -> Panel:
        return self.panels[max(self.panels)]

    @property
    def latest(self) -> Performance | None:
        return self.cohorts[-1] if self.cohorts else None

    def series(self, name: str, months: Sequence[int]) -> list[float | None]:
        return [self.panels.get(month, Panel()).value(name) for month in months]

    def label(self, key: str, language: str) -> str:
        """A characteristic's name for readers."""
        each = dict(self.card.characteristics())[key]
        names = (variable_label(name, self.card.labels, language) for name in each.variables)
        return key.removesuffix(each.name) + " × ".join(names)

    def bin_labels(self, key: str, language: str) -> list[str]:
        """Of the listed bins, which come before those for missing and unseen values."""
        each = dict(self.card.characteristics())[key]
        return ["; ".join(in_words(part, language) for part in one.when) for one in each.bins]

    def shares(self, key: str = SCORE) -> dict[str, list[float]]:
        """Of each bin: now, in development and, where known, a month ago."""

        def column(of: Stability, name: str) -> list[float]:
            return of.bins.loc[of.bins["characteristic"] == key, name].tolist()

        shares = {"development": column(self.stability, "base_share")}
        if self.since_last_month:
            shares["last_month"] = column(self.since_last_month, "base_share")
        return shares | {"now": column(self.stability, "share")}


@dataclass(frozen=True)
class Duel:
    """A champion and its challenger on the latest cohort that both scored."""

    champion: Performance
    challenger: Performance

    @property
    def winner(self) -> str | None:
        return performance.better_ranker(self.champion, self.challenger)


@dataclass(frozen=True)
class BackTest:
    """One month's forecast of the discrepancy rule, by the champion of that time."""

    version: int
    debtors: Performance
    pesos: Forecast

    @property
    def comparable(self) -> int:
        """The forecast for the debtors whose outcome is known."""
        return self.pesos.forecast - self.pesos.leavers_forecast


@dataclass(frozen=True)
class HealthView:
    panels: Mapping[int, Panel]  # the whole of each month of the trend, oldest first
    cards: Sequence[CardHealth]  # champions first
    back_tests: Sequence[BackTest]  # oldest first

    @property
    def panel(self) -> Panel:
        return self.panels[max(self.panels)]

    @property
    def portfolio(self) -> Panel:
        return self.panel.of()

    @property
    def champions(self) -> list[CardHealth]:
        return [each for each in self.cards if each.role == "champion"]

    @property
    def state(self) -> str | None:
        """A challenger decides nothing, so its lights do not count."""
        return worst(each for each in self.panel.lights if each.reading.role != "challenger")

    def card(self, purpose: str, role: str = "champion") -> CardHealth | None:
        return next((e for e in self.cards if (e.purpose, e.role) == (purpose, role)), None)

    def portfolio_in(self, month: int) -> Panel:
        return self.panels.get(month, Panel()).of()

    def series(self, name: str, months: Sequence[int]) -> list[float | None]:
        return [self.portfolio_in(month).value(name) for month in months]

    def duel(self, purpose: str) -> Duel | None:
        champion, challenger = self.card(purpose), self.card(purpose, "challenger")
        if champion is None or challenger is None:
            return None
        rival = {each.month: each for each in challenger.cohorts}
        shared = [each for each in champion.cohorts if each.month in rival]
        return Duel(shared[-1], rival[shared[-1].month]) if shared else None
