"""A stored run's results, as the state that a later date starts from."""

from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from previsor.domain import frames
from previsor.domain.debtors import KeyRange
from previsor.engine.past import book_date, prior_of, untraced_runs
from previsor.engine.rulebooks import rules_of_run
from previsor.regulation.case import Prior
from previsor.regulation.nonperforming import ENTRY_FACTS, entry
from previsor.rulebook.rules import Rules
from previsor.store.archive import Archive
from previsor.store.records import Record
from previsor.store.results import RunFiles, read_debtors, run_files


@dataclass(frozen=True)
class _Link:
    as_of: date
    book_on: date
    debtors_path: Path
    rules: Rules


@dataclass(frozen=True)
class PriorRun:
    """A stored run, as the prior of a later date."""

    files: RunFiles
    # Unless the run says since when its debtors are non-performing: the runs that do, oldest first.
    retraced: tuple[_Link, ...] = ()

    def prior(self, keys: KeyRange) -> Prior:
        debtors = self.files.debtors(keys)
        if self.retraced:
            found = self._retrace(keys).debtors
            debtors = frames.extended(debtors, **{name: found[name] for name in frames.ENTRY})
        return Prior(self.files.as_of, debtors, self.files.loans(keys))

    def _retrace(self, keys: KeyRange) -> Prior:
        prior = Prior()
        for link in self.retraced:
            if link.rules.provision.adjustments_as_interest:
                debtors = read_debtors(link.debtors_path, keys, ["debtor_key", *frames.ENTRY])
            else:
                debtors = read_debtors(link.debtors_path, keys, ENTRY_FACTS)
                found = entry(debtors, prior, link.book_on, _tracing(link.rules))
                debtors = frames.extended(debtors, **found)
            prior = replace(prior, as_of=link.as_of, debtors=debtors)
        return prior


def _tracing(rules: Rules) -> Rules:
    provision = rules.provision.model_copy(update={"adjustments_as_interest": True})
    return rules.model_copy(update={"provision": provision})


def prior_run(archive: Archive, run: Record, retrace: bool = True) -> PriorRun:
    files, db = run_files(archive, run), archive.db
    untraced = untraced_runs(db, run) if retrace else []
    if not untraced:
        return PriorRun(files)
    start = prior_of(db, untraced[0])
    links = (
        _Link(
            each.as_of, book_date(db, each), archive.path(each.debtors_file), rules_of_run(db, each)
        )
        for each in [*([start] if start else []), *untraced]
    )
    return PriorRun(files, tuple(links))
