"""The one cost model by which renewal, sizing and pumping mains choose among commercial sizes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.text import number, tr
from .catalogue import Catalogue, Size, example_catalogue
from .settings import Finance, PipeCost
from .treated_pipes import TreatedPipe

METRES_PER_BAR = 10.194
#: Past the widest size, the price grows with a power of the diameter between these.
_PRICE_EXPONENTS = (1.0, 2.0)


def sizes_on_offer(
    catalogue: Catalogue | None, min_diameter_mm: float | None = None, *, by_nominal: bool = False
) -> tuple[Catalogue, list[str]]:
    """The user's catalogue or the example, without the sizes that are too small; and what to warn of.

    With `by_nominal`, a size also stays if its nominal size reaches the minimum.
    """
    offered, least = catalogue or example_catalogue(), min_diameter_mm or 0
    sizes = tuple(one for one in offered.sizes if max(one.diameter_mm, by_nominal * (one.nominal_mm or 0)) >= least)
    if not sizes:
        raise InputError(
            tr(
                "No size in {table} reaches the minimum diameter of {diameter} mm. Lower it, or add larger sizes.",
                table=offered.name,
                diameter=number(min_diameter_mm, None),
            )
        )
    example = notice(
        "No catalogue was given, so prices come from {table}. Give your own before you decide.",
        About.PRICES,
        Severity.DECISIVE,
        table=offered.name,
    )
    return replace(offered, sizes=sizes), [example] if offered.is_example else []


def comparable_price(size: Size, life_years: float, finance: Finance) -> float:
    """The price of a metre over a horizon of `life_years`: a size with another life has the same yearly cost.

    Its life-cycle cost is this, plus `finance.present_worth(life_years)` times the yearly cost of its friction.
    """
    return size.price * finance.present_worth(life_years) / finance.present_worth(size.life_years or life_years)


def like_for_like(
    catalogue: Catalogue,
    diameter_m: np.ndarray,
    life_years: float = PipeCost.life_years,
    finance: Finance | None = None,
) -> np.ndarray:
    """Return the place in the catalogue of the size that replaces each main; -1 if it is wider than every size.

    Of the sizes that are wide enough, it is the one of least yearly cost, and the larger on a tie.
    """
    reach_mm = np.array([size.replaces_mm for size in catalogue.sizes])
    yearly = [comparable_price(size, life_years, finance or Finance()) for size in catalogue.sizes]
    order, best = np.argsort(reach_mm, kind="stable"), [-1]
    for place in order[::-1].tolist():
        best.append(place if best[-1] < 0 or yearly[place] < yearly[best[-1]] else best[-1])
    return np.array(best[::-1], np.intp)[np.searchsorted(reach_mm[order], 1000 * np.asarray(diameter_m))]


def replacement_price(
    catalogue: Catalogue,
    diameter_m: np.ndarray,
    life_years: float = PipeCost.life_years,
    finance: Finance | None = None,
) -> np.ndarray:
    """Return the money that a metre of each main costs to replace like for like.

    For a main that is wider than every size, the prices at the wide end of the catalogue are extended.
    """
    size = like_for_like(catalogue, diameter_m, life_years, finance)
    bores, prices = (np.array([getattr(one, name) for one in catalogue.sizes]) for name in ("diameter_mm", "price"))
    widths, cheapest = np.unique(bores, return_index=True)
    exponent = np.mean(_PRICE_EXPONENTS)
    if len(widths) > 1:
        growth = np.diff(np.log(prices[cheapest[-2:]])) / np.diff(np.log(widths[-2:]))
        exponent = np.clip(growth[0], *_PRICE_EXPONENTS)
    return np.where(size < 0, prices[-1] * (1000 * np.asarray(diameter_m) / bores[-1]) ** exponent, prices[size])


def rated_pressure_m(size: Size | TreatedPipe) -> float:
    return float("inf") if size.pressure_bar is None else size.pressure_bar * METRES_PER_BAR
