"""The pumps' own bill: the model is run until its tanks repeat their cycle, and the energy left in them counts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..._core.progress import Progress
from ..._core.units import DAY, GAMMA
from ..._economics.prices import Prices
from ..._economics.settings import Energy
from ..._epanet.codes import NodeKind, NodeValue, Time
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import Period, Simulation
from ..friction import pumped_flow_head

LONGEST_S = 14 * DAY
#: Five minutes each in 14 days. EPANET still stops for every switch, pattern and full tank.
_REGULAR_STEPS = 4032
#: Tanks that fill by turns, or a control that hunts, can take a step every second.
_MOST_STEPS = 30_000
_SAME_LEVEL_M = 0.002


@dataclass(frozen=True, eq=False)
class Bill:
    """For a year."""

    kwh: float = 0.0
    cost: float = 0.0
    run_s: int = 0  # how far the model was solved
    steps: int = 0
    settled: bool = True  # the tanks repeated, or there are none
    cut_off: frozenset[int] = frozenset()  # nodes with demand that were at times without a source
    cut_short: bool = False  # the steps ran out before the horizon
    #: By node, for the tanks: the share of the time that each is empty, and of the supply that EPANET makes up in it.
    dry: Mapping[int, float] = field(default_factory=dict)
    unreal: Mapping[int, float] = field(default_factory=dict)


class Meter:
    """Reads the bill of a model as it stands, over `horizon_s`."""

    def __init__(self, model: Model, energy: Energy, surcharge: float, horizon_s: int) -> None:
        """`surcharge` is the power and carbon terms on a kWh bought."""
        self.model = replace(model, network=replace(model.network, duration_s=horizon_s))
        self.horizon_s, self._own_s = horizon_s, model.network.duration_s
        self.tanks = np.flatnonzero(model.network.node_kind == NodeKind.TANK)
        self.cycle_s = cycle_s(model.network) if len(self.tanks) else horizon_s
        self.hours, self._surcharge = energy.hours, surcharge
        self._prices = Prices(energy, model.network.start_clock_s)
        levels = np.array([model.project.node_value(tank, NodeValue.MIN_LEVEL) for tank in self.tanks.tolist()])
        self._empty_m = model.network.elevation_m[self.tanks] + levels * model.network.units.length + _SAME_LEVEL_M

    def rates(self, period: Period | None = None) -> np.ndarray:
        """The kWh bought and the money paid for a kWh given to the water, in a period or over the day."""
        rates = self._prices.over(period.start_s, period.duration_s) if period and self.horizon_s else None
        _, kwh, cost = rates or self._prices.all_day()
        return np.array([kwh, cost + self._surcharge * kwh])

    def read(self, progress: Progress, watch: Callable[[Period], None] | None = None) -> Bill:
        """Once the tanks repeat, the last cycle stands for the rest of the horizon, so that two bills compare."""
        network, simulation = self.model.network, Simulation(self.model, progress, plain=True)
        sources = np.flatnonzero(network.node_kind == NodeKind.RESERVOIR)
        # Σ t·q·H at the two rates, and Σ t.
        totals, at_last_cycle, supply, source_head = np.zeros(3), np.zeros(3), 0.0, 0.0
        tank_head, stored, last_levels, next_cycle_s = np.zeros(len(self.tanks)), 0.0, None, 0
        settled, cut_short, steps, run_s = not len(self.tanks), False, 0, 0
        dry_s = np.zeros(len(self.tanks))
        with self._for_the_horizon():
            self.model.project.restart()
            first_volumes = self.model.tank_volumes()[self.tanks]
            volumes = first_volumes
            for steps, period in enumerate(simulation, 1):
                if len(self.tanks) and period.start_s >= next_cycle_s:
                    levels = period.head[self.tanks] if period.start_s == next_cycle_s else None
                    if period.start_s >= self._own_s and _same(levels, last_levels):
                        settled = True
                        break
                    last_levels, at_last_cycle, next_cycle_s = levels, totals.copy(), next_cycle_s + self.cycle_s
                if watch is not None:
                    watch(period)
                totals += period.weight_s * np.append(pumped_flow_head(network, period) * self.rates(period), 1.0)
                given = period.weight_s * np.maximum(-period.outflow[sources], 0.0)
                supply, source_head = supply + given.sum(), source_head + (given * period.head[sources]).sum()
                tank_head += period.weight_s * period.head[self.tanks]
                dry_s += period.duration_s * (period.head[self.tanks] < self._empty_m)
                run_s = period.start_s + period.duration_s
                cut_short = steps >= _MOST_STEPS and self._own_s <= run_s < self.horizon_s
                if (cut_short or run_s >= min(next_cycle_s, self.horizon_s)) and len(self.tanks):
                    volumes = self.model.tank_volumes()[self.tanks]
                if cut_short:
                    break
        if supply > 0 and totals[0] > 0 and self.horizon_s:
            lift = np.maximum(tank_head / totals[2] - source_head / supply, 0.0)
            stored = float((lift * (volumes - first_volumes)).sum())
        if settled and len(self.tanks):
            totals += (totals - at_last_cycle) * (self.horizon_s - run_s) / self.cycle_s
        kwh, cost = np.maximum(totals[:2] - stored * self.rates(), 0.0) * GAMMA * self.hours / totals[2]
        cut_off = frozenset(np.flatnonzero(simulation.cut_off).tolist())
        dry = dict(zip(self.tanks.tolist(), dry_s / run_s))
        unreal = {tank: m3 / supply for tank, m3 in simulation.unreal_m3.items() if supply > 0}
        return Bill(kwh, cost, run_s, steps, settled, cut_off, cut_short, dry, unreal)

    @contextmanager
    def _for_the_horizon(self) -> Iterator[None]:
        project, step_s = self.model.project, self.model.project.time(Time.HYDRAULIC_STEP)
        project.set_time(Time.DURATION, self.horizon_s)
        project.set_time(Time.HYDRAULIC_STEP, max(step_s, self.horizon_s // _REGULAR_STEPS))
        try:
            yield
        finally:
            project.set_time(Time.DURATION, self._own_s)
            project.set_time(Time.HYDRAULIC_STEP, step_s)


def _same(levels: np.ndarray | None, others: np.ndarray | None) -> bool:
    return levels is not None and others is not None and bool((np.abs(levels - others) <= _SAME_LEVEL_M).all())


def over_time(model: Model) -> Model:
    """A steady model that has pumps and patterns is given one cycle of them: an instant has no bill."""
    network = model.network
    if network.duration_s or not len(network.pump_links) or not horizon_s(network):
        return model
    duration_s = min(cycle_s(network), LONGEST_S)
    model.project.set_time(Time.DURATION, duration_s)
    return replace(model, network=replace(network, duration_s=duration_s))


def horizon_s(network: Network) -> int:
    """How long to run for the bill. Tanks need time to settle, unless the model is steady and nothing in it varies."""
    if not network.duration_s and not _pattern_lengths(network):
        return 0
    if (network.node_kind == NodeKind.TANK).any():
        return LONGEST_S
    return network.duration_s or min(cycle_s(network), LONGEST_S)


def cycle_s(network: Network) -> int:
    """The whole days after which every pattern repeats."""
    return math.lcm(DAY, *(length * network.pattern_step_s for length in _pattern_lengths(network)))


def _pattern_lengths(network: Network) -> set[int]:
    """Of those that vary and are in use."""
    document = network.document
    factors: dict[str, list[float]] = {}
    for row in document.rows("PATTERNS"):
        factors.setdefault(row.tokens[0], []).extend(map(float, row.tokens[1:]))
    varying = {name: len(values) for name, values in factors.items() if len(set(values)) > 1}
    if not varying:
        return set()
    used = {(document.option("PATT") or ["1"])[0]}
    for section, column in (("JUNCTIONS", 3), ("DEMANDS", 2), ("RESERVOIRS", 2)):
        used.update(row.tokens[column] for row in document.rows(section) if len(row.tokens) > column)
    for row in document.rows("PUMPS"):
        used.update(name for word, name in zip(row.tokens[3::2], row.tokens[4::2]) if word.upper().startswith("PATT"))
    return {varying[name] for name in used & set(varying)}
