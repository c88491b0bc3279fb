"""Who gets in."""

import logging
import re
from datetime import timedelta

import pytest

from previsor import clock
from previsor.web.application import create_app
from previsor.web.state import state_of
from tests.support.bank import cuit
from tests.support.web import PASSWORD, Visitor, alone, application, logged_in, text_of

pytestmark = pytest.mark.usefixtures("quick_passwords")


@pytest.fixture
def app(bank):
    return application(bank.home)


@pytest.fixture
def later(monkeypatch):
    def move(**span):
        moment = clock.now() + timedelta(**span)
        monkeypatch.setattr(clock, "now", lambda: moment)

    return move


def is_in(visitor):
    return visitor.client.get("/tasks").status_code == 200


def test_without_users_only_the_link_gets_in_and_only_from_this_machine(app):
    visitor, link = Visitor(app), f"/?key={state_of(app).secret}"
    assert "Abra el enlace de la terminal" in visitor.read("/", 401)
    visitor.get("/?key=adivinado-ñ", 401)
    visitor.client.get(link, environ_base={"REMOTE_ADDR": "192.0.2.7"})
    assert not is_in(visitor)
    visitor.get(link)
    assert is_in(visitor)


def test_the_first_user_ends_the_link_and_its_logins(bank):
    holder = alone(bank.home)
    logged_in(holder.app, "ana", "viewer")
    assert not is_in(holder)
    holder.get(f"/?key={state_of(holder.app).secret}")
    assert not is_in(holder)


def test_an_empty_folder_offers_a_workspace_and_makes_none_by_accident(tmp_path):
    visitor = alone(tmp_path)
    assert "Crear el espacio de trabajo" in visitor.read("/tasks")
    assert "cinco dígitos" in text_of(visitor.post("/setup", 422, institution="banco"))
    assert list(tmp_path.iterdir()) == []
    assert "Banco <del> Sur" in text_of(
        visitor.post("/setup", institution="7", name="Banco <del> Sur")
    )
    assert 'code = "00007"' in (tmp_path / "previsor.toml").read_text("utf-8")


def test_the_real_form_logs_in_and_returns_to_the_page_wanted(app):
    logged_in(app, "ana", "viewer")
    visitor = Visitor(app)
    fields = dict(
        re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', visitor.get("/tasks").text)
    )
    sent = visitor.client.post("/login", data={**fields, "username": " Ana", "password": PASSWORD})
    assert sent.location == "/tasks"
    assert {"HttpOnly", "SameSite=Lax"} <= set(sent.headers["Set-Cookie"].split("; "))


@pytest.mark.parametrize("wanted", ["//bank.example", "https://bank.example", "/\\x", "/\t/x"])
def test_the_next_page_is_never_on_another_site(app, wanted):
    assert app.test_client().get("/language/en", query_string={"next": wanted}).location == "/"


def test_a_wrong_password_and_an_unknown_name_get_the_same_answer(app):
    logged_in(app, "ana", "viewer")
    answers = {text_of(Visitor(app).log_in(name, "otra clave", 401)) for name in ("ana", "nadie")}
    assert len(answers) == 1


def test_five_failures_hold_a_name_for_a_quarter_of_an_hour(app, later):
    logged_in(app, "ana", "viewer")
    visitor = Visitor(app)
    for _ in range(5):
        visitor.log_in("ana", "otra clave", 401)
    assert "15 min" in text_of(visitor.log_in("ANA", status=429))
    logged_in(app, "beto", "viewer")
    later(minutes=16)
    visitor.log_in("ana")


def test_one_address_cannot_try_every_name(app):
    logged_in(app, "ana", "viewer")
    visitor = Visitor(app)
    for number in range(30):
        state_of(app).throttle.admit(f"name{number}", "127.0.0.1")
    visitor.log_in("ana", status=429)


def test_a_login_expires_when_idle_and_after_twelve_hours(app, later):
    idle, busy = logged_in(app, "ana", "viewer"), logged_in(app, "beto", "viewer")
    for _ in range(24):
        later(minutes=29)
        assert is_in(busy)
    assert not is_in(idle)
    later(minutes=29)
    assert not is_in(busy)


def test_disabling_ends_a_login_for_good(app, bank):
    visitor = logged_in(app, "ana", "viewer")
    bank("user", "disable", "ana")
    assert not is_in(visitor)
    Visitor(app).log_in("ana", status=401)
    bank("user", "enable", "ana")
    assert not is_in(visitor)
    visitor.log_in("ana")


def test_a_cookie_is_worthless_after_logging_out(app):
    visitor = logged_in(app, "ana", "viewer")
    cookie = visitor.client.get_cookie("previsor-80")
    visitor.post("/logout")
    visitor.client.set_cookie(cookie.key, cookie.value)
    assert not is_in(visitor)


