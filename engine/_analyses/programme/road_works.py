"""Which pipes lie under planned road works: cheaper in that year, and not to be dug up for some years after."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._assets.layer import LayerData
from ..._assets.nearest import PipeIndex, SegmentIndex
from ..._assets.polygons import points_inside
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import number, tr
from ..._tables.cells import fold
from .candidates import Candidates
from .road_dates import works_years
from .settings import ProgrammeSettings

BESIDE_M = 15.0  # from a road's centre line
_SPACING_M, _MOST_SAMPLES = 20.0, 40
_ALONG = 0.7  # the cosine of 45°: a pipe that crosses the road is not in it
_LEAST_M = 25.0  # of a pipe under the works, unless that is over half of it


class RoadWorks(NamedTuple):
    """By feature of the mains, and year of the programme."""

    open_share: np.ndarray  # of the pipe's length
    embargo: np.ndarray


def road_works_over(
    pipes: Candidates, works: LayerData | None, years: np.ndarray, settings: ProgrammeSettings
) -> RoadWorks:
    share, embargo = np.zeros((len(pipes.capex), len(years))), np.zeros((len(pipes.capex), len(years)), bool)
    if works is not None and not len(works):
        works.warn(notice("{layer} holds no road works, or none is selected.", About.READING, layer=works.name))
    if works is None or not len(works):
        return RoadWorks(share, embargo)
    (start, end), length = works_years(works, settings.road_year_field), pipes.mains.length_m
    matters = (start <= years[-1]) & (end + settings.road_embargo_years >= years[0])
    work, sample, sample_pipe = _matches(pipes, works)
    samples = np.maximum(np.bincount(sample_pipe, minlength=len(length)), 1)

    def share_under(which: np.ndarray) -> np.ndarray:
        under = np.bincount(sample_pipe[np.unique(sample[which[work]])], minlength=len(length)) / samples
        return np.where((under <= 0.5) & (under * length < _LEAST_M), 0.0, under)

    for place, year in enumerate(years.tolist()):
        share[:, place] = share_under((start <= year) & (year <= end))
    for year in np.unique(end[matters]):
        embargo |= np.outer(
            share_under(end == year) > 0, (years > year) & (years <= year + settings.road_embargo_years)
        )
    matters[work] = False
    if matters.any():
        works.warn(
            notice(
                "Road works in {layer} that lie over no main have no effect ({count}): features {ids}.",
                About.READING,
                layer=works.name,
                count=number(matters.sum()),
                ids=[works.feature_ids[row] for row in np.flatnonzero(matters)],
            )
        )
    return RoadWorks(share, embargo & (share == 0))


def _matches(pipes: Candidates, works: LayerData) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pairs of a work and a sample, which is an equal part of a pipe; and the pipe of each sample."""
    layer, whole = pipes.mains.layer, np.arange(len(pipes.capex))
    if works.geometry is None or layer.geometry is None or layer.geometry.kind != "line":
        return (*_by_name(pipes, works), whole)
    index = PipeIndex(layer, pipes.priced)
    rows = np.unique(index.pipe)
    counts = np.clip(np.ceil(pipes.mains.length_m[rows] / _SPACING_M), 5, _MOST_SAMPLES).astype(np.intp)
    pipe, parts = np.repeat(rows, counts), np.repeat(counts, counts)
    along = (np.arange(len(pipe)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / parts
    xy = index.place(pipe, along)
    pairs = [points_inside(works, xy)]
    if (points := works.geometry.of_kind("point")) is not None:  # one stands for the whole of the nearest pipe
        hits = index.nearest(points.xy * works.metres_per_unit, BESIDE_M)
        first, stop = np.searchsorted(pipe, [hits.pipe, hits.pipe + 1])
        pairs.append(
            (np.repeat(points.feature_of_part, stop - first), np.concatenate(list(map(np.arange, first, stop))))
        )
    if (lines := works.geometry.of_kind("line")) is not None:
        first, part = lines.segments
        ends = lines.xy * works.metres_per_unit
        roads = SegmentIndex(ends[first], ends[first + 1], lines.feature_of_part[part])
        pairs.append(_along_roads(roads, xy, index.place(pipe, along + 0.4 / parts) - xy))
    work, sample = np.concatenate(pairs, axis=1)
    return work, sample, pipe


def _along_roads(roads: SegmentIndex, xy: np.ndarray, heading: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    hits = roads.within(xy, BESIDE_M)
    own, road = heading[hits.point], roads.step[hits.segment]
    parallel = abs((own * road).sum(axis=1)) >= _ALONG * np.hypot(*own.T) * np.hypot(*road.T)
    beyond = abs(((xy[hits.point] - hits.xy_m) * road).sum(axis=1)) > 1e-3 * np.hypot(*road.T)
    hits = hits.only(parallel & ~(beyond & ((hits.along < 1e-9) | (hits.along > 1 - 1e-9))))
    return hits.pipe, hits.point


def _by_name(pipes: Candidates, works: LayerData) -> tuple[np.ndarray, np.ndarray]:
    field = works.find([pipes.street_field]) if pipes.street_field else None
    field = field or works.field("street", None, tr("Street field"))
    if field is None or not pipes.street.any():
        raise InputError(
            tr(
                "The road works in {layer} cannot be placed. They and the mains both need geometry, or both a street "
                "field.",
                layer=works.name,
            )
        )
    places = {" ".join(fold(name).split()): place for place, name in enumerate(pipes.street_names) if place}
    order = np.argsort(pipes.street, kind="stable")
    streets = np.array([places.get(" ".join(fold(text).split()), -1) for text in works.texts(field)])
    first, stop = np.searchsorted(pipes.street[order], [streets, streets + 1])
    return np.repeat(np.arange(len(works)), stop - first), np.concatenate([order[a:b] for a, b in zip(first, stop)])
