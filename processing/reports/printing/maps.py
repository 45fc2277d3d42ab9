"""What a report's maps show, and the figures of their scale bars and north arrows."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsBearingUtils,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsException,
    QgsMapLayer,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....engine._core import quantities
from .lettering import Box

HIGHLIGHT, HIGHLIGHT_MM = "#ffe066", 5.5
_SMALLEST_VIEW_M = 400.0
_LONGEST_BAR_MM = 50.0


class View:
    """Layers in a CRS in which a scale bar is true. `results` are in the legend's order; `stacked`, top first."""

    def __init__(
        self,
        results: Sequence[QgsVectorLayer],
        background: Sequence[QgsMapLayer],
        transforms: QgsCoordinateTransformContext,
    ) -> None:
        self.results, self.transforms = results, transforms
        # Points lie over lines, and vectors over pictures.
        self.stacked, self.background = sorted(results, key=_depth), sorted(background, key=_depth)
        self.crs = _true_to_scale(results[0], transforms)

    def extent(self) -> QgsRectangle:
        """Of the results: the background may reach much further."""
        whole = self.projected(self.results[0].extent(), self.results[0])
        for layer in self.results[1:]:
            whole.combineExtentWith(self.projected(layer.extent(), layer))
        return whole

    def projected(self, extent: QgsRectangle, layer: QgsVectorLayer) -> QgsRectangle:
        return QgsCoordinateTransform(layer.crs(), self.crs, self.transforms).transformBoundingBox(extent)

    def framed(self, extent: QgsRectangle, box: Box, margin: float) -> QgsRectangle:
        """Grown by a margin, and to the shape of the box."""
        least = _SMALLEST_VIEW_M if self.crs.isValid() else 0.0
        width = max(margin * max(extent.width(), extent.height() * box.width / box.height), least) or 1.0
        return QgsRectangle.fromCenterAndSize(extent.center(), width, width * box.height / box.width)

    def north(self, extent: QgsRectangle) -> float | None:
        """Degrees clockwise from the top of the page. None where the coordinates are not on the earth."""
        if not self.crs.isValid() or not self.crs.ellipsoidAcronym():
            return None
        try:
            return float(QgsBearingUtils.bearingTrueNorth(self.crs, self.transforms, extent.center()))
        except QgsException:
            return None

    def scale_bar(self, extent: QgsRectangle, box: Box) -> tuple[float, str, float] | None:
        """A round length, its unit and its millimetres on the page. Coordinates with no CRS have no known unit."""
        if not self.crs.isValid():
            return None
        unit_m = QgsUnitTypes.fromUnitToUnitFactor(self.crs.mapUnits(), QgsUnitTypes.decodeDistanceUnit("meters")[0])
        metres_per_mm = unit_m * extent.width() / box.width
        most = _LONGEST_BAR_MM * metres_per_mm
        units = quantities.scale_units()
        size, unit = units[most >= 2 * units[1][0]]
        power = 10.0 ** math.floor(math.log10(most / size))
        length = power * next(step for step in (5, 2, 1) if step * power <= 1.0001 * most / size)
        return length, unit, length * size / metres_per_mm


def _depth(layer: QgsMapLayer) -> int:
    return int(QgsWkbTypes.wkbDimensions(layer.wkbType())) if isinstance(layer, QgsVectorLayer) else 3


def _true_to_scale(layer: QgsVectorLayer, transforms: QgsCoordinateTransformContext) -> QgsCoordinateReferenceSystem:
    """The layer's CRS if its units are ground metres, else a transverse Mercator centred on the layer."""
    crs, centre = layer.crs(), layer.extent().center()
    if not crs.isValid() or not crs.ellipsoidAcronym():
        return crs
    if not crs.isGeographic():
        ground = QgsDistanceArea()
        ground.setSourceCrs(crs, transforms)
        ground.setEllipsoid(crs.ellipsoidAcronym())
        if math.isclose(ground.measureLine(centre, QgsPointXY(centre.x() + 100, centre.y())), 100, rel_tol=0.005):
            return crs
    centre = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), transforms).transform(centre)
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=tmerc +lat_0={centre.y():.3f} +lon_0={centre.x():.3f} +datum=WGS84 +units=m"
    )
