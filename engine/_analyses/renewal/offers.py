"""What each catalogue size would cost and save in the place of each pipe."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..._core.fields import FLOW
from ..._core.table import Table
from ..._economics.cash_flow import life_of, net_present_value
from ..._economics.catalogue import Size
from ..._economics.life_cycle import comparable_price
from ..._hydraulics.headloss import gradient
from ..._hydraulics.network import Network
from ..friction import fields as friction_fields
from .knapsack import best_within
from .settings import RenewalSettings
from .stock import Stock

#: A catalogue's 152 mm is a model's 6 inches.
SAME_DIAMETER_MM = 0.5
#: Energy alone puts a pipe on offer only if it would repay it within this, or the pipe is a candidate by its J0.
_HOPELESS_YEARS = 1000.0
_ROUNDING = 1e-9
_SLIGHT_RELIEF = 0.02


@dataclass(frozen=True, eq=False)
class Plan:
    """The arrays are by pipe."""

    size: np.ndarray  # its place in the catalogue
    has_size: np.ndarray  # some size is wide enough, and rated for its pressure
    selected: np.ndarray
    held_back: np.ndarray  # left out to protect the service
    resized: np.ndarray  # not its cheapest size, to protect the service
    gap: float = 0.0  # at most how much more a year the best set within the budget saves
    cut_short: bool = False  # the passes ran out, so a better safe plan may exist

    @property
    def key(self) -> bytes:
        """Equal for plans that lay the same pipes."""
        return np.where(self.selected, self.size, -1).tobytes()


@dataclass(frozen=True, eq=False)
class Offers:
    """Arrays are by pipe of the stock, by size, or by both."""

    stock: Stock
    sizes: tuple[Size, ...]
    settings: RenewalSettings
    friction_cost: np.ndarray  # a year, on the chosen basis; negative where less friction would raise the bill
    loss_ratio: np.ndarray  # the head lost, as a multiple of today's
    candidate: np.ndarray  # it loses more head than is economic
    may_narrow: np.ndarray

    @cached_property
    def diameter_mm(self) -> np.ndarray:
        return np.array([size.diameter_mm for size in self.sizes])

    @cached_property
    def price(self) -> np.ndarray:
        return np.array([size.price for size in self.sizes])

    @cached_property
    def annuity_factor(self) -> np.ndarray:
        """Today's worth of 1 a year over each size's life."""
        return self.settings.finance.present_worth(self.life_years)

    @cached_property
    def life_years(self) -> np.ndarray:
        return np.array([life_of(size, self.settings.pipe_cost.life_years) for size in self.sizes])

    @cached_property
    def cost(self) -> np.ndarray:
        """Of the pipe and its job."""
        return self.stock.length_m[:, None] * self.price + self.settings.job_cost

    @cached_property
    def energy_saving(self) -> np.ndarray:
        """In money a year. More friction never counts as a saving: a valve would do that for nothing."""
        relief, cost = 1 - self.loss_ratio, self.friction_cost[:, None]
        return np.where(np.abs(relief) < _ROUNDING, 0.0, relief * np.where(relief < 0, np.maximum(cost, 0), cost)) + 0.0

    @cached_property
    def saving(self) -> np.ndarray:
        return self.energy_saving + self.stock.bursts.saving[:, None]

    @cached_property
    def wide_enough(self) -> np.ndarray:
        return self.diameter_mm >= self.stock.diameter_mm[:, None] - SAME_DIAMETER_MM

    @cached_property
    def too_wide(self) -> np.ndarray:
        """The pipes that are wider than every size."""
        return ~np.asarray(self.wide_enough.any(axis=1))

    @cached_property
    def most_alike(self) -> np.ndarray:
        """Marks each pipe's narrowest size that is wide enough."""
        return self.wide_enough & (self.diameter_mm == self.diameter_mm[self.wide_enough.argmax(axis=1), None])

    @cached_property
    def assessed(self) -> np.ndarray:
        """The pipes that get a rank, and that a plan may take."""
        promising = (self.wide_enough & (_HOPELESS_YEARS * self.energy_saving > self.cost)).any(axis=1)
        return promising | self.candidate | (self.stock.bursts.saving > 0)

    @cached_property
    def fitting(self) -> np.ndarray:
        """The sizes that may take each pipe's place, pressure aside."""
        return self.wide_enough | (self.may_narrow & self.assessed)[:, None]

    @cached_property
    def _life_cycle_cost(self) -> np.ndarray:
        """Less that of today's friction. Sizes with different lives compare by their yearly cost, the job's too."""
        life, finance = self.settings.pipe_cost.life_years, self.settings.finance
        stretch = np.array([comparable_price(size, life, finance) for size in self.sizes]) / self.price
        return self.cost * stretch - finance.present_worth(life) * self.energy_saving

    def matching(self, plan: Plan, energy_saved: float, shares: np.ndarray) -> Offers:
        """The same, with the selected pipes revalued so that together they save what was measured."""
        relief, power = 1 - at(self.loss_ratio, plan.size), at(self.energy_saving, plan.size)
        shares = np.where(plan.selected & (np.abs(relief) > _SLIGHT_RELIEF), shares, 0.0)
        if not shares.any():
            return self
        wanted = power + (energy_saved - power[plan.selected].sum()) * shares / shares.sum()
        return replace(self, friction_cost=np.divide(wanted, relief, out=self.friction_cost.copy(), where=shares > 0))

    def best_sizes(self, allowed: np.ndarray) -> np.ndarray:
        """For each pipe, the allowed size of least life-cycle cost, the larger on a tie."""
        cost = np.where(allowed, self._life_cycle_cost, np.inf)
        return len(self.sizes) - 1 - cost[:, ::-1].argmin(axis=1)

    def pays(self, size: np.ndarray) -> np.ndarray:
        return (
            net_present_value(at(self.saving, size), at(self.cost, size), self.life_years[size], self.settings.finance)
            > 0
        )

    def in_order(self, plan: Plan) -> np.ndarray:
        """The selected pipes, by their saving for each unit invested."""
        pipes = np.flatnonzero(plan.selected)
        return pipes[np.argsort(-(at(self.saving, plan.size) / at(self.cost, plan.size))[pipes], kind="stable")]

    def choose(self, suitable: np.ndarray, allowed: np.ndarray | None = None) -> Plan:
        """Every pipe that pays at its best size; or what saves most within the budget, at that size or a cheaper.

        `allowed` is what is left of the `suitable` sizes once some have been withdrawn.
        """
        allowed = suitable if allowed is None else allowed & suitable
        has_size, is_open = np.asarray(suitable.any(axis=1)), np.asarray(allowed.any(axis=1))
        cheapest = self.best_sizes(suitable)
        size = np.where(is_open, self.best_sizes(allowed), cheapest)
        plan = Plan(size, has_size, is_open & self.assessed & self.pays(size), has_size & ~is_open, size != cheapest)
        if self.settings.budget is None:
            return plan
        cheaper = (self.price < self.price[size, None]) & (self.saving < at(self.saving, size)[:, None])
        worthwhile = allowed & (cheaper | (np.arange(len(self.sizes)) == size[:, None])) & (self.saving > 0)
        pipes, sizes = np.nonzero(worthwhile & self.assessed[:, None])
        taken, gap = best_within(self.saving[pipes, sizes], self.cost[pipes, sizes], self.settings.budget, pipes)
        size[pipes[taken]] = sizes[taken]
        return replace(plan, size=size, selected=np.bincount(pipes[taken], minlength=len(size)) > 0, gap=gap)

    def by_link(self, plan: Plan) -> dict[int, Size]:
        """The new size of each link of the model that the selected pipes make up."""
        owner, size = self.stock.owner, plan.size
        pieces = plan.selected[owner]
        return dict(zip(self.stock.links[pieces].tolist(), (self.sizes[s] for s in size[owner[pieces]].tolist())))


