"""A recipe's [history] section: how a sample is drawn from what a workspace has stored."""

from typing import Literal

from pydantic import Field

from previsor.validation import Section

_MONTH = r"^[12][0-9]{3}-(0[1-9]|1[0-2])$"


class HistoryOptions(Section):
    first: str | None = Field(None, pattern=_MONTH)
    last: str | None = Field(None, pattern=_MONTH)
    every: int = Field(3, ge=1)  # months between observation dates, counted back from the last
    look_back: int = Field(12, ge=1, le=12)  # the fewest months of history that a date must have
    debtor_share: float = Field(1, gt=0, le=1)
    # Leaving these out sharpens a card, but its PDs then overstate the whole population's.
    indeterminate_level_2: bool = False
    leavers: Literal["left_out", "good"] = "left_out"
