"""A month's IFRS 9 allowance, as its reports show it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

import pandas as pd

from previsor.allowances.follow_up import FollowUp
from previsor.allowances.model import AllowanceModel
from previsor.allowances.movements import MOVEMENTS, STAGES
from previsor.allowances.stages import STAGE_REASONS
from previsor.allowances.sums import MEASURES
from previsor.analytics.figures.position import ratio
from previsor.domain.stored import StoredRow
from previsor.errors import Notice
from previsor.regulation.accounts import excess_over_allowance


@dataclass(frozen=True)
class AllowanceSums:
    loans: int = 0
    exposure: int = 0  # with the model's share of undrawn limits
    allowance: int = 0

    @property
    def coverage(self) -> Fraction | None:
        return ratio(self.allowance, self.exposure)


@dataclass(frozen=True)
class AllowanceView:
    model: AllowanceModel
    stored: StoredRow  # its name, version and document
    sums: pd.DataFrame  # as `allowances.sums` makes them
    by_month: Mapping[int, int]  # the allowance, in each recent month that has one
    minimum: int
    provision_2019: int | None
    is_booked: bool  # the journal follows it
    measured_recoveries: Sequence[str]
    reservations: Sequence[Notice]
    follow_ups: Mapping[int, FollowUp]  # of the forecast of twelve months before, by stage

    @property
    def total(self) -> AllowanceSums:
        return self._sum("reason")

    @property
    def stages(self) -> dict[int, AllowanceSums]:
        return {stage: self._sum("reason", stage=stage) for stage in STAGES}

    @property
    def reasons(self) -> dict[tuple[int, str], AllowanceSums]:
        """By stage and reason, where there are loans."""
        keys = [(stage, reason) for stage in STAGES for reason in STAGE_REASONS]
        found = {key: self._sum("reason", key[1], key[0]) for key in keys}
        return {key: each for key, each in found.items() if each.loans}

    @property
    def segments(self) -> dict[str, AllowanceSums]:
        """The largest allowance first."""
        names = self.sums.loc[self.sums["dimension"] == "segment", "value"].unique()
        found = [(str(name), self._sum("segment", name)) for name in names]
        return dict(sorted(found, key=lambda each: -each[1].allowance))

    def assumed(self, term: str) -> AllowanceSums:
        """The loans without a "maturity", or without a "rate"."""
        return self._sum("assumed", term)

    @property
    def movements(self) -> dict[str, list[int]]:
        """From `opening` to `closing`, by stage. Empty unless the prior run has an allowance."""
        rows = self.sums[self.sums["dimension"] == "movement"].sort_values("stage")
        lines = ("opening", *MOVEMENTS, "closing") if len(rows) else ()
        return {name: rows.loc[rows["value"] == name, "allowance"].tolist() for name in lines}

    @property
    def change(self) -> int | None:
        moved = self.movements
        return sum(moved["closing"]) - sum(moved["opening"]) if moved else None

    @property
    def capital_deduction(self) -> int:
        return excess_over_allowance(self.minimum, self.total.allowance, self.provision_2019 or 0)

    @property
    def followed(self) -> FollowUp:
        return sum(self.follow_ups.values(), FollowUp())

    def _sum(
        self, dimension: str, value: str | None = None, stage: int | None = None
    ) -> AllowanceSums:
        chosen = self.sums["dimension"].to_numpy() == dimension
        if value is not None:
            chosen &= self.sums["value"].to_numpy() == value
        if stage is not None:
            chosen &= self.sums["stage"].to_numpy() == stage
        return AllowanceSums(*(int(self.sums[name].to_numpy()[chosen].sum()) for name in MEASURES))
