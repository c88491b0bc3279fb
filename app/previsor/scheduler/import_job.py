"""The job that imports what has arrived, and sets aside what cannot be imported."""

import time
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from pathlib import Path
from zoneinfo import ZoneInfo

from previsor import clock
from previsor.engine.rulebooks import workspace_rulebook
from previsor.errors import AlteredError, PrevisorError
from previsor.files import written_whole
from previsor.language import joined, say
from previsor.scheduler import attempts, timetable
from previsor.scheduler.arrivals import Arrival, arrivals
from previsor.scheduler.attempts import Done, Job, StopRequested, Turn, log
from previsor.scheduler.isolation import ProcessEndedError, isolated
from previsor.scheduler.submissions import file_away, import_submission, named_date
from previsor.store.database import BusyError
from previsor.store.inbox import DROP_FOLDERS, Inbox, Kind, Place, Submission
from previsor.workflows.imports.book import SuspiciousBookError

# One byte for each import of a submission that did not come back.
_DEATHS_FILE = ".deaths"
_MOST_DEATHS = 3

# Of two files that share this, one may correct the other.
_Subject = tuple[Kind, date | None]


@dataclass(frozen=True)
class _Verdict:
    place: Place
    lines: Sequence[str]  # the outcome and its warnings, or why it is set aside
    trace: str = ""


def import_if_due(turn: Turn) -> None:
    inbox = Inbox.of(turn.home, turn.settings)
    night = timetable.last_night(turn.settings, clock.now()).isoformat()
    last = attempts.last_attempt(turn, "import")
    if turn.forced or attempts.is_due(turn, last, night):
        attempts.attempt(turn, Job("import", night, partial(_import_all, turn, inbox)))
    elif turn.settings.schedule.on_arrival and last:
        waiting = inbox.submissions("working")
        # A file that waits for its retry keeps to that time, but must not make new ones wait too.
        stuck = set() if last.status == "done" else set(map(_subject, waiting))
        if last.status == "done" or (stuck and _dropped_subjects(inbox) - stuck):
            found = arrivals(inbox, partial(_settle, turn))
            if {*map(_subject, waiting), *map(_subject, found[0])} - stuck:
                work = partial(_import_all, turn, inbox, found)
                attempts.attempt(turn, Job("import", night, work))


def _subject(each: Submission | Arrival) -> _Subject:
    return each.kind, named_date(each.file)


def _dropped_subjects(inbox: Inbox) -> set[_Subject]:
    return {(kind, named_date(file)) for kind in DROP_FOLDERS for file in inbox.dropped(kind)}


def _import_all(turn: Turn, inbox: Inbox, found: tuple[list[Arrival], int] | None = None) -> Done:
    zone = ZoneInfo(turn.settings.institution.timezone)
    inbox.create()
    workspace_rulebook(turn.home)  # its faults must not be laid on a good file
    whole, copying = found or arrivals(inbox, partial(_settle, turn))
    ended: Counter[Place] = Counter()
    # What failed through no fault found in the file. It stays for the next attempt.
    stuck: dict[_Subject, Exception] = {}
    waiting = sorted(inbox.submissions("working"), key=_submission_order)
    queue: list[Submission | Arrival] = [*waiting, *sorted(whole, key=_arrival_order)]
    for each in queue:
        turn.checkpoint()
        subject = _subject(each)
        if subject in stuck:
            continue  # it may be a correction, which must come after what it corrects
        try:
            if isinstance(each, Submission):
                ended[_import(turn, inbox, each)] += 1
            elif each.is_whole():  # the files before it may have taken a while
                taken = inbox.take(each.file, each.kind, clock.now().astimezone(zone))
                ended[_import(turn, inbox, taken)] += 1
            else:
                copying += 1
        except BusyError:
            raise
        except (OSError, PrevisorError) as error:
            stuck[subject] = error
    if stuck:
        raise next(iter(stuck.values()))
    return _done(turn, ended, copying)


def _done(turn: Turn, ended: Counter[Place], copying: int) -> Done:
    schedule = turn.settings.schedule
    counts = [
        (ended["done"], say("{count} imported", count=ended["done"])),
        (ended["held"], say("{count} held", count=ended["held"])),
        (ended["failed"], say("{count} set aside", count=ended["failed"])),
        (copying, say("{count} still being copied", count=copying)),
    ]
    summary = joined(", ", (words for count, words in counts if count))
    comes_back = copying and not schedule.on_arrival
    again_at = clock.now() + timedelta(minutes=schedule.retry_minutes) if comes_back else None
    return Done(
        say("Files: {summary}.", summary=summary) if summary else say("Nothing had arrived."),
        again_at,
    )


