"""The job that drops old detail each night, where the settings ask for it."""

from functools import partial

from previsor.language import joined, say
from previsor.scheduler import attempts
from previsor.scheduler.attempts import Done, Turn
from previsor.workflows.admin.prune import prune


def prune_if_due(turn: Turn) -> None:
    wanted = turn.settings.retention.automatic
    attempts.nightly(turn, "prune", partial(_prune, turn), wanted=wanted)


def _prune(turn: Turn) -> Done:
    done = prune(home=turn.home)
    summary = say(
        "Runs pruned: {runs}; books: {books}; files: {files}.",
        runs=len(done.runs),
        books=len(done.books),
        files=done.files,
    )
    return Done(joined(" ", [summary, *(notice.message for notice in done.notices)]))
