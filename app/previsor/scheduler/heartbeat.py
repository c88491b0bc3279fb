"""The scheduler's sign of life: a file, so that it never waits for the database's one writer."""

import json
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from previsor import clock
from previsor.errors import PrevisorError
from previsor.files import written_whole

HEARTBEAT_FILE = ".scheduler.heartbeat"
_EVERY_SECONDS = 30.0


class Heartbeat(NamedTuple):
    at: datetime
    resident: bool  # False from `schedule --once`, which is silent between its calls


def last_heartbeat(home: Path) -> Heartbeat | None:
    try:
        stored = json.loads((home / HEARTBEAT_FILE).read_bytes())
        return Heartbeat(datetime.fromisoformat(stored["at"]), stored["resident"])
    except (OSError, ValueError, KeyError, TypeError):
        return None


@contextmanager
def beating(home: Path, *, resident: bool) -> Iterator[None]:
    """From a thread, so that a long job is not taken for a dead scheduler."""
    ended = threading.Event()

    def beat() -> None:
        # A beat that cannot be written shows as a missed one.
        with suppress(OSError, PrevisorError), written_whole(home / HEARTBEAT_FILE) as partial:
            partial.write_text(json.dumps({"at": clock.now().isoformat(), "resident": resident}))

    def keep_beating() -> None:
        while not ended.wait(_EVERY_SECONDS):
            beat()

    beat()
    thread = threading.Thread(target=keep_beating, daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()
