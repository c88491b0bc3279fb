"""Long steps report progress here; it shows only where the caller has installed a display."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

Advance = Callable[[int], None]
Display = Callable[[str, int | None], AbstractContextManager[Advance]]

_display: ContextVar[Display | None] = ContextVar("display", default=None)


def step(label: str, total: int | None = None) -> AbstractContextManager[Advance]:
    """Use as `with step("Reading", size) as advance: advance(done)`."""
    display = _display.get()
    return display(label, total) if display else nullcontext(lambda _done: None)


@contextmanager
def shown_on(display: Display) -> Iterator[None]:
    token = _display.set(display)
    try:
        yield
    finally:
        _display.reset(token)
