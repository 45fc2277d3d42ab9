"""The one meaning of "a changed operation still serves", over the repeating cycle of a system with tanks.

No customer falls under the minimum pressure, no tank under its reserve, and no pump starts too often. What misses a
limit today is held to today's worst instead.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._core.units import DAY
from .._epanet.codes import NodeKind, NodeValue
from .changes import own_demand_model
from .cycle import SAME_LEVEL_M, CycleRun
from .model import Model
from .simulation import NOISE_FLOW, Period

WARM_UP_DAYS = 2
#: How far under today's lowest a customer or a tank may go, where that is under the limit already. Tanks never repeat
#: exactly, so today's lowest is itself known no better. Whoever has some pressure today keeps some.
PRESSURE_LEEWAY_M, LEVEL_LEEWAY = 0.48, 0.005  # the second is a share of the tank
_ROUNDING_M = 0.001
_TIME_LEEWAY = 0.02  # of the run, for a tank that is empty at times today, and for steps that do not converge


class TankRange(NamedTuple):
    """The tanks' nodes, and the levels above their floors at which they are empty and full."""

    nodes: np.ndarray
    empty_m: np.ndarray
    full_m: np.ndarray

    @classmethod
    def of(cls, model: Model) -> TankRange:
        nodes, metres = np.flatnonzero(model.network.node_kind == NodeKind.TANK), model.network.units.length
        empty, full = (
            metres * np.array([model.project.node_value(node, limit) for node in nodes.tolist()], float)
            for limit in (NodeValue.MIN_LEVEL, NodeValue.MAX_LEVEL)
        )
        return cls(nodes, empty, full)

    @property
    def depth_m(self) -> np.ndarray:
        return np.maximum(self.full_m - self.empty_m, _ROUNDING_M)

    def share(self, level_m: np.ndarray) -> np.ndarray:
        """Return how full each tank is at these levels, from 0 to 1."""
        return (level_m - self.empty_m) / self.depth_m


@dataclass(frozen=True, eq=False)
class Extremes:
    """The worst that a run met."""

    lowest_m: np.ndarray  # by node, after warming up: a pressure while it had demand, or a tank's level; else infinite
    lowest_ever_m: np.ndarray  # the same from time zero
    most_starts: np.ndarray  # by pump, in one day
    mean_starts: np.ndarray  # by pump, a day
    dry: np.ndarray  # by tank, the share of the time that it is empty, after warming up
    cut_off: np.ndarray  # by node: it had demand and no source, at times
    unsolved: float = 0.0  # the share of the time in which EPANET did not converge


