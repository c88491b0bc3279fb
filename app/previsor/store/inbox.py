"""The inbox's folders.

A file that is taken goes, with its companions, into a folder of its own: a submission. From then on
one rename moves it all, so a submission is in exactly one place whenever a process dies.
"""

import hashlib
import re
from dataclasses import dataclass
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Literal, Self

from previsor.settings import Settings

Kind = Literal["book", "registry"]
Place = Literal["working", "done", "held", "failed", "discarded"]

DROP_FOLDERS: dict[Kind, str] = {"registry": "registry", "book": "books"}
PLACES: tuple[Place, ...] = ("working", "done", "held", "failed", "discarded")
OPTIONS_SUFFIX = ".toml"
ERROR_SUFFIX = ".error.txt"

_LONGEST_PATH = 259  # on Windows, unless long paths are switched on
_UNFINISHED_NAME = 50  # room for the name under which the reason is written
_SUBMISSION = re.compile(r"[0-9]{8}-[0-9]{6}-(book|registry)-.*")
_TEMPORARY = re.compile(
    r"[.~].*|.*~|thumbs\.db|desktop\.ini"
    r"|.*\.(tmp|temp|part|partial|filepart|crdownload|download|swp|lock)",
    re.IGNORECASE,
)
# What the BCRA's archive holds besides the data.
_UNPACKED = re.compile(r"(maeent|nomdeu|fecha_proceso_[0-9]{8})\.txt|.*\.pdf", re.IGNORECASE)


def is_temporary(path: Path) -> bool:
    return bool(_TEMPORARY.fullmatch(path.name))


def is_data(path: Path, kind: Kind) -> bool:
    """Something to import: no companion, link, or file under a temporary name."""
    if is_temporary(path) or path.is_symlink() or not (path.is_file() or path.is_dir()):
        return False
    is_unpacked = kind == "registry" and _UNPACKED.fullmatch(path.name)
    return not (is_unpacked or path.name.lower().endswith((OPTIONS_SUFFIX, ERROR_SUFFIX)))


def options_files(file: Path, folder: Path) -> list[Path]:
    """NAME.toml, with or without the file's own extension."""
    names = {f"{name}{OPTIONS_SUFFIX}".lower() for name in (file.name, file.stem)}
    return sorted(path for path in folder.iterdir() if path.name.lower() in names)


def companions(file: Path, kind: Kind, folder: Path) -> list[Path]:
    """The files in `folder` that belong with `file`."""
    found = options_files(file, folder)
    if kind == "registry" and file.name.lower() in ("deudores.txt", "24dsf.txt"):
        found += [path for path in folder.iterdir() if _UNPACKED.fullmatch(path.name)]
    return found


@dataclass(frozen=True)
class Submission:
    folder: Path
    kind: Kind
    file: Path

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def place(self) -> str:
        return self.folder.parent.name

    @property
    def error_file(self) -> Path:
        return self.folder / f"{self.kind}{ERROR_SUFFIX}"


@dataclass(frozen=True)
class Inbox:
    root: Path

    @classmethod
    def of(cls, home: Path, settings: Settings) -> Self:
        return cls(home / Path(settings.schedule.inbox).expanduser())

    def create(self) -> None:
        """Not its parents: a share that is not mounted must not pass for an empty inbox."""
        for folder in (self.root, *map(self.drop_folder, DROP_FOLDERS)):
            folder.mkdir(mode=0o700, exist_ok=True)

    def drop_folder(self, kind: Kind) -> Path:
        return self.root / DROP_FOLDERS[kind]

    def dropped(self, kind: Kind) -> list[Path]:
        return [path for path in _entries(self.drop_folder(kind)) if is_data(path, kind)]

    def strays(self) -> list[Path]:
        """What will never be imported from where it lies."""
        ours = {*DROP_FOLDERS.values(), *PLACES}
        found = [path for path in _entries(self.root) if path.name not in ours]
        for kind in DROP_FOLDERS:
            folder, files = self.drop_folder(kind), self.dropped(kind)
            expected = {
                *files,
                *(each for file in files for each in companions(file, kind, folder)),
            }
            found += [path for path in _entries(folder) if path not in expected]
        return [path for path in found if not is_temporary(path)]

    def submissions(self, place: Place) -> list[Submission]:
        """Oldest first. A folder whose file was taken out is no submission."""
        found = []
        for folder in _entries(self.root / place):
            if match := _SUBMISSION.fullmatch(folder.name):
                kind: Kind = "book" if match[1] == "book" else "registry"
                files = [path for path in _entries(folder) if is_data(path, kind)]
                # Someone may have saved a copy beside it.
                named = [path for path in files if folder.name.endswith(_labels(path))]
                found += [Submission(folder, kind, path) for path in (named or files)[:1]]
        return found

    def take(self, file: Path, kind: Kind, now: datetime) -> Submission:
        """The file moves first; `gather` then brings its companions."""
        start, (label, short) = f"{now:%Y%m%d-%H%M%S}-{kind}-", _labels(file)
        inside = [len(str(path.relative_to(file.parent))) for path in file.rglob("*")]
        longest = max(len(file.name + OPTIONS_SUFFIX), _UNFINISHED_NAME, *inside)
        if len(str(self.root / "discarded" / f"{start}99-{label}")) + 1 + longest > _LONGEST_PATH:
            label = min(label, short, key=len)
        names = (f"{start}{f'{number}-' if number > 1 else ''}{label}" for number in count(1))
        name = next(n for n in names if not any((self.root / p / n).exists() for p in PLACES))
        folder = self._place("working") / name
        folder.mkdir(mode=0o700)
        try:
            return Submission(folder, kind, file.rename(folder / file.name))
        except OSError:
            folder.rmdir()
            raise

    def gather(self, submission: Submission) -> None:
        """Bring the companions that wait in the drop folder, unless another file is theirs."""
        source = self.drop_folder(submission.kind)
        if not (source / submission.file.name).exists():
            for path in companions(submission.file, submission.kind, source):
                path.replace(submission.folder / path.name)

    def move(self, submission: Submission, place: Place) -> Submission:
        folder = submission.folder.rename(self._place(place) / submission.name)
        return Submission(folder, submission.kind, folder / submission.file.name)

    def _place(self, place: Place) -> Path:
        (self.root / place).mkdir(mode=0o700, exist_ok=True)
        return self.root / place


def _labels(file: Path) -> tuple[str, str]:
    """One to read, and a short one. Both are safe in any file system, log and alert."""
    short = hashlib.sha256(file.name.encode(errors="replace")).hexdigest()[:8]
    return re.sub(r"[^A-Za-z0-9._-]", "_", file.name)[-100:], short


def _entries(folder: Path) -> list[Path]:
    return sorted(folder.iterdir()) if folder.is_dir() else []
