"""A renewal plan: its pipes bold and labelled, the other pipes that were assessed lighter, and the rest grey."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ...engine._core.fields import CAPEX, DIAMETER, NEW_DIAMETER, PIPE_ID
from ...engine._core.text import mark, tr
from ...engine._renewal import fields
from . import common

_CLASS = (
    f'CASE WHEN "{fields.SELECTED.name}" = 1 THEN if("{fields.NPV.name}" > 0, 0, 1) '
    f'WHEN "{fields.HELD_BACK.name}" = 1 THEN 2 WHEN "{fields.RANK.name}" IS NOT NULL THEN 3 ELSE 4 END'
)
_LOOKS = (
    (common.DARK_RED, 1.5, mark("Renew: it pays")),
    (common.RED, 1.5, mark("Renew: in the budget, but does not pay")),
    (common.BLUE, 0.7, mark("Left out to protect pressures")),
    (common.PALE_RED, 0.7, mark("Assessed, not in the plan")),
    (common.GREY, 0.35, mark("Other pipes")),
)
_LABEL = (
    f"""CASE WHEN "{fields.SELECTED.name}" = 1 THEN '#' || "{fields.RANK.name}" || char(10) || """
    f"""round("{DIAMETER.name}") || '→' || round("{NEW_DIAMETER.name}") END"""
)


def style_renewal(layer: QgsVectorLayer) -> None:
    categories = []
    for value, (colour, width, text) in enumerate(_LOOKS):
        symbol = common.line(colour, width)
        symbol.symbolLayer(0).setRenderingPass(len(_LOOKS) - 1 - value)
        categories.append(QgsRendererCategory(value, symbol, tr(text)))
    renderer = QgsCategorizedSymbolRenderer(_CLASS, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    _label(layer)
    tip = (fields.RANK, DIAMETER, NEW_DIAMETER, CAPEX, fields.SAVING, fields.PAYBACK, fields.NPV)
    common.map_tip(layer, PIPE_ID, tip)


def _label(layer: QgsVectorLayer) -> None:
    """Level, since a label along a pipe shows only if the pipe is the longer. Where they crowd, the first ranks win."""
    common.label(layer, _LABEL, along_line=True, size=7.5)
    settings = layer.labeling().settings()
    settings.placement = QgsPalLayerSettings.Placement.Horizontal
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    priority = QgsProperty.fromExpression(f'max(0, 10 - ln("{fields.RANK.name}"))')
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, priority)
    layer.labeling().setSettings(settings)
