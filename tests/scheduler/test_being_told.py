"""The heartbeat, the watchdog, a failure's reason, and news."""

from datetime import timedelta

from previsor.errors import PrevisorError
from previsor.scheduler import heartbeat, run_job
from tests.scheduler.servers import web_server
from tests.scheduler.site import LOANS, moment
from tests.scheduler.test_alerts import no_proxy  # noqa: F401
from tests.scheduler.test_process import wait_until
from tests.support.bank import loan


def test_status_fails_once_a_resident_scheduler_is_silent(site, monkeypatch):
    monkeypatch.setattr(heartbeat, "_EVERY_SECONDS", 0.01)
    site.once()
    with heartbeat.beating(site.home, resident=True):
        site.now = moment("2026-03-10 05:00")
        wait_until(lambda: heartbeat.last_heartbeat(site.home).at == site.now)
    site.now = moment("2026-03-10 05:15")
    assert site("status", "--json").json["heartbeat_at"] == "2026-03-10T05:00:00-03:00"
    site.now = moment("2026-03-10 05:16")
    assert "no sign of life since 2026-03-10 05:00" in site("status", status=1).err
    site.set(heartbeat_minutes=0)
    site("status")


def test_a_scheduler_called_by_cron_is_missed_when_a_book_waits(site):
    site.once()
    site.now += timedelta(hours=21)
    site("status")
    site.drop("2026-03-09")
    assert "no sign of life" in site("status", status=1).err
    site.once()
    site("status")


def test_the_watchdog_is_called_after_each_turn_and_its_failure_is_a_warning(site, monkeypatch):
    with web_server() as dog:
        monkeypatch.setenv("PREVISOR_WATCHDOG_URL", dog.url)
        site.once()
        dog.status = 500
        told = site.once()
        (site.home / "previsor.toml").write_text("[broken")
        site.once(status=1)
    assert dog.gets == ["/hook/s3cret"] * 2
    assert "watchdog was not reached: the server answered with status 500" in told.err
    assert "s3cret" not in str(told)


def test_a_job_that_fails_for_another_cause_is_a_new_alert_with_its_reason(site, monkeypatch):
    def broken(*_arguments, **_options):
        raise PrevisorError("Another cause.")

    with web_server() as hook:
        site.set("alerts", webhook_url=hook.url)
        site.set(without_registry=False)
        site.drop("2026-03-09")
        site.once(status=1)
        site("alerts", "ack", 1)
        site.once("2026-03-11 02:00", status=1)
        site("status")
        monkeypatch.setattr(run_job, "run", broken)
        site.once("2026-03-12 02:00", status=1)
    first, second = (post["text"] for post in hook.posts)
    assert "Falló la tarea de corrida" in first
    assert "without_registry = true" in first
    assert "Another cause." in second
    assert "Another cause." in site("status", status=1).err
    assert site.alerts() == ["job_failed"]


def test_a_report_and_a_changed_provision_are_told_once(each_database, site):
    site.set(committee_months=[])
    with web_server() as hook:
        site.set("alerts", webhook_url=hook.url)
        site.drop("2026-02-28")
        site.once()
        site.drop("2026-02-28", [*LOANS, loan(5)])
        site.once("2026-03-10 03:00")
        site.drop("2026-02-28", [*LOANS, loan(6)])
        site.drop("2026-03-09", [*LOANS, loan(6, 1100)])
        site.once("2026-03-10 04:00")
        site.once("2026-03-11 04:00")
    news = [each for post in hook.posts for each in post["news"]]
    ready = ["report_ready"] * 2
    assert [each["code"] for each in news] == [*ready, "provision_changed", *ready, *ready]
    assert "informe de previsiones de 02/2026 está listo" in news[0]["message"]
    assert "provisioning-2026-02-es.pdf" in news[0]["message"]
    assert "de 02/2026 pasó de ARS 40,00 a ARS 50,00" in news[2]["message"]
    assert hook.posts[0]["text"].startswith("Previsor 00007: 2 novedades")
    assert [post["alerts"] for post in hook.posts if post["alerts"]] == []
    assert site("status", "--json").json["alerts"] == []


def test_a_channel_set_up_later_is_spared_old_news(site):
    site.drop("2026-02-28")
    site.once()
    site.now += timedelta(days=8)
    with web_server() as hook:
        site.set("alerts", webhook_url=hook.url)
        site("alerts", "send")
    assert hook.posts == []
