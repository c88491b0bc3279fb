"""The scheduler as a real process, on the real clock."""

import signal
import subprocess
import sys
import threading
import time
from datetime import timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import psycopg
import pytest

from previsor import clock
from previsor.errors import PrevisorError
from previsor.scheduler.loop import Alarm
from previsor.settings.file import load_settings
from previsor.store.database import postgres_url as parsed_url
from previsor.store.scheduler_lock import scheduler_lock
from previsor.store.tables.inputs import book
from tests.scheduler.site import Site


def wait_until(condition):
    give_up = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.05)


@pytest.fixture
def site(tmp_path):
    site = Site(tmp_path)
    local = clock.now().astimezone(ZoneInfo(clock.BUENOS_AIRES))
    site.marker, site.log, site.now = tmp_path / "paused", tmp_path / "log", local
    # No night falls during a test. Books are of today, so no report is due.
    site.set(poll_seconds=1, nightly_at=f"{local + timedelta(hours=12):%H:%M}")
    return site


@pytest.fixture
def start(site):
    started = []

    def launch(*options, pause=None):
        program = ["tests.scheduler.paused", pause, site.marker] if pause else ["previsor"]
        command = [sys.executable, "-m", *program, "--home", site.home, "schedule", *options]
        with site.log.open("a") as log:
            root = Path(__file__).parents[2]
            started.append(subprocess.Popen(command, stdout=log, stderr=log, cwd=root))
        if pause:
            wait_until(lambda: site.marker.exists() or started[-1].poll() is not None)
            assert started[-1].poll() is None, site.log.read_text()
        return started[-1]

    yield launch
    for process in started:
        process.kill()
        process.wait()


def stopped(process):
    process.send_signal(signal.SIGTERM)
    return process.wait(120)


def test_it_takes_files_as_they_come_outlives_bad_settings_and_stops(site, start):
    process = start()
    wait_until(lambda: site.attempts("run") == ["done"])
    (site.home / "previsor.toml").write_text("[broken")
    wait_until(lambda: "keeps trying" in site.log.read_text())
    site.set()
    site.drop(site.now.date(), name=".{}").rename(site.inbox / "books" / f"{site.now.date()}.csv")
    wait_until(lambda: site.attempts("run") == ["done", "done"])
    assert site.provision() == "40.00"
    assert stopped(process) == 0
    assert site.log.read_text().endswith("Stopped.\n")
    site("status")


def test_a_sleep_ends_at_the_nightly_time_of_the_banks_zone(site):
    night = (clock.now() + timedelta(seconds=2)).astimezone(ZoneInfo("Asia/Kathmandu"))
    site.set("institution", timezone="Asia/Kathmandu")
    site.set(poll_seconds=3600, nightly_at=f"{night:%H:%M:%S}")
    settings = load_settings(site.home / "previsor.toml")
    sleeper = threading.Thread(target=Alarm().sleep, args=[settings], daemon=True)
    sleeper.start()
    wait_until(lambda: not sleeper.is_alive())
    assert clock.now() >= night.replace(microsecond=0)


@pytest.mark.parametrize(
    ("each_database", "step", "job"),
    [("sqlite", "after_import", "import"), ("postgresql", "inside_run", "run")],
    indirect=["each_database"],
)
def test_a_second_waits_and_takes_over_when_the_first_is_killed(
    each_database, site, start, step, job
):
    site.drop(site.now.date())
    first = start(pause=step)
    assert "Another scheduler is at work" in site("schedule", "--once").err
    assert site.attempts(job) == ["running"]
    first.kill()
    first.wait()
    # PostgreSQL takes a moment to notice that the connection has gone.
    wait_until(lambda: "Another scheduler" not in site("schedule", "--once").err)
    assert site.attempts(job) == ["interrupted", "done"]
    assert (len(site.rows(book)), len(site.run_dates()), site.provision()) == (1, 1, "40.00")
    assert (len(site.files("done")), site.files("working"), site.alerts("--all")) == (1, [], [])
    site("verify")


def test_two_running_together_do_each_job_once(each_database, site, start):
    site.drop(site.now.date())
    both = [start(), start()]
    wait_until(lambda: site.log.read_text().count("Started.") == 2)
    wait_until(lambda: site.attempts("run") == ["done"])
    assert [stopped(each) for each in both] == [0, 0]
    assert site.attempts("import") == site.attempts("run") == ["done"]
    assert "ERROR" not in site.log.read_text()


def test_sigterm_lets_the_present_file_finish_and_the_next_start_does_the_rest(site, start):
    for name in ("a_{}.csv", "b_{}.csv"):
        site.drop(site.now.date(), name=name)
    process = start("--once", pause="after_import")
    process.send_signal(signal.SIGTERM)
    site.marker.unlink()
    assert process.wait(120) == 0
    assert (len(site.files("done")), len(site.files("books"))) == (1, 1)
    site("schedule", "--once")
    assert site.attempts("import") == ["stopped", "done"]
    assert site.provision() == "40.00"


def test_a_scheduler_learns_that_its_lock_went_with_its_connection(postgres_url, tmp_path):
    def lose_the_lock(check):
        with psycopg.connect(postgres_url) as db:
            db.execute(
                "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity"
                " WHERE datname = current_database() AND pid <> pg_backend_pid()"
            )
        check()

    lock = scheduler_lock(parsed_url(postgres_url), tmp_path)
    with pytest.raises(PrevisorError, match="its lock"), lock as check:
        lose_the_lock(check)
