"""The bank's books: plausible, complete, and with a signal that a card can find."""

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score

from previsor.domain import codes, frames
from previsor.synthetic import CODE, Bank, usd_rate, write_books, write_registry
from tests.synthetic.reading import read_book, read_delivery

BANK = Bank(debtors=5_000, months=13)
FIRST, PREVIOUS, LAST = 202511, 202610, 202611


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    paths = write_books(BANK, tmp_path_factory.mktemp("books"))
    return {month: read_book(path) for month, path in paths.items()}


@pytest.fixture(scope="module")
def deliveries(tmp_path_factory):
    paths = write_registry(BANK, tmp_path_factory.mktemp("registry"), BANK.book_months[::3])
    return {month: read_delivery(path) for month, path in paths.items()}


def pesos(book, month):
    return book.principal * np.where(book.currency == "USD", float(usd_rate(month)), 1)


def arrears(book):
    return book.groupby("debtor_id").days_past_due.max()


def fitted_auc(features, bad):
    model = LogisticRegression().fit(features, bad)
    return roc_auc_score(bad, model.decision_function(features))


def test_the_last_book_has_the_debtors_asked_for_with_about_1_7_loans_each(books):
    assert books[LAST].debtor_id.nunique() == 5_000
    assert len(books[LAST]) == pytest.approx(8_500, rel=0.05)
    assert all(book.loan_id.is_unique for book in books.values())
    assert books[LAST].debtor_name.str.fullmatch(r"(Deudor sintético|Empresa sintética) \d+").all()


def test_every_column_and_every_code_of_the_loan_book_is_used(books):
    loans = pd.concat(books.values())
    expected = set(frames.BOOK) - {"debtor_key", "principal_in_currency", *frames.IF_GIVEN}
    terms = {"matures_on", "interest_rate", "repayment", "undrawn"}
    assert set(loans) == expected | terms | {"employer", "debt_service_ratio"}
    assert loans.nunique().min() > 1
    assert set(loans.portfolio) == set(codes.PORTFOLIOS)
    assert set(loans.legal_status) == set(codes.LEGAL_STATUSES)
    assert set(loans.refinancing) == set(codes.REFINANCINGS)
    assert set(loans.exemption) == set(codes.EXEMPTIONS)
    assert (loans.principal < 0).any()


def test_columns_agree_with_one_another(books):
    book = books[LAST]
    assert not (book.nonperforming_interest > book.accrued_interest).any()
    assert (book.impaired_since.notna() == (book.days_past_due > 180)).all()
    assert book.refinanced_from[book.refinancing == "refinanced"].notna().all()
    assert (book.last_reviewed_on.notna() == (book.portfolio == "commercial")).all()
    assert (book.currency[book.hedged == "yes"] == "ARS").all()
    for name in ("originated_on", "impaired_since", "fully_provisioned_since", "last_reviewed_on"):
        assert book[name].dropna().max() <= "2026-11-30"


def test_arrears_are_believable_and_no_loan_swamps_the_book(books):
    for month, book in books.items():
        amounts = pesos(book, month)
        assert 0.015 < amounts[book.days_past_due > 90].sum() / amounts.sum() < 0.08
        assert amounts.max() < 0.02 * amounts.sum()


def test_loans_are_granted_paid_down_repaid_and_written_off(books):
    before, after = (books[month].set_index("loan_id") for month in (PREVIOUS, LAST))
    kept = before.index.intersection(after.index)
    gone, new = before.drop(kept), after.drop(kept)
    assert (new.originated_on >= "2026-11-01").all()
    assert 0.02 < len(new) / len(after) < 0.08
    assert (gone.days_past_due == 0).any()
    assert (gone.days_past_due > 540).any()
    before, after = before.loc[kept], after.loc[kept]
    assert (before.debtor_id == after.debtor_id).all()
    assert (after.days_past_due <= before.days_past_due + 31).all()
    current = (before.days_past_due == 0) & (after.days_past_due == 0)
    assert (after.principal < before.principal)[
        current & (after["product"] == "Préstamo personal")
    ].all()


