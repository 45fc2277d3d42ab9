"""The order in which hydrants are tried. EPANET needs fewer steps from a neighbour's fire than from any other."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix
from scipy.sparse.csgraph import depth_first_order, dijkstra

from ..._hydraulics.network import Network


def districts(network: Network, nodes: np.ndarray, most: int) -> list[np.ndarray]:
    """Return compact groups of up to `most` of these nodes, each in the order of a walk along the streets."""
    size = len(network.node_ids)
    graph = coo_matrix((np.ones(len(network.start)), (network.start, network.end)), (size, size)).tocsr()
    place = np.arange(size) + size
    walk = depth_first_order(graph, int(nodes[0]), directed=False, return_predecessors=False)
    place[walk] = np.arange(len(walk))
    return [group[np.argsort(place[group])] for group in _halved(graph, nodes, most)]


def _halved(graph: csr_matrix, nodes: np.ndarray, most: int) -> list[np.ndarray]:
    """Split the nodes by which of two far ends they are nearer to, again and again."""
    if len(nodes) <= most:
        return [nodes]

    def steps_from(row: int) -> np.ndarray:
        steps = dijkstra(graph, directed=False, indices=int(nodes[row]), unweighted=True)[nodes]
        return np.minimum(steps, graph.shape[0])

    from_one = steps_from(int(steps_from(0).argmax()))
    order = np.argsort(from_one - steps_from(int(from_one.argmax())), kind="stable")
    return [group for half in np.array_split(nodes[order], 2) for group in _halved(graph, half, most)]
