"""A real Dask scheduler and two worker processes, on loopback."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time

import pytest
from distributed import Client

from previsor.domain.months import last_day
from previsor.engine import cluster, summing
from previsor.engine.parallel import remote_workers
from previsor.errors import PrevisorError
from previsor.store import parquet
from previsor.synthetic import CODE, usd_rate, write_books, write_history, write_registry
from previsor.synthetic import Bank as SyntheticBank
from tests.support.bank import Bank
from tests.workflows.allowances.stated import deploy_model
from tests.workflows.scorecards.made_cards import write_card

SYNTHETIC = SyntheticBank(debtors=600, months=2)
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    shared, processes = [*LOOPBACK, "--scheduler-file", folder / "scheduler.json"], []

    def start(program, *options):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *shared, *options]
        processes.append(subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL))

    try:
        start("scheduler", "--port", "0")
        for _ in range(2):
            start("worker", "--nthreads", "1", "--no-nanny", "--local-directory", folder)
        with Client(scheduler_file=str(folder / "scheduler.json"), timeout=120) as client:
            client.wait_for_workers(2, timeout=120)
            yield json.loads((folder / "scheduler.json").read_text())["address"], client
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.fixture(autouse=True)
def small_partitions(monkeypatch):
    monkeypatch.setattr(parquet, "ROW_GROUP", 128)
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 128)


@pytest.fixture
def twins(tmp_path):
    """Two workspaces with the same books, registry, card and model, and last month run."""
    here, there = Bank(tmp_path / "here", CODE), Bank(tmp_path / "there", CODE)
    for path in write_registry(SYNTHETIC, tmp_path).values():
        here("import", "registry", path)
    for month, path in write_books(SYNTHETIC, tmp_path).items():
        here("import", "book", path, "--as-of", last_day(month), "--fx", f"USD={usd_rate(month)}")
    card = write_card(tmp_path / "card.json", "worst_level_3m", 1)
    here("scorecard", "deploy", card, "--purpose", "default")
    deploy_model(here)
    here.run("2026-10-31")
    shutil.rmtree(there.home)
    shutil.copytree(here.home, there.home)
    return here, there


def tasks_done(client):
    return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())


def test_a_sample_from_the_history_file_is_the_same_on_the_cluster(dask, tmp_path):
    address, client = dask
    bank, before = Bank(tmp_path, CODE), tasks_done(client)
    bank("import", "registry", write_history(SYNTHETIC, tmp_path, 202609))
    command = ["scorecard", "sample", "--purpose", "reclassification", "--output"]
    bank(*command, tmp_path / "here.csv")
    bank(*command, tmp_path / "there.csv", "--cluster", address)
    assert (tmp_path / "here.csv").read_text().count("\n") > 20
    assert (tmp_path / "here.csv").read_text() == (tmp_path / "there.csv").read_text()
    assert tasks_done(client) > before


def test_a_tasks_own_timeout_ends_the_work(dask):
    def read(_item):
        raise TimeoutError

    with cluster.on_cluster(dask[0]), pytest.raises(PrevisorError, match="worker timed out"):
        remote_workers.get().start(read, 1)()


@pytest.mark.parametrize("kill", [False, True])
def test_a_run_is_the_same_on_the_cluster_even_if_a_worker_is_killed(
    dask, twins, monkeypatch, kill
):
    (address, client), (here, there) = dask, twins
    expected, added, add = here.run("2026-11-30"), [], summing.RunSums.add
    pids = client.run(os.getpid)

    def add_and_kill(sums, part):
        added.append(part.keys)
        if kill and len(added) == 2:
            # It holds a partition that has not been fetched yet, or is working on one.
            while not (busy := [w for w, keys in client.has_what().items() if keys]):
                time.sleep(0.05)
            os.kill(pids[busy[0]], signal.SIGKILL)
        add(sums, part)

    monkeypatch.setattr(summing.RunSums, "add", add_and_kill)
    assert there.run("2026-11-30", "--cluster", address) == expected
    assert len(added) > 4
    assert len(client.nthreads()) == 2 - kill
    assert [there.export(kind) for kind in ("debtors", "loans")] == [
        here.export(kind) for kind in ("debtors", "loans")
    ]


def test_a_cluster_without_workers_is_refused(dask, bank, monkeypatch):
    address, client = dask
    for pid in client.run(os.getpid).values():
        os.kill(pid, signal.SIGKILL)
    while client.nthreads():
        time.sleep(0.05)
    monkeypatch.setattr(cluster, "PATIENCE_SECONDS", 2)
    assert "has no workers" in bank("run", "--cluster", address, status=1).err
