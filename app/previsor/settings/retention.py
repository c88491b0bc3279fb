"""How long the detail of nightly runs is kept."""

from typing import ClassVar

from pydantic import Field

from previsor.language import say
from previsor.validation import Section


class Retention(Section):
    comment: ClassVar[str] = say(
        "What `previsor prune` keeps. Totals, closings and each month's last run always stay."
    )

    keep_days: int = Field(
        35, ge=0, le=36_500, description=say("Days for which every book and run keeps its detail.")
    )
    automatic: bool = Field(
        False, description=say("Let the scheduler prune after each night's run.")
    )
