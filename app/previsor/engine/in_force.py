"""The delivery, its rectifications and the overrides in force on a date."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date

from sqlalchemy import Connection

from previsor.domain.months import month_text
from previsor.engine.inputs import InForce, Override, StoredDelivery, StoredRectification
from previsor.errors import Notice
from previsor.language import say
from previsor.store import deliveries, overrides, rectifications
from previsor.store.amendments import Amendments
from previsor.store.archive import Archive
from previsor.store.records import Record, by_id
from previsor.store.tables import inputs as tables

# More lenders than this are listed by their codes alone.
_LENDERS_NAMED = 10


def delivery_source(db: Connection, delivery: Record, day: date) -> StoredDelivery:
    """The delivery as it is read on `day`."""
    carried = deliveries.carried_lenders(db, delivery)
    late = deliveries.late_filers(db, delivery, carried)
    periods = {delivery.period, *(period for _lender, period in late)}
    return StoredDelivery(
        id=delivery.id,
        month=delivery.period,
        sha256=delivery.source_sha256,
        file=delivery.file,
        carried=carried,
        rectifications=tuple(
            StoredRectification(id=each.id, sha256=each.source_sha256, file=each.file)
            for each in rectifications.in_force(db, day, periods)
        ),
    )


def dated(db: Connection, day: date, without_registry: bool = False) -> InForce:
    in_force = [] if without_registry else deliveries.in_force(db, day)
    return InForce(
        as_of=day,
        delivery=delivery_source(db, in_force[0], day) if in_force else None,
        overrides=tuple(
            Override(id=each.id, debtor_key=each.debtor_key, category=each.category)
            for each in overrides.in_force(db, day)
        ),
    )


def rectifications_of(db: Connection, source: StoredDelivery | None) -> list[Record]:
    recorded = source.rectifications if source else ()
    return [by_id(db, tables.rectification, each.id) for each in recorded]


def amendments_of(archive: Archive, source: StoredDelivery) -> Amendments:
    """Those that `source` recorded, whatever has been imported since."""
    db = archive.db
    files = tuple(archive.path(each.file) for each in rectifications_of(db, source))
    if not files:
        return Amendments(source.carried)
    late = deliveries.late_filers(db, by_id(db, tables.delivery, source.id), source.carried)
    return Amendments(source.carried, files, late)


def amendment_notices(db: Connection, source: StoredDelivery | None) -> Iterator[Notice]:
    if source and source.carried:
        yield carried_notice(source.month, source.carried, deliveries.lender_names(db))
    for each in rectifications_of(db, source):
        if each.availability == "assumed":
            yield assumed_notice(each.source_name, each.available_on)


def assumed_notice(file: str, day: date) -> Notice:
    return Notice.of(
        "rectification_date_assumed",
        say(
            "The rectifications in {file} are assumed to have become available on {day}. To"
            " correct that, import them again with --available-on.",
            file=file,
            day=day,
        ),
    )


def carried_notice(period: int, lenders: Collection[str], names: Mapping[str, str]) -> Notice:
    return Notice.of(
        "lenders_carried",
        say(
            "The history file has no rows of {count:,} lender(s) for {period}, so they keep those"
            " of the month before: {lenders}. The monthly file, once imported, is used instead.",
            count=len(lenders),
            period=month_text(period),
            lenders=listed(lenders, names),
        ),
    )


def listed(lenders: Collection[str], names: Mapping[str, str]) -> str:
    shown = names if len(lenders) <= _LENDERS_NAMED else {}
    return ", ".join(f"{each} {shown.get(each, '')}".strip() for each in sorted(lenders))
