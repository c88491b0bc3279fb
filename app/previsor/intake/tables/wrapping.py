"""The files inside a folder, a zip or a 7z, as streams.

Nothing is unpacked to disk, so a member's name is never used as a path.
"""

import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import IO

from previsor.intake.tables import deflate64, limits
from previsor.intake.tables.problems import refusal
from previsor.language import say

# About 4 MB, and a whole number of lines of either file, which spares joining the pieces.
CHUNK_BYTES = 64 * 173 * 380

ZIP_START, SEVEN_ZIP_START = b"PK\x03\x04", b"7z\xbc\xaf\x27\x1c"

ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)

Chunks = Iterator[tuple[str, bytes]]


@dataclass(frozen=True)
class Wrapping:
    """`read` gives the chunks of the named members in one pass, since a 7z can only be read so."""

    members: list[tuple[str, int]]  # name and unpacked size
    read: Callable[[Sequence[str]], Chunks]


def base_name(member: str) -> str:
    return member.replace("\\", "/").rpartition("/")[2]


def open_files(paths: Iterable[Path]) -> Wrapping:
    def read(names: Sequence[str]) -> Chunks:
        for name in names:
            with Path(name).open("rb") as file:
                yield from _chunks(name, file)

    return Wrapping([(str(path), path.stat().st_size) for path in paths if path.is_file()], read)


def open_folder(folder: Path) -> Wrapping:
    """Its files and those one folder down, where unpacking often leaves them."""
    paths = islice(chain(folder.iterdir(), folder.glob("*/*")), limits.ARCHIVE_MEMBERS + 1)
    return _within_limits(folder, open_files(sorted(paths)))


def open_zip(path: Path) -> Wrapping:
    def read(names: Sequence[str]) -> Chunks:
        with _unpacking(path, ZIP_FAULTS), zipfile.ZipFile(path) as archive:
            for name in names:
                if archive.getinfo(name).compress_type == deflate64.METHOD:
                    yield from (
                        (name, each) for each in deflate64.chunks(archive, name, CHUNK_BYTES)
                    )
                    continue
                with archive.open(name) as file:
                    yield from _chunks(name, file)

    with _unpacking(path, ZIP_FAULTS), zipfile.ZipFile(path) as archive:
        members = [(each.filename, each.file_size) for each in archive.infolist()]
    return _within_limits(path, Wrapping(members, read))


def open_seven_zip(path: Path) -> Wrapping:
    from previsor.intake.tables import seven_zip

    def read(names: Sequence[str]) -> Chunks:
        with _unpacking(path, seven_zip.FAULTS):
            yield from seven_zip.chunks(path, names, CHUNK_BYTES)

    with _unpacking(path, seven_zip.FAULTS):
        members = seven_zip.members(path)
    return _within_limits(path, Wrapping(members, read))


def _chunks(name: str, file: IO[bytes]) -> Chunks:
    while chunk := file.read(CHUNK_BYTES):
        yield name, chunk


@contextmanager
def _unpacking(path: Path, faults: tuple[type[Exception], ...]) -> Iterator[None]:
    try:
        yield
    except faults:
        raise refusal(
            path,
            say(
                "the archive is damaged, incomplete, protected by a password or packed in a rare"
                " way."
            ),
            say("Download it again, or unpack it yourself and give the folder."),
        ) from None


def _within_limits(path: Path, wrapping: Wrapping) -> Wrapping:
    """No reader gives more bytes than a member declares, so the sizes can be trusted."""
    remedy = say("Check that it is the BCRA's delivery.")
    if len(wrapping.members) > limits.ARCHIVE_MEMBERS:
        raise refusal(
            path, say("it holds over {limit:,} files.", limit=limits.ARCHIVE_MEMBERS), remedy
        )
    if sum(size for _name, size in wrapping.members) > limits.REGISTRY_UNPACKED_BYTES:
        message = say(
            "it unpacks to over the limit of {limit:,} bytes.", limit=limits.REGISTRY_UNPACKED_BYTES
        )
        raise refusal(path, message, remedy)
    return wrapping
