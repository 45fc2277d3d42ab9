"""Other paths for the water, which no small change of sizes would find.

A cheap looped design is nearly a tree, with one small pipe in each loop. Moving that break to another pipe of the loop
sends this pipe's flow the other way round, and with it the price of head of the nodes that it serves. At today's
prices that gives each move's cost at once, and the sizes to start from.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._epanet.codes import LinkKind
from ..._hydraulics.network import Network
from .designs import Designs
from .least_cost import LeastCost

_MOST_LOADINGS = 6
_LONGEST_LOOP = 150  # links
_MOVES_A_LOOP = 6


class Move(NamedTuple):
    extra_cost: float  # an estimate, and on the low side
    opened: int  # the link that was the break
    throttled: int  # the pipe that becomes it
    pipes: np.ndarray
    sizes: np.ndarray


def moves(designs: Designs, least_cost: LeastCost, allowed: np.ndarray) -> list[Move]:
    """The most promising first."""
    problem, solved = designs.problem, least_cost.solved
    network, peak = problem.network, solved.trial.peak_flow
    loadings = sorted(least_cost.head_prices(), key=lambda one: -np.abs(one[0] * one[1]).sum())[:_MOST_LOADINGS]
    usual, carried = (
        solved.loadings[0].reading.period.flow,
        np.abs(solved.loadings[0].reading.period.flow[problem.links]).sum(),
    )
    if carried > 0:  # friction is one more loading; so, at no price, is the peak whose velocity counts
        mean = solved.equivalent_flow.sum() / carried
        loadings.insert(0, (usual, usual * problem.worth * solved.head_cost.sum() / carried * mean**problem.power))
    if not loadings:
        return []
    flow, price = (np.array(values).T for values in zip(*loadings))

    # An unsized pipe has one option, at no price.
    row = np.full(len(peak), -1)
    row[problem.links] = problem.each
    reference = np.maximum(np.abs(flow).max(axis=1), 1e-4)
    costs, resistance = np.full((2, len(peak), allowed.shape[1]), [[[np.inf]], [[0.0]]])
    costs[:, 0], pipes = 0.0, network.pipe_links
    resistance[pipes, 0] = network.length_m[pipes] * solved.trial.network.pipe_gradient(reference[pipes])
    costs[problem.links] = np.where(allowed, problem.price, np.inf)
    resistance[problem.links] = problem.losses(
        reference[problem.links, None], problem.each[:, None], np.arange(allowed.shape[1])
    )
    resistance /= reference[:, None] ** problem.power
    capacity = np.where(row[:, None] >= 0, problem.capacity, np.inf)
    if problem.unbuilt is not None:
        capacity[problem.links, problem.unbuilt] = 1e-9
    capacity[problem.links, -1] = np.inf

    found = []
    for loop, signs in loops_of(network, peak):
        breaks = np.flatnonzero(row[loop[1:]] >= 0) + 1
        if not len(breaks) or len(loop) > _LONGEST_LOOP or (network.link_kind[loop] > LinkKind.PIPE).any():
            continue
        designs.work += 150 + len(loop) ** 2 * (flow.shape[1] + allowed.shape[1]) // 40
        q, w = signs[:, None] * flow[loop], signs[:, None] * price[loop]
        q, w = (np.concatenate([now[None], now - now[breaks, None]]) for now in (q, w))  # move, link, loading
        burden = (np.maximum(w * np.sign(q), 0.0) * np.abs(q) ** problem.power).sum(axis=2)
        total = costs[loop] + burden[:, :, None] * resistance[loop]
        total[np.abs(q[:, :, :1]) > capacity[loop] * 1.02] = np.inf
        extra = total.min(axis=2).sum(axis=1)
        sized = row[loop] >= 0
        for move in np.argsort(extra[1:], kind="stable")[:_MOVES_A_LOOP].tolist():
            sizes = total[move + 1].argmin(axis=1)[sized]
            found.append(Move(extra[move + 1] - extra[0], loop[0], row[loop[breaks[move]]], row[loop[sized]], sizes))
    return sorted((move for move in found if np.isfinite(move.extra_cost)), key=lambda move: move.extra_cost)


def spanning_tree(network: Network, flow: np.ndarray) -> np.ndarray:
    """The links that carry most, by Kruskal's method. The sources are one node."""
    start, end = _ends(network)
    leader, in_tree = list(range(len(network.node_ids) + 1)), np.zeros(len(flow), bool)

    def lead(node: int) -> int:
        while leader[node] != node:
            leader[node] = node = leader[leader[node]]
        return node

    for link in np.argsort(-flow, kind="stable").tolist():
        one, other = lead(start[link]), lead(end[link])
        if one != other:
            leader[one], in_tree[link] = other, True
    return in_tree


def _ends(network: Network) -> tuple[list[int], list[int]]:
    node = np.where(network.is_junction, np.arange(len(network.node_ids)), len(network.node_ids))
    return node[network.start].tolist(), node[network.end].tolist()


def loops_of(network: Network, flow: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """For each link outside the tree: its loop, with that link first, and which way each link lies along it."""
    (start, end), in_tree, root = _ends(network), spanning_tree(network, flow), len(network.node_ids)
    around: list[list[int]] = [[] for _ in range(root + 1)]
    for link in np.flatnonzero(in_tree).tolist():
        around[start[link]].append(link)
        around[end[link]].append(link)
    above, queue = {root: (0, root, -1)}, [root]  # depth, parent, link
    for here in queue:
        for link in around[here]:
            if (there := start[link] + end[link] - here) not in above:
                above[there] = (above[here][0] + 1, here, link)
                queue.append(there)
    loops = []
    for link in np.flatnonzero(~in_tree).tolist():
        tips, links, signs = [start[link], end[link]], [link], [1]
        while tips[0] != tips[1] and tips[0] in above:
            side = int(above[tips[1]][0] > above[tips[0]][0])
            _, parent, through = above[tips[side]]
            links.append(through)
            signs.append(1 if (start[through] == tips[side]) == bool(side) else -1)
            tips[side] = parent
        loops.append((np.array(links), np.array(signs)))
    return loops
