"""A programme by year, from dark red for the first to blue for the last. Jobs are bold and numbered."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....engine._analyses.programme import fields
from ....engine._core.fields import LENGTH
from ....engine._core.text import tr
from ...layers import symbols
from ...parameters.outputs import Style

_COLOURS = (symbols.DARK_RED, "#e8590c", "#e0b000", "#35b0a0", symbols.DARK_BLUE)


def jobs_style(years: Sequence[int]) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsCategorizedSymbolRenderer(fields.JOB_YEAR.name, _by_year(years, 1.6)))
        symbols.label(layer, symbols.number_of(fields.JOB_ID), along_line=True, size=8.5, distance=1.0)
        settings = layer.labeling().settings()
        settings.lineSettings().setMergeLines(True)
        settings.lineSettings().setOverrunDistance(6.0)
        layer.labeling().setSettings(settings)
        tip = (fields.JOB_YEAR, fields.STREET, LENGTH, fields.SIZES, fields.COST, fields.SAVING, fields.AVOIDED)
        symbols.map_tip(layer, fields.JOB_ID, tip, f"[% {symbols.html_of(fields.REASON)} %]")

    return style


def pipes_style(years: Sequence[int]) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        others = QgsRendererCategory(0, symbols.line(symbols.GREY, 0.35), tr("Not in the programme"))
        renderer = QgsCategorizedSymbolRenderer(
            f'coalesce("{fields.JOB_YEAR.name}", 0)', [*_by_year(years, 1.2), others]
        )
        renderer.setUsingSymbolLevels(True)
        layer.setRenderer(renderer)
        symbols.map_tip(layer, fields.JOB_ID, (fields.JOB_YEAR,))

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
