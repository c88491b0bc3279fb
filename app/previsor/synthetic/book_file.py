"""Writes the bank's month-end loan books as CSV."""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from previsor import progress
from previsor.domain.months import last_day
from previsor.files import written_whole
from previsor.language import say
from previsor.synthetic import conduct
from previsor.synthetic.bank import Bank, Floats, Ints, Mask, serial
from previsor.synthetic.ledger import (
    IN_COURT,
    Ledger,
    Loans,
    indexation,
    interest,
    ledgers,
    principal,
)
from previsor.synthetic.people import Block, Stream, market_blocks, people_of
from previsor.synthetic.products import of_products

Columns = dict[str, pa.Array]

CREDIT_BALANCE_SHARE = 0.01  # of cards
# The accounts' allowance by level, as a share of the unsecured balance.
ALLOWANCE = np.array([0.0, 0.012, 0.12, 0.35, 0.55, 0.8])
# Days past due on which a debtor entered category 4, and category 5.
IMPAIRED_AT, LOST_AT = 181, 366


def book_columns(block: Block, ledger: Ledger) -> Columns:
    loans = ledger.loans
    person, product = loans["person"], loans["product"]
    days = conduct.days_past_due(ledger.conduct, ledger.profiles)
    opened = loans["opened"].astype("datetime64[M]").astype("datetime64[D]")
    of_debtors = {**_identity(ledger), **_standing(ledger, days), **_traits(block, ledger)}
    debtors = {name: values.take(person) for name, values in of_debtors.items()}
    amounts = _amounts(ledger, days[person])
    return {
        "loan_id": loan_ids(block, loans),
        "debtor_id": debtors.pop("debtor_id"),
        "principal": amounts.pop("principal"),
        "days_past_due": pa.array(days[person]),
        "debtor_name": debtors.pop("debtor_name"),
        "product": pa.array(of_products("name")).take(product),
        "originated_on": pa.array(opened + _day_of_month(loans)),
        **{
            name: pa.array(of_products(name)).take(product)
            for name in ("portfolio", "currency", "exemption")
        },
        "hedged": pa.array(np.where(of_products("hedged"), "yes", "no")).take(product),
        **amounts,
        **_terms(ledger),
        **debtors,
    }


def loan_ids(block: Block, loans: Loans) -> pa.Array:
    return _padded(block.first * 10**3 + loans["number"].astype(np.int64), 12)


def _amounts(ledger: Ledger, days: Ints) -> Columns:
    """In the loan's own currency."""
    loans, now = ledger.loans, serial(ledger.month)
    product = loans["product"]
    owed = principal(loans, now)
    card = of_products("revolving")[product] & (of_products("rate")[product] > 0)
    overpaid = card & (days == 0) & (loans["quirk"] < CREDIT_BALANCE_SHARE)
    owed = np.where(overpaid, -0.05 * owed, owed)
    accrued = interest(loans, owed, ledger.conduct.missed)
    pledged = loans["granted"] * indexation(loans, now)
    cover_a, cover_b = (
        np.minimum(pledged * of_products(name)[product], 1.5 * (owed + accrued).clip(0))
        for name in ("cover_a", "cover_b")
    )
    at_risk = (owed + accrued - cover_a - 0.6 * cover_b).clip(0)
    since_level_3 = ((days - 90) / 195).clip(0, 0.55)
    lost = (days >= LOST_AT) & (cover_a + cover_b == 0)
    lost &= (of_products("exemption") == "none")[product] & ~of_products("hedged")[product]
    return {
        "principal": _decimals(owed, 2),
        "accrued_interest": _decimals(accrued, 2),
        "nonperforming_interest": _decimals(accrued * since_level_3, 2, days > 90),
        "collateral_a": _decimals(cover_a, 2),
        "collateral_b": _decimals(cover_b, 2),
        "ifrs9_allowance": _decimals(at_risk * ALLOWANCE[conduct.level_of_days(days)], 2),
        "fully_provisioned_since": _days_ago(ledger, days - LOST_AT, lost),
    }


def _terms(ledger: Ledger) -> Columns:
    loans, now = ledger.loans, serial(ledger.month)
    product, missed = loans["product"], ledger.conduct.missed[loans["person"]]
    term, revolving = of_products("term")[product], of_products("revolving")[product]
    # A refinancing puts the instalments that were missed at the end.
    last = np.maximum(loans["opened"] + term, now + term - loans["paid"] - missed)
    due = last.astype("datetime64[M]").astype("datetime64[D]") + _day_of_month(loans)
    limit = loans["granted"] * indexation(loans, now)
    card = revolving & (of_products("rate")[product] > 0)
    return {
        "matures_on": pa.array(due, mask=revolving),
        "interest_rate": _decimals((1 + of_products("rate")[product]) ** 12 - 1, 4),
        "repayment": _labels(["french", "revolving"], revolving.astype(np.int64)),
        "undrawn": _decimals((limit - principal(loans, now)).clip(0), 2, card),
    }


def _day_of_month(loans: Loans) -> Ints:
    """From 0."""
    return np.asarray(loans["quirk"] * 28, np.int64)


