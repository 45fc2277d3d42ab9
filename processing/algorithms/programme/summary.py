"""The summary of a programme."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import programme
from ....engine._analyses.programme import ProgrammeResult
from ....engine._core.fields import LENGTH
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, tr
from ...reports.assumptions import finance_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary
from .verdict import roughly, span, verdict

fields = programme.fields

_MOST_JOBS = 500
_OF_JOBS = (fields.JOB_ID, fields.JOB_YEAR, fields.STREET, LENGTH, fields.SIZES, fields.COST, fields.SAVING)
_OF_YEARS = (fields.YEAR, fields.BUDGET, fields.COST, fields.JOB_COUNT, LENGTH, fields.SAVING)


def programme_summary(result: ProgrammeResult) -> Summary:
    jobs, bursts = result.jobs, () if result.bursts_avoided is None else (fields.AVOIDED,)
    figures = [
        (tr("Jobs"), number(len(jobs))),
        stated(mark("Length renewed (km)"), jobs[LENGTH].sum() / 1000, 1),
        (tr("Investment"), money(result.investment)),
        (tr("Saving a year"), money(result.saving)),
    ]
    if bursts:
        figures.append((tr("Bursts avoided a year"), number(result.bursts_avoided, 1)))
    if result.steady_budget:
        figures.append((tr("Budget a year that holds bursts level"), roughly(result.steady_budget)))
    caption = tr("In each year, the jobs that save most for their cost come first.")
    if len(jobs) > _MOST_JOBS:
        caption += " " + tr(
            "The first {shown} of {count}; the layer has all.", shown=_MOST_JOBS, count=number(len(jobs))
        )
    shown = [one for one in (*_OF_JOBS, *bursts, fields.NPV) if one.kind is not str or any(jobs[one])]
    listings = [
        Listing.of(tr("The jobs"), jobs, shown, slice(_MOST_JOBS), caption),
        Listing.of(tr("Year by year"), result.years, (*_OF_YEARS, *bursts)),
    ]
    return Summary(
        title=tr("Renewal programme"),
        subject=result.workings.planner.pipes.mains.layer.name,
        verdict=verdict(result),
        figures=figures,
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=[*([_outlook_chart(result)] if len(result.outlook) else []), _spending_chart(result)],
        listings=[listing for listing in listings if listing.rows],
    )


def _outlook_chart(result: ProgrammeResult) -> Chart:
    table = result.outlook
    years = table[fields.YEAR]
    series = [
        Series(tr("No renewal"), years, table[fields.NO_RENEWAL], colour=1),
        Series(tr("This budget"), years, table[fields.PLANNED], colour=0),
    ]
    if result.steady_budget:
        label = tr("{budget} a year", budget=roughly(result.steady_budget))
        series.append(Series(label, years, table[fields.STEADY], "dashed", 7))
    caption = tr(
        "A scenario, not a forecast: pipes age as they have so far, prices stay as they are, and after the programme "
        "{budget} a year renews the worst streets first.",
        budget=money(result.workings.later_budget),
    )
    return Chart("xy", tr("Bursts over 30 years"), tr("Year"), tr("Bursts a year"), series, caption)


def _spending_chart(result: ProgrammeResult) -> Chart:
    jobs, years = result.jobs, result.years
    names, place = [f"{year:.0f}" for year in years[fields.YEAR]], jobs[fields.JOB_YEAR] - years[fields.YEAR][0]
    paying = np.bincount(place.astype(np.intp), jobs[fields.COST] * jobs[fields.PAYS], len(names))
    series = [
        Series(tr("Jobs that pay"), names, paying, colour=0),
        Series(tr("Jobs that do not pay"), names, years[fields.COST] - paying, colour=1),
        Series(tr("Not spent"), names, (years[fields.BUDGET] - years[fields.COST]).clip(0), colour=7),
    ]
    return Chart.of("bars", tr("How each year's budget is spent"), fields.YEAR, fields.BUDGET, series)


def _assumptions(result: ProgrammeResult) -> list[Pair]:
    planner = result.workings.planner
    settings, field, budgets = planner.settings, planner.pipes.street_field, result.years[fields.BUDGET]
    if field:
        streets = tr("by the field “{field}”", field=field)
    else:
        streets = tr("straight on at each junction") if planner.drawn else tr("none: each pipe is a job")
    lines = [
        (tr("Years"), span(result)),
        (tr("Budget a year"), money(budgets[0]) if (budgets == budgets[0]).all() else tr("by the table")),
        (tr("Streets"), streets),
        (tr("Fixed cost of each job"), money(settings.job_cost)),
        stated(mark("Shortest job (m)"), settings.min_length_m),
    ]
    if settings.max_length_m:
        lines.append(stated(mark("Longest job (m)"), settings.max_length_m))
    if result.workings.with_road_works:
        lines.append((tr("Saved on a pipe while the road is open"), percent(settings.road_saving)))
        lines.append((tr("Years without digging after road works"), number(settings.road_embargo_years)))
    lines += [(tr("Pipe life (years)"), number(settings.life_years, None)), *finance_assumptions(settings.finance)]
    lines.append((tr("A job pays if"), tr("its saving, kept up over the pipe's life, covers its cost")))
    if result.workings.inherited:
        lines.append((tr("Taken from the renewal plan"), "; ".join(result.workings.inherited)))
    if not result.workings.model_name:
        return [*lines, (tr("Pressures"), tr("not checked: no model was given"))]
    lines.append(
        (tr("Model"), tr("{name}, with new pipes as smooth as Hazen–Williams C 130", name=result.workings.model_name))
    )
    lines.append(stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None))
    if settings.fire:
        lines += [stated(mark("Fire flow (L/s)"), settings.fire.flow_lps, None)] if settings.fire.flow_lps else []
        lines.append(stated(mark("Pressure left during a fire (m)"), settings.fire.pressure_m, None))
    return lines
