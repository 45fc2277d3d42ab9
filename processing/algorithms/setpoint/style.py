"""Sources sized by their share and labelled with their curve; critical nodes sized by how often they govern."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Mapping
from functools import cache

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ....engine._analyses import setpoint
from ....engine._core.fields import DIAMETER, NODE_ID, PIPE_ID
from ....engine._core.table import Table
from ....engine._core.text import tr
from ...layers import symbols
from ...parameters.outputs import Style
from ...reports.summary import Chart

fields = setpoint.fields

_TIP_INCHES, _TIP_PIXELS = (3.4, 2.2), (374, 242)


def source_style(curves: Mapping[str, Chart], pipes: Table) -> Style:
    """`curves` are drawn into the map tips, by source id. Labels point towards the `pipes`."""

    @cache
    def pictures() -> str:
        from ...reports.charts import draw

        cases = ""
        for name, chart in curves.items():
            picture = b64encode(draw(chart, "png", _TIP_INCHES)).decode("ascii")
            image = '<img width="{}" height="{}" src="data:image/png;base64,{}">'.format(*_TIP_PIXELS, picture)
            # An id is compared in base 64, since "%]" in it would end the expression.
            key = b64encode(name.encode()).decode("ascii")
            cases += f"""WHEN to_base64("{fields.SOURCE_ID.name}") = '{key}' THEN '{image}' """
        return f"[% CASE {cases}ELSE '' END %]" if cases else ""

    def style(layer: QgsVectorLayer) -> None:
        size = f'3 + 7 * sqrt(coalesce("{fields.TOTAL_SHARE.name}", 0))'
        kinds = (
            ("pump", symbols.DARK_BLUE, tr("Pumped source, sized by its share")),
            ("gravity", symbols.BLUE, tr("Source that needs no pump")),
            ("idle", symbols.GREY, tr("Source that is not used")),
        )
        kind = (
            f"""CASE WHEN "{fields.PEAK_FLOW.name}" = 0 THEN 'idle' """
            f"""WHEN "{fields.NEEDS_PUMP.name}" = 1 THEN 'pump' ELSE 'gravity' END"""
        )
        categories = [
            QgsRendererCategory(value, symbols.marker(colour, 4, "circle", size), text) for value, colour, text in kinds
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(kind, categories))
        symbols.label(layer, _source_label(), along_line=False, size=9)
        _turn_labels_inwards(layer, _middle_x(pipes))
        tip = (fields.TOTAL_SHARE, fields.PEAK_FLOW, fields.PEAK_PUMP_HEAD, fields.SUCTION, fields.FIT_ERROR)
        symbols.map_tip(layer, fields.SOURCE_ID, tip, pictures())

    return style


def _middle_x(pipes: Table) -> float:
    x = pipes.shapes.xy[:, 0] if pipes.shapes else np.empty(0)
    return float(np.nanmean(x)) if np.isfinite(x).any() else 0.0


def _turn_labels_inwards(layer: QgsVectorLayer, middle_x: float) -> None:
    """Sources stand at the edge of a network, where a label that points outwards is cut off."""
    settings = layer.labeling().settings()
    settings.placement, settings.yOffset = QgsPalLayerSettings.Placement.OverPoint, -5.0
    above_left_or_right = QgsProperty.fromExpression(f"if(x($geometry) > {middle_x}, 0, 2)")
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.OffsetQuad, above_left_or_right)
    layer.labeling().setSettings(settings)


def _source_label() -> str:
    a, b = (f'("{field.name}" * {field.measure.factor!r})' for field in (fields.FIT_A, fields.FIT_B))
    decimals = f"clamp(0, 2 - floor(log10(abs({b}) + 1e-12)), 9)"
    formula = f"'H = ' || format_number({a}, 1) || if({b} < 0, ' − ', ' + ') || format_number(abs({b}), {decimals})"
    return (
        f""""{fields.SOURCE_ID.name}" || ' (' || round(100 * "{fields.TOTAL_SHARE.name}") || ' %)' || """
        f"""CASE WHEN {b} IS NULL THEN '' ELSE '\\n' || {formula} || '·Q²' END"""
    )


def style_critical(layer: QgsVectorLayer) -> None:
    share = f'"{fields.GOVERNS.name}"'
    kinds = (
        (1, symbols.DARK_RED, tr("Critical node in half of the stages or more")),
        (0, symbols.RED, tr("Critical node in fewer stages")),
    )
    categories = [
        QgsRendererCategory(value, symbols.marker(colour, 3.5, "diamond", f"2.6 + 4 * sqrt({share})"), text)
        for value, colour, text in kinds
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(f"if({share} >= 0.5, 1, 0)", categories))
    symbols.label(
        layer, f""""{NODE_ID.name}" || ' (' || round(100 * {share}) || ' %)'""", along_line=False, distance=3.5
    )
    symbols.map_tip(layer, NODE_ID, (fields.ELEVATION, fields.STAGES, fields.GOVERNS))


def style_zones(layer: QgsVectorLayer) -> None:
    kinds = ((1, symbols.GREY, tr("Pipe fed by the sources")), (0, symbols.PALE_RED, tr("Pipe closed or left out")))
    categories = [
        QgsRendererCategory(value, symbols.line(colour, 0.5, symbols.width_by_diameter(DIAMETER)), text)
        for value, colour, text in kinds
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(f'if("{fields.ZONE.name}" IS NULL, 0, 1)', categories))
    symbols.map_tip(layer, PIPE_ID, (DIAMETER, fields.ZONE))