def at(values: np.ndarray, size: np.ndarray) -> np.ndarray:
    """Each row's value in the column of its own size."""
    return values[np.arange(len(size)), size]


def burst_offers(stock: Stock, sizes: tuple[Size, ...], settings: RenewalSettings) -> Offers:
    """With no friction to save. Nothing shows what a narrower pipe would do, so none is offered."""
    count = len(stock.names)
    never = np.zeros(count, bool)
    return Offers(stock, sizes, settings, np.zeros(count), np.ones((count, len(sizes))), never, never)


def friction_offers(offers: Offers, network: Network, pipes: Table) -> Offers:
    """With the friction of the model's `pipes` as a cost, as in Cabrera et al. (2018)."""
    stock, settings, formula = offers.stock, offers.settings, network.formula
    links, cost = stock.links, pipes[friction_fields.FRICTION_COST]
    # Hazen–Williams and Manning give the same ratio at every flow, and Darcy–Weisbach nearly so.
    flow = np.maximum(pipes[friction_fields.EQUIVALENT_FLOW] / 1000, 1e-6)
    old = gradient(formula, flow, network.diameter_m[links], network.roughness[links], network.viscosity)
    loss = old * flow * network.length_m[links]
    weight = loss / stock.by_pipe(loss)[stock.owner] / old
    ratio = offers.loss_ratio.copy()
    for place, size in enumerate(offers.sizes):
        pipe = np.array([size.diameter_mm / 1000]), np.array([size.roughness(formula)])
        new = gradient(formula, flow, *pipe, network.viscosity)
        ratio[: stock.modelled, place] = np.bincount(stock.owner, weight * new)
    excess = network.length_m[links] * pipes[FLOW] * (np.nan_to_num(pipes[friction_fields.RATIO]) - 1)
    has_floor = bool(settings.min_diameter_mm) or settings.fire is not None
    return replace(
        offers,
        friction_cost=stock.by_pipe(cost),
        loss_ratio=ratio,
        candidate=stock.by_pipe(excess) > 0,
        may_narrow=(np.arange(len(stock.names)) < stock.modelled) & has_floor,
    )
