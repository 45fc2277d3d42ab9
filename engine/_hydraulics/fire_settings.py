"""The fire flow that a network must deliver."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .._core.checks import NOT_NEGATIVE, Range, check_ranges
from .._core.errors import InputError
from .._core.text import tr

FIRE_PRESSURE_M = 14.0  # 20 psi
FIRE_FLOW_RANGE = Range(0, 10_000, above=True)


@dataclass(frozen=True)
class Fire:
    """`flow_lps` is drawn at one hydrant at a time, on top of the peak, and must leave `pressure_m`.

    `hydrants` is a GeoDataFrame of points, a table with `node_id`, or a list of node ids; None stands for every node
    with demand. A hydrant's own `flow_lps` comes before the general one.
    """

    flow_lps: float | None = None
    pressure_m: float = FIRE_PRESSURE_M
    hydrants: Any = None

    def __post_init__(self) -> None:
        check_ranges(self, flow_lps=FIRE_FLOW_RANGE, pressure_m=NOT_NEGATIVE)
        if self.flow_lps is None and self.hydrants is None:
            raise InputError(tr("Give a fire flow, or hydrants that have their own in a field “flow_lps”."))
