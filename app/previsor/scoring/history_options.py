"""A recipe's [history] section: how a sample is drawn from what a workspace has stored."""

from typing import Literal

from pydantic import Field

from previsor.validation import Section

_MONTH = r"^[12][0-9]{3}-(0[1-9]|1[0-2])$"


class HistoryOptions(Section):
    # auto: stored runs where they give a date, else the registry for a reclassification card.
    source: Literal["auto", "runs", "registry"] = "auto"
    first: str | None = Field(None, pattern=_MONTH)
    last: str | None = Field(None, pattern=_MONTH)
    every: int = Field(3, ge=1)  # months between observation dates, counted back from the last
    # The fewest months of history that a date must have: 12 of runs or 7 of the registry if unset.
    look_back: int | None = Field(None, ge=1, le=12)
    debtor_share: float = Field(1, gt=0, le=1)
    # Leaving these out sharpens a card, but its PDs then overstate the whole population's.
    indeterminate_level_2: bool = False
    # A PD is applied to a whole book, so leaving these out overstates it.
    leavers: Literal["left_out", "good"] = "good"
