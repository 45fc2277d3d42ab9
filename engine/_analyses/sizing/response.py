"""How the margins on the limits answer to a change of sizes in one period, to first order.

Another size adds or removes head loss at the pipe's present flow, and the flows then shift round the loops. In a
branched network nothing shifts, so the answer is exact. It only guides the search: EPANET judges every design.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..._epanet.codes import LinkKind
from ..._hydraulics.headloss import GRAVITY, area, gradient
from ..._hydraulics.simulation import Period
from .trials import VELOCITY_WEIGHT_M, Trial, Trials

_SHUT, _WIDE_OPEN = 1e-9, 100.0  # conductances, in m²/s
_SLOWEST_MS = 0.01
_THROTTLING_M = 0.05
_NO_LIMIT_M = 1e9


class Response:
    """A margin is in metres, and negative where its limit is broken. There is one for each node, then for each pipe."""

    def __init__(self, trials: Trials, trial: Trial, period: Period) -> None:
        problem, network = trials.problem, trials.problem.network
        self._problem, self._nodes = problem, len(network.node_ids)
        links, design = problem.links, trial.design
        trials.work += 1000 + 4 * len(network.link_ids)
        drop = np.nan_to_num(period.head[network.start] - period.head[network.end], nan=_NO_LIMIT_M)
        throttling = (period.flow > 0) & (drop > _THROTTLING_M)
        self._g = _conductances(trials, trial, period, drop, throttling)
        reducing = np.flatnonzero(throttling & (network.link_kind == LinkKind.PRV))
        sustaining = np.flatnonzero(throttling & (network.link_kind == LinkKind.PSV))
        self._factorise(reducing, sustaining)

        q, self._sign = np.abs(period.flow[links]), np.sign(period.flow[links])
        losses = problem.losses(q)
        self._added_loss = self._sign[:, None] * (losses - losses[problem.each, design, None])

        limited = problem.in_loop & np.isfinite(problem.capacity[design])
        capacity = np.where(np.isfinite(problem.capacity), problem.capacity, 1.0)
        self._per_flow = np.where(limited, VELOCITY_WEIGHT_M / capacity[design], 0.0)
        self._added_capacity = self._per_flow[:, None] * (capacity - capacity[design, None])
        velocity = np.where(limited, self._per_flow * (capacity[design] - q), _NO_LIMIT_M)

        pressure = np.where(period.extra, period.head - network.elevation_m - trials.required, _NO_LIMIT_M)
        pressure = np.nan_to_num(pressure, nan=_NO_LIMIT_M, posinf=_NO_LIMIT_M)
        if len(reducing):
            # Head lost above a reducing valve reaches the zone below once the valve has opened fully.
            zone = network.parts(~np.isin(np.arange(len(drop)), reducing) & (self._g > _SHUT))
            least = np.full(self._nodes, _NO_LIMIT_M)
            np.minimum.at(least, zone, pressure)
            spare = drop[reducing] + np.maximum(least[zone[network.end[reducing]]], 0.0)
            np.minimum.at(pressure, network.start[reducing], spare)
        # A tank's level is taken to move by a metre when its fastest filling changes by a half.
        self._per_inflow = np.zeros(self._nodes)
        for tank in trials.tanks.tolist():
            if period is max(trial.periods, key=lambda one: one.outflow[tank]):
                pressure[tank] = min(trial.lowest[tank] - trials.required[tank], _NO_LIMIT_M)
                self._per_inflow[tank] = 2 / max(abs(period.outflow[tank]), 1e-4)
        self.margins = np.concatenate([pressure, velocity])

    def predict(self, shares: np.ndarray) -> np.ndarray:
        """The margins if each pipe were made of these shares of the options."""
        problem, network = self._problem, self._problem.network
        loss = np.zeros(len(self._g))
        loss[problem.links] = (shares * self._added_loss).sum(axis=1)
        head = self._solver.solve(self._balance @ (self._incidence.T @ (self._g * loss)))
        flow = self._g * (head[network.start] - head[network.end] - loss)
        velocity = (shares * self._added_capacity).sum(axis=1) - self._per_flow * self._sign * flow[problem.links]
        return self.margins + np.concatenate([head - self._per_inflow * (self._incidence.T @ flow), velocity])

    def effects(self, margins: np.ndarray, pipe: np.ndarray, size: np.ndarray) -> np.ndarray:
        """What each of the options (`pipe`, `size`) adds to each of these margins."""
        links, columns = self._problem.links, np.arange(len(margins))
        at_node = margins < self._nodes
        own = margins[~at_node] - self._nodes
        on_head = np.zeros((self._nodes, len(margins)))
        on_head[margins[at_node], columns[at_node]] = 1.0
        on_flow = -(self._incidence @ (self._per_inflow[:, None] * on_head))
        on_flow[links[own], columns[~at_node]] = -(self._per_flow * self._sign)[own]
        on_flow *= self._g[:, None]
        adjoint = self._balance.T @ self._solver.solve(on_head + self._incidence.T @ on_flow, "T")
        per_loss = self._g[links, None] * (self._incidence @ adjoint)[links] - on_flow[links]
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

    def _factorise(self, reducing: np.ndarray, sustaining: np.ndarray) -> None:
        """A valve that holds one node's head passes that node's balance of flows to the node on its other side."""
        network, count = self._problem.network, len(self._g)
        ends = np.column_stack([network.start, network.end]).ravel()
        signs = np.tile([1.0, -1.0], count)
        self._incidence = sparse.csr_matrix((signs, ends, np.arange(0, 2 * count + 1, 2)), (count, self._nodes))
        held = np.concatenate([network.end[reducing], network.start[sustaining]])
        fixed, balance_of = ~network.is_junction, np.arange(self._nodes)
        fixed[held] = True
        balance_of[held] = np.concatenate([network.start[reducing], network.end[sustaining]])
        counted = np.flatnonzero(~fixed[balance_of])
        square = (self._nodes, self._nodes)
        self._balance = sparse.csr_matrix((np.ones(len(counted)), (balance_of[counted], counted)), square)
        start, end, g, every = network.start, network.end, self._g, np.arange(self._nodes)
        rows = balance_of[np.concatenate([start, end, start, end])]
        values = np.concatenate([g, g, -g, -g]) * ~fixed[rows]
        places = np.concatenate([rows, every]), np.concatenate([start, end, end, start, every])
        self._solver = splu(sparse.csc_matrix((np.concatenate([values, fixed + 1e-13]), places), square))


def _conductances(trials: Trials, trial: Trial, period: Period, drop: np.ndarray, throttling: np.ndarray) -> np.ndarray:
    """The flow that each link gains for a metre more of head across it."""
    problem, network = trials.problem, trials.problem.network
    q, pipes, pumps = np.abs(period.flow), network.pipe_links, network.pump_links
    g = np.maximum(q, 1e-3) / (2 * np.maximum(np.abs(drop), 1e-4))
    # As on EPANET's one-point curve, whose shut-off head is 4/3 of the duty head.
    g[pumps] *= 3
    diameter, roughness = (values[pipes] for values in trials.pipe_state(trial.design))
    flow = np.maximum(q[pipes], _SLOWEST_MS * area(diameter))
    friction = network.length_m[pipes] * gradient(network.formula, flow, diameter, roughness, network.viscosity)
    minor = problem.minor_loss[pipes] * (flow / area(diameter)) ** 2 / GRAVITY
    g[pipes] = flow / (problem.power * friction + minor)
    regulating = throttling & np.isin(network.link_kind, (LinkKind.PRV, LinkKind.PSV, LinkKind.FCV))
    g[regulating | ((q == 0) & (np.abs(drop) > _THROTTLING_M))] = _SHUT
    return np.clip(g, _SHUT, _WIDE_OPEN)
