"""What reaches no source, and the tolerance that would join it."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..._core import quantities as q
from ..._core.text import number
from . import faults
from .assets import Link, Node, Pipework, middle
from .nearby import LineIndex
from .problems import Problems

_WIDEST_GAP_M = 10.0  # that a tolerance is advised for
_NEARLY_ALL = 0.99  # of the length that any such tolerance would join


class Unsupplied(NamedTuple):
    length_m: float = 0.0
    share: float = 0.0  # of the length of the new pipes
    tolerance_m: float | None = None  # that would join most of it
    joined_share: float = 0.0  # of `length_m`, by that tolerance


def remove_islands(pipework: Pipework, allowed: bool, problems: Problems) -> Unsupplied:
    """Reports and drops what reaches no source. The base model's own islands are not ours to judge."""
    ends = pipework.ends()
    parts, degrees = pipework.parts(ends), pipework.degrees(ends)
    in_base = np.array([node.in_base for node in pipework.nodes], bool)
    is_source = np.array([not node.is_junction for node in pipework.nodes], bool)
    if not is_source.any():
        problems.add(faults.NO_SOURCE, None, pipework.nodes[0].at if pipework.nodes else None)
    linked = degrees > 0
    kept = np.isin(parts, parts[in_base | (is_source & linked)]) if is_source.any() else linked
    found = Unsupplied() if kept.all() else _report(pipework, parts, degrees, kept, is_source, allowed, problems)
    # Where the build stops anyway, an island stays, so that its other faults are found too.
    pipework.keep_nodes(kept if allowed else kept | linked)
    if not pipework.links and not problems.stop_the_build:
        problems.add(faults.NO_SOURCE, None)
    return found


def _report(
    pipework: Pipework,
    parts: np.ndarray,
    degrees: np.ndarray,
    kept: np.ndarray,
    is_source: np.ndarray,
    allowed: bool,
    problems: Problems,
) -> Unsupplied:
    nodes: dict[int, list[Node]] = defaultdict(list)
    links: dict[int, list[Link]] = defaultdict(list)
    for place in np.flatnonzero(~kept).tolist():
        nodes[parts[place]].append(pipework.nodes[place])
    for link in pipework.links:
        if not kept[link.start]:
            links[parts[link.start]].append(link)
    strays = [members[0] for part, members in nodes.items() if part not in links and members[0].feature]
    if not links and not strays:
        return Unsupplied()
    if allowed:
        staying = {id(link.feature) for link in pipework.links if kept[link.start]}
        lost = [node.feature for part in nodes.values() for node in part]
        lost += [link.feature for part in links.values() for link in part]
        problems.forget(feature for feature in lost if id(feature) not in staying)
    pipes = [link for link in pipework.links if link.is_pipe and len(link.path) > 1]
    index = LineIndex(pipework, pipes)
    nearest = index.nearest(pipework.plane([node.at for node in strays]))
    supplied = set(parts[kept | is_source].tolist())
    for node, gap, pipe in zip(strays, nearest.distance_m.tolist(), nearest.pipe.tolist()):
        matters = not node.is_junction or any(demand.flow for demand in node.demands)
        fault = faults.OFF_PIPE_BY if matters and not allowed else faults.OFF_PIPE_DROPPED
        if not node.is_junction and not (allowed and kept.any()):
            fault = faults.SOURCE_OFF_PIPE
        problems.add(fault, node.feature, gap=q.LENGTH.text(gap, 2), reach=number(np.floor(gap) + 1))
        if fault is faults.SOURCE_OFF_PIPE and not kept.any() and gap > _WIDEST_GAP_M:
            # It will be moved there, so that part is no island, and gaps are measured from it.
            supplied.add(parts[pipes[pipe].start])
            links.pop(parts[pipes[pipe].start], None)
    if not links:
        return Unsupplied()
    loose = np.flatnonzero((degrees == 1) | (is_source & (degrees == 0)))
    hits = index.within(pipework.plane([pipework.nodes[place].at for place in loose]), _WIDEST_GAP_M)
    across = parts[np.array([pipe.start for pipe in pipes], np.intp)[hits.pipe]]
    needs = _least_tolerances(parts[loose[hits.point]], across, hits.distance_m, supplied)
    lengths = {part: sum(link.length for link in members) for part, members in links.items()}
    tolerance = _advised({part: needs[part] for part in links if part in needs}, lengths)
    joined = [part for part in links if tolerance and needs.get(part, math.inf) <= tolerance]
    for part in sorted(links, key=lambda part: -lengths[part]):
        longest = max(links[part], key=lambda link: link.length)
        fault = faults.ISLAND_DROPPED if allowed else faults.ISLAND
        if tolerance and needs.get(part, math.inf) <= tolerance and not allowed:
            fault = faults.ISLAND_NEAR
        words = {
            "length": q.LENGTH.text(lengths[part]),
            "demand": q.FLOW.text(1000 * sum(demand.flow for node in nodes[part] for demand in node.demands), 2),
            "tolerance": number(tolerance, None),
        }
        problems.add(fault, longest.feature, middle(longest.path), **words)
    length, whole = sum(lengths.values()), sum(link.length for link in pipework.links if not link.in_base)
    return Unsupplied(length, length / (whole or 1), tolerance, sum(lengths[part] for part in joined) / (length or 1))


def _least_tolerances(one: np.ndarray, other: np.ndarray, gap: np.ndarray, supplied: set[int]) -> dict[int, float]:
    """For each part, the widest gap on its best way to a source."""
    beside = defaultdict(list)
    for a, b, width in zip(*(column[one != other].tolist() for column in (one, other, gap))):
        beside[a].append((width, b))
        beside[b].append((width, a))
    needs: dict[int, float] = {}
    waiting = [(0.0, part) for part in sorted(supplied)]
    while waiting:
        need, part = heapq.heappop(waiting)
        if part not in needs:
            needs[part] = need
            for width, neighbour in beside[part]:
                heapq.heappush(waiting, (max(need, width), neighbour))
    return needs


def _advised(needs: dict[int, float], lengths: dict[int, float]) -> float | None:
    """A little more than is needed, in two digits."""
    order = sorted(needs, key=needs.__getitem__)
    joined = np.cumsum([lengths[part] for part in order])
    if not order or not joined[-1]:
        return None
    enough = max(needs[order[int(np.searchsorted(joined, _NEARLY_ALL * joined[-1]))]] * 1.01, 0.001)
    step = 10.0 ** (math.floor(math.log10(enough)) - 1)
    return round(math.ceil(enough / step) * step, 6)
