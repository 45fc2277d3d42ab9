"""The maps of an editable layout, with their scale bars, north arrows and legend."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsScaleBarSettings,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....engine._core import quantities
from ....engine._core.reader import reader
from ... import compat
from ...layers.symbols import line
from ..metadata import legend_name
from .lettering import CELL, HEADER_CELL, RULE, Box
from .maps import HIGHLIGHT, HIGHLIGHT_MM, View
from .sheet import Map

Place = Callable[[Any, Box], Any]
_Property = QgsLayoutObject.DataDefinedProperty


def add_map(layout: QgsPrintLayout, place: Place, view: View, item: Map) -> QgsLayoutItemMap:
    made, box = place(QgsLayoutItemMap(layout), item.box), item.box
    made.setId(item.name)
    made.setCrs(view.crs)
    made.setLayers([*view.stacked, *(view.background if item.locates is None else ())])
    made.setKeepLayerSet(True)
    made.zoomToExtent(item.extent)
    made.setFrameEnabled(True)
    made.setFrameStrokeColor(QColor(RULE))
    made.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
    if item.locates is None and (bar := view.scale_bar(item.extent, box)):
        place(_scale_bar(layout, made, bar[1]), Box(box.x + 3, box.bottom - 10, 60, 8)).refresh()
    if item.locates is None and view.north(item.extent) is not None:
        arrow = place(QgsLayoutItemPicture(layout), Box(box.x + box.width - 11, box.y + 3, 8, 10))
        arrow.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg")
        arrow.setLinkedMap(made)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    return made


def _scale_bar(layout: QgsPrintLayout, item: QgsLayoutItemMap, unit: str) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(item)
    bar.applyDefaultSettings()
    bar.setStyle("Line Ticks Up")
    bar.applyDefaultSize()
    names = ("feet", "mile") if reader().us_customary else ("meters", "km")
    bar.setUnits(QgsUnitTypes.decodeDistanceUnit(names[unit == quantities.DISTANCE.unit])[0])
    bar.setMapUnitsPerScaleBarUnit(1)
    bar.setUnitLabel(unit)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(20)
    bar.setMaximumBarWidth(50)
    bar.setBackgroundEnabled(True)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(CELL.format())
    return bar


def follow_atlas(item: QgsLayoutItemMap, layer: QgsVectorLayer, extent: str, ids: str, *, labels: bool) -> None:
    """`extent` and `ids` are expressions. In this map alone, the page's features lie on a yellow band."""
    for edge, name in enumerate((_Property.MapXMin, _Property.MapYMin, _Property.MapXMax, _Property.MapYMax)):
        item.dataDefinedProperties().setProperty(name, QgsProperty.fromExpression(f"{extent}[{edge}]"))
    stand_in = layer.materialize(QgsFeatureRequest().setLimit(0))
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    style.writeToLayer(stand_in)
    renderer = QgsRuleBasedRenderer.convertFromRenderer(stand_in.renderer())
    if renderer is not None:
        on_page = f"array_contains({ids}, to_string($id))"
        renderer.rootRule().insertChild(0, QgsRuleBasedRenderer.Rule(line(HIGHLIGHT, HIGHLIGHT_MM), filterExp=on_page))
        stand_in.setRenderer(renderer)
    stand_in.setLabelsEnabled(labels and layer.labelsEnabled())
    style.readFromLayer(stand_in)
    item.setKeepLayerStyles(True)
    item.setLayerStyleOverrides({layer.id(): style.xmlData()})


def legend(
    layout: QgsPrintLayout, view: View, item: QgsLayoutItemMap, literal: Callable[[str], str]
) -> QgsLayoutItemLegend:
    made = QgsLayoutItemLegend(layout)
    # A legend that follows the project holds the project's own tree, which must never be emptied.
    if hasattr(made, "setSyncMode"):  # QGIS 4
        made.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        made.setAutoUpdateModel(False)
    root = made.model().rootGroup()
    root.removeAllChildren()
    styles = QgsLegendStyle.Style
    for layer in (*view.results, *view.background):
        single = isinstance(layer, QgsVectorLayer) and isinstance(layer.renderer(), QgsSingleSymbolRenderer)
        if single or layer in view.results:
            node = root.addLayer(layer)
            node.setCustomProperty("legend/title-label", literal(legend_name(layer)))
            # A layer with one symbol shows its name beside that symbol.
            needs_heading = len(view.results) > 1 and not single
            QgsLegendRenderer.setNodeLegendStyle(node, styles.Subgroup if needs_heading else styles.Hidden)
    made.setLinkedMap(item)
    made.setLegendFilterByMapEnabled(True)
    made.setTitle("")
    made.setBoxSpace(0)
    made.setBackgroundEnabled(False)
    made.setSymbolHeight(2.8)
    made.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1.4)
    compat.set_legend_format(made, styles.SymbolLabel, CELL.format())
    compat.set_legend_format(made, styles.Subgroup, HEADER_CELL.format())
    return made
