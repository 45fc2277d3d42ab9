"""Pressure management: the lowest settings of the pressure-reducing valves that still serve."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import CONTROLS, LEAK_EXPONENT_RANGE, PressureSettings

if TYPE_CHECKING:
    from .analysis import PressureResult, manage_pressure
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["CONTROLS", "LEAK_EXPONENT_RANGE", "PressureResult", "PressureSettings", "fields", "manage_pressure"]
