"""Whether a stored run's provisions still follow from what is stored now."""

from collections.abc import Collection, Iterator

from sqlalchemy import Connection

from previsor.domain.doubts import is_doubt
from previsor.domain.months import month_of
from previsor.engine.allowance_inputs import deployed_model
from previsor.engine.gained_rules import has_same_rules
from previsor.engine.in_force import dated
from previsor.engine.inputs import RunInputs
from previsor.engine.past import has_same_rates
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Workspace
from previsor.engine.write_offs import same_write_offs
from previsor.errors import Notice, PrevisorError
from previsor.language import joined, say
from previsor.rulebook.dated import Rulebook
from previsor.store import books, closings, records, runs
from previsor.store.records import Record

_WORTH_REPEATING = ("without_registry", "book_older", "registry_stale", "adjustment_unknown")


def changes_since(ws: Workspace, run: Record, rulebook: Rulebook) -> list[str]:
    """What has changed. Cards and next month's inputs are left out: no provision rests on them.

    The allowance does rest on its model and on the default card, until its month is closed.
    """
    then, day = RunInputs.of(ws.db, run), run.as_of
    now = dated(ws.db, day, without_registry=run.delivery_id is None)
    book, prior = books.book_on(ws.db, day), runs.prior_run(ws.db, day)
    delivery = now.delivery
    if delivery and then.first_definitions:
        delivery = delivery.model_copy(update={"file": None})
    same = {
        say("the book"): book is not None and book.id == run.book_id,
        say("the registry delivery in force or its rectifications"): delivery
        == then.today.delivery,
        say("the overrides"): now.overrides == then.today.overrides,
        say("the write-offs"): same_write_offs(ws.db, then.write_offs, prior, day),
        say("the exchange rates of earlier books"): has_same_rates(ws.db, run, then),
        say("the rules"): has_same_rules(ws, run, rulebook),
        say("the previous month's run"): (prior.id if prior else None) == run.prior_run_id,
        say("the institution's code"): ws.settings.institution.code == then.institution,
    }
    if month_of(day) not in closings.closed_months(ws.db):
        same[say("the allowance model or its card")] = deployed_model(ws.db, day) == then.allowance
    return [name for name, unchanged in same.items() if not unchanged]


def open_lineage(db: Connection, run: Record) -> list[Record]:
    """A run and those that it rests on, back to the last closed month, oldest first."""
    closed, chain = closings.closed_months(db), [run]
    while (prior := runs.prior_run(db, chain[-1].as_of)) and month_of(prior.as_of) not in closed:
        chain.append(prior)
    return chain[::-1]


def out_of_date(ws: Workspace, run: Record) -> Iterator[Notice]:
    """Only an open month is compared with what is stored today: a closed one stands as it is."""
    if withdrawn := books.withdrawals(ws.db).get(run.book_id):
        message = say(
            "The book of run {id} was withdrawn, so its figures count for no date: {reason}",
            id=run.id,
            reason=withdrawn.reason,
        )
        yield Notice.of("run_withdrawn", message)
        return
    if month_of(run.as_of) in closings.closed_months(ws.db):
        return
    try:
        rulebook = workspace_rulebook(ws.home)
    except PrevisorError:
        changed: list[str] = [say("the rulebook, which cannot be read now")]
    else:
        changed = changes_since(ws, run, rulebook)
    if changed:
        yield Notice(
            "run_out_of_date",
            say(
                "These changed after the run: {changed}. Repeat `previsor run --as-of {as_of}`"
                " before using its figures.",
                changed=joined(", ", changed),
                as_of=run.as_of,
            ),
        )


def run_warnings(ws: Workspace, run: Record, also: Collection[str] = ()) -> list[Notice]:
    """The warnings that bear on anything drawn from a run, and those with a code in `also`."""
    stored, codes = records.notices_from_json(run.notices), {*_WORTH_REPEATING, *also}
    return [
        *out_of_date(ws, run),
        *(each for each in stored if each.code in codes or is_doubt(each)),
    ]
