"""The one pump bill: what a model's pumps cost in a year, over the system's repeating cycle."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

import numpy as np

from .._core.errors import InputError
from .._core.notices import About, notice
from .._core.progress import Progress
from .._core.text import clock
from .._core.units import GAMMA
from .._epanet.codes import LinkKind, NodeKind, NodeValue
from .._hydraulics.cycle import SAME_LEVEL_M, CycleRun
from .._hydraulics.model import LONGEST_RUN_S, Model
from .._hydraulics.simulation import Period
from .pump_rates import PumpRates
from .settings import Energy

_LEAST_NOISE = 1e-4  # of a bill: the solver's own error
_STEPS_AT_ONCE = 1000


@dataclass(frozen=True, eq=False)
class Bill:
    """The pumps' electricity for a year: `kwh` bought, and their `cost` with the power and carbon terms."""

    kwh: float = 0.0
    cost: float = 0.0
    noise: float = 0.0  # money a year: how far the cost still moved in the later half of the run
    peak_kw: float = 0.0  # of all pumps together
    #: By pump, in the order of `Network.pump_links`. The power term is shared by their kWh.
    pump_kwh: np.ndarray = field(default_factory=lambda: np.zeros(0))
    pump_cost: np.ndarray = field(default_factory=lambda: np.zeros(0))
    from_s: int = 0  # the start of the span that is billed
    run_s: int = 0  # and its end
    steps: int = 0
    settled: bool = True  # the tanks repeated, or there are none
    cut_off: frozenset[int] = frozenset()  # nodes with demand that were at times without a source
    cut_short: bool = False  # the steps ran out before the horizon
    #: By node, for the tanks: the share of the time that each is empty, and of the supply that EPANET makes up in it.
    dry: Mapping[int, float] = field(default_factory=dict)
    unreal: Mapping[int, float] = field(default_factory=dict)
    #: By tank, in the order of their nodes: the lift at which the water that it gains or loses is valued.
    tank_lift_m: np.ndarray = field(default_factory=lambda: np.zeros(0))


class Saving(NamedTuple):
    """The fall from one bill to another, in money a year."""

    measured: float
    noise: float

    @classmethod
    def between(cls, before: Bill, after: Bill) -> Saving:
        return cls(before.cost - after.cost, math.hypot(before.noise, after.noise))

    @property
    def claimed(self) -> float:
        """What may be promised: nothing where the change is within the noise."""
        return self.measured if abs(self.measured) > self.noise else 0.0


