"""Write-offs and recoveries, which come as `loan_id`, `date`, `written_off` and `recovered`."""

from datetime import date
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain import frames
from previsor.domain.arrays import Ints, day, pick, sum_by

EVENT_COLUMNS: frames.Columns = {
    "loan_id": "str",
    "date": frames.DAY,
    "written_off": "int64",
    "recovered": "int64",
}


def between(events: pd.DataFrame, after: date, until: date) -> pd.DataFrame:
    dates = events["date"].to_numpy()
    return events.loc[(dates > day(after)) & (dates <= day(until))]


def places(loan_ids: "pd.Series[Any]", among: "pd.Series[Any]") -> Ints:
    """Where each id first is in `among`, or -1."""
    ids, known = (pa.array(each, pa.large_string()) for each in (loan_ids, among))
    return np.asarray(pc.index_in(ids, known).fill_null(-1))


def amounts_of(loan_ids: "pd.Series[Any]", events: pd.DataFrame | None) -> Ints:
    """What the events wrote off of each loan."""
    if events is None or events.empty:
        return np.zeros(len(loan_ids), np.int64)
    ids = events["loan_id"]
    totals = sum_by(places(ids, ids), events["written_off"].to_numpy(), len(ids))
    return pick(totals, places(loan_ids, ids), 0)
