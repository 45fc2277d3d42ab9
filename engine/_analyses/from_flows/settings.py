"""How the values of a series are placed in time."""

from __future__ import annotations

from dataclasses import dataclass

from ..._core.checks import Range, check_ranges

STEP_RANGE = Range(0.01, 8784)
START_RANGE = Range(0, 24)


@dataclass(frozen=True)
class Timing:
    step_h: float = 1.0
    start_h: float = 0.0  # the hour of the day of the first value

    def __post_init__(self) -> None:
        check_ranges(self, step_h=STEP_RANGE, start_h=START_RANGE)