class CycleWatch:
    """Give `add` to `PumpMeter.read` as its `watch`, and then ask for the `extremes`. It serves for one run."""

    def __init__(self, run: CycleRun, always: Collection[int] = ()) -> None:
        """The nodes in `always` count with or without demand, as those that have a limit of their own do."""
        self._run, self._network, self._tanks = run, run.model.network, TankRange.of(run.model)
        nodes = self._tanks.nodes
        self._empty_head_m = self._network.elevation_m[nodes] + self._tanks.empty_m + SAME_LEVEL_M
        #: The lowest heads on each day of warming up, and then on all later days.
        self._lowest = np.full((WARM_UP_DAYS + 1, len(self._network.node_ids)), np.inf)
        self._tank_lowest: list[np.ndarray] = []  # by day
        self._starts: list[np.ndarray] = []
        self._always = np.zeros(len(self._network.node_ids), bool)
        self._always[list(always)] = True
        self._running: np.ndarray | None = None
        self._dry_s = np.zeros((WARM_UP_DAYS + 1, len(nodes)))

    def add(self, period: Period) -> None:
        day, running = period.start_s // DAY, period.flow[self._network.pump_links] > 0
        while len(self._starts) <= day:
            self._starts.append(np.zeros(len(running), int))
            self._tank_lowest.append(np.full(len(self._empty_head_m), np.inf))
        if self._running is not None:
            self._starts[day] += running > self._running
        self._running = running
        lowest, tank_heads = self._lowest[min(day, WARM_UP_DAYS)], period.head[self._tanks.nodes]
        np.fmin(lowest, period.head, out=lowest, where=(period.outflow > NOISE_FLOW) | self._always)
        np.fmin(self._tank_lowest[day], tank_heads, out=self._tank_lowest[day])
        self._dry_s[min(day, WARM_UP_DAYS)] += period.duration_s * (tank_heads < self._empty_head_m)

    def extremes(self) -> Extremes:
        run, network, simulation = self._run, self._network, self._run.simulation
        warm = min(WARM_UP_DAYS, run.marks[run.first].time_s // DAY if run.repeats else len(self._starts) // 2)
        starts, tank_lowest = np.array(self._starts), np.array(self._tank_lowest)
        lowest = np.where(network.is_junction, [self._lowest[warm:].min(axis=0), self._lowest.min(axis=0)], np.inf)
        lowest[:, self._tanks.nodes] = tank_lowest[warm:].min(axis=0), tank_lowest.min(axis=0)
        if not run.repeats:
            lowest[0, self._tanks.nodes] = np.minimum(lowest[0, self._tanks.nodes], self._heading_for(tank_lowest))
        seconds = max(simulation.solved_s + simulation.unsolved_s, 1)
        return Extremes(
            lowest_m=lowest[0] - network.elevation_m,
            lowest_ever_m=lowest[1] - network.elevation_m,
            most_starts=starts.max(axis=0),
            mean_starts=starts[warm:].mean(axis=0),
            dry=self._dry_s[warm:].sum(axis=0) / max(seconds - warm * DAY, 1),
            cut_off=simulation.cut_off,
            unsolved=simulation.unsolved_s / seconds,
        )

    def _heading_for(self, tank_lowest: np.ndarray) -> np.ndarray:
        """A tank that sank on every day of the run's later half is taken to go on so for as long as the run again."""
        falls = -np.diff(tank_lowest[len(tank_lowest) // 2 :], axis=0)
        if len(falls) < 3:
            return tank_lowest[-1]
        sunk = tank_lowest[-1] - np.maximum(falls.min(axis=0), 0.0) * len(tank_lowest)
        return np.maximum(sunk, self._empty_head_m - SAME_LEVEL_M)


@dataclass(frozen=True, eq=False)
class CycleBreaches:
    """By how much a run misses each limit. All is 0 where it holds."""

    short_m: np.ndarray  # by node: of a customer's pressure, or of a tank's level
    extra_starts: np.ndarray  # by pump, a day
    dry: np.ndarray  # by tank: it is empty for longer than today
    lost: np.ndarray  # by node: it is cut off, and is not today
    unsolved: bool

    @property
    def size(self) -> float:
        """One figure for a search to bring to 0: the most metres that are short, and about 1 for any other breach."""
        others = 0.2 * self.extra_starts.sum() + self.dry.sum() + self.lost.any() + self.unsolved
        return float(self.short_m.max() + others)

    @property
    def serves(self) -> bool:
        return not self.size


class CycleService:
    """What an operation owes. Today's own run serves, by these limits."""

    def __init__(
        self,
        model: Model,
        today: Extremes,
        min_pressure_m: float,
        reserve: float = 0.25,
        max_starts: int = 6,
        own_pressure_m: Mapping[int, float] | None = None,
        leeway: float = 1.0,
    ) -> None:
        """`reserve` is a share of each tank's range of levels, and `own_pressure_m` replaces the minimum, by node.

        A search that wants a margin for the final check gives a `leeway` under 1.
        """
        self.today, self.tanks, self.max_starts = today, TankRange.of(model), max_starts
        network, tanks = model.network, self.tanks
        full_demand_m = own_demand_model(model).required_m or 0.0  # demand that does not arrive is no saving
        #: By node: the pressure or level that was asked for.
        self.asked_m = np.where(network.is_junction, max(min_pressure_m, full_demand_m), -np.inf)
        self.asked_m[tanks.nodes] = tanks.empty_m + reserve * tanks.depth_m
        for node, pressure_m in (own_pressure_m or {}).items():
            self.asked_m[node] = pressure_m
        leeway_m = np.full(len(self.asked_m), leeway * PRESSURE_LEEWAY_M)
        leeway_m[tanks.nodes] = leeway * LEVEL_LEEWAY * tanks.depth_m
        #: And what it is held to: after warming up, and from time zero.
        self.owed_m, self.owed_ever_m = (
            np.where(
                lowest < self.asked_m, np.maximum(lowest - leeway_m, np.where(lowest > 0, 0, -np.inf)), self.asked_m
            )
            for lowest in (today.lowest_m, today.lowest_ever_m)
        )

    def check(self, run: Extremes) -> CycleBreaches:
        today = self.today
        short_m = np.maximum(self.owed_m - run.lowest_m, self.owed_ever_m - run.lowest_ever_m)
        most, mean = (np.maximum(starts, self.max_starts) for starts in (today.most_starts, 1.05 * today.mean_starts))
        return CycleBreaches(
            short_m=np.where(short_m > _ROUNDING_M, short_m, 0.0),
            extra_starts=np.maximum(np.maximum(run.most_starts - most, run.mean_starts - mean), 0.0),
            dry=run.dry > today.dry + np.minimum(today.dry, _TIME_LEEWAY),
            lost=run.cut_off & ~today.cut_off,
            unsolved=run.unsolved > today.unsolved + _TIME_LEEWAY,
        )
