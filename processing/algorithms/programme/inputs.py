"""What a run was given, so that the panel can plan again with the same; and jobs that the previous layer hides."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsVectorLayer

from ....engine._core.notices import About, Severity, notice
from ...job import Job
from ...parameters.kinds import Layer, Parameter
from ...parameters.outputs import Destination
from ...parameters.sources import layer_of


def note_inputs(result: Any, job: Job, parameters: Sequence[Parameter]) -> None:
    """Add `parameters` to the facts of the result's record."""
    given = {one.name: _storable(job, one) for one in parameters if job.given(one) and not isinstance(one, Destination)}
    facts = result.pipes.record["steps"][-1]["facts"]
    facts["parameters"] = {name: value for name, value in given.items() if value is not None}


def _storable(job: Job, parameter: Parameter) -> Any:
    """A layer goes by its id in the project, or its file. A server's address is not kept, as it may hold a password."""
    value = job.values[parameter.name]
    if not isinstance(parameter, Layer):
        return value if isinstance(value, (str, int, float)) else None
    if isinstance(value, str) and os.path.isfile(value.partition("|")[0]):
        return value
    layer = layer_of(job, value)
    return layer.id() if layer is not None and layer.project() is not None else None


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
