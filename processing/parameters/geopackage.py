"""A large GeoPackage layer a column at a time, which GDAL offers from 3.6. It takes a seventh of the time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource

from .. import compat
from .sources import Place, features

_SPOT_CHECKS = 20


class Bulk(NamedTuple):
    ids: list[int]
    columns: Mapping[str, Sequence[Any]]
    wkb: list[bytes]


class _Columns(Mapping[str, Sequence[Any]]):
    """Numbers and text come from the arrays. Dates and the like come from QGIS, if they are asked for."""

    def __init__(self, source: QgsProcessingFeatureSource, ids: list[int], arrays: dict[str, list[Any]]) -> None:
        self._source, self._ids, self.arrays = source, ids, arrays
        self._names = source.fields().names()
        self._made: dict[str, list[Any]] = {}

    def __getitem__(self, name: str) -> list[Any]:
        if name not in self._made:
            self._made[name] = _plain(self.arrays[name]) if name in self.arrays else self._from_qgis(name)
        return self._made[name]

    def _from_qgis(self, name: str) -> list[Any]:
        place = self._names.index(name)
        request = QgsFeatureRequest().setSubsetOfAttributes([place])
        by_id = {feature.id(): compat.plain(feature.attribute(place)) for feature in features(self._source, request)}
        return list(map(by_id.get, self._ids))

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def read_in_bulk(source: QgsProcessingFeatureSource, place: Place) -> Bulk | None:
    """None unless it can be done, and a sample of features is just as QGIS gives them."""
    try:
        from osgeo import ogr

        package = ogr.Open(str(place.path))
        table = package.GetLayer(place.table or 0)
        kinds = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString)
        plain = [one.GetName() for one in table.schema if one.GetType() in kinds and one.GetSubType() == ogr.OFSTNone]
        key, shape = table.GetFIDColumn(), table.GetGeometryColumn()
        arrays: dict[str, list[Any]] = {name: [] for name in (key, shape, *plain)}
        for batch in table.GetArrowStreamAsNumPy():
            for name, pieces in arrays.items():
                pieces.append(batch[name].tolist())  # the arrays last only until the next batch
    except Exception:  # an older GDAL, or one without NumPy; it raises many kinds
        return None
    ids, wkb = _joined(arrays[key]), [raw or b"" for raw in _joined(arrays.pop(shape))]
    if not len(set(ids)) == len(ids) == source.featureCount():
        return None
    rows = {ids[row]: row for row in [*range(0, len(ids), len(ids) // _SPOT_CHECKS + 1), -1]}
    joined = {name: _joined(pieces) for name, pieces in arrays.items()}
    for feature in features(source, QgsFeatureRequest().setFilterFids(list(rows))):
        row = rows[feature.id()]
        ours = _plain([values[row] for values in joined.values()])
        theirs = [compat.plain(feature[name]) if name in source.fields().names() else None for name in joined]
        drawn = feature.geometry().asWkb().data()
        if ours != theirs or drawn != wkb[row]:
            return None
    return Bulk(ids, _Columns(source, ids, joined), wkb)


def _joined(pieces: list[list[Any]]) -> list[Any]:
    return [value for piece in pieces for value in piece] if len(pieces) != 1 else pieces[0]


def _plain(values: list[Any]) -> list[Any]:
    return [value.decode("utf-8", "replace") if type(value) is bytes else value for value in values]
