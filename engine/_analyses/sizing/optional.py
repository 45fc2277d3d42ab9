"""What laying or leaving out an optional pipe does, where there is no flow at which to add a loss."""

from __future__ import annotations

import numpy as np

from ..._hydraulics.response import Response
from .problem import SizingProblem

_HALVINGS = 30


def optional_losses(
    problem: SizingProblem, response: Response, pipe: np.ndarray, size: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each option that changes a pipe, the loss added to it that has the same effect on the linearised network.

    Also the flow that the pipe gains beyond what the linearised network then shows.
    """
    links = problem.links[pipe]
    flow, conductance = response.period.flow[links], response.conductance[links]
    drop = np.where(np.abs(response.drop[links]) < 1e8, response.drop[links], 0.0)
    resistance = _resistances(problem, pipe, size, np.zeros(len(pipe)))
    loss, gained = np.zeros(len(pipe)), np.zeros(len(pipe))

    def carried(head: np.ndarray, resistance: np.ndarray) -> np.ndarray:
        return np.sign(head) * (np.abs(head) / resistance) ** (1 / problem.power)

    # A twin and the pipes beside it are one link, which keeps its flow.
    beside = (problem.beside @ np.abs(response.period.flow))[pipe]
    if (twin := beside > 0).any():
        together = (problem.beside @ response.conductance)[pipe] + conductance
        resistance = _resistances(problem, pipe, size, np.abs(carried(drop, resistance)) * twin)
        ratio = (beside + np.abs(flow)) / np.maximum(beside + np.abs(carried(drop, resistance)), 1e-12)
        change = drop * (ratio**problem.power - 1)
        loss = change * together / conductance
        shown = change * (conductance - together)
        gained = np.abs(carried(drop + change, resistance)) - np.abs(flow) - np.sign(flow) * shown

    # Any other meets the rest of the network as a head behind a resistance.
    if len(others := np.flatnonzero(~twin)):
        distinct, column = np.unique(links[others], return_inverse=True)
        pushed = response.incidence[distinct].T.toarray()
        across = (pushed * response.heads(pushed)).sum(axis=0)[column]
        rest = 1 / np.maximum(1 / np.maximum(across, 1e-9) - conductance[others], 1e-7)
        open_head = drop[others] + rest * flow[others]
        low, high = np.zeros(len(others)), np.abs(carried(open_head, resistance[others]))
        high = np.minimum(high, np.abs(open_head) / rest)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            too_much = np.abs(open_head) - rest * middle < np.minimum(resistance[others], 1e30) * middle**problem.power
            low, high = np.where(too_much, low, middle), np.where(too_much, middle, high)
        loss[others] = (flow[others] - np.sign(open_head) * high) * (1 / conductance[others] + rest)
        gained[others] = 0.0
        # Where it is the only way, its flow is given, and rounding would swamp the above.
        only = others[(rest > 1e6) & (flow[others] != 0)]
        lost = np.minimum(resistance[only] * np.abs(flow[only]) ** problem.power, 1e4)
        loss[only] = np.sign(flow[only]) * lost - drop[only]
    return loss, gained


def _resistances(problem: SizingProblem, pipe: np.ndarray, size: np.ndarray, flow: np.ndarray) -> np.ndarray:
    """Loss ÷ flow to its power, at this flow or else at 1 m/s. It is infinite for a pipe that is not built."""
    flow = np.where(flow > 0, flow, np.pi / 4 * problem.diameter[size] ** 2)
    return np.where(size == problem.unbuilt, np.inf, problem.losses(flow, pipe, size) / flow**problem.power)
