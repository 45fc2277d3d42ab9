"""Solving the model with one set of works after another."""

from __future__ import annotations

from contextlib import ExitStack

import numpy as np

from ...._core.progress import Progress
from ...._hydraulics.changes import Changes
from ...._hydraulics.model import Model
from ...._hydraulics.response import Response
from ..designs import Candidate, Designs
from ..loadings import Loading
from .peak import PeakTargets
from .problem import ReinforcementProblem


class Works(Designs):
    """A design costs its price alone. Only the pipes that it lays are sent to EPANET."""

    problem: ReinforcementProblem
    peak: PeakTargets

    def __init__(self, model: Model, problem: ReinforcementProblem, progress: Progress, stack: ExitStack) -> None:
        super().__init__(model, problem, progress, stack)
        self.peak = PeakTargets(problem, self.service, stack)
        #: The twins beside which the old pipe is closed, which is the same as replacing it.
        self.replaced = np.zeros(len(problem.links), bool)
        #: Whether tanks carry what happens in one period over to the next.
        self.has_storage = bool(len(self.tanks) and problem.network.duration_s)
        self._responses: dict[Loading, Response] = {}

    def changes(self, design: np.ndarray) -> Changes:
        problem, built = self.problem, self.problem.built(design)
        self.work += len(design) // 20 + int(built.sum()) + 15 * int((design != self._held).sum())
        self._held, sizes = design.copy(), design[built]
        pipes = zip(problem.diameter[sizes].tolist(), problem.roughness[sizes].tolist())
        closed = np.concatenate([problem.links[problem.is_new & ~built], problem.hosts[self.replaced & built]])
        return Changes(
            dict(zip(problem.links[built].tolist(), pipes)),
            closed=closed.tolist(),
            opened=problem.links[problem.optional & built].tolist(),
        )

    def closed(self, design: np.ndarray) -> np.ndarray:
        closed = super().closed(design)
        closed[self.problem.hosts[self.replaced & self.problem.built(design)]] = True
        return closed

    def run(self, design: np.ndarray) -> Candidate:
        self._responses.clear()
        return super().run(design)

    def response(self, loading: Loading, design: np.ndarray) -> Response:
        """Each is made once, for choosing the candidates and then for sizing them."""
        if loading not in self._responses:
            self._responses[loading] = super().response(loading, design)
        return self._responses[loading]
