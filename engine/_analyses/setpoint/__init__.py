"""Setpoint curves, and the cheapest split between sources: León-Celi et al. (2016)."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import GRID_STEP_RANGE, METHODS, TANKS, SetpointSettings, read_stations

if TYPE_CHECKING:
    from .analysis import SetpointResult, TankWorkings, Workings, setpoint_curves
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = [
    "GRID_STEP_RANGE",
    "METHODS",
    "TANKS",
    "SetpointResult",
    "SetpointSettings",
    "TankWorkings",
    "Workings",
    "fields",
    "read_stations",
    "setpoint_curves",
]
