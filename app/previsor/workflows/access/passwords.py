"""Passwords are kept only as Argon2id hashes."""

import secrets
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from previsor.errors import PrevisorError
from previsor.language import say

SHORTEST, LONGEST = 8, 256
_HASHER = PasswordHasher()


def hashed(password: str, name: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST or password.casefold() == name:
        raise PrevisorError(
            say(
                "A password has from {shortest} to {longest} characters, and is not the user's"
                " name. Choose another.",
                shortest=SHORTEST,
                longest=LONGEST,
            )
        )
    return _HASHER.hash(_as_bytes(password))


def matches(password: str, stored: str | None) -> bool:
    """Without a stored hash it takes as long, so that the time does not tell who is a user."""
    try:
        return _HASHER.verify(stored or _decoy(), _as_bytes(password))
    except (VerificationError, InvalidHashError):
        return False


def _as_bytes(password: str) -> bytes:
    """Keyboards differ in how they write an ñ."""
    return unicodedata.normalize("NFKC", password).encode("utf-8", "surrogatepass")


@cache
def _decoy() -> str:
    return _HASHER.hash(secrets.token_bytes(32))
