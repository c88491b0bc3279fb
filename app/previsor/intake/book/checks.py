"""What makes a loan's row impossible, though each of its cells could be read."""

from collections.abc import Iterable, Mapping
from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain import codes
from previsor.domain.money import MAX_LOAN, pesos
from previsor.errors import Notice
from previsor.intake.tables import limits
from previsor.intake.tables.cells import as_mask
from previsor.intake.tables.headers import match_key
from previsor.intake.tables.problems import Mask
from previsor.intake.tables.typed import Typed, TypedTable
from previsor.language import say
from previsor.rulebook.rules import Rules

_NEVER_NEGATIVE = (
    "accrued_interest",
    "nonperforming_interest",
    "collateral_a",
    "collateral_b",
    "ifrs9_allowance",
    "nonperforming_adjustment",
    "undrawn",
    "collateral_value",
)
_WHOLE_BALANCES = ("saldo", "saldodeudor", "saldodeuda", "saldoadeudado", "saldoactual")
_COUNTER_DATES = ("impaired_since", "fully_provisioned_since", "last_reviewed_on")

Loans = Mapping[str, pa.Array]


def check_facts(declared: TypedTable, typed: Typed, loans: Loans, as_of: date) -> None:
    def refuse(where: Mask, name: str, message: str, remedy: str) -> None:
        declared.refuse(typed, where, name, message, remedy)

    for name in _NEVER_NEGATIVE:
        if name in typed.arrays:
            negative = _holds(pc.less(typed.arrays[name], 0))
            refuse(
                negative,
                name,
                say("it is negative."),
                say("Only the principal can be: correct it."),
            )
    interest = loans["accrued_interest"].to_numpy()
    refuse(
        (loans["nonperforming_interest"].to_numpy() > interest) & (interest >= 0),
        "nonperforming_interest",
        say("it is more than accrued_interest, of which it is a part."),
        say("Correct one of them."),
    )
    if "nonperforming_adjustment" in typed.arrays:
        owed = pc.max_element_wise(loans["principal"], 0)
        refuse(
            _holds(pc.greater(loans["nonperforming_adjustment"], owed)),
            "nonperforming_adjustment",
            say("it is more than principal, of which it is a part."),
            say("Correct one of them."),
        )
    arrears = next(
        n for n in ("days_past_due", "oldest_unpaid_on", "due_on") if n in declared.parts
    )
    refuse(
        loans["days_past_due"].to_numpy() > limits.DAYS_PAST_DUE,
        arrears,
        say("it is over the limit of {limit:,} days.", limit=limits.DAYS_PAST_DUE),
        say("Check that the column holds days and not dates.")
        if arrears == "days_past_due"
        else say("If that date stands for none, empty the cell."),
    )
    refinanced = _is(loans["refinancing"], codes.REFINANCINGS.index("refinanced"))
    refuse(
        refinanced & as_mask(loans["refinanced_from"].is_null()),
        "refinanced_from",
        say("the loan is refinanced, but its category at that time is missing."),
        say("Fill in refinanced_from, or import an earlier book that has this debtor."),
    )
    if "collateral_value" in typed.arrays:
        valued = _holds(pc.greater(loans["collateral_value"], 0))
        refuse(
            valued & as_mask(loans["collateral_type"].is_null()),
            "collateral_value",
            say("it has no collateral_type, on which its margin depends."),
            say("Give one; for all such loans, use --code collateral_type:=TYPE."),
        )
        refuse(
            valued & _holds(pc.greater(pc.add(loans["collateral_a"], loans["collateral_b"]), 0)),
            "collateral_value",
            say("the loan also has collateral_a or collateral_b, so it would count twice."),
            say("Give the value before margins or the cover after them, but not both."),
        )
    for name in _COUNTER_DATES:
        late = after(loans[name], as_of)
        refuse(
            late,
            name,
            say("it is after the as-of date, {as_of}.", as_of=as_of),
            say("Correct it or --as-of."),
        )
    commercial = _is(loans["portfolio"], codes.PORTFOLIOS.index("commercial"))
    for name in ("assessed_category", "refinanced_from"):
        if name in declared.positions:
            refuse(
                declared.cells(typed.batch, name, declared.positions[name]).matching(r"^2\. ?[bB]")
                & ~commercial,
                name,
                say("the BCRA's 2.b for consumers, special treatment, is Previsor's 2c."),
                say("Write 2c for that, or 2b for a debtor in negotiation."),
            )


def check_sizes(
    declared: TypedTable, typed: Typed, in_pesos: Loans, amounts: Iterable[str]
) -> None:
    limit = pesos(MAX_LOAN)
    remedy = say("Check the amount, its units and its currency.")
    for name in amounts:
        sizes = np.abs(in_pesos[name].fill_null(0).to_numpy())
        if name == "principal":
            sizes = sizes + in_pesos["accrued_interest"].to_numpy()
            declared.refuse(
                typed,
                sizes > MAX_LOAN,
                name,
                say("with interest, it passes the limit of ARS {limit:,} for a loan.", limit=limit),
                remedy,
            )
        elif name in typed.arrays:
            declared.refuse(
                typed,
                sizes > MAX_LOAN,
                name,
                say("in pesos, it passes the limit of ARS {limit:,} for a loan.", limit=limit),
                remedy,
            )


def header_notices(declared: TypedTable) -> list[Notice]:
    headers = declared.headers
    if match_key(headers["principal"]) not in _WHOLE_BALANCES or "accrued_interest" not in headers:
        return []
    message = say(
        "Column {principal!r} was read as capital alone, and {interest!r} is added to it. Check"
        " that it does not include interest.",
        principal=headers["principal"],
        interest=headers["accrued_interest"],
    )
    return [Notice("balance_as_principal", message, {"header": headers["principal"]})]


def could_worsen(loans: Loans, rules: Rules) -> Mask:
    """The loans with anything that can take a debtor out of category 1."""
    marked: Mask = loans["days_past_due"].to_numpy() > min(rules.arrears.limits.values())
    for name in ("legal_status", "refinancing", "assessed_category"):
        marked |= _holds(pc.greater(loans[name].indices, 0))
    return marked


def could_be_nonperforming(loans: Loans, rules: Rules) -> Mask:
    """The loans with anything that can take a debtor to category 3 or worse."""
    limit = max((days for name, days in rules.arrears.limits.items() if name < "3"), default=0)
    marked: Mask = loans["days_past_due"].to_numpy() > limit
    marked |= _holds(pc.greater(loans["legal_status"].indices, 0))
    for name in ("assessed_category", "refinanced_from"):
        marked |= _holds(pc.greater_equal(loans[name].indices, codes.CATEGORIES.index("3")))
    return marked


def after(days: pa.Array, day: date) -> Mask:
    return _holds(pc.greater(days, pa.scalar(day).cast(days.type)))


def _is(coded: pa.Array, position: int) -> Mask:
    return _holds(pc.equal(coded.indices, position))


def _holds(flags: pa.Array) -> Mask:
    return as_mask(flags.fill_null(False))
