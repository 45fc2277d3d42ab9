"""From the attributes of a pipe layer to arrays in SI, with NaN where a pipe lacks a value."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..._assets.diameters import warn_about_bores
from ..._assets.fields import (
    DIAMETER_UNITS_BY_NAME,
    flow_unit_named,
    formula_named,
    named_unit,
    unit_spellings,
    usual_names,
)
from ..._assets.mains import Mains
from ..._assets.roughness import by_material
from ..._core.errors import InputError
from ..._core.ids import id_text
from ..._core.notices import About, Severity, notice
from ..._core.text import mark, number, some, tr
from ..._core.units import HeadLoss
from ..._tables import attributes
from .settings import FlowFields

_GRADIENT_SPELLINGS = {"m/km": 0.001, "mm/m": 0.001, "ft/kft": 0.001, "‰": 0.001, "%": 0.01, "m/m": 1.0}
_LEAST_HAZEN_C = 20


class Reader:
    """Each method reads one quantity. A pipe without it gets NaN, and a line among the layer's warnings."""

    def __init__(self, mains: Mains, fields: FlowFields) -> None:
        self._mains, layer = mains, mains.layer
        self.layer, self._chosen = layer, mains.fields
        self.formula, self.flow_unit = formula_named(fields.headloss), flow_unit_named(fields.flow_unit)
        self.diameter_unit = DIAMETER_UNITS_BY_NAME[mains.fields.diameter_unit]
        mains.assumed_length_unit, self.ids = self.flow_unit.system.length, mains.ids
        self.flow = self._needed("flow", fields.flow, mark("Flow field"), "FLOW_FIELD")
        self._diameter = self._needed("diameter", mains.fields.diameter, mark("Inner diameter field"), "DIAMETER_FIELD")
        self.gradient, self._roughness, self._material = self._loss_fields(fields)
        self.groups = list(map(id_text, layer.values(layer.named(fields.group)))) if fields.group else None
        self.live = mains.carries_water
        if not self.live.all():
            layer.warn(
                notice(
                    "Pipes that are not in service have no results ({count}): {ids}.",
                    About.READING,
                    Severity.NOTE,
                    count=number((~self.live).sum()),
                    ids=[self.ids[row] for row in np.flatnonzero(~self.live)],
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

    def formula_of_new_pipe(self) -> HeadLoss:
        """Beside a gradient, the formula may well be left at its default. A field of roughness then shows it."""
        field = self.layer.find(usual_names("roughness"))
        if self.gradient and field and self.formula is HeadLoss.HAZEN_WILLIAMS:
            values = np.array(attributes.read_numbers(self.layer.values(field)).values, float)
            if (values > 0).any() and np.median(values[values > 0]) < _LEAST_HAZEN_C:
                return HeadLoss.DARCY_WEISBACH
        return self.formula

    def diameters(self) -> np.ndarray:
        warn_about_bores(self.layer, self._diameter, self._mains.diameter_m, self._material)
        return self._known(self.layer.where(self._diameter), self._mains.diameter_m, {})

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
        length_m, field = self._mains.length_m, self._mains.read_fields.get("length")
        where = self.layer.where(field) if field else tr("the geometry of {layer}", layer=self.layer.name)
        return self._known(where, np.where(length_m > 0, length_m, np.nan), {})

    def _warn(self, text: str, field: str, rows: np.ndarray) -> None:
        if len(rows):
            ids = some([self.ids[row] for row in rows.tolist()])
            self.layer.warn(
                notice(text, About.READING, where=self.layer.where(field), count=number(len(rows)), ids=ids)
            )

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
