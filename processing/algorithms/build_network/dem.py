"""Elevations from a raster."""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsRasterLayer

from ...job import Job
from ...threads import unwatched


def dem_sampler(job: Job, dem: QgsRasterLayer, crs: QgsCoordinateReferenceSystem) -> Callable[[Any], list[float]]:
    """The value of the first band's cell under each row of an array of x and y."""
    provider = unwatched(dem.dataProvider().clone())  # a clone is this thread's own
    differs = crs.isValid() and dem.crs().isValid() and crs != dem.crs()
    transform = QgsCoordinateTransform(crs, dem.crs(), job.context.transformContext()) if differs else None

    def sample(x: float, y: float) -> float:
        place = QgsPointXY(x, y)
        try:
            value, known = provider.sample(transform.transform(place) if transform else place, 1)
        except QgsCsException:
            return math.nan
        return value if known else math.nan

    return lambda xy: [sample(x, y) for x, y in xy.tolist()]
