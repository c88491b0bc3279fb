"""Finds one debtor in a stored run, and gathers what its explanation shows."""

from previsor.domain.debtors import normal_id
from previsor.domain.selection import Selection
from previsor.domain.stored import StoredRow
from previsor.engine.in_force import amendments_of, rectifications_of
from previsor.engine.inputs import RunInputs
from previsor.engine.rulebooks import rules_of_run, stored_rulebook
from previsor.engine.staleness import run_warnings
from previsor.engine.workspace import Workspace
from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.reporting.explanation import Explanation, StoredDebtor, explanation
from previsor.store import deliveries, records, runs
from previsor.store.amendments import AS_DELIVERED
from previsor.store.debtor_positions import positions_of
from previsor.store.debtor_rows import (
    debtor_result_of,
    loan_results_of,
    loans_of,
    not_in_run,
    optional_result_of,
)
from previsor.store.records import Record
from previsor.store.tables.closing import override
from previsor.store.tables.inputs import book, delivery

# An auditor redoing the delivery's timing or a month counter needs these too.
_WARNINGS_OF_DATES = ("availability_assumed", "rectification_date_assumed", "months_missing")
_CANDIDATES_SHOWN = 20


def found_result(ws: Workspace, run: Record, text: str) -> StoredRow:
    """What is no debtor's id is looked for as a name, a DNI or a loan number."""
    result = optional_result_of(ws.archive, run, normal_id(text))
    return result or debtor_result_of(ws.archive, run, _only_match(ws, run, text))


def explained(ws: Workspace, stored: StoredDebtor, run: Record, lang: str) -> Explanation:
    told = explanation(stored, lang, run_warnings(ws, run, _WARNINGS_OF_DATES))
    if (allowance := RunInputs.of(ws.db, run).allowance) is None:
        return told
    from previsor.workflows.month_end.explain_allowance import explain_allowances

    return explain_allowances(ws, run, allowance, stored.result.debtor_key, told, lang)


def stored_debtor(ws: Workspace, run: Record, result: StoredRow) -> StoredDebtor:
    db, archive, inputs = ws.db, ws.archive, RunInputs.of(ws.db, run)
    key = result.debtor_key
    overrides = [each.id for each in inputs.today.overrides if each.debtor_key == key]
    source = inputs.today.delivery
    rulebook = stored_rulebook(db, run.rulebook)
    loans_only = rulebook.on(run.as_of).discrepancy.loans_only
    amendments = amendments_of(archive.for_lookups(), source) if source else AS_DELIVERED
    positions, rectified = (
        positions_of(archive, source.id, key, amendments, loans_only) if source else ([], [])
    )
    files = rectifications_of(db, source)
    return StoredDebtor(
        run=run,
        identity=runs.identity(run),
        institution=inputs.institution,
        synthetic=ws.settings.institution.synthetic,
        rulebook=rulebook,
        book=records.by_id(db, book, run.book_id),
        delivery=records.by_id(db, delivery, run.delivery_id) if run.delivery_id else None,
        result=result,
        loans=loans_of(archive, run, key),
        loan_results=loan_results_of(archive, run, key),
        positions=positions,
        carried=source.carried if source else (),
        rectified=[(files[each.file], each) for each in rectified],
        lender_names=deliveries.lender_names(db),
        override=records.by_id(db, override, overrides[0]) if overrides else None,
    )


def _only_match(ws: Workspace, run: Record, text: str) -> str:
    # They load pandas, which explaining a CUIT does without.
    from previsor.store.debtor_lists import DebtorList
    from previsor.store.run_columns import RunColumns

    found = DebtorList(Selection(text=text), RunColumns(ws.archive, run, rules_of_run(ws.db, run)))
    if not len(found):
        raise not_in_run(run)
    rows = found.ordered("exposure", True, 0, _CANDIDATES_SHOWN)
    largest = found.table(rows, ["debtor_id", "debtor_name", "branch"]).to_numpy().tolist()
    if len(found) == 1:
        return str(largest[0][0])
    lines = [
        say("{count:,} debtors match. Give the id of one, or more of the name:", count=len(found)),
        *("  ".join(" ".join(cell.split()) for cell in row).rstrip() for row in largest),
    ]
    if len(found) > len(largest):
        lines.append(say("... and {count:,} more.", count=len(found) - len(largest)))
    raise PrevisorError(joined("\n  ", lines))
