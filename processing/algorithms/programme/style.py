"""A programme by year, from dark red for the first to blue for the last. Jobs are bold and numbered."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....engine._analyses import programme
from ....engine._core.fields import DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.text import tr
from ...layers import symbols
from ...parameters.outputs import Style

_COLOURS = (symbols.DARK_RED, "#e8590c", "#e0b000", "#35b0a0", symbols.DARK_BLUE)

fields = programme.fields


def jobs_style(years: Sequence[int]) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsCategorizedSymbolRenderer(fields.JOB_YEAR.name, _by_year(years, 1.6)))
        symbols.label(layer, symbols.number_of(fields.JOB_ID), along_line=True, size=8.5, distance=1.0)
        settings = layer.labeling().settings()
        settings.placement = QgsPalLayerSettings.Placement.Horizontal  # on its side, a 6 reads as a 9
        text = settings.format()
        text.buffer().setSize(1.3)
        settings.setFormat(text)
        layer.labeling().setSettings(settings)
        tip = (fields.JOB_YEAR, fields.STREET, LENGTH, fields.SIZES, fields.COST, fields.SAVING, fields.AVOIDED)
        symbols.map_tip(layer, fields.JOB_ID, tip, f"[% {symbols.html_of(fields.REASON)} %]")

    return style


def pipes_style(years: Sequence[int]) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        others = QgsRendererCategory("", symbols.line(symbols.GREY, 0.35), tr("Not in the programme"))
        renderer = QgsCategorizedSymbolRenderer(fields.JOB_YEAR.name, [*_by_year(years, 1.2), others])
        renderer.setUsingSymbolLevels(True)
        layer.setRenderer(renderer)
        tip = (PIPE_ID, fields.JOB_ID, fields.JOB_YEAR, LENGTH, DIAMETER, NEW_DIAMETER)
        title, *others = (field for field in tip if field.name in layer.fields().names())
        symbols.map_tip(layer, title, others)

    return style


def _by_year(years: Sequence[int], width: float) -> list[QgsRendererCategory]:
    first, *between, last = map(QColor, _COLOURS)
    stops = [QgsGradientStop(place / (len(between) + 1), colour) for place, colour in enumerate(between, 1)]
    ramp, categories = QgsGradientColorRamp(first, last, False, stops), []
    for place, year in enumerate(years):
        symbol = symbols.line(ramp.color(place / max(1, len(years) - 1)).name(), width)
        symbol.symbolLayer(0).setRenderingPass(1)
        categories.append(QgsRendererCategory(year, symbol, str(year)))
    return categories
