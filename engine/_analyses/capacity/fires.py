"""The available fire flow at every hydrant: guessed on the linearised network, and found in EPANET."""

from __future__ import annotations

import math
import os
from collections import deque
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack
from queue import SimpleQueue
from threading import Event
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import depth_first_order

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import number, tr
from ..._hydraulics.changes import DEMAND_DRIVEN, Changes
from ..._hydraulics.fire import unsolved_peak
from ..._hydraulics.fire_screen import FireScreen
from ..._hydraulics.hydrants import Hydrants
from ..._hydraulics.network import Network
from ..._hydraulics.readings import Reading
from ..._hydraulics.snapshot import Snapshot, held_for_fire
from ..._hydraulics.trial import Trials
from .fire_search import FINE, QUICK, USUAL_POWER, Available, FireSearch
from .settings import MAX_FIRE_WORK

_LARGE = 10_000_000  # hydrants × links, from which the search is quick and takes several threads
_MOST_THREADS = 4
_BATCH = 128  # hydrants. Each batch starts cold, so that no result depends on which thread took it
_BLOCK = 16  # hydrants guessed at once
_RECENT, _STALE = 16, 0.03
_TYPICAL_FIRE = 0.03  # m³/s


class Fires(NamedTuple):
    hydrants: Hydrants
    available: list[Available]  # for each of them
    base: Reading  # the peak, with no fire
    start_s: int
    controls_act: bool


def available_fire_flows(
    trials: Trials, peak_s: int, hydrants: Hydrants, pressure_m: float, progress: Progress
) -> Fires:
    network = trials.model.network
    work = len(hydrants.nodes) * len(network.link_ids)
    _refuse_too_many(network, work)
    with ExitStack() as stack:
        # EPANET lets go of the interpreter while it solves, so each thread has a copy of the model.
        threads = min(os.cpu_count() or 1, _MOST_THREADS) if work > _LARGE else 1
        peaks = [stack.enter_context(held_for_fire(trials, peak_s, progress.part(0, 0))) for _ in range(threads)]
        base = peaks[0].solve(Changes(demand_model=DEMAND_DRIVEN))
        if base is None:
            raise unsolved_peak(network)
        batches = _Batches(peaks, base, hydrants, pressure_m, work > _LARGE)
        return Fires(hydrants, batches.run(progress), base, peaks[0].start_s, peaks[0].controls is not None)


class _Batches:
    def __init__(
        self, peaks: list[Snapshot], base: Reading, hydrants: Hydrants, pressure_m: float, is_large: bool
    ) -> None:
        self._hydrants, self._threads, self._network = hydrants, len(peaks), base.network
        self._screen = FireScreen(peaks[0], base, _TYPICAL_FIRE)
        self._per_room = 1 / np.fmax(base.pressure_m - pressure_m, 0.01)
        self._is_watched = base.has_demand & (base.pressure_m >= pressure_m)
        self._idle: SimpleQueue[tuple[Snapshot, FireSearch]] = SimpleQueue()
        for peak in peaks:
            self._idle.put((peak, FireSearch(peak, base, pressure_m, QUICK if is_large else FINE)))
        self._found: dict[int, Available] = {}
        self._stop = Event()

    def run(self, progress: Progress) -> list[Available]:
        """Only this thread reports progress, and so only it hears of a cancel."""
        order = np.argsort(_along_the_streets(self._network)[self._hydrants.nodes])
        with ThreadPoolExecutor(self._threads) as pool:
            try:
                waiting = set()
                for start in range(0, len(order), _BATCH):
                    progress(len(self._found) / len(order))
                    batch = order[start : start + _BATCH]
                    waiting.add(pool.submit(self._search, batch, self._guesses(self._hydrants.nodes[batch])))
                while waiting:
                    done, waiting = wait(waiting, timeout=0.1)
                    for one in done:
                        one.result()
                    progress(len(self._found) / len(order))
            finally:
                self._stop.set()
        return [self._found[hydrant] for hydrant in range(len(order))]

    def _guesses(self, nodes: np.ndarray) -> np.ndarray:
        used = []
        for start in range(0, len(nodes), _BLOCK):
            block = nodes[start : start + _BLOCK]
            falls = self._screen.falls(block, np.full(len(block), _TYPICAL_FIRE))
            own = falls[block, np.arange(len(block))] * self._per_room[block]
            used.append(np.fmax(own, (falls.T * (self._per_room * self._is_watched)).max(axis=1)))
        return _TYPICAL_FIRE * np.clip(np.nan_to_num(np.concatenate(used)), 1e-4, 1e4) ** (-1 / USUAL_POWER)

    def _search(self, batch: np.ndarray, guesses: np.ndarray) -> None:
        peak, search = self._idle.get()
        try:
            peak.start_cold()
            recent: deque[tuple[float, float]] = deque(maxlen=_RECENT)
            for hydrant, guess in zip(batch.tolist(), guesses.tolist()):
                if self._stop.is_set():
                    return
                node, need = int(self._hydrants.nodes[hydrant]), float(self._hydrants.flow[hydrant])
                self._found[hydrant] = found = search.available(node, need, _corrected(guess, recent))
                if found.flow:
                    recent.append((guess, found.flow))
        finally:
            self._idle.put((peak, search))


def _corrected(guess: float, recent: Sequence[tuple[float, float]]) -> float:
    """Return the guess, put right by the error of a neighbour's that was like it. `recent` holds guesses and flows."""
    if not recent:
        return guess
    unlike = [abs(math.log(guess / other)) + _STALE * age for age, (other, _) in enumerate(reversed(recent))]
    other, flow = recent[-1 - unlike.index(min(unlike))]
    return guess * min(max(flow / other, 0.3), 3.0)


def _along_the_streets(network: Network) -> np.ndarray:
    """Return each node's place in a walk of the network. EPANET needs fewer steps from a neighbour's fire."""
    size = len(network.node_ids)
    sources = np.flatnonzero(~network.is_junction)
    ends = np.append(network.start, np.full(len(sources), size)), np.append(network.end, sources)
    graph = coo_matrix((np.ones(len(ends[0])), ends), (size + 1, size + 1)).tocsr()
    walk = depth_first_order(graph, size, directed=False, return_predecessors=False)
    place = np.arange(size + 1) + size + 1
    place[walk] = np.arange(len(walk))
    return place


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
