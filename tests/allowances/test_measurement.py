"""The sum, against the reference figures and against schedules worked out by instalments."""

from datetime import date
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from previsor.allowances.arithmetic import monthly_growth
from previsor.allowances.document import EXAMPLE, load_model
from previsor.allowances.measurement import ALLOWANCES, Calculator
from previsor.allowances.workings import workings
from tests.allowances.books import MILLION, loan, measured, month_end, part, stated

# A debtor misses, and rolls from band to band to default, or catches up.
MOVES = {
    "current": [0.93, 0.05, 0, 0, 0, 0, 0.02],
    "days_1_30": [0.5, 0, 0, 0.5, 0, 0, 0],
    "watched": [0.5, 0, 0, 0.5, 0, 0, 0],
    "days_31_60": [0.4, 0, 0, 0, 0.6, 0, 0],
    "days_61_90": [0.2, 0, 0, 0, 0, 0.8, 0],
}
ROLLING = stated({"moves": MOVES, "lgd": 0.5}, months_unpaid=3)


def allowance(model, **terms):
    return measured(model, loan(**terms))["allowance"].item()


def test_example_8_of_the_standard():
    assert allowance(stated({"pd_12m": 0.005, "lgd": 0.25})) == 125_000


def test_example_12_of_the_standard():
    rates = zip((0, 30, 60, 90, None), (0.003, 0.016, 0.036, 0.066, 0.106), strict=True)
    model = stated({"loss_rates": [{"up_to_days": days, "rate": rate} for days, rate in rates]})
    owed = zip((0, 30, 31, 90, 91), (15, 7.5, 4, 2.5, 1), strict=True)
    result = measured(model, *(loan(days_past_due=d, principal=m * MILLION) for d, m in owed))
    assert result["allowance"].sum() == 58_000_000
    assert result[["pd_12m", "pd_lifetime", "lgd"]].isna().all(axis=None)


@pytest.mark.parametrize("factor", ["pd_factor", "lgd_factor"])
def test_losses_of_30_70_and_170_weigh_92(factor):
    scenarios = [
        {"name": str(loss), "weight": weight, factor: loss / 100}
        for loss, weight in ((30, 0.2), (70, 0.5), (170, 0.3))
    ]
    model = stated({"pd_12m": 0.2, "lgd": 0.5}, scenarios=scenarios)
    assert allowance(model, principal=100_000) == 9200


@pytest.mark.parametrize(
    ("months", "rate", "expected"),
    [
        (24, None, [5_102_627, 8_643_046]),
        (24, 0.4, [4_315_807, 6_454_728]),
        (6, None, [2_783_800, 2_783_800]),
    ],
)
def test_a_flat_million(months, rate, expected):
    bullets = [loan(months, rate, repayment="bullet", days_past_due=days) for days in (0, 31)]
    assert measured(stated(), *bullets)["allowance"].tolist() == expected
    open_ended = [loan(None, rate, days_past_due=days) for days in (0, 31)]
    result = measured(stated(longest_life_months=months), *open_ended)
    assert result["allowance"].tolist() == expected


def test_monthly_pds_are_not_added_without_survival():
    result = measured(stated({"pd_monthly": 0.1, "lgd": 1}), loan(24))
    assert result["pd_12m"].item() == pytest.approx(1 - 0.9**12)
    assert result["pd_lifetime"].item() == pytest.approx(1 - 0.9**24)


def test_a_six_month_loan_has_no_twelve_month_pd_nor_half_of_one():
    assert measured(stated({"pd_12m": 0.36}), loan(6))["pd_12m"].item() == pytest.approx(0.2)


def test_an_annual_pd_is_not_divided_by_twelve():
    result = measured(stated({"pd_12m": 0.6}), loan(1), loan(12))
    assert result["pd_12m"].tolist() == pytest.approx([1 - 0.4 ** (1 / 12), 0.6])


def test_a_stated_pd_is_what_defaults_whoever_repays_early():
    model = stated({"pd_12m": 0.05, "early_repayment_monthly": 0.1})
    assert measured(model, loan(24))["pd_12m"].item() == 0.05


def test_a_bullet_loan_is_exposed_in_its_last_month():
    assert allowance(stated(), months=1, repayment="bullet") == 500_000


def test_a_loan_defaults_after_its_last_due_date_on_the_balance_that_it_stopped_at():
    # It misses its only instalment and rolls three times, so it defaults in the fourth month.
    expected = MILLION * 0.05 * 0.5 * 0.6 * 0.8 * 0.5 / 1.4 ** (4 / 12)
    assert allowance(ROLLING, months=1, rate=0.4) == round(expected)


def test_a_loan_that_is_past_its_maturity_and_unpaid_still_has_its_risk():
    assert allowance(ROLLING, months=-2, days_past_due=80) == MILLION * 0.8 * 0.5


