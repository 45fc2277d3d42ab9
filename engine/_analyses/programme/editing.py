"""Edits of single jobs, which plan nothing again: a move to another year, and a new job of given pipes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..._assets.layer import LayerData
from ..._core.errors import InputError
from ..._core.table import Table
from ..._core.text import some, tr
from ..._planning.ageing import Ageing
from ..._planning.inherited import with_inherited
from ..._study.record import Step
from ..._study.study import open_study
from . import fields
from .budgets import Budgets
from .candidates import numbered, read_candidates
from .jobs import Entry, JobWriter, priced
from .places.naming import Places
from .reasons import money_reason
from .record.stored import Previous
from .settings import ProgrammeSettings


def moved(job: Mapping[str, Any], year: int, facts: Mapping[str, Any]) -> dict[str, Any]:
    """Return the fields that change when a job moves to this year. What a done job cost stays as it is."""
    pipes, fixed, *_ = parts = [job.get(one.name) for one in fields.COST_PARTS]
    cost, npv = job.get(fields.COST.name), job.get(fields.NPV.name)
    if job[fields.STATUS.name] == fields.DONE or cost is None or npv is None or None in parts:
        return {fields.JOB_YEAR.name: year}
    savings = facts["road_works"].get(str(job[fields.JOB_ID.name]), {}).get("saving", ())
    road_saving, worth = dict(zip(facts["years"], savings)).get(year, 0.0), npv + cost - job[fields.INFLATION.name]
    budgets = _budgets(facts)._replace(price_year=job.get(fields.PRICE_YEAR.name) or facts["price_year"])
    changed = {
        one.name: one.kind(value) for one, value in priced(pipes, fixed, road_saving, worth, year, budgets).items()
    }
    reason = (job.get(fields.REASON.name) or "").replace(money_reason(job), money_reason({**job, **changed}))
    return {fields.JOB_YEAR.name: year, **changed, fields.REASON.name: reason or None}


def is_embargoed(job: Mapping[str, Any], facts: Mapping[str, Any]) -> bool:
    """Return whether road works forbid digging for this job in its year."""
    forbidden = facts["road_works"].get(str(job[fields.JOB_ID.name]), {}).get("embargo", ())
    return job[fields.JOB_YEAR.name] in forbidden and job[fields.STATUS.name] in (fields.PROPOSED, fields.APPROVED)


def job_of_pipes(layer: LayerData, rows: Sequence[int], number: int, year: int, step: Step) -> Table:
    """Return a proposed job of these features of a programme's pipes, priced as `step`, its run, priced the others."""
    roads, areas = (
        layer.texts(one.name) if one.name in layer.names else None for one in (fields.ON_ROAD, fields.IN_AREA)
    )
    study, stored, chosen = open_study(layer, None, "programme"), step.settings, np.array(sorted(rows), np.intp)
    same = {name: stored[name] for name in ("street_field", "job_cost", "life_years", "discount_rate")}
    settings = with_inherited(ProgrammeSettings(budget=0, **same), study)[0]
    pipes = read_candidates(study, settings, Ageing.of(study.record, step.facts["years"][0]))
    if len(unpriced := chosen[~pipes.priced[chosen]]):
        raise InputError(
            tr(
                "These pipes are out of service or have no cost in “capex”: {ids}. Deselect them.",
                ids=pipes.named(unpriced),
            )
        )
    if len(treatments := sorted(set(pipes.works.treatment[chosen].tolist()))) > 1:
        raise InputError(
            tr(
                "A job has one treatment, and these pipes have several: {names}. Make a job of each.",
                names=some(treatments),
            )
        )
    street = numbered(roads) if roads else (pipes.street, pipes.street_names)
    places = Places(*street, *numbered(areas or [""] * len(layer), blanks=()), pipes.mains.length_m)
    writer = JobWriter(pipes, places, _budgets(step.facts), settings, Previous())
    return writer.table([Entry(number, year, chosen)]).extended({fields.PLAN_YEAR: [np.nan]})


def _budgets(facts: Mapping[str, Any]) -> Budgets:
    terms = (facts[name] for name in ("price_year", "inflation", "contingency"))
    return Budgets(np.array(facts["years"]), np.array(facts["budgets"]), *terms)
