"""From a model that fails to the works, their table and the reinforced model."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

import numpy as np

from ...._core import fields as common
from ...._core import quantities as q
from ...._core.notices import About, Severity, notice
from ...._core.progress import Progress
from ...._core.table import Table
from ...._core.text import number
from ...._economics.catalogue import Catalogue
from ...._epanet.document import Document
from ...._epanet.source import Source
from ...._epanet.times import to_the_last_instant
from ...._hydraulics.changes import Changes
from ...._hydraulics.drawing import Drawing
from ...._hydraulics.model import open_model
from ...._hydraulics.readings import Trial
from ...._hydraulics.trial import Trials
from ...._hydraulics.written import Solution, check_written
from ... import friction
from ...friction import FrictionResult
from .. import fields
from ..designs import friction_of
from ..result import Reinforcement, SizingResult, Workings
from ..settings import J0_RULE, SizingSettings
from ..shortfalls import supply_warnings
from .cures import Cure, find_cures
from .designs import Works
from .failures import find_failures, other_warnings, uncured_warnings
from .problem import ReinforcementProblem, open_with_twins
from .replacing import replace_where_enough
from .search import choose_works
from .targets import Targets


class _Solved(NamedTuple):
    """A model with no closed twins in it, so that its figures are those that any other tool would give."""

    friction: FrictionResult
    trial: Trial
    solution: Solution
    warnings: list[str]


def reinforce(
    source: Source, settings: SizingSettings, catalogue: Catalogue, warnings: list[str], steps: Progress
) -> SizingResult:
    """Return the cheapest works found that cure what fails. `warnings` are those of the catalogue."""
    with open_with_twins(source, settings, catalogue) as (model, problem, whole, left_out), ExitStack() as peak:
        works = Works(model, problem, steps.part(0.02, 0.9), peak)
        targets = Targets(works)
        best, without_fire = choose_works(works, targets)
        best = works.run(best.design)
        cures = find_cures(works, best)
        best = replace_where_enough(works, best)
        design, own = best.design, problem.without_twins
        works.progress = steps.part(0.9, 0.9)  # the search is over: the bar stands, and a cancel is still heard
        before = _solve(problem.document(own, design * problem.is_new, works.replaced), settings, works.progress)
        after = _solve(problem.document(own, design, works.replaced), settings, works.progress)
        failures = find_failures(works, targets, design, after.trial)
        found = [*uncured_warnings(failures), *other_warnings(works, targets, best)]
        found += supply_warnings(works, targets, best)
    written = check_written(problem.document(whole, design, works.replaced), after.solution, steps.part(0.9, 1.0))
    drawing = Drawing(before.trial.network)
    table = _table(problem, design, works.replaced, cures, before, after, drawing)
    found += [*(targets.hydrants.warnings if targets.hydrants else ()), *left_out, *warnings]
    found += [*_warnings(table, settings), *after.warnings, *written.warnings, *drawing.warnings]

    labels, lowest, built = problem.network.node_labels, after.trial.lowest_m, problem.built(design)
    critical, investment = int(lowest.argmin()), float(problem.capex(design).sum())
    uncured = [one for one in failures if one.after_m]
    return SizingResult(
        pipes=table,
        investment=investment,
        friction_cost=after.friction.friction_cost,
        lowest_pressure_m=after.trial.lowest_pressure_m,
        critical_node=None if after.trial.lowest_pressure_m is None else labels[critical],
        short_nodes=tuple(dict.fromkeys(one.node for one in uncured if not one.is_fire)),
        warnings=tuple(dict.fromkeys(found)),
        fire_cost=None if without_fire is None else max(investment - float(problem.capex(without_fire).sum()), 0.0),
        unbuilt=tuple(problem.network.pipes.ids[row] for row in problem.rows[problem.is_new & ~built]),
        short_hydrants=tuple(one.node for one in uncured if one.is_fire),
        workings=Workings(
            settings=settings,
            catalogue=catalogue,
            sizes={row: problem.sizes[size] for row, size in zip(problem.host_rows[built].tolist(), design[built])},
            friction=before.friction,
            data=written.data,
            rows=tuple(sorted(problem.host_rows.tolist())),
            hydrants=len(targets.hydrants.nodes) if targets.hydrants else 0,
            cases=tuple(case.name for case in problem.cases[1:]),
            minimum_m=problem.general_m,
            critical_minimum_m=round(float(problem.minimum_m[critical]), 3),
            reinforcement=Reinforcement(tuple(failures), before.trial.lowest_pressure_m),
        ),
    )


def _solve(document: Document, settings: SizingSettings, progress: Progress) -> _Solved:
    with open_model(document, allow_placeholders=True) as model:
        solution = Solution(model.network)
        assessed, trial = friction_of(Trials(model), settings, progress, solution)
    with open_model(to_the_last_instant(document), allow_placeholders=True) as model:
        whole_run = Trials(model).run(Changes(), progress, warn=False)
    return _Solved(assessed, whole_run, solution, trial.warnings)


def _table(
    problem: ReinforcementProblem,
    design: np.ndarray,
    replaced: np.ndarray,
    cures: dict[int, Cure],
    before: _Solved,
    after: _Solved,
    drawing: Drawing,
) -> Table:
    """Return a row for each pipe of the model as given. That of a duplicated pipe has its twin's size and velocity."""
    pipes, laid = before.friction.pipes, np.flatnonzero(problem.built(design))
    rows, sizes = problem.host_rows[laid], [problem.sizes[size] for size in design[laid].tolist()]

    def spread(values: object, others: object) -> np.ndarray:
        column: np.ndarray = np.full(len(pipes), others, float if isinstance(others, float) else object)
        column[rows] = values
        return column

    doubled = (problem.is_twin & ~replaced)[laid]
    actions = np.where(doubled, fields.DUPLICATE, np.where(problem.is_new[laid], fields.NEW, fields.REPLACE))
    carrying = np.arange(len(pipes))  # the twins follow the other pipes, in the order of those that they duplicate
    carrying[np.sort(rows[doubled])] = len(pipes) + np.arange(doubled.sum())
    diameter = pipes[common.DIAMETER].copy()
    diameter[problem.rows[problem.is_new]] = np.nan
    why = [cures[pipe] for pipe in laid.tolist()]
    columns = {
        **{field: pipes[field] for field in pipes.fields},
        common.DIAMETER: diameter,
        common.NEW_DIAMETER: spread([size.diameter_mm for size in sizes], np.nan),
        common.CAPEX: spread(problem.capex(design)[laid], 0.0),
        fields.NEW_J: after.friction.pipes[friction.fields.J][carrying],
        fields.GOVERNS: spread([cure.governs for cure in why], None),
        common.SIZE_NAME: spread([size.label for size in sizes], None),
        fields.NEW_VELOCITY: after.friction.pipes[friction.fields.PEAK_VELOCITY][carrying],
        fields.CASE: spread([cure.case for cure in why], None),
        fields.ACTION: spread(actions.tolist(), fields.KEEP),
        fields.CURES: spread([cure.text for cure in why], None),
    }
    return Table(columns, drawing.lines(before.trial.network.pipe_links), pipes.origins)


def _warnings(table: Table, settings: SizingSettings) -> Iterator[str]:
    if settings.method == J0_RULE:
        yield notice(
            "The J0 rule is not used in reinforcing, which seeks the least price that meets the limits.",
            About.SELECTION,
        )
    limit = settings.max_velocity_ms or np.inf
    if len(fast := np.flatnonzero((table[fields.ACTION] == fields.KEEP) & (table[fields.NEW_VELOCITY] > limit))):
        yield notice(
            "Pipes that are kept and run faster than {limit} ({count}): {ids}. That limit is for new pipes only.",
            About.SERVICE,
            Severity.NOTE,
            limit=q.VELOCITY.text(limit, None),
            count=number(len(fast)),
            ids=table[common.PIPE_ID][fast[np.argsort(-table[fields.NEW_VELOCITY][fast], kind="stable")]],
        )
