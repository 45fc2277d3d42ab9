"""A utility's mains, one row for each feature. Each attribute is read when it is first asked for."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.fields import DIAMETER, LENGTH, PIPE_ID
from .._core.ids import match_ids
from .._core.notices import About, notice
from .._core.text import number, some, tr
from .._tables.cells import is_empty
from . import lengths, statuses, unread
from .code_lists import settle_code_lists
from .diameters import likely_unit, read_diameters
from .fields import DIAMETER_UNITS_BY_NAME, MainsFields, split_unit
from .functions import MAIN, read_functions
from .identity import id_field
from .layer import LayerData
from .materials import MATERIALS, UNKNOWN, material_key
from .own_words import OwnWords
from .readings import read_value
from .years import years_laid

_ROLE_OF_OURS = {PIPE_ID.name: "pipe_id", LENGTH.name: "length", DIAMETER.name: "diameter"}


class Mains:
    def __init__(self, layer: LayerData, fields: MainsFields) -> None:
        if not len(layer):
            raise InputError(tr("{layer} has no features, or none is selected.", layer=layer.name))
        layer.kind = "pipes"
        self.layer, self.fields = layer, replace(fields, code_lists=settle_code_lists(layer, fields.code_lists) or None)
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
        if field is None:
            lengths.warn_of_schematic_lines(layer)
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
        found = next((one for one in self.layer.names if one.lower() == name), None) if is_there else None
        if found:
            self.layer.note_field(found, _ROLE_OF_OURS[name])
        return found

    def _read(self, role: str, field: str | None) -> str | None:
        if field is not None:
            self.read_fields[role] = field
        return field

    @cached_property
    def status(self) -> np.ndarray:
        """A meaning of vocabulary/statuses.csv, or "" where none is known."""
        layer, others = self.layer, "" if self.fields.status else "status"
        field = self._read("status", layer.field("status", self.fields.status, tr("Status")))
        names = statuses.status_fields(layer, field, others) + layer.given_fields("end_date")
        self.read_fields.update({f"field {name}": name for name in names if name != field})
        found = statuses.asset_statuses(layer, field, others, self._known_length_m() if names else None)
        if names and np.isin(found, statuses.GONE).all():
            raise statuses.none_in_service(layer, names[0])
        return found

    @cached_property
    def carries_water(self) -> np.ndarray:
        """Whether a pipe is in use, be it a main or not."""
        return ~np.isin(self.status, statuses.GONE)

    @cached_property
    def function(self) -> np.ndarray:
        """A meaning of vocabulary/functions.csv: "main", unless the layer says otherwise."""
        is_told = self.layer.fields_for("function pipe_type")
        found, names = read_functions(self.layer, self.carries_water, self._known_length_m() if is_told else None)
        self.read_fields.update({f"field {name}": name for name in names})
        return found

    @cached_property
    def is_main(self) -> np.ndarray:
        """False for a service connection, a hydrant leg or a drain."""
        return self.function == MAIN

    @cached_property
    def in_service(self) -> np.ndarray:
        """Whether a pipe is a main in use: only these are forecast and renewed."""
        return self.carries_water & self.is_main

    def _known_length_m(self) -> np.ndarray | None:
        with suppress(InputError):  # beside a model, a table needs no lengths
            return self.length_m
        return None

    @cached_property
    def material(self) -> np.ndarray:
        """A key of MATERIALS; else the utility's own code in upper case; "" where unknown."""
        field = self._read("material", self.layer.field("material", self.fields.material, tr("Material")))
        found = np.full(len(self), "", object)
        if field is not None:
            texts, which = self.layer.distinct(field)
            found = np.array([material_of(self.layer, field, text) for text in texts], object)[which]
        unknown = np.array([one not in MATERIALS for one in found.tolist()])
        if unknown.mean() > 0.5 and not self.fields.material:
            unread.own_up_to_materials(self.layer, field, unknown)
        return found

    @cached_property
    def year_laid(self) -> np.ndarray:
        field = self._read("installed", self.layer.field("installed", self.fields.installed, tr("Year laid")))
        years = np.full(len(self), np.nan)
        if field is not None:
            values = self.layer.values(field)
            years = years_laid(values)
            blank = np.flatnonzero(np.isnan(years))
            self.layer.warn_of_unread(field, [row for row in blank if not is_empty(values[row])])
        if np.isnan(years).mean() > 0.5 and not self.fields.installed:
            unread.own_up_to_years_laid(self.layer, field, np.isnan(years))
        return years

    def rows_of(self, ids: Sequence[Any]) -> np.ndarray:
        """The row of each id, or -1. Of rows that share an id, the first that is in service."""
        order = np.argsort(~self.in_service, kind="stable")[::-1].tolist()
        row_of: dict[Any, int] = {self.ids[row]: row for row in order}
        return np.array([row_of.get(match, -1) for match in match_ids(ids, list(row_of))], np.intp)


def material_of(layer: LayerData, field: str, text: str) -> str:
    """Return what `Mains.material` holds for one value."""
    found = read_value(layer, field, "material", text, lambda one: UNKNOWN if is_empty(one) else material_key(one))
    return "" if found == UNKNOWN else found or (layer.code_lists.get(field, {}).get(text) or text).upper()
