"""A programme is read and signed alone, so it repeats what the steps before it found, assumed and warned of."""

from __future__ import annotations

from dataclasses import replace

from ....engine._core.text import labelled, tr
from ....engine._economics.life_cycle import sizes_on_offer
from ...job import Job
from ...reports.chain import steps_behind
from ...reports.summary import Summary


def with_earlier_steps(summary: Summary, job: Job) -> Summary:
    steps, warnings, assumptions = steps_behind(job), [], []
    if plan := steps.get("renewal"):
        labels = (tr("Catalogue"), tr("Cost of one repair"), tr("Energy price"), tr("Energy basis"))
        assumptions += [(label, value) for label, value in plan["assumptions"] if label in labels]
        # Its other warnings are mostly about its own selection, which is not the programme's.
        warnings += [text for text in sizes_on_offer(None)[1] if text in plan["warnings"]]
    for one in filter(None, map(steps.get, ("burstforecast", "consequence"))):
        warnings += [labelled(one["title"], text) for text in one["warnings"]]
    forecast = [(step["title"], " ".join(step["verdict"]))] if (step := steps.get("burstforecast")) else []
    return replace(
        summary, assumptions=[*assumptions, *summary.assumptions, *forecast], warnings=(*summary.warnings, *warnings)
    )
