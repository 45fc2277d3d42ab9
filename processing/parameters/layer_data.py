"""A QGIS layer as the engine's LayerData."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...engine._assets.geometry import from_wkb
from ...engine._assets.ground import Ground, misfit
from ...engine._assets.layer import LayerData
from ...engine._core.errors import InputError
from ...engine._core.limits import MAX_LINKS
from ...engine._core.notices import About, notice
from ...engine._core.progress import Progress
from ...engine._core.text import number, tr
from ...engine._epanet.document import note
from .. import compat
from ..job import Job
from .code_lists import code_lists
from .geopackage import Bulk, read_in_bulk
from .sources import Place, features

BULK_FROM = 5000  # features
_REPORT_EVERY = 5000  # features
_LONGEST_NOTE = 990  # a longer line of an EPANET file is wrapped
_PLAIN = {str, int, float, bool, type(None)}
_FIRST_CURVED = 7  # from this one on, a type of WKB may hold arcs


class QgisLayerData(LayerData):
    qgis_crs: QgsCoordinateReferenceSystem
    #: Each feature's attributes and geometry as QGIS gave them, from which an output copies it.
    originals: tuple[Iterable[Any], Iterable[QgsGeometry]] | None = None
    #: Its columns as plain values and each feature's WKB, untouched.
    as_stored: tuple[Mapping[str, Sequence[Any]], Sequence[bytes]] | None = None


class _Columns(Mapping[str, Sequence[Any]]):
    """Makes Python's values of a field only when it is asked for."""

    def __init__(self, names: list[str], rows: list[list[Any]]) -> None:
        self._places, self._rows = {name: place for place, name in enumerate(names)}, rows
        self._made: dict[str, list[Any]] = {}

    def __getitem__(self, name: str) -> list[Any]:
        if name not in self._made:
            place = self._places[name]
            values = list(map(itemgetter(place), self._rows))
            if not set(map(type, values)) <= _PLAIN:
                values = [value if type(value) in _PLAIN else compat.plain(value) for value in values]
            self._made[name] = values
        return self._made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._places

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)


def layer_data(
    job: Job,
    source: QgsProcessingFeatureSource,
    like: LayerData | None = None,
    progress: Progress | None = None,
    crs: QgsCoordinateReferenceSystem | None = None,
    file: Place | None = None,
) -> LayerData:
    """In `crs`, or else in the CRS of `like`, or else in its own. `file`, if it holds just the same, may be quicker."""
    name, own, count = source.sourceName(), source.sourceCrs(), source.featureCount()
    if file and file.table and name == file.path.stem:
        name = file.table  # the layers of one GeoPackage would all have its name
    if count > MAX_LINKS:
        raise InputError(
            tr("{table} has over {limit} rows. Is it the right table?", table=name, limit=number(MAX_LINKS))
        )
    if crs is None:
        crs = like.qgis_crs if isinstance(like, QgisLayerData) and like.qgis_crs.isValid() else own
    moved = own.isValid() and crs.isValid() and own != crs
    transform = QgsCoordinateTransform(own, crs, job.context.transformContext()) if moved else None
    progress = progress or job.progress.part(0.0, 0.0)
    bulk = read_in_bulk(source, file) if file and file.path.suffix.lower() == ".gpkg" and count >= BULK_FROM else None
    ids, columns, shapes, originals = bulk or _feature_by_feature(source, progress)
    stored = (columns, list(shapes))
    curved = {kind for kind in {raw[1:3] for raw in shapes} if int.from_bytes(kind, "little") % 1000 >= _FIRST_CURVED}
    for row, raw in enumerate(shapes) if transform or curved else ():
        if raw and (transform or raw[1:3] in curved):
            shapes[row] = _prepared(raw, transform, name)
    layer = QgisLayerData(name, columns, ids, from_wkb(shapes))
    layer.like, layer.warnings, layer.info, layer.qgis_crs = like, job.warnings, job.feedback.pushInfo, crs
    layer.originals, layer.code_lists = originals, code_lists(source.fields(), job.context.project())
    layer.as_stored = stored
    if like is not None:
        layer.own_words = like.own_words
    if crs.isValid():
        layer.crs, layer.ground = crs_text(crs), _ground(job, crs)
        if layer.geometry is not None and not own.isValid():
            layer.warn(
                notice(
                    "{layer} has no CRS, so it is taken to be in {crs}.",
                    About.READING,
                    layer=name,
                    crs=(layer.crs or "")[:40],
                )
            )
    return layer


def _feature_by_feature(source: QgsProcessingFeatureSource, progress: Progress) -> Bulk:
    ids: list[int] = []
    rows: list[list[Any]] = []
    geometries: list[QgsGeometry] = []
    stream, count = iter(features(source)), source.featureCount()
    while batch := list(islice(stream, _REPORT_EVERY)):
        progress(len(ids) / max(count, len(ids) + 1))
        ids += map(QgsFeature.id, batch)
        rows += map(QgsFeature.attributes, batch)
        geometries += map(QgsFeature.geometry, batch)
    shapes = [geometry.asWkb().data() for geometry in geometries]
    return Bulk(ids, _Columns(source.fields().names(), rows), shapes, (rows, geometries))


def _prepared(raw: bytes, transform: QgsCoordinateTransform | None, name: str) -> bytes:
    """Arcs become segments of one degree."""
    geometry = QgsGeometry()
    geometry.fromWkb(raw)
    if QgsWkbTypes.isCurvedType(geometry.wkbType()) or QgsWkbTypes.isMultiType(geometry.wkbType()):
        geometry = QgsGeometry(geometry.constGet().segmentize())
    try:
        if transform:
            geometry.transform(transform)
    except QgsCsException as error:
        raise misfit(name) from error
    return bytes(geometry.asWkb())


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """As a model notes it. A custom CRS's id means nothing on another computer."""
    if not crs.isValid() or crs.authid().startswith(("EPSG:", "ESRI:", "IGNF:")):
        return crs.authid() or None
    return crs.toWkt() if len(note("crs", crs.toWkt())) <= _LONGEST_NOTE else f"PROJ:{crs.toProj()}"


def _ground(job: Job, crs: QgsCoordinateReferenceSystem) -> Ground:
    """On the CRS's own ellipsoid, whatever the project's setting."""
    meter = QgsDistanceArea()
    meter.setSourceCrs(crs, job.context.transformContext())
    if crs.ellipsoidAcronym():  # a local grid has none
        meter.setEllipsoid(crs.ellipsoidAcronym())
    metres = meter.convertLengthMeasurement(1.0, QgsCoordinateReferenceSystem("EPSG:3857").mapUnits())

    def between(start: list[float], end: list[float]) -> float:
        try:
            return float(meter.measureLine(QgsPointXY(*start), QgsPointXY(*end)) * metres)
        except QgsCsException:
            return math.nan

    return Ground(
        lambda start, end: np.array(list(map(between, start.tolist(), end.tolist())), float), crs.isGeographic()
    )
