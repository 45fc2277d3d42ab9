"""The summary of a sensitivity analysis."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....engine._analyses import friction, sensitivity
from ....engine._analyses.sensitivity import SensitivityResult, todays_values
from ....engine._core import quantities as q
from ....engine._core.fields import DIAMETER, LENGTH, PIPE_ID, Field
from ....engine._core.quantities import money
from ....engine._core.text import mark, number, percent, tr
from ...reports.assumptions import friction_assumptions
from ...reports.summary import Chart, Listing, Series, Summary

fields = sensitivity.fields

_RANKED = 20
#: By assumption, its scenarios and today's case as rows, in rising order of value.
Curves = dict[str, list[dict[str, Any]]]


def sensitivity_summary(result: SensitivityResult) -> Summary:
    base, title = result.base, tr("Sensitivity of the economic friction")
    assumptions = [*friction_assumptions(base), (tr("Share of all water that leaks"), percent(result.leak_share, 1))]
    if base.j0_mkm is None:
        verdict = [tr("There is no economic gradient J0 with these settings, so there is nothing to vary.")]
        return Summary(title, base.workings.name, verdict, (), result.warnings, assumptions)
    curves, share, j0 = _curves(result), result.pipes[fields.SHARE], result.scenarios[friction.fields.J0]
    figures = [
        (tr("Economic gradient J0"), q.GRADIENT.text(base.j0_mkm, 2)),
        (q.heading(mark("J0 across the scenarios (m/km)")), f"{number(np.nanmin(j0), 2)} – {number(np.nanmax(j0), 2)}"),
        (tr("Candidates in every scenario"), number((share == 1).sum())),
        (tr("Candidates in some scenarios"), number(((share > 0) & (share < 1)).sum())),
        (tr("Leak target"), percent(result.leak_target, 1)),
    ]
    charts = [_tornado(curves, tr("What moves J0"), friction.fields.J0), *_cost_curves(curves), *_flow_curves(curves)]
    if result.scenarios[fields.CHANGED].any():
        charts.insert(0, _tornado(curves, tr("What moves the candidates"), fields.CANDIDATE_LENGTH))
    listings = [_ranked_pipes(result), _scenarios(result)]
    verdict = [*_verdict(result, curves), _leak_verdict(result)]
    return Summary(title, base.workings.name, verdict, figures, result.warnings, assumptions, charts, listings)


def _curves(result: SensitivityResult) -> Curves:
    today, *rows = result.scenarios.rows()
    values = {**todays_values(result.base), "leakage": result.leak_share}
    curves: Curves = {}
    for row in rows:
        factor = row[fields.FACTOR.name]
        curves.setdefault(factor, [{**today, fields.VALUE.name: values[factor]}]).append(row)
    return {factor: sorted(curve, key=lambda row: row[fields.VALUE.name]) for factor, curve in curves.items()}


def _column(curve: list[dict[str, Any]], field: Field) -> np.ndarray:
    return np.array([row[field.name] for row in curve], float)


def _value(factor: str, value: float) -> str:
    if factor in ("efficiency", "demand", "leakage"):
        return percent(value)
    if factor == "pipe_price":
        value = q.PER_METRE.value(value)
    value = round(value) if value >= 100 else float(f"{value:.3g}")
    return money(value, None) if factor in ("energy_price", "pipe_price") else number(value, None)


def _verdict(result: SensitivityResult, curves: Curves) -> list[str]:
    share, km = result.pipes[fields.SHARE], result.pipes[LENGTH] / 1000
    sure, doubtful = share == 1, (share > 0) & (share < 1)
    lines = [
        tr(
            "Today J = {j} and J0 = {j0}. Each assumption was changed in turn; scenarios, today's among them: {count}.",
            j=number(result.base.j_mean_mkm, 2),
            j0=q.GRADIENT.text(result.base.j0_mkm, 2),
            count=number(len(result.scenarios)),
        ),
        tr(
            "Pipes that are candidates in every scenario: {sure} ({sure_length}). In none: {never}. For the rest, "
            "{doubtful} ({doubtful_length}), the verdict depends on the assumptions.",
            sure=number(sure.sum()),
            sure_length=q.DISTANCE.text(km[sure].sum(), 1),
            never=number((share == 0).sum()),
            doubtful=number(doubtful.sum()),
            doubtful_length=q.DISTANCE.text(km[doubtful].sum(), 1),
        ),
    ]
    if doubtful.any():
        most = max(curves, key=lambda factor: np.ptp(_column(curves[factor], fields.CANDIDATE_LENGTH)))
        lines.append(tr("Over the ranges tried, “{name}” moves the candidates most.", name=tr(fields.FACTORS[most])))
    return lines


def _leak_verdict(result: SensitivityResult) -> str:
    today, base = percent(result.leak_share, 1), result.base
    if base.j_mean_mkm <= (base.j0_mkm or 0):
        return tr("J is within J0 at today's leak share, {share}, so friction calls for no leak control.", share=today)
    if result.leak_target is not None:
        return tr(
            "Cutting leakage from {share} to {target} of the water would bring J down to J0.",
            share=today,
            target=percent(result.leak_target, 1),
        )
    if not result.leak_share:
        return tr(
            "Leak control alone cannot bring J down to J0: the model has no leaks. If its demands include leakage, "
            "give the leak share."
        )
    dry = [
        row for row in result.scenarios.rows() if (row[fields.FACTOR.name], row[fields.VALUE.name]) == ("leakage", 0)
    ]
    if not dry or dry[0][friction.fields.J.name] <= (dry[0][friction.fields.J0.name] or np.inf):
        return tr("No leak share was found at which J falls to J0.")
    return tr(
        "Leak control alone cannot bring J down to J0: with no leaks at all, J = {j} and J0 = {j0}.",
        j=number(dry[0][friction.fields.J.name], 2),
        j0=q.GRADIENT.text(dry[0][friction.fields.J0.name], 2),
    )


def _tornado(curves: Curves, title: str, field: Field) -> Chart:
    names = []
    for factor, curve in curves.items():
        low, high = (_value(factor, row[fields.VALUE.name]) for row in (curve[0], curve[-1]))
        names.append(tr("{name}, {low} to {high}", name=tr(fields.FACTORS[factor]), low=low, high=high))
    today = next(row for curve in curves.values() for row in curve if row[fields.FACTOR.name] == fields.BASE)
    series = [
        Series(tr("Low value"), names, [curve[0][field.name] for curve in curves.values()], colour=0),
        Series(tr("High value"), names, [curve[-1][field.name] for curve in curves.values()], colour=4),
        Series(tr("Today"), [""], [today[field.name]]),
    ]
    return Chart.of("tornado", title, field, "", series, tr("One assumption changes at a time."))


def _cost_curves(curves: Curves) -> list[Chart]:
    def chart(title: str, field: Field) -> Chart:
        series = [
            Series(
                tr(fields.FACTORS[key]), 100 * (_column(curve, fields.MULTIPLE) - 1), _column(curve, field), "marked"
            )
            for key, curve in curves.items()
            if key not in ("demand", "leakage")
        ]
        caption = tr("Some curves coincide: a dearer kWh and more hours, for one, act alike.")
        return Chart.of("xy", title, mark("Change from today's value (%)"), field, series, caption)

    return [
        chart(tr("J0 against each cost assumption"), friction.fields.J0),
        chart(tr("Candidates against each cost assumption"), fields.CANDIDATE_LENGTH),
    ]


def _flow_curves(curves: Curves) -> list[Chart]:
    charts = []
    for factor, title, x_label in (
        ("demand", tr("J and J0 against demand"), mark("Demand (% of today's)")),
        ("leakage", tr("J and J0 against leakage"), mark("Leak share (%)")),
    ):
        if curve := curves.get(factor):
            x = 100 * _column(curve, fields.VALUE)
            today = [row[fields.FACTOR.name] for row in curve].index(fields.BASE)
            series = [
                Series(tr("Economic gradient J0"), x, _column(curve, friction.fields.J0), "marked"),
                Series(tr("Actual gradient J"), x, _column(curve, friction.fields.J), "marked"),
                Series(tr("Today"), [x[today]], [curve[today][friction.fields.J.name]], "points", 6),
            ]
            charts.append(Chart.of("xy", title, x_label, mark("Gradient (m/km)"), series))
    return charts


def _ranked_pipes(result: SensitivityResult) -> Listing:
    pipes = result.pipes
    share = np.nan_to_num(pipes[fields.SHARE])
    order = np.lexsort((-pipes[friction.fields.FRICTION_COST], -share))[:_RANKED]
    shown = (
        PIPE_ID,
        LENGTH,
        DIAMETER,
        friction.fields.RATIO,
        fields.LOWEST_RATIO,
        fields.SHARE,
        friction.fields.FRICTION_COST,
    )
    caption = tr("By the share of scenarios in which they are candidates, then by the cost of their friction.")
    return Listing.of(tr("Safest candidates"), pipes, shown, order[share[order] > 0], caption)


def _scenarios(result: SensitivityResult) -> Listing:
    table = result.scenarios
    shown = (
        fields.LABEL,
        fields.VALUE,
        friction.fields.J0,
        friction.fields.J,
        friction.fields.CANDIDATE_COUNT,
        fields.CANDIDATE_LENGTH,
    )
    listing = Listing.of(tr("Scenarios"), table, (*shown, fields.CHANGED, friction.fields.FRICTION_COST))
    values = ["–", *map(_value, table[fields.FACTOR][1:], table[fields.VALUE][1:])]
    return replace(listing, rows=[(row[0], value, *row[2:]) for row, value in zip(listing.rows, values)])
