"""A burst forecast, from the mains and their log to its tables."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..._assets.burst_log.dates import date_texts, today
from ..._assets.burst_log.reading import BurstLog, lining_by_then, no_log, read_burst_log
from ..._assets.burst_log.reasons import REASONS
from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.layer import LayerData
from ..._assets.mains import Mains
from ..._assets.materials import material_label
from ..._core.errors import InputError
from ..._core.fields import DIAMETER, LENGTH, PIPE_ID
from ..._core.progress import Callback, Progress
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import tr
from ..._study.study import open_study
from ..._tables.attributes import read_numbers
from . import fields as out
from .backtest import BackTest, back_test, no_curves
from .calibration import Evidence, learn_correction, promise_of
from .cohorts import cohort_table
from .covariates import modern_material
from .model import Forecast, forecast
from .settings import BurstSettings
from .stock import Classes, History, Stock
from .warnings import forecast_warnings, lining_warnings

_MOST_FACTORS = 12
_MOST_DAYS = 20  # that are listed for a pipe, which a Shapefile can still hold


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
    top_power: float  # of the correction to the worst pipes; 1 is none
    evidence: Evidence | None  # for that correction
    lined_km: float  # with a structural lining
    by_position: int  # bursts used whose pipe is the nearest, and not one that they name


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
    lining = lining_by_then(mains, settings.of_log)
    stock = _stock(mains, settings, lining.year).only(counted)
    report(0.1)
    log = read_burst_log(mains, layer, settings.of_log, lining) if layer is not None and len(layer) else no_log()
    used, cover = log.reason == "", log.record.cover
    history = History(np.array(list(cover), int), np.array(list(cover.values())), log.pipe[used], log.year[used])
    history = history.on(counted)
    last = settings.record_to or max(cover, default=int(today()))
    years = np.arange(last + 1, last + 1 + settings.years)

    found = forecast(stock, history, years, report.part(0.3, 0.55))
    test = back_test(stock, history, report.part(0.55, 0.75))
    correction, evidence = learn_correction(stock, history, test, report.part(0.75, 0.95))
    found = correction.applied_to(found, stock.length_km)
    for text in (*forecast_warnings(stock, history, settings, layer is not None), *lining_warnings(mains, lining, log)):
        mains.layer.warn(text)
    by_year = Counter(history.year.tolist())
    table = _pipe_table(mains, counted, log, found, len(years))
    reads = [*map(mains.layer.named, settings.factor_fields), *lining.fields]
    facts: dict[str, Any] = {
        "forecast_years": years.tolist(),
        "log_layer": None if layer is None else layer.name,
        "log_date_field": log.date_field,
        "promise": promise_of(found, stock.length_km, correction, test)._asdict(),
    }
    result = BurstResult(
        study.result(table, settings, mains.layer.warnings, reads=reads, **facts),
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
        correction.power,
        evidence,
        float(stock.length_km[np.isfinite(stock.year_lined)].sum()),
        int((log.by_position & used).sum()),
    )
    report(1)
    return result


def _pipes_to_forecast(mains: Mains) -> np.ndarray:
    counted = mains.in_service & (mains.length_m > 0)
    if not counted.any():
        raise InputError(tr("No pipe of {layer} is in service and has a length.", layer=mains.layer.name))
    return counted


def _stock(mains: Mains, settings: BurstSettings, year_lined: np.ndarray) -> Stock:
    names = list(dict.fromkeys(mains.layer.named(name) for name in settings.factor_fields))
    if len(names) > _MOST_FACTORS:
        raise InputError(tr("Choose at most {count} other factors (FACTOR_FIELDS).", count=_MOST_FACTORS))
    factors = tuple(_factor(mains.layer, name) for name in names)
    laid = np.floor(mains.year_laid)
    return Stock(mains.length_m / 1000, mains.diameter_m * 1000, laid, Classes.of(mains.material), year_lined, factors)


def _factor(layer: LayerData, name: str) -> Classes | np.ndarray:
    """Numbers, if nearly all its values are."""
    read = read_numbers(layer.values(name))
    values = np.array(read.values, float)
    if len(read.faults) <= 0.1 * np.isfinite(values).sum():
        layer.warn_of_unread(name, list(read.faults))
        return values
    return Classes.of(text.casefold() for text in layer.texts(name))


def _pipe_table(mains: Mains, counted: np.ndarray, log: BurstLog, found: Forecast, years: int) -> Table:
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
        out.PAST: spread(np.bincount(log.pipe[log.reason == ""], minlength=len(mains))[counted]),
        out.YEARLY: spread(found.yearly),
        out.PER_KM: spread(found.yearly / km),
        out.PROBABILITY: spread(found.probability(years)),
        out.RISE: spread(found.rise),
        out.IF_NEW: spread(found.if_new),
        out.RANK: spread(rank),
        out.DAYS: _days_by_pipe(log, len(mains)),
    }
    return Table(columns)


def _days_by_pipe(log: BurstLog, pipes: int) -> np.ndarray:
    rows = np.flatnonzero(log.reason == "")
    rows = rows[np.argsort(-log.date[rows], kind="stable")]
    listed = defaultdict(list)
    for pipe, text in zip(log.pipe[rows].tolist(), np.array(date_texts(log.date), object)[rows]):
        listed[pipe].append(text)
    days = np.full(pipes, None, object)
    days[list(listed)] = [", ".join(texts[:_MOST_DAYS]) for texts in listed.values()]
    return days


def _unmatched_table(log: BurstLog, layer: LayerData | None) -> Table:
    rows = np.flatnonzero(log.reason != "")
    texts = {code: tr(text) for code, text in REASONS.items()}
    reasons = log.reason[rows]
    columns = {out.ROW: rows + 1, out.REASON: reasons, out.EXPLANATION: [texts[why] for why in reasons]}
    if layer is None or layer.geometry is None:
        return Table(columns)
    return Table(columns, Shapes(layer.to_map(layer.points_m[rows]), crs=layer.crs))
