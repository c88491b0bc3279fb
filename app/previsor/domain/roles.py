"""What each kind of user may do."""

from collections.abc import Iterable

VIEWER, ANALYST, APPROVER, ADMIN = ROLES = ("viewer", "analyst", "approver", "admin")

# An admin manages users, and neither prepares nor approves without one of those roles too.
_INCLUDED = {
    VIEWER: {VIEWER},
    ANALYST: {VIEWER, ANALYST},
    APPROVER: {VIEWER, ANALYST, APPROVER},
    ADMIN: {VIEWER, ADMIN},
}


def may_act_as(role: str, held: Iterable[str]) -> bool:
    return any(role in _INCLUDED.get(each, ()) for each in held)
