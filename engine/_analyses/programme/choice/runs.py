"""The best runs of every street at a price of money for each year: a dynamic programme, on all streets at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .problem import FREE, SLACK_M, Job, ProgrammeProblem, running


class Runs(NamedTuple):
    start: np.ndarray
    stop: np.ndarray
    year: np.ndarray
    spent: np.ndarray  # in each year
    surplus: np.ndarray  # of each street: worth less priced cost; −inf where its forced pipes fit no job

    def jobs(self) -> list[Job]:
        found = zip(self.year.tolist(), self.start.tolist(), self.stop.tolist())
        return [Job(year, tuple(range(start, stop))) for year, start, stop in found]


class RunFinder:
    """A street of n pipes has n + 1 posts, and a run lies between two of them.

    Posts are stored by their place along the street, the longest streets first, so that each step works on one slice.
    """

    def __init__(self, problem: ProgrammeProblem) -> None:
        self._problem, starts = problem, problem.starts
        sizes = np.diff(starts)
        self._order = np.argsort(-sizes, kind="stable")
        self._sizes = sizes[self._order]
        self._counts = np.searchsorted(-self._sizes, -np.arange(sizes.max(initial=0) + 1), "right")
        self._offsets = np.concatenate([[0], np.cumsum(self._counts)])
        place = np.repeat(np.arange(len(self._counts)), self._counts)
        self._rank = np.arange(len(place)) - self._offsets[place]
        self._first = starts[self._order]
        first = self._first[self._rank]
        post = first + place
        before = np.maximum(post - 1, 0)  # the pipe that ends at the post
        length, self._all_cost = running(problem.length_m), running(problem.cost)
        self._cost = self._all_cost[post] - self._all_cost[first]
        worth = running(problem.worth)
        self._worth = worth[post] - worth[first]
        self._barred = ~problem.allowed[before]
        self._skip = np.where(problem.forced[before] == FREE, 0.0, -np.inf)

        # A run that ends at a post starts at a place from `earliest` to `latest`.
        latest = np.searchsorted(length, length[post] - problem.min_length_m[before] + SLACK_M, "right") - 1
        self._latest = np.minimum(latest - first, place - 1)
        self._latest_post = self._offsets[np.maximum(self._latest, 0)] + self._rank
        barred = np.where(problem.allowed, 0, np.arange(1, len(problem) + 1)[:, None])
        earliest = np.maximum.accumulate(barred, axis=0)[before]
        short_enough = np.searchsorted(length, length[post] - problem.max_length_m - SLACK_M)
        for year, room in enumerate(problem.budget - problem.job_cost):
            cost = self._all_cost[:, year]
            affordable = np.searchsorted(cost, cost[1:] - room - 1e-14 * cost[-1])[before]
            earliest[:, year] = np.maximum(earliest[:, year], np.maximum(short_enough, affordable))
        self._earliest = np.maximum(earliest - first[:, None], 0).astype(np.int32)
        self._closed = np.where(self._earliest <= self._latest[:, None], 0.0, -np.inf)

    def best(self, prices: np.ndarray) -> Runs:
        gain = self._worth - prices * self._cost
        ending = gain - prices * self._problem.job_cost + self._closed
        best = np.zeros(len(gain))  # of the street up to each post
        opening = np.zeros_like(gain)  # the most that `best - gain` has been since the last barred pipe
        opened = np.zeros(gain.shape, np.int32)  # and where
        year, start = np.full(len(gain), FREE), np.zeros(len(gain), np.intp)
        offsets, rows = self._offsets.tolist(), np.arange(len(self._order))
        for place, count in enumerate(self._counts.tolist()[1:], 1):
            here = slice(offsets[place], offsets[place] + count)
            last = slice(offsets[place - 1], offsets[place - 1] + count)
            skipped, latest = best[last] + self._skip[here], self._latest_post[here]
            offers, starts = opening[latest] + ending[here], opened[latest]
            too_long = (starts < self._earliest[here]) & (offers > skipped[:, None])
            if too_long.any():
                street, when = np.nonzero(too_long)
                posts = street + here.start
                value, starts[street, when] = self._best_start(best, gain, posts, when)
                offers[street, when] = value + ending[posts, when]
            pick = rows[:count], offers.argmax(axis=1)
            offer = offers[pick]
            best[here] = np.maximum(offer, skipped)
            year[here], start[here] = np.where(offer > skipped, pick[1], FREE), starts[pick]
            fresh = best[here, None] - gain[here]
            anew = self._barred[here] | (fresh >= opening[last])
            opening[here], opened[here] = np.where(anew, fresh, opening[last]), np.where(anew, place, opened[last])
        return self._traced(best, year, start)

    def _best_start(
        self, best: np.ndarray, gain: np.ndarray, posts: np.ndarray, years: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        earliest, latest = self._earliest[posts, years], self._latest[posts]
        places = np.maximum(latest[:, None] - np.arange((latest - earliest).max() + 1), earliest[:, None])
        at = self._offsets[places] + self._rank[posts, None]
        values = best[at] - gain[at, years[:, None]]
        pick = np.arange(len(posts)), values.argmax(axis=1)
        return values[pick], places[pick]

    def _traced(self, best: np.ndarray, year: np.ndarray, start: np.ndarray) -> Runs:
        streets, place = np.arange(len(self._order)), self._sizes
        surplus = np.empty(len(streets))
        surplus[self._order] = best[self._offsets[place] + streets]
        found = [np.zeros((3, 0), np.intp)]
        while len(streets):
            at = self._offsets[place] + streets
            ends, first = year[at] != FREE, self._first[streets]
            found.append(np.array([first + start[at], first + place, year[at]])[:, ends])
            place = np.where(ends, start[at], place - 1)
            streets, place = streets[place > 0], place[place > 0]
        runs = np.concatenate(found, axis=1)
        first, stop, when = runs[:, np.argsort(runs[0])]
        cost = self._all_cost[stop, when] - self._all_cost[first, when] + self._problem.job_cost
        return Runs(first, stop, when, np.bincount(when, cost, self._problem.years), surplus)
