"""No single file takes the scheduler down, or holds back the good ones behind it."""

import errno
import faulthandler
import os
import resource
import subprocess
import sys
import time
from functools import partial

import psutil
import pytest

from previsor.scheduler import isolation, submissions
from previsor.store.inbox import Inbox
from tests.scheduler.site import LOANS
from tests.scheduler.test_process import wait_until
from tests.support.bank import loan


def abort():
    faulthandler.disable()
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.abort()


def swell():
    """A forked process starts smaller than its parent, so no fixed size is sure to be too much."""
    held = []
    for _ in range(40):
        held.append(b"x" * 100_000_000)
        time.sleep(0.1)


def fail(error):
    raise error


def spoil(monkeypatch, name, misbehave):
    real = submissions.import_book

    def reading(file, **options):
        return misbehave() if name in str(file) else real(file, **options)

    monkeypatch.setattr(submissions, "import_book", reading)


@pytest.mark.parametrize(
    ("misbehave", "reason"),
    [
        (abort, "ended abruptly (status -6)"),
        (partial(fail, BaseException("a panic in Rust")), "ended abruptly (status 1)"),
        (swell, "raise import_megabytes"),
        (partial(fail, MemoryError()), "not enough memory"),
        (partial(fail, OSError("Corrupt snappy data")), "OSError"),
    ],
)
def test_a_file_that_breaks_its_import_is_set_aside(site, monkeypatch, misbehave, reason):
    site.set(import_megabytes=psutil.Process().memory_info().rss // 2**20 + 250)
    spoil(monkeypatch, "03-08", misbehave)
    site.drop("2026-03-08")
    site.drop("2026-03-09")
    site.once(status=1)
    assert reason in site.reason()
    assert (site.run_dates(), site.alerts()) == (["2026-03-09"], ["file_failed"])


def test_a_file_that_hangs_is_set_aside_and_frees_the_database(each_database, site):
    site.set(import_seconds=1)
    # Reading a pipe that nothing writes to never ends.
    os.mkfifo(site.drop("2026-03-08").with_suffix(".toml"))
    site.once(status=1)
    assert "ended after 1 s" in site.reason()
    site.set(import_seconds=600)
    site.drop("2026-03-09")
    site.once()
    assert site.run_dates() == ["2026-03-09"]


def test_a_file_that_must_be_retried_holds_back_only_its_own_correction(site, monkeypatch):
    os.utime(site.drop("2026-03-08", name="first_{}.csv"), (0, 0))
    site.drop("2026-03-08", [*LOANS, loan(5)], name="corrected_{}.csv")
    site.drop("2026-03-09")
    with monkeypatch.context() as patch:
        spoil(patch, "first", partial(fail, OSError(errno.ENOSPC, "No space left on device")))
        site.once(status=1)
        assert (site.done(), site.run_dates()) == ([], ["2026-03-09"])
        site.drop("2026-03-10")
        site.once(status=1)
    assert site.run_dates() == ["2026-03-09", "2026-03-10"]
    site.once(None, "--force")
    assert len(site.export("loans", "2026-03-08")) == 5


def test_a_new_interpreter_imports_as_a_fork_does(site, monkeypatch):
    monkeypatch.setattr(isolation, "_FORKS", False)
    site.drop("2026-03-09")
    site.once()
    assert site.provision() == "40.00"
    with pytest.raises(isolation.ProcessEndedError, match="status 3"):
        isolation.isolated(partial(os._exit, 3), 600, 0)
    with pytest.raises(isolation.ProcessEndedError, match="after 1 s"):
        isolation.isolated(partial(time.sleep, 600), 1, 0)


@pytest.mark.parametrize("forks", [True, False])
def test_an_import_does_not_outlive_its_scheduler(tmp_path, forks):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    program = (
        "import pathlib, sys; from previsor.scheduler import isolation;"
        f" isolation._FORKS = {forks};"
        " isolation.isolated(pathlib.Path(sys.argv[1]).read_bytes, 600, 0)"
    )
    with subprocess.Popen([sys.executable, "-c", program, pipe]) as parent, pipe.open("wb"):
        (child,) = psutil.Process(parent.pid).children()
        parent.kill()
        parent.wait()

        def has_ended():
            try:
                return child.status() == psutil.STATUS_ZOMBIE
            except psutil.NoSuchProcess:
                return True

        wait_until(has_ended)


def test_a_long_name_stays_within_the_paths_that_windows_takes(site):
    room = 200 - len(str(site.inbox / "books"))
    path = site.drop("2026-03-09", name="c" * (room - 15) + "_{}.csv")
    inbox = Inbox(site.inbox)
    moved = inbox.move(inbox.take(path, "book", site.now), "discarded")
    (moved.folder / f"Copia de {path.name}").touch()
    assert len(str(moved.file)) < 260
    assert inbox.submissions("discarded") == [moved]
