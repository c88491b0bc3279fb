import subprocess
import sys

from previsor.scheduler import run_job
from previsor.scheduler.loop import schedule_once
from previsor.store.database import BusyError
from previsor.store.tables.runs import run
from tests.scheduler.site import LOANS, moment
from tests.support.bank import cuit, loan, rated

ONE_LOST = [*LOANS[:3], loan(4, days=400)]


def test_a_night_is_done_once_at_its_time_in_buenos_aires(site):
    site.once()
    assert site.done("2026-03-11 01:59") == []
    assert site.done("2026-03-11 02:00") == ["import", "run"]
    assert site.done("2026-03-11 23:59") == []


def test_files_can_be_made_to_wait_for_the_night(site):
    site.set(on_arrival=False)
    site.once()
    site.drop("2026-03-10")
    assert site.done("2026-03-10 21:00") == []
    site.once("2026-03-11 02:00")
    assert site.run_dates() == ["2026-03-10"]


def test_downtime_is_caught_up_in_order_without_alerts(site):
    site.set(books="daily")
    site.drop("2026-03-29")
    site.once("2026-03-30 02:00")
    missed = ["2026-03-30", "2026-03-31", "2026-04-01", "2026-04-02"]
    for letter, day in zip("dcba", missed, strict=True):
        site.drop(day, name=letter + "_{}.csv")
    site.once("2026-04-03 09:00")
    assert site.run_dates() == ["2026-03-29", *missed]
    assert site.latest_run().prior_run_id == site.rows(run)[2].id
    assert site.alerts("--all") == []


def test_a_late_book_raises_one_alert_and_no_run_takes_its_date(site):
    site.set(books="daily")
    site.drop("2026-03-09")
    site.once()
    for day in (11, 12, 13):
        site.once(f"2026-03-{day} 02:00")
    assert site.run_dates() == ["2026-03-09"]
    assert site.alerts("--all") == ["book_late"]
    assert "book as of 2026-03-10 is late" in site("status", status=1).err

    site.drop("2026-03-12")
    site.once("2026-03-13 10:00")
    assert site.alerts("--all") == ["book_late", "book_on_time"]
    site("status")


def test_a_later_book_does_not_make_up_for_the_months_last(site):
    site.set(books="daily")
    site.drop("2026-03-30")
    site.drop("2026-04-01")
    site.once("2026-04-02 02:00")
    assert "book as of 2026-03-31 is late" in site("alerts", "list").out
    site("close", "--month", "2026-03")
    site.once()
    assert site.alerts() == []


def test_a_late_delivery_raises_an_alert_and_runs_go_on(site):
    site.set(registry_due_days=35)
    site.drop_registry("2026-01")
    site.drop("2026-04-02")
    site.once("2026-04-03 02:00")
    assert site.alerts() == []
    site.drop("2026-04-03")
    site.once("2026-04-04 02:00")  # 35 days after 28 February
    assert site.alerts() == ["registry_late"]
    assert site.run_dates() == ["2026-04-02", "2026-04-03"]
    site.drop_registry("2026-02")
    site.once()
    assert site.alerts() == []


def test_an_empty_workspace_is_late_only_once_a_deadline_passes_after_its_start(site):
    site.set(books="monthly", registry_due_days=35, without_registry=False)
    site.once()
    assert site.alerts() == []
    site.once("2026-04-05 02:00")
    assert site.alerts() == ["book_late", "registry_late"]


def test_a_corrected_book_is_run_again_with_the_later_months_built_on_it(site):
    site.drop("2026-01-30")
    site.drop("2026-01-31")
    site.drop("2026-02-28", ONE_LOST)
    site.drop("2026-03-09", ONE_LOST)
    site.once()
    assert site.export("debtors")[cuit(4)]["impaired_since"] == "2026-02-28"
    site.drop("2026-01-31", ONE_LOST)
    site.once("2026-03-10 11:00")
    assert site.run_dates()[4:] == ["2026-01-31", "2026-02-28", "2026-03-09"]
    assert site.export("debtors")[cuit(4)]["impaired_since"] == "2026-01-31"


def test_a_late_book_within_a_month_needs_only_its_own_run(site):
    site.drop("2026-03-09")
    site.once()
    site.drop("2026-03-06")
    site.once()
    assert site.run_dates() == ["2026-03-09", "2026-03-06"]


def test_a_closed_month_is_left_as_it_is_until_it_is_reopened(site):
    site.book("2026-01-31", LOANS)
    site.month("2026-02-28", LOANS)
    site("close")
    site.drop("2026-02-28", ONE_LOST)
    site.drop_registry("2025-12")
    site.once(status=1)
    assert site.run_dates() == ["2026-02-28"]
    assert "2026-02 is closed" in site.reason()

    site("reopen", "--month", "2026-02", "--reason", "A loan was missing its arrears")
    site("inbox", "retry", "cartera_2026-02-28.csv")
    site.once()
    assert site.provision() == "1030.00"


