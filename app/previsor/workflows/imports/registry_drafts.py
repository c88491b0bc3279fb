"""Reads any form of the registry into drafts, one for each period that it delivers."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from datetime import date

from previsor.domain.months import add_months
from previsor.errors import Notice, PrevisorError
from previsor.files import sha256_of
from previsor.intake.registry.files import RegistryFile
from previsor.intake.registry.lines import HISTORY_MONTHS
from previsor.intake.registry.table import RegistryTable
from previsor.language import say
from previsor.pipeline import ahead
from previsor.store import delivery_rows
from previsor.store.archive import Archive
from previsor.store.delivery_rows import DraftDelivery

# Parsed blocks that may wait while the store sorts and writes a stretch.
_MONTHLY_BLOCKS_AHEAD, _HISTORY_BLOCKS_AHEAD = 64, 24


@dataclass(frozen=True)
class Drafted:
    """A file that was read to its end without fault."""

    kind: str
    name: str
    sha256: str
    drafts: list[DraftDelivery]  # oldest first
    processed_on: date | None = None
    named_period: int | None = None
    lender_names: dict[str, str] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)
    named_lenders: dict[str, str] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)


@contextmanager
def drafted_file(file: RegistryFile, drafts: Archive, newest: int | None) -> Iterator[Drafted]:
    def described(kind: str, drafted: list[DraftDelivery], period: int | None) -> Drafted:
        name = file.path.resolve().name
        notices = [
            Notice.of(
                "rectification_unread",
                say("{name} was not read. Import it by its own path.", name=unread),
            )
            for unread in file.unread_rectifications
        ]
        return Drafted(
            kind,
            name,
            file.sha256,
            drafted,
            file.processed_on,
            period,
            file.lender_names,
            notices=notices,
        )

    if file.form == "monthly":
        with (
            closing(ahead(file.tables(), _MONTHLY_BLOCKS_AHEAD)) as tables,
            delivery_rows.drafted(drafts, tables) as draft,
        ):
            yield described("monthly", [draft], file.named_period)
        return
    newest = newest or file.named_period
    if newest is None:
        raise PrevisorError(
            say(
                "{path} is a history file, whose lines carry no period, and its name has none."
                " Give its newest month with --period YYYY-MM.",
                path=file.path,
            )
        )
    periods = [add_months(newest, -back) for back in range(HISTORY_MONTHS)]
    with (
        closing(ahead(file.tables(), _HISTORY_BLOCKS_AHEAD)) as tables,
        delivery_rows.drafted_history(drafts, tables, periods) as drafted,
    ):
        if not drafted:
            raise PrevisorError(
                say("{path} has no debt in any month. Download it again.", path=file.path)
            )
        yield described("history", drafted, newest)


@contextmanager
def drafted_table(table: RegistryTable, drafts: Archive) -> Iterator[Drafted]:
    path, columns = table.declared.table.path, table.declared.headers
    with delivery_rows.drafted_by_period(drafts, table.tables()) as drafted:
        yield Drafted(
            "table",
            path.name,
            sha256_of(path),
            drafted,
            columns=columns,
            named_lenders=table.lenders.taken_as,
            notices=table.notices,
        )
