"""The summary of a programme."""

from __future__ import annotations

import numpy as np

from ....engine._analyses.programme import ProgrammeResult, fields
from ....engine._core import quantities as q
from ....engine._core.fields import LENGTH
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, tr
from ...reports.assumptions import finance_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary

_MOST_JOBS = 500
_OF_JOBS = (fields.JOB_ID, fields.JOB_YEAR, fields.STREET, LENGTH, fields.SIZES, fields.COST, fields.SAVING)
_OF_YEARS = (fields.YEAR, fields.BUDGET, fields.COST, fields.JOB_COUNT, LENGTH, fields.SAVING)
_LONGEST_LIFE = 150  # years that a main may be hoped to last
_MUCH_UNSPENT = 0.1  # of the budgets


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
        figures.append((tr("Budget a year that holds bursts level"), _roughly(result.steady_budget)))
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
        subject=result._planner.pipes.mains.layer.name,
        verdict=[*(_verdict(result) if len(jobs) else _why_nothing(result)), *_outlook(result), *_checks(result)],
        figures=figures,
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=[*([_outlook_chart(result)] if len(result.outlook) else []), _spending_chart(result)],
        listings=[listing for listing in listings if listing.rows],
    )


def _span(result: ProgrammeResult) -> str:
    first, last = result.years[fields.YEAR][[0, -1]]
    return f"{first:.0f}" if first == last else f"{first:.0f}–{last:.0f}"


def _roughly(amount: float) -> str:
    return money(float(f"{amount:.3g}"))


def _verdict(result: ProgrammeResult) -> list[str]:
    jobs, pipes = result.jobs, result._planner.pipes
    metres, pays = jobs[LENGTH].sum(), jobs[fields.PAYS] == 1
    words = {
        "years": _span(result),
        "length": q.DISTANCE.text(metres / 1000, 1) if metres >= 1000 else q.LENGTH.text(metres),
        "share": percent(metres / max(pipes.mains.length_m[pipes.priced].sum(), 1e-9), 1),
        "investment": money(result.investment),
        "saving": money(result.saving),
    }
    if result.bursts_avoided is None:
        first = tr(
            "The programme for {years} renews {length} of mains, {share} of the network, for {investment}. Once it is "
            "done, it saves {saving} a year.",
            **words,
        )
    else:
        first = tr(
            "The programme for {years} renews {length} of mains, {share} of the network, for {investment}. Once it is "
            "done, it avoids about {bursts} bursts a year and saves {saving} a year.",
            bursts=number(result.bursts_avoided, 1 if result.bursts_avoided < 10 else 0),
            **words,
        )
    npv = money(jobs[fields.NPV].sum())
    if pays.all():
        second = tr("Every job pays for itself. Together their net present value is {npv}.", npv=npv)
    elif pays.any():
        second = tr(
            "Jobs that pay for themselves: {paying} of {count}, for {cost}. The others, for {rest}, do not. The net "
            "present value of them all is {npv}.",
            paying=number(pays.sum()),
            count=number(len(jobs)),
            cost=money(jobs[fields.COST][pays].sum()),
            rest=money(jobs[fields.COST][~pays].sum()),
            npv=npv,
        )
    else:
        second = tr(
            "No job pays for itself by the savings counted here: together their net present value is {npv}. They are "
            "what saves most within the budget.",
            npv=npv,
        )
    budget = result.years[fields.BUDGET].sum()
    unspent = tr(
        "Of the budgets, {money} is not spent: no other job that saves anything fits into what each year has left.",
        money=money(budget - result.investment),
    )
    return [first, second, *([unspent] if budget - result.investment > _MUCH_UNSPENT * budget else [])]


def _why_nothing(result: ProgrammeResult) -> list[str]:
    if (result._planner.pipes.saving > 0).any():
        reason = tr(
            "No job that saves anything fits both the rules and a year's budget, which is at most {budget}. Raise the "
            "budget, or allow shorter jobs.",
            budget=money(result.years[fields.BUDGET].max()),
        )
    else:
        reason = tr("No pipe would save anything. Give the renewal plan the bursts and the cost of a repair.")
    return [tr("The programme for {years} has no jobs.", years=_span(result)), reason]


