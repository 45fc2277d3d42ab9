"""The pipes that are to be laid, labelled, over the others in grey: by size, or by what is done to them."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ....engine._analyses import sizing
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, SIZE_NAME
from ....engine._core.text import mark, tr
from ... import compat
from ...layers import symbols

fields = sizing.fields

# Viridis (van der Walt and Smith), from its green on: its yellow is too pale on white.
_SMALL, _MIDDLE, _LARGE = "#7ad151", "#2a788e", "#440154"
_NOT_SIZED = -1
#: The name and the colour of each action that lays a pipe.
WORKS = {
    fields.DUPLICATE: (mark("Duplicate"), symbols.DARK_BLUE),
    fields.REPLACE: (mark("Replace"), symbols.RED),
    fields.NEW: (mark("New"), _LARGE),
}
_MOST_EXPLAINED = 15  # works; the labels of more would hide the map


def style_sizing(layer: QgsVectorLayer) -> None:
    """Darker and wider as they are larger."""
    values = map(compat.plain, layer.uniqueValues(layer.fields().lookupField(NEW_DIAMETER.name)))
    proposed = {value for value in values if value is not None}
    diameters = sorted(proposed - {0})
    ramp = QgsGradientColorRamp(QColor(_SMALL), QColor(_LARGE), False, [QgsGradientStop(0.5, QColor(_MIDDLE))])
    categories = []
    for place, diameter in enumerate(diameters):
        share = place / (len(diameters) - 1) if len(diameters) > 1 else 0.5
        symbol = symbols.line(ramp.color(share).name(), round(0.6 + 1.3 * share, 2))
        symbol.symbolLayer(0).setRenderingPass(place + 1)
        # Classes are whole hundredths of a millimetre, which every file format gives back alike.
        categories.append(QgsRendererCategory(round(100 * diameter), symbol, q.DIAMETER.text(diameter, None)))
    if 0 in proposed:
        dashed = symbols.line(symbols.RED, 0.5)
        dashed.symbolLayer(0).setPenStyle(Qt.PenStyle.DotLine)
        dashed.symbolLayer(0).setOffset(0.8)  # a twin lies on the pipe beside it
        categories.append(QgsRendererCategory(0, dashed, tr("Not needed")))
    categories.append(QgsRendererCategory(_NOT_SIZED, symbols.line(symbols.GREY, 0.35), tr("Not sized")))
    by_size = f'coalesce(to_int(round(100 * "{NEW_DIAMETER.name}")), {_NOT_SIZED})'
    renderer = QgsCategorizedSymbolRenderer(by_size, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    size = f"""CASE WHEN "{NEW_DIAMETER.name}" > 0 THEN 'Ø' || {symbols.number_of(NEW_DIAMETER)} END"""
    symbols.label(layer, size, along_line=True, size=7.5)
    tip = (DIAMETER, SIZE_NAME, NEW_DIAMETER, fields.GOVERNS, fields.CASE, fields.NEW_VELOCITY, fields.NEW_J, CAPEX)
    symbols.map_tip(layer, PIPE_ID, tip)


def style_works(layer: QgsVectorLayer) -> None:
    """By action. Where the works are few, each label also says which failure the pipe cures."""
    actions = [feature[fields.ACTION.name] for feature in layer.getFeatures()]
    categories = []
    for action, (text, colour) in WORKS.items():
        if action in actions:
            symbol = symbols.line(colour, 1.5)
            symbol.symbolLayer(0).setRenderingPass(1)
            categories.append(QgsRendererCategory(action, symbol, tr(text)))
    categories.append(QgsRendererCategory(fields.KEEP, symbols.line(symbols.GREY, 0.35), tr("Keep")))
    renderer = QgsCategorizedSymbolRenderer(f"""coalesce("{fields.ACTION.name}", '{fields.KEEP}')""", categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    sign = f"""if("{fields.ACTION.name}" = '{fields.DUPLICATE}', '+Ø', 'Ø')"""
    label, few = f"{sign} || {symbols.number_of(NEW_DIAMETER)}", sum(map(actions.count, WORKS)) <= _MOST_EXPLAINED
    if few:
        label += f""" || coalesce(char(10) || "{fields.CURES.name}", '')"""
    symbols.label(layer, label, along_line=True, size=7.5)
    if few:  # such a label is longer than most pipes, so it stands beside the middle of its own
        settings = layer.labeling().settings()
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, 2.0
        settings.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        layer.labeling().setSettings(settings)
    symbols.map_tip(layer, PIPE_ID, (fields.ACTION, fields.CURES, DIAMETER, SIZE_NAME, NEW_DIAMETER, LENGTH, CAPEX))
