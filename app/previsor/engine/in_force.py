"""The delivery and the overrides in force on a date."""

from datetime import date

from sqlalchemy import Connection

from previsor.engine.inputs import InForce, Override, StoredInput
from previsor.store import deliveries, overrides
from previsor.store.records import Record


def delivery_source(delivery: Record) -> StoredInput:
    return StoredInput(
        id=delivery.id, month=delivery.period, sha256=delivery.source_sha256, file=delivery.file
    )


def dated(db: Connection, day: date, without_registry: bool = False) -> InForce:
    in_force = [] if without_registry else deliveries.in_force(db, day)
    return InForce(
        as_of=day,
        delivery=delivery_source(in_force[0]) if in_force else None,
        overrides=tuple(
            Override(id=each.id, debtor_key=each.debtor_key, category=each.category)
            for each in overrides.in_force(db, day)
        ),
    )
