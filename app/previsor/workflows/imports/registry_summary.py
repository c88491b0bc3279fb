"""What an import of the registry reports: control totals, and warnings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal

import pyarrow as pa

from previsor.domain.money import pesos
from previsor.domain.months import month_text, months_between
from previsor.engine.in_force import carried_notice, listed
from previsor.errors import Notice
from previsor.language import say
from previsor.rulebook.rules import Lenders
from previsor.store.delivery_rows import DraftDelivery, summed

Status = Literal["stored", "redated", "unchanged", "checked"]

_USUAL_LAG = 2  # months by which some lenders' rows trail the delivery's
_LENDERS_NAMED = 10


@dataclass(frozen=True)
class Subtotal:
    lines: int
    amount: Decimal


@dataclass(frozen=True)
class DeliveryImport:
    status: Status
    delivery_id: int | None
    period: str
    available_on: date
    availability: str  # given, archive or assumed
    in_force_from: date
    lines: int
    debtors: int
    lenders: int
    repeats: int
    amount: Decimal
    loans: Decimal | None  # only the monthly file tells loans from the rest of the debt
    by_situation: dict[str, Subtotal]
    by_period: dict[str, Subtotal]


@dataclass(frozen=True)
class RectificationImport:
    rectification_id: int | None
    kind: str  # full or partial
    available_on: date
    availability: str
    in_force_from: date
    lines: int
    deletions: int
    lenders: int
    first_period: str
    last_period: str
    deliveries: tuple[str, ...]  # the stored ones that have rows of a period in the file


@dataclass(frozen=True)
class RegistryImport:
    status: Status
    kind: str  # monthly, table, history or rectification
    source: str
    sha256: str
    columns: dict[str, str]  # a table's header for each of Previsor's columns
    lender_names: int
    deliveries: tuple[DeliveryImport, ...]  # oldest first
    synthetic: bool
    notices: tuple[Notice, ...]
    rectification: RectificationImport | None = None  # such a file has no `deliveries`
    named_lenders: dict[str, str] = field(default_factory=dict)  # the code or type of each name


def subtotals(draft: DraftDelivery, by: str) -> dict[int, Subtotal]:
    sums = summed(draft.totals, [by]).sort_by(by).to_pylist()
    return {row[by]: Subtotal(row["rows"], pesos(row["amount"])) for row in sums}


def period_of(draft: DraftDelivery) -> int:
    return max(subtotals(draft, "period"))


def content_notices(draft: DraftDelivery, named_period: int | None) -> Iterator[Notice]:
    lines = {period: total.lines for period, total in subtotals(draft, "period").items()}
    period, shown = max(lines), month_text(max(lines))
    if 2 * lines[period] < draft.rows or months_between(min(lines), period) > _USUAL_LAG:
        older, oldest = draft.rows - lines[period], month_text(min(lines))
        yield Notice(
            "unusual_periods",
            say(
                "The delivery's period is {shown}, the latest in it, but {older:,} of its {rows:,}"
                " lines are older, back to {oldest}. Is it one month's file?",
                shown=shown,
                older=older,
                rows=draft.rows,
                oldest=oldest,
            ),
            {"period": shown, "older": older, "lines": draft.rows, "oldest": oldest},
        )
    if named_period and named_period != period:
        yield Notice(
            "period_differs_from_name",
            say(
                "The file's name says {month}, but its lines are of {shown}.",
                month=month_text(named_period),
                shown=shown,
            ),
            {"period": shown, "named": month_text(named_period)},
        )
    if draft.repeats:
        yield Notice(
            "repeated_positions",
            say(
                "{repeats:,} line(s) of {shown} repeat a lender and debtor. Their amounts are"
                " added, the worse level is kept, and the lender counts once.",
                repeats=draft.repeats,
                shown=shown,
            ),
            {"count": draft.repeats, "period": shown},
        )


def absent_lenders(drafts: Sequence[DraftDelivery], names: Mapping[str, str]) -> Iterator[Notice]:
    """What becomes of the lenders that a history file's newest month lacks."""
    months = {draft.block: draft for draft in drafts}
    if 0 not in months:
        return
    newest, before, earlier = (
        set(months[block].lenders) if block in months else set() for block in range(3)
    )
    period = period_of(months[0])
    if carried := before - newest:
        yield carried_notice(period, carried, names)
    if gone := earlier - before - newest:
        yield Notice.of(
            "lenders_absent",
            say(
                "{count:,} lender(s) have no rows in the history file's two newest months, and are"
                " left out of {period}: {lenders}. If they file late, the monthly file has them.",
                count=len(gone),
                period=month_text(period),
                lenders=listed(gone, names),
            ),
        )


def unknown_lenders(drafts: Sequence[DraftDelivery], rules: Lenders) -> Iterator[Notice]:
    totals = pa.concat_tables(draft.totals for draft in drafts)
    if "lender_type" in totals.column_names:
        totals = totals.filter(totals["lender_type"].is_null())
    untyped = sorted(totals["lender"].unique().to_pylist())
    unknown = [lender for lender in untyped if rules.known_type(lender) is None]
    if unknown:
        some = ", ".join(unknown[:_LENDERS_NAMED]) + (", ..." * (len(unknown) > _LENDERS_NAMED))
        yield Notice(
            "unknown_lenders",
            say(
                "{count:,} lender(s) are of no known type ({listed}). They are treated as other"
                " providers, which never trip the discrepancy rule. Set their types in"
                " rulebook.toml.",
                count=len(unknown),
                listed=some,
            ),
            {"count": len(unknown), "lenders": some},
        )
