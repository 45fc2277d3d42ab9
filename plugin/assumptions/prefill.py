"""What each dialog starts with: the project's assumptions, and the result of the tool before."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject

from ...engine._core.errors import InputError
from .. import results
from ..workflow import FED_BY, PRINT
from . import rules, store
from .names import ASSUMPTIONS
from .unit_input import offer_units, trim_decimals


def starting_values(tool: str, project: QgsProject) -> dict[str, Any]:
    stored = store.Stored({}, {})
    with suppress(InputError):  # the assumptions' own dialog says what is wrong
        stored = store.read(project)
    kept = {name: value for name, value in stored.values.items() if name in ASSUMPTIONS}
    kept = {name: value for name, value in kept.items() if ASSUMPTIONS[name].applies_to(tool)}
    values = {name: rules.as_parameter(one, project) for name, one in {**kept, **stored.tools.get(tool, {})}.items()}
    layers = results.vector_layers(project)
    if (pipes := results.pipes_of(FED_BY.get(tool, ()), layers)) is not None:
        values["PIPES"] = pipes.id()
    if tool == PRINT and (printable := list(filter(results.summary_of, layers))):
        values["LAYERS"] = [layer.id() for layer in results.same_run(max(printable, key=results.progress_of), project)]
    return {name: value for name, value in values.items() if value is not None}


def prepare(algorithm: QgsProcessingAlgorithm) -> None:
    """QGIS keeps a second default for dialogs alone, so this serves the toolbox and batch runs as well as our menu."""
    values = starting_values(algorithm.name(), QgsProject.instance())
    for definition in algorithm.parameterDefinitions():
        if not definition.isDestination():
            if definition.name() in values:
                definition.setGuiDefaultValueOverride(values[definition.name()])
            trim_decimals(definition)
            offer_units(definition, us_customary=bool(values.get("UNITS")))