def test_debtors_come_and_go_and_amounts_inflate(books):
    first, last = (set(books[month].debtor_id) for month in (FIRST, LAST))
    assert 0.1 < len(first - last) / len(first) < 0.35
    assert 0.1 < len(last - first) / len(last) < 0.35
    growth = books[LAST].principal.median() / books[FIRST].principal.median()
    assert growth == pytest.approx(1.02**12, rel=0.06)


def test_our_rows_in_the_registry_are_the_book(books, deliveries):
    book, rows = books[LAST], deliveries[LAST]
    unusual = book.debtor_id[(book.currency != "ARS") | (book.principal < 50_000)]
    plain = book[~book.debtor_id.isin(unusual)]
    owed = (plain.principal + plain.accrued_interest).groupby(plain.debtor_id).sum() / 1000
    ours = rows[rows.lender == int(CODE)].groupby("id").agg({"debt": "sum", "level": "max"})
    assert (ours.debt[owed.index] - owed).abs().max() < 0.051
    bands = pd.cut(arrears(plain), [-1, 31, 90, 180, 365, np.inf], labels=False) + 1
    assert (ours.level[owed.index] == bands).mean() > 0.999
    assert set(rows.id) - set(book.debtor_id)


def test_default_can_be_predicted_but_not_perfectly(books, deliveries):
    start = books[FIRST].groupby("debtor_id").first().query("days_past_due <= 90")
    start = start.dropna(subset="debt_service_ratio")
    worst = pd.concat([arrears(book) for book in books.values()], axis=1).max(axis=1)
    bad = worst[start.index] > 90
    elsewhere = deliveries[FIRST].groupby("id")["level"].max().reindex(start.index, fill_value=0)
    assert bad.sum() > 100
    assert bad[elsewhere > 1].mean() > 1.5 * bad[elsewhere <= 1].mean()
    assert 0.7 < fitted_auc(np.c_[np.log(start.debt_service_ratio), elsewhere > 1], bad) < 0.88


def that_count(rows):
    return rows[~(rows.lender // 1000).isin([40, 50, 51, 55, 72]) & (rows.lender != int(CODE))]


def caught(rows):
    """Two lenders that count rate the debtor 3 or worse, and hold 40% of its debt."""
    group = that_count(rows[rows.level >= 3]).groupby("id")
    total = rows.groupby("id").debt.sum()
    trips = (group.lender.nunique() >= 2) & (group.debt.sum() >= 0.4 * total[group.size().index])
    return set(trips.index[trips])


def test_some_who_pay_us_fail_elsewhere_and_that_can_be_foreseen(books, deliveries):
    current = arrears(books[FIRST]).loc[lambda days: days <= 31].index
    now, *later = (caught(rows) for rows in deliveries.values())
    assert 0.01 < len(now & set(current)) / len(current) < 0.06

    rows = deliveries[FIRST]
    watched = current.intersection(rows.id[rows.level > 1]).difference(now)
    bad = watched.isin(set().union(*later))
    assert bad.sum() >= 20
    counting = that_count(rows)
    features = pd.crosstab(counting.id, counting.level > 1).reindex(watched, fill_value=0)
    assert 0.65 < fitted_auc(features.to_numpy(), bad) < 0.9


def psi(base, new):
    cuts = base.quantile(np.linspace(0.1, 0.9, 9))
    old, now = (
        np.bincount(np.searchsorted(cuts, each.dropna()), minlength=10) + 0.5
        for each in (base, new)
    )
    old, now = old / old.sum(), now / now.sum()
    return float(((now - old) * np.log(now / old)).sum())


def test_a_drift_moves_one_column_from_its_month_and_nothing_else(books, tmp_path):
    drifting = Bank(debtors=5_000, months=13, drift_from=LAST)
    previous, last = map(read_book, write_books(drifting, tmp_path, [PREVIOUS, LAST]).values())
    pd.testing.assert_frame_equal(previous, books[PREVIOUS])
    same = last.columns.drop("debt_service_ratio")
    pd.testing.assert_frame_equal(last[same], books[LAST][same])
    assert psi(books[FIRST].debt_service_ratio, last.debt_service_ratio) > 0.25
    assert psi(books[FIRST].debt_service_ratio, books[LAST].debt_service_ratio) < 0.02
