"""How long the detail of nightly runs is kept."""

from pydantic import Field

from previsor.validation import Section


class Retention(Section):
    """What `previsor prune` keeps. Totals, closings and each month's last run always stay."""

    keep_days: int = Field(
        35, ge=0, le=36_500, description="Days for which every book and run keeps its detail."
    )
    automatic: bool = Field(False, description="Let the scheduler prune after each night's run.")
