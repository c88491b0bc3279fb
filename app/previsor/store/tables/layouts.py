"""How the bank's files are read. For one source and set of headers, the last row counts."""

from sqlalchemy import JSON, Boolean, Column, Integer, Table, Text

from previsor.store.tables import authorship, metadata, required

layout = Table(
    "layout",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "name"),
    *required(JSON, "content"),
    *required(Boolean, "forgotten"),
    *authorship(),
)
