"""PostgreSQL as banks set it up, and connections that break."""

import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from previsor.engine.workspace import writing
from previsor.errors import PrevisorError
from previsor.store import database
from previsor.store.scheduler_lock import scheduler_lock
from previsor.workflows.imports.book import import_book
from previsor.workflows.month_end.close import close
from tests.scheduler.test_process import wait_until
from tests.support.bank import Bank, loan, write_csv
from tests.support.commands import previsor

URL = "PREVISOR_DATABASE_URL"


def ask(url, statement):
    with psycopg.connect(url, autocommit=True) as db:
        cursor = db.execute(statement)
        return cursor.fetchone()[0] if cursor.description else None


def set_default(url, setting):
    ask(url, f"ALTER DATABASE {url.rpartition('/')[2]} SET {setting}")


def wait_for_queue(url, length):
    query = "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND NOT granted"
    wait_until(lambda: ask(url, query) == length)


@pytest.fixture
def bank(postgres_url, monkeypatch, tmp_path):
    monkeypatch.setenv(URL, postgres_url)
    return Bank(tmp_path)


@pytest.mark.parametrize("level", ["repeatable read", "serializable"])
def test_an_import_queued_behind_a_close_is_refused(bank, postgres_url, level):
    bank.month("2026-01-31", [loan(1)])
    correction = write_csv(bank.scratch(".csv"), [loan(1, 1100)])
    set_default(postgres_url, f"default_transaction_isolation = '{level}'")
    with ThreadPoolExecutor(2) as pool:
        with writing(bank.home):
            closing = pool.submit(close, "2026-01", home=bank.home)
            wait_for_queue(postgres_url, 1)
            late = pool.submit(import_book, correction, as_of="2026-01-31", home=bank.home)
            wait_for_queue(postgres_url, 2)
        closing.result()
        with pytest.raises(PrevisorError, match="2026-01 is closed"):
            late.result()


def test_the_servers_timeouts_end_neither_the_lock_nor_a_writer_nor_its_queue(
    postgres_url, tmp_path
):
    def write():
        with database.transaction(url, write=True) as db:
            return db.exec_driver_sql("SELECT 1").scalar()

    url = database.postgres_url(postgres_url)
    names = ("idle_session_timeout", "idle_in_transaction_session_timeout", "statement_timeout")
    for name in names:
        set_default(postgres_url, f"{name} = 1000")
    with scheduler_lock(url, tmp_path) as check, ThreadPoolExecutor(1) as pool:
        with database.transaction(url, write=True):
            queued = pool.submit(write)
            time.sleep(1.5)
        assert queued.result() == 1
        check()


def test_a_latin1_database_is_refused_before_anything_is_stored(
    postgres_server, monkeypatch, tmp_path
):
    bank = Bank(tmp_path)
    bank("backup", "--output", tmp_path / "saved")
    create = "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0"
    ask(f"{postgres_server}/postgres", create)
    monkeypatch.setenv(URL, url := f"{postgres_server}/latin")
    for home, *command in [
        (tmp_path / "new", "init", "--institution", "7"),
        (tmp_path / "restored", "restore", tmp_path / "saved"),
        (bank.home, "move-to-postgresql"),
    ]:
        assert "not in UTF-8" in previsor("--home", home, *command, status=1).err
    assert ask(url, "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'") == 0
    in_use = database.transaction(database.postgres_url(url), write=True)
    with pytest.raises(PrevisorError, match="not in UTF-8"), in_use as db:
        db.exec_driver_sql("SELECT 'Łukasz'")


def test_a_lost_connection_is_told_in_one_line_of_our_own(bank, postgres_url):
    with writing(bank.home):
        command = [sys.executable, "-m", "previsor", "--home", bank.home, "alerts", "ack", "1"]
        waiting = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
        wait_for_queue(postgres_url, 1)
        ask(postgres_url, "SELECT pg_terminate_backend(pid) FROM pg_locks WHERE NOT granted")
        (line,) = waiting.communicate()[1].splitlines()
    assert "was lost. Nothing is half stored" in line
    assert "terminating" not in line


def test_a_connection_lost_during_a_copy_is_told_likewise(postgres_url):
    def copy():
        with database.transaction(database.postgres_url(postgres_url), write=True) as db:
            db.exec_driver_sql("CREATE TABLE t (n int)")
            driver = db.connection.driver_connection
            with driver.cursor().copy("COPY t FROM STDIN") as rows:
                ask(postgres_url, f"SELECT pg_terminate_backend({driver.info.backend_pid}, 9000)")
                rows.write_row([1])

    with pytest.raises(database.DatabaseError, match="was lost"):
        copy()


def test_a_server_that_drops_the_connection_is_not_taken_for_a_full_disk(
    dropping_server, monkeypatch, tmp_path
):
    monkeypatch.setenv(URL, f"postgresql://u@{dropping_server}/bank")
    told = previsor("--home", tmp_path, "init", "--institution", "7", status=1).err
    assert "Cannot connect to the database" in told
    assert "disk" not in told
