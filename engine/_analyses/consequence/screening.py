"""Which shut-offs cannot take anyone under the minimum pressure, by the network linearised about the peak."""

from __future__ import annotations

import numpy as np

from ..._epanet.codes import LinkKind, NodeKind, NodeValue
from ..._hydraulics.model import Model
from ..._hydraulics.response import Response
from ..._hydraulics.slopes import SHUT

#: A shut-off is solved if this many times its estimated fall of pressure would be too much for someone.
_SAFETY = 3.0
_MOST_LINKS = 24  # around a segment; with more, solving it is quicker than screening it
_NO_FLOW = 1e-7  # m³/s
_AT_LIMIT_M = 0.01


def tanks_at_a_limit(model: Model, head_m: np.ndarray) -> np.ndarray:
    """By node. An empty tank cannot give water and a full one cannot take it, which linearising does not show."""
    network, found = model.network, np.zeros(len(head_m), bool)
    for tank in np.flatnonzero(network.node_kind == NodeKind.TANK).tolist():
        limits = [model.project.node_value(tank, code) for code in (NodeValue.MIN_LEVEL, NodeValue.MAX_LEVEL)]
        level_m = head_m[tank] - network.elevation_m[tank]
        found[tank] = any(abs(level_m - limit * network.units.length) < _AT_LIMIT_M for limit in limits)
    return found


class Screen:
    """`margin_m` is the pressure that each node can lose before a customer is short. See also `tanks_at_a_limit`."""

    def __init__(self, response: Response, is_open: np.ndarray, margin_m: np.ndarray, at_limit: np.ndarray) -> None:
        self._response, self._network, self._flow = response, response.network, response.period.flow
        self._margin_m = response.behind_valves(margin_m)
        self._passes = is_open
        # With level heads on its two sides, a closed link looks open to the linearised network.
        self._seem_open = np.flatnonzero(~is_open & (response.conductance > SHUT))
        self._loss = response.pipe_loss(self._flow)
        kind = self._network.link_kind
        self._bends = (kind <= LinkKind.PIPE) & self._passes
        start, end = self._network.start, self._network.end
        one_way = ~np.isin(kind, (LinkKind.PIPE, LinkKind.TCV)) | at_limit[start] | at_limit[end]
        self._one_way = np.flatnonzero(one_way & is_open)
        self._way, self._outlet = np.where(self._flow < 0, -1, 1), np.where(self._flow < 0, start, end)

    def dead(self, links: np.ndarray) -> np.ndarray:
        """The nodes that no link which is open at the peak then joins to a source."""
        passes = self._passes.copy()
        passes[links] = False
        parts = self._network.parts(passes)
        return np.bincount(parts, ~self._network.is_junction)[parts] == 0

    def is_harmless(self, links: np.ndarray, dead: np.ndarray) -> bool:
        network = self._network
        links = links[self._passes[links] & ~(dead[network.start[links]] & dead[network.end[links]])]
        flow = self._flow[links]
        fed = np.where(flow > 0, network.end[links], network.start[links])
        if not ((abs(flow) > _NO_FLOW) & ~dead[fed]).any():
            return True  # it only took water, so shutting it leaves more for the rest
        if len(links) > _MOST_LINKS or np.isin(links, self._response.throttling).any():
            return False
        fall_m = self._fall_m(links, dead)
        return fall_m is not None and bool((_SAFETY * fall_m < self._margin_m)[~dead].all())

    def _fall_m(self, links: np.ndarray, dead: np.ndarray) -> np.ndarray | None:
        """Losses in the shut links stop their flows. A second step adds what the detours lose beyond their slopes.

        None if the answer cannot be trusted.
        """
        response, network = self._response, self._network
        start, end, conductance = network.start[links], network.end[links], response.conductance[links]
        inflow = np.zeros((len(dead), len(links) + 1))
        inflow[start, np.arange(len(links))], inflow[end, np.arange(len(links))] = conductance, -conductance
        inflow[dead, -1] = response.period.outflow[dead]
        heads = response.heads(inflow)
        per_loss = heads[:, :-1]
        stopping = np.eye(len(links)) * (1 + 1e-10) - (per_loss[start] - per_loss[end])

        def with_links_shut(heads: np.ndarray, flow: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
            added = np.linalg.solve(stopping, flow / conductance + heads[start] - heads[end])
            return heads + per_loss @ added, added

        try:
            first, added = with_links_shut(heads[:, -1], self._flow[links])
            loss = np.zeros(len(self._flow))
            loss[links] = added
            change = response.flows(first, loss)
            flow = self._flow + change
            loss = (response.pipe_loss(flow) - self._loss - change / response.conductance) * self._bends
            loss[links] = 0.0
            second = with_links_shut(response.heads(loss=loss), 0.0)[0]
        except np.linalg.LinAlgError:
            return None
        one_way = self._one_way
        turned = one_way[(flow[one_way] - 0.2 * self._flow[one_way]) * self._way[one_way] < -_NO_FLOW]
        if len(np.setdiff1d(turned[~dead[self._outlet[turned]]], links)):
            return None  # a link that passes water one way only would nearly stop, or have to run backwards
        if (abs(change[self._seem_open]) > 0.01 * abs(self._flow[links]).max()).any():
            return None
        return np.maximum(-first, 0) + abs(second)
