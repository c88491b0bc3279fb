"""Immutable Parquet files, named by their hash and registered in the database.

A file is written under a hidden name and takes its real one only when it is kept, just before
the transaction commits.
"""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection, select

from previsor.errors import AlteredError
from previsor.files import PARTIAL_SUFFIX, publish, sha256_of
from previsor.store.tables.records import archive_file


@dataclass(frozen=True)
class Archive:
    root: Path
    db: Connection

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
            return f"The archive file {path} is missing."
        if sha256_of(path) != self.registered_hash(name):
            return f"The archive file {path} was altered: its hash is not the registered one."
        return None

    def path(self, name: str) -> Path:
        """The file, after checking that it is still what was stored."""
        if fault := self.fault(name):
            raise AlteredError(f"{fault} Restore it from a backup.")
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
