import pytest

from tests.scoring.cards import sample, trained


@pytest.fixture(scope="session")
def default_card():
    return trained(sample())


@pytest.fixture(scope="session")
def unseen():
    return sample(20_000, seed=1)
