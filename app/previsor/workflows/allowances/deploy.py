"""Which allowance model the runs use. It is stored, versioned and approved as a card is."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from previsor.allowances.document import load_model, model_text, parse_model
from previsor.allowances.estimation import failed_back_test, lacks_write_offs
from previsor.allowances.model import AllowanceModel
from previsor.domain.codes import IFRS9
from previsor.engine.approvals import Action, Proposal, supervised
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.language import say
from previsor.store import records
from previsor.store.cards import MODEL_SLOT
from previsor.workflows.arguments import Day
from previsor.workflows.scorecards import deployments
from previsor.workflows.scorecards.deployments import Deployment, Terms, terms_of
from previsor.workflows.scorecards.proposals import (
    RETIREMENT,
    ROLLBACK,
    deployment_proposal,
    forecasts,
)


def deploy_allowance_model(
    model: Path | str,
    *,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    reason: str | None = None,
    home: Home = None,
) -> Deployment:
    """Store a model and use it in every run from now on, or in those from `effective_on`."""
    terms = terms_of(MODEL_SLOT, effective_on, approved_by, reason)
    return supervised(MODEL_DEPLOYMENT, home, terms=terms, text=model_text(load_model(model)))


def roll_back_allowance_model(
    *,
    reason: str,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Return to the model that the present one replaced."""
    terms = terms_of(MODEL_SLOT, effective_on, approved_by, reason)
    return supervised(ROLLBACK, home, terms=terms)


def retire_allowance_model(
    *,
    reason: str,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Stop working out the allowance."""
    terms = terms_of(MODEL_SLOT, effective_on, approved_by, reason)
    return supervised(RETIREMENT, home, terms=terms)


def list_allowance_models(*, home: Home = None) -> pd.DataFrame:
    """Every deployment, oldest first; `current` marks the one that stands."""
    with read_only(home) as ws:
        return deployments.history(ws.db, [IFRS9]).drop(columns=["purpose", "role"])


def _deploy(ws: Workspace, terms: Terms, text: str) -> Deployment:
    if same := deployments.unchanged(ws.db, terms, text):
        return same
    model = parse_model(text, IFRS9)
    deployments.excused(terms, _faults(ws, model))
    document = records.keep_document(ws.db, "allowance_model", text)
    return deployments.deploy(
        ws.db, terms, deployments.versioned(ws.db, document, model.name, IFRS9)
    )


def _proposal(ws: Workspace, terms: Terms, text: str) -> Proposal | None:
    if deployments.unchanged(ws.db, terms, text):
        return None
    model = parse_model(text, IFRS9)
    faults = deployments.excused(terms, _faults(ws, model))
    return deployment_proposal(ws, terms, model.name, text, faults)


MODEL_DEPLOYMENT = Action("deploy_model", _proposal, _deploy, forecasts)


def _faults(ws: Workspace, model: AllowanceModel) -> Sequence[str]:
    faults = [say("failed its back-test")] if failed_back_test(model) else []
    if lacks_write_offs(model):
        faults.append(say("rests on write-offs that look incomplete"))
    if model.synthetic and not ws.settings.institution.synthetic:
        faults.append(say("says that its figures are made up (synthetic = true)"))
    return faults
