"""Named users, and what one of them asked for and another decided."""

from sqlalchemy import JSON, Boolean, Column, ForeignKey, Integer, Table, Text

from previsor.store.tables import authorship, metadata, optional, required

# A user is disabled and never deleted, so that a name in the log always means one person.
user = Table(
    "user_account",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Text, nullable=False, unique=True),
    *required(Text, "roles", "password_hash"),  # roles are separated by spaces
    *required(Boolean, "enabled"),
    *required(Integer, "revision"),  # a login lasts while this stays as it was
    *authorship(),
)

request = Table(
    "approval_request",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "kind"),
    *required(JSON, "arguments", "terms", "estimates"),
    *authorship(),
)

# A request is pending while it has no decision.
decision = Table(
    "approval_decision",
    metadata,
    Column("request_id", ForeignKey("approval_request.id"), primary_key=True),
    *required(Text, "outcome"),
    *optional(Text, "reason"),
    *authorship(),
)
