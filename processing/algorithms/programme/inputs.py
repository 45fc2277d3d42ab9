"""What a run was given, so that the panel can plan again with the same; and jobs that the previous layer hides."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsVectorLayer

from ....engine._core.notices import About, Severity, notice
from ...job import Job
from ...parameters.given import given_values
from ...parameters.kinds import Layer, Parameter
from ...parameters.sources import layer_of


def note_inputs(result: Any, job: Job, parameters: Sequence[Parameter]) -> None:
    """Add `parameters` to the facts of the result's record."""
    result.pipes.record["steps"][-1]["facts"]["parameters"] = given_values(job, parameters)


def warn_of_hidden_jobs(job: Job, parameter: Layer) -> None:
    value = job.values.get(parameter.name)
    layer = layer_of(job, value) if job.given(parameter) else None
    if isinstance(layer, QgsVectorLayer) and (
        layer.subsetString() or job[parameter].featureCount() < layer.featureCount()
    ):
        job.warnings.append(
            notice(
                "A filter or a selection hides some jobs of {layer}. They are forgotten, even if they were approved or "
                "done. Remove it, and run this again.",
                About.READING,
                Severity.DECISIVE,
                layer=layer.name(),
            )
        )
