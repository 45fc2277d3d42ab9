"""The summary of pressure management."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....engine._analyses import pressure
from ....engine._analyses.pressure import CONTROLS, PressureResult
from ....engine._core import quantities as q
from ....engine._core.text import mark, number, percent, some, tr
from ....engine._core.units import HOUR
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = pressure.fields

_MOST_ROWS = 200
_MOST_CHARTED = 8  # valves, as there are colours


def pressure_summary(result: PressureResult) -> Summary:
    return Summary(
        tr("Pressure management"),
        result.workings.name,
        list(_verdict(result)),
        _figures(result),
        result.warnings,
        _assumptions(result),
        [_pressure_chart(result), *_setting_chart(result)],
        [_valve_listing(result), *_curve_listing(result)],
    )


def _verdict(result: PressureResult) -> Iterator[str]:
    workings = result.workings
    if workings.failure:
        yield str(workings.failure)
    if not workings.changed:
        yield tr("Leave the valves as they are: no lower setting was found that still serves.")
    else:
        yield tr(
            "Set these valves anew: {ids}. The mean pressure goes from {today} to {new}, and the lowest that a "
            "customer has from {lowest_today} to {lowest_new}.",
            ids=some(workings.changed),
            today=q.PRESSURE.text(result.mean_today_m, 1),
            new=q.PRESSURE.text(result.mean_new_m, 1),
            lowest_today=q.PRESSURE.text(workings.lowest_m[0], 1),
            lowest_new=q.PRESSURE.text(workings.lowest_m[1], 1),
        )
        yield from _worth(result)
    if len(held := result.valves[fields.VALVE_ID][result.valves[fields.LIMIT] == "fire"]):
        yield tr("The fire flow keeps these valves from going lower: {ids}.", ids=some(held))
    if workings.changed and workings.settings.fire is None:
        yield tr("Fire flow was not checked. If the zones have hydrants, give a fire flow before you lower a valve.")
    if np.isfinite(result.valves[fields.LOW_SETTING]).any():
        yield tr("Settings that vary need a timer or a controller on each valve. Its price is not counted.")


def _worth(result: PressureResult) -> Iterator[str]:
    words = {"today": q.FLOW.text(result.leak_today_lps, 2), "new": q.FLOW.text(result.leak_new_lps, 2)}
    if not result.leak_today_lps > 0:
        yield tr("The model has no leaks. To see the water saved, give the share of its demands that is leakage.")
    elif result.saving_m3 <= 0:
        yield tr("Leakage rises from {today} to {new}: that is the price of the minimum pressure.", **words)
    else:
        yield tr(
            "Leakage falls from {today} to {new}, which saves {volume} a year.",
            volume=q.VOLUME.text(result.saving_m3),
            **words,
        )
    if (pumping := result.workings.pumping_saved) < 0:
        yield tr("The pumps then cost {amount} a year more.", amount=q.money(-pumping))
    elif pumping > 0:
        yield tr("The pumps then cost {amount} a year less.", amount=q.money(pumping))
    if result.saving_cost is not None and result.saving_cost > 0:
        yield tr("In all, that is worth {amount} a year.", amount=q.money(result.saving_cost))
    elif result.saving_cost is not None and result.saving_m3 > 0:
        yield tr("The water saved does not pay for that pumping.")


def _figures(result: PressureResult) -> list[Pair]:
    figures = [q.stated(fields.MEAN_TODAY.label, result.mean_today_m, 1)]
    figures.append(q.stated(fields.MEAN_NEW.label, result.mean_new_m, 1))
    if result.leak_today_lps > 0:
        figures.append(q.stated(mark("Leakage today (L/s)"), result.leak_today_lps, 2))
        figures.append(q.stated(mark("Leakage with the new settings (L/s)"), result.leak_new_lps, 2))
    if result.saving_cost is not None:
        figures.append((tr("Saving a year"), q.money(result.saving_cost)))
    return figures


def _assumptions(result: PressureResult) -> list[Pair]:
    workings, settings = result.workings, result.workings.settings
    lines = [
        q.stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None),
        (tr("How the valves are controlled"), tr(CONTROLS[workings.control])),
        (tr("Share of the demands that is leakage"), percent(settings.leak_share)),
        (tr("Leakage exponent N1"), number(settings.leak_exponent, None)),
    ]
    if settings.water_cost is not None:
        lines.append(q.stated(mark("Cost of water (per m³)"), settings.water_cost, None))
    if settings.fire is not None:
        lines.append(q.stated(mark("Fire flow (L/s)"), settings.fire.flow_lps, None))
        lines.append(q.stated(mark("Pressure left during a fire (m)"), settings.fire.pressure_m, None))
    lines.append((tr("Hours a year"), number(settings.energy.hours, None)))
    return [*lines, (tr("Hours simulated"), number(workings.run_s / HOUR)), (tr("Solver"), workings.solver)]


def _pressure_chart(result: PressureResult) -> Chart:
    shares = np.linspace(0, 100, 51)
    series = [
        Series(label, shares, np.nanpercentile(result.nodes[field], shares), "line", colour)
        for label, field, colour in ((tr("Today"), fields.MEAN_TODAY, 1), (tr("New settings"), fields.MEAN_NEW, 0))
    ]
    caption = tr("The junctions, from the lowest pressure to the highest. The gap is the pressure that is taken off.")
    across, up = mark("Share of the junctions (%)"), mark("Mean pressure (m)")
    return Chart.of("xy", tr("Pressures before and after"), across, up, series, caption)


def _setting_chart(result: PressureResult) -> Iterator[Chart]:
    curves, control = result.curves, result.workings.control
    across, look = (fields.FLOW, "marked") if control == "flow" else (fields.CLOCK, "steps")
    rows = {name: curves[fields.VALVE_ID] == name for name in result.workings.changed[:_MOST_CHARTED]}
    if rows and control != "fixed":
        series = [Series(name, curves[across][own], curves[fields.SETTING][own], look) for name, own in rows.items()]
        yield Chart.of("xy", tr("Setpoints of the valves"), across, fields.SETTING, series)


def _valve_listing(result: PressureResult) -> Listing:
    varying = (fields.LOW_SETTING, fields.NIGHT_FROM, fields.NIGHT_TO)
    shown = [fields.VALVE_ID, fields.TODAY, fields.SETTING]
    shown += [field for field in varying if np.isfinite(result.valves[field]).any()]
    shown += [fields.CRITICAL_NODE, fields.LIMIT]
    caption = tr("Lower a valve in small steps, with a pressure logger at its critical node.")
    listing = Listing.of(tr("Valves"), result.valves, shown, slice(_MOST_ROWS), caption, fields.VALVE_ID)
    return replace(listing, rows=tuple((*row[:-1], tr(fields.LIMITS[row[-1]])) for row in listing.rows))


def _curve_listing(result: PressureResult) -> Iterator[Listing]:
    if len(points := np.flatnonzero(np.isnan(result.curves[fields.CLOCK]))) and result.workings.control == "flow":
        shown = (fields.VALVE_ID, fields.FLOW, fields.SETTING)
        caption = tr("Join the points with straight lines. Beyond the first and the last, hold their settings.")
        yield Listing.of(tr("Points of the curves"), result.curves, shown, points[:_MOST_ROWS], caption)
