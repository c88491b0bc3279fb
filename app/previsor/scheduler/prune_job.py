"""The job that drops old detail each night, where the settings ask for it."""

from functools import partial

from previsor import clock
from previsor.language import joined, say
from previsor.scheduler import attempts, timetable
from previsor.scheduler.attempts import Done, Job, Turn
from previsor.workflows.admin.prune import prune


def prune_if_due(turn: Turn) -> None:
    last = attempts.last_attempt(turn, "prune")
    if turn.settings.retention.automatic:
        night = timetable.last_night(turn.settings, clock.now()).isoformat()
        if attempts.is_due(turn, last, night):
            attempts.attempt(turn, Job("prune", night, partial(_prune, turn)))
    elif last and last.status != "done":
        # Otherwise its last failure would stand for ever.
        attempts.attempt(turn, Job("prune", "off", lambda: Done(say("Pruning is switched off."))))


def _prune(turn: Turn) -> Done:
    done = prune(home=turn.home)
    summary = say(
        "Runs pruned: {runs}; books: {books}; files: {files}.",
        runs=len(done.runs),
        books=len(done.books),
        files=done.files,
    )
    return Done(joined(" ", [summary, *(notice.message for notice in done.notices)]))
