"""The choices of a build."""

from __future__ import annotations

from dataclasses import dataclass

from ..._core.checks import Range
from ..._core.units import HeadLoss
from ..._tables.attributes import DIAMETER_UNITS, FLOW_UNITS, Unit

TOLERANCE_RANGE = Range(0.001, 100)


@dataclass(frozen=True)
class BuildSettings:
    formula: HeadLoss = HeadLoss.HAZEN_WILLIAMS  # a base model's own takes its place
    flow_unit: Unit = FLOW_UNITS[0]  # a US one puts the fields in feet, psi and horsepower too
    diameter_unit: Unit = DIAMETER_UNITS[0]
    tolerance_m: float = 0.1
    total_demand: float = 0.0  # in `flow_unit`, spread by pipe length
    pattern: str | None = None  # as typed
    flat_elevation: float | None = None  # in the fields' unit
    drop_islands: bool = False
    allow_unsized: bool = False
