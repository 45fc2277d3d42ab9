"""Brings what QGIS holds of a file up to date, once a run has replaced the file."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ..parameters.file_dates import note_date
from ..parameters.outputs import Style
from ..parameters.sources import Place, place_of
from .places import same_file


def note_new_dates(written: Sequence[tuple[Place, Style]]) -> None:
    """So that the user can open each file by its path alone. See `note_date`."""
    for path in {place.path for place, _ in written}:
        note_date(path)


def reload_in_project(context: QgsProcessingContext, written: Sequence[tuple[Place, Style]]) -> None:
    """A layer that shows a replaced result gets the new features, style and summary. Only on the project's thread."""
    project = context.project()
    if project is None or project.thread() != QThread.currentThread():
        return
    for layer in project.mapLayers().values():
        shown = place_of(layer) if isinstance(layer, QgsVectorLayer) and not layer.isEditable() else None
        for place, dress in written if shown else ():
            if shown and same_file(shown.path, place.path) and _is_same_table(layer, shown, place):
                layer.dataProvider().reloadData()
                layer.setDataSource(layer.source(), layer.name(), layer.providerType())
                dress(layer)
                layer.triggerRepaint()


def _is_same_table(layer: QgsVectorLayer, shown: Place, written: Place) -> bool:
    """A layer that names no table shows the file's first."""
    if written.table is None:
        return True
    first = next(iter(layer.dataProvider().subLayers()), "").split(layer.dataProvider().sublayerSeparator())
    return (shown.table or first[min(1, len(first) - 1)]).casefold() == written.table.casefold()
