"""The charts of a burst forecast."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import bursts
from ....engine._analyses.bursts import BurstResult
from ....engine._core.text import mark, tr
from ...reports.summary import Chart, Series

fields = bursts.fields

_MOST_MATERIALS = 5


def forecast_charts(result: BurstResult) -> list[Chart]:
    charts = [_cohorts(result)]
    if result.test:
        charts = [_capture(result), *charts, _tested_cohorts(result)]
    return [*charts, _years(result)] if result.record_years else charts


def _capture(result: BurstResult) -> Chart:
    curves = result.backtest
    x = 100 * curves[fields.LENGTH_SHARE]
    named = {
        tr("This forecast"): fields.BY_FORECAST,
        tr("Oldest first"): fields.BY_AGE,
        tr("Past bursts"): fields.BY_PAST,
    }
    series = [Series(name, x, 100 * curves[field]) for name, field in named.items() if np.isfinite(curves[field]).all()]
    return Chart(
        "xy",
        tr("How well the held-back bursts were found"),
        tr("Length, worst first (%)"),
        tr("Later bursts found (%)"),
        [*series, Series(tr("Chance"), (0, 100), (0, 100), "dashed")],
        tr("The higher a curve, the more bursts you would have avoided by renewing pipes in that order."),
    )


def _cohorts(result: BurstResult) -> Chart:
    cohorts = result.cohorts
    materials, yearly = cohorts[fields.MATERIAL], cohorts[fields.YEARLY]
    decades = np.array([decade[:4] if decade else "?" for decade in cohorts[fields.DECADE]])
    x = sorted(set(decades.tolist()))
    names, which = np.unique(materials.astype(str), return_inverse=True)
    order = np.argsort(-np.bincount(which, yearly))
    groups = [(str(names[one]), which == one) for one in order[:_MOST_MATERIALS]]
    if len(order) > _MOST_MATERIALS:
        groups.append((tr("others"), np.isin(which, order[_MOST_MATERIALS:])))
    series = [Series(name, x, [yearly[rows & (decades == decade)].sum() for decade in x]) for name, rows in groups]
    return Chart.of("bars", tr("Bursts to come, by material and decade laid"), fields.DECADE, fields.YEARLY, series)


def _tested_cohorts(result: BurstResult) -> Chart:
    forecast, came = result.cohorts[fields.TEST_FORECAST], result.cohorts[fields.TEST_ACTUAL]
    ends = (0, max(forecast.max(), came.max()))
    return Chart.of(
        "xy",
        tr("Forecast against actual, by material and decade"),
        fields.TEST_FORECAST,
        fields.TEST_ACTUAL,
        [
            Series(tr("A material and decade"), forecast, came, "points"),
            Series(tr("As forecast"), ends, ends, "dashed"),
        ],
    )


def _years(result: BurstResult) -> Chart:
    years, ahead = range(result.record_years[0], result.record_years[-1] + 1), np.array(result.forecast_years)
    growth = (1 + result.rise) ** (ahead - ahead[0])
    every = [str(year) for year in (*years, *ahead)]
    return Chart.of(
        "bars",
        tr("Bursts by year"),
        mark("Year"),
        mark("Bursts"),
        [
            Series(tr("Bursts used"), every, [*(result.used_by_year.get(year) for year in years), *(0 * growth)]),
            Series(tr("Forecast"), every, [*(0 for _ in years), *(result.expected * growth / growth.mean())]),
        ],
        tr("Only bursts on today's pipes count, so early years show fewer than the log has."),
    )
