"""The allowance model that a run uses, and the recovery rates that it measured."""

from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from previsor.engine.inputs import DeployedModel
from previsor.language import say
from previsor.settings.bank import ExpectedLoss
from previsor.store import cards
from previsor.store.records import read_document

if TYPE_CHECKING:
    from previsor.allowances.model import AllowanceModel


def deployed_model(db: Connection, day: date) -> DeployedModel | None:
    standing = cards.in_effect(db, day)
    model, card = standing.get(cards.MODEL_SLOT), standing.get(("default", "champion"))
    if model is None:
        return None
    return DeployedModel(
        id=model.card_id, document=model.document, default_card_id=card.card_id if card else None
    )


def stored_model(db: Connection, used: DeployedModel) -> "AllowanceModel":
    from previsor.allowances.document import parse_model  # most commands do without it

    source = say("The stored allowance model {document}", document=used.document[:12])
    return parse_model(read_document(db, used.document), source)


def measured_recoveries(
    db: Connection, used: DeployedModel | None, stated: ExpectedLoss
) -> dict[str, Decimal]:
    """By key of [expected_loss]. They replace placeholders, never a rate that the bank set."""
    record = stored_model(db, used).estimation if used else None
    rates = {f"recovery_{k}": v for k, v in (record.recoveries if record else {}).items()}
    open_keys = [key for key in ExpectedLoss.model_fields if key not in stated.model_fields_set]
    return {key: Decimal(f"{rates[key]:.4f}") for key in open_keys if key in rates}
