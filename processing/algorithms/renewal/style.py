"""A renewal plan: its pipes bold and labelled, the other pipes that were assessed lighter, and the rest grey."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ....engine._analyses import renewal
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.text import mark, tr
from ...layers import symbols

fields = renewal.fields

_CLASS = (
    f'CASE WHEN "{fields.SELECTED.name}" = 1 THEN if("{fields.NPV.name}" > 0, 0, 1) '
    f'WHEN "{fields.HELD_BACK.name}" = 1 THEN 2 WHEN "{fields.DUE_YEAR.name}" IS NOT NULL THEN 3 '
    f'WHEN "{fields.RANK.name}" IS NOT NULL THEN 4 ELSE 5 END'
)
_AMBER = "#e69f00"
_LOOKS = (
    (symbols.DARK_RED, 1.5, mark("Renew: it pays")),
    (symbols.RED, 1.5, mark("Renew: in the budget, but does not pay")),
    (symbols.BLUE, 0.7, mark("Left out to protect pressures")),
    (_AMBER, 0.8, mark("Not in the plan, but due within 30 years")),
    (symbols.PALE_RED, 0.45, mark("Assessed, not in the plan")),
    (symbols.GREY, 0.35, mark("Other pipes")),
)
_ROOM_FOR_SIZES_MM = 14  # of pipe on the screen or the page
_LABEL = (
    f"""CASE WHEN "{fields.SELECTED.name}" = 1 THEN '#' || "{fields.RANK.name}" || """
    f"""if(1000 * "{LENGTH.name}" < {_ROOM_FOR_SIZES_MM} * @map_scale, '', """
    f"""': ' || {{old}} || '→' || {{new}}) END"""
)


def style_renewal(layer: QgsVectorLayer) -> None:
    categories = []
    for value, (colour, width, text) in enumerate(_LOOKS):
        symbol = symbols.line(colour, width)
        symbol.symbolLayer(0).setRenderingPass(len(_LOOKS) - 1 - value)
        categories.append(QgsRendererCategory(value, symbol, tr(text)))
    renderer = QgsCategorizedSymbolRenderer(_CLASS, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    _label(layer)
    tip = (fields.RANK, DIAMETER, LENGTH, NEW_DIAMETER, CAPEX, fields.SAVING, fields.PAYBACK, fields.NPV)
    symbols.map_tip(layer, PIPE_ID, (*tip, fields.REASON, fields.DUE_YEAR))


def _label(layer: QgsVectorLayer) -> None:
    """Beside the pipe, with the sizes where it is long enough for them. Where labels crowd, the first ranks win."""
    text = _LABEL.format(old=symbols.number_of(DIAMETER), new=symbols.number_of(NEW_DIAMETER))
    symbols.label(layer, text, along_line=True, size=7.5, distance=0.7)
    settings = layer.labeling().settings()
    settings.lineSettings().setOverrunDistance(6.0)
    by_data = {
        QgsPalLayerSettings.Property.Priority: f'max(0, 10 - ln("{fields.RANK.name}"))',
        QgsPalLayerSettings.Property.LinePlacementOptions: "'AL,BL'",  # above or below the line
    }
    for key, expression in by_data.items():
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.labeling().setSettings(settings)
