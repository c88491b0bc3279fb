"""Each recipient's own backlog, and the services that Apprise reaches."""

import json
import socket
import ssl
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest
import requests
import trustme
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from previsor.engine.workspace import writing
from previsor.store.tables.operations import alert_dispatch
from tests.scheduler.servers import HOST, mail_server, web_server
from tests.scheduler.test_alerts import no_proxy, read, set_mail, tls  # noqa: F401

ALIVE, DEAD = "riesgos@example.com", "baja@example.com"


def hourly(site, hours):
    for _ in range(hours):
        site.once()
        site.now += timedelta(hours=1)


@pytest.mark.parametrize(("answer", "tries"), [("550 No such user", 1), ("452 Full", 4)])
def test_one_bad_address_costs_the_others_no_copy(each_database, site, answer, tries):
    read(site, "red")
    with mail_server() as mailbox:
        set_mail(site, mailbox)
        site.set("alerts", email_to=[DEAD, ALIVE])
        mailbox.answers[DEAD] = answer
        hourly(site, 4)
        assert (mailbox.delivered, mailbox.asked.count(DEAD)) == ([ALIVE], tries)
        told = site("status", status=1).err
        assert f"refused {DEAD} with code {answer[:3]}" in told
        assert ALIVE not in told
        mailbox.answers.clear()
        site("alerts", "send")
    assert mailbox.delivered == [ALIVE, DEAD]
    site("status")


def test_an_address_that_refused_is_tried_once_more_with_the_next_alert(site):
    read(site, "red")
    with mail_server() as mailbox:
        set_mail(site, mailbox)
        mailbox.answers[ALIVE] = "550 No such user"
        hourly(site, 2)
        mailbox.answers.clear()
        read(site, "red", subject="another")
        hourly(site, 2)
    assert [mail["Subject"] for mail in mailbox.mails] == ["Previsor 00007: 2 alertas rojas"]


def test_a_server_that_hangs_up_among_the_addresses_has_told_none(site):
    read(site, "red")
    with mail_server() as mailbox:
        set_mail(site, mailbox)
        site.set("alerts", email_to=[ALIVE, DEAD])
        mailbox.answers[DEAD] = "421 Closing"
        site("alerts", "send", status=1)
        mailbox.answers.clear()
        site("alerts", "send")
    assert mailbox.delivered == [ALIVE, DEAD]


def test_what_the_first_release_sent_is_not_sent_again(site):
    (raised,) = read(site, "red")
    with writing(site.home) as ws:
        row = {"alert_id": raised.id, "channel": "email", "attempts": 1}
        ws.db.execute(alert_dispatch.insert().values(**row, sent_at=site.now, retry_at=site.now))
    with mail_server() as mailbox:
        set_mail(site, mailbox)
        site.once()
        read(site, "green")
        site.once()
    assert [mail["Subject"] for mail in mailbox.mails] == ["Previsor 00007: 1 alerta resuelta"]


@pytest.mark.parametrize(("status", "tries"), [(400, 1), (410, 1), (401, 3), (429, 3), (500, 3)])
def test_a_webhooks_permanent_refusal_is_not_retried(site, status, tries):
    read(site, "red")
    with web_server() as hook:
        site.set("alerts", webhook_url=hook.url)
        hook.status = status
        hourly(site, 3)
    assert len(hook.posts) == tries
    assert ("not retried" in site("status", status=1).err) == (tries == 1)


@pytest.mark.parametrize(
    ("header", "posts"),
    [
        ("7200", [1, 1, 2]),
        ("Tue, 10 Mar 2026 07:00:00 GMT", [1, 1, 2]),  # 04:00 in Buenos Aires
        ("9" * 30, [1, 1, 1]),
        ("soon", [1, 2, 2]),
    ],
)
def test_retry_after_holds_back_even_a_new_alert(site, header, posts):
    with web_server() as hook:
        site.set("alerts", webhook_url=hook.url)
        hook.status, hook.retry_after, found = 429, header, []
        for time in ("02:00", "03:59", "04:00"):
            read(site, "red", subject=time)
            site.once(f"2026-03-10 {time}")
            found.append(len(hook.posts))
    assert found == posts


def test_a_password_with_an_enye_works_where_only_login_is_offered(site, tls):  # noqa: F811
    with mail_server("starttls", tls, "contraseña", auth_exclude_mechanism=["PLAIN"]) as mailbox:
        set_mail(site, mailbox, "starttls", smtp_user="u", smtp_password="año", ca_file="ca.pem")
        assert "refused the user" in site("alerts", "test", status=1).err
        site.set("alerts", smtp_password="contraseña")
        site("alerts", "test")
    assert len(mailbox.mails) == 1


