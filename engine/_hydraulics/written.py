"""Every model that we write is solved once as written, in plain EPANET, and compared with what we reported."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from typing import Callable, NamedTuple

import numpy as np

from .._core import quantities as q
from .._core.errors import InputError
from .._core.files import write_whole
from .._core.notices import About, Severity, notice
from .._core.progress import Callback, Progress
from .._core.text import number, some
from .._epanet.document import Document, starts_with
from .._epanet.library import find_library
from .._epanet.portable import portable
from .._epanet.project import EpanetError, open_project
from .._epanet.solver_copy import SolverCopy
from .._epanet.writing import complaints, for_plain_epanet, without_refused_lines
from .model import Model, open_model, read_network
from .network import Network
from .service_run import ServiceSimulation
from .simulation import Period, Simulation
from .unbuilt import placeholders

_SAME_HEAD_M = 0.05
_SAME_FLOW = 0.01  # of the link's own, and a tenth as much of the largest


class Written(NamedTuple):
    data: bytes  # to write, as they are
    warnings: tuple[str, ...]  # none if plain EPANET solves the file as we did
    network: Network | None = None  # as plain EPANET read it
    solution: Solution | None = None  # and solved it

    def save(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Write the file, whole or not at all, and return the warnings."""
        write_whole(path, self.data)
        return self.warnings


class Solution:
    """What a pass through the periods gave, in short. `add` each period of a pass that is made anyway."""

    def __init__(self, network: Network) -> None:
        self.node_ids, self.link_ids = network.node_ids, network.link_ids
        self.lowest_head_m = np.full(len(self.node_ids), np.nan)
        self._volume, self._seconds = np.zeros(len(self.link_ids)), 0.0

    def add(self, period: Period) -> None:
        np.fmin(self.lowest_head_m, period.head, out=self.lowest_head_m)
        self._volume += period.duration_s * np.abs(period.flow)
        self._seconds += period.duration_s

    @property
    def mean_flow(self) -> np.ndarray:
        return self._volume / max(self._seconds, 1)

    @classmethod
    def of(cls, model: Model, progress: Progress) -> Solution:
        solution = cls(model.network)
        for period in Simulation(model, progress):
            solution.add(period)
        return solution


def check_written(
    document: Document,
    reported: Solution | None = None,
    progress: Callback = None,
    *,
    once: bool = False,
    watch: Callable[[Network, Period], None] | None = None,
) -> Written:
    """The bytes of a model, mended so that plain EPANET reads them as we do, and whatever still differs.

    `reported` is the solution behind our figures. Without it, the model is solved once more as our own tools read
    it; one with placeholder diameters is then only opened. With `once`, where no figure was reported, only the written
    bytes are solved, and that run's own warnings are given. `watch` is shown each period of the written model.
    Nothing is raised but a cancel, or a missing solver.
    """
    steps, document = Progress(progress), portable(document)
    plain, warnings = for_plain_epanet(document)
    data, network, solution = plain.to_bytes(), None, None
    try:
        if once:
            SolverCopy(document, document).text()  # refuses what would crash EPANET
        elif reported is None:
            with open_model(document, allow_placeholders=True) as model:
                solves = not len(placeholders(model.network, model.network.pipe_links))
                reported = Solution.of(model, steps.part(0, 0.5)) if solves else None
            steps = steps.part(0.5, 1)
        with ExitStack() as stack:
            try:
                project = stack.enter_context(open_project(find_library(), data))
            except EpanetError as error:
                data = without_refused_lines(plain, error.report).to_bytes()
                project = stack.enter_context(open_project(find_library(), data))
            network = read_network(project, plain, lambda ids: _decoded(ids, plain))
            if reported is not None or (once and not len(placeholders(network, network.pipe_links))):
                solution, simulation = Solution(network), ServiceSimulation(Model(network, project, ()), steps)
                for period in simulation:
                    solution.add(period)
                    if watch:
                        watch(network, period)
                warnings += simulation.warnings() if reported is None else _differences(reported, solution)
            warnings += _power_pumps(network)
    except (EpanetError, InputError) as error:
        found = complaints(error.report) if isinstance(error, EpanetError) else []
        warnings.append(
            notice(
                "EPANET cannot solve the written model as it is. Correct this before you use it: {reason}",
                About.MODEL,
                Severity.DECISIVE,
                reason=some(found, 5) if found else error,
            )
        )
    return Written(data, tuple(warnings), network, solution)


def _decoded(ids: list[str], document: Document) -> list[str]:
    raw = "\n".join(ids).encode("latin-1")
    with suppress(UnicodeDecodeError):
        return raw.decode("utf-8").split("\n")
    return raw.decode(document.encoding, "replace").split("\n")


def _paired(ids: list[str], others: list[str], values: np.ndarray) -> np.ndarray:
    """The values of `others`, in the order of `ids`; NaN for an id that they lack."""
    if ids == others:
        return values
    by_id = dict(zip(others, values.tolist()))
    return np.array([by_id.get(name, np.nan) for name in ids])


def _differences(said: Solution, found: Solution) -> Iterator[str]:
    head = np.abs(_paired(said.node_ids, found.node_ids, found.lowest_head_m) - said.lowest_head_m)
    flow = np.abs(_paired(said.link_ids, found.link_ids, found.mean_flow) - said.mean_flow)
    nodes = np.flatnonzero(head > _SAME_HEAD_M)
    links = np.flatnonzero(flow > _SAME_FLOW * (said.mean_flow + 0.1 * said.mean_flow.max()) + 1e-6)
    if len(nodes):
        yield notice(
            "Solved as written, the model gives lowest pressures that differ from those reported here, by up to "
            "{pressure} ({count}): {ids}. Check them in EPANET.",
            About.MODEL,
            pressure=q.PRESSURE.text(head[nodes].max(), 2),
            count=number(len(nodes)),
            ids=[said.node_ids[node] for node in nodes[np.argsort(-head[nodes], kind="stable")]],
        )
    if len(links):
        yield notice(
            "Solved as written, the model gives mean flows that differ from those reported here, by up to {flow} "
            "({count}): {ids}. Check them in EPANET.",
            About.MODEL,
            flow=q.FLOW.text(1000 * flow[links].max(), 2),
            count=number(len(links)),
            ids=[said.link_ids[link] for link in links[np.argsort(-flow[links], kind="stable")]],
        )


def _power_pumps(network: Network) -> Iterator[str]:
    """No one line gives such a pump the same power in both versions."""
    rows = network.document.rows("PUMPS") if network.units.metric else ()
    if ids := [row.tokens[0] for row in rows if any(starts_with([word], "POWER") for word in row.tokens[3::2])]:
        yield notice(
            "In metric units, EPANET 2.3 gives a pump that has a POWER and no curve 34 % more power than is written: "
            "{ids}. The figures here are for the power as written, as in EPANET 2.2. Give the pump a curve.",
            About.MODEL,
            ids=ids,
        )
