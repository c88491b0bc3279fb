"""Works through partitions on several cores or on a cluster, in order and in bounded memory."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeVar

from previsor import progress
from previsor.settings.bank import Processing

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_BY_DEFAULT = 4


@dataclass(frozen=True)
class Workers:
    count: int
    # Starts work on an item, and returns the function that waits for its result.
    start: Callable[[Callable[[Any], Any], Any], Callable[[], Any]]


remote_workers: ContextVar[Workers | None] = ContextVar("remote_workers", default=None)


def in_order(
    work: Callable[[Item], Result], items: Sequence[Item], label: str, processing: Processing
) -> Iterator[Result]:
    """Only as many results wait as there are workers, however slowly they are consumed.

    `work` may be sent to another machine: it must pickle, and read nothing but archive files.
    """
    waiting: deque[Callable[[], Result]] = deque()
    with ExitStack() as stack:
        workers = remote_workers.get() or _threads(stack, processing)
        advance = stack.enter_context(progress.step(label, len(items)))
        for count, item in enumerate(items, 1):
            waiting.append(workers.start(work, item))
            while len(waiting) > (workers.count if count < len(items) else 0):
                yield waiting.popleft()()
                advance(1)


def _threads(stack: ExitStack, processing: Processing) -> Workers:
    count = processing.workers or min(os.cpu_count() or 1, _MOST_BY_DEFAULT)
    pool = stack.enter_context(ThreadPoolExecutor(count))
    return Workers(count, lambda work, item: pool.submit(work, item).result)
