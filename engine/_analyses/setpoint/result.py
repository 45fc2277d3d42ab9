"""The result of a setpoint analysis, with tanks or without."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..._core.table import Table

if TYPE_CHECKING:
    from .direct_supply import Workings
    from .with_tanks.analysis import TankWorkings


@dataclass(frozen=True, eq=False)
class SetpointResult:
    """Bills and savings are for a year. They are None where today's pumps cannot be compared with the curves."""

    curves: Table  # a row for each stage and source; with tanks, each station's range of operating points
    sources: Table
    critical: Table
    pipes: Table  # with the zone of each
    today: Table | None  # the operating points of the model's own pumps
    saving_kwh: float | None
    saving_cost: float | None
    solves: int
    warnings: tuple[str, ...]
    bill_today: float | None
    bill_setpoint: float | None
    investment: float | None  # in drives; None without a `drive_cost`
    payback_years: float | None  # None too where nothing is saved, or drives are not enough
    workings: Workings | TankWorkings

    def write_network(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Write an EPANET .inp file that runs on the setpoints. It is solved once as written; return warnings."""
        return self.workings.written().save(path)
