"""The supply of the segments, with the devices that pass water one way only, from the layers and the model."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..._assets.layout.customers import Customers
from ..._assets.layout.pipework import Pipework
from ..._assets.layout.segments import Segments, cut
from ..._assets.layout.valves import Valves
from ..._assets.topology import groups
from ..._core.notices import About, Severity, notice
from ..._core.progress import Progress
from ..._core.text import number, some, tr
from .one_way import OneWaySupply
from .supply import Supply

_SAME_DEVICE_M = 5.0  # between one of the layers and one of the model


class Arrows(NamedTuple):
    """Places on pipes at which the model passes water one way only."""

    pipe: np.ndarray
    along: np.ndarray
    backwards: np.ndarray  # against the direction in which the pipe is drawn


NO_ARROWS = Arrows(np.zeros(0, np.intp), np.zeros(0), np.zeros(0, bool))


def supply_of(
    pipework: Pipework,
    segments: Segments,
    valves: Valves,
    sources: tuple[np.ndarray, np.ndarray],
    customers: Customers,
    of_model: Arrows,
    progress: Progress,
) -> tuple[Supply | OneWaySupply, np.ndarray]:
    """Return the supply, and where each group of customers is in it. `sources` are pipes and shares along them."""
    if not len(sources[0]):  # each segment is then its own source, and cuts off no other
        return Supply(segments.count, segments.sides[valves.is_open], np.arange(segments.count)), customers.segment
    pieces, checks = pipework.pieces, valves.checks
    regulates = valves.is_open & valves.is_one_way & ~_in_model(pipework, valves.piece, valves.share, of_model)
    kept = ~_in_model(pipework, checks.piece, checks.share, of_model)
    if not (regulates.any() or kept.any() or len(of_model.pipe)):
        return Supply(segments.count, segments.sides[valves.is_open], segments.at(*sources)), customers.segment

    piece, share = pieces.at(of_model.pipe, of_model.along)
    parts = cut(pieces, np.r_[valves.piece, checks.piece[kept], piece], np.r_[valves.share, checks.share[kept], share])
    at_valves, within = np.split(parts.sides, [len(valves.piece)])
    segment = groups(parts.count, *within.T)  # both are numbered in the order of their first span
    backwards = np.r_[np.zeros(kept.sum(), bool), of_model.backwards]
    arrows = np.vstack([at_valves[regulates], np.where(backwards[:, None], within[:, ::-1], within)])
    supply = OneWaySupply(segment, at_valves[valves.is_open & ~regulates], arrows, parts.at(*sources), progress)

    names = [valves.ids[row] for row in valves.row[regulates]] + [checks.names[row] for row in np.flatnonzero(kept)]
    _report(pipework, names, supply)
    inner, outer = (parts.at(customers.pipe, customers.along, inside=inside) for inside in (True, False))
    return supply, np.where(segment[inner] == customers.segment, inner, outer)


def _in_model(pipework: Pipework, piece: np.ndarray, share: np.ndarray, arrows: Arrows) -> np.ndarray:
    """The model knows a device's direction, which a point on a line only suggests."""
    pieces = pipework.pieces
    if not (len(piece) and len(arrows.pipe)):
        return np.zeros(len(piece), bool)
    along = pieces.start[piece] + np.clip(share, 1e-6, 1 - 1e-6) * (pieces.end - pieces.start)[piece]
    tree = cKDTree(pipework.index.place(arrows.pipe, arrows.along))
    is_near = tree.query(pipework.index.place(pieces.pipe[piece], along))[0] <= _SAME_DEVICE_M
    return is_near | np.isin(piece, pieces.at(arrows.pipe, arrows.along)[0])


def _report(pipework: Pipework, names: list[str], supply: OneWaySupply) -> None:
    """`names` are those of the first arrows, which come from the layers."""
    layer = pipework.mains.layer
    if turned := [name for name, is_turned in zip(names, supply.turned) if is_turned]:
        layer.info(
            tr(
                "These pass water against the direction in which their pipes are drawn, as it has no other way: {ids}.",
                ids=some(turned),
            )
        )
    if doubtful := [name for name, doubt in zip(names, supply.doubtful & ~supply.turned) if doubt]:
        layer.warn(
            notice(
                "Check valves and pressure valves are taken to pass water only in the direction in which their pipes "
                "are drawn ({count}): {ids}. Reverse the line of any pipe where it flows the other way.",
                About.READING,
                Severity.NOTE,
                count=number(len(doubtful)),
                ids=doubtful,
            )
        )
