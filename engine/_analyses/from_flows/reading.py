"""From the attributes of a pipe layer to arrays in SI, with NaN where a pipe lacks a value."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..._assets import lengths
from ..._assets.diameters import read_diameters, warn_about_bores
from ..._assets.fields import (
    DIAMETER_UNITS_BY_NAME,
    flow_unit_named,
    formula_named,
    named_unit,
    unit_spellings,
)
from ..._assets.mains import Mains
from ..._assets.roughness import by_material
from ..._assets.statuses import in_service
from ..._core.errors import InputError
from ..._core.ids import id_text
from ..._core.text import mark, number, some, tr
from ..._tables import attributes
from .settings import FlowFields

_GRADIENT_SPELLINGS = {"m/km": 0.001, "mm/m": 0.001, "ft/kft": 0.001, "‰": 0.001, "%": 0.01, "m/m": 1.0}
_SAME_LENGTH = 0.05  # relative


class Reader:
    """Each method reads one quantity. A pipe without it gets NaN, and a line among the layer's warnings."""

    def __init__(self, mains: Mains, fields: FlowFields) -> None:
        self.layer, self._chosen = mains.layer, mains.fields
        layer, self.formula, self.flow_unit = (
            mains.layer,
            formula_named(fields.headloss),
            flow_unit_named(fields.flow_unit),
        )
        self.diameter_unit = DIAMETER_UNITS_BY_NAME[mains.fields.diameter_unit]
        self.id_field = mains.id_field
        named = layer.texts(self.id_field) if self.id_field else [""] * len(layer)
        self.ids = [name or f"#{key}" for name, key in zip(named, layer.feature_ids)]
        self.flow = self._needed("flow", fields.flow, mark("Flow field"), "FLOW_FIELD")
        self._diameter = self._needed("diameter", mains.fields.diameter, mark("Inner diameter field"), "DIAMETER_FIELD")
        self.gradient, self._roughness, self._material = self._loss_fields(fields)
        self.groups = list(map(id_text, layer.values(layer.named(fields.group)))) if fields.group else None
        status = layer.field("status", mains.fields.status, tr("Status"))
        self.live = in_service(layer, status, layer.drawn_m, "" if mains.fields.status else "status")
        if not self.live.all():
            layer.warn(
                tr(
                    "Pipes that are not in service have no results ({count}): {ids}.",
                    count=number((~self.live).sum()),
                    ids=some([self.ids[row] for row in np.flatnonzero(~self.live)]),
                )
            )

    def _needed(self, role: str, chosen: str | None, label: str, parameter: str) -> str:
        if found := self.layer.field(role, chosen, tr(label)):
            return found
        raise InputError(
            tr(
                "Choose “{name}” ({parameter}): no field of {layer} has a usual name for it. It has: {fields}.",
                name=tr(label),
                parameter=parameter,
                layer=self.layer.name,
                fields=some(self.layer.names, 30) or "–",
            )
        )

    def _loss_fields(self, fields: FlowFields) -> tuple[str | None, str | None, str | None]:
        """What the user chose comes before what is found by name."""
        layer, by_roughness = self.layer, fields.roughness or self._chosen.material
        if by_roughness and fields.gradient:
            raise InputError(tr("Choose the unit head loss field, or the roughness or material field, but not both."))
        if not by_roughness and (found := layer.field("gradient", fields.gradient, tr("Unit head loss field (m/km)"))):
            return found, None, None
        roughness = layer.field("roughness", fields.roughness, tr("Roughness field"))
        material = layer.field("material", self._chosen.material, tr("Material field, for pipes with no roughness"))
        if not (roughness or material):
            raise InputError(
                tr(
                    "Choose the field of {layer} that holds the unit head loss (GRADIENT_FIELD), the roughness "
                    "(ROUGHNESS_FIELD) or the material (MATERIAL_FIELD).",
                    layer=layer.name,
                )
            )
        return None, roughness, material

    def flows(self) -> np.ndarray:
        """|q| by pipe and period."""
        return self._series(
            self.flow, self.layer.factor(self.flow, "flow", self.flow_unit.factor), unit_spellings("flow")
        )

    @property
    def flow_label(self) -> str:
        named = named_unit(self.flow, "flow")
        return named[0] if named else tr(self.flow_unit.label)

    def gradients(self, field: str, periods: int) -> np.ndarray:
        """|J| by pipe and period, from m/km."""
        j = self._series(field, self.layer.factor(field, "gradient", 0.001), _GRADIENT_SPELLINGS)
        if j.shape[1] != periods and not np.isnan(j).all():
            raise InputError(
                tr(
                    "The number of values for each pipe is {flows} in {flow}, but {gradients} in {gradient}. Take both "
                    "from one run, or choose a roughness field instead.",
                    flows=number(periods),
                    flow=self.layer.where(self.flow),
                    gradients=number(j.shape[1]),
                    gradient=self.layer.where(field),
                )
            )
        return j

    def diameters(self) -> np.ndarray:
        layer, field = self.layer, self._diameter
        read = read_diameters(layer, field, self.diameter_unit, self._material, not self._chosen.diameter)
        warn_about_bores(layer, field, np.array(read.values), self._material)
        return self._known(layer.where(field), np.array(read.values), read.faults)

    def roughness(self, length_m: np.ndarray) -> np.ndarray:
        """From its field and, where that is empty, from the material."""
        layer, values = self.layer, np.full(len(self.layer), np.nan)
        faults: dict[int, str] = {}
        if field := self._roughness:
            named = layer.factor(field, "length", math.nan)
            read = attributes.read_roughness(
                layer.values(field), self.formula, layer.where(field), self.flow_unit.system, named
            )
            values[:], faults = read.values, read.faults
        if self._material:
            rows = np.flatnonzero(np.isnan(values) & self.live)
            values[rows], known = by_material(layer, self._material, rows, self.formula, length_m)
            text = mark(
                "Pipes given the roughness of new pipe of their material, by {where} ({count}): {ids}. Old "
                "pipes are rougher, and lose more than is shown."
            )
            self._warn(text, self._material, rows[known])
        return self._known(" / ".join(map(layer.where, filter(None, (field, self._material)))), values, faults)

    def lengths(self) -> np.ndarray:
        """From its field where that has one, else as drawn."""
        layer, unit = self.layer, self._chosen.length_unit
        ground = np.where(layer.drawn_m > 0, layer.drawn_m, np.nan)
        field = lengths.length_field(layer, self._chosen.length)
        if field is None:
            lengths.drawn_lengths(layer)
            return self._known(tr("the geometry of {layer}", layer=layer.name), ground, {})
        factor = lengths.length_factor(layer, field, unit, self.flow_unit.system.length)
        read = attributes.read_numbers(layer.values(field), factor, attributes.LENGTH_SPELLINGS)
        stated = np.array(read.values)
        stated[~(stated > 0)] = np.nan
        stated = lengths.shared_out(layer, field, stated, self.ids)
        both = ~np.isnan(stated + ground)
        ratio = float(np.median(stated[both] / ground[both])) if both.any() else 1.0
        if abs(ratio - 1) <= _SAME_LENGTH:
            lengths.warn_of_odd(layer, field, stated, self.ids)
        elif self._trusts_field(field, ratio, factor):
            ground[:] = np.nan
        else:
            stated[:] = np.nan
        if not np.isnan(stated).all():
            text = mark("Pipes measured on the map, for want of a length in {where} ({count}): {ids}.")
            self._warn(text, field, np.flatnonzero(np.isnan(stated) & ~np.isnan(ground) & self.live))
        return self._known(layer.where(field), np.where(np.isnan(stated), ground, stated), read.faults)

    def _trusts_field(self, field: str, ratio: float, factor: float) -> bool:
        """When the field and the drawing disagree. A drawing without a CRS may be a sketch, or in any unit."""
        if not self.layer.crs:
            return True
        doubt = tr(
            "The lengths in {where} are typically {ratio} times those on the map.",
            where=self.layer.where(field),
            ratio=number(ratio, 3 if ratio > 0.01 else None),
        )
        hint = lengths.unit_hint(self.layer, ratio, factor)
        if not self._chosen.length:
            cure = tr("Those on the map are used. To use the field, choose it as LENGTH_FIELD.")
        elif hint and not self._chosen.length_unit:
            cure = tr("They are read in metres, or in feet with a US unit of flow.")
            raise InputError(f"{doubt} {cure}{hint}")
        else:
            cure = tr("The field is used, as you chose it.")
        self.layer.warn(f"{doubt} {cure}{hint}")
        return bool(self._chosen.length)

    def _warn(self, text: str, field: str, rows: np.ndarray) -> None:
        if len(rows):
            ids = some([self.ids[row] for row in rows.tolist()])
            self.layer.warn(tr(text, where=self.layer.where(field), count=number(len(rows)), ids=ids))

    def _series(self, field: str, factor: float, units: Mapping[str, float]) -> np.ndarray:
        """A program wrote these values, so one that cannot be read means that the others may be misread."""
        series: dict[int, list[float]] = {}
        typed: list[Any] = [
            value if live else None for value, live in zip(self.layer.values(field), self.live.tolist())
        ]
        singles = list(typed)
        faults = {}
        maybe_cut = all(len(value) <= attributes.SHAPEFILE_TEXT for value in singles if isinstance(value, str))
        for row, value in enumerate(typed):
            try:
                if (found := attributes.read_series(value, maybe_cut)) is not None:
                    singles[row] = None
                    series[row] = found
            except ValueError as error:
                singles[row], faults[row] = None, attributes.unusable(value, error)
        read = attributes.read_numbers(singles, factor, units)
        self._refuse(field, {**faults, **read.faults})
        single = np.array(read.values)
        counts = dict.fromkeys(np.flatnonzero(~np.isnan(single)).tolist(), 1)
        counts.update((row, len(values)) for row, values in series.items())
        filled = Counter(count for count in counts.values() if count)
        periods = filled.most_common(1)[0][0] if filled else 1
        uneven = tr(
            "the number of values in most pipes is {count}",
            count=number(periods),
        )
        odd = (row for row, count in counts.items() if count not in (0, periods))
        self._refuse(field, {row: attributes.unusable(typed[row], uneven) for row in odd})
        matrix = np.repeat(single[:, None], periods, axis=1)
        if rows := [row for row, values in series.items() if values]:
            matrix[rows] = factor * np.array([series[row] for row in rows])
        self._known(self.layer.where(field), matrix[:, 0], {})
        return np.abs(matrix)

    def _refuse(self, field: str, faults: Mapping[int, str]) -> None:
        if faults:
            raise InputError(
                tr(
                    "In {where}, pipe {id}: {reason}. Correct or empty such values ({count}): {ids}.",
                    where=self.layer.where(field),
                    id=self.ids[min(faults)],
                    reason=faults[min(faults)],
                    count=number(len(faults)),
                    ids=some(self.ids[row] for row in sorted(faults)),
                )
            )

    def _known(self, where: str, values: np.ndarray, faults: Mapping[int, str]) -> np.ndarray:
        if rows := np.flatnonzero(np.isnan(values) & self.live).tolist():
            text = tr(
                "Pipes with no usable value in {where} have no results and are not in the totals ({count}): {ids}.",
                where=where,
                count=number(len(rows)),
                ids=some(self.ids[row] for row in rows),
            )
            first = next((row for row in rows if row in faults), None)
            if first is not None:
                text += " " + tr("Pipe {id}: {reason}.", id=self.ids[first], reason=faults[first])
            self.layer.warn(text)
        return values
