"""Whole-file reads and writes that people's editors and crashes cannot spoil."""

import codecs
import hashlib
import os
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

from previsor.errors import PrevisorError

PARTIAL_SUFFIX = ".partial"


@contextmanager
def written_whole(path: Path) -> Iterator[Path]:
    """Yield a hidden, owner-only file that takes the name `path` once it is complete."""
    if path.is_dir():
        raise PrevisorError(f"{path} is a folder. Give the name of a file to write.")
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(PARTIAL_SUFFIX, f".{path.name}.", path.parent)
    os.close(handle)
    partial = Path(name)
    try:
        yield partial
        publish(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def publish(partial: Path, path: Path) -> None:
    """Rename a finished file so that it survives a power cut."""
    with partial.open("r+b") as file:
        os.fsync(file.fileno())
    partial.replace(path)
    if os.name == "posix":
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def read_text(path: Path) -> str:
    """Read a small text file in any encoding that Windows Notepad saves."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise PrevisorError(f"Cannot read {path}: {error.strerror}. Check the path.") from error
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
    raise PrevisorError(f"{path} is not text in a known encoding. Save it again as UTF-8.")


def read_toml(path: Path) -> dict[str, Any]:
    """Read settings, a recipe or a rulebook. Fractions come back as exact decimals."""
    try:
        return tomllib.loads(read_text(path), parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        raise PrevisorError(
            f"{path} is not valid TOML: {error}. Correct that line: text goes in straight quotes,"
            " decimals take a point, and a Windows path goes in single quotes."
        ) from error
