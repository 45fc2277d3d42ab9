"""What the reader of a programme should be warned of."""

from __future__ import annotations

import numpy as np

from ..._core.fields import SIZE_NAME
from ..._core.notices import About, Severity, notice
from ..._core.text import mark, number, percent
from .plan import Plan
from .planner import Planner
from .record.keeping import Kept
from .scheduler import Schedule, Scheduler

_NARROWER = 0.9  # of today's bore: less than a change of material explains


def warn_about_programme(scheduler: Scheduler, schedule: Schedule, checked: bool) -> None:
    planner, plan = scheduler.planner, schedule.plan
    pipes, with_fire = planner.pipes, planner.settings.fire is not None
    layer, past = pipes.mains.layer, pipes.numbers("burst_past")

    def naming(text: str, which: np.ndarray, severity: Severity = Severity.CAUTION) -> None:
        if len(rows := np.flatnonzero((plan.job >= 0) & which)):
            ids = [pipes.mains.ids[row] for row in rows]
            layer.warn(notice(text, About.SELECTION, severity, count=number(len(rows)), ids=ids))

    _about_streets(planner, plan)
    _about_kept_jobs(planner, schedule.kept)
    if SIZE_NAME.name in layer.earlier and SIZE_NAME.name in layer.names:
        guessed = mark(
            "The programme has pipes that are wider than every size in the catalogue, and whose price is only a guess "
            "({count}): {ids}. Add their sizes to the catalogue and run “Renewal plan” again, or keep them out."
        )
        naming(guessed, (np.array(layer.texts(SIZE_NAME.name)) == "") & (pipes.new_mm > 0), Severity.DECISIVE)
    if past is not None and not (past > 0).any():
        layer.warn(
            notice(
                "No pipe has a burst on record, so the programme rests on published rates. Give the forecast your "
                "burst log (BURSTS) before you decide.",
                About.FORECAST,
                Severity.DECISIVE,
            )
        )
    narrowed = (pipes.new_mm < 1000 * _NARROWER * pipes.mains.diameter_m) & ~pipes.works.is_treated
    if checked:
        no_fire = mark(
            "The programme narrows pipes ({count}), and no fire flow was checked: {ids}. Give one (FIRE_FLOW)."
        )
        naming(no_fire, narrowed & (not with_fire))
        return
    if with_fire:
        layer.warn(
            notice(
                "The fire flow was not checked: that needs an EPANET model (NETWORK).",
                About.SELECTION,
                Severity.DECISIVE,
            )
        )
    unchecked = mark(
        "The programme narrows pipes ({count}), and no model has checked that the network still serves: {ids}. "
        "Give the EPANET model (NETWORK)."
    )
    held_back = mark(
        "The programme has pipes that the renewal plan left out to protect pressures ({count}): {ids}. Give the EPANET "
        "model (NETWORK) to check them."
    )
    naming(unchecked, narrowed)
    naming(held_back, np.asarray(pipes.numbers("held_back") == 1))


def _about_kept_jobs(planner: Planner, kept: Kept) -> None:
    mains, jobs = planner.pipes.mains, list(zip(kept.jobs, kept.plan.year.tolist()))
    if forbidden := [job.label for job, year in jobs if planner.roads.embargo[job.pipes, year].any()]:
        mains.layer.warn(
            notice(
                "Approved jobs lie in a year in which road works forbid digging ({count}): {ids}. Move them, or agree "
                "it with those who keep the roads.",
                About.SELECTION,
                Severity.DECISIVE,
                count=number(len(forbidden)),
                ids=forbidden,
            )
        )
    late = [job for job in kept.jobs if job.year is not None and job.year < planner.budgets.years[0]]
    if built := [job.label for job in late if (planner.pipes.material_and_year(job.pipes)[1] >= job.year).any()]:
        mains.layer.warn(
            notice(
                "Jobs are carried over, though the mains show new pipe in them ({count}): {ids}. If they are finished, "
                "mark them as done, and run this again.",
                About.SELECTION,
                Severity.DECISIVE,
                count=number(len(built)),
                ids=built,
            )
        )


def _about_streets(planner: Planner, plan: Plan) -> None:
    pipes, settings = planner.pipes, planner.settings
    layer, length = pipes.mains.layer, pipes.mains.length_m
    if not planner.drawn and not pipes.street.any():
        layer.warn(
            notice(
                "{layer} has neither lines nor a street field, so each pipe is a job of its own. Choose the field "
                "that names the street (STREET_FIELD).",
                About.SELECTION,
                layer=layer.name,
            )
        )
    else:
        metres = np.bincount(plan.job + 1, length)[1:]
        if (short := metres < settings.min_length_m / 2).sum() > max(2, len(metres) / 4):
            layer.warn(
                notice(
                    "{share} of the jobs are under half the shortest length, as each is a whole street. If that is "
                    "not so, check the street names, and that the pipes meet. A fixed cost for each job (JOB_COST) "
                    "makes such jobs rarer.",
                    About.SELECTION,
                    share=percent(short.mean()),
                )
            )
