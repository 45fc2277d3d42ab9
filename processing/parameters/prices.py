"""The prices of energy, pipe and money that several algorithms take, and the settings that they make."""

from __future__ import annotations

from ...engine._core.checks import FRACTION, NOT_NEGATIVE, POSITIVE, POSITIVE_FRACTION
from ...engine._core.text import mark
from ...engine._economics import settings
from ...engine._economics.catalogue import Catalogue, read_catalogue
from ...engine._economics.model_prices import model_prices, unused_prices
from ...engine._economics.settings import Energy, Finance, PipeCost
from ...engine._economics.tariff import read_tariff
from ..job import Job
from .kinds import Choice, Number, Switch
from .network import NETWORK
from .tables import TableInput

ENERGY_PRICE = Number("ENERGY_PRICE", mark("Energy price (per kWh)"), Energy.price, allowed=NOT_NEGATIVE)
TARIFF = TableInput(
    "TARIFF",
    mark("Tariff table, in place of the energy price"),
    help=mark("Columns: from_hour, to_hour, price and, if needed, months and efficiency."),
)
POWER_PRICE = Number(
    "POWER_PRICE", mark("Power price (per kW and month)"), Energy.power_price, advanced=True, allowed=NOT_NEGATIVE
)
CARBON_PRICE = Number(
    "CARBON_PRICE", mark("Carbon price (per kWh)"), Energy.carbon_price, advanced=True, allowed=NOT_NEGATIVE
)
EFFICIENCY = Number(
    "EFFICIENCY",
    mark("Pumping efficiency, wire to water (0–1)"),
    Energy.efficiency,
    advanced=True,
    allowed=POSITIVE_FRACTION,
)
HOURS = Number(
    "HOURS",
    mark("Hours a year that the simulation stands for"),
    Energy.hours,
    advanced=True,
    help=mark("8760 for a town. For irrigation, the hours of the season during which these flows run."),
    allowed=settings.HOURS_RANGE,
)
ENERGY_BASIS = Choice(
    "ENERGY_BASIS",
    mark("Energy basis"),
    advanced=True,
    help=mark("Where gravity drives the water, less friction does not all reach the bill."),
    options=((mark("all friction is pumped"), False), (mark("only the pumped share"), True)),
)
MODEL_PRICES = Switch(
    "MODEL_PRICES",
    mark("Use the model's own energy prices"),
    advanced=True,
    added_later=True,
    help=mark("Those under [ENERGY], with their patterns, in the place of the energy price and the tariff."),
)
ENERGY_PARAMETERS = (ENERGY_PRICE, TARIFF, POWER_PRICE, CARBON_PRICE, EFFICIENCY, HOURS, ENERGY_BASIS)

CATALOGUE = TableInput(
    "CATALOGUE",
    mark("Catalogue of installed pipe prices"),
    help=mark("Columns: diameter_mm (inner) and price (per metre, installed). It replaces the pipe cost formula."),
)
COST_A0 = Number(
    "COST_A0", mark("Pipe price a0 (per metre, at 1 m diameter)"), PipeCost.a0, advanced=True, allowed=POSITIVE
)
COST_EXPONENT = Number(
    "COST_EXPONENT", mark("Pipe price exponent c"), PipeCost.exponent, advanced=True, allowed=settings.EXPONENT_RANGE
)
INSTALL_FACTOR = Number(
    "INSTALL_FACTOR",
    mark("Installation factor"),
    PipeCost.install_factor,
    advanced=True,
    help=mark("The installed price divided by the price of the pipe alone."),
    allowed=POSITIVE,
)
LIFE_YEARS = Number("LIFE_YEARS", mark("Pipe life (years)"), PipeCost.life_years, advanced=True, allowed=POSITIVE)
FRICTION_FACTOR = Number(
    "FRICTION_FACTOR",
    mark("Darcy friction factor (blank: the network's mean)"),
    advanced=True,
    allowed=settings.FRICTION_FACTOR_RANGE,
)
PIPE_COST_PARAMETERS = (CATALOGUE, COST_A0, COST_EXPONENT, INSTALL_FACTOR, LIFE_YEARS, FRICTION_FACTOR)

JOB_COST = Number(
    "JOB_COST",
    mark("Fixed cost of each job"),
    0.0,
    added_later=True,
    help=mark("What a job costs however short it is: design, permits, traffic management and connections."),
    allowed=NOT_NEGATIVE,
)

DISCOUNT_RATE = Number("DISCOUNT_RATE", mark("Discount rate (0–1)"), Finance.discount_rate, allowed=FRACTION)
BUILD_YEARS = Number("BUILD_YEARS", mark("Years of building"), Finance.build_years, advanced=True, allowed=NOT_NEGATIVE)
FINANCE_PARAMETERS = (DISCOUNT_RATE, BUILD_YEARS)


def energy(job: Job, basis: Choice = ENERGY_BASIS) -> Energy:
    """`basis` is for an algorithm that adds options of its own to ENERGY_BASIS."""
    given = Energy(
        price=job[ENERGY_PRICE],
        tariff=read_tariff(job[TARIFF]) if job[TARIFF] else None,
        power_price=job[POWER_PRICE],
        carbon_price=job[CARBON_PRICE],
        efficiency=job[EFFICIENCY],
        hours=job[HOURS],
        pumped_share_only=job[basis] is True,
    )
    if not job.given(NETWORK) or MODEL_PRICES not in job.algorithm.all_parameters():
        return given
    if job[MODEL_PRICES]:
        return model_prices(job[NETWORK], given)
    job.warnings += unused_prices(job[NETWORK].network, given)
    return given


def catalogue(job: Job) -> Catalogue | None:
    return read_catalogue(job[CATALOGUE]) if job[CATALOGUE] else None


def pipe_cost(job: Job) -> PipeCost:
    return PipeCost(
        a0=job[COST_A0],
        exponent=job[COST_EXPONENT],
        install_factor=job[INSTALL_FACTOR],
        catalogue=catalogue(job),
        life_years=job[LIFE_YEARS],
        friction_factor=job[FRICTION_FACTOR],
    )


def finance(job: Job) -> Finance:
    return Finance(job[DISCOUNT_RATE], job[BUILD_YEARS])
