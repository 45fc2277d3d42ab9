"""The least and the greatest share of the programme's cost that each area gets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..._core.checks import Range
from ..._core.errors import InputError
from ..._core.ids import match_ids
from ..._core.text import percent, some, tr
from ..._tables.cells import fold
from ..._tables.grid import read_grid
from ..._tables.records import PERCENT, Column, read_records, row_error
from .choice.ladder import further_jobs
from .choice.problem import FREE
from .places.naming import Places
from .plan import Plan
from .planner import Planner

_SHARE = Column("", allowed=Range(0, 1), units=PERCENT)
_COLUMNS = (
    Column("area", "ward|district|zone|name|zona|distrito|secteur|quartier", "text", required=True),
    replace(_SHARE, name="min_share", synonyms="minimum share|least share|min|minimum|least|minimo"),
    replace(_SHARE, name="max_share", synonyms="maximum share|greatest share|max|maximum|most|maximo"),
)
_TRIES, _LESS = 60, 0.998  # each try after the first aims at no more than this share of the last one's sums
_NEAR_ENOUGH, _MUCH_MORE = 0.005, 1.1  # a share may be missed by that much, where the programme then saves this more


class Shares(NamedTuple):
    """By the place of an area in `Places.area_names`."""

    least: np.ndarray
    most: np.ndarray

    def miss(self, spent: np.ndarray) -> float:
        """Return by how much the area that is furthest from its limits misses them; 0 if all hold."""
        share = spent / max(spent.sum(), 1e-9)
        worst = float(np.maximum(self.least - share, share - self.most).max())
        return worst if worst > 1e-9 else 0.0


def read_shares(source: Any, names: Sequence[str]) -> Shares | None:
    if source is None:
        return None
    if len(names) < 2:
        raise InputError(tr("The areas' shares (AREA_SHARES) need areas. Give AREAS, or AREA_FIELD."))
    grid, known = read_grid(source), [fold(name) for name in names]
    least, most, seen = np.zeros(len(names)), np.ones(len(names)), set()
    for row, values in read_records(grid, _COLUMNS):
        [match] = match_ids([fold(values["area"])], known[1:])
        if match is None:
            reason = tr(
                "no main lies in “{area}”. The areas are: {areas}.", area=values["area"], areas=some(names[1:], 30)
            )
            raise row_error(grid, row, reason)
        if match in seen:
            raise row_error(grid, row, tr("“{area}” has a row already. Give each area one.", area=values["area"]))
        seen.add(match)
        area = known.index(match)
        least[area], most[area] = values.get("min_share", 0.0), values.get("max_share", 1.0)
        if least[area] > most[area]:
            raise row_error(grid, row, tr("the least share is above the greatest. Change one."))
    if not least.any() and (most == 1).all():
        raise InputError(tr("{table} sets no share. Fill in “min_share” or “max_share”.", table=grid.name))
    if least.sum() > 1 + 1e-9 or most[1:].sum() < 1 - 1e-9:
        raise InputError(
            tr(
                "The shares in {table} cannot all hold: the least add up to {least}, and the greatest to {most}. "
                "100 % must lie between the two.",
                table=grid.name,
                least=percent(least.sum()),
                most=percent(most[1:].sum()),
            )
        )
    return Shares(least, most)


class _Offer(NamedTuple):
    """A job that could be taken."""

    rows: np.ndarray
    area: int
    years: list[
        tuple[int, float, float, float]
    ]  # the best first: a year, the cost at our prices and in its money, the worth


class _Try(NamedTuple):
    taken: list[tuple[_Offer, int]]
    spent: np.ndarray  # by area, in each year's money
    worth: float


def spending_by_area(planner: Planner, places: Places, plan: Plan) -> np.ndarray:
    """Return what the plan's jobs cost in each area, in each year's money."""
    budgets, area = planner.budgets, np.array([places.area_of(rows) for rows in plan.members], np.intp)
    cost = planner.sums_by_job(plan)[0] * budgets.markup(budgets.years[plan.year])
    return np.bincount(area, cost, len(places.area_names))


def within_shares(
    planner: Planner,
    places: Places,
    shares: Shares,
    plan: Plan,
    barred: np.ndarray,
    budget: np.ndarray,
    settled: np.ndarray,
) -> Plan:
    """Return a plan for the same budget that keeps the shares, or comes nearest to them.

    `settled` is what other jobs cost in each area. The jobs of `plan` that hold forced pipes stay.
    """
    if not shares.miss(settled + spending_by_area(planner, places, plan)):
        return plan
    is_forced = np.isin(np.arange(len(plan.year)), plan.job[planner.forced != FREE])
    forced = plan.without(~is_forced)
    left = budget - np.bincount(forced.year, planner.sums_by_job(forced)[0], len(budget))
    settled = settled + spending_by_area(planner, places, forced)
    offers = _offers(planner, places, shares, plan.without(is_forced), barred | (plan.job >= 0), left)
    total, tries = settled.sum() + left @ planner.budgets.markup(planner.budgets.years), []
    basis = total
    for _ in range(_TRIES):
        tries.append(one := _take(offers, shares.least * total, shares.most * basis, settled, left, total))
        if not shares.miss(one.spent) or not one.taken:
            break
        spent = one.spent.sum()
        short = (one.spent < shares.least * spent * (1 - 1e-9)) & (one.spent > 0)
        if short.any():  # those areas can take no more, so the others must get less
            total = min(_LESS * total, *(one.spent[short] / shares.least[short]))
        basis = min(_LESS * basis, spent, total)
    best = _best([one for one in tries if one.spent.any()] or tries, shares)
    chosen = Plan.of(len(barred), [offer.rows for offer, _ in best.taken], [year for _, year in best.taken], plan.bound)
    return forced.joined(chosen)


def _best(tries: list[_Try], shares: Shares) -> _Try:
    """The one that keeps the shares best, unless another all but keeps them as well, and saves much more."""
    nearest = min(tries, key=lambda one: shares.miss(one.spent))
    near = [one for one in tries if shares.miss(one.spent) <= shares.miss(nearest.spent) + _NEAR_ENOUGH]
    richest = max(near, key=lambda one: one.worth)
    return richest if richest.worth > _MUCH_MORE * nearest.worth else nearest


def _offers(
    planner: Planner, places: Places, shares: Shares, plan: Plan, barred: np.ndarray, budget: np.ndarray
) -> list[_Offer]:
    """The plan's jobs and the next best, the best first; in each area with limits, as many as the budgets could buy."""
    problem, lot = planner.problem(barred, budget)
    further = np.append(further_jobs(problem), -1)[lot]
    members = [*plan.members, *Plan(further, np.zeros(further.max() + 1, np.intp), 0.0).members]
    markup, offers = planner.budgets.markup(planner.budgets.years).tolist(), []
    is_limited, offered = (shares.least > 0) | (shares.most < 1), np.zeros(len(shares.least) + 1)
    for rows in members:
        area = places.area_of(rows)
        if offered[(group := area if is_limited[area] else -1)] > 2 * budget.sum():
            continue
        cost, worth = planner.cost[rows].sum(axis=0) + planner.settings.job_cost, planner.worth[rows].sum(axis=0)
        years = np.flatnonzero(planner.allowed[rows].all(axis=0) & (cost <= budget * (1 + 1e-12)) & (worth > 0))
        if len(years):
            years = years[np.argsort(cost[years], kind="stable")]
            options = zip(years.tolist(), cost[years].tolist(), worth[years].tolist())
            offers.append(_Offer(rows, area, [(year, own, own * markup[year], gain) for year, own, gain in options]))
            offered[group] += cost[years[0]]
    return sorted(offers, key=lambda offer: -offer.years[0][3] / max(offer.years[0][1], 1e-9))


