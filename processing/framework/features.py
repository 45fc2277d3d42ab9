"""A result table as QGIS features: with the model's geometry, or on a copy of the user's own layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, islice
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
)

from ...engine._core.fields import PIPE_ID, Field
from ...engine._core.ids import id_text
from ...engine._core.table import Table
from ...engine._core.text import tr
from .. import compat
from .outputs import Style
from .sources import features

_BATCH = 2000
# A layer with all of these is an earlier result of ours.
_OUR_SIGNATURE = {"j_mkm", "j0_mkm", "j_ratio", "q_eq_lps"}


class TableFeatures:
    """The table's own rows and shapes. Without `crs`, the one noted in the model is used."""

    def __init__(
        self, table: Table, style: Style | None = None, crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        self._table, self.style, self.count = table, style, len(table)
        shapes = table.shapes
        self.fields = _as_fields([_field(field) for field in table.fields])
        self.wkb_type = compat.WKB_TYPES["table" if shapes is None else "point" if shapes.offsets is None else "line"]
        self.crs = crs or QgsCoordinateReferenceSystem(shapes.crs if shapes and shapes.crs else "")

    def batches(self) -> Iterator[list[QgsFeature]]:
        shapes = self._table.shapes.wkb() if self._table.shapes else [None] * self.count
        geometry, fields = QgsGeometry(), self.fields
        for start in range(0, self.count, _BATCH):
            rows, batch = slice(start, start + _BATCH), []
            for values, wkb in zip(map(list, zip(*self._table.plain_columns(rows))), shapes[rows]):
                feature = QgsFeature(fields)
                feature.setAttributes(values)
                if wkb:
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
                batch.append(feature)
            yield batch


class JoinedFeatures:
    """The user's features and attributes, followed by the table's. A feature with no rows gets NULL results.

    `rows` holds, for each feature of `source` in order, its rows in the table: several for a pipe that was split.
    """

    def __init__(
        self,
        table: Table,
        style: Style | None,
        source: QgsProcessingFeatureSource,
        rows: Sequence[Sequence[int]],
        id_field: str | None,
    ) -> None:
        self._table, self._source, self._rows, self.style = table, source, rows, style
        self.wkb_type, self.crs, self.count = source.wkbType(), source.sourceCrs(), len(rows)
        self._id_index = source.fields().lookupField(id_field) if id_field else -1
        self.warnings: list[str] = []
        self._kept = self._kept_fields(source.fields())
        self.fields = _as_fields([*self._kept.values(), *map(_field, table.fields)])

    def batches(self) -> Iterator[list[QgsFeature]]:
        pairs = zip(features(self._source), self._rows)
        while chunk := list(islice(pairs, _BATCH)):
            firsts = zip(*self._table.plain_columns([rows[0] if rows else 0 for _, rows in chunk]))
            yield [self._joined(original, rows, list(first)) for (original, rows), first in zip(chunk, firsts)]

    def _joined(self, original: QgsFeature, rows: Sequence[int], ours: list[Any]) -> QgsFeature:
        theirs = original.attributes()
        if len(rows) != 1:
            ours = self._table.merged_row(rows)
            if self._id_index >= 0:
                ours[self._table.fields.index(PIPE_ID)] = id_text(compat.plain(theirs[self._id_index])) or None
        feature = QgsFeature(self.fields)
        feature.setAttributes([theirs[index] for index in self._kept] + ours)
        feature.setGeometry(original.geometry())
        return feature

    def _kept_fields(self, theirs: QgsFields) -> dict[int, QgsField]:
        """An earlier result of ours is refreshed. Any other field with one of our names stays, under another."""
        ours, names = set(self._table.names), [name.lower() for name in theirs.names()]
        is_rerun = set(names) >= _OUR_SIGNATURE
        taken, kept = ours | set(names), {}
        for index, name in enumerate(names):
            field = QgsField(theirs.at(index))
            if name in ours and (is_rerun or (name == PIPE_ID.name and self._holds_same_ids(index))):
                continue
            if name in ours or (name == "fid" and not self._is_key(index)):
                field.setName(next(new for n in count(1) if (new := f"{name[:8]}_{n}") not in taken))
                taken.add(field.name())
                self.warnings.append(
                    tr(
                        "Your field “{old}” is kept as “{new}” in the output.",
                        old=theirs.at(index).name(),
                        new=field.name(),
                    )
                )
            kept[index] = field
        return kept

    def _values(self, index: int) -> list[Any]:
        return [compat.plain(feature.attribute(index)) for feature in features(self._source)]

    def _holds_same_ids(self, index: int) -> bool:
        ids = self._table[PIPE_ID]
        pairs = zip(self._values(index), self._rows)
        return index == self._id_index and all(
            len(rows) != 1 or id_text(value) == ids[rows[0]] for value, rows in pairs
        )

    def _is_key(self, index: int) -> bool:
        """A GeoPackage takes a field named fid for its key, and loses the features whose values do not suit."""
        values = self._values(index)
        return all(type(value) is int and value >= 0 for value in values) and len(set(values)) == len(values)


def _field(field: Field) -> QgsField:
    made = compat.new_field(field.name, field.kind)
    made.setAlias(field.alias)
    return made


def _as_fields(fields: list[QgsField]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(field)
    return made
