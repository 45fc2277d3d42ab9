"""Time-of-use and seasonal prices of electricity."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .._core.checks import NOT_NEGATIVE, Range
from .._core.errors import InputError
from .._core.text import clock, some, tr
from .._core.units import DAY, HOUR
from .._tables.grid import Grid, TableSource, read_grid
from .._tables.records import PERCENT, Column, read_records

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


@dataclass(frozen=True)
class Tariff:
    """Bands that cover every hour of every month exactly once."""

    name: str
    bands: tuple[Band, ...]


def read_tariff(source: TableSource) -> Tariff:
    """Reads a tariff from a CSV or spreadsheet path, a DataFrame or a list of dictionaries."""
    grid = read_grid(source)
    bands = []
    records = read_records(grid, _COLUMNS)
    hours = [values[name] for _, values in records for name in ("from_hour", "to_hour")]
    if max(hours) <= 1 and any(0 < hour < 1 for hour in hours):
        raise InputError(
            tr("The hours in {table} look like fractions of a day. Write them as 22 or 22:00.", table=grid.name)
        )
    for row, values in records:
        start, end = _seconds(values["from_hour"]) % DAY, _seconds(values["to_hour"]) % DAY or DAY
        for span in [(start, end)] if start < end else [(start, DAY), (0, end)]:
            bands.append(Band(*span, values["price"], values.get("months", ALL_MONTHS), values.get("efficiency"), row))
    bands.sort(key=lambda band: (band.start_s, band.end_s))
    for month in sorted(ALL_MONTHS):
        _check_day(grid, [band for band in bands if month in band.months], month, bands)
    return Tariff(grid.name, tuple(bands))


def _seconds(hour: float) -> int:
    """A band that ends at 7:59 ends where the next begins."""
    minutes = int(hour * 60 + 1e-3) if round(hour * HOUR) % 60 == 59 else round(hour * 60)
    return 60 * (minutes + (minutes % 60 == 59))


def _check_day(grid: Grid, day: list[Band], month: int, bands: list[Band]) -> None:
    seasonal = any(band.months != ALL_MONTHS for band in bands)
    table = tr("{table}, month {month}", table=grid.name, month=month) if seasonal else grid.name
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
