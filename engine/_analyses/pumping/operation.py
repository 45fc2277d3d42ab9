"""How the system runs on one set of controls, by the one pump bill and the one check of service."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.units import DAY, HOUR
from ..._economics.pump_bill import Bill, PumpMeter
from ..._economics.settings import Energy
from ..._epanet.codes import NodeKind, Option
from ..._epanet.project import Project
from ..._hydraulics.cycle_service import CycleWatch, Extremes, TankRange
from ..._hydraulics.model import LONGEST_RUN_S, Model
from ..._hydraulics.simulation import Period

HOT, QUIET = 1.2, 0.8  # times the demand
OTHER_DEMAND_DAYS = 7


class Day(NamedTuple):
    """The last day of a run, from midnight to midnight, with a row for each step."""

    hour: np.ndarray
    tank_share: np.ndarray  # by tank: how full it is
    pump_flow: np.ndarray  # by pump, in m³/s


@dataclass(frozen=True, eq=False)
class Operation:
    bill: Bill
    extremes: Extremes
    day: Day
    running_share: np.ndarray  # by hour of the day and pump
    runs_at_start: np.ndarray  # by pump
    source_share: dict[int, float]  # by reservoir's node: of all the water that reservoirs give
    cycle_s: int
    warnings: tuple[str, ...]  # about the model and its run


def operate(
    model: Model, energy: Energy, limited: Collection[int], progress: Progress, longest_s: int = LONGEST_RUN_S
) -> Operation:
    """Run the model through its repeating cycle. Raises InputError if EPANET cannot.

    `limited` are the nodes that have a limit of their own.
    """
    meter = PumpMeter(model, energy, longest_s=longest_s)
    watch, diary = CycleWatch(meter.run, limited), _Diary(model)

    def note(period: Period) -> None:
        watch.add(period)
        diary.add(period)

    bill = meter.read(progress, note)
    return Operation(
        bill=bill,
        extremes=watch.extremes(),
        day=diary.last_day(),
        running_share=diary.running_share(bill.from_s),
        runs_at_start=diary.running[0],
        source_share=diary.source_share(),
        cycle_s=meter.run.cycle_s,
        warnings=(*meter.run.simulation.warnings(), *meter.warnings(bill)),
    )


def at_other_demand(
    model: Model, energy: Energy, limited: Collection[int], factor: float, progress: Progress
) -> Operation | None:
    """Return a week with so many times the demand, or None if EPANET cannot solve it."""
    with demand_times(model.project, factor):
        try:
            return operate(model, energy, limited, progress, OTHER_DEMAND_DAYS * DAY)
        except InputError:
            return None


@contextmanager
def demand_times(project: Project, factor: float) -> Iterator[None]:
    usual = project.option(Option.DEMAND_MULTIPLIER)
    project.set_option(Option.DEMAND_MULTIPLIER, usual * factor)
    try:
        yield
    finally:
        project.set_option(Option.DEMAND_MULTIPLIER, usual)


class _Diary:
    """Keeps when the pumps ran, what the sources gave, and the tanks' levels of the last two days."""

    def __init__(self, model: Model) -> None:
        self._network, self._tanks = model.network, TankRange.of(model)
        self._recent: deque[tuple[int, np.ndarray, np.ndarray]] = deque()
        self._changes_s: list[int] = []
        self.running: list[np.ndarray] = []  # from each of those times on
        self._end_s = 0
        self._sources = np.flatnonzero(self._network.node_kind == NodeKind.RESERVOIR)
        self._given_m3 = np.zeros(len(self._sources))

    def add(self, period: Period) -> None:
        flow = period.flow[self._network.pump_links]
        if not self.running or ((flow > 0) != self.running[-1]).any():
            self._changes_s.append(period.start_s)
            self.running.append(flow > 0)
        self._recent.append((period.start_s, period.head[self._tanks.nodes], flow))
        self._end_s = period.start_s + period.duration_s
        self._given_m3 -= period.duration_s * period.outflow[self._sources]
        while self._recent[0][0] < min(self._end_s - 2 * DAY, period.start_s):
            self._recent.popleft()

    def source_share(self) -> dict[int, float]:
        given_m3 = np.maximum(self._given_m3, 0.0)
        return dict(zip(self._sources.tolist(), (given_m3 / max(given_m3.sum(), 1e-9)).tolist()))

    def running_share(self, from_s: int) -> np.ndarray:
        minutes_s = np.arange(from_s + 30, max(self._end_s, from_s + 60), 60)
        running = np.array(self.running)[np.searchsorted(self._changes_s, minutes_s, "right") - 1]
        hour = (minutes_s + self._network.start_clock_s) // HOUR % 24
        return np.array([running[hour == one].sum(axis=0) / max((hour == one).sum(), 1) for one in range(24)])

    def last_day(self) -> Day:
        """A run that repeats after one day may hold no whole day by the clock. Its end then comes before its start."""
        times_s, head, flow = (np.array(column) for column in zip(*self._recent))
        clock_s, midnight_s = times_s + self._network.start_clock_s, self._end_s + self._network.start_clock_s
        midnight_s -= DAY + midnight_s % DAY
        rows = np.flatnonzero((clock_s >= midnight_s) & (clock_s < midnight_s + DAY))
        if midnight_s < clock_s[0] or not len(rows):
            rows = np.flatnonzero(times_s >= min(self._end_s - DAY, times_s[-1]))
        rows = rows[np.argsort(clock_s[rows] % DAY, kind="stable")]
        level_m = head[rows] - self._network.elevation_m[self._tanks.nodes]
        return Day(clock_s[rows] % DAY / HOUR, self._tanks.share(level_m), flow[rows])
