"""The bursts that a new pipe would avoid, and what they cost: from the user's figures, the forecast and outages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..._assets.mains import Mains
from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.ids import id_text, match_ids
from ..._core.notices import About, Severity, notice
from ..._core.text import tr
from ..._tables import cells
from .settings import RenewalSettings

FORECAST, _NEW, _RISE, _OUTAGE = "burst_year", "burst_new", "burst_rise", "cut_cost"
_USUAL_PER_KM = 3.0  # a year, at most, over a whole network


@dataclass(frozen=True, eq=False)
class Bursts:
    """By pipe. Rates are in bursts a year, and costs are those of one burst."""

    today: np.ndarray
    new: np.ndarray  # of a new pipe in its place
    rise: np.ndarray  # a fraction a year
    repair: float
    outage: np.ndarray
    damage: np.ndarray
    fields: tuple[str, ...] = ()  # of the layer, that were used

    @cached_property
    def cost(self) -> np.ndarray:
        return self.repair + self.outage + self.damage

    @cached_property
    def risk(self) -> np.ndarray:
        """What today's bursts cost, in money a year."""
        return self.today * self.cost

    @cached_property
    def avoided(self) -> np.ndarray:
        """By a new pipe."""
        return np.maximum(self.today - self.new, 0.0)

    @cached_property
    def saving(self) -> np.ndarray:
        """By a new pipe, in money a year."""
        return self.avoided * self.cost


def bursts_field(mains: Mains | None, settings: RenewalSettings) -> str | None:
    if mains is None or settings.bursts is not None:
        return None
    return mains.layer.named(settings.bursts_field) if settings.bursts_field else mains.layer.find([FORECAST])


def read_bursts(
    settings: RenewalSettings,
    names: Sequence[str],
    length_km: float,
    mains: Mains | None,
    pipe_of: np.ndarray,
    damage: np.ndarray,
) -> tuple[Bursts, list[str], list[str]]:
    """For the pipes `names`. `pipe_of` is the pipe of each feature of `mains`, or -1; `damage` is by feature too.

    Also gives the ids that have bursts and are none of these pipes, and what else to warn of.
    """
    count, field, used = len(names), bursts_field(mains, settings), []
    is_forecast = field is not None and field.lower() == FORECAST

    def column(name: str, most: float = np.inf, least: float = 0.0) -> np.ndarray:
        """By feature, NaN where blank."""
        found = next((one for one in mains.layer.names if one.lower() == name.lower()), None) if mains else None
        if mains is None or found is None:
            return np.full(len(pipe_of), np.nan)
        used.append(found)
        return _numbers(mains.ids, mains.layer.values(found), found, least, most)

    def total(values: np.ndarray) -> np.ndarray:
        return np.bincount(pipe_of[pipe_of >= 0], np.nan_to_num(values[pipe_of >= 0]), count)

    def mean(values: np.ndarray, weights: np.ndarray | float = 1.0) -> np.ndarray:
        return total(values * weights) / np.maximum(total(weights * ~np.isnan(values)), 1e-300)

    by_bursts: np.ndarray | float = 1.0
    if mains is not None and field is not None:
        ids, given = mains.ids, column(field)
        # Features that share an id each have their own forecast, while a typed figure is for the whole pipe.
        today, matched = total(given) if is_forecast else mean(given), pipe_of
        by_bursts = np.nan_to_num(given) + 1e-12
        if not is_forecast:
            _refuse_differing(mains, field, given, np.where(pipe_of >= 0, today[pipe_of], np.nan))
    else:
        ids = list(settings.bursts or {})
        given = _numbers(ids, list((settings.bursts or {}).values()))
        place = {name: pipe for pipe, name in enumerate(names)}
        matched = np.array([-1 if name is None else place[name] for name in match_ids(ids, names)], np.intp)
        today = np.bincount(matched[matched >= 0], np.nan_to_num(given[matched >= 0]), count).astype(float)
    new, outage = total(column(_NEW)), mean(column(_OUTAGE), by_bursts)
    rise = mean(column(_RISE, 1.0, -0.5), by_bursts)
    damage = np.round(mean(damage, by_bursts), 6)
    bursts = Bursts(today, new, rise, settings.repair_cost or 0.0, outage, damage, tuple(used))
    strays = [id_text(ids[row]) for row in np.flatnonzero((matched < 0) & (given > 0))]
    return bursts, strays, list(_warnings(bursts, settings, length_km, is_forecast=is_forecast))


