"""The summary of a reinforcement."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....engine._analyses import sizing
from ....engine._analyses.sizing import Failure, Reinforcement, SizingResult
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, NODE_ID, PIPE_ID, SIZE_NAME
from ....engine._core.quantities import money
from ....engine._core.text import mark, number, some, tr
from ...reports.summary import Chart, Listing, Pair, Series, Summary
from .style import WORKS
from .summary import assumptions, quantities, rows_by_size, size_name

fields = sizing.fields

_MOST_ROWS = 200
_CHART_COLOURS = {fields.DUPLICATE: 0, fields.REPLACE: 1, fields.NEW: 4}


def works_summary(result: SizingResult) -> Summary:
    found, rows = result.workings.reinforcement, list(result.workings.sizes)
    assert found is not None  # nosec B101
    listings = [_works(result, rows), _costs_by_failure(result, rows), quantities(result)] if rows else []
    return Summary(
        tr("Reinforcement"),
        result.workings.friction.workings.name,
        [*_decision(result, found, rows), *_uncured(result), *_checks(result)],
        list(_figures(result, found, rows)),
        result.warnings,
        list(assumptions(result)),
        [_lengths(result)] if rows else [],
        [*listings, _failures(found)] if found.failures else listings,
    )


def _decision(result: SizingResult, found: Reinforcement, rows: list[int]) -> Iterator[str]:
    if not rows:
        if found.failures:
            yield tr("No works are proposed: none were found that cure what fails.")
        else:
            yield tr("Leave it as it is: the network keeps its minimum pressures without any works.")
        return
    actions = result.pipes[fields.ACTION].tolist()
    yield tr(
        "Lay {length} of pipe for {investment}. Pipes by action: {actions}.",
        length=q.LENGTH.text(result.pipes[LENGTH][rows].sum()),
        investment=money(result.investment),
        actions=", ".join(
            f"{tr(text).lower()} ({number(actions.count(key))})"
            for key, text in [*((key, text) for key, (text, _) in WORKS.items()), (fields.KEEP, mark("Keep"))]
            if key in actions
        ),
    )
    for is_fire, text in (
        (False, mark("Nodes that lack pressure without these works: {before}. With them: {after}.")),
        (True, mark("Hydrants that fail without these works: {before}. With them: {after}.")),
    ):
        own = [one for one in found.failures if one.is_fire == is_fire]
        before, after = {one.node for one in own if one.before_m}, {one.node for one in own if one.after_m}
        if before:
            yield tr(text, before=number(len(before)), after=number(len(after)))


def _uncured(result: SizingResult) -> Iterator[str]:
    for text, nodes in (
        (mark("No pipes were found that cure the low pressure at these nodes ({count}): {ids}."), result.short_nodes),
        (mark("No pipes were found that cure a fire at these nodes ({count}): {ids}."), result.short_hydrants),
    ):
        if nodes:
            yield tr(text, count=number(len(nodes)), ids=some(nodes))


def _checks(result: SizingResult) -> Iterator[str]:
    workings = result.workings
    if result.critical_node is not None:
        yield tr(
            "A last solve of the sized model gives a lowest pressure of {pressure}, at node {node}; the minimum "
            "there is {minimum}.",
            pressure=q.PRESSURE.text(result.lowest_pressure_m, 2),
            node=result.critical_node,
            minimum=q.PRESSURE.text(workings.critical_minimum_m, None),
        )
    if workings.hydrants and not result.short_hydrants:
        yield tr("The fire flow is met at every node where it was tried ({count}).", count=number(workings.hydrants))
    if workings.cases and not result.short_nodes:
        yield tr("The limits hold in each load case too: {cases}.", cases=some(workings.cases))
    if workings.hydrants or workings.cases:
        yield tr("No allowance is made for a pipe out of service.")
    else:
        yield tr("No allowance is made for fire or a pipe out of service.")


def _figures(result: SizingResult, found: Reinforcement, rows: list[int]) -> Iterator[Pair]:
    yield tr("Pipes to lay"), number(len(rows))
    yield tr("Investment"), money(result.investment)
    if result.fire_cost:
        yield tr("Of that, for fire flow"), money(result.fire_cost)
    if rows:
        yield tr("Lowest pressure without the works"), q.PRESSURE.text(found.lowest_before_m, 1)
    yield tr("Lowest pressure"), q.PRESSURE.text(result.lowest_pressure_m, 1)


def _costs_by_failure(result: SizingResult, rows: list[int]) -> Listing:
    rows_of = defaultdict(list)
    for row in rows:
        rows_of[result.pipes[fields.CURES][row] or "–"].append(row)
    length, capex = result.pipes[LENGTH], result.pipes[CAPEX]
    costliest = sorted(rows_of.items(), key=lambda one: -capex[one[1]].sum())[:_MOST_ROWS]
    lines = [
        (failure, number(len(own)), LENGTH.text(length[own].sum()), CAPEX.text(capex[own].sum()))
        for failure, own in costliest
    ]
    caption = tr("Each pipe counts for the worst failure that would return without it; it may cure others too.")
    header = fields.CURES.heading, tr("Pipes"), LENGTH.heading, CAPEX.heading
    return Listing(tr("Cost by failure"), header, lines, caption=caption)


def _lengths(result: SizingResult) -> Chart:
    length, actions, by_size = result.pipes[LENGTH], result.pipes[fields.ACTION], rows_by_size(result)
    series = []
    for action, (text, _) in WORKS.items():
        metres = [length[rows][actions[rows] == action].sum() for rows in by_size.values()]
        if any(metres):
            series.append(Series(tr(text), list(map(size_name, by_size)), metres, colour=_CHART_COLOURS[action]))
    return Chart.of("bars", tr("Length by size"), SIZE_NAME, LENGTH, series)


def _works(result: SizingResult, rows: list[int]) -> Listing:
    order = np.array(rows)[np.argsort(-result.pipes[CAPEX][rows], kind="stable")][:_MOST_ROWS]
    shown = [PIPE_ID, fields.ACTION, LENGTH, DIAMETER, NEW_DIAMETER, SIZE_NAME, CAPEX, fields.CURES]
    caption = tr("The most costly first: {shown} of {all}.", shown=number(len(order)), all=number(len(rows)))
    listing = Listing.of(tr("Works"), result.pipes, shown, order, caption)
    return replace(listing, rows=[(row[0], tr(WORKS[row[1]][0]), *row[2:]) for row in listing.rows])


def _failures(found: Reinforcement) -> Listing:
    def lacking(metres: float) -> str:
        return tr("cut off") if math.isinf(metres) else q.PRESSURE.number(metres, 2) if metres else "–"

    def line(one: Failure) -> tuple[str, ...]:
        when = tr("a fire at this node") if one.is_fire else one.case or tr("the model's own demands")
        return one.node, when, lacking(one.before_m), lacking(one.after_m)

    shown = found.failures[:_MOST_ROWS]
    pressures = mark("Pressure lacking without the works (m)"), mark("Pressure lacking with the works (m)")
    header = NODE_ID.heading, tr("Fails under"), *(q.heading(label, q.PRESSURE) for label in pressures)
    caption = tr(
        "Those that remain come first, then the worst: {shown} of {all}.",
        shown=number(len(shown)),
        all=number(len(found.failures)),
    )
    return Listing(tr("Failures"), header, [line(one) for one in shown], (0, 1), caption)
