"""What each node is owed, in a network that may already fail some of them."""

from __future__ import annotations

import numpy as np

from ..._core.errors import InputError
from ..._hydraulics.hydrants import Hydrants, place_hydrants
from .cases import with_own_fires
from .designs import Candidate, Designs

TANK_ALLOWANCE_M = 0.5
MOST_WORSENING_M = 1.0
NOISE_M = 0.01  # between two solutions of nearly the same model


class Limits:
    """Sets `designs.service` from two probes: the model as given, and with the largest size everywhere."""

    def __init__(self, designs: Designs) -> None:
        self._designs, problem, service = designs, designs.problem, designs.service
        network, self.any_new = problem.network, bool(problem.is_new.any())
        self._as_given = problem.given()
        probes = []
        for design in (problem.largest(), self._as_given):
            try:
                probes.append(designs.run(design))
            except InputError:
                if design is self._as_given and not probes:
                    raise
        self.widest, self.given = widest, given = probes[0], probes[-1]
        self.reference = widest if self.any_new else given
        service.tolerate(self.reference.trial)
        service.may_be_unsolved_s = 2 * max(one.trial.unsolved_s for one in probes) + network.duration_s / 100
        self.hydrants: Hydrants | None = None
        if problem.settings.fire:
            placed = place_hydrants(network, problem.settings.fire, np.isfinite(widest.trial.lowest_m))
            self.hydrants = with_own_fires(placed, problem.cases[0].fire)
        levels = np.minimum(self.reference.lowest, widest.lowest)
        service.required_m[designs.tanks] = levels[designs.tanks] - TANK_ALLOWANCE_M

        self.before, best, minimum = given.lowest, widest.lowest, problem.minimum_m
        # A node without pressure that wider pipes would serve is a draft, and no standard to keep.
        in_draft = (self.before < 0) & (best >= 0)
        #: Under the general minimum as given. A limit of a node's own is never eased.
        self.was_short = problem.exists & (self.before < minimum) & ~in_draft & ~service.always
        beyond_help = self.was_short & (best < minimum)
        service.required_m[beyond_help] = (
            self.before[beyond_help] - np.where(self._starved, 0.1, 1)[beyond_help] * NOISE_M
        )
        # Other nodes are owed a pressure at which all their demand arrives, unless their own limit is lower.
        service.may_be_unmet = np.where(problem.exists, given.trial.unmet_share, 0.0)
        service.may_be_unmet[(service.always & (minimum < problem.full_demand_m)) | ~self.was_short] = 1.0

        # A vacuum that is there may not deepen. One that no size avoids is kept near its least.
        passed, passed_best = (np.minimum(one.trial.lowest_flowing_m, 0.0) for one in (given, widest))
        self.was_sucking = problem.exists & (passed < 0) & ~in_draft.any()
        unavoidable = np.where(passed_best < 0, passed_best - MOST_WORSENING_M, 0.0)
        service.flowing_m = np.minimum(service.flowing_m, np.where(self.was_sucking, passed - NOISE_M / 2, unavoidable))
        service.flowing_m = np.minimum(service.flowing_m, service.required_m)
        self._relaxed = 0

    @property
    def _starved(self) -> np.ndarray:
        return (self.before < self._designs.problem.full_demand_m) & bool(self._designs.problem.full_demand_m)

    def hold_peak(self, solved: Candidate, *, with_fire: bool) -> None:
        """From now on each design is also tried in the cases and the fires, at the peak of this one."""
        designs = self._designs
        if designs.peak.cases or (with_fire and self.hydrants):
            widest, given = designs.changes(designs.problem.largest()), designs.changes(self._as_given)
            with designs.trials.changed(designs.changes(solved.design)):
                designs.peak.hold(
                    designs.trials, solved.trial.peak_s, widest, given, self.hydrants if with_fire else None
                )

    def relax(self, best: Candidate) -> bool:
        """Asks less of the nodes that were already short, where no design met the limits. Returns whether it did.

        First they need only get no worse. Then those that did, and at last all, may lose a little: any change moves
        the times at which pumps switch, and with them the lowest pressures far away. None may get less water.
        """
        service, short = self._designs.service, self._designs.shortfall(best)
        required, same = service.required_m, self.before - np.where(self._starved, 0.1, 1) * NOISE_M
        least = np.where(self._starved, same, self.before - MOST_WORSENING_M)
        for stage in (same, np.where(short > 0, np.maximum(required - 2 * short, least), np.inf), least)[
            self._relaxed :
        ]:
            self._relaxed += 1
            if (eased := self.was_short & (stage < required)).any():
                required[eased] = stage[eased]
                service.flowing_m = np.minimum(service.flowing_m, required)
                return True
        return False

    def still_short(self, solved: Candidate) -> np.ndarray:
        return self.was_short & (solved.lowest < self._designs.problem.minimum_m - 1e-4)
