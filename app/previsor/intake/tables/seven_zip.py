"""Streams members out of a 7z. py7zr pushes them into a writer, which here feeds a queue."""

import lzma
import struct
import zlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import py7zr
from py7zr.exceptions import AbsolutePathError, ArchiveError, PasswordRequired
from py7zr.io import NullIO, WriterFactory

from previsor.pipeline import pushed

# On a damaged header py7zr raises whatever its parser happens to meet.
FAULTS = (
    *(ArchiveError, PasswordRequired, AbsolutePathError, lzma.LZMAError, zlib.error, struct.error),
    *(EOFError, ValueError, LookupError, TypeError, OverflowError),
)

Put = Callable[[tuple[str, bytes]], None]


def members(path: Path) -> list[tuple[str, int]]:
    with py7zr.SevenZipFile(path) as archive:
        return [
            (each.filename, each.uncompressed) for each in archive.list() if not each.is_directory
        ]


def chunks(path: Path, names: Sequence[str], size: int) -> Iterator[tuple[str, bytes]]:
    def extract(put: Put) -> None:
        # Given an open file, py7zr stays in this thread.
        with path.open("rb") as file, py7zr.SevenZipFile(file) as archive:
            archive.extract(targets=list(names), factory=_Writers(names, size, put))

    return pushed(extract, 8)


class _Writers(WriterFactory):
    def __init__(self, names: Sequence[str], size: int, put: Put) -> None:
        self._names = {Path(name).name: name for name in names}
        self._size = size
        self._put = put

    def create(self, filename: str) -> NullIO:
        name, size, put = self._names[Path(filename).name], self._size, self._put

        class Writer(NullIO):
            def write(self, data: bytes | bytearray) -> int:
                for start in range(0, len(data), size):
                    put((name, bytes(memoryview(data)[start : start + size])))
                return len(data)

        return Writer()  # type: ignore[no-untyped-call]
