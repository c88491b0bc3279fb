"""Rewords a workflow's message for someone who has buttons and fields, and no command line."""

import re
from pathlib import Path

from previsor.files import PARTIAL_SUFFIX
from previsor.reporting.wording import Wording

_COMMAND = re.compile(r"`previsor ((?:import |withdraw )?[a-z-]+)[^`]*`")
# With its example value, if it has one.
_OPTION = re.compile(
    r'(?<![\w-])--([a-z][a-z-]+)(?: (?:"[^"]*"|[A-Z]{3,}(?:[=|-][A-Z\d.,]*[A-Z\d])*))?'
)
_MAPPING = re.compile(r"""--column (["']?)(\w+)=.*?\1(?=\.?$|\. | --column )""")
_UPLOAD_FOLDER = rf"[/\\]\.[\w-]+{re.escape(PARTIAL_SUFFIX)}[/\\]"
_QUOTED_OR_COLUMN = re.compile(r"'[^']*'|(?<=column )\w+|(?<=columna )\w+|\b[a-z]+_\w+")


def for_the_browser(text: str, words: Wording, home: Path) -> str:
    """A command or option that a page has becomes that button or field, from [instead]."""

    def instead(found: re.Match[str]) -> str:
        key = "instead." + re.sub("[ -]", "_", found[1])
        return words(key) if key in words else found[0]

    def read_as(found: re.Match[str]) -> str:
        return words("instead.read_as", name=_title(found[2], words))

    if _MAPPING.search(text):
        text = with_column_titles(_MAPPING.sub(read_as, text), words)
    text = _COMMAND.sub(instead, re.sub(re.escape(str(home)) + _UPLOAD_FOLDER, "", text))
    parts = re.split(r"(`[^`]*`)", text)  # any other command stays whole
    return "".join(part if part.startswith("`") else _OPTION.sub(instead, part) for part in parts)


def with_column_titles(text: str, words: Wording) -> str:
    """`loan_id` becomes what the template calls it. The user's own headers are in quotes."""
    return _QUOTED_OR_COLUMN.sub(lambda found: _title(found[0], words), text)


def _title(name: str, words: Wording) -> str:
    key = f"header.{name}"
    return words("book.quoted", name=words(key)) if key in words else name
