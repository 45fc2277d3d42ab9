"""For searches that run one model thousands of times: changing its controls in place, and stepping with few calls.

Values are in the file's units, and indices start at 0, as in `Project`.
"""

from __future__ import annotations

from ctypes import byref, c_double, c_int, c_long, c_void_p
from enum import IntEnum
from typing import Callable, NamedTuple

import numpy as np

from .codes import FIRST_ERROR, ITERATIONS, UNBALANCED_WARNING, Count, LinkValue, NodeValue
from .project import Project

_CONTROL_COUNT, _RULE_COUNT = 5, 6  # of EN_getcount


class Trigger(IntEnum):
    BELOW = 0
    ABOVE = 1
    CLOCK = 3


def control_count(project: Project) -> int:
    return project.get("getcount", c_int, _CONTROL_COUNT)


def rule_count(project: Project) -> int:
    return project.get("getcount", c_int, _RULE_COUNT)


def set_control(project: Project, index: int, link: int, setting: float, when: Trigger, node: int, at: float) -> None:
    """`at` is the node's level, or the seconds since midnight. A setting of 0 closes the link."""
    node_index = 0 if when is Trigger.CLOCK else node + 1
    project.call("setcontrol", index + 1, when, link + 1, c_double(setting), node_index, c_double(at))


def set_premise(project: Project, rule: int, premise: int, value: float) -> None:
    project.call("setpremisevalue", rule + 1, premise + 1, c_double(value))


class Steps(NamedTuple):
    """A row for each hydraulic step."""

    start_s: np.ndarray
    duration_s: np.ndarray
    head: np.ndarray  # of the chosen nodes
    flow: np.ndarray  # of the chosen links
    unsolved_s: int


class Recorder:
    """Steps a project on, and keeps some heads and flows. It judges nothing: that is for `Simulation`."""

    def __init__(self, project: Project, nodes: np.ndarray, links: np.ndarray, most_steps: int) -> None:
        self._project, self._most_steps = project, most_steps
        self._head, self._flow = np.empty((most_steps, len(nodes))), np.empty((most_steps, len(links)))
        self._read_heads = _reader(project, "getnodevalue", Count.NODES, NodeValue.HEAD, nodes, self._head)
        self._read_flows = _reader(project, "getlinkvalue", Count.LINKS, LinkValue.FLOW, links, self._flow)
        self.steps = self.iterations = 0  # so far, in all runs

    def until(self, end_s: int) -> Steps | None:
        """Return the steps up to that time; None if EPANET fails, or needs more than the most steps."""
        api, handle = self._project.library.api, self._project._handle
        solve, advance, read_heads, read_flows = api.EN_runH, api.EN_nextH, self._read_heads, self._read_flows
        now, step = c_long(), c_long()
        now_at, step_at = byref(now), byref(step)
        statistic, iterations = api.EN_getstatistic, c_double()
        iterations_at, times_s, unsolved_s = byref(iterations), [], 0
        for row in range(self._most_steps):
            self.steps += 1
            code = solve(handle, now_at)
            statistic(handle, ITERATIONS, iterations_at)
            self.iterations += int(iterations.value)
            read_heads(row)
            read_flows(row)
            if code >= FIRST_ERROR or advance(handle, step_at) >= FIRST_ERROR:
                break
            times_s.append(now.value)
            if code == UNBALANCED_WARNING:
                unsolved_s += step.value
            if now.value + step.value >= end_s or not step.value:
                times = np.array([*times_s, now.value + step.value], np.int64)
                return Steps(
                    times[:-1], times[1:] - times[:-1], self._head[: row + 1], self._flow[: row + 1], unsolved_s
                )
        return None


def _reader(
    project: Project, function: str, count: Count, what: int, chosen: np.ndarray, into: np.ndarray
) -> Callable[[int], None]:
    """Return a function that reads the chosen elements' values into a row."""
    api, handle, code = project.library.api, project._handle, int(what)
    if project.library.version >= (2, 3):
        read_all, values = getattr(api, f"EN_{function}s"), np.empty(project.count(count))
        address = c_void_p(values.ctypes.data)

        def at_once(row: int) -> None:
            read_all(handle, code, address)
            into[row] = values[chosen]

        return at_once
    read_one, slots = getattr(api, f"EN_{function}"), (c_double * len(chosen))()
    places = [(index + 1, byref(slots, 8 * place)) for place, index in enumerate(chosen.tolist())]
    read = np.ctypeslib.as_array(slots)

    def one_by_one(row: int) -> None:
        for index, pointer in places:
            read_one(handle, index, code, pointer)
        into[row] = read

    return one_by_one
