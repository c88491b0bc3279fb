"""Histories small enough to count by hand, and a panel of accounts that mostly leave."""

import json
from datetime import timedelta

import numpy as np
import pandas as pd
import pytest

from previsor.allowances.document import load_model, model_text, parse_model, save_model
from previsor.allowances.estimation import estimate, reservations
from previsor.allowances.experience import OPEN, Study, no_experience, observe
from previsor.allowances.measurement import Calculator
from previsor.allowances.write_off_span import later_start
from previsor.errors import PrevisorError
from previsor.reporting.allowance_document import document_html
from tests.allowances.books import MILLION, estimated, imported, later, loan, month_end, part
from tests.allowances.lender import RETAIL, Simulation

LOST = [0, 100, 130]  # and then written off


def cohorts(months, *kinds):
    """Each month, for each kind, `count` loans start to follow a `path` of days past due.

    After it they leave. `lost` is then written off, and `back` comes in two months later.
    """
    books, events = [[] for _ in range(months + 1)], []
    key = 0
    for kind in map(dict, kinds):
        count, path, term = kind.pop("count"), kind.pop("path"), kind.pop("term", None)
        lost, back, delay = kind.pop("lost", 0), kind.pop("back", 0), kind.pop("delay", 0)
        for start in np.repeat(range(-len(path), months + 1), count).tolist():
            key, end = key + 1, start + len(path)
            terms = loan(term and start + term, debtor_key=key, loan_id=str(key), **kind)
            for month in range(max(start, 0), min(end, months + 1)):
                books[month].append(terms | {"days_past_due": path[month - start]})
            if lost and end > 0:
                events.append((str(key), later(end) + timedelta(delay), lost * MILLION, 0))
                events.append((str(key), later(end + 2), 0, back * MILLION))
    table = pd.DataFrame(events, columns=["loan_id", "date", "written_off", "recovered"])
    return [month_end(each, later(month)) for month, each in enumerate(books)], table


def kind(count, path, **others):
    return {"count": count, "path": path, **others}


def codes(model):
    return {each.code.removeprefix("allowance_") for each in reservations(model)}


def test_leaving_is_an_outcome():
    model = estimated(*cohorts(8, kind(7, [0]), kind(3, [0, 100])))
    assert model.book.moves["current"] == (0, 0, 0, 0, 0, 0.3, 0.7)


def test_reaching_maturity_is_no_early_repayment():
    model = estimated(*cohorts(8, kind(9, [0, 0], term=2), kind(3, [0, 100], term=2)))
    assert model.book.moves["current"][-1] == 0
    assert (model.estimation.moves[0].maturities, model.estimation.moves[0].defaults) == (72, 24)


def single_payments(grace=()):
    """Of loans due whole in six months, one in ten misses that day and goes on to default."""
    waiting = [0] * 6 + list(grace)
    paid, unpaid = kind(45, waiting, term=6), kind(5, [*waiting, 15, 45, 75, 105], term=6)
    return estimated(*cohorts(12, paid, unpaid))


@pytest.mark.parametrize("grace", [(), (0,)], ids=["late at once", "due on the month's last day"])
def test_a_single_payment_is_as_risky_near_its_due_date_as_far_from_it(grace):
    loans = [loan(months, repayment="bullet") for months in (1, 3, 6, 20)]
    result = Calculator.of(single_payments(grace)).allowances(month_end(loans))
    assert result["pd_lifetime"].tolist() == pytest.approx([0.1] * 4)
    assert result["pd_12m"].tolist() == pytest.approx([0.1, 0.1, 0.1, 0])
    assert result["allowance"].tolist() == [7_500_000] * 3 + [0]  # at the stated LGD of 75%


def test_the_back_test_follows_the_risk_of_the_last_due_date():
    model = single_payments()
    test = model.estimation.back_test
    assert "maturity_apart" in codes(model)
    assert test.predicted == pytest.approx(test.defaulted)


def test_a_card_spreads_a_risk_that_lies_wholly_at_maturity():
    calculator = Calculator.of(single_payments())
    today = month_end([loan(3, pd=0.01), loan(3, pd=0.03)])
    result = calculator.with_card([calculator.card_totals(today)]).allowances(today)
    assert result["pd_12m"].tolist() == pytest.approx([0.05, 0.15])


def test_a_last_month_like_any_other_is_not_set_apart():
    late = [15, 45, 75, 105]  # a tenth miss the first of two instalments, and a tenth the second
    kinds = kind(10, [0, *late], term=2), kind(9, [0, 0, *late], term=2), kind(81, [0, 0], term=2)
    book = estimated(*cohorts(8, *kinds)).book
    assert (book.missed_at_maturity, book.moves["current"][1]) == (None, 0.1)


