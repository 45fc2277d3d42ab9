"""Pipes by the share of scenarios in which they are candidates: dark colours where the decision is safe."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....engine._analyses import sensitivity
from ....engine._analyses.friction import RATIO
from ....engine._core.fields import DIAMETER, PIPE_ID
from ....engine._core.text import tr
from ...layers import symbols

fields = sensitivity.fields

_ALMOST = 1e-9
_YELLOW, _ORANGE = "#ecc64b", "#ec7d2d"


def style_sensitivity(layer: QgsVectorLayer) -> None:
    classes = (
        (_ALMOST, symbols.DARK_BLUE, tr("Never a candidate")),
        (0.5, _YELLOW, tr("Candidate in up to half of the scenarios")),
        (1 - _ALMOST, _ORANGE, tr("Candidate in most scenarios")),
        (2.0, symbols.DARK_RED, tr("Candidate in every scenario")),
    )
    symbols.graduate_pipes(layer, fields.SHARE, classes, bold_from=0.5)
    symbols.map_tip(layer, PIPE_ID, (DIAMETER, RATIO, fields.LOWEST_RATIO, fields.HIGHEST_RATIO, fields.SHARE))
