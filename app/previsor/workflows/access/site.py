"""What every page needs to know of its workspace."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass

from previsor.engine import workspace
from previsor.engine.workspace import Home
from previsor.settings import Settings
from previsor.store import approvals, records, users
from previsor.workflows.access.users import User, user_of


@dataclass(frozen=True)
class Site:
    settings: Settings
    users: Mapping[str, User]
    pending_requests: int

    @property
    def asks_for_approval(self) -> bool:
        """In the browser."""
        return bool(self.users) or self.settings.approvals.required


def site_of(home: Home) -> Site | None:
    """None where the folder is not a workspace yet."""
    if not (workspace.locate(home) / workspace.SETTINGS_FILE).is_file():
        return None
    with workspace.read_only(home) as ws:
        named = {each.name: user_of(each) for each in users.all_users(ws.db)}
        return Site(ws.settings, named, approvals.count_pending(ws.db))


def machine_user() -> str:
    """Who signs while there are no named users."""
    return records.actor()


def on_behalf_of(name: str | None) -> AbstractContextManager[None]:
    """For the server, which has already checked the user's password."""
    return records.acting_as(name)
