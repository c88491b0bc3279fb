"""A mail server and a web server on loopback, which keep what they receive."""

import email
import email.policy
import json
import socket
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

HOST = "127.0.0.1"


class Mailbox:
    def __init__(self):
        self.mails, self.refusing = [], False
        self.answers, self.asked, self.delivered = {}, [], []
        with socket.socket() as probe:
            probe.bind((HOST, 0))
            self.port = probe.getsockname()[1]

    async def handle_RCPT(self, _server, _session, envelope, address, _options):  # noqa: N802
        self.asked.append(address)
        if address not in self.answers:
            envelope.rcpt_tos.append(address)
        return self.answers.get(address, "250 OK")

    async def handle_DATA(self, _server, _session, envelope):  # noqa: N802
        if self.refusing:
            return "451 Try later"
        self.mails.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        self.delivered += envelope.rcpt_tos
        return "250 OK"


@contextmanager
def mail_server(security="none", tls=None, password=None, **more):
    def authenticate(_server, _session, _envelope, _mechanism, given):
        return AuthResult(success=given.password == password.encode(), handled=False)

    options = {
        "none": {},
        "starttls": {"tls_context": tls, "require_starttls": True, "auth_required": True},
        "ssl": {"ssl_context": tls, "auth_require_tls": False},
    }[security] | more
    mailbox = Mailbox()
    controller = Controller(mailbox, HOST, mailbox.port, authenticator=authenticate, **options)
    controller.start()
    try:
        yield mailbox
    finally:
        controller.stop()


class _Hook(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.posts.append(body)
        self.server.tokens.append(self.headers["Authorization"])
        self.send_response(self.server.status)
        self.send_header("Location", "/elsewhere")
        if self.server.retry_after:
            self.send_header("Retry-After", self.server.retry_after)
        self.end_headers()

    def do_GET(self):
        self.server.gets.append(self.path)
        self.send_response(self.server.status if "hook" in self.path else 200)
        self.end_headers()

    def log_message(self, *_arguments):
        pass


@contextmanager
def web_server(tls=None):
    with HTTPServer((HOST, 0), _Hook) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.posts, server.tokens, server.status = [], [], 204
        server.gets, server.retry_after = [], None
        server.url = f"http{'s' if tls else ''}://{HOST}:{server.server_port}/hook/s3cret"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            yield server
        finally:
            server.shutdown()
