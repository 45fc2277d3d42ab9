"""The summary of pipe sizing."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np

from ....engine._analyses import sizing
from ....engine._analyses.sizing import J0_RULE, SizingResult
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, SIZE_NAME
from ....engine._core.text import mark, number, some, tr
from ....engine._economics.catalogue import Size
from ...reports.assumptions import energy_assumptions, finance_assumptions, friction_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = sizing.fields

_MOST_PIPES = 100
_REASONS = {
    fields.COST: mark("cost"),
    fields.PRESSURE: mark("pressure"),
    fields.VELOCITY: mark("velocity"),
    fields.MINIMUM: mark("smallest size on offer"),
}


def sizing_summary(result: SizingResult) -> Summary:
    rows = list(result._sizes)
    rows_of = defaultdict(list)
    for row, size in result._sizes.items():
        rows_of[size].append(row)
    by_size = {size: rows_of[size] for size in result._catalogue.sizes if size in rows_of}
    figures = [
        (tr("Pipes sized"), number(len(rows))),
        (tr("Investment"), number(result.investment)),
        (tr("Friction cost a year"), number(result.friction_cost)),
        (tr("Lowest pressure"), f"{number(result.lowest_pressure_m, 1)} m"),
        (tr("Highest velocity"), f"{number(result.pipes[fields.NEW_VELOCITY][rows].max(), 2)} m/s"),
    ]
    return Summary(
        tr("Pipe sizes"),
        result._friction._workings.name,
        _verdict(result, rows),
        figures,
        result.warnings,
        _assumptions(result),
        [_lengths(result, by_size)],
        [_quantities(result, by_size), _pipes(result, rows)],
    )


def _verdict(result: SizingResult, rows: list[int]) -> list[str]:
    minimum = number(result._settings.min_pressure_m, None)
    lines = [
        tr(
            "The proposed sizes cost {investment} for {km} km of pipe. With them, friction in the whole network "
            "costs {cost} a year.",
            investment=number(result.investment),
            km=number(result.pipes[LENGTH][rows].sum() / 1000, 2),
            cost=number(result.friction_cost),
        )
    ]
    if result.short_nodes:
        short = tr(
            "The minimum pressure of {minimum} m is not met everywhere. Nodes that stay short ({count}): {ids}.",
            minimum=minimum,
            count=number(len(result.short_nodes)),
            ids=some(result.short_nodes),
        )
        lines.insert(0, short)
    if result.critical_node is not None:
        lines.append(
            tr(
                "A last solve of the sized model gives a lowest pressure of {pressure} m, at node {node}; the "
                "minimum is {minimum} m.",
                pressure=number(result.lowest_pressure_m, 1),
                node=result.critical_node,
                minimum=minimum,
            )
        )
    counts = Counter(result.pipes[fields.GOVERNS][rows])
    reasons = ", ".join(f"{tr(text)} ({number(counts[key])})" for key, text in _REASONS.items() if counts[key])
    return [
        *lines,
        tr("Pipes by what governs their size: {reasons}.", reasons=reasons),
        tr("Only the model's demands are considered: no allowance is made for fire, growth or a pipe out of service."),
    ]


def _assumptions(result: SizingResult) -> list[Pair]:
    settings, friction = result._settings, result._friction
    by_j0 = settings.method == J0_RULE
    lines = [
        (tr("Method"), tr("J0 rule") if by_j0 else tr("life-cycle cost")),
        (tr("Catalogue"), result._catalogue.name),
        (tr("Minimum pressure (m)"), number(settings.min_pressure_m, None)),
        (tr("Maximum velocity (m/s)"), number(settings.max_velocity_ms or None, None)),
    ]
    if settings.min_diameter_mm:
        lines.append((tr("Minimum diameter (mm)"), number(settings.min_diameter_mm, None)))
    lines += finance_assumptions(settings.finance)
    if by_j0:
        return [
            *lines,
            (tr("Economic gradient J0"), f"{number(friction.j0_mkm, 2)} m/km"),
            *friction_assumptions(friction),
        ]
    horizon = (tr("Pipe life (years)"), number(settings.pipe_cost.life_years, None))
    return [*lines, horizon, *energy_assumptions(settings.energy), (tr("Solver"), friction._workings.solver or "")]


def _lengths(result: SizingResult, by_size: dict[Size, list[int]]) -> Chart:
    length, governs = result.pipes[LENGTH], result.pipes[fields.GOVERNS]
    names, series = [size.name or f"{number(size.diameter_mm, None)} mm" for size in by_size], []
    for (reason, text), colour in zip(_REASONS.items(), (0, 1, 4, 7)):
        metres = [length[rows][governs[rows] == reason].sum() for rows in by_size.values()]
        if any(metres):
            series.append(Series(tr(text), names, metres, colour=colour))
    caption = tr("Colours show what governs each pipe's size.")
    return Chart("bars", tr("Length by size"), tr("Proposed size"), tr("Length (m)"), series, caption)


def _quantities(result: SizingResult, by_size: dict[Size, list[int]]) -> Listing:
    length, capex = result.pipes[LENGTH], result.pipes[CAPEX]

    def line(name: str, diameter: str, price: str, rows: list[int]) -> tuple[str, ...]:
        return name, diameter, number(len(rows)), number(length[rows].sum()), price, number(capex[rows].sum())

    lines = [
        line(size.label, number(size.diameter_mm, None), number(size.price, 2), rows) for size, rows in by_size.items()
    ]
    header = (SIZE_NAME.alias, DIAMETER.alias, tr("Pipes"), LENGTH.alias, tr("Price per metre"), CAPEX.alias)
    return Listing(tr("Quantities"), header, [*lines, line(tr("Total"), "", "", list(result._sizes))])


def _pipes(result: SizingResult, rows: list[int]) -> Listing:
    pipes = result.pipes
    order = np.array(rows)[np.argsort(-pipes[CAPEX][rows], kind="stable")][:_MOST_PIPES]
    shown = (PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, fields.NEW_VELOCITY, fields.NEW_J, CAPEX, fields.GOVERNS)
    caption = tr("The most costly first: {shown} of {all}.", shown=number(len(order)), all=number(len(rows)))
    listing = Listing.of(tr("Sized pipes"), pipes, shown, order, caption)
    return replace(listing, rows=[(*row[:-1], tr(_REASONS[row[-1]])) for row in listing.rows])
