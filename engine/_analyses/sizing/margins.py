"""How the margins on the limits answer to a change of sizes in one loading, to first order.

Another size adds or removes head loss at the pipe's present flow, and the flows then shift round the loops. In a
branched network nothing shifts, so the answer is exact. It only guides the search: EPANET judges every design.
"""

from __future__ import annotations

import numpy as np

from .designs import VELOCITY_WEIGHT_M, Candidate, Designs
from .loadings import Loading
from .optional import optional_losses

NO_LIMIT_M = 1e9
_MOST_EFFECT_M = 1e4


class Margins:
    """A margin is in metres, and negative where its limit is broken.

    There is one for each node's least pressure, then for each node's greatest, then for each pipe's velocity. The
    options are the pairs of `pipe` and `size`.
    """

    def __init__(
        self, designs: Designs, solved: Candidate, loading: Loading, pipe: np.ndarray, size: np.ndarray
    ) -> None:
        problem, reading, design = designs.problem, loading.reading, solved.design
        network, period, links = reading.network, reading.period, problem.links
        self._designs, self._nodes, self._pipe, self.flow = designs, len(network.node_ids), pipe, period.flow
        designs.work += 750 + 2 * len(network.link_ids) + len(pipe) // 8
        self._response = designs.response(loading, design)

        q, self._sign = np.abs(period.flow[links]), np.sign(period.flow[links])
        present = problem.losses(q, problem.each, design)
        self._added_loss = self._sign[pipe] * (problem.losses(q[pipe], pipe, size) - present[pipe])
        limited = problem.in_loop & np.isfinite(problem.capacity[design]) & (loading.hydrant is None)
        capacity = np.where(np.isfinite(problem.capacity), problem.capacity, 1.0)
        self._per_flow = np.where(limited, VELOCITY_WEIGHT_M / capacity[design], 0.0)
        self._added_capacity = self._per_flow[pipe] * (capacity[size] - capacity[design][pipe])
        if len(own := np.flatnonzero(problem.optional[pipe] & (size != design[pipe]))):
            self._added_loss[own], gained = optional_losses(problem, self._response, pipe[own], size[own])
            self._added_capacity[own] -= self._per_flow[pipe[own]] * gained
        velocity = np.where(limited, self._per_flow * (capacity[design] - q), NO_LIMIT_M)

        pressure = np.minimum(self._response.behind_valves(loading.margins_m), NO_LIMIT_M)
        # A tank's level is taken to move by a metre when its fastest filling changes by a half.
        self._per_inflow = np.zeros(self._nodes)
        for tank in designs.tanks.tolist() if loading.key is None else ():
            periods = (one for one in solved.loadings if one.key is None)
            if loading is max(periods, key=lambda one: one.reading.period.outflow[tank]):
                pressure[tank] = min(solved.lowest[tank] - designs.service.required_m[tank], NO_LIMIT_M)
                self._per_inflow[tank] = 2 / max(abs(period.outflow[tank]), 1e-4)
        self._has_tanks = bool(self._per_inflow.any())
        self.margins = np.concatenate([pressure, np.fmin(loading.most_m - reading.pressure_m, NO_LIMIT_M), velocity])

    def predict(self, shares: np.ndarray) -> np.ndarray:
        """The margins if each pipe were made of these shares of the options."""
        links, response = self._designs.problem.links, self._response
        self._designs.work += 100 + len(self.margins) // 15
        loss = np.zeros(len(response.conductance))
        loss[links] = np.bincount(self._pipe, shares * self._added_loss)
        head = response.heads(loss=loss)
        flow = response.flows(head, loss)
        velocity = np.bincount(self._pipe, shares * self._added_capacity) - self._per_flow * self._sign * flow[links]
        least = head - self._per_inflow * (response.incidence.T @ flow) if self._has_tanks else head
        return self.margins + np.concatenate([least, -head, velocity])

    def effects(self, margins: np.ndarray) -> np.ndarray:
        """What each option adds to each of these margins."""
        links, at_pipe = self._designs.problem.links, margins >= 2 * self._nodes
        self._designs.work += 200 + len(margins) * (len(self.margins) + len(self._pipe)) // 50
        per_loss = self._per_loss(margins)[links]
        effects = np.clip(per_loss[self._pipe].T * self._added_loss, -_MOST_EFFECT_M, _MOST_EFFECT_M)
        effects[at_pipe] += ((margins[at_pipe] - 2 * self._nodes)[:, None] == self._pipe) * self._added_capacity
        effects[np.abs(effects) < 1e-7] = 0.0
        return effects

    def loss_prices(self, margins: np.ndarray, prices: np.ndarray) -> np.ndarray:
        """What a metre more of loss in each link costs, at these prices of the nodes' margins."""
        return -self._per_loss(margins) @ np.where(margins < 2 * self._nodes, prices, 0.0)

    def worst(self, margins: np.ndarray, most: int) -> np.ndarray:
        """The most broken of these margins. A node with a worse neighbour is left out: one cure may mend both."""
        broken = np.flatnonzero(margins < -1e-6)
        if len(broken) > 1:
            network, beaten = self._response.network, np.zeros(len(margins), bool)
            beaten[network.start[margins[network.end] < margins[network.start]]] = True
            beaten[network.end[margins[network.start] < margins[network.end]]] = True
            broken = broken[~beaten[broken]]
        return broken[np.argsort(margins[broken], kind="stable")[:most]]

    def _per_loss(self, margins: np.ndarray) -> np.ndarray:
        links, columns, response = self._designs.problem.links, np.arange(len(margins)), self._response
        at_node = margins < 2 * self._nodes
        own = margins[~at_node] - 2 * self._nodes
        on_head, on_flow = np.zeros((self._nodes, len(margins))), None
        on_head[margins[at_node] % self._nodes, columns[at_node]] = np.where(margins[at_node] < self._nodes, 1.0, -1.0)
        if len(own) or self._has_tanks:
            on_flow = -(response.incidence @ (self._per_inflow[:, None] * on_head))
            on_flow[links[own], columns[~at_node]] = -(self._per_flow * self._sign)[own]
        return response.gradients(on_head, on_flow).per_loss
