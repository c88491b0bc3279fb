"""Lists the inbox, and settles the files that the scheduler set aside."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pandas as pd

from previsor.engine.workspace import Home, read_only, writing
from previsor.errors import Notice, PrevisorError
from previsor.files import read_text
from previsor.language import coded, joined, say
from previsor.scheduler.submissions import file_away, import_submission, named_date
from previsor.scheduler.watch import watch_files
from previsor.store import records
from previsor.store.inbox import DROP_FOLDERS, Inbox, Place, Submission

_MISPLACED = say(
    "Only books in books/ and deliveries in registry/ are imported, with their options."
)


@dataclass(frozen=True)
class InboxChange:
    name: str
    folder: Path  # where it is now
    summary: str
    notices: tuple[Notice, ...] = ()


def list_inbox(*, home: Home = None) -> pd.DataFrame:
    """What has not been imported: waiting, working, held, failed or misplaced."""
    with read_only(home) as ws:
        inbox = Inbox.of(ws.home, ws.settings)
    rows = [(p.name, "waiting", str(p), "") for kind in DROP_FOLDERS for p in inbox.dropped(kind)]
    for submission in (
        *inbox.submissions("working"),
        *inbox.submissions("held"),
        *inbox.submissions("failed"),
    ):
        has_reason = submission.place != "working" and submission.error_file.is_file()
        reason = read_text(submission.error_file).strip() if has_reason else ""
        rows.append((submission.name, submission.place, str(submission.file), reason))
    rows += [(path.name, "misplaced", str(path), _MISPLACED) for path in inbox.strays()]
    # A name copied from Windows may not be valid UTF-8.
    cells = [[cell.encode(errors="replace").decode() for cell in row] for row in rows]
    return pd.DataFrame(cells, columns=["name", "state", "path", "reason"])


def confirm_book(name: str, *, home: Home = None) -> InboxChange:
    """Import a held book. Later ones, held against the same old book, are checked again."""
    with read_only(home) as ws:
        inbox, today = Inbox.of(ws.home, ws.settings), ws.today()
    submission = _find(inbox, name, "held")
    outcome, notices = import_submission(submission, ws.home, today, hold_suspicious=False)
    _log(ws.home, "confirm_book", say("Confirmed the held book {name}", name=submission.name))
    file_away(inbox, submission)
    for other in inbox.submissions("held"):
        if (named_date(other.file) or date.min) > (named_date(submission.file) or date.max):
            inbox.move(other, "working")
    watch_files(ws.home)
    summary = say("Confirmed: {outcome}. The scheduler will run it.", outcome=outcome)
    return InboxChange(submission.name, inbox.root / "done" / submission.name, summary, notices)


def retry_file(name: str, *, home: Home = None) -> InboxChange:
    """Hand a file back to the scheduler, once it or its cause has been corrected."""
    with read_only(home) as ws:
        inbox = Inbox.of(ws.home, ws.settings)
    moved = inbox.move(_find(inbox, name, "failed", "held"), "working")
    return InboxChange(moved.name, moved.folder, say("The scheduler will import it again."))


def discard_file(name: str, *, home: Home = None) -> InboxChange:
    """Give up on a file, which resolves its alert. Nothing is deleted."""
    with read_only(home) as ws:
        inbox = Inbox.of(ws.home, ws.settings)
    submission = _find(inbox, name, "failed", "held")
    _log(ws.home, "discard_file", say("Discarded {name} from the inbox", name=submission.name))
    moved = inbox.move(submission, "discarded")
    watch_files(ws.home)
    return InboxChange(moved.name, moved.folder, say("Moved to {folder}.", folder=moved.folder))


def _find(inbox: Inbox, name: str, *places: Place) -> Submission:
    """By the name of its folder, or by its own."""
    submissions = [submission for place in places for submission in inbox.submissions(place)]
    found = [
        submission
        for submission in submissions
        if Path(name).name in (submission.name, submission.file.name)
    ]
    if len(found) == 1:
        return found[0]
    if found:
        names = ", ".join(submission.name for submission in found)
        raise PrevisorError(
            say(
                "Several files are named {name}. Give one of these: {names}.",
                name=name,
                names=names,
            )
        )
    raise PrevisorError(
        say(
            "No {places} file is named {name}. See `previsor inbox list`.",
            places=joined(say(" or "), map(coded, places)),
            name=name,
        )
    )


def _log(home: Path, action: str, summary: str) -> None:
    with writing(home) as ws:
        records.log(ws.db, action, summary)
