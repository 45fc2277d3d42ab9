"""Commercial diameters for some or all of the pipes of an EPANET model."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace

import numpy as np

from ..._core import fields as common
from ..._core.fields import SIZE_NAME
from ..._core.notices import About, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number
from ..._economics.life_cycle import sizes_on_offer
from ..._epanet.source import Source
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.written import Solution, check_written
from .. import friction
from ..friction import FrictionResult
from . import fields
from .designs import Candidate, Designs
from .documents import open_for_sizing, sized_document
from .governing import Reason, governing
from .limits import Limits
from .methods import as_given, choose
from .problem import SizingProblem
from .reinforcing import reinforce
from .result import SizingResult, Workings
from .settings import J0_RULE, REINFORCE, SizingSettings
from .shortfalls import failing_fires, fire_warnings, shortfall_warnings


def size_pipes(network: Source, settings: SizingSettings | None = None, progress: Callback = None) -> SizingResult:
    """Chooses a catalogue size for each chosen pipe, within the limits in every period, load case and fire.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True. Raises InputError, naming the places, if the limits cannot be met.
    With `settings.existing` "reinforce", it finds the pipes to work on, and only warns of what no pipe can cure.
    """
    settings, steps = settings or SizingSettings(), Progress(progress)
    steps(0.0)
    if settings.limits and not settings.fire:
        settings = replace(settings, fire=settings.limits.fire())
    catalogue, warnings = sizes_on_offer(settings.pipe_cost.catalogue, settings.min_diameter_mm)
    warnings += settings.limits.warnings if settings.limits else ()
    if settings.existing == REINFORCE:
        return reinforce(network, settings, catalogue, warnings, steps)
    with open_for_sizing(network, settings) as (model, document, left_out), ExitStack() as peak:
        problem = SizingProblem(model, settings, catalogue)
        designs = Designs(model, problem, steps.part(0.02, 0.95), peak)
        limits = Limits(designs)
        best, allowed, without_fire = choose(designs, limits)
        lacks = designs.peak.lacks(designs.changes(best.design), designs.progress)
        reasons, solution = governing(designs, best, allowed), Solution(problem.network)
        before, after = designs.friction(as_given(designs, best.design)), designs.friction(best.design, solution)
    written = check_written(sized_document(document, problem, best.design), solution, steps.part(0.95, 1.0))
    drawing = Drawing(problem.network)
    table = _table(problem, best.design, reasons, before, after, drawing)
    labels, lowest = problem.network.node_labels, best.trial.lowest_m
    critical, built = int(lowest.argmin()), problem.built(best.design)
    served, investment = bool(np.isfinite(lowest[critical])), float(problem.capex(best.design).sum())
    failing = failing_fires(limits, lacks)
    warnings = [
        *shortfall_warnings(designs, limits, best),
        *fire_warnings(designs, limits, failing),
        *left_out,
        *warnings,
        *_warnings(problem, table, best),
        # Where friction costs nothing, what is doubtful in its cost does not matter.
        *(after.warnings if after.friction_cost or settings.energy.pumped_share_only else designs.run_warnings),
        *written.warnings,
        *drawing.warnings,
    ]
    return SizingResult(
        pipes=table,
        investment=investment,
        friction_cost=after.friction_cost,
        lowest_pressure_m=float(lowest[critical]) if served else None,
        critical_node=labels[critical] if served else None,
        short_nodes=tuple(labels[node] for node in np.flatnonzero(limits.still_short(best))),
        warnings=tuple(dict.fromkeys(warnings)),
        fire_cost=None if without_fire is None else max(investment - float(problem.capex(without_fire).sum()), 0.0),
        unbuilt=tuple(problem.network.pipes.ids[row] for row in problem.rows[~built]),
        short_hydrants=tuple(labels[node] for node in failing),
        workings=Workings(
            settings=settings,
            catalogue=catalogue,
            sizes={row: problem.sizes[size] for row, size in zip(problem.rows[built].tolist(), best.design[built])},
            friction=before,
            data=written.data,
            rows=tuple(problem.rows.tolist()),
            hydrants=len(limits.hydrants.nodes) if limits.hydrants else 0,
            cases=tuple(case.name for case in problem.cases[1:]),
            minimum_m=problem.general_m,
            critical_minimum_m=round(float(problem.minimum_m[critical]), 3),
        ),
    )


def _table(
    problem: SizingProblem,
    design: np.ndarray,
    reasons: list[Reason],
    before: FrictionResult,
    after: FrictionResult,
    drawing: Drawing,
) -> Table:
    def spread(values: object, kind: type = float) -> np.ndarray:
        column: np.ndarray = np.full(len(before.pipes), np.nan if kind is float else None, kind)
        column[problem.rows] = values
        return column

    sizes, built = [problem.sizes[size] for size in design.tolist()], problem.built(design)
    diameter = before.pipes[common.DIAMETER].copy()
    diameter[problem.rows[problem.is_new]] = np.nan
    actions = np.full(len(diameter), fields.KEEP, object)
    actions[problem.rows[built]] = np.where(problem.is_new | problem.optional, fields.NEW, fields.REPLACE)[built]
    columns = {
        **{field: before.pipes[field] for field in before.pipes.fields},
        common.DIAMETER: diameter,
        common.NEW_DIAMETER: spread(built * [size.diameter_mm for size in sizes]),
        common.CAPEX: spread(problem.capex(design)),
        fields.NEW_J: after.pipes[friction.fields.J],
        fields.GOVERNS: spread([governs for governs, _ in reasons], object),
        SIZE_NAME: spread([size.label if laid else None for size, laid in zip(sizes, built)], object),
        fields.NEW_VELOCITY: after.pipes[friction.fields.PEAK_VELOCITY],
        fields.CASE: spread([case or None for _, case in reasons], object),
        fields.ACTION: actions,
    }
    return Table(columns, drawing.lines(problem.network.pipe_links), before.pipes.origins)


def _warnings(problem: SizingProblem, table: Table, trial: Candidate) -> Iterator[str]:
    sizes_of = defaultdict(set)
    for row, size in zip(problem.rows.tolist(), trial.design.tolist()):
        sizes_of[problem.network.pipes.origins[row]].add(size)
    if mixed := [origin for origin, sizes in sizes_of.items() if len(sizes) > 1]:
        yield notice(
            "Pipes whose pieces between junctions take different sizes ({count}): {ids}. On your own layer each shows "
            "its largest size and the cost of all its pieces; the sized model has each piece.",
            About.SELECTION,
            count=number(len(mixed)),
            ids=mixed,
        )
    idle = problem.built(trial.design)
    for flow in (trial.peak_flow, *(one.reading.period.flow[problem.links] for one in trial.loadings)):
        idle = idle & (flow == 0)
    if idle.any():
        yield notice(
            "Pipes that carry no water in the model, so that nothing sizes them ({count}): {ids}. Check the demands "
            "beyond them, and whether they are closed.",
            About.SELECTION,
            count=number(idle.sum()),
            ids=problem.names(idle),
        )
    above = table[fields.NEW_J][problem.rows] > table[friction.fields.J0][problem.rows] * (1 + 1e-6)
    if problem.settings.method == J0_RULE and above.any():
        yield notice(
            "Pipes that still lose more than J0 ({count}): {ids}. Add larger sizes to the catalogue.",
            About.SELECTION,
            count=number(above.sum()),
            ids=problem.names(above),
        )
