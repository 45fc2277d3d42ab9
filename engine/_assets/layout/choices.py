"""What a user may say about valves and customers, and the distances that are assumed."""

from __future__ import annotations

from typing import NamedTuple

from ..._core.checks import Range
from ..fields import TOLERANCE_M

DISTANCE_RANGE = Range(0.001, 100)
#: A customer or a source may be pointed out beyond the first distance from a main, and is left out beyond the second.
FAR_M, TOO_FAR_M = 100.0, 1000.0


class LayoutChoices(NamedTuple):
    """A field left as None is found by its usual names."""

    valve_status_field: str | None = None
    valve_distance_m: float = 1.0
    customer_count_field: str | None = None  # None: each feature is one customer
    critical_field: str | None = None
    tolerance_m: float = TOLERANCE_M
