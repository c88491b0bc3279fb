"""The base of every hand-edited document, and errors that name the faulty key."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from previsor.errors import InputError, Problem
from previsor.language import recognised, say


class Section(BaseModel):
    """Immutable, and closed: a misspelt key is refused instead of being ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Part(Section):
    """A part of a card or of an allowance model. No number in it may be NaN or infinite."""

    model_config = ConfigDict(allow_inf_nan=False)


Model = TypeVar("Model", bound=BaseModel)


def validated(model: type[Model], values: Mapping[str, Any], source: str) -> Model:
    """Values are left out of the messages, since one may be a password."""
    try:
        return model.model_validate(values)
    except ValidationError as error:
        raise InputError(source, [_problem(each) for each in error.errors()]) from None


def _problem(error: Mapping[str, Any]) -> Problem:
    key = ".".join(str(part) for part in error["loc"])
    if error["type"] == "extra_forbidden":
        return Problem(
            say("key {key} is not known.", key=key), say("Correct its spelling or remove it.")
        )
    if error["type"] == "missing":
        return Problem(say("key {key} is missing.", key=key), say("Add it."))
    is_ours = error["type"] == "value_error"
    reason = recognised(str(error["ctx"]["error"]) if is_ours else error["msg"])
    return Problem(
        say("key {key}: {reason}.", key=key, reason=reason) if key else reason + ".",
        say("Correct the value."),
    )


def checksum(body: Mapping[str, Any]) -> str:
    """Of the content, so that a change of indentation, key order or line ends is harmless."""
    plain = json.loads(json.dumps(body), parse_int=float)
    return hashlib.sha256(json.dumps(plain, sort_keys=True).encode()).hexdigest()
