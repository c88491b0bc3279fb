import ast
import inspect
import socket
import ssl
from datetime import date, timedelta

import pytest
import trustme

from previsor.engine.workspace import read_only, writing
from previsor.errors import Notice
from previsor.reporting.wording import catalogue
from previsor.scheduler import watch
from previsor.store import alerts
from tests.scheduler.servers import HOST, mail_server, web_server

DAY = date(2026, 3, 9)


def read(site, *states, subject="monitoring:psi", as_of=DAY, message="The score has drifted."):
    with writing(site.home) as ws:
        notice = Notice("made_up", message)
        return [alerts.set_state(ws.db, subject, each, notice, as_of=as_of) for each in states]


def open_states(site, *arguments, **options):
    with read_only(site.home) as ws:
        found = alerts.open_alerts(ws.db, *arguments, **options)
    return [(each.state, each.note) for each in found]


def set_mail(site, mailbox, security="none", **more):
    addresses = {"email_from": "previsor@example.com", "email_to": ["riesgos@example.com"]}
    server = {"smtp_host": HOST, "smtp_port": mailbox.port, "smtp_security": security}
    site.set("alerts", **addresses, **server, **more)


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", HOST)


@pytest.fixture
def tls(site):
    """A server's side, signed by an authority whose certificate is the workspace's ca.pem."""
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert(HOST).configure_cert(context)
    authority.cert_pem.write_to_path(site.home / "ca.pem")
    return context


def test_only_a_change_of_state_is_an_alert(each_database, site):
    raised = read(site, "green", "green", "amber", "amber", "red", "red", "green", "green")
    assert [(each.previous_state, each.state) for each in raised if each] == [
        ("green", "amber"),
        ("amber", "red"),
        ("red", "green"),
    ]
    assert open_states(site) == []


def test_running_the_past_again_raises_nothing(site):
    read(site, "green")
    assert read(site, "red", as_of=DAY - timedelta(days=1)) == [None]


def test_the_alerts_open_at_a_past_moment_never_change(each_database, site):
    (raised,) = read(site, "red")
    closed_at = site.now
    site.now += timedelta(seconds=1)
    site("alerts", "ack", raised.id, "--note", "A new card is on its way")
    assert open_states(site) == [("red", "A new card is on its way")]
    read(site, "green", as_of=DAY + timedelta(days=1))
    assert open_states(site) == []
    assert open_states(site, closed_at) == [("red", None)]
    assert len(open_states(site, up_to=DAY)) == 1


def test_an_acknowledged_alert_stays_open_but_no_longer_fails_status(site, monkeypatch):
    monkeypatch.setenv("PREVISOR_USER", "operador")
    site.drop("", name="cartera.csv")
    site.once(status=1)
    site("status", status=1)
    site("alerts", "ack", 1)
    assert "acknowledged by operador" in site("status").out
    assert site("alerts", "ack", 1, "--json").json["changed"] is False
    assert "no alert 99" in site("alerts", "ack", 99, status=1).err


def test_a_models_alert_is_shown_but_is_not_the_schedulers_ill_health(site):
    read(site, "red")
    site.once()
    assert "The score has drifted." in site("status").out


def test_every_alert_of_the_schedulers_has_its_spanish():
    nodes = ast.walk(ast.parse(inspect.getsource(watch)))
    calls = [n for n in nodes if isinstance(n, ast.Call) and ast.unparse(n.func) == "_observed"]
    assert calls
    assert {f"notice.{call.args[2].value}" for call in calls} <= set(catalogue("notices", "es"))


def test_nothing_is_sent_until_a_channel_is_set(site):
    assert "No channel is set" in site("alerts", "test", status=1).err


def test_an_alert_goes_out_once_by_each_channel_in_the_banks_language(each_database, site):
    with mail_server() as mailbox, web_server() as hook:
        set_mail(site, mailbox, webhook_url=hook.url)
        site.set(books="daily")
        site.drop("2026-03-08")
        site.once()
        site.once("2026-03-11 02:00")
        site.drop("2026-03-10")
        site.once()
    assert [mail["Subject"] for mail in mailbox.mails] == [
        "Previsor 00007: 1 alerta roja",
        "Previsor 00007: 1 alerta resuelta",
    ]
    assert "La cartera al 09/03/2026 está demorada" in mailbox.mails[0].get_content()
    assert [[(a["code"], a["values"]) for a in post["alerts"]] for post in hook.posts] == [
        [("book_late", {"as_of": "2026-03-09"})],
        [("book_on_time", {})],
    ]


def test_a_backlog_is_one_message_of_how_things_stand(site):
    read(site, "red", "green", subject="passed")
    read(site, "red", "green", "amber", subject="wavering")
    read(site, "amber", "red", subject="worsening")
    with web_server() as hook:
        site.set("alerts", webhook_url=hook.url)
        site("alerts", "send")
        assert "nothing to send" in site("alerts", "send").out
    (post,) = hook.posts
    assert [(each["subject"], each["state"]) for each in post["alerts"]] == [
        ("worsening", "red"),
        ("wavering", "amber"),
    ]


