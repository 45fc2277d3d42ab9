"""One zone at one stage: for a split of the flow, the lowest heads that keep the minimum pressure."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..._core.units import GAMMA
from .station_costs import SupplyCosts, in_kilowatts
from .zone_solver import State, ZoneSolver

#: No source is asked for more than this above the highest node.
MOST_LIFT_M = 1000.0
#: Of splits that cost the same, as where gravity is enough, this small weight prefers the one with the lowest heads.
TIE_WEIGHT = 1e-4
#: Added to the margin of a node that has no demand while no water passes it.
NOT_OWED_M = 1e5
_PRESSURE_TOLERANCE_M = 5e-5
_FLOW_TOLERANCE = 1e-5  # of the total
_MOST_STEPS = 50
_LEAST_RESPONSE = 0.02  # metres at a node for one at the source


class Needs(NamedTuple):
    """The nodes that are owed a head: those with demand, and the others while water passes them."""

    nodes: np.ndarray
    head_m: np.ndarray
    has_demand: np.ndarray

    def margins(self, state: State) -> np.ndarray:
        margins = state.head[self.nodes] - self.head_m
        if self.has_demand.all():
            return margins
        return margins + NOT_OWED_M * ~(self.has_demand | state.reading.flowing[self.nodes])


@dataclass(frozen=True, eq=False)
class Split:
    flow: np.ndarray  # of the sources
    head: np.ndarray  # of the sources
    margin: np.ndarray  # of the nodes of `Needs`
    booster_kw: float
    holder: int  # the source that holds the head
    level_m: float  # at which it is held
    state: State  # as solved
    shift_m: float = 0.0  # by which all heads stand above those of that state

    @property
    def shares(self) -> np.ndarray:
        return np.maximum(self.flow, 0) / self.flow.sum()


class SetpointProblem:
    def __init__(self, solver: ZoneSolver, costs: SupplyCosts, needs: Needs, demand: float) -> None:
        self.solver, self.costs, self.needs = solver, in_kilowatts(costs), needs
        self.size = len(solver.sources)
        self.total = demand  # as last found, with leaks
        self.ceiling_m = float(needs.head_m.max()) + MOST_LIFT_M
        self.refused = 0  # trials that the valves or the solver did not allow
        self._level_m = float(needs.head_m[needs.has_demand].max())

    def cost(self, trial: Split | None) -> float:
        """What is minimised, in kW at the dearest station's price."""
        if trial is None:
            return math.inf
        costs = self.costs
        tie = TIE_WEIGHT * GAMMA * trial.flow @ (trial.head - costs.suction_m)
        return float(costs.cost(trial.flow, trial.head).sum() + costs.booster_price * trial.booster_kw + tie)

    def holder(self, flow: np.ndarray) -> int:
        """It takes up what the injections leave, so it is the source with most room both ways."""
        return int(np.argmax(np.minimum(flow, self.costs.most - flow) + 1e-3 * flow))

    def solve(self, flow: np.ndarray, holder: int, level_m: float) -> Split | None:
        state = self.solver.solve(flow, np.arange(self.size) == holder, level_m)
        if state is None:
            return None
        head = state.head[self.solver.sources]
        if self.solver.valves and head[state.flow > 0].max(initial=level_m) > self.ceiling_m + MOST_LIFT_M:
            return None  # an injection that a valve will not pass
        if self.solver.rigid:
            state.flow[holder] += self.total - state.flow.sum()
        return Split(state.flow, head, self.needs.margins(state), state.booster_kw, holder, level_m, state)

    def settle(self, shares: np.ndarray, level_m: float | None = None) -> Split | None:
        """The state in which the worst node has just its pressure, with the shares brought within the flow limits."""
        costs, level_m = self.costs, self._level_m if level_m is None else level_m
        for _ in range(_MOST_STEPS):
            flow = costs.within(shares * self.total)
            trial = (self._shift if self.solver.rigid else self._search)(flow, self.holder(flow), level_m)
            if trial is None or trial.flow.sum() <= 0:
                break
            self._level_m = level_m = trial.level_m
            before, self.total = self.total, float(trial.flow.sum())
            if self.size == 1 or abs(self.total - before) <= _FLOW_TOLERANCE * before:
                return trial
        self.refused += 1
        return None

    def _shift(self, flow: np.ndarray, holder: int, level_m: float) -> Split | None:
        """León-Celi et al. (2016), Eq. 4."""
        trial = self.solve(flow, holder, level_m)
        if trial is None:
            return None
        spare = trial.margin.min()
        return replace(
            trial, head=trial.head - spare, margin=trial.margin - spare, level_m=level_m - spare, shift_m=-spare
        )

    def _search(self, flow: np.ndarray, holder: int, level_m: float) -> Split | None:
        """A secant step for each node, kept within a bracket: behind an active valve a node does not respond."""
        low, high, stride = -math.inf, math.inf, 4.0
        before = enough = None
        for step in range(_MOST_STEPS):
            trial, proposed = self.solve(flow, holder, level_m), math.nan
            spare = math.inf if trial is None else trial.margin.min()
            if abs(spare) <= _PRESSURE_TOLERANCE_M:
                return trial
            low, high = (low, level_m) if spare > 0 else (level_m, high)
            enough = trial if spare > 0 else enough
            if high - low < _PRESSURE_TOLERANCE_M / 2:
                return enough or (trial if abs(spare) < 0.01 else None)  # a booster or a valve switches here
            if low >= self.ceiling_m or high < self.ceiling_m - 2 * MOST_LIFT_M:
                return None
            if trial is not None:
                slope = np.ones(len(trial.margin))
                if before is not None:
                    slope = (trial.margin - before.margin) / (level_m - before.level_m)
                responds, before = slope > _LEAST_RESPONSE, trial
                # A secant across a jump creeps, so every third step is left to the bracket.
                if responds.any() and (step < 6 or step % 3):
                    proposed = level_m - (trial.margin[responds] / slope[responds]).min()
            if not (low < proposed < high and abs(proposed - level_m) > _PRESSURE_TOLERANCE_M / 2):
                stride *= 2
                proposed = (low + high) / 2 if high - low < 2 * stride else level_m - math.copysign(stride, spare)
            level_m = min(proposed, self.ceiling_m)
        return enough
