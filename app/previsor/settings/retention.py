"""Where the detail of nightly runs is kept, and for how long."""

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
    # On where the file is silent, as those of 0.1.0 are. `init` writes it off.
    every_night_in_database: bool = Field(
        True,
        description=say(
            "Copy every night's loans and results into the database, and not only those of month"
            " ends and closed runs. It is slower and takes several times the disk. Without this"
            " line it is on."
        ),
    )
