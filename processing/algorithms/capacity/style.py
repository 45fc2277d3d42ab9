"""Nodes by what fails there, pipes by the failures that they cause, and pipes by their pressure in each hour."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsRuleBasedRenderer, QgsVectorLayer

from ....engine._analyses import capacity
from ....engine._core import quantities as q
from ....engine._core.fields import DIAMETER, NODE_ID, PIPE_ID
from ....engine._core.text import tr
from ...layers import symbols
from ...threads import unwatched

fields = capacity.fields

_MANY_NODES = 600
_AMBER, _PURPLE = "#e69f00", "#762a83"


def style_nodes(layer: QgsVectorLayer, limits_m: tuple[float, float], with_fire: bool, count: int) -> None:
    """Each node is in one class. A fire that fails comes before a pressure that does."""
    shrink = max(0.35, min(1.0, math.sqrt(_MANY_NODES / max(count, 1))))
    share = f'coalesce("{fields.AVAILABLE.name}" / "{fields.NEED.name}", 1)'
    low, high = (q.PRESSURE.text(limit, None) for limit in limits_m)

    def pressure(value: str) -> str:
        return f"""{share} >= 1 AND coalesce("{fields.PRESSURE.name}", '{fields.OK}') = '{value}'"""

    fine, judged = pressure(fields.OK), f'"{fields.PASSES.name}"'
    looks = [
        (
            tr("No hydrant") if with_fire else tr("No demand"),
            f"{fine} AND {judged} IS NULL",
            symbols.GREY,
            1.1,
            "circle",
        ),
        (tr("Passes"), f"{fine} AND {judged} = 1", symbols.BLUE, 1.9, "circle"),
        (tr("Pressure over {limit} at times", limit=high), pressure(fields.HIGH), _PURPLE, 2.2, "diamond"),
        (tr("Pressure under {limit} at times", limit=low), pressure(fields.LOW), _AMBER, 3.6, "triangle"),
    ]
    if with_fire:
        looks += [
            (tr("Fails: half of the fire flow or more"), f"{share} < 1 AND {share} >= 0.5", symbols.RED, 2.8, "circle"),
            (tr("Fails: under half of the fire flow"), f"{share} < 0.5", symbols.DARK_RED, 3.2, "circle"),
        ]
    _by_rules(
        layer, [(text, rule, symbols.marker(colour, size * shrink, shape)) for text, rule, colour, size, shape in looks]
    )
    of_fire = (fields.AVAILABLE, fields.NEED, fields.LIMIT_NODE, fields.LIMIT_PIPE) if with_fire else ()
    symbols.map_tip(layer, NODE_ID, (fields.ELEVATION, fields.LOWEST, fields.HIGHEST, fields.LOW_PIPE, *of_fire))


def style_causes(layer: QgsVectorLayer) -> None:
    failures = f'coalesce("{fields.FAILING_HYDRANTS.name}" + "{fields.LOW_NODES.name}", 0)'
    looks = [
        (
            tr("Causes no failure"),
            f"{failures} = 0",
            symbols.line(symbols.GREY, 0.5, symbols.width_by_diameter(DIAMETER)),
        ),
        (tr("Causes 1 to 4 failures"), f"{failures} > 0 AND {failures} < 5", symbols.line(_AMBER, 1.1)),
        (tr("Causes 5 failures or more"), f"{failures} >= 5", symbols.line(symbols.INK, 1.7)),
    ]
    _by_rules(layer, looks)
    symbols.label(layer, f'CASE WHEN {failures} >= 5 THEN "{PIPE_ID.name}" END', along_line=False, distance=2.0)
    tip = (DIAMETER, fields.PEAK_FLOW, fields.PEAK_VELOCITY, fields.FAILING_HYDRANTS, fields.LOW_NODES)
    symbols.map_tip(layer, PIPE_ID, tip)


def style_hours(layer: QgsVectorLayer, limits_m: tuple[float, float]) -> None:
    """Colour shows the pressure, and width the flow. The Temporal Controller picks the hour."""
    pressure, (low, high) = f'"{fields.HOUR_PRESSURE.name}"', limits_m
    edges = [low + (high - low) * step / 3 for step in range(4)]
    classes = [
        (tr("No result"), f"{pressure} IS NULL", symbols.GREY),
        (tr("Pressure over {limit}", limit=q.PRESSURE.text(high)), f"{pressure} > {high!r}", _PURPLE),
    ]
    for step, colour in ((2, symbols.DARK_BLUE), (1, symbols.BLUE), (0, symbols.PALE_BLUE)):
        bottom, top = edges[step : step + 2]
        text = tr("Pressure {low} to {high}", low=q.PRESSURE.number(bottom), high=q.PRESSURE.text(top))
        classes.append((text, f"{pressure} > {bottom!r} AND {pressure} <= {top!r}", colour))
    classes.append((tr("Pressure under {limit}", limit=q.PRESSURE.text(low)), f"{pressure} <= {low!r}", symbols.RED))
    width = f'clamp(0.3, 0.3 + sqrt(abs(coalesce("{fields.HOUR_FLOW.name}", 0))) / 5, 3)'
    _by_rules(layer, [(text, rule, symbols.line(colour, 0.8, width)) for text, rule, colour in classes])
    tip = (fields.HOUR, fields.HOUR_FLOW, fields.HOUR_VELOCITY, fields.START_PRESSURE, fields.END_PRESSURE)
    symbols.map_tip(layer, PIPE_ID, tip)
    _play_by_the_hour(layer)


def _play_by_the_hour(layer: QgsVectorLayer) -> None:
    temporal = unwatched(layer.temporalProperties())
    # From expressions, since a Shapefile holds times as text and QGIS 3.44 compares a GeoPackage's as text. An hour
    # must then end a second early, or a frame would show two.
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    temporal.setStartExpression(f'to_datetime("{fields.BEGINS.name}")')
    temporal.setEndExpression(f"""to_datetime("{fields.ENDS.name}") - to_interval('1 second')""")
    temporal.setIsActive(True)


def _by_rules(layer: QgsVectorLayer, looks: Sequence[tuple[str, str, Any]]) -> None:
    """Each look is a text, a rule and a symbol. Later ones are drawn on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (text, rule, symbol) in enumerate(looks):
        symbol.symbolLayer(0).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=rule, label=text))
    layer.setRenderer(QgsRuleBasedRenderer(root))
