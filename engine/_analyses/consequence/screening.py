"""Which shut-offs cannot take anyone under the minimum pressure, by the network linearised about the peak."""

from __future__ import annotations

import numpy as np

from ..._epanet.codes import LinkKind
from ..._hydraulics.response import Response
from ..._hydraulics.slopes import SHUT

#: A shut-off is solved if this many times its estimated fall of pressure would be too much for someone.
_SAFETY = 3.0
_MOST_LINKS = 24  # around a segment; with more, solving it is quicker than screening it
_NO_FLOW = 1e-7  # m³/s


class Screen:
    """`margin_m` is the pressure that each node can lose before a customer is short."""

    def __init__(self, response: Response, is_open: np.ndarray, margin_m: np.ndarray) -> None:
        self._response, self._network, self._flow = response, response.network, response.period.flow
        self._margin_m = response.behind_valves(margin_m)
        self._passes = is_open
        # With level heads on its two sides, a closed link looks open to the linearised network.
        self._seem_open = np.flatnonzero(~is_open & (response.conductance > SHUT))
        self._loss = response.pipe_loss(self._flow)
        kind = self._network.link_kind
        self._bends = (kind <= LinkKind.PIPE) & self._passes
        self._one_way = np.flatnonzero(~np.isin(kind, (LinkKind.PIPE, LinkKind.TCV)) & is_open)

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
        turned = self._one_way[flow[self._one_way] < 0.2 * self._flow[self._one_way] - _NO_FLOW]
        if len(np.setdiff1d(turned[~dead[network.end[turned]]], links)):
            return None  # a pump, a check valve or a control valve would nearly stop, or have to run backwards
        if (abs(change[self._seem_open]) > 0.01 * abs(self._flow[links]).max()).any():
            return None
        return np.maximum(-first, 0) + abs(second)
