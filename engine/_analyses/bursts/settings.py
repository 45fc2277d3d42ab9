"""The settings of a burst forecast."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._assets.burst_log.choices import LogChoices
from ..._core.checks import POSITIVE, Range, check_ranges
from ..._core.errors import InputError
from ..._core.text import tr

HORIZON = Range(1, 30)
CALENDAR_YEAR = Range(1900, 2200)


@dataclass(frozen=True)
class BurstSettings:
    """Fields left as None are found by their usual names, and the years of the record from the log."""

    years: int = 5  # to forecast, from the end of the record
    date_field: str | None = None
    pipe_field: str | None = None  # of the log, with the pipe's id; a point that names no main takes the nearest
    search_distance_m: float = LogChoices().search_distance_m
    record_from: int | None = None
    record_to: int | None = None
    factor_fields: Sequence[str] = ()  # of the mains
    lined_field: str | None = None  # of the mains, with the year or date of lining

    def __post_init__(self) -> None:
        check_ranges(self, years=HORIZON, search_distance_m=POSITIVE)
        check_ranges(self, record_from=CALENDAR_YEAR, record_to=CALENDAR_YEAR)
        for name in ("years", "record_from", "record_to"):
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, round(value))
        if isinstance(self.factor_fields, str):
            object.__setattr__(self, "factor_fields", (self.factor_fields,))
        if self.record_from and self.record_to and self.record_from > self.record_to:
            raise InputError(
                tr(
                    "The record cannot start in {first} (RECORD_FROM) and end in {last} (RECORD_TO).",
                    first=self.record_from,
                    last=self.record_to,
                )
            )

    @property
    def of_log(self) -> LogChoices:
        return LogChoices(
            self.date_field, self.pipe_field, self.search_distance_m, self.record_from, self.record_to, self.lined_field
        )
