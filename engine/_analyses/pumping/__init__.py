"""Pumping when power is cheap: tank levels for each tariff period, or an hourly timetable."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import CONTROLS, LEVELS, RESERVE_RANGE, STARTS_RANGE, TIMETABLE, PumpingSettings

if TYPE_CHECKING:
    from .analysis import PumpingResult, plan_pumping
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = [
    "CONTROLS",
    "LEVELS",
    "RESERVE_RANGE",
    "STARTS_RANGE",
    "TIMETABLE",
    "PumpingResult",
    "PumpingSettings",
    "fields",
    "plan_pumping",
]
