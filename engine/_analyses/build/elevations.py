"""Gives each junction and tank an elevation: from its field, else its Z, else the DEM, else its neighbours."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Callable, Optional

import numpy as np

from ..._core.text import mark, number, tr
from . import faults
from .assets import Draft, Node, Point, connected
from .problems import Problems
from .read_nodes import POSSIBLE_ELEVATION_M

#: The ground's elevation in metres at each point; NaN where it is unknown.
Ground = Optional[Callable[[list[Point]], Sequence[float]]]

_FIELD, _Z, _DEM, _ESTIMATED, _FLAT = (
    mark("from a field"),
    mark("from Z values"),
    mark("from the DEM"),
    mark("from neighbours"),
    mark("flat ground"),
)


def fill_elevations(draft: Draft, ground: Ground, flat: float | None, problems: Problems) -> dict[str, int]:
    """Returns how many came from where, by a label marked for translation."""
    nodes = [node for node in draft.nodes if not node.in_base and node.section != "RESERVOIRS"]
    counts = Counter({_FIELD: len(nodes) - len(_unknown(nodes))})
    nodes = _unknown(nodes)
    counts[_Z] = _take(nodes, [node.at[2] for node in nodes])
    if ground and (nodes := _unknown(nodes)):
        counts[_DEM] = _take(nodes, ground([node.at for node in nodes]))
        if not counts[_DEM]:
            problems.warnings.append(tr("The DEM has no value at any junction that needs one. Check its CRS."))
    if _unknown(nodes):
        counts[_ESTIMATED] = _estimate(draft, problems)
    if flat is not None:
        counts[_FLAT] = _take(_unknown(nodes), [flat] * len(nodes))
    if counts[_FLAT]:
        problems.warnings.append(
            tr("The ground is taken as flat. Friction figures hold, but do not rely on pressures from this model.")
        )
    junctions = [node for node in draft.nodes if node.is_junction]
    if not ground and junctions and len(_unknown(junctions)) == len(junctions) and not _pressure_sets_flows(draft):
        counts[_FLAT] = _take(junctions, [0.0] * len(junctions))
        problems.add(faults.ASSUMED_FLAT, None, junctions[0].at)
    if _unknown(nodes):
        _report_unknown(draft, problems)
    return dict(+counts)


def doubt_about_heads(draft: Draft) -> str | None:
    """Questions sources that lie below the town with no pump, as when a pressure is given for a head."""
    ground = [node.elevation for node in draft.nodes if node.is_junction]
    heads = [n.elevation + (n.data.max_level if n.section == "TANKS" else 0) for n in draft.nodes if not n.is_junction]
    if not ground or max(heads) > np.median(ground) or any(link.section == "PUMPS" for link in draft.links):
        return None
    return tr(
        "The highest source, at {head} m, lies below most junctions, at about {ground} m. A head is an elevation, not "
        "a pressure. Check it, and the unit of the elevations.",
        head=number(max(heads)),
        ground=number(float(np.median(ground))),
    )


def _pressure_sets_flows(draft: Draft) -> bool:
    regulates = any(link.section == "VALVES" and link.data and link.data.type in ("PRV", "PSV") for link in draft.links)
    return regulates or any(node.emitter for node in draft.nodes)


def _unknown(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if math.isnan(node.elevation)]


def _take(nodes: list[Node], values: Sequence[float]) -> int:
    low, high = POSSIBLE_ELEVATION_M
    usable = [(node, value) for node, value in zip(nodes, values) if low <= value <= high]
    for node, value in usable:
        node.elevation = value
    return len(usable)


def _estimate(draft: Draft, problems: Problems) -> int:
    """Each is the mean of its neighbours, weighted by nearness: along a pipe, that is linear interpolation."""
    from scipy.sparse import coo_matrix, diags
    from scipy.sparse.linalg import spsolve

    size, ends = len(draft.nodes), draft.ends()
    is_junction = np.array([node.is_junction for node in draft.nodes])
    heights = np.array([node.elevation for node in draft.nodes])
    known = is_junction & ~np.isnan(heights)
    between_junctions = is_junction[ends].all(axis=1)
    ends = ends[between_junctions]
    parts = connected(size, ends)
    wanted = np.flatnonzero(is_junction & ~known & np.isin(parts, parts[known]))
    if not len(wanted):
        return 0
    weights = 1 / np.maximum([link.length for link in draft.links], 0.01)[between_junctions]
    graph = coo_matrix((weights, (ends[:, 0], ends[:, 1])), (size, size))
    rows = (graph + graph.T).tocsr()[wanted]
    matrix = diags(np.asarray(rows.sum(axis=1)).ravel()) - rows[:, wanted]
    estimates = np.atleast_1d(spsolve(matrix.tocsc(), rows @ np.where(known, heights, 0.0)))
    at_end = {place: link.feature for link in draft.links for place in (link.start, link.end)}
    for place, estimate in zip(wanted.tolist(), estimates.tolist()):
        node = draft.nodes[place]
        node.elevation = round(estimate, 3)
        problems.add(faults.ESTIMATED_ELEVATION, node.feature or at_end[place], node.at, value=number(estimate, 1))
    return len(wanted)


def _report_unknown(draft: Draft, problems: Problems) -> None:
    """Once for each tank, and once for all junctions. Those of an island may get theirs when it is joined."""
    parts = draft.parts()
    supplied = {parts[place] for place, node in enumerate(draft.nodes) if not node.is_junction}
    any_known = any(node.is_junction and not math.isnan(node.elevation) for node in draft.nodes)
    reported = False
    for place, node in enumerate(draft.nodes):
        if node.section == "TANKS" and math.isnan(node.elevation):
            problems.add(faults.NO_ELEVATION, node.feature)
        elif node.is_junction and math.isnan(node.elevation) and not reported:
            reported = parts[place] in supplied or not any_known
            if reported:
                problems.add(faults.NO_ELEVATIONS, node.feature, node.at)
