"""How a layer's own renderer draws each feature: its class in the legend, and its width or size."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFields,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRenderContext,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ..columns import as_numbers

#: A field's value for each feature.
Column = Callable[[str], Sequence[Any]]

_FIELD_OR_DEFAULT = re.compile(r'coalesce\("(\w+)", (-?\d+)\)')


class Looks(NamedTuple):
    legend: list[dict[str, Any]]
    classes: np.ndarray  # each feature's place in the legend; -1 is not drawn
    sizes_mm: np.ndarray


def looks(layer: QgsVectorLayer, column: Column, count: int) -> Looks:
    renderer = layer.renderer().clone()
    items = [item for item in renderer.legendSymbolItems() if item.symbol() is not None]
    classes = _by_ranges(renderer, column) if isinstance(renderer, QgsGraduatedSymbolRenderer) else None
    if classes is None:
        classes = _by_renderer(renderer, layer, [item.ruleKey() for item in items], column, count)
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


def _by_ranges(renderer: QgsGraduatedSymbolRenderer, column: Column) -> np.ndarray | None:
    """Our usual graduated style, without a call to QGIS for each pipe."""
    found = _FIELD_OR_DEFAULT.fullmatch(renderer.classAttribute())
    if not found:
        return None
    values = np.nan_to_num(as_numbers(column(found[1])), nan=float(found[2]))
    ranges = renderer.ranges()
    within = [(one.lowerValue() <= values) & (values <= one.upperValue()) for one in ranges]
    return np.select(within, [place if one.renderState() else -1 for place, one in enumerate(ranges)], -1)


def _by_renderer(renderer: Any, layer: QgsVectorLayer, keys: list[str], column: Column, count: int) -> np.ndarray:
    context = QgsRenderContext()
    expressions = context.expressionContext()
    places = {key: place for place, key in enumerate(keys) if renderer.legendSymbolItemChecked(key)}
    if renderer.type() == "singleSymbol":
        return np.zeros(count, int)
    for symbol in renderer.symbols(context):  # so that only the fields that choose the class are read
        for part in symbol.symbolLayers():
            part.dataDefinedProperties().clear()
    fields = _fields(layer, renderer.usedAttributes(context))
    expressions.setFields(fields)
    renderer.startRender(context, fields)

    def place(feature: QgsFeature) -> int:
        expressions.setFeature(feature)
        found = -1
        for key in renderer.legendKeysForFeature(feature, context):
            found = max(found, places.get(key, -1))
        return found

    try:
        return _for_each(place, fields, {name: column(name) for name in fields.names()}, count).astype(int)
    finally:
        renderer.stopRender(context)


def _size_by_data(symbol: QgsSymbol, layer: QgsVectorLayer, column: Column, rows: np.ndarray) -> np.ndarray:
    keys = QgsSymbolLayer.Property
    key = keys.PropertySize if isinstance(symbol, QgsMarkerSymbol) else keys.PropertyStrokeWidth
    by_data = symbol.symbolLayer(0).dataDefinedProperties().property(key)
    if not by_data.isActive() or not len(rows):
        return np.full(len(rows), np.nan)
    expression, context = QgsExpression(by_data.asExpression()), QgsExpressionContext()
    fields = _fields(layer, expression.referencedColumns())
    context.setFields(fields)
    expression.prepare(context)

    def size(feature: QgsFeature) -> float:
        context.setFeature(feature)
        value = expression.evaluate(context)
        return value if isinstance(value, (int, float)) else np.nan

    return _for_each(size, fields, {name: np.asarray(column(name))[rows] for name in fields.names()}, len(rows))


def _fields(layer: QgsVectorLayer, names: Iterable[str]) -> QgsFields:
    fields = QgsFields()
    for index in sorted({layer.fields().lookupField(name) for name in names} - {-1}):
        fields.append(layer.fields().at(index))
    return fields


def _for_each(
    ask: Callable[[QgsFeature], float], fields: QgsFields, columns: Mapping[str, Sequence[Any]], count: int
) -> np.ndarray:
    """Asks once for each different row."""
    feature, plain = QgsFeature(fields), []
    for field in fields:
        values = np.array(columns[field.name()], dtype=object)
        if field.isNumeric():
            numbers = as_numbers(columns[field.name()])
            if not field.typeName().lower().startswith(("double", "real", "float", "numeric")):
                values = _whole_where_whole(numbers)
            values[np.isnan(numbers)] = None
        plain.append(values.tolist())
    rows = list(zip(*plain)) if plain else [()] * count
    answers = dict.fromkeys(rows, 0.0)
    for row in answers:
        feature.setAttributes(list(row))
        answers[row] = ask(feature)
    return np.fromiter(map(answers.__getitem__, rows), float, count)


def _whole_where_whole(numbers: np.ndarray) -> np.ndarray:
    """A table holds whole numbers as floats, and a category such as 2031 is matched as text."""
    known = np.nan_to_num(numbers)
    return (known.astype(np.int64) if (known == np.round(known)).all() else numbers).astype(object)
