"""Books that were taken back. They and their runs stay stored, and count for no date."""

from sqlalchemy import Column, ForeignKey, Table, Text

from previsor.store.tables import authorship, metadata, required

withdrawal = Table(
    "book_withdrawal",
    metadata,
    Column("book_id", ForeignKey("book.id"), primary_key=True),
    *required(Text, "reason"),
    *authorship(),
)