def test_changing_ones_password_needs_the_old_one_and_ends_other_logins(app):
    visitor, elsewhere = logged_in(app, "ana", "viewer"), Visitor(app)
    elsewhere.log_in("ana")
    new = {"password": "una clave nueva", "again": "una clave nueva"}
    visitor.post("/password", 422, current="otra clave", **new)
    visitor.post("/password", current=PASSWORD, **new)
    assert (is_in(visitor), is_in(elsewhere)) == (True, False)
    elsewhere.log_in("ana", "una clave nueva")


def test_a_form_needs_its_token_and_our_own_page(app):
    visitor = logged_in(app, "ana", "viewer")
    token = {"csrf_token": visitor.token()}
    for data, site in [({}, "same-origin"), ({"csrf_token": "ñ"}, "none"), (token, "same-site")]:
        sent = visitor.client.post("/logout", data=data, headers={"Sec-Fetch-Site": site})
        assert sent.status_code == 400
    assert is_in(visitor)


@pytest.mark.parametrize(
    ("listening_on", "host", "status"),
    [
        ("127.0.0.1", "localhost:8470", 401),
        ("127.0.0.1", "[::1]:8470", 401),
        ("127.0.0.1", "other.example", 400),
        ("127.0.0.1", "localhost.other.example", 400),
        ("127.0.0.1", "192.0.2.7", 400),
        ("0.0.0.0", "192.0.2.7:8470", 401),
        ("0.0.0.0", "other.example", 400),
    ],
)
def test_the_host_is_checked(bank, listening_on, host, status):
    client = create_app(bank.home, host=listening_on).test_client()
    assert client.get("/login", headers={"Host": host}).status_code == status


def test_behind_a_proxy_its_name_is_accepted_and_the_cookie_needs_tls(app, bank):
    logged_in(app, "ana", "viewer")
    settings = bank.home / "previsor.toml"
    text = settings.read_text("utf-8")
    settings.write_text(text.replace('# public_url = ""', 'public_url = "https://p.bank.example/"'))
    answer = app.test_client().get("/login", headers={"Host": "p.bank.example"})
    assert "Secure" in answer.headers["Set-Cookie"].split("; ")
    assert "max-age" in answer.headers["Strict-Transport-Security"]


def test_a_route_that_names_no_role_is_refused_to_everybody(app):
    app.add_url_rule("/forgotten", view_func=lambda: "figures")
    logged_in(app, "ana", "approver", "admin").get("/forgotten", 403)


def test_the_log_and_the_error_page_quote_no_address_search_or_exception(app, caplog):
    def broken(debtor):
        raise KeyError(debtor)

    broken.role = "viewer"
    app.add_url_rule("/broken/<debtor>", view_func=broken)
    visitor = logged_in(app, "ana", "viewer")
    with caplog.at_level(logging.INFO):
        assert cuit(1) not in visitor.read(f"/broken/{cuit(1)}?q=Quiroga", 500)
        visitor.get(f"/nowhere/{cuit(1)}", 404)
        Visitor(app).log_in("Quiroga", status=401)
    assert "ana GET /broken/<debtor> 500" in caplog.text
    assert "KeyError" in caplog.text
    assert not re.search(f"{cuit(1)}|quiroga", caplog.text, re.IGNORECASE)


def test_a_stranger_is_not_told_why_the_workspace_does_not_open(app, bank):
    (bank.home / "previsor.db").unlink()
    assert "previsor.db" not in Visitor(app).read("/", 503)


def test_pages_are_spanish_until_english_is_chosen(bank):
    visitor = alone(bank.home)
    assert "Tareas" in visitor.read("/tasks")
    assert '<html lang="en">' in visitor.get("/language/en?next=/tasks").text


def test_an_admin_manages_others_and_cannot_make_themselves_an_approver(bank):
    admin, secret = alone(bank.home), {"password": PASSWORD, "again": PASSWORD}
    admin.post("/users", username="Ana", **secret)
    admin.post("/users", username="beto", role=["analyst"], **secret)
    admin.post("/users", 422, username="caro", role=["analyst"], password=PASSWORD, again="otra")
    admin.post("/users/beto", change="roles", role=["approver"])
    admin.post("/users/ana", 422, change="roles", role=["admin", "approver"])
    admin.post("/users/ana", 422, change="disable")
    listed = bank("user", "list", "--json").json
    assert {each["name"]: each["roles"] for each in listed} == {"ana": "admin", "beto": "approver"}
    last = bank("log", "--json").json[-1]
    assert (last["by"], last["summary"]) == ("ana", "The user beto is now approver")
