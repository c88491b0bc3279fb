"""Record which write-offs a file repeated, and which entries undo a withdrawn month."""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    names = ("stored_by", "first_number", "import_id", "last_number")
    op.create_table(
        "write_off_repeat",
        *(sa.Column(name, sa.Integer(), nullable=False) for name in names),
        sa.PrimaryKeyConstraint(*names[:3], name="pk_write_off_repeat"),
        *(
            sa.ForeignKeyConstraint([n], ["write_off_import.id"], name=f"fk_write_off_repeat_{n}")
            for n in ("stored_by", "import_id")
        ),
    )
    op.add_column("journal_entry", sa.Column("withdrawn_month", sa.Integer()))
