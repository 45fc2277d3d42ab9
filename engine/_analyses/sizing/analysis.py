"""Commercial diameters for some or all of the pipes of an EPANET model."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..._core import fields as common
from ..._core.fields import SIZE_NAME
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number, some, tr
from ..._economics.catalogue import Catalogue, Size
from ..._economics.life_cycle import sizes_on_offer
from ..._epanet.document import Document
from ..._epanet.source import Source
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import open_model
from ..._hydraulics.resizing import resized
from ..._hydraulics.simulation import Simulation
from .. import friction
from ..friction import FrictionResult
from . import fields
from .designs import Candidate, Designs, friction_of
from .limits import Limits
from .methods import as_given, choose, governing
from .problem import Problem
from .settings import J0_RULE, SizingSettings


@dataclass(frozen=True, eq=False)
class SizingResult:
    """`pipes` has every pipe of the model; those that were not sized have no proposed size."""

    pipes: Table
    investment: float
    friction_cost: float  # a year, of the whole network with the proposed sizes
    lowest_pressure_m: float | None  # at a node with demand, in any period; None if there is no such node
    critical_node: str | None
    short_nodes: tuple[str, ...]  # under the minimum pressure before and after
    warnings: tuple[str, ...]
    _settings: SizingSettings
    _catalogue: Catalogue
    _sizes: dict[int, Size]  # by row of `pipes`
    _friction: FrictionResult  # of the model as given
    _document: Document

    def write_network(self, path: str | os.PathLike[str]) -> None:
        """Writes the model with the proposed sizes as an EPANET .inp file."""
        Path(path).write_bytes(self._document.to_bytes())


def size_pipes(network: Source, settings: SizingSettings | None = None, progress: Callback = None) -> SizingResult:
    """Chooses a catalogue size for each chosen pipe, within the limits of pressure and velocity in every period.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True. Raises InputError, naming the places, if the limits cannot be met.
    """
    settings, steps = settings or SizingSettings(), Progress(progress)
    steps(0.0)
    catalogue, warnings = sizes_on_offer(settings.pipe_cost.catalogue, settings.min_diameter_mm)
    with open_model(network, allow_placeholders=True) as model:
        problem = Problem(model, settings, catalogue)
        designs = Designs(model, problem, steps.part(0.02, 0.95))
        limits = Limits(designs)
        best, allowed = choose(designs, limits)
        limits.refuse_breach(best)
        governs = governing(designs, best, allowed)
        before = designs.friction(as_given(designs, best.design))
    sizes = [catalogue.sizes[size] for size in best.design.tolist()]
    document = resized(problem.network, dict(zip(problem.links.tolist(), sizes)))
    after, lowest = _verify(document, settings, steps.part(0.95, 1.0))
    drawing = Drawing(problem.network)
    table = _table(problem, sizes, governs, before, after, drawing)
    labels, critical = problem.network.node_labels, int(lowest.argmin())
    served = bool(np.isfinite(lowest[critical]))
    warnings = [
        *limits.warnings(best, lowest),
        *warnings,
        *_doubts(problem, table, best),
        *after.warnings,
        *drawing.warnings,
    ]
    return SizingResult(
        pipes=table,
        investment=float(np.nansum(table[common.CAPEX])),
        friction_cost=after.friction_cost,
        lowest_pressure_m=float(lowest[critical]) if served else None,
        critical_node=labels[critical] if served else None,
        short_nodes=tuple(labels[node] for node in np.flatnonzero(limits.still_short(best))),
        warnings=tuple(dict.fromkeys(warnings)),
        _settings=settings,
        _catalogue=catalogue,
        _sizes=dict(zip(problem.rows.tolist(), sizes)),
        _friction=before,
        _document=document,
    )


def _verify(document: Document, settings: SizingSettings, progress: Progress) -> tuple[FrictionResult, np.ndarray]:
    """Solves the written model afresh. Returns its friction and each node's lowest pressure."""
    with open_model(document) as model:
        simulation = Simulation(model, progress)
        return friction_of(simulation, model.network, settings, model.solver), simulation.lowest_pressure_m


def _table(
    problem: Problem,
    sizes: list[Size],
    governs: list[str],
    before: FrictionResult,
    after: FrictionResult,
    drawing: Drawing,
) -> Table:
    def spread(values: object, kind: type = float) -> np.ndarray:
        column: np.ndarray = np.full(len(before.pipes), np.nan if kind is float else None, kind)
        column[problem.rows] = values
        return column

    diameter = before.pipes[common.DIAMETER].copy()
    diameter[problem.rows[problem.is_new]] = np.nan
    columns = {
        **{field: before.pipes[field] for field in before.pipes.fields},
        common.DIAMETER: diameter,
        common.NEW_DIAMETER: spread([size.diameter_mm for size in sizes]),
        common.CAPEX: spread(problem.length * [size.price for size in sizes]),
        fields.NEW_J: after.pipes[friction.fields.J],
        fields.GOVERNS: spread(governs, object),
        SIZE_NAME: spread([size.label for size in sizes], object),
        fields.NEW_VELOCITY: after.pipes[friction.fields.PEAK_VELOCITY],
    }
    return Table(columns, drawing.lines(problem.network.pipe_links), before.pipes.origins)


def _doubts(problem: Problem, table: Table, trial: Candidate) -> Iterator[str]:
    sizes_of = defaultdict(set)
    for row, size in zip(problem.rows.tolist(), trial.design.tolist()):
        sizes_of[problem.network.pipes.origins[row]].add(size)
    if mixed := [origin for origin, sizes in sizes_of.items() if len(sizes) > 1]:
        yield tr(
            "Pipes whose pieces between junctions take different sizes ({count}): {ids}. On your own layer each shows "
            "its largest size and the cost of all its pieces; the sized model has each piece.",
            count=number(len(mixed)),
            ids=some(mixed),
        )
    if (idle := trial.peak_flow == 0).any():
        yield tr(
            "Pipes that carry no water in the model, so that nothing sizes them ({count}): {ids}. Check the demands "
            "beyond them, and whether they are closed.",
            count=number(idle.sum()),
            ids=problem.names(idle),
        )
    above = table[fields.NEW_J][problem.rows] > table[friction.fields.J0][problem.rows] * (1 + 1e-6)
    if problem.settings.method == J0_RULE and above.any():
        yield tr(
            "Pipes that still lose more than J0 ({count}): {ids}. Add larger sizes to the catalogue.",
            count=number(above.sum()),
            ids=problem.names(above),
        )
