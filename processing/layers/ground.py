"""True lengths on the ground, whatever the layer's CRS and the project's ellipsoid setting."""

from __future__ import annotations

import math
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsDistanceArea, QgsGeometry

from ...engine._core.errors import InputError
from ...engine._core.text import tr
from ..job import Job


def length_meter(job: Job, crs: QgsCoordinateReferenceSystem, layer: str) -> Callable[[QgsGeometry], float]:
    """A function that gives a line's length in metres, on the ellipsoid of its own CRS."""
    if not crs.isValid():
        job.warnings.append(tr("{layer} has no CRS, so its coordinates are taken as metres.", layer=layer))
        return QgsGeometry.length
    measure = QgsDistanceArea()
    measure.setSourceCrs(crs, job.context.transformContext())
    if crs.ellipsoidAcronym():  # a local grid has none
        measure.setEllipsoid(crs.ellipsoidAcronym())
    metres = measure.convertLengthMeasurement(1.0, QgsCoordinateReferenceSystem("EPSG:3857").mapUnits())

    def length(geometry: QgsGeometry) -> float:
        try:
            found = measure.measureLength(geometry) * metres
        except QgsCsException:
            found = math.nan
        if math.isnan(found):
            raise InputError(tr("The coordinates of {layer} do not fit its CRS. Assign it the right one.", layer=layer))
        return found

    return length
