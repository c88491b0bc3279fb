"""When the scheduler works, and when it expects the bank's files."""

from datetime import date, time
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, Field

from previsor.language import say
from previsor.layout import BACKUPS_FOLDER
from previsor.validation import Section


def _local(value: time) -> time:
    if value.tzinfo:
        raise ValueError(say('write the time as "02:30"; its zone is institution.timezone'))
    return value


LocalTime = Annotated[time, AfterValidator(_local)]
DayOfMonth = Annotated[int, Field(ge=1, le=31)]


class Schedule(Section):
    comment: ClassVar[str] = say("`previsor schedule`. Times are in institution.timezone.")

    inbox: str = Field(
        "inbox", min_length=1, description=say("The folder that holds books/ and registry/.")
    )
    nightly_at: LocalTime = Field(time(2), description=say("When files are imported and run."))
    on_arrival: bool = Field(
        True,
        description=say("Also import and run a file when it arrives, without waiting for night."),
    )
    poll_seconds: int = Field(
        60, ge=1, le=86_400, description=say("How often the scheduler looks for work.")
    )
    settle_seconds: int = Field(
        10,
        ge=0,
        le=3_600,
        description=say("A file is taken once it has not changed for this long."),
    )
    without_registry: bool = Field(
        False, description=say("Run a date on which no registry delivery is in force, and say so.")
    )
    books: Literal["monthly", "business_days", "daily", "irregular"] = Field(
        "monthly",
        description=say(
            "How often a book comes: monthly, business_days, daily, or irregular for"
            " books that are never late."
        ),
    )
    daily_book_due_days: int = Field(
        1, ge=0, le=60, description=say("Days, or business days, after which a day's book is late.")
    )
    monthly_book_due_days: int = Field(
        5, ge=0, le=60, description=say("Days after the month's end after which its book is late.")
    )
    registry_due_days: int = Field(
        35,
        ge=0,
        le=366,
        description=say("Days after a period's end after which its delivery is late; 0 is never."),
    )
    holidays: tuple[date, ...] = Field(
        (), description=say("Days without a book, besides Argentina's public and bank holidays.")
    )
    reports_at: LocalTime = Field(
        time(6), description=say("When reports and the pack are written.")
    )
    reports_day: DayOfMonth = Field(1, description=say("The day for the last month's reports."))
    committee_day: DayOfMonth = Field(10, description=say("The day for the last month's pack."))
    committee_months: tuple[Annotated[int, Field(ge=1, le=12)], ...] = Field(
        tuple(range(1, 13)), description=say("The months in which the committee meets.")
    )
    committee_dates: tuple[date, ...] = Field(
        (), description=say("Other days on which it needs the last month's pack, as [2027-03-04].")
    )
    languages: tuple[Literal["es", "en"], ...] = Field(
        (),
        description=say('Of scheduled reports, as ["es", "en"]; by default, the institution\'s.'),
    )
    retries: int = Field(
        3,
        ge=0,
        le=10,
        description=say("How often a passing failure is retried before the next night."),
    )
    retry_minutes: int = Field(
        5, ge=1, le=1_440, description=say("The wait before the first retry; it doubles each time.")
    )
    overdue_hours: int = Field(
        3,
        ge=0,
        le=8_760,
        description=say("`status` fails when a night's work is this late; 0 is never."),
    )
    heartbeat_minutes: int = Field(
        15,
        ge=0,
        le=10_080,
        description=say("`status` fails when the scheduler is silent for this long; 0 is never."),
    )
    import_seconds: int = Field(
        7_200, ge=1, description=say("A file whose import takes longer than this is set aside.")
    )
    import_megabytes: int = Field(
        0,
        ge=0,
        description=say("So is one that needs more memory; 0 is three quarters of the machine's."),
    )
    backups_kept: int = Field(
        0, ge=0, description=say("Take a backup each night and keep this many; 0 takes none.")
    )
    backup_folder: str = Field(
        BACKUPS_FOLDER, min_length=1, description=say("Where they go; better on another disk.")
    )
    verify_closed: bool = Field(
        False, description=say("Verify one closed month each night, in turn.")
    )
