"""Valves labelled with their old and new settings; nodes ringed by today's pressure and filled by the new one."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ....engine._analyses import pressure
from ....engine._core import quantities as q
from ....engine._core.fields import NODE_ID
from ....engine._core.text import tr
from ...layers import symbols

fields = pressure.fields

#: The upper bound of each class of mean pressure in metres, and its colour.
_CLASSES = ((30, symbols.DARK_BLUE), (40, symbols.PALE_BLUE), (50, symbols.PALE_RED), (60, symbols.RED))
_FAR_M = 1e9


def style_valves(layer: QgsVectorLayer) -> None:
    kinds = ((1, symbols.INK, tr("Valve with a new setpoint")), (0, symbols.GREY, tr("Valve that is left as it is")))
    categories = [
        QgsRendererCategory(value, symbols.marker(colour, 5, "triangle"), text) for value, colour, text in kinds
    ]
    changed = f'coalesce("{fields.SETTING.name}" != "{fields.TODAY.name}" OR "{fields.LOW_SETTING.name}" > 0, 0)'
    layer.setRenderer(QgsCategorizedSymbolRenderer(f"if({changed}, 1, 0)", categories))
    today, new, low = map(symbols.number_of, (fields.TODAY, fields.SETTING, fields.LOW_SETTING))
    change = f"{today} || ' → ' || coalesce({low} || '–', '') || {new} || {symbols.quoted(' ' + q.PRESSURE.unit)}"
    text = f""""{fields.VALVE_ID.name}" || if({changed}, '\\n' || {change}, '')"""
    symbols.label(layer, text, along_line=False, size=9, distance=3)
    symbols.map_tip(layer, fields.VALVE_ID, (fields.TODAY, fields.SETTING, fields.LOW_SETTING, fields.CRITICAL_NODE))


def style_nodes(layer: QgsVectorLayer) -> None:
    cases = " ".join(f"""WHEN "{fields.MEAN_TODAY.name}" <= {high} THEN '{colour}'""" for high, colour in _CLASSES)
    ring = QgsProperty.fromExpression(f"CASE {cases} ELSE '{symbols.DARK_RED}' END")
    ranges, low = [], -_FAR_M
    for high, colour in (*_CLASSES, (_FAR_M, symbols.DARK_RED)):
        symbol = symbols.marker(colour, 2.2)
        symbol.symbolLayer(0).setStrokeWidth(0.4)
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeColor, ring)
        bound = f"≤ {q.PRESSURE.text(high)}" if high < _FAR_M else f"> {q.PRESSURE.text(low)}"
        ranges.append(QgsRendererRange(low, high, symbol, tr("New mean pressure {range}", range=bound)))
        low = high
    layer.setRenderer(QgsGraduatedSymbolRenderer(fields.MEAN_NEW.name, ranges))
    symbols.map_tip(layer, NODE_ID, (fields.MEAN_TODAY, fields.MEAN_NEW, fields.LOWEST_TODAY, fields.LOWEST_NEW))
