"""The settings of a capacity map."""

from __future__ import annotations

from dataclasses import dataclass

from ..._core import quantities as q
from ..._core.checks import NOT_NEGATIVE, POSITIVE, check_ranges
from ..._core.errors import InputError
from ..._core.text import tr
from ..._economics.settings import MIN_PRESSURE_M
from ..._hydraulics.fire_settings import Fire

MAX_HOUR_ROWS = 500_000  # pipes × hours
MAX_FIRE_WORK = 2_000_000_000  # hydrants × links


@dataclass(frozen=True)
class CapacitySettings:
    """Customers are owed a pressure between the two limits. Without `fire`, no hydrant is tried.

    `by_hour` asks for the result's table `hours`.
    """

    min_pressure_m: float = MIN_PRESSURE_M
    max_pressure_m: float = 80.0
    fire: Fire | None = None
    by_hour: bool = False

    def __post_init__(self) -> None:
        check_ranges(self, min_pressure_m=NOT_NEGATIVE, max_pressure_m=POSITIVE)
        if self.max_pressure_m <= self.min_pressure_m:
            raise InputError(
                tr(
                    "The maximum pressure (MAX_PRESSURE) is {high}; it must be above the minimum, {low}.",
                    high=q.PRESSURE.text(self.max_pressure_m, None),
                    low=q.PRESSURE.text(self.min_pressure_m, None),
                )
            )