def _warnings(bursts: Bursts, settings: RenewalSettings, length_km: float, *, is_forecast: bool) -> Iterator[str]:
    any_bursts = bursts.today.any()
    if any_bursts and not settings.repair_cost:
        if bursts.damage.any():
            yield notice(
                "The cost of a repair was not given, so repairs count for nothing. Set REPAIR_COST.",
                About.PRICES,
                Severity.DECISIVE,
            )
        elif bursts.outage.any():
            yield notice(
                "The cost of a repair was not given, so bursts count only for their outages. Set REPAIR_COST.",
                About.PRICES,
                Severity.DECISIVE,
            )
        else:
            yield notice(
                "Bursts were given without the cost of a repair, so they count for nothing. Give both.",
                About.PRICES,
                Severity.DECISIVE,
            )
    if settings.repair_cost and not any_bursts:
        yield notice("The cost of a repair was given, but no pipe has bursts, so only friction counts.", About.PRICES)
    if any_bursts and not is_forecast:
        yield notice(
            "If these bursts are a count of past ones, they overstate the future, and so does the saving: the pipes "
            "that burst most were partly unlucky. Run “Burst forecast” first, and use its result as the pipe layer.",
            About.PRICES,
        )
    if any_bursts and _OUTAGE in map(str.lower, bursts.fields) and not bursts.outage.any():
        yield notice(
            "The field cut_cost is empty, so outages count for nothing. Work it out with a cost of an outage.",
            About.PRICES,
        )
    if bursts.today.sum() > _USUAL_PER_KM * length_km:
        yield notice(
            "The bursts add up to {rate}, which is very many. Check that they are for one year and for each whole "
            "pipe.",
            About.PRICES,
            Severity.DECISIVE,
            rate=q.PER_KM_YEAR.text(bursts.today.sum() / length_km, 1),
        )


def _refuse_differing(mains: Mains, field: str, given: np.ndarray, of_pipe: np.ndarray) -> None:
    differing = np.flatnonzero(np.abs(given - of_pipe) > 1e-9 * of_pipe)
    if len(differing):
        raise InputError(
            tr(
                "In {layer}, the features with the id {id} differ in “{field}”. Give each pipe its own id.",
                layer=mains.layer.name,
                id=mains.ids[differing[0]],
                field=field,
            )
        )


def _numbers(
    ids: Sequence[Any], values: Sequence[Any], field: str = "", least: float = 0.0, most: float = np.inf
) -> np.ndarray:
    """NaN where blank. Money follows from these, so a value that cannot be read is refused, not taken as unknown."""
    if set(map(type, values)) <= {float, int, type(None)}:
        found = np.array(values, float)
    else:
        mark = cells.decimal_mark_shown(cell for cell in values if cell == cell and not cells.is_empty(cell))
        found = np.array([_number(cell, mark) for cell in values], float)
    for row in np.flatnonzero((found < least) | (found > most) | np.isinf(found))[:1].tolist():
        words = {"id": id_text(ids[row]), "value": values[row]}
        if field.lower() == _RISE:
            raise InputError(tr("The burst_rise of pipe {id}, “{value}”, must be a fraction: 0.03 for 3 %.", **words))
        why = tr("it must be a plain number, 0 or more")
        if field.lower() == _OUTAGE:
            raise InputError(tr("The cut_cost of pipe {id}, “{value}”, cannot be used: {why}.", why=why, **words))
        raise InputError(tr("The bursts a year of pipe {id}, “{value}”, cannot be used: {why}.", why=why, **words))
    return found


def _number(cell: Any, mark: str | None) -> float:
    """Infinite if it is no plain number."""
    if cell != cell or cells.is_empty(cell):
        return np.nan
    try:
        value, unit = cells.quantity(cell, mark)
    except ValueError:
        return np.inf
    return np.inf if unit else value
