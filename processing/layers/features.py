"""A result table as QGIS features: with the model's geometry, or on a copy of the user's own layer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count, islice, repeat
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

from ...engine._assets.earlier import earlier_results, same_value
from ...engine._assets.layer import LayerData
from ...engine._core.fields import DIAMETER, LENGTH, PIPE_ID, Field, alias_of_ours
from ...engine._core.ids import id_text
from ...engine._core.table import Table
from ...engine._core.text import tr
from ...engine._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from .. import compat
from ..job import Job
from ..parameters.kinds import Layer
from ..parameters.layer_data import QgisLayerData
from ..parameters.outputs import Style
from ..parameters.sources import features
from .batches import BATCH, blank_batches


class TableFeatures:
    """The table's own rows and shapes. Without `crs`, the one noted in the model is used."""

    def __init__(
        self, table: Table, style: Style | None = None, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self._table, self.style, self.count = table, style, len(table)
        shapes = table.shapes
        self.fields = _as_fields([_field(field) for field in table.fields])
        self.wkb_type = compat.WKB_TYPES["table" if shapes is None else "point" if shapes.offsets is None else "line"]
        if shapes and shapes.features is not None:
            self.wkb_type = QgsWkbTypes.multiType(self.wkb_type)
        self.crs = crs or QgsCoordinateReferenceSystem(shapes.crs if shapes and shapes.crs else "")

    def column(self, name: str) -> Any:
        return self._table[name]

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
    """The user's features and attributes, followed by the table's. A feature with no rows gets NULL results.

    `rows` holds, for each feature of `source` in order, its rows in the table: several for a pipe that was split.
    With `feature_ids`, in the same order, they still meet their features if a database sends those in another.
    A feature whose rows are None is left out.
    """

    def __init__(
        self,
        table: Table,
        style: Style | None,
        source: QgsProcessingFeatureSource,
        rows: Sequence[Sequence[int] | None],
        id_field: str | None,
        feature_ids: Sequence[int] = (),
        layer: LayerData | None = None,
    ) -> None:
        """`layer`, the source as it was read, saves reading it again."""
        self._table, self._source, self._rows, self.style, self._layer = table, source, rows, style, layer
        self.wkb_type, self.crs = source.wkbType(), source.sourceCrs()
        self.count = sum(one is not None for one in rows)
        self._id_index = source.fields().lookupField(id_field) if id_field else -1
        self._rows_by_id = dict(zip(feature_ids, rows))
        self.warnings: list[str] = []
        self._kept = self._kept_fields(source.fields())
        self.fields = _as_fields([*self._kept.values(), *map(_field, table.fields)])

    def column(self, name: str) -> Any:
        """An output field's value for each feature. Ours is an array, as in the table."""
        if name not in self._table.names:
            index = next(index for index, field in self._kept.items() if field.name() == name)
            return [value for value, rows in self._values(index) if rows is not None]
        each, ours = [rows for rows in self._rows if rows is not None], self._table[name]
        found = np.append(ours, np.array([None if ours.dtype == object else np.nan]))[
            [rows[0] if rows else -1 for rows in each]
        ]
        for place, rows in enumerate(each):
            if len(rows) > 1:
                found[place] = self._table.merged_row(rows)[self._table.names.index(name)]
        return found

    def batches(self) -> Iterator[list[QgsFeature]]:
        originals, kept = self._originals(), list(self._kept)
        whole = len(kept) == self._source.fields().count()
        blanks = blank_batches(self.fields, self.count)
        while chunk := list(islice(originals, BATCH)):
            batch, places = next(blanks), np.array([rows[0] if rows else 0 for _, _, rows in chunk])
            firsts = zip(*self._table.plain_columns(places)) if len(self._table) else repeat(())
            for feature, (theirs, geometry, rows), first in zip(batch, chunk, firsts):
                ours = first if len(rows) == 1 else self._merged(theirs, rows)
                feature.setAttributes([*(theirs if whole else [theirs[index] for index in kept]), *ours])
                feature.setGeometry(geometry)
            yield batch[: len(chunk)]

    def _originals(self) -> Iterator[tuple[list[Any], QgsGeometry, Any]]:
        if isinstance(self._layer, QgisLayerData) and self._layer.originals:
            return (one for one in zip(*self._layer.originals, self._rows) if one[2] is not None)
        return ((feature.attributes(), feature.geometry(), rows) for feature, rows in self._pairs())

    def _pairs(self) -> Iterator[tuple[QgsFeature, Sequence[int]]]:
        if len(self._rows_by_id) < len(self._rows):  # the ids of a view without a key repeat
            pairs: Any = zip(features(self._source), self._rows)
        else:
            pairs = ((feature, self._rows_by_id.get(feature.id(), ())) for feature in features(self._source))
        return (pair for pair in pairs if pair[1] is not None)

    def _merged(self, theirs: list[Any], rows: Sequence[int]) -> list[Any]:
        ours = self._table.merged_row(rows) if rows else [None] * len(self._table.fields)
        if self._id_index >= 0 and PIPE_ID in self._table.fields:
            ours[self._table.fields.index(PIPE_ID)] = id_text(compat.plain(theirs[self._id_index])) or None
        return ours

    def _kept_fields(self, theirs: QgsFields) -> dict[int, QgsField]:
        """An earlier result of ours is refreshed. Any other field with one of our names stays, under another."""
        ours, names = set(self._table.names), [name.lower() for name in theirs.names()]
        earlier = earlier_results(set(names), ours)
        taken, kept = ours | set(names), {}
        for index, name in enumerate(names):
            field = QgsField(theirs.at(index))
            if name in ours and (name in earlier or self._holds_the_same(index, name)):
                continue
            if not field.isNumeric() and field.length() > SHAPEFILE_TEXT:
                field.setLength(0)  # QGIS declares 255 for unlimited text, and a memory layer would enforce it
            if name[:SHAPEFILE_NAME] in ours or (name == "fid" and not self._is_key(index)):
                field.setName(next(new for n in count(1) if (new := f"{name[:8]}_{n}") not in taken))
                taken.add(field.name())
                self.warnings.append(
                    tr(
                        "Your field “{old}” is kept as “{new}” in the output.",
                        old=theirs.at(index).name(),
                        new=field.name(),
                    )
                )
            elif name in earlier and not field.alias():
                field.setAlias(alias_of_ours(name))  # Processing opens a file without its style
            kept[index] = field
        return kept

    def _values(self, index: int) -> Iterable[tuple[Any, Sequence[int] | None]]:
        if self._layer is not None:
            return zip(self._layer.values(self._source.fields().at(index).name()), self._rows)
        return ((compat.plain(feature.attribute(index)), rows) for feature, rows in self._pairs())

    def _holds_the_same(self, index: int, name: str) -> bool:
        """Then nothing is lost if ours takes its place."""
        if name not in (PIPE_ID.name, LENGTH.name, DIAMETER.name):
            return False
        ours, is_id = self._table[name].tolist(), name == PIPE_ID.name and index == self._id_index
        return all(
            value is None or rows is None or (same_value(value, ours[rows[0]]) if len(rows) == 1 else is_id)
            for value, rows in self._values(index)
        )

    def _is_key(self, index: int) -> bool:
        """A GeoPackage takes a field named fid for its key, and loses the features whose values do not suit."""
        values = [value for value, _ in self._values(index)]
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
    """The features of `layer` with the table's fields: row i for feature i, or else `rows[i]`, where -1 is none.

    `only` marks the features to keep. The table may then have a row for each of those alone.
    """
    kept = np.ones(len(layer), bool) if only is None else np.asarray(only, bool)
    if rows is None:
        rows = np.arange(len(layer)) if len(table) == len(layer) else np.cumsum(kept) - 1
    each = [
        None if not keep else (row,) if row >= 0 else () for row, keep in zip(np.asarray(rows).tolist(), kept.tolist())
    ]
    joined = JoinedFeatures(table, style, job[parameter], each, None, layer.feature_ids, layer)
    job.warnings += joined.warnings
    return joined


def _field(field: Field) -> QgsField:
    made = compat.new_field(field.name, field.kind)
    made.setAlias(field.alias)
    return made


def _as_fields(fields: list[QgsField]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(field)
    return made
