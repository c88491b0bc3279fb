"""A model as a file: the JSON that is deployed, or the TOML in which a bank states one."""

import json
import tomllib
from pathlib import Path
from typing import Any

from previsor.allowances.model import AllowanceModel, Assumptions
from previsor.errors import PrevisorError
from previsor.files import read_text, written_whole
from previsor.language import recognised, say
from previsor.resources import RULES
from previsor.validation import checksum, validated

FORMAT = "previsor-allowance-model"
FORMAT_VERSION = 1
EXAMPLE = RULES / "templates" / "allowance-model.toml"
EXAMPLES = {"en": EXAMPLE, "es": EXAMPLE.with_suffix(".es.toml")}
# What `estimation` is evidence for. The assumptions around it may be edited.
_ESTIMATED = ("segment_by", "months_unpaid", "book", "segments", "estimation")


def model_text(model: AllowanceModel) -> str:
    """Canonical JSON. Defaults are written out, so that a later release cannot change them."""
    body = {"format_version": model.format_version} | model.model_dump(mode="json")
    body["segments"] = dict(sorted(body["segments"].items()))
    sealed = {"checksum": _estimates_checksum(body)} if model.estimation else {}
    return json.dumps({"format": FORMAT, **body, **sealed}, indent=1, ensure_ascii=False) + "\n"


def parse_model(text: str, source: str) -> AllowanceModel:
    """From JSON or TOML."""
    body = _body(text, source)
    stated_checksum = body.pop("checksum", None)
    if (body.get("estimation") or stated_checksum) and stated_checksum != _estimates_checksum(body):
        raise PrevisorError(
            say(
                "The estimated figures of {source} were edited, so its evidence no longer stands"
                " behind them. Estimate it again, or remove `estimation` and `checksum` to state"
                " them as the bank's own.",
                source=source,
            )
        )
    return validated(AllowanceModel, body, source)


def load_model(path: Path | str) -> AllowanceModel:
    return parse_model(read_text(Path(path)), str(path))


def load_assumptions(path: Path | str) -> Assumptions:
    """Those of a whole model, or of a file that has nothing else."""
    body = _body(read_text(Path(path)), str(path))
    others = {"checksum", *AllowanceModel.model_fields} - Assumptions.model_fields.keys()
    return validated(Assumptions, {k: v for k, v in body.items() if k not in others}, str(path))


def json_path(path: Path | str) -> Path:
    if Path(path).suffix.lower() == ".toml":
        raise PrevisorError(
            say("{path} is a name for a model written by hand. End this one's in .json.", path=path)
        )
    return Path(path)


def save_model(model: AllowanceModel, path: Path | str) -> None:
    with written_whole(json_path(path)) as partial:
        partial.write_bytes(model_text(model).encode())


def _body(text: str, source: str) -> dict[str, Any]:
    try:
        body: dict[str, Any] = (json if text.lstrip().startswith("{") else tomllib).loads(text)
    except (ValueError, RecursionError) as error:
        raise PrevisorError(
            say(
                "{source} cannot be read as an allowance model ({error}). Correct it, or restore"
                " it from a copy.",
                source=source,
                error=recognised(str(error)),
            )
        ) from None
    if body.pop("format", FORMAT) != FORMAT:
        raise PrevisorError(
            say(
                "{source} is not an allowance model. Give an estimated model, or one written from"
                " the example.",
                source=source,
            )
        )
    version = body.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise PrevisorError(
            say("{source} was written by a newer Previsor. Upgrade Previsor.", source=source)
        )
    return body


def _estimates_checksum(body: dict[str, Any]) -> str:
    # TOML can hold a date, which is not JSON.
    return checksum(json.loads(json.dumps({key: body.get(key) for key in _ESTIMATED}, default=str)))
