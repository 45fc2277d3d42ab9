"""The street and the area of each pipe, and the name of a job."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...._assets.layer import LayerData
from ...._assets.polygons import points_inside
from ...._core.errors import InputError
from ...._core.fields import Field
from ...._core.text import some, tr
from ...._tables.cells import fold
from .. import fields
from ..candidates import Candidates, numbered
from ..settings import ProgrammeSettings
from .roads import Roads

_WARDS = (
    "ward",
    "ward_name",
    "ward_id",
    "wardid",
    "ward_no",
    "district",
    "borough",
    "distrito",
    "barrio",
    "quartier",
    "bairro",
)
_OF_AREAS = ("name", "area_name", "area", "zone", "label", "nombre", "nom", "nome", "id")
_NO_STREET = re.compile(r"(?:dead |road |street )?end(?: of (?:road|street))?|cul.de.sac|terminus")
_COMPASS = {"NE", "NW", "SE", "SW", "II", "III", "IV"}


@dataclass(frozen=True, eq=False)
class Places:
    """By feature, a place in the list of names, where 0 is none."""

    street: np.ndarray
    street_names: list[str]
    area: np.ndarray
    area_names: list[str]
    length_m: np.ndarray
    roads: Roads | None = None

    @property
    def has_areas(self) -> bool:
        return len(self.area_names) > 1

    def area_of(self, rows: np.ndarray) -> int:
        """Return the area that holds most of these pipes' length."""
        return _commonest(self.area[rows], self.length_m[rows])

    def of_jobs(self, members: Sequence[np.ndarray]) -> dict[Field, list[str | None]]:
        """Return the fields that say where each job is."""
        streets = [self.street_names[_commonest(self.street[rows], self.length_m[rows])] or None for rows in members]
        ends = self.roads.ends(members, streets) if self.roads and members else [(None, None)] * len(members)
        return {
            fields.STREET: streets,
            fields.FROM_STREET: [first for first, _ in ends],
            fields.TO_STREET: [last for _, last in ends],
            fields.NAME: [_name(street, *both) for street, both in zip(streets, ends)],
            fields.AREA: [self.area_names[self.area_of(rows)] or None for rows in members],
        }

    def of_pipes(self) -> dict[Field, Any]:
        """Return the fields that the pipes did not have."""
        known = {
            fields.ON_ROAD: (self.roads is not None, self.street_names, self.street),
            fields.IN_AREA: (self.has_areas, self.area_names, self.area),
        }
        return {one: np.array([None, *names[1:]], object)[at] for one, (new, names, at) in known.items() if new}


def find_places(
    pipes: Candidates, road_layer: LayerData | None, areas: LayerData | None, settings: ProgrammeSettings
) -> tuple[Places, Candidates]:
    """Return also the pipes, lined up by the roads' names where their own field holds only a road's id."""
    mains, street, names = pipes.mains, pipes.street, pipes.street_names
    roads = Roads(road_layer, mains, pipes.priced) if road_layer is not None and len(road_layer) else None
    if roads is not None:
        are_ids = pipes.street_field == roads.shared_field or not any(re.search(r"[^\W\d]", one) for one in names)
        own = np.array([None, *names[1:]], object)[street]
        theirs = np.array(roads.names, object)[roads.of_pipe]
        use_theirs = (street == 0) | (are_ids & (roads.of_pipe >= 0) & theirs.astype(bool))
        street, names = numbered([text or "" for text in np.where(use_theirs, theirs, own).tolist()])
        is_drawn = mains.layer.geometry is not None and mains.layer.geometry.kind == "line"
        if pipes.street_field is None or (is_drawn and not settings.street_field):
            pipes = replace(pipes, street=street, street_names=names, by_roads=True)
    area, area_names = numbered(_areas(pipes, areas, roads, settings.area_field), blanks=())
    return Places(street, names, area, area_names, mains.length_m, roads), pipes


def _areas(pipes: Candidates, areas: LayerData | None, roads: Roads | None, chosen: str | None) -> list[str]:
    mains = pipes.mains.layer
    layers = [one for one in (areas, mains, roads.layer if roads else None) if one is not None]
    if chosen:
        found = ((one, name) for one in layers for name in one.names if name.lower() == chosen.lower())
    elif areas is not None:
        found = ((areas, name) for name in filter(None, [areas.find((*_WARDS, *_OF_AREAS))]))
    else:
        found = ((one, name) for one in layers for name in filter(None, [one.find(_WARDS)]))
    layer, name = next(found, (None, ""))
    if layer is None:
        if not chosen and areas is None:
            return [""] * len(mains)
        raise InputError(
            tr(
                "The field that names the areas was not found. Type one of these as AREA_FIELD: {fields}.",
                fields=some(
                    dict.fromkeys(name for one in (layers if chosen else layers[:1]) for name in one.names), 60
                ),
            )
        )
    layer.log_field(tr("Area"), name)
    texts = np.array([*layer.texts(name), ""], object)
    if layer is mains:
        return list(texts[:-1])
    return list(texts[roads.of_pipe if roads and layer is roads.layer else _area_rows(mains, layer)])


def _area_rows(mains: LayerData, areas: LayerData) -> np.ndarray:
    """The first area that holds the middle of each pipe, or -1."""
    area, pipe = points_inside(areas, mains.points_m)
    if not len(pipe):
        raise InputError(
            tr("No pipe lies in a polygon of {layer}. Check that it has polygons, and its CRS.", layer=areas.name)
        )
    found = np.full(len(mains), len(areas))
    np.minimum.at(found, pipe, area)
    return np.where(found < len(areas), found, -1)


def _commonest(places: np.ndarray, length_m: np.ndarray) -> int:
    metres: dict[int, float] = {}
    for place, own in zip(places.tolist(), length_m.tolist()):
        metres[place] = metres.get(place, 0.0) + own
    return max(sorted(filter(None, metres)), key=metres.__getitem__, default=0)


def _name(street: str | None, first: str | None, last: str | None) -> str | None:
    if street is None:
        return None
    others = [one for one in dict.fromkeys((first, last)) if one and one != street]
    street, *ends = (
        readable_name(one) for one in (street, *others) if one == street or not _NO_STREET.fullmatch(fold(one))
    )
    if len(ends) == 2:
        return tr("{street}, from {first} to {last}", street=street, first=ends[0], last=ends[1])
    if ends and len(others) == 2:
        return tr("{street}, from {first} to its end", street=street, first=ends[0])
    return tr("{street}, near {other}", street=street, other=ends[0]) if ends else street


def readable_name(name: str) -> str:
    """Return OTTAWA ST N as Ottawa St N. A name that is not all in capitals stays as it is."""

    def word(found: re.Match[str]) -> str:
        text = found[0]
        if text in _COMPASS or (not text.isalpha() and not text[0].isdigit() and "'" not in text):
            return text
        return "Mc" + text[2:].capitalize() if text.startswith("MC") else text.capitalize()

    return re.sub(r"[\w']+", word, name) if name.isupper() else name
