"""The one cost model by which renewal, sizing and pumping mains choose among commercial sizes."""

from __future__ import annotations

from dataclasses import replace

from .._core.errors import InputError
from .._core.text import number, tr
from .catalogue import Catalogue, Size, example_catalogue
from .settings import Finance

METRES_PER_BAR = 10.194


def sizes_on_offer(catalogue: Catalogue | None, min_diameter_mm: float | None = None) -> tuple[Catalogue, list[str]]:
    """The user's catalogue or the example, without the sizes that are too small; and what to warn of."""
    offered = catalogue or example_catalogue()
    sizes = tuple(size for size in offered.sizes if size.diameter_mm >= (min_diameter_mm or 0))
    if not sizes:
        raise InputError(
            tr(
                "No size in {table} reaches the minimum diameter of {diameter} mm. Lower it, or add larger sizes.",
                table=offered.name,
                diameter=number(min_diameter_mm, None),
            )
        )
    example = tr(
        "No catalogue was given, so prices come from {table}. Give your own before you decide.", table=offered.name
    )
    return replace(offered, sizes=sizes), [example] if offered.is_example else []


def comparable_price(size: Size, life_years: float, finance: Finance) -> float:
    """The price of a metre over a horizon of `life_years`: a size with another life has the same yearly cost.

    Its life-cycle cost is this, plus `finance.present_worth(life_years)` times the yearly cost of its friction.
    """
    return size.price * finance.present_worth(life_years) / finance.present_worth(size.life_years or life_years)


def rated_pressure_m(size: Size) -> float:
    return float("inf") if size.pressure_bar is None else size.pressure_bar * METRES_PER_BAR