class PumpMeter:
    """Reads the bill of a model with whatever changes it then holds.

    A pump has its efficiency curve where the model gives one, and else that of `energy`. `of_pumps` gives some pumps
    prices of their own, by link. `longest_s` shortens the run, for a search; only the default gives the stated bill.
    """

    def __init__(
        self,
        model: Model,
        energy: Energy,
        of_pumps: Mapping[int, Energy] | None = None,
        longest_s: int = LONGEST_RUN_S,
    ) -> None:
        network = self._network = model.network
        self._model, self.energy, self.run = model, energy, CycleRun(model, longest_s)
        self.pump_rates = PumpRates(network, energy, of_pumps)
        self._fell_back = False

    def today(self, progress: Progress) -> Bill:
        """Return the first bill. If EPANET cannot run the model on, all bills rest on its own duration."""
        if not len(self._network.pump_links):
            return Bill()
        try:
            return self.read(progress)
        except InputError:
            if self.run.horizon_s <= self._network.duration_s:
                raise
        self.run, self._fell_back = CycleRun(self._model, 0), True
        return self.read(progress.part(1, 1))

    def warnings(self, *bills: Bill) -> Iterator[str]:
        if self._fell_back:
            yield notice(
                "EPANET cannot solve the model when it is run on, so the pumps' bill rests on its own duration of "
                "{duration} alone. Give it controls that hold for any day.",
                About.MODEL,
                duration=clock(self._network.duration_s),
            )
        if short := [bill.run_s for bill in bills if bill.cut_short]:
            yield notice(
                "The model takes so many steps that its run for the pumps' bill was stopped at {time}, so the bill is "
                "rough. Look for tanks or controls that switch every few seconds.",
                About.MODEL,
                time=clock(min(short)),
            )

    def rates(self, period: Period) -> tuple[np.ndarray, np.ndarray]:
        """Return, by pump, the kWh bought for each kWh given to the water, and the money paid for it with carbon."""
        step = (period.start_s, period.duration_s, period.flow[self._network.pump_links], period.extra)
        kwh, cost = self.pump_rates.over(*(np.array([value]) for value in step))
        return kwh[0], cost[0]

    def read(self, progress: Progress, watch: Callable[[Period], None] | None = None) -> Bill:
        """Run the cycle, showing each period to `watch`. Raises InputError if EPANET cannot solve it."""
        run, sums = self.run, _Sums(self._model, self.run.tanks, self.pump_rates)
        at_marks: list[np.ndarray] = []
        for period in run.periods(progress):
            if len(at_marks) < len(run.marks):
                at_marks.append(sums.settle().copy())
                sums.peaks_kw.append(0.0)
            if watch is not None:
                watch(period)
            sums.add(period)
        at_marks.append(sums.settle())
        last = len(at_marks) - 1
        kwh, cost = self._yearly(sums, at_marks, last)
        peak_kw = max(sums.peaks_kw[run.first :])
        cost += 12 * self.energy.power_price * peak_kw * kwh / max(kwh.sum(), 1e-300)
        earlier = () if run.repeats else range(max((run.first + last + 1) // 2, run.first + 1), last)
        costs = [self._yearly(sums, at_marks, end)[1].sum() for end in (last, *earlier)]
        return Bill(
            kwh=float(kwh.sum()),
            cost=float(cost.sum()),
            noise=float(max(np.abs(np.subtract(costs, costs[0])).max(), _LEAST_NOISE * cost.sum())),
            peak_kw=peak_kw,
            pump_kwh=kwh,
            pump_cost=cost,
            from_s=run.marks[run.first].time_s,
            run_s=run.marks[-1].time_s,
            steps=run.steps,
            settled=run.repeats,
            cut_off=frozenset(np.flatnonzero(run.simulation.cut_off).tolist()),
            cut_short=run.is_cut_short,
            dry=dict(zip(run.tanks.tolist(), sums.dry_s / max(sums.seconds, 1))),
            unreal={tank: m3 / sums.supply_m3 for tank, m3 in run.simulation.unreal_m3.items() if sums.supply_m3 > 0},
            tank_lift_m=sums.lift_to_tanks_m,
        )

    def _yearly(self, sums: _Sums, at_marks: list[np.ndarray], end: int) -> np.ndarray:
        """Each pump's kWh and cost over the billed span up to that mark, less what went into the tanks' gain."""
        marks, first = self.run.marks, self.run.first
        given, kwh, cost, seconds = at_marks[end] - at_marks[first]
        stored = GAMMA * float((sums.lift_to_tanks_m * (marks[end].volume_m3 - marks[first].volume_m3)).sum())
        kept = max(1 - stored / given.sum(), 0.0) if given.sum() > 0 else 1.0
        return np.array([kwh, cost]) * kept * self.energy.hours / seconds


class _Sums:
    """Over a run's seconds. Steps wait to be priced many at once, so `settle` comes before any sum is read."""

    def __init__(self, model: Model, tanks: np.ndarray, rates: PumpRates) -> None:
        network, self._rates = model.network, rates
        self._pumps, self._sources = network.pump_links, np.flatnonzero(network.node_kind == NodeKind.RESERVOIR)
        levels = np.array([model.project.node_value(tank, NodeValue.MIN_LEVEL) for tank in tanks.tolist()])
        self._empty_m = network.elevation_m[tanks] + levels * network.units.length + SAME_LEVEL_M
        groups = (network.start[self._pumps], network.end[self._pumps], self._sources, tanks)
        self._nodes, self._group_ends = np.concatenate(groups), np.cumsum([len(group) for group in groups[:-1]])
        self._waiting: list[tuple[Any, ...]] = []
        #: By pump: the kW given to the water, the kW bought, their cost an hour, and 1.
        self._energy = np.zeros((4, len(self._pumps)))
        self.peaks_kw: list[float] = []  # of all pumps together, in each cycle
        self.seconds = self.supply_m3 = self._source_head = 0.0
        self.dry_s, self._tank_head = np.zeros((2, len(tanks)))
        self._pumped_m3, self._suction_head = np.zeros((2, len(self._pumps)))
        zone = network.parts(network.link_kind != LinkKind.PUMP) if len(tanks) else np.zeros(len(network.node_ids))
        self._fills = zone[tanks, None] == zone[network.end[self._pumps]]  # by tank and pump

    def add(self, period: Period) -> None:
        state = (period.flow[self._pumps], period.extra, period.head[self._nodes], period.outflow[self._sources])
        self._waiting.append((period.start_s, period.duration_s, period.weight_s, *state))
        if len(self._waiting) >= _STEPS_AT_ONCE:
            self.settle()

    def settle(self) -> np.ndarray:
        """Add the steps that wait, and return the pumps' sums."""
        if not self._waiting:
            return self._energy
        start_s, duration_s, weight_s, flow, speed, heads, outflow = map(np.array, zip(*self._waiting))
        self._waiting.clear()
        suction, discharge, source_head, tank_head = np.split(heads, self._group_ends, axis=1)
        given_kw = GAMMA * np.maximum(flow * np.nan_to_num(discharge - suction), 0.0)
        kwh, cost = self._rates.over(start_s, duration_s, flow, speed)
        self._energy += weight_s @ np.array([given_kw, given_kw * kwh, given_kw * cost, np.ones(flow.shape)])
        self.peaks_kw[-1] = max(self.peaks_kw[-1], float((given_kw * kwh).sum(axis=1).max()))
        supplied = weight_s[:, None] * np.maximum(-outflow, 0.0)
        self.seconds += weight_s.sum()
        self.supply_m3 += supplied.sum()
        self._source_head += (supplied * source_head).sum()
        self._pumped_m3 += weight_s @ flow
        self._suction_head += weight_s @ np.nan_to_num(flow * suction)
        self._tank_head += weight_s @ tank_head
        self.dry_s += weight_s @ (tank_head < self._empty_m)
        return self._energy

    @property
    def lift_to_tanks_m(self) -> np.ndarray:
        """The lift by which the water in a tank is valued.

        It is from the sources' mean level, or from the suction of the pumps into the tank's zone if that is lower, as
        it is behind a pressure-reducing valve.
        """
        if not self.supply_m3 > 0:
            return np.zeros(len(self._tank_head))
        pumped_m3 = self._fills @ self._pumped_m3
        suction_m = np.where(pumped_m3 > 0, self._fills @ self._suction_head / np.maximum(pumped_m3, 1e-300), np.inf)
        lifted_from_m = np.minimum(self._source_head / self.supply_m3, suction_m)
        return np.maximum(self._tank_head / self.seconds - lifted_from_m, 0.0)
