import copy
import shutil

import pytest

from tests.support.bank import Bank
from tests.workflows.monitoring.lender import book, card, deploy, live_a_year


@pytest.fixture(scope="session")
def year(tmp_path_factory):
    """Only to be read."""
    bank = Bank(tmp_path_factory.mktemp("year"))
    live_a_year(bank)
    return bank


@pytest.fixture(scope="session")
def first_month(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("first"))
    bank.book("2026-01-31", book())
    deploy(bank, card())
    bank.run("2026-01-31", "--without-registry")
    return bank


@pytest.fixture
def own_year(year, tmp_path):
    return _copied(year, tmp_path)


@pytest.fixture
def scoring(first_month, tmp_path):
    """January 2026 has been run with a default card, on a population like its development's."""
    return _copied(first_month, tmp_path)


def _copied(original, folder):
    bank = copy.copy(original)
    bank.folder, bank.home = folder, shutil.copytree(original.home, folder / "bank")
    return bank
