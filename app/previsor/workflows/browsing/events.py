"""The alerts and the log, with filters: a page at a time, or whole in a workbook."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from previsor.engine.workspace import Home, read_only
from previsor.language import coded, translated
from previsor.reporting import lists
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.store import names
from previsor.store.alerts import NEWS
from previsor.workflows.admin.log import log
from previsor.workflows.alerts.manage import list_alerts
from previsor.workflows.arguments import Day, as_day
from previsor.workflows.browsing.paging import Page, Paging, in_order, page_of, searchable

_ALERT_COLUMNS = ["id", "state", "open", "as_of", "message"]
_SEEN_COLUMNS = ["acknowledged_at", "acknowledged_by", "note"]


@dataclass(frozen=True)
class Events:
    rows: pd.DataFrame
    usual: tuple[str, bool]  # the column that orders them, and whether it descends
    offered: dict[str, list[str]]  # the values that its filters can take

    def page(self, paging: Paging) -> Page:
        return page_of(self.rows, paging, *self.usual)


def alert_events(
    *,
    history: bool = False,
    state: str | None = None,
    text: str | None = None,
    lang: str,
    home: Home = None,
) -> Events:
    """The open ones, red first; or every change of state, newest first. News has that state."""
    rows = list_alerts(history=history, lang=lang, home=home)
    is_news = rows["subject"].astype("str").str.startswith(NEWS)
    states = pd.Categorical(rows["state"].mask(is_news, "news"), ["red", "amber", "green", "news"])
    rows = rows.assign(state=states.as_ordered())[[*_ALERT_COLUMNS, *_SEEN_COLUMNS]]
    rows = _matching(rows, "message", text, state=state)
    possible = list(states.categories)[: None if history else 2]
    return Events(rows, ("id", True) if history else ("state", False), {"state": possible})


def log_events(
    *,
    action: str | None = None,
    by: str | None = None,
    since: Day | None = None,
    until: Day | None = None,
    text: str | None = None,
    lang: str,
    home: Home = None,
) -> Events:
    """Newest first. Both days are included."""
    rows = log(lang=lang, home=home)
    values = {name: sorted(set(rows[name])) for name in ("action", "by")}
    if since:
        rows = rows[rows["at"].dt.date >= as_day(since)]
    if until:
        rows = rows[rows["at"].dt.date <= as_day(until)]
    return Events(_matching(rows, "summary", text, action=action, by=by), ("id", True), values)


def export_events(
    events: Events, paging: Paging, *, output: Path, lang: str, home: Home = None
) -> None:
    with read_only(home) as ws:
        institution = ws.settings.institution
    words, count = Wording(lang, *lists.CATALOGUES), len(events.rows)
    rows = in_order(events.rows, events.page(paging).paging, 0, count)
    moments = {"at", "acknowledged_at"}
    worded = {
        **dict.fromkeys(moments, lambda at: Formats(words).moment(at, institution.timezone)),
        "state": lambda state: words(f"lists.state.{state}"),
        "open": lambda is_open: words("word.yes" if is_open else "word.no"),
        "action": lambda action: action_text(action, words),
    }
    rows = rows.assign(**{n: rows[n].map(worded[n], "ignore") for n in worded if n in rows})
    lists.write_list(output, [rows], {"rows": count}, [], words, synthetic=institution.synthetic)


def action_text(action: str, words: Wording) -> str:
    key = f"lists.action.{action}"
    return words(key) if key in words else translated(coded(action), words.language)


def _matching(
    rows: pd.DataFrame, searched: str, text: str | None, **equal: str | None
) -> pd.DataFrame:
    for name, value in equal.items():
        rows = rows if value is None else rows[rows[name] == value]
    return rows if text is None else rows.take(names.with_words(searchable(rows[searched]), text))
