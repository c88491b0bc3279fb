"""A change of card or of allowance model as its approver sees it, with rollback and retirement."""

from collections.abc import Sequence

from previsor.allowances.document import parse_model
from previsor.domain.codes import IFRS9
from previsor.engine.allowances import allowance_with
from previsor.engine.approvals import Action, EffectInPesos, Proposal, refuse_other_names, run_text
from previsor.engine.trials import forecast_with
from previsor.engine.workspace import Workspace
from previsor.language import joined, say
from previsor.scoring.card import parse_card
from previsor.store import records, runs
from previsor.workflows.arguments import optional_day
from previsor.workflows.scorecards import deployments
from previsor.workflows.scorecards.deployments import Terms


def deployment_proposal(
    ws: Workspace, terms: Terms, name: str, text: str, faults: Sequence[str]
) -> Proposal:
    """The request carries the document itself, so a file changed afterwards changes nothing."""
    title = say("Deploy {name} as the {slot}", name=name, slot=deployments.slot_name(terms))
    proposed = _named(name, records.digest(text))
    return _proposal(ws, title, terms, proposed, faults, text=text)


def forecasts(ws: Workspace, terms: Terms, text: str | None) -> list[EffectInPesos]:
    """On the latest run, what the card or model in use gives, and what the one in `text` would."""
    run, purpose = runs.run_up_to(ws.db), terms["purpose"]
    if run is None:
        return []
    standing = deployments.in_place(ws.db, terms)
    texts = standing and records.read_document(ws.db, standing.document), text
    if purpose == IFRS9:
        amounts = (allowance_with(ws, run, parse_model(e, purpose)) if e else None for e in texts)
        return [EffectInPesos.of(say("IFRS 9 allowance"), *amounts)]
    label = say("Net expected loss") if purpose == "default" else say("Expected extra provision")
    if terms["role"] == "challenger":
        label = say("{figure} by the challenger, which no total includes", figure=label)
    before, after = (
        forecast_with(ws, run, purpose, parse_card(each, purpose)) if each else None
        for each in texts
    )
    return [EffectInPesos.of(label, before, after)]


def _rollback_proposal(ws: Workspace, terms: Terms) -> Proposal:
    earlier = deployments.replaced(ws.db, terms)
    title = say("Roll back the {slot}", slot=deployments.slot_name(terms))
    return _proposal(ws, title, terms, _named(earlier.name, earlier.document))


def _rollback_forecasts(ws: Workspace, terms: Terms) -> list[EffectInPesos]:
    earlier = deployments.replaced(ws.db, terms)
    return forecasts(ws, terms, records.read_document(ws.db, earlier.document))


def _retirement_proposal(ws: Workspace, terms: Terms) -> Proposal:
    deployments.require_in_place(ws.db, terms)
    title = say("Retire the {slot}", slot=deployments.slot_name(terms))
    return _proposal(ws, title, terms, say("none"))


ROLLBACK = Action("rollback", _rollback_proposal, deployments.roll_back, _rollback_forecasts)
RETIREMENT = Action(
    "retire", _retirement_proposal, deployments.retire, lambda ws, terms: forecasts(ws, terms, None)
)


def _proposal(
    ws: Workspace, title: str, terms: Terms, proposed: str, faults: Sequence[str] = (), **more: str
) -> Proposal:
    refuse_other_names(terms["approved_by"], "--approved-by")
    run, start = runs.run_up_to(ws.db), optional_day(terms["effective_on"])
    standing = deployments.in_place(ws.db, terms)
    facts = [
        (say("In use now"), _named(standing.name, standing.document) if standing else say("none")),
        (say("Proposed"), proposed),
        (say("Against it"), joined("; ", faults)),
        (say("Reason"), terms["reason"]),
        (say("From"), say("{day}", day=start) if start else say("The next run")),
        (say("Figures"), run_text(run) if run else say("There is no run to measure it on")),
    ]
    # No model moves the minimum, and the approver should see that it does not.
    provisions = [runs.provision_of(ws.db, run.id)] if run else []
    return Proposal(
        title=title,
        arguments={"terms": terms, **more},
        facts=[(label, value) for label, value in facts if value],
        amounts=[EffectInPesos.of(say("Minimum provision"), each, each) for each in provisions],
    )


def _named(name: str, document: str) -> str:
    return f"{name} ({document[:12]})"
