"""Store when a debtor became non-performing, its loans' adjustments, and one more floor."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("debtor_result", sa.Column("repeated_refinancing_floor", sa.Text()))
    op.add_column("debtor_result", sa.Column("nonperforming_since", sa.Date()))
    op.add_column("debtor_result", sa.Column("performing_on", sa.Date()))
    op.add_column("loan_result", sa.Column("adjustment", sa.BigInteger()))
    op.add_column("loan_result", sa.Column("entry_rate", sa.BigInteger()))
    op.add_column("loan_result", sa.Column("entry_book_on", sa.Date()))
