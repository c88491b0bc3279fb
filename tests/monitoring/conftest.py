import copy
import shutil

import pytest

from tests.monitoring.lender import live_a_year
from tests.support.bank import Bank


@pytest.fixture(scope="session")
def year(tmp_path_factory):
    """Only to be read."""
    bank = Bank(tmp_path_factory.mktemp("year"))
    live_a_year(bank)
    return bank


@pytest.fixture
def own_year(year, tmp_path):
    bank = copy.copy(year)
    bank.folder, bank.home = tmp_path, shutil.copytree(year.home, tmp_path / "bank")
    return bank
