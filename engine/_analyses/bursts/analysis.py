"""A burst forecast, from the mains and their log to its tables."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..._assets.burst_log.reading import BurstLog, no_log, read_burst_log, today
from ..._assets.burst_log.reasons import REASONS
from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.layer import LayerData
from ..._assets.mains import Mains
from ..._assets.materials import material_label
from ..._core import quantities
from ..._core.errors import InputError
from ..._core.fields import DIAMETER, LENGTH, PIPE_ID
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import number, percent, some, tr
from ..._study.study import open_study
from ..._tables.attributes import read_numbers
from . import fields as out
from . import published
from .backtest import BackTest, back_test, no_curves
from .cohorts import cohort_table
from .covariates import modern_material
from .model import Forecast, forecast
from .settings import BurstSettings
from .stock import Classes, History, Stock

_THIN_LOG = 50  # bursts
_MOST_FACTORS = 12
_SHORTEST_MEAN_M = 2.0  # of real pipes


@dataclass(frozen=True, eq=False)
class BurstResult:
    """Public: the four tables, the three totals, `top10_share`, `record_years`, `forecast_years` and `warnings`."""

    pipes: Table  # a row for each row of the mains
    unmatched: Table  # the log's rows that were not used, by their `log_row` from 1
    cohorts: Table
    backtest: Table  # the capture curves; empty if the record is too short
    expected: float  # bursts a year
    expected_low: float  # nine years in ten fall between the two
    expected_high: float
    top10_share: float | None  # of the held-back bursts, in the worst tenth of the length
    record_years: tuple[int, ...]
    forecast_years: tuple[int, ...]
    warnings: tuple[str, ...]
    name: str
    settings: BurstSettings
    test: BackTest | None
    used_by_year: dict[int, int]
    pipe_field: str | None
    rise: float
    winter_spread: float
    new_material: str


def burst_forecast(
    pipes: Any,
    bursts: Any = None,
    settings: BurstSettings | None = None,
    fields: MainsFields | None = None,
    progress: Callback = None,
) -> BurstResult:
    """Forecasts each pipe's bursts. `pipes` and `bursts` are CSV files, DataFrames or GeoDataFrames."""
    settings, report = settings or BurstSettings(), Progress(progress)
    study = open_study(pipes, fields, "burstforecast")
    mains = study.mains
    layer = read_layer(bursts, tr("the bursts"), like=mains.layer)
    counted = _pipes_to_forecast(mains)
    stock = _stock(mains, settings).only(counted)
    report(0.1)
    log = read_burst_log(mains, layer, settings.of_log) if layer is not None and len(layer) else no_log()
    used, cover = log.reason == "", log.record.cover
    history = History(np.array(list(cover), int), np.array(list(cover.values())), log.pipe[used], log.year[used])
    history = history.on(counted)
    last = settings.record_to or max(cover, default=int(today()))
    years = np.arange(last + 1, last + 1 + settings.years)

    found = forecast(stock, history, years, report.part(0.3, 0.65))
    test = back_test(stock, history, report.part(0.65, 0.95))
    for text in _warnings(stock, history, settings, has_log=layer is not None):
        mains.layer.warn(text)
    by_year = Counter(history.year.tolist())
    table, factors = _pipe_table(mains, counted, history, found), list(map(mains.layer.named, settings.factor_fields))
    result = BurstResult(
        study.result(table, settings, mains.layer.warnings, reads=factors, forecast_years=years.tolist()),
        _unmatched_table(log, layer),
        cohort_table(stock, history, found.yearly, test),
        test.table() if test else no_curves(),
        float(found.yearly.sum()),
        float(found.low),
        float(found.high),
        test.by_forecast.top_tenth if test else None,
        tuple(cover),
        tuple(years.tolist()),
        study.warnings(mains.layer.warnings),
        mains.layer.name,
        settings,
        test,
        {year: by_year[year] for year in cover},
        log.pipe_field,
        found.rise,
        found.winters.passing,
        material_label(modern_material(stock)),
    )
    report(1)
    return result


def _pipes_to_forecast(mains: Mains) -> np.ndarray:
    counted = mains.in_service & (mains.length_m > 0)
    if not counted.any():
        raise InputError(tr("No pipe of {layer} is in service and has a length.", layer=mains.layer.name))
    return counted


def _stock(mains: Mains, settings: BurstSettings) -> Stock:
    names = list(dict.fromkeys(mains.layer.named(name) for name in settings.factor_fields))
    if len(names) > _MOST_FACTORS:
        raise InputError(tr("Choose at most {count} other factors (FACTOR_FIELDS).", count=_MOST_FACTORS))
    factors = tuple(_factor(mains.layer, name) for name in names)
    laid = np.floor(mains.year_laid)
    return Stock(mains.length_m / 1000, mains.diameter_m * 1000, laid, Classes.of(mains.material), factors)


