"""What the pumps pay, and the limits within which they may be run."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..._core.checks import NOT_NEGATIVE, Range, check_ranges, check_table
from ..._core.errors import InputError
from ..._core.text import mark, tr
from ..._economics.settings import MIN_PRESSURE_M, Energy
from ..._hydraulics.node_limits import NodeLimits

LEVELS, TIMETABLE = "levels", "timetable"
CONTROLS = {LEVELS: mark("tank levels by tariff period"), TIMETABLE: mark("a timetable")}
STARTS_RANGE = Range(1, 1000)
RESERVE_RANGE = Range(0, 0.9)


@dataclass(frozen=True)
class PumpingSettings:
    """`control` is "levels" or "timetable". Where today's operation misses a limit, its own worst is the limit."""

    energy: Energy = field(default_factory=Energy)
    control: str = LEVELS
    max_starts: int = 6  # of each pump, in a day
    reserve: float = 0.25  # of each tank, between its lowest and highest levels
    min_pressure_m: float = MIN_PRESSURE_M  # at nodes with demand
    limits: NodeLimits | None = None  # nodes' own minimum pressures, and tanks' own lowest levels

    def __post_init__(self) -> None:
        check_ranges(self, max_starts=STARTS_RANGE, reserve=RESERVE_RANGE, min_pressure_m=NOT_NEGATIVE)
        check_table(self.limits, NodeLimits, "read_limits")
        if self.max_starts != int(self.max_starts):
            raise InputError(tr("The most starts a day must be a whole number."))
        if self.control not in CONTROLS:
            raise InputError(tr("The control must be “levels” or “timetable”, not “{value}”.", value=self.control))
