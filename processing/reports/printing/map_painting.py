"""Paints a map with its scale bar, north arrow and legend. The painter's unit is the millimetre."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, QRectF, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF

from ....engine._core.text import number, tr
from ... import compat
from ...layers.symbols import line
from ...threads import unwatched
from ..classes import classes_of, legend_entries
from ..columns import layer_column
from .lettering import CELL, HEADER_CELL, INK, RULE, Box, write
from .maps import HIGHLIGHT, HIGHLIGHT_MM, View
from .marks import mark_layers
from .sheet import Map

_VECTOR_DPI, _PICTURE_DPI = 300, 200
_MOST_AS_VECTORS = 5_000  # features; more make a PDF slow to open
_LEGEND_ROW, _SWATCH = 4.6, 8.0
_BACKING = QColor(255, 255, 255, 190)  # a pipe under the scale bar stays in sight


class MapPainter:
    def __init__(self, view: View, layers: list[Any], expressions: QgsExpressionContext) -> None:
        self._view, self._layers, self._expressions = view, layers, expressions
        self._locator: QImage | None = None
        #: The layers that could not be drawn, each with the reason.
        self.failures: dict[str, str] = {}

    def paint(self, painter: QPainter, item: Map) -> None:
        frame = QRectF(*item.box)
        if item.locates is not None:
            if self._locator is None:
                self._locator = self._picture(item, self._view.stacked)
            painter.drawImage(frame, self._locator)
            _ring(painter, item, item.locates)
        else:
            marks = mark_layers(item.marks, self._view.crs)
            layers = [*marks, *self._view.stacked, *self._band(item), *self._view.background]
            if self._is_light(item):
                self._vectors(painter, item, layers)
            else:
                painter.drawImage(frame, self._picture(item, layers))
            self._scale_bar(painter, item)
            self._north_arrow(painter, item)
        painter.setPen(QPen(QColor(RULE), 0.25))
        painter.setBrush(QColor(0, 0, 0, 0))
        painter.drawRect(frame)

    def legend(self, painter: QPainter, box: Box) -> None:
        """Of the classes that the map shows. It takes a second column, and then smaller rows, rather than overflow."""
        rows = self._legend_rows()
        narrow = all(CELL.width(text) < box.width / 2 - _SWATCH - 3 for symbol, text in rows if symbol)
        columns = 2 if narrow and len(rows) * _LEGEND_ROW > box.height else 1
        width = box.width / columns - _SWATCH - 2
        heights = [
            max(_LEGEND_ROW, CELL.height(text, width) + 1) if symbol else _LEGEND_ROW + 1 for symbol, text in rows
        ]
        depth = sum(heights) if columns == 1 else sum(heights) / 2 + _LEGEND_ROW + 1
        shrink = min(1.0, box.height / max(depth, 1.0))
        painter.translate(box.x, box.y)
        painter.scale(shrink, shrink)
        x = y = 0.0
        for (symbol, text), height in zip(rows, heights):
            if columns == 2 and not x and y + height > depth:
                x, y = box.width / 2, 0.0
            if symbol:
                painter.drawImage(QRectF(x, y, _SWATCH, _LEGEND_ROW), _swatch(symbol))
                write(painter, text, Box(x + _SWATCH + 2, y + 0.7, width, height), CELL)
            else:
                room = box.width / columns
                write(painter, HEADER_CELL.shortened(text, 0.95 * room), Box(x, y + 1.6, room, height), HEADER_CELL)
            y += height

    def _legend_rows(self) -> list[tuple[QgsSymbol | None, str]]:
        rows: list[tuple[QgsSymbol | None, str]] = []
        for layer in (*self._view.results, *self._view.background):
            renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
            if isinstance(renderer, QgsSingleSymbolRenderer):
                rows.insert(0 if layer in self._view.results else len(rows), (renderer.symbol().clone(), layer.name()))
            elif renderer and layer in self._view.results:
                count = len(layer_column(layer, layer.fields().at(0).name()))
                used = set(classes_of(layer, partial(layer_column, layer), count).tolist())
                shown = [one for place, one in enumerate(legend_entries(layer)) if place in used]
                # Two layers of one run may share classes, as a programme's jobs and pipes do.
                told = {(symbol.color().name(), text) for symbol, text in rows if symbol}
                new = [one for one in shown if (one.symbol().color().name(), one.label()) not in told]
                if new and new == shown and len(self._view.results) > 1:
                    rows.append((None, layer.name()))
                rows += [(one.symbol().clone(), one.label()) for one in new]
        return rows

    def _band(self, item: Map) -> list[QgsVectorLayer]:
        if item.highlight is None:
            return []
        request = QgsFeatureRequest().setFilterFids(list(item.highlight.feature_ids)).setNoAttributes()
        band = unwatched(self._layers[item.highlight.layer].materialize(request))
        band.setRenderer(QgsSingleSymbolRenderer(line(HIGHLIGHT, HIGHLIGHT_MM)))
        return [band]

    def _is_light(self, item: Map) -> bool:
        if self._view.background:  # which may be pictures, or blend
            return False
        count = 0
        for layer in self._view.results:
            within = self._settings(item, [], _VECTOR_DPI).mapToLayerCoordinates(layer, item.extent)
            request = QgsFeatureRequest(within).setNoAttributes().setLimit(_MOST_AS_VECTORS + 1)
            count += sum(1 for _ in layer.getFeatures(request))
        return count <= _MOST_AS_VECTORS

    def _settings(self, item: Map, layers: Any, dpi: int) -> QgsMapSettings:
        settings = QgsMapSettings()
        settings.setLayers(list(layers))
        settings.setDestinationCrs(self._view.crs)
        settings.setTransformContext(self._view.transforms)
        settings.setOutputDpi(dpi)
        settings.setOutputSize(QSize(round(item.box.width * dpi / 25.4), round(item.box.height * dpi / 25.4)))
        settings.setExtent(item.extent)
        settings.setBackgroundColor(QColor("white"))
        settings.setTextRenderFormat(compat.TEXT_AS_TEXT)
        settings.setFlag(Qgis.MapSettingsFlag.DrawSelection, False)
        expressions = QgsExpressionContext(self._expressions)
        expressions.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
        settings.setExpressionContext(expressions)
        return settings

    def _render(self, settings: QgsMapSettings, painter: QPainter) -> None:
        job = QgsMapRendererCustomPainterJob(settings, painter)
        job.renderSynchronously()
        names = {layer.id(): layer.name() for layer in settings.layers()}
        self.failures.update({names.get(error.layerID, ""): error.message for error in job.errors()})

    def _vectors(self, painter: QPainter, item: Map, layers: list[Any]) -> None:
        settings = self._settings(item, layers, _VECTOR_DPI)
        settings.setFlag(Qgis.MapSettingsFlag.ForceVectorOutput, True)
        settings.setFlag(Qgis.MapSettingsFlag.UseAdvancedEffects, False)
        painter.save()
        painter.setClipRect(QRectF(*item.box))
        painter.translate(item.box.x, item.box.y)
        painter.scale(25.4 / _VECTOR_DPI, 25.4 / _VECTOR_DPI)
        self._render(settings, painter)
        painter.restore()

    def _picture(self, item: Map, layers: Any) -> QImage:
        settings = self._settings(item, layers, _PICTURE_DPI)
        if item.locates is not None:  # a small map, with finer lines
            settings.setFlag(Qgis.MapSettingsFlag.DrawLabeling, False)
            settings.setOutputDpi(_PICTURE_DPI / 2)
        image = blank(settings.outputSize(), round(settings.outputDpi()))
        painter = QPainter(image)
        try:
            self._render(settings, painter)
        finally:
            painter.end()
        return image

    def _scale_bar(self, painter: QPainter, item: Map) -> None:
        if not (bar := self._view.scale_bar(item.extent, item.box)):
            return
        length, unit, across = bar
        text = f"{number(length, None)} {unit}"
        x, y = item.box.x + 4, item.box.bottom - 4
        painter.fillRect(QRectF(x - 2, y - 6, across + 4, 8), _BACKING)
        painter.setPen(QPen(QColor(INK), 0.3))
        corners = ((x, y - 1.6), (x, y), (x + across, y), (x + across, y - 1.6))
        painter.drawPolyline(QPolygonF([QPointF(*corner) for corner in corners]))
        write(painter, text, Box(x + (across - CELL.width(text)) / 2, y - 4.6, 40, 4), CELL)

    def _north_arrow(self, painter: QPainter, item: Map) -> None:
        if (bearing := self._view.north(item.extent)) is None:
            return
        painter.save()
        painter.translate(item.box.x + item.box.width - 7, item.box.y + 9)
        painter.rotate(bearing)
        painter.fillRect(QRectF(-3.5, -7, 7, 13), _BACKING)
        painter.setPen(QPen(QColor(INK), 0.2))
        painter.setBrush(QColor(INK))
        painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in ((0, -2.6), (2.1, 4.6), (0, 3), (-2.1, 4.6))]))
        letter = tr("North")[:1]
        write(painter, letter, Box(-HEADER_CELL.width(letter) / 2, -6.4, 8, 4), HEADER_CELL._replace(colour=INK))
        painter.restore()


def _ring(painter: QPainter, item: Map, around: QgsRectangle) -> None:
    scale = item.box.width / item.extent.width()
    x = item.box.x + (around.center().x() - item.extent.xMinimum()) * scale
    y = item.box.y + (item.extent.yMaximum() - around.center().y()) * scale
    radius = max(2.0, math.hypot(around.width(), around.height()) * scale / 2 + 1)
    painter.save()
    painter.setClipRect(QRectF(*item.box))
    painter.setBrush(QColor(0, 0, 0, 0))
    for colour, width in (("white", 1.4), (INK, 0.6)):
        painter.setPen(QPen(QColor(colour), width))
        painter.drawEllipse(QPointF(x, y), radius, radius)
    painter.restore()


def blank(size: QSize, dpi: int) -> QImage:
    image = QImage(size, QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    image.fill(QColor("white"))
    return image


def _swatch(symbol: QgsSymbol) -> QImage:
    for part in symbol.symbolLayers():
        part.dataDefinedProperties().clear()
    size = QSize(round(_SWATCH * _VECTOR_DPI / 25.4), round(_LEGEND_ROW * _VECTOR_DPI / 25.4))
    image = blank(size, _VECTOR_DPI)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    symbol.drawPreviewIcon(painter, size, QgsRenderContext.fromQPainter(painter))
    painter.end()
    return image
