"""The job that imports what has arrived, and sets aside what cannot be imported."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, timedelta
from functools import partial
from zoneinfo import ZoneInfo

from previsor import clock
from previsor.errors import AlteredError, PrevisorError
from previsor.files import written_whole
from previsor.workflows.import_book import SuspiciousBookError
from previsor.workflows.rulebooks import workspace_rulebook
from previsor.workflows.scheduling import attempts, timetable
from previsor.workflows.scheduling.arrivals import Arrival, arrivals
from previsor.workflows.scheduling.attempts import Done, Job, Turn, log
from previsor.workflows.scheduling.inbox import Inbox, Parcel, Place
from previsor.workflows.scheduling.parcels import file_away, import_parcel, named_date

# One byte for each import of a parcel that did not come back.
_DEATHS_FILE = ".deaths"
_MOST_DEATHS = 3


def import_if_due(turn: Turn) -> None:
    inbox = Inbox.of(turn.home, turn.settings)
    night = timetable.last_night(turn.settings, clock.now()).isoformat()
    last = attempts.last_attempt(turn, "import")
    if turn.forced or attempts.is_due(turn, last, night):
        attempts.attempt(turn, Job("import", night, partial(_import_all, turn, inbox)))
    elif turn.settings.schedule.on_arrival and last and last.status == "done":
        found = arrivals(inbox, partial(_settle, turn))
        if found[0] or inbox.parcels("working"):
            attempts.attempt(turn, Job("import", night, partial(_import_all, turn, inbox, found)))


def _import_all(turn: Turn, inbox: Inbox, found: tuple[list[Arrival], int] | None = None) -> Done:
    zone = ZoneInfo(turn.settings.institution.timezone)
    inbox.create()
    workspace_rulebook(turn.home)  # its faults must not be laid on a good file
    whole, copying = found or arrivals(inbox, partial(_settle, turn))
    ended: Counter[Place] = Counter()
    unmovable: list[OSError] = []
    for parcel in sorted(inbox.parcels("working"), key=_parcel_order):
        turn.checkpoint()
        ended[_import(turn, inbox, parcel)] += 1
    for arrival in sorted(whole, key=_arrival_order):
        turn.checkpoint()
        # The files before it may have taken a while.
        if not arrival.is_whole():
            copying += 1
            continue
        try:
            parcel = inbox.take(arrival.file, arrival.kind, clock.now().astimezone(zone))
        except OSError as error:
            unmovable.append(error)
        else:
            ended[_import(turn, inbox, parcel)] += 1
    if unmovable:
        raise unmovable[0]
    return _done(turn, ended, copying)


def _done(turn: Turn, ended: Counter[Place], copying: int) -> Done:
    schedule = turn.settings.schedule
    counts = {
        "imported": ended["done"],
        "held": ended["held"],
        "set aside": ended["failed"],
        "still being copied": copying,
    }
    summary = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    comes_back = copying and not schedule.on_arrival
    again_at = clock.now() + timedelta(minutes=schedule.retry_minutes) if comes_back else None
    return Done(f"Files: {summary}." if summary else "Nothing had arrived.", again_at)


def _parcel_order(parcel: Parcel) -> tuple[bool, date]:
    return parcel.kind == "book", named_date(parcel.file) or date.min


def _arrival_order(arrival: Arrival) -> tuple[bool, date, int]:
    """The registry, which books are checked against; then books by date, a correction last."""
    return arrival.kind == "book", named_date(arrival.file) or date.min, arrival.modified


def _settle(turn: Turn) -> None:
    seconds = turn.settings.schedule.settle_seconds
    log.info("Watching the new files for %s s, in case they are still being copied.", seconds)
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        turn.checkpoint()
        time.sleep(0.1)


def _import(turn: Turn, inbox: Inbox, parcel: Parcel) -> Place:
    """A failure that is not the file's own leaves it in working/, for the next attempt."""
    inbox.gather(parcel)
    log.info("Importing %s", parcel.name)
    today = timetable.local_day(turn.settings, clock.now())
    try:
        with _deaths_counted(parcel):
            outcome, notices = import_parcel(parcel, turn.home, today, hold_suspicious=True)
    except SuspiciousBookError as error:
        advice = f"If the book is right, use `previsor inbox confirm {parcel.name}`."
        return _set_aside(
            turn, inbox, parcel, "held", [*(n.message for n in error.notices), advice]
        )
    except Exception as error:
        if _is_not_the_files(error, parcel):
            raise
        log.debug("The failure's trace", exc_info=True)
        return _set_aside(turn, inbox, parcel, "failed", _explanation(error, parcel))
    file_away(inbox, parcel)
    log.info("%s: %s.", parcel.name, outcome)
    for notice in notices:
        log.warning("%s: %s", parcel.name, notice.message)
    return "done"


def _is_not_the_files(error: Exception, parcel: Parcel) -> bool:
    if isinstance(error, OSError) and str(error.filename).startswith(str(parcel.file)):
        return False
    return attempts.is_passing(error) or isinstance(error, AlteredError)


@contextmanager
def _deaths_counted(parcel: Parcel) -> Iterator[None]:
    """A file that kills the process, say by using up its memory, must not block all the others."""
    path = parcel.folder / _DEATHS_FILE
    try:
        if path.exists() and path.stat().st_size >= _MOST_DEATHS:
            raise PrevisorError(
                f"The scheduler's process ended {_MOST_DEATHS} times while importing this file."
                " Check the machine's memory."
            )
        with path.open("ab") as file:
            file.write(b"x")
        yield
    finally:
        path.unlink(missing_ok=True)


def _explanation(error: Exception, parcel: Parcel) -> list[str]:
    text = str(error) if isinstance(error, PrevisorError) else attempts.describe(error)
    lines = [text.replace(f"{parcel.folder}/", ""), *getattr(error, "__notes__", [])]
    if "--" in text:
        lines.append(
            f"In the inbox, options go in {parcel.file.stem}.toml beside the file, such as"
            ' fx.USD = 1450.5, decimal = "comma" or sheet = "Cartera".'
        )
    lines.append(
        "Drop a corrected file in the inbox, or correct it here and use"
        f" `previsor inbox retry {parcel.name}`."
    )
    return lines


def _set_aside(
    turn: Turn, inbox: Inbox, parcel: Parcel, place: Place, lines: Sequence[str]
) -> Place:
    with written_whole(parcel.error_file) as partial_file:
        partial_file.write_text("\n".join(lines) + "\n", "utf-8", errors="replace")
    moved = inbox.move(parcel, place)
    log.error("%s was not imported. The reason is in %s", parcel.name, moved.error_file)
    turn.set_aside.append(parcel.name)
    return place
