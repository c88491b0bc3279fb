"""Two debtors owe ARS 1,000 each and are up to date, so the provision is 1% of 2,000."""

import io
import shutil
from decimal import Decimal

import pytest

import previsor
from previsor.allowances.document import EXAMPLE
from previsor.engine.approvals import ApprovalNeededError
from previsor.errors import PrevisorError
from previsor.scoring.card import save_card
from previsor.workflows.access.users import add_user, disable_user, logged_in
from previsor.workflows.allowances.deploy import deploy_allowance_model, retire_allowance_model
from previsor.workflows.approvals.decisions import approve_request, reject_request, withdraw_request
from previsor.workflows.approvals.requests import list_requests, show_request
from tests.support.bank import Bank, cuit
from tests.support.history import ExistingBank
from tests.support.pdfs import pdf_text
from tests.support.web import PASSWORD, cheap_hashing
from tests.workflows.monitoring import lender

DAY = "2026-03-31"
USERS = {
    "ana": "analyst",
    "beto": "approver",
    "caro": "approver",
    "root": "admin",
    "vera": "viewer",
}
OVERRIDE = (
    "override",
    "add",
    cuit(1),
    "--category",
    "4",
    "--reason",
    "Fraud",
    "--expires",
    "2026-12-31",
)
pytestmark = pytest.mark.usefixtures("quick_passwords")


def book(**options):
    return lender.book(debtors=range(1, 3), debtor_name=lambda n: f"Quiroga {n}", **options)


def staffed(bank):
    with cheap_hashing():
        for name, role in USERS.items():
            add_user(name, role, password=PASSWORD, home=bank.home)
    return bank


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    made = Bank(tmp_path_factory.mktemp("approvals"))
    made.month(DAY, book())
    return staffed(made).home


@pytest.fixture
def bank(original, tmp_path, monkeypatch):
    copy = ExistingBank(tmp_path)
    shutil.copytree(original, copy.home)
    monkeypatch.setenv("PREVISOR_HOME", str(copy.home))
    return copy


def as_user(name, work, *arguments, **options):
    with logged_in(name, password=PASSWORD):
        return work(*arguments, **options)


def ask(work, *arguments, by="ana", **options):
    with pytest.raises(ApprovalNeededError) as asked:
        as_user(by, work, *arguments, **options)
    return asked.value.request_id


def ask_override(**options):
    return ask(
        previsor.add_override, cuit(1), "4", reason="Fraud", expires_on="2026-12-31", **options
    )


def amounts(request_id):
    return {each.label: (each.before, each.after) for each in show_request(request_id).amounts}


def switch_on(bank):
    path = bank.home / "previsor.toml"
    path.write_text(
        path.read_text("utf-8").replace("# required = false", "required = true"), "utf-8"
    )


def card_file(bank, **options):
    save_card(lender.card(**options), path := bank.scratch(".json"))
    return path


def test_an_override_shows_its_cost_and_is_applied_only_on_approval(bank):
    number = ask_override()
    assert amounts(number)["Minimum provision"] == (10, 500)  # from 1% to 50%
    assert previsor.list_overrides().empty
    as_user("beto", approve_request, number)
    (row,) = previsor.list_overrides().to_dict("records")
    assert (row["author"], row["requested_by"], row["created_by"]) == ("ana", "ana", "beto")
    assert bank.run(DAY, "--without-registry")["provision"] == "510.00"
    assert "by ana (approved by beto)" in bank("explain", cuit(1)).out
    assert amounts(ask(previsor.withdraw_override, cuit(1), reason="Paid"))[
        "Minimum provision"
    ] == (500, 10)


def test_placeholder_accounts_are_pointed_out_before_a_close_is_approved(bank):
    shown = bank("approval", "show", str(ask(previsor.close)))
    assert "placeholder account codes" in shown.out + shown.err
    assert "then reopen" not in shown.out + shown.err


def test_a_reopening_is_named_on_the_version_that_it_ended_and_on_the_next(bank):
    def cover(version):
        output = bank.scratch(".pdf")
        previsor.report_provisioning(output=output, lang="es", pdf_only=True, version=version)
        return " ".join(pdf_text(output).split())

    as_user("beto", approve_request, ask(previsor.close))
    as_user("caro", approve_request, ask(previsor.reopen, "2026-03", reason="Faltó una sucursal"))
    as_user("beto", approve_request, ask(previsor.close))
    first, second = cover(1), cover(2)
    assert "Versión reemplazada: caro, a pedido de ana, reabrió" in first
    assert "Reemplaza a la versión" not in first
    assert "Reemplaza a la versión que caro, a pedido de ana, reabrió" in second
    assert "(motivo: Faltó una sucursal)" in second
    assert "Versión reemplazada" not in second


