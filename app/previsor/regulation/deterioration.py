"""Whether the consumer book has worsened enough to owe an explanation (CLA 7.4)."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from previsor.domain.money import WHOLE
from previsor.rulebook.rules import Rules


def deteriorated_share(debt_by_level: Mapping[int, int], rules: Rules) -> Fraction | None:
    total = sum(debt_by_level.values())
    level = rules.deterioration.from_level
    worse = sum(debt for each, debt in debt_by_level.items() if each >= level)
    return Fraction(worse, total) if total else None


@dataclass(frozen=True)
class Deterioration:
    """Shares are fractions of one. The system's are None where the registry cannot give them."""

    span: str  # quarter or year
    since: int  # the month compared with
    limit: int  # basis points
    share: Fraction
    earlier_share: Fraction
    system_share: Fraction | None
    earlier_system_share: Fraction | None

    @property
    def net_rise(self) -> Fraction:
        """Only a rise of the system's share is deducted; a fall adds nothing."""
        rise = self.share - self.earlier_share
        if self.system_share is None or self.earlier_system_share is None:
            return rise
        return rise - max(self.system_share - self.earlier_system_share, Fraction(0))

    @property
    def explanation_owed(self) -> bool:
        return self.net_rise > Fraction(self.limit, WHOLE)
