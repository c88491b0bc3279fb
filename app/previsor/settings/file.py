"""Reads `previsor.toml`, and writes a new one with every default as a comment."""

import json
import textwrap
from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from previsor.files import read_toml
from previsor.language import console_language, say, translated
from previsor.settings import Settings
from previsor.validation import validated


def load_settings(path: Path) -> Settings:
    return validated(Settings, read_toml(path), str(path))


def settings_text(settings: Settings) -> str:
    heading = say("Previsor's settings. A line that starts with # shows the default.")
    lines = ["# " + translated(heading, console_language())]
    for name in Settings.model_fields:
        lines += _section(name, getattr(settings, name))
    return "\n".join(lines) + "\n"


def _section(name: str, section: BaseModel) -> Iterator[str]:
    yield ""
    yield from _comment(getattr(section, "comment", ""))
    yield f"[{name}]"
    for key, field in type(section).model_fields.items():
        value = getattr(section, key)
        yield from _comment(field.description or "")
        mark = "" if key in section.model_fields_set else "# "
        yield f"{mark}{key} = {toml_value(value)}"


def _comment(text: str) -> list[str]:
    text = translated(text, console_language())
    return textwrap.wrap(text, 98, initial_indent="## ", subsequent_indent="## ")


def toml_value(value: object) -> str:
    if isinstance(value, Decimal):
        return str(value)
    if isinstance(value, BaseModel):
        value = {key: each for key, each in value if each is not None}
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{_key(str(key))} = {toml_value(each)}" for key, each in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml_value, value))}]"
    return json.dumps("" if value is None else to_jsonable_python(value), ensure_ascii=False)


def _key(key: str) -> str:
    return key if key.isascii() and key.replace("_", "").isalnum() else toml_value(key)
