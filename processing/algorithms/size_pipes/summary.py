"""The summary of pipe sizing."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....engine._analyses import sizing
from ....engine._analyses.sizing import J0_RULE, REINFORCE, SizingResult
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, SIZE_NAME
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, some, tr
from ....engine._economics.catalogue import Size
from ...reports.assumptions import energy_assumptions, finance_assumptions, friction_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = sizing.fields

_MOST_PIPES = 100
#: Each with its colour in the chart.
_REASONS = {
    fields.COST: (mark("cost"), 0),
    fields.PRESSURE: (mark("pressure"), 1),
    fields.FIRE: (mark("fire flow"), 3),
    fields.VELOCITY: (mark("velocity"), 4),
    fields.MINIMUM: (mark("smallest size on offer"), 7),
}


def sizing_summary(result: SizingResult) -> Summary:
    rows = list(result.workings.sizes)
    return Summary(
        tr("Pipe sizes"),
        result.workings.friction.workings.name,
        [*_shortcomings(result), *_costs(result, rows), *_checks(result, rows)],
        list(_figures(result, rows)),
        result.warnings,
        list(assumptions(result)),
        [_lengths(result)] if rows else [],
        [quantities(result), _pipes(result, rows)] if rows else [],
    )


def rows_by_size(result: SizingResult) -> dict[Size, list[int]]:
    rows_of = defaultdict(list)
    for row, size in result.workings.sizes.items():
        rows_of[size].append(row)
    return {size: rows_of[size] for size in result.workings.catalogue.sizes if size in rows_of}


def _figures(result: SizingResult, rows: list[int]) -> Iterator[Pair]:
    yield tr("Pipes sized"), number(len(rows))
    yield tr("Investment"), money(result.investment)
    if result.fire_cost is not None:
        yield tr("Of that, for fire flow"), money(result.fire_cost)
    if result.friction_cost:
        yield tr("Friction cost a year"), money(result.friction_cost)
    yield tr("Lowest pressure"), q.PRESSURE.text(result.lowest_pressure_m, 1)
    if rows:
        yield tr("Highest velocity"), q.VELOCITY.text(result.pipes[fields.NEW_VELOCITY][rows].max(), 2)


def _shortcomings(result: SizingResult) -> Iterator[str]:
    if result.short_nodes:
        yield tr(
            "The minimum pressure of {minimum} is not met everywhere. Nodes that stay short ({count}): {ids}.",
            minimum=q.PRESSURE.text(result.workings.minimum_m, None),
            count=number(len(result.short_nodes)),
            ids=some(result.short_nodes),
        )


def _costs(result: SizingResult, rows: list[int]) -> Iterator[str]:
    if not rows:
        yield tr("No pipe needs to be laid: the network does as well without the optional pipes.")
        return
    length = q.DISTANCE.text(result.pipes[LENGTH][rows].sum() / 1000, 2)
    yield tr(
        "The proposed sizes cost {investment} for {length} of pipe.", investment=money(result.investment), length=length
    )
    if result.fire_cost and result.fire_cost >= result.investment:
        yield tr("No pipe would be needed without the fire flow.")
    elif result.fire_cost:
        yield tr(
            "The fire flow adds {cost}, or {share}, to the {without} that the pipes would cost without it.",
            cost=money(result.fire_cost),
            share=percent(result.fire_cost / (result.investment - result.fire_cost)),
            without=money(result.investment - result.fire_cost),
        )
    elif result.fire_cost is not None:
        yield tr("The fire flow adds nothing to that cost.")
    if result.unbuilt:
        count = number(len(result.unbuilt))
        yield tr("Optional pipes that are not needed ({count}): {ids}.", count=count, ids=some(result.unbuilt))
    if result.friction_cost:
        yield tr(
            "With these sizes, friction in the whole network costs {cost} a year.", cost=money(result.friction_cost)
        )


def _checks(result: SizingResult, rows: list[int]) -> Iterator[str]:
    if result.critical_node is not None:
        yield tr(
            "A last solve of the sized model gives a lowest pressure of {pressure}, at node {node}; the minimum "
            "there is {minimum}.",
            pressure=q.PRESSURE.text(result.lowest_pressure_m, 1),
            node=result.critical_node,
            minimum=q.PRESSURE.text(result.workings.critical_minimum_m, None),
        )
    if result.short_hydrants:
        yield tr(
            "The fire flow is not met everywhere. Nodes of the existing network where it fails whatever these sizes "
            "are ({count} of {all} tried): {ids}.",
            count=number(len(result.short_hydrants)),
            all=number(result.workings.hydrants),
            ids=some(result.short_hydrants),
        )
    elif result.workings.hydrants:
        yield tr(
            "The fire flow is met at every node where it was tried ({count}).", count=number(result.workings.hydrants)
        )
    if result.workings.cases:
        yield tr("The limits hold in each load case too: {cases}.", cases=some(result.workings.cases))
    if counts := Counter(result.pipes[fields.GOVERNS][rows]):
        reasons = (f"{tr(text)} ({number(counts[key])})" for key, (text, _) in _REASONS.items() if counts[key])
        yield tr("Pipes by what governs their size: {reasons}.", reasons=", ".join(reasons))
    if result.workings.hydrants or result.workings.cases:
        yield tr("No further allowance is made for growth or a pipe out of service.")
    else:
        yield tr(
            "Only the model's demands are considered: no allowance is made for fire, growth or a pipe out of service."
        )


def assumptions(result: SizingResult) -> Iterator[Pair]:
    settings, friction = result.workings.settings, result.workings.friction
    by_j0 = settings.method == J0_RULE and settings.existing != REINFORCE
    if settings.existing == REINFORCE:
        yield tr("Existing pipes"), tr("reinforce")
    else:
        yield tr("Method"), tr("J0 rule") if by_j0 else tr("life-cycle cost")
    yield tr("Catalogue"), result.workings.catalogue.name
    yield stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None)
    yield stated(mark("Maximum velocity (m/s)"), settings.max_velocity_ms or None, None)
    if settings.min_diameter_mm:
        yield stated(mark("Minimum diameter (mm)"), settings.min_diameter_mm, None)
    if settings.limits:
        yield tr("Nodes' own limits and load cases"), settings.limits.name
    if fire := settings.fire:
        yield stated(mark("Fire flow (L/s)"), fire.flow_lps, None)
        yield stated(mark("Pressure left during a fire (m)"), fire.pressure_m, None)
        named = settings.limits if isinstance(fire.hydrants, list) else fire.hydrants
        yield tr("Hydrants"), named.name if named else tr("every node with demand")
    yield from finance_assumptions(settings.finance)
    if by_j0:
        yield tr("Economic gradient J0"), q.GRADIENT.text(friction.j0_mkm, 2)
        yield from friction_assumptions(friction)
    else:
        yield tr("Pipe life (years)"), number(settings.pipe_cost.life_years, None)
        yield from energy_assumptions(settings.energy)
        yield tr("Solver"), friction.workings.solver or ""


def size_name(size: Size) -> str:
    return size.name or size.label.replace(f"{size.diameter_mm:g} mm", q.DIAMETER.text(size.diameter_mm, None))


def _lengths(result: SizingResult) -> Chart:
    length, governs, by_size = result.pipes[LENGTH], result.pipes[fields.GOVERNS], rows_by_size(result)
    names, series = [size_name(size) for size in by_size], []
    for reason, (text, colour) in _REASONS.items():
        metres = [length[rows][governs[rows] == reason].sum() for rows in by_size.values()]
        if any(metres):
            series.append(Series(tr(text), names, metres, colour=colour))
    caption = tr("Colours show what governs each pipe's size.")
    if len(series) == 1:  # which has no legend
        caption = tr("What governs the size of every pipe: {reason}.", reason=series[0].label)
    return Chart.of("bars", tr("Length by size"), SIZE_NAME, LENGTH, series, caption)


def quantities(result: SizingResult) -> Listing:
    length, capex, by_size = result.pipes[LENGTH], result.pipes[CAPEX], rows_by_size(result)

    def line(name: str, diameter: str, price: str, rows: list[int]) -> tuple[str, ...]:
        return name, diameter, number(len(rows)), LENGTH.text(length[rows].sum()), price, CAPEX.text(capex[rows].sum())

    lines = [
        line(size_name(size), q.DIAMETER.number(size.diameter_mm, None), number(q.PER_METRE.value(size.price), 2), rows)
        for size, rows in by_size.items()
    ]
    price = q.heading(mark("Price (money per metre)"))
    header = (SIZE_NAME.heading, DIAMETER.heading, tr("Pipes"), LENGTH.heading, price, CAPEX.heading)
    return Listing(tr("Quantities"), header, [*lines, line(tr("Total"), "", "", list(result.workings.sizes))])


def _pipes(result: SizingResult, rows: list[int]) -> Listing:
    pipes = result.pipes
    order = np.array(rows)[np.argsort(-pipes[CAPEX][rows], kind="stable")][:_MOST_PIPES]
    shown = [PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, fields.NEW_VELOCITY, fields.NEW_J, CAPEX, fields.GOVERNS]
    at = len(shown) - 1
    if any(pipes[fields.CASE][order]):
        shown.append(fields.CASE)
    caption = tr("The most costly first: {shown} of {all}.", shown=number(len(order)), all=number(len(rows)))
    listing = Listing.of(tr("Sized pipes"), pipes, shown, order, caption)
    return replace(listing, rows=[(*row[:at], tr(_REASONS[row[at]][0]), *row[at + 1 :]) for row in listing.rows])
