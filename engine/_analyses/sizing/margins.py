"""How the margins on the limits answer to a change of sizes in one period, to first order.

Another size adds or removes head loss at the pipe's present flow, and the flows then shift round the loops. In a
branched network nothing shifts, so the answer is exact. It only guides the search: EPANET judges every design.
"""

from __future__ import annotations

import numpy as np

from ..._hydraulics.readings import Reading
from .designs import VELOCITY_WEIGHT_M, Candidate, Designs

_NO_LIMIT_M = 1e9


class Margins:
    """A margin is in metres, and negative where its limit is broken. There is one for each node, then for each pipe."""

    def __init__(self, designs: Designs, trial: Candidate, reading: Reading) -> None:
        problem, network, period = designs.problem, designs.problem.network, reading.period
        self._problem, self._nodes = problem, len(network.node_ids)
        links, design = problem.links, trial.design
        designs.work += 1000 + 4 * len(network.link_ids)
        self._response = designs.trials.response(period, reading.network)

        q, self._sign = np.abs(period.flow[links]), np.sign(period.flow[links])
        losses = problem.losses(q)
        self._added_loss = self._sign[:, None] * (losses - losses[problem.each, design, None])

        limited = problem.in_loop & np.isfinite(problem.capacity[design])
        capacity = np.where(np.isfinite(problem.capacity), problem.capacity, 1.0)
        self._per_flow = np.where(limited, VELOCITY_WEIGHT_M / capacity[design], 0.0)
        self._added_capacity = self._per_flow[:, None] * (capacity - capacity[design, None])
        velocity = np.where(limited, self._per_flow * (capacity[design] - q), _NO_LIMIT_M)

        pressure = np.minimum(self._response.behind_valves(designs.service.margins(reading)), _NO_LIMIT_M)
        # A tank's level is taken to move by a metre when its fastest filling changes by a half.
        self._per_inflow = np.zeros(self._nodes)
        for tank in designs.tanks.tolist():
            if reading is max(trial.readings, key=lambda one: one.period.outflow[tank]):
                pressure[tank] = min(trial.lowest[tank] - designs.service.required_m[tank], _NO_LIMIT_M)
                self._per_inflow[tank] = 2 / max(abs(period.outflow[tank]), 1e-4)
        self.margins = np.concatenate([pressure, velocity])

    def predict(self, shares: np.ndarray) -> np.ndarray:
        """The margins if each pipe were made of these shares of the options."""
        problem, response = self._problem, self._response
        loss = np.zeros(len(response.conductance))
        loss[problem.links] = (shares * self._added_loss).sum(axis=1)
        head = response.heads(loss=loss)
        flow = response.flows(head, loss)
        velocity = (shares * self._added_capacity).sum(axis=1) - self._per_flow * self._sign * flow[problem.links]
        return self.margins + np.concatenate([head - self._per_inflow * (response.incidence.T @ flow), velocity])

    def effects(self, margins: np.ndarray, pipe: np.ndarray, size: np.ndarray) -> np.ndarray:
        """What each of the options (`pipe`, `size`) adds to each of these margins."""
        links, columns = self._problem.links, np.arange(len(margins))
        at_node = margins < self._nodes
        own = margins[~at_node] - self._nodes
        on_head = np.zeros((self._nodes, len(margins)))
        on_head[margins[at_node], columns[at_node]] = 1.0
        on_flow = -(self._response.incidence @ (self._per_inflow[:, None] * on_head))
        on_flow[links[own], columns[~at_node]] = -(self._per_flow * self._sign)[own]
        per_loss = self._response.gradients(on_head, on_flow).per_loss[links]
        per_loss[np.abs(per_loss) < 1e-6] = 0.0
        effects = per_loss[pipe].T * self._added_loss[pipe, size]
        effects[~at_node] += (own[:, None] == pipe) * self._added_capacity[pipe, size]
        return effects

    def worst(self, margins: np.ndarray, most: int) -> np.ndarray:
        """The most broken of these margins. A node with a worse neighbour is left out: one cure may mend both."""
        network, beside = self._problem.network, margins.copy()
        np.minimum.at(beside, network.start, margins[network.end])
        np.minimum.at(beside, network.end, margins[network.start])
        broken = np.flatnonzero(margins < -1e-6)
        lowest = broken[margins[broken] <= beside[broken]]
        return lowest[np.argsort(margins[lowest], kind="stable")[:most]]
