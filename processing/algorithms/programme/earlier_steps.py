"""A programme is read and signed alone, so it repeats what the steps before it found and assumed."""

from __future__ import annotations

from dataclasses import replace

from ....engine._core.text import tr
from ...job import Job
from ...reports.chain import steps_behind
from ...reports.summary import Summary


def with_earlier_steps(summary: Summary, job: Job) -> Summary:
    steps, assumptions = steps_behind(job), []
    if plan := steps.get("renewal"):
        labels = (tr("Catalogue"), tr("Cost of one repair"), tr("Energy price"), tr("Energy basis"))
        assumptions += [(label, value) for label, value in plan["assumptions"] if label in labels]
    forecast = [(step["title"], " ".join(step["verdict"]))] if (step := steps.get("burstforecast")) else []
    return replace(summary, assumptions=[*assumptions, *summary.assumptions, *forecast])