def test_a_failing_channel_is_retried_ever_later_and_fails_nothing_else(each_database, site):
    read(site, "red")
    site.drop("2026-03-09")
    with mail_server() as mailbox, web_server() as hook:
        set_mail(site, mailbox, webhook_url=hook.url)
        hook.status, tries = 503, []
        for minute in range(5):
            site.once(f"2026-03-10 02:0{minute}")
            tries.append(len(hook.posts))
        assert tries == [1, 2, 2, 3, 3]
        assert site.run_dates() == ["2026-03-09"]
        assert "status 503" in site("status", status=1).err
        hook.status = 200
        site.once("2026-03-10 02:08")
        site.once("2026-03-10 04:00")
    assert (len(hook.posts), len(mailbox.mails)) == (4, 1)
    site("status")


def test_a_refused_mail_is_sent_later(site):
    read(site, "red")
    with mail_server() as mailbox:
        set_mail(site, mailbox)
        mailbox.refusing = True
        assert "code 451" in site("alerts", "send", status=1).err
        mailbox.refusing = False
        site("alerts", "send")
    assert len(mailbox.mails) == 1


@pytest.mark.parametrize(("security", "password"), [("starttls", "s3cret"), ("ssl", "s3cret-ñ")])
def test_mail_goes_encrypted_with_a_login_that_is_never_shown(
    site, tls, monkeypatch, security, password
):
    read(site, "red")
    with mail_server(security, tls, password) as mailbox:
        set_mail(site, mailbox, security, smtp_user="previsor", smtp_password=f"{password}-old")
        told = [site("alerts", "send", status=1)]
        assert "not trusted" in told[-1].err
        site.set("alerts", ca_file="ca.pem")
        told += [site("alerts", "send", status=1), site.once("2026-03-11 02:00")]
        assert "refused the user or the password" in told[-1].err
        monkeypatch.setenv("PREVISOR_SMTP_PASSWORD", password)
        told += [site("alerts", "send"), site("status", "--json")]
    assert len(mailbox.mails) == 1
    assert "s3cret" not in str(told)
    assert not any(b"s3cret" in path.read_bytes() for path in site.home.glob("previsor.db*"))


def test_a_server_without_starttls_is_sent_nothing(site):
    with mail_server() as mailbox:
        set_mail(site, mailbox, "starttls")
        assert "does not offer STARTTLS" in site("alerts", "test", status=1).err
    assert mailbox.mails == []


def test_a_webhook_takes_a_token_over_https_and_a_redirect_is_a_failure(site, tls, monkeypatch):
    monkeypatch.setenv("PREVISOR_WEBHOOK_TOKEN", "t0ken")
    with web_server(tls) as hook:
        site.set("alerts", webhook_url=hook.url, ca_file="ca.pem")
        site("alerts", "test")
        hook.status = 302
        refused = site("alerts", "test", status=1)
    assert hook.tokens == ["Bearer t0ken"] * 2
    assert "status 302" in refused.err
    assert "s3cret" not in str(refused)


def test_a_server_that_never_answers_is_given_up(site):
    with socket.create_server((HOST, 0)) as silent:
        url = f"http://{HOST}:{silent.getsockname()[1]}/"
        site.set("alerts", webhook_url=url, timeout_seconds=1)
        assert "TimeoutError" in site("alerts", "test", status=1).err


def test_a_users_text_stays_text(site):
    site.set("institution", name="Banco\r\nBcc: otro@example.com", synthetic=True)
    read(site, "red", message="<b>=1+1</b>")
    with mail_server() as mailbox, web_server() as hook:
        set_mail(site, mailbox, webhook_url=hook.url)
        site("alerts", "send")
    (mail,), (post,) = mailbox.mails, hook.posts
    assert (mail["Bcc"], mail.get_content_type()) == (None, "text/plain")
    assert "datos sintéticos" in mail["Subject"]
    assert "<b>=1+1</b>" in mail.get_content()
    assert "&lt;b&gt;" in post["text"]


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"smtp_host": HOST}, "all three"),
        ({"smtp_user": "u", "smtp_password": "s3cret", "smtp_security": "none"}, "protect"),
        ({"email_from": "a@example.com, b@example.com"}, "one bare address"),
        ({"webhook_url": "127.0.0.1/s3cret"}, "https://host/path"),
        ({"webhook_url": "http://u:s3cret@127.0.0.1/"}, "https://host/path"),
        ({"webhook_url": "http://127.0.0.1:s3cret/"}, "https://host/path"),
    ],
)
def test_a_channel_set_up_wrongly_is_refused_without_its_secrets(site, keys, reason):
    site.set("alerts", **keys)
    refused = site("status", status=1)
    assert reason in refused.err
    assert "s3cret" not in refused.err