def test_both_names_are_in_the_log_and_the_report_and_under_the_seal(bank):
    for number in (
        ask_override(),
        ask(previsor.deploy_scorecard, card_file(bank), purpose="default"),
    ):
        as_user("caro", approve_request, number)
    bank.run(DAY, "--without-registry")
    number = ask(previsor.close)
    assert amounts(number)["Minimum provision"] == (None, 510)
    assert as_user("beto", approve_request, number).result.seal
    log = list(previsor.log()["summary"])
    assert log[-2] == f"Request {number} by ana (Close 2026-03): approved by beto"
    assert log[-1].endswith("(asked for by ana, approved by beto)")
    assert not [each for each in log if cuit(1) in each or "Quiroga" in each]
    report = previsor.report_provisioning(output=bank.scratch(".pdf"), lang="es", pdf_only=True)
    text = pdf_text(report.pdf)
    for names in ("Lo pidió ana y lo aprobó beto", "ana / caro", "Lo pidió ana y lo aprobó caro"):
        assert names in text
    bank("verify", "--all")
    bank.sql("UPDATE closing SET requested_by = 'vera'")
    assert "closing" in "".join(
        vars(bank("verify", "--all", status=1))[each] for each in ("out", "err")
    )


@pytest.mark.parametrize(
    ("name", "said"),
    [("beto", "their own"), *((name, "not an approver") for name in ("ana", "root", "vera"))],
)
def test_only_another_approver_decides(bank, name, said):
    number = ask(previsor.close, by="beto")
    with pytest.raises(PrevisorError, match=said):
        as_user(name, approve_request, number)
    with pytest.raises(PrevisorError, match=said):
        as_user(name, reject_request, number, reason="No")
    assert show_request(number).state == "pending"


@pytest.mark.parametrize("name", ["root", "vera"])
def test_asking_takes_an_analyst(bank, name):
    with pytest.raises(PrevisorError, match="not an analyst"):
        as_user(name, previsor.close)


def test_a_name_in_the_environment_is_no_login(bank, monkeypatch):
    number = ask(previsor.close)
    monkeypatch.setenv("PREVISOR_USER", "beto")
    assert "need a named user" in bank("approval", "approve", number, status=1).err


def another_book(bank):
    bank.book(DAY, book(pesos=1001))


def another_run(bank):
    bank.month(DAY, book(pesos=1001))


def other_accounts(bank):
    path = bank.home / "previsor.toml"
    path.write_text(
        path.read_text("utf-8").replace("[accounts]", '[accounts]\ncharge = "531003"'), "utf-8"
    )


@pytest.mark.parametrize(
    ("asking", "change"),
    [
        (lambda _: ask(previsor.close), another_book),
        (lambda _: ask(previsor.close), another_run),
        (lambda _: ask(previsor.close), other_accounts),
        (lambda _: ask(previsor.close), lambda bank: bank(*OVERRIDE)),
        (lambda _: ask(previsor.close), lambda bank: disable_user("ana")),
        (lambda _: ask_override(), another_run),
        (
            lambda bank: ask(previsor.deploy_scorecard, card_file(bank), purpose="default"),
            another_run,
        ),
    ],
)
def test_a_request_lapses_when_its_figures_change(bank, asking, change):
    number = asking(bank)
    change(bank)
    assert show_request(number).state == "lapsed"
    with pytest.raises(PrevisorError, match="has lapsed"):
        as_user("beto", approve_request, number)
    assert bank.sql("SELECT outcome FROM approval_decision") == [("lapsed",)]
    for table in ("closing", "category_override", "deployment"):
        assert bank.sql(f"SELECT * FROM {table} WHERE requested_by IS NOT NULL") == []


def test_another_debtors_figures_leave_an_override_pending(bank):
    number = ask_override()
    bank.month(DAY, book(days=lambda n: 100 * (n == 2)))
    assert show_request(number).state == "pending"


def test_a_request_is_decided_once_and_asking_twice_makes_one(bank):
    first, other = ask(previsor.close), ask(previsor.close, by="caro")
    assert ask(previsor.close) == first
    with pytest.raises(PrevisorError, match="Only ana"):
        as_user("beto", withdraw_request, first)
    as_user("beto", approve_request, first)
    with pytest.raises(PrevisorError, match="already been decided"):
        as_user("caro", reject_request, first, reason="No")
    assert dict(list_requests(history=True)[["id", "state"]].to_numpy()) == {
        first: "approved",
        other: "lapsed",
    }


