"""The default search: sequential quadratic steps in the shares and the head, with one pressure constraint a node.

The cost has a kink wherever the critical node changes, but each node's pressure is smooth. So flows, heads and
pressures are taken from the linearised network, SLSQP finds the best step on that model without calling EPANET,
and the step is kept only if the settled network really costs less.
"""

from __future__ import annotations

import numpy as np

from ..._core.units import GAMMA
from .problem import MOST_LIFT_M, NOT_OWED_M, TIE_WEIGHT, SetpointProblem, Split

_HEAD_UNIT_M = 20.0  # the step in head that counts as 1
_TOLERANCE = 5e-7  # of the cost
_ITERATED_TOLERANCE = 2e-6  # where the head is found by iteration, and so less exactly
_SMALLEST_RADIUS = 2e-5
_MOST_ROUNDS = 40
_WATCHED = 12  # nodes added at a time to the constraints
_NEAR_SUCTION_M = 10.0
_BLOCKED_M = 1e5  # the rise in head for the whole flow, beyond which a valve must be in the way
# A loss grows as q^1.85, so a linear head misses 0.85 of the 2.85 in the curvature of q·H.
_MISSING_CURVATURE = 0.85


def gradient_search(problem: SetpointProblem, start: Split) -> Split:
    best, radius = start, 0.25
    for _ in range(_MOST_ROUNDS):
        local, cost = _Local(problem, best), problem.cost(best)
        tolerance = (_TOLERANCE if problem.solver.rigid else _ITERATED_TOLERANCE) * local.scale
        while True:
            step, hoped = local.best_step(radius)
            if hoped < tolerance:
                return best
            trial = local.settle(step)
            if trial is not None and cost - problem.cost(trial) < hoped - max(tolerance, 0.1 * hoped):
                # Along a curved ridge between two critical nodes a straight step falls off it: aim again.
                trial = min(trial, local.settle(local.best_step(radius, trial)[0]), key=problem.cost)
            gained, length = cost - problem.cost(trial), np.abs(step[:-1]).max()
            if trial is not None and gained > 0:
                break
            radius = min(length, radius) / 4
            if radius < _SMALLEST_RADIUS:
                return best
        best = trial
        if length < 0.99 * radius and abs(gained - hoped) < tolerance:
            break
        radius = max(radius, 2 * length) if gained > 0.5 * hoped else length / 2
    return best


