"""Add named users, requests for approval, and who asked for what another approved."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def _required(kind: type, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind(), nullable=False) for name in names]


def upgrade() -> None:
    for name, columns in _tables().items():
        authorship = [*_required(sa.DateTime, "created_at"), *_required(sa.Text, "created_by")]
        op.create_table(name, *columns, *authorship)
    for name in ("category_override", "closing", "reopening", "deployment"):
        op.add_column(name, sa.Column("requested_by", sa.Text()))


def _tables() -> dict[str, list[sa.Column[Any] | sa.Constraint]]:
    return {
        "user_account": [
            *_required(sa.Integer, "id"),
            *_required(sa.Text, "name", "roles", "password_hash"),
            *_required(sa.Boolean, "enabled"),
            *_required(sa.Integer, "revision"),
            sa.PrimaryKeyConstraint("id", name="pk_user_account"),
            sa.UniqueConstraint("name", name="uq_user_account_name"),
        ],
        "approval_request": [
            *_required(sa.Integer, "id"),
            *_required(sa.Text, "kind"),
            *_required(sa.JSON, "arguments", "terms", "estimates"),
            sa.PrimaryKeyConstraint("id", name="pk_approval_request"),
        ],
        "approval_decision": [
            *_required(sa.Integer, "request_id"),
            *_required(sa.Text, "outcome"),
            sa.Column("reason", sa.Text()),
            sa.PrimaryKeyConstraint("request_id", name="pk_approval_decision"),
            sa.ForeignKeyConstraint(
                ["request_id"], ["approval_request.id"], name="fk_approval_decision_request_id"
            ),
        ],
    }
