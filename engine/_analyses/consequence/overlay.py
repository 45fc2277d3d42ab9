"""A model laid over the mains: its sources, pumps and demands as places on them, and each segment as its links."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._assets.layout.customers import Customers
from ..._assets.layout.pipework import Pipework
from ..._assets.layout.segments import Segments
from ..._assets.topology import groups
from ..._core.units import DAY
from ..._epanet.codes import LinkKind
from ..._hydraulics.network import Network
from .directions import NO_ARROWS, Arrows
from .matching import SAMPLE, ById, ByPosition
from .settings import LITRES_A_DAY_EACH

_ONE_WAY = (LinkKind.CHECK_VALVE_PIPE, LinkKind.PUMP, LinkKind.PRV, LinkKind.PSV)
_INSET_M = 1.0  # from a link's end, where it is surely that link and not its neighbour


class Taps(NamedTuple):
    """Where the groups of customers that are on the model draw from it."""

    group: np.ndarray
    link: np.ndarray  # -1 at a node
    near: np.ndarray  # the link's node on their side of its valves
    far: np.ndarray
    spare: np.ndarray  # what feeds them if the link is shut elsewhere and `near` is dry
    share: np.ndarray  # of the way from `near` to `far`


class Overlay:
    def __init__(self, network: Network, pipework: Pipework, match: ById | ByPosition) -> None:
        self.network, self._pipework, self.match = network, pipework, match
        links = np.arange(len(network.link_ids))
        self._ends = np.r_[network.start, network.end]
        self.on_mains = match.to_layer(links, np.full(len(links), SAMPLE), SAMPLE * network.length_m).line >= 0
        pipe, along = match.to_layer(np.tile(links, 2), np.repeat([0.0, 1.0], len(links)))
        placed = np.flatnonzero((pipe >= 0) & np.tile(self.on_mains, 2))
        #: Each node's place on the mains; the pipe is -1 for a node that is off them.
        self.pipe, self.along = np.full(len(network.node_ids), -1), np.zeros(len(network.node_ids))
        self.pipe[self._ends[placed]] = pipe[placed]
        self.along[self._ends[placed]] = pipework.snapped(pipe[placed], along[placed])
        # What the layer lacks, such as a pumping station or a service pipe, falls into groups that touch the mains.
        ends = self._ends[np.tile(~self.on_mains, 2)]
        touches = self.pipe[ends] >= 0
        vertex = np.where(touches, len(self.pipe) + np.arange(len(ends)), ends)
        group = groups(len(self.pipe) + len(ends), *vertex.reshape(2, -1))
        self._group, self._touch_group, self._touch = group[: len(self.pipe)], group[vertex[touches]], ends[touches]

    def sources(self) -> tuple[np.ndarray, np.ndarray]:
        """Where reservoirs and tanks feed the mains. One that a check valve or a pump only fills feeds nothing."""
        network, off = self.network, np.flatnonzero(~self.on_mains)
        both_ways = off[~np.isin(network.link_kind[off], _ONE_WAY)]
        tail, head = (
            np.r_[network.start[off], network.end[both_ways]],
            np.r_[network.end[off], network.start[both_ways]],
        )
        fed = ~network.is_junction
        while (onwards := fed[tail] & ~fed[head] & (self.pipe[tail] < 0)).any():
            fed[head[onwards]] = True
        nodes = np.flatnonzero(fed & (self.pipe >= 0))
        return self.pipe[nodes], self.along[nodes]

    def arrows(self) -> Arrows:
        """Where the model's check valves, pumps and pressure valves are on the mains.

        One that the layer lacks is at the end of the pipe that it alone feeds, or else of the one that alone feeds it.
        """
        network, size = self.network, len(self.network.link_ids)
        devices = np.flatnonzero(np.isin(network.link_kind, _ONE_WAY))
        is_drawn = self.on_mains & (network.link_kind <= LinkKind.PIPE)
        order = np.argsort(self._ends, kind="stable")
        bounds = np.searchsorted(self._ends[order], np.arange(len(self.pipe) + 1))
        found: list[tuple[int, float, float]] = []  # a link, a share of it, and one a little downstream
        for device in devices.tolist():
            if is_drawn[device]:
                found.append((device, SAMPLE, SAMPLE + 0.01))
            elif (self.pipe[self._ends[[device, device + size]]] >= 0).all():
                for node, onwards in ((network.end[device], 1), (network.start[device], -1)):
                    ends = [end for end in order[bounds[node] : bounds[node + 1]].tolist() if end % size != device]
                    if len(ends) == 1 and is_drawn[(link := ends[0] % size)]:
                        inset = min(_INSET_M / network.length_m[link], 0.1)
                        at, away = (inset, 1) if ends[0] < size else (1 - inset, -1)
                        found.append((link, at, at + onwards * away * inset / 2))
                        break
        if not found:
            return NO_ARROWS
        links, shares, further = map(np.array, zip(*found))
        here, there = self.match.to_layer(links, shares), self.match.to_layer(links, further)
        sure = (here.line >= 0) & (here.line == there.line)
        return Arrows(here.line[sure], here.along[sure], (there.along < here.along)[sure])

    def bridges(self) -> tuple[np.ndarray, np.ndarray]:
        """Junctions of the layer that only the model connects, through a booster or a control valve, say."""
        node = self._pipework.node_near(self.pipe[self._touch], self.along[self._touch])
        key = self._touch_group.astype(np.int64) * self._pipework.pieces.node_count + self._pipework.parts()[node]
        one_each = np.unique(key, return_index=True)[1]
        together = np.diff(self._touch_group[one_each]) == 0
        return node[one_each[:-1]][together], node[one_each[1:]][together]

    def customers(self, segments: Segments, demand_m3s: np.ndarray) -> Customers:
        """A demand that is off the mains is where its own pipes touch them."""
        touch = np.full(self._group.max() + len(self._ends) + 1, -1)
        touch[self._touch_group] = self._touch
        home = np.where(self.pipe >= 0, np.arange(len(self.pipe)), touch[self._group])
        nodes = np.flatnonzero((demand_m3s > 0) & (home >= 0))
        pipe, along = self.pipe[home[nodes]], self.along[home[nodes]]
        count = demand_m3s[nodes] * 1000 * DAY / LITRES_A_DAY_EACH
        return Customers(pipe, along, segments.at(pipe, along), count, np.zeros(len(nodes), bool), nodes)

    def links_of(self, segments: Segments) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Pairs of a segment and a link that stops flowing when it is shut, by segment; and the spans with a link."""
        network, size = self.network, len(self.network.link_ids)
        share = segments.end - segments.start
        span_m = share * self._pipework.drawn_m[segments.pipe]
        of_span = self.match.to_model(segments.pipe, segments.start + SAMPLE * share, SAMPLE * span_m).line
        known = (of_span >= 0) & (share > 0)
        # A span that holds no whole link reaches into one at that link's end.
        links = np.flatnonzero(self.on_mains)
        inset_m = np.minimum(_INSET_M, SAMPLE * network.length_m[links])
        inset = np.r_[inset_m / network.length_m[links], 1 - inset_m / network.length_m[links]]
        pipe, along = self.match.to_layer(np.tile(links, 2), inset, np.tile(inset_m, 2))
        inner = segments.at(pipe[pipe >= 0], along[pipe >= 0], inside=True)
        # Pumps, and all else that the layer lacks, stop with the segment that they join.
        lacking = np.tile(~self.on_mains, 2) & (self.pipe[self._ends] >= 0)
        joined = segments.at(self.pipe[self._ends[lacking]], self.along[self._ends[lacking]])
        segment = np.r_[segments.segment[known], inner, joined].astype(np.int64)
        link = np.r_[of_span[known], np.tile(links, 2)[pipe >= 0], np.flatnonzero(lacking) % size]
        segment, link = np.divmod(np.unique(segment * size + link), size)
        return segment, link, known

    def taps(self, customers: Customers, segments: Segments) -> Taps:
        if customers.node is not None:
            node = customers.node
            return Taps(np.arange(len(node)), np.full(len(node), -1), node, node, node, np.zeros(len(node)))
        link, along = self.match.to_model(customers.pipe, customers.along)
        group = np.flatnonzero(link >= 0)
        link, along = link[group], along[group]
        segment = np.full(len(self.pipe), -1)
        segment[self.pipe >= 0] = segments.at(self.pipe[self.pipe >= 0], self.along[self.pipe >= 0])
        start, end = self.network.start[link], self.network.end[link]
        with_start, with_end = (segment[node] == customers.segment[group] for node in (start, end))
        from_end = np.where(with_start == with_end, along > 0.5, with_end)
        near, far = np.where(from_end, end, start), np.where(from_end, start, end)
        return Taps(group, link, near, far, np.where(with_start | with_end, near, far), abs(from_end - along))