def _factor(layer: LayerData, name: str) -> Classes | np.ndarray:
    """Numbers, if nearly all its values are."""
    read = read_numbers(layer.values(name))
    values = np.array(read.values, float)
    if len(read.faults) <= 0.1 * np.isfinite(values).sum():
        layer.warn_of_unread(name, list(read.faults))
        return values
    return Classes.of(text.casefold() for text in layer.texts(name))


def _warnings(stock: Stock, history: History, settings: BurstSettings, has_log: bool) -> list[str]:
    texts: list[str] = []
    bursts = len(history.pipe)
    materials, material = stock.material
    if (mean_m := 1000 * stock.length_km.mean()) < _SHORTEST_MEAN_M:
        texts.append(
            notice(
                "The pipes are only {length} long on average. If their lengths are in km or miles, the forecast is "
                "wrong: choose that unit (LENGTH_UNIT).",
                About.FORECAST,
                length=quantities.LENGTH.text(mean_m, 2),
            )
        )
    if not len(history.years):
        if has_log:
            texts.append(
                notice(
                    "The log has no burst on a main in the years of the record, so it is not used.",
                    About.FORECAST,
                    Severity.DECISIVE,
                )
            )
        texts.append(
            notice(
                "With no burst log, these are the published rates by material for the USA and Canada (Barfuss, 2023). "
                "Yours may be several times higher or lower, and nothing tells one pipe of a material from another.",
                About.FORECAST,
                Severity.DECISIVE,
            )
        )
        if strange := [material_label(one) for one in materials if not published.has_rate(one)]:
            text = tr("These materials take the rate of all materials together: {names}.", names=some(strange))
            texts.append(text)
        return texts
    if bursts < _THIN_LOG or history.cover.sum() < 3:
        texts.append(
            notice(
                "The log is thin (bursts used: {count}; years: {years}), so the forecast leans on published rates.",
                About.FORECAST,
                Severity.DECISIVE,
                count=number(bursts),
                years=number(history.cover.sum(), 1),
            )
        )
    if settings.record_to is None and history.years[-1] < int(today()) - 2:
        texts.append(
            notice(
                "The record ends in {year}, and the forecast starts there. Add the later bursts.",
                About.FORECAST,
                Severity.DECISIVE,
                year=history.years[-1],
            )
        )
    if settings.record_to is not None and (later := (stock.year_laid > settings.record_to).sum()):
        texts.append(
            notice(
                "Pipes laid after {year}, where you end the record, are forecast too ({count}). To get the forecast "
                "of that time, leave them out of the mains.",
                About.FORECAST,
                year=settings.record_to,
                count=number(later),
            )
        )
    undated, unnamed = np.isnan(stock.year_laid), (materials == "")[material]
    if (share := np.average(undated, weights=stock.length_km)) > 0.1:
        texts.append(
            notice(
                "{share} of the length has no year laid (INSTALLED_FIELD). There, the bursts of a pipe that was "
                "replaced count against the new one.",
                About.FORECAST,
                share=percent(share),
            )
        )
    if (share := np.average(unnamed, weights=stock.length_km)) > 0.1:
        texts.append(
            notice("{share} of the length has no material (MATERIAL_FIELD).", About.FORECAST, share=percent(share))
        )
    if settings.factor_fields:
        texts.append(
            notice(
                "If one of your factors ({names}) was worked out from the bursts, as condition scores often are, the "
                "back-test looks better than the forecast is.",
                About.FORECAST,
                names=some(settings.factor_fields),
            )
        )
    return texts


def _pipe_table(mains: Mains, counted: np.ndarray, history: History, found: Forecast) -> Table:
    def spread(values: Any) -> np.ndarray:
        column = np.full(len(mains), np.nan)
        column[counted] = values
        return column

    km = mains.length_m[counted] / 1000
    rank = np.empty(len(km))
    rank[np.lexsort((-km, -(found.yearly / km).astype(np.float32)))] = np.arange(1, len(km) + 1)
    columns = {
        PIPE_ID: mains.ids,
        LENGTH: mains.length_m,
        DIAMETER: mains.diameter_m * 1000,
        out.PAST: spread(np.bincount(history.pipe, minlength=len(km))),
        out.YEARLY: spread(found.yearly),
        out.PER_KM: spread(found.yearly / km),
        out.PROBABILITY: spread(found.probability),
        out.RISE: spread(found.rise),
        out.IF_NEW: spread(found.if_new),
        out.RANK: spread(rank),
    }
    return Table(columns)


def _unmatched_table(log: BurstLog, layer: LayerData | None) -> Table:
    rows = np.flatnonzero(log.reason != "")
    texts = {code: tr(text) for code, text in REASONS.items()}
    reasons = log.reason[rows]
    columns = {out.ROW: rows + 1, out.REASON: reasons, out.EXPLANATION: [texts[why] for why in reasons]}
    if layer is None or layer.geometry is None:
        return Table(columns)
    return Table(columns, Shapes(layer.to_map(layer.points_m[rows]), crs=layer.crs))
