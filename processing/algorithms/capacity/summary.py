"""The summary of a capacity map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ....engine._analyses import capacity
from ....engine._analyses.capacity import CapacityResult
from ....engine._core import quantities as q
from ....engine._core.fields import DIAMETER, LENGTH, NODE_ID, PIPE_ID
from ....engine._core.quantities import stated
from ....engine._core.text import clock, mark, number, some, tr
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = capacity.fields

_WORST = 20
_MOST_FAILURES = 0.8
_LITTLE_ROOM_M = 5.0


def capacity_summary(result: CapacityResult) -> Summary:
    lowest, highest = _extremes(result)
    figures = [
        (tr("Nodes with low pressure"), number(result.low_nodes)),
        (tr("Nodes with high pressure"), number(result.high_nodes)),
        (tr("Lowest pressure"), q.PRESSURE.text(lowest, 1)),
        (tr("Highest pressure"), q.PRESSURE.text(highest, 1)),
    ]
    charts, listings = [_by_hour(result)] if result.workings.duration_s else [], [_causes(result)]
    if result.hydrants:
        failing = tr("{count} of {all}", count=number(result.failing), all=number(result.hydrants))
        figures.insert(0, (tr("Hydrants that fail"), failing))
        charts.insert(0, _against_need(result))
        listings.append(_weakest_hydrants(result))
    verdict = [*_of_fires(result), *_of_pressures(result), *_what_to_do(result)]
    return Summary(
        tr("Pressure and fire flow"),
        result.workings.name,
        verdict,
        figures,
        result.warnings,
        _assumptions(result),
        charts,
        [*listings, *_outside_the_limits(result)],
    )


def _extremes(result: CapacityResult) -> tuple[float, float]:
    """Return the lowest and the highest pressure of any customer."""
    lows, highs = result.workings.day_m
    return float(np.fmin.reduce(lows)), float(np.fmax.reduce(highs))


def _of_fires(result: CapacityResult) -> Iterator[str]:
    fire, nodes = result.workings.settings.fire, result.nodes
    if fire is None:
        return
    weakest = nodes.rows([int(np.nanargmin(nodes[fields.AVAILABLE] / nodes[fields.NEED]))])[0]
    fails = mark(
        "Hydrants that cannot deliver their fire flow: {count} of {all}. The weakest, at node {id}, gives {flow} of "
        "the {need} that it needs."
    )
    passes = mark(
        "Every hydrant delivers its fire flow ({all}). The weakest, at node {id}, gives {flow} and needs {need}."
    )
    yield tr(
        fails if result.failing else passes,
        count=number(result.failing),
        all=number(result.hydrants),
        id=weakest[NODE_ID.name],
        flow=q.FLOW.text(weakest[fields.AVAILABLE.name], 1),
        need=q.FLOW.text(weakest[fields.NEED.name], 1),
    )
    limits = Counter(filter(None, nodes[fields.LIMIT_NODE][nodes[fields.PASSES] == 0]))
    for name, count in limits.most_common(1):
        lowest = nodes[fields.LOWEST][nodes[NODE_ID] == name][0]
        if count > max(result.failing / 4, 2) and lowest < fire.pressure_m + _LITTLE_ROOM_M:
            yield tr(
                "Node {id} limits {count} of those that fail, because it falls to {pressure} even with no fire. Check "
                "its elevation, and that it has customers, before you plan any pipe.",
                id=name,
                count=number(count),
                pressure=q.PRESSURE.text(lowest, 1),
            )


def _of_pressures(result: CapacityResult) -> Iterator[str]:
    settings, (lowest, highest) = result.workings.settings, _extremes(result)
    words = {
        "low": q.PRESSURE.text(settings.min_pressure_m, None),
        "high": q.PRESSURE.text(settings.max_pressure_m, None),
        "lowest": q.PRESSURE.text(lowest, 1),
        "highest": q.PRESSURE.text(highest, 1),
    }
    if result.low_nodes:
        yield tr(
            "Nodes with demand that are at times under {low} or cut off: {count}. The lowest pressure is {lowest}.",
            count=number(result.low_nodes),
            **words,
        )
    elif np.isfinite(lowest):
        yield tr("Every node with demand keeps {low}: the lowest has {lowest}.", **words)
    else:
        yield tr("No node has a demand, so no pressure is judged.")
    if result.high_nodes:
        yield tr(
            "Nodes with demand that are at times over {high}: {count}, up to {highest}. High pressure adds to leaks "
            "and bursts, and a reducing valve or a lower pump head would cure it.",
            count=number(result.high_nodes),
            **words,
        )


def _what_to_do(result: CapacityResult) -> Iterator[str]:
    causes = result.causes
    if len(causes):
        failures = np.cumsum(causes[fields.FAILING_HYDRANTS] + causes[fields.LOW_NODES])
        few = min(1 + int(np.searchsorted(failures, _MOST_FAILURES * failures[-1])), 8)
        yield tr(
            "Look first at {ids}: that is where most pressure is lost in {count} of the {all} failures.",
            ids=some(_link_name(*one) for one in zip(causes[fields.LINK_KIND][:few], causes[PIPE_ID][:few])),
            count=number(failures[few - 1]),
            all=number(result.failing + result.low_nodes),
        )
    if "pipe" in causes[fields.LINK_KIND]:
        yield tr("To find the cheapest cure, run “Size new pipes”, and set “Existing pipes” to reinforce.")
    if any(kind != "pipe" for kind in causes[fields.LINK_KIND]):
        yield tr("Where a pump or a valve is the cause, check its curve or its setting before you plan any pipe.")
    if result.workings.too_high:
        yield tr(
            "Nodes with low pressure that lie too high for any pipe to cure: {count}. They need more head.",
            count=number(result.workings.too_high),
        )
    if not result.hydrants:
        yield tr("No hydrant was tried. Give a fire flow (FIRE_FLOW) to see what each can deliver.")
    elif not (result.failing or result.low_nodes or (result.nodes[fields.VACUUM] < result.nodes[fields.NEED]).any()):
        yield tr("At these demands, the network needs no reinforcement.")


def _link_name(kind: str, name: str) -> str:
    return tr({"pipe": mark("pipe {id}"), "pump": mark("pump {id}"), "valve": mark("valve {id}")}[kind], id=name)


def _assumptions(result: CapacityResult) -> list[Pair]:
    workings, settings = result.workings, result.workings.settings
    lines = [
        stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None),
        stated(mark("Maximum pressure (m)"), settings.max_pressure_m, None),
    ]
    if fire := settings.fire:
        lines += [stated(mark("Fire flow (L/s)"), fire.flow_lps, None)] if fire.flow_lps else []
        lines.append(stated(mark("Pressure left during a fire (m)"), fire.pressure_m, None))
        lines += [(tr("Hydrants"), tr("every node with demand"))] if fire.hydrants is None else []
        if workings.duration_s:
            times = {"time": clock(workings.fire_s or 0), "clock": clock(workings.fire_clock_s or 0)}
            lines.append(
                (tr("Fires are drawn"), tr("at the peak, {time} into the run ({clock} by the clock)", **times))
            )
        if workings.controls_act:
            lines.append((tr("Controls in a fire"), tr("those that watch a pressure or a flow act")))
    return [*lines, (tr("Solver"), workings.solver)]


def _against_need(result: CapacityResult) -> Chart:
    share = 100 * result.nodes[fields.AVAILABLE] / result.nodes[fields.NEED]
    edges = (0, 25, 50, 75, 100, 125, 150, 200, 300)
    counts = np.histogram(share[~np.isnan(share)], (*edges, np.inf))[0]
    names = [*(f"{low}–{high}" for low, high in zip(edges, edges[1:])), f"≥ {edges[-1]}"]
    fails = np.array(edges) < 100
    series = [
        Series(tr("Fails"), names, counts * fails, colour=1),
        Series(tr("Passes"), names, counts * ~fails, colour=0),
    ]
    return Chart("bars", tr("Fire flow against the need"), tr("Available flow (% of the need)"), tr("Hydrants"), series)


def _by_hour(result: CapacityResult) -> Chart:
    hours, settings = np.arange(25), result.workings.settings
    lowest, highest = result.workings.day_m[:, hours % 24]
    series = [
        Series(tr("Highest pressure"), hours, highest, "steps", 0),
        Series(tr("Lowest pressure"), hours, lowest, "steps", 1),
        Series(tr("Maximum allowed"), [0, 24], [settings.max_pressure_m] * 2, "dashed", 0),
        Series(tr("Minimum allowed"), [0, 24], [settings.min_pressure_m] * 2, "dashed", 1),
    ]
    title = tr("Customers' pressure through the day")
    return Chart.of("xy", title, mark("Hour of the day"), mark("Pressure (m)"), series)


def _causes(result: CapacityResult) -> Listing:
    of_fire = (fields.FAILING_HYDRANTS, fields.LEAST_AVAILABLE) if result.hydrants else ()
    shown = (PIPE_ID, LENGTH, DIAMETER, *of_fire, fields.LOW_NODES, fields.LOSS_SHARE, fields.NODES)
    caption = tr(
        "Each failure is put down to one pipe, pump or valve among those that lose most on the way to it. Where its "
        "share of the loss is small, the pipes in line with it need work too."
    )
    return Listing.of(tr("Failures by the pipe that causes them"), result.causes, shown, slice(_WORST), caption)


def _weakest_hydrants(result: CapacityResult) -> Listing:
    nodes = result.nodes
    order = np.argsort(nodes[fields.AVAILABLE] / nodes[fields.NEED], kind="stable")[: min(_WORST, result.hydrants)]
    shown = (NODE_ID, fields.AVAILABLE, fields.NEED, fields.LIMIT_NODE, fields.LIMIT_PIPE)
    return Listing.of(tr("Weakest hydrants"), nodes, shown, order)


def _outside_the_limits(result: CapacityResult) -> Iterator[Listing]:
    nodes, shown = result.nodes, (NODE_ID, fields.ELEVATION, fields.LOWEST, fields.HIGHEST)
    for title, value, merit, more in (
        (tr("Nodes with low pressure"), fields.LOW, nodes[fields.LOWEST], [fields.LOW_PIPE]),
        (tr("Nodes with high pressure"), fields.HIGH, -nodes[fields.HIGHEST], []),
    ):
        rows = np.flatnonzero(nodes[fields.PRESSURE] == value)
        yield Listing.of(title, nodes, (*shown, *more), rows[np.argsort(merit[rows], kind="stable")][:_WORST])
