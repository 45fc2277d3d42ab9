"""The route of a pumping main, labelled with its size."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ....engine._analyses.pumping_main import fields
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH
from ...layers import symbols as common

_LABEL = (
    f"""if("{fields.PARALLEL.name}" > 1, "{fields.PARALLEL.name}" || ' × ', '') || """
    f"""round("{DIAMETER.name}") || ' mm'"""
)


def style_route(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(common.line(common.DARK_BLUE, 1.4)))
    common.label(layer, _LABEL, along_line=True, size=10)
    common.map_tip(layer, DIAMETER, (LENGTH, CAPEX, fields.LOSS, fields.TOTAL_COST))