def test_what_accrues_while_unpaid_is_exposed_too():
    model = stated({"moves": MOVES, "lgd": 0.5, "unpaid_growth_monthly": 0.05}, months_unpaid=3)
    assert allowance(model, months=-1, days_past_due=50) == round(MILLION * 1.05**2 * 0.48 * 0.5)


def by_instalments(repayment, months, rate, behind):
    """Every way in which a debtor of ROLLING can pay, with its balance kept as a bank would."""
    monthly, count = (1 + rate) ** (1 / 12) - 1, months + behind
    payment = monthly / (1 - (1 + monthly) ** -count) if rate else 1 / count
    balances = [1.0]
    for _ in range(count):
        french = payment - balances[-1] * monthly
        balances.append(balances[-1] - {"french": french, "german": 1 / count}.get(repayment, 0))
    chances, loss = {behind: 1.0}, 0.0
    for month in range(1, 13 if behind < 2 else months + 5):
        roll = {k: (0.05, 0.5, 0.6, 0.8)[k] * chance for k, chance in chances.items()}
        paying = sum((0.93, 0.5, 0.4, 0.2)[k] * chance for k, chance in chances.items())
        if defaults := roll.pop(3, 0):
            loss += defaults * balances[month + behind - 4] * 0.5 / (1 + monthly) ** month
        chances = {k + 1: chance for k, chance in roll.items()} | {0: paying * (month < months)}
    return loss * MILLION


def test_any_contract_agrees_with_its_schedule():
    random = np.random.default_rng(1)
    contracts = [
        (repayment, int(months), float(random.choice([0, 0.000001, 0.07, 0.9, 6])), behind)
        for repayment in ("french", "german", "bullet")
        for months in (1, 2, 3, 9, 11, 12, 13, *random.integers(14, 60, 4))
        for behind in range(4)
    ]
    contracts += [("french", 360, 0.12, 2), ("german", 360, 0.9, 3)]
    loans = [loan(n, rate, repayment=how, days_past_due=30 * k) for how, n, rate, k in contracts]
    expected = [by_instalments(*each) for each in contracts]
    assert measured(ROLLING, *loans)["allowance"].tolist() == pytest.approx(expected, abs=0.6)


@pytest.mark.parametrize(
    ("as_of", "matures", "months"),
    [("03-15", "04-15", 1), ("03-15", "04-16", 2), ("04-30", "05-31", 1), ("03-31", "05-01", 2)],
)
def test_months_left_are_the_due_dates_to_come(as_of, matures, months):
    book = month_end([loan(matures_on=f"2026-{matures}")], date.fromisoformat(f"2026-{as_of}"))
    assert Calculator.of(stated()).allowances(book)["months_left"].tolist() == [months]


def test_only_a_revolving_or_undated_loan_out_of_default_draws_on_its_limit():
    loans = [
        loan(3, repayment="revolving", undrawn=1000),
        loan(undrawn=1000, principal=-5),
        loan(3, undrawn=1000),
        loan(repayment="revolving", undrawn=1000, days_past_due=91),
    ]
    result = measured(stated(undrawn_share=0.4, longest_life_months=24), *loans)
    assert result["exposure"].tolist() == [MILLION + 400, 400, MILLION, MILLION]
    assert result["pd_lifetime"][0] == pytest.approx((1 - 0.97**24) / 3)


