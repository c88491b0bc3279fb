"""A run's book on a later date, worked out afresh: a delivery may have arrived since the run."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import partial

import pandas as pd

from previsor.domain.debtors import KeyRange
from previsor.domain.exchange import ExchangeRates
from previsor.engine.choice import first_of_next_month
from previsor.engine.in_force import dated
from previsor.engine.inputs import RunInputs, StoredDelivery
from previsor.engine.job import DayInputs, in_force
from previsor.engine.parallel import in_order
from previsor.engine.partition import with_outlook
from previsor.engine.past import rates_of_run
from previsor.engine.prior_run import PriorRun, prior_run
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.language import say
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.case import Case
from previsor.store.positions import read_positions
from previsor.store.records import Record
from previsor.store.results import RunFiles, with_names


@dataclass(frozen=True)
class Ahead:
    """A run, and what will be in force on the first of a later month."""

    institution: str
    run: PriorRun
    rates: ExchangeRates
    then: DayInputs

    @property
    def files(self) -> RunFiles:
        return self.run.files

    def assessed(self, keys: KeyRange) -> tuple[pd.DataFrame, Case, Assessment]:
        """The run's debtors, with their names, and the same debtors on the later date."""
        prior, loans = self.run.prior(keys), self.files.book(keys)
        debtors = with_names(prior.debtors, loans)
        case = Case(
            as_of=self.then.as_of,
            institution=self.institution,
            loans=loans,
            positions=read_positions(self.then.delivery, debtors["debtor_key"].to_numpy()),
            overrides=self.then.overrides,
            prior=prior,
            rates=self.rates,
        )
        return debtors, case, assess(case, self.then.rules)


def look_ahead(ws: Workspace, run: Record, day: date) -> tuple[Ahead, list[Notice]]:
    known = dated(ws.db, day)
    then = in_force(ws.archive, known, workspace_rulebook(ws.home))
    notices = []
    if _data(known.delivery) == _data(RunInputs.of(ws.db, run).today.delivery):
        message = say(
            "No newer registry delivery is stored for {day}. The outlook will change if one"
            " becomes available this month.",
            day=day,
        )
        notices.append(Notice("outlook_same_delivery", message, {"on": str(day)}))
    rates = rates_of_run(ws.db, run)
    past = prior_run(ws.archive, run, retrace=bool(rates.now))
    return Ahead(ws.settings.institution.code, past, rates, then), notices


def _data(source: StoredDelivery | None) -> object:
    return source and (source.id, source.rectifications)


def outlook_tables(ws: Workspace, run: Record) -> tuple[Iterator[pd.DataFrame], list[Notice]]:
    ahead, notices = look_ahead(ws, run, first_of_next_month(run.as_of))
    work = partial(_partition, ahead)
    return in_order(
        work, ahead.files.partitions(), say("Next month"), ws.settings.processing
    ), notices


def _partition(ahead: Ahead, keys: KeyRange) -> pd.DataFrame:
    debtors, case, results = ahead.assessed(keys)
    table = with_outlook(debtors, results.debtors)
    return table.assign(
        provision_change=table["next_provision"] - table["provision"], next_on=case.as_of
    )
