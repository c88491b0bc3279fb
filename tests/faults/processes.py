"""Runs a command in a real child process, and does something to it at a chosen moment.

A moment is just before a statement that writes, a commit, the closing of a connection, or a
change to a file. The child is forked, so that it need not import everything again.
"""

import json
import os
import signal
import sys
import tempfile
import traceback
from pathlib import Path

from sqlalchemy import Engine, Pool, event

from previsor.cli.main import main

# The thorough form of these tests, which takes many minutes.
EVERY_MOMENT = bool(os.environ.get("KILL_AT_EVERY_MOMENT"))
_FILE_EVENTS = ("os.rename", "os.mkdir", "tempfile.mkstemp")
_WRITES = ("INSERT", "UPDATE", "DELETE", "CREATE", "ALTER", "DROP", "ANALYZE")


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def pause():
    os.kill(os.getpid(), signal.SIGSTOP)


class Child:
    """`at` is a moment's number, or the start of its description. `prepare` is called first."""

    def __init__(self, arguments, at=None, action=None, prepare=None):
        self._read, write = os.pipe()
        self._streams = [tempfile.TemporaryFile("w+") for _ in range(2)]  # noqa: SIM115
        self.pid = os.fork()
        if not self.pid:
            self._live([str(each) for each in arguments], at, action, prepare, write)
        os.close(write)

    def _live(self, arguments, at, action, prepare, pipe):
        status, moments = 70, []

        def moment(description):
            nonlocal at
            moments.append(description)
            if at == len(moments) - 1 or (isinstance(at, str) and description.startswith(at)):
                at = None
                action()

        try:
            sys.stdout, sys.stderr = self._streams
            _watch(moment)
            if prepare:
                prepare()
            main(arguments)
        except SystemExit as ended:
            status = ended.code or 0
        except BaseException:
            traceback.print_exc()
        finally:
            try:
                os.write(pipe, json.dumps(moments).encode())
                for stream in self._streams:
                    stream.flush()
            finally:
                os._exit(status)

    def wait_until_paused(self):
        assert os.WIFSTOPPED(os.waitpid(self.pid, os.WUNTRACED)[1])
        return self

    def end(self, sending=signal.SIGCONT):
        """Let it go on, or send it another signal, and wait. A status of -9 means killed."""
        os.kill(self.pid, sending)
        with os.fdopen(self._read) as pipe:
            self.moments = json.loads(pipe.read() or "[]")
        self.status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        self.out, self.err = map(_read_and_close, self._streams)
        return self


def _read_and_close(stream):
    with stream:
        stream.seek(0)
        return stream.read()


def _watch(moment):
    def on_statement(_db, _cursor, statement, *_rest):
        words = statement.replace('"', "").split()
        if words[0] in _WRITES:
            moment(" ".join(words[:3]))

    def on_audit(name, arguments):
        path = Path(str(arguments[0])) if name in (*_FILE_EVENTS, "os.remove") else None
        if path and "__pycache__" not in path.parts and (name != "os.remove" or path.exists()):
            moment(name)

    def fsync(handle, real=os.fsync):
        moment("os.fsync")
        real(handle)

    event.listen(Engine, "before_cursor_execute", on_statement)
    event.listen(Engine, "commit", lambda _db: moment("COMMIT"))
    event.listen(Pool, "close", lambda *_: moment("CLOSE"))
    sys.addaudithook(on_audit)
    os.fsync = fsync


def telling_moments(moments):
    """Half-way, and on each side of what makes work final."""
    if EVERY_MOMENT:
        return range(len(moments))
    last = {description: number for number, description in enumerate(moments)}
    final = max(last.get(each, 0) for each in ("COMMIT", "os.rename"))
    return sorted({len(moments) // 2, final, min(final + 1, len(moments) - 1)})
