"""The choices of a build."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..._assets.fields import (
    DIAMETER_UNITS_BY_NAME,
    LENGTH_UNITS,
    TOLERANCE_M,
    check_option,
    flow_unit_named,
    formula_named,
)
from ..._core.checks import NOT_NEGATIVE, Range, check_ranges
from ..._core.units import HeadLoss
from ..._tables.attributes import Unit
from .roles import ROLES

TOLERANCE_RANGE = Range(0.001, 100)
DIAMETER_RANGE = Range(0.003, 10_000)
FLAT_RANGE = Range(-500, 7000)


@dataclass(frozen=True)
class BuildSettings:
    """How layers become a model: their units, how ends are joined, and what stands in for missing data."""

    headloss: str = "H-W"  # or "D-W", "C-M"; a base model's own takes its place
    flow_unit: str = "LPS"  # as EPANET names it; a US one puts the fields in feet, psi and horsepower too
    diameter_unit: str = "mm"  # or "in", "m"
    length_unit: str | None = None  # "m", "ft", "km" or "miles": of the length field, and of a drawing with no CRS
    tolerance_m: float = TOLERANCE_M
    total_demand: float = 0.0  # in `flow_unit`, spread by pipe length
    pattern: str | Sequence[float] | None = None  # 24 hourly multipliers, or the name of a base model's pattern
    flat_elevation: float | None = None  # in the fields' unit
    default_diameter: float | None = None  # of pipes that have none, or 0; in `diameter_unit`
    source_head: float | None = None  # of reservoirs that have none, in the fields' unit
    source_distance_m: float = 0.0  # within which a source that is on no pipe is joined to the nearest
    z_unit: str = "m"  # or "ft": of Z values and the DEM
    drop_islands: bool = False
    allow_unsized: bool = False
    measure_lengths: bool = False
    ignore_status: bool = False
    fields: Mapping[str, str] = field(default_factory=dict)  # those without a usual name: {"pipes.diameter": "DN_1"}
    vocabulary: Any = None  # a table with the columns `value` and `means`: the utility's own words

    def __post_init__(self) -> None:
        check_ranges(self, tolerance_m=TOLERANCE_RANGE, total_demand=NOT_NEGATIVE, flat_elevation=FLAT_RANGE)
        check_ranges(self, source_head=FLAT_RANGE, source_distance_m=NOT_NEGATIVE, default_diameter=DIAMETER_RANGE)
        check_option("diameter_unit", self.diameter_unit, list(DIAMETER_UNITS_BY_NAME))
        check_option("length_unit", self.length_unit or "m", list(LENGTH_UNITS))
        check_option("z_unit", self.z_unit, ["m", "ft"])
        flow_unit_named(self.flow_unit)
        formula_named(self.headloss)
        for name in self.fields:
            check_option("fields", name, [f"{kind}.{role}" for kind, roles in ROLES.items() for role in roles])

    @property
    def formula(self) -> HeadLoss:
        return formula_named(self.headloss)

    @property
    def flow(self) -> Unit:
        return flow_unit_named(self.flow_unit)

    @property
    def diameter(self) -> Unit:
        return DIAMETER_UNITS_BY_NAME[self.diameter_unit]
