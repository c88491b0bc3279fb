"""Finds any of the BCRA's files in whatever wraps it, and streams its rows."""

import codecs
import hashlib
import re
import zipfile
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from datetime import date
from pathlib import Path
from typing import Literal

import pyarrow as pa

from previsor import progress
from previsor.domain.codes import lender_code
from previsor.intake.registry import lines as registry_lines
from previsor.intake.registry import rectifications
from previsor.intake.registry.fixed_width import lines_of
from previsor.intake.tables import limits, wrapping
from previsor.intake.tables.problems import Problems, refusal
from previsor.intake.tables.table import start_of
from previsor.intake.tables.wrapping import Wrapping, base_name
from previsor.language import say
from previsor.pipeline import ahead

_DATA = re.compile(r"(?!\.).*(?:deudores|24dsf).*\.txt", re.IGNORECASE)
_RECTIFYING = re.compile(r"(?!\.).*inf[-_ ]?ret.*\.txt", re.IGNORECASE)
_FULL = re.compile(r"inf[-_ ]?ret", re.IGNORECASE)
_PARTIAL = re.compile(r"ret[-_ ]?pa|parcial", re.IGNORECASE)
# What a renamed copy looks like: in place of the monthly file's amounts, a name.
_RECTIFYING_LINE = re.compile(r"[0-9 ]{5}[0-9]{8}.{11}(?=.*[A-Za-z]).{55}[0-9 ]{2}[0-9, ]{1,12}")
_NAMES = re.compile(r"maeent\.txt", re.IGNORECASE)
_PROCESSED = re.compile(r"fecha_proceso_([0-9]{8})\.txt", re.IGNORECASE)
_PERIOD = re.compile(r"(?<![0-9])(20[0-9]{2})[-_]?(0[1-9]|1[0-2])(?![0-9])")
_FIXED_LINE = re.compile(r"^[0-9 ]{5}[0-9]{2}[^,;|\t\n]{11}.*", re.MULTILINE)
_WORKBOOK_MEMBERS = {"[Content_Types].xml", "mimetype"}

Form = Literal["monthly", "history", "full", "partial"]  # the last two are rectifications


class RegistryFile:
    """Go through `tables` once. After that, `sha256` and `lender_names` are complete."""

    def __init__(self, path: Path, wrapped: Wrapping, member: str, form: Form) -> None:
        self.path = path
        self.form = form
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
    def rectifies(self) -> bool:
        return self.form in ("full", "partial")

    @property
    def unread_rectifications(self) -> list[str]:
        """Those packed with a delivery."""
        names = (base_name(name) for name, _size in self._wrapped.members if name != self._member)
        return [name for name in names if _RECTIFYING.fullmatch(name)]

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
        if (folder := Path(self._member).parent.name).lower().startswith("24dsf") or (
            self.rectifies and _FULL.search(folder)
        ):
            names.append(folder)
        matches = (_PERIOD.search(re.sub("(?i)24dsf", " ", name)) for name in names)
        return next((int(match[1] + match[2]) for match in matches if match), None)

    def tables(self) -> Generator[pa.Table, None, None]:
        """Raises at the end if any line is faulty, or as soon as very many are."""
        problems, count = Problems(self._source), 0
        parse, width = {
            "monthly": (registry_lines.monthly_rows, registry_lines.MONTHLY_WIDTH),
            "history": (registry_lines.history_rows, registry_lines.HISTORY_WIDTH),
        }.get(self.form, (rectifications.rectification_rows, rectifications.WIDTH))
        with closing(ahead(self._chunks(), 4)) as read:
            chunks = rectifications.with_plain_names(read) if self.rectifies else read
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
    form = _bare_form(path, lines[:2])
    folder = sorted(path.parent.iterdir())
    # A date file says nothing of a renamed copy, which may be any month's, nor of a rectification
    # that was unpacked beside a delivery.
    is_dated = path.name.lower() in ("deudores.txt", "24dsf.txt") or (
        path.name.lower() in ("inf_ret.txt", "inf_retparc.txt")
        and not any(_DATA.fullmatch(other.name) for other in folder)
    )
    beside = [
        other
        for other in folder
        if _NAMES.fullmatch(other.name) or (is_dated and _PROCESSED.fullmatch(other.name))
    ]
    return RegistryFile(path, wrapping.open_files([path, *beside]), str(path), form)


def _bare_form(path: Path, first_lines: list[str]) -> Form:
    if _FULL.search(path.name) or any(map(_RECTIFYING_LINE.fullmatch, first_lines)):
        return _rectification_form(path.name)
    is_wide = min(map(len, first_lines)) > 2 * registry_lines.MONTHLY_WIDTH + 2
    return "history" if is_wide or _is_history(path.name) else "monthly"


def _rectification_form(*names: str) -> Form:
    """Only its name tells. One that has lost it is taken as partial, which is applied last."""
    is_full = any(map(_FULL.search, names)) and not any(map(_PARTIAL.search, names))
    return "full" if is_full else "partial"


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
    rectifying = [name for name, _size in wrapped.members if _RECTIFYING.fullmatch(base_name(name))]
    found = usual or found or rectifying
    if not found:
        remedy = say("Give the BCRA's archive, its unpacked folder, the file itself, or a table.")
        raise refusal(
            path,
            say("it holds neither deudores.txt nor 24DSF.txt, nor a rectification file."),
            remedy,
        )
    if len(found) > 1:
        message = say("it holds {count} registry files.", count=len(found))
        raise refusal(path, message, say("Import each one by its own path."))
    name = base_name(found[0])
    form: Form = "history" if _is_history(name) else "monthly"
    if found[0] in rectifying:
        form = _rectification_form(name, "" if path.is_dir() else path.name)
    return RegistryFile(path, wrapped, found[0], form)


def _is_history(name: str) -> bool:
    return "24dsf" in name.lower()


def _is_workbook(path: Path) -> bool:
    with suppress(zipfile.BadZipFile, ValueError, RuntimeError), zipfile.ZipFile(path) as archive:
        return not _WORKBOOK_MEMBERS.isdisjoint(archive.namelist())
    return False
