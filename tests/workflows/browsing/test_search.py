import pytest

import previsor
from tests.support.bank import cuit, loan
from tests.workflows.browsing.test_lists import listed

JOSE, MARIA = cuit(901), cuit(902)


@pytest.mark.parametrize(
    ("text", "ids"),
    [
        ("jose perez", {JOSE, MARIA}),
        ("  PEREZ   maría ", {JOSE, MARIA}),
        ("pe\u0301rez nunez", {MARIA}),
        ("mari", {JOSE, MARIA, "pasaporte x/1"}),
        ("ana", {"7654321"}),
        ("o’connor", {"pasaporte x/1"}),
        ("MULLER łukasz", {cuit(904)}),
        (f"{JOSE[:2]}-{JOSE[2:10]}-{JOSE[10]}", {JOSE}),
        (f"CUIT {JOSE}", {JOSE}),
        (JOSE[2:10], {JOSE}),
        (f"DNI {JOSE[2:4]}.{JOSE[4:7]}.{JOSE[7:10]}", {JOSE}),
        ("7.654.321", {"7654321"}),
        ("Pasaporte X/1", {"pasaporte x/1"}),
        ("000123", {JOSE}),
        ("123", {JOSE}),
        ("HIP/9", {MARIA}),
        ("12", set()),
        ("perez gomez", set()),
        (".*", set()),
        ("%", set()),
        ("juan ido", set()),
    ],
)
def test_a_debtor_is_found(busy_bank, text, ids):
    assert set(listed(busy_bank, text=text).page.rows["debtor_id"]) == ids


def test_one_who_left_is_found_among_the_movements(busy_bank):
    [row] = listed(busy_bank, text="ido", move="any").page.rows.to_dict("records")
    assert (row["prior_category"], row["category"]) == ("5", "absent")
    assert (row["exposure"], row["provision"], row["change"]) == (1000_00, 0, -1000_00)


def test_explain_finds_them_the_same_way_and_lists_several(busy_bank):
    for text in ("nuñez maria", "hip/9", MARIA[2:10]):
        assert previsor.explain(text, home=busy_bank.home).debtor_id == MARIA
    assert (
        busy_bank("explain", "juan ido", "--as-of", "2026-02-28", "--json").json["category"] == "5"
    )
    lines = busy_bank("explain", "jose perez", status=1).err.splitlines()
    assert "2 debtors match" in lines[0]
    assert [line.split()[0] for line in lines[1:]] == [MARIA, JOSE]
    assert "not in the run" in busy_bank("explain", "nadie", status=1).err


def test_an_id_wins_over_another_debtors_loan_number_and_a_long_list_is_cut(bank):
    many = [loan(n, debtor_name="Ana Paz") for n in range(2, 25)]
    bank.month("2026-01-31", [loan(0, debtor_id="77"), loan(1, loan_id="77"), *many])
    assert previsor.explain("77", home=bank.home).debtor_id == "77"
    assert listed(bank, text="77").page.count == 2
    assert "and 3 more" in bank("explain", "paz", status=1).err
