"""The repeating cycle of a system with tanks: the model is run on until its tanks come back to where they were."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._core.progress import Progress
from .._core.units import DAY
from .._epanet.codes import NodeKind, Time
from .._epanet.timers import timer_period_s
from .._epanet.times import common_cycle_s, pattern_lengths_s
from .model import LONGEST_RUN_S, Model
from .simulation import Period, Simulation

SAME_LEVEL_M = 0.002
FORTNIGHT_S = 14 * DAY
#: Links × steps for one run, where a step's own work counts as so many links. A fortnight may take five times as much.
_EFFORT, _STEP_AS_LINKS = 6_000_000, 400
_SHORTEST_STEP_S = 300  # EPANET still stops for every switch, pattern and full tank
_MOST_STEPS = 40_000  # tanks that fill by turns, or a control that hunts, can take a step every second
_WARM_UP = 1 / 7  # of a run whose tanks never repeat


class Mark(NamedTuple):
    """The state at the end of a cycle, or at the start of the run."""

    time_s: int
    volume_m3: np.ndarray  # of each tank


class CycleRun:
    """`periods` gives those from time zero, with the pumps' speeds as `extra`. It may be called again.

    Afterwards, the span from `marks[first]` to the last mark stands for the system's life. If the tanks repeated, that
    is their cycle. If not, it is the run without its first seventh, and what the tanks gained in it still counts.
    A model with no tanks, or with a duration of 0, is run for its own duration.
    """

    def __init__(self, model: Model, longest_s: int = LONGEST_RUN_S) -> None:
        network, self._own_s = model.network, model.network.duration_s
        self.tanks = np.flatnonzero((network.node_kind == NodeKind.TANK) & bool(self._own_s))
        self.cycle_s = self.horizon_s = self._own_s
        if len(self.tanks) and longest_s:
            lengths_s = {DAY, timer_period_s(network.document) or DAY, *pattern_lengths_s(network.document)}
            self.cycle_s = DAY * math.ceil(common_cycle_s(lengths_s) / DAY)
            if longest_s < min(self.cycle_s, LONGEST_RUN_S):  # a short trial sees only the start of a long cycle
                self.cycle_s = longest_s
            self.horizon_s = self.cycle_s * max(1, int(min(longest_s, self._affordable_s(model)) // self.cycle_s))
        self.model = replace(model, network=replace(network, duration_s=self.horizon_s))
        self.marks: list[Mark] = []
        self.first = self.steps = 0
        self.repeats = self.is_cut_short = False

    def periods(self, progress: Progress) -> Iterator[Period]:
        """A mark is added before the first period of each cycle is given, and after the last period of all."""
        project, step_s = self.model.project, self.model.project.time(Time.HYDRAULIC_STEP)
        self.simulation = Simulation(self.model, progress, Model.pump_speeds, plain=True)
        project.set_time(Time.DURATION, self.horizon_s)
        project.set_time(Time.HYDRAULIC_STEP, max(step_s, _SHORTEST_STEP_S) if len(self.tanks) else step_s)
        try:
            yield from self._until_it_repeats()
        finally:
            project.set_time(Time.DURATION, self._own_s)
            project.set_time(Time.HYDRAULIC_STEP, step_s)

    def _until_it_repeats(self) -> Iterator[Period]:
        self.model.project.restart()
        self.marks, self.repeats, self.is_cut_short = [], not len(self.tanks), False
        states: list[tuple[np.ndarray, bytes]] = []  # the tanks' heads and the links that flow, at each mark
        reached = self._mark(0)
        for steps, period in enumerate(self.simulation, 1):
            self.steps = steps
            if period.start_s >= len(self.marks) * self.cycle_s and (len(self.tanks) or not self.marks):
                self.marks.append(reached)
                heads, idle = period.head[self.tanks], (period.flow[self.model.network.pump_links] == 0).tobytes()
                for place, (other, same) in reversed(list(enumerate(states))):
                    if same == idle and (np.abs(heads - other) <= SAME_LEVEL_M).all():
                        self.first, self.repeats = place, True
                        return
                states.append((heads, idle))
            yield period
            end_s = period.start_s + period.duration_s
            self.is_cut_short = self.steps >= _MOST_STEPS and self._own_s <= end_s < self.horizon_s
            if self.is_cut_short or end_s >= min(len(self.marks) * self.cycle_s, self.horizon_s):
                reached = self._mark(end_s)
            if self.is_cut_short:
                break
        self.marks.append(reached)
        self.first = round(_WARM_UP * (len(self.marks) - 1))

    def _mark(self, time_s: int) -> Mark:
        return Mark(time_s, self.model.tank_volumes()[self.tanks])

    def _affordable_s(self, model: Model) -> float:
        steps_a_day = DAY / max(model.project.time(Time.HYDRAULIC_STEP), _SHORTEST_STEP_S)
        affordable_s = DAY * _EFFORT / (steps_a_day * (len(model.network.link_ids) + _STEP_AS_LINKS))
        return max(affordable_s, min(FORTNIGHT_S, 5 * affordable_s), 2 * DAY)
