import shutil

import pytest

from tests.workflows.reports.small_bank import two_months


@pytest.fixture(scope="session")
def january(tmp_path_factory):
    """Tests that change it take `january_copy`."""
    return two_months(tmp_path_factory.mktemp("january"))


@pytest.fixture
def january_copy(january, bank):
    shutil.copytree(january.home, bank.home, dirs_exist_ok=True)
    return bank
