"""Runs one stage of a job in a thread of its own, a bounded distance ahead of the next.

Arrow, NumPy, hashing and unpacking all release the interpreter's lock, so the stages overlap.
"""

import contextvars
import queue
import threading
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from typing import TypeVar

Item = TypeVar("Item")


class _AbandonedError(Exception):
    """The consumer has stopped, so the producer must too."""


def ahead(items: Iterable[Item], depth: int) -> Generator[Item, None, None]:
    def produce(put: Callable[[Item], None]) -> None:
        try:
            for item in items:
                put(item)
        finally:
            if isinstance(items, Generator):
                items.close()

    return pushed(produce, depth)


def pushed(
    produce: Callable[[Callable[[Item], None]], None], depth: int
) -> Generator[Item, None, None]:
    """Yield what `produce` passes to its argument, and raise what it raises."""
    waiting: queue.Queue[tuple[Item] | BaseException | None] = queue.Queue(depth)
    abandoned = threading.Event()

    def put(item: Item) -> None:
        if abandoned.is_set():
            raise _AbandonedError
        waiting.put((item,))

    def run() -> None:
        try:
            produce(put)
        except BaseException as error:
            waiting.put(error)
        else:
            waiting.put(None)

    thread = threading.Thread(target=contextvars.copy_context().run, args=[run], daemon=True)
    thread.start()
    try:
        while (message := waiting.get()) is not None:
            if isinstance(message, BaseException):
                raise message
            yield message[0]
    finally:
        abandoned.set()
        while thread.is_alive():
            with suppress(queue.Empty):
                waiting.get_nowait()
            thread.join(0.002)
