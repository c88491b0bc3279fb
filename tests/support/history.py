"""One small history, built once on each database, of which every test takes its own copies."""

import shutil
from contextlib import ExitStack
from itertools import count

import pytest

from previsor import resources
from previsor.store.database import SCHEMA_REVISION
from tests.support.bank import Bank, loan, rated
from tests.support.postgres import new_database
from tests.support.stored import URL

# In each of these a collation, COPY or a driver could change something.
AWKWARD = ["a-10", "A-9", "a 2", "Ñ1", "N2", "_z", "007", "7", "t\\n", 'q"t,', "back\\slash"]


def loans(days):
    plain = [loan(n, 1000 * n + 0.37, days * (n % 4), branch="Ñuñoa") for n in range(1, 30)]
    return [
        *plain,
        *(loan(30, 5, loan_id=each, debtor_name=each, product=each) for each in AWKWARD),
        loan(31, 8_000_000_000_000.01, portfolio="commercial", originated_on="2020-02-29"),
        loan(32, 70, debtor_id="passport x", hedged="yes"),
    ]


def live(bank):
    """January is closed. February has a superseded night and its last run. March awaits its run."""
    bank.registry(202511, [*rated(4, (4, 9000), (5, 9000)), *rated(8, (1, 500))])
    bank.book("2026-01-31", loans(20))
    bank.run("2026-01-31")
    bank("close", "--month", "2026-01")
    for day, days in (("2026-02-10", 30), ("2026-02-28", 50)):
        bank.book(day, loans(days))
        bank.run(day)
    bank.book("2026-03-31", loans(70))
    return bank


@pytest.fixture(scope="session")
def on_sqlite(tmp_path_factory):
    return live(Bank(tmp_path_factory.mktemp("sqlite"))).home, None


@pytest.fixture(scope="session")
def on_postgresql(tmp_path_factory, postgres_server):
    with new_database(postgres_server) as url:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv(URL, url)
            bank = live(Bank(tmp_path_factory.mktemp("postgresql")))
        yield bank.home, url


class ExistingBank(Bank):
    def __init__(self, folder):
        self.folder, self.home, self._files = folder, folder / "bank", count(1)
        folder.mkdir(parents=True, exist_ok=True)


@pytest.fixture
def fresh(request, tmp_path, monkeypatch):
    """Each call gives another copy, or an empty place for one, and points the environment to it."""
    numbers = count(1)

    def copy(database="sqlite", *, empty=False):
        bank, url = ExistingBank(tmp_path / f"copy{next(numbers)}"), None
        monkeypatch.delenv(URL, raising=False)
        if not empty:
            home, url = request.getfixturevalue(f"on_{database}")
            shutil.copytree(home, bank.home)
        if database == "postgresql":
            server = request.getfixturevalue("postgres_server")
            monkeypatch.setenv(URL, databases.enter_context(new_database(server, url)))
        return bank

    with ExitStack() as databases:
        yield copy


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    return request.param


@pytest.fixture
def next_release(tmp_path, monkeypatch):
    """Calling it makes this program a later one, whose extra migration has the given body."""

    def install(body=REBUILD):
        folder, now = tmp_path / "migrations", SCHEMA_REVISION
        later = f"{int(now) + 1:04}"
        shutil.copytree(resources.MIGRATIONS, folder)
        (folder / "versions" / f"{later}_later.py").write_text(
            f"import sqlalchemy as sa\nfrom alembic import op\n"
            f"revision, down_revision = {later!r}, {now!r}\ndef upgrade():{body}"
        )
        monkeypatch.setattr(resources, "MIGRATIONS", folder)
        monkeypatch.setattr("previsor.store.database.SCHEMA_REVISION", later)
        return later

    return install


# On SQLite it drops and recreates a table that many others refer to.
REBUILD = """
    op.create_table("remark", sa.Column("id", sa.Integer, primary_key=True))
    op.execute("INSERT INTO remark VALUES (1)")
    with op.batch_alter_table("run") as run:
        run.add_column(sa.Column("approved", sa.Text))
        run.alter_column("program_version", existing_type=sa.Text, nullable=True)
    op.execute("UPDATE run SET approved = 'yes'")
"""
