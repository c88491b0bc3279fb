"""Note which books and runs have their detail in the database. Until now, all but the pruned."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    for table, file in (("book", "file"), ("run", "debtors_file")):
        op.add_column(
            table, sa.Column("in_database", sa.Boolean(), nullable=False, server_default=sa.false())
        )
        op.execute(f"UPDATE {table} SET in_database = ({file} IS NOT NULL)")
