from datetime import UTC, datetime, time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor.errors import InputError
from previsor.scheduler import deadlines, timetable
from previsor.settings import Settings
from previsor.validation import validated
from tests.scheduler.site import moment


def settings(zone="America/Argentina/Buenos_Aires", **schedule):
    values = {"institution": {"code": 7, "timezone": zone}, "schedule": schedule}
    return validated(Settings, values, "previsor.toml")


@pytest.mark.parametrize(
    ("schedule", "now", "expected"),
    [
        ({"books": "daily"}, "2026-03-09 01:59", "2026-03-07"),
        ({"books": "daily"}, "2026-03-09 02:00", "2026-03-08"),
        ({"books": "daily", "daily_book_due_days": 0}, "2026-03-09 02:00", "2026-03-09"),
        # Friday 6 March: its book is due on Monday.
        ({"books": "business_days"}, "2026-03-08 12:00", "2026-03-05"),
        ({"books": "business_days"}, "2026-03-09 02:00", "2026-03-06"),
        # Carnival, on 16 and 17 February, and the bank clerks' day, on 6 November.
        ({"books": "business_days"}, "2026-02-18 02:00", "2026-02-13"),
        ({"books": "business_days"}, "2025-11-07 02:00", "2025-11-05"),
        ({"books": "business_days", "holidays": ["2026-03-06"]}, "2026-03-09 02:00", "2026-03-05"),
        # February ends on a Saturday, so Friday's book will do.
        ({"books": "monthly"}, "2026-04-05 01:59", "2026-02-27"),
        ({"books": "monthly"}, "2026-04-05 02:00", "2026-03-31"),
    ],
)
def test_the_book_that_is_due_follows_the_banks_rhythm(schedule, now, expected):
    assert str(deadlines.book_deadline(settings(**schedule), moment(now)).as_of) == expected


@pytest.mark.parametrize(
    ("schedule", "month", "expected"),
    [
        ({}, 202512, "2026-01-10 06:00"),
        ({"committee_day": 31, "reports_at": "07:30"}, 202601, "2026-02-28 07:30"),
        ({"committee_months": [1, 4, 7, 10]}, 202603, "2026-04-10 06:00"),
        ({"committee_months": [1, 4, 7, 10]}, 202604, None),
        ({"committee_months": [], "committee_dates": ["2026-05-21"]}, 202604, "2026-05-21 06:00"),
    ],
)
def test_the_pack_follows_the_committees_calendar(schedule, month, expected):
    due = timetable.report_due(settings(**schedule), "committee", month)
    assert due == (expected and moment(expected))


@given(
    st.sampled_from([datetime(2026, 3, 28, tzinfo=UTC), datetime(2026, 10, 24, tzinfo=UTC)]),
    st.integers(0, 3 * 24 * 60),
    st.sampled_from([time(0), time(2), time(2, 30), time(23, 59)]),
)
def test_nights_follow_one_another_even_when_the_clocks_change(start, minutes, at):
    now, madrid = start + timedelta(minutes=minutes), settings("Europe/Madrid", nightly_at=at)
    last, following = timetable.last_night(madrid, now), timetable.next_night(madrid, now)
    assert last <= now < following
    assert timetable.next_night(madrid, last) == following
    assert timedelta(hours=23) <= following - last <= timedelta(hours=25)


@pytest.mark.parametrize("value", [2, "25:00", "02:00-03:00"])
def test_a_time_that_could_be_misread_is_refused(value):
    with pytest.raises(InputError, match=r"schedule\.nightly_at"):
        settings(nightly_at=value)
