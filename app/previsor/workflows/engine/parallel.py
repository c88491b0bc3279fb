"""Works through partitions on several cores, in order and in bounded memory."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from previsor import progress
from previsor.settings.bank import Processing

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_BY_DEFAULT = 4


def in_order(
    work: Callable[[Item], Result], items: Sequence[Item], label: str, processing: Processing
) -> Iterator[Result]:
    """Only as many results wait as there are workers, however slowly they are consumed."""
    workers = processing.workers or min(os.cpu_count() or 1, _MOST_BY_DEFAULT)
    waiting: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(workers) as pool, progress.step(label, len(items)) as advance:
        for count, item in enumerate(items, 1):
            waiting.append(pool.submit(work, item))
            while len(waiting) > (workers if count < len(items) else 0):
                yield waiting.popleft().result()
                advance(1)
