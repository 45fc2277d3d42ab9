"""What there is to choose from, and what a choice is."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

SLACK_M = 1e-6  # so that ten pipes of 10 m make 100 m
FREE = -1


class Job(NamedTuple):
    year: int  # counted from 0
    pipes: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class ProgrammeProblem:
    """Pipes are listed street by street, in their order along it. Matrices have a column for each year."""

    street: np.ndarray  # never falls
    length_m: np.ndarray
    min_length_m: np.ndarray  # of a job in this pipe's street
    cost: np.ndarray
    worth: np.ndarray  # today, of all that renewing the pipe in that year saves
    allowed: np.ndarray
    forced: np.ndarray  # a year, which is then the only one allowed, or FREE
    budget: np.ndarray
    job_cost: float = 0.0
    max_length_m: float = np.inf
    any_order: bool = False  # a job is any pipes of a street, not a run

    def __len__(self) -> int:
        return len(self.street)

    @property
    def years(self) -> int:
        return len(self.budget)

    @cached_property
    def starts(self) -> np.ndarray:
        """Of each street, and then the number of pipes."""
        return np.append(np.flatnonzero(np.diff(self.street, prepend=-1)), len(self))

    @cached_property
    def yields(self) -> np.ndarray:
        """Each pipe's worth for its cost, in its best year."""
        return np.where(self.allowed, self.worth / np.maximum(self.cost, 1e-9), -np.inf).max(axis=1)

    @cached_property
    def least_price(self) -> float:
        """What money is worth where there is more than enough: only so much that none is spent for nothing."""
        return 1e-9 * float(abs(self.worth).sum() + 1e-9) / float(self.cost.sum() + 1e-9)

    def part(self, pipes: np.ndarray, budget: np.ndarray) -> ProgrammeProblem:
        """Only these pipes. A street falls apart where one is missing, unless a job may be any of its pipes."""
        parted = np.diff(self.street[pipes], prepend=-1) != 0
        if not self.any_order:
            parted |= np.diff(pipes, prepend=-2) != 1
        names = ("length_m", "min_length_m", "cost", "worth", "allowed", "forced")
        return replace(self, street=np.cumsum(parted), budget=budget, **{n: getattr(self, n)[pipes] for n in names})

    def in_years(self, years: np.ndarray) -> ProgrammeProblem:
        """Only these years, which are in order and include every forced one."""
        forced = np.where(self.forced == FREE, FREE, np.searchsorted(years, self.forced))
        columns = {name: getattr(self, name)[:, years] for name in ("cost", "worth", "allowed")}
        return replace(self, forced=forced, budget=self.budget[years], **columns)

    def totals(self, jobs: Iterable[Job]) -> tuple[np.ndarray, float]:
        """What is spent in each year, and what it is all worth."""
        listed = list(jobs)
        pipes = np.array([pipe for job in listed for pipe in job.pipes], np.intp)
        years = np.array([job.year for job in listed for _ in job.pipes], np.intp)
        count = np.bincount(np.array([job.year for job in listed], np.intp), minlength=self.years)
        spent = np.bincount(years, self.cost[pipes, years], self.years) + self.job_cost * count
        return spent, float(self.worth[pipes, years].sum())

    def taken(self, jobs: Iterable[Job]) -> np.ndarray:
        taken = np.zeros(len(self), bool)
        taken[[pipe for job in jobs for pipe in job.pipes]] = True
        return taken


def renumbered(jobs: Iterable[Job], numbers: np.ndarray) -> list[Job]:
    listed = numbers.tolist()
    return [Job(job.year, tuple(listed[pipe] for pipe in job.pipes)) for job in jobs]


def running(values: np.ndarray) -> np.ndarray:
    """Sums from 0, so that rows i to j − 1 add up to `result[j] - result[i]`."""
    return np.concatenate([np.zeros((1, *values.shape[1:])), np.cumsum(values, axis=0)])
