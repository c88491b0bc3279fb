"""Add a loan's terms, its collateral before margins, and two more facts for the rules"""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_COLUMNS = {
    "nonperforming_adjustment": sa.BigInteger,
    "refinancings_12m": sa.Integer,
    "matures_on": sa.Date,
    "interest_rate": sa.Integer,
    "repayment": sa.Text,
    "undrawn": sa.BigInteger,
    "collateral_type": sa.Text,
    "collateral_value": sa.BigInteger,
}


def upgrade() -> None:
    for name, kind in _COLUMNS.items():
        op.add_column("loan", sa.Column(name, kind))
