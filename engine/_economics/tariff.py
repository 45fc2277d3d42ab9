"""Prices of electricity by the hour, the day of the week and the month."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product, zip_longest

from .._core.checks import NOT_NEGATIVE, Range
from .._core.errors import InputError
from .._core.text import clock, mark, some, tr
from .._core.units import DAY, HOUR
from .._tables.cells import fold, is_empty
from .._tables.grid import Grid, TableSource, read_grid
from .._tables.records import PERCENT, Column, Record, read_records, row_error
from .weekdays import ALL_DAYS, mentions_weekdays, names_weekdays, weekdays

ALL_MONTHS = frozenset(range(1, 13))
_CENTS = {f"{cent}/kwh": 0.01 for cent in ("c", "ct", "cts", "cent", "cents", "centimos", "p", "¢")}

ENERGY_PRICE_COLUMN = Column(
    "price",
    "energy price|precio energia|precio de la energia|precio|rate|cost|coste|costo|prix|preis|preco|prezzo|prijs",
    allowed=NOT_NEGATIVE,
    units={"kwh": 1.0, "mwh": 0.001, **_CENTS},
    money=True,
)
# The floor catches 0.75 under "Efficiency (%)", which is how a spreadsheet stores 75 %.
EFFICIENCY_COLUMN = Column(
    "efficiency",
    "pumping efficiency|pump efficiency|rendimiento|eficiencia|rendement|wirkungsgrad|rendimento|eff|eta",
    allowed=Range(0.02, 1),
    units=PERCENT,
)
_DAYS_COLUMN = Column(
    "days",
    "days of the week|day of the week|days of week|day of week|weekdays|weekday|week days|week day|day type|day|dow|"
    "dias de la semana|dia de la semana|tipo de dia|dias|dia|jours|jour|wochentage|wochentag|tage|giorni|dagen",
    "text",
)
_DAY_NAMES = (
    *(mark("Monday"), mark("Tuesday"), mark("Wednesday"), mark("Thursday")),
    *(mark("Friday"), mark("Saturday"), mark("Sunday")),
)
_COLUMNS = (
    Column(
        "from_hour",
        "from|start hour|start time|start|hora inicio|hora de inicio|desde|inicio|debut|von|dalle|van",
        "hour",
        True,
    ),
    Column(
        "to_hour", "to|end hour|end time|end|until|hora fin|hora de fin|hasta|fin|fim|ate|bis|alle|tot", "hour", True
    ),
    replace(ENERGY_PRICE_COLUMN, required=True),
    Column("months", "month|meses|mes|mois|monate|mesi|maanden", "months"),
    EFFICIENCY_COLUMN,
    _DAYS_COLUMN,
)


@dataclass(frozen=True)
class Band:
    """A price from one time of day to a later one. A row that wraps midnight makes two."""

    start_s: int
    end_s: int
    price: float
    months: frozenset[int] = ALL_MONTHS
    efficiency: float | None = None
    row: int = 0
    days: frozenset[int] = ALL_DAYS  # of the week


@dataclass(frozen=True)
class Tariff:
    """Bands that cover every hour of every day of the week and month exactly once."""

    name: str
    bands: tuple[Band, ...]


def read_tariff(source: TableSource) -> Tariff:
    """Reads a tariff from a CSV or spreadsheet path, a DataFrame or a list of dictionaries."""
    grid = read_grid(source)
    records = read_records(grid, _COLUMNS)
    hours = [values[name] for _, values in records for name in ("from_hour", "to_hour")]
    if max(hours) <= 1 and any(0 < hour < 1 for hour in hours):
        raise InputError(
            tr("The hours in {table} look like fractions of a day. Write them as 22 or 22:00.", table=grid.name)
        )
    _refuse_prices_side_by_side(grid, records)
    days = _days(grid, records)
    try:
        return Tariff(grid.name, _bands(grid, records, days, into_next_day=False))
    except InputError as error:
        try:  # "Friday from 22 to 8" may mean Saturday's morning, and not Friday's
            return Tariff(grid.name, _bands(grid, records, days, into_next_day=True))
        except InputError:
            raise error from None


def _bands(grid: Grid, records: list[Record], days: list[frozenset[int]], *, into_next_day: bool) -> tuple[Band, ...]:
    bands = []
    for (row, values), own_days in zip(records, days):
        start, end = _seconds(values["from_hour"]) % DAY, _seconds(values["to_hour"]) % DAY or DAY
        months = values.get("months", ALL_MONTHS)
        band = Band(
            start, end if start < end else DAY, values["price"], months, values.get("efficiency"), row, own_days
        )
        bands.append(band)
        if start >= end:
            mornings = frozenset(day % 7 + 1 for day in own_days) if into_next_day else own_days
            bands.append(replace(band, start_s=0, end_s=end, days=mornings))
    bands.sort(key=lambda band: (band.start_s, band.end_s))
    seasonal, weekly = any(band.months != ALL_MONTHS for band in bands), any(one != ALL_DAYS for one in days)
    for month, day in product(sorted(ALL_MONTHS), sorted(ALL_DAYS) if weekly else [1]):
        table = tr("{table}, month {month}", table=grid.name, month=month) if seasonal else grid.name
        table = f"{table}, {tr(_DAY_NAMES[day - 1])}" if weekly else table
        _check_day(table, [band for band in bands if month in band.months and day in band.days], weekly)
    return tuple(bands)


def _days(grid: Grid, records: list[Record]) -> list[frozenset[int]]:
    """Return each record's days of the week. A column that names them counts, whatever its header."""
    typed = [values.get("days") for _, values in records]
    if all(cell is None or (cell.isdecimal() and int(cell) > 7) for cell in typed):  # or the days in each season
        columns = zip_longest(*(grid.rows[row - 1] for row, _ in records))
        typed = next((list(column) for column in columns if any(map(names_weekdays, column))), [None] * len(records))
    days = []
    for (row, _), cell in zip(records, typed):
        try:
            days.append(ALL_DAYS if is_empty(cell) else weekdays(cell))
        except ValueError as error:
            reason = tr("“{value}” under “{column}” cannot be used: {why}.", value=cell, column="days", why=error)
            raise row_error(grid, row, reason) from error
    return days


