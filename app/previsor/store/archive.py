"""Immutable Parquet files, named by their hash and registered in the database.

A file is written under a hidden name and takes its real one only when it is kept, just before
the transaction commits. A command that fails between the two leaves an orphan: a whole file
that nothing refers to.
"""

import hashlib
import mmap
import os
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from sqlalchemy import Connection, select

from previsor.errors import AlteredError
from previsor.files import PARTIAL_SUFFIX, publish, read_text, sha256_of
from previsor.language import say
from previsor.store.records import database_identity
from previsor.store.tables.records import archive_file

# Holds the identity of the database that this archive goes with.
_MARK_FILE = ".database"
# Hashing this much takes about a twentieth of a second.
_HASHED_FOR_LOOKUPS = 64 * 10**6


@dataclass(frozen=True)
class Archive:
    root: Path
    db: Connection
    quick: bool = False  # see `for_lookups`
    # Each file is hashed once a transaction: one history file serves 24 periods.
    _intact: set[str] = field(default_factory=set, init=False)

    def for_lookups(self) -> "Archive":
        """The same archive with cheaper checks, to show rows. Never compute a run from it.

        A file is hashed once while this process lives and the file is untouched. Of a large one
        only the size is checked.
        """
        return replace(self, quick=True)

    @contextmanager
    def hashing_ahead(self, names: Iterable[str]) -> Iterator[None]:
        """Hash on another core the files that lookups are about to check."""
        with ThreadPoolExecutor(1) as core:
            for name in names:
                core.submit(_hash_if_small, self.root / name)  # the lookup reports any failure
            yield

    @contextmanager
    def draft(self) -> Iterator[Path]:
        """A hidden file that is removed on leaving, unless it was kept."""
        self.root.mkdir(mode=0o700, exist_ok=True)
        handle, name = tempfile.mkstemp(PARTIAL_SUFFIX, ".", self.root)
        os.close(handle)
        try:
            yield Path(name)
        finally:
            Path(name).unlink(missing_ok=True)

    def keep(self, draft: Path, folder: str, label: str, rows: int) -> str:
        """Publish and register a draft; the returned name is what other tables store."""
        sha256, size = sha256_of(draft), draft.stat().st_size
        name = f"{folder}/{label}-{sha256[:16]}.parquet"
        (self.root / folder).mkdir(mode=0o700, exist_ok=True)
        publish(draft, self.root / name)
        if self.registered_hash(name) is None:
            self.db.execute(
                archive_file.insert().values(path=name, sha256=sha256, bytes=size, rows=rows)
            )
        return name

    def fault(self, name: str) -> str | None:
        """What is wrong with a registered file, if anything."""
        path = self.root / name
        if not path.is_file():
            return say("The archive file {path} is missing.", path=path)
        if name not in self._intact and not self._is_as_registered(name):
            return say(
                "The archive file {path} was altered: its hash is not the registered one.",
                path=path,
            )
        self._intact.add(name)
        return None

    def _is_as_registered(self, name: str) -> bool:
        path = self.root / name
        if not self.quick:
            return sha256_of(path) == self.registered_hash(name)
        if sha256 := _hash_if_small(path):
            return sha256 == self.registered_hash(name)
        size = self.db.scalar(select(archive_file.c.bytes).filter_by(path=name))
        return bool(path.stat().st_size == size)

    def path(self, name: str) -> Path:
        """The file, after checking that it is still what was stored."""
        if fault := self.fault(name):
            raise AlteredError(say("{fault} Restore it from a backup.", fault=fault))
        return self.root / name

    def sweep(self) -> None:
        """Remove the drafts of killed commands. Only the one writer may call this."""
        for draft in self.root.glob(f".*{PARTIAL_SUFFIX}"):
            draft.unlink(missing_ok=True)

    def registered_hash(self, name: str) -> str | None:
        sha256: str | None = self.db.scalar(
            select(archive_file.c.sha256).where(archive_file.c.path == name)
        )
        return sha256

    def registered(self) -> dict[str, str]:
        """Each file's name and hash."""
        rows = self.db.execute(select(archive_file.c.path, archive_file.c.sha256))
        return dict(sorted((name, sha256) for name, sha256 in rows))

    def present(self) -> set[str]:
        return {f"{path.parent.name}/{path.name}" for path in self.root.glob("*/*.parquet")}

    def mark(self) -> None:
        """Record that this archive and this database go together."""
        with self.draft() as draft:
            draft.write_text(database_identity(self.db), "utf-8")
            publish(draft, self.root / _MARK_FILE)

    def is_foreign(self) -> bool:
        """Whether it is marked as going with another database."""
        mark = self.root / _MARK_FILE
        return mark.is_file() and read_text(mark) != database_identity(self.db)


def _hash_if_small(path: Path) -> str | None:
    status = path.stat()
    if not 0 < status.st_size <= _HASHED_FOR_LOOKUPS:
        return None
    return _remembered_hash(path, (status.st_size, status.st_mtime_ns, status.st_ctime_ns))


@lru_cache(maxsize=1024)
def _remembered_hash(path: Path, _state: tuple[int, ...]) -> str:
    # In one call: a thread that went by blocks would wait for the interpreter after each.
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        return hashlib.sha256(content).hexdigest()


def is_marked(root: Path) -> bool:
    return (root / _MARK_FILE).is_file()
