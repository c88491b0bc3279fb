"""The entry point: global options, and failures turned into a message and exit status 1."""

import atexit
import gc
import importlib
import io
import logging
import os
import pkgutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from copy import copy
from functools import cache
from pathlib import Path
from typing import Annotated

import typer

from previsor import progress
from previsor.cli import commands
from previsor.cli.groups import root
from previsor.cli.output import complain, progress_bar
from previsor.cli.passwords import own_password
from previsor.cli.spanish import run_in_spanish, translate_help
from previsor.errors import described
from previsor.language import console_language, say
from previsor.version import __version__

_INTERRUPTED = 130  # what shells, and Typer, report after Ctrl-C


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"previsor {__version__}")
        raise typer.Exit


@root.callback()
def _global_options(
    context: typer.Context,
    home: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The workspace; else PREVISOR_HOME, else this folder."),
    ] = None,
    user: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="Act as this user. The password is asked for, or read from input."
        ),
    ] = None,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Print and exit."),
    ] = False,
) -> None:
    context.obj = home
    if user:
        from previsor.workflows.access.users import logged_in

        context.with_resource(logged_in(user, password=own_password(user), home=home))


def main(arguments: Sequence[str] | None = None) -> None:
    try:
        with _owner_only():
            _run(arguments)
    except (KeyboardInterrupt, SystemExit) as ended:
        if isinstance(ended, SystemExit) and ended.code != _INTERRUPTED:
            raise
        complain(say("Interrupted. Nothing is half stored: the command can be repeated."))
        raise SystemExit(_INTERRUPTED) from None
    except Exception as error:
        if os.environ.get("PREVISOR_DEBUG"):
            raise
        complain(say("Error: {reason}", reason=described(error)))
        _drop_unwritable_output()
        raise SystemExit(1) from None


def _run(arguments: Sequence[str] | None) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A name that the terminal's encoding lacks must not fail a command that has done its work.
        sys.stdout.reconfigure(errors="backslashreplace")
    # Imports and page layout make many objects that stay: collecting each 700 wastes a tenth.
    gc.set_threshold(300_000)
    atexit.register(gc.freeze)  # taking them apart on leaving is a quarter of a short command
    # Looking for plugins slows every command, and one that logs would see debtors' data.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # They log their own text when they drop a broken connection; our message follows.
    for name in ("sqlalchemy.pool", "psycopg"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    command = _command_named(sys.argv[1:] if arguments is None else arguments)
    with progress.shown_on(progress_bar) if sys.stderr.isatty() else nullcontext():
        if console_language() == "es":
            run_in_spanish(_program("es", command), arguments)
        else:
            _program("en", command)(arguments, prog_name="previsor")


def _command_named(arguments: Sequence[str]) -> str | None:
    """The first word after the global options that take a value."""
    words = iter(arguments)
    for word in words:
        if word in ("--home", "--user"):
            next(words, None)
        elif not word.startswith(("--home=", "--user=")):
            return word
    return None


@cache
def _program(language: str = "en", command: str | None = None) -> Callable[..., object]:
    """With that command or group alone, if there is one: building all takes a tenth of `status`."""
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")
    part = copy(root)
    part.registered_commands = [each for each in root.registered_commands if each.name == command]
    part.registered_groups = [each for each in root.registered_groups if each.name == command]
    built = typer.main.get_command(
        part if part.registered_commands or part.registered_groups else root
    )
    if language == "es":
        translate_help(built)
    return built


@contextmanager
def _owner_only() -> Iterator[None]:
    """Covers whatever a library creates on our behalf."""
    before = os.umask(0o077)
    try:
        yield
    finally:
        os.umask(before)


def _drop_unwritable_output() -> None:
    """Otherwise Python tries again on leaving, prints its own error and changes the status."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
