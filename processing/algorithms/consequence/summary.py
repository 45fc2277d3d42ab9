"""The summary of a study of outages."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import consequence
from ....engine._analyses.consequence import ConsequenceResult
from ....engine._core.fields import LENGTH, PIPE_ID, Field
from ....engine._core.quantities import money, stated
from ....engine._core.table import Table
from ....engine._core.text import clock, mark, number, percent, tr
from ....engine._core.units import DAY
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = consequence.fields

_MOST_ROWS, _MOST_POINTS, _MARKED = 15, 400, 10
_MUCH = 0.1  # of the length or the valves left out; then the verdict leads with it


def consequence_summary(result: ConsequenceResult) -> Summary:
    return Summary(
        title=tr("Consequence of a burst"),
        subject=result.workings.name,
        verdict=_verdict(result),
        figures=_figures(result),
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=[chart for chart in (_risk_chart(result.segments), _size_chart(result.segments)) if chart],
        listings=[listing for listing in _listings(result) if listing.rows],
    )


def _has(table: Table, field: Field) -> bool:
    return not np.isnan(table[field]).all()


def _top(values: np.ndarray, most: int = _MOST_ROWS) -> np.ndarray:
    rows = np.flatnonzero(values > 0)
    return rows[np.argsort(-values[rows], kind="stable")[:most]]


def _mean(segments: Table, field: Field) -> float:
    """Over all bursts: by their number where it is known, else by length."""
    fed = ~np.isnan(segments[fields.CUT_OFF])
    weights = np.nan_to_num(segments[fields.BURSTS][fed])
    weights = weights if weights.any() else segments[LENGTH][fed] + 1e-9
    return float(np.average(segments[field][fed], weights=weights)) if fed.any() else np.nan


def _verdict(result: ConsequenceResult) -> list[str]:
    segments, valves, workings = result.segments, result.valves, result.workings
    cut_off, lines = segments[fields.CUT_OFF], []
    if len(worst := _top(cut_off, 1)):
        lines.append(
            tr(
                "On average a burst leaves {mean} customers without water. The worst, in segment {segment}, cuts off "
                "{most} of {all}.",
                mean=number(_mean(segments, fields.CUT_OFF)),
                segment=int(segments[fields.SEGMENT][worst[0]]),
                most=number(cut_off[worst[0]]),
                all=number(result.customers),
            )
        )
        if cut_off[worst[0]] - segments[fields.CUSTOMERS][worst[0]] > result.customers / 2:
            lines.append(tr("That segment is the only way to a source for most customers. Is a source missing?"))
    else:
        lines.append(tr("No burst cuts off a customer."))
    if result.customers_from != "layer":
        lines.append(tr("The customers are estimated, so take these numbers as a ranking only."))
    if result.sources_from == "none":
        lines.append(tr("No source is known, so customers downstream of a shut segment are not counted."))
    if _has(segments, fields.HOURS):
        hours, cost = np.nansum(segments[fields.HOURS]), np.nansum(segments[fields.BURSTS] * segments[fields.COST])
        lines.append(
            tr("Bursts take {hours} customer-hours a year, which cost {cost}.", hours=number(hours), cost=money(cost))
            if _has(segments, fields.COST)
            else tr("Bursts take {hours} customer-hours a year.", hours=number(hours))
        )
    if workings.solved is not None:
        short = segments[fields.LOW_PRESSURE]
        lines.append(
            tr(
                "Segments whose shutting leaves others short of pressure: {count}. The worst affects {most} customers. "
                "They are not in the cost or the customer-hours.",
                count=number((short > 0).sum()),
                most=number(np.nanmax(short)),
            )
            if (short > 0).any()
            else tr("No shut-off takes anyone else under the minimum pressure.")
        )
    elif workings.model_given:
        lines.append(tr("The model could not be used, so pressures are not checked: see the warnings."))
    if len(first := _top(valves[fields.ADDED], 1)):
        row = int(np.nanargmin(valves[fields.VALVE_RANK]))
        lines.append(
            tr(
                "Exercise valve {valve} first: if it fails to shut, {count} more customers lose water.",
                valve=valves[fields.VALVE_ID][row],
                count=number(valves[fields.ADDED][first[0]]),
            )
        )
    if workings.settings.outage_cost is None:
        lines.append(tr("Outages are not priced. Give their cost (OUTAGE_COST) for a renewal plan to count them."))
    return _with_warnings(result, lines)


def _with_warnings(result: ConsequenceResult, lines: list[str]) -> list[str]:
    """What makes the figures unsound comes before them."""
    segments, role = result.segments, result.valves[fields.VALVE_ROLE]
    unfed = segments[LENGTH][np.isnan(segments[fields.CUT_OFF])].sum() / max(segments[LENGTH].sum(), 1e-9)
    stray, left_out = (role == fields.STRAY).sum() / max(len(role), 1), result.workings.customers_left_out
    far = left_out / max(left_out + result.customers, 1e-9)
    doubts = [
        (float(not len(role)), tr("There are no valves, so every burst shuts all that is joined to its pipe.")),
        (far, tr("{share} of the customers are near no main and are not counted.", share=percent(far))),
        (stray, tr("{share} of the valves are on no main and are not used: see the problems.", share=percent(stray))),
        (
            unfed,
            tr("{share} of the length reaches no source and has no results: see the problems.", share=percent(unfed)),
        ),
    ]
    for share, text in doubts:
        if share >= 0.01:
            lines.insert(0 if share >= _MUCH else len(lines), text)
    return lines


def _figures(result: ConsequenceResult) -> list[Pair]:
    segments = result.segments
    figures = [
        (tr("Segments"), number(len(segments))),
        (tr("Customers cut off by a burst, on average"), number(_mean(segments, fields.CUT_OFF))),
        (tr("Valves to shut, on average"), number(_mean(segments, fields.VALVE_COUNT), 1)),
    ]
    if _has(segments, fields.COST):
        figures.append((tr("Cost of an outage, on average"), money(_mean(segments, fields.COST))))
    if _has(segments, fields.HOURS):
        figures.append((fields.HOURS.heading, number(np.nansum(segments[fields.HOURS]))))
    if critical := (segments[fields.CRITICAL] > 0).sum():
        figures.append((tr("Segments that cut off a critical site"), number(critical)))
    return [*figures, (tr("Problems"), number(len(result.problems)))]


def _listings(result: ConsequenceResult) -> list[Listing]:
    pipes, segments, valves = result.pipes, result.segments, result.valves
    optional = (fields.CRITICAL, fields.LOW_PRESSURE, fields.COST, fields.HOURS)
    outage = [fields.VALVE_COUNT, fields.CUT_OFF, *(field for field in optional if (segments[field] > 0).any())]
    with_bursts = _has(segments, fields.HOURS)
    likelihood = segments[fields.BURSTS] if with_bursts else segments[LENGTH]
    # A valve that halves a segment spares half of its own customers at each burst, but not those downstream.
    spared = likelihood * segments[fields.CUSTOMERS] * ~np.isnan(segments[fields.CUT_OFF])
    ranked = np.flatnonzero(valves[fields.ADDED] > 0)
    ranked = ranked[np.argsort(valves[fields.VALVE_RANK][ranked])[:_MOST_ROWS]]
    of_segment = [fields.SEGMENT, LENGTH, fields.CUSTOMERS]
    return [
        Listing.of(
            tr("Pipes that take the most customer-hours") if with_bursts else tr("Pipes that cut off the most"),
            pipes,
            [PIPE_ID, fields.SEGMENT, *outage],
            _top(pipes[fields.HOURS if with_bursts else fields.CUT_OFF]),
            tr("A pipe that lies in several segments has their mean by length."),
        ),
        Listing.of(
            tr("The largest outages"),
            segments,
            [*of_segment, *outage],
            _top(segments[fields.CUT_OFF]),
            tr("Where most of those cut off are not on the segment itself, only a second supply helps."),
        ),
        Listing.of(
            tr("The largest segments, where one more valve would help most"),
            segments,
            [*of_segment, *([fields.BURSTS] if with_bursts else []), fields.VALVE_IDS],
            _top(spared),
            tr("By their own customers times their bursts, or times their length where bursts are not known."),
        ),
        Listing.of(
            tr("Shut-offs that leave the most short of pressure"),
            segments,
            [fields.SEGMENT, LENGTH, fields.CUT_OFF, fields.LOW_PRESSURE],
            _top(segments[fields.LOW_PRESSURE]),
        ),
        Listing.of(
            tr("Valves to exercise first"),
            valves,
            [fields.VALVE_RANK, fields.VALVE_ID, fields.ADDED, fields.CRITICAL_ADDED],
            ranked,
            key=fields.VALVE_ID,
        ),
    ]


def _risk_chart(segments: Table) -> Chart | None:
    rows = _top(segments[fields.HOURS], len(segments))
    if not len(rows):
        return None
    rest = rows[_MARKED:]
    every = max(1, -(-len(rest) // _MOST_POINTS))
    groups = ((tr("The most customer-hours"), rows[:_MARKED], 1), (tr("Other segments"), rest[::every], 0))
    series = [
        Series(label, segments[fields.BURSTS][which], segments[fields.CUT_OFF][which], "points", colour)
        for label, which, colour in groups[::-1]
        if len(which)
    ]
    caption = tr("Each point is a segment. Those to the upper right burst often and cut off many.")
    if every > 1:
        caption += " " + tr("Of the other segments, one in {count} is shown.", count=number(every))
    return Chart.of("xy", tr("Likelihood against consequence"), fields.BURSTS, fields.CUT_OFF, series, caption, True)


def _size_chart(segments: Table) -> Chart | None:
    rows = _top(segments[fields.CUT_OFF], len(segments))
    if not len(rows):
        return None
    km = np.cumsum(np.r_[0, segments[LENGTH][rows]]) / 1000
    shown = np.unique(np.r_[0, np.geomspace(1, len(rows), _MOST_POINTS).round()]).astype(int)
    customers = segments[fields.CUT_OFF][rows[np.minimum(shown, len(rows) - 1)]]
    return Chart.of(
        "xy",
        tr("How much of the network cuts off how many"),
        mark("Length of main, the worst first (km)"),
        fields.CUT_OFF,
        [Series(fields.CUT_OFF.heading, km[shown], customers, "steps")],
        log_y=bool(customers.max() > 30 * np.median(customers)),
    )


def _assumptions(result: ConsequenceResult) -> list[Pair]:
    workings, settings, role = result.workings, result.workings.settings, result.valves[fields.VALVE_ROLE]
    customers = {
        "layer": tr("from the layer, each on its nearest main"),
        "model": tr("estimated from the model's demands"),
        "length": tr("estimated from the length of main"),
    }
    sources = {"layer": tr("from the layer"), "model": tr("the model's reservoirs and tanks"), "none": tr("not known")}
    found = [
        (tr("Customers"), customers[result.customers_from]),
        (tr("Sources"), sources[result.sources_from]),
        (
            tr("Valves"),
            tr(
                "open: {open}; closed: {closed}; cannot be shut: {stuck}; not used: {unused}",
                open=number((role == fields.OPEN).sum()),
                closed=number((role == fields.CLOSED).sum()),
                stuck=number((role == fields.STUCK).sum()),
                unused=number(np.isin(role, fields.NOT_USED).sum()),
            ),
        ),
        (tr("Hours without water in one repair"), number(settings.repair_hours, None)),
        (tr("Cost of an outage, per customer and hour"), money(settings.outage_cost, None)),
        (tr("Customers that a critical site counts as in the cost"), number(settings.critical_weight, None)),
        stated(mark("Greatest distance from a valve to its main (m)"), settings.valve_distance_m, None),
        stated(mark("Snapping tolerance (m)"), settings.tolerance_m, None),
    ]
    if workings.model:
        matched = (
            tr("{file}, matched by id", file=workings.model)
            if workings.by_id
            else tr("{file}, matched by position", file=workings.model)
        )
        found += [
            (tr("Model"), matched),
            stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None),
            (tr("Time of the peak"), clock(workings.peak_clock_s % DAY)),
            (tr("Shut-offs solved by EPANET; the others cannot matter"), number(workings.solved)),
        ]
    return found
