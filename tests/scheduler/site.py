"""A small bank as its operator sees it: an inbox, a clock and `schedule --once`."""

import json
from datetime import datetime
from zoneinfo import ZoneInfo

from previsor.clock import BUENOS_AIRES
from previsor.engine.workspace import read_only
from previsor.scheduler.status import status as status_of
from previsor.store import jobs, runs
from previsor.store.tables.operations import job
from previsor.store.tables.runs import run
from tests.support.bank import INSTITUTION, Bank, loan, rated, write_csv

# At 1% each, their provision is ARS 40.
LOANS = [loan(number) for number in range(1, 5)]


def moment(text):
    return datetime.fromisoformat(text).replace(tzinfo=ZoneInfo(BUENOS_AIRES))


class Site(Bank):
    def __init__(self, folder):
        super().__init__(folder)
        self.now, self.written = moment("2026-03-10 02:00"), []
        self.inbox, self.sections = self.home / "inbox", {"institution": {"code": INSTITUTION}}
        for name in ("books", "registry"):
            (self.inbox / name).mkdir(parents=True, exist_ok=True)
        self.set(settle_seconds=0, without_registry=True, books="irregular", registry_due_days=0)

    def set(self, section="schedule", **values):
        self.sections.setdefault(section, {}).update(values)
        text = "".join(
            f"[{name}]\n" + "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())
            for name, keys in self.sections.items()
        )
        (self.home / "previsor.toml").write_text(text, "utf-8")

    def drop(self, day, loans=LOANS, name="cartera_{}.csv"):
        dated = [{**each, "export": day} for each in loans]  # an identical book would be held
        return write_csv(self.inbox / "books" / name.format(day), dated)

    def drop_registry(self, period, rows=None):
        rows = [{"period": period, **row} for row in rows or rated(1, (1, 50_000))]
        return write_csv(self.inbox / "registry" / f"central_{period}.csv", rows)

    def once(self, at=None, *options, status=0):
        self.now = moment(at) if at else self.now
        return self("schedule", "--once", "--json", *options, status=status)

    def done(self, at=None, *options, status=0):
        """The names of the jobs that one turn attempts."""
        return [each["name"] for each in self.once(at, *options, status=status).json["jobs"]]

    def rows(self, table):
        with read_only(self.home) as ws:
            return ws.db.execute(table.select().order_by(table.c.id)).all()

    def run_dates(self):
        """In the order in which they were made."""
        return [str(row.as_of) for row in self.rows(run)]

    def attempts(self, name):
        return [row.status for row in self.rows(job) if row.name == name]

    def last_job(self, name):
        with read_only(self.home) as ws:
            return jobs.last_attempts(ws.db).get((name, ""))

    def latest_run(self):
        with read_only(self.home) as ws:
            return runs.run_up_to(ws.db)

    def provision(self):
        return str(status_of(home=self.home).latest_run.provision)

    def alerts(self, *options):
        """The codes of the scheduler's own."""
        found = self("alerts", "list", "--json", *options).json
        return [each["code"] for each in found if each["subject"].startswith("operation:")]

    def files(self, place):
        """The names of the visible files under one of the inbox's folders."""
        return sorted(p.name for p in (self.inbox / place).rglob("[!.]*") if p.is_file())

    def reason(self, place="failed"):
        (path,) = (self.inbox / place).glob("*/*.error.txt")
        return path.read_text("utf-8")