def test_a_thin_segment_leans_on_the_book_and_a_thick_one_does_not():
    big = kind(90, [0], product="big"), kind(10, [0, 100], product="big")
    model = estimated(
        *cohorts(8, *big, kind(25, [0], product="thin"), kind(1, [0], product="tiny"))
    )
    book = 10 / 126
    weight = (200 * book / 50) ** 0.5
    assert set(model.segments) == {"big", "thin"}
    assert model.segments["big"].moves["current"][5] == 0.1
    assert model.segments["thin"].moves["current"][5] == pytest.approx((1 - weight) * book)


def test_an_open_case_is_neither_dropped_nor_taken_as_finished():
    # Half pay up at once. The others take five months to be lost, and most of them are still open.
    slow = kind(30, [0, 100, 130, 160, 190, 220], lost=1)
    model = estimated(*cohorts(6, kind(30, [0, 100]), slow))
    assert model.book.lgd["none"] == (0.5, 0.5, 1, 1, 1, 1)
    assert model.estimation.losses[0].still_open == 180


def test_a_loss_is_net_of_late_recoveries_and_discounted_to_the_default():
    model = estimated(*cohorts(8, kind(10, LOST, lost=0.8, back=0.3, rate=0.4)))
    expected = 0.8 / 1.4 ** (2 / 12) - 0.3 / 1.4 ** (4 / 12)
    assert model.book.lgd["none"][0] == pytest.approx(expected, abs=1e-6)
    assert model.book.lgd["none"][2] == pytest.approx(expected * 1.4 ** (1 / 12), abs=1e-6)


def test_a_loss_is_followed_through_cure_and_relapse():
    # Of three defaults, one is lost, one is cured for good, and one relapses and is then lost.
    paths = kind(20, [0, 100], lost=1), kind(20, [0, 100, 0]), kind(20, [0, 100, 0, 100], lost=1)
    history, events = cohorts(30, *paths)
    assert estimated(history, events).book.lgd["none"][0] == pytest.approx(2 / 3, abs=0.02)


def test_a_write_off_dated_after_the_loan_left_the_book_is_found():
    model = estimated(*cohorts(24, kind(10, LOST, lost=1, delay=5)))
    assert model.book.lgd["none"][0] == pytest.approx(1, abs=0.001)


def test_a_loan_written_off_between_month_ends_has_defaulted():
    model = estimated(*cohorts(8, kind(5, [0], lost=1), kind(5, [0, 100]), kind(10, [0])))
    assert model.book.moves["current"][5] == 0.5
    assert model.book.lgd["none"][0] == 0.5


def test_months_before_the_first_write_off_on_file_are_not_taken_as_free_of_loss():
    history, events = cohorts(12, kind(10, LOST, lost=1))
    assert estimated(history, events[events["date"] > later(6)]).book.lgd["none"][0] == 1


def test_old_write_offs_given_for_their_recoveries_do_not_start_the_records():
    # Of 20 defaults, 5 are paid, 12 are lost, and 3 are lost and half recovered: 13.5 are lost.
    kinds = kind(5, LOST), kind(12, LOST, lost=1), kind(3, LOST, lost=1, back=0.5)
    history, events = cohorts(14, *kinds)
    recovered = events["loan_id"].isin(events["loan_id"][events["recovered"] > 0])
    recent = events["loan_id"].map(events.groupby("loan_id")["date"].min()) > later(6)
    model = estimated(history, events[recent | recovered])
    assert model.book.lgd["none"][0] == 13.5 / 20
    assert model.estimation.write_offs_start == later(7).replace(day=1)
    assert "write_offs_start" in codes(parse_model(model_text(model), "m"))


@pytest.mark.parametrize(("paid_early", "start"), [(50, 202507), (10, None)])
def test_writing_off_in_batches_is_not_taken_for_missing_records(paid_early, start):
    early, late = [(500, paid_early, paid_early)] * 6, [(500, 50, 10)] * 6
    cases = pd.DataFrame(early + late, columns=["loans", "leavers", "paid"])
    assert later_start(cases.assign(state=OPEN, month=range(202501, 202513))) == start


def test_a_model_whose_old_defaults_left_without_write_offs_needs_a_reason(bank):
    old = [0, *range(100, 340, 30)]
    model = estimated(*cohorts(8, kind(6, old, lost=1), kind(4, old)))
    assert model.estimation.left_as_paid_percent == 40
    save_model(model, path := bank.scratch(".json"))
    assert "40% has no write-off" in document_html(load_model(path), "en")
    assert "write-offs that look incomplete" in bank("ifrs9", "deploy", path, status=1).err
    bank("ifrs9", "deploy", path, "--reason", "They were sold at par")


