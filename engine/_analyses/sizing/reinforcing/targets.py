"""What the works must achieve: every limit that pipes can meet, and no harm where they cannot."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...._core.errors import InputError
from ..designs import Candidate
from ..limits import NOISE_M, TANK_ALLOWANCE_M, Limits
from .candidates import head_taken
from .designs import Works
from .peak import HOPELESS_M

_PROBES = 3
_HELPS_M = 1e-3
_TANK_RESERVE_M = 0.1


class Targets(Limits):
    """Sets `works.service` for the model's own periods."""

    def __init__(self, works: Works) -> None:
        super().__init__(works)
        self._works, problem, service, given = works, works.problem, works.service, self.given
        junctions, minimum = problem.network.is_junction, problem.minimum_m
        # Any change moves the times at which tanks fill and empty, and with them the lowest pressures far away.
        self._leeway_m = leeway = TANK_ALLOWANCE_M if works.has_storage else NOISE_M
        self.before = service.lowest(given.trial)
        self.was_short = junctions & (self.before < minimum)
        service.required_m[junctions] = minimum[junctions]
        self.beyond_help = beyond_help = self._beyond_help()
        service.required_m[beyond_help] = self.before[beyond_help] - leeway
        service.may_be_unmet[beyond_help] = given.trial.unmet_share[beyond_help]
        np.maximum(service.most_m, given.trial.highest_m + leeway, out=service.most_m, where=self._too_high(given))

        # A vacuum at a node without demand is no failure to cure, unless customers are under suction too.
        passed = given.trial.lowest_flowing_m
        kept = (passed < 0) & (
            (self.widest.trial.lowest_flowing_m < 0) | ~(self.before[junctions & ~beyond_help] < 0).any()
        )
        service.flowing_m = np.where(junctions, np.where(kept, passed - leeway, 0.0), -np.inf)
        service.flowing_m = np.minimum(service.flowing_m, service.required_m)
        self.was_sucking = kept

        # Customers that are cut off when a tank runs dry are served again by keeping water in it.
        if (given.trial.cut_off & ~self.widest.trial.cut_off).any():
            service.may_be_cut_off = service.may_be_cut_off & self.widest.trial.cut_off
            refilled = (given.trial.dry_s > 0) & (self.widest.trial.dry_s == 0)
            service.required_m[refilled] = np.minimum(self.before + _TANK_RESERVE_M, self.widest.lowest)[refilled]

    def hold_peak(self, solved: Candidate, *, with_fire: bool) -> None:
        super().hold_peak(solved, with_fire=with_fire)
        works = self._works
        if works.peak.check is not None:
            widest, held = works.changes(works.problem.largest()), works.changes(solved.design)
            works.peak.find_incurable(widest, held, works.progress)

    def relax(self, best: Candidate) -> bool:
        """No search gives up on all the short nodes at once: see `settle_for`."""
        return False

    def settle_for(self, best: Candidate) -> None:
        """Ask no more than this design gives, where the search found none that meets every target at once.

        A node that it leaves far short is given up, so that nothing is spent on it.
        """
        service, trial = self._works.service, best.trial
        lowest = service.lowest(trial)
        missed = self.was_short & (lowest < service.required_m - HOPELESS_M)
        service.required_m[missed] = np.minimum(self.before, lowest)[missed] - self._leeway_m
        service.flowing_m = np.minimum(service.flowing_m, service.required_m)
        for required, found in ((service.required_m, lowest), (service.flowing_m, trial.lowest_flowing_m)):
            np.copyto(required, found - NOISE_M, where=found < required)
        np.copyto(service.most_m, trial.highest_m + NOISE_M, where=self._too_high(best))
        service.may_be_unmet = np.maximum(service.may_be_unmet, trial.unmet_share)
        service.may_be_cut_off = service.may_be_cut_off | trial.cut_off
        service.may_be_dry_s = np.maximum(service.may_be_dry_s, trial.dry_s)
        self._works.peak.settle_for(best)

    def _too_high(self, solved: Candidate) -> np.ndarray:
        return solved.trial.highest_m > self._works.service.most_m

    def _beyond_help(self) -> np.ndarray:
        """Return the short nodes that neither the widest works everywhere serve, nor those that help them alone.

        The two differ where wider pipes would let the water run off to a lower tank, or overload a pump.
        """
        works, problem = self._works, self._works.problem
        short, solved = self.was_short & (self.widest.lowest < problem.minimum_m), self.given
        with suppress(InputError):
            for _ in range(_PROBES if short.any() else 0):
                lowest = min(solved.loadings, key=lambda one: np.fmin(one.reading.pressure_m[short], np.inf).sum())
                helps = head_taken(works, solved, lowest, 1.0 * short[:, None])[:, 0] > _HELPS_M
                design = np.where(helps, problem.largest(), solved.design)
                if np.array_equal(design, solved.design):
                    break
                solved = works.run(design)
                short = short & (solved.lowest < problem.minimum_m)
        return short
