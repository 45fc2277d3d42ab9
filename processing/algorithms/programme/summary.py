"""The summary of a programme."""

from __future__ import annotations

from dataclasses import replace

from ....engine._analyses import programme
from ....engine._analyses.programme import ProgrammeResult
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, rounded, tr
from ...reports.assumptions import finance_assumptions
from ...reports.programme_totals import span, totals_summary, translated
from ...reports.summary import Chart, Listing, Pair, Series, Summary
from .verdict import verdict

fields = programme.fields

_MOST_CHANGES = 500
_LONGEST_LIFE = 150  # years that a main may be hoped to last


def programme_summary(result: ProgrammeResult) -> Summary:
    """What a run finds beyond the totals is put around them in the order that `programme_totals.restated` expects."""
    totals, has_outlook = totals_summary(result.workings.ledger, result.workings.facts), len(result.outlook) > 0
    listings = [*([_changes(result)] if len(result.changes) else []), *([_outlook(result)] if has_outlook else [])]
    return replace(
        totals,
        subject=result.workings.planner.pipes.mains.layer.name,
        verdict=[*totals.verdict, *verdict(result)],
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=[*([_outlook_chart(result)] if has_outlook else []), *totals.charts],
        listings=[*totals.listings, *listings],
    )


def _changes(result: ProgrammeResult) -> Listing:
    changes, caption = translated(result.changes, fields.CHANGE), ""
    if len(changes) > _MOST_CHANGES:
        caption = tr(
            "The first {shown} of {count}; the layer has all.", shown=_MOST_CHANGES, count=number(len(changes))
        )
    shown = [one for one in fields.OF_CHANGES if one not in (fields.OLD_COST, fields.NEW_COST)]
    listing = Listing.of(tr("Changes from the previous programme"), changes, shown, slice(_MOST_CHANGES), caption)
    return replace(listing, key_field="", keys=())  # a job that was removed is on no map


def _outlook(result: ProgrammeResult) -> Listing:
    shown = [fields.YEAR, fields.NO_RENEWAL, fields.PLANNED, *[fields.STEADY] * bool(result.steady_budget)]
    return Listing.of(tr("Bursts over 30 years"), result.outlook, shown, slice(None, None, 5), _steady_budget(result))


def _steady_budget(result: ProgrammeResult) -> str:
    if result.steady_budget is None:
        return tr("No budget would hold bursts at today's number, as new pipes and those kept out burst too.")
    if not result.steady_budget:
        return tr("The forecast shows no rise with age, so it needs no budget to hold them level.")
    text = tr(
        "The steady budget, about {budget} a year, would hold bursts at today's number.",
        budget=money(rounded(result.steady_budget)),
    )
    cycle = result.workings.planner.pipes.capex.sum() / result.steady_budget
    if cycle > _LONGEST_LIFE:
        text += " " + tr(
            "That holds for these 30 years only: at that pace, renewing the whole network takes {years} years.",
            years=number(rounded(cycle, 2)),
        )
    return text


def _outlook_chart(result: ProgrammeResult) -> Chart:
    table = result.outlook
    years = table[fields.YEAR]
    series = [
        Series(tr("No renewal"), years, table[fields.NO_RENEWAL], colour=1),
        Series(tr("This budget"), years, table[fields.PLANNED], colour=0),
    ]
    caption = tr(
        "A scenario, not a forecast: pipes age as they have so far, prices stay as they are, and after the programme "
        "{budget} a year renews the worst streets first.",
        budget=money(result.workings.later_budget),
    )
    return Chart("xy", tr("Bursts over 30 years"), tr("Year"), tr("Bursts a year"), series, caption)


def _assumptions(result: ProgrammeResult) -> list[Pair]:
    planner = result.workings.planner
    settings, field, budgets = planner.settings, planner.pipes.street_field, result.years[fields.BUDGET]
    if planner.pipes.by_roads:
        streets = tr("by the names of the roads")
    elif field:
        streets = tr("by the field “{field}”", field=field)
    else:
        streets = tr("straight on at each junction") if planner.drawn else tr("none: each pipe is a job")
    lines = [
        (tr("Years"), span(result.workings.facts["years"])),
        (tr("Budget a year"), money(budgets[0]) if (budgets == budgets[0]).all() else tr("by the table")),
        (tr("Streets"), streets),
        (tr("Fixed cost of each job"), money(settings.job_cost)),
        stated(mark("Shortest job (m)"), settings.min_length_m),
    ]
    if settings.contingency:
        lines.append((tr("Contingency"), percent(settings.contingency, 1)))
    if settings.inflation:
        text = tr("{rate} a year from the prices of {year}; budgets and costs are in each year's money")
        lines.append(
            (tr("Inflation"), text.format(rate=percent(settings.inflation, 1), year=planner.budgets.price_year))
        )
    for area, (least, most) in result.workings.facts["area_limits"].items():
        limits = tr("{least} to {most}", least=percent(least, 1), most=percent(most, 1))
        lines.append((tr("Share of {area}", area=area), limits))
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
    lines.append((tr("Model"), result.workings.model_name))
    lines.append(stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None))
    if settings.fire:
        lines += [stated(mark("Fire flow (L/s)"), settings.fire.flow_lps, None)] if settings.fire.flow_lps else []
        lines.append(stated(mark("Pressure left during a fire (m)"), settings.fire.pressure_m, None))
    return lines
