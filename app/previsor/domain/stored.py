"""A stored row, for the layers that are handed one and know no database."""

from typing import Any, Protocol


class StoredRow(Protocol):
    """Its attributes are the columns of its table."""

    def __getattr__(self, name: str) -> Any: ...
