"""How a layer's own renderer draws each feature: its class in the legend, and its width or size."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ..classes import Column, classes_of, evaluated, legend_entries


class Looks(NamedTuple):
    legend: list[dict[str, Any]]
    classes: np.ndarray  # each feature's place in the legend; -1 is not drawn
    sizes_mm: np.ndarray


def looks(layer: QgsVectorLayer, column: Column, count: int) -> Looks:
    items, classes = legend_entries(layer), classes_of(layer, column, count)
    legend, sizes = [], np.zeros(count)
    for place, item in enumerate(items):
        legend.append(_entry(item.label(), item.symbol()))
        rows = np.flatnonzero(classes == place)
        by_data = _size_by_data(item.symbol(), layer, column, rows)
        sizes[rows] = np.where(np.isnan(by_data), legend[-1]["size"], by_data)
    return Looks(legend, classes, sizes)


def _entry(label: str, symbol: QgsSymbol) -> dict[str, Any]:
    top = symbol.symbolLayer(symbol.symbolLayerCount() - 1)
    shape, size, colour = "line", 0.4, symbol.color()
    if isinstance(symbol, QgsMarkerSymbol):
        shape, size = top.properties().get("name", "circle"), symbol.size()
    elif isinstance(symbol, QgsLineSymbol):
        size = symbol.width()
    opacity = colour.alphaF() * symbol.opacity()
    css = colour.name() + ("" if opacity > 0.99 else f"{round(255 * opacity):02x}")
    return {"label": label, "colour": css, "size": size, "shape": shape, "level": top.renderingPass()}


def _size_by_data(symbol: QgsSymbol, layer: QgsVectorLayer, column: Column, rows: np.ndarray) -> np.ndarray:
    keys = QgsSymbolLayer.Property
    key = keys.PropertySize if isinstance(symbol, QgsMarkerSymbol) else keys.PropertyStrokeWidth
    by_data = symbol.symbolLayer(0).dataDefinedProperties().property(key)
    if not by_data.isActive() or not len(rows):
        return np.full(len(rows), np.nan)

    def of_rows(name: str) -> Any:
        return np.asarray(column(name))[rows]

    return evaluated(by_data.asExpression(), layer, of_rows, len(rows))
