"""The only reader of the wall clock. Call it as `clock.now()`, so that tests can replace it."""

from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

BUENOS_AIRES = "America/Argentina/Buenos_Aires"


def now() -> datetime:
    return datetime.now(UTC)


def today(timezone: str = BUENOS_AIRES) -> date:
    return now().astimezone(ZoneInfo(timezone)).date()
