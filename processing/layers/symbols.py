"""Pieces that every style uses: colours, symbols, labels and map tips. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.core import (
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererRange,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...engine._core import quantities
from ...engine._core.fields import DIAMETER, Field
from ...engine._core.text import tr

# From ColorBrewer's RdBu (Cynthia Brewer), which colour-blind readers can follow.
DARK_BLUE, BLUE, PALE_BLUE = "#2166ac", "#4393c3", "#92c5de"
PALE_RED, RED, DARK_RED = "#f4a582", "#d6604d", "#8e0f25"
GREY, INK = "#b4b9be", "#1c2733"


def line(colour: str, width: float = 0.7, width_expression: str | None = None) -> QgsLineSymbol:
    """`width` shows in the legend, and on the map unless there is an expression."""
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width), "capstyle": "round"})
    if width_expression:
        by_data = QgsProperty.fromExpression(width_expression)
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, by_data)
    return symbol


def width_by_diameter(field: Field, extra: float = 0.0) -> str:
    """The expression for a line's width: 0.35 mm for the smallest pipes, and 2.2 mm from about 600 mm up."""
    return f'{extra} + clamp(0.35, coalesce("{field.name}", 0) / 280, 2.2)'


def graduate_pipes(
    layer: QgsVectorLayer, field: Field, classes: Sequence[tuple[float, str, str]], bold_from: float
) -> None:
    """Each class is its upper bound, which it holds, its colour and its text. Later ones are drawn on top."""
    ranges, low = [], -2.0
    for level, (high, colour, text) in enumerate([(-0.5, GREY, tr("No result")), *classes]):
        bolder = 0.25 if low >= bold_from else 0.0
        symbol = line(colour, 0.7 + bolder, width_by_diameter(DIAMETER, bolder))
        symbol.symbolLayer(0).setRenderingPass(level)
        ranges.append(QgsRendererRange(low, high, symbol, text))
        low = high
    renderer = QgsGraduatedSymbolRenderer(f'coalesce("{field.name}", -1)', ranges)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def marker(
    colour: str, size: float = 2.4, shape: str = "circle", size_expression: str | None = None
) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": "white", "outline_width": "0.25"}
    symbol = QgsMarkerSymbol.createSimple(look)
    if size_expression:
        by_data = QgsProperty.fromExpression(size_expression)
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, by_data)
    return symbol


def label(
    layer: QgsVectorLayer, expression: str, *, along_line: bool, size: float = 8.0, distance: float = 1.2
) -> None:
    """Labels with a white halo. A feature for which `expression` is NULL has none."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(INK))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, distance
    placements = QgsPalLayerSettings.Placement
    settings.placement = placements.Line if along_line else placements.AroundPoint
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def quoted(text: str) -> str:
    """Text as a literal in an expression."""
    return QgsExpression.quotedString(text)


def number_of(field: Field) -> str:
    """The expression for a field's value as text, in the reader's unit, which it does not name. NULL stays NULL."""
    measure, value = field.measure, f'"{field.name}"'
    if field.is_name:
        return f"to_string({value})"
    scaled = value if measure.factor == 1 else f"{value} * {measure.factor!r}"
    decimals = measure.decimals(field.decimals)
    if measure is quantities.DIAMETER:
        return f"to_string(round({scaled}, {decimals}))"  # 6, not 6.0
    return f"format_number({scaled}, {decimals})"


def html_of(field: Field) -> str:
    """The expression for a field's value as HTML."""
    if field.kind is str:
        return f"""coalesce(replace("{field.name}", array('&', '<', '>'), array('&amp;', '&lt;', '&gt;')), '–')"""
    return f"""CASE WHEN "{field.name}" IS NULL THEN '–' ELSE {number_of(field)} END"""


def _in_template(text: str) -> str:
    """As HTML in which QGIS finds no expression."""
    return escape(text).replace("[", "&#91;")


def map_tip(layer: QgsVectorLayer, title: Field, fields: Sequence[Field], more_html: str = "") -> None:
    rows = "".join(
        f'<tr><td>{_in_template(field.heading)}</td><td align="right">&nbsp;[% {html_of(field)} %]</td></tr>'
        for field in fields
    )
    layer.setMapTipTemplate(
        f"<b>{_in_template(title.heading)} [% {html_of(title)} %]</b><table>{rows}</table>{more_html}"
    )
    layer.setDisplayExpression(f'"{title.name}"')
