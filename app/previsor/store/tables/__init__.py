"""The schema, the same on SQLite and PostgreSQL. Only Alembic creates it.

Money is centavos and rates are basis points. Tables with a row for each loan or debtor have no
foreign keys: checking them would dominate a bulk write, and `verify` checks those rows in full.
"""

import importlib
import pkgutil
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    MetaData,
    Text,
    TypeDecorator,
    false,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)


class Instant(TypeDecorator[datetime]):
    """A moment, stored in UTC because SQLite drops time zones."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


def required(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False) for name in names]


def optional(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind) for name in names]


def authorship() -> list[Column[Any]]:
    return [*required(Instant, "created_at"), *required(Text, "created_by")]


def requester() -> Column[str]:
    """Who asked for it, where its author approved another's request. `records.add` fills it."""
    return Column("requested_by", Text)


def debtor_key_column() -> Column[int]:
    return Column("debtor_key", BigInteger, primary_key=True)


def in_database_column() -> Column[bool]:
    """Whether the tables hold a book's or a run's detail. The archive does either way."""
    return Column("in_database", Boolean, nullable=False, server_default=false())


def whole_schema() -> MetaData:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return metadata