def test_an_in_house_certificates_fault_is_named_under_strict_checks(site, monkeypatch):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=Banco")
    without_key_usage = (
        x509.CertificateBuilder(name, name, key.public_key(), 1)
        .not_valid_before(now - timedelta(1))
        .not_valid_after(now + timedelta(1))
        .add_extension(x509.BasicConstraints(True, None), True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), False)
        .sign(key, hashes.SHA256())
    )
    pem, form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    authority = trustme.CA.from_pem(
        without_key_usage.public_bytes(pem),
        key.private_bytes(pem, form, serialization.NoEncryption()),
    )
    authority.cert_pem.write_to_path(site.home / "ca.pem")
    server, strict = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), ssl.create_default_context()
    authority.issue_cert(HOST).configure_cert(server)
    strict.verify_flags |= ssl.VERIFY_X509_STRICT  # the default from Python 3.13
    monkeypatch.setattr(ssl, "create_default_context", lambda: strict)
    with web_server(server) as hook:
        site.set("alerts", webhook_url=hook.url, ca_file="ca.pem")
        told = site("alerts", "test", status=1).err
    assert "Python 3.13" in told
    assert "key usage" in told


def test_apprise_urls_have_their_own_backlogs_and_stay_secret(site, tls, monkeypatch, caplog):  # noqa: F811
    caplog.set_level("DEBUG")
    read(site, "red")
    with web_server(tls) as good, web_server() as gone:
        good.status, gone.status = 200, 404
        urls = [each.url.replace("http", "json") for each in (good, gone)]
        monkeypatch.setenv("PREVISOR_APPRISE_URLS", " ".join([*urls, "unheard-of://s3cret"]))
        site.set("alerts", ca_file="ca.pem")
        told = [site.once(), site.once("2026-03-10 04:00"), site("status", "--json", status=1)]
    assert [post["title"] for post in good.posts] == ["Previsor 00007: 1 alerta roja"]
    assert len(gone.posts) == 1
    assert "apprise 2: the server answered with status 404" in told[-1].err
    assert "apprise 3: Apprise does not know" in told[-1].err
    assert "s3cret" not in str(told) + caplog.text
    assert not any(b"s3cret" in path.read_bytes() for path in site.home.glob("previsor.db*"))


@pytest.fixture
def captured(monkeypatch):
    """The requests that would have left this machine. None does, and no name is looked up."""
    found = []

    def refuse(*_arguments, **_options):
        pytest.fail("the network was used")

    def send(_session, request, **_options):
        found.append(request)
        body = b'{"access_token": "t", "expires_in": 3600, "token_type": "Bearer"}'
        return SimpleNamespace(status_code=200, content=body, headers={})

    for name in ("getaddrinfo", "gethostbyname", "gethostbyaddr", "create_connection"):
        monkeypatch.setattr(socket, name, refuse)
    monkeypatch.setattr(socket.socket, "connect", refuse)
    monkeypatch.setattr(requests.Session, "send", send)
    monkeypatch.setattr("apprise.url.URLBase.throttle", lambda *_arguments, **_options: None)
    return found


def send_to(site, url, message="The score has drifted."):
    read(site, "red", message=message)
    site.set("alerts", apprise_urls=[url])
    site("alerts", "send")


def test_google_chat_gets_only_text_in_parts_that_it_takes(captured, site):
    url = "https://chat.googleapis.com/v1/spaces/SPACE/messages?key=KEY&token=TOKEN"
    send_to(site, url, "<users/all> " + "palabra " * 700)
    bodies = [json.loads(each.body) for each in captured]
    assert {key for each in bodies for key in each} == {"text"}
    assert max(len(each["text"]) for each in bodies) <= 4096
    assert sum(each["text"].count("palabra") for each in bodies) == 700
    assert "1 alerta roja" in bodies[0]["text"]
    assert "<users/all>" not in bodies[0]["text"]
    assert captured[0].url.startswith(url.partition("?")[0])


def test_teams_gets_an_adaptive_card(captured, site):
    place = "https://prod-00.westus.logic.azure.com:443/workflows/abc123/triggers/manual/paths"
    send_to(site, f"{place}/invoke?api-version=2016-06-01&sig=SIGNATURE")
    (body,) = (json.loads(each.body) for each in captured)
    (card,) = body["attachments"]
    assert body["type"] == "message"
    assert card["contentType"] == "application/vnd.microsoft.card.adaptive"
    title, text = (block["text"] for block in card["content"]["body"])
    assert title == "Previsor 00007: 1 alerta roja"
    assert "The score has drifted" in text


def test_microsoft_365_gets_a_token_and_then_the_mail(captured, site):
    client = "ab12cd34-ab12-cd34-ef56-ab12cd34ef56"
    send_to(site, f"o365://previsor@example.com/tenant/{client}/s3cret/{ALIVE}")
    assert "client_credentials" in captured[0].body
    assert captured[-1].url.endswith("/users/previsor@example.com/sendMail")
    mail = json.loads(captured[-1].body)["message"]
    assert mail["toRecipients"][0]["emailAddress"]["address"] == ALIVE
