"""Does a piece of work in a process of its own, so that the scheduler outlives whatever it does.

Linux forks, which takes milliseconds. Elsewhere that is unsafe or impossible, and a new interpreter
runs this module. `multiprocessing` would run the caller's own script again.
"""

import ctypes
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, NoReturn, TypeVar

import psutil

from previsor.errors import PrevisorError
from previsor.language import Message, from_stored, say, to_stored

Result = TypeVar("Result")

_FORKS = sys.platform == "linux"
_PR_SET_PDEATHSIG = 1
_MEGABYTE = 2**20


class ProcessEndedError(PrevisorError):
    """The work gave no answer: its process died, or was ended for passing a limit."""


def isolated(work: Callable[[], Result], seconds: int, megabytes: int) -> Result:
    """Return or raise what `work` does; all must pickle. 0 MB is most of the machine's memory."""
    megabytes = megabytes or psutil.virtual_memory().total * 3 // 4 // _MEGABYTE
    process, pipe = _fork(work) if _FORKS else _spawn(work)
    with pipe, ThreadPoolExecutor(1) as reader:
        answer = reader.submit(pipe.read)
        try:
            _supervise(process, answer, seconds, megabytes)
        except BaseException:
            for each in _family(process):
                with suppress(psutil.NoSuchProcess):
                    each.kill()
            raise
        finally:
            status = process.wait()
    if status or not answer.result():
        raise ProcessEndedError(
            say(
                "Its process ended abruptly (status {status}): the file may be damaged, or need"
                " more memory than there is.",
                status=int(status or 0),
            )
        )
    result: Result
    result, error = pickle.loads(answer.result())
    if error:
        raise error
    return result


def _supervise(process: Any, answer: Future[bytes], seconds: int, megabytes: int) -> None:
    deadline = time.monotonic() + seconds
    while not wait([answer], timeout=0.1).done:
        if time.monotonic() > deadline:
            raise ProcessEndedError(
                say(
                    "Its import was ended after {seconds:,} s. If the file is right, raise"
                    " import_seconds under [schedule].",
                    seconds=seconds,
                )
            )
        with suppress(psutil.NoSuchProcess):
            if sum(each.memory_info().rss for each in _family(process)) > megabytes * _MEGABYTE:
                raise ProcessEndedError(
                    say(
                        "Its import was ended for using more than {megabytes:,} MB of memory. If"
                        " the file is right, raise import_megabytes under [schedule].",
                        megabytes=megabytes,
                    )
                )


def _family(process: Any) -> list[Any]:
    """On Windows, a virtual environment's Python is a launcher with the real one as its child."""
    with suppress(psutil.NoSuchProcess):
        return [process] if _FORKS else [*process.children(recursive=True), process]
    return []


def _fork(work: Callable[[], object]) -> tuple[Any, IO[bytes]]:
    (reading, writing), parent = os.pipe(), os.getpid()
    if not (child := os.fork()):
        _answer(lambda: work, writing, parent)
    os.close(writing)
    return psutil.Process(child), os.fdopen(reading, "rb")


def _spawn(work: Callable[[], object]) -> tuple[Any, IO[bytes]]:
    command = [sys.executable, "-P", "-m", __name__, str(os.getpid())]
    process = psutil.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with process.stdin:
        pickle.dump(work, process.stdin)
    return process, process.stdout


def _answer(load: Callable[[], Callable[[], object]], handle: int, parent: int) -> NoReturn:
    """It leaves without cleaning up: after a fork, the locks and connections are the parent's."""
    try:
        depend_on(parent)
        answer: tuple[object, Exception | None]
        try:
            answer = load()(), None
        except Exception as error:
            answer = None, error
        with os.fdopen(handle, "wb") as pipe:
            MessagePickler(pipe).dump(answer)
        os._exit(0)
    finally:
        os._exit(1)


def depend_on(parent: int) -> None:
    """A request to stop is for the scheduler, which lets this finish. Its death ends this too."""
    for each in (signal.SIGINT, signal.SIGTERM):
        signal.signal(each, signal.SIG_IGN)
    if _FORKS and sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() != parent:
            os._exit(1)
        # Short of memory, the kernel then picks this process and not the scheduler.
        with suppress(OSError):
            Path("/proc/self/oom_score_adj").write_text("1000")
    else:
        threading.Thread(target=_end_with, args=[psutil.Process(parent)], daemon=True).start()


def _end_with(parent: Any) -> None:
    parent.wait()
    os._exit(1)


class MessagePickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A message's values may include a library's error, which need not pickle."""
        return (from_stored, (to_stored(value),)) if isinstance(value, Message) else NotImplemented


if __name__ == "__main__":
    answers = os.dup(sys.stdout.fileno())
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # what a library prints is no answer
    _answer(lambda: pickle.load(sys.stdin.buffer), answers, int(sys.argv[1]))
