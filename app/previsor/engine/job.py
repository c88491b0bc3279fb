"""A run's inputs, resolved to checked files and plain values that any worker can use."""

from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, is_
from previsor.domain.debtors import KeyRange
from previsor.domain.exchange import ExchangeRates
from previsor.engine.in_force import amendments_of
from previsor.engine.inputs import InForce, RunInputs, StoredDelivery, StoredInput
from previsor.engine.past import exchange_rates
from previsor.engine.prior_run import PriorRun, prior_run
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.write_offs import written_off_by_loan
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case, Prior
from previsor.regulation.collateral import with_cover
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.rules import Rules
from previsor.store import parquet
from previsor.store.archive import Archive
from previsor.store.book_rows import read_loans
from previsor.store.positions import DeliveryFile, delivery_file, read_positions, with_loans
from previsor.store.records import by_id
from previsor.store.tables.inputs import book, delivery
from previsor.store.tables.runs import run


@dataclass(frozen=True)
class DayInputs:
    as_of: date
    rules: Rules
    delivery: DeliveryFile | None
    overrides: pd.DataFrame


@dataclass(frozen=True)
class RunJob:
    institution: str
    book: Path
    today: DayInputs
    outlook: DayInputs
    earlier_delivery: DeliveryFile | None
    rates: ExchangeRates
    prior: PriorRun | None
    prior_rules: Rules | None
    written_off: "pd.Series[int] | None"  # since the prior run, by loan_id
    first_definitions: bool  # see RunInputs

    def partitions(self) -> list[KeyRange]:
        return parquet.partitions(self.book)

    def reading_loans(self, wanted: bool = True) -> "RunJob":
        """For rules other than the run's, which may count only the loans of a registry row."""
        delivery = with_loans(self.today.delivery, wanted)
        return replace(self, today=replace(self.today, delivery=delivery))

    def case(self, debtors: KeyRange) -> Case:
        loans = with_cover(read_loans(self.book, debtors), self.today.rules)
        debtor = ByDebtor.of(loans)
        commercial = debtor.keys[debtor.any(is_(loans["portfolio"], "commercial"))]
        earlier, prior = self.earlier_delivery, self.prior
        return Case(
            as_of=self.today.as_of,
            institution=self.institution,
            loans=loans,
            positions=read_positions(self.today.delivery, debtor.keys),
            earlier_positions=read_positions(earlier, commercial) if earlier else None,
            overrides=self.today.overrides,
            prior=prior.prior(debtors) if prior else Prior(),
            rates=self.rates,
        )

    def next_case(self, today: Case, results: Assessment) -> Case:
        """The first of next month, with the same book, as the run of that day will see it."""
        then, positions = self.outlook, today.positions
        if then.delivery != self.today.delivery:
            positions = read_positions(then.delivery, results.by_debtor.keys)
        return replace(
            today,
            as_of=then.as_of,
            loans=with_cover(today.loans, then.rules),
            positions=positions,
            earlier_positions=None,  # it bears on the worklist alone, never on a category
            overrides=then.overrides,
            prior=Prior(today.as_of, results.debtors, results.loans),
        )


def prepare_job(archive: Archive, inputs: RunInputs, rulebook: Rulebook | None = None) -> RunJob:
    """With the rulebook that `inputs` names, unless another is given."""
    db = archive.db
    rulebook = rulebook or stored_rulebook(db, inputs.rulebook)
    prior = by_id(db, run, inputs.prior_run_id) if inputs.prior_run_id else None
    rates = exchange_rates(db, prior, by_id(db, book, inputs.book.id), inputs.rates)
    # A scenario may provision adjustments though the run's own rules did not.
    retrace = inputs.rates is not None or bool(rates.now)
    return RunJob(
        institution=inputs.institution,
        book=book_path(archive, inputs.book),
        today=in_force(archive, inputs.today, rulebook),
        outlook=in_force(archive, inputs.outlook, rulebook),
        earlier_delivery=source_file(archive, inputs.earlier_delivery),
        rates=rates,
        prior=prior_run(archive, prior, retrace) if prior else None,
        prior_rules=stored_rulebook(db, prior.rulebook).on(prior.as_of) if prior else None,
        written_off=written_off_by_loan(db, inputs.write_offs, inputs.today.as_of),
        first_definitions=inputs.first_definitions,
    )


def book_path(archive: Archive, source: StoredInput) -> Path:
    return archive.path(by_id(archive.db, book, source.id).file)


def source_file(archive: Archive, source: StoredDelivery | None) -> DeliveryFile | None:
    return amended_file(archive, source) if source else None


def amended_file(archive: Archive, source: StoredDelivery) -> DeliveryFile:
    stored = by_id(archive.db, delivery, source.id)
    return delivery_file(archive, stored, amendments_of(archive, source))


def as_delivered(
    archive: Archive, source: StoredDelivery, used: pd.DataFrame, debtors: pd.DataFrame
) -> pd.DataFrame:
    """The rows of `debtors` before any amendment: runs that share a delivery share this copy."""
    if not (source.carried or source.rectifications):
        return used
    file = delivery_file(archive, by_id(archive.db, delivery, source.id))
    return read_positions(file, debtors["debtor_key"].unique())


def in_force(archive: Archive, dated: InForce, rulebook: Rulebook) -> DayInputs:
    rows = [(each.debtor_key, each.category) for each in dated.overrides]
    overrides = pd.DataFrame(rows, columns=list(frames.OVERRIDES)).astype(frames.OVERRIDES)
    rules = rulebook.on(dated.as_of)
    file = with_loans(source_file(archive, dated.delivery), rules.discrepancy.loans_only)
    return DayInputs(dated.as_of, rules, file, overrides)
