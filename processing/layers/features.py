"""A result table as QGIS features: with the model's geometry, or on a copy of the user's own layer."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import compress, count
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...engine._assets.layer import LayerData
from ...engine._core.fields import DIAMETER, LENGTH, PIPE_ID, Field, alias_of_ours
from ...engine._core.ids import id_text
from ...engine._core.notices import About, Severity, notice
from ...engine._core.table import Table
from ...engine._study.tools import earlier_results
from ...engine._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from .. import compat
from ..job import Job
from ..parameters.kinds import Layer
from ..parameters.outputs import Style
from .batches import BATCH, blank_batches

Columns = tuple[list[Any], Sequence[Any]]


class TableFeatures:
    """The table's own rows and shapes. Without `crs`, the one noted in the model is used."""

    def __init__(
        self, table: Table, style: Style | None = None, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self._table, self.style, self.count = table, style, len(table)
        shapes, self.own_names = table.shapes, table.names
        self.fields = _as_fields([_field(field) for field in table.fields])
        self.wkb_type = compat.WKB_TYPES["table" if shapes is None else "point" if shapes.offsets is None else "line"]
        if shapes and shapes.features is not None:
            self.wkb_type = QgsWkbTypes.multiType(self.wkb_type)
        self.crs = crs or QgsCoordinateReferenceSystem(shapes.crs if shapes and shapes.crs else "")

    def column(self, name: str) -> Any:
        return self._table[name]

    def in_columns(self) -> Columns | None:
        """Return each field's values and each row's WKB."""
        shapes = self._table.shapes
        return None if shapes is None else ([self._table[name] for name in self._table.names], shapes.wkb())

    def batches(self) -> Iterator[list[QgsFeature]]:
        shapes = self._table.shapes.wkb() if self._table.shapes else [None] * self.count
        geometry = QgsGeometry()
        for start, batch in zip(range(0, self.count, BATCH), blank_batches(self.fields, self.count)):
            rows = slice(start, start + BATCH)
            for feature, values, wkb in zip(batch, map(list, zip(*self._table.plain_columns(rows))), shapes[rows]):
                feature.setAttributes(values)
                if wkb:
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
                else:
                    feature.clearGeometry()
            yield batch[: self.count - start]


class JoinedFeatures:
    """The user's features and attributes, followed by the table's, which has a row for each feature.

    `only` marks the features to keep. The fields that the layer has dropped are left out.
    """

    def __init__(
        self, table: Table, style: Style | None, source: QgsProcessingFeatureSource, layer: Any, only: np.ndarray
    ) -> None:
        self.record = getattr(table, "record", None)
        self._table, self._layer, self._only = getattr(table, "by_feature", table), layer, only
        self.style, self.own_names = style, table.names
        self.wkb_type, self.crs, self.count = source.wkbType(), source.sourceCrs(), int(only.sum())
        self.warnings: list[str] = []
        self._names = source.fields().names()
        self._kept = self._kept_fields(source.fields())
        self.fields = _as_fields([*self._kept.values(), *map(_field, table.fields)])

    def column(self, name: str) -> Any:
        """Return an output field's value for each feature. Ours is an array, as in the table."""
        if name in self._table.names:
            return self._table[name][self._only]
        index = next(index for index, field in self._kept.items() if field.name() == name)
        return list(compress(self._layer.values(self._names[index]), self._only.tolist()))

    def in_columns(self) -> Columns | None:
        """Return each field's values and each feature's WKB."""
        if self._layer.as_stored is None:
            return None
        stored, shapes = self._layer.as_stored
        names = [self._names[index] for index in self._kept]
        arrays = map(self._layer.stored_numbers, names) if self._only.all() else [None] * len(names)
        theirs = [
            self._layer.corrected.get(name) or stored[name] if one is None else one for name, one in zip(names, arrays)
        ]
        if not self._only.all():
            *theirs, shapes = (list(compress(values, self._only.tolist())) for values in (*theirs, shapes))
        return [*theirs, *map(self.column, self._table.names)], shapes

    def batches(self) -> Iterator[list[QgsFeature]]:
        originals, rows = compress(zip(*self._layer.originals), self._only.tolist()), np.flatnonzero(self._only)
        kept = list(self._kept)
        corrected = {place: self._layer.corrected.get(self._names[index]) for place, index in enumerate(kept)}
        corrected, whole = {place: one for place, one in corrected.items() if one}, len(kept) == len(self._names)
        for start, batch in zip(range(0, self.count, BATCH), blank_batches(self.fields, self.count)):
            these = rows[start : start + BATCH]
            ours = zip(*self._table.plain_columns(these))
            for row, feature, added, (theirs, geometry) in zip(these.tolist(), batch, ours, originals):
                values = [*(theirs if whole else map(theirs.__getitem__, kept)), *added]
                for place, column in corrected.items():
                    values[place] = column[row]
                feature.setAttributes(values)
                feature.setGeometry(geometry)
            yield batch[: len(these)]

    def _kept_fields(self, theirs: QgsFields) -> dict[int, QgsField]:
        """An earlier result of ours is refreshed. Any other field with one of our names stays, under another."""
        ours, names = set(self._table.names), [name.lower() for name in self._names]
        cut = {name[:SHAPEFILE_NAME] for name in ours} - ours  # our long names, as a Shapefile holds them
        earlier = self._layer.earlier | earlier_results(names, ours)
        taken, kept = ours | set(names), {}
        for index, name in enumerate(names):
            field = QgsField(theirs.at(index))
            if name in cut and earlier & ours:
                continue
            if self._names[index] in self._layer.dropped or (
                name in ours and (name in earlier or self._holds_the_same(self._names[index]))
            ):
                continue
            if not field.isNumeric() and field.length() > SHAPEFILE_TEXT:
                field.setLength(0)  # QGIS declares 255 for unlimited text, and a memory layer would enforce it
            if name[:SHAPEFILE_NAME] in ours or (name == "fid" and not self._is_key(self._names[index])):
                field.setName(next(new for n in count(1) if (new := f"{name[:8]}_{n}") not in taken))
                taken.add(field.name())
                self.warnings.append(
                    notice(
                        "Your field “{old}” is kept as “{new}” in the output.",
                        About.READING,
                        Severity.NOTE,
                        old=self._names[index],
                        new=field.name(),
                    )
                )
            elif name in earlier and not field.alias():
                field.setAlias(alias_of_ours(name))  # Processing opens a file without its style
            kept[index] = field
        return kept

    def _holds_the_same(self, name: str) -> bool:
        """Then nothing is lost if ours takes its place."""
        if name.lower() not in (PIPE_ID.name, LENGTH.name, DIAMETER.name):
            return False
        pairs = compress(zip(self._layer.values(name), self._table[name.lower()].tolist()), self._only.tolist())
        return all(theirs is None or _same_value(theirs, ours) for theirs, ours in pairs)

    def _is_key(self, name: str) -> bool:
        """A GeoPackage takes a field named fid for its key, and loses the features whose values do not suit."""
        values = self._layer.values(name)
        return all(type(value) is int and value >= 0 for value in values) and len(set(values)) == len(values)


def on_layer(
    job: Job,
    parameter: Layer,
    layer: LayerData,
    table: Table,
    style: Style | None,
    rows: Any = None,
    only: Any = None,
) -> JoinedFeatures:
    """Return the features of `layer` with the table's fields: row i for feature i, or else `rows[i]`, where -1 is none.

    `only` marks the features to keep. The table may then have a row for each of those alone.
    """
    kept = np.ones(len(layer), bool) if only is None else np.asarray(only, bool)
    if rows is None and len(getattr(table, "by_feature", table)) != len(layer):
        rows = np.where(kept, np.cumsum(kept) - 1, -1)
    joined = JoinedFeatures(table if rows is None else table.taken(rows), style, job[parameter], layer, kept)
    job.warnings += joined.warnings
    return joined


def _same_value(theirs: Any, ours: Any) -> bool:
    if isinstance(ours, str):
        return id_text(theirs) == ours
    try:
        return math.isclose(float(theirs), ours, rel_tol=1e-12)
    except (TypeError, ValueError):
        return False


def _field(field: Field) -> QgsField:
    made = compat.new_field(field.name, field.kind)
    made.setAlias(field.alias)
    return made


def _as_fields(fields: list[QgsField]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(field)
    return made
