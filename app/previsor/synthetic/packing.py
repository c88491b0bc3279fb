"""Puts registry files in a folder, a zip or a 7z, as they reach a bank."""

import shutil
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from previsor.files import publish, scratch_folder, written_whole

Packing = Literal["folder", "zip", "7z"]
SUFFIXES: dict[Packing, str] = {"folder": "", "zip": ".zip", "7z": ".7Z"}


@contextmanager
def packed(target: Path, packing: Packing) -> Iterator[Path]:
    """Yield a hidden folder, whose files become `target` once they are complete."""
    with scratch_folder(target.parent) as folder:
        yield folder
        members = sorted(folder.iterdir())
        if packing == "folder":
            target.mkdir(exist_ok=True)
            for member in members:
                publish(member, target / member.name)
        else:
            with written_whole(target) as partial:
                (_zip if packing == "zip" else _seven_zip)(members, partial)


def _zip(members: list[Path], path: Path) -> None:
    """Without the files' times, so that the archive's hash is the same whenever it is made."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for member in members:
            with member.open("rb") as file, archive.open(member.name, "w", force_zip64=True) as out:
                shutil.copyfileobj(file, out)


def _seven_zip(members: list[Path], path: Path) -> None:
    import py7zr

    fastest = [{"id": py7zr.FILTER_LZMA2, "preset": 1}]
    with py7zr.SevenZipFile(path, "w", filters=fastest) as archive:
        for member in members:
            archive.write(member, member.name)
