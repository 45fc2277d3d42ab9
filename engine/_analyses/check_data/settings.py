"""The choices of a check of the data. Each means what it does in the tool that reads that layer."""

from __future__ import annotations

from dataclasses import dataclass

from ..._assets.burst_log.choices import LogChoices
from ..._assets.layout.choices import DISTANCE_RANGE, LayoutChoices
from ..._core.checks import POSITIVE, check_ranges

_LOG, _LAYOUT = LogChoices(), LayoutChoices()


@dataclass(frozen=True)
class CheckSettings:
    """A field left as None is found by its usual names."""

    burst_date_field: str | None = None
    burst_pipe_field: str | None = None
    search_distance_m: float = _LOG.search_distance_m
    lined_field: str | None = None
    valve_status_field: str | None = None
    valve_distance_m: float = _LAYOUT.valve_distance_m
    customer_count_field: str | None = None  # None: each feature is one customer
    critical_field: str | None = None
    tolerance_m: float = _LAYOUT.tolerance_m

    def __post_init__(self) -> None:
        check_ranges(self, search_distance_m=POSITIVE, valve_distance_m=DISTANCE_RANGE, tolerance_m=DISTANCE_RANGE)

    @property
    def log(self) -> LogChoices:
        date, pipe = self.burst_date_field, self.burst_pipe_field
        return LogChoices(date, pipe, self.search_distance_m, lined_field=self.lined_field)

    @property
    def layout(self) -> LayoutChoices:
        return LayoutChoices(*(getattr(self, name) for name in LayoutChoices._fields))
