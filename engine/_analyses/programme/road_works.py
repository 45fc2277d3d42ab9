"""Which pipes lie under planned road works: cheaper in that year, and not to be dug up for some years after."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._assets.geometry import Geometry
from ..._assets.layer import LayerData
from ..._assets.nearest import PipeIndex
from ..._assets.years import read_years
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import number, some, tr
from ..._tables.cells import fold
from .candidates import Candidates
from .settings import YEAR_RANGE, ProgrammeSettings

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
    when, length = _years(works, settings.road_year_field), pipes.mains.length_m
    matters = (when <= years[-1]) & (when + settings.road_embargo_years >= years[0])
    work, sample, sample_pipe = _matches(pipes, works)
    for year in np.unique(when[matters]):
        covered = np.bincount(sample_pipe[np.unique(sample[when[work] == year])], minlength=len(length))
        under = covered / np.maximum(np.bincount(sample_pipe, minlength=len(length)), 1)
        under[(under <= 0.5) & (under * length < _LEAST_M)] = 0
        share[:, years == year] = under[:, None]
        embargo |= np.outer(under > 0, (years > year) & (years <= year + settings.road_embargo_years))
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


def _years(works: LayerData, chosen: str | None) -> np.ndarray:
    field = works.field("road_year", chosen, tr("Year of the road works"))
    years = read_years(works.values(field)) if field else np.full(len(works), np.nan)
    known = (years >= YEAR_RANGE.low) & (years <= YEAR_RANGE.high)
    if field is None or not known.any():
        raise InputError(
            tr(
                "No year was found in {layer}. Choose the field with the year of the works (ROAD_YEAR_FIELD) among: "
                "{fields}.",
                layer=works.name,
                fields=some(works.names, 30),
            )
        )
    if not known.all():
        works.warn(
            notice(
                "Road works with no year in {where} have no effect ({count}): features {ids}.",
                About.READING,
                where=works.where(field),
                count=number((~known).sum()),
                ids=[works.feature_ids[row] for row in np.flatnonzero(~known)],
            )
        )
    return np.where(known, years, np.nan)


def _matches(pipes: Candidates, works: LayerData) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pairs of a work and a sample, which is an equal part of a pipe; and the pipe of each sample."""
    layer, whole = pipes.mains.layer, np.arange(len(pipes.capex))
    if works.geometry is None or layer.geometry is None or layer.geometry.kind != "line":
        return (*_by_name(pipes, works), whole)
    index = PipeIndex(layer, pipes.priced)
    if works.geometry.kind == "point":
        hits = index.nearest(works.points_m, BESIDE_M)
        return hits.point[hits.pipe >= 0], hits.pipe[hits.pipe >= 0], whole
    rows = np.unique(index.pipe)
    counts = np.clip(np.ceil(pipes.mains.length_m[rows] / _SPACING_M), 5, _MOST_SAMPLES).astype(np.intp)
    pipe, parts = np.repeat(rows, counts), np.repeat(counts, counts)
    along = (np.arange(len(pipe)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / parts
    xy = index.place(pipe, along)
    if works.geometry.kind == "polygon":
        return (*_inside(works.geometry, works.metres_per_unit, xy), pipe)
    roads = PipeIndex(works)
    hits = roads.within(xy, BESIDE_M)
    own, road = (
        index.place(pipe[hits.point], (along + 0.4 / parts)[hits.point]) - xy[hits.point],
        roads.step[hits.segment],
    )
    parallel = abs((own * road).sum(axis=1)) >= _ALONG * np.hypot(*own.T) * np.hypot(*road.T)
    beyond = abs(((xy[hits.point] - hits.xy_m) * road).sum(axis=1)) > 1e-3 * np.hypot(*road.T)
    hits = hits.only(parallel & ~(beyond & ((hits.along < 1e-9) | (hits.along > 1 - 1e-9))))
    return hits.pipe, hits.point, pipe


def _by_name(pipes: Candidates, works: LayerData) -> tuple[np.ndarray, np.ndarray]:
    field = works.find([pipes.street_field]) if pipes.street_field else None
    field = field or works.field("street", None, tr("Street field"))
    if field is None or pipes.street_field is None:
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


def _inside(areas: Geometry, metres_per_unit: np.ndarray, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A ray from a point inside a ring crosses it an odd number of times."""
    order = np.argsort(xy[:, 0], kind="stable")
    across, pairs = xy[order, 0], [np.zeros((2, 0), np.intp)]
    for part, feature in enumerate(areas.feature_of_part.tolist()):
        ring = areas.xy[areas.parts[part] : areas.parts[part + 1]] * metres_per_unit
        low, high = ring.min(axis=0), ring.max(axis=0)
        near = order[slice(*np.searchsorted(across, [low[0], high[0]]))]
        near = near[(xy[near, 1] >= low[1]) & (xy[near, 1] <= high[1])]
        (x, y), inside = xy[near].T, np.zeros(len(near), bool)
        for (x0, y0), (x1, y1) in zip(ring.tolist(), ring[1:].tolist()):
            if y0 != y1:
                inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        pairs.append(np.array([np.full(inside.sum(), feature), near[inside]]))
    work, sample = np.concatenate(pairs, axis=1)
    return work, sample
