"""A backup's list of its files and their hashes."""

import json
from datetime import datetime
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Literal

from pydantic import field_validator

from previsor.errors import PrevisorError
from previsor.files import read_text
from previsor.language import say
from previsor.layout import DATABASE_FILE, SETTINGS_FILE
from previsor.validation import Section, validated

MANIFEST_FILE = "manifest.json"
# One level down, so that the backup's own folder is never taken for a workspace.
FILES_FOLDER = "files"
_FORMAT = 1


class Manifest(Section):
    format: Literal[1] = 1
    created_at: datetime
    program_version: str
    schema_revision: str
    institution: str
    files: dict[str, str]  # each path within the workspace, and its SHA-256
    damaged: tuple[str, ...]  # those already missing or altered when the backup was taken

    @field_validator("files")
    @classmethod
    def _whole_and_inside(cls, files: dict[str, str]) -> dict[str, str]:
        for path in (kind(name) for name in files for kind in (PurePosixPath, PureWindowsPath)):
            if path.anchor or ".." in path.parts:
                raise ValueError(say("a path leads out of the workspace"))
        if not {DATABASE_FILE, SETTINGS_FILE} <= files.keys():
            raise ValueError(say("the database or the settings are not listed"))
        return files


def read_manifest(backup: Path) -> Manifest:
    path = backup / MANIFEST_FILE
    if not path.is_file():
        raise PrevisorError(
            say(
                "{backup} is not a backup: it has no {manifest_file}. Give the folder that"
                " `previsor backup` wrote.",
                backup=backup,
                manifest_file=MANIFEST_FILE,
            )
        )
    try:
        values = json.loads(read_text(path))
        is_newer = values["format"] > _FORMAT
    except (ValueError, KeyError, TypeError, RecursionError):
        raise PrevisorError(say("{path} is damaged. Use another backup.", path=path)) from None
    if is_newer:
        raise PrevisorError(
            say(
                "{backup} is from a newer version of Previsor. Install that version.", backup=backup
            )
        )
    return validated(Manifest, values, str(path))
