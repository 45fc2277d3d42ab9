"""The route of a pumping main, labelled with its size."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ....engine._analyses import pumping_main
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH
from ...layers import symbols

fields = pumping_main.fields


def style_route(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.line(symbols.DARK_BLUE, 1.4)))
    twins = f"""if("{fields.PARALLEL.name}" > 1, "{fields.PARALLEL.name}" || ' × ', '')"""
    size = f"{twins} || {symbols.number_of(DIAMETER)} || {symbols.quoted(' ' + DIAMETER.measure.unit)}"
    symbols.label(layer, size, along_line=True, size=10)
    symbols.map_tip(layer, DIAMETER, (LENGTH, CAPEX, fields.LOSS, fields.TOTAL_COST))
