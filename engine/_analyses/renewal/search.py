"""A plan whose promise holds: each proposal is solved, and one that would lose money is never the answer."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..._core.progress import Progress
from ..._economics.pump_bill import Bill
from ..friction import Workings
from .offers import Offers, Plan
from .options import at
from .planning import Planner
from .pumps import Pumps
from .running_costs import RunningCosts

_ROUNDS = 3
_HALVINGS = 3
#: An estimate within this share of the solved saving stands.
_CLOSE = 0.1
#: How much a pipe's friction counts, beside its own estimate, in sharing out a difference.
_FRICTION_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class Solved:
    offers: Offers
    plan: Plan
    after: RunningCosts
    bill: Bill | None  # None if the model fails when it is run on
    friction_saved: float
    #: Pipes that would be selected by their friction, and were left out because the solved plan was no gain.
    refused: np.ndarray | None = None


class Search:
    def __init__(self, paper: Offers, planner: Planner, pumps: Pumps, before: RunningCosts, prices: Workings) -> None:
        """`paper` values all friction as the paper does, or its pumped share."""
        self._paper, self._planner, self._pumps, self._before, self._prices = paper, planner, pumps, before, prices
        self._settings = paper.settings
        # Without pumps the reservoirs stand for pumping stations, unless the user asked for the pumps' own bill.
        self._by_bill = pumps.exist or self._settings.pumps_bill

    def best(self, progress: Progress) -> Solved:
        if self._settings.pumps_bill:
            return self._on_the_bill(
                self._pumps.marginal_energy_cost(self._paper, progress.part(0, 0.2)), True, progress.part(0.2, 1)
            )
        first = self._solved(self._paper, True, progress.part(0, 0.7))
        if first.bill is not None and (self._settings.budget is not None or self._is_gain(first)):
            return first
        # The paper's values stay on show, and its plan keeps only the pipes that are a gain when solved.
        within = first.plan.selected[:, None] & (np.arange(self._paper.options.shape[1]) == first.plan.option[:, None])
        offers = (
            self._pumps.marginal_energy_cost(self._paper, progress.part(0.7, 0.75)) if self._by_bill else self._paper
        )
        found = self._on_the_bill(offers, within, progress.part(0.75, 1))
        held_back = first.plan.held_back | (found.plan.held_back & first.plan.selected)
        plan = replace(first.plan, selected=found.plan.selected, held_back=held_back, gap=0.0)
        return replace(found, offers=self._paper, plan=plan, refused=first.plan.selected & ~plan.selected & ~held_back)

    def _on_the_bill(self, offers: Offers, within: np.ndarray | bool, progress: Progress) -> Solved:
        """Plans, solves, and puts the values right by what came out, until they hold."""
        if self._pumps.today.cost > 0:
            offers = self._pumps.tried(offers, self._planner.proposal(offers, within), progress.part(0, 0.3))
        rounds: list[Solved] = []
        if within is True and (rival := self._rival(offers, progress.part(0.3, 0.45))) is not None:
            rounds, offers = [rival], rival.offers
        for done in range(_ROUNDS):
            found = self._solved(offers, within, progress.part(0.45 + 0.15 * done, 0.6 + 0.15 * done))
            rounds.append(self._put_right(found))
            offers = rounds[-1].offers
            if offers is found.offers or self._planner.proposal(offers, within).key == found.plan.key:
                break
        best = max(reversed(rounds), key=self._gain)
        for done in range(_HALVINGS + 1):
            if self._is_gain(best):
                break
            pipes, kept = best.offers.in_order(best.plan), np.zeros(offers.fitting.shape, bool)
            pipes = pipes[: len(pipes) // 2 if done < _HALVINGS else 0]
            kept[pipes, best.plan.option[pipes]] = True
            fewer = self._solved(best.offers, kept, progress.part(1 - 0.1 / (done + 1), 1 - 0.1 / (done + 2)))
            dropped = best.plan.selected & ~fewer.plan.selected
            plan = replace(best.plan, selected=fewer.plan.selected, gap=0.0)
            refused = dropped if best.refused is None else dropped | best.refused
            best = self._put_right(replace(fewer, plan=plan, refused=refused))
        return best

    def _rival(self, offers: Offers, progress: Progress) -> Solved | None:
        """The paper's plan, if it serves and gains more than ours promises.

        Pipes in a row can together move a pump much further than each alone shows, and friction finds such rows.
        """
        ours, theirs = self._planner.proposal(offers), self._planner.proposal(self._paper)
        if not self._pumps.today.cost > 0 or not theirs.selected.any() or theirs.key == ours.key:
            return None
        plan = replace(
            ours, option=np.where(theirs.selected, theirs.option, ours.option), selected=theirs.selected, gap=0.0
        )
        bill = self._pumps.bill(offers, plan, progress.part(0, 0.5))
        promised = float(at(offers.energy_saving, ours.option)[ours.selected].sum())
        surely_saved = self._pumps.today.cost - bill.cost - self._pumps.noise if bill else -np.inf
        if self._gain_of(offers, plan, surely_saved) <= self._gain_of(offers, ours, promised):
            return None
        after = self._planner.serving(plan, progress.part(0.5, 1))
        if after is None:
            return None
        offers = replace(offers, candidate=plan.selected)
        return self._put_right(Solved(offers, plan, after, bill, self._friction_saved(after)))

    def _friction_saved(self, after: RunningCosts) -> float:
        return self._before.friction_cost(self._prices) - after.friction_cost(self._prices)

    def _solved(self, offers: Offers, within: np.ndarray | bool, progress: Progress) -> Solved:
        plan, after = self._planner.plan(offers, progress.part(0, 0.6), within)
        bill = self._pumps.bill(offers, plan, progress.part(0.6, 1))
        return Solved(offers, plan, after, bill, self._friction_saved(after))

    def _energy_saved(self, found: Solved) -> float:
        if found.bill is None:
            return -np.inf
        return self._pumps.saving(found.bill).claimed if self._by_bill else found.friction_saved

    def _gain(self, found: Solved) -> float:
        return self._gain_of(found.offers, found.plan, self._energy_saved(found))

    def _gain_of(self, offers: Offers, plan: Plan, energy: float) -> float:
        """The net present value, or with a budget the saving, if this much `energy` is saved."""
        if not plan.selected.any():
            return 0.0
        options = offers.options
        worth, cost, bursts = (
            at(values, plan.option)[plan.selected]
            for values in (options.annuity_factor, options.cost, options.burst_saving)
        )
        if self._settings.budget is not None:
            return float(bursts.sum() + energy)
        return float((worth * bursts - cost).sum() + np.average(worth, weights=cost) * energy)

    def _is_gain(self, found: Solved) -> bool:
        return not found.plan.selected.any() or self._gain(found) > 0

    def _put_right(self, found: Solved) -> Solved:
        """With the selected pipes' energy adding up to what was solved, unless it is as good as that already."""
        offers, plan, saved = found.offers, found.plan, self._energy_saved(found)
        estimates = at(offers.energy_saving, plan.option)
        if found.bill is None or abs(estimates[plan.selected].sum() - saved) <= max(
            _CLOSE * abs(saved), self._pumps.noise
        ):
            return found
        shares = np.abs(estimates) + _FRICTION_SHARE * np.abs(at(self._paper.energy_saving, plan.option))
        return replace(found, offers=offers.matching(plan, saved, shares))
