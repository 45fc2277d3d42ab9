"""Pipes by their bursts per km and year, and the bursts that were not used by their reason."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer, QgsWkbTypes

from ....engine._analyses import bursts
from ....engine._assets.burst_log.reasons import REASONS
from ....engine._core import quantities
from ....engine._core.fields import DIAMETER, LENGTH, PIPE_ID
from ....engine._core.table import Table
from ....engine._core.text import number, tr
from ... import compat
from ...layers import symbols
from ...parameters.outputs import Style

fields = bursts.fields

_COLOURS = (symbols.BLUE, symbols.PALE_BLUE, symbols.PALE_RED, symbols.RED, symbols.DARK_RED)
_ROUND_RATES = np.outer(10.0 ** np.arange(-4, 4), (1, 2, 5)).ravel()
_WORST_SHARE = 0.04  # of the length, which the darkest class holds at least
_UNPLACED = ("no_date", "no_place", "unknown_pipe", "too_far", "no_length")


def forecast_style(pipes: Table) -> Style:
    """Utilities differ tenfold, so the classes are round rates under that of this network's worst pipes."""
    known = np.flatnonzero(np.isfinite(pipes[fields.PER_KM]))
    order = known[np.argsort(-pipes[fields.PER_KM][known])]
    run = np.cumsum(pipes[LENGTH][order])
    worst = pipes[fields.PER_KM][order[np.searchsorted(run, _WORST_SHARE * run[-1])]]

    def style(layer: QgsVectorLayer) -> None:
        if layer.isSpatial():
            unit = quantities.PER_KM_YEAR
            top = max(int(np.searchsorted(_ROUND_RATES, worst * unit.factor)), len(_COLOURS) - 1)
            shown = _ROUND_RATES[top - len(_COLOURS) + 1 : top].tolist()
            texts = [number(rate, None) for rate in shown]
            labels = [
                tr("Up to {rate} bursts {unit}", rate=texts[0], unit=unit.unit),
                *(f"{low} – {high}" for low, high in zip(texts, texts[1:])),
                tr("Over {rate} bursts {unit}", rate=texts[-1], unit=unit.unit),
            ]
            bounds = [*(rate / unit.factor for rate in shown), 1e9]
            symbols.graduate_pipes(layer, fields.PER_KM, list(zip(bounds, _COLOURS, labels)), bounds[1])
        tip = (fields.RANK, DIAMETER, LENGTH, fields.PAST, fields.PER_KM, fields.YEARLY, fields.PROBABILITY)
        symbols.map_tip(layer, PIPE_ID, tip)

    return style


def style_unmatched(layer: QgsVectorLayer) -> None:
    """In red, those that a correction of the log might bring in."""
    if QgsWkbTypes.flatType(QgsWkbTypes.singleType(layer.wkbType())) != compat.WKB_TYPES["point"]:
        return
    present = layer.uniqueValues(layer.fields().lookupField(fields.REASON.name))
    categories = [
        QgsRendererCategory(code, symbols.marker(symbols.RED if code in _UNPLACED else symbols.GREY, 2), tr(text))
        for code, text in REASONS.items()
        if code in present or not present
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(fields.REASON.name, categories))
    symbols.map_tip(layer, fields.ROW, (fields.EXPLANATION,))
