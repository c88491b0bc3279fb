"""Which allowance model the runs use. It is stored, versioned and approved as a card is."""

from pathlib import Path

import pandas as pd

from previsor.allowances.document import load_model, model_text
from previsor.allowances.estimation import failed_back_test
from previsor.allowances.model import AllowanceModel
from previsor.domain.codes import IFRS9
from previsor.engine.workspace import Home, Workspace, read_only, writing
from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.store import records
from previsor.store.cards import MODEL_SLOT
from previsor.workflows.arguments import Day, optional_day
from previsor.workflows.scorecards import deployments
from previsor.workflows.scorecards.deployments import Deployment


def deploy_allowance_model(
    model: Path | str,
    *,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    reason: str | None = None,
    home: Home = None,
) -> Deployment:
    """Store a model and use it in every run from now on, or in those from `effective_on`."""
    loaded, start = load_model(model), optional_day(effective_on)
    with writing(home) as ws:
        document = records.keep_document(ws.db, "allowance_model", model_text(loaded))
        stored = deployments.versioned(ws.db, document, loaded.name, IFRS9)
        if same := deployments.unchanged(ws.db, MODEL_SLOT, stored, start):
            return same
        _require_reason(ws, loaded, reason)
        return deployments.deploy(ws.db, MODEL_SLOT, stored, start, approved_by, reason)


def roll_back_allowance_model(
    *,
    reason: str,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Return to the model that the present one replaced."""
    start = optional_day(effective_on)
    with writing(home) as ws:
        return deployments.roll_back(ws.db, MODEL_SLOT, start, approved_by, reason)


def retire_allowance_model(
    *,
    reason: str,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Stop working out the allowance."""
    start = optional_day(effective_on)
    with writing(home) as ws:
        return deployments.retire(ws.db, MODEL_SLOT, start, approved_by, reason)


def list_allowance_models(*, home: Home = None) -> pd.DataFrame:
    """Every deployment, oldest first; `current` marks the one that stands."""
    with read_only(home) as ws:
        return deployments.history(ws.db, [IFRS9]).drop(columns=["purpose", "role"])


def _require_reason(ws: Workspace, model: AllowanceModel, reason: str | None) -> None:
    faults = [say("failed its back-test")] if failed_back_test(model) else []
    if model.synthetic and not ws.settings.institution.synthetic:
        faults.append(say("says that its figures are made up (synthetic = true)"))
    if faults and reason is None:
        raise PrevisorError(
            say(
                'The model {faults}. To deploy it all the same, say why: --reason "...".',
                faults=joined(say(" and "), faults),
            )
        )