def _outlook(result: ProgrammeResult) -> list[str]:
    table = result.outlook
    if not len(table):
        return [tr("There is no outlook, as the pipes have no burst forecast. Run “Burst forecast” first.")]
    today = table[fields.NO_RENEWAL][0]
    decimals = 1 if today < 20 else 0
    line = tr(
        "As a scenario: from about {today} bursts a year today, the network would reach {alone} by {year} with no "
        "renewal, and {planned} if this budget is kept up.",
        today=number(today, decimals),
        alone=number(table[fields.NO_RENEWAL][-1], decimals),
        planned=number(table[fields.PLANNED][-1], decimals),
        year=f"{table[fields.YEAR][-1]:.0f}",
    )
    if result.steady_budget is None:
        steady = tr("No budget would hold them at today's number, as new pipes and those kept out burst too.")
    elif result.steady_budget:
        steady = tr("About {budget} a year would hold them at today's number.", budget=_roughly(result.steady_budget))
        cycle = result._planner.pipes.capex.sum() / result.steady_budget
        if cycle > _LONGEST_LIFE:
            steady += " " + tr(
                "That holds for these 30 years only: at that pace, renewing the whole network takes {years} years.",
                years=number(float(f"{cycle:.2g}")),
            )
    else:
        steady = tr("The forecast shows no rise with age, so it needs no budget to hold them level.")
    return [f"{line} {steady}"]


def _checks(result: ProgrammeResult) -> list[str]:
    if not len(result.jobs):
        return []
    gap = percent(np.ceil(1000 * result.gap - 1e-6) / 1000, 1)
    lines = [
        tr(
            "No other choice of jobs and years could save over {gap} more (the gap to the bound).",
            gap=gap,
        )
    ]
    if result._model_name and result._planner.settings.fire:
        lines.append(
            tr("In the model, pressures and fire flows hold at the end of every year, as far as they do today.")
        )
    elif result._model_name:
        lines.append(tr("In the model, pressures hold at the end of every year, as far as they do today."))
    return lines


def _outlook_chart(result: ProgrammeResult) -> Chart:
    table = result.outlook
    years = table[fields.YEAR]
    series = [
        Series(tr("No renewal"), years, table[fields.NO_RENEWAL], colour=1),
        Series(tr("This budget"), years, table[fields.PLANNED], colour=0),
    ]
    if result.steady_budget:
        label = tr("{budget} a year", budget=_roughly(result.steady_budget))
        series.append(Series(label, years, table[fields.STEADY], "dashed", 7))
    caption = tr(
        "A scenario, not a forecast: pipes age as they have so far, prices stay as they are, and after the programme "
        "{budget} a year renews the worst streets first.",
        budget=money(result._later_budget),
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
    planner = result._planner
    settings, field, budgets = planner.settings, planner.pipes.street_field, result.years[fields.BUDGET]
    if field:
        streets = tr("by the field “{field}”", field=field)
    else:
        streets = tr("straight on at each junction") if planner.drawn else tr("none: each pipe is a job")
    lines = [
        (tr("Years"), _span(result)),
        (tr("Budget a year"), money(budgets[0]) if (budgets == budgets[0]).all() else tr("by the table")),
        (tr("Streets"), streets),
        (tr("Fixed cost of each job"), money(settings.job_cost)),
        stated(mark("Shortest job (m)"), settings.min_length_m),
    ]
    if settings.max_length_m:
        lines.append(stated(mark("Longest job (m)"), settings.max_length_m))
    if result._with_road_works:
        lines.append((tr("Saved on a pipe while the road is open"), percent(settings.road_saving)))
        lines.append((tr("Years without digging after road works"), number(settings.road_embargo_years)))
    lines += [(tr("Pipe life (years)"), number(settings.life_years, None)), *finance_assumptions(settings.finance)]
    lines.append(
        (tr("A job pays if"), tr("the saving of its first year, kept up over the pipe's life, covers its cost"))
    )
    if not result._model_name:
        return [*lines, (tr("Pressures"), tr("not checked: no model was given"))]
    lines.append((tr("Model"), tr("{name}, with new pipes at C 130 or 0.1 mm", name=result._model_name)))
    lines.append(stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None))
    if settings.fire:
        lines += [stated(mark("Fire flow (L/s)"), settings.fire.flow_lps, None)] if settings.fire.flow_lps else []
        lines.append(stated(mark("Pressure left during a fire (m)"), settings.fire.pressure_m, None))
    return lines
