"""The date of each row of a log, and which field holds it."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import some, tr
from ..fields import find_field, key, names_from
from ..layer import LayerData
from ..years import read_dates

_DATE = re.compile(r"date|datum|data|fecha|year|jahr|jaar|annee|anno|^ani?o|^yr|yr$|^dt|dt$|time|when|occur|report")
_OTHER_DATE = re.compile(r"inst|laid|buil|const|pos[ae]|bau|verleg|aanleg|edit|modif|updat|creat|lined|export")
_WHOLE_DATE = re.compile(r"\s*(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?!\d)")
_STANDS_FOR_NO_DATE = (1904.0, 1970.0)  # day zero of a spreadsheet, and of a computer's clock
_NEARLY_ALL = 0.8  # of the dates that the fullest field has
_SAMPLE = 200  # rows


def today() -> float:
    date = datetime.date.today()
    return date.year + date.timetuple().tm_yday / 366.1


def burst_dates(log: LayerData, chosen: str | None) -> tuple[str, np.ndarray]:
    """Return the field, and its dates as decimal years; NaN if unreadable, standing for none, or still to come."""
    purpose = tr("Field with the date of each burst")
    if chosen or log.given_fields("burst_date"):
        field = log.field("burst_date", chosen, purpose)
        dates = _possible(log.values(field or ""))
    else:
        field, dates = _likeliest(log)
        if field:
            log.log_field(purpose, field, "burst_date")
    if field is None or np.isnan(dates).all():
        raise InputError(
            tr(
                "No burst in {layer} has a date or a year that can be used. Choose its date field (BURST_DATE_FIELD) "
                "among: {fields}.",
                layer=log.name,
                fields=some(log.names, 30),
            )
        )
    return field, dates


def date_texts(dates: np.ndarray) -> list[str]:
    """Return decimal years as 2016-02-09, or as 2016 where the log has bare years. NaN is an empty text."""
    known = np.isfinite(dates)
    years = np.where(known, dates, 1970).astype(np.int64)
    days = np.round(np.where(known, dates, 0) % 1 * 366).astype(np.int64)
    texts = ((years - 1970).astype("datetime64[Y]") + days.astype("timedelta64[D]")).astype("U10")
    if (known & (days == 0)).sum() > 0.05 * known.sum():
        texts = np.where(days == 0, texts.astype("U4"), texts)
    return np.where(known, texts, "").tolist()


def _possible(values: Sequence[Any]) -> np.ndarray:
    dates = np.array(read_dates(values), float)
    dates[(dates < 1901) | (np.floor(dates) > today())] = np.nan
    if _are_whole(dates):
        dates[np.isin(dates, _STANDS_FOR_NO_DATE)] = np.nan
    return dates


def _are_whole(dates: np.ndarray) -> bool:
    return bool((np.nan_to_num(dates) % 1 > 0).sum() > np.isfinite(dates).sum() / 2)


def _likeliest(log: LayerData) -> tuple[str | None, np.ndarray]:
    """Judge the fields by what they hold: one called `date` may be the day of the month, or mostly blank.

    The field is None if none will do, or if several with no usual name disagree on the years.
    """
    usual = log.fields_for("burst_date")
    others = [name for name in log.names if name not in usual and _may_be_the_date(log, name)]
    dates = {name: _possible(log.values(name)) for name in (*usual, *others)}
    counts = {name: int(np.isfinite(found).sum()) for name, found in dates.items()}
    others = sorted((name for name in others if counts[name] > len(log) / 2), key=lambda name: -counts[name])
    most = max((counts[name] for name in (*usual, *others)), default=0)
    full = [name for name in (*usual, *others) if counts[name] and counts[name] >= _NEARLY_ALL * most]
    if not full or (full[0] in others and any(_disagree(dates[name], dates[full[0]]) for name in others)):
        return None, np.zeros(0)
    best = full[0]
    whole = next((name for name in full if _are_whole(dates[name])), best)
    if not _disagree(dates[best], dates[whole]):
        best = whole
    elif find_field(
        [best], names_from("burst_date", "years")
    ):  # a field called `year` may be the pipe's, or a budget's
        best, passed = (whole, best) if np.ptp(dates[whole][dates[whole] > 0]) > 1 else (best, whole)
        log.warn(
            notice(
                "The dates of the bursts are taken from {where}, though “{other}” gives other years. If that is the "
                "right field, choose it (BURST_DATE_FIELD).",
                About.READING,
                where=log.where(best),
                other=passed,
            )
        )
    return best, dates[best]


def _may_be_the_date(log: LayerData, name: str) -> bool:
    """By its name, or because it holds whole dates."""
    if _OTHER_DATE.search(key(name)) or log.is_ignored(name):
        return False
    sample = log.values(name)[:: max(len(log) // _SAMPLE, 1)]
    dated = sum(isinstance(one, datetime.date) or bool(_WHOLE_DATE.match(str(one))) for one in sample)
    return bool(_DATE.search(key(name))) or dated > len(sample) / 2


def _disagree(first: np.ndarray, second: np.ndarray) -> bool:
    return bool((abs(np.floor(first) - np.floor(second)) > 0).mean() > 0.1)
