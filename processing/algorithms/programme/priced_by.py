"""A programme is read and signed alone, so it repeats what the renewal plan before it assumed."""

from __future__ import annotations

from dataclasses import replace

from ....engine._core.errors import InputError
from ....engine._core.text import tr
from ....engine._economics.life_cycle import sizes_on_offer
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
    # Its other warnings are mostly about its own selection, which is not the programme's.
    warnings = [text for text in sizes_on_offer(None)[1] if text in earlier.warnings]
    return replace(summary, assumptions=[*prices, *summary.assumptions], warnings=(*warnings, *summary.warnings))
