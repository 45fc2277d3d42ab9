"""Which fires are worth a solve, judged on the linearised network.

No link gains more than the fire's whole flow. With each given the resistance that it would then have, the fall of
pressure at a hydrant can only be overstated, and one solve of the factorised network gives it for every node.
"""

from __future__ import annotations

import numpy as np

from .._epanet.codes import LinkKind, LinkValue, NodeKind, NodeValue
from .changes import DEMAND_DRIVEN
from .readings import Reading
from .response import Response
from .snapshot import Snapshot

_SAFETY = 1.25  # for the nodes away from the hydrant, where the estimate is no strict bound


class FireScreen:
    def __init__(self, peak: Snapshot, base: Reading, most_flow: float) -> None:
        """`peak` must still hold the solve that gave `base`, which has no fire."""
        network, project = base.network, peak.model.project
        self.base, closed = base, project.link_values(LinkValue.STATUS) == 0
        self._controls = peak.controls
        self._response = Response(network, base.period, peak.slopes, DEMAND_DRIVEN, most_flow, closed)
        empty = np.zeros(len(network.node_ids), bool)
        for tank in np.flatnonzero(network.node_kind == NodeKind.TANK).tolist():
            empty[tank] = (
                base.pressure_m[tank] < project.node_value(tank, NodeValue.MIN_LEVEL) * network.units.length + 0.01
            )
        kinds = (LinkKind.CHECK_VALVE_PIPE, LinkKind.PUMP, LinkKind.PRV, LinkKind.PSV)
        one_way = np.isin(network.link_kind, kinds) | empty[network.start] | empty[network.end]
        self._one_way = np.flatnonzero(one_way & ~closed)
        idle = ~closed & ~np.isin(np.arange(len(closed)), self._response.throttling)
        self._may_throttle = np.flatnonzero(idle & np.isin(network.link_kind, (LinkKind.FCV, LinkKind.PSV)))

    def falls(self, nodes: np.ndarray, flows: np.ndarray) -> np.ndarray:
        """The fall of each node's head, in a column for each of these fires."""
        drawn = np.zeros((len(self.base.pressure_m), len(nodes)), order="F")
        drawn[nodes, np.arange(len(nodes))] = _SAFETY * flows
        return self._response.heads(drawn)

    def room(self, floor_m: np.ndarray) -> np.ndarray:
        """How far each node may fall before it is under its floor, or opens a reducing valve wide."""
        response, room = self._response, np.fmin(self.base.pressure_m - floor_m, np.inf)
        np.minimum.at(room, response.network.start[response.reducing], response.drop[response.reducing])
        return room

    def switches(self, falls: np.ndarray, flows: np.ndarray) -> np.ndarray:
        """The fires that may shut a link, throttle a valve or trip a control. The estimate then means nothing."""
        response, flow = self._response, self.base.period.flow
        network = response.network

        def gains(links: np.ndarray) -> np.ndarray:
            return response.conductance[links, None] * (falls[network.end[links]] - falls[network.start[links]])

        before = flow[self._one_way, None]
        lost = -gains(self._one_way) * np.where(before < 0, -1.0, 1.0)
        turned = 2 * lost > np.abs(before) + 0.02 * flows
        return turned.any(axis=0) | (gains(self._may_throttle) > 0.02 * flows).any(axis=0) | self._trips(falls)

    def _trips(self, falls: np.ndarray) -> np.ndarray:
        tripped = np.full(falls.shape[1], self._controls is not None and self._controls.watches_flows)
        for node, head_m in self._controls.thresholds if self._controls else ():
            above_m = self.base.period.head[node] - head_m
            tripped |= (above_m > 0) & (falls[node] >= above_m)
        return tripped
