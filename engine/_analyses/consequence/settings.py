"""The settings of a study of outages, and what it assumes where data is missing."""

from __future__ import annotations

from dataclasses import dataclass

from ..._assets.fields import TOLERANCE_M
from ..._assets.layout.choices import DISTANCE_RANGE, LayoutChoices
from ..._core.checks import NOT_NEGATIVE, POSITIVE, Range, check_ranges
from ..._economics.settings import MIN_PRESSURE_M

WEIGHT_RANGE = Range(1)

#: With no layer of customers, one stands for this much of the model's demand, or else of main.
LITRES_A_DAY_EACH, METRES_EACH = 500.0, 20.0


@dataclass(frozen=True)
class ConsequenceSettings:
    """A field left as None is found by its usual names. With no `outage_cost`, outages are not priced."""

    valve_status_field: str | None = None
    valve_distance_m: float = 1.0
    customer_count_field: str | None = None  # None: each feature is one customer
    critical_field: str | None = None
    tolerance_m: float = TOLERANCE_M
    min_pressure_m: float = MIN_PRESSURE_M
    repair_hours: float = 6.0
    outage_cost: float | None = None  # per customer and hour
    critical_weight: float = 100.0  # customers that a critical site counts as

    def __post_init__(self) -> None:
        check_ranges(self, valve_distance_m=DISTANCE_RANGE, tolerance_m=DISTANCE_RANGE, min_pressure_m=NOT_NEGATIVE)
        check_ranges(self, repair_hours=POSITIVE, outage_cost=NOT_NEGATIVE, critical_weight=WEIGHT_RANGE)

    @property
    def layout(self) -> LayoutChoices:
        return LayoutChoices(*(getattr(self, name) for name in LayoutChoices._fields))
