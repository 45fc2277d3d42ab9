"""How a layer holds its flows."""

from __future__ import annotations

from dataclasses import dataclass

from ..._assets.fields import flow_unit_named, formula_named
from ..._core.checks import Range, check_ranges

STEP_RANGE = Range(0.01, 8784)
START_RANGE = Range(0, 24)


@dataclass(frozen=True)
class FlowFields:
    """A field left as None is found by its usual names."""

    flow: str | None = None  # one value for each pipe, or a series
    flow_unit: str = "LPS"  # as EPANET names it
    gradient: str | None = None  # unit head loss in m/km; or else
    roughness: str | None = None
    headloss: str = "H-W"  # or "D-W", "C-M": the formula of the roughness
    group: str | None = None  # gives each material or zone its own J0
    step_h: float = 1.0  # between the values of a series
    start_h: float = 0.0  # the hour of the day of the first

    def __post_init__(self) -> None:
        check_ranges(self, step_h=STEP_RANGE, start_h=START_RANGE)
        flow_unit_named(self.flow_unit)
        formula_named(self.headloss)
