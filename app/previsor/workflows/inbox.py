"""Lists the inbox, and settles the files that the scheduler set aside."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pandas as pd

from previsor.errors import Notice, PrevisorError
from previsor.files import read_text
from previsor.store import records
from previsor.workflows.scheduling.inbox import DROP_FOLDERS, Inbox, Parcel, Place
from previsor.workflows.scheduling.parcels import file_away, import_parcel, named_date
from previsor.workflows.scheduling.watch import watch_files
from previsor.workflows.workspace import Home, reading, writing

_MISPLACED = "Only books in books/ and deliveries in registry/ are imported, with their options."


@dataclass(frozen=True)
class InboxChange:
    name: str
    folder: Path  # where it is now
    summary: str
    notices: tuple[Notice, ...] = ()


def list_inbox(*, home: Home = None) -> pd.DataFrame:
    """What has not been imported: waiting, working, held, failed or misplaced."""
    with reading(home) as ws:
        inbox = Inbox.of(ws.home, ws.settings)
    rows = [(p.name, "waiting", str(p), "") for kind in DROP_FOLDERS for p in inbox.dropped(kind)]
    for parcel in (*inbox.parcels("working"), *inbox.parcels("held"), *inbox.parcels("failed")):
        has_reason = parcel.place != "working" and parcel.error_file.is_file()
        reason = read_text(parcel.error_file).strip() if has_reason else ""
        rows.append((parcel.name, parcel.place, str(parcel.file), reason))
    rows += [(path.name, "misplaced", str(path), _MISPLACED) for path in inbox.strays()]
    # A name copied from Windows may not be valid UTF-8.
    cells = [[cell.encode(errors="replace").decode() for cell in row] for row in rows]
    return pd.DataFrame(cells, columns=["name", "state", "path", "reason"])


def confirm_book(name: str, *, home: Home = None) -> InboxChange:
    """Import a held book. Later ones, held against the same old book, are checked again."""
    with reading(home) as ws:
        inbox, today = Inbox.of(ws.home, ws.settings), ws.today()
    parcel = _find(inbox, name, "held")
    outcome, notices = import_parcel(parcel, ws.home, today, hold_suspicious=False)
    _log(ws.home, "confirm_book", f"Confirmed the held book {parcel.name}")
    file_away(inbox, parcel)
    for other in inbox.parcels("held"):
        if (named_date(other.file) or date.min) > (named_date(parcel.file) or date.max):
            inbox.move(other, "working")
    watch_files(ws.home)
    summary = f"Confirmed: {outcome}. The scheduler will run it."
    return InboxChange(parcel.name, inbox.root / "done" / parcel.name, summary, notices)


def retry_file(name: str, *, home: Home = None) -> InboxChange:
    """Hand a file back to the scheduler, once it or its cause has been corrected."""
    with reading(home) as ws:
        inbox = Inbox.of(ws.home, ws.settings)
    moved = inbox.move(_find(inbox, name, "failed", "held"), "working")
    return InboxChange(moved.name, moved.folder, "The scheduler will import it again.")


def discard_file(name: str, *, home: Home = None) -> InboxChange:
    """Give up on a file, which resolves its alert. Nothing is deleted."""
    with reading(home) as ws:
        inbox = Inbox.of(ws.home, ws.settings)
    parcel = _find(inbox, name, "failed", "held")
    _log(ws.home, "discard_file", f"Discarded {parcel.name} from the inbox")
    moved = inbox.move(parcel, "discarded")
    watch_files(ws.home)
    return InboxChange(moved.name, moved.folder, f"Moved to {moved.folder}.")


def _find(inbox: Inbox, name: str, *places: Place) -> Parcel:
    """By the name of its folder, or by its own."""
    parcels = [parcel for place in places for parcel in inbox.parcels(place)]
    found = [parcel for parcel in parcels if Path(name).name in (parcel.name, parcel.file.name)]
    if len(found) == 1:
        return found[0]
    if found:
        names = ", ".join(parcel.name for parcel in found)
        raise PrevisorError(f"Several files are named {name}. Give one of these: {names}.")
    raise PrevisorError(
        f"No {' or '.join(places)} file is named {name}. See `previsor inbox list`."
    )


def _log(home: Path, action: str, summary: str) -> None:
    with writing(home) as ws:
        records.log(ws.db, action, summary)
