"""Whom a run writes for: their currency, and metric or US customary units. Stored values never depend on it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class Reader(NamedTuple):
    currency: str = ""  # as typed, such as EUR or $; blank where it is not stated
    us_customary: bool = False


# Each thread has its own value, so two runs at once do not mix their units.
_reader: ContextVar[Reader | None] = ContextVar("gradeline_reader", default=None)


def reader() -> Reader:
    return _reader.get() or Reader()


@contextmanager
def writing_for(someone: Reader) -> Iterator[None]:
    token = _reader.set(someone)
    try:
        yield
    finally:
        _reader.reset(token)
