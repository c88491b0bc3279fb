"""The moments at which jobs fall due. All are in UTC."""

from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from previsor.domain.months import add_months, last_day, month_of
from previsor.settings import Settings

REPORTS = ("provisioning", "monitoring", "committee")
_DAY = timedelta(days=1)


def local_day(settings: Settings, moment: datetime) -> date:
    return moment.astimezone(ZoneInfo(settings.institution.timezone)).date()


def night_of(settings: Settings, day: date) -> datetime:
    return _moment(settings, day, settings.schedule.nightly_at)


def last_night(settings: Settings, now: datetime) -> datetime:
    """The latest nightly time that has come, which may be `now` itself."""
    today = local_day(settings, now)
    return night_of(settings, today if night_of(settings, today) <= now else today - _DAY)


def next_night(settings: Settings, now: datetime) -> datetime:
    today = local_day(settings, now)
    return night_of(settings, today if night_of(settings, today) > now else today + _DAY)


def report_due(settings: Settings, report: str, month: int) -> datetime | None:
    """When a month's report is due, in the month after. None if no committee meets then."""
    schedule, following = settings.schedule, add_months(month, 1)
    if report == "committee":
        days = [day for day in schedule.committee_dates if month_of(day) == following]
        if following % 100 in schedule.committee_months:
            days.append(_day_in(following, schedule.committee_day))
    else:
        days = [_day_in(following, schedule.reports_day)]
    return _moment(settings, min(days), schedule.reports_at) if days else None


def next_report(settings: Settings, report: str, now: datetime) -> datetime | None:
    """Within two years."""
    month = month_of(local_day(settings, now))
    moments = (report_due(settings, report, add_months(month, ahead)) for ahead in range(-1, 24))
    return next((moment for moment in moments if moment and moment > now), None)


def retry_time(settings: Settings, attempt: int, now: datetime) -> datetime:
    """After a passing failure: ever longer waits, and then each night."""
    night = next_night(settings, now)
    if attempt > settings.schedule.retries:
        return night
    return min(night, now + timedelta(minutes=settings.schedule.retry_minutes << (attempt - 1)))


def _moment(settings: Settings, day: date, at: time) -> datetime:
    return datetime.combine(day, at, ZoneInfo(settings.institution.timezone)).astimezone(UTC)


def _day_in(month: int, day: int) -> date:
    """The 31st stands for the last day of a shorter month."""
    last = last_day(month)
    return last.replace(day=min(day, last.day))
