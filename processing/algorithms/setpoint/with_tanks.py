"""The summary of a setpoint analysis that keeps the tanks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ....engine._analyses import setpoint
from ....engine._analyses.setpoint import SetpointResult, TankWorkings
from ....engine._core import quantities as q
from ....engine._core.progress import Progress
from ....engine._core.text import mark, number, percent, some, tr
from ....engine._core.units import HOUR
from ...reports.summary import Chart, Listing, Pair, Series, Summary
from .charts import largest
from .sheets import MOST_SHEETS, sheet
from .summary import money_figures
from .verdict import by_gravity, payback

fields = setpoint.fields

_MOST_CHARTED, _MOST_TOLD, _MOST_DOTS = 8, 6, 100
#: The band's lines, each with its colour.
_EDGES = ((mark("Least, tank at {level}"), 2), (mark("Most, tank at {level}"), 6))


def summary(result: SetpointResult, workings: TankWorkings, progress: Progress) -> Summary:
    stations = [row for row in result.sources.rows() if row[fields.SOURCE_ID.name] in workings.sheets]
    stations.sort(key=lambda row: workings.sheets[row[fields.SOURCE_ID.name]].slowed is None)
    working = [row for row in stations if row[fields.PEAK_FLOW.name] > 0]
    charted = [row[fields.SOURCE_ID.name] for row in working[:_MOST_CHARTED]]
    parts = (progress.part(done / len(charted), (done + 1) / len(charted)) for done in range(len(charted)))
    shown = [fields.SOURCE_ID, fields.PUMPS, fields.PEAK_FLOW, fields.TOP_SPEED, fields.DRIVE_POWER, fields.SENSOR]
    return Summary(
        tr("Setpoint curves"),
        workings.name,
        list(_verdict(result, workings, stations)),
        money_figures(result),
        result.warnings,
        _assumptions(result, workings),
        [_chart(result, workings, name, part) for name, part in zip(charted, parts)],
        [
            Listing.of(tr("Sources"), result.sources, shown),
            *(sheet(result, row, list(_notes(workings, row))) for row in working[:MOST_SHEETS]),
            Listing.of(tr("Critical nodes"), result.critical, result.critical.fields[:3]),
        ],
    )


def tip_charts(result: SetpointResult) -> dict[str, Chart]:
    pumped = result.sources[fields.SOURCE_ID][result.sources[fields.NEEDS_PUMP] == 1]
    names = [name for name in largest(result, 20) if name in pumped]
    return {name: Chart.of("xy", "", fields.FLOW, fields.DISCHARGE, [_points(result, name)]) for name in names}


def _verdict(result: SetpointResult, workings: TankWorkings, stations: list[dict[str, Any]]) -> Iterator[str]:
    if workings.failure:
        yield str(workings.failure)
    slowed = [row for row in stations if workings.sheets[row[fields.SOURCE_ID.name]].slowed]
    if not stations:
        yield tr("The model has no pumps, so there is no speed to set and no bill to lower.")
    elif not workings.searched:
        yield tr("The curves cannot fairly be compared with today's operation: see the warnings.")
    elif not slowed:
        yield tr(
            "Leave the pumps as they are. They cost {today} a year, and no lower speed was found that keeps the "
            "pressures and the tanks and saves more than its drives would lose.",
            today=q.money(result.bill_today),
        )
        yield tr("Under a tariff, moving the pumping to cheap hours may still pay: use “Pump when power is cheap”.")
    else:
        yield tr(
            "Supply costs {today} a year today and would cost {curves} on the curves: a saving of {saving}, "
            "before the price of variable-speed drives and their controls.",
            today=q.money(result.bill_today),
            curves=q.money(result.bill_setpoint),
            saving=q.money(result.saving_cost),
        )
        yield from payback(result, float(result.sources[fields.DRIVE_POWER].sum()))
        for row in slowed[:_MOST_TOLD]:
            yield f"{row[fields.SOURCE_ID.name]}: {_instruction(workings, row)}"
        yield tr(
            "The tanks and their controls stay as they are. The lowest pressure that a customer has goes from "
            "{today} to {new}.",
            today=q.PRESSURE.text(workings.lowest_m[0], 1),
            new=q.PRESSURE.text(workings.lowest_m[1], 1),
        )
    if workings.has_reducing_valves or not stations:
        yield by_gravity()


def _instruction(workings: TankWorkings, station: Mapping[str, Any]) -> str:
    own = workings.sheets[station[fields.SOURCE_ID.name]]
    if own.slowed is None:
        return tr("Leave the speed as it is.")
    words = {"slowest": percent(own.slowed[0]), "fastest": percent(own.slowed[1])}
    if own.slowed[0] < own.slowed[1]:
        return tr("Make the discharge pressure follow the flow, at {slowest} to {fastest} of today's speed.", **words)
    words.update(flow=q.FLOW.text(own.flow_lps[1], 1), today=q.FLOW.text(own.flow_lps[0], 1))
    if station[fields.TOP_SPEED.name] is None:  # the model gives these pumps a power, and no curve
        setting = tr("Slow the pumps until they give about {flow}, in place of {today}.", **words)
    else:
        setting = tr("Run the pumps at {fastest} of today's speed: about {flow}, in place of {today}.", **words)
    hours = {"new": number(own.hours[1], 1), "today": number(own.hours[0], 1)}
    if hours["new"] == hours["today"]:
        return setting
    return setting + " " + tr("They then run {new} hours a day, against {today} today.", **hours)


def _notes(workings: TankWorkings, station: Mapping[str, Any]) -> Iterator[str]:
    own, sensor = workings.sheets[station[fields.SOURCE_ID.name]], station[fields.SENSOR.name]
    yield _instruction(workings, station)
    for level in own.levels:
        words = {"pump": level.pump_id, "tank": level.tank_id, "level": q.HEAD.text(level.level_m, 2)}
        if level.starts:
            yield tr("Start {pump} when tank {tank} is at {level}.", **words)
        else:
            yield tr("Stop {pump} when tank {tank} is at {level}.", **words)
    if own.lowest_level_m is not None:
        tanks = dict.fromkeys(level.tank_id for level in own.levels) or [sensor]
        yield tr("The level sensor is in tank {ids}, and levels are above its floor.", ids=some(tanks))
        if own.slowed:
            yield tr(
                "On a day of higher demand than the model's, tank {tank} may fall under {level}. Then go back to "
                "today's speed until it is full.",
                tank=sensor,
                level=q.HEAD.text(own.lowest_level_m, 2),
            )
    elif sensor:
        yield tr("Put the pressure sensor at node {node}, which most often has the lowest pressure.", node=sensor)


def _points(result: SetpointResult, name: str) -> Series:
    own = result.curves[fields.SOURCE_ID] == name
    flow, discharge = result.curves[fields.FLOW][own], result.curves[fields.DISCHARGE][own]
    return Series(tr("Setpoint curve"), flow, discharge, "marked", 0)


def _chart(result: SetpointResult, workings: TankWorkings, name: str, progress: Progress) -> Chart:
    series = [_points(result, name)]
    caption = tr("What the gauge reads at each flow, over all tank levels and demands. Today's points are of one day.")
    if band := workings.band(name, progress):
        series = [
            Series(tr(text, level=q.HEAD.text(edge.level_m, 1)), edge.flow_lps, edge.discharge_m, "line", colour)
            for edge, (text, colour) in zip(band, _EDGES)
        ] + [replace(series[0], label=tr("Working points"), look="points")]
        caption = tr(
            "The lines give the least and the most pressure that each flow needs, as the tank's level and the demand "
            "change. The dots are what the gauge reads as the pumps work. Today's are of one day."
        )
    if result.today is not None and len(own := np.flatnonzero(result.today[fields.SOURCE_ID] == name)):
        own = own[:: 1 + len(own) // _MOST_DOTS]
        series.append(
            Series(tr("Today"), result.today[fields.FLOW][own], result.today[fields.DISCHARGE][own], "points", 1)
        )
    return Chart.of("xy", tr("Setpoint curve of {source}", source=name), fields.FLOW, fields.DISCHARGE, series, caption)


def _assumptions(result: SetpointResult, workings: TankWorkings) -> list[Pair]:
    settings = workings.settings
    price = settings.tariff.name if settings.tariff else tr("{price} per kWh", price=q.money(settings.price, None))
    lines = [
        q.stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None),
        (tr("Tanks and their controls"), tr("kept")),
        (tr("Reserve in each tank"), tr("a quarter, or today's lowest if that is less")),
        (tr("Energy price, where a station has none"), price),
        (tr("Efficiency, where a station has none"), percent(settings.efficiency)),
        (tr("Hours a year"), number(settings.hours, None)),
        (tr("Hours simulated"), number(workings.run_s / HOUR)),
    ]
    if result.saving_cost:
        lines.append((tr("Drives"), tr("one for each pump that runs; 97 % efficient at full load, 86 % at an eighth")))
        lines.append((tr("Losses of the drives, a year"), q.money(workings.drive_losses)))
        lines.append((tr("Noise in the saving, a year"), f"± {q.money(workings.noise)}"))
    if settings.drive_cost is not None:
        lines.append((tr("Price of a variable-speed drive (per kW)"), q.money(settings.drive_cost, None)))
    return [*lines, (tr("Solver"), workings.solver), (tr("Hydraulic solves"), number(result.solves))]
