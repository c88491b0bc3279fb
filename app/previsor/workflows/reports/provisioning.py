"""Writes a month's provisioning report, with its workbook and its journal entries."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

import pandas as pd

from previsor import progress
from previsor.analytics.figures import worklists
from previsor.analytics.figures.position import Position
from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.engine.journal import month_entries, placeholder_notices
from previsor.engine.month import month_record
from previsor.engine.workspace import Home, read_only
from previsor.errors import Notice, PrevisorError
from previsor.files import written_whole
from previsor.language import say
from previsor.reporting import pdf
from previsor.reporting.cover import month_cover
from previsor.reporting.detail import write_detail
from previsor.reporting.journal import journal_section, report_table
from previsor.reporting.tables import write_table
from previsor.reporting.wording import Wording
from previsor.store.allowances import allowances_path, with_allowances
from previsor.store.results import RunFiles, run_files
from previsor.workflows.arguments import Month, optional_month, pdf_path
from previsor.workflows.reports.portfolio import portfolio_view

_CHECKED = ("loans", "exposure", "provision", "discrepancy_cost")


@dataclass(frozen=True)
class ProvisioningReport:
    month: str
    as_of: date
    run_id: int
    identity: str
    status: str  # draft, closed or superseded
    synthetic: bool
    language: str
    exposure: Decimal
    provision: Decimal
    pdf: Path
    workbook: Path | None
    journal: Path | None
    notices: list[Notice]
    allowance: Decimal | None = None  # under IFRS 9, where the run has one


def report_provisioning(
    month: Month | None = None,
    *,
    output: Path | str,
    lang: str | None = None,
    version: int | None = None,
    pdf_only: bool = False,
    home: Home = None,
) -> ProvisioningReport:
    """Write `output`, and beside it NAME-loans.xlsx and NAME-journal.csv.

    The latest month by default. `version` picks one of its closings, even if since reopened.
    """
    path = pdf_path(output)
    with read_only(home) as ws:
        record = month_record(ws, optional_month(month), version)
        language = lang or record.settings.institution.language
        words = Wording(language, "portfolio", "notices", "allowance", "provisioning")
        view, files = portfolio_view(ws, record), run_files(ws.archive, record.run)
        allowances = allowances_path(ws.archive, record.run) if view.allowance else None
        posted, closing = month_entries(ws.db, record.run, record.closing, record.settings)

    lists = worklists.worklists(_listed_detail(files), record.overrides, view)
    section = journal_section(posted, closing, words)
    in_use = [entry for entry in posted if entry.closing.accounts == closing.accounts]
    unset = placeholder_notices(in_use, closed=bool(record.closing))
    cover = month_cover(words("title"), view, words)
    html = pdf.render_html(
        "provisioning.html", words, cover, view=view, lists=lists, journal=section, unset=unset
    )
    workbook = None if pdf_only else path.with_name(f"{path.stem}-loans.xlsx")
    entries = None if pdf_only else path.with_name(f"{path.stem}-journal.csv")
    notices = [*view.lineage.notices["run"], *(unset if entries else [])]
    # The PDF takes its name last: if it is there, so are its companions.
    with written_whole(path) as partial:
        partial.write_bytes(pdf.pdf_bytes(html))
        if workbook and entries:
            loans = _checked_loans(files, view.now)
            loans = with_allowances(loans, files, allowances) if allowances else loans
            notices += write_detail(workbook, view, lists, loans, cover, words)
            write_table(report_table(section, view.lineage, words), entries)
    return ProvisioningReport(
        month=month_text(record.month),
        as_of=view.now.as_of,
        run_id=record.run.id,
        identity=view.lineage.identity,
        status=view.lineage.state,
        synthetic=view.lineage.synthetic,
        language=language,
        exposure=pesos(view.now.total.exposure),
        provision=pesos(view.now.total.provision),
        pdf=path,
        workbook=workbook,
        journal=entries,
        notices=notices,
        allowance=pesos(view.allowance.total.allowance) if view.allowance else None,
    )


def _listed_detail(files: RunFiles) -> Iterator[worklists.Detail]:
    for keys in files.partitions():
        yield (
            files.book(keys, worklists.BOOK_COLUMNS),
            files.debtors(keys, worklists.DEBTOR_COLUMNS),
            files.loans(keys, worklists.LOAN_COLUMNS),
        )


def _checked_loans(files: RunFiles, now: Position) -> Iterator[pd.DataFrame]:
    """Yield the archive's loans, and refuse them unless they add up to the database's totals."""
    found: Counter[tuple[str, str]] = Counter()
    with progress.step(say("Writing the workbook"), now.total.loans) as advance:
        for chunk in files.loan_detail():
            by_category = chunk.assign(loans=1).groupby("category")
            for measure in _CHECKED:
                for category, value in by_category[measure].sum().items():
                    found[str(category), measure] += int(value)
            yield chunk
            advance(len(chunk))
    stored = {
        (category, measure): getattr(sums, measure)
        for category, sums in now.categories.items()
        for measure in _CHECKED
    }
    if found != Counter(stored):
        raise PrevisorError(
            say(
                "The loans of the run as of {as_of} do not add up to its stored totals, so no"
                " report was written. `previsor verify --as-of {as_of}` finds what was altered.",
                as_of=now.as_of,
            )
        )
