"""The years of a programme, and the money of each."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..._core.checks import NOT_NEGATIVE
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.text import some, tr
from ..._tables.cells import decimal_mark_shown, fold
from ..._tables.grid import Grid, read_grid
from ..._tables.records import Column, read_records, row_error
from .settings import YEAR_RANGE, YEARS_RANGE, ProgrammeSettings

_MULTIPLES = {
    1.0: "year yr ayear",
    1e3: "k 000 '000 000s '000s 000's 1000 x1000 thousand thousands miles milliers tsd keur kusd kgbp kchf teur tchf",
    1e5: "lakh lakhs",
    1e6: "m mn mm mio mln million millions millones milhoes meur musd mgbp mchf",
    1e7: "crore crores",
    1e9: "bn mrd billion billions",
}
_YEAR = Column("year", "years|fiscal year|financial year|fy|ano|anio|ejercicio|annee|jahr|anno|jaar", "text")
_BUDGET = Column(
    "budget",
    "annual budget|amount|presupuesto|importe|montant|betrag|orcamento|importo|bedrag",
    required=True,
    allowed=NOT_NEGATIVE,
    units={name + ending: by for by, names in _MULTIPLES.items() for name in names.split() for ending in ("", "/year")},
    money=True,
)
_LEAST_BUDGET = 1000  # under it, 150.000 was hardly meant as 150


class Budgets(NamedTuple):
    years: np.ndarray  # of the calendar, one after another
    money: np.ndarray  # in each year's own money
    price_year: int  # whose prices the pipes' costs are in
    inflation: float = 0.0
    contingency: float = 0.0

    def markup(self, year: Any) -> Any:
        """Return what 1 of a pipe's price comes to in that calendar year, with contingency and inflation."""
        return (1 + self.contingency) * (1 + self.inflation) ** (year - self.price_year)

    @property
    def real(self) -> np.ndarray:
        """What each year's budget buys at the pipes' prices."""
        markup = self.markup(self.years)
        return np.where(markup == 1, self.money, self.money / markup * (1 + 1e-13))  # 11,000 buys 10,000 and a tenth


def budgets_of(settings: ProgrammeSettings, warnings: list[str]) -> Budgets:
    """Return the budgets, with the prices taken as those of the first year."""
    years, money = _years_and_money(settings, warnings)
    return Budgets(years, money, int(years[0]), settings.inflation, settings.contingency)


def _years_and_money(settings: ProgrammeSettings, warnings: list[str]) -> tuple[np.ndarray, np.ndarray]:
    this_year = datetime.date.today().year
    if settings.budgets is None:
        years = int(settings.first_year or this_year + 1) + np.arange(round(settings.years))
        return years, np.full(len(years), float(settings.budget or 0))
    name, stated = _read(settings.budgets, warnings)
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
    return years, np.array([stated.get(year, 0.0) for year in years.tolist()])


def _read(source: Any, warnings: list[str]) -> tuple[str, dict[int, float]]:
    if isinstance(source, Mapping) and "year" not in source:
        source = [{"year": year, "budget": money} for year, money in source.items()]
    grid, stated = read_grid(source), {}
    records = read_records(grid, (_YEAR, _BUDGET))
    for row, values in records:
        years = years_named(values.get("year", ""))
        if not years or years[0] < YEAR_RANGE.low or years[-1] > YEAR_RANGE.high:
            raise row_error(grid, row, tr("the column “year” must hold a year of four digits, such as 2030."))
        if taken := [year for year in years if year in stated]:
            raise row_error(grid, row, tr("{year} has a budget already. Give each year one row.", year=taken[0]))
        if 0 < values["budget"] < _LEAST_BUDGET:
            _refuse_doubtful_point(grid, row, values["budget"])
        if len(years) > 1:
            warnings.append(
                notice(
                    "In {table}, the budget of “{years}” is taken as that of each of those years. If it is their "
                    "total, give each year a row.",
                    About.READING,
                    Severity.CAUTION,
                    table=grid.name,
                    years=values["year"],
                )
            )
        stated.update(dict.fromkeys(years, values["budget"]))
    return grid.name, stated


def years_named(text: str) -> range:
    """A financial year, as 2027/28, 2027-2028 or FY2027, goes by its first year. 2027-2031 is five years."""
    found = [int(one[1] + one[2]) for one in re.finditer(r"(?<!\d)([12])[., ]?(\d{3})(?!\d)", text)]
    if not found:
        return range(0)
    first, last = found[0], found[-1]
    if len(found) == 1 and (short := re.search(r"^\D*\d{4} ?(?:[-–—]|to|a|bis) ?(?:fy ?)?(\d\d)$", fold(text))):
        last = first - first % 100 + int(short[1])
    is_financial = last == first + 1 and not re.search(r"\b(?:to|a|bis|and|y|et)\b|&|/.*[-–—]", fold(text))
    return range(first, first + 1 if is_financial or last < first else last + 1)


def _refuse_doubtful_point(grid: Grid, row: int, budget: float) -> None:
    """A file with commas between its cells has a decimal point, but its writer may not have known that."""
    for cell in (one for one in grid.rows[row - 1] if isinstance(one, str)):
        found = re.fullmatch(r"\D*([1-9]\d{0,2}\.\d{3})\D*", cell)
        if found and float(found[1]) == budget and decimal_mark_shown([cell]) is None:
            reason = tr(
                "“{value}” under “{column}” cannot be used: {why}.",
                value=cell,
                column=_BUDGET.name,
                why=tr("its mark could separate thousands or decimals; write it without a thousands mark"),
            )
            raise row_error(grid, row, reason)
