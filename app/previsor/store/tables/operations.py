"""Alerts, and the scheduler's jobs."""

from sqlalchemy import JSON, Column, Date, ForeignKey, Integer, Table, Text

from previsor.store.tables import Instant, authorship, metadata, optional, required

# The last reading of each thing that is watched.
alert_subject = Table(
    "alert_subject",
    metadata,
    Column("subject", Text, primary_key=True),
    *required(Text, "state"),  # green, amber or red
    *required(Date, "as_of"),
)

# A change of state. One that is not green is open until its subject's next change.
alert = Table(
    "alert",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("subject", Text, nullable=False, index=True),
    *required(Text, "state", "previous_state"),
    *required(Date, "as_of"),
    *required(JSON, "notice"),
    *authorship(),
)

alert_acknowledgement = Table(
    "alert_acknowledgement",
    metadata,
    Column("alert_id", ForeignKey("alert.id"), primary_key=True),
    *required(Text, "note"),
    *authorship(),
)

alert_dispatch = Table(
    "alert_dispatch",
    metadata,
    Column("alert_id", ForeignKey("alert.id"), primary_key=True),
    Column("channel", Text, primary_key=True),  # a recipient's key
    *required(Integer, "attempts"),
    *optional(Instant, "sent_at", "retry_at"),
    *optional(Text, "error"),
)

# One attempt at a job. `created_at` is its start.
job = Table(
    "job",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "name", "target"),  # the target is a report's month, or else empty
    *required(Text, "basis"),  # what made it due: it is due again when this changes
    *required(Integer, "attempt"),
    *required(Text, "status"),  # running, done, failed, stopped or interrupted
    *required(Text, "summary", "host"),
    *optional(Instant, "finished_at", "retry_at"),
    *authorship(),
)
