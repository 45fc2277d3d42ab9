"""Gives each junction and tank an elevation: from a field, else its Z, else the DEM, else its neighbours."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Callable, Optional

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, notice
from ..._core.text import mark, number, tr
from . import faults
from .assets import ACTIVE, Link, Node, Pipework, connected
from .problems import Problems
from .read_nodes import POSSIBLE_ELEVATION_M

#: The ground's elevation in metres at each row of an array of x and y; NaN where it is unknown.
Ground = Optional[Callable[[np.ndarray], Sequence[float]]]
_ZERO_IS_OFF_M = 1.0  # how far Z or the DEM must be from 0 to show that a field's 0 means unknown
_HIGH_GROUND_M = 20.0

_FIELD, _Z, _DEM, _ESTIMATED, _FLAT = (
    mark("from a field"),
    mark("from Z values"),
    mark("from the DEM"),
    mark("from neighbours"),
    mark("flat ground"),
)


def fill_elevations(pipework: Pipework, ground: Ground, flat: float | None, problems: Problems) -> dict[str, int]:
    """Returns how many came from where, by a label marked for translation."""
    nodes = [node for node in pipework.nodes if not node.in_base and node.section != "RESERVOIRS"]
    _forget_zeros(nodes, ground, flat, problems)
    for link in pipework.links:
        if not math.isnan(link.elevation):
            ends = [node for node in (pipework.nodes[link.start], pipework.nodes[link.end]) if not node.in_base]
            _take([node for node in ends if node.is_junction and not abs(node.elevation) > 0], [link.elevation] * 2)
            _refer_setting(pipework, link, problems)
    counts = Counter({_FIELD: len(nodes) - len(_unknown(nodes))})
    nodes = _unknown(nodes)
    counts[_Z] = _take(nodes, [node.at[2] for node in nodes])
    if ground and (nodes := _unknown(nodes)):
        counts[_DEM] = _take(nodes, _sample(ground, nodes))
        if not counts[_DEM]:
            problems.warnings.append(
                notice("The DEM has no value at any junction that needs one. Check its CRS.", About.READING)
            )
    if _unknown(nodes):
        counts[_ESTIMATED] = _estimate(pipework, problems)
    if flat is not None:
        counts[_FLAT] = _take(_unknown(nodes), [flat] * len(nodes))
    if counts[_FLAT]:
        problems.warnings.append(
            notice(
                "The ground is taken as flat. Friction figures hold, but do not rely on pressures from this model.",
                About.READING,
            )
        )
    junctions = [node for node in pipework.nodes if node.is_junction]
    if not ground and junctions and len(_unknown(junctions)) == len(junctions) and not _pressure_sets_flows(pipework):
        counts[_FLAT] = _take(junctions, [0.0] * len(junctions))
        problems.add(faults.ASSUMED_FLAT, None, junctions[0].at)
    if _unknown(nodes):
        _report_unknown(pipework, problems)
    return dict(+counts)


def _refer_setting(pipework: Pipework, valve: Link, problems: Problems) -> None:
    """A valve holds its pressure at its own elevation, but EPANET takes it at that of the node."""
    if valve.section == "VALVES" and valve.data.type in ("PRV", "PSV") and valve.data.status == ACTIVE:
        node = pipework.nodes[valve.end if valve.data.type == "PRV" else valve.start]
        above = valve.elevation - node.elevation
        if abs(above) > 0.005:
            valve.data = valve.data._replace(setting=valve.data.setting + above)
            words = {"own": q.HEAD.text(valve.elevation, 1), "other": q.HEAD.text(node.elevation, 1)}
            problems.add(faults.SETTING_MOVED, valve.feature, None, **words)


def _sample(ground: Ground, nodes: list[Node]) -> Sequence[float]:
    return ground(np.array([node.at[:2] for node in nodes])) if ground and nodes else [math.nan] * len(nodes)


def _forget_zeros(nodes: list[Node], ground: Ground, flat: float | None, problems: Problems) -> None:
    """Many databases hold 0 for an unknown elevation. It gives way to whatever else says that it is not 0."""
    zeros = [node for node in nodes if node.elevation == 0]
    others = [node.elevation for node in nodes if abs(node.elevation) > 0] if zeros else []
    low, high = POSSIBLE_ELEVATION_M
    wrong = []
    for node, sampled in zip(zeros, _sample(ground, zeros)):
        said = (node.at[2], sampled, math.nan if flat is None or others or not node.is_junction else flat)
        if abs(next((height for height in said if low <= height <= high), 0.0)) > _ZERO_IS_OFF_M:
            node.elevation = math.nan
            wrong.append(node)
    doubted = [node for node in zeros if node.elevation == 0] if ground is None else []
    if wrong:
        text = mark(
            "Elevations of 0 are taken as unknown where Z, the DEM or the flat ground differs ({count}): {ids}."
        )
    elif doubted and (
        len(others) > 2 and min(others) > _HIGH_GROUND_M if others else len(doubted) > 5 and flat is None
    ):
        text = mark(
            "Elevations of 0 are used as they are ({count}): {ids}. If 0 means unknown, give a DEM or clear them."
        )
    else:
        return
    labels = [node.feature.label for node in wrong or doubted if node.feature]
    problems.warnings.append(notice(text, About.READING, count=number(len(labels)), ids=labels))


def doubt_about_heads(pipework: Pipework) -> str | None:
    """Questions sources that lie below the town with no pump, as when a pressure is given for a head."""
    ground = [node.elevation for node in pipework.nodes if node.is_junction]
    heads = [
        n.elevation + (n.data.max_level if n.section == "TANKS" else 0) for n in pipework.nodes if not n.is_junction
    ]
    if not ground or max(heads) > np.median(ground) or any(link.section == "PUMPS" for link in pipework.links):
        return None
    return tr(
        "The highest source, at {head}, lies below most junctions, at about {ground}. A head is an elevation, not "
        "a pressure. Check it, and the unit of the elevations.",
        head=q.HEAD.text(max(heads)),
        ground=q.HEAD.text(float(np.median(ground))),
    )


def _pressure_sets_flows(pipework: Pipework) -> bool:
    regulates = any(
        link.section == "VALVES" and link.data and link.data.type in ("PRV", "PSV") for link in pipework.links
    )
    return regulates or any(node.emitter for node in pipework.nodes)


def _unknown(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if math.isnan(node.elevation)]


def _take(nodes: list[Node], values: Sequence[float]) -> int:
    low, high = POSSIBLE_ELEVATION_M
    usable = [(node, value) for node, value in zip(nodes, values) if low <= value <= high]
    for node, value in usable:
        node.elevation = value
    return len(usable)


def _estimate(pipework: Pipework, problems: Problems) -> int:
    """Each is the mean of its neighbours, weighted by nearness: along a pipe, that is linear interpolation."""
    from scipy.sparse import coo_matrix, diags
    from scipy.sparse.linalg import spsolve

    size, ends = len(pipework.nodes), pipework.ends()
    is_junction = np.array([node.is_junction for node in pipework.nodes])
    heights = np.array([node.elevation for node in pipework.nodes])
    known = is_junction & ~np.isnan(heights)
    between_junctions = is_junction[ends].all(axis=1)
    ends = ends[between_junctions]
    parts = connected(size, ends)
    wanted = np.flatnonzero(is_junction & ~known & np.isin(parts, parts[known]))
    if not len(wanted):
        return 0
    weights = 1 / np.maximum([link.length for link in pipework.links], 0.01)[between_junctions]
    graph = coo_matrix((weights, (ends[:, 0], ends[:, 1])), (size, size))
    rows = (graph + graph.T).tocsr()[wanted]
    matrix = diags(np.asarray(rows.sum(axis=1)).ravel()) - rows[:, wanted]
    estimates = np.atleast_1d(spsolve(matrix.tocsc(), rows @ np.where(known, heights, 0.0)))
    at_end = {place: link.feature for link in pipework.links for place in (link.start, link.end)}
    for place, estimate in zip(wanted.tolist(), estimates.tolist()):
        node = pipework.nodes[place]
        node.elevation = round(estimate, 3)
        problems.add(faults.ESTIMATED_ELEVATION, node.feature or at_end[place], node.at, value=q.HEAD.text(estimate, 1))
    return len(wanted)


def _report_unknown(pipework: Pipework, problems: Problems) -> None:
    """Once for each tank, and once for all junctions. Those of an island may get theirs when it is joined."""
    parts = pipework.parts(pipework.ends())
    supplied = {parts[place] for place, node in enumerate(pipework.nodes) if not node.is_junction}
    any_known = any(node.is_junction and not math.isnan(node.elevation) for node in pipework.nodes)
    reported = False
    for place, node in enumerate(pipework.nodes):
        if node.section == "TANKS" and math.isnan(node.elevation):
            problems.add(faults.NO_ELEVATION, node.feature)
        elif node.is_junction and math.isnan(node.elevation) and not reported:
            reported = parts[place] in supplied or not any_known
            if reported:
                problems.add(faults.NO_ELEVATIONS, node.feature, node.at)
