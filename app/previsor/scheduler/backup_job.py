"""The job that takes a backup each night, and keeps a stated number of its own."""

import errno
import re
from functools import partial
from pathlib import Path

from previsor import layout
from previsor.engine.workspace import read_only
from previsor.errors import PrevisorError
from previsor.files import scratch_folder
from previsor.language import joined, say
from previsor.scheduler import attempts
from previsor.scheduler.attempts import Done, Turn
from previsor.store import jobs, records
from previsor.workflows.admin.backup import backup, dated_folder


def backup_if_due(turn: Turn) -> None:
    wanted = turn.settings.schedule.backups_kept > 0
    attempts.nightly(turn, "backup", partial(_back_up, turn), wanted=wanted)


def _back_up(turn: Turn) -> Done:
    """Old ones go only once a sound new one is in place."""
    parent = _parent(turn)
    with read_only(turn.home) as ws:
        # Another workspace's backups, or this one's from before a restore, are not its to delete.
        prefix = f"nightly-{records.digest(records.database_identity(ws.db))[:8]}-"
        last = jobs.last_attempts(ws.db).values()
    is_in_doubt = any(row.name == "verify" and row.status != "done" for row in last)
    made = backup(dated_folder(parent, prefix), home=turn.home)
    if made.damaged:
        raise PrevisorError(
            say(
                "The workspace is damaged ({names}). The rest was backed up, and no earlier backup"
                " was deleted: recover from one.",
                names=", ".join(made.damaged),
            )
        )
    own = re.compile(rf"{prefix}[0-9-]{{10}}T[0-9]{{6}}Z(-[0-9]+)?")
    earlier = [p for p in parent.iterdir() if own.fullmatch(p.name) and p.name != made.folder.name]
    surplus = sorted(earlier, reverse=True)[turn.settings.schedule.backups_kept - 1 :]
    if is_in_doubt:
        surplus = []  # the oldest may be the last from before a closed month was altered
    for path in surplus:
        # Moved first, so that no half-deleted folder passes for a backup.
        with scratch_folder(parent) as scratch:
            path.rename(scratch / path.name)
    summary = say(
        "Wrote {name}. Older backups deleted: {count}.", name=made.folder.name, count=len(surplus)
    )
    return Done(joined(" ", [summary, *(notice.message for notice in made.notices)]))


def _parent(turn: Turn) -> Path:
    """One of the bank's choosing must exist: a disk that is not mounted must not pass for it."""
    parent = turn.home / Path(turn.settings.schedule.backup_folder).expanduser()
    if parent != turn.home / layout.BACKUPS_FOLDER and not parent.is_dir():
        message = say(
            "There is no folder {folder} for the nightly backups. Mount its disk or create it, or"
            " change schedule.backup_folder in previsor.toml",
            folder=parent,
        )
        raise FileNotFoundError(errno.ENOENT, message)  # an OSError is tried again
    return parent
