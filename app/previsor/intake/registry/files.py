"""Finds the BCRA's monthly or history file in whatever wraps it, and streams its rows."""

import codecs
import hashlib
import re
import zipfile
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from datetime import date
from pathlib import Path

import pyarrow as pa

from previsor import progress
from previsor.domain.codes import lender_code
from previsor.intake.registry import lines as registry_lines
from previsor.intake.registry.fixed_width import lines_of
from previsor.intake.tables import limits, wrapping
from previsor.intake.tables.problems import Problems, refusal
from previsor.intake.tables.table import start_of
from previsor.intake.tables.wrapping import Wrapping, base_name
from previsor.language import say
from previsor.pipeline import ahead

_DATA = re.compile(r"(?!\.).*(?:deudores|24dsf).*\.txt", re.IGNORECASE)
_NAMES = re.compile(r"maeent\.txt", re.IGNORECASE)
_PROCESSED = re.compile(r"fecha_proceso_([0-9]{8})\.txt", re.IGNORECASE)
_PERIOD = re.compile(r"(?<![0-9])(20[0-9]{2})[-_]?(0[1-9]|1[0-2])(?![0-9])")
_FIXED_LINE = re.compile(r"^[0-9 ]{5}[0-9]{2}[^,;|\t\n]{11}.*", re.MULTILINE)
_WORKBOOK_MEMBERS = {"[Content_Types].xml", "mimetype"}


class RegistryFile:
    """Go through `tables` once. After that, `sha256` and `lender_names` are complete."""

    def __init__(self, path: Path, wrapped: Wrapping, member: str, is_history: bool) -> None:
        self.path = path
        self.is_history = is_history
        self.lender_names: dict[str, str] = {}
        self._wrapped = wrapped
        self._member = member
        self._source = str(path) if member == str(path) else f"{path} ({base_name(member)})"
        self._hash = hashlib.sha256()

    @property
    def sha256(self) -> str:
        """Of the unpacked file, so that its wrapping makes no difference."""
        return self._hash.hexdigest()

    @property
    def processed_on(self) -> date | None:
        """The date in the name of Fecha_Proceso_YYYYMMDD.txt, if there is just one."""
        names = (base_name(name) for name, _size in self._wrapped.members)
        found = {match[1] for name in names if (match := _PROCESSED.fullmatch(name))}
        with suppress(ValueError):
            return date.fromisoformat(found.pop()) if len(found) == 1 else None
        return None

    @property
    def named_period(self) -> int | None:
        """The period in the name of the file, or of the archive or folder that holds it."""
        names = [base_name(self._member), self.path.resolve().name]
        if (folder := Path(self._member).parent.name).lower().startswith("24dsf"):
            names.append(folder)
        matches = (_PERIOD.search(re.sub("(?i)24dsf", " ", name)) for name in names)
        return next((int(match[1] + match[2]) for match in matches if match), None)

    def tables(self) -> Generator[pa.Table, None, None]:
        """Raises at the end if any line is faulty, or as soon as very many are."""
        problems, count = Problems(self._source), 0
        parse, width = (
            (registry_lines.history_rows, registry_lines.HISTORY_WIDTH)
            if self.is_history
            else (registry_lines.monthly_rows, registry_lines.MONTHLY_WIDTH)
        )
        with closing(ahead(self._chunks(), 4)) as chunks:
            for lines in lines_of(chunks, width, self._source):
                count += len(lines.rows)
                rows = parse(lines, problems)
                if problems.count >= limits.PROBLEMS_KEPT:
                    break
                if len(rows) and not problems.count:
                    yield rows
        problems.raise_if_any()
        if not count:
            raise refusal(self._source, say("it is empty."), say("Download or unpack it again."))

    def _chunks(self) -> Iterator[bytes]:
        sizes = dict(self._wrapped.members)
        names_file = [name for name in sizes if _NAMES.fullmatch(base_name(name))][:1]
        if any(sizes[name] > limits.LENDER_NAMES_BYTES for name in names_file):
            message = say(
                "Maeent.txt is over the limit of {limit:,} bytes.", limit=limits.LENDER_NAMES_BYTES
            )
            raise refusal(self.path, message, say("Check that it is the list of lenders."))
        names = b""
        with progress.step(
            say("Reading {name}", name=self.path.name), sizes[self._member]
        ) as advance:
            for name, chunk in self._wrapped.read([self._member, *names_file]):
                if name == self._member:
                    self._hash.update(chunk)
                    yield chunk
                    advance(len(chunk))
                else:
                    names += chunk
        self.lender_names = lender_names(names)


def find_registry_file(path: Path) -> RegistryFile | None:
    """None if `path` is a table instead."""
    if path.is_dir():
        return _inside(path, wrapping.open_folder(path))
    start = start_of(path)
    if start.startswith(wrapping.SEVEN_ZIP_START):
        return _inside(path, wrapping.open_seven_zip(path))
    if start.startswith(wrapping.ZIP_START):
        return None if _is_workbook(path) else _inside(path, wrapping.open_zip(path))
    if path.suffix.lower() in (".7z", ".zip"):
        message = say("it is not an archive, whatever its name: the download may have failed.")
        raise refusal(path, message, say("Download it again."))
    if start.startswith((b"PAR1", b"\xd0\xcf\x11\xe0")):
        return None
    lines = _FIXED_LINE.findall("\n".join(re.split(r"[\r\n]+", _decoded(start))))
    if not lines:
        return None
    is_history = (
        _is_history(path.name) or min(map(len, lines[:2])) > 2 * registry_lines.MONTHLY_WIDTH + 2
    )
    # A date file says nothing of a renamed copy, which may be any month's.
    is_original = path.name.lower() in ("deudores.txt", "24dsf.txt")
    beside = [
        other
        for other in sorted(path.parent.iterdir())
        if _NAMES.fullmatch(other.name) or (is_original and _PROCESSED.fullmatch(other.name))
    ]
    return RegistryFile(path, wrapping.open_files([path, *beside]), str(path), is_history)


def lender_names(raw: bytes) -> dict[str, str]:
    """Maeent.txt: a code of five digits and a name on each line."""
    names = {}
    for line in re.split(r"[\r\n]+", _decoded(raw)):
        name = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line[5:205]).split())
        if name and re.fullmatch(r" *[0-9]+ *", line[:5]):
            names[lender_code(line[:5])] = name
    return names


def _decoded(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16", "replace")
    raw = raw.removeprefix(codecs.BOM_UTF8)
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("latin-1")


def _inside(path: Path, wrapped: Wrapping) -> RegistryFile:
    found = [name for name, _size in wrapped.members if _DATA.fullmatch(base_name(name))]
    usual = [name for name in found if base_name(name).lower() in ("deudores.txt", "24dsf.txt")]
    found = usual or found
    if not found:
        remedy = say("Give the BCRA's archive, its unpacked folder, the file itself, or a table.")
        raise refusal(path, say("it holds neither deudores.txt nor 24DSF.txt."), remedy)
    if len(found) > 1:
        message = say("it holds {count} registry files.", count=len(found))
        raise refusal(path, message, say("Import each one by its own path."))
    return RegistryFile(path, wrapped, found[0], _is_history(base_name(found[0])))


def _is_history(name: str) -> bool:
    return "24dsf" in name.lower()


def _is_workbook(path: Path) -> bool:
    with suppress(zipfile.BadZipFile, ValueError, RuntimeError), zipfile.ZipFile(path) as archive:
        return not _WORKBOOK_MEMBERS.isdisjoint(archive.namelist())
    return False
