"""A programme in a few sentences: what it does, whether it pays, where it leads, and what was checked."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import programme
from ....engine._analyses.programme import ProgrammeResult
from ....engine._core import quantities as q
from ....engine._core.fields import LENGTH
from ....engine._core.quantities import money
from ....engine._core.text import number, percent, some, tr

fields = programme.fields

_LONGEST_LIFE = 150  # years that a main may be hoped to last
_LOOSE_GAP, _FEW_JOBS = 0.05, 5
_MUCH_UNSPENT = 0.1  # of the budgets


def verdict(result: ProgrammeResult) -> list[str]:
    first = _what_it_does(result) if len(result.jobs) else _why_nothing(result)
    return [*first, *_for_the_service(result), *_outlook(result), *_checks(result)]


def span(result: ProgrammeResult) -> str:
    first, last = result.years[fields.YEAR][[0, -1]]
    return f"{first:.0f}" if first == last else f"{first:.0f}–{last:.0f}"


def roughly(amount: float) -> str:
    return money(float(f"{amount:.3g}"))


def _what_it_does(result: ProgrammeResult) -> list[str]:
    jobs, pipes = result.jobs, result.workings.planner.pipes
    metres, pays = jobs[LENGTH].sum(), jobs[fields.PAYS] == 1
    words = {
        "years": span(result),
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
    if result.workings.barred.any():
        return [tr("The programme for {years} has no jobs.", years=span(result))]
    if (result.workings.planner.pipes.saving > 0).any():
        reason = tr(
            "No job that saves anything fits both the rules and a year's budget, which is at most {budget}. Raise the "
            "budget, or allow shorter jobs.",
            budget=money(result.years[fields.BUDGET].max()),
        )
    else:
        reason = tr("No pipe would save anything. Give the renewal plan the bursts and the cost of a repair.")
    return [tr("The programme for {years} has no jobs.", years=span(result)), reason]


def _outlook(result: ProgrammeResult) -> list[str]:
    table = result.outlook
    if not len(table):
        return [tr("There is no outlook, as the pipes have no burst forecast. Run “Burst forecast” first.")]
    today = table[fields.NO_RENEWAL][0]
    decimals = 1 if today < 20 else 0
    line = tr(
        "As a scenario: from about {today} bursts a year in {first}, the network would reach {alone} by {year} with "
        "no renewal, and {planned} if this budget is kept up.",
        today=number(today, decimals),
        first=f"{table[fields.YEAR][0]:.0f}",
        alone=number(table[fields.NO_RENEWAL][-1], decimals),
        planned=number(table[fields.PLANNED][-1], decimals),
        year=f"{table[fields.YEAR][-1]:.0f}",
    )
    if result.steady_budget is None:
        steady = tr("No budget would hold them at that number, as new pipes and those kept out burst too.")
    elif result.steady_budget:
        steady = tr("About {budget} a year would hold them at that number.", budget=roughly(result.steady_budget))
        cycle = result.workings.planner.pipes.capex.sum() / result.steady_budget
        if cycle > _LONGEST_LIFE:
            steady += " " + tr(
                "That holds for these 30 years only: at that pace, renewing the whole network takes {years} years.",
                years=number(float(f"{cycle:.2g}")),
            )
    else:
        steady = tr("The forecast shows no rise with age, so it needs no budget to hold them level.")
    return [f"{line} {steady}"]


def _for_the_service(result: ProgrammeResult) -> list[str]:
    pipes, lines = result.workings.planner.pipes, []
    if result.workings.kept_wide.any():
        kept = tr(
            "The network would not serve with all the narrower sizes of the renewal plan, so these pipes are not "
            "narrowed, and cost more ({count}): {ids}.",
            count=number(result.workings.kept_wide.sum()),
            ids=pipes.named(np.flatnonzero(result.workings.kept_wide)),
        )
        lines.append(kept)
    if len(rows := np.flatnonzero(result.workings.barred)):
        rows = rows[np.argsort(-pipes.saving[rows], kind="stable")]
        barred = tr(
            "Pipes that would save {saving} a year are left out, as the network would not serve with them: {places}.",
            saving=money(pipes.saving[rows].sum()),
            places=some(dict.fromkeys(pipes.street_names[pipes.street[row]] or pipes.mains.ids[row] for row in rows)),
        )
        lines.append(barred)
    return lines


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
    if result.gap > _LOOSE_GAP and len(result.jobs) < _FEW_JOBS * len(result.years):
        lines.append(tr("With so few jobs a year, that bound may be far above what can be reached."))
    if result.workings.model_name and result.workings.planner.settings.fire:
        lines.append(
            tr("In the model, pressures and fire flows hold at the end of every year, as far as they do today.")
        )
    elif result.workings.model_name:
        lines.append(tr("In the model, pressures hold at the end of every year, as far as they do today."))
    return lines
