"""A password comes from the terminal or standard input: arguments are seen by other programs."""

import getpass
import sys

from previsor.cli.output import shown
from previsor.errors import PrevisorError
from previsor.language import say


def own_password(name: str) -> str:
    if sys.stdin.isatty():
        return getpass.getpass(shown(say("Password of {name}: ", name=name)))
    return _next_line()


def new_password(from_stdin: bool) -> str:
    if not sys.stdin.isatty():
        if not from_stdin:
            raise PrevisorError(say("There is no terminal to ask on. Use --password-stdin."))
        return _next_line()
    password = getpass.getpass(shown(say("New password: ")))
    if password != getpass.getpass(shown(say("Type it again: "))):
        raise PrevisorError(say("The two passwords differ. Type them again."))
    return password


def _next_line() -> str:
    """PowerShell starts what it pipes with a byte-order mark."""
    return sys.stdin.readline().removeprefix("\ufeff").rstrip("\r\n")
