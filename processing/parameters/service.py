"""The parameters that say what the customers are owed."""

from __future__ import annotations

from ...engine._core.checks import NOT_NEGATIVE
from ...engine._core.text import mark
from ...engine._economics import settings
from .kinds import Number

MIN_PRESSURE = Number("MIN_PRESSURE", mark("Minimum pressure (m)"), settings.MIN_PRESSURE_M, allowed=NOT_NEGATIVE)
MAX_VELOCITY = Number(
    "MAX_VELOCITY", mark("Maximum velocity (m/s; 0: no limit)"), settings.MAX_VELOCITY_MS, allowed=NOT_NEGATIVE
)
MIN_DIAMETER = Number("MIN_DIAMETER", mark("Minimum diameter (mm)"), allowed=NOT_NEGATIVE)