def _identity(ledger: Ledger) -> Columns:
    people = ledger.people
    kind = _labels(["Deudor sintético", "Empresa sintética"], people.company.astype(np.int64))
    return {
        "debtor_id": pa.array(people.tax_id).cast(pa.string()),
        "debtor_name": pc.binary_join_element_wise(kind, _padded(people.number + 1, 6), " "),
        "branch": _labels(conduct.BRANCHES, ledger.profiles.branch),
    }


def _standing(ledger: Ledger, days: Ints) -> Columns:
    """What the bank's lawyers and credit officers have on file."""
    company, fate, now = ledger.people.company, ledger.profiles.fate, serial(ledger.month)
    past = ledger.conduct
    rearranged = past.refinanced_in != conduct.NEVER
    in_court = fate < IN_COURT
    legal = {
        "technical": (fate < 0.02) & (days > 120),
        "bankrupt": (fate < 0.05) & (days > 300),
        "creditor_protection": (fate >= 0.05) & (fate < 0.08) & (days > 120),
        "lawsuit": in_court & (days > 210),
        "court_agreement": in_court & rearranged,
    }
    refinancing = {
        "negotiating": company & (days > 31) & (days <= 180),
        "special_treatment": rearranged & (fate > 0.8),
        "refinanced": rearranged & ~in_court,
    }
    paid = (now - past.refinanced_in - past.missed).clip(0)
    watched = (ledger.elsewhere[0] > 2).astype(np.int64)
    waited = (now + ledger.people.number) % 3  # each company is reviewed every third month
    reviewed = (now - waited + 1).astype("datetime64[M]") - np.timedelta64(1, "D")
    return {
        "assessed_category": _labels(["1", "2a"], watched, company),
        "legal_status": _first_that_holds(legal),
        "refinancing": _first_that_holds(refinancing),
        "refinanced_from": pa.array(past.refinanced_from, mask=~rearranged),
        "instalments_paid": pa.array(paid, mask=~rearranged | company),
        "capital_repaid_share": _decimals((0.03 * paid).clip(0, 1), 4, rearranged),
        "impaired_since": _days_ago(ledger, days - IMPAIRED_AT, days >= IMPAIRED_AT),
        "last_reviewed_on": pa.array(reviewed, mask=~company),
    }


def _traits(block: Block, ledger: Ledger) -> Columns:
    """Columns of the bank's own, which scorecards can use. Companies have neither."""
    profiles, salaried = ledger.profiles, ~ledger.people.company
    noise = block.random(Stream.BOOK, ledger.month).normal(0, 0.05, block.size)
    ratio = profiles.debt_service * np.exp(noise) * conduct.drift(block.bank, ledger.month)
    return {
        "employer": _labels([name for name, *_ in conduct.EMPLOYERS], profiles.employer, salaried),
        "debt_service_ratio": _decimals(ratio, 4, salaried),
    }


def _decimals(values: Floats, places: int, given: Mask | None = None) -> pa.Array:
    units = np.rint(values * 10**places).astype(np.int64)
    whole = pa.array(units, mask=None if given is None else ~given).cast(pa.decimal128(19, 0))
    return whole.view(pa.decimal128(19, places))


def _labels(names: Sequence[str], index: Ints, given: Mask | None = None) -> pa.Array:
    return pa.array(names).take(pa.array(index, mask=None if given is None else ~given))


def _first_that_holds(cases: dict[str, Mask]) -> pa.Array:
    return _labels([*cases, "none"], np.select([*cases.values()], range(len(cases)), len(cases)))


def _days_ago(ledger: Ledger, days: Ints, given: Mask) -> pa.Array:
    return pa.array(np.datetime64(last_day(ledger.month)) - days, mask=~given)


def _padded(numbers: Ints, width: int) -> pa.Array:
    return pc.ascii_lpad(pa.array(numbers).cast(pa.string()), width, "0")


_ROWS_ONLY = pyarrow.csv.WriteOptions(include_header=False, quoting_style="none")


def write_books(bank: Bank, folder: Path, months: Iterable[int] | None = None) -> dict[int, Path]:
    """Write the books of these months, by default all of the bank's, and return their paths."""
    chosen = bank.checked(bank.book_months if months is None else months)
    paths = {month: folder / f"synthetic_book_{last_day(month)}.csv" for month in chosen}
    blocks = market_blocks(bank)
    with ExitStack() as stack:
        advance = stack.enter_context(progress.step(say("Writing synthetic books"), len(blocks)))
        files = {
            month: stack.enter_context(stack.enter_context(written_whole(path)).open("wb"))
            for month, path in paths.items()
        }
        for block in blocks:
            months_needed = bank.timeline.index(chosen[-1]) + 1
            for ledger in islice(ledgers(block, people_of(block)), months_needed):
                if file := files.get(ledger.month):
                    columns = book_columns(block, ledger)
                    if block.first == 0:
                        file.write(f"{','.join(columns)}\n".encode())
                    pyarrow.csv.write_csv(pa.table(columns), file, _ROWS_ONLY)
            advance(1)
    return paths
