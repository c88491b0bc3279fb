"""The menu. Each module of `pages` lists its own entries as `MENU`."""

from dataclasses import dataclass

from flask import current_app

from previsor.web.access import may_open

GROUPS = ("month", "portfolio", "control")


@dataclass(frozen=True, order=True)
class MenuEntry:
    place: int  # within its group
    group: str
    endpoint: str
    label: str  # a key of a catalogue `web*`


def menu() -> dict[str, list[MenuEntry]]:
    """What the user may open, by group."""
    entries = [each for each in sorted(current_app.config["MENU"]) if may_open(each.endpoint)]
    groups = {name: [each for each in entries if each.group == name] for name in GROUPS}
    return {name: listed for name, listed in groups.items() if listed}
