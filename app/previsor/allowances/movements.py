"""The reconciliation of the allowance from last month, by stage (IFRS 7.35H)."""

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import ratio, to_centavos
from previsor.allowances.write_offs import amounts_of
from previsor.domain.arrays import Ints, find_loans, pick, sum_by

STAGES = (1, 2, 3)
MOVED_COLUMNS = ("debtor_key", "loan_id", "stage", "exposure", "allowance")  # read of `opening`
# Between `opening` and `closing`, in the order of the report.
MOVEMENTS = (
    "to_stage_1",
    "to_stage_2",
    "to_stage_3",
    "new_loans",
    "repayments",
    "write_offs",
    "remeasurement",
    "model_changes",
)


def movements(
    opening: pd.DataFrame,
    closing: pd.DataFrame,
    write_offs: pd.DataFrame | None = None,
    under_old_model: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Centavos by movement and stage. The tables of partitions add up to the book's.

    `write_offs` are the events between the two dates, of any debtor. If the model changed,
    `under_old_model` is today's allowances by last month's, row for row with `closing`.

    A transfer moves last month's allowance, and what the new stage adds is remeasurement. A
    write-off takes its whole amount, and what the allowance fell short by is remeasurement too.
    A repayment releases the allowance in the proportion in which the exposure fell.
    """
    today = closing if under_old_model is None else under_old_model
    place = find_loans(opening, today)
    stays, is_new = place >= 0, np.ones(len(today), bool)
    is_new[place[stays]] = False
    was, held, owed = (opening[k].to_numpy() for k in ("stage", "allowance", "exposure"))
    stage, allowance = today["stage"].to_numpy(), today["allowance"].to_numpy()
    goes_to = np.where(stays, pick(stage, place, 0), was)

    written = amounts_of(opening["loan_id"], write_offs)
    fall = np.clip(owed - written - pick(today["exposure"].to_numpy(), place, 0), 0, owed)
    released = to_centavos(held * ratio(fall.astype(float), owed.astype(float)))
    released = np.where(stays, released, np.where(written > 0, 0, held))
    remeasured = pick(allowance, place, 0) - (held - released - written)

    def transfer(to: int) -> Ints:
        moved = held * (goes_to == to)
        return _by_stage(goes_to, moved) - _by_stage(was, moved)

    closed = _by_stage(closing["stage"].to_numpy(), closing["allowance"].to_numpy())
    lines = [
        _by_stage(was, held),
        *map(transfer, STAGES),
        _by_stage(stage, allowance * is_new),
        -_by_stage(goes_to, released),
        -_by_stage(goes_to, written),
        _by_stage(goes_to, remeasured),
        closed - _by_stage(stage, allowance),
        closed,
    ]
    index = pd.Index(["opening", *MOVEMENTS, "closing"], name="movement")
    return pd.DataFrame(np.array(lines), index, pd.Index(STAGES, name="stage"))


def _by_stage(stage: Ints, amounts: Ints) -> Ints:
    return sum_by(stage - 1, amounts, len(STAGES))
