"""Files on their way in. Each is written once, piece by piece, to where the import reads it."""

import re
import secrets
import shutil
import threading
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import IO

from previsor import clock
from previsor.errors import PrevisorError
from previsor.files import scratch_folder
from previsor.language import say

_KEPT = timedelta(hours=24)
_SPARE_BYTES = 200 * 2**20  # an upload must not leave the database without room
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass
class Upload:
    id: str
    user: str
    folder: Path
    cleanup: ExitStack
    started: datetime
    sizes: dict[Path, int] = field(default_factory=dict)  # as the browser announced them

    def receive(self, name: str, size: int, offset: int, piece: IO[bytes]) -> None:
        """A piece may come twice, if its answer was lost, but none may be missing."""
        path = self.folder / plain_name(name)
        received = path.stat().st_size if path.exists() else 0
        if not 0 <= offset <= received or self.sizes.setdefault(path, size) != size:
            raise _incomplete(path)
        if shutil.disk_usage(self.folder).free < size - received + _SPARE_BYTES:
            raise PrevisorError(say("The server's disk has no room for {name}.", name=path.name))
        path.touch(mode=0o600)
        with path.open("r+b") as file:
            file.seek(offset)
            shutil.copyfileobj(piece, file, 2**20)

    def files(self) -> list[Path]:
        """Half a table can look like a whole one, so each must have all its bytes."""
        if not self.sizes:
            raise PrevisorError(say("Choose a file."))
        for path, size in self.sizes.items():
            if not path.exists() or path.stat().st_size != size:
                raise _incomplete(path)
        return list(self.sizes)


class Uploads:
    def __init__(self, home: Path) -> None:
        self._home, self._lock = home, threading.Lock()
        self._all: dict[str, Upload] = {}

    def new(self, user: str) -> Upload:
        cleanup, now = ExitStack(), clock.now()
        folder = cleanup.enter_context(scratch_folder(self._home))
        upload = Upload(secrets.token_hex(8), user, folder, cleanup, now)
        with self._lock:
            for old in [each for each in self._all.values() if now - each.started > _KEPT]:
                self._all.pop(old.id).cleanup.close()
            self._all[upload.id] = upload
        return upload

    def of(self, user: str, upload_id: str) -> Upload:
        upload = self._all.get(upload_id)
        if upload and upload.user == user and upload.folder.is_dir():
            return upload
        raise PrevisorError(
            say("These files were imported already, or are no longer yours. Upload them again.")
        )


def consuming(folder: Path, work: Callable[[], object]) -> object:
    """Once imported, the files go. Refused, they stay, to be tried with other options."""
    result = work()
    shutil.rmtree(folder, ignore_errors=True)
    return result


def plain_name(name: str) -> str:
    """The user's own name for it, which the reports print, made safe on any system."""
    last = _UNSAFE.sub("_", re.split(r"[/\\]", name)[-1]).strip(" .") or "_"
    short = last.encode("utf-8", "replace")[-120:].decode("utf-8", "ignore")
    return f"_{short}" if _DEVICE.fullmatch(short) else short


def _incomplete(path: Path) -> PrevisorError:
    return PrevisorError(say("{name} did not arrive whole. Upload it again.", name=path.name))
