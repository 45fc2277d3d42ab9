"""A utility's mains, one row for each feature. Each attribute is read when it is first asked for."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.fields import DIAMETER, LENGTH, PIPE_ID
from .._core.ids import match_ids
from .._core.notices import About, notice
from .._core.text import number, some, tr
from .._tables.cells import is_empty
from . import lengths, statuses
from .diameters import likely_unit, read_diameters
from .fields import DIAMETER_UNITS_BY_NAME, MainsFields, split_unit
from .frames import read_layer
from .identity import id_field
from .layer import LayerData
from .materials import UNKNOWN, material_key
from .own_words import OwnWords
from .years import years_laid


def read_mains(source: Any, fields: MainsFields | None = None) -> Mains:
    """From a Mains, or anything that `read_layer` takes."""
    if isinstance(source, Mains):
        return source
    if source is None:
        raise InputError(tr("A table must be a path, a DataFrame or a list of dictionaries."))
    return Mains(read_layer(source, tr("the mains")), fields or MainsFields())


class Mains:
    def __init__(self, layer: LayerData, fields: MainsFields) -> None:
        if not len(layer):
            raise InputError(tr("{layer} has no features, or none is selected.", layer=layer.name))
        self.layer, self.fields = layer, fields
        if fields.vocabulary is not None:
            layer.own_words = OwnWords(fields.vocabulary)
        for chosen in (
            fields.pipe_id,
            fields.diameter,
            fields.length,
            fields.status,
            fields.material,
            fields.installed,
        ):
            if chosen:
                layer.named(chosen)
        lengths.set_drawing_unit(layer, fields.length_unit, fields.length)
        #: By role, the fields that have been read so far.
        self.read_fields: dict[str, str] = {}
        #: Metres in one unit of a length field whose unit nothing shows.
        self.assumed_length_unit = 1.0

    def __len__(self) -> int:
        return len(self.layer)

    @cached_property
    def id_field(self) -> str | None:
        chosen = self.fields.pipe_id
        return self._ours(PIPE_ID.name, chosen) or id_field(
            self.layer, "pipe_id", chosen, tr("Field with the pipe ids")
        )

    @cached_property
    def ids(self) -> list[str]:
        """A pipe that has none is known by its row, as #12."""
        if self.id_field is None:
            return [f"#{row}" for row in range(1, len(self) + 1)]
        return [text or f"#{row}" for row, text in enumerate(self.layer.texts(self.id_field), 1)]

    @cached_property
    def length_m(self) -> np.ndarray:
        """0 where it is neither stated nor drawn, with a warning."""
        layer, chosen = self.layer, self.fields.length
        drawn = layer.geometry is not None and layer.geometry.kind == "line"
        field = self._ours(LENGTH.name, chosen) or lengths.length_field(layer, chosen)
        if field is None and not drawn:
            raise InputError(
                tr(
                    "{layer} has no lines to measure. Choose its length field (LENGTH_FIELD) among: {fields}.",
                    layer=layer.name,
                    fields=some(layer.names, 30),
                )
            )
        unit = "m" if self._ours(LENGTH.name, chosen) else self.fields.length_unit
        found = lengths.pipe_lengths(layer, self._read("length", field), unit, self.ids, self.assumed_length_unit)
        if field is not None and not (drawn or unit or split_unit(field)[1]) and self.assumed_length_unit == 1:
            self._say_metres(field)
        if np.isnan(found).all():
            raise InputError(
                tr("No pipe has a length in {where}. Check that it is the right field.", where=layer.where(field or ""))
            )
        if len(missing := np.flatnonzero(np.isnan(found))):
            layer.warn(
                notice(
                    "Pipes of {layer} with neither a length nor a line count as 0 m ({count}): {ids}.",
                    About.READING,
                    layer=layer.name,
                    count=number(len(missing)),
                    ids=[self.ids[row] for row in missing],
                )
            )
        return np.nan_to_num(found)

    def _say_metres(self, field: str) -> None:
        text = tr(
            "The lengths in {where} are taken as metres. If they are not, choose the unit of length (LENGTH_UNIT).",
            where=self.layer.where(field),
        )
        # Nothing shows the unit, but where diameters are in inches, feet are as likely.
        inches = self.diameter_m[self.diameter_m > 0] / DIAMETER_UNITS_BY_NAME["in"].factor
        doubtful = len(inches) and np.mean(abs(inches - np.round(inches)) < 1e-6) > 0.5
        (self.layer.warn if doubtful else self.layer.info)(text)

    @cached_property
    def diameter_m(self) -> np.ndarray:
        chosen = self.fields.diameter
        field = self._ours(DIAMETER.name, chosen) or self.layer.field("diameter", chosen, tr("Diameter"))
        if field is None:
            return np.full(len(self), np.nan)
        unit = likely_unit(self.layer, field, DIAMETER_UNITS_BY_NAME[self.fields.diameter_unit])
        others = not (chosen or self._ours(DIAMETER.name, chosen))
        self._read("diameter", field)
        read = read_diameters(self.layer, field, unit, self.fields.material, others)
        self.layer.warn_of_unread(field, sorted(read.faults))
        return np.array(read.values, float)

    def _ours(self, name: str, chosen: str | None) -> str | None:
        """An earlier step's field, whose values it has checked already."""
        is_there = name in self.layer.earlier and not chosen
        return next((one for one in self.layer.names if one.lower() == name), None) if is_there else None

    def _read(self, role: str, field: str | None) -> str | None:
        if field is not None:
            self.read_fields[role] = field
        return field

    @cached_property
    def in_service(self) -> np.ndarray:
        field, length_m = self._read("status", self.layer.field("status", self.fields.status, tr("Status"))), None
        with suppress(InputError):  # beside a model, a table needs no lengths
            length_m = self.length_m if field else None
        live = statuses.in_service(self.layer, field, length_m, "" if self.fields.status else "status")
        if field and not live.any():
            raise statuses.none_in_service(self.layer, field)
        return live

    @cached_property
    def material(self) -> np.ndarray:
        """A key of MATERIALS; else the utility's own code in upper case; "" where unknown."""
        field = self._read("material", self.layer.field("material", self.fields.material, tr("Material")))
        if field is None:
            return np.full(len(self), "", object)
        texts, which = self.layer.distinct(field)
        return np.array([material_of(self.layer, field, text) for text in texts], object)[which]

    @cached_property
    def year_laid(self) -> np.ndarray:
        field = self._read("installed", self.layer.field("installed", self.fields.installed, tr("Year laid")))
        if field is None:
            return np.full(len(self), np.nan)
        values = self.layer.values(field)
        years = years_laid(values)
        self.layer.warn_of_unread(field, [row for row in np.flatnonzero(np.isnan(years)) if not is_empty(values[row])])
        return years

    def rows_of(self, ids: Sequence[Any]) -> np.ndarray:
        """The row of each id, or -1. Of rows that share an id, the first that is in service."""
        order = np.argsort(~self.in_service, kind="stable")[::-1].tolist()
        row_of: dict[Any, int] = {self.ids[row]: row for row in order}
        return np.array([row_of.get(match, -1) for match in match_ids(ids, list(row_of))], np.intp)


def material_of(layer: LayerData, field: str, text: str) -> str:
    found = layer.own_words.meaning("materials", field, text) or (UNKNOWN if is_empty(text) else material_key(text))
    if found in (None, UNKNOWN):
        found = layer.own_words.default("materials", field) or found
    return "" if found == UNKNOWN else found or text.upper()
