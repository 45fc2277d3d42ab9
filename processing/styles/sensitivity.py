"""Pipes by the share of scenarios in which they are candidates: dark colours where the decision is safe."""

from __future__ import annotations

from qgis.core import QgsGraduatedSymbolRenderer, QgsRendererRange, QgsVectorLayer

from ...engine._core.fields import DIAMETER, PIPE_ID
from ...engine._core.text import tr
from ...engine._friction.fields import RATIO
from ...engine._sensitivity import fields
from . import common

_ALMOST = 1e-9
_YELLOW, _ORANGE = "#ecc64b", "#ec7d2d"


def style_sensitivity(layer: QgsVectorLayer) -> None:
    classes = (
        (-2.0, -0.5, common.GREY, tr("No result")),
        (-0.5, _ALMOST, common.DARK_BLUE, tr("Never a candidate")),
        (_ALMOST, 0.5, _YELLOW, tr("Candidate in up to half of the scenarios")),
        (0.5, 1 - _ALMOST, _ORANGE, tr("Candidate in most scenarios")),
        (1 - _ALMOST, 2.0, common.DARK_RED, tr("Candidate in every scenario")),
    )
    ranges = []
    for level, (low, high, colour, text) in enumerate(classes):
        bolder = 0.25 if low >= 0.5 else 0.0
        symbol = common.line(colour, 0.7 + bolder, common.width_by_diameter(DIAMETER, bolder))
        symbol.symbolLayer(0).setRenderingPass(level)
        ranges.append(QgsRendererRange(low, high, symbol, text))
    renderer = QgsGraduatedSymbolRenderer(f'coalesce("{fields.SHARE.name}", -1)', ranges)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    common.map_tip(layer, PIPE_ID, (DIAMETER, RATIO, fields.LOWEST_RATIO, fields.HIGHEST_RATIO, fields.SHARE))
