"""What a user may say about a burst log."""

from __future__ import annotations

from typing import NamedTuple


class LogChoices(NamedTuple):
    """Fields left as None are found by their names, and the years of the record from the log itself."""

    date_field: str | None = None
    pipe_field: str | None = None
    search_distance_m: float = 20.0
    record_from: int | None = None
    record_to: int | None = None
    lined_field: str | None = None  # of the mains
