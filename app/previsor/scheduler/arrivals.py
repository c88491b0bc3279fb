"""Tells the files that have arrived whole from those still being copied."""

import signal
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from previsor.files import is_on_network
from previsor.store.inbox import DROP_FOLDERS, Inbox, Kind, companions

# Each file's size, and the time of its last change.
Look = dict[Path, tuple[int, int]]

# In a folder these mean a copy under way. Hidden files of other kinds stay for ever.
_UNFINISHED = (".tmp", ".part", ".partial", ".filepart", ".crdownload")


class Arrival(NamedTuple):
    file: Path
    kind: Kind
    look: Look

    @property
    def modified(self) -> int:
        return self.look[self.file][1]

    def is_whole(self) -> bool:
        """Nothing of it has changed since the look was taken, and nothing has it open to write."""
        return self.look == _look(self.file, self.kind) and not any(
            path.suffix.lower() in _UNFINISHED or _is_open_for_writing(path) for path in self.look
        )


def arrivals(inbox: Inbox, settle: Callable[[], None]) -> tuple[list[Arrival], int]:
    """Those that stayed the same while `settle` waited, and the number of the others.

    A file's own times are not compared with the clock: copying can keep the original's.
    """
    seen = [
        Arrival(file, kind, look)
        for kind in DROP_FOLDERS
        for file in inbox.dropped(kind)
        if (look := _look(file, kind))
    ]
    if seen:
        settle()
    whole = [each for each in seen if each.is_whole()]
    return whole, sum(len(inbox.dropped(kind)) for kind in DROP_FOLDERS) - len(whole)


def _look(file: Path, kind: Kind) -> Look | None:
    try:
        paths = [file, *file.rglob("*"), *companions(file, kind, file.parent)]
        states = {path: path.lstat() for path in paths}
    except FileNotFoundError:
        return None
    except (OSError, RecursionError):
        # A folder that cannot be walked is taken all the same, and its import says why it fails.
        states = {file: file.lstat()}
    return {path: (state.st_size, state.st_mtime_ns) for path, state in states.items()}


def _is_open_for_writing(path: Path) -> bool:
    """Catches a stalled copy. Linux refuses a read lease then, but tells only the file's owner."""
    if sys.platform != "linux" or not path.is_file():
        return False
    import fcntl

    try:
        with path.open("rb") as file:
            # A writer that came during the lease would otherwise end this process with SIGIO.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
    except OSError as error:
        # NFS and SMB refuse leases for reasons of their own.
        return isinstance(error, BlockingIOError) and not is_on_network(path)
    return False