def _submission_order(submission: Submission) -> tuple[bool, date]:
    return submission.kind == "book", named_date(submission.file) or date.min


def _arrival_order(arrival: Arrival) -> tuple[bool, date, int]:
    """The registry, which books are checked against; then books by date, a correction last."""
    return arrival.kind == "book", named_date(arrival.file) or date.min, arrival.modified


def _settle(turn: Turn) -> None:
    seconds = turn.settings.schedule.settle_seconds
    log.info(
        say(
            "Watching the new files for {seconds} s, in case they are still being copied.",
            seconds=seconds,
        )
    )
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        turn.checkpoint()
        time.sleep(0.1)


def _import(turn: Turn, inbox: Inbox, submission: Submission) -> Place:
    """A failure that is not the file's own leaves it in working/, for the next attempt."""
    inbox.gather(submission)
    log.info(say("Importing {name}", name=submission.name))
    today = timetable.local_day(turn.settings, clock.now())
    schedule, work = turn.settings.schedule, partial(_judge, submission, turn.home, today)
    try:
        with _deaths_counted(submission):
            verdict = isolated(work, schedule.import_seconds, schedule.import_megabytes)
    except ProcessEndedError as error:
        if turn.is_stopping():
            raise StopRequested from error  # the machine may be shutting down
        verdict = _Verdict("failed", _explanation(error, submission))
    if verdict.trace:
        log.debug(joined("\n", [say("The failure's trace"), verdict.trace]))
    if verdict.place != "done":
        return _set_aside(turn, inbox, submission, verdict.place, verdict.lines)
    file_away(inbox, submission)
    log.info(joined(": ", [submission.name, verdict.lines[0]]) + ".")
    for warning in verdict.lines[1:]:
        log.warning(joined(": ", [submission.name, warning]))
    return "done"


def _judge(submission: Submission, home: Path, today: date) -> _Verdict:
    """The import itself, which runs in a process of its own."""
    try:
        outcome, notices = import_submission(submission, home, today, hold_suspicious=True)
    except SuspiciousBookError as error:
        advice = say(
            "If the book is right, use `previsor inbox confirm {name}`.", name=submission.name
        )
        return _Verdict("held", [*(n.message for n in error.notices), advice])
    except Exception as error:
        if _is_not_the_files(error, submission):
            raise
        return _Verdict("failed", _explanation(error, submission), traceback.format_exc())
    return _Verdict("done", [outcome, *(notice.message for notice in notices)])


def _is_not_the_files(error: Exception, submission: Submission) -> bool:
    # Decompressors report damaged data as an OSError with no number.
    if isinstance(error, OSError) and (
        error.errno is None or str(error.filename).startswith(str(submission.folder))
    ):
        return False
    return attempts.is_passing(error) or isinstance(error, AlteredError)


@contextmanager
def _deaths_counted(submission: Submission) -> Iterator[None]:
    """For a file whose import brings down the scheduler too, as when a whole container is ended."""
    path = submission.folder / _DEATHS_FILE
    try:
        if path.exists() and path.stat().st_size >= _MOST_DEATHS:
            raise ProcessEndedError(
                say(
                    "The scheduler's process ended {most_deaths} times while importing this file."
                    " Check the machine's memory.",
                    most_deaths=_MOST_DEATHS,
                )
            )
        with path.open("ab") as file:
            file.write(b"x")
        yield
    finally:
        path.unlink(missing_ok=True)


def _explanation(error: Exception, submission: Submission) -> list[str]:
    text = str(error) if isinstance(error, PrevisorError) else attempts.describe(error)
    lines = [text.replace(f"{submission.folder}/", ""), *getattr(error, "__notes__", [])]
    if "--" in text:
        lines.append(
            say(
                "In the inbox, options go in {stem}.toml beside the file, such as fx.USD = 1450.5,"
                ' decimal = "comma" or sheet = "Cartera".',
                stem=submission.file.stem,
            )
        )
    lines.append(
        say(
            "Drop a corrected file in the inbox, or correct it here and use `previsor inbox retry"
            " {name}`.",
            name=submission.name,
        )
    )
    return lines


def _set_aside(
    turn: Turn, inbox: Inbox, submission: Submission, place: Place, lines: Sequence[str]
) -> Place:
    with written_whole(submission.error_file) as partial_file:
        partial_file.write_text("\n".join(lines) + "\n", "utf-8", errors="replace")
    moved = inbox.move(submission, place)
    log.error(
        say(
            "{name} was not imported. The reason is in {error_file}",
            name=submission.name,
            error_file=moved.error_file,
        )
    )
    turn.set_aside.append(submission.name)
    return place
