"""Nodes by the energy of their surplus pressure, with those short of pressure on top; pipes as a quiet backdrop."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsRuleBasedRenderer, QgsSingleSymbolRenderer, QgsVectorLayer

from ....engine._analyses import audit
from ....engine._core.fields import DIAMETER, FLOW, NODE_ID, PIPE_ID
from ....engine._core.text import number, tr
from ...layers import symbols

fields = audit.fields

# From ColorBrewer's YlGnBu (Cynthia Brewer), with each class's size.
_SURPLUS = (("#a1dab4", 1.9), ("#41b6c4", 2.5), ("#2c7fb8", 3.2), ("#253494", 4.0))
_MANY_NODES = 1500


def style_audit(layer: QgsVectorLayer, surplus_kwh: np.ndarray) -> None:
    """`surplus_kwh` holds the layer's values, from which the classes are made."""
    shrink = max(0.35, min(1.0, math.sqrt(_MANY_NODES / len(surplus_kwh))))
    surplus, deficit = f'"{fields.SURPLUS.name}"', f'"{fields.DEFICIT.name}"'
    junction = f""""{fields.KIND.name}" = 'junction'"""
    rules = [(tr("No demand"), f"{junction} AND coalesce({surplus} + {deficit}, 0) = 0", symbols.GREY, 1.1 * shrink)]
    lows = [0.0, *_breaks(surplus_kwh[surplus_kwh > 0])]
    for low, high, (colour, size) in zip(lows, [*lows[1:], None], _SURPLUS):
        words = {"low": number(low, None), "high": number(high, None)}
        if high is None:
            text = tr("Surplus over {low} kWh a year", **words)
        else:
            text = tr("Surplus {low} to {high} kWh a year", **words)
        within = f"{surplus} > {low}" + ("" if high is None else f" AND {surplus} <= {high}")
        rules.append((text, f"{deficit} = 0 AND {within}", colour, size * shrink))
    looks = [(text, rule, symbols.marker(colour, size)) for text, rule, colour, size in rules]
    looks += [
        (
            tr("Below the minimum pressure at times"),
            f"{deficit} > 0",
            symbols.marker("#d55e00", 3.6 * shrink, "triangle"),
        ),
        (tr("Reservoir or tank"), f"NOT ({junction})", symbols.marker(symbols.INK, 3.4, "square")),
    ]
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (text, rule, symbol) in enumerate(looks):
        symbol.symbolLayer(0).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=rule, label=text))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    tip = (
        fields.ELEVATION,
        fields.DEMAND,
        fields.MEAN_PRESSURE,
        fields.LOWEST_PRESSURE,
        fields.SURPLUS,
        fields.DEFICIT,
    )
    symbols.map_tip(layer, NODE_ID, tip)


def style_audit_pipes(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.line(symbols.GREY, 0.5, symbols.width_by_diameter(DIAMETER))))
    symbols.map_tip(layer, PIPE_ID, (DIAMETER, FLOW, fields.FRICTION_LOSS, fields.MINOR_LOSS))


def _breaks(values: np.ndarray) -> list[float]:
    """Round numbers that part the lower 40 % of the nodes, the next 30 %, the next 20 % and the top 10 %."""
    if not len(values):
        return []
    rounded = {float(f"{value:.2g}") for value in np.quantile(values, (0.4, 0.7, 0.9))}
    return sorted(value for value in rounded if values.min() <= value < values.max())
