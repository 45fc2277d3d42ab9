"""Hundreds of designs of a small network solved at once, by Newton's method on the flows round its loops.

Demands and the sources' heads stay as in one solved loading, and a pump keeps its slope there. Like the linearised
network it only proposes: EPANET judges.
"""

from __future__ import annotations

import numpy as np

from ..._hydraulics.headloss import area
from .designs import VELOCITY_WEIGHT_M, Candidate, Designs
from .loadings import Loading
from .rerouting import loops_of, spanning_tree

_SHUT = 1e14  # a resistance
_MOST_ITERATIONS = 15
_CLOSED_M = 0.02  # the error round a loop, before a last step that leaves about its square


class ManyDesigns:
    def __init__(self, designs: Designs, solved: Candidate, loading: Loading) -> None:
        problem, period, network = designs.problem, loading.reading.period, loading.reading.network
        self._problem, self._is_fire, self._flow = problem, loading.hydrant is not None, period.flow
        response, pipes = designs.response(loading, solved.design), network.pipe_links
        #: Not where a valve throttles or a part is cut off: those are no loops of pipes.
        self.is_sound = not len(response.throttling) and bool(np.isfinite(period.head).all())
        if not self.is_sound:
            return
        # Water that is sent round a loop leaves every node in balance.
        carried = np.abs(period.flow)
        loops = loops_of(network, carried)
        self._loops = np.zeros((len(loops), len(carried)))
        for row, (links, signs) in enumerate(loops):
            self._loops[row, links] = signs
        self._pairs = (self._loops[:, None, :] * self._loops).reshape(-1, len(carried)).T
        tree, junctions = np.flatnonzero(spanning_tree(network, carried)), np.flatnonzero(network.is_junction)
        self._to_head = np.zeros((len(carried), len(junctions)))
        self._to_head[tree] = np.linalg.pinv(response.incidence[tree][:, junctions].toarray()).T.round()
        self._spare = np.minimum(loading.margins_m[junctions], 1e9)
        self._headroom = np.fmin(loading.most_m - loading.reading.pressure_m, 1e9)[junctions]

        # A pipe loses resistance × flow to its power; any other link, its present drop and a slope.
        typical = np.where(carried > 0, carried, area(network.diameter_m))
        self._resistance = np.zeros(len(carried))
        self._resistance[pipes] = response.pipe_loss(typical)[pipes] / typical[pipes] ** problem.power
        self._slope, self._drop = 1 / response.conductance, response.drop
        shut = (carried == 0) & (np.abs(self._drop) > 0.05)
        self._resistance[shut] = _SHUT
        self._slope[self._resistance > 0] = 0.0
        self._offset = np.where(self._resistance > 0, 0.0, self._drop - self._slope * period.flow)
        sizes, flow = np.arange(len(problem.diameter)), area(problem.diameter)
        self._of_options = problem.losses(flow, problem.each[:, None], sizes) / flow**problem.power
        if problem.unbuilt is not None:
            self._of_options[problem.optional, problem.unbuilt] = _SHUT
        self._friction = max(float(np.abs(period.flow * self._drop)[pipes].sum()), 1e-12)

    def solve(self, designs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For the design in each row: its breach of the limits in metres, and its friction against the solved one's."""
        problem, power = self._problem, self._problem.power
        resistance = np.tile(self._resistance, (len(designs), 1))
        resistance[:, problem.links] = self._of_options[problem.each, designs]
        # The first guess takes each loss as linear in the flow, which is exact for pipes side by side.
        slope = resistance ** (1 / power) * np.median(np.abs(self._drop) + 0.1) ** (1 - 1 / power) + self._slope
        flow = self._flow + self._step(slope, slope * self._flow + self._offset)[0]
        loss, going = np.empty(flow.shape), np.arange(len(designs))
        for _ in range(_MOST_ITERATIONS):
            per_flow = resistance[going] * np.maximum(np.abs(flow[going]), 1e-9) ** (power - 1)
            lost, slope = (per_flow + self._slope) * flow[going] + self._offset, power * per_flow + self._slope
            change, error = self._step(slope, lost)
            flow[going] += change
            loss[going] = lost + slope * change
            if not len(going := going[error > _CLOSED_M]):
                break
        rise = (loss - self._drop) @ self._to_head
        breach = np.maximum(-self._spare - rise, 0.0).sum(axis=1) + np.maximum(rise - self._headroom, 0.0).sum(axis=1)
        if not self._is_fire:
            too_fast = np.abs(flow[:, problem.links]) / problem.capacity[designs] - 1
            breach += VELOCITY_WEIGHT_M * np.maximum(too_fast, 0.0).sum(axis=1)
        breach[going] = np.inf
        return breach, np.abs(flow * loss)[:, problem.network.pipe_links].sum(axis=1) / self._friction

    def _step(self, slope: np.ndarray, loss: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The change of flows that closes every loop, and the largest error that it mends."""
        count, error = len(self._loops), (loss - self._drop) @ self._loops.T
        matrix = (slope @ self._pairs).reshape(len(slope), count, count)
        matrix *= 1 + 1e-12 * np.eye(count)
        return -np.linalg.solve(matrix, error[:, :, None])[:, :, 0] @ self._loops, np.abs(error).max(axis=1)
