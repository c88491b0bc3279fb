"""Who did what, and the documents and files that other tables point to."""

from sqlalchemy import JSON, BigInteger, Column, Integer, Table, Text

from previsor.store.tables import authorship, metadata, required

event = Table(
    "event",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "action", "summary"),
    *required(JSON, "detail"),
    *authorship(),
)

# Rulebooks, settings and cards as they were used, named by their hash.
document = Table(
    "document",
    metadata,
    Column("sha256", Text, primary_key=True),
    *required(Text, "kind", "content"),
)

archive_file = Table(
    "archive_file",
    metadata,
    Column("path", Text, primary_key=True),
    *required(Text, "sha256"),
    *required(BigInteger, "bytes", "rows"),
)
