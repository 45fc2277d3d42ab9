"""One day, before and after: the tanks, the pumps and the price."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engine._analyses import pumping
from ....engine._analyses.pumping import PumpingResult
from ....engine._core.text import mark, tr
from ....engine._core.units import HOUR
from ....engine._economics.prices import Prices
from ...reports.summary import Chart, Series

fields = pumping.fields

_HOUR = mark("Hour of the day")
_MOST_TANKS, _MOST_STATIONS = 4, 4


def day_charts(result: PumpingResult) -> list[Chart]:
    tanks = [_tanks(result)] if result.workings.tank_ids else []
    return [*tanks, *_stations(result), _price(result)]


def _tanks(result: PumpingResult) -> Chart:
    """Of many tanks, those are shown that rise and fall most."""
    (today, new), names = result.workings.days, result.workings.tank_ids
    change = np.ptp(new.tank_share, axis=0)
    series = []
    for colour, tank in enumerate(sorted(np.argsort(-change, kind="stable")[:_MOST_TANKS])):
        before, after = 100 * today.tank_share[:, tank], 100 * new.tank_share[:, tank]
        series.append(Series(tr("{id}, today", id=names[tank]), today.hour, before, "dashed", colour))
        if len(result.rules):
            series.append(Series(tr("{id}, with the rules", id=names[tank]), new.hour, after, "line", colour))
    series.append(Series(tr("Reserve"), [0, 24], [100 * result.workings.settings.reserve] * 2, "dashed", 7))
    caption = tr("The last day of each run. Where the tanks do not repeat every day, other days differ a little.")
    return Chart.of("xy", tr("Tank levels over the day"), _HOUR, mark("Level (% full)"), series, caption)


def _stations(result: PumpingResult) -> list[Chart]:
    """Return a chart for each of the dearest stations."""
    station, bills = result.pumps[fields.STATION], result.pumps[fields.BILL_TODAY] + result.pumps[fields.BILL_NEW]
    dearest = sorted(dict.fromkeys(station), key=lambda name: -bills[station == name].sum())[:_MOST_STATIONS]
    labels = (tr("Today"), tr("With the rules"))[: 2 if len(result.rules) else 1]
    charts = []
    for name in dearest:
        series = [
            _steps(label, day.hour, 1000 * day.pump_flow[:, station == name].sum(axis=1), colour)
            for label, day, colour in zip(labels, result.workings.days, (7, 0))
        ]
        charts.append(Chart.of("xy", tr("Pumping at station {id}", id=name), _HOUR, mark("Flow (L/s)"), series))
    return charts


def _price(result: PumpingResult) -> Chart:
    prices = Prices(result.workings.settings.energy)
    starts_s = np.array(prices.edges_s[:-1])
    series = [_steps(tr("Energy price"), starts_s / HOUR, [prices.over(start, 1).price for start in starts_s], 1)]
    return Chart.of("xy", tr("Price over the day"), _HOUR, fields.PRICE, series)


def _steps(label: str, hours: Any, values: Any, colour: int) -> Series:
    return Series(label, [*hours, 24], [*values, values[-1]], "steps", colour)
