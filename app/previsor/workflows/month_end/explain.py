"""Why one debtor has its category and provision, from the stored run alone."""

from previsor.domain.debtors import normal_id
from previsor.engine.in_force import amendments_of, rectifications_of
from previsor.engine.inputs import RunInputs
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.staleness import run_warnings
from previsor.engine.workspace import Home, read_only
from previsor.reporting.explanation import Explanation, StoredDebtor, explanation
from previsor.store import deliveries, records, runs
from previsor.store.amendments import AS_DELIVERED
from previsor.store.debtor_positions import positions_of
from previsor.store.debtor_rows import debtor_result_of, loan_results_of, loans_of
from previsor.store.tables.closing import override
from previsor.store.tables.inputs import book, delivery
from previsor.workflows.arguments import Day, optional_day

# An auditor redoing the delivery's timing or a month counter needs these too.
_WARNINGS_OF_DATES = ("availability_assumed", "rectification_date_assumed", "months_missing")


def explain(
    debtor_id: str,
    as_of: Day | None = None,
    *,
    run_id: int | None = None,
    lang: str = "en",
    home: Home = None,
) -> Explanation:
    """Each step of the rules with its figures and clause, and each loan's arithmetic."""
    debtor = normal_id(str(debtor_id))
    with read_only(home) as ws:
        db, archive = ws.db, ws.archive
        run = runs.chosen_run(db, optional_day(as_of), run_id)
        result, inputs = debtor_result_of(archive, run, debtor), RunInputs.of(db, run)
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
        stored = StoredDebtor(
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
        return explanation(stored, lang, run_warnings(ws, run, _WARNINGS_OF_DATES))
