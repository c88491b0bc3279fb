"""The model from a bank's own history, and what that history could not tell."""

from itertools import pairwise

import pandas as pd

from previsor.allowances.curves import YEAR
from previsor.allowances.experience import OPEN, Experience, Study
from previsor.allowances.fit_losses import LEAST_CASES, fitted_losses, measured_recoveries
from previsor.allowances.fit_moves import back_tested, fitted_moves, months_unpaid
from previsor.allowances.model import (
    DEFAULT,
    WHOLE_BOOK,
    AllowanceModel,
    Assumptions,
    DefaultBackTest,
    EstimationRecord,
)
from previsor.allowances.stages import months_apart
from previsor.allowances.write_off_span import later_start, losses_since
from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.domain.months import first_day
from previsor.errors import Notice, PrevisorError
from previsor.language import Message, joined, say

LEAST_MONTHS = 6
LEAST_DEFAULTS = 20
CLOSE_ENOUGH = (2 / 3, 3 / 2)  # of predicted to actual defaults
# Few unsecured loans are paid off after so many months in default.
_LONG_IN_DEFAULT = 6
_MOST_PAID_PERCENT = 25
_CLASS_NAMES = {
    "preferred_a": say("preferred A"),
    "preferred_a_and_b": say("preferred A and B"),
    "preferred_b": say("preferred B"),
    "none": say("without preferred collateral"),
}


def estimate(study: Study, experience: Experience) -> AllowanceModel:
    """`experience` is the sum over all partitions. Too short a history is refused."""
    moves, closing = experience.moves, experience.closing
    if missing := _missing(study, moves):
        raise PrevisorError(
            say(
                "There is too little history to estimate the allowance model. {missing} Import"
                " earlier month ends, or state a model by hand from the example.",
                missing=joined(" ", missing),
            )
        )
    risks, move_evidence = fitted_moves(moves)
    if start := later_start(experience.cases):
        experience = losses_since(experience, start)
    lgds, loss_evidence = fitted_losses(experience, risks)
    risks = {name: risk.model_copy(update={"lgd": lgds[name]}) for name, risk in risks.items()}
    earlier, test = moves[moves["before_test"] > 0], study.back_test
    can_test = _defaults(earlier) >= LEAST_DEFAULTS and len(experience.cohort) > 0
    stated = study.assumptions
    record = EstimationRecord(
        month_ends=study.month_ends,
        loans=int(closing["loans"].sum()),
        without_maturity=int(closing["without_maturity"].sum()),
        without_rate=int(closing["without_rate"].sum()),
        write_offs=int((study.write_offs["written_off"] > 0).sum()),
        write_offs_matched=int(closing["matched"].sum()),
        moves=tuple(move_evidence),
        losses=tuple(loss_evidence),
        recoveries=measured_recoveries(
            experience.cases, lgds[WHOLE_BOOK], stated.recovery.unsecured
        ),
        back_test=back_tested(earlier, experience.cohort, *test) if test and can_test else None,
        write_offs_start=first_day(start) if start else None,
        left_as_paid_percent=_left_as_paid_percent(experience.cases),
    )
    return AllowanceModel(
        **{name: getattr(stated, name) for name in Assumptions.model_fields},
        months_unpaid=months_unpaid(moves),
        book=risks.pop(WHOLE_BOOK),
        segments=risks,
        estimation=record,
    )


def reservations(model: AllowanceModel) -> list[Notice]:
    """What a reader of the model, or of a report made with it, should be told."""
    record = model.estimation
    if record is None:
        said = {
            "allowance_stated": say("The allowance model was stated by the bank, not estimated.")
        }
    else:
        said = _of_write_offs(model, record) | _of_history(record) | _of_losses(record)
        said |= _of_back_test(record) | _of_maturities(model)
    return [Notice.of(code, message) for code, message in said.items()]


def lacks_write_offs(model: AllowanceModel) -> bool:
    """Whether its losses rest on too many old defaults that left the book as if paid."""
    percent = model.estimation.left_as_paid_percent if model.estimation else 0
    return "none" in model.book.lgd and percent > _MOST_PAID_PERCENT


def failed_back_test(model: AllowanceModel) -> bool:
    test = model.estimation.back_test if model.estimation else None
    return test is not None and not _is_close(test)


def _is_close(test: DefaultBackTest) -> bool:
    low, high = CLOSE_ENOUGH
    return low * test.defaulted <= test.predicted <= high * test.defaulted


def _defaults(moves: pd.DataFrame) -> int:
    return int(moves["loans"][moves["destination"] == DEFAULT].sum())


