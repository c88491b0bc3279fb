"""Estimates the allowance model from the stored month ends and write-offs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path

import pandas as pd

from previsor.allowances.document import json_path, load_assumptions, save_model
from previsor.allowances.estimation import estimate, reservations
from previsor.allowances.experience import Experience, Study, no_experience, observe
from previsor.allowances.model import AllowanceModel, Assumptions, CoverRecoveries
from previsor.allowances.overview import segment_table
from previsor.domain.codes import LANGUAGES
from previsor.domain.debtors import KeyRange
from previsor.domain.months import last_day, month_of
from previsor.engine.allowance_inputs import deployed_model, stored_model
from previsor.engine.month_ends import (
    StoredMonth,
    UnrunMonth,
    ended_months,
    month_by_month,
    stored_months,
)
from previsor.engine.parallel import in_order
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice, PrevisorError
from previsor.language import joined, say
from previsor.store import parquet, write_offs
from previsor.store.records import Record
from previsor.workflows.allowances.files import document_allowance_model
from previsor.workflows.arguments import Month, optional_month

_LONG_WEEKEND = 5  # days by which a month's last working day may precede its last
_KEPT_ASSUMPTIONS = ("segment_by", "stages", "scenarios", "undrawn_share", "longest_life_months")


@dataclass(frozen=True)
class ModelEstimate:
    model: Path
    name: str
    synthetic: bool
    first: date
    last: date
    month_ends: int
    write_offs: int  # those matched to a loan
    predicted_defaults: float | None  # in the back-test, as is the next
    defaults: int | None
    segments: pd.DataFrame
    documents: list[Path]
    notices: list[Notice]


def estimate_allowance_model(
    output: Path | str,
    *,
    assumptions: Path | str | None = None,
    first: Month | None = None,
    last: Month | None = None,
    documents: bool = True,
    home: Home = None,
) -> ModelEstimate:
    """Write the model, and beside it NAME-es.pdf and NAME-en.pdf. Nothing is stored or deployed.

    `assumptions` is a model's file, or a part of one, with what is never estimated: thresholds,
    scenarios and the like. `first` and `last` limit the history, which is otherwise all that ended.
    """
    path, start, end = json_path(output), optional_month(first), optional_month(last)
    with read_only(home) as ws:
        stated = _assumptions(ws, assumptions)
        ended = ended_months(ws, end).items()
        books = [book for month, book in ended if (start or month) <= month <= (end or month)]
        study = Study.of([each.as_of for each in books], write_offs.events(ws.db), stated)
        months = stored_months(ws, books)
        model = estimate(study, _experience(ws, study, books, months))
        notices = [*reservations(model), *_of_dates(books, months)]
        notices += [] if assumptions else _assumptions_dropped(ws, stated)
    save_model(model, path)
    written = []
    try:
        for lang in LANGUAGES if documents else ():
            pdf = path.with_name(f"{path.stem}-{lang}.pdf")
            written.append(document_allowance_model(path, pdf, lang=lang))
    except PrevisorError as error:
        message = say("The model was written, but not its document. {error}", error=error)
        notices.append(Notice("allowance_not_documented", message))
    return _summary(model, path, written, notices)


def _assumptions(ws: Workspace, file: Path | str | None) -> Assumptions:
    """Recovery rates that the file does not give are those of previsor.toml."""
    given = load_assumptions(file) if file else Assumptions()
    rates = {
        name: float(getattr(ws.settings.expected_loss, f"recovery_{name}"))
        for name in CoverRecoveries.model_fields.keys() - given.recovery.model_fields_set
    }
    synthetic = given.synthetic or ws.settings.institution.synthetic
    recovery = given.recovery.model_copy(update=rates)
    return given.model_copy(update={"recovery": recovery, "synthetic": synthetic})


def _experience(
    ws: Workspace, study: Study, books: Sequence[Record], months: Sequence[StoredMonth]
) -> Experience:
    if not books:
        return no_experience()
    ranges = parquet.partitions(ws.archive.path(max(books, key=lambda each: each.loans).file))
    work, label = partial(_observe, study, months), say("Following the loans month by month")
    return sum(in_order(work, ranges, label, ws.settings.processing), no_experience())


def _observe(study: Study, months: Sequence[StoredMonth], keys: KeyRange) -> Experience:
    return observe(study, month_by_month(months, keys))


def _of_dates(books: Sequence[Record], months: Sequence[StoredMonth]) -> Iterator[Notice]:
    early = [e.as_of for e in books if (last_day(month_of(e.as_of)) - e.as_of).days > _LONG_WEEKEND]
    if early:
        message = say(
            "Months whose last book is well before their end: {count}, the first as of {as_of}."
            " Each step between two books counts as one month.",
            count=len(early),
            as_of=early[0],
        )
        yield Notice.of("allowance_books_mid_month", message)
    unrun = [each for each in months if isinstance(each, UnrunMonth)]
    if alone := sum(each.day.delivery is None for each in unrun):
        message = say(
            "Month ends that were not run and have no registry delivery in force: {count}. They"
            " were classified without the discrepancy rule.",
            count=alone,
        )
        yield Notice.of("allowance_without_registry", message)


def _assumptions_dropped(ws: Workspace, stated: Assumptions) -> list[Notice]:
    used = deployed_model(ws.db, date.max)
    old = stored_model(ws.db, used) if used else stated
    keys = [
        k for k in (*_KEPT_ASSUMPTIONS, "interest_rate") if getattr(old, k) != getattr(stated, k)
    ]
    message = say(
        "The deployed model has its own {keys}, and this one has the defaults. To keep them,"
        " estimate again with --assumptions and that model's file.",
        keys=joined(", ", keys),
    )
    return [Notice.of("allowance_assumptions_differ", message)] if keys else []


def _summary(
    model: AllowanceModel, path: Path, documents: list[Path], notices: list[Notice]
) -> ModelEstimate:
    record = model.estimation
    assert record is not None
    test = record.back_test
    return ModelEstimate(
        model=path,
        name=model.name,
        synthetic=model.synthetic,
        first=record.month_ends[0],
        last=record.month_ends[-1],
        month_ends=len(record.month_ends),
        write_offs=record.write_offs_matched,
        predicted_defaults=test.predicted if test else None,
        defaults=test.defaulted if test else None,
        segments=segment_table(model),
        documents=documents,
        notices=notices,
    )
