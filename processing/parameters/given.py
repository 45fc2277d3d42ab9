"""What a run was given, as it is stored with its result, so that the panel can start a dialog with the same."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any

from ..job import Job
from .kinds import Layer, Parameter
from .outputs import Destination
from .sources import layer_of


def given_values(job: Job, parameters: Iterable[Parameter]) -> dict[str, Any]:
    """Return, by name, the inputs among these that were given and can be stored."""
    given = {one.name: _storable(job, one) for one in parameters if job.given(one) and not isinstance(one, Destination)}
    return {name: value for name, value in given.items() if value is not None}


def _storable(job: Job, parameter: Parameter) -> Any:
    """A layer goes by its id in the project, or its file. A server's address is not kept, as it may hold a password."""
    value = job.values[parameter.name]
    if not isinstance(parameter, Layer):
        return value if isinstance(value, (str, int, float)) else None
    if isinstance(value, str) and os.path.isfile(value.partition("|")[0]):
        return value
    layer = layer_of(job, value)
    return layer.id() if layer is not None and layer.project() is not None else None
