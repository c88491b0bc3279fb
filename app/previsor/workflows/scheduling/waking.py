"""Sleeps until there may be work, or a signal to stop.

APScheduler only wakes the main thread. It stores nothing, and a missed waking loses nothing:
what is due is read from the workspace's own tables.
"""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from queue import SimpleQueue
from types import FrameType

from apscheduler.schedulers.background import BackgroundScheduler
from apscheduler.triggers.cron import CronTrigger
from apscheduler.triggers.interval import IntervalTrigger

from previsor.settings import Settings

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
            self._rings.get()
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
