"""The summary of a setpoint analysis."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....engine._analyses import setpoint
from ....engine._analyses.setpoint import METHODS, SetpointResult
from ....engine._core.text import number, percent, some, tr
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = setpoint.fields

_MOST_CHARTED = 8  # sources, as there are colours
_MOST_ROWS = 100
_MOST_TIPS = 20


def setpoint_summary(result: SetpointResult) -> Summary:
    curves, sources = result.curves, result.sources
    names = _largest(result, _MOST_CHARTED)
    by_stage = curves[fields.POWER].reshape(-1, len(sources)).sum(axis=1)
    figures = [
        (tr("Sources"), number(len(sources))),
        (tr("Stages"), number(len(by_stage))),
        (tr("Peak hydraulic power"), f"{number(by_stage.max(), 1)} kW"),
    ]
    if result.saving_cost is not None:
        figures.append((tr("Energy saved a year"), f"{number(result.saving_kwh)} kWh"))
        figures.append((tr("Saving a year"), number(result.saving_cost)))
    charts = [_all_curves(result, names)]
    if len(sources) > 1:
        charts += [_shares(result, names), *(_one_curve(result, name) for name in names)]
    listings = [_source_listing(result), _critical_listing(result), _curve_listing(result)]
    name, assumptions = result._workings.name, _assumptions(result)
    return Summary(
        tr("Setpoint curves"), name, _verdict(result), figures, result.warnings, assumptions, charts, listings
    )


def tip_charts(result: SetpointResult) -> dict[str, Chart]:
    """Each source's curve alone, small enough for a map tip."""
    return {
        name: Chart("xy", "", tr("Flow Q (L/s)"), tr("Pump head H (m)"), [_curve(result, name, 0)])
        for name in _largest(result, _MOST_TIPS)
    }


def _largest(result: SetpointResult, most: int) -> list[str]:
    """The sources that give most, in their own order, without those that are never used."""
    share = result.sources[fields.TOTAL_SHARE]
    return [result.sources[fields.SOURCE_ID][row] for row in np.sort(np.argsort(-share)[:most]) if share[row] > 0]


def _formula(row: dict[str, float]) -> str:
    a, b = row[fields.FIT_A.name], row[fields.FIT_B.name]
    if b is None:
        return "–"
    decimals = min(max(2 - math.floor(math.log10(abs(b) + 1e-12)), 0), 9)
    return f"H = {number(a, 1)} {'−' if b < 0 else '+'} {number(abs(b), decimals)}·Q²"


def _verdict(result: SetpointResult) -> list[str]:
    sources, critical = result.sources, result.critical.rows([0])[0]
    lines = [
        tr(
            "On these curves the worst node has just the minimum pressure, {pressure} m. Most often it is {node}, in "
            "{share} of the stages.",
            pressure=number(result._workings.settings.min_pressure_m, None),
            node=critical["node_id"],
            share=percent(critical[fields.GOVERNS.name]),
        )
    ]
    pumped = sources[fields.NEEDS_PUMP] == 1
    for row in sources.rows(pumped & np.isin(sources[fields.SOURCE_ID], _largest(result, 4))):
        lines.append(
            tr(
                "{source} gives {share} of the water: up to {flow} L/s, with up to {head} m of pump head.",
                source=row[fields.SOURCE_ID.name],
                share=percent(row[fields.TOTAL_SHARE.name]),
                flow=number(row[fields.PEAK_FLOW.name], 1),
                head=number(row[fields.PEAK_PUMP_HEAD.name], 1),
            )
        )
    used = sources[fields.PEAK_FLOW] > 0
    if (used & ~pumped).any():
        gravity = some(sources[fields.SOURCE_ID][used & ~pumped])
        lines.append(
            tr(
                "No pump is needed, as the water level is high enough, at: {ids}. If such a reservoir stands for the "
                "outlet of pumps, give their suction level in a table of stations.",
                ids=gravity,
            )
        )
    if not used.all():
        lines.append(tr("Not used at any stage: {ids}.", ids=some(sources[fields.SOURCE_ID][~used])))
    if result._workings.bills:
        today, curves = result._workings.bills
        words = {"today": number(today.cost), "curves": number(curves.cost)}
        if curves.cost <= today.cost:
            lines.append(
                tr(
                    "Supply costs {today} a year today and would cost {curves} on the curves: a saving of {saving}, "
                    "before the price of variable-speed drives and their controls.",
                    saving=number(result.saving_cost),
                    **words,
                )
            )
        else:
            lines.append(
                tr("Supply costs {today} a year today and would cost {curves} on the curves: no saving.", **words)
            )
    return lines


