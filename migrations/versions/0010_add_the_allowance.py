"""Add each run's IFRS 9 allowance, and what became of its forecasts."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def _required(kind: type, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind(), nullable=False) for name in names]


def _of_runs(table: str, *names: str) -> list[sa.ForeignKeyConstraint]:
    return [sa.ForeignKeyConstraint([n], ["run.id"], name=f"fk_{table}_{n}") for n in names]


def upgrade() -> None:
    with op.batch_alter_table("run") as run:
        run.add_column(sa.Column("allowances_file", sa.Text()))
        run.create_foreign_key(
            "fk_run_allowances_file", "archive_file", ["allowances_file"], ["path"]
        )
    op.create_table(
        "loan_allowance",
        *_required(sa.Integer, "run_id"),
        *_required(sa.BigInteger, "debtor_key"),
        *_required(sa.Text, "loan_id"),
        *_required(sa.SmallInteger, "stage"),
        *_required(sa.Text, "stage_reason", "segment"),
        *_required(sa.BigInteger, "exposure", "allowance"),
        *(sa.Column(name, sa.Double()) for name in ("pd_12m", "pd_lifetime", "lgd")),
        sa.PrimaryKeyConstraint("run_id", "debtor_key", "loan_id", name="pk_loan_allowance"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "run_allowance",
        *_required(sa.Integer, "run_id"),
        *_required(sa.Text, "dimension", "value"),
        *_required(sa.SmallInteger, "stage"),
        *_required(sa.BigInteger, "loans", "exposure", "allowance"),
        sa.PrimaryKeyConstraint("run_id", "dimension", "value", "stage", name="pk_run_allowance"),
        *_of_runs("run_allowance", "run_id"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "allowance_follow_up",
        *_required(sa.Integer, "run_id"),
        *_required(sa.SmallInteger, "stage"),
        *_required(sa.Integer, "forecast_run_id", "last_run_id"),
        *_required(sa.BigInteger, "loans", "defaults", "vanished"),
        *_required(sa.BigInteger, "expected_loss", "written_off", "recovered", "held"),
        *_required(sa.Double, "expected_defaults", "defaults_variance", "loss_variance"),
        sa.PrimaryKeyConstraint("run_id", "stage", name="pk_allowance_follow_up"),
        *_of_runs("allowance_follow_up", "run_id", "forecast_run_id", "last_run_id"),
        sqlite_with_rowid=False,
    )
