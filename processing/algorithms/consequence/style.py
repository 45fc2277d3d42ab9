"""Pipes by the customers that they cut off; segments told apart by colour; valves by rank."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ....engine._analyses import consequence
from ....engine._core.fields import LENGTH, PIPE_ID
from ....engine._core.text import number, tr
from ...layers import symbols
from ...layers.categories import AMBER, categorise

fields = consequence.fields

_RAMP = (symbols.BLUE, symbols.PALE_BLUE, symbols.PALE_RED, symbols.RED, symbols.DARK_RED)
# Okabe and Ito's colours, which colour-blind readers can tell apart, less the yellow.
_SEGMENT_COLOURS = ("#e69f00", "#56b4e9", "#009e73", "#0072b2", "#d55e00", "#cc79a7", "#3c3c3c")
_FIRST, _LABELLED = 20, 10  # valves
_OUTAGE = (fields.VALVE_COUNT, fields.CUT_OFF, fields.CRITICAL, fields.LOW_PRESSURE, fields.COST, fields.HOURS)


def class_bounds(cut_off: np.ndarray) -> list[float]:
    """Up to four round numbers of customers that part the segments, the worst few above the last."""
    known = cut_off[cut_off > 0]
    if not len(known):
        return []
    steps = np.outer(10.0 ** np.arange(10), (1, 2, 3, 5)).ravel()
    nearest = abs(np.log(steps[:, None] / np.quantile(known, (0.25, 0.55, 0.8, 0.95)))).argmin(axis=0)
    return [bound for bound in np.unique(steps[nearest]).tolist() if bound < known.max()]


def style_outages(layer: QgsVectorLayer, bounds: Sequence[float]) -> None:
    texts = [tr("Up to {count} customers cut off", count=number(bound)) for bound in bounds]
    texts.append(tr("Over {count} customers cut off", count=number(bounds[-1])) if bounds else fields.CUT_OFF.alias)
    colours = [_RAMP[round(place)] for place in np.linspace(0, len(_RAMP) - 1, len(texts))]
    looks = [(level, symbols.line(colours[level], 0.5 + 0.2 * level), texts[level]) for level in range(len(texts))]
    looks.append((-2, symbols.line(symbols.GREY, 0.35), tr("No source, or not in service")))
    looks.insert(len(bounds) + 1, (-1, symbols.line("#762a83", 1.5), tr("A critical site is cut off")))
    cut_off = f'"{fields.CUT_OFF.name}"'
    classes = "".join(f"WHEN {cut_off} <= {bound} THEN {level} " for level, bound in enumerate(bounds))
    critical = f'WHEN "{fields.CRITICAL.name}" >= 0.5 THEN -1'
    worst_first = [*looks[-2::-1], looks[-1]]
    categorise(layer, f"CASE WHEN {cut_off} IS NULL THEN -2 {critical} {classes}ELSE {len(bounds)} END", worst_first)
    symbols.map_tip(layer, PIPE_ID, (fields.SEGMENT, *_OUTAGE))


def style_segments(layer: QgsVectorLayer) -> None:
    symbol = symbols.line(_SEGMENT_COLOURS[1], 1.0)
    colours = ", ".join(map(symbols.quoted, _SEGMENT_COLOURS))
    colour = f'array({colours})["{fields.SEGMENT.name}" % {len(_SEGMENT_COLOURS)}]'
    by_data = QgsProperty.fromExpression(colour)
    symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeColor, by_data)
    looks = [(0, symbol, tr("Segments, each in one colour")), (1, symbols.line(symbols.GREY), tr("No source"))]
    categorise(layer, f'if("{fields.CUT_OFF.name}" IS NULL, 1, 0)', looks)
    symbols.map_tip(layer, fields.SEGMENT, (LENGTH, fields.CUSTOMERS, *_OUTAGE, fields.VALVE_IDS))


def style_valves(layer: QgsVectorLayer) -> None:
    role, rank = f'"{fields.VALVE_ROLE.name}"', f'"{fields.VALVE_RANK.name}"'
    matters = f'"{fields.ADDED.name}" > 0'
    looks = [
        ("first", symbols.marker(symbols.DARK_RED, 3.2), tr("Exercise first: ranks 1 to {rank}", rank=_FIRST)),
        (fields.STUCK, symbols.marker(AMBER, 3.4, "triangle"), tr("Cannot be shut")),
        (fields.CLOSED, symbols.marker(symbols.INK, 2.6, "square"), tr("Closed")),
        (fields.OPEN, symbols.marker(symbols.INK, 1.5), tr("Other open valves")),
        (fields.UNUSED, symbols.marker(symbols.GREY, 1.5), tr("Not used")),
    ]
    unused = f"{role} IN ({', '.join(map(symbols.quoted, fields.NOT_USED))}) THEN '{fields.UNUSED}'"
    categorise(layer, f"CASE WHEN {rank} <= {_FIRST} AND {matters} THEN 'first' WHEN {unused} ELSE {role} END", looks)
    symbols.label(layer, f"CASE WHEN {rank} <= {_LABELLED} AND {matters} THEN {rank} END", along_line=False)
    symbols.map_tip(layer, fields.VALVE_ID, (fields.VALVE_RANK, fields.ADDED, fields.CRITICAL_ADDED))
