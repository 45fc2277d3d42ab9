"""The economic assumptions that the analyses share. Money is in the user's currency, whichever it is."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from .._core.checks import FRACTION, NOT_NEGATIVE, POSITIVE, POSITIVE_FRACTION, Range, check_ranges, check_table
from .._core.units import HOURS_A_YEAR
from .catalogue import Catalogue
from .tariff import Tariff

LEAK_SHARE_RANGE = Range(0, 0.95)
HOURS_RANGE = Range(0, 8784, above=True)
EXPONENT_RANGE = Range(0, 5, above=True)
FRICTION_FACTOR_RANGE = Range(0, 0.5, above=True)
MIN_PRESSURE_M = 20.0
MAX_VELOCITY_MS = 2.5


@dataclass(frozen=True)
class Energy:
    """What pumping costs."""

    price: float = 0.12  # a kWh; a tariff replaces it
    tariff: Tariff | None = None
    power_price: float = 0.0  # a kW and month
    carbon_price: float = 0.0  # a kWh
    efficiency: float = 0.75  # wire to water
    hours: float = HOURS_A_YEAR  # a year that the simulation stands for
    pumped_share_only: bool = False  # charge only the friction that the model's pumps pay for
    pump_tariffs: tuple[tuple[str, Tariff], ...] = ()  # by pump id, where `model_prices` finds that they differ

    def __post_init__(self) -> None:
        check_ranges(self, price=NOT_NEGATIVE, power_price=NOT_NEGATIVE, carbon_price=NOT_NEGATIVE)
        check_ranges(self, efficiency=POSITIVE_FRACTION, hours=HOURS_RANGE)
        check_table(self.tariff, Tariff, "read_tariff")

    def of_pump(self, pump_id: str) -> Energy:
        """Return what this pump pays."""
        own = dict(self.pump_tariffs).get(pump_id)
        return self if own is None else replace(self, tariff=own, pump_tariffs=())


@dataclass(frozen=True)
class PipeCost:
    """What a metre of pipe costs: install_factor · a0 · D^exponent with D in metres, or a catalogue's prices."""

    a0: float = 583.38
    exponent: float = 2.0
    install_factor: float = 2.3
    catalogue: Catalogue | None = None
    life_years: float = 50.0
    friction_factor: float | None = None  # Darcy's; None takes the network's mean

    def __post_init__(self) -> None:
        check_ranges(self, a0=POSITIVE, exponent=EXPONENT_RANGE, install_factor=POSITIVE, life_years=POSITIVE)
        check_ranges(self, friction_factor=FRICTION_FACTOR_RANGE)
        check_table(self.catalogue, Catalogue, "read_catalogue")


@dataclass(frozen=True)
class Finance:
    """How future money compares with today's."""

    discount_rate: float = 0.04
    build_years: float = 0.0  # before the first saving

    def __post_init__(self) -> None:
        check_ranges(self, discount_rate=FRACTION, build_years=NOT_NEGATIVE)

    def present_worth(self, years: Any) -> Any:
        """Return today's worth of 1 a year for `years` after building: f_A of Martin-Candilejo et al. (2020)."""
        rate = self.discount_rate
        return (1 - (1 + rate) ** -years) / rate / (1 + rate) ** self.build_years if rate > 1e-12 else years
