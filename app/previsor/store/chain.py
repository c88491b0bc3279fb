"""Adds a fingerprint of everything stored to one chain of hashes, as it is stored.

Each link's hash covers the link before it, so a closing's link, its seal, covers all that was
stored until then: the log and the earlier seals too.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, Table, select

from previsor import clock
from previsor.store.digests import Digester, Digests, Rows, column_names, hash_of, key_text
from previsor.store.sealed import SUBJECTS, Subject
from previsor.store.tables.closing import closing
from previsor.store.tables.seals import link

STORED, PRUNED, UPGRADE = "stored", "pruned", "upgrade"
_PENDING = "awaiting a link"


class Link(NamedTuple):
    id: int
    subject: str
    subject_key: str
    cause: str
    digests: str
    created_at: datetime
    sha256: str

    def hash_after(self, previous: str) -> str:
        return hash_of([previous, *self[:-1]])


@dataclass(frozen=True)
class _Fingerprint:
    table: Table
    key: str
    digests: Digests


def all_links(db: Connection) -> list[Link]:
    return [Link(*row) for row in db.execute(select(link).order_by(link.c.id))]


def first_links(db: Connection, table: Table) -> dict[str, Row[*tuple[Any, ...]]]:
    """By key, the link that first recorded each row of a table."""
    query = select(link).filter_by(subject=table.name).order_by(link.c.id.desc())
    return {row.subject_key: row for row in db.execute(query)}


def seal_of(db: Connection, closing_id: int) -> Row[*tuple[Any, ...]] | None:
    return first_links(db, closing).get(str(closing_id))


def recorded(links: Sequence[Link]) -> Digests:
    """What one row's links say of it. A later link can add a column, and never restate one."""
    return {
        name: digest
        for each in reversed(links)
        for name, digest in json.loads(each.digests).items()
    }


def note_added(db: Connection, table: Table, row: Mapping[Any, Any]) -> None:
    """Have a new row linked by `link_added`, once its parts have been written."""
    if subject := SUBJECTS.get(table):
        db.info.setdefault(_PENDING, []).append((subject, [row[c.name] for c in subject.key]))


def link_added(db: Connection, only: Table | None = None) -> None:
    """Link the rows that this transaction has added, or those of one table."""
    pending = db.info.pop(_PENDING, [])
    db.info[_PENDING] = [each for each in pending if only not in (None, each[0].table)]
    digester, found = Digester(db), []
    for subject, key in (each for each in pending if only in (None, each[0].table)):
        where = [column == value for column, value in zip(subject.key, key, strict=True)]
        for text, rows in digester.rows(subject, *where).items():
            found.append(_Fingerprint(subject.table, text, digester.digests(subject, rows)))
    _append(db, found, STORED)


def link_pruned(db: Connection, table: Table, ids: Iterable[int]) -> None:
    _append(db, [_Fingerprint(table, str(each), {}) for each in ids], PRUNED)


def linked_tables(db: Connection) -> set[str]:
    return set(db.scalars(select(link.c.subject).distinct()))


def link_upgraded(db: Connection, linked_before: Collection[str]) -> list[int]:
    """Bring in the tables and columns that are new to the chain. Returns the closings sealed.

    A row without a link in a table of `linked_before` was not put there by Previsor, and stays out.
    """
    known = defaultdict(list)
    for each in all_links(db):
        known[each.subject, each.subject_key].append(each)
    added = {(subject.table, key_text(key)) for subject, key in db.info.pop(_PENDING, [])}
    digester = Digester(db)

    def missing(subject: Subject) -> Iterator[_Fingerprint]:
        table = subject.table
        for key, rows in _in_order(subject, digester):
            links = known.get((table.name, key), [])
            if not links and table.name in linked_before and (table, key) not in added:
                continue
            had = recorded(links)
            if not links or column_names(subject) - had.keys():
                digests = digester.digests(subject, rows)
                yield _Fingerprint(table, key, {n: d for n, d in digests.items() if n not in had})

    found = [each for subject in SUBJECTS.values() for each in missing(subject)]
    _append(db, found, UPGRADE)
    closings = (each.key for each in found if each.table is closing)
    return [int(key) for key in closings if (closing.name, key) not in known]


def _in_order(subject: Subject, digester: Digester) -> list[tuple[str, Rows]]:
    """Numbers in their order, so that each seal covers those of the closings before it."""
    return sorted(digester.rows(subject).items(), key=lambda each: (len(each[0]), each[0]))


def _append(db: Connection, fingerprints: Sequence[_Fingerprint], cause: str) -> None:
    if not fingerprints:
        return
    last = db.execute(select(link.c.id, link.c.sha256).order_by(link.c.id.desc()).limit(1)).first()
    place, previous = last or (0, "")
    now, rows = clock.now().astimezone(UTC), []
    # Closings last: a seal must cover whatever is stored with it.
    for each in sorted(fingerprints, key=lambda each: each.table is closing):
        place += 1
        digests = json.dumps(each.digests, separators=(",", ":"))
        new = Link(place, each.table.name, each.key, cause, digests, now, "")
        previous = new.hash_after(previous)
        rows.append(new._replace(sha256=previous)._asdict())
    db.execute(link.insert(), rows)
