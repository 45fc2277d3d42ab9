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

from ...engine._analyses import friction
from ...engine._core.fields import CAPEX, DIAMETER, FLOW, LENGTH, NEW_DIAMETER, PIPE_ID, Field
from ...engine._core.ids import id_text
from ...engine._core.table import Table
from ...engine._core.text import tr
from ...engine._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from .. import compat
from ..parameters.outputs import Style
from ..parameters.sources import features

_BATCH = 500
# A layer with all of the first is an earlier result of ours, and so are those of its fields that are among the second.
_FRICTION_SIGNATURE = {
    field.name
    for field in (friction.fields.J, friction.fields.J0, friction.fields.RATIO, friction.fields.EQUIVALENT_FLOW)
}
_FRICTION_FIELDS = _FRICTION_SIGNATURE.union(
    (
        field.name
        for field in (PIPE_ID, LENGTH, DIAMETER, FLOW, friction.fields.PEAK_FLOW, friction.fields.PEAK_VELOCITY)
    ),
    (
        field.name
        for field in (
            friction.fields.PEAK_J,
            friction.fields.OWN_J0,
            friction.fields.CANDIDATE,
            friction.fields.ECONOMIC_DIAMETER,
        )
    ),
    (friction.fields.FRICTION_KWH.name, friction.fields.FRICTION_COST.name),
)
_PROPOSAL_FIELDS = {NEW_DIAMETER.name, CAPEX.name}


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
        # Each batch reuses the features of the last, which the sink has copied by then.
        geometry, batch = QgsGeometry(), [QgsFeature(self.fields) for _ in range(min(_BATCH, self.count))]
        for start in range(0, self.count, _BATCH):
            rows = slice(start, start + _BATCH)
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
    """

    def __init__(
        self,
        table: Table,
        style: Style | None,
        source: QgsProcessingFeatureSource,
        rows: Sequence[Sequence[int]],
        id_field: str | None,
        feature_ids: Sequence[int] = (),
    ) -> None:
        self._table, self._source, self._rows, self.style = table, source, rows, style
        self.wkb_type, self.crs, self.count = source.wkbType(), source.sourceCrs(), len(rows)
        self._id_index = source.fields().lookupField(id_field) if id_field else -1
        self._rows_by_id = dict(zip(feature_ids, rows))
        self.warnings: list[str] = []
        self._kept = self._kept_fields(source.fields())
        self.fields = _as_fields([*self._kept.values(), *map(_field, table.fields)])

    def batches(self) -> Iterator[list[QgsFeature]]:
        pairs = self._pairs()
        while chunk := list(islice(pairs, _BATCH)):
            firsts = zip(*self._table.plain_columns([rows[0] if rows else 0 for _, rows in chunk]))
            yield [self._joined(original, rows, list(first)) for (original, rows), first in zip(chunk, firsts)]

    def _pairs(self) -> Iterator[tuple[QgsFeature, Sequence[int]]]:
        if len(self._rows_by_id) < len(self._rows):  # the ids of a view without a key repeat
            return zip(features(self._source), self._rows)
        return ((feature, self._rows_by_id.get(feature.id(), ())) for feature in features(self._source))

    def _joined(self, original: QgsFeature, rows: Sequence[int], ours: list[Any]) -> QgsFeature:
        theirs = original.attributes()
        if len(rows) != 1:
            ours = self._table.merged_row(rows)
            if self._id_index >= 0 and PIPE_ID in self._table.fields:
                ours[self._table.fields.index(PIPE_ID)] = id_text(compat.plain(theirs[self._id_index])) or None
        feature = QgsFeature(self.fields)
        feature.setAttributes([theirs[index] for index in self._kept] + ours)
        feature.setGeometry(original.geometry())
        return feature

    def _kept_fields(self, theirs: QgsFields) -> dict[int, QgsField]:
        """An earlier result of ours is refreshed. Any other field with one of our names stays, under another."""
        ours, names = set(self._table.names), [name.lower() for name in theirs.names()]
        earlier = _earlier_results(set(names), ours)
        taken, kept = ours | set(names), {}
        for index, name in enumerate(names):
            field = QgsField(theirs.at(index))
            if name in ours and (name in earlier or (name == PIPE_ID.name and self._holds_same_ids(index))):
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
            kept[index] = field
        return kept

    def _holds_same_ids(self, index: int) -> bool:
        ids = self._table[PIPE_ID]
        return index == self._id_index and all(
            len(rows) != 1 or id_text(compat.plain(feature.attribute(index))) == ids[rows[0]]
            for feature, rows in self._pairs()
        )

    def _is_key(self, index: int) -> bool:
        """A GeoPackage takes a field named fid for its key, and loses the features whose values do not suit."""
        values = [compat.plain(feature.attribute(index)) for feature in features(self._source)]
        return all(type(value) is int and value >= 0 for value in values) and len(set(values)) == len(values)


def _earlier_results(theirs: set[str], ours: set[str]) -> set[str]:
    """A field is ours only in the company of others that we write with it: a lone `rank` is the user's."""
    earlier = set(_FRICTION_FIELDS) if theirs >= _FRICTION_SIGNATURE else set()
    if earlier and theirs >= _PROPOSAL_FIELDS:
        earlier |= _PROPOSAL_FIELDS
    further = ours - _FRICTION_FIELDS
    return ours if theirs >= ours or (earlier and len(theirs & further) > len(further) / 2) else earlier


def _field(field: Field) -> QgsField:
    made = compat.new_field(field.name, field.kind)
    made.setAlias(field.alias)
    return made


def _as_fields(fields: list[QgsField]) -> QgsFields:
    made = QgsFields()
    for field in fields:
        made.append(field)
    return made
