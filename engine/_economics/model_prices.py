"""The prices that a model gives under [ENERGY]."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean

from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.quantities import money
from .._core.text import tr
from .._core.units import DAY
from .._epanet.document import Document, starts_with
from .._epanet.keywords import with_plain_times
from .._epanet.repair_inp import is_number
from .._epanet.source import Source, read_document
from .._epanet.times import pattern_step_s, patterns, time_option
from .prices import Prices
from .settings import Energy
from .tariff import Band, Tariff


def model_prices(network: Source, energy: Energy | None = None) -> Energy:
    """Return `energy` with the model's own prices: each pump's price and pattern, and the demand charge, as a month's.

    Friction is priced at the mean of the pumps' prices. A price pattern that is not a day long counts by its mean at
    each hour of the day.
    """
    document, energy = read_document(network), energy or Energy()
    tariffs = _tariffs(document)
    if not tariffs:
        raise InputError(
            tr(
                "{file} has no price under [ENERGY]. Give it one, or leave the model's own prices (MODEL_PRICES) off.",
                file=document.name,
            )
        )
    mean = _mean(document, tariffs)
    flat = len({band.price for band in mean.bands}) == 1
    return replace(
        energy,
        price=mean.bands[0].price if flat else energy.price,
        tariff=None if flat else mean,
        power_price=_number(document.option("DEMAND", "CHAR", section="ENERGY")) or energy.power_price,
        pump_tariffs=tuple(tariffs.items()) if len(set(tariffs.values())) > 1 else (),
    )


def unused_prices(document: Document, energy: Energy) -> Iterator[str]:
    """Warn if the model has prices of its own that differ from those given."""
    if tariffs := _tariffs(document):
        theirs, ours = (Prices(one).all_day().price for one in (Energy(tariff=_mean(document, tariffs)), energy))
        if abs(theirs - ours) > 0.001 * theirs:
            yield notice(
                "The model's own energy price, {theirs} per kWh on average, is not used: energy is priced at {ours}. "
                "To use the model's, tick “Use the model's own energy prices” (MODEL_PRICES).",
                About.PRICES,
                Severity.CAUTION,
                theirs=money(round(theirs, 4), None),
                ours=money(round(ours, 4), None),
            )


def _tariffs(document: Document) -> dict[str, Tariff]:
    """By pump, or under "" for a model with none. Empty if nothing has a price."""
    if "PRIC" not in document.data("ENERGY").upper():
        return {}
    general = {word: document.option("GLOB", word, section="ENERGY") for word in ("PRIC", "PATT")}
    own = {
        (row.tokens[1], word): row.tokens[3:]
        for row in document.rows("ENERGY")
        for word in general
        if starts_with(row.tokens, "PUMP", "", word)
    }
    names = [row.tokens[0] for row in document.rows("PUMPS")] or [""]
    prices = {name: _number(own.get((name, "PRIC"))) or _number(general["PRIC"]) for name in names}
    if not any(prices.values()):
        return {}
    document, factors = with_plain_times(document), patterns(document)
    followed = {name: (own.get((name, "PATT")) or general["PATT"] or [""])[-1] for name in names}
    return {name: _tariff(document, prices[name], factors.get(followed[name]) or [1.0]) for name in names}


def _tariff(document: Document, price: float, factors: list[float]) -> Tariff:
    step_s = pattern_step_s(document)
    offset_s = time_option(document, "PATT", "START") - time_option(document, "START")  # from the clock to the pattern
    edges = sorted({0, DAY, *((step * step_s - offset_s) % DAY for step in range(max(len(factors), DAY // step_s)))})
    days = range(0, max(len(factors) * step_s, DAY), DAY)
    bands = (
        Band(start, end, price * fmean(factors[(day + start + offset_s) // step_s % len(factors)] for day in days))
        for start, end in zip(edges, edges[1:])
    )
    return Tariff(document.name, tuple(bands))


def _mean(document: Document, tariffs: dict[str, Tariff]) -> Tariff:
    edges = sorted({DAY, *(band.start_s for tariff in tariffs.values() for band in tariff.bands)})
    each = [Prices(Energy(tariff=tariff)) for tariff in tariffs.values()]
    bands = (
        Band(start, end, round(fmean(prices.over(start, end - start).price for prices in each), 12))
        for start, end in zip(edges, edges[1:])
    )
    return Tariff(document.name, tuple(bands))


def _number(words: list[str] | None) -> float:
    return max(float(words[-1]), 0.0) if words and is_number(words[-1]) else 0.0
