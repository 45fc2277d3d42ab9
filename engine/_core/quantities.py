"""Money and quantities as the reader wants them. Values always go in metric, in the unit that the quantity names."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

from .reader import reader
from .text import decimal_mark, mark, number, rounded, tr
from .units import FOOT, INCH

_MILE_KM = 5280 * FOOT / 1000
_GALLON_L = 231 * INCH**3 * 1000
_PSI_PER_M = 0.4333 / FOOT  # EPANET's factor, so that a pressure reads the same in both
_BRACKET = re.compile(r"\s*[(（]((?:[^()（）]|\([^()]*\))*)[)）]$")
_MONEY = "{currency}"


@dataclass(frozen=True)
class Quantity:
    """Units that hold words are marked for translation, and may hold {currency}."""

    metric: str
    us: str = ""  # blank: the same
    us_per_metric: float = 1.0
    us_decimals: int = 0  # more than in metric

    @property
    def factor(self) -> float:
        return self.us_per_metric if reader().us_customary else 1.0

    @property
    def unit(self) -> str:
        unit = self.us if self.us and reader().us_customary else self.metric
        return tr(unit, currency=reader().currency or tr("money"))

    @property
    def changes(self) -> bool:
        """Whether this reader's unit is not the stored one."""
        return bool((self.us and reader().us_customary) or (reader().currency and _MONEY in self.metric))

    def decimals(self, metric_decimals: int) -> int:
        return max(0, metric_decimals + self.us_decimals) if reader().us_customary else metric_decimals

    def value(self, metric: Any) -> Any:
        """A number or an array in the reader's unit."""
        return None if metric is None else metric * self.factor

    def number(self, metric: float | None, decimals: int | None = 0) -> str:
        """Without its unit. `decimals` are those wanted in metric; None is as many as it needs."""
        value = self.value(metric)
        if self.factor == 1 or value is None or not math.isfinite(value):
            return number(value, decimals)
        if decimals is None:
            return number(float(f"{value:.4g}") if abs(value) < 1000 else round(value), None)
        if self is DIAMETER:
            return number(round(value, self.decimals(decimals)), None)  # 6 in, not 6.0 in
        return number(value, self.decimals(decimals))

    def text(self, metric: float | None, decimals: int | None = 0) -> str:
        """With its unit, as "120 m" or "394 ft". For a price, use `money`."""
        shown = self.number(metric, decimals)
        return shown if shown == "–" else f"{shown} {self.unit}"


LENGTH = HEAD = Quantity("m", "ft", 1 / FOOT)  # also levels and losses of head
DISTANCE = Quantity("km", mark("miles"), 1 / _MILE_KM)
DIAMETER = Quantity("mm", "in", 0.001 / INCH, 1)
FLOW = Quantity("L/s", "gpm", 60 / _GALLON_L, -1)
PRESSURE = Quantity("m", "psi", _PSI_PER_M)
GRADIENT = Quantity("m/km", "ft/kft")
VELOCITY = Quantity("m/s", "ft/s", 1 / FOOT)
VOLUME = Quantity("m³", "kgal", 1 / _GALLON_L)
ENERGY_PER_VOLUME = Quantity("kWh/m³", "kWh/kgal", _GALLON_L)
PUMP_CURVE = Quantity(mark("m per (L/s)²"), mark("ft per gpm²"), HEAD.us_per_metric / FLOW.us_per_metric**2, 2)
PER_KM = Quantity(mark("per km"), mark("per mile"), _MILE_KM)
PER_KM_YEAR = Quantity(mark("per km a year"), mark("per mile a year"), _MILE_KM)
PER_100_KM_YEAR = Quantity(mark("per 100 km a year"), mark("per 100 miles a year"), _MILE_KM)
PER_METRE = Quantity(mark("per metre"), mark("per foot"), FOOT, 1)
PER_VOLUME = Quantity(mark("per m³"), mark("per kgal"), _GALLON_L)
MONEY = Quantity(_MONEY)

_IN_LABELS = (
    *(LENGTH, DISTANCE, DIAMETER, FLOW, GRADIENT, VELOCITY, VOLUME, ENERGY_PER_VOLUME, PUMP_CURVE, MONEY),
    *(PER_KM, PER_KM_YEAR, PER_100_KM_YEAR, PER_METRE, PER_VOLUME),
    Quantity(mark("{currency} a year")),
    Quantity(mark("{currency} an hour")),
    Quantity(mark("{currency} today")),
    Quantity(mark("{currency} per kWh")),
    Quantity(mark("{currency} per metre"), mark("{currency} per foot"), FOOT, 1),
    Quantity(mark("{currency} per m of head"), mark("{currency} per ft of head"), FOOT),
)
_BY_UNIT = {one.metric.replace(_MONEY, "money"): one for one in _IN_LABELS}
UNCONVERTED = Quantity("")


def scale_units() -> list[tuple[float, str]]:
    """For a map's scale bar: the reader's short and long unit, each with its metres."""
    return [(1 / LENGTH.factor, LENGTH.unit), (1000 / DISTANCE.factor, DISTANCE.unit)]


def quantity_of(label: str) -> Quantity:
    """By the unit in the brackets that end an English label. Metres are a pressure where the label says so."""
    bracket = _BRACKET.search(label)
    found = _BY_UNIT.get(bracket[1], UNCONVERTED) if bracket else UNCONVERTED
    return PRESSURE if found is LENGTH and "pressure" in label.lower() else found


def heading(label: str, quantity: Quantity | None = None) -> str:
    """Translates a marked label, such as "Length (m)", and puts the reader's unit in its brackets."""
    quantity = quantity or quantity_of(label)
    return f"{_BRACKET.sub('', tr(label))} ({quantity.unit})" if quantity.changes else tr(label)


def stated(label: str, metric: float | None, decimals: int | None = 0) -> tuple[str, str]:
    """A key figure or an assumption: a marked label with its unit in brackets, and its value."""
    return heading(label), quantity_of(label).number(metric, decimals)


def round_money(amount: float) -> str:
    """Return the sum to three figures, for a reader to whom more would suggest precision."""
    return money(rounded(amount))


def money(amount: float | None, decimals: int | None = 0, per: Quantity | None = None) -> str:
    """As "$1,200" or "1,200 EUR"; the bare number if no currency was given. With `per`, "$36.6 per foot"."""
    shown, currency = (per or UNCONVERTED).number(amount, decimals), reader().currency
    if shown == "–":
        return shown
    if currency and not currency[-1].isalpha() and currency[-1] != "." and decimal_mark() == ".":
        shown = f"-{currency}{shown[1:]}" if shown.startswith("-") else currency + shown
    elif currency:
        shown = f"{shown} {currency}"
    return f"{shown} {per.unit}" if per else shown
