import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.support.bank import Bank

pytest_plugins = [
    "tests.support.postgres",
    "tests.support.history",
    "tests.support.imports",
    "tests.support.web",
    "tests.support.busy_bank",
]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# A developer's own workspace must never be touched by the tests.
for variable in [*os.environ]:
    if variable.startswith("PREVISOR_") and variable != "PREVISOR_REFERENCE_DATA":
        del os.environ[variable]
os.environ["PREVISOR_LANG"] = "en"  # whatever the machine's locale


def pytest_collection_modifyitems(items):
    """The whole demo is the longest test. Last, it would leave the other cores idle."""
    items.sort(key=lambda item: item.path.name != "test_installed.py")


@pytest.fixture(scope="session")
def reference_data():
    folder = os.environ.get("PREVISOR_REFERENCE_DATA")
    if not folder:
        pytest.skip("set PREVISOR_REFERENCE_DATA to the folder of public reference data")
    return Path(folder).resolve()


@pytest.fixture
def bank(tmp_path):
    return Bank(tmp_path)
