"""A network with its dead ends removed and its pipes in series merged, which is as it was at the nodes that stay."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Callable

import numpy as np

from ..._epanet.document import Document, Token
from ..._hydraulics.headloss import GRAVITY, area, gradient, gradient_law
from ..._hydraulics.readings import Reading

_TYPICAL_MS = 1.0
_STEPS = 14  # in which a merged pipe's flow is found


class Reduction:
    """Arrays are by node or link of the whole network. The pipes at a node that is not `kept` must be plain and open.

    A run of pipes becomes its most resistant one, lengthened to lose what they all lose. The demands of the nodes
    that go move to those that stay, so that every head there is as in `base`.
    """

    def __init__(self, base: Reading, kept: np.ndarray) -> None:
        self._base, self._network = base, base.network
        nodes, links = len(kept), len(self._network.link_ids)
        self._ends = list(zip(self._network.start.tolist(), self._network.end.tolist()))
        self._links_at: list[list[int]] = [[] for _ in range(nodes)]
        for link, ends in enumerate(self._ends):
            for node in ends:
                self._links_at[node].append(link)
        #: A node's head moves as that of `before` does, and by the share `along` as that of `after`.
        self.before, self.after, self.along = np.arange(nodes), np.arange(nodes), np.zeros(nodes)
        #: A link's flow moves as that of `carrier`, times `direction`: 1, −1, or 0 in a dead end.
        self.carrier, self.direction = np.arange(links), np.ones(links)
        self._run_of = np.full(nodes, links)  # the merged pipe that a node lies on or hangs from
        self._in_runs = np.zeros(0, np.intp)  # the links
        self._start, self._end = self._network.start.copy(), self._network.end.copy()
        self._length_m = np.full(links, np.nan)  # of the merged pipes
        hanging = self._strip_dead_ends(kept)
        self._merge(list(self._runs(kept)))
        for node, parent in reversed(hanging):
            for values in (self.before, self.after, self.along, self._run_of):
                values[node] = values[parent]
        self.node_stays = self.before == np.arange(nodes)
        self.link_stays = (self.carrier == np.arange(links)) & (self.direction != 0)

    def applied_to(self, document: Document) -> Document:
        network = self._network
        gone = {network.node_ids[node] for node in np.flatnonzero(~self.node_stays).tolist()}
        index = {name: link for link, name in enumerate(network.link_ids)}

        def pipe(tokens: list[str]) -> list[Token] | None:
            link = index[tokens[0]]
            if not self._length_m[link] > 0:
                return [*tokens] if self.link_stays[link] else None
            ends = network.node_ids[self._start[link]], network.node_ids[self._end[link]]
            return [tokens[0], *ends, self._length_m[link] / network.units.length, *tokens[4:6]]

        document = document.without("COORDINATES", "VERTICES", "TAGS", "LABELS").edited("PIPES", pipe)
        for section in ("JUNCTIONS", "DEMANDS"):
            document = document.edited(section, lambda tokens: None if tokens[0] in gone else tokens)
        return document

    def moved_demands(self) -> np.ndarray:
        """Return the m³/s that each node which stays must draw beside its own."""
        network, period = self._network, self._base.period
        merged, flow = np.flatnonzero(self._length_m > 0), period.flow * self.link_stays
        drop = period.head[self._start[merged]] - period.head[self._end[merged]]
        wanted, carried = np.maximum(np.abs(drop), 1e-12) / self._length_m[merged], area(network.diameter_m[merged])
        for _ in range(_STEPS):
            carried = carried * np.sqrt(wanted / self._gradient(merged, carried))
        flow[merged] = np.sign(drop) * carried

        def arriving(start: np.ndarray, end: np.ndarray, flows: np.ndarray) -> np.ndarray:
            return np.bincount(end, flows, len(self.along)) - np.bincount(start, flows, len(self.along))

        moved = arriving(self._start, self._end, flow) - arriving(network.start, network.end, period.flow)
        return np.where(self.node_stays & network.is_junction, moved, 0.0)

    def errors_m(self, fall_m: np.ndarray, gained: np.ndarray) -> np.ndarray:
        """Return about how far each node's fall may be out, in a fire that changed the flows by `gained`.

        Each pipe of a run is checked against its own law. What it misses counts at every node by the pipe's share of
        the fire, and in full at the nodes of its run.
        """
        network, links, before = self._network, self._in_runs, self._base.period.flow[self._in_runs]
        missed = self._loss(before + gained[links]) - self._base_loss
        missed -= fall_m[network.end[links]] - fall_m[network.start[links]]
        of_runs = np.bincount(self.carrier[links], np.abs(missed), len(self.carrier) + 1)
        everywhere = abs((missed * gained[links]).sum()) / max(np.abs(gained).max(), 1e-9)
        return everywhere + of_runs[self._run_of] / 2

    @cached_property
    def _loss(self) -> Callable[[np.ndarray], np.ndarray]:
        """From the signed flows in the pipes of the runs to the heads that they lose."""
        network, links = self._network, self._in_runs
        law = gradient_law(network.formula, network.diameter_m[links], network.roughness[links], network.viscosity)
        length, minor = (
            network.length_m[links],
            network.minor_loss[links] / (2 * GRAVITY * area(network.diameter_m[links]) ** 2),
        )
        return lambda flow: np.sign(flow) * (length * law(np.abs(flow)) + minor * flow**2)

    @cached_property
    def _base_loss(self) -> np.ndarray:
        return self._loss(self._base.period.flow[self._in_runs])

    def _gradient(self, links: np.ndarray, flow: np.ndarray) -> np.ndarray:
        network = self._network
        return gradient(network.formula, flow, network.diameter_m[links], network.roughness[links], network.viscosity)

    def _strip_dead_ends(self, kept: np.ndarray) -> list[tuple[int, int]]:
        """Return each node that goes, with the one that it hung from."""
        hanging = []
        for node in np.flatnonzero(~kept).tolist():
            while not kept[node] and len(self._links_at[node]) == 1:
                link = self._links_at[node].pop()
                parent = sum(self._ends[link]) - node
                self._links_at[parent].remove(link)
                self.direction[link] = 0.0
                hanging.append((node, parent))
                node = parent
        return hanging

    def _runs(self, kept: np.ndarray) -> Iterator[tuple[list[int], list[int]]]:
        """Yield the nodes and the links of each run of two pipes or more, in their order."""
        is_inner = [len(links) == 2 and not stays for links, stays in zip(self._links_at, kept.tolist())]
        walked = set()
        for first, leaving in enumerate(self._links_at):
            for link in () if is_inner[first] else leaving:
                nodes, links = [first, sum(self._ends[link]) - first], [link]
                while link not in walked and is_inner[nodes[-1]]:
                    links.append(sum(self._links_at[nodes[-1]]) - links[-1])
                    nodes.append(sum(self._ends[links[-1]]) - nodes[-1])
                if len(links) > 1:
                    walked.add(links[-1])
                    yield nodes, links

    def _merge(self, runs: list[tuple[list[int], list[int]]]) -> None:
        if not runs:
            return
        network, sizes = self._network, np.array([len(links) for _, links in runs])
        links = np.concatenate([links for _, links in runs])
        reached = np.concatenate([nodes[1:] for nodes, _ in runs])  # by each of those links
        first, last = (np.array([nodes[end] for nodes, _ in runs]) for end in (0, -1))
        run, starts = np.repeat(np.arange(len(runs)), sizes), np.cumsum(sizes) - sizes
        section = area(network.diameter_m[links])
        flow = _TYPICAL_MS * np.minimum.reduceat(section, starts)[run]
        friction = self._gradient(links, flow)
        loss = friction * network.length_m[links] + network.minor_loss[links] * (flow / section) ** 2 / (2 * GRAVITY)
        whole, chief = np.bincount(run, loss), np.lexsort((-loss, run))[starts]
        inner, is_ring = reached != last[run], first == last
        self.before[reached[inner]], self.after[reached[inner]] = first[run][inner], last[run][inner]
        self.along[reached[inner]] = (np.cumsum(loss / whole[run]) - run)[inner]
        self.carrier[links], self._run_of[reached[inner]], self._in_runs = (
            links[chief][run],
            links[chief][run][inner],
            links,
        )
        self.direction[links] = np.where(network.end[links] == reached, 1.0, -1.0) * ~is_ring[run]
        merged = links[chief][~is_ring]
        self._start[merged], self._end[merged] = first[~is_ring], last[~is_ring]
        self._length_m[merged] = (whole / friction[chief])[~is_ring]
