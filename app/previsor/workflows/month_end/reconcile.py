"""A parallel run: a run beside the lender's old system, or beside its own registry rows."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

import pandas as pd

from previsor.analytics.reconciliation.comparison import ComparedRange
from previsor.analytics.reconciliation.readings import TOGETHER, other_readings, ranked
from previsor.domain.money import pesos
from previsor.domain.months import is_month_end, month_of, month_text
from previsor.domain.reconciled import THEIR_CATEGORIES
from previsor.engine import reconciling
from previsor.engine.inputs import RunInputs
from previsor.engine.parallel import in_order
from previsor.engine.staleness import run_warnings
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice, PrevisorError
from previsor.files import scratch_folder
from previsor.intake.book.old_system import OldSystemFile
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.reporting import exports
from previsor.reporting.headings import for_people
from previsor.reporting.tables import check_format, pesos_column, write_chunks
from previsor.rulebook.rules import Rules
from previsor.store import parquet, runs
from previsor.store.records import Record
from previsor.store.results import run_files
from previsor.workflows.arguments import Day, optional_day
from previsor.workflows.imports.steps import read_options
from previsor.workflows.scorecards.summary import refuse_overwriting

# Totals this far apart are more likely in other units than wrong.
_OTHER_UNITS = 50


@dataclass(frozen=True)
class Reconciliation:
    """Agreement is over the debtors on both sides. What the other side does not give is None."""

    as_of: date
    run_id: int
    source: str  # the file's name, or "registry"
    synthetic: bool
    compared: int
    agreeing: int  # in all that the other side gives
    agreement: float
    same_category: int | None
    same_provision: int | None  # to the centavo
    only_ours: int
    only_theirs: int
    provision: Decimal
    their_provision: Decimal | None
    matrix: pd.DataFrame | None  # debtors: a row for each category of ours, a column for theirs
    causes: pd.DataFrame
    readings: pd.DataFrame  # `net` is how many more debtors would agree
    rows: int
    output: Path | None
    differences: pd.DataFrame | None  # unless they were written to `output`
    notices: list[Notice]


def reconcile(
    file: Path | str | None = None,
    as_of: Day | None = None,
    *,
    output: Path | str | None = None,
    columns: Mapping[str, str] | None = None,
    lang: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    home: Home = None,
) -> Reconciliation:
    """Compare a run with the old system's `file`, or else with the lender's own registry rows.

    `columns` gives the file's header for a column. Nothing is stored.
    """
    path = Path(output) if output else None
    if path:
        check_format(path)
        refuse_overwriting(path, file)
    with read_only(home) as ws, ExitStack() as stack:
        day = optional_day(as_of)
        source: reconciling.SpooledRows | reconciling.ReportedRows
        if file:
            run, scratch = runs.require_run(ws.db, day), stack.enter_context(scratch_folder())
            options = read_options(ws.settings.intake, decimal, sheet, encoding)
            source, notices = _from_file(ws, run, Path(file), options, columns or {}, scratch)
        else:
            run, source, notices = _from_registry(ws, day)
        work = reconciling.prepare_reconciling(ws.archive, run, source)
        parts = in_order(
            work.compare, work.job.partitions(), say("Comparing"), ws.settings.processing
        )
        sums, synthetic = _Sums(), ws.settings.institution.synthetic
        tables: Iterable[pd.DataFrame] = (
            exports.shaped(each, exports.RECONCILE, run.as_of, synthetic)
            for each in sums.adding(parts)
        )
        if lang:
            tables = (for_people(each, lang) for each in tables)
        if path:
            write_chunks(tables, path)
        differences = None if path else pd.concat(tables, ignore_index=True)
        notices = [*run_warnings(ws, run), *notices, *sums.notices(source.given)]

    counts, given = sums.counts, source.given
    agreeing = counts["compared"] + counts["only_ours"] + counts["only_theirs"] - counts["rows"]
    return Reconciliation(
        as_of=run.as_of,
        run_id=run.id,
        source=Path(file).name if file else "registry",
        synthetic=synthetic,
        compared=counts["compared"],
        agreeing=agreeing,
        agreement=agreeing / max(counts["compared"], 1),
        same_category=counts["same_category"] if "category" in given else None,
        same_provision=counts["same_provision"] if "provision" in given else None,
        only_ours=counts["only_ours"],
        only_theirs=counts["only_theirs"],
        provision=pesos(counts["provision"]),
        their_provision=pesos(counts["their_provision"]) if "provision" in given else None,
        matrix=sums.matrix_table() if "category" in given else None,
        causes=sums.causes_table(),
        readings=sums.readings_table(work.job.today.rules),
        rows=counts["rows"],
        output=path,
        differences=differences,
        notices=notices,
    )


def _from_file(
    ws: Workspace,
    run: Record,
    path: Path,
    options: ReadOptions,
    columns: Mapping[str, str],
    scratch: Path,
) -> tuple[reconciling.SpooledRows, list[Notice]]:
    files, names = run_files(ws.archive, run), ["debtor_key", "loan_id"]
    reader = OldSystemFile(
        path,
        options,
        columns,
        lambda: (parquet.read(files.book_path, keys, names) for keys in files.partitions()),
    )
    spooled = reconciling.SpooledRows(scratch / "rows.parquet", frozenset(reader.given))
    reconciling.spool(reader.rows(), spooled.path)
    return spooled, reader.notices


def _from_registry(
    ws: Workspace, day: date | None
) -> tuple[Record, reconciling.ReportedRows, list[Notice]]:
    """By default, the latest month that has both a run and the lender's rows."""
    run = runs.require_run(ws.db, day)
    code = RunInputs.of(ws.db, run).institution
    reported = reconciling.reported_months(ws.db, code)
    possible = [each for month, each in runs.month_runs(ws.db).items() if month in reported]
    run = possible[-1] if possible and day is None else run
    month = month_of(run.as_of)
    if month not in reported:
        message = say(
            "No stored registry delivery has the rows of lender {code} for {month}. Import the one"
            " that does, or give the old system's file.",
            code=code,
            month=month_text(month),
        )
        if possible:
            message += " " + say("The run as of {as_of} can be compared.", as_of=possible[-1].as_of)
        raise PrevisorError(message)
    notices = []
    if not is_month_end(run.as_of):
        message = say(
            "The registry's rows are of the month's last day, and the run is as of {as_of}.",
            as_of=run.as_of,
        )
        notices.append(Notice.of("reconciled_mid_month", message))
    return run, reconciling.reported_rows(ws.archive, reported[month], code, run.as_of), notices


