"""The map of a page, with its scale bar and legend."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPointXY,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ... import compat
from .sheet import CELL, HEADER_CELL, RULE, Box, Sheet, literal

MAP_ID = "map"
_SMALLEST_VIEW_M = 400.0


class View:
    """Layers, the first on top, in a CRS in which a scale bar is true."""

    def __init__(
        self,
        results: Sequence[QgsVectorLayer],
        background: Sequence[QgsVectorLayer],
        transforms: QgsCoordinateTransformContext,
    ) -> None:
        self.layers, self._results, self._transforms = [*results, *background], results, transforms
        self.crs = _true_to_scale(results[0], transforms)

    def extent(self) -> QgsRectangle:
        """Of the results: the background may reach much further."""
        whole = self.projected(self._results[0].extent(), self._results[0])
        for layer in self._results[1:]:
            whole.combineExtentWith(self.projected(layer.extent(), layer))
        return whole

    def projected(self, extent: QgsRectangle, layer: QgsVectorLayer) -> QgsRectangle:
        return QgsCoordinateTransform(layer.crs(), self.crs, self._transforms).transformBoundingBox(extent)

    def framed(self, extent: QgsRectangle, box: Box, margin: float) -> QgsRectangle:
        """Grown by a margin, and to the shape of the box."""
        least = _SMALLEST_VIEW_M if self.crs.isValid() else 0.0
        width = max(margin * max(extent.width(), extent.height() * box.width / box.height), least) or 1.0
        return QgsRectangle.fromCenterAndSize(extent.center(), width, width * box.height / box.width)


def add_map(sheet: Sheet, view: View, box: Box, name: str = MAP_ID) -> QgsLayoutItemMap:
    item = sheet.place(QgsLayoutItemMap(sheet.layout), box)
    item.setId(name)
    item.setCrs(view.crs)
    item.setLayers(list(view.layers))
    item.setKeepLayerSet(True)
    item.zoomToExtent(view.framed(view.extent(), box, 1.14))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(RULE))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
    return item


def add_scale_bar(sheet: Sheet, item: QgsLayoutItemMap, box: Box) -> None:
    """In the corner of the map that fills `box`. Coordinates with no CRS have no known unit, and get none."""
    if not item.crs().isValid():
        return
    bar = QgsLayoutItemScaleBar(sheet.layout)
    bar.setLinkedMap(item)
    bar.applyDefaultSettings()
    bar.setStyle("Line Ticks Up")
    bar.applyDefaultSize()
    bar.setUnitLabel("m")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(20)
    bar.setMaximumBarWidth(50)
    bar.setBackgroundEnabled(True)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(CELL.format())
    sheet.place(bar, Box(box.x + 3, box.y + box.height - 10, 60, 8))
    bar.refresh()


def add_legend(sheet: Sheet, view: View, item: QgsLayoutItemMap, box: Box) -> None:
    legend = QgsLayoutItemLegend(sheet.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    styles = QgsLegendStyle.Style
    for layer in view.layers:
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-label", literal(layer.name()))
        # A layer with one symbol shows its name beside that symbol.
        needs_heading = len(view.layers) > 1 and layer.renderer() and layer.renderer().type() != "singleSymbol"
        QgsLegendRenderer.setNodeLegendStyle(node, styles.Subgroup if needs_heading else styles.Hidden)
    legend.setLinkedMap(item)
    legend.setLegendFilterByMapEnabled(True)
    legend.setTitle("")
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    legend.setSymbolHeight(2.8)
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1.4)
    compat.set_legend_format(legend, styles.SymbolLabel, CELL.format())
    compat.set_legend_format(legend, styles.Subgroup, HEADER_CELL.format())
    sheet.place(legend, box)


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