def test_a_default_loses_by_its_class_and_its_months_in_default():
    model = stated({"pd_12m": 0.1, "lgd": {"none": [0.5, 0.6, 0.7, 0.9]}})
    loans = [loan(12, 0.4, days_past_due=days) for days in (91, 120, 121, 900)]
    covered = loan(days_past_due=91, collateral_a=MILLION // 4, collateral_b=MILLION // 2)
    shares = measured(model, *loans, covered)["allowance"] / MILLION
    assert shares.tolist() == [0.6, 0.6, 0.7, 0.9, 0.4]  # 0.05/4 + 0.4/2 + 0.75/4


def test_the_public_sector_carries_no_allowance():
    loans = [loan(exemption="public_sector", days_past_due=days) for days in (0, 200)]
    result = measured(stated(), *loans)
    assert result[["stage", "allowance"]].to_numpy().tolist() == [[1, 0], [3, 0]]
    assert set(result["stage_reason"]) == {"public_sector"}


def test_a_segment_is_the_product_or_else_the_portfolio_or_else_the_book():
    segments = {"car": {"pd_12m": 0.2}, "housing": {"pd_12m": 0.3, "lgd": 0.1}}
    model = stated({"pd_12m": 0.1, "lgd": 0.5}, segments=segments)
    result = measured(model, loan(product="car"), loan(portfolio="housing"), loan(product="new"))
    assert result["segment"].tolist() == ["car", "housing", ""]
    assert (result["allowance"] / MILLION).tolist() == [0.1, 0.03, 0.05]


def test_half_a_centavo_rounds_up():
    model = stated({"pd_12m": 0.005, "lgd": 0.25})
    result = measured(model, *(loan(principal=400 + 800 * each) for each in range(50)))
    assert result["allowance"].tolist() == list(range(1, 51))


def test_the_twelfth_root_holds_for_any_rate():
    rates = np.array([0, 1e-6, 0.4, 3, 50, 2147, -0.5])
    assert monthly_growth(rates) == pytest.approx((1 + rates) ** (1 / 12), rel=1e-15)


def varied(seed, count=400):
    random = np.random.default_rng(seed)
    loans = [
        loan(
            random.choice([None, -3, 1, 5, 12, 40, 360, 2000]),
            random.choice([None, 0, random.uniform(0, 3)]),
            debtor_key=random.integers(count // 2),
            principal=int(10 ** random.uniform(0, 12)) - 5,
            days_past_due=random.choice([0, 0, 0, 0, 0, 0, 0, 10, 45, 75, 200]),
            repayment=random.choice([None, "french", "german", "bullet", "revolving"]),
            product=random.choice(["", "Hipotecario", "Documentos", "Personal"]),
            collateral_b=random.choice([0, MILLION]),
            undrawn=random.choice([None, 12345]),
            exemption=random.choice(["none", "public_sector"], p=[0.95, 0.05]),
            pd=random.choice([np.nan, 0, 0.001, 0.02, 0.1, 0.9]),
        )
        for _ in range(count)
    ]
    return month_end(loans)


def with_card(model, *partitions):
    calculator = Calculator.of(model)
    return calculator.with_card(map(calculator.card_totals, partitions))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("model", [load_model(EXAMPLE), ROLLING], ids=["stated", "moves"])
def test_results_are_bounded_and_do_not_depend_on_partitions(model, seed):
    book = varied(seed)
    whole = with_card(model, book).allowances(book)
    assert whole.dtypes.to_dict() == dict(ALLOWANCES)
    assert whole["allowance"].between(whole["loss_12m"], whole["exposure"]).all()
    assert (whole["loss_12m"] >= 0).all()
    assert whole.query("stage == 1 and allowance != loss_12m").empty
    assert whole.query("pd_12m < 0 or pd_12m > pd_lifetime or pd_lifetime > 1").empty
    parts = [part(book, *each) for each in ((0, 7), (7, 7), (7, 120), (120, 999))]
    calculator = with_card(model, *reversed(parts))
    pieces = pd.concat(map(calculator.allowances, parts), ignore_index=True)
    pd.testing.assert_frame_equal(pieces, whole, check_exact=True)


def test_a_card_spreads_the_pd_of_a_band_and_keeps_its_total():
    book = month_end([loan(24, pd=each) for each in (0.01, 0.01, 0.04, np.nan)])
    result = with_card(stated({"pd_12m": 0.1, "lgd": 0.5}), book).allowances(book)
    assert result["pd_12m"].tolist() == [0.05, 0.05, 0.2, 0.1]


def test_what_a_certain_default_cannot_take_goes_to_the_rest_of_the_band():
    book = month_end([loan(24, pd=each) for each in (0.01, 0.03, 0.96)])
    result = with_card(stated({"pd_12m": 0.6, "lgd": 0.5}), book).allowances(book)
    assert result["pd_12m"].tolist() == [0.2, 0.6, 1]


@pytest.mark.parametrize("model", [load_model(EXAMPLE), ROLLING], ids=["stated", "moves"])
def test_a_spreadsheet_of_fifteen_digits_reaches_the_same_centavo(model):
    def redone(table):
        cells = [(row.weight, row.pd, row.exposure, row.lgd, row.discount) for row in table]
        total = sum(np.prod([Decimal(f"{cell:.15g}") for cell in row]) for row in cells)
        return float(total)

    book = varied(5, 40)
    rows = with_card(model, book).allowances(book)
    expected, sums = rows["allowance"].tolist(), workings(model, rows.to_dict("records"))
    expected = pytest.approx(expected, abs=0.5001)  # some of these sums end in an exact half
    assert [redone(each.years) for each in sums] == expected
    assert [redone(each.months) for each in sums] == expected


def test_the_workings_show_each_month_and_year():
    book = month_end([loan(24, 0.4, repayment="bullet", days_past_due=31)])
    (shown,) = workings(stated(), Calculator.of(stated()).allowances(book).to_dict("records"))
    third = shown.months[2]
    expected = [3, 0.97**2 * 0.01, MILLION, 1.4**-0.25]
    assert [third.period, third.pd, third.exposure, third.discount] == pytest.approx(expected)
    assert [each.loss for each in shown.years] == pytest.approx([4_315_807, 2_138_921], abs=1)
