import pickle

import pytest

from previsor.engine.parallel import Workers, remote_workers
from previsor.store import parquet


@pytest.fixture
def small_partitions(monkeypatch):
    """Files written from now on split into many partitions, whose work must pickle."""
    monkeypatch.setattr(parquet, "ROW_GROUP", 40)
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 80)

    def start(work, item):
        sent, argument = pickle.loads(pickle.dumps((work, item)))
        return lambda: sent(argument)

    token = remote_workers.set(Workers(1, start))
    yield
    remote_workers.reset(token)