class _Local:
    """A linear model around a trial. A step holds the change of each injected share, then that of the head."""

    def __init__(self, problem: SetpointProblem, base: Split) -> None:
        self._problem, self._base, size = problem, base, problem.size
        self._total = float(base.flow.sum())
        self._injecting = np.delete(np.arange(size), base.holder)
        self.scale = max(abs(problem.cost(base)), TIE_WEIGHT * GAMMA * self._total * _HEAD_UNIT_M)
        linear, units = problem.solver.linear(base.state, base.holder), np.full(size, self._total)
        units[-1] = _HEAD_UNIT_M
        self._flow, self._head = linear.flow * units, linear.head[problem.solver.sources] * units
        self._margin, self._booster = linear.head[problem.needs.nodes] * units, linear.booster_kw * units
        #: The variables that may change.
        self._free = np.append(~self._blocked(linear.link_flow), True)
        for slopes in (self._flow, self._head, self._margin, self._booster):
            slopes *= self._free
        bend = self._flow.T @ (
            GAMMA * (problem.costs.price * (self._lift(base) > 0) + TIE_WEIGHT)[:, None] * self._head
        )
        values, vectors = np.linalg.eigh((bend + bend.T)[:-1, :-1] / 2)
        self._curvature = np.zeros((size, size))
        self._curvature[:-1, :-1] = _MISSING_CURVATURE * (vectors * np.maximum(values, 0)) @ vectors.T

    def settle(self, step: np.ndarray) -> Split | None:
        flow = np.maximum(self._base.flow + self._flow @ step, 0)
        if not self._problem.solver.rigid:
            self._problem.total = float(flow.sum())
        return self._problem.settle(flow / flow.sum(), self._base.level_m + _HEAD_UNIT_M * step[-1])

    def best_step(self, radius: float, missed: Split | None = None) -> tuple[np.ndarray, float]:
        """The step, and the saving that it promises. With `missed`, the model is first moved to pass through that."""
        base = self._base
        margin, lift = base.margin, self._lift(base)
        if missed is not None:
            rise = missed.head[base.holder] - base.head[base.holder]
            taken = np.append((missed.flow - base.flow)[self._injecting] / self._total, rise / _HEAD_UNIT_M)
            margin, lift = missed.margin - self._margin @ taken, self._lift(missed) - self._head @ taken
        watched = np.argsort(margin)[:_WATCHED]
        while True:
            step, hoped = self._minimise(radius, lift, margin[watched], self._margin[watched])
            expected = margin + self._margin @ step
            expected[watched] = 0.0
            short = np.flatnonzero(expected < -1e-6)
            if not len(short):
                return step, hoped
            watched = np.append(watched, short[np.argsort(expected[short])[:_WATCHED]])

    def _lift(self, trial: Split) -> np.ndarray:
        return trial.head - self._problem.costs.suction_m

    def _blocked(self, link_flow: np.ndarray) -> np.ndarray:
        """The injections that a valve will not pass, or that would start water over a crest that is under suction."""
        base, network = self._base, self._problem.solver.model.network
        dry = self._problem.needs.nodes[(base.margin > NOT_OWED_M / 2) & (base.margin < NOT_OWED_M)]
        over = np.abs(link_flow[np.isin(network.start, dry) | np.isin(network.end, dry), :-1]) > 0.01
        return over.any(axis=0) | (np.abs(self._head[:, :-1]).max(axis=0) > _BLOCKED_M * max(self._total, 1.0))

    def _minimise(
        self, radius: float, lift: np.ndarray, margin: np.ndarray, margin_slope: np.ndarray
    ) -> tuple[np.ndarray, float]:
        """A source near its suction level gets one more variable: the head paid for, at least 0 and its lift."""
        from scipy.optimize import minimize

        costs, flow, size = self._problem.costs, self._base.flow, self._problem.size
        low = np.flatnonzero(lift < _NEAR_SUCTION_M)

        def widened(matrix: np.ndarray) -> np.ndarray:
            return np.hstack([matrix, np.zeros((len(matrix), len(low)))])

        flow_slope, lift_slope = widened(self._flow), widened(self._head)
        paid, paid_slope = np.maximum(lift, 0), lift_slope.copy()
        paid_slope[low] = _HEAD_UNIT_M * np.eye(len(low), size + len(low), size)
        rate = GAMMA * (costs.price * paid + TIE_WEIGHT * lift) + costs.water_cost
        rate_slope = GAMMA * (costs.price[:, None] * paid_slope + TIE_WEIGHT * lift_slope)
        linear = rate @ flow_slope + flow @ rate_slope
        linear[:size] += costs.booster_price * self._booster
        square = flow_slope.T @ rate_slope + rate_slope.T @ flow_slope
        square[:size, :size] += self._curvature
        unit_cost = max(np.abs(linear).max(), 1e-12)  # SLSQP fails on slopes far from 1
        linear, square = linear / unit_cost, square / unit_cost

        capped = np.isfinite(costs.most)
        reach, unit = np.append(np.full(size - 1, radius), MOST_LIFT_M / _HEAD_UNIT_M), widened(np.eye(size))
        # Bounds go in as constraints, because SciPy warns whenever SLSQP rounds past one.
        rows = [
            (reach, unit),
            (reach, -unit),
            (paid[low] / _HEAD_UNIT_M, paid_slope[low] / _HEAD_UNIT_M),
            (margin / _HEAD_UNIT_M, widened(margin_slope) / _HEAD_UNIT_M),
            ((paid - lift)[low] / _HEAD_UNIT_M, (paid_slope - lift_slope)[low] / _HEAD_UNIT_M),
            (np.maximum(flow - costs.least, 0) / self._total, flow_slope / self._total),
            (np.maximum(costs.most - flow, 0)[capped] / self._total, -flow_slope[capped] / self._total),
        ]
        slack, slope = np.concatenate([row[0] for row in rows]), np.vstack([row[1] for row in rows])
        found = minimize(
            lambda x: (linear @ x + x @ square @ x / 2, linear + square @ x),
            np.zeros(size + len(low)),
            jac=True,
            method="SLSQP",
            constraints={"type": "ineq", "fun": lambda x: slack + slope @ x, "jac": lambda x: slope},
            options={"ftol": 1e-2 * _TOLERANCE * self.scale / unit_cost, "maxiter": 100},
        )
        return found.x[:size] * self._free, -float(found.fun) * unit_cost
