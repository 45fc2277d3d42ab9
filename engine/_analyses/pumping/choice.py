"""From the problem to the best plan that holds in a full run of the model as it will be written."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, Optional

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.units import DAY
from ..._economics.pump_bill import Saving
from ..._epanet.document import Document
from ..._hydraulics.model import open_model
from .level_moves import LevelMoves
from .operation import HOT, OTHER_DEMAND_DAYS, QUIET, Operation, at_other_demand, demand_times, operate
from .plans import Plan
from .problem import PumpingProblem
from .quick_model import DayOfTrial, open_quick
from .search import Moves, Search
from .settings import TIMETABLE
from .timetable_moves import TimetableMoves
from .trials import OneDayTrials, Trials, trial_days

#: Links × steps that a search may solve. A small model stops sooner: after so many days of trials, and so many more
#: for each thing that can be varied.
WORK = 120_000_000
_LEAST_DAYS, _DAYS_FOR_EACH = 600, 250
_ROUNDS = 4  # of checking the best plan in full, and searching on if it fails
_WALKS, _WALK_STEPS_FOR_EACH, _HEAT = 3, 250, 0.006
LEAST_SAVING = 0.005  # of the bill: less is not worth changing the controls for

#: What each plan gave in a full run; None if EPANET could not solve it.
InFull = dict[Plan, Optional[Operation]]


class Choice(NamedTuple):
    plan: Plan
    document: Document
    operation: Operation
    at_demand: dict[float, Operation | None]


def best_plan(problem: PumpingProblem, progress: Progress, tried: InFull) -> Choice | None:
    """Return None if no plan was found that serves and saves. Each plan that is run in full is added to `tried`."""
    if not problem.pumps or not problem.today.bill.cost > 0:
        return None
    found = _searched(problem, progress.part(0, 0.95), tried)
    if found is None or not is_worth_it(problem, found[1]):
        return None
    document = problem.controls.document(found[0])
    with open_model(document) as model:
        at_demand = {
            factor: at_other_demand(
                model, problem.settings.energy, problem.own_m, factor, progress.part(start, start + 0.025)
            )
            for factor, start in ((HOT, 0.95), (QUIET, 0.975))
        }
    return Choice(found[0], document, found[1], at_demand)


def _searched(problem: PumpingProblem, progress: Progress, tried: InFull) -> tuple[Plan, Operation] | None:
    weeks = {}
    with open_quick(problem.network.document, problem) as model:
        today = [day for day in model.days(trial_days(problem)) if day]
        work_a_day = model.work / max(len(today), 1)
        for factor in (HOT, QUIET):
            with demand_times(model.project, factor):
                weeks[factor] = [day for day in model.days(OTHER_DEMAND_DAYS) if day]
    one_day = _repeats_a_timetable(problem, today)
    moves = _moves(problem, one_day)
    seeds, work = list(moves.seeds()), min(WORK, work_a_day * (_LEAST_DAYS + _DAYS_FOR_EACH * moves.size))
    with open_quick(problem.controls.document(seeds[0]), problem) as model:
        trials = (OneDayTrials if one_day else Trials)(problem, model, seeds[0], today, weeks)
        search = Search(trials, moves)
        for walk in range(_WALKS if one_day else 0):
            part = progress.part(0.7 * walk / _WALKS, 0.7 * (walk + 1) / _WALKS)
            search.anneal(seeds[walk], _WALK_STEPS_FOR_EACH * moves.size, _HEAT, WORK / _WALKS, part)
        search.descend([*search.serving()[:1], *seeds], work, progress.part(0.7 * one_day, 0.8))
        return _confirmed(problem, trials, search, seeds, work / 8, progress.part(0.8, 1), tried)


def _confirmed(
    problem: PumpingProblem,
    trials: Trials,
    search: Search,
    seeds: list[Plan],
    work: float,
    progress: Progress,
    tried: InFull,
) -> tuple[Plan, Operation] | None:
    """Run the best plan in full. If it fails, search on with what that showed; at last, fall back on milder plans."""
    milder = _milder(search)
    for turn in range(_ROUNDS + len(milder)):
        part = progress.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1))
        plans = search.serving() if turn < _ROUNDS else [milder[turn - _ROUNDS]]
        if not plans or (turn >= _ROUNDS and plans[0] in tried):
            continue
        operation = tried[plans[0]] = _run_in_full(problem, plans[0], part.part(0, 0.5))
        breaches = operation and problem.service.check(operation.extremes)
        if operation and breaches and breaches.serves:
            return plans[0], operation
        if turn + 1 < _ROUNDS:
            if operation and breaches:
                trials.learn(plans[0], breaches, operation.bill.run_s // DAY)
            search.forget(plans[0])
            search.descend([*_spread(plans[1:]), *milder, *seeds], work, part.part(0.5, 1))
    return None


def _milder(search: Search) -> list[Plan]:
    """Return the plans on the way to the best that give no more than 90, 70 and 40 % of its saving."""
    plans = [plan for plan in search.serving() if search.cost(plan) < 1 - LEAST_SAVING]
    found = (
        next((plan for plan in plans if 1 - search.cost(plan) <= share * (1 - search.cost(plans[0]))), None)
        for share in (0.9, 0.7, 0.4)
    )
    return [plan for plan in dict.fromkeys(found) if plan]


def _moves(problem: PumpingProblem, one_day: bool) -> Moves:
    return TimetableMoves(problem, one_day) if problem.settings.control == TIMETABLE else LevelMoves(problem)


def _repeats_a_timetable(problem: PumpingProblem, today: list[DayOfTrial]) -> bool:
    """Return whether the pumps run on a daily timetable today, from levels to which it brings the tanks back."""
    if problem.settings.control != TIMETABLE or problem.today.cycle_s != DAY or not today:
        return False
    tanks = problem.tanks.nodes
    keeps_reserve = (today[0].lowest_m[: len(tanks)] >= problem.service.owed_m[tanks]).all()
    by_clock = any(pump.by_clock for pump in problem.pumps) and not any(pump.levels_today for pump in problem.pumps)
    return bool(by_clock and keeps_reserve and (today[0].gain_m3 >= 0).all())


def _run_in_full(problem: PumpingProblem, plan: Plan, progress: Progress) -> Operation | None:
    try:
        with open_model(problem.controls.document(plan)) as model:
            return operate(model, problem.settings.energy, problem.own_m, progress)
    except InputError:
        return None


def is_worth_it(problem: PumpingProblem, operation: Operation) -> bool:
    today = problem.today.bill
    saves = Saving.between(today, operation.bill).claimed > LEAST_SAVING * today.cost
    return saves and (today.cut_short or not operation.bill.cut_short)


def _spread(plans: list[Plan]) -> Iterator[Plan]:
    """Yield the first, second, fourth and eighth, and so on."""
    return (plans[2**power - 1] for power in range(len(plans).bit_length()))
