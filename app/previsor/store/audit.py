"""Compares what is stored with the fingerprints in the chain. A fault names no debtor."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime

from sqlalchemy import Connection, Table

from previsor.language import say
from previsor.store import chain
from previsor.store.chain import Link
from previsor.store.digests import EMPTY, Digester, Rows, file_columns
from previsor.store.records import Record
from previsor.store.sealed import SUBJECTS, Subject
from previsor.store.tables.closing import closing
from previsor.store.tables.seals import link

# SQLite takes any value in any column, and these come of reading one as a date or as JSON.
_UNREADABLE = (ValueError, TypeError)


class Audit:
    """Of one snapshot of the database. It hashes each row once, however often it is asked."""

    def __init__(self, db: Connection) -> None:
        self._digester = Digester(db)
        self._links: dict[str, dict[str, list[Link]]] = defaultdict(dict)
        self._checked: dict[tuple[str, str], list[str]] = {}
        self._breaks: dict[int, str] = {}
        try:
            links = chain.all_links(db)
        except _UNREADABLE:
            links, self._breaks = [], {0: _unreadable(link)}
        self._follow(links)
        self.head = links[-1].sha256 if links else ""

    def _follow(self, links: list[Link]) -> None:
        previous = ""
        for each in links:
            if each.hash_after(previous) == each.sha256:
                self._links[each.subject].setdefault(each.subject_key, []).append(each)
            else:
                self._breaks[each.id] = say(
                    "Table chain_link: the chain is broken at link {id}.", id=each.id
                )
            previous = each.sha256

    def seal_of(self, closing_id: int) -> Link | None:
        return next(iter(self._links[closing.name].get(str(closing_id), [])), None)

    def is_altered(self, table: Table, key: int) -> bool:
        return any(self._of_named(SUBJECTS[table], [key]))

    def every_fault(self) -> list[str]:
        found = (fault for each in SUBJECTS.values() for fault in self._of_table(each))
        return [*self._breaks.values(), *found]

    def faults(self, named: Mapping[Table, Collection[int]], closed: Record | None) -> list[str]:
        """Of the rows named by their key's first column, and of all that `closed` could know.

        Without a closing, that is all that is known now.
        """
        seal = self.seal_of(closed.id) if closed else None
        found = [text for at, text in self._breaks.items() if seal is None or at <= seal.id]
        for subject in SUBJECTS.values():
            if keys := named.get(subject.table):
                found += self._of_named(subject, keys)
            if not subject.when_named:
                found += self._of_table(
                    subject, (seal, closed.created_at) if seal and closed else None
                )
        return list(dict.fromkeys(found))

    def _of_named(self, subject: Subject, keys: Collection[int]) -> Iterator[str]:
        wanted = set(map(str, keys))
        linked = [key for key in self._links[subject.table.name] if key.split("/")[0] in wanted]
        try:
            rows = self._digester.rows(subject, subject.key[0].in_(keys))
        except _UNREADABLE:
            yield _unreadable(subject.table)
            return
        for key in dict.fromkeys([*linked, *rows]):
            yield from self._of_row(subject, key, rows.get(key))

    def _of_table(
        self, subject: Subject, until: tuple[Link, datetime] | None = None
    ) -> Iterator[str]:
        links = self._links[subject.table.name]
        try:
            rows = self._digester.rows(subject)
        except _UNREADABLE:
            yield _unreadable(subject.table)
            return
        for key in dict.fromkeys([*links, *rows]):
            if until is None or _is_known(links.get(key), rows.get(key), *until):
                yield from self._of_row(subject, key, rows.get(key))

    def _of_row(self, subject: Subject, key: str, rows: Rows | None) -> list[str]:
        name = subject.table.name
        if (name, key) not in self._checked:
            try:
                self._checked[name, key] = list(self._compared(subject, key, rows))
            except _UNREADABLE:
                self._checked[name, key] = [_unreadable(subject.table)]
        return self._checked[name, key]

    def _compared(self, subject: Subject, key: str, rows: Rows | None) -> Iterator[str]:
        name = subject.table.name
        links = self._links[name].get(key)
        if not rows:
            yield say("Table {name}: row {key} is missing.", name=name, key=key)
            return
        if not links:
            yield say("Table {name}: row {key} is not in the chain.", name=name, key=key)
            return
        then, now = chain.recorded(links), self._digester.digests(subject, rows)
        if any(each.cause == chain.PRUNED for each in links):
            then |= dict.fromkeys(file_columns(subject), EMPTY)
        altered = defaultdict(list)
        for column in {**then, **now}:
            if then.get(column, EMPTY) != now.get(column, EMPTY):
                table, _, short = column.partition(".")
                altered[table].append(short)
        for table, columns in altered.items():
            yield say(
                "Table {name}: altered since {subject} {key} was stored, in {columns}.",
                name=table,
                subject=name,
                key=key,
                columns=", ".join(columns),
            )


def _is_known(links: list[Link] | None, rows: Rows | None, seal: Link, at: datetime) -> bool:
    """By the chain or by its own date: reports go by the date, which may be what was altered."""
    if links and links[0].id <= seal.id:
        return True
    return any((getattr(row, "created_at", None) or at) <= at for row in rows or ())


def _unreadable(table: Table) -> str:
    return say("Table {name}: it holds a value of the wrong kind.", name=table.name)
