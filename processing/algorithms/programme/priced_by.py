"""A programme is read and signed alone, so it repeats what the renewal plan before it assumed and warned of."""

from __future__ import annotations

from dataclasses import replace

from ....engine._core.errors import InputError
from ....engine._core.text import tr
from ...job import Job
from ...parameters.mains import PIPES
from ...parameters.sources import layer_of
from ...reports.metadata import read_summary
from ...reports.summary import Summary


def with_its_prices(summary: Summary, job: Job) -> Summary:
    layer = layer_of(job, job.values[PIPES.name])
    try:
        earlier = read_summary(layer) if layer is not None else None
    except InputError:  # the fields serve without it
        earlier = None
    if earlier is None or earlier.algorithm != "renewal":
        return summary
    labels = (tr("Catalogue"), tr("Cost of one repair"), tr("Energy price"), tr("Energy basis"))
    prices = [(label, value) for label, value in earlier.assumptions if label in labels]
    warnings = [
        tr("From the renewal plan: {text}", text=one) for one in earlier.warnings if one not in summary.warnings
    ]
    summary = replace(summary, subject=earlier.subject)
    return replace(summary, assumptions=[*prices, *summary.assumptions], warnings=(*summary.warnings, *warnings))
