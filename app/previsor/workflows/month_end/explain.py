"""Why one debtor has its category and provision, from the stored run alone."""

from previsor.engine.inputs import RunInputs
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.reporting.explanation import Explanation
from previsor.store import records, runs
from previsor.store.records import Record
from previsor.store.tables.inputs import book, delivery
from previsor.workflows.arguments import Day, optional_day


def explain(
    debtor_id: str,
    as_of: Day | None = None,
    *,
    run_id: int | None = None,
    lang: str = "en",
    home: Home = None,
) -> Explanation:
    """Each step of the rules with its figures and clause, and each loan's arithmetic.

    What is no debtor's id is looked for as a name, a DNI or a loan number.
    """
    with read_only(home) as ws:
        run = runs.chosen_run(ws.db, optional_day(as_of), run_id)
        with ws.archive.hashing_ahead(_files_read(ws, run)):
            # Here, so that Arrow loads while the files are hashed.
            from previsor.workflows.month_end import explained_debtor

            result = explained_debtor.found_result(ws, run, str(debtor_id))
            stored = explained_debtor.stored_debtor(ws, run, result)
            return explained_debtor.explained(ws, stored, run, lang)


def _files_read(ws: Workspace, run: Record) -> list[str]:
    """In the order in which they are read."""
    files = [run.debtors_file]
    if source := RunInputs.of(ws.db, run).today.delivery:
        files += [each.file for each in source.rectifications]
        files.append(records.by_id(ws.db, delivery, source.id).file)
    files += [records.by_id(ws.db, book, run.book_id).file, run.loans_file, run.allowances_file]
    return [name for name in files if name]
