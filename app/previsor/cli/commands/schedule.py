"""schedule"""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import printable, show
from previsor.errors import PrevisorError
from previsor.language import console_language, say, translated


@root.command("schedule")
def schedule_command(
    context: typer.Context,
    once: Annotated[bool, typer.Option("--once", help="Do what is due, and exit.")] = False,
    force: Annotated[
        bool, typer.Option("--force", help="With --once: do not wait for the night or a retry.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Import the inbox, run, write the reports and send alerts, each when it is due."""
    if (force or as_json) and not once:
        raise typer.BadParameter(say("--force and --json need --once."))
    from previsor.scheduler.attempts import job_line
    from previsor.scheduler.loop import schedule, schedule_once

    with _logged_to_standard_error():
        if not once:
            schedule(home=home(context))
            return
        done = schedule_once(force=force, home=home(context))
    lines = [job_line(job) for job in done.jobs]
    show(done, lines or [say("Nothing was done.")], as_json, done.notices)
    if done.failed:
        raise PrevisorError(
            say(
                "A job failed or a file was set aside. See `previsor status` and `previsor inbox"
                " list`."
            )
        )


class _Printable(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        text = translated(record.getMessage(), console_language())
        return printable(
            super().format(logging.makeLogRecord(vars(record) | {"msg": text, "args": ()}))
        )


@contextmanager
def _logged_to_standard_error() -> Iterator[None]:
    logger, handler = logging.getLogger("previsor.scheduler"), logging.StreamHandler()
    handler.setFormatter(_Printable("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%dT%H:%M:%S%z"))
    logger.setLevel(logging.DEBUG if os.environ.get("PREVISOR_DEBUG") else logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
