"""Sends partitions to Dask distributed, which repeats those of a worker that dies."""

from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import partial
from typing import Any

from previsor.engine.parallel import Workers, remote_workers
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.version import __version__

PATIENCE_SECONDS = 30


@contextmanager
def on_cluster(address: str) -> Iterator[None]:
    """Within the block, partitions are computed by the workers of this Dask scheduler.

    They need the same Previsor, and the workspace's archive at the same path.
    """
    try:
        from distributed import Client
    except ImportError as error:
        raise PrevisorError(
            say("--cluster needs Dask. Install Previsor with the cluster extra.")
        ) from error
    try:
        client = Client(address, timeout=PATIENCE_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise PrevisorError(
            say(
                "No Dask scheduler answers at {address}. Check the address, such as"
                " tcp://host:8786.",
                address=address,
            )
        ) from error
    with client:
        _require_workers(client)
        token = remote_workers.set(
            Workers(sum(client.nthreads().values()), partial(_start, client))
        )
        try:
            yield
        finally:
            remote_workers.reset(token)


def _require_workers(client: Any) -> None:
    try:
        client.wait_for_workers(1, timeout=PATIENCE_SECONDS)
    except TimeoutError:
        raise PrevisorError(
            say(
                "The cluster has no workers. Nothing was stored: start one with `dask worker"
                " ADDRESS` and repeat the command."
            )
        ) from None


def _start(client: Any, work: Callable[[Any], Any], item: Any) -> Callable[[], Any]:
    task = partial(_on_worker, __version__, work, item)
    return partial(_result, client, client.submit(task, pure=False))


def _on_worker(version: str, work: Callable[[Any], Any], item: Any) -> Any:
    if version != __version__:
        raise PrevisorError(
            say(
                "A worker has Previsor {installed}. Install {version} on them all.",
                installed=__version__,
                version=version,
            )
        )
    try:
        return work(item)
    except FileNotFoundError as error:
        raise PrevisorError(
            say(
                "A worker cannot see the archive ({error}). Mount it at the same path on them all.",
                error=error,
            )
        ) from None


def _result(client: Any, future: Any) -> Any:
    from distributed import KilledWorker

    while True:
        try:
            return future.result(timeout=PATIENCE_SECONDS)
        except TimeoutError as error:
            # The task's own error, or only the end of this wait?
            if future.status == "error" and isinstance(future.exception(), TimeoutError):
                raise PrevisorError(
                    say(
                        "A worker timed out, perhaps while reading the archive. Nothing was"
                        " stored: check its mount and repeat the command."
                    )
                ) from error
            _require_workers(client)
        except (KilledWorker, CancelledError) as error:
            raise PrevisorError(
                say(
                    "The cluster lost a partition for good: its scheduler stopped, or workers keep"
                    " dying, perhaps for lack of memory. Nothing was stored; repeat the command."
                )
            ) from error
