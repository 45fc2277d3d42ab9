"""What a capacity map gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._core.table import Table
from .settings import CapacitySettings


@dataclass(frozen=True, eq=False)
class Workings:
    """How a result was reached, for reports. Not part of the public API."""

    name: str
    solver: str
    settings: CapacitySettings
    duration_s: int
    fire_s: int | None  # the time of the run at which fires were drawn
    fire_clock_s: int | None  # and its hour of the day
    controls_act: bool
    too_high: int  # nodes whose low pressure no pipe would cure
    day_m: np.ndarray  # two rows: the lowest and the highest customer's pressure in each hour of the day


@dataclass(frozen=True, eq=False)
class CapacityResult:
    """`nodes` has a row for each junction, and `causes` one for each link that failures are put down to."""

    nodes: Table
    pipes: Table
    causes: Table
    hours: Table | None  # a row for each pipe and hour, if the settings ask for it
    hydrants: int
    failing: int  # hydrants
    low_nodes: int  # with demand, and at times under the minimum pressure
    high_nodes: int
    warnings: tuple[str, ...]
    workings: Workings
