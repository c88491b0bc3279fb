"""Write-offs and recoveries, and the journal. Rows are only ever added."""

from sqlalchemy import BigInteger, Column, Date, ForeignKey, Integer, Table, Text

from previsor.store.tables import authorship, metadata, optional, required

# `last_closing_id` is the last closing that had been made by then, or 0: later ones know of it.
write_off_import = Table(
    "write_off_import",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "source_name", "source_sha256", "events_sha256"),
    *required(Integer, "last_closing_id"),
    *authorship(),
)

write_off_withdrawal = Table(
    "write_off_withdrawal",
    metadata,
    Column("import_id", ForeignKey("write_off_import.id"), primary_key=True),
    *required(Text, "reason"),
    *required(Integer, "last_closing_id"),
    *authorship(),
)

# The events that an import added. One of the two amounts is zero.
write_off = Table(
    "write_off",
    metadata,
    Column("import_id", ForeignKey("write_off_import.id"), primary_key=True),
    Column("number", Integer, primary_key=True),
    *required(Text, "loan_id"),
    Column("happened_on", Date, nullable=False, index=True),
    *required(BigInteger, "written_off", "recovered"),
    sqlite_with_rowid=False,
)

# The events of an import's file that were stored already, as ranges of another import's numbers,
# so that a cumulative file takes little room. An event counts while any import that has it stands.
write_off_repeat = Table(
    "write_off_repeat",
    metadata,
    Column("stored_by", ForeignKey("write_off_import.id"), primary_key=True),
    Column("first_number", Integer, primary_key=True),
    Column("import_id", ForeignKey("write_off_import.id"), primary_key=True),
    *required(Integer, "last_number"),
)

# An entry is one debit and one credit. A negative amount reverses an earlier entry.
journal_entry = Table(
    "journal_entry",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("closing_id", ForeignKey("closing.id"), nullable=False),  # the one that posted it
    *required(Date, "dated_on"),
    *required(Text, "movement"),
    *optional(Text, "provision"),  # global or individual; none for a recovery
    *required(Text, "debit_account", "credit_account"),
    *required(BigInteger, "amount"),
    *optional(Integer, "withdrawn_month"),  # the month whose withdrawn book caused it
)
