"""Fire flow: one hydrant at a time on top of the peak, screened on the linearised network and confirmed by EPANET.

A hydrant delivers if it keeps the fire pressure, and its fire takes no customer under that and no flowing node under
zero. Nodes that are so low even without a fire are left out of the latter. All demand is drawn in full.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._core.errors import InputError
from .._core.progress import Progress
from .._core.text import number, some, tr
from .changes import DEMAND_DRIVEN, Changes
from .fire_screen import FireScreen
from .fire_settings import Fire
from .hydrants import Hydrants, place_hydrants
from .network import Network
from .readings import Reading, Trial
from .service import PRESSURE_TOLERANCE_M, Shortage
from .snapshot import Snapshot, held_for_fire
from .trial import Trials

_BLOCK = 16  # fires screened at once
_MOST_KEPT = 1_000_000  # nodes, in all the shortages of one check
_MOST_LISTED = 2_000_000  # nodes × fires, solved only to name those that fail today
_ACCURACIES = (1e-5, 1e-3)
_RELATIVE_TOLERANCE = 1e-4  # of what a hydrant lacks today, which may be hundreds of metres
_MISJUDGED = 3.0  # times by which the screen may understate what a change of pipes does


class Lack(NamedTuple):
    """The metres by which a fire leaves nodes short. Infinite where the hydrant is cut off or EPANET fails."""

    at_hydrant: float
    elsewhere: float


def unsolved_peak(network: Network) -> InputError:
    return InputError(
        tr(
            "EPANET does not converge on {file} at its peak, so fire flow cannot be checked. Raise TRIALS "
            "under [OPTIONS].",
            file=network.name,
        )
    )


class FireCheck:
    """Hydrants are named by their place in `hydrants`."""

    def __init__(self, peak: Snapshot, hydrants: Hydrants, pressure_m: float, today: Changes) -> None:
        self.peak, self.hydrants, self.pressure_m = peak, hydrants, pressure_m
        self.warnings = list(hydrants.warnings)
        self.solves = 0
        self._today, self._lacks = today, dict[int, Lack]()
        screen = self._screen(today)
        if screen is None:
            raise unsolved_peak(peak.network)
        self._screen_today, base = screen, screen.base
        floor = np.where(base.has_demand & (base.pressure_m >= pressure_m), pressure_m, 0.0)
        #: The least pressure of each node while there is a fire elsewhere.
        self.floor_m = np.where(base.network.is_junction & (base.pressure_m >= 0), floor, -np.inf)

    def draw(self, changes: Changes, hydrant: int) -> Reading | None:
        self.solves += 1
        fire = {int(self.hydrants.nodes[hydrant]): float(self.hydrants.flow[hydrant])}
        return self.peak.solve(replace(changes, extra_demand=fire, demand_model=DEMAND_DRIVEN), _ACCURACIES)

    def owed_m(self, reading: Reading, hydrant: int, allowed: Lack) -> np.ndarray:
        """The least pressure of each node during this fire, if it may lack so much."""
        owed = np.where(reading.flowing | reading.has_demand, self.floor_m - allowed.elsewhere, -np.inf)
        owed[self.hydrants.nodes[hydrant]] = self.pressure_m - allowed.at_hydrant
        return owed

    def lack(self, reading: Reading | None, hydrant: int) -> Lack:
        node = self.hydrants.nodes[hydrant]
        if reading is None or np.isnan(reading.pressure_m[node]):
            return Lack(np.inf, np.inf)
        lacking = np.fmax(self.owed_m(reading, hydrant, Lack(0.0, 0.0)) - reading.pressure_m, 0.0)
        own, lacking[node] = float(lacking[node]), 0.0
        return Lack(own, float(lacking.max()))

    def lack_today(self, hydrant: int) -> Lack:
        if hydrant not in self._lacks:
            self._lacks[hydrant] = self.lack(self.draw(self._today, hydrant), hydrant)
        return self._lacks[hydrant]

    def shortages(self, changes: Changes, progress: Progress) -> list[Shortage]:
        """The fires that deliver today and would not, and those that fail today and would get worse."""
        suspects = self.suspects(changes, progress.part(0, 0.3), only_worse=True)
        found: list[Shortage] = []
        # Today's are solved apart from the others, so that the pipes are not changed back and forth.
        for start in range(0, len(suspects), 4 * _BLOCK):
            failed = []
            for done, hydrant in enumerate(suspects[start : start + 4 * _BLOCK].tolist(), start):
                progress(0.3 + 0.7 * done / len(suspects))
                reading = self.draw(changes, hydrant)
                if any(lack := self.lack(reading, hydrant)):
                    failed.append((hydrant, reading, lack))
            for hydrant, reading, lack in failed:
                progress(0.3 + 0.7 * done / len(suspects))
                allowed = Lack(*(today * (1 + _RELATIVE_TOLERANCE) for today in self.lack_today(hydrant)))
                if any(now > today + PRESSURE_TOLERANCE_M for now, today in zip(lack, allowed)):
                    found.append(self._shortage(reading, hydrant, allowed))
            if len(found) * len(self.floor_m) > _MOST_KEPT:
                break
        return found

    def failing_today(self, progress: Progress) -> tuple[np.ndarray, int]:
        """The hydrants that do not deliver, the worst first; and in a large network, how many more may not."""
        suspects = self.suspects(self._today, progress.part(0, 0.5))
        solved = suspects[: max(_MOST_LISTED // len(self.floor_m), _BLOCK)]
        lacks = np.zeros(len(solved))
        for done, hydrant in enumerate(solved.tolist()):
            progress(0.5 + 0.5 * done / len(solved))
            lacks[done] = max(self.lack_today(hydrant))
        order = np.argsort(-lacks, kind="stable")
        return solved[order][lacks[order] > PRESSURE_TOLERANCE_M], len(suspects) - len(solved)

    def warnings_today(self, progress: Progress) -> list[str]:
        """`warnings`, and the hydrants that fail."""
        (failing, unsolved), labels = self.failing_today(progress), self.peak.network.node_labels
        text = tr(
            "Hydrants that cannot deliver the fire flow today, the worst first ({count} of {all}): at nodes {ids}.",
            count=number(len(failing)),
            all=number(len(self.hydrants.nodes)),
            ids=some(labels[node] for node in self.hydrants.nodes[failing]),
        )
        if unsolved:
            text += " " + tr(
                "Up to {count} more may fail too. They are protected all the same.", count=number(unsolved)
            )
        return [*self.warnings, text] if len(failing) else list(self.warnings)

    def suspects(self, changes: Changes, progress: Progress, *, only_worse: bool = False) -> np.ndarray:
        """The hydrants that the screen cannot clear, the likeliest first. With `only_worse`, against today."""
        nodes, flows, today = self.hydrants.nodes, self.hydrants.flow, self._screen_today
        screen = today if changes is self._today else self._screen(changes)
        if screen is None:
            return np.arange(len(nodes))
        room, pressure = screen.room(self.floor_m), screen.base.pressure_m
        gain = np.nan_to_num(pressure - today.base.pressure_m)
        gain = np.minimum(gain / _MISJUDGED, gain * _MISJUDGED)
        risk = np.zeros(len(nodes))
        for start in range(0, len(nodes), _BLOCK):
            progress(start / len(nodes))
            block = np.arange(start, min(start + _BLOCK, len(nodes)))
            falls, own = screen.falls(nodes[block], flows[block]), (nodes[block], np.arange(len(block)))
            lacking = falls - room[:, None]
            lacking[own] = np.maximum(lacking[own], falls[own] + self.pressure_m - pressure[nodes[block]])
            worst = np.nan_to_num(lacking.max(axis=0), nan=1.0)
            if only_worse and len(some_short := np.flatnonzero(worst > 0)):
                deeper = falls[:, some_short] - today.falls(nodes[block[some_short]], flows[block[some_short]])
                harm = _MISJUDGED * np.maximum(deeper, 0.0) - gain[:, None]
                worst[some_short] = np.where(lacking[:, some_short] <= 0, 0.0, harm).max(axis=0) - PRESSURE_TOLERANCE_M
            risk[block] = np.where(screen.switches(falls, flows[block]), np.maximum(worst, 1e-9), worst)
        order = np.argsort(-risk, kind="stable")
        return order[risk[order] > 0]

    def _screen(self, changes: Changes) -> FireScreen | None:
        base = self.peak.solve(replace(changes, demand_model=DEMAND_DRIVEN))
        return None if base is None else FireScreen(self.peak, base, float(self.hydrants.flow.max()))

    def _shortage(self, reading: Reading | None, hydrant: int, allowed: Lack) -> Shortage:
        """A fire that EPANET no longer solves fails too, though nothing can be blamed for it."""
        if reading is None:
            return Shortage(self._screen_today.base, np.zeros(len(self.floor_m)), is_fire=True)
        lacking = np.fmax(self.owed_m(reading, hydrant, allowed) - reading.pressure_m, -np.inf)
        return Shortage(reading, lacking, is_fire=True)


@contextmanager
def fire_check(
    trials: Trials, today: Trial, fire: Fire | None, progress: Progress | None = None
) -> Iterator[FireCheck | None]:
    """For `Service.as_today`; None if there is no fire. The fires are drawn at today's peak: see `held_for_fire`."""
    if fire is None:
        yield None
        return
    hydrants = place_hydrants(trials.model.network, fire, np.isfinite(today.lowest_m))
    with ExitStack() as stack:
        with trials.changed(today.changes):
            peak = stack.enter_context(held_for_fire(trials, today.peak_s, progress))
        yield FireCheck(peak, hydrants, fire.pressure_m, today.changes)
