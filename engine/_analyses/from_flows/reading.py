"""From the attributes of a pipe layer to arrays in SI, with NaN where a pipe lacks a value."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.text import number, some, tr
from ..._core.units import FOOT, HeadLoss
from ..._mains.materials import find_material
from ..._tables import attributes, cells
from ..._tables.attributes import Numbers, Unit

_GRADIENT_SPELLINGS = {"m/km": 0.001, "mm/m": 0.001, "ft/kft": 0.001, "‰": 0.001, "%": 0.01, "m/m": 1.0}
_SAME_LENGTH = 0.05  # relative
_UNIT_RATIOS = (FOOT, 1 / FOOT, 0.001, 1000.0)


class Attribute(NamedTuple):
    where: str  # names the field and the layer
    values: Sequence[Any]  # one for each feature
    chosen: bool = True  # by the user, and not by its name


@dataclass(frozen=True)
class FlowLayer:
    """It has `gradient`, or one or both of `roughness` and `material`."""

    name: str
    ids: Sequence[str]
    ground_m: Sequence[float]  # the length drawn; NaN without geometry
    has_crs: bool
    flow: Attribute
    flow_unit: Unit
    diameter: Attribute
    diameter_unit: Unit
    formula: HeadLoss
    gradient: Attribute | None = None
    roughness: Attribute | None = None
    material: Attribute | None = None
    length: Attribute | None = None
    groups: Sequence[str] | None = None


class Reader:
    """Each method reads one quantity. A pipe without it gets NaN, and a line in `warnings`."""

    def __init__(self, layer: FlowLayer) -> None:
        self._layer = layer
        self.warnings: list[str] = []

    def flows(self) -> np.ndarray:
        """|q| by pipe and period."""
        flow, unit = self._layer.flow, self._layer.flow_unit
        return self._series(flow, unit.factor, lambda values: attributes.read_flows(values, unit, flow.where))

    def gradients(self, gradient: Attribute, periods: int) -> np.ndarray:
        """|J| by pipe and period, from m/km."""
        j = self._series(gradient, 0.001, lambda values: attributes.read_numbers(values, 0.001, _GRADIENT_SPELLINGS))
        if j.shape[1] != periods and not np.isnan(j).all():
            raise InputError(
                tr(
                    "The number of values for each pipe is {flows} in {flow}, but {gradients} in {gradient}. Take both "
                    "from one run, or choose a roughness field instead.",
                    flows=number(periods),
                    flow=self._layer.flow.where,
                    gradients=number(j.shape[1]),
                    gradient=gradient.where,
                )
            )
        return j

    def diameters(self) -> np.ndarray:
        diameter = self._layer.diameter
        read = attributes.read_diameters(diameter.values, self._layer.diameter_unit, diameter.where)
        return self._known(diameter.where, np.array(read.values), read.faults)

    def roughness(self) -> np.ndarray:
        """From its field and, where that is empty, from the material."""
        layer = self._layer
        values = np.full(len(layer.ids), np.nan)
        faults: dict[int, str] = {}
        if layer.roughness:
            system = layer.flow_unit.system
            read = attributes.read_roughness(layer.roughness.values, layer.formula, layer.roughness.where, system)
            values[:], faults = read.values, read.faults
        if layer.material:
            filled = []
            for row in np.flatnonzero(np.isnan(values)).tolist():
                name = layer.material.values[row]
                if material := find_material(name):
                    values[row] = material.roughness(layer.formula)
                    filled.append(layer.ids[row])
                elif not cells.is_empty(name):
                    faults.setdefault(row, attributes.unusable(name, tr("it is not a material that we know")))
            if filled:
                self.warnings.append(
                    tr(
                        "Pipes given the roughness of new pipe of their material, by {where} ({count}): {ids}. Old "
                        "pipes are rougher, and lose more than is shown.",
                        where=layer.material.where,
                        count=number(len(filled)),
                        ids=some(filled),
                    )
                )
        return self._known(" / ".join(one.where for one in (layer.roughness, layer.material) if one), values, faults)

    def lengths(self) -> np.ndarray:
        """From its field where that has one, else as drawn."""
        layer = self._layer
        ground = np.array(layer.ground_m, float)
        ground[~(ground > 0)] = np.nan
        if layer.length is None:
            return self._known(tr("the geometry of {layer}", layer=layer.name), ground, {})
        factor = layer.flow_unit.system.length
        if attributes.ends_in_unit(layer.length.where, ["m"]):
            factor = 1.0
        read = attributes.read_numbers(layer.length.values, factor, attributes.LENGTH_SPELLINGS)
        stated = np.array(read.values)
        stated[~(stated > 0)] = np.nan
        both = ~np.isnan(stated + ground)
        ratio = float(np.median(stated[both] / ground[both])) if both.any() else 1.0
        if abs(ratio - 1) > _SAME_LENGTH:
            if self._trusts_field(layer.length, ratio):
                ground[:] = np.nan
            else:
                stated[:] = np.nan
        drawn = [layer.ids[row] for row in np.flatnonzero(np.isnan(stated) & ~np.isnan(ground)).tolist()]
        if drawn and not np.isnan(stated).all():
            text = tr(
                "Pipes measured on the map, for want of a length in {where} ({count}): {ids}.",
                where=layer.length.where,
                count=number(len(drawn)),
                ids=some(drawn),
            )
            self.warnings.append(text)
        return self._known(layer.length.where, np.where(np.isnan(stated), ground, stated), read.faults)

    def _trusts_field(self, length: Attribute, ratio: float) -> bool:
        """When the field and the drawing disagree. A drawing without a CRS may be a sketch, or in any unit."""
        if not self._layer.has_crs:
            return True
        doubt = tr(
            "The lengths in {where} are typically {ratio} times those on the map.",
            where=length.where,
            ratio=number(ratio, 3 if ratio > 0.01 else None),
        )
        if not length.chosen:
            cure = tr("Those on the map are used. To use the field, choose it as LENGTH_FIELD.")
        elif any(abs(ratio / other - 1) < _SAME_LENGTH for other in _UNIT_RATIOS):
            cure = tr("They must be in metres, or in feet with a US unit of flow. Convert them, or choose no field.")
            raise InputError(f"{doubt} {cure}")
        else:
            cure = tr("The field is used, as you chose it.")
        self.warnings.append(f"{doubt} {cure}")
        return length.chosen

    def _series(self, field: Attribute, factor: float, read_singles: Callable[[Sequence[Any]], Numbers]) -> np.ndarray:
        """A program wrote these values, so one that cannot be read means that the others may be misread."""
        series: dict[int, list[float]] = {}
        singles = list(field.values)
        faults = {}
        maybe_cut = all(len(value) <= attributes.SHAPEFILE_TEXT for value in singles if isinstance(value, str))
        for row, value in enumerate(field.values):
            try:
                if (found := attributes.read_series(value, maybe_cut)) is not None:
                    singles[row] = None
                    series[row] = found
            except ValueError as error:
                singles[row], faults[row] = None, attributes.unusable(value, error)
        read = read_singles(singles)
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
        self._refuse(field, {row: attributes.unusable(field.values[row], uneven) for row in odd})
        matrix = np.repeat(single[:, None], periods, axis=1)
        if rows := [row for row, values in series.items() if values]:
            matrix[rows] = factor * np.array([series[row] for row in rows])
        self._known(field.where, matrix[:, 0], {})
        return np.abs(matrix)

    def _refuse(self, field: Attribute, faults: Mapping[int, str]) -> None:
        if faults:
            raise InputError(
                tr(
                    "In {where}, pipe {id}: {reason}. Correct or empty such values ({count}): {ids}.",
                    where=field.where,
                    id=self._layer.ids[min(faults)],
                    reason=faults[min(faults)],
                    count=number(len(faults)),
                    ids=some(self._layer.ids[row] for row in sorted(faults)),
                )
            )

    def _known(self, where: str, values: np.ndarray, faults: Mapping[int, str]) -> np.ndarray:
        if rows := np.flatnonzero(np.isnan(values)).tolist():
            text = tr(
                "Pipes with no usable value in {where} have no results and are not in the totals ({count}): {ids}.",
                where=where,
                count=number(len(rows)),
                ids=some(self._layer.ids[row] for row in rows),
            )
            first = next((row for row in rows if row in faults), None)
            if first is not None:
                text += " " + tr("Pipe {id}: {reason}.", id=self._layer.ids[first], reason=faults[first])
            self.warnings.append(text)
        return values
