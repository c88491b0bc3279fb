"""The nightly backup, and the verification of closed months in turn."""

from previsor.engine.workspace import writing
from tests.scheduler.site import LOANS
from tests.support.commands import previsor


def days_kept(folder):
    return sorted(path.name[-10:-8] for path in folder.glob("nightly-*"))


def verified(site, day, status=0):
    done = site.once(f"2026-03-{day} 02:00", status=status).json["jobs"]
    return [(job["target"], job["status"]) for job in done if job["name"] == "verify"]


def test_the_newest_backups_are_kept_and_no_other_is_deleted(each_database, site, monkeypatch):
    folder = site.home / "backups"
    site("backup")
    (folder / "nightly-00000000-2026-01-01T050000Z").mkdir()
    site.set(backups_kept=2)
    site.drop("2026-03-09")
    for at in ("10 02:00", "11 02:00", "11 09:00", "12 02:00"):
        site.once(f"2026-03-{at}")
    assert days_kept(folder) == ["01", "11", "12"]
    assert len(list(folder.iterdir())) == 4
    monkeypatch.delenv("PREVISOR_DATABASE_URL", raising=False)
    previsor("--home", site.folder / "restored", "restore", max(folder.glob("nightly-*")))
    previsor("--home", site.folder / "restored", "verify")


def test_a_backup_of_damage_raises_an_alert_and_pushes_out_no_sound_one(site):
    site.set(backups_kept=1)
    site.drop("2026-03-09")
    site.once()
    next((site.home / "archive").rglob("*.parquet")).unlink()
    site.once("2026-03-11 02:00", status=1)
    assert days_kept(site.home / "backups") == ["10", "11"]
    assert "The job backup failed: The workspace is damaged" in site("status", status=1).err


def test_a_backup_disk_that_is_not_mounted_fails_until_it_is(site):
    disk = site.folder / "disk"
    site.set(backups_kept=1, backup_folder=str(disk))
    assert "Mount its disk or create it" in site.once(status=1).out
    assert (site.alerts(), disk.exists()) == (["job_failed"], False)
    disk.mkdir()
    site.once("2026-03-10 02:05")
    assert (site.alerts(), days_kept(disk)) == ([], ["10"])


def test_closed_months_are_verified_in_turn_and_an_altered_one_keeps_the_backups(site):
    for day in ("2026-01-31", "2026-02-28"):
        site.month(day, LOANS)
        site("close", "--month", day[:7])
    site.set(verify_closed=True, backups_kept=1)
    assert [verified(site, day) for day in (10, 10, 11, 12)] == [
        [("2026-01", "done")],
        [],
        [("2026-02", "done")],
        [("2026-01", "done")],
    ]
    with writing(site.home) as ws:
        ws.db.exec_driver_sql("UPDATE loan_result SET provision = provision + 1 WHERE run_id = 2")
    assert verified(site, 13, status=1) == [("2026-02", "failed")]
    assert "2026-02 no longer matches" in site("status", status=1).err
    assert verified(site, 14, status=1) == [("2026-02", "failed"), ("2026-01", "done")]
    assert days_kept(site.home / "backups") == ["12", "13", "14"]
    assert site.alerts("--all") == ["job_failed"]
    site.set(verify_closed=False)
    site.once()
    assert site.alerts() == []
