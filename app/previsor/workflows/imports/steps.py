"""What the imports of a book and of the registry have in common."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import pandas as pd

from previsor.engine import workspace
from previsor.engine.workspace import Home, Workspace
from previsor.errors import PROBLEMS_SHOWN, InputError, PrevisorError
from previsor.files import scratch_folder, sha256_of
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.reporting.tables import write_table
from previsor.settings.intake import Intake
from previsor.store import parquet
from previsor.store.archive import Archive
from previsor.store.records import Record

PROBLEMS_FOLDER = "problems"


@dataclass(frozen=True)
class Import:
    space: Workspace
    drafts: Archive
    states: Mapping[Path, tuple[int, int] | None]  # each file's size and time when the import began

    def require_steady(self) -> None:
        """Call it after reading and before storing: half a file can look like a whole one."""
        for path, state in self.states.items():
            if _state(path) != state:
                raise PrevisorError(
                    say(
                        "{path} changed while it was being read, so nothing was stored. Wait until"
                        " it has been copied or saved, then repeat the command.",
                        path=path,
                    )
                )


@contextmanager
def importing(path: Path, home: Home, check: bool, more: Sequence[Path] = ()) -> Iterator[Import]:
    """The import's transaction. A check takes no lock, so it drafts where no writer sweeps."""
    with problems_listed(listing_path(workspace.existing(home), path, "problems")):
        if check:
            with workspace.read_only(home) as space, scratch_folder() as drafts:
                yield Import(space, replace(space.archive, root=drafts), _states(path, *more))
        else:
            with workspace.writing(home) as space:
                yield Import(space, space.archive, _states(path, *more))


def listing_path(home: Path, file: Path, subject: str) -> Path:
    name = f"{file.resolve().stem[:50]}-{subject}.csv"
    return home / workspace.REPORTS_FOLDER / PROBLEMS_FOLDER / name


@contextmanager
def problems_listed(listing: Path) -> Iterator[None]:
    """When a file has more problems than the screen shows, write them all to a CSV."""
    try:
        yield
    except InputError as error:
        if error.count > PROBLEMS_SHOWN:
            frame = pd.DataFrame(map(asdict, error.problems)).astype({"row": "Int64"})
            # The refusal matters more than a failure to list its reasons.
            with suppress(OSError):
                write_table(frame[["row", "column", "message", "remedy"]], listing)
                error.add_note(
                    say("All are listed in {listing}", listing=listing)
                    if len(frame) == error.count
                    else say(
                        "The first {count:,} are listed in {listing}",
                        count=len(frame),
                        listing=listing,
                    )
                )
        raise


def is_stored_as(space: Workspace, draft: Path, stored: Record) -> bool:
    """Whether a draft has the rows of a stored book or delivery, whatever wrote the two files."""
    if stored.file is None:
        return False
    archive = space.archive
    if sha256_of(draft) == archive.registered_hash(stored.file):
        return True
    return not archive.fault(stored.file) and parquet.same_rows(draft, archive.path(stored.file))


def read_options(
    settings: Intake, decimal: str | None, sheet: str | None, encoding: str | None
) -> ReadOptions:
    """What the command gives wins over the settings."""
    return ReadOptions(
        decimal or settings.decimal_mark, sheet, encoding or settings.encoding or None
    )


def _states(*paths: Path) -> dict[Path, tuple[int, int] | None]:
    return {path: _state(path) for path in paths}


def _state(path: Path) -> tuple[int, int] | None:
    if not path.is_file():
        return None
    status = path.stat()
    return status.st_size, status.st_mtime_ns
