"""The two maps of a renewal plan: the pipes to renew, bold and labelled; and every pipe by its risk."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ....engine._analyses import renewal
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.quantities import money
from ....engine._core.text import mark, tr
from ....engine._economics.treatments import REPLACE
from ...layers import symbols
from .risk import class_texts

fields = renewal.fields

_IS_TREATED = f"""coalesce("{fields.TREATMENT.name}", '{REPLACE}') <> '{REPLACE}'"""
_CLASS = (
    f'CASE WHEN "{fields.SELECTED.name}" = 1 THEN if("{fields.NPV.name}" > 0, 0, 1) + if({_IS_TREATED}, 6, 0) '
    f'WHEN "{fields.HELD_BACK.name}" = 1 THEN 2 WHEN "{fields.DUE_YEAR.name}" IS NOT NULL THEN 3 '
    f'WHEN "{fields.RANK.name}" IS NOT NULL THEN 4 ELSE 5 END'
)
_AMBER, _PURPLE, _PALE_PURPLE = "#e69f00", "#542788", "#998ec3"
#: By class, with those that are drawn on top first.
_LOOKS = {
    0: (symbols.DARK_RED, 1.5, mark("Renew: it pays")),
    6: (_PURPLE, 1.5, mark("Line or treat: it pays")),
    1: (symbols.RED, 1.5, mark("Renew: in the budget, but does not pay")),
    7: (_PALE_PURPLE, 1.5, mark("Line or treat: in the budget, but does not pay")),
    2: (symbols.BLUE, 0.7, mark("Left out to protect pressures")),
    3: (_AMBER, 0.8, mark("Not in the plan, but due within 30 years")),
    4: (symbols.PALE_RED, 0.45, mark("Assessed, not in the plan")),
    5: (symbols.GREY, 0.35, mark("Other pipes")),
}
_TREATED_CLASSES = (6, 7)
_ROOM_FOR_SIZES_MM = 14  # of pipe on the screen or the page
_LABEL = (
    f"""CASE WHEN "{fields.SELECTED.name}" = 1 THEN '#' || "{fields.RANK.name}" || """
    f"""if(1000 * "{LENGTH.name}" < {_ROOM_FOR_SIZES_MM} * @map_scale, '', """
    f"""': ' || if({_IS_TREATED}, "{fields.TREATMENT.name}", {{old}} || '→' || {{new}})) END"""
)

#: The shares of the length that lie under each edge of the risk map's classes.
_RISK_SHARES = (0.5, 0.8, 0.95, 0.99)
#: From ColorBrewer's YlOrRd (Cynthia Brewer), with their widths; the least risk first.
_RISK_LOOKS = (("#c9ccd0", 0.35), ("#fecc5c", 0.5), ("#fd8d3c", 0.75), ("#e31a1c", 1.1), ("#800026", 1.5))


def style_renewal(layer: QgsVectorLayer) -> None:
    treats = fields.TREAT_LIFE.name in layer.fields().names()
    looks = {value: look for value, look in _LOOKS.items() if treats or value not in _TREATED_CLASSES}
    _categorise(layer, _CLASS, {value: (colour, width, tr(text)) for value, (colour, width, text) in looks.items()})
    _label(layer)
    tip = (fields.RANK, DIAMETER, LENGTH, *[fields.TREATMENT] * treats, NEW_DIAMETER, CAPEX, fields.SAVING)
    symbols.map_tip(layer, PIPE_ID, (*tip, fields.PAYBACK, fields.NPV, fields.REASON, fields.DUE_YEAR, fields.RISK))


def risk_edges(result: renewal.RenewalResult) -> list[float]:
    """Return round edges for the risk map, in money a km and year, that set apart the worst of the length."""
    stock = result.workings.offers.stock
    at_risk = stock.bursts.risk > 0
    per_km = 1000 * stock.bursts.risk[at_risk] / stock.length_m[at_risk]
    order = np.argsort(per_km, kind="stable")
    run_m = np.cumsum(stock.length_m[at_risk][order])
    edges = per_km[order][np.searchsorted(run_m, run_m[-1] * np.array(_RISK_SHARES))] * q.PER_KM_YEAR.factor
    return sorted({max(round(float(f"{edge:.2g}")), 1) / q.PER_KM_YEAR.factor for edge in edges})


def style_risk(layer: QgsVectorLayer, edges: Sequence[float]) -> None:
    """By risk for each km, so that a pipe is not redder for being long.

    Those to inspect have a colour of their own, unless they are in the worst class.
    """
    per_km = f'1000 * "{fields.RISK.name}" / "{LENGTH.name}"'
    worst, *others = (f"WHEN {per_km} >= {edge!r} THEN {place}" for place, edge in list(enumerate(edges, 1))[::-1])
    cases = [worst, f'WHEN "{fields.INSPECT.name}" = 1 THEN -1', *others, f'WHEN "{fields.RISK.name}" IS NULL THEN -2']
    texts = class_texts(edges, lambda edge: money(q.PER_KM_YEAR.value(edge)))
    graded = list(enumerate(zip([_RISK_LOOKS[0], *_RISK_LOOKS[-len(edges) :]], texts)))
    looks = {place: (*look, f"{text} {q.PER_KM_YEAR.unit}") for place, (look, text) in reversed(graded)}
    looks[-1] = (symbols.DARK_BLUE, 0.5, tr("Inspect: a burst is unlikely, but very costly"))
    looks[-2] = ("#e3e5e8", 0.2, tr("No result"))
    _categorise(layer, f"CASE {' '.join(cases)} ELSE 0 END", looks)
    rules = [fields.RULES] * (fields.RULES.name in layer.fields().names())
    symbols.map_tip(layer, PIPE_ID, (DIAMETER, LENGTH, fields.RISK, fields.DAMAGE, *rules))


def _categorise(layer: QgsVectorLayer, expression: str, looks: Mapping[int, tuple[str, float, str]]) -> None:
    """`looks` has each class's colour, width and text. The earlier ones are drawn over the later."""
    categories = []
    for place, (value, (colour, width, text)) in enumerate(looks.items()):
        symbol = symbols.line(colour, width)
        symbol.symbolLayer(0).setRenderingPass(len(looks) - 1 - place)
        categories.append(QgsRendererCategory(value, symbol, text))
    renderer = QgsCategorizedSymbolRenderer(expression, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def _label(layer: QgsVectorLayer) -> None:
    """Beside the pipe, with the sizes where it is long enough for them. Where labels crowd, the first ranks win."""
    text = _LABEL.format(old=symbols.number_of(DIAMETER), new=symbols.number_of(NEW_DIAMETER))
    symbols.label(layer, text, along_line=True, size=7.5, distance=0.7)
    settings = layer.labeling().settings()
    settings.lineSettings().setOverrunDistance(6.0)
    by_data = {
        QgsPalLayerSettings.Property.Priority: f'max(0, 10 - ln("{fields.RANK.name}"))',
        QgsPalLayerSettings.Property.LinePlacementOptions: "'AL,BL'",  # above or below the line
    }
    for key, expression in by_data.items():
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.labeling().setSettings(settings)
