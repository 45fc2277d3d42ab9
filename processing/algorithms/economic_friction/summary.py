"""The summary of an economic friction analysis."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....engine._analyses import friction
from ....engine._analyses.friction import FrictionResult, yearly_costs
from ....engine._core import quantities as q
from ....engine._core.fields import DIAMETER, FLOW, LENGTH, PIPE_ID, Field
from ....engine._core.quantities import money
from ....engine._core.text import mark, number, percent, some, tr
from ....engine._core.units import FOOT, HeadLoss
from ....engine._tables.attributes import FORMULA_NAMES
from ...reports.assumptions import friction_assumptions
from ...reports.summary import Chart, Listing, Series, Summary

fields = friction.fields

_WORST = 20
_MOST_OF_THE_COST = 0.8
_CURE = Field("cure", mark("Cause and cure"), str)
_ROUGHNESS = q.Quantity("mm", "mft", 1 / FOOT)
_INTENSITY = q.Quantity("MJ/(t·km)", "MJ/(ton·mi)", 0.90718474 * 1.609344)


def friction_summary(result: FrictionResult) -> Summary:
    figures = [
        (tr("Actual gradient J"), q.GRADIENT.text(result.j_mean_mkm, 2)),
        (tr("Economic gradient J0"), q.GRADIENT.text(result.j0_mkm, 2)),
        (tr("Friction cost a year"), money(result.friction_cost)),
        (tr("Candidate pipes"), number(result.candidates)),
        (tr("Candidate length"), q.DISTANCE.text(result.candidates_km, 1)),
    ]
    assumptions = [*friction_assumptions(result), (tr("Roughness of a new pipe"), _new_pipe(result))]
    charts = []
    if result.j0_mkm is not None:
        assumptions.append((tr("Transport intensity at J0"), _INTENSITY.text(result.transport_intensity, 4)))
        charts = [_cost_curve(result, result.j0_mkm), _by_hour(result, result.j0_mkm)]
    listings = [_worst_pipes(result)]
    if result.groups:
        listings.append(Listing.of(tr("Groups"), result.groups, result.groups.fields))
    subject = result.workings.name
    return Summary(
        tr("Economic friction"), subject, _verdict(result), figures, result.warnings, assumptions, charts, listings
    )


def _verdict(result: FrictionResult) -> list[str]:
    j, j0 = number(result.j_mean_mkm, 2), q.GRADIENT.text(result.j0_mkm, 2)
    j = (
        tr("{j} ft of head per 1,000 ft of pipe", j=j)
        if q.GRADIENT.changes
        else tr("{j} m of head per km of pipe", j=j)
    )
    cost = tr(
        "Friction takes {kwh} kWh and costs {cost} a year.",
        kwh=number(result.friction_kwh),
        cost=money(result.friction_cost),
    )
    if result.j0_mkm is None:
        return [tr("The network loses J = {j}. There is no economic gradient J0.", j=j), cost]
    clean = np.average(result.pipes[fields.CLEAN_J], weights=result.pipes[LENGTH] * result.pipes[FLOW])
    if result.j_mean_mkm > result.j0_mkm >= clean:
        overall = tr(
            "The network loses J = {j}, above the economic J0 = {j0}: on the whole, its pipes are wide enough "
            "but rough.",
            j=j,
            j0=j0,
        )
    elif result.j_mean_mkm > result.j0_mkm:
        overall = tr(
            "The network loses J = {j}, above the economic J0 = {j0}: on the whole, its "
            "pipes are too narrow for their flows.",
            j=j,
            j0=j0,
        )
    else:
        overall = tr(
            "The network loses J = {j}, within the economic J0 = {j0}: on the whole, its pipes are wide enough.",
            j=j,
            j0=j0,
        )
    if not result.candidates:
        return [overall, cost, tr("No pipe loses more than J0, so none is a candidate for renewal.")]
    return [_few_that_matter(result), *_causes(result), overall, cost, _candidates(result)]


def _ranked(result: FrictionResult) -> np.ndarray:
    """Return the rows of the pipes: candidates first, and the costliest of them first."""
    pipes = result.pipes
    return np.lexsort((-pipes[fields.FRICTION_KWH], -pipes[fields.FRICTION_COST], pipes[fields.CANDIDATE] != 1))


def _few_that_matter(result: FrictionResult) -> str:
    pipes, rows = result.pipes, _ranked(result)[: result.candidates]
    costs = np.cumsum(pipes[fields.FRICTION_COST][rows])
    few = rows[: min(1 + np.searchsorted(costs, _MOST_OF_THE_COST * costs[-1]), _WORST)]
    return tr(
        "Look first at these pipes ({count} of {all} candidates): {ids}. Their friction costs {cost} a year, {share} "
        "of that of all the candidates.",
        count=number(len(few)),
        all=number(result.candidates),
        ids=some(pipes[PIPE_ID][few]),
        cost=money(costs[len(few) - 1]),
        share=percent(costs[len(few) - 1] / costs[-1]),
    )


def _causes(result: FrictionResult) -> Iterator[str]:
    texts = {
        fields.NARROW: mark(
            "Candidates that are too narrow even if new: {count}, {length}, costing {cost} a year. The cure is a pipe "
            "of the economic diameter, or a second pipe beside the first."
        ),
        fields.ROUGH: mark(
            "Candidates that are wide enough but rough: {count}, {length}, costing {cost} a year. The cure is to "
            "clean and line them, or to relay them at the same size."
        ),
    }
    pipes = result.pipes
    for cause, text in texts.items():
        if (rows := pipes[fields.CAUSE] == cause).any():
            length, cost = q.DISTANCE.text(pipes[LENGTH][rows].sum() / 1000, 1), pipes[fields.FRICTION_COST][rows].sum()
            yield tr(text, count=number(rows.sum()), length=length, cost=money(cost))


def _candidates(result: FrictionResult) -> str:
    pipes = result.pipes
    return tr(
        "Candidates for renewal, with J above J0: {count} of {all} pipes, {length}, with {share} of the friction cost. "
        "“Renewal plan” tells whether replacing them pays.",
        count=number(result.candidates),
        all=number(len(pipes)),
        length=q.DISTANCE.text(result.candidates_km, 1),
        share=percent(pipes[fields.FRICTION_COST][pipes[fields.CANDIDATE] == 1].sum() / result.friction_cost),
    )


def _new_pipe(result: FrictionResult) -> str:
    formula, roughness = result.workings.formula, result.workings.new_roughness
    if formula is HeadLoss.DARCY_WEISBACH:
        return f"{FORMULA_NAMES[formula]}, {_ROUGHNESS.text(1000 * roughness, None)}"
    return f"{FORMULA_NAMES[formula]}, {number(roughness, None)}"


def _cost_curve(result: FrictionResult, j0: float) -> Chart:
    workings = result.workings
    factors = (workings.pipe_factor, workings.energy_factor, workings.curve.exponent, workings.curve.life_years)
    j = np.geomspace(0.15 * j0, min(max(3 * j0, 1.2 * result.j_mean_mkm), 12 * j0), 60)
    pipes, energy = yearly_costs(j / 1000, *factors)
    series = [
        Series(tr("Total"), j, pipes + energy),
        Series(tr("Pipes"), j, pipes, "dashed", 2),
        Series(tr("Friction energy"), j, energy, "dashed", 4),
        Series(tr("Minimum, at J0"), [j0], [sum(yearly_costs(j0 / 1000, *factors))], "points", 6),
    ]
    if j[0] <= result.j_mean_mkm <= j[-1]:
        at_j = sum(yearly_costs(result.j_mean_mkm / 1000, *factors))
        series.append(Series(tr("At today's J"), [result.j_mean_mkm], [at_j], "points", 1))
    caption = tr("What the network would cost if every pipe were sized for one gradient.")
    return Chart.of(
        "xy", tr("Cost against gradient"), mark("Gradient (m/km)"), mark("Cost (money a year)"), series, caption
    )


def _by_hour(result: FrictionResult, j0: float) -> Chart:
    """Each hour of the day is the time mean of the periods that touch it, so a long run makes no longer a chart."""
    periods = result.periods
    start, duration = np.nan_to_num(periods[fields.CLOCK]), np.nan_to_num(periods[fields.DURATION], nan=24.0)
    hours = np.arange(25)

    def by_hour(values: np.ndarray) -> list[float | None]:
        means = []
        for hour in (hours % 24).tolist():
            weight = (_time_in(hour, start + duration) - _time_in(hour, start)) * ~np.isnan(values)
            means.append(np.nansum(weight * values) / weight.sum() if weight.sum() > 1e-6 else None)
        return means

    series = [
        Series(tr("J0 of the hour"), hours, by_hour(periods[fields.J0]), "steps"),
        Series(tr("Actual J"), hours, by_hour(periods[fields.J]), "steps"),
        Series(tr("J0 of the year"), [0, 24], [j0, j0], "dashed", 6),
    ]
    return Chart.of("xy", tr("J0 by hour"), mark("Hour of the day"), mark("Gradient (m/km)"), series)


def _time_in(hour: int, until: np.ndarray) -> np.ndarray:
    """How many hours, from the first midnight `until` then, fall in that hour of the day."""
    return until // 24 + np.clip(until % 24 - hour, 0, 1)


def _worst_pipes(result: FrictionResult) -> Listing:
    pipes, rows = result.pipes, _ranked(result)[:_WORST]
    words = {fields.ROUGH: tr("rough: line or relay"), fields.NARROW: tr("narrow: widen")}
    worst = pipes.taken(rows).extended({_CURE: [words.get(cause) for cause in pipes[fields.CAUSE][rows]]})
    shown = (PIPE_ID, LENGTH, DIAMETER, FLOW, fields.J, fields.RATIO, fields.ECONOMIC_DIAMETER, fields.FRICTION_COST)
    caption = tr("Candidates first, by the cost of their friction.")
    return Listing.of(tr("Worst pipes"), worst, (*shown, _CURE), caption=caption)