def _refuse_prices_side_by_side(grid: Grid, records: list[Record]) -> None:
    """A column such as "Weekend price" would be passed over, and the other price would hold all week."""
    above = (row for row in reversed(grid.rows[: records[0].row - 1]) if sum(not is_empty(cell) for cell in row) > 2)
    for header, *column in zip_longest(next(above, ()), *(grid.rows[row - 1] for row, _ in records)):
        is_read = fold(header) in _DAYS_COLUMN.synonyms.split("|") or any(map(names_weekdays, column))
        if mentions_weekdays(header) and not is_read and not all(map(is_empty, column)):
            raise InputError(
                tr(
                    "{table} has a column “{column}”, which cannot be read. Give one price in each row, and name its "
                    "days in a column “days”, such as Mon-Fri or Sat,Sun.",
                    table=grid.name,
                    column=header,
                )
            )


def _seconds(hour: float) -> int:
    """A band that ends at 7:59 ends where the next begins."""
    minutes = int(hour * 60 + 1e-3) if round(hour * HOUR) % 60 == 59 else round(hour * 60)
    return 60 * (minutes + (minutes % 60 == 59))


def _check_day(table: str, day: list[Band], weekly: bool) -> None:
    if not day and weekly:
        raise InputError(tr("{table}: no row gives a price. Add rows for that day.", table=table))
    if not day:
        raise InputError(tr("{table}: no row gives a price. Add rows for that month.", table=table))
    for before, after in zip([None, *day], [*day, None]):
        reached, resumes = before.end_s if before else 0, after.start_s if after else DAY
        words = {"table": table, "rows": some(dict.fromkeys(band.row for band in (before, after) if band))}
        if resumes > reached:
            raise InputError(
                tr(
                    "{table}: there is a gap, with no price from {start} to {end} (see row {rows}). Add a row or "
                    "extend one.",
                    start=clock(reached),
                    end=clock(resumes),
                    **words,
                )
            )
        if resumes < reached:
            raise InputError(
                tr(
                    "{table}: rows {rows} overlap from {start}. Give each hour one price.",
                    start=clock(resumes),
                    **words,
                )
            )
