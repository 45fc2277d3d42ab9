"""Finding Gradeline's results among the layers of a project."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ..engine._core.errors import GradelineError
from .workflow import NEXT, STEPS

if TYPE_CHECKING:
    from ..processing.reports.summary import Summary


def summary_of(layer: QgsMapLayer | None) -> Summary | None:
    """None also for a summary that cannot be read."""
    from ..processing.reports.metadata import read_summary

    try:
        return read_summary(layer) if isinstance(layer, QgsVectorLayer) else None
    except GradelineError:
        return None


def vector_layers(project: QgsProject) -> list[QgsVectorLayer]:
    """From the top of the layer tree, where QGIS puts what is newest."""
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]


def same_run(layer: QgsVectorLayer, project: QgsProject) -> list[QgsVectorLayer]:
    """The layer, then the others that were written with it. Of a run that was repeated, one layer of each kind."""
    summary, found = summary_of(layer), {_kind(layer): layer}
    origin, time = _origin(summary), _written_at(layer)
    for other in sorted(vector_layers(project), key=lambda one: abs(_written_at(one) - time) if origin else 0):
        if _kind(other) not in found and summary is not None:
            theirs = summary_of(other)
            if theirs == summary or (origin is not None and _origin(theirs) == origin):
                found[_kind(other)] = other
    return list(found.values())


def _origin(summary: Summary | None) -> int | None:
    """The layers of a programme have different summaries if one was not in the project when the jobs were edited."""
    if summary is None or summary.algorithm != "programme":
        return None
    from ..processing.reports.programme_totals import origin_of

    return origin_of(summary)


def _written_at(layer: QgsVectorLayer) -> float:
    from ..processing.parameters.stored import WRITTEN_AT

    return float(layer.customProperty(WRITTEN_AT) or 0)


def _kind(layer: QgsVectorLayer) -> tuple[str, ...]:
    return tuple(layer.fields().names())


def progress_of(layer: QgsVectorLayer) -> tuple[int, bool, int]:
    """Orders results by how far along the work each is, and those of one run with its fullest map last."""
    algorithm = getattr(summary_of(layer), "algorithm", "")
    step = -1 if algorithm == "buildnetwork" else STEPS.index(algorithm) if algorithm in STEPS else 0
    return step, layer.isSpatial(), len(layer.fields())


def has_fields(layer: QgsVectorLayer, names: Iterable[str]) -> bool:
    return all(layer.fields().indexOf(name) >= 0 for name in names)


def pipes_of(algorithms: Sequence[str], layers: Sequence[QgsVectorLayer]) -> QgsVectorLayer | None:
    """The first of these layers that holds the pipes of one of those algorithms, for the next tool."""
    fitting = ((layer, name) for layer in layers for name in algorithms if has_fields(layer, NEXT[name][1]))
    return next((layer for layer, name in fitting if getattr(summary_of(layer), "algorithm", None) == name), None)
