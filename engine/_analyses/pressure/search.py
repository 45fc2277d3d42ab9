"""The search for the lowest setpoints: fit them to the pressures, then give back what the rest of the system needs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._hydraulics.cycle_service import CycleService
from ..._hydraulics.model import Model, open_model
from .fires import FireFloors
from .schedule import Plan, Setpoint, managed_document, setpoints
from .settings import PressureSettings
from .valve_run import ValveRun
from .zones import Zones

_FITS, _HALVINGS = 6, 6
#: Aimed at above the minimum: the solver's error, or the peak that tanks which never repeat may meet on a later day.
_ROUNDING_M, _ALLOWANCE_M = 0.003, 0.1
_SETTLED_M = 0.02
_LEAST_GAIN_M = 0.05  # in a zone's settings, under which they are left as they are
_KEPT_FLOW = 0.9  # of what a zone's valves pass today, where another source could take over


class Managed(NamedTuple):
    plan: Plan
    run: ValveRun
    limits: dict[int, str]  # by zone, where one is known: a key of fields.LIMITS


class ValveSearch:
    def __init__(self, model: Model, zones: Zones, settings: PressureSettings, progress: Progress) -> None:
        """It runs the model as it is today."""
        network = self._network = model.network
        self._zones, self._settings = zones, settings
        self.control = settings.control if network.duration_s else "fixed"
        today = ValveRun(model, zones, settings, np.zeros((2, len(network.node_ids))), progress.part(0, 0.5))
        self.service = CycleService(model, today.extremes, settings.min_pressure_m)
        asked_m, lowest_m = self.service.asked_m, today.extremes.lowest_ever_m
        #: The customers who are short today, and whom their valves have the head to serve.
        self.curable = network.is_junction & (lowest_m < asked_m - _SETTLED_M)
        self.curable &= lowest_m + np.append(self._headroom_m(today), 0.0)[zones.of_node] >= asked_m
        short = network.is_junction & ((lowest_m < asked_m - _SETTLED_M) | today.extremes.cut_off) & ~self.curable
        #: No valve of these zones is lowered: a customer who is short at the peak would become so all day.
        self._short_zones = set(zones.of_node[short].tolist())
        self._allowance_m = _ROUNDING_M if today.repeats else _ALLOWANCE_M
        aim_m = np.minimum(asked_m + self._allowance_m, np.where(self.curable, np.inf, lowest_m))
        self._owed_m = np.array([np.minimum(today.lowest_m, self._allowance_m), aim_m])
        self.today = ValveRun(model, zones, settings, self._owed_m, progress.part(0.5, 1))
        #: By valve, the highest pressure that it holds today.
        self.top_m = np.fmin(self.today.setting_m, self.today.outlet_m).max(axis=0)

    def best(self, fires: FireFloors | None, progress: Progress) -> Managed:
        """Return the plan, which is empty if no change both serves and helps."""
        zones = self._zones
        plan: Plan = self._fitted(self.today, {}, {})
        floors: dict[int, float] = {}
        if fires and plan:
            lowest_m = {place: float(own.hourly_m.min()) for place, own in plan.items()}
            raised = fires.floors_m(lowest_m, self.top_m, progress.part(0, 0.3))
            floors = {place: metres for place, metres in raised.items() if metres > lowest_m[place]}
            plan = self._fitted(self.today, {}, floors)
        plan, run = self._settled(plan, floors, progress.part(0.3 if fires else 0, 0.7))
        if fires and plan:
            plan, run = self._proved_in_fires(fires, plan, run, floors, progress.part(0.7, 0.75))
        limits = {int(zones.fed[v]): "fire" for v in floors if v not in plan or plan[v].hourly_m.max() <= floors[v]}
        if blamed := self._blamed(run, plan):
            plan, run, blamed = self._backed_off(plan, blamed, progress.part(0.75, 1))
            limits.update(dict.fromkeys(blamed, "supply"))
        changed = zones.fed[list(plan)].tolist()
        cures = np.isin(zones.of_node[self.curable], changed).any()
        if run is None or not (cures or run.mean_pressure_m < self.today.mean_pressure_m):
            return Managed({}, self.today, limits)
        return Managed(plan, run, {**dict.fromkeys(changed, "pressure"), **limits})

    def _headroom_m(self, today: ValveRun) -> np.ndarray:
        """By zone, how far its heads could be raised at any time, with those of the zones upstream."""
        zones, room = self._zones, np.zeros((len(today.weight_s), len(self._zones) + 1))
        for _ in range(min(len(zones), 8)):
            for zone in np.flatnonzero(~zones.floats).tolist():
                own = zones.valves_of(zone)
                room[:, zone] = (today.spare_m[:, own] + room[:, zones.upstream[own]]).max(axis=1)
        return room[:, :-1].min(axis=0)

    def _fitted(self, run: ValveRun, before: Plan, floors: dict[int, float]) -> dict[int, Setpoint]:
        """The setpoints that this run calls for. A floating zone's heads do not follow, so it is fitted only once."""
        plan, zones, in_hour = {}, self._zones, run.in_hour
        for zone in range(len(zones)):
            own = zones.valves_of(zone)
            if zones.floats[zone] and run is not self.today:
                plan.update({place: before[place] for place in own if place in before})
            elif self.today.mean_flow(zone) > 0:
                fitted = setpoints(self.control, run.needed_m(zone), run.zone_flow(zone), in_hour)
                fitted = [one.at_least(floors.get(place, 0.0)) for place, one in zip(own, fitted)]
                if zone in self._short_zones:
                    fitted = [one.at_least(self.top_m[place]) for place, one in zip(own, fitted)]
                if self._helps(zone, fitted):
                    plan.update(zip(own, fitted))
        return plan

    def _helps(self, zone: int, fitted: list[Setpoint]) -> bool:
        today, own = self.today, self._zones.valves_of(zone)
        held_m = np.fmin(today.setting_m[:, own], today.outlet_m[:, own])
        if (today.needed_m(zone) - held_m).max() > _SETTLED_M:  # someone is short, and the valves can cure it
            return True
        new_m = np.array([one.hourly_m for one in fitted]).T[today.in_hour.argmax(axis=1)]
        new_m = np.minimum(new_m, today.outlet_m[:, own] + today.spare_m[:, own])
        return bool(np.average((held_m - new_m).mean(axis=1), weights=today.weight_s) > _LEAST_GAIN_M)

    def _settled(self, plan: Plan, floors: dict[int, float], progress: Progress) -> tuple[Plan, ValveRun | None]:
        """Leaks and pumps answer to the pressure, so the fit is repeated. The last rounds only raise a setpoint."""
        for done in range(_FITS):
            run = self._run(plan, progress.part(done / _FITS, (done + 1) / _FITS))
            if run is None or not plan or done == _FITS - 1:
                break
            new = self._fitted(run, plan, floors)
            if new.keys() == plan.keys():
                moves = {place: new[place].hourly_m - plan[place].hourly_m for place in plan}
                may_fall = done < _FITS // 2
                falls = may_fall and min(move.min() for move in moves.values()) < -_SETTLED_M - self._allowance_m
                if not falls and max(move.max() for move in moves.values()) <= self._allowance_m / 2:
                    break
                if not may_fall:
                    new = {place: plan[place].raised(1.2 * max(move.max(), 0.0)) for place, move in moves.items()}
            plan = new
        return plan, run

    def _proved_in_fires(
        self, fires: FireFloors, plan: Plan, run: ValveRun | None, floors: dict[int, float], progress: Progress
    ) -> tuple[Plan, ValveRun | None]:
        """A setpoint that sank after the floors were found has not met the fires yet."""
        lowest_m = {place: float(own.hourly_m.min()) for place, own in plan.items()}
        raised = fires.floors_m(lowest_m, self.top_m, progress.part(0, 0.5))
        if raised == lowest_m:
            return plan, run
        floors.update({place: metres for place, metres in raised.items() if metres > lowest_m[place]})
        plan = {place: own.at_least(raised[place]) for place, own in plan.items()}
        return plan, self._run(plan, progress.part(0.5, 1))

    def _backed_off(self, plan: Plan, blamed: set[int], progress: Progress) -> tuple[Plan, ValveRun | None, set[int]]:
        """Leave the blamed zones as today, and then lower them by halves for as long as all holds."""
        fed, every = self._zones.fed, set(self._zones.fed[list(plan)].tolist())
        while True:
            best: Plan = {place: own for place, own in plan.items() if fed[place] not in blamed}
            best_run = self._run(best, progress.part(0, 0))
            if not (more := self._blamed(best_run, best)):
                break
            blamed = blamed | more if more - blamed else every
        fails, holds = 0.0, 1.0
        for done in range(_HALVINGS):
            share = (fails + holds) / 2
            tried = {v: own.towards(self.top_m[v], share) if fed[v] in blamed else own for v, own in plan.items()}
            run = self._run(tried, progress.part(done / _HALVINGS, (done + 1) / _HALVINGS))
            if self._blamed(run, tried):
                fails = share
            else:
                holds, best, best_run = share, tried, run
        return best, best_run, blamed

    def _blamed(self, run: ValveRun | None, plan: Plan) -> set[int]:
        """The zones of the plan that a breach of service points to; all of them if it points to none."""
        zones, network = self._zones, self._network
        changed = set(zones.fed[list(plan)].tolist())
        if run is None or not plan or run.extremes.unsolved > 2 * self.today.extremes.unsolved:
            return changed
        breaches = self.service.check(run.extremes)
        failing = (breaches.short_m > 0) | breaches.lost
        failing |= network.is_junction & (run.lowest_m < np.minimum(self.today.lowest_m, 0) - _ALLOWANCE_M)
        failing[self.service.tanks.nodes[breaches.dry]] = True
        failing[network.end[network.pump_links[breaches.extra_starts > 0]]] = True
        starved = {z for z in changed if zones.floats[z] and run.mean_flow(z) < _KEPT_FLOW * self.today.mean_flow(z)}
        if not failing.any() and not breaches.unsolved:
            return starved
        return starved | (changed & set(zones.supplier[failing].tolist())) or changed

    def _run(self, plan: Plan, progress: Progress) -> ValveRun | None:
        """None if EPANET cannot solve it."""
        if not plan:
            return self.today
        try:
            with open_model(managed_document(self._network, self._zones.valves, plan)) as model:
                return ValveRun(model, self._zones, self._settings, self._owed_m, progress)
        except InputError:
            return None
