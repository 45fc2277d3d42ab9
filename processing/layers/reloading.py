"""Brings what QGIS holds of a file up to date, once a run has replaced the file."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ..parameters.outputs import Style
from ..parameters.sources import Place, place_of
from .places import same_file
from .writing import is_geopackage, open_written


def note_new_dates(context: QgsProcessingContext, written: Sequence[tuple[Place, Style]]) -> None:
    """QGIS notes a file's date when it opens a table by name.

    If the file is newer than its note, then opening it by its path alone reads freed memory
    (QgsOgrProviderUtils::getLayer), and now and then crashes.
    """
    for place, _ in written:
        if is_geopackage(place):
            open_written(context, place)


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
