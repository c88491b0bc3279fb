"""Whole-file reads and writes that people's editors and crashes cannot spoil."""

import codecs
import hashlib
import os
import platform
import re
import shutil
import sys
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
_NETWORK_SYSTEMS = (
    *("nfs", "cifs", "smb", "afpfs", "webdav", "davfs", "9p", "ceph", "lustre"),
    *("fuse.sshfs", "fuse.glusterfs", "fuse.rclone"),
)
# A byte-order mark, an accented letter or a curly quote, which no Windows-1252 text would spell so.
_UTF8_SIGNS = re.compile(rb"^\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]")
_DEEPEST_TOML = 50


class InUseError(PrevisorError):
    """Windows neither replaces nor deletes a file that a program has open."""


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
            _publish_output(Path(name), path)
        finally:
            Path(name).unlink(missing_ok=True)
    except OSError as error:
        if error.errno and _PREFIX in str(error.filename or _PREFIX):
            error.filename = str(path)  # the name that the user knows
        raise


def _publish_output(partial: Path, path: Path) -> None:
    try:
        publish(partial, path)
    except PermissionError as error:
        if not path.exists():
            raise
        raise InUseError(
            say(
                "{path} cannot be replaced: it is open in another program, such as Excel, or is"
                " protected. Close it or give another name, and repeat the command.",
                path=path,
            )
        ) from error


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
    if partial.is_dir() and path.is_dir():
        path.rmdir()  # Windows renames onto no folder, not even an empty one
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
        _flush(handle)
    finally:
        os.close(handle)


def _flush(handle: int) -> None:
    if sys.platform == "darwin":
        import fcntl

        # There, fsync leaves the data in the drive's cache. Some file systems have nothing better.
        with suppress(OSError):
            fcntl.fcntl(handle, fcntl.F_FULLFSYNC)
            return
    os.fsync(handle)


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
    import psutil

    return not psutil.pid_exists(process)


def is_on_network(path: Path) -> bool:
    """As far as the system tells: a synchronised folder looks like any other."""
    import psutil

    real = path.resolve()
    if real.drive.startswith("\\\\"):
        return True
    with suppress(OSError):
        mounts = [m for m in psutil.disk_partitions(all=True) if real.is_relative_to(m.mountpoint)]
        # Of two at one place, the later covers the earlier.
        for mount in sorted(mounts, key=lambda mount: len(mount.mountpoint))[-1:]:
            return mount.fstype.startswith(_NETWORK_SYSTEMS) or "remote" in mount.opts.split(",")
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
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and _UTF8_SIGNS.search(raw):
                message = say(
                    "{path} is in UTF-8, but line {line} has a character that is not. Type that"
                    " line again, and save the file as UTF-8.",
                    path=path,
                    line=error.object.count(b"\n", 0, error.start) + 1,
                )
                raise PrevisorError(message) from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise PrevisorError(
        say("{path} is not text in a known encoding. Save it again as UTF-8.", path=path)
    )


def read_toml(path: Path) -> dict[str, Any]:
    """Read settings, a recipe or a rulebook. Fractions come back as exact decimals."""
    try:
        values = tomllib.loads(read_text(path), parse_float=Decimal)
        _require_shallow(values, _DEEPEST_TOML)
    except RecursionError:
        raise PrevisorError(
            say("{path} nests its lists or tables too deeply. Check its brackets.", path=path)
        ) from None
    except ValueError as error:
        raise PrevisorError(
            say(
                "{path} is not valid TOML: {error}. Correct that line: text goes in straight"
                " quotes, decimals take a point, and a Windows path goes in single quotes.",
                path=path,
                error=recognised(str(error)),
            )
        ) from error
    return values


def _require_shallow(value: object, levels: int) -> None:
    """Dotted keys nest without troubling the parser, and would overflow whatever walks them."""
    if levels < 0:
        raise RecursionError
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            _require_shallow(each, levels - 1)
