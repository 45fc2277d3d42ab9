"""A choice of jobs and years, by the features of the mains."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np


class Plan(NamedTuple):
    job: np.ndarray  # of each feature, or −1
    year: np.ndarray  # of each job, counted from 0
    bound: float  # no programme is worth more

    @classmethod
    def of(cls, features: int, members: Sequence[np.ndarray], years: Sequence[int], bound: float) -> Plan:
        """From each job's features and year."""
        job = np.full(features, -1)
        for place, rows in enumerate(members):
            job[rows] = place
        return cls(job, np.array(years, np.intp), bound)

    @property
    def members(self) -> list[np.ndarray]:
        """The features of each job."""
        rows = np.argsort(self.job, kind="stable")
        return np.split(rows, np.searchsorted(self.job[rows], np.arange(len(self.year))))[1:]

    def joined(self, other: Plan) -> Plan:
        """With the other's jobs after these, and its bound."""
        job = np.where(other.job >= 0, other.job + len(self.year), self.job)
        return Plan(job, np.append(self.year, other.year), other.bound)

    def without(self, jobs: np.ndarray) -> Plan:
        numbers = np.append(np.where(jobs, -1, np.cumsum(~jobs) - 1), -1)
        return Plan(numbers[self.job], self.year[~jobs], self.bound)

    @property
    def pipe_year(self) -> np.ndarray:
        return np.append(self.year, -1)[self.job]
