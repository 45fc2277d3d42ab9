"""What a programme's verdict says after its totals: what changed, where it leads, and what was checked."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import programme
from ....engine._analyses.programme import ProgrammeResult
from ....engine._core.quantities import money
from ....engine._core.text import number, percent, rounded, some, tr

fields = programme.fields

_LOOSE_GAP, _FEW_JOBS = 0.05, 5
_MUCH_UNSPENT = 0.1  # of the budgets
_NEXT_TO_NOTHING = 0.0005  # of the saving


def verdict(result: ProgrammeResult) -> list[str]:
    first = _unspent(result) if result.workings.facts["job_count"] else _why_nothing(result)
    return [
        *first,
        *_changes(result),
        *_choices(result),
        *_for_the_service(result),
        *_outlook(result),
        *_checks(result),
    ]


def _unspent(result: ProgrammeResult) -> list[str]:
    budget = result.years[fields.BUDGET]
    unspent = (budget - result.years[fields.COST]).clip(0).sum()
    if result.workings.facts["area_limits"]:
        text = tr("Of the budgets, {money} is not spent: no other job fits both a year's money and the areas' shares.")
    else:
        text = tr(
            "Of the budgets, {money} is not spent: no other job that saves anything fits into what each year has left."
        )
    return [text.format(money=money(unspent))] if unspent > _MUCH_UNSPENT * budget.sum() else []


def _changes(result: ProgrammeResult) -> list[str]:
    if not result.workings.with_previous:
        return []
    if not len(result.changes):
        return [tr("Every job of the previous programme is as it was, and none is added.")]
    counts = {kind: number((result.changes[fields.CHANGE] == kind).sum()) for kind in fields.CHANGES}
    text = tr("Jobs since the previous programme: {moved} moved, {added} added, {removed} removed, {revised} revised.")
    return [text.format(**counts)]


def _choices(result: ProgrammeResult) -> list[str]:
    share, worth = (result.workings.facts[name] for name in ("choices_cost", "choices_worth"))
    if share is None:
        return []
    if share < _NEXT_TO_NOTHING and result.workings.ledger.over_budget.any():
        return [tr("Your choices save as much as a free plan would, but they spend more than the budgets allow.")]
    if share < _NEXT_TO_NOTHING:
        return [tr("Your choices cost next to nothing: a free plan, with every job chosen afresh, saves the same.")]
    return [
        tr(
            "Your choices give up about {share} of what a free plan would save, with every job chosen afresh. Over the "
            "pipes' lives, that is worth {worth} today.",
            share=percent(share, 1),
            worth=money(rounded(worth)),
        )
    ]


def _why_nothing(result: ProgrammeResult) -> list[str]:
    if result.workings.barred.any():
        return []
    if result.workings.facts["area_limits"] or result.workings.with_previous:
        reason = tr("No job fits the budgets, the rules and your choices. The field “why_not” of each pipe says why.")
    elif (result.workings.planner.pipes.saving > 0).any():
        reason = tr(
            "No job that saves anything fits both the rules and a year's budget, which is at most {budget}. Raise the "
            "budget, or allow shorter jobs.",
            budget=money(result.years[fields.BUDGET].max()),
        )
    else:
        reason = tr("No pipe would save anything. Give the renewal plan the bursts and the cost of a repair.")
    return [reason]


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
    return [line]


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
    if not (jobs := result.workings.facts["job_count"]):
        return []
    is_free = result.workings.facts["choices_cost"] is None
    gap = percent(np.ceil(1000 * result.gap - 1e-6) / 1000, 1)
    lines = [
        tr(
            "No other choice of jobs and years could save over {gap} more (the gap to the bound).",
            gap=gap,
        )
    ] * is_free
    if is_free and result.gap > _LOOSE_GAP and jobs < _FEW_JOBS * len(result.years):
        lines.append(tr("With so few jobs a year, that bound may be far above what can be reached."))
    if result.workings.model_name and result.workings.planner.settings.fire:
        lines.append(
            tr("In the model, pressures and fire flows hold at the end of every year, as far as they do today.")
        )
    elif result.workings.model_name:
        lines.append(tr("In the model, pressures hold at the end of every year, as far as they do today."))
    return lines
