"""A temporary PostgreSQL cluster on loopback, and a fixture that runs a test on both databases."""

import os
import shutil
import socket
import socketserver
import subprocess
import tempfile
import threading
import uuid
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest


def _binaries():
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    found = debian[-1] if debian else shutil.which("initdb")
    if not found and os.environ.get("CI"):
        pytest.fail("PostgreSQL's initdb is missing")
    if not found:
        pytest.skip("install PostgreSQL to run the tests on it too")
    return Path(found).resolve().parent


@pytest.fixture(scope="session")
def postgres_server():
    binaries = _binaries()
    folder = Path(tempfile.mkdtemp(prefix="previsor-pg-"))
    # PostgreSQL refuses to run as root.
    user = "nobody" if os.geteuid() == 0 else None
    if user:
        shutil.chown(folder, user)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def call(program, *arguments):
        command = [binaries / program, "-D", folder / "data", *arguments]
        subprocess.run(command, user=user, cwd=folder, check=True, capture_output=True)

    initdb = ["initdb", "-U", "previsor", "-E", "UTF8", "--locale=C", "--no-sync"]
    try:
        # As on a bank's server, text sorts in another order than it does in SQLite and Python.
        call(*initdb, "--locale-provider=icu", "--icu-locale=es-AR-u-ka-shifted")
    except subprocess.CalledProcessError:
        call(*initdb)
    (folder / "data" / "pg_hba.conf").write_text(
        "host all previsor 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n"
    )
    options = f"-h 127.0.0.1 -p {port} -k {folder} -F -c autovacuum=off"
    call("pg_ctl", "-w", "-l", folder / "log", "-o", options, "start")
    yield f"postgresql://previsor@127.0.0.1:{port}"
    call("pg_ctl", "-m", "immediate", "stop")
    shutil.rmtree(folder)


@contextmanager
def new_database(server, like=None):
    """The URL of a new database: empty, or a copy of the one at the URL `like`."""
    name, template = f"test_{uuid.uuid4().hex}", like.rpartition("/")[2] if like else "template1"

    def execute(statement):
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(statement)

    execute(f"CREATE DATABASE {name} TEMPLATE {template}")
    yield f"{server}/{name}"
    # Its hundreds of files are far quicker to remove before they have reached the disk.
    execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def postgres_url(postgres_server):
    """The URL of a new, empty database."""
    with new_database(postgres_server) as url:
        yield url


@pytest.fixture(params=["sqlite", "postgresql"])
def each_database(request, monkeypatch):
    """Ask for this before the fixture that creates the workspace."""
    if request.param == "postgresql":
        monkeypatch.setenv("PREVISOR_DATABASE_URL", request.getfixturevalue("postgres_url"))
    return request.param


@pytest.fixture
def dropping_server():
    """The host and port of a server that hangs up on whoever connects."""
    with socketserver.TCPServer(("127.0.0.1", 0), socketserver.BaseRequestHandler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"127.0.0.1:{server.server_address[1]}"
        server.shutdown()
