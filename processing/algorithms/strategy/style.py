"""Pipes by the life that they have left."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....engine._analyses import strategy
from ....engine._core.fields import DIAMETER, LENGTH, PIPE_ID
from ....engine._core.text import tr
from ...layers import symbols

LIFE_LEFT = strategy.fields.LIFE_LEFT


def style_life_left(layer: QgsVectorLayer) -> None:
    if layer.isSpatial():
        classes = [
            (20, symbols.DARK_RED, tr("Up to {years} years left", years=20)),
            (30, symbols.RED, "20 – 30"),
            (45, symbols.PALE_RED, "30 – 45"),
            (60, symbols.PALE_BLUE, "45 – 60"),
            (1e9, symbols.BLUE, tr("Over {years} years left", years=60)),
        ]
        symbols.graduate_pipes(layer, LIFE_LEFT, classes, 0)
    symbols.map_tip(layer, PIPE_ID, (DIAMETER, LENGTH, LIFE_LEFT))
