"""The national registry against figures published for September 2026."""

import pandas as pd
import pytest
from stdnum.ar import cuit

from previsor.synthetic import Bank, write_registry
from tests.synthetic.reading import read_delivery

LINES = 150_000
TYPES = {
    "bank": ([(1, 999)], 48),
    "trust": ([(10000, 10999)], 2),
    "financial company": ([(44000, 45999), (65000, 65999)], 5),
    "card issuer": ([(70000, 71999)], 13),
    "other provider": ([(55000, 55999), (72000, 72999)], 31),
    "guarantee society": ([(50000, 51999)], 0.5),
    "peer to peer": ([(40000, 40999)], 0.5),
}
MOVES = {
    1: [2.9, 94.4, 2.6, 0.04, 0.02, 0.05],
    2: [2.0, 17.3, 46.1, 34.2, 0.3, 0.1],
    3: [1.6, 3.7, 2.2, 63.2, 29.1, 0.3],
    4: [1.3, 1.5, 0.4, 0.6, 79.5, 16.7],
    5: [2.4, 0.9, 0.1, 0.1, 0.4, 96.1],
}


@pytest.fixture(scope="module")
def deliveries(tmp_path_factory):
    bank = Bank(debtors=50, months=3, registry_lines=LINES)
    paths = write_registry(bank, tmp_path_factory.mktemp("registry"), [202608, 202609])
    return [read_delivery(path) for path in paths.values()]


@pytest.fixture(scope="module")
def rows(deliveries):
    return deliveries[1]


def percent(values):
    return (100 * values.value_counts(normalize=True).sort_index()).tolist()


def test_a_delivery_is_within_two_percent_of_the_size_asked(rows):
    assert len(rows) == pytest.approx(LINES, rel=0.02)


def test_lenders_per_debtor_are_within_a_point(rows):
    shares = percent(rows.groupby("id").lender.nunique())
    assert shares[:6] == pytest.approx([49, 27, 13, 6, 2.5, 1], abs=1)


def test_each_type_of_lender_has_its_share_of_rows_within_two_points(rows):
    found = 0
    for name, (ranges, share) in TYPES.items():
        count = sum(rows.lender.between(*each).sum() for each in ranges)
        assert 100 * count / len(rows) == pytest.approx(share, abs=min(2, share)), name
        found += count
    assert found == len(rows)
    assert rows.lender.nunique() == pytest.approx(545, abs=5)


def test_rows_by_situation_are_within_three_points(rows):
    assert percent(rows.level) == pytest.approx([73.6, 2.9, 3.4, 6.8, 13.3], abs=3)


def test_debt_percentiles_are_within_twelve_percent(rows):
    found = rows.debt.quantile([0.1, 0.5, 0.9, 0.99]).tolist()
    assert found == pytest.approx([66, 660, 5_000, 41_600], rel=0.12)


def test_companies_are_few_and_owe_about_half(rows):
    companies = rows[rows.id.str.startswith("3")]
    assert 100 * companies.id.nunique() / rows.id.nunique() == pytest.approx(1.3, abs=0.15)
    assert 100 * companies.debt.sum() / rows.debt.sum() == pytest.approx(48, abs=6)


@pytest.mark.parametrize(("start", "points"), [(1, 0.4), (2, 2.5), (3, 2.5), (4, 2), (5, 0.6)])
def test_the_worst_situation_moves_as_published(deliveries, start, points):
    before, after = (each.groupby("id")["level"].max() for each in deliveries)
    ends = after.reindex(before.index[before == start], fill_value=0)
    found = 100 * ends.value_counts(normalize=True).reindex(range(6), fill_value=0)
    assert found.tolist() == pytest.approx(MOVES[start], abs=points)


def test_a_tenth_of_lenders_are_a_month_or_two_late(rows):
    assert (rows.groupby("lender").period.nunique() == 1).all()
    periods = rows.groupby("lender").period.first()
    assert set(periods) == {202607, 202608, 202609}
    assert (periods < 202609).mean() == pytest.approx(0.1, abs=0.02)


def test_the_real_oddities_are_all_there(rows):
    assert set(rows.situation) == {1, 2, 3, 4, 5, 11}
    assert (rows.with_a == rows.loans)[rows.situation == 11].all()
    assert set(rows.id_type) == {"11", "98", "99"}
    assert rows.id[rows.id_type != "11"].str.contains("[A-Z]").all()
    assert 0 < rows.duplicated(["lender", "id"]).mean() < 0.002
    assert ((rows.loans == 0) & (rows.other > 0) & (rows.situation == 5)).any()
    assert (rows.guarantees > 0).any()
    assert (rows.days == 0).mean() == pytest.approx(0.98, abs=0.01)


def test_lines_are_in_no_order_of_debtor(rows):
    ids = pd.Series(rows.id[rows.id_type == "11"].astype(int).to_numpy())
    assert (ids.diff() > 0).mean() == pytest.approx(0.5, abs=0.01)


def test_collateral_adds_up_to_loans_and_small_debts_are_absent(rows):
    parts = rows.with_a + rows.with_b + rows.with_none
    assert (parts - rows.loans).abs().max() < 0.01
    assert rows.groupby(["lender", "id"]).debt.sum().min() > 24.99


def test_tax_ids_are_valid_and_from_the_unissued_eighty_millions(rows):
    ids = rows.id[rows.id_type == "11"].drop_duplicates()
    assert ids.str.fullmatch(r"(20|23|24|27|30|33)8\d{8}").all()
    assert all(cuit.is_valid(each) for each in ids.iloc[:10_000])
