"""The charts of a setpoint analysis: the curves, each over its own pumps' curves, and the shares."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....engine._analyses import setpoint
from ....engine._analyses.setpoint import SetpointResult, Workings
from ....engine._core.text import mark, number, percent, some, tr
from ...reports.summary import Chart, Series

fields = setpoint.fields

_FLOW, _HEAD = mark("Flow Q (L/s)"), mark("Pump head H (m)")
_MOST_CHARTED = 8  # sources, as there are colours
_MOST_TIPS = 20
_MOST_DOTS = 100
_SPEEDS = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3)
_GREEN, _PINK, _BLACK, _GREY = 2, 3, 6, 7


def charts(result: SetpointResult, workings: Workings) -> list[Chart]:
    names = largest(result, _MOST_CHARTED)
    each = [_one_curve(result, workings, name) for name in names]
    return each if len(result.sources) == 1 else [_all_curves(result, names), *each, _shares(result, names)]


def tip_charts(result: SetpointResult) -> dict[str, Chart]:
    """Each source's curve alone, small enough for a map tip."""
    return {name: Chart.of("xy", "", _FLOW, _HEAD, [_curve(result, name, 0)]) for name in largest(result, _MOST_TIPS)}


def largest(result: SetpointResult, most: int) -> list[str]:
    """The sources that give most, in their own order, without those that are never used."""
    share = result.sources[fields.TOTAL_SHARE]
    return [result.sources[fields.SOURCE_ID][row] for row in np.sort(np.argsort(-share)[:most]) if share[row] > 0]


def formula(row: dict[str, Any]) -> str:
    """In the reader's units."""
    a, b = (field.measure.value(row[field.name]) for field in (fields.FIT_A, fields.FIT_B))
    if b is None:
        return "–"
    decimals = min(max(2 - math.floor(math.log10(abs(b) + 1e-12)), 0), 9)
    return f"H = {number(a, 1)} {'−' if b < 0 else '+'} {number(abs(b), decimals)}·Q²"


def _curve(result: SetpointResult, name: str, colour: int) -> Series:
    curves = result.curves
    own = np.flatnonzero((curves[fields.SOURCE_ID] == name) & (curves[fields.FLOW] > 0))
    own = own[np.argsort(curves[fields.FLOW][own], kind="stable")]
    return Series(name, curves[fields.FLOW][own], curves[fields.PUMP_HEAD][own], "marked", colour)


def _today(result: SetpointResult, name: str, label: str, colour: int) -> list[Series]:
    if result.today is None or not len(own := np.flatnonzero(result.today[fields.SOURCE_ID] == name)):
        return []
    own = own[:: 1 + len(own) // _MOST_DOTS]
    return [Series(label, result.today[fields.FLOW][own], result.today[fields.PUMP_HEAD][own], "points", colour)]


def _all_curves(result: SetpointResult, names: list[str]) -> Chart:
    series = []
    for colour, name in enumerate(names):
        series += [_curve(result, name, colour), *_today(result, name, tr("{source} today", source=name), colour)]
    caption = tr("The head above its suction level that each source must give at each flow. Below 0, it needs no pump.")
    if len(series) > len(names):
        caption += " " + tr("The large dots are where the model's pumps work today.")
    return Chart.of("xy", tr("Setpoint curves"), _FLOW, _HEAD, series, caption)


def _one_curve(result: SetpointResult, workings: Workings, name: str) -> Chart:
    row = result.sources.rows(result.sources[fields.SOURCE_ID] == name)[0]
    curve, today = replace(_curve(result, name, 0), label=tr("Setpoint curve")), _today(result, name, tr("Today"), 1)
    series, caption = [curve, *today], tr("The head above the suction level. Below 0, no pump is needed.")
    if name in workings.stations:
        series = [*_pump_curves(result, workings, name, 1.25 * max(max(one.x) for one in series)), *series]
        caption = tr(
            "The pumps can follow the setpoint curve wherever it lies under their curve at full speed. The gap up to "
            "today's points is head that is paid for and not needed."
        )
    elif row[fields.FIT_B.name] is not None:
        flow = np.linspace(curve.x[0], curve.x[-1], 30)
        fitted = row[fields.FIT_A.name] + row[fields.FIT_B.name] * flow**2
        series.append(Series(formula(row), flow, fitted, "dashed", _BLACK))
    return Chart.of("xy", tr("Setpoint curve of {source}", source=name), _FLOW, _HEAD, series, caption)


def _pump_curves(result: SetpointResult, workings: Workings, name: str, widest_lps: float) -> Iterator[Series]:
    """All the pumps together and the two commonest choices of them, at full speed; the commonest, slower too."""
    station = workings.stations[name]
    duties = [duty for duty in workings.duties(name) if duty and duty.pumps]
    choices = [pumps for pumps, _ in Counter(duty.pumps for duty in duties).most_common(2)]
    choices += [station.pumps] * all(len(pumps) < len(station.pumps) for pumps in choices)
    slowest = min((duty.speed for duty in duties), default=1.0)

    def lines(pumps: Sequence[Any], speeds: Sequence[float]) -> tuple[np.ndarray, np.ndarray]:
        pieces = []
        for speed in speeds:
            head = speed**2 * max(pump.head[0] for pump in pumps) * (1 - np.linspace(0, 1, 201) ** 2)
            flow = 1000 * sum(pump.flow_at(head, speed) for pump in pumps)
            shown = np.linspace(0, min(widest_lps, flow[-1]), 30)
            pieces += [[shown, np.interp(shown, flow, head)], [[np.nan], [np.nan]]]
        across, up = np.hstack(pieces)
        return across, up

    def names(pumps: Sequence[Any]) -> str:
        return pumps[0].name if len(pumps) == 1 else tr("{count} pumps", count=number(len(pumps)))

    for pumps, colour in zip(choices, (_BLACK, _GREEN, _PINK)):
        yield Series(tr("{pumps} at {speed}", pumps=names(pumps), speed=percent(1)), *lines(pumps, [1]), "line", colour)
    speeds = [speed for place, speed in enumerate(_SPEEDS) if place < 3 or speed > slowest - 0.1]
    speeds = speeds[1::2] if len(speeds) > 5 else speeds
    listed = f"{some(number(100 * speed) for speed in speeds)} %"
    label = tr("{pumps} at {speed}", pumps=names(choices[0]), speed=listed)
    yield Series(label, *lines(choices[0], speeds), "dashed", _GREY)


def _shares(result: SetpointResult, names: list[str]) -> Chart:
    flow = result.curves[fields.FLOW].reshape(-1, len(result.sources))
    flow = flow[np.argsort(flow.sum(axis=1), kind="stable")]
    flow = flow[flow.any(axis=1)]
    total, ids = flow.sum(axis=1), list(result.sources[fields.SOURCE_ID])
    series = [Series(name, total, 100 * flow[:, ids.index(name)] / total, "marked") for name in names]
    return Chart.of("xy", tr("Shares against demand"), mark("Total supply (L/s)"), mark("Share (%)"), series)
