"""The summary of a setpoint analysis."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....engine._analyses import setpoint
from ....engine._analyses.setpoint import METHODS, SetpointResult, Workings
from ....engine._core import quantities as q
from ....engine._core.text import mark, number, percent, tr
from ...reports.summary import Listing, Pair, Summary
from .charts import charts, formula
from .sheets import MOST_SHEETS, sheet
from .verdict import verdict

fields = setpoint.fields

_MOST_ROWS = 100
_OF_PUMPS = (fields.PUMPS_ON, fields.SPEED, fields.EFFICIENCY, fields.ELECTRIC_POWER)


def setpoint_summary(result: SetpointResult, workings: Workings) -> Summary:
    return Summary(
        tr("Setpoint curves"),
        workings.name,
        verdict(result, workings),
        _figures(result),
        result.warnings,
        _assumptions(result, workings),
        charts(result, workings),
        [
            _source_listing(result, workings),
            *_sheets(result),
            _critical_listing(result),
            _curve_listing(result, workings),
        ],
    )


def money_figures(result: SetpointResult) -> list[Pair]:
    figures = []
    if result.saving_cost is not None:
        figures += [
            (tr("Bill today, a year"), q.money(result.bill_today)),
            (tr("Bill on the curves, a year"), q.money(result.bill_setpoint)),
            (tr("Saving a year"), q.money(result.saving_cost)),
            (tr("Energy saved a year"), f"{number(result.saving_kwh)} kWh"),
        ]
    if result.payback_years is not None:
        figures.append((tr("Price of the drives"), q.money(result.investment)))
        figures.append((tr("Payback (years)"), number(result.payback_years, 1)))
    return figures


def _figures(result: SetpointResult) -> list[Pair]:
    by_stage = result.curves[fields.POWER].reshape(-1, len(result.sources)).sum(axis=1)
    figures = [*money_figures(result), (tr("Peak hydraulic power"), f"{number(by_stage.max(), 1)} kW")]
    return [*figures, (tr("Sources"), number(len(result.sources))), (tr("Stages"), number(len(by_stage)))][:6]


def _assumptions(result: SetpointResult, workings: Workings) -> list[Pair]:
    settings = workings.settings
    method, goal = tr(METHODS[settings.method]), tr("the least energy")
    if settings.method == "grid":
        method += f" ({percent(1 / round(1 / settings.grid_step), 2)})"
    if settings.stations:
        goal = tr("the least cost, by {table}", table=settings.stations.name)
    by_hour = not np.isnan(result.curves[fields.CLOCK]).all()
    price = settings.tariff.name if settings.tariff else tr("{price} per kWh", price=q.money(settings.price, None))
    lines = [
        q.stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None),
        (tr("Stages"), tr("the hours of the model's first day") if by_hour else tr("base demands times a factor")),
        (tr("Method"), method),
        *([] if settings.method == "fixed" else [(tr("Split between sources"), goal)]),
        (tr("Energy price, where a station has none"), price),
        (tr("Efficiency, where a station has none"), percent(settings.efficiency)),
    ]
    if workings.stations:
        pumps = [pump for station in workings.stations.values() for pump in station.pumps]
        with_curve = sum(pump.efficiency_curve is not None for pump in pumps)
        lines.append((tr("Pumps with an efficiency curve"), f"{number(with_curve)} / {number(len(pumps))}"))
        lines.append((tr("Drives"), tr("one for each pump that runs; 97 % efficient at full load, 86 % at an eighth")))
    if workings.comparison:
        lines.append((tr("Hours a year"), number(settings.hours, None)))
        lines.append((tr("Saving"), tr("over the model's first day, with the losses of the drives")))
        if settings.drive_cost is not None:
            lines.append((tr("Price of a variable-speed drive (per kW)"), q.money(settings.drive_cost, None)))
    return [*lines, (tr("Solver"), workings.solver), (tr("Hydraulic solves"), number(result.solves))]


def _source_listing(result: SetpointResult, workings: Workings) -> Listing:
    shown = [fields.SOURCE_ID, fields.TOTAL_SHARE, fields.PEAK_FLOW, fields.SUCTION, fields.FIT_ERROR]
    shown += [fields.DRIVE_POWER] * bool(workings.comparison)
    caption = tr(
        "H is the head above the suction level in {head}, and Q the flow in {flow}.", head=q.HEAD.unit, flow=q.FLOW.unit
    )
    listing = Listing.of(tr("Sources"), result.sources, shown, slice(_MOST_ROWS), caption)
    rows = [(row[0], formula(values), *row[1:]) for row, values in zip(listing.rows, result.sources.rows())]
    header = (listing.header[0], tr("Fitted curve"), *listing.header[1:])
    return replace(listing, header=header, rows=tuple(rows), text_columns=(0, 1))


def _sheets(result: SetpointResult) -> list[Listing]:
    pumped = result.sources.rows(result.sources[fields.NEEDS_PUMP] == 1)
    sensor = mark("Put the pressure sensor at node {node}, which most often has the lowest pressure.")
    return [sheet(result, row, [tr(sensor, node=row[fields.SENSOR.name])]) for row in pumped[:MOST_SHEETS]]


def _critical_listing(result: SetpointResult) -> Listing:
    return Listing.of(tr("Critical nodes"), result.critical, result.critical.fields, slice(_MOST_ROWS))


def _curve_listing(result: SetpointResult, workings: Workings) -> Listing:
    shown = [fields.STAGE, fields.FACTOR if np.isnan(result.curves[fields.CLOCK]).all() else fields.CLOCK]
    shown += [fields.SOURCE_ID, fields.FLOW, fields.PUMP_HEAD]
    shown += _OF_PUMPS if workings.stations else (fields.SHARE, fields.HEAD, fields.POWER)
    shown.append(fields.CRITICAL_NODE)
    caption = tr("The first rows. The table of curves has them all.") if len(result.curves) > _MOST_ROWS else ""
    return Listing.of(tr("Points of the curves"), result.curves, shown, slice(_MOST_ROWS), caption)
