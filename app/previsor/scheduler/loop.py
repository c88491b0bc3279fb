"""Does what is due, once or until it is told to stop.

APScheduler only wakes the main thread. It stores nothing, and a missed wake-up loses nothing: what
is due is read from the workspace's own tables.
"""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty, SimpleQueue
from types import FrameType

from apscheduler.schedulers.background import BackgroundScheduler
from apscheduler.triggers.cron import CronTrigger
from apscheduler.triggers.interval import IntervalTrigger

from previsor.engine import workspace
from previsor.engine.workspace import Home
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.scheduler import attempts
from previsor.scheduler.attempts import JobOutcome, StopRequested, Turn, log
from previsor.scheduler.backup_job import backup_if_due
from previsor.scheduler.heartbeat import beating
from previsor.scheduler.import_job import import_if_due
from previsor.scheduler.news import announce
from previsor.scheduler.prune_job import prune_if_due
from previsor.scheduler.report_jobs import report_if_due
from previsor.scheduler.run_job import run_if_due
from previsor.scheduler.verify_job import verify_if_due
from previsor.scheduler.watch import watch
from previsor.settings import Settings
from previsor.settings.file import load_settings
from previsor.store.database import DatabaseError, location_notices
from previsor.store.inbox import Inbox
from previsor.store.scheduler_lock import scheduler_lock
from previsor.workflows.alerts.channels import ping_watchdog
from previsor.workflows.alerts.dispatch import dispatch

_SIGNALS = (signal.SIGTERM, signal.SIGINT)


class Alarm:
    def __init__(self) -> None:
        self.is_stopping = False
        # Unlike an Event, this queue may be used inside a signal handler.
        self._rings: SimpleQueue[None] = SimpleQueue()

    def sleep(self, settings: Settings) -> None:
        """Until the next poll or scheduled time, whichever is first."""
        zone, schedule = settings.institution.timezone, settings.schedule
        triggers = [IntervalTrigger(seconds=schedule.poll_seconds, timezone=zone)]
        for at in (schedule.nightly_at, schedule.reports_at):
            triggers.append(
                CronTrigger(hour=at.hour, minute=at.minute, second=at.second, timezone=zone)
            )
        waker = BackgroundScheduler(timezone=zone, job_defaults={"misfire_grace_time": None})
        for trigger in triggers:
            waker.add_job(self._rings.put, trigger, args=[None])
        waker.start()
        try:
            # On Windows, Ctrl-C is noticed only between two waits.
            while True:
                with suppress(Empty):
                    return self._rings.get(timeout=0.5)
        finally:
            waker.shutdown()

    @contextmanager
    def stopped_by_signals(self) -> Iterator[None]:
        """The first signal asks for a stop after the present step; a second ends the process."""
        is_main = threading.current_thread() is threading.main_thread()
        before = {each: signal.signal(each, self._stop) for each in _SIGNALS if is_main}
        try:
            yield
        finally:
            for each, handler in before.items():
                signal.signal(each, handler)

    def _stop(self, _number: int, _frame: FrameType | None) -> None:
        self.is_stopping = True
        self._rings.put(None)
        for each in _SIGNALS:
            signal.signal(each, signal.SIG_DFL)


@dataclass(frozen=True)
class ScheduleSummary:
    jobs: list[JobOutcome] = field(default_factory=list)
    set_aside: list[str] = field(default_factory=list)  # as `inbox list` names them
    notices: list[Notice] = field(default_factory=list)

    @property
    def failed(self) -> bool:
        return bool(self.set_aside) or any(job.status == "failed" for job in self.jobs)


def schedule_once(*, force: bool = False, home: Home = None) -> ScheduleSummary:
    """Do what is due. `force` also does the night's work, and retries failures, right now."""
    folder, alarm = workspace.existing(home), Alarm()
    with alarm.stopped_by_signals(), beating(folder, resident=False):
        return _take_turn(folder, alarm, force)


def schedule(*, home: Home = None) -> None:
    """Work until SIGTERM or SIGINT. It writes to the logger "previsor.scheduler"."""
    folder, alarm = workspace.existing(home), Alarm()
    with alarm.stopped_by_signals(), beating(folder, resident=True):
        settings = _settings(folder)
        # A wrong set-up is refused at once. A database that is down may yet come up.
        with suppress(DatabaseError), workspace.read_only(folder):
            pass
        log.info(say("Started. The inbox is {root}", root=Inbox.of(folder, settings).root))
        last_error = None
        warned: list[Notice] = []
        while not alarm.is_stopping:
            try:
                settings = _settings(folder)
                notices = _take_turn(folder, alarm, force=False).notices
                for notice in notices:
                    if notice not in warned and notice.code != "scheduler_busy":
                        log.warning(notice.message)
                last_error, warned = None, notices
            except Exception as error:
                log.debug(say("The failure's trace"), exc_info=True)
                if last_error != (last_error := attempts.describe(error)):
                    log.error(
                        say("{last_error} The scheduler keeps trying.", last_error=last_error)
                    )
            alarm.sleep(settings)
        log.info(say("Stopped."))


def _settings(folder: Path) -> Settings:
    return load_settings(folder / workspace.SETTINGS_FILE)


def _take_turn(folder: Path, alarm: Alarm, force: bool) -> ScheduleSummary:
    settings, url = _settings(folder), workspace.database_url(folder)
    with scheduler_lock(url, folder) as check_lock:
        if check_lock is None:
            message = say(
                "Another scheduler is at work on this workspace, so this one did nothing."
            )
            return ScheduleSummary(notices=[Notice("scheduler_busy", message)])
        turn = Turn(folder, settings, force, lambda: alarm.is_stopping, check_lock)
        with suppress(StopRequested):
            _work(turn)
    notices = location_notices(url)
    if failure := ping_watchdog(settings.alerts, folder):
        message = say("The watchdog was not reached: {reason}", reason=failure.reason)
        notices.append(Notice("watchdog_failed", message))
    return ScheduleSummary(turn.outcomes, turn.set_aside, notices)


def _work(turn: Turn) -> None:
    attempts.take_over(turn)
    import_if_due(turn)
    run_if_due(turn)
    # Before the reports, which list the open alerts and can take a while.
    _alert(turn)
    done = len(turn.outcomes)
    report_if_due(turn)
    verify_if_due(turn)
    backup_if_due(turn)
    prune_if_due(turn)
    if len(turn.outcomes) > done:
        _alert(turn)


def _alert(turn: Turn) -> None:
    turn.checkpoint()
    watch(turn.home)
    announce(turn.home)
    try:
        sendings = dispatch(turn.home)
    except PrevisorError as error:
        log.warning(say("Alerts were not sent: {reason}", reason=attempts.describe(error)))
        return
    for each in sendings:
        if each.error:
            log.warning(
                say(
                    "Alerts were not sent by {channel}: {error}",
                    channel=each.channel,
                    error=each.error,
                )
            )
        else:
            log.info(
                say("Alerts sent by {channel}: {alerts}.", channel=each.channel, alerts=each.alerts)
            )
