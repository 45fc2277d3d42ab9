"""The user's bursts a year, checked and matched with the model's pipes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..._core.errors import InputError
from ..._core.ids import id_text, match_ids
from ..._core.text import number, some, tr
from ..._tables import cells
from .settings import RenewalSettings

_USUAL_PER_KM = 3.0  # a year, at most, over a whole network


def yearly_bursts(settings: RenewalSettings, origins: Sequence[str], length_km: float) -> tuple[np.ndarray, list[str]]:
    """For each of the user's pipes; and what to warn of."""
    given = {name: cell for name, cell in (settings.bursts or {}).items() if cell == cell and not cells.is_empty(cell)}
    mark = cells.decimal_mark_shown(given.values())
    rates = {name: _rate(name, cell, mark) for name, cell in given.items()}
    matches = dict(zip(rates, match_ids(list(rates), origins)))
    by_origin = {matches[name]: rate for name, rate in rates.items() if rate}
    bursts = np.array([by_origin.get(origin, 0.0) for origin in origins])
    warnings = []
    if strays := [id_text(name) for name, match in matches.items() if match is None and rates[name]]:
        warnings.append(
            tr(
                "Bursts of pipes that are not in the model are left out ({count}): {ids}.",
                count=number(len(strays)),
                ids=some(strays),
            )
        )
    if bursts.any() and not settings.repair_cost:
        warnings.append(tr("Bursts were given without the cost of a repair, so they count for nothing. Give both."))
    if settings.repair_cost and not bursts.any():
        warnings.append(tr("The cost of a repair was given, but no pipe has bursts, so only friction counts."))
    if bursts.sum() > _USUAL_PER_KM * length_km:
        warnings.append(
            tr(
                "The bursts add up to {rate} per km and year, which is very many. Check that they are for one year "
                "and for each whole pipe.",
                rate=number(bursts.sum() / length_km, 1),
            )
        )
    return bursts, warnings


def _rate(name: Any, cell: Any, mark: str | None) -> float:
    try:
        rate, unit = cells.quantity(cell, mark)
        if unit or rate < 0:
            raise ValueError(tr("it must be a plain number, 0 or more"))
    except ValueError as error:
        raise InputError(
            tr(
                "The bursts a year of pipe {id}, “{value}”, cannot be used: {why}.",
                id=id_text(name),
                value=cell,
                why=error,
            )
        ) from error
    return rate
