"""The settings of a pumping main, and its table of seasonal flows."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..._core.checks import NOT_NEGATIVE, POSITIVE, POSITIVE_FRACTION, Range, check_ranges, check_table
from ..._core.errors import InputError
from ..._core.text import number, tr
from ..._core.units import HOUR, HeadLoss
from ..._economics.catalogue import Catalogue
from ..._economics.settings import HOURS_RANGE, MAX_VELOCITY_MS, Energy, Finance, PipeCost
from ..._tables.attributes import LPS_SPELLINGS
from ..._tables.grid import Grid, TableSource, read_grid
from ..._tables.records import Column, read_records, row_error

PARALLEL_RANGE = Range(1, 20)

_COLUMNS = (
    Column("flow_lps", "flow rate|flow|discharge|caudal|q", allowed=NOT_NEGATIVE, units=LPS_SPELLINGS),
    Column("volume_m3", "volume|volumen", allowed=NOT_NEGATIVE, units={"m3": 1.0, "dam3": 1e3, "hm3": 1e6}),
    Column("hours", "horas", allowed=NOT_NEGATIVE, units=dict.fromkeys(("h", "h/year", "year", "h/ano", "ano"), 1.0)),
    Column("days", "dias", allowed=NOT_NEGATIVE, units={"d": 1.0}),
)
_AGREE = 0.02


class Season(NamedTuple):
    flow_lps: float
    hours: float


@dataclass(frozen=True)
class Flows:
    """How a year's water is pumped. Idle seasons are left out."""

    name: str
    seasons: tuple[Season, ...]
    _may_end_in_total: bool = False  # flows do not add up, but a spreadsheet will sum them


@dataclass(frozen=True)
class PumpingMainSettings:
    """Give `flows`, or `flow_lps` and `volume_m3` (a year). Flows are those of all the `parallel` pipes together."""

    length_m: float
    flow_lps: float | None = None
    volume_m3: float | None = None
    flows: Flows | None = None
    static_head_m: float = 0.0
    parallel: int = 1
    catalogue: Catalogue | None = None
    energy_price: float = Energy.price
    pump_efficiency: float | None = None  # None: that of pumps on the market for this flow
    best_pump: bool = False  # the best of those, not their average
    motor_efficiency: float = 0.94
    life_years: float = PipeCost.life_years
    finance: Finance = field(default_factory=Finance)
    max_velocity_ms: float = MAX_VELOCITY_MS  # 0: no limit
    headloss: str = HeadLoss.CHEZY_MANNING.value  # or "H-W" or "D-W"

    def __post_init__(self) -> None:
        if self.length_m is None:
            raise InputError(tr("Give the length of the main, or its route."))
        check_ranges(self, length_m=POSITIVE, flow_lps=POSITIVE, volume_m3=POSITIVE, life_years=POSITIVE)
        check_ranges(self, static_head_m=NOT_NEGATIVE, energy_price=NOT_NEGATIVE, max_velocity_ms=NOT_NEGATIVE)
        check_ranges(self, pump_efficiency=POSITIVE_FRACTION, motor_efficiency=POSITIVE_FRACTION)
        check_ranges(self, parallel=PARALLEL_RANGE)
        check_table(self.flows, Flows, "read_flows")
        check_table(self.catalogue, Catalogue, "read_catalogue")
        if self.parallel != int(self.parallel):
            raise InputError(tr("The number of pipes side by side must be a whole number."))
        if self.headloss not in [formula.value for formula in HeadLoss]:
            raise InputError(tr("The head-loss formula must be H-W, D-W or C-M, not “{value}”.", value=self.headloss))


def read_flows(source: TableSource) -> Flows:
    """Reads seasonal flows from a CSV or spreadsheet path, a DataFrame or a list of dictionaries."""
    grid = read_grid(source)
    records = read_records(grid, _COLUMNS)
    seasons = [_season(grid, record.row, record.values) for record in records]
    hours = [season.hours for season in seasons]
    if _ends_in_sum(hours) and _ends_in_sum([season.flow_lps * season.hours for season in seasons]):
        reason = tr("it looks like the total of the rows above. Delete it or, if it is a season, move it up.")
        raise row_error(grid, records[-1].row, reason)
    if sum(hours) > HOURS_RANGE.high:
        raise InputError(
            tr(
                "The rows of {table} add up to {hours} hours, more than a year. Give one year's pumping.",
                table=grid.name,
                hours=number(sum(hours)),
            )
        )
    running = tuple(season for season in seasons if season.flow_lps and season.hours)
    if not running:
        raise InputError(tr("No water flows in any row of {table}. Fill in the flows.", table=grid.name))
    return Flows(grid.name, running, _ends_in_sum(hours) and _ends_in_sum([season.flow_lps for season in seasons]))


def _ends_in_sum(values: list[float]) -> bool:
    return len(values) > 2 and math.isclose(values[-1], sum(values[:-1]), rel_tol=1e-3)


def _season(grid: Grid, row: int, values: dict[str, Any]) -> Season:
    flow, volume, hours = values.get("flow_lps"), values.get("volume_m3"), values.get("hours")
    if "days" in values:
        if hours is not None and not math.isclose(hours, 24 * values["days"]):
            reason = tr("its hours and days disagree. Keep one: all the hours, or the whole days, of pumping.")
            raise row_error(grid, row, reason)
        hours = 24 * values["days"]
    if not flow and not volume and 0 in (flow, volume):
        return Season(0.0, hours or 0.0)
    if flow and volume and hours is None:
        return Season(flow, 1000 * volume / flow / HOUR)
    if flow is None and volume and hours:
        return Season(1000 * volume / hours / HOUR, hours)
    if flow is None or hours is None:
        raise row_error(grid, row, tr("it needs flow_lps or volume_m3, with hours or days."))
    if volume is not None and not math.isclose(volume, flow * hours * HOUR / 1000, rel_tol=_AGREE):
        reason = tr(
            "its flow and its time make {made} m³, not {volume}. Correct one, or leave one of the three out.",
            made=number(flow * hours * HOUR / 1000),
            volume=number(volume),
        )
        raise row_error(grid, row, reason)
    return Season(flow, hours)
