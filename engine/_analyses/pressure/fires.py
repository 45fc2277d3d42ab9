"""The lowest settings at which the hydrants still deliver. A fire may come at any hour, so no setpoint goes under."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np

from ..._core.progress import Progress
from ..._hydraulics.changes import Changes
from ..._hydraulics.fire import FireCheck, Lack, fire_check
from ..._hydraulics.fire_settings import Fire
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.readings import Reading, Trial
from ..._hydraulics.service import PRESSURE_TOLERANCE_M
from ..._hydraulics.trial import Trials
from .schedule import HOURS, Setpoint, managed_document
from .zones import Zones

_ROUNDS = 6
_WIDE_OPEN_M = 0.05  # under its setting, at a valve's outlet


class FireFloors:
    def __init__(self, model: Model, zones: Zones, fire: Fire, trial: Trial, today: FireCheck) -> None:
        self._network, self._zones, self._fire, self._trial, self.today = model.network, zones, fire, trial, today

    def floors_m(self, lowest_m: Mapping[int, float], top_m: np.ndarray, progress: Progress) -> dict[int, float]:
        """Return these settings, by valve, raised until no fire does worse than it may. None goes over `top_m`."""
        floors, fed = dict(lowest_m), self._zones.fed
        for done in range(_ROUNDS):
            lacking_m = self._lacking_m(floors, progress.part(done / _ROUNDS, (done + 1) / _ROUNDS))
            short = [place for place in floors if lacking_m[fed[place]] > 0 and floors[place] < top_m[place]]
            if not short:
                return floors
            for place in short:
                rise = lacking_m[fed[place]] * 1.5**done + PRESSURE_TOLERANCE_M if done < _ROUNDS - 1 else np.inf
                floors[place] = min(floors[place] + rise, float(top_m[place]))
        return floors

    def _lacking_m(self, settings_m: Mapping[int, float], progress: Progress) -> np.ndarray:
        """By zone, the most that a fire lacks and did not lack today."""
        plan = {place: Setpoint(np.full(HOURS, metres)) for place, metres in settings_m.items()}
        lacking_m = np.zeros(len(self._zones))
        document = managed_document(self._network, self._zones.valves, plan)
        with open_model(document) as model, fire_check(Trials(model), self._trial, self._fire) as check:
            assert check is not None  # nosec B101 # there is a fire
            check.floor_m = self.today.floor_m
            suspects = check.suspects(self._trial.changes, progress.part(0.2, 0.4)).tolist()
            for done, hydrant in enumerate(suspects):
                progress(0.4 + 0.6 * done / len(suspects))
                reading = check.draw(self._trial.changes, hydrant)
                if any(check.lack(reading, hydrant)) and np.isfinite(allowed := self.today.lack_today(hydrant)).all():
                    for zone, metres in self._blamed(check, reading, hydrant, allowed, settings_m):
                        lacking_m[zone] = max(lacking_m[zone], metres)
        return lacking_m

    def _blamed(
        self, check: FireCheck, reading: Reading | None, hydrant: int, allowed: Lack, settings_m: Mapping[int, float]
    ) -> Iterator[tuple[int, float]]:
        """The zones to raise for this fire, and by how much. One whose valve is wide open needs more from upstream."""
        zones = self._zones
        if reading is None:
            yield from ((zone, np.inf) for zone in zones.supplier[[check.hydrants.nodes[hydrant]]] if zone >= 0)
            return
        lacking = np.fmax(check.owed_m(reading, hydrant, allowed) - reading.pressure_m, 0.0)
        outlet_m = reading.pressure_m[self._network.end[zones.valves]]
        for zone in np.unique(zones.supplier[(lacking > PRESSURE_TOLERANCE_M) & (zones.supplier >= 0)]).tolist():
            blamed = [zone]
            for one in blamed:  # which grows meanwhile
                wide = [v for v in zones.valves_of(one) if outlet_m[v] < settings_m.get(v, np.inf) - _WIDE_OPEN_M]
                blamed += sorted(set(zones.upstream[wide].tolist()) - {-1, *blamed})
            yield from ((one, float(lacking[zones.supplier == zone].max())) for one in blamed)


@contextmanager
def fire_floors(model: Model, zones: Zones, fire: Fire | None, progress: Progress) -> Iterator[FireFloors | None]:
    """None if there is no fire."""
    if fire is None:
        yield None
        return
    trials = Trials(model)
    trial = trials.run(Changes(), progress.part(0, 0.6), warn=False)
    with fire_check(trials, trial, fire, progress.part(0.6, 1)) as today:
        yield FireFloors(model, zones, fire, trial, today) if today else None
