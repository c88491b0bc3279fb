"""Green, amber or red for each indicator. Chance alone must not turn a light."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import NormalDist

from previsor.analytics.indicators import Indicator
from previsor.settings.monitoring import FLOORS, Limits, Monitoring

SEVERITY = {None: 0, "green": 1, "amber": 2, "red": 3}
_INDEXES = ("psi", "psi_month", "characteristic")
_RATIOS_TO_PREDICTED = ("calibration", "rating", "allowance_defaults", "allowance_losses")
_MULTIPLES = (*_RATIOS_TO_PREDICTED, "loss_to_provision")


@dataclass(frozen=True)
class Light:
    """Without a `state`, `why` is no_value, too_few, within_chance or not_independent."""

    indicator: Indicator
    limits: Limits
    state: str | None
    why: str = ""

    @property
    def is_adverse(self) -> bool:
        return self.state in ("amber", "red")

    @property
    def places(self) -> int | None:
        """The decimals of an index or a multiple. None for a share, which is told in percent."""
        name = self.indicator.name
        return 3 if name in _INDEXES else 2 if name in _MULTIPLES else None


def judge(indicators: Sequence[Indicator], settings: Monitoring, margin: float = 0) -> list[Light]:
    """One light for each indicator that has limits. `margin` tightens them all by that share."""
    # A check made on each of many characteristics or ratings shares its significance among them.
    tests = Counter((each.purpose, each.role, each.name) for each in indicators)
    lights = []
    for each in indicators:
        if limits := settings.limits(each.name):
            factor = 1 + margin if each.name in FLOORS else 1 - margin
            limits = Limits(amber=limits.amber * factor, red=limits.red * factor)
            least = settings.min_bads if each.cohort else settings.min_debtors
            chance = settings.significance / tests[each.purpose, each.role, each.name]
            lights.append(_light(each, limits, least, chance))
    return lights


def worst(lights: Iterable[Light]) -> str | None:
    return max((each.state for each in lights), key=SEVERITY.__getitem__, default=None)


def worst_first(lights: Iterable[Light]) -> list[Light]:
    """By state, then by how far each is towards or past its amber limit."""

    def order(light: Light) -> tuple[int, float]:
        share = (light.indicator.value or 0) / (light.limits.amber or 1)
        return -SEVERITY[light.state], share if light.indicator.name in FLOORS else -share

    return sorted(lights, key=order)


def _light(indicator: Indicator, limits: Limits, least: int, chance: float) -> Light:
    if indicator.value is None:
        return Light(indicator, limits, None, "no_value")
    if indicator.size < least:
        return Light(indicator, limits, None, "too_few")
    state = _state(indicator.name, indicator.value, limits)
    if state != "green" and not _beyond_chance(indicator, indicator.value, limits, chance):
        return Light(indicator, limits, None, "within_chance")
    # A card looks good on the outcomes that it was fitted to; only bad news there is news.
    if state == "green" and indicator.independent is False:
        return Light(indicator, limits, None, "not_independent")
    return Light(indicator, limits, state)


def _state(name: str, value: float, limits: Limits) -> str:
    if name in FLOORS:
        return "red" if value < limits.red else "amber" if value <= limits.amber else "green"
    # Too few bads is the prudent error: it is amber from the inverse of the red limit.
    if name in _RATIOS_TO_PREDICTED and value < 1:
        return "amber" if value * limits.red < 1 else "green"
    return "red" if value > limits.red else "amber" if value >= limits.amber else "green"


def _beyond_chance(indicator: Indicator, value: float, limits: Limits, chance: float) -> bool:
    if indicator.p_value is not None:
        return indicator.p_value < chance
    return abs(value - limits.amber) >= NormalDist().inv_cdf(1 - chance) * (indicator.error or 0)
