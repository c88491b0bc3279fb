"""The lights of a run, and the health of each card that it scored with."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from previsor.analytics import performance
from previsor.analytics.cohorts import Forecast
from previsor.analytics.indicators import Indicator
from previsor.analytics.lights import Light, worst, worst_first
from previsor.analytics.performance import Performance
from previsor.domain.months import add_months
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
    "allowance_defaults",
    "allowance_losses",
)


@dataclass(frozen=True)
class Panel:
    """The indicators and lights of one card in one run, or of the portfolio."""

    indicators: Sequence[Indicator] = ()
    lights: Sequence[Light] = ()

    def of(self, purpose: str = "", role: str = "") -> "Panel":
        slot = purpose, role
        return Panel(
            [each for each in self.indicators if (each.purpose, each.role) == slot],
            [each for each in self.lights if (each.indicator.purpose, each.indicator.role) == slot],
        )

    def indicator(self, name: str, subject: str = "") -> Indicator | None:
        return next((r for r in self.indicators if (r.name, r.subject) == (name, subject)), None)

    def value(self, name: str) -> float | None:
        found = self.indicator(name)
        return found.value if found else None

    def named(self, name: str) -> list[Light]:
        """The worst first."""
        return worst_first(each for each in self.lights if each.indicator.name == name)

    def light(self, name: str, subject: str | None = None) -> Light | None:
        """Without a subject, the check's worst."""
        return next((e for e in self.named(name) if subject in (None, e.indicator.subject)), None)

    def worst_of(self, characteristic: str) -> Light | None:
        """Its index's light, unless its missing or unseen values have a worse one."""
        lights = self.adverse("characteristic", "missing", "unseen")
        own = worst_first(each for each in lights if each.indicator.subject == characteristic)
        return own[0] if own else self.light("characteristic", characteristic)

    def adverse(self, *names: str) -> list[Light]:
        return [each for name in names for each in self.named(name) if each.is_adverse]

    def state(self, *names: str) -> str | None:
        return worst(each for each in self.lights if not names or each.indicator.name in names)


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
    as_champion: Sequence[Performance]  # the same, on the debtors that judge its champion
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

    @property
    def troubled(self) -> list[str]:
        """The characteristics with an amber or red light, the worst first."""
        lights = worst_first(self.panel.adverse("characteristic", "missing", "unseen"))
        return list(dict.fromkeys(each.indicator.subject for each in lights))

    def characteristic(self, key: str, since_last_month: bool = False) -> dict[str, object] | None:
        """Its row of `Stability.characteristics`."""
        of = self.since_last_month if since_last_month else self.stability
        if of is None:
            return None
        row = of.characteristics[of.characteristics["characteristic"] == key].iloc[0]
        return {str(name): value for name, value in row.items()}

    def bins_in_use(
        self, key: str, language: str, fallbacks: Sequence[str]
    ) -> tuple[list[str], dict[str, list[float]]]:
        """Labels and `shares` of the bins with debtors. `fallbacks` name missing and unseen."""
        listed = dict(self.card.characteristics())[key].bins
        labels = ["; ".join(in_words(part, language) for part in each.when) for each in listed]
        labels, shares = [*labels, *fallbacks], self.shares(key)
        used = [at for at in range(len(labels)) if any(each[at] > 0 for each in shares.values())]
        return [labels[at] for at in used], {
            name: [values[at] for at in used] for name, values in shares.items()
        }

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
    leavers_are_good: bool

    @property
    def comparable(self) -> int:
        """The forecast for the debtors who are followed."""
        return self.pesos.forecast - (0 if self.leavers_are_good else self.pesos.leavers_forecast)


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
    def portfolio_lights(self) -> list[Light]:
        return [light for check in PORTFOLIO_CHECKS for light in self.portfolio.named(check)]

    @property
    def earlier_months(self) -> list[int]:
        """A year, a quarter and a month ago, of those that were run."""
        months = (add_months(max(self.panels), -back) for back in (12, 3, 1))
        return [month for month in months if month in self.panels]

    @property
    def champions(self) -> list[CardHealth]:
        return [each for each in self.cards if each.role == "champion"]

    @property
    def state(self) -> str | None:
        """A challenger decides nothing, so its lights do not count."""
        return worst(each for each in self.panel.lights if each.indicator.role != "challenger")

    def card(self, purpose: str, role: str = "champion") -> CardHealth | None:
        return next((e for e in self.cards if (e.purpose, e.role) == (purpose, role)), None)

    def portfolio_in(self, month: int) -> Panel:
        return self.panels.get(month, Panel()).of()

    def series(self, name: str, months: Sequence[int]) -> list[float | None]:
        return [self.portfolio_in(month).value(name) for month in months]

    def where_read(
        self, name: str, months: Sequence[int], amounts: Sequence[int | None]
    ) -> list[int | None]:
        """The amounts of the months with this indicator. Elsewhere a zero means unknown."""
        pairs = zip(self.series(name, months), amounts, strict=True)
        return [None if read is None else amount for read, amount in pairs]

    def duel(self, purpose: str) -> Duel | None:
        champion, challenger = self.card(purpose), self.card(purpose, "challenger")
        if champion is None or challenger is None:
            return None
        challenged = {
            # Ranking is compared on the same debtors; each card's level, on those it was built for.
            same.month: replace(same, overall=own.overall)
            for own, same in zip(challenger.cohorts, challenger.as_champion, strict=True)
        }
        shared = [each for each in champion.cohorts if each.month in challenged]
        return Duel(shared[-1], challenged[shared[-1].month]) if shared else None
