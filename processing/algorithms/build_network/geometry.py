"""Geometries as plain vertices in the model's CRS, and what a unit of that CRS is on the ground."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from statistics import median
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsWkbTypes,
)

from ....engine._analyses.build import Point
from ....engine._core.errors import InputError
from ....engine._core.text import tr
from ....engine._epanet.document import note
from ...job import Job
from ...layers.ground import length_meter

_POINT, _LINE, _MULTIPOINT, _MULTILINE = 1, 2, 4, 5
_LEGACY_Z = 0x80000000
_LONGEST_NOTE = 990  # a longer line of an EPANET file is wrapped


def straightened(geometry: QgsGeometry) -> QgsGeometry:
    """Arcs as segments of one degree."""
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        return QgsGeometry(geometry.constGet().segmentize())
    return geometry


def parts_of(geometry: QgsGeometry, z_unit: float) -> list[list[Point]]:
    """Of a point or a line without arcs. Z is in metres, and NaN where it is 0, which GIS software writes for none."""
    if geometry.isNull():
        return []
    raw, place, parts = bytes(geometry.asWkb()), 0, []
    while place < len(raw):
        (code,) = struct.unpack_from("<I", raw, place + 1)
        dimensions, kind = (1, code ^ _LEGACY_Z) if code & _LEGACY_Z else divmod(code, 1000)
        if kind not in (_POINT, _LINE, _MULTIPOINT, _MULTILINE):
            return []
        count = 1 if kind == _POINT else struct.unpack_from("<I", raw, place + 5)[0]
        place += 5 if kind == _POINT else 9
        if kind in (_POINT, _LINE):
            width = (2, 3, 3, 4)[dimensions]
            values = struct.unpack_from(f"<{count * width}d", raw, place)
            place += 8 * count * width
            xs, ys = values[::width], values[1::width]
            zs = [z * z_unit or math.nan for z in values[2::width]] if dimensions % 2 else [math.nan] * count
            parts.append(list(zip(xs, ys, zs)))
            if not math.isfinite(sum(xs) + sum(ys)):
                return []
    return [part for part in parts if part]


def transformer(
    job: Job, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> QgsCoordinateTransform | None:
    if not source.isValid() or not target.isValid() or source == target:
        return None
    return QgsCoordinateTransform(source, target, job.context.transformContext())


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """As the model notes it. A custom CRS's id means nothing on another computer."""
    if not crs.isValid() or crs.authid().startswith(("EPSG:", "ESRI:", "IGNF:")):
        return crs.authid() or None
    return crs.toWkt() if len(note("crs", crs.toWkt())) <= _LONGEST_NOTE else f"PROJ:{crs.toProj()}"


def misfit(layer: str) -> InputError:
    return InputError(tr("The coordinates of {layer} do not fit its CRS. Assign it the right one.", layer=layer))


def ground_scale(
    job: Job, crs: QgsCoordinateReferenceSystem, points: Sequence[Point], layer: str
) -> tuple[float, float]:
    """Metres per unit of x and of y, in the middle of the points."""
    if not points or not crs.isValid():
        return 1.0, 1.0
    x, y = (median(point[axis] for point in points) for axis in (0, 1))
    if crs.isGeographic() and not (abs(x) <= 360 and abs(y) < 90):
        raise misfit(layer)
    step, length = 1e-4 if crs.isGeographic() else 10.0, length_meter(job, crs, layer)
    across, up = (
        length(QgsGeometry.fromPolylineXY([QgsPointXY(x, y), QgsPointXY(x + dx, y + dy)])) / step
        for dx, dy in ((step, 0), (0, step))
    )
    if not (across > 0 and up > 0):
        raise misfit(layer)
    return across, up


def dem_sampler(
    job: Job, dem: QgsRasterLayer, crs: QgsCoordinateReferenceSystem, z_unit: float
) -> Callable[[list[Point]], list[float]]:
    """The value of the first band's cell under each point, in metres."""
    provider, transform = dem.dataProvider().clone(), transformer(job, crs, dem.crs())  # a clone is this thread's own

    def sample(point: Point) -> float:
        place = QgsPointXY(point[0], point[1])
        try:
            value, known = provider.sample(transform.transform(place) if transform else place, 1)
        except QgsCsException:
            return math.nan
        return value * z_unit if known else math.nan

    return lambda points: [sample(point) for point in points]
