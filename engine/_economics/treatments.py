"""What can be done to a main short of replacing it, such as lining it: the user's table of treatments."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

from .._core.checks import FRACTION, POSITIVE, Range
from .._core.errors import InputError
from .._core.text import mark, tr
from .._tables.cells import fold
from .._tables.grid import TableSource, read_grid
from .._tables.records import PERCENT, Column, read_records, row_error
from .catalogue import HAZEN_C, LIFE, PRICE, TO_MM

#: The value of the field `treatment` for a pipe that is replaced. It is stored in English.
REPLACE = mark("replace")
MOST_TREATMENTS = 50
#: A main of 12 inches is within this share of 300 mm, and counts as one.
_SAME_SIZE = 0.02
LEAST_BORE_LEFT = 0.5

_COLUMNS = (
    Column("name", "treatment|method|tratamiento|nombre|traitement|nom|tratamento|nome", "text", required=True),
    Column("price", PRICE.synonyms, allowed=POSITIVE, units=PRICE.units, money=True),
    Column("price_share", "cost share|share of price", allowed=Range(0, 5, above=True), units=PERCENT),
    Column("life_years", LIFE.synonyms, required=True, allowed=POSITIVE, units=LIFE.units),
    Column("burst_factor", "break factor|bursts left", required=True, allowed=FRACTION, units=PERCENT),
    Column("materials", "material|materiales|materiaux|materiais", "text"),
    Column("min_mm", "min diameter|minimum diameter|min", allowed=Range(0, 20_000), units=TO_MM),
    Column("max_mm", "max diameter|maximum diameter|max", allowed=Range(3, 100_000), units=TO_MM),
    Column("bore_loss_mm", "bore loss", allowed=Range(0, 1000), units=TO_MM),
    HAZEN_C,
)


@dataclass(frozen=True)
class Treatment:
    """One row of the table. It has either a `price` or a `price_share`."""

    name: str
    life_years: float
    burst_factor: float  # the share of the pipe's bursts that remains
    price: float | None = None  # a metre
    price_share: float | None = None  # of the price of replacing the pipe like for like
    materials: tuple[str, ...] = ()  # as typed; none means any
    min_mm: float | None = None
    max_mm: float | None = None
    bore_loss_mm: float = 0.0  # off the diameter
    hazen_c: float | None = None  # None leaves the pipe as rough as it is

    def suits_diameter(self, diameter_mm: Any) -> Any:
        """Return which mains of an array are within its limits, and would keep over half of their diameter."""
        low, high = (self.min_mm or 0) * (1 - _SAME_SIZE), (self.max_mm or math.inf) * (1 + _SAME_SIZE)
        return (diameter_mm >= low) & (diameter_mm <= high) & (self.bore_loss_mm < LEAST_BORE_LEFT * diameter_mm)


@dataclass(frozen=True)
class Treatments:
    name: str  # of the table
    rows: tuple[Treatment, ...]


def read_treatments(source: TableSource) -> Treatments:
    """Read the treatments that may take the place of replacing a main, such as linings.

    `source` is a CSV or spreadsheet path, a DataFrame or a list of dictionaries. Its columns are `name`, `price` (a
    metre) or `price_share` (of replacing), `life_years` and `burst_factor` (the share of bursts that remains); and if
    needed `materials`, `min_mm`, `max_mm`, `bore_loss_mm` and `hazen_c`.
    """
    grid, rows = read_grid(source), []
    records = read_records(grid, _COLUMNS)
    if len(records) > MOST_TREATMENTS:
        raise InputError(
            tr("{table} has over {limit} rows. Is it the right table?", table=grid.name, limit=MOST_TREATMENTS)
        )
    for row, values in records:
        materials = filter(None, map(str.strip, re.split(r"[,;|]", values.get("materials", ""))))
        treatment = Treatment(**{**values, "materials": tuple(materials)})
        if fault := _fault(treatment):
            raise row_error(grid, row, fault)
        rows.append(treatment)
    return Treatments(grid.name, tuple(rows))


def _fault(treatment: Treatment) -> str | None:
    if (treatment.price is None) == (treatment.price_share is None):
        return tr("give either a “price” for a metre, or a “price_share” of the price of replacing, but not both.")
    if fold(treatment.name) == REPLACE:
        return tr("“replace” is always on offer, at the catalogue's prices. Delete the row, or give it another name.")
    if (treatment.min_mm or 0) > (treatment.max_mm or math.inf):
        return tr("“min_mm” is above “max_mm”. Swap them.")
    return None
