"""Visits the application without a browser, as one person with their own cookies."""

import html
import re
from tempfile import TemporaryDirectory
from unittest import mock

import pytest
from argon2 import PasswordHasher
from argon2.profiles import CHEAPEST
from jinja2 import FileSystemBytecodeCache

from previsor.web.application import create_app
from previsor.web.background import Tasks
from previsor.web.state import state_of
from previsor.web.worker import here
from previsor.workflows.access.users import add_user

PASSWORD = "tres tristes tigres"
# Each test has its own application, and compiling the templates is most of its time.
_COMPILED = TemporaryDirectory()


def application(home):
    """Its tasks run in threads: a new interpreter for each would take seconds."""
    app = create_app(home, tasks=Tasks(home, run=here))
    app.jinja_env.bytecode_cache = FileSystemBytecodeCache(_COMPILED.name)
    return app


def text_of(response):
    """What a person reads, on one line."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


class Visitor:
    def __init__(self, app):
        self.app, self.client = app, app.test_client()

    def get(self, address, status=200, **options):
        return self._settled(self.client.get(address, follow_redirects=True, **options), status)

    def post(self, address, status=200, **fields):
        """Send a form, follow it to its result, and wait for any task that it starts."""
        data = {"csrf_token": self.token(), **fields}
        return self._settled(self.client.post(address, data=data, follow_redirects=True), status)

    def read(self, address, status=200):
        return text_of(self.get(address, status))

    def token(self):
        with self.client.session_transaction() as session:
            return session.setdefault("csrf", "a token")

    def log_in(self, name, password=PASSWORD, status=200):
        return self.post("/login", status, username=name, password=password)

    def _settled(self, response, status):
        if found := re.fullmatch(r"/tasks/(\w+)", response.request.path):
            if task := state_of(self.app).tasks.get(found[1]):
                assert task.finished.wait(300)
            response = self.client.get(response.request.path, follow_redirects=True)
        assert response.status_code == status, text_of(response)
        return response


def alone(home):
    """The holder of the secret link, in a workspace without users."""
    visitor = Visitor(application(home))
    visitor.get(f"/?key={state_of(visitor.app).secret}")
    return visitor


def logged_in(app, name, *roles):
    """Add a user and log in. Use the fixture `quick_passwords`."""
    add_user(name, roles, password=PASSWORD, home=state_of(app).home)
    visitor = Visitor(app)
    visitor.log_in(name)
    return visitor


def cheap_hashing():
    cheap = PasswordHasher.from_parameters(CHEAPEST)
    return mock.patch("previsor.workflows.access.passwords._HASHER", cheap)


@pytest.fixture
def quick_passwords():
    with cheap_hashing():
        yield
