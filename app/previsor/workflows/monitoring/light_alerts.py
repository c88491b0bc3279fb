"""Turns a change of a light into an alert: one for each check, of champions and the portfolio."""

from collections.abc import Iterator
from datetime import date
from typing import cast

from previsor.analytics.figures.health import (
    OUTCOME_CHECKS,
    PORTFOLIO_CHECKS,
    STABILITY_CHECKS,
    Panel,
)
from previsor.analytics.lights import SEVERITY, judge
from previsor.engine.outcome_window import is_month_end
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.language import say
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.store import alerts, books, cards, monitoring, runs
from previsor.store.alerts import Alert, State
from previsor.store.records import Record

PREFIX = "monitoring."
# Within a month, an alert eases only once its figure is this far inside the limit, so that one
# which hovers about the limit does not alert every night. At the month's end it follows the light.
EASING_MARGIN = 0.05
_SUBJECTS_NAMED = 5

Change = tuple[str, str, Notice]  # a subject, its state, and the words for it


def raise_alerts(ws: Workspace, run: Record) -> list[Alert]:
    """Only the newest figures are news: not a past month run again, nor most of a backlog."""
    # Up to today, so that a book dated in the future by mistake cannot silence every alert.
    newest = runs.run_up_to(ws.db, ws.today()), books.book_on(ws.db, ws.today())
    if run.as_of > ws.today() or any(each and each.as_of > run.as_of for each in newest):
        return []
    _rewind(ws, run.as_of)
    raised = [
        alerts.set_state(ws.db, subject, cast(State, state), notice, as_of=run.as_of)
        for subject, state, notice in _states(ws, run)
    ]
    return [each for each in raised if each]


def take_back_alerts(ws: Workspace) -> None:
    """After a book is withdrawn, the lights are those of the latest run that remains."""
    latest = runs.run_up_to(ws.db, ws.today())
    _rewind(ws, latest.as_of if latest else date.min)
    if latest:
        raise_alerts(ws, latest)


def _rewind(ws: Workspace, present: date) -> None:
    """A reading dated after the newest run came from a withdrawn book, or from a future date."""
    if not alerts.rewind(ws.db, PREFIX, present):
        return
    for each in alerts.open_alerts(ws.db):
        if each.subject.startswith(PREFIX) and each.as_of > present:
            message = say(
                "Alert {id} came from a run as of {as_of}, which does not count.",
                id=each.id,
                as_of=each.as_of,
            )
            notice = Notice.of("alert_taken_back", message)
            # With the same date, so that no month's report shows the one without the other.
            alerts.set_state(ws.db, each.subject, "green", notice, as_of=each.as_of)
    alerts.rewind(ws.db, PREFIX, present)


def _states(ws: Workspace, run: Record) -> Iterator[Change]:
    indicators, limits = monitoring.indicators_of(ws.db, run.id), ws.settings.monitoring
    panel = Panel(indicators, judge(indicators, limits))
    margin = 0 if is_month_end(run) else EASING_MARGIN
    strict = Panel(indicators, judge(indicators, limits, margin))
    standing = alerts.states(ws.db, PREFIX)

    def of_checks(prefix: str, checks: tuple[str, ...], used: Record | None) -> Iterator[Change]:
        slot = (used.purpose, used.role) if used else ("", "")
        for check in checks:
            was = standing.get(prefix + check, "green")
            if state := _next_state(check, was, panel.of(*slot), strict.of(*slot)):
                yield prefix + check, state, _notice(check, state, panel.of(*slot), used)

    watched = [f"{PREFIX}portfolio."]
    yield from of_checks(watched[0], PORTFOLIO_CHECKS, None)
    scored = cards.cards_of_run(ws.db, run.id)
    for slot, deployed in cards.deployed(ws.db, run.as_of).items():
        if deployed.role != "champion":
            continue
        watched.append(f"{PREFIX}{deployed.purpose}.v{deployed.version}.")
        used = scored.get(slot)
        if used and used.card_id != deployed.card_id:
            continue  # a closed month's run, older than this deployment
        values = {"purpose": deployed.purpose, "card": deployed.name}
        notice = _worded("card_scoring" if used else "card_not_scoring", values)
        yield f"{watched[-1]}scoring", "green" if used else "amber", notice
        if used:
            yield from of_checks(watched[-1], (*STABILITY_CHECKS, *OUTCOME_CHECKS), used)
    for subject in standing:
        if not subject.startswith(tuple(watched)):
            yield subject, "green", _worded("card_out_of_use", {"subject": subject})


def _next_state(check: str, was: str, panel: Panel, strict: Panel) -> str | None:
    """None leaves the alert as it is: what cannot be judged has not been shown to be mended."""
    state = panel.state(check)
    if state is None or SEVERITY[state] >= SEVERITY[was]:
        return state
    if any(each.why == "within_chance" for each in strict.named(check)):
        return None
    return min(strict.state(check) or was, was, key=SEVERITY.__getitem__)


def _notice(check: str, state: str, panel: Panel, used: Record | None) -> Notice:
    light = panel.named(check)[0]
    value, is_plain = light.indicator.value or 0, light.places is not None
    values: dict[str, str | int] = {
        "check": check,
        "now": f"{value if is_plain else value * 100:.2f}",
        "unit": "number" if is_plain else "percent",
    }
    if used is None:
        return _worded("portfolio_light", values)
    values |= {"purpose": used.purpose, "card": used.name}
    # A shift of the score is explained by the characteristics that moved.
    behind = panel.adverse("characteristic" if check.startswith("psi") else check)
    about = [each.indicator.subject for each in behind if each.indicator.subject]
    if state == "green" or not about:
        return _worded("card_light", values)
    more = ", …" if len(about) > _SUBJECTS_NAMED else ""
    return _worded(
        "card_light_about", values | {"about": ", ".join(about[:_SUBJECTS_NAMED]) + more}
    )


def _worded(code: str, values: dict[str, str | int]) -> Notice:
    return Notice(code, Formats(Wording("en", "notices")).notice(Notice(code, "", values)), values)
