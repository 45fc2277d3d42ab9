"""What could make a forecast wrong."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._assets.burst_log.dates import today
from ..._assets.burst_log.reading import BurstLog
from ..._assets.lining import Lining
from ..._assets.mains import Mains
from ..._assets.materials import material_label
from ..._core import quantities
from ..._core.notices import About, Severity, notice
from ..._core.text import number, percent, some, tr
from . import published
from .settings import BurstSettings
from .stock import History, Stock

_THIN_LOG = 50  # bursts
_SHORTEST_MEAN_M = 2.0  # of real pipes


def forecast_warnings(stock: Stock, history: History, settings: BurstSettings, has_log: bool) -> list[str]:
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


def lining_warnings(mains: Mains, lining: Lining, log: BurstLog) -> Iterator[str]:
    """Name the lined pipes whose bursts were set aside on an assumption, or kept for want of a date."""

    def pipes_with(reason: str, among: np.ndarray) -> list[str]:
        rows = np.unique(log.pipe[log.reason == reason])
        return [mains.ids[row] for row in rows[among[rows]]]

    if ids := pipes_with("before_lining", lining.assumed):
        yield notice(
            "The linings in {where} are taken as structural, so earlier bursts no longer count against these pipes "
            "({count}): {ids}. Cement mortar stops no bursts: if it is that, say so in a field such as lining_type, or "
            "in the table of your own words (VOCABULARY).",
            About.FORECAST,
            Severity.NOTE,
            where=mains.layer.where(lining.fields[0]),
            count=number(len(ids)),
            ids=ids,
        )
    if ids := pipes_with("", lining.undated):
        yield notice(
            "Pipes that are lined, by {where}, but have no year of lining keep all their bursts ({count}): {ids}. If "
            "those came before the lining, their forecast is too high: give the year (LINED_FIELD).",
            About.FORECAST,
            where=mains.layer.where(lining.fields[-1]),
            count=number(len(ids)),
            ids=ids,
        )