@dataclass
class _Sums:
    counts: Counter[str] = field(default_factory=Counter)
    matrix: Counter[tuple[str, str]] = field(default_factory=Counter)
    causes: list[pd.DataFrame] = field(default_factory=list)
    readings: list[pd.DataFrame] = field(default_factory=list)

    def adding(self, parts: Iterable[ComparedRange]) -> Iterator[pd.DataFrame]:
        """Each part's differences, adding up the rest on the way."""
        for part in parts:
            self.counts.update(part.counts, rows=len(part.differences))
            self.matrix.update(part.matrix)
            self.readings.append(part.readings)
            rows = part.differences.assign(debtors=1)
            self.causes.append(rows.groupby("cause")[["debtors", "provision_difference"]].sum())
            yield part.differences

    def matrix_table(self) -> pd.DataFrame:
        ours, theirs = ({pair[side] for pair in self.matrix} for side in (0, 1))
        rows = [each for each in THEIR_CATEGORIES if each in ours]
        counts = {
            column: [self.matrix[row, column] for row in rows]
            for column in THEIR_CATEGORIES
            if column in theirs
        }
        return pd.DataFrame({"category": rows, **counts})

    def causes_table(self) -> pd.DataFrame:
        table = pd.concat(self.causes).groupby("cause").sum().reset_index()
        table = table.sort_values("debtors", ascending=False, kind="stable", ignore_index=True)
        return table.assign(provision_difference=pesos_column(table["provision_difference"]))

    def readings_table(self, rules: Rules) -> pd.DataFrame:
        table, values = ranked(sum(self.readings[1:], self.readings[0])), other_readings(rules)
        settings = [
            {f"discrepancy.{key}": values[key] for key in name.split(TOGETHER)}
            for name in table["reading"]
        ]
        return table.assign(
            provision_change=pesos_column(table["provision_change"]), rulebook=pd.Series(settings)
        )

    def notices(self, given: Collection[str]) -> Iterator[Notice]:
        counts = self.counts
        if counts["compared"] < counts["only_theirs"]:
            message = say(
                "Only {count:,} of the other side's {total:,} debtors are in the run. Check its"
                " date, and that both write their ids alike.",
                count=counts["compared"],
                total=counts["compared"] + counts["only_theirs"],
            )
            yield Notice.of("few_reconciled", message)
        least, most = sorted((counts["provision"], counts["their_provision"]))
        if "provision" in given and 0 < least * _OTHER_UNITS < most:
            message = say(
                "One total provision is {times:,} times the other. Check that the file's are in"
                " pesos, and not in thousands or as rates.",
                times=most // least,
            )
            yield Notice.of("provisions_in_other_units", message)