def _assumptions(result: SetpointResult) -> list[Pair]:
    settings = result._workings.settings
    method, goal = tr(METHODS[settings.method]), tr("the least energy")
    if settings.method == "grid":
        method += f" ({percent(1 / round(1 / settings.grid_step), 2)})"
    if settings.stations:
        goal = tr("the least cost, by {table}", table=settings.stations.name)
    by_hour = not np.isnan(result.curves[fields.CLOCK]).all()
    lines = [
        (tr("Minimum pressure (m)"), number(settings.min_pressure_m, None)),
        (tr("Stages"), tr("the hours of the model's first day") if by_hour else tr("base demands times a factor")),
        (tr("Method"), method),
        *([] if settings.method == "fixed" else [(tr("Split between sources"), goal)]),
        (tr("Energy price, where a station has none"), tr("{price} per kWh", price=number(settings.price, None))),
        (tr("Efficiency, where a station has none"), percent(settings.efficiency)),
    ]
    if result._workings.bills:
        lines.append((tr("Hours a year"), number(settings.hours, None)))
        lines.append((tr("Saving"), tr("over the model's first day, at the same efficiency as today")))
    return [*lines, (tr("Solver"), result._workings.solver), (tr("Hydraulic solves"), number(result.solves))]


def _curve(result: SetpointResult, name: str, colour: int) -> Series:
    curves = result.curves
    own = np.flatnonzero((curves[fields.SOURCE_ID] == name) & (curves[fields.FLOW] > 0))
    own = own[np.argsort(curves[fields.FLOW][own], kind="stable")]
    return Series(name, curves[fields.FLOW][own], curves[fields.PUMP_HEAD][own], "marked", colour)


def _today(result: SetpointResult, name: str, label: str, colour: int) -> list[Series]:
    if result.today is None or not len(own := np.flatnonzero(result.today[fields.SOURCE_ID] == name)):
        return []
    own = own[:: 1 + len(own) // _MOST_ROWS]
    return [Series(label, result.today[fields.FLOW][own], result.today[fields.PUMP_HEAD][own], "points", colour)]


def _all_curves(result: SetpointResult, names: list[str]) -> Chart:
    series = []
    for colour, name in enumerate(names):
        series += [_curve(result, name, colour), *_today(result, name, tr("{source} today", source=name), colour)]
    caption = tr("The head above its suction level that each source must give at each flow. Below 0, it needs no pump.")
    if len(series) > len(names):
        caption += " " + tr("The large dots are where the model's pumps work today.")
    return Chart("xy", tr("Setpoint curves"), tr("Flow Q (L/s)"), tr("Pump head H (m)"), series, caption)


def _one_curve(result: SetpointResult, name: str) -> Chart:
    row = result.sources.rows(result.sources[fields.SOURCE_ID] == name)[0]
    series = [replace(_curve(result, name, 0), label=tr("Setpoint curve")), *_today(result, name, tr("Today"), 1)]
    if row[fields.FIT_B.name] is not None:
        flow = np.linspace(series[0].x[0], series[0].x[-1], 30)
        series.append(
            Series(_formula(row), flow, row[fields.FIT_A.name] + row[fields.FIT_B.name] * flow**2, "dashed", 6)
        )
    title = tr("Setpoint curve of {source}", source=name)
    return Chart("xy", title, tr("Flow Q (L/s)"), tr("Pump head H (m)"), series)


def _shares(result: SetpointResult, names: list[str]) -> Chart:
    flow = result.curves[fields.FLOW].reshape(-1, len(result.sources))
    flow = flow[np.argsort(flow.sum(axis=1), kind="stable")]
    flow = flow[flow.any(axis=1)]
    total, ids = flow.sum(axis=1), list(result.sources[fields.SOURCE_ID])
    series = [Series(name, total, 100 * flow[:, ids.index(name)] / total, "marked") for name in names]
    return Chart("xy", tr("Shares against demand"), tr("Total supply (L/s)"), tr("Share (%)"), series)


def _source_listing(result: SetpointResult) -> Listing:
    shown = (fields.SOURCE_ID, fields.TOTAL_SHARE, fields.PEAK_FLOW, fields.SUCTION, fields.FIT_ERROR)
    caption = tr("H is the head above the suction level in metres, and Q the flow in L/s.")
    listing = Listing.of(tr("Sources"), result.sources, shown, slice(_MOST_ROWS), caption)
    rows = [(row[0], _formula(values), *row[1:]) for row, values in zip(listing.rows, result.sources.rows())]
    header = (listing.header[0], tr("Fitted curve"), *listing.header[1:])
    return replace(listing, header=header, rows=tuple(rows), text_columns=(0, 1))


def _critical_listing(result: SetpointResult) -> Listing:
    return Listing.of(tr("Critical nodes"), result.critical, result.critical.fields, slice(_MOST_ROWS))


def _curve_listing(result: SetpointResult) -> Listing:
    shown = [field for field in result.curves.fields if field not in (fields.ZONE, fields.CLOCK, fields.COST)]
    caption = tr("The first rows. The table of curves has them all.") if len(result.curves) > _MOST_ROWS else ""
    return Listing.of(tr("Points of the curves"), result.curves, shown, slice(_MOST_ROWS), caption)
