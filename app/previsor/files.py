"""Whole-file reads and writes that people's editors and crashes cannot spoil."""

import codecs
import hashlib
import os
import platform
import re
import shutil
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from pathlib import Path
from typing import Any

from previsor.errors import PrevisorError
from previsor.language import recognised, say
from previsor.layout import ARCHIVE_FOLDER, DATABASE_FILES, SETTINGS_FILE

PARTIAL_SUFFIX = ".partial"
# Unfinished work is named for its machine and process, so that it can be told when they are gone.
_PREFIX = f".previsor-{hashlib.sha256(platform.node().encode()).hexdigest()[:8]}-"
_UNFINISHED = re.compile(rf"{re.escape(_PREFIX)}(\d{{1,9}})-\w+{re.escape(PARTIAL_SUFFIX)}")


@contextmanager
def written_whole(path: Path) -> Iterator[Path]:
    """Yield a hidden, owner-only file that takes the name `path` once it is complete."""
    _require_replaceable(path)
    make_folder(path.parent)
    _remove_abandoned(path.parent)
    try:
        handle, name = tempfile.mkstemp(PARTIAL_SUFFIX, f"{_PREFIX}{os.getpid()}-", path.parent)
        os.close(handle)
        try:
            yield Path(name)
            publish(Path(name), path)
        finally:
            Path(name).unlink(missing_ok=True)
    except OSError as error:
        if error.errno and _PREFIX in str(error.filename or _PREFIX):
            error.filename = str(path)  # the name that the user knows
        raise


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """A hidden, owner-only folder. If the process is killed, the next one made here removes it."""
    parent = parent or Path(tempfile.gettempdir())
    make_folder(parent)
    _remove_abandoned(parent)
    with tempfile.TemporaryDirectory(PARTIAL_SUFFIX, f"{_PREFIX}{os.getpid()}-", parent) as name:
        yield Path(name)


def make_folder(path: Path) -> None:
    """Each folder that has to be made is its owner's alone. Those that exist are left as set."""
    for folder in reversed([path, *path.parents]):
        if not folder.is_dir():
            folder.mkdir(mode=0o700, exist_ok=True)


def publish(partial: Path, path: Path) -> None:
    """Rename a finished file or folder so that it survives a power cut."""
    _sync(partial)
    partial.replace(path)
    _sync(path.parent)


def copy_whole(source: Path, path: Path) -> None:
    """An owner-only copy. Unlike `written_whole`, this may write a workspace's own files."""
    with scratch_folder(path.parent) as scratch:
        partial = scratch / path.name
        partial.touch(mode=0o600)
        shutil.copyfile(source, partial)
        publish(partial, path)


def _sync(path: Path) -> None:
    is_folder = path.is_dir()
    if is_folder and os.name != "posix":
        return
    handle = os.open(path, os.O_RDONLY if is_folder else os.O_RDWR)
    try:
        os.fsync(handle)
    finally:
        os.close(handle)


def _require_replaceable(path: Path) -> None:
    if path.is_dir():
        raise PrevisorError(say("{path} is a folder. Give the name of a file to write.", path=path))
    if path.exists() and not path.is_file():
        raise PrevisorError(
            say("{path} is a device or a pipe. Give the name of a file to write.", path=path)
        )
    real = path.resolve()
    homes = [real.parent] if real.name in DATABASE_FILES else []
    homes += [each.parent for each in real.parents if each.name == ARCHIVE_FOLDER]
    if any((home / SETTINGS_FILE).is_file() for home in homes):
        raise PrevisorError(
            say(
                "{path} is part of a workspace's database or archive. Write somewhere else.",
                path=path,
            )
        )


def _remove_abandoned(folder: Path) -> None:
    """What a killed process was writing may hold debtors' data, and takes up space."""
    for path in folder.glob(f"{_PREFIX}*"):
        found = _UNFINISHED.fullmatch(path.name)
        if found and _has_ended(int(found[1])):
            shutil.rmtree(path, ignore_errors=True)
            with suppress(OSError):
                path.unlink()


def _has_ended(process: int) -> bool:
    if os.name != "posix":  # elsewhere, signal 0 is not a mere question
        return False
    try:
        os.kill(process, 0)
    except OSError as error:
        return isinstance(error, ProcessLookupError)
    return False


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_text(path: Path) -> str:
    """Read a small text file in any encoding that Windows Notepad saves."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise PrevisorError(
            say(
                "Cannot read {path}: {strerror}. Check the path.",
                path=path,
                strerror=recognised(str(error.strerror)),
            )
        ) from error
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise PrevisorError(
        say("{path} is not text in a known encoding. Save it again as UTF-8.", path=path)
    )


def read_toml(path: Path) -> dict[str, Any]:
    """Read settings, a recipe or a rulebook. Fractions come back as exact decimals."""
    try:
        return tomllib.loads(read_text(path), parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        raise PrevisorError(
            say(
                "{path} is not valid TOML: {error}. Correct that line: text goes in straight"
                " quotes, decimals take a point, and a Windows path goes in single quotes.",
                path=path,
                error=recognised(str(error)),
            )
        ) from error
