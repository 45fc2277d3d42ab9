"""The available fire flow at every hydrant: guessed on the linearised network, and found in EPANET."""

from __future__ import annotations

import math
import os
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from threading import Event, Lock
from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import number, tr
from ..._hydraulics.fire_screen import FireScreen
from ..._hydraulics.hydrants import Hydrants
from ..._hydraulics.network import Network
from ..._hydraulics.readings import Reading
from ..._hydraulics.snapshot import Snapshot, held_for_fire
from ..._hydraulics.trial import Trials
from .districts import districts
from .fire_model import FireModel, irreducible, reduced_around
from .fire_search import FINE, QUICK, USUAL_POWER, Available, FireSearch, Precision
from .settings import MAX_FIRE_WORK

_LARGE = 10_000_000  # hydrants × links, from which the search is quick, on reduced models and several threads
_MOST_THREADS = 4
_DISTRICT = 1100  # hydrants. Each district has a model of its own, so that no result depends on the threads
_OTHER_STATE_M = 0.5
_BLOCK = 16  # hydrants guessed at once
_RECENT = 16  # hydrants by which a guess may be corrected
_STALE = 0.03  # by how much each older one counts as less alike
_TYPICAL_FIRE = 0.03  # m³/s


class Fires(NamedTuple):
    hydrants: Hydrants
    available: list[Available]  # for each of them
    base: Reading  # the peak, with no fire
    start_s: int
    controls_act: bool
    strayed: np.ndarray  # the customers whose pressure in `base` is not what the run gave them at that time


def available_fire_flows(
    trials: Trials, peak_s: int, hydrants: Hydrants, pressure_m: float, progress: Progress
) -> Fires:
    network = trials.model.network
    work = len(hydrants.nodes) * len(network.link_ids)
    _refuse_too_many(network, work)
    with held_for_fire(trials, peak_s, progress.part(0, 0.02)) as peak:
        survey = _Survey(peak, hydrants, pressure_m, work > _LARGE)
        available = survey.run(progress.part(0.02, 1))
        drift_m = np.nan_to_num(survey.base.period.head - peak.heads_in_run_m) * survey.base.has_demand
        is_comparable = trials.demand_model.required_m is None
        strayed = np.flatnonzero((np.abs(drift_m) > _OTHER_STATE_M) & is_comparable)
        return Fires(hydrants, available, survey.base, peak.start_s, peak.controls is not None, strayed)


class _Survey:
    """EPANET lets go of the interpreter while it solves, so districts are searched side by side."""

    def __init__(self, peak: Snapshot, hydrants: Hydrants, pressure_m: float, is_large: bool) -> None:
        self._peak, self._nodes, self._pressure_m, self._is_large = peak, hydrants.nodes, pressure_m, is_large
        self._need = dict(zip(hydrants.nodes.tolist(), hydrants.flow.tolist()))
        self._whole = FireModel(peak)
        self.base = base = self._whole.base
        self._screen, self._kept = FireScreen(peak, base, _TYPICAL_FIRE), irreducible(peak, base)
        self._per_room = 1 / np.fmax(base.pressure_m - pressure_m, 0.01)
        self._is_watched = base.has_demand & (base.pressure_m >= pressure_m)
        self._found: dict[int, Available] = {}
        self._stop, self._guessing = Event(), Lock()

    def run(self, progress: Progress) -> list[Available]:
        """Only this thread reports progress, and so only it hears of a cancel."""
        groups = districts(self.base.network, self._nodes, _DISTRICT if self._is_large else len(self._nodes))
        with ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS)) as pool:
            try:
                waiting = {pool.submit(self._district, group) for group in groups}
                while waiting:
                    progress(len(self._found) / len(self._nodes))
                    done, waiting = wait(waiting, timeout=0.1)
                    for one in done:
                        one.result()
            finally:
                self._stop.set()
        return [self._found[node] for node in self._nodes.tolist()]

    def _district(self, nodes: np.ndarray) -> None:
        """Where the reduced model cannot be solved, or is not true enough for a fire, the whole one takes over."""
        if self._stop.is_set():
            return
        if not self._is_large:
            self._search(self._whole, nodes, self._guesses(nodes), FINE)
            return
        doubtful, guesses = nodes, self._guesses(nodes)
        with suppress(InputError), reduced_around(self._peak, self.base, self._kept, nodes) as reduced:
            self._search(reduced, nodes, guesses, QUICK)
            if self._stop.is_set():
                return
            doubtful = nodes[[one.is_doubtful or one.is_abrupt for one in map(self._found.__getitem__, nodes.tolist())]]
            guesses = iter([self._found[node].flow or _TYPICAL_FIRE for node in doubtful.tolist()])
        if len(doubtful):
            with self._peak.reopened() as whole:
                whole.carries_over = whole.controls is None
                self._search(FireModel(whole), doubtful, guesses, QUICK)

    def _search(self, model: FireModel, nodes: np.ndarray, guesses: Iterator[float], precision: Precision) -> None:
        search = FireSearch(model, self.base, self._pressure_m, precision)
        recent: deque[tuple[float, float]] = deque(maxlen=_RECENT)
        for node, guess in zip(nodes.tolist(), guesses):
            if self._stop.is_set():
                return
            self._found[node] = found = search.available(node, self._need[node], _corrected(guess, recent))
            if found.flow:
                recent.append((guess, found.flow))

    def _guesses(self, nodes: np.ndarray) -> Iterator[float]:
        for block in np.split(nodes, range(_BLOCK, len(nodes), _BLOCK)):
            with self._guessing:
                falls = self._screen.falls(block, np.full(len(block), _TYPICAL_FIRE))
            own = falls[block, np.arange(len(block))] * self._per_room[block]
            used = np.fmax(own, (falls.T * (self._per_room * self._is_watched)).max(axis=1))
            yield from (_TYPICAL_FIRE * np.clip(np.nan_to_num(used), 1e-4, 1e4) ** (-1 / USUAL_POWER)).tolist()


def _corrected(guess: float, recent: Sequence[tuple[float, float]]) -> float:
    """Return the guess, put right by the error of a neighbour's that was like it. `recent` holds guesses and flows."""
    if not recent:
        return guess
    unlike = [abs(math.log(guess / other)) + _STALE * age for age, (other, _) in enumerate(reversed(recent))]
    other, flow = recent[-1 - unlike.index(min(unlike))]
    return guess * min(max(flow / other, 0.3), 3.0)


def _refuse_too_many(network: Network, work: int) -> None:
    if work > MAX_FIRE_WORK:
        raise InputError(
            tr(
                "In a model as large as {file}, our limit is {limit} hydrants at a time. Give a layer of hydrants "
                "(HYDRANTS), and select those of one district.",
                file=network.name,
                limit=number(MAX_FIRE_WORK // len(network.link_ids)),
            )
        )
