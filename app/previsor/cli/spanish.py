"""The command line's help and usage errors in Spanish, Typer's own words included."""

import inspect
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from previsor.cli.output import printable
from previsor.language import Message, recognised, translated, vocabulary


def commands_under(command: Any) -> Iterator[Any]:
    yield command
    for each in getattr(command, "commands", {}).values():
        yield from commands_under(each)


def translate_help(program: Any) -> None:
    """Docstrings and `help=` texts are looked up in the catalogue as they stand."""
    for command in commands_under(program):
        command.help = _spanish(inspect.cleandoc(command.help or ""))
        command.get_help = _with_spanish_frame(command.get_help)
        for parameter in command.params:
            parameter.help = parameter.help and _spanish(parameter.help)
            parameter.metavar = vocabulary("metavars").get(parameter.metavar, parameter.metavar)


def run_in_spanish(program: Callable[..., object], arguments: Sequence[str] | None) -> None:
    """Typer would print a usage error itself, in English."""
    try:
        status = program(arguments, prog_name="previsor", standalone_mode=False)
    except Exception as error:
        # Typer does not export the class of its usage errors.
        if not hasattr(error, "format_message"):
            raise
        print(printable("\n".join(_usage_error(error))), file=sys.stderr)
        status = getattr(error, "exit_code", 1)
    raise SystemExit(status or 0)


def _usage_error(error: Any) -> Iterator[str]:
    context = getattr(error, "ctx", None)
    if type(error).__name__ == "NoArgsIsHelpError":
        yield error.format_message()
        return
    if context:
        yield _frame(context.get_usage())
        yield _spanish(f"Try '{context.command_path} -h' for help.\n")
    if isinstance(error.message, Message):
        error.message = translated(error.message, "es")
    yield f"Error: {_spanish(' '.join(error.format_message().split()))}"


def _spanish(text: str) -> str:
    return translated(recognised(text), "es")


def _with_spanish_frame(get_help: Callable[[Any], str]) -> Callable[[Any], str]:
    return lambda context: _frame(get_help(context))


def _frame(text: str) -> str:
    for english, spanish in vocabulary("help").items():
        text = re.sub(r"\s+".join(map(re.escape, english.split())), spanish, text)
    return text
