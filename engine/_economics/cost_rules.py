"""The user's rules for what a burst and the work cost in each place, as a table."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from .._core.checks import NOT_NEGATIVE, Range
from .._core.errors import InputError
from .._core.ids import FORMULA_START
from .._core.text import tr
from .._core.units import FOOT
from .._tables import cells
from .._tables.grid import TableSource, read_grid
from .._tables.records import PERCENT, Column, read_records, row_error

MOST_RULES = 200
_METRES = {**dict.fromkeys(("m", "metres", "meters"), 1.0), "km": 1000.0, "ft": FOOT, "feet": FOOT}
COLUMNS = (
    Column("name", "rule|regla|regle|regra|nombre|nom|nome", "text"),
    Column("layer", "place|capa|couche|camada", "text"),
    Column("field", "attribute|campo|champ", "text"),
    Column("value", "values|valor|valeur", "text"),
    Column("within_m", "within|distance|buffer|distancia", allowed=Range(0, 100_000), units=_METRES),
    Column("burst_cost", "break cost|damage|dano|dommage", allowed=NOT_NEGATIVE, money=True),
    Column("price_factor", "cost factor|factor|facteur|fator", allowed=Range(0, 100, above=True), units=PERCENT),
)
_NUMBER = r"(-?\d+(?:[.,]\d+)*) ?(?:mm)?"
_BETWEEN = re.compile(rf"{_NUMBER} ?(?:[-–—]|\.\.|to) ?{_NUMBER}")
_FROM = re.compile(rf"{_NUMBER} ?[-–+]")
_COMPARED = re.compile(rf"(>=|<=|≥|≤|>|<|=|) ?{_NUMBER}")
#: Written before a text that a spreadsheet would take for a formula.
_GUARD = re.compile(rf"^'(?={FORMULA_START})")
_ROUNDING = 1e-9


@dataclass(frozen=True)
class CostRule:
    """It applies to the mains that it picks, or to those within `within_m` of the features of `layer` that it picks."""

    layer: str = ""  # blank for the mains
    field: str = ""  # blank picks every feature
    value: str = ""  # texts or ranges, with | between them; blank picks every feature that has some value
    within_m: float = 0.0
    burst_cost: float = 0.0  # the damage that one burst does, beyond its repair and its outage
    price_factor: float = 1.0  # multiplies the price of the work
    name: str = ""

    @property
    def label(self) -> str:
        """Its name, or else what it picks, as in “roads class=motorway”."""
        return self.name or f"{self.layer} {'='.join(filter(None, [self.field, self.value]))}".strip() or "*"

    @property
    def texts(self) -> set[str]:
        """The values that it picks, in lower case and without accents."""
        return {cells.fold(part) for part in (self.value, *self.value.split("|"))} - {""}

    @property
    def ranges(self) -> list[tuple[float, float]]:
        """The least and the greatest number that it picks, for each of its values that is a number or a range."""
        return [found for found in map(_range, sorted(self.texts)) if found]

    def fault(self) -> str | None:
        """Return why the rule cannot be used, to follow the number of its row; None if it can."""
        if self.value and not self.field:
            return tr("it has a “value” but no “field”. Name the field that holds the value.")
        if self.within_m and not self.layer:
            return tr("it has a distance in “within_m” but no “layer”. Name the layer to measure from.")
        try:
            ranges = self.ranges
        except ValueError as error:
            return tr("“{value}” under “{column}” cannot be used: {why}.", value=self.value, column="value", why=error)
        if any(low > high for low, high in ranges):
            return tr("the range “{value}” runs backwards. Write the smaller number first.", value=self.value)
        return None


@dataclass(frozen=True)
class CostRules:
    name: str  # of the table
    rows: tuple[CostRule, ...]


def read_cost_rules(source: TableSource) -> CostRules:
    """Read the rules that set the damage of a burst and the price of the work by place.

    `source` is a CSV or spreadsheet path, a DataFrame or a list of dictionaries. Its columns are `layer` (blank for
    the mains), `field`, `value` (a text, or a range such as 400-2000), `within_m`, `burst_cost`, `price_factor` and,
    if wanted, `name`.
    """
    grid, rules = read_grid(source), []
    records = read_records(grid, COLUMNS)
    if len(records) > MOST_RULES:
        raise InputError(tr("{table} has over {limit} rows. Is it the right table?", table=grid.name, limit=MOST_RULES))
    for row, values in records:
        values.update({name: _GUARD.sub("", one) for name, one in values.items() if isinstance(one, str)})
        rule = CostRule(**values)
        if not values.keys() & {"burst_cost", "price_factor"}:
            raise row_error(grid, row, tr("it has neither a “burst_cost” nor a “price_factor”. Give one or both."))
        if fault := rule.fault():
            raise row_error(grid, row, fault)
        rules.append(rule)
    return CostRules(grid.name, tuple(rules))


def _range(text: str) -> tuple[float, float] | None:
    """Read 400-2000, 400+, >=400, <400 or 400. Raises ValueError where a mark could separate thousands or decimals."""

    def bounds(low: float, high: float) -> tuple[float, float]:
        return low - _ROUNDING * max(abs(low), 1), high + _ROUNDING * max(abs(high), 1)

    def number(digits: str) -> float:
        return cells.quantity(digits, None)[0]

    if found := _BETWEEN.fullmatch(text):
        return bounds(number(found[1]), number(found[2]))
    if found := _FROM.fullmatch(text):
        return bounds(number(found[1]), math.inf)
    if not (found := _COMPARED.fullmatch(text)):
        return None
    low, high = bounds(number(found[2]), number(found[2]))
    at_least, at_most = (low, math.inf), (-math.inf, high)
    compared = {
        ">": (high, math.inf),
        "<": (-math.inf, low),
        ">=": at_least,
        "≥": at_least,
        "<=": at_most,
        "≤": at_most,
    }
    return compared.get(found[1], (low, high))