def _left_as_paid_percent(cases: pd.DataFrame) -> int:
    unsecured = cases["collateral"] == COLLATERAL_CLASSES.index("none")
    old = cases[unsecured & (cases["state"] == OPEN) & (cases["age"] >= _LONG_IN_DEFAULT)]
    return 100 * int(old["left_as_paid"].sum()) // max(int(old["left"].sum()), 1)


def _missing(study: Study, moves: pd.DataFrame) -> list[Message]:
    missing = []
    if len(study.steps) < LEAST_MONTHS:
        missing.append(
            say(
                "It needs {least} months with both their opening and their closing book, and has"
                " {count}.",
                least=LEAST_MONTHS,
                count=len(study.steps),
            )
        )
    if _defaults(moves) < LEAST_DEFAULTS:
        missing.append(
            say(
                "It needs {least} loans that were seen to default, and has {count}.",
                least=LEAST_DEFAULTS,
                count=_defaults(moves),
            )
        )
    return missing


def _of_write_offs(model: AllowanceModel, record: EstimationRecord) -> dict[str, Message]:
    said = {}
    if lacks_write_offs(model):
        said["allowance_write_offs_missing"] = say(
            "Of the unsecured debt that left the book after {months} months or more in default,"
            " {percent}% has no write-off and counts as paid. If write-offs are missing, the"
            " allowance will be too low: import them, or give --from the month since which they are"
            " complete.",
            months=_LONG_IN_DEFAULT,
            percent=record.left_as_paid_percent,
        )
    if record.write_offs_start:
        said["allowance_write_offs_start"] = say(
            "Losses are measured from {day} on. Before then the write-offs look incomplete:"
            " defaults that left the book had one less than half as often.",
            day=record.write_offs_start,
        )
    return said


def _of_history(record: EstimationRecord) -> dict[str, Message]:
    gaps = [months_apart(*pair) - 1 for pair in pairwise(record.month_ends)]
    said = {}
    if gaps.count(0) < 2 * YEAR:
        said["allowance_short_history"] = say(
            "The model rests on only {count} months of moves. Two years or more are advisable.",
            count=gaps.count(0),
        )
    if any(gaps):
        said["allowance_missing_months"] = say(
            "Month ends missing from the history: {count}. Moves across them were not counted.",
            count=sum(gaps),
        )
    if record.without_maturity:
        said["allowance_no_maturity"] = say(
            "{count:,} of {loans:,} loans have no maturity. Their balance is taken as flat, and"
            " their leaving as an early repayment.",
            count=record.without_maturity,
            loans=record.loans,
        )
    if record.without_rate:
        said["allowance_no_rate"] = say(
            "{count:,} of {loans:,} loans have no interest rate, and take the model's stated one.",
            count=record.without_rate,
            loans=record.loans,
        )
    return said


def _of_maturities(model: AllowanceModel) -> dict[str, Message]:
    apart = [name for name, risk in model.risks.items() if risk.missed_at_maturity]
    message = say(
        "The risk of the last due date is measured apart in: {segments}. Each loan's PD includes"
        " it, but a segment's twelve-month PD is shown without it.",
        segments=joined(", ", [name or say("Whole book") for name in apart]),
    )
    return {"allowance_maturity_apart": message} if apart else {}


def _of_losses(record: EstimationRecord) -> dict[str, Message]:
    classes = [each for each in record.losses if each.segment == WHOLE_BOOK]
    thin = [_CLASS_NAMES[each.collateral] for each in classes if not each.measured]
    said = {}
    if len(thin) == len(classes):
        said["allowance_stated_recoveries"] = say(
            "Write-offs matched to the books: {count:,}. That is too few to measure losses, so the"
            " stated recovery rates hold.",
            count=record.write_offs_matched,
        )
    elif thin:
        said["allowance_thin_collateral"] = say(
            "The stated recovery rates hold for collateral classes with fewer than {least}"
            " defaults: {classes}.",
            least=LEAST_CASES,
            classes=joined(", ", thin),
        )
    if record.write_offs_matched < record.write_offs:
        said["allowance_unmatched_write_offs"] = say(
            "{count:,} of {total:,} write-offs match no loan of the month ends before them, and"
            " were left out.",
            count=record.write_offs - record.write_offs_matched,
            total=record.write_offs,
        )
    return said


def _of_back_test(record: EstimationRecord) -> dict[str, Message]:
    test = record.back_test
    if test is None:
        return {"allowance_no_back_test": say("The history is too short for a back-test.")}
    if _is_close(test):
        return {}
    message = say(
        "The back-test predicted {predicted:,} defaults, and {defaulted:,} happened.",
        predicted=round(test.predicted),
        defaulted=test.defaulted,
    )
    return {"allowance_back_test_far": message}
