"""The chain of fingerprints, of which a closing's seal is one link."""

from sqlalchemy import Column, Integer, Table, Text

from previsor.store.tables import Instant, metadata, required

link = Table(
    "chain_link",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),  # 1, 2, 3: a gap is a break
    *required(Text, "subject", "subject_key"),  # a table, and one of its rows
    *required(Text, "cause"),  # stored, pruned or upgrade
    *required(Text, "digests"),  # JSON: a hash for each column of that row and of its parts
    *required(Instant, "created_at"),
    *required(Text, "sha256"),  # of the above, and of the link before
)
