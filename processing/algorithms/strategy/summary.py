"""What a strategy has to say: how much a year, when, and what less would cost."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....engine._analyses import strategy
from ....engine._analyses.strategy import StrategyResult
from ....engine._core import quantities as q
from ....engine._core.fields import Field
from ....engine._core.text import mark, number, percent, rounded, tr
from ...reports.budget_options import budget_chart, budget_listing
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = strategy.fields

_DECADE, _CHARTED_MATERIALS = 10, 5


def strategy_summary(result: StrategyResult) -> Summary:
    options = result.options.rows()
    by_budget = (budget_chart(options, field) for field in (fields.BACKLOG, fields.BURSTS, fields.MEAN_AGE))
    return Summary(
        tr("Long-term need"),
        result.name,
        list(_verdict(result)),
        _figures(result),
        result.warnings,
        list(_assumptions(result)),
        [_need_chart(result), _material_chart(result), *filter(None, by_budget)],
        [budget_listing(options), _material_listing(result)],
    )


def _verdict(result: StrategyResult) -> Iterator[str]:
    years, need, workings = result.need[fields.YEAR], result.need[fields.NEED_COST], result.workings
    yield tr(
        "In the long run, these mains need {budget} a year. That is {share} of the {value} that they would cost to "
        "replace.",
        budget=q.round_money(result.sustaining_budget),
        share=percent(result.sustaining_budget / result.replacement_value, 1),
        value=q.round_money(result.replacement_value),
    )
    soon = slice(_DECADE)
    yield tr(
        "From {first} to {last}, about {length} wears out each year, which costs {cost} to renew.",
        first=int(years[0]),
        last=int(years[soon][-1]),
        length=q.DISTANCE.text(result.need[fields.NEED_KM][soon].mean(), 1),
        cost=q.round_money(need[soon].mean()),
    )
    yield tr(
        "Lives are an assumption. If they are {share} longer or shorter, those years need {low} to {high} a year.",
        share=percent(workings.life_doubt),
        low=q.round_money(workings.need_if_longer[soon].mean()),
        high=q.round_money(workings.need_if_shorter[soon].mean()),
    )
    if (peak := int(need.argmax())) >= _DECADE:
        yield tr("The need rises to {cost} a year by {year}.", cost=q.round_money(need[peak]), year=int(years[peak]))
    level = (np.cumsum(need) / np.arange(1, len(need) + 1)).max()
    yield tr(
        "A level {budget} a year leaves no backlog up to {year}.", budget=q.round_money(level), year=int(years[-1])
    )


def _figures(result: StrategyResult) -> list[Pair]:
    km = result.materials[fields.TOTAL_KM]
    shown = (
        (fields.SUSTAINING, rounded(result.sustaining_budget)),
        (fields.VALUE, rounded(result.replacement_value)),
        (fields.TOTAL_KM, km.sum()),
        (fields.MEAN_AGE, np.average(result.materials[fields.MEAN_AGE], weights=km)),
        (fields.MEAN_LIFE, np.average(result.materials[fields.MEAN_LIFE], weights=km)),
    )
    return [(field.heading, field.text(value)) for field, value in shown]


def _assumptions(result: StrategyResult) -> Iterator[Pair]:
    yield tr("Prices"), result.workings.prices
    yield tr("Inflation"), tr("none: every sum is at today's prices")
    for cohort in result.workings.cohorts:
        ages = {name: number(age, None) for name, age in cohort.life._asdict().items()}
        text = tr("all reach {life_min} years, half {life_50}, and a tenth {life_10}", **ages)
        yield cohort.label, tr("{lives} (assumed)", lives=text) if cohort.is_assumed else text


def _need_chart(result: StrategyResult) -> Chart:
    years, workings = result.need[fields.YEAR], result.workings
    share = percent(workings.life_doubt)
    series = [
        Series(tr("Need"), years, result.need[fields.NEED_COST]),
        Series(tr("With lives {share} shorter", share=share), years, workings.need_if_shorter, "dashed"),
        Series(tr("With lives {share} longer", share=share), years, workings.need_if_longer, "dashed"),
        Series(tr("Sustaining budget"), years[[0, -1]], [result.sustaining_budget] * 2),
    ]
    return Chart.of("xy", tr("What wears out in each year"), fields.YEAR, fields.NEED_COST, series)


def _material_chart(result: StrategyResult) -> Chart:
    years, need = result.need[fields.YEAR].astype(int), result.workings.need_by_material
    starts = np.arange(0, len(years), _DECADE)
    names = [f"{years[start]}–{years[start : start + _DECADE][-1]}" for start in starts]
    yearly = np.add.reduceat(need, starts, axis=1) / np.diff([*starts, len(years)])
    order = np.argsort(-need.sum(axis=1), kind="stable")
    series = [Series(result.workings.cohorts[one].label, names, yearly[one]) for one in order[:_CHARTED_MATERIALS]]
    if len(order) > _CHARTED_MATERIALS:
        series.append(Series(tr("other"), names, yearly[order[_CHARTED_MATERIALS:]].sum(axis=0)))
    return Chart.of("bars", tr("The need by material"), mark("Years"), Field("", mark("Need (money a year)")), series)


def _material_listing(result: StrategyResult) -> Listing:
    return Listing.of(tr("The mains by material"), result.materials, result.materials.fields)
