"""Pumps, with each station sized and labelled by its saving; and the pipes beneath them."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ....engine._analyses import pumping
from ....engine._core.fields import DIAMETER, PIPE_ID
from ....engine._core.reader import reader
from ....engine._core.text import tr
from ...layers import symbols

fields = pumping.fields


def style_pumps(layer: QgsVectorLayer) -> None:
    saving = f'"{fields.STATION_SAVING.name}"'
    is_first = f'"{fields.PUMP_ID.name}" = "{fields.STATION.name}"'
    size = f"if({is_first}, 3.5 + 6 * sqrt(coalesce(abs({saving}) / max(maximum(abs({saving})), 1), 0)), 2.5)"
    kinds = (
        (1, symbols.DARK_BLUE, tr("Station that saves")),
        (-1, symbols.RED, tr("Station that pays more, so that others save")),
        (0, symbols.GREY, tr("Station whose bill stays the same")),
    )
    categories = [
        QgsRendererCategory(value, symbols.marker(colour, 4, "circle", size), text) for value, colour, text in kinds
    ]
    kind = f"CASE WHEN {saving} >= 0.5 THEN 1 WHEN {saving} <= -0.5 THEN -1 ELSE 0 END"
    layer.setRenderer(QgsCategorizedSymbolRenderer(kind, categories))
    wording = symbols.quoted(tr("saves {amount} a year", amount=f"# {reader().currency}".strip()))
    amount = f"replace({wording}, '#', {symbols.number_of(fields.STATION_SAVING)})"
    text = f"""if({is_first}, "{fields.STATION.name}" || '\\n' || {amount}, NULL)"""
    symbols.label(layer, text, along_line=False, size=9)
    settings = layer.labeling().settings()  # centred above it, since stations stand at the edge of a map
    settings.placement, settings.yOffset = QgsPalLayerSettings.Placement.OverPoint, -10.0
    layer.labeling().setSettings(settings)
    tip = (fields.TANK_ID, fields.BILL_TODAY, fields.BILL_NEW, fields.STATION_SAVING, fields.STARTS_NEW)
    symbols.map_tip(layer, fields.PUMP_ID, tip)


def style_pipes(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.line(symbols.GREY, 0.5, symbols.width_by_diameter(DIAMETER))))
    symbols.map_tip(layer, PIPE_ID, (DIAMETER,))
