"""The years of a programme, and the money of each."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..._core.checks import NOT_NEGATIVE
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import some, tr
from ..._tables.grid import read_grid
from ..._tables.records import Column, read_records, row_error
from .settings import YEAR_RANGE, YEARS_RANGE, ProgrammeSettings

_A_YEAR = {"year": 1.0, "yr": 1.0, "ayear": 1.0}
_COLUMNS = (
    Column("year", "fiscal year|financial year|fy|ano|anio|ejercicio|annee|jahr|anno|jaar", "text"),
    Column(
        "budget",
        "annual budget|amount|presupuesto|importe|montant|betrag|orcamento|importo|bedrag",
        required=True,
        allowed=NOT_NEGATIVE,
        units={**_A_YEAR, "k": 1e3, "thousand": 1e3, "thousands": 1e3, "million": 1e6, "millions": 1e6},
        money=True,
    ),
)


class Budgets(NamedTuple):
    years: np.ndarray  # of the calendar, one after another
    money: np.ndarray


def budgets_of(settings: ProgrammeSettings, warnings: list[str]) -> Budgets:
    this_year = datetime.date.today().year
    if settings.budgets is None:
        years = int(settings.first_year or this_year + 1) + np.arange(round(settings.years))
        return Budgets(years, np.full(len(years), float(settings.budget or 0)))
    name, stated = _read(settings.budgets)
    first, last = int(settings.first_year or min(stated)), max(stated)
    if not 0 <= last - first < YEARS_RANGE.high:
        raise InputError(
            tr(
                "The programme would run from {first} to {last}, the last year in {table}. It can have 1 to {most} "
                "years: change the table or the first year (FIRST_YEAR).",
                first=first,
                last=last,
                table=name,
                most=round(YEARS_RANGE.high),
            )
        )
    years = np.arange(first, last + 1)
    if missing := [year for year in years.tolist() if year not in stated]:
        warnings.append(
            notice(
                "{table} gives no budget for {years}, so nothing is spent then.",
                About.READING,
                table=name,
                years=some(missing),
            )
        )
    if settings.budget is not None:
        warnings.append(
            notice(
                "The budgets and their years come from {table}. The budget a year is not used.",
                About.READING,
                table=name,
            )
        )
    if settings.first_year is None and first < this_year:
        warnings.append(
            notice(
                "{table} starts in {year}, which is past. Set the first year (FIRST_YEAR) to start later.",
                About.READING,
                table=name,
                year=first,
            )
        )
    return Budgets(years, np.array([stated.get(year, 0.0) for year in years.tolist()]))


def _read(source: Any) -> tuple[str, dict[int, float]]:
    if isinstance(source, Mapping) and "year" not in source:
        source = [{"year": year, "budget": money} for year, money in source.items()]
    grid, stated = read_grid(source), {}
    for row, values in read_records(grid, _COLUMNS):
        # A financial year, as 2027/28 or FY2027, goes by the first year that it names.
        found = re.search(r"(?<!\d)([12])[., ]?(\d{3})(?!\d)", values.get("year", ""))
        year = int(found[1] + found[2]) if found else 0
        if not YEAR_RANGE.low <= year <= YEAR_RANGE.high:
            raise row_error(grid, row, tr("the column “year” must hold a year of four digits, such as 2030."))
        if year in stated:
            raise row_error(grid, row, tr("{year} has a budget already. Give each year one row.", year=year))
        stated[year] = values["budget"]
    return grid.name, stated