def test_without_a_delivery_the_run_fails_until_one_arrives(site):
    site.set(without_registry=False)
    site.drop("2026-03-09")
    assert "Drop one in the inbox" in site.once(status=1).out
    assert site.done("2026-03-10 12:00") == []
    site.once("2026-03-11 02:00", status=1)
    site.drop_registry("2026-01")
    site.once()
    assert site.run_dates() == ["2026-03-09"]
    assert site.alerts("--all") == ["job_failed", "job_recovered"]


def test_a_refused_date_does_not_hold_back_later_ones(site):
    site.set(without_registry=False)
    site.drop_registry("2026-01")
    site.drop("2026-02-28")
    site.drop("2026-03-09")
    assert "Could not run 2026-02-28" in site.once(status=1).out
    assert site.run_dates() == ["2026-03-09"]


def test_runs_without_the_registry_are_replaced_when_it_comes(site):
    site.drop("2026-03-08")
    site.drop("2026-03-09")
    site.once()
    site.drop_registry("2026-01", rated(1, (5, 900_000), (5, 900_000)))
    site.once()
    assert site.export("debtors", "2026-03-08")[cuit(1)]["category"] == "4"


def test_a_passing_failure_is_retried_ever_later_and_then_at_night(site, monkeypatch):
    def busy(*_arguments, **_options):
        raise BusyError("Busy.")

    site.drop("2026-03-09")
    with monkeypatch.context() as patch:
        patch.setattr(run_job, "run", busy)
        for next_try in ("10 02:05", "10 02:15", "10 02:35", "11 02:00"):
            site.once(status=1)
            site.now = site.last_job("run").retry_at
            assert site.now == moment(f"2026-03-{next_try}")
    site.once()
    assert site.attempts("run") == ["failed"] * 4 + ["done"]
    assert site.alerts("--all") == ["job_failed", "job_recovered"]


def test_an_unforeseen_errors_text_is_neither_logged_nor_stored(site, monkeypatch, caplog):
    monkeypatch.setattr(run_job, "run", lambda *_arguments, **_options: {}[cuit(1)])
    site.drop("2026-03-09")
    caplog.set_level("INFO", "previsor.scheduler")
    done = schedule_once(home=site.home)
    assert done.failed
    assert "KeyError" in site.last_job("run").summary
    assert cuit(1) not in str([caplog.text, done, site("alerts", "list").out])


def test_old_detail_is_pruned_where_asked_and_is_not_brought_back(site):
    site.set("retention", automatic=True, keep_days=1)
    for day in ("2026-03-02", "2026-03-09"):
        site.drop(day)
    assert site.done() == ["import", "run", "prune"]
    site.drop_registry("2026-01")
    site.once("2026-03-11 02:00")
    assert site.run_dates() == ["2026-03-02", "2026-03-09", "2026-03-09"]
    assert site.rows(run)[0].debtors_file is None


def test_status_is_healthy_where_the_scheduler_was_never_used(site):
    site.set(books="daily")
    site.month("2025-01-31", LOANS)
    assert "Scheduler: never started" in site("status").out


def test_status_gives_each_jobs_last_and_next_time(site):
    site.once("2026-03-10 09:30")
    jobs = {job["name"]: job for job in site("status", "--json").json["jobs"]}
    assert {name: job["next_at"] for name, job in jobs.items()} == {
        "import": "2026-03-11T02:00:00-03:00",
        "run": "2026-03-11T02:00:00-03:00",
        "provisioning": "2026-04-01T06:00:00-03:00",
        "monitoring": "2026-04-01T06:00:00-03:00",
        "committee": "2026-04-10T06:00:00-03:00",
    }
    assert jobs["run"]["last_started_at"] == "2026-03-10T09:30:00-03:00"
    assert "2026-03-10 09:30  2026-03-11 02:00  done" in site("status").out


def test_status_fails_when_the_scheduler_has_missed_a_night(each_database, site):
    site.once()
    site.now = moment("2026-03-11 05:00")
    site("status")
    site.now = moment("2026-03-11 05:01")
    late = site("status", "--json", status=1)
    assert late.json["healthy"] is False
    assert "due at 2026-03-11 02:00" in late.err
    site.once()
    site("status")


def test_status_loads_no_heavy_library(site):
    site.once()
    program = (
        "import sys; from previsor.scheduler.status import status;"
        f" assert status(home={str(site.home)!r}).jobs;"
        " print({'pandas', 'pyarrow', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"
