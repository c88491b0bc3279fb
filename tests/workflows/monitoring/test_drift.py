import json
from math import log

import pytest

from tests.workflows.monitoring.lender import (
    alerts,
    book,
    card,
    deploy,
    lights,
    load_of,
    set_limits,
    shifted,
)


def with_share_moved(count):
    """So many debtors move from load 1 to load 3."""
    moved = {*[each for each in range(1000) if load_of(each) == 1][:count]}
    return book(lambda number: 3 if number in moved else load_of(number))


def test_a_stable_population_stays_green_and_alerts_nobody(scoring):
    scoring.month("2026-02-28", book(debtors=range(100, 1100)))
    found = lights(scoring)
    assert {row["light"] for row in found.values()} == {"green"}
    assert found["psi", ""]["value"] == found["psi_month", ""]["value"] == 0
    assert alerts(scoring) == []
    assert "first will at the end of 2027-01" in scoring("monitor").err


def test_a_planted_shift_turns_red_names_its_variable_and_alerts_once(scoring):
    scoring.month("2026-02-28", with_share_moved(300))
    found, index = lights(scoring), 2 * 0.3 * log(0.5 / 0.2)
    for key in (("psi", ""), ("psi_month", ""), ("characteristic", "load")):
        assert (found[key]["light"], found[key]["value"]) == ("red", pytest.approx(index))
    assert found["characteristic", "load"]["points"] == pytest.approx(0.3 * (20 - 100))
    assert found["characteristic", "sector"]["light"] == "green"
    raised = [("psi", "red"), ("psi_month", "red"), ("characteristic", "red")]
    assert alerts(scoring) == raised
    for (notice,) in scoring.sql("select notice from alert where subject like '%default%'"):
        assert json.loads(notice)["message"].endswith("0.55. Look at: load.")

    scoring.run("2026-03-02", "--without-registry")
    scoring.run("2026-03-03", "--without-registry")
    assert alerts(scoring) == [*raised, ("psi_month", "green")]


def test_missing_and_unseen_values_have_their_own_lights(scoring):
    rows = book(
        lambda n: "" if n < 200 else load_of(n), sector=lambda n: "public" if n % 10 else "x"
    )
    scoring.month("2026-02-28", rows)
    found = lights(scoring)
    assert (found["missing", "load"]["light"], found["missing", "load"]["value"]) == ("red", 0.2)
    assert (found["unseen", "sector"]["light"], found["unseen", "sector"]["value"]) == ("red", 0.1)
    assert found["missing", "sector"]["light"] == found["unseen", "load"]["light"] == "green"


def test_an_old_month_run_again_leaves_todays_alerts_alone(scoring):
    scoring.month("2026-02-28", book())
    scoring.month("2026-01-31", book(shifted))
    assert lights(scoring, "--month", "2026-01")["psi", ""]["light"] == "red"
    assert alerts(scoring) == []


def test_a_backlog_alerts_only_on_where_it_ends(scoring):
    for day, load in [("2026-02-28", shifted), ("2026-03-31", load_of), ("2026-04-30", shifted)]:
        scoring.book(day, book(load))
    scoring("run", "--all", "--without-registry")
    assert scoring.sql("select distinct as_of from alert where subject like '%default%'") == [
        ("2026-04-30",)
    ]
    assert len(alerts(scoring)) == 3


def test_a_book_dated_in_the_future_by_mistake_silences_nothing(scoring):
    scoring.book("2096-02-28", book())
    scoring.month("2026-02-28", book(shifted))
    assert ("psi", "red") in alerts(scoring)


def test_a_figure_that_hovers_about_its_limit_does_not_alert_every_night(scoring):
    # Moving 135 gives a PSI of 0.112, and 125 gives 0.097.
    for day, moved in [("02", 135), ("03", 125), ("04", 135), ("05", 125)]:
        scoring.month(f"2026-02-{day}", with_share_moved(moved))
    assert lights(scoring)["psi", ""]["light"] == "green"
    assert alerts(scoring, "%.psi") == [("psi", "amber")]
    scoring.run("2026-02-28", "--without-registry")
    assert alerts(scoring, "%.psi") == [("psi", "amber"), ("psi", "green")]


def test_edited_limits_move_a_draft_and_its_alerts_but_not_a_closed_month(scoring):
    scoring.month("2026-02-28", with_share_moved(60))
    scoring("close", "--month", "2026-02")
    scoring.run("2026-03-31", "--without-registry")
    set_limits(scoring, "psi = { amber = 0.01, red = 0.02 }")
    assert not scoring.run("2026-03-31", "--without-registry")["created"]
    assert lights(scoring)["psi", ""]["light"] == "red"
    assert lights(scoring, "--month", "2026-02")["psi", ""]["light"] == "green"
    assert alerts(scoring) == [("psi", "red")]


def test_a_new_card_is_not_compared_with_the_old_ones_month_and_ends_its_alerts(scoring):
    scoring.month("2026-02-28", book(shifted))
    deploy(scoring, card("second"))
    scoring.month("2026-03-31", book())
    assert ("psi_month", "") not in lights(scoring)
    assert alerts(scoring, "%.v1.psi") == [("psi", "red"), ("psi", "green")]


def test_a_month_two_back_is_not_last_month(scoring):
    scoring.month("2026-03-31", book())
    assert ("psi_month", "") not in lights(scoring)
    assert ("arrears_entry", "") not in lights(scoring, purpose="", role="")
    assert "first will at the end of 2027-03" in scoring("monitor").err


def test_a_card_that_cannot_score_alerts_and_resolves_nothing(scoring):
    scoring.month("2026-02-28", book(shifted))
    scoring.month("2026-03-31", [{k: v for k, v in r.items() if k != "load"} for r in book()])
    assert alerts(scoring)[3:] == [("scoring", "amber")]


def test_a_challenger_has_lights_but_no_alerts(bank):
    bank.book("2026-01-31", book(shifted))
    deploy(bank, card(), "--challenger")
    bank.run("2026-01-31", "--without-registry")
    assert lights(bank, role="challenger")["psi", ""]["light"] == "red"
    assert (alerts(bank), bank("monitor", "--json").json["light"]) == ([], "green")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("psi = { amber = 0.3, red = 0.2 }", "red limit of psi cannot be under"),
        ("gini = { amber = 0.3, red = 0.4 }", "red cannot be above amber"),
        ("psi = { amber = 0.3 }", "monitoring.psi.red is missing"),
    ],
)
def test_limits_that_make_no_sense_are_refused(bank, text, complaint):
    set_limits(bank, text)
    assert complaint in bank("monitor", status=1).err
