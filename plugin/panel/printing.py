"""Which of the project's layers go on the printed map with a result."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine._core.errors import InputError
from .. import results
from ..assumptions import store

_ON_JOB_SHEETS = ("BURSTS", "VALVES")


def layers_to_print(own: Sequence[QgsVectorLayer], project: QgsProject) -> list[QgsMapLayer]:
    """Return the result's layers, and then the visible layers that are no results, the uppermost first.

    A programme also gets the bursts and valves of the assumptions, for its sheets, and the newest long-term strategy.
    """
    shown = project.layerTreeRoot().checkedLayers()
    is_drawn = (layer for layer in shown if not isinstance(layer, QgsVectorLayer) or layer.isSpatial())
    layers = [*own, *(layer for layer in is_drawn if layer.isValid() and not results.summary_of(layer))]
    if own and getattr(results.summary_of(own[0]), "algorithm", "") == "programme":
        layers += [*_assumed(project), *_strategy(project)]
    return list({layer.id(): layer for layer in layers}.values())


def _assumed(project: QgsProject) -> list[QgsMapLayer]:
    with suppress(InputError):  # the assumptions' own dialog says what is wrong
        values = store.read(project).values
        given = (store.as_parameter(values.get(name), project) for name in _ON_JOB_SHEETS)
        return [layer for one in given if isinstance(one, str) and (layer := project.mapLayer(one)) is not None]
    return []


def _strategy(project: QgsProject) -> list[QgsVectorLayer]:
    found = (layer for layer in results.vector_layers(project) if results.has_fields(layer, ["life_left"]))
    return [layer for layer in found if getattr(results.summary_of(layer), "algorithm", "") == "strategy"][:1]
