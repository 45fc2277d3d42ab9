"""Years from dates as utilities keep them."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Sequence
from numbers import Real
from typing import Any

import numpy as np

from .._tables.cells import fold, month_named

_FIRST_YEAR_LAID = 1800
#: What databases and spreadsheets hold for an unknown date.
_PLACEHOLDER_YEARS = (1899, 1900)
_SPREADSHEET_DAYS = (3000, 73_050)  # 1908 to 2099; a smaller number is a year
_SECONDS_A_YEAR = 365.2425 * 86400
_YEAR = r"(?<![\d:])(1[6-9]\d\d|2[01]\d\d|9999)(?![\d:])"


def read_years(values: Sequence[Any]) -> np.ndarray:
    """Whole years; NaN where there is none."""
    return np.floor(read_dates(values))


def years_laid(values: Sequence[Any]) -> np.ndarray:
    """As `read_years`, but 1900, 9999 and years to come are unknown too."""
    years = read_years(values)
    possible = (years >= _FIRST_YEAR_LAID) & (years <= datetime.date.today().year)
    return np.where(possible & ~np.isin(years, _PLACEHOLDER_YEARS), years, np.nan)


def read_dates(values: Sequence[Any]) -> np.ndarray:
    """Years with their fraction, to the day. A bare year has none. Day comes before month unless the values say no."""
    try:
        distinct = set(values)
    except TypeError:
        values = [str(value) for value in values]
        distinct = set(values)
    pairs = [re.match(r"\s*(\d\d?)[-/.](\d\d?)[-/.]\d", value) for value in distinct if isinstance(value, str)]
    month_first = sum((int(pair[2]) > 12) - (int(pair[1]) > 12) for pair in pairs if pair) > 0
    # Near 1970, milliseconds look like seconds: the largest value tells which the field has.
    largest = max((abs(found) for found in map(_as_number, distinct) if abs(found) < 1e13), default=0)
    per_second = 1000 if largest > 1e10 else 1
    read = {value: _date(value, month_first, per_second) for value in distinct}
    return np.array([read.get(value, math.nan) for value in values], float)


def _as_number(value: Any) -> float:
    if isinstance(value, str):
        match = re.fullmatch(r"\s*(?:/Date\()?(-?\d{1,17}(?:[.,]\d+)?(?:[eE]\+?\d\d?)?)(?:\)/)?\s*", value)
        return float(match[1].replace(",", ".")) if match else math.nan
    return float(value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan


def _date(value: Any, month_first: bool, per_second: int) -> float:
    if isinstance(value, datetime.date):
        return _decimal(value.year, value.month, value.day) if value == value else math.nan
    if isinstance(value, str):
        if grouped := re.fullmatch(r"\s*([12])[.,\s'](\d{3})\s*", value):
            return float(grouped[1] + grouped[2])
        if math.isnan(_as_number(value)) or re.fullmatch(r"\d\d?\.\d{4}", value):
            return _from_text(fold(value[:80]), month_first)
    return _from_number(_as_number(value), per_second)


def _from_number(value: float, per_second: int) -> float:
    if not math.isfinite(value) or -100_000 < value < 1000:
        return math.nan
    if 0 < value < _SPREADSHEET_DAYS[0] or value == 9999:
        return value
    if _SPREADSHEET_DAYS[0] <= value <= _SPREADSHEET_DAYS[1]:
        return _after(datetime.date(1899, 12, 30), value)
    packed = re.fullmatch(r"(1[89]\d\d|20\d\d|9999)(0\d|1[012])(?:([0-3]\d)(?:\d{6})?)?", f"{value:.0f}")
    if packed:
        return _decimal(int(packed[1]), int(packed[2]), int(packed[3] or 1))
    if abs(value / per_second) > 300 * _SECONDS_A_YEAR or abs(value) < 1e7:
        return math.nan
    # Local midnight is stored as up to half a day before that of Greenwich.
    days = value / per_second / 86400
    return _after(datetime.date(1970, 1, 1), days + 0.5 if value / per_second % 1800 == 0 and days % 1 > 0.5 else days)


def _after(origin: datetime.date, days: float) -> float:
    date = origin + datetime.timedelta(math.floor(days))
    return _decimal(date.year, date.month, date.day)


def _from_text(text: str, month_first: bool) -> float:
    if match := re.match(r"(\d{4})[-/. ](\d\d?)(?:[-/. ](\d\d?))?(?!\d)", text):
        return _decimal(int(match[1]), int(match[2]), int(match[3] or 1))
    if match := re.match(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)", text):
        day, month = int(match[1]), int(match[2])
        if month > 12 or (month_first and day <= 12):
            day, month = month, day
        return _decimal(_whole_year(match[3]), month, day)
    if match := re.fullmatch(r"(\d\d?)[-/.](\d{4})", text):
        return _decimal(int(match[2]), int(match[1]), 1)
    words = re.findall(r"[a-z]{3,}", text)
    months = list(filter(None, map(month_named, words)))
    year = re.search(_YEAR, text) or (re.search(r"[a-z]{3}\.?[-/ ](\d\d)(?: |$)", text) if months else None)
    if not year:
        return math.nan
    named_day = re.search(r"(?<![\d:])\d\d?(?![\d:])", text[: year.start(1)]) if months else None
    return _decimal(_whole_year(year[1]), months[-1] if months else 1, int(named_day[0]) if named_day else 1)


def _whole_year(digits: str) -> int:
    """Two digits are the latest such year that is not to come."""
    today = datetime.date.today().year
    return int(digits) if len(digits) == 4 else today - (today - int(digits)) % 100


def _decimal(year: int, month: int, day: int) -> float:
    if year < 1000:
        return math.nan
    try:
        return year + (datetime.date(year, month, day).timetuple().tm_yday - 1) / 366
    except ValueError:
        return float(year)
