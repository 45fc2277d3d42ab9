"""The network linearised about a solved period: one sparse factorisation, then any number of cheap questions.

It only guides and screens: EPANET judges whatever is decided. Arrays have a row for each node or link, and may have
a column for each of several questions.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .._epanet.codes import LinkKind
from .changes import DemandModel
from .headloss import GRAVITY, area, gradient
from .network import Network
from .simulation import Period
from .slopes import SHUT, Slopes

_CUT_OFF_M = 1e9


class Gradients(NamedTuple):
    """What an objective gains."""

    per_loss: np.ndarray  # for a metre more lost in each link, from its start to its end
    per_inflow: np.ndarray  # for 1 m³/s put into each junction
    per_rise: np.ndarray  # for a metre more of head at each reservoir or tank, or held by a valve at its node


class Response:
    """Reservoirs and tanks keep their heads, pumps follow their curves, and valves that throttle go on doing so."""

    def __init__(
        self,
        network: Network,
        period: Period,
        slopes: Slopes,
        demand_model: DemandModel,
        added_flow: float = 0.0,
        closed: np.ndarray | None = None,
    ) -> None:
        """For a change far above the present flows, give it as `added_flow`: each link is then as if it took it all.

        A closed link shows by the head across it. `closed` marks those that may have none.
        """
        self.network, self.period = network, period
        #: The head lost in each link.
        self.drop = np.nan_to_num(period.head[network.start] - period.head[network.end], nan=_CUT_OFF_M)
        #: The flow that each link gains for a metre more of head across it.
        self.conductance = slopes.of_links(network, period, self.drop, added_flow)
        if closed is not None:
            self.conductance[closed] = SHUT
        #: The valves that hold a pressure or a flow, and those of them that reduce or sustain a pressure.
        self.throttling = slopes.throttling(network, period, self.drop)
        kinds = network.link_kind[self.throttling]
        self.reducing, self.sustaining = self.throttling[kinds == LinkKind.PRV], self.throttling[kinds == LinkKind.PSV]
        links, nodes = len(self.drop), len(network.node_ids)
        ends = np.column_stack([network.start, network.end]).ravel()
        #: Links by nodes: 1 at a link's start and −1 at its end.
        self.incidence = sparse.csr_matrix(
            (np.tile([1.0, -1.0], links), ends, np.arange(0, 2 * links + 1, 2)), (links, nodes)
        )
        self._transposed = self.incidence.T
        self._factorise(slopes.of_nodes(network, period, demand_model))

    def heads(
        self, inflow: np.ndarray | None = None, loss: np.ndarray | None = None, rise: np.ndarray | None = None
    ) -> np.ndarray:
        """The change of each head for flows put into junctions, losses added to links, and sources raised."""
        pushed = inflow if loss is None else self._transposed @ _scaled(self.conductance, loss)
        if inflow is not None and loss is not None:
            pushed = pushed + inflow
        known = 0.0 if pushed is None else self._balance @ pushed
        return self._solver.solve(known if rise is None else known + _scaled(self._fixed, rise))

    def flows(self, heads: np.ndarray, loss: np.ndarray | None = None) -> np.ndarray:
        """The change of each flow that goes with those of the heads."""
        across = heads[self.network.start] - heads[self.network.end]
        flows = _scaled(self.conductance, across if loss is None else across - loss)
        if len(self._holding):
            flows[self._holding] += self._through @ flows
        return flows

    def gradients(self, on_head: np.ndarray | None = None, on_flow: np.ndarray | None = None) -> Gradients:
        """Of the objective Σ on_head · head + Σ on_flow · flow, by one adjoint solve."""
        weights, driven = on_head, None
        if on_flow is not None:
            if len(self._holding):
                on_flow = on_flow + self._through.T @ on_flow[self._holding]
            driven = _scaled(self.conductance, on_flow)
            weights = self._transposed @ driven if on_head is None else on_head + self._transposed @ driven
        adjoint = self._solver.solve(weights, "T")
        per_inflow = self._balance.T @ adjoint
        per_loss = _scaled(self.conductance, self.incidence @ per_inflow)
        return Gradients(per_loss if driven is None else per_loss - driven, per_inflow, _scaled(self._fixed, adjoint))

    def pipe_loss(self, flow: np.ndarray) -> np.ndarray:
        """The head that each pipe loses at these signed flows of all links, by its own law. It is 0 in other links."""
        network, loss = self.network, np.zeros(flow.shape)
        pipes = network.pipe_links
        q = flow[pipes].T
        minor = network.minor_loss[pipes] / (2 * GRAVITY * area(network.diameter_m[pipes]) ** 2)
        j = gradient(network.formula, np.abs(q), network.diameter_m[pipes], network.roughness[pipes], network.viscosity)
        loss[pipes] = (np.sign(q) * (network.length_m[pipes] * j + minor * q**2)).T
        return loss

    def behind_valves(self, margins_m: np.ndarray) -> np.ndarray:
        """These margins of the nodes, with what each reducing valve's inlet may lose before the zone below is short."""
        network, reducing = self.network, self.reducing
        if not len(reducing):
            return margins_m
        zone = network.parts(self.conductance > SHUT)
        least, margins_m = np.full(len(margins_m), np.inf), margins_m.copy()
        np.minimum.at(least, zone, margins_m)
        spare = self.drop[reducing] + np.maximum(least[zone[network.end[reducing]]], 0.0)
        np.minimum.at(margins_m, network.start[reducing], spare)
        return margins_m

    def _factorise(self, outflow_slope: np.ndarray | float) -> None:
        """A valve that holds one node's head passes that node's balance of flows to the node on its other side."""
        network, nodes = self.network, self.incidence.shape[1]
        start, end, g, every = network.start, network.end, self.conductance, np.arange(nodes)
        self._holding = np.concatenate([self.reducing, self.sustaining])
        held = np.concatenate([end[self.reducing], start[self.sustaining]])
        fixed, balance_of = ~network.is_junction, np.arange(nodes)
        fixed[held] = True
        balance_of[held] = np.concatenate([start[self.reducing], end[self.sustaining]])
        if len(held):
            # Such a valve carries whatever the other links take from the node that it holds.
            signs = np.concatenate([np.ones(len(self.reducing)), -np.ones(len(self.sustaining))])
            self._through = sparse.diags(signs) @ self._transposed.tocsr()[held]
        counted = np.flatnonzero(~fixed[balance_of])
        self._fixed = 1.0 * fixed
        self._balance = sparse.csr_matrix((np.ones(len(counted)), (balance_of[counted], counted)), (nodes, nodes))
        rows = balance_of[np.concatenate([start, end, start, end])]
        values = np.concatenate([np.concatenate([g, g, -g, -g]) * ~fixed[rows], fixed + 1e-13 + outflow_slope * ~fixed])
        places = np.concatenate([rows, every]), np.concatenate([start, end, end, start, every])
        matrix = sparse.csc_matrix((values, places), (nodes, nodes))
        self._solver = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})


def _scaled(factors: np.ndarray, rows: np.ndarray) -> np.ndarray:
    return factors * rows if rows.ndim == 1 else factors[:, None] * rows