def _take(
    offers: list[_Offer], least: np.ndarray, most: np.ndarray, settled: np.ndarray, budget: np.ndarray, total: float
) -> _Try:
    """The best jobs first, up to the total, with money kept back for the areas that lack their least sum."""
    spent, left, taken, worth = settled.tolist(), (budget * (1 + 1e-12)).tolist(), [], 0.0
    floor, ceiling = (least * (1 - 1e-12)).tolist(), (most * (1 + 1e-12)).tolist()
    spare = total * (1 + 1e-12) - sum(map(max, spent, floor))
    for offer in _needed_first(offers, (least - settled).tolist(), total - settled.sum()):
        lacking = max(floor[offer.area] - spent[offer.area], 0.0)
        for year, price, cost, gain in offer.years:
            if price <= left[year] and spent[offer.area] + cost <= ceiling[offer.area] and (lacking or cost <= spare):
                left[year], spare, worth = left[year] - price, spare - max(cost - lacking, 0.0), worth + gain
                spent[offer.area] += cost
                taken.append((offer, year))
                break
    return _Try(taken, np.array(spent), worth)


def _needed_first(offers: list[_Offer], lacking: list[float], money: float) -> list[_Offer]:
    """A poor job that its area needs would find no year with room at the end. So it goes first, to the last year."""
    needed, others = [], []
    for offer in offers:
        cost = offer.years[0][2]
        if money < cost and lacking[offer.area] > 1e-9 * cost:
            needed.append(offer._replace(years=sorted(offer.years, key=lambda one: (one[1], -one[0]))))
        else:
            others.append(offer)
        money, lacking[offer.area] = money - cost, lacking[offer.area] - cost
    return needed + others
