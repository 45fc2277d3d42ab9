"""What each option would save for each pipe, and the plan that follows from that."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..._economics.cash_flow import net_present_value
from ..._economics.catalogue import Size
from ..._economics.treated_pipes import TreatedPipe
from ..._hydraulics.network import Network
from .knapsack import best_within
from .options import Options, at
from .settings import RenewalSettings
from .stock import Stock

#: Energy alone puts a pipe on offer only if it would repay it within this, or the pipe is a candidate by its J0.
_HOPELESS_YEARS = 1000.0
_ROUNDING = 1e-9
_SLIGHT_RELIEF = 0.02


@dataclass(frozen=True, eq=False)
class Plan:
    """The arrays are by pipe."""

    option: np.ndarray  # its column in the offers
    has_option: np.ndarray  # some option suits it, and is rated for its pressure
    selected: np.ndarray
    held_back: np.ndarray  # left out to protect the service
    resized: np.ndarray  # not its cheapest option, to protect the service
    gap: float = 0.0  # at most how much more a year the best set within the budget saves
    cut_short: bool = False  # the passes ran out, so a better safe plan may exist

    @property
    def key(self) -> bytes:
        """Equal for plans that do the same work."""
        return np.where(self.selected, self.option, -1).tobytes()


@dataclass(frozen=True, eq=False)
class Offers:
    """Arrays are by pipe of the stock, or by pipe and option."""

    options: Options
    friction_cost: np.ndarray  # a year, on the chosen basis; negative where less friction would raise the bill
    loss_ratio: np.ndarray  # the head lost, as a multiple of today's
    candidate: np.ndarray  # it loses more head than is economic
    may_narrow: np.ndarray

    @classmethod
    def for_bursts(cls, options: Options) -> Offers:
        """With no friction to save. Nothing shows what a narrower pipe would do, so no narrower size is offered."""
        never = np.zeros(options.shape[0], bool)
        return cls(options, np.zeros(len(never)), np.broadcast_to(1.0, options.shape), never, never)

    @property
    def stock(self) -> Stock:
        return self.options.stock

    @property
    def settings(self) -> RenewalSettings:
        return self.options.settings

    @cached_property
    def energy_saving(self) -> np.ndarray:
        """In money a year. More friction never counts as a saving: a valve would do that for nothing."""
        if not self.friction_cost.any():
            return np.broadcast_to(0.0, self.options.shape)
        relief, cost = 1 - self.loss_ratio, self.friction_cost[:, None]
        return np.where(np.abs(relief) < _ROUNDING, 0.0, relief * np.where(relief < 0, np.maximum(cost, 0), cost)) + 0.0

    @cached_property
    def saving(self) -> np.ndarray:
        """In money a year."""
        return self.energy_saving + self.options.burst_saving

    @cached_property
    def assessed(self) -> np.ndarray:
        """The pipes that get a rank, and that a plan may take."""
        options = self.options
        promising = (options.suits & (_HOPELESS_YEARS * self.energy_saving > options.cost)).any(axis=1)
        return (promising | self.candidate | (self.stock.bursts.saving > 0)) & self.stock.renewable

    @cached_property
    def fitting(self) -> np.ndarray:
        """The options that are open to each pipe, pressure aside.

        A treatment must cure what ails the pipe. One that leaves the bursts as they are would else be the cheapest
        option for a pipe that bursts, and hide that it needs replacing.
        """
        options = self.options
        fitting = options.suits | ((self.may_narrow & self.assessed)[:, None] & ~options.is_treatment)
        for column in np.flatnonzero(options.is_treatment):
            saving, option = self.saving[:, column], np.full(len(fitting), column)
            cures = (options.burst_saving[:, column] > 0) | (saving >= self.stock.bursts.saving) | self.pays(option)
            fitting[:, column] &= cures & (saving > 0)
        return fitting

    @cached_property
    def keeps_capacity(self) -> np.ndarray:
        """Marks the sizes that are no narrower than the pipe, and the treatments after which it loses no more head."""
        return self.options.suits & ~(self.options.is_treatment & (self.loss_ratio > 1))

    @cached_property
    def life_cycle_cost(self) -> np.ndarray:
        """Less that of today's friction and a new pipe's bursts. Different lives compare by their yearly cost."""
        options, worth = self.options, self.settings.finance.present_worth(self.settings.pipe_cost.life_years)
        cost = options.cost * (worth / options.annuity_factor) - worth * self.energy_saving
        if options.treatments:
            cost += worth * (self.stock.bursts.saving[:, None] - options.burst_saving)
        return cost

    def matching(self, plan: Plan, energy_saved: float, shares: np.ndarray) -> Offers:
        """The same, with the selected pipes revalued so that together they save what was measured."""
        relief, power = 1 - at(self.loss_ratio, plan.option), at(self.energy_saving, plan.option)
        shares = np.where(plan.selected & (np.abs(relief) > _SLIGHT_RELIEF), shares, 0.0)
        if not shares.any():
            return self
        wanted = power + (energy_saved - power[plan.selected].sum()) * shares / shares.sum()
        return replace(self, friction_cost=np.divide(wanted, relief, out=self.friction_cost.copy(), where=shares > 0))

    def best_options(self, allowed: np.ndarray) -> np.ndarray:
        """Return each pipe's allowed option of least life-cycle cost. On a tie the larger size wins, and then any size.

        A pipe that is allowed none gets the last size.
        """
        sizes, columns = self.options.size.shape[1], self.options.shape[1]
        order = np.append(np.arange(sizes)[::-1], np.arange(sizes, columns))
        return order[np.where(allowed, self.life_cycle_cost, np.inf)[:, order].argmin(axis=1)]

    def pays(self, option: np.ndarray) -> np.ndarray:
        """Mark the pipes whose option has a net present value above zero."""
        options = self.options
        life, cost = at(options.life_years, option), at(options.cost, option)
        return net_present_value(at(self.saving, option), cost, life, self.settings.finance) > 0

    def in_order(self, plan: Plan) -> np.ndarray:
        """The selected pipes, by their saving for each unit invested."""
        pipes, yields = np.flatnonzero(plan.selected), at(self.saving, plan.option) / at(self.options.cost, plan.option)
        return pipes[np.argsort(-yields[pipes], kind="stable")]

    def choose(self, suitable: np.ndarray, allowed: np.ndarray | None = None) -> Plan:
        """Every pipe that pays with its best option; or what saves most within the budget, with that or a cheaper.

        `allowed` is what is left of the `suitable` options once some have been withdrawn.
        """
        allowed = suitable if allowed is None else allowed & suitable
        has_option, is_open = np.asarray(suitable.any(axis=1)), np.asarray(allowed.any(axis=1))
        cheapest = self.best_options(suitable)
        is_whole = np.array_equal(allowed, suitable)
        option = cheapest.copy() if is_whole else np.where(is_open, self.best_options(allowed), cheapest)
        selected = is_open & self.assessed & self.pays(option)
        plan = Plan(option, has_option, selected, has_option & ~is_open, option != cheapest)
        if self.settings.budget is None:
            return plan
        price, saving = self.options.price, self.saving
        cheaper = (price < at(price, option)[:, None]) & (saving < at(saving, option)[:, None])
        worthwhile = allowed & (cheaper | (np.arange(allowed.shape[1]) == option[:, None])) & (saving > 0)
        pipes, columns = np.nonzero(worthwhile & self.assessed[:, None])
        cost = self.options.cost[pipes, columns]
        taken, gap = best_within(saving[pipes, columns], cost, self.settings.budget, pipes)
        option[pipes[taken]] = columns[taken]
        return replace(plan, option=option, selected=np.bincount(pipes[taken], minlength=len(option)) > 0, gap=gap)

    def by_link(self, network: Network, plan: Plan) -> dict[int, Size | TreatedPipe]:
        """Return what each link of the model that is part of a selected pipe becomes."""
        return self.options.by_link(network, plan.selected, plan.option)
