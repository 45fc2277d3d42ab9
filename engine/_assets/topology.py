"""What joins what: the mains as a graph."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from .layer import LayerData
from .nearest import PipeIndex, SegmentIndex

_SAME_M, _SAME_VERTEX_M = 1e-6, 0.001
_SAME_HEIGHT = 0.3  # in the unit of Z
_NEIGHBOURS = 16  # of an end that are joined to it directly; the rest of a crowd joins through them, in linear time


@dataclass(frozen=True, eq=False)
class Joins:
    """One row for each piece of pipe between two nodes, by pipe and then along it."""

    pipe: np.ndarray
    start: np.ndarray  # shares of the whole feature
    end: np.ndarray
    from_node: np.ndarray  # the same as `to_node` on a ring, or on a stub shorter than the tolerance
    to_node: np.ndarray
    start_heading: np.ndarray  # unit vectors that point into the piece
    end_heading: np.ndarray
    node_xy_m: np.ndarray
    cut_nodes: np.ndarray  # of each cut that was asked for; -1 if it is on no pipe


def join_pipes(
    layer: LayerData,
    tolerance_m: float,
    keep: np.ndarray | None = None,
    cuts: tuple[np.ndarray, np.ndarray] | None = None,
) -> Joins:
    """Ends within the tolerance are one node, and an end that near another pipe's side cuts it.

    Pipes that cross join only if both have a vertex there. `cuts` are further places for nodes, as pipes and shares
    along them. One within the tolerance of a node of its own pipe is that node.
    """
    index, reach = PipeIndex(layer, keep), max(tolerance_m, _SAME_M)
    # Every place is a distance along all the parts laid end to end, with a gap after each.
    opens = np.flatnonzero(np.diff(index.part, prepend=-1))
    closes = np.flatnonzero(np.diff(index.part, append=-1))
    part = np.repeat(np.arange(len(opens)), closes - opens + 1)
    run = np.cumsum(index.length) - index.length + part
    ends_at = np.concatenate([run[opens], run[closes] + index.length[closes]])
    ends_xy = np.concatenate([index.start[opens], index.start[closes] + index.step[closes]])
    end_node, spots, spot_node = _cluster(np.vstack([ends_xy, shared_vertices(layer, keep)]), reach)
    end_node = end_node[: len(ends_xy)]
    end_nodes = end_node.reshape(2, -1)

    hits = SegmentIndex(index.start, index.start + index.step, part).within(spots, reach)
    hits = hits.only((spot_node[hits.point] != end_nodes[:, hits.pipe]).all(axis=0))
    hits = hits.only(~_beside_own_neighbour(spot_node[hits.point], hits.pipe, end_nodes))
    hits = hits.only(np.unique(hits.pipe.astype(np.int64) * len(spots) + spot_node[hits.point], return_index=True)[1])
    at = np.concatenate([ends_at, run[hits.segment] + hits.share * index.length[hits.segment]])
    node = np.concatenate([end_node, spot_node[hits.point]])
    on_part = np.concatenate([np.tile(np.arange(len(opens)), 2), hits.pipe])
    rank = np.concatenate([np.repeat([0, 2], len(opens)), np.ones(len(hits.pipe), int)])  # among equal places
    node_xy = spots[np.unique(spot_node, return_index=True)[1]]

    def segment_at(place: np.ndarray, of_part: np.ndarray, side: float) -> np.ndarray:
        return np.clip(np.searchsorted(run, place + side * _SAME_M) - 1, opens[of_part], closes[of_part])

    cut_nodes = np.full(0 if cuts is None else len(cuts[0]), -1, np.intp)
    if cuts is not None and len(run):
        asked = np.flatnonzero(np.isin(cuts[0], index.pipe))
        first = np.searchsorted(index.pipe, np.asarray(cuts[0])[asked])
        last = np.searchsorted(index.pipe, np.asarray(cuts[0])[asked], "right") - 1
        gapless = run[first] - part[first] + np.clip(np.asarray(cuts[1])[asked], 0, 1) * index.total[first]
        segment = np.clip(np.searchsorted(run - part, gapless) - 1, first, last)
        place, order = gapless + part[segment], np.argsort(at, kind="stable")
        after = np.clip(np.searchsorted(at[order], place), 1, len(at) - 1)
        sides = order[np.array([after - 1, after])]
        gaps = np.where(on_part[sides] == part[segment], abs(at[sides] - place), np.inf)
        new = gaps.min(axis=0) > reach
        cut_nodes[asked] = node[sides[gaps.argmin(axis=0), np.arange(len(asked))]]
        _, one, which = np.unique(np.round(place[new], 6), return_index=True, return_inverse=True)
        cut_nodes[asked[new]] = len(node_xy) + which
        place, segment = place[new][one], segment[new][one]
        share = (place - run[segment]) / np.maximum(index.length[segment], 1e-12)
        node = np.concatenate([node, len(node_xy) + np.arange(len(one))])
        node_xy = np.concatenate([node_xy, index.start[segment] + share[:, None] * index.step[segment]])
        at, on_part = np.concatenate([at, place]), np.concatenate([on_part, part[segment]])
        rank = np.concatenate([rank, np.ones(len(one), int)])

    order = np.lexsort((at, rank, on_part))
    within_part = on_part[order][:-1] == on_part[order][1:]
    a, b = order[:-1][within_part], order[1:][within_part]
    head, tail, base = segment_at(at[a], on_part[a], 1), segment_at(at[b], on_part[a], -1), opens[on_part[a]]
    start, end = (np.clip((at[x] - run[base] + index.before[base]) / index.total[base], 0, 1) for x in (a, b))
    end[index.total[base] < _SAME_M] = 1.0
    heading = index.step / np.maximum(index.length, 1e-12)[:, None]
    return Joins(index.pipe[base], start, end, node[a], node[b], heading[head], -heading[tail], node_xy, cut_nodes)


def shared_vertices(layer: LayerData, keep: np.ndarray | None = None) -> np.ndarray:
    """Return the places, in metres, where lines that are not split meet at an inner vertex of each.

    Lines that are traced along each other do not meet so, nor do those whose heights there differ.
    """
    lines = layer.lines()
    first, part = lines.segments
    is_inner = np.diff(part, prepend=-1) == 0
    if keep is not None:
        is_inner &= np.asarray(keep, bool)[lines.feature_of_part[part]]
    vertex, part = first[is_inner], part[is_inner]
    xy_m = lines.xy * layer.metres_per_unit
    place = np.round(xy_m / _SAME_VERTEX_M) @ (1, 1j)
    order = np.argsort(place[vertex], kind="stable")
    one, other = vertex[order[:-1]], vertex[order[1:]]
    meet = (place[one] == place[other]) & (part[order[:-1]] != part[order[1:]])
    one, other = one[meet], other[meet]
    heights = np.array([lines.z[one], lines.z[other]])
    are_apart = (abs(heights[0] - heights[1]) > _SAME_HEIGHT) & (heights != 0).all(axis=0)
    run_along = np.any([place[one + a] == place[other + b] for a in (-1, 1) for b in (-1, 1)], axis=0)
    return xy_m[one[~are_apart & ~run_along]]


def _cluster(xy: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The node of each point; the different places among the points; and the node of each of those."""
    places, spot = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    spots = np.column_stack([places.real, places.imag])
    if not len(spots):
        return spot, spots, spot
    node = groups(len(spots), *close_pairs(spots, reach).T)
    return node[spot], spots, node


