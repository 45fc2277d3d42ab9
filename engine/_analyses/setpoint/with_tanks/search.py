"""The search for the speeds: one station at a time on a short run, and then the whole cycle to confirm."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...._core.errors import InputError
from ...._core.progress import Progress
from ...._core.units import DAY
from ...._economics.pump_bill import Saving
from ...._epanet.codes import NodeKind
from ...._hydraulics.cycle_service import PRESSURE_LEEWAY_M, CycleService
from ...._hydraulics.model import LONGEST_RUN_S, Model, open_model
from . import direct
from .costs import Costing, Yearly
from .layout import Layout, Site
from .speeds import Plan, Speeds
from .station_run import StationRun, work_of_a_step

_EFFORT = 80_000_000  # for all the short runs, in the measure of `work_of_a_step`
_RUNS_A_STATION, _LEAST_RUNS, _MOST_CONFIRMED = 6, 8, 5
_STEP, _FINER_STEPS = 0.05, (0.02, 0.01)
#: Of the nominal speed. A pump of constant power has half of its power at the second.
_SLOWEST, _SLOWEST_BY_POWER = 0.5, 0.8
_LEAST_GAIN = 0.01  # of a station's own bill
_LEAST_SAVING = 0.01  # of the whole bill: less is not worth an operator's trouble
_VOLUME_LEEWAY, _TIME_LEEWAY = 0.003, 0.005


class Tried(NamedTuple):
    plan: Plan
    run: StationRun
    yearly: Yearly


class Judge:
    """Runs a plan for so long, and holds it to today's run of that length."""

    def __init__(self, search: SpeedSearch, today: StationRun, longest_s: int, leeway: float) -> None:
        self._search, self._longest_s, self._leeway = search, longest_s, leeway
        self.today = Tried({}, today, search.costing.yearly(today, (), today))
        self.service = CycleService(search.model, today.extremes, search.min_pressure_m, leeway=leeway)

    def run(self, plan: Plan, progress: Progress) -> Tried | None:
        """None if EPANET cannot solve it."""
        search = self._search
        try:
            with open_model(search.speeds.document(plan)) as model:
                run = search.run(model, self._longest_s, progress)
        except InputError:
            return None
        return Tried(plan, run, search.costing.yearly(run, plan, self.today.run))

    def holds(self, tried: Tried) -> bool:
        """Beyond the service: no new vacuum, no pump that churns, and no saving from water that is not really there."""
        run, today, stalled = tried.run, self.today.run, self._search.costing.stalled
        is_junction, leeway = run.network.is_junction, _VOLUME_LEEWAY * today.drawn
        vacuum = run.lowest_m < np.minimum(today.lowest_m - self._leeway * PRESSURE_LEEWAY_M, 0.0)
        limits = [(run.store(node), most) for node, most in self._search.most_flow.items()]
        return not (
            not self.service.check(run.extremes).serves
            or run.bill.cut_short > today.bill.cut_short
            or run.extremes.unsolved > 2 * today.extremes.unsolved
            or (vacuum & is_junction).any()
            or any(stalled(run, p) > stalled(today, p) + _TIME_LEEWAY for site in tried.plan for p in site.places)
            or self._takes_free_water(run, leeway)
            or (today.extremes.cut_off.any() and run.drawn < today.drawn - leeway)
            or run.unreal_m3 / run.run_s > today.unreal_m3 / today.run_s + leeway
            or any(run.given[:, one].max() > max(most, today.given[:, one].max()) for one, most in limits)
        )

    def _takes_free_water(self, run: StationRun, leeway: float) -> bool:
        """Whether storage gives more than today, or a source that needs no pump and whose yield was not stated."""
        today, search = self.today.run, self._search
        more = run.weight @ run.given - today.weight @ today.given
        by_gravity = [site.gauge for site in search.layout.sites if not site.places]
        free = more[[run.store(node) for node in by_gravity if np.isinf(search.most_flow[node])]].sum()
        into_tanks = -more[run.network.node_kind[run.stores] == NodeKind.TANK].sum()
        return bool((more[refilled_reservoirs(today)] > leeway).any() or free - max(into_tanks, 0.0) > leeway)


