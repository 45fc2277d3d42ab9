"""Pipes by J/J0: blue below 1, red above, wider as they are larger, and the worst on top."""

from __future__ import annotations

from qgis.core import QgsGraduatedSymbolRenderer, QgsRendererRange, QgsVectorLayer

from ...engine._core.fields import DIAMETER, FLOW, PIPE_ID
from ...engine._core.text import mark, number, tr
from ...engine._friction import fields
from . import common

# A class holds its upper bound, so J = J0 is no candidate. Unknown is drawn as −1.
_CLASSES = (
    (-2.0, -0.5, common.GREY, mark("No result")),
    (-0.5, 0.5, common.PALE_BLUE, mark("Ample: J under half of J0")),
    (0.5, 1.0, common.BLUE, mark("Economic: J up to J0")),
    (1.0, 2.0, common.PALE_RED, mark("Candidate: J up to {high} × J0")),
    (2.0, 5.0, common.RED, mark("Candidate: J {low} to {high} × J0")),
    (5.0, 1e30, common.DARK_RED, mark("Candidate: J over {low} × J0")),
)


def style_friction(layer: QgsVectorLayer) -> None:
    ranges = []
    for level, (low, high, colour, text) in enumerate(_CLASSES):
        bolder = 0.25 if low >= 1 else 0.0
        symbol = common.line(colour, 0.7 + bolder, common.width_by_diameter(DIAMETER, bolder))
        symbol.symbolLayer(0).setRenderingPass(level)
        ranges.append(QgsRendererRange(low, high, symbol, tr(text, low=number(low), high=number(high))))
    renderer = QgsGraduatedSymbolRenderer(f'coalesce("{fields.RATIO.name}", -1)', ranges)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    tip = (DIAMETER, FLOW, fields.J, fields.J0, fields.ECONOMIC_DIAMETER, fields.FRICTION_COST)
    common.map_tip(layer, PIPE_ID, tip)
