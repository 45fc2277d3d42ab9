"""A large GeoPackage layer a column at a time, which GDAL offers from 3.6. It takes a seventh of the time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import repeat
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource

from .. import compat
from .sources import Place, features

_SPOT_CHECKS, _SAMPLE = 20, 1000
_EXACT_AS_FLOAT = 2.0**53


class Bulk(NamedTuple):
    ids: list[int]
    columns: Mapping[str, Sequence[Any]]
    wkb: list[bytes]
    #: Each feature's attributes and geometry as QGIS takes them, from which an output copies it.
    originals: tuple[Iterable[Sequence[Any]], Iterable[QgsGeometry]]


class _Again:
    """Can be gone through several times, and holds nothing meanwhile."""

    def __init__(self, start: Callable[[], Iterator[Any]]) -> None:
        self._start = start

    def __iter__(self) -> Iterator[Any]:
        return self._start()


class _Columns(Mapping[str, Sequence[Any]]):
    """Numbers and text come from the arrays. Dates and the like come from QGIS, if one is asked for."""

    def __init__(self, source: QgsProcessingFeatureSource, ids: list[int], arrays: dict[str, Any]) -> None:
        self._source, self._ids, self._arrays = source, ids, arrays
        self._names = source.fields().names()
        self._made: dict[str, list[Any]] = {}

    def __getitem__(self, name: str) -> list[Any]:
        if name not in self._made:
            in_arrays = name in self._arrays
            self._made[name] = _plain(self._arrays[name]) if in_arrays else list(map(compat.plain, self._others[name]))
        return self._made[name]

    def numbers(self, name: str) -> np.ndarray | None:
        """Return a field of numbers as floats, with NaN for NULL; None for any other, or if a float would round it."""
        values = self._arrays.get(name)
        if values is None or values.dtype == object:
            return None
        found = np.ma.filled(values.astype(float), np.nan)
        return None if (np.abs(found) >= _EXACT_AS_FLOAT).any() else found

    def rows(self) -> Iterator[Sequence[Any]]:
        return zip(*(self[name] if name in self._arrays else self._others[name] for name in self._names))

    @cached_property
    def _others(self) -> dict[str, list[Any]]:
        places = [place for place, name in enumerate(self._names) if name not in self._arrays]
        request = QgsFeatureRequest().setSubsetOfAttributes(places)
        by_id = {feature.id(): feature for feature in features(self._source, request)}
        return {self._names[place]: [by_id[key].attribute(place) for key in self._ids] for place in places}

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
                pieces.append(_own_copy(batch[name]))  # the arrays last only until the next batch
    except Exception:  # an older GDAL, or one without NumPy; it raises many kinds
        return None
    ids, wkb = _joined(arrays[key]).tolist(), [raw or b"" for raw in _joined(arrays.pop(shape)).tolist()]
    if not len(set(ids)) == len(ids) == source.featureCount():
        return None
    rows = {ids[row]: row for row in [*range(0, len(ids), len(ids) // _SPOT_CHECKS + 1), -1]}
    joined = {name: _joined(pieces) for name, pieces in arrays.items()}
    for feature in features(source, QgsFeatureRequest().setFilterFids(list(rows))):
        row = rows[feature.id()]
        ours = [_plain(values[[row]])[0] for values in joined.values()]
        theirs = [compat.plain(feature[name]) if name in source.fields().names() else None for name in joined]
        drawn = feature.geometry().asWkb().data()
        if ours != theirs or drawn != wkb[row]:
            return None
    columns = _Columns(source, ids, joined)
    return Bulk(ids, columns, wkb.copy(), (_Again(columns.rows), _Again(partial(_geometries, wkb))))


def _geometries(shapes: list[bytes]) -> Iterator[QgsGeometry]:
    """Each lasts only until the next is asked for: filling one again takes half the time of making one."""
    geometry, empty = QgsGeometry(), QgsGeometry()
    for wkb in shapes:
        if wkb:
            geometry.fromWkb(wkb)
        yield geometry if wkb else empty


def _own_copy(piece: Any) -> Any:
    if piece.dtype.kind in "if":
        return piece.copy()
    copy = np.empty(len(piece), object)
    copy[:] = piece.tolist()
    return copy


def _joined(pieces: list[Any]) -> Any:
    return (np.ma if any(map(np.ma.is_masked, pieces)) else np).concatenate(pieces)


def _plain(array: Any) -> list[Any]:
    """Equal texts become one object."""
    values = array.tolist()
    if array.dtype != object:
        return values  # type: ignore[no-any-return]
    if len(set(values[:_SAMPLE])) == _SAMPLE and set(map(type, values)) == {bytes}:  # ids, which do not repeat
        return list(map(bytes.decode, values, repeat("utf-8"), repeat("replace")))
    texts = {raw: raw.decode("utf-8", "replace") if type(raw) is bytes else raw for raw in set(values)}
    return list(map(texts.__getitem__, values))
