"""Pumping when power is cheap."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from typing import Literal

from ..._core.errors import InputError
from ..._core.fields import DIAMETER, PIPE_ID
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import tr
from ..._economics.pump_bill import Saving
from ..._epanet.document import Document
from ..._epanet.scenario import Scenario
from ..._epanet.source import Source, read_document
from ..._epanet.switching import with_lasting_timers
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import open_model
from ..._hydraulics.written import Written, check_written
from .choice import Choice, InFull, best_plan
from .operation import Day
from .problem import PumpingProblem
from .settings import PumpingSettings
from .tables import demands_table, pumps_table, rules_table
from .warnings import at_other_demands, near_miss, pumping_warnings, survival_warnings


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    settings: PumpingSettings
    name: str
    solver: str
    document: Document  # the model on the new rules, or today's if there are none
    outcome: Literal["saves", "no tank", "no pump to control", "no gain"]
    noise: float  # of the saving, in money a year
    peak_kw: tuple[float, float]  # today, and with the rules
    days: tuple[Day, Day]  # likewise
    tank_ids: tuple[str, ...]
    misses: dict[float, list[str]]  # by demand factor: the limits that the rules miss, in words
    pipes: Table  # to draw under the pumps

    def written(self, progress: Callback = None) -> Written:
        """Return the model as a file, and warnings of whatever plain EPANET does differently with it."""
        return check_written(with_lasting_timers(self.document), progress=progress)


@dataclass(frozen=True, eq=False)
class PumpingResult:
    """`rules` is empty where there is nothing to gain. `demands` compares today and the rules at ±20 % of demand."""

    pumps: Table
    rules: Table
    demands: Table
    bill_today: float  # money a year
    bill_new: float
    saving: float
    warnings: tuple[str, ...]
    workings: Workings

    def write_network(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Write the model that runs on the rules, and return any warnings about it."""
        return self.workings.written().save(path)


def plan_pumping(network: Source, settings: PumpingSettings | None = None, progress: Callback = None) -> PumpingResult:
    """Find the tank levels for each tariff period, or the timetable, at which the pumps cost least and still serve."""
    settings, steps = settings or PumpingSettings(), Progress(progress)
    steps(0.0)
    with open_model(network) as model:
        if not len(model.network.pump_links):
            raise InputError(
                tr(
                    "{file} has no pumps, so there is no pumping to plan. Add them under [PUMPS].",
                    file=model.network.name,
                )
            )
        if model.network.duration_s:
            problem = PumpingProblem(model, settings, steps.part(0, 0.08))
            tried: InFull = {}
            return _result(problem, best_plan(problem, steps.part(0.08, 1), tried), tried)
    growth = network.growth if isinstance(network, Scenario) else 1.0
    result = plan_pumping(Scenario(read_document(network), 24, growth), settings, progress)
    run_on = notice(
        "Tanks cannot fill or empty in one instant, so the model is run for whole days.", About.MODEL, Severity.NOTE
    )
    return replace(result, warnings=(*result.warnings, run_on))


def _result(problem: PumpingProblem, choice: Choice | None, tried: InFull) -> PumpingResult:
    network, today, drawing = problem.network, problem.today, Drawing(problem.network)
    new, misses = (choice.operation, at_other_demands(problem, choice)) if choice else (today, {})
    pumps = pumps_table(problem, choice, drawing)
    warnings = [*pumping_warnings(problem, choice), *drawing.warnings]
    warnings += survival_warnings(problem, choice, misses) if choice else near_miss(problem, tried.values())
    pipes = {PIPE_ID: network.pipes.ids, DIAMETER: 1000 * network.pipes.diameter_m}
    has_tanks = len(problem.tanks.nodes)
    return PumpingResult(
        pumps=pumps,
        rules=rules_table(problem, choice),
        demands=demands_table(problem, choice),
        bill_today=today.bill.cost,
        bill_new=new.bill.cost,
        saving=today.bill.cost - new.bill.cost,
        warnings=tuple(dict.fromkeys(warnings)),
        workings=Workings(
            settings=problem.settings,
            name=network.name,
            solver=problem.model.solver,
            document=choice.document if choice else network.document,
            outcome="saves"
            if choice
            else "no gain"
            if problem.pumps
            else "no pump to control"
            if has_tanks
            else "no tank",
            noise=Saving.between(today.bill, new.bill).noise,
            peak_kw=(today.bill.peak_kw, new.bill.peak_kw),
            days=(today.day, new.day),
            tank_ids=tuple(network.node_labels[node] for node in problem.tanks.nodes),
            misses=misses,
            pipes=Table(pipes, drawing.lines(network.pipe_links)),
        ),
    )
