"""Add the registry's rectifications, its late filers, and the lenders settled by name."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def _authorship() -> list[sa.schema.SchemaItem]:
    return [
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
    ]


def upgrade() -> None:
    op.create_table(
        "delivery_period",
        sa.Column("delivery_id", sa.Integer(), nullable=False),
        sa.Column("period", sa.Integer(), nullable=False),
        sa.Column("lender", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["delivery_id"], ["delivery.id"], name="fk_delivery_period_delivery_id"
        ),
        sa.PrimaryKeyConstraint("delivery_id", "period", "lender", name="pk_delivery_period"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "rectification",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("available_on", sa.Date(), nullable=False),
        sa.Column("availability", sa.Text(), nullable=False),
        sa.Column("source_name", sa.Text(), nullable=False),
        sa.Column("source_sha256", sa.Text(), nullable=False),
        sa.Column("file", sa.Text(), nullable=False),
        sa.Column("replaces_id", sa.Integer(), nullable=True),
        sa.Column("notices", sa.JSON(), nullable=False),
        *_authorship(),
        sa.ForeignKeyConstraint(["file"], ["archive_file.path"], name="fk_rectification_file"),
        sa.ForeignKeyConstraint(
            ["replaces_id"], ["rectification.id"], name="fk_rectification_replaces_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_rectification"),
    )
    op.create_table(
        "rectification_total",
        sa.Column("rectification_id", sa.Integer(), nullable=False),
        sa.Column("period", sa.Integer(), nullable=False),
        sa.Column("rows", sa.BigInteger(), nullable=False),
        sa.Column("deletions", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(
            ["rectification_id"],
            ["rectification.id"],
            name="fk_rectification_total_rectification_id",
        ),
        sa.PrimaryKeyConstraint("rectification_id", "period", name="pk_rectification_total"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "lender_decision",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("meaning", sa.Text(), nullable=False),
        *_authorship(),
        sa.PrimaryKeyConstraint("id", name="pk_lender_decision"),
    )
