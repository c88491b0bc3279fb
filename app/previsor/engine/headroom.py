"""Headroom for a run's debtors, measured on the newest registry delivery that is known."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import partial

import pandas as pd

from previsor.analytics.headroom import headroom
from previsor.domain.debtors import KeyRange
from previsor.domain.months import month_text
from previsor.engine.choice import first_of_next_month
from previsor.engine.outlook import Ahead, look_ahead
from previsor.engine.parallel import in_order
from previsor.engine.workspace import Workspace
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case
from previsor.regulation.discrepancy import caught
from previsor.reporting.exports import drops_text
from previsor.store import deliveries, runs
from previsor.store.records import Record


@dataclass(frozen=True)
class Measuring:
    ahead: Ahead
    period: int
    lender_names: Mapping[str, str]

    def table(self, today: pd.DataFrame, case: Case, then: Assessment) -> pd.DataFrame:
        """Each debtor as it will stand then, with its headroom; `enters` is newly caught."""
        found = headroom(case, then, self.ahead.then.rules)
        status = found.debtors["status"]
        return then.debtors.join([today[["debtor_name", "branch"]], found.debtors]).assign(
            status=status.mask((status == "caught") & ~caught(today), "enters"),
            drop_lenders=drops_text(found.drops, self.lender_names),
            registry_period=month_text(self.period),
            measured_on=case.as_of,
        )


def measuring_day(ws: Workspace, run: Record) -> date:
    """The first of next month or, for the latest run, when the newest delivery takes effect."""
    day, stored = first_of_next_month(run.as_of), deliveries.current_deliveries(ws.db)
    if stored and run.id == runs.require_run(ws.db, None).id:
        day = max(day, first_of_next_month(stored[-1].available_on))
    return day


def prepare_measuring(ws: Workspace, run: Record) -> tuple[Measuring, list[Notice]]:
    day = measuring_day(ws, run)
    ahead, notices = look_ahead(ws, run, day)
    if ahead.then.delivery is None:
        raise PrevisorError(
            say(
                "No registry delivery will be in force on {day}, so there is nothing to measure"
                " the discrepancy rule on. Import one with `previsor import registry FILE`.",
                day=day,
            )
        )
    if not ahead.then.rules.discrepancy.applies:
        message = say(
            "The discrepancy rule does not apply on {day}, so no debtor is within its reach.",
            day=day,
        )
        notices.append(Notice("rule_suspended", message, {"on": str(day)}))
    return Measuring(ahead, ahead.then.delivery.period, deliveries.lender_names(ws.db)), notices


def headroom_tables(ws: Workspace, measuring: Measuring) -> Iterator[pd.DataFrame]:
    partitions = measuring.ahead.files.partitions()
    return in_order(
        partial(_partition, measuring), partitions, say("Headroom"), ws.settings.processing
    )


def _partition(measuring: Measuring, keys: KeyRange) -> pd.DataFrame:
    table = measuring.table(*measuring.ahead.assessed(keys))
    return table[table["status"] != "caught"]
