"""The settings of a setpoint analysis, and the table of stations."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..._core.checks import FRACTION, NOT_NEGATIVE, POSITIVE, POSITIVE_FRACTION, Range, check_ranges, check_table
from ..._core.errors import InputError
from ..._core.ids import id_text
from ..._core.text import mark, number, some, tr
from ..._core.units import FOOT
from ..._economics.settings import HOURS_RANGE, MIN_PRESSURE_M, Energy
from ..._economics.tariff import EFFICIENCY_COLUMN, ENERGY_PRICE_COLUMN, Tariff
from ..._tables.attributes import LPS_SPELLINGS
from ..._tables.grid import TableSource, read_grid
from ..._tables.records import Column, read_records, row_error

#: In the order of the dialog's options.
METHODS = {
    "gradient": mark("gradient"),
    "nelder-mead": mark("Nelder–Mead"),
    "hooke-jeeves": mark("Hooke–Jeeves"),
    "grid": mark("grid"),
    "fixed": mark("fixed shares"),
}
TANKS = {"kept": mark("kept"), "shut": mark("shut off, as in version 1.1")}
GRID_STEP_RANGE = Range(0.0001, 1)
MAX_STAGES = 1000

_COLUMNS = (
    Column("source_id", "source|station|station id|reservoir|id|fuente|estacion|embalse|name|nombre", "text", True),
    Column(
        "min_lps", "min flow|minimum flow|q min|caudal minimo|caudal min|min", allowed=NOT_NEGATIVE, units=LPS_SPELLINGS
    ),
    Column(
        "max_lps", "max flow|maximum flow|q max|caudal maximo|caudal max|max", allowed=NOT_NEGATIVE, units=LPS_SPELLINGS
    ),
    Column(
        "suction_m",
        "suction level|suction|nivel de aspiracion|cota de aspiracion|aspiracion",
        units={"m": 1.0, "ft": FOOT},
    ),
    EFFICIENCY_COLUMN,
    ENERGY_PRICE_COLUMN,
    Column(
        "water_cost",
        "water price|coste del agua|coste agua|costo del agua|precio del agua|precio agua",
        allowed=NOT_NEGATIVE,
        units={"m3": 1.0},
        money=True,
    ),
)


@dataclass(frozen=True)
class Station:
    """A row of the table. What is None comes from the model or from the settings."""

    source_id: str
    min_lps: float = 0.0
    max_lps: float = math.inf
    suction_m: float | None = None  # a level, on the model's datum
    efficiency: float | None = None
    price: float | None = None
    water_cost: float = 0.0  # a cubic metre
    row: int = 0


@dataclass(frozen=True)
class Stations:
    name: str
    rows: tuple[Station, ...]


def read_stations(source: TableSource) -> Stations:
    """Reads the stations' limits and prices from a CSV or spreadsheet path, a DataFrame or a list of dictionaries."""
    grid = read_grid(source)
    stations: dict[str, Station] = {}
    for row, values in read_records(grid, _COLUMNS):
        station = Station(**values, row=row)
        if station.source_id in stations:
            raise row_error(grid, row, tr("{source} already has a row. Keep only one.", source=station.source_id))
        if station.min_lps > station.max_lps:
            raise row_error(grid, row, tr("the minimum flow is above the maximum. Correct one of them."))
        stations[station.source_id] = station
    return Stations(grid.name, tuple(stations.values()))


@dataclass(frozen=True)
class SetpointSettings:
    """With `stations` the split is the one that costs least; without, the one that takes the least energy."""

    sources: Sequence[str] = ()  # reservoirs and tanks; by default, every reservoir
    min_pressure_m: float = MIN_PRESSURE_M
    demand_factors: Sequence[float] = ()  # by default the steps of the first day, or 0.25 to 2 for a steady model
    method: str = "gradient"  # or "nelder-mead", "hooke-jeeves", "grid", "fixed"
    shares: Sequence[float] = ()  # for "fixed", in the order of the sources; by default equal
    grid_step: float = 0.05
    stations: Stations | None = None
    price: float = Energy.price  # a kWh, where `stations` gives none
    efficiency: float = Energy.efficiency  # likewise
    hours: float = Energy.hours  # a year that the model's day stands for
    tariff: Tariff | None = None  # in the place of `price`
    drive_cost: float | None = None  # of a variable-speed drive, installed, for each kW of its pump
    tanks: str = "kept"  # with the controls; or "shut", for a network that is fed directly
    pump_tariffs: tuple[tuple[str, Tariff], ...] = ()  # by pump id, as in `Energy`
    power_price: float = Energy.power_price  # a kW and month

    def __post_init__(self) -> None:
        check_ranges(self, min_pressure_m=NOT_NEGATIVE, grid_step=GRID_STEP_RANGE, price=NOT_NEGATIVE)
        check_ranges(self, efficiency=POSITIVE_FRACTION, hours=HOURS_RANGE, drive_cost=NOT_NEGATIVE)
        check_ranges(self, power_price=NOT_NEGATIVE)
        object.__setattr__(self, "sources", tuple(map(id_text, _listed(self.sources))))
        object.__setattr__(self, "demand_factors", _listed(self.demand_factors))
        object.__setattr__(self, "shares", _listed(self.shares))
        for factor in self.demand_factors:
            POSITIVE.check(tr("A demand factor"), factor)
        for share in self.shares:
            FRACTION.check(tr("A share"), share)
        if len(self.demand_factors) > MAX_STAGES:
            raise InputError(tr("Give at most {limit} demand factors.", limit=number(MAX_STAGES)))
        if self.method not in METHODS:
            raise InputError(
                tr("The method “{method}” is not one of: {known}.", method=self.method, known=some(METHODS))
            )
        if self.tanks not in TANKS:
            raise InputError(tr("“tanks” is “{value}”, and not one of: {known}.", value=self.tanks, known=some(TANKS)))
        check_table(self.stations, Stations, "read_stations")
        check_table(self.tariff, Tariff, "read_tariff")


def _listed(value: Any) -> tuple[Any, ...]:
    if value is None:
        return ()
    return tuple(value) if isinstance(value, Iterable) and not isinstance(value, str) else (value,)
