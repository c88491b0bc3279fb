"""Does one task in a new interpreter, which reports its progress as it goes.

The server has threads, so it cannot fork.
"""

import logging
import os
import pickle
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from previsor import progress
from previsor.errors import PrevisorError, described
from previsor.language import say
from previsor.scheduler.isolation import MessagePickler, depend_on
from previsor.workflows.access.site import on_behalf_of

Report = Callable[[str, float | None], None]
_MODULE = "previsor.web.worker"


@dataclass(frozen=True)
class Order:
    """`work` and what it returns must pickle: a workflow with its arguments, in a `partial`."""

    work: Callable[[], object]
    user: str | None


def here(order: Order, report: Report) -> object:
    """Whatever fails, it raises a PrevisorError that is fit to show."""

    @contextmanager
    def display(label: str, total: int | None) -> Iterator[progress.Advance]:
        done = 0

        def advance(more: int) -> None:
            nonlocal done
            done += more
            report(label, min(done / total, 1) if total else None)

        advance(0)
        yield advance
        report("", None)

    try:
        with on_behalf_of(order.user), progress.shown_on(display):
            return order.work()
    except PrevisorError:
        raise
    except Exception as error:
        frames = "".join(traceback.format_tb(error.__traceback__))
        logging.getLogger("previsor.web").error("%s\n%s", type(error).__name__, frames)
        raise PrevisorError(described(error)) from None


def in_a_process(order: Order, report: Report) -> object:
    command = [sys.executable, "-P", "-m", _MODULE, str(os.getpid())]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdin
        assert process.stdout
        with suppress(BrokenPipeError), process.stdin:
            pickle.dump((order.work, order.user), process.stdin)
        while True:
            try:
                kind, value = pickle.load(process.stdout)
            except (EOFError, pickle.UnpicklingError):
                break
            if kind == "result":
                return value
            if kind == "error":
                raise value
            report(*value)
    raise PrevisorError(
        say(
            "Its process ended abruptly (status {status}): the file may be damaged, or need"
            " more memory than there is.",
            status=process.returncode,
        )
    )


def _main() -> None:
    depend_on(int(sys.argv[1]))
    pipe, lock = os.fdopen(os.dup(sys.stdout.fileno()), "wb"), threading.Lock()
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # what a library prints is no answer

    def send(kind: str, value: object) -> None:
        with lock:
            MessagePickler(pipe).dump((kind, value))
            pipe.flush()

    order = Order(*pickle.load(sys.stdin.buffer))
    try:
        send("result", here(order, lambda *step: send("step", step)))
    except PrevisorError as error:
        send("error", error)
    os._exit(0)  # taking the libraries apart would keep the user waiting


if __name__ == "__main__":
    _main()
