"""Puts the user's pipes and rules to the optimiser, and names the rules that cannot all hold."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.progress import Progress
from ..._core.quantities import LENGTH, money
from ..._core.text import number, some, tr
from .budgets import Budgets
from .candidates import NEVER, Candidates
from .choice.problem import FREE, SLACK_M, ProgrammeProblem
from .choice.search import NoJobFits, OverBudget, choose, forced_spending
from .plan import Plan
from .road_works import RoadWorks
from .settings import ProgrammeSettings
from .streets import find_streets

_LONGEST_STREET = 500  # pipes; a longer one is cut, as the work grows with the square of it


class Planner:
    """The optimiser's pipe, here a lot, is a feature with the spurs that go with it. Other arrays are by feature."""

    def __init__(self, pipes: Candidates, roads: RoadWorks, budgets: Budgets, settings: ProgrammeSettings) -> None:
        self.pipes, self.roads, self.budgets, self.settings = pipes, roads, budgets, settings
        self.cost = pipes.capex[:, None] * (1 - settings.road_saving * roads.open_share)
        self.worth = pipes.worth(len(budgets.years), settings.finance)
        self.forced = self._forced()
        free = np.isnan(pipes.forced_year)[:, None] & ~roads.embargo & pipes.priced[:, None]
        self.allowed = free | (self.forced[:, None] == np.arange(len(budgets.years)))
        self.most_m = settings.max_length_m or np.inf
        self._streets = find_streets(pipes, settings.min_length_m)
        self.drawn = self._streets.drawn
        self.lot, self.lot_street = self._lots(self.allowed, self.forced)
        self._warn_of_unfit()

    def plan(
        self, barred: np.ndarray, budget: np.ndarray, progress: Progress, settled: float = 0.0, roughly: bool = False
    ) -> Plan:
        """Return the best jobs for `budget`, at the pipes' prices. `settled` and `roughly` are as for `choose`."""
        problem, lot = self.problem(barred, budget)
        lots, years = np.arange(len(problem)), np.arange(problem.years)
        if settled:  # most of the money is spoken for, so most years and pipes need no thought
            fits = problem.allowed & ((problem.cost + problem.job_cost <= budget) | (problem.forced != FREE)[:, None])
            lots, years = np.flatnonzero(fits.any(axis=1)), np.flatnonzero(fits.any(axis=0))
            if not len(lots):
                return Plan.of(len(lot), [], [], 0.0)
            problem = problem.part(lots, budget).in_years(years)
        try:
            choice = choose(problem, progress, settled, roughly)
        except NoJobFits as error:
            raise self._no_job_fits(np.isin(lot, lots[error.pipes]) & (self.forced != FREE)) from None
        except OverBudget as error:
            raise self._over_budget(np.bincount(years, error.spent, len(budget)), budget, barred) from None
        job = np.full(lot.max() + 2, -1)
        for place, one in enumerate(choice.jobs):
            job[lots[list(one.pipes)]] = place
        return Plan(job[lot], years[np.array([one.year for one in choice.jobs], np.intp)], choice.bound)

    def forced_spending(self, barred: np.ndarray, budget: np.ndarray) -> np.ndarray:
        """Return what each year must keep for the forced pipes that are not barred."""
        if not ((self.forced != FREE) & ~barred).any():
            return np.zeros(len(budget))
        problem, lot = self.problem(barred, budget)
        try:
            return forced_spending(problem)
        except NoJobFits as error:
            raise self._no_job_fits(np.isin(lot, error.pipes) & (self.forced != FREE)) from None
        except OverBudget as error:
            raise self._over_budget(error.spent, budget, barred) from None

    def problem(self, barred: np.ndarray, budget: np.ndarray) -> tuple[ProgrammeProblem, np.ndarray]:
        """Return what the optimiser chooses from, and the lot of each feature. A barred pipe is not forced."""
        allowed, forced = self.allowed & ~barred[:, None], np.where(barred, FREE, self.forced)
        lot, street = self.lot, self.lot_street
        if np.isin(lot[~barred & (lot >= 0)], lot[barred]).any():
            lot, street = self._lots(allowed, forced)
        rows = np.argsort(lot, kind="stable")[(lot < 0).sum() :]
        firsts = np.flatnonzero(np.diff(lot[rows], prepend=-1))
        length, cost, worth = (
            np.add.reduceat(one[rows], firsts) for one in (self.pipes.mains.length_m, self.cost, self.worth)
        )
        allowed, forced = np.logical_and.reduceat(allowed[rows], firsts), np.maximum.reduceat(forced[rows], firsts)
        hemmed_in = (forced != FREE) & np.isin(street, street[lot[barred & (lot >= 0)]])
        least = self._least_m(street, length, allowed.sum(axis=1) > 0, hemmed_in)
        limits = budget, self.settings.job_cost, self.most_m, not self.drawn
        return ProgrammeProblem(street, length, least, cost, worth, allowed, forced, *limits), lot

    def sums_by_job(self, plan: Plan) -> tuple[np.ndarray, np.ndarray]:
        """Return each job's cost at the pipes' prices, and today's worth of all that it saves."""
        chosen = plan.job >= 0
        job, at = plan.job[chosen], (chosen, plan.pipe_year[chosen])
        cost, worth = (np.bincount(job, values[at], len(plan.year)) for values in (self.cost, self.worth))
        return cost + self.settings.job_cost, worth

    def worth_of(self, plan: Plan) -> float:
        return float(self.sums_by_job(plan)[1].sum())

    def _forced(self) -> np.ndarray:
        pipes, years = self.pipes, self.budgets.years
        inside = (pipes.forced_year >= years[0]) & (pipes.forced_year <= years[-1])
        forced = np.where(inside, pipes.forced_year - years[0], FREE).astype(np.intp)
        if len(rows := np.flatnonzero(~inside & (pipes.forced_year < NEVER))):
            pipes.mains.layer.warn(
                notice(
                    "Pipes forced into a year outside {first}–{last} are not in this programme ({count}): {ids}.",
                    About.SELECTION,
                    first=years[0],
                    last=years[-1],
                    count=number(len(rows)),
                    ids=self._with_years(rows),
                )
            )
        if len(rows := np.flatnonzero(inside & ~pipes.priced)):
            raise InputError(
                tr(
                    "These pipes are forced into a year, but are out of service or have no cost in “capex”: {ids}. "
                    "Clear their year, or price them.",
                    ids=self._with_years(rows),
                )
            )
        if len(rows := np.flatnonzero(inside & self.roads.embargo[np.arange(len(forced)), forced])):
            raise InputError(
                tr(
                    "These pipes are forced into a year in which road works forbid digging: {ids}. Move them to the "
                    "year of the works, or shorten the embargo (ROAD_EMBARGO).",
                    ids=self._with_years(rows),
                )
            )
        return forced

    def _lots(self, allowed: np.ndarray, forced: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The lot of each feature, or −1; and the street of each lot."""
        length, streets = self.pipes.mains.length_m.copy(), list(self._streets.rows)
        leader, allowed, forced = np.arange(len(length)), allowed.copy(), forced.copy()
        treatment = self.pipes.works.treatment.tolist()
        for rows, touched in self._streets.spurs:
            host, own = leader[touched], allowed[rows].all(axis=0)
            suits = (own & allowed[host]).any() if (forced[rows] != FREE).any() else (own >= allowed[host]).all()
            suits = suits and all(treatment[row] == treatment[host] for row in rows)
            if suits and length[host] + length[rows].sum() <= self.most_m:
                leader[rows], forced[host] = host, max(forced[host], forced[rows].max())
                allowed[host] &= own
                length[host] += length[rows].sum()
            else:
                streets.append(rows)
        if len(set(treatment)) > 1:  # a job has one treatment, so a street ends where that changes
            ordered = (rows if self.drawn else sorted(rows, key=treatment.__getitem__) for rows in streets)
            streets = [list(part) for rows in ordered for _, part in groupby(rows, treatment.__getitem__)]
        streets = [part for rows in streets for part in self._cut(rows)]
        lot = np.full(len(length), -1)
        lot[[row for rows in streets for row in rows]] = np.arange(sum(map(len, streets)))
        return lot[leader], np.repeat(np.arange(len(streets)), [len(rows) for rows in streets])

    def _cut(self, rows: list[int]) -> list[list[int]]:
        """At its soundest pipes, which a job is least likely to span."""
        parts, start = [], 0
        while len(rows) - start > _LONGEST_STREET:
            among = rows[start + _LONGEST_STREET // 2 : start + _LONGEST_STREET * 3 // 4]
            yields = self.pipes.saving[among] / np.maximum(self.pipes.capex[among], 1e-9)
            stop = start + _LONGEST_STREET // 2 + int(yields.argmin())
            parts.append(rows[start:stop])
            start = stop
        return [*parts, rows[start:]]

    def _least_m(self, street: np.ndarray, length: np.ndarray, usable: np.ndarray, hemmed_in: np.ndarray) -> np.ndarray:
        """A street that is shorter than a job is renewed whole, but for the pipes that are kept out.

        So is the stretch that other jobs leave around a forced pipe.
        """
        stretch = np.cumsum((np.diff(street, prepend=-1) != 0) | ~usable) if self.drawn else street
        short = np.bincount(street, length)[street] < self.settings.min_length_m
        whole = np.minimum(np.bincount(stretch, length * usable)[stretch], self.settings.min_length_m)
        return np.where(short | np.isin(stretch, stretch[hemmed_in]), whole, self.settings.min_length_m)

    def _warn_of_unfit(self) -> None:
        pipes, layer = self.pipes, self.pipes.mains.layer
        yields = pipes.saving / np.maximum(pipes.capex, 1e-9)
        order = np.argsort(-yields, kind="stable")
        order = order[(yields[order] > 0) & self.allowed[order].any(axis=1)]
        if len(rows := order[pipes.mains.length_m[order] > self.most_m + SLACK_M]):
            layer.warn(
                notice(
                    "Pipes that are longer than the longest job, {length}, are left out ({count}): {ids}. Split them, "
                    "or raise MAX_LENGTH.",
                    About.SELECTION,
                    length=LENGTH.text(self.most_m),
                    count=number(len(rows)),
                    ids=pipes.named(rows),
                )
            )
        worst = order[np.cumsum(pipes.capex[order]) - pipes.capex[order] < self.budgets.real.sum()]
        if len(rows := worst[(self.cost[worst] + self.settings.job_cost > self.budgets.real).all(axis=1)]):
            layer.warn(
                notice(
                    "Pipes that are among the worst, but cost more than any year's budget, are left out ({count}): "
                    "{ids}. Split them, or raise a year's budget.",
                    About.SELECTION,
                    count=number(len(rows)),
                    ids=pipes.named(rows),
                )
            )

    def _no_job_fits(self, stuck: np.ndarray) -> InputError:
        least, most = LENGTH.text(self.settings.min_length_m), self.settings.max_length_m
        return InputError(
            tr(
                "These forced pipes do not fit into jobs of {lengths}, given the pipes beside them that are kept out "
                "or forced into other years: {ids}. Change their years, MIN_LENGTH or MAX_LENGTH.",
                lengths=tr("{least} to {most}", least=least, most=LENGTH.text(most))
                if most
                else tr("{least} or more", least=least),
                ids=self._with_years(np.flatnonzero(stuck)),
            )
        )

    def _over_budget(self, spent: np.ndarray, budget: np.ndarray, barred: np.ndarray) -> InputError:
        markup = self.budgets.markup(self.budgets.years)
        with_others = (spent + self.budgets.real - budget) * markup  # that year's approved jobs too
        text = tr(
            "The pipes forced into {year} need jobs that cost {cost}, but its budget is {budget}: {ids}. Raise that "
            "budget, or force fewer pipes."
        )
        return InputError(
            "\n".join(
                text.format(
                    year=self.budgets.years[year],
                    cost=money(with_others[year]),
                    budget=money(self.budgets.money[year]),
                    ids=self.pipes.named(np.flatnonzero((self.forced == year) & ~barred)),
                )
                for year in np.flatnonzero(spent > budget)
            )
        )

    def _with_years(self, rows: np.ndarray) -> str:
        return some(f"{self.pipes.mains.ids[row]} ({self.pipes.forced_year[row]:.0f})" for row in rows)
