"""Lines the pipes up along their streets."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._assets.topology import Joins, join_pipes
from .candidates import Candidates

#: A job may run on across a gap this wide, such as that left for a valve, though no water crosses it.
_WIDEST_GAP_M = 1.0
_STRAIGHT = -0.7  # the cosine between two pipes that leave a junction: a bend of up to 45°
_MOST_AT_A_NODE = 8


class Streets(NamedTuple):
    """Each street is a list of rows. In a layer with lines, each pipe joins the next."""

    rows: list[list[int]]
    #: Rows that are too little to be a job, each with a pipe that it touches: stubs, and a street's own short branches.
    spurs: list[tuple[list[int], int]]
    drawn: bool


def find_streets(pipes: Candidates, min_length_m: float) -> Streets:
    layer, rows = pipes.mains.layer, np.flatnonzero(pipes.priced)
    yields = pipes.saving / np.maximum(pipes.capex, 1e-9)
    if layer.geometry is None or layer.geometry.kind != "line" or not (layer.geometry.drawn & pipes.priced).any():
        key = np.where(pipes.street[rows] > 0, pipes.street[rows], -1 - rows)
        order = np.lexsort((-yields[rows], key))
        groups = np.split(rows[order], np.flatnonzero(np.diff(key[order])) + 1)
        return Streets([group.tolist() for group in groups], [], False)
    graph = _Graph(join_pipes(layer, max(pipes.tolerance_m, _WIDEST_GAP_M), pipes.priced), len(layer))
    names = pipes.street
    if names.any() and not names[rows].all():
        names = _with_gaps_named(names, graph.chains(np.zeros_like(names), yields))
    chains = graph.chains(names, yields)
    chains += [[row] for row in rows[~graph.is_link[rows]].tolist()]
    return _with_spurs(chains, graph, names, pipes.mains.length_m, min_length_m)


class _Graph:
    """Pipe i has the ends 2 i and 2 i + 1."""

    def __init__(self, joins: Joins, count: int) -> None:
        self.joins = joins
        first = np.flatnonzero(np.diff(joins.pipe, prepend=-1))
        last = np.flatnonzero(np.diff(joins.pipe, append=-1))
        self.node, self.heading = np.full(2 * count, -1), np.zeros((2 * count, 2))
        ends = 2 * joins.pipe[first]
        self.node[ends], self.node[ends + 1] = joins.from_node[first], joins.to_node[last]
        self.heading[ends], self.heading[ends + 1] = joins.start_heading[first], joins.end_heading[last]
        self.is_link = self.node[::2] != self.node[1::2]
        real = joins.from_node != joins.to_node
        self._degree = np.bincount(np.append(joins.from_node[real], joins.to_node[real]), None, len(joins.node_xy_m))

    def chains(self, names: np.ndarray, yields: np.ndarray) -> list[list[int]]:
        """A ring is opened at its soundest pipe."""
        partner, seen, chains = self._partners(names), (~self.is_link).tolist(), []
        loose = [end for end, other in enumerate(partner) if other < 0]
        for end in [*loose, *(2 * np.argsort(yields, kind="stable")).tolist()]:
            chain = []
            while end >= 0 and not seen[end // 2]:
                seen[end // 2] = True
                chain.append(end // 2)
                end = partner[end ^ 1]
            if chain:
                chains.append(chain)
        return chains

    def _partners(self, names: np.ndarray) -> list[int]:
        """At each node, the ends of one name are paired, the straightest first."""
        ends = np.flatnonzero(np.repeat(self.is_link, 2))
        ends = ends[np.lexsort((names[ends // 2], self.node[ends]))]
        pairs = [np.array([ends[:-apart], ends[apart:]]) for apart in range(1, _MOST_AT_A_NODE)]
        a, b = np.concatenate([pair[:, self.node[pair[0]] == self.node[pair[1]]] for pair in pairs], axis=1)
        cosine = (self.heading[a] * self.heading[b]).sum(axis=1)
        goes_on = (names[a // 2] > 0) | (cosine < _STRAIGHT) | (self._degree[self.node[a]] == 2)
        order = np.flatnonzero(goes_on & (names[a // 2] == names[b // 2]))
        order = order[np.argsort(np.round(cosine[order], 9), kind="stable")]
        partner = [-1] * len(self.node)
        for one, other in zip(a[order].tolist(), b[order].tolist()):
            if partner[one] < 0 and partner[other] < 0:
                partner[one], partner[other] = other, one
        return partner


def _with_gaps_named(names: np.ndarray, chains: list[list[int]]) -> np.ndarray:
    """Nameless pipes in line between two of one street are in that street."""
    filled = names.tolist()
    for chain in chains:
        named = [place for place, row in enumerate(chain) if filled[row]]
        for before, after in zip(named, named[1:]):
            if after > before + 1 and filled[chain[before]] == filled[chain[after]]:
                for row in chain[before + 1 : after]:
                    filled[row] = filled[chain[before]]
    return np.array(filled)


def _with_spurs(
    chains: list[list[int]], graph: _Graph, names: np.ndarray, length_m: np.ndarray, min_length_m: float
) -> Streets:
    lengths, joins = length_m.tolist(), graph.joins
    metres = [sum(lengths[row] for row in chain) for chain in chains]
    short = {
        place
        for place, chain in enumerate(chains)
        if metres[place] < min_length_m and (names[chain[0]] or not graph.is_link[chain[0]])
    }
    if not short:
        return Streets(chains, [], True)
    chain_of = {row: place for place, chain in enumerate(chains) for row in chain}
    nodes, rows = np.append(joins.from_node, joins.to_node), np.tile(joins.pipe, 2)
    wanted = np.isin(nodes, graph.node.reshape(-1, 2)[[row for place in short for row in chains[place]]])
    at_node: dict[int, list[int]] = {}
    for node, row in zip(nodes[wanted].tolist(), rows[wanted].tolist()):
        at_node.setdefault(node, []).append(row)
    spurs, gone = [], set()
    for place in sorted(short, key=lambda one: (-metres[one], one)):
        chain, name = chains[place], names[chains[place][0]]
        touching = (row for own in chain for end in (0, 1) for row in at_node.get(graph.node[2 * own + end], ())[:20])
        hosts = [row for row in touching if metres[chain_of[row]] > metres[place] and name in (0, names[row])]
        if hosts:
            spurs.append((chain, max(hosts, key=lambda row: metres[chain_of[row]])))
            gone.add(place)
    return Streets([chain for place, chain in enumerate(chains) if place not in gone], spurs, True)