def refilled_reservoirs(run: StationRun) -> np.ndarray:
    """Return which of the run's `stores` are reservoirs that take water in. They are storage, and no source."""
    taken = run.weight @ np.maximum(-run.given, 0.0)
    return (run.network.node_kind[run.stores] == NodeKind.RESERVOIR) & (taken > 1e-3 * run.drawn + 1e-6)


class SpeedSearch:
    def __init__(
        self, model: Model, layout: Layout, costing: Costing, min_pressure_m: float, most_flow: Mapping[int, float]
    ) -> None:
        """`most_flow` is what some reservoirs may give, in m³/s by node."""
        self.model, self.layout, self.costing, self.speeds = model, layout, costing, Speeds(model)
        self.min_pressure_m, self.most_flow = min_pressure_m, most_flow
        self.solves = self._runs = self._solves_before = 0
        self.unsearched: list[Site] = []  # for which the work ran out
        #: The share of the bill that was passed over, by station, as it rests on a doubtful efficiency.
        self.doubted: dict[Site, float] = {}

    def run(self, model: Model, longest_s: int, progress: Progress) -> StationRun:
        run = StationRun(self.costing.meter(model, longest_s), self.layout, self.min_pressure_m, progress)
        self.solves += len(run.weight)
        return run

    def best(self, whole: Judge, progress: Progress) -> Tried:
        """Return the cheapest plan that holds over the whole cycle and saves more than the noise, or else today's."""
        today = whole.today
        steps = [*self._steps(today.run, progress.part(0, 0.8))][::-1]
        softened = [{site: share + (1 - share) / 4 for site, share in plan.items()} for plan in steps[:1]]
        for done, plan in enumerate([*steps[:1], *softened, *steps[1:]][:_MOST_CONFIRMED]):
            tried = whole.run(plan, progress.part(1 - 0.2 / 2**done, 1 - 0.1 / 2**done))
            if tried and whole.holds(tried):
                least = max(Saving.between(today.run.bill, tried.run.bill).noise, _LEAST_SAVING * today.run.bill.cost)
                if today.yearly.cost - tried.yearly.cost > least:
                    return tried
        return today

    def _steps(self, today: StationRun, progress: Progress) -> Iterator[Plan]:
        """Each plan slows one more station than the last. Those that feed a zone directly come after the others."""
        bills = {site: float(today.bill.pump_cost[list(site.places)].sum()) for site in self.layout.sites}
        sites = [site for site in bills if bills[site] > _LEAST_SAVING * today.bill.cost]
        sites.sort(key=lambda site: (site.is_direct, -bills[site]))
        if not sites:
            return
        work_a_day = today.bill.steps * work_of_a_step(today.network) * DAY / today.run_s
        days = next((n for n in (28, 14) if n * work_a_day * _RUNS_A_STATION * len(sites) <= _EFFORT), 7)
        short_today = self.run(self.model, days * DAY, progress.part(0, 0.05))
        self._solves_before = self.solves
        judge = Judge(self, short_today, days * DAY, leeway=0.5)
        best = judge.today
        for done, site in enumerate(sites):
            part = progress.part(0.05 + 0.95 * done / len(sites), 0.05 + 0.95 * (done + 1) / len(sites))
            if site in best.plan:
                continue
            if not self._has_work_left():
                self.unsearched.append(site)
                continue
            found = self._on_its_curve(judge, best, site, part.part(0, 0.1)) if site.is_direct else None
            found = found or self._at_one_speed(judge, best, site, part.part(0.1, 1))
            if found and found.yearly.cost < best.yearly.cost - _LEAST_GAIN * bills[site]:
                best = found
                yield best.plan

    def _has_work_left(self) -> bool:
        work = (self.solves - self._solves_before) * work_of_a_step(self.model.network)
        return work < _EFFORT or self._runs < _LEAST_RUNS

    def _at_one_speed(self, judge: Judge, before: Tried, site: Site, progress: Progress) -> Tried | None:
        """Walk down while it holds and the bill falls, and then try finer steps on either side."""
        slowest, costs, best = self._slowest(site, judge.today.run), {1.0: np.inf}, None

        def cost(share: float) -> float:
            nonlocal best
            share = round(share, 4)
            if share not in costs and slowest <= share < 1 and self._has_work_left():
                self._runs += 1
                tried = judge.run({**before.plan, site: share}, progress.part(len(costs) / 15, (len(costs) + 1) / 15))
                costs[share] = tried.yearly.cost if tried and judge.holds(tried) else np.inf
                if tried and costs[share] < (best or before).yearly.cost and not _only_seems_to_save(before, tried):
                    best = tried
            return costs.get(share, np.inf)

        share = 1.0
        while cost(share - _STEP) < cost(share):
            share -= _STEP
        if best is not None:
            share = float(best.plan[site])
        for step in _FINER_STEPS:
            if cost(share - step) < cost(share):
                share -= step
            elif cost(share + step) < cost(share):
                share += step
            if cost(share) > before.yearly.cost:  # a finer step will not pay for the drives either
                break
        if best is None and (passed := 1 - min(costs.values()) / before.yearly.cost) > _LEAST_SAVING:
            self.doubted[site] = passed
        return best

    def _on_its_curve(self, judge: Judge, before: Tried, site: Site, progress: Progress) -> Tried | None:
        """All the stations of its zone are slowed together, so that they keep their shares of the flow."""
        steps, tried = direct.pattern_steps(before.run), before
        sites = [one for one in self.layout.sites if one.zone == site.zone and before.run.site_flow(one).any()]
        if not steps or not all(one.is_direct for one in sites):
            return None
        shares = dict.fromkeys(sites, np.ones(steps))
        for done in range(3):
            for one in sites:
                slowest = self._slowest(one, judge.today.run)
                shares[one] = direct.next_shares(tried.run, one, self.costing.pumps, shares[one], slowest)
            self._runs += 1
            if (found := judge.run({**before.plan, **shares}, progress.part(done / 3, (done + 1) / 3))) is None:
                return None
            tried = found
        return tried if judge.holds(tried) and not _only_seems_to_save(before, tried) else None

    def _slowest(self, site: Site, today: StationRun) -> float:
        """The least share of today's speed."""
        by_power = any(self.costing.pumps[place] is None for place in site.places)
        speed = today.speed[:, site.places][today.flow[:, site.places] > 0].min(initial=1.0)
        return min((_SLOWEST_BY_POWER if by_power else _SLOWEST) / float(speed), 1.0)


def _only_seems_to_save(before: Tried, tried: Tried) -> bool:
    """Whether a pump is so far from its design flow that its true efficiency would take the saving back."""
    return tried.yearly.cost + tried.yearly.doubt >= before.yearly.cost + before.yearly.doubt


def first_judge(search: SpeedSearch, progress: Progress) -> tuple[Judge, list[str]]:
    """Return the judge of the whole cycle, and the warnings about today's bill."""
    meter = search.costing.meter(search.model)
    try:
        today = StationRun(meter, search.layout, search.min_pressure_m, progress)
    except InputError:
        meter.today(progress.part(1, 1))  # which falls back on the model's own duration
        today = StationRun(meter, search.layout, search.min_pressure_m, progress.part(1, 1))
    search.solves += len(today.weight)
    search.costing.note_drives(today)
    return Judge(search, today, LONGEST_RUN_S, leeway=1.0), list(meter.warnings(today.bill))
