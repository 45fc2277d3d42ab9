"""The road of each pipe, by an id that both layers hold or else by place; and the streets at a job's two ends."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...._assets.fields import key, usual_fields, usual_names
from ...._assets.layer import LayerData
from ...._assets.mains import Mains
from ...._assets.nearest import PipeIndex
from ...._core.errors import InputError
from ...._core.ids import match_ids
from ...._core.notices import About, notice
from ...._core.text import percent, some, tr
from ...._tables.cells import fold, is_empty

_NAMES = (
    "street",
    "street_name",
    "road_name",
    "full_name",
    "fullname",
    "name",
    "st_name",
    "name1",
    "nombre",
    "nom",
    "nome",
)
_FROM = ("from_street", "from_st", "from_road", "from_name", "street_from", "from", "desde", "von")
_TO = ("to_street", "to_st", "to_road", "to_name", "street_to", "to", "hasta", "bis")
_OF_A_ROAD = re.compile(
    "road|street|seg|centreline|centerline|^rd|usrn|calle|tramo|rue|voie|troncon|strass|rua|logradouro"
)
_NOT_SHARED = re.compile("^(?:o?g?c?fid|objectid.?|oid|gid|id|globalid|uuid)$|length|^shape")
_BESIDE_M = 30.0  # from a road's centre line to its main
_SAME_ROAD_M = 100.0  # the most that pipes usually lie from the road whose id they hold
_CROSSING_M = 200.0  # from a job's end to the street that it is named by
_ALONG = 0.7  # the cosine of 45°
_SAMPLES = np.array([0.2, 0.5, 0.8])

Ends = tuple["str | None", "str | None"]


class Roads:
    """`of_pipe` is the row of each pipe's road, or -1. `shared_field` is the mains' field that holds a road's id."""

    def __init__(self, layer: LayerData, mains: Mains, wanted: np.ndarray) -> None:
        self.layer, self._mains = layer, mains
        self._drawn = all(one.geometry is not None and one.geometry.kind == "line" for one in (layer, mains.layer))
        self.names = self._texts(self._name_field())
        self._ends = [self._texts(layer.find(names)) for names in (_FROM, _TO)]
        self.shared_field, self.of_pipe = self._by_id()
        if self._drawn:
            self._by_place(np.flatnonzero((self.of_pipe < 0) & wanted & mains.layer.lines().drawn))
        elif self.shared_field is None:
            raise InputError(
                tr(
                    "The roads in {layer} cannot be matched to the mains. Both need lines, or a field of the same name "
                    "with each road's id.",
                    layer=layer.name,
                )
            )
        lost = mains.length_m[wanted & (self.of_pipe < 0)].sum() / max(mains.length_m[wanted].sum(), 1e-9)
        if lost > 0.5:
            layer.warn(
                notice(
                    "{share} of the mains lie beside no road of {layer}, and get no name from it. Check its CRS.",
                    About.READING,
                    share=percent(lost),
                    layer=layer.name,
                )
            )

    def _name_field(self) -> str:
        for name in usual_fields(self.layer.names, (*_NAMES, *usual_names("street"))):
            if any(re.search(r"[^\W\d]", text) for text in self.layer.distinct(name)[0]):
                self.layer.log_field(tr("Street field"), name)
                return name
        raise InputError(
            tr(
                "No field of {layer} holds the streets' names. Call that field “street” or “name”. It has: {fields}.",
                layer=self.layer.name,
                fields=some(self.layer.names, 30),
            )
        )

    def _texts(self, field: str | None) -> list[str | None]:
        """With one more at the end, for no road."""
        texts = self.layer.texts(field) if field else [""] * len(self.layer)
        return [*(None if is_empty(text) else text for text in texts), None]

    def _by_id(self) -> tuple[str | None, np.ndarray]:
        """Of the pairs of fields that could hold the id, the one that matches most pipes."""
        mains, best = self._mains.layer, (None, np.full(len(self._mains), -1))
        for theirs, ours in self._pairs_of_fields():
            ids = self.layer.texts(ours)
            row_of = {text: row for row, text in enumerate(ids) if not is_empty(text)}
            if len(row_of) < 0.9 * sum(not is_empty(text) for text in ids):
                continue
            texts, which = mains.distinct(theirs)
            found = np.array([row_of.get(one or "", -1) for one in match_ids(texts, list(row_of))], np.intp)[which]
            if (found >= 0).sum() > (best[1] >= 0).sum() and self._lie_together(found):
                best = theirs, found  # type: ignore[assignment]
        if best[0]:
            mains.log_field(tr("Id of the road"), best[0])
        return best

    def _pairs_of_fields(self) -> list[tuple[str, str]]:
        """A field of the mains, and one of the roads: of one name, or the road's own `id`."""
        mains = self._mains
        own = [name for name in mains.layer.names if name != mains.id_field and not _NOT_SHARED.search(key(name))]
        own = [name for name in own if self._drawn or _OF_A_ROAD.search(key(name))]
        return [
            (theirs, ours)
            for theirs in own
            for ours in self.layer.names
            if key(ours) == key(theirs) or (key(ours) == "id" and _OF_A_ROAD.search(key(theirs)))
        ]

    def _lie_together(self, road: np.ndarray) -> bool:
        if not self._drawn:
            return True
        rows = np.flatnonzero(road >= 0)
        apart = np.hypot(*(self._mains.layer.points_m[rows] - self.layer.points_m[road[rows]]).T)
        beyond = (apart - self.layer.drawn_m[road[rows]] / 2)[np.isfinite(apart)]
        return not len(beyond) or bool(np.median(beyond) < _SAME_ROAD_M)

    @cached_property
    def _index(self) -> PipeIndex:
        return PipeIndex(self.layer, np.array([name is not None for name in self.names[:-1]]))

    def _by_place(self, rows: np.ndarray) -> None:
        """The road that most of a pipe runs along; for one that runs along none, the nearest."""
        if not len(rows):
            return
        own = PipeIndex(self._mains.layer, np.isin(np.arange(len(self.of_pipe)), rows))
        rows = np.unique(own.pipe)
        pipe, along = np.repeat(rows, len(_SAMPLES)), np.tile(_SAMPLES, len(rows))
        xy = own.place(pipe, along)
        hits = self._index.within(xy, _BESIDE_M)
        heading = own.place(pipe[hits.point], along[hits.point] + 0.05) - xy[hits.point]
        score = 2 * _are_parallel(heading, self._index.step[hits.segment]) + 1 - hits.distance_m / _BESIDE_M
        keys, which = np.unique(pipe[hits.point].astype(np.int64) * len(self.layer) + hits.pipe, return_inverse=True)
        pipes, roads = np.divmod(
            keys[np.argsort(np.bincount(which, score, len(keys)), kind="stable")[::-1]], len(self.layer)
        )
        pipes, best = np.unique(pipes, return_index=True)
        self.of_pipe[pipes] = roads[best]

    def ends(self, members: Sequence[np.ndarray], streets: Sequence[str | None]) -> list[Ends]:
        """Return the streets at the two ends of each job. Its pipes are in their order along it."""
        if any(map(any, self._ends)):
            return [self._stated_ends(rows, street) for rows, street in zip(members, streets)]
        return self._drawn_ends(members, streets) if self._drawn else [(None, None)] * len(members)

    def _stated_ends(self, rows: np.ndarray, street: str | None) -> Ends:
        """Of a row of road segments, the ends are the streets that only one of them meets."""
        roads = [road for road in dict.fromkeys(self.of_pipe[rows].tolist()) if road >= 0]
        roads = [road for road in roads if fold(self.names[road]) == fold(street)] or roads
        if not roads:
            return None, None
        starts, stops = ([names[road] for road in roads] for names in self._ends)
        met = [*starts, *stops]
        loose = [name for name in dict.fromkeys(met) if met.count(name) % 2]
        first, last = (loose[0], loose[-1]) if len(loose) > 1 else (starts[0], stops[-1])
        return first, last

    def _drawn_ends(self, members: Sequence[np.ndarray], streets: Sequence[str | None]) -> list[Ends]:
        tips = np.array([self._tips(rows) for rows in members]).reshape(-1, 2)
        hits = self._index.within(tips, _CROSSING_M)
        chord = np.repeat(tips[1::2] - tips[::2], 2, axis=0)
        hits = hits.only(~_are_parallel(chord[hits.point], self._index.step[hits.segment]))
        found: list[str | None] = [None] * len(tips)
        for tip, road in zip(hits.point.tolist(), hits.pipe.tolist()):
            if found[tip] is None and fold(self.names[road]) != fold(streets[tip // 2]):
                found[tip] = self.names[road]
        return list(zip(found[::2], found[1::2]))

    def _tips(self, rows: np.ndarray) -> np.ndarray:
        """The two ends of a job's pipes that lie furthest apart, in metres; the western first."""
        lines = self._mains.layer.lines()
        rows = rows[lines.drawn[rows]]
        if not len(rows):
            return np.full((2, 2), np.nan)
        vertices = np.append(lines.parts[lines.features[rows]], lines.parts[lines.features[rows + 1]] - 1)
        xy = lines.xy[vertices] * self._mains.layer.metres_per_unit
        one = xy[np.hypot(*(xy - xy.mean(axis=0)).T).argmax()]
        return np.array(sorted([one.tolist(), xy[np.hypot(*(xy - one).T).argmax()].tolist()]))


def _are_parallel(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return abs((one * other).sum(axis=1)) >= _ALONG * np.hypot(*one.T) * np.hypot(*other.T)