def close_pairs(xy_m: np.ndarray, tolerance_m: float) -> np.ndarray:
    """Return the pairs of points that are within the tolerance, and so are one place; the nearest first."""
    tree, reach = cKDTree(xy_m, balanced_tree=False, compact_nodes=False), tolerance_m * (1 + 1e-9)
    near = np.flatnonzero(np.isfinite(tree.query(xy_m, 2, distance_upper_bound=reach)[0][:, 1]))
    distance, other = tree.query(xy_m[near], _NEIGHBOURS, distance_upper_bound=reach)
    one, column = np.nonzero(np.isfinite(distance) & (other != near[:, None]))
    return np.column_stack([near[one], other[one, column]])[np.argsort(distance[one, column], kind="stable")]


def groups(count: int, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """Return a number for each of `count` things, equal for those that the pairs connect."""
    graph = coo_matrix((np.ones(len(one), bool), (one, other)), (count, count))
    return connected_components(graph, directed=False)[1].astype(np.intp)


def _beside_own_neighbour(node: np.ndarray, part: np.ndarray, end_nodes: np.ndarray) -> np.ndarray:
    """A node along a branch that leaves a pipe at a sharp angle is near that pipe, but already joined to it."""
    size = np.int64(max(end_nodes.max(initial=0), node.max(initial=0)) + 1)
    linked = np.concatenate([end_nodes[0] * size + end_nodes[1], end_nodes[1] * size + end_nodes[0]])
    passes_on = np.bincount(end_nodes.ravel(), minlength=size)[node] > 1
    return passes_on & np.isin(node * size + end_nodes[:, part], linked).any(axis=0)