def test_recovery_rates_are_for_the_part_that_collateral_covers():
    secured = kind(10, LOST, lost=0.5, collateral_b=MILLION // 2)
    model = estimated(*cohorts(8, kind(10, LOST, lost=0.8), secured, kind(1, LOST, collateral_a=1)))
    assert model.estimation.recoveries == {"unsecured": 0.2, "preferred_b": 0.8}
    assert "thin_collateral" in codes(model)


def test_without_write_offs_the_stated_rates_hold_and_it_says_so():
    history, _ = cohorts(8, kind(7, [0]), kind(3, LOST))
    model = estimated(history)
    assert set(Calculator.of(model).allowances(history[-1])["lgd"]) == {0.75}
    assert {"stated_recoveries", "no_maturity", "no_rate", "short_history"} <= codes(model)


def test_a_missing_month_end_is_not_taken_for_one_month():
    history, events = cohorts(10, kind(7, [0, 0]), kind(6, [0, 100]))
    model = estimated(history[:4] + history[5:], events)
    assert model.book.moves["current"] == (0.35, 0, 0, 0, 0, 0.3, 0.35)
    assert "missing_months" in codes(model)


@pytest.mark.parametrize(
    ("months", "said"),
    [
        (slice(0), "6 months .* has 0.*20 loans .* has 0"),
        (slice(1), "6 months .* has 0"),
        (slice(4), "6 months .* has 3"),
        (slice(0, 13, 3), "6 months .* has 0"),
        (slice(13), r"model\. It needs 20 loans .* has 12"),
    ],
)
def test_too_little_history_says_what_is_missing(months, said):
    history, _ = cohorts(12, kind(3, [0]), kind(1, LOST))
    with pytest.raises(PrevisorError, match=said):
        estimated(history[months])


def test_the_back_test_knows_nothing_of_what_followed():
    calm, _ = cohorts(12, kind(9, [0]), kind(4, [0, 100]))
    for month in calm[7:]:
        month.loans["exemption"] = month.loans["exemption"].where(
            month.debtors["category"] == "1", "public_sector"
        )
    test = estimated(calm).estimation.back_test
    assert (test.as_of, test.months, test.predicted, test.defaulted) == (later(6), 6, 4, 0)
    assert "back_test_far" in codes(estimated(calm))


def test_a_panel_where_seven_in_ten_leave_within_a_year():
    random, history, paths = np.random.default_rng(3), [], []
    keys, behind = np.arange(3000), np.zeros(3000, int)
    for month in range(37):
        book = {"debtor_key": keys, "loan_id": keys.astype(str), "days_past_due": behind * 30}
        history.append(month_end(book, later(month)))
        paths.append(pd.Series(behind, keys))
        worse = random.random(len(keys)) < np.array([0.05, 0.4, 0.6, 0.7, 0.9])[behind.clip(0, 4)]
        leaves = ~worse & (random.random(len(keys)) < 0.11)
        behind = np.where(leaves, 0, (behind + 1) * worse)
        keys = np.where(leaves, 3000 * (month + 1) + np.arange(3000), keys)
    year = pd.concat(paths[24:], axis=1).loc[paths[24].index[paths[24] < 4]]
    assert year.iloc[:, -1].isna().mean() == pytest.approx(0.7, abs=0.05)
    happened = (year.max(axis=1) > 3).sum()
    result = Calculator.of(estimated(history[:25])).allowances(history[24]).query("stage < 3")
    assert result["pd_12m"].sum() == pytest.approx(happened, rel=0.15)
    test = estimated(history).estimation.back_test
    assert (test.predicted, test.defaulted) == (
        pytest.approx(result["pd_12m"].sum(), 1e-3),
        happened,
    )


@pytest.fixture(scope="module")
def small():
    history, events = imported(Simulation(RETAIL, 0, loans=1500, months=12, warm_up=15))
    return history, events, estimated(history, events)


def test_the_model_does_not_depend_on_partitions(small):
    history, events, model = small
    study = Study.of([each.as_of for each in history], events)
    ranges = (900, 10**6), (0, 0), (0, 900)
    parts = (observe(study, (part(each, *keys) for each in history)) for keys in ranges)
    assert model_text(estimate(study, sum(parts, no_experience()))) == model_text(model)


def test_assumptions_may_be_edited_and_estimates_may_not(small):
    model = small[2]
    body = json.loads(model_text(model))
    assert parse_model(json.dumps(body, sort_keys=True), "m") == model
    assert parse_model(json.dumps(body | {"undrawn_share": 0.1}), "m").undrawn_share == 0.1
    body["book"]["lgd"]["none"][0] = 0.01
    with pytest.raises(PrevisorError, match="were edited"):
        parse_model(json.dumps(body), "m")
