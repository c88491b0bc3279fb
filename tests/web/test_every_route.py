"""Walks the application's own map of routes, so a new one is covered as soon as it exists."""

import re
import shutil

import pytest

import previsor
from previsor.engine.approvals import ApprovalNeededError
from previsor.web.state import state_of
from previsor.workflows.access.users import add_user, logged_in
from tests.support.bank import Bank, cuit, rated
from tests.support.browser import Person, chromium, served
from tests.support.pdfs import leaks
from tests.support.web import PASSWORD, Visitor, application, cheap_hashing, text_of
from tests.workflows.monitoring import lender

ROLES = ("viewer", "analyst", "approver", "admin")
HOSTILE = '<script>alert("x")</script>'
SAMPLES = {
    "debtor_id": cuit(1),
    "name": "spare",
    "code": "es",
    "weight": "regular",
    "filename": "screen.css",
}  # any other argument is 1
# Stated here, apart from the code, so that loosening a route takes two changes.
OPEN = {"static", "entrance.login", "entrance.language", "entrance.font"}
VIEWERS_POST = {"entrance.logout", "entrance.password", "reports.make"}
ONLY = {
    ("admin",): r"(users|setup)\..*",
    ("approver",): r"approvals\.(approve|reject)",
    ("analyst", "approver"): r"(book|uploads)\..*|approvals\.(override|cards)",
}
pytestmark = pytest.mark.usefixtures("quick_passwords")


@pytest.fixture(scope="module")
def lived(tmp_path_factory):
    """A closed month and an open one, with a card, an override and a request that is pending."""
    bank = Bank(tmp_path_factory.mktemp("routes"))
    bank.registry(202511, rated(3, (5, 9000), (5, 9000)))
    named = {"debtor_name": lambda n: f"{HOSTILE} {n}", "branch": lambda n: HOSTILE}
    for day, late in (("2026-01-31", 0), ("2026-02-28", 100)):
        bank.book(
            day,
            lender.book(debtors=range(1, 13), days=lambda n, late=late: late * (n < 3), **named),
        )
    lender.deploy(bank, lender.card())
    bank("run", "--all")
    bank("close", "--month", "2026-01")
    previsor.add_override(cuit(5), "3", reason=HOSTILE, expires_on="2026-12-31", home=bank.home)
    bank("run")
    with cheap_hashing():
        for name, role in (*zip(ROLES, ROLES, strict=True), ("spare", "analyst")):
            add_user(name, role, password=PASSWORD, home=bank.home)
        add_user("everything", ROLES, password=PASSWORD, home=bank.home)
    with logged_in("spare", password=PASSWORD, home=bank.home), pytest.raises(ApprovalNeededError):
        previsor.add_override(cuit(1), "5", reason=HOSTILE, expires_on="2026-12-31", home=bank.home)
    return bank.home


@pytest.fixture
def app(lived, tmp_path):
    return application(shutil.copytree(lived, tmp_path / "bank"))


def routes(app):
    """Each endpoint with each of its methods and an address. Logging out comes last."""
    for rule in sorted(
        app.url_map.iter_rules(), key=lambda each: each.endpoint == "entrance.logout"
    ):
        address = rule.build({name: SAMPLES.get(name, 1) for name in rule.arguments})[1]
        for method in sorted(rule.methods - {"HEAD", "OPTIONS"}):
            yield rule.endpoint, method, address


def admitted(endpoint, method):
    for roles, pattern in ONLY.items():
        if re.fullmatch(pattern, endpoint):
            return roles
    is_reading = method == "GET" or endpoint in OPEN | VIEWERS_POST
    return ROLES if is_reading else ("analyst", "approver")


def sent(visitor, method, address):
    headers = {"X-CSRF-Token": visitor.token()}
    answer = visitor.client.open(address, method=method, headers=headers)
    for task in state_of(visitor.app).tasks.unfinished():
        task.finished.wait()
    return answer


def test_nobody_is_sent_to_log_in_by_every_route(app):
    walked = [each for each in routes(app) if each[0] not in OPEN]
    assert len(walked) > 35
    for endpoint, method, address in walked:
        answer = sent(Visitor(app), method, address)
        assert (answer.status_code, answer.location.partition("?")[0]) == (303, "/login"), endpoint


@pytest.mark.parametrize("role", ROLES)
def test_each_role_opens_its_own_routes_and_no_other(app, role):
    visitor = Visitor(app)
    visitor.log_in(role)
    visitor.client.set_cookie("previsor-language", "en" if role == "approver" else "es")
    for endpoint, method, address in routes(app):
        answer, place = sent(visitor, method, address), f"{method} {address}"
        assert (answer.status_code != 403) == (role in admitted(endpoint, method)), place
        assert answer.status_code < 500, place
        assert endpoint == "entrance.logout" or "/login" not in (answer.location or ""), place
        assert "default-src 'none'" in answer.headers["Content-Security-Policy"], place
        if answer.mimetype == "text/html":
            assert "<script>alert" not in answer.text, place
            assert leaks(text_of(answer).replace("None in", "")) == [], place
            assert answer.headers["Cache-Control"] == "no-store", place
    assert [
        each.title for each in state_of(app).tasks.latest() if "unexpectedly" in str(each.error)
    ] == []


def test_no_route_changes_anything_without_its_token_or_on_a_get(app):
    visitor, home = Visitor(app), state_of(app).home
    visitor.log_in("everything")
    before = len(previsor.log(home=home))
    for _endpoint, method, address in routes(app):
        answer = visitor.client.open(address, method=method)
        assert method == "GET" or answer.status_code == 400, address
    assert len(previsor.log(home=home)) == before


def test_every_page_passes_axe_and_fits_1280_pixels(app, tmp_path):
    visitor = Visitor(app)
    visitor.log_in("everything")
    answers = [(e, a, sent(visitor, m, a)) for e, m, a in routes(app) if m == "GET"]
    pages = [
        (e, a)
        for e, a, got in answers
        if got.status_code == 200 and "<main" in got.get_data().decode("latin-1")
    ]
    assert len(pages) > 12
    with served(state_of(app).home, tmp_path / "log") as address, chromium() as browser:
        person = Person(browser)
        person.page.goto(address)
        person.fill("Usuario", "everything")
        person.fill("Contraseña", PASSWORD)
        person.press("Ingresar")
        person.sees("Pasos del cierre")
        for endpoint, path in [*pages, ("error", "/nowhere")]:
            person.page.goto(address + path.removeprefix("/"))
            person.inspect(endpoint)
