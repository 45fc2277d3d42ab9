"""Gives each end of each line its node: one of the user's, or a junction made there."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ..._assets.topology import close_pairs
from ..._core import quantities as q
from . import faults
from .assets import Link, Node, Pipework
from .problems import Problems

_UNSEEN_GAP_M = 0.005


def is_short(link: Link, pipework: Pipework, tolerance: float) -> bool:
    """The ends of such a link are kept apart, or a valve drawn 5 cm long would vanish. Those of a ring may meet."""
    return not link.is_pipe or all(pipework.gap(link.path[0], point) <= 3 * tolerance for point in link.path[1:])


def snap(pipework: Pipework, tolerance: float, problems: Problems) -> set[int]:
    """Sets `start` and `end` of the new links. Returns the nodes that links named as their ends.

    Of nodes that merge, the first in `pipework.nodes` stays; the others are left there, unused and with no feature.
    """
    new = [link for link in pipework.links if not link.in_base]
    count = len(pipework.nodes)
    points = [node.at for node in pipework.nodes] + [link.path[end] for link in new for end in (0, -1)]
    xy = pipework.plane(points)
    drawn = np.flatnonzero(np.isfinite(xy).all(axis=1))
    _, first, same = np.unique(xy[drawn, 0] + 1j * xy[drawn, 1], return_index=True, return_inverse=True)
    site = np.arange(len(points))
    site[drawn] = drawn[first[same]]
    site[:count] = np.arange(count)
    named = _pin_named_ends(pipework, new, site, tolerance)
    fixed = named | {place for place, node in enumerate(pipework.nodes) if node.in_base or not node.is_junction}
    groups = _Groups(fixed)
    spans = np.hypot(*(xy[count::2] - xy[count + 1 :: 2]).T)
    for order in np.flatnonzero((spans <= 3 * tolerance) | [not link.is_pipe for link in new]).tolist() if new else ():
        if len(new[order].path) > 1 and is_short(new[order], pipework, tolerance):
            groups.keep_apart(*site[count + 2 * order : count + 2 * order + 2].tolist())
    sites = np.unique(site[drawn])
    for one, other in sites[close_pairs(xy[sites], tolerance)].tolist():
        groups.join(one, other)

    root = groups.roots(len(points))
    for place in np.flatnonzero(root[:count] != np.arange(count)).tolist():
        _absorb(pipework.nodes[root[place]], pipework.nodes[place], problems)
    joined = root[site[count:]]
    places, first = np.unique(joined[joined >= count], return_index=True)
    node_of = np.arange(len(points))
    places = places[np.argsort(first)]
    node_of[places] = count + np.arange(len(places))
    pipework.nodes += [Node("JUNCTIONS", points[place]) for place in places.tolist()]
    nodes = node_of[joined].tolist()
    for link, start, end in zip(new, nodes[::2], nodes[1::2]):
        link.start, link.end = start, end
    for node, point in zip(nodes, points[count:]):
        if point[2] == point[2] and math.isnan((at := pipework.nodes[node].at)[2]):
            pipework.nodes[node].at = (at[0], at[1], point[2])
    gaps = np.hypot(*(xy[joined] - xy[count:]).T)
    for end in np.flatnonzero(gaps > _UNSEEN_GAP_M).tolist():
        if len(new[end // 2].path) > 1:
            problems.add(faults.SNAPPED, new[end // 2].feature, points[count + end], gap=q.LENGTH.text(gaps[end], 2))
    return named


def _pin_named_ends(pipework: Pipework, links: list[Link], site: np.ndarray, tolerance: float) -> set[int]:
    """A link that names a node lying at its end gets that node, even if others lie there too."""
    by_id = {node.feature.id: place for place, node in enumerate(pipework.nodes) if node.feature}
    named = set()
    for order, link in enumerate(links):
        for end, name in enumerate(link.named_ends) if link.named_ends != ("", "") else ():
            place = by_id.get(name) if name and len(link.path) > 1 else None
            if place is not None and pipework.gap(pipework.nodes[place].at, link.path[-end]) <= tolerance:
                site[len(pipework.nodes) + 2 * order + end] = place
                named.add(place)
    return named


class _Groups:
    """Union-find, in which the lowest place leads its group, and a group has at most one `fixed` place."""

    def __init__(self, fixed: set[int]) -> None:
        self._parent: dict[int, int] = {}
        self._fixed = set(fixed)
        self._apart: dict[int, set[int]] = defaultdict(set)

    def root(self, place: int) -> int:
        root = place
        while root in self._parent:
            root = self._parent[root]
        while place != root:
            self._parent[place], place = root, self._parent[place]
        return root

    def roots(self, count: int) -> np.ndarray:
        found = np.arange(count)
        for place in list(self._parent):
            found[place] = self.root(place)
        return found

    def keep_apart(self, one: int, other: int) -> None:
        self._apart[one].add(other)
        self._apart[other].add(one)

    def join(self, one: int, other: int) -> None:
        low, high = sorted((self.root(one), self.root(other)))
        if low == high or {low, high} <= self._fixed or any(self.root(p) == low for p in self._apart.get(high, ())):
            return
        if high in self._fixed:
            low, high = high, low
        self._parent[high] = low
        if high in self._apart:
            self._apart[low] |= self._apart.pop(high)


def _absorb(kept: Node, gone: Node, problems: Problems) -> None:
    name = kept.feature.label if kept.feature else ""
    if kept.is_junction:
        problems.add(faults.ON_BASE_NODE if kept.in_base else faults.SAME_PLACE, gone.feature, other=name)
        kept.demands += gone.demands
        kept.emitter += gone.emitter
        if math.isnan(kept.elevation):
            kept.elevation = gone.elevation
    elif gone.emitter or any(demand.flow for demand in gone.demands):
        problems.add(faults.DEMAND_ON_SOURCE, gone.feature, other=name)
    gone.feature, gone.demands, gone.emitter = None, (), 0.0