def test_a_rejected_reopening_leaves_the_month_closed_and_an_approved_one_names_both(bank):
    bank("close")
    number = ask(previsor.reopen, "2026-03", reason="A doubt")
    assert amounts(number)["Minimum provision"] == (None, 20)
    assert as_user("beto", reject_request, number, reason="Settled").reason == "Settled"
    assert bank.sql("SELECT * FROM reopening") == []
    as_user("beto", approve_request, ask(previsor.reopen, "2026-03", reason="A doubt"))
    assert bank.sql("SELECT requested_by, created_by FROM reopening") == [("ana", "beto")]


def test_a_deployment_shows_the_expected_loss_and_deploys_the_card_that_was_shown(bank):
    """The PDs are 1/51 and then 1/13.5, and a quarter of each loan is recovered."""
    lender.deploy(bank, lender.card())
    path = card_file(bank, name="harsh", points=(60, 60, 20))
    number = ask(previsor.deploy_scorecard, path, purpose="default")
    assert amounts(number) == {
        "Minimum provision": (20, 20),
        "Net expected loss": (2 * Decimal("14.71"), 2 * Decimal("55.56")),
    }
    save_card(lender.card(name="swapped"), path)
    assert as_user("beto", approve_request, number).result.name == "harsh"
    assert bank.run(DAY, "--without-registry")["expected_loss"] == "111.12"
    back = ask(previsor.roll_back_scorecard, purpose="default", reason="Too harsh")
    assert amounts(back)["Net expected loss"] == (Decimal("111.12"), Decimal("29.42"))
    assert as_user("beto", approve_request, back).result.name == "plain"


def test_switched_on_every_way_round_asks_on_the_command_line(bank, monkeypatch):
    lender.deploy(bank, lender.card(name="first"))
    lender.deploy(bank, lender.card(name="second"))
    bank(*OVERRIDE)
    bank.run(DAY, "--without-registry")
    switch_on(bank)
    why, default = ("--reason", "Because"), ("--purpose", "default")
    commands = [
        OVERRIDE,
        ("override", "withdraw", cuit(1), *why),
        ("scorecard", "deploy", card_file(bank), *default),
        ("scorecard", "rollback", *default, *why),
        ("scorecard", "retire", *default, *why),
        ("close",),
    ]
    monkeypatch.setattr("sys.stdin", io.StringIO(f"{PASSWORD}\n" * 20))
    for number, command in enumerate(commands, 1):
        assert "need a named user" in bank(*command, status=1).err
        assert f"Request {number} " in bank("--user", "ana", *command, status=1).err
    counts = [
        len(bank.sql(f"SELECT * FROM {each}"))
        for each in ("category_override", "deployment", "closing")
    ]
    assert counts == [1, 2, 0]
    assert "Leave --author out" in bank("--user", "ana", *OVERRIDE, "--author", "x", status=1).err
    assert len(bank("approval", "list", "--json").json) == 6
    assert "510.00" in bank("approval", "show", 6).out
    assert bank("--user", "beto", "approval", "approve", 6, "--json").json["result"]["changed"]
    assert "need a named user" in bank("reopen", "--month", "2026-03", *why, status=1).err


def test_users_and_requests_work_on_postgresql(fresh, monkeypatch):
    bank = staffed(fresh("postgresql"))
    monkeypatch.setenv("PREVISOR_HOME", str(bank.home))
    assert as_user("beto", approve_request, ask(previsor.close, "2026-02")).result.changed
    assert list(list_requests(history=True)["decided_by"]) == ["beto"]


def test_an_allowance_model_needs_approval_too(bank):
    number = ask(deploy_allowance_model, EXAMPLE, reason="A trial")
    assert "made up" in dict(show_request(number).facts)["Against it"]
    (effect,) = (each for each in show_request(number).amounts if "IFRS 9" in each.label)
    assert bank.sql("SELECT * FROM deployment") == []
    as_user("beto", approve_request, number)
    assert (effect.before, effect.after) == (None, previsor.run(without_registry=True).allowance)
    as_user("beto", approve_request, ask(retire_allowance_model, reason="Enough"))
    assert bank.sql("SELECT requested_by, approved_by FROM deployment") == [("ana", "beto")] * 2
