"""Add write-offs and the journal. `previsor upgrade` then fills the journal from the closings."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def _required(kind: type, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind(), nullable=False) for name in names]


def _authorship() -> list[sa.Column[Any]]:
    return [*_required(sa.DateTime, "created_at"), *_required(sa.Text, "created_by")]


def _keys(table: str, key: list[str], column: str, parent: str) -> list[sa.Constraint]:
    return [
        sa.PrimaryKeyConstraint(*key, name=f"pk_{table}"),
        sa.ForeignKeyConstraint([column], [f"{parent}.id"], name=f"fk_{table}_{column}"),
    ]


def upgrade() -> None:
    op.create_table(
        "write_off_import",
        *_required(sa.Integer, "id"),
        *_required(sa.Text, "source_name", "source_sha256", "events_sha256"),
        *_required(sa.Integer, "last_closing_id"),
        *_authorship(),
        sa.PrimaryKeyConstraint("id", name="pk_write_off_import"),
    )
    op.create_table(
        "write_off_withdrawal",
        *_required(sa.Integer, "import_id"),
        *_required(sa.Text, "reason"),
        *_required(sa.Integer, "last_closing_id"),
        *_authorship(),
        *_keys("write_off_withdrawal", ["import_id"], "import_id", "write_off_import"),
    )
    op.create_table(
        "write_off",
        *_required(sa.Integer, "import_id", "number"),
        *_required(sa.Text, "loan_id"),
        *_required(sa.Date, "happened_on"),
        *_required(sa.BigInteger, "written_off", "recovered"),
        *_keys("write_off", ["import_id", "number"], "import_id", "write_off_import"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_write_off_happened_on", "write_off", ["happened_on"])
    op.create_table(
        "journal_entry",
        sa.Column("id", sa.Integer(), nullable=False, autoincrement=False),
        *_required(sa.Integer, "closing_id"),
        *_required(sa.Date, "dated_on"),
        *_required(sa.Text, "movement"),
        sa.Column("provision", sa.Text()),
        *_required(sa.Text, "debit_account", "credit_account"),
        *_required(sa.BigInteger, "amount"),
        *_keys("journal_entry", ["id"], "closing_id", "closing"),
    )
