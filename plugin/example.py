"""“Open example”: the example town, analysed and styled, as a project of its own."""

from __future__ import annotations

import itertools
import shutil
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import OverrideCursor

from ..engine._core.errors import GradelineError
from ..engine._core.text import tr
from ..processing.algorithms.economic_friction import outputs as friction
from ..processing.layers import symbols
from .places import ROOT, profile_folder

_MODEL, _RESULT, _REPORT, _PROJECT = "town.inp", "friction.gpkg", "friction.html", "town.qgz"
_MARK = ("gradeline", "example")  # an entry in the project


def open_example(iface: Any) -> None:
    if not iface.newProject(True):  # QGIS offers to save the open project, and the user may cancel
        return
    project = QgsProject.instance()
    with OverrideCursor(Qt.CursorShape.WaitCursor):
        folder = make_example(project, profile_folder())
    iface.layerTreeCanvasBridge().setCanvasLayers()  # now, or it would later zoom to an extent of its own
    canvas = iface.mapCanvas()
    canvas.setReferencedExtent(project.viewSettings().defaultViewExtent())
    canvas.refresh()
    project.write(str(folder / _PROJECT))
    text = tr("In this invented town, the red pipes lose more head than is economic.")
    message = iface.messageBar().createMessage("Gradeline", escape(text))
    for label, path in ((tr("Read the report"), folder / _REPORT), (tr("Show the files"), folder)):
        button = QPushButton(label)
        button.clicked.connect(lambda _, path=path: QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))))
        message.layout().addWidget(button)
    iface.messageBar().pushWidget(message, duration=0)


def make_example(project: QgsProject, parent: Path) -> Path:
    """Fills an empty project from a new copy of the example, and gives its folder. Earlier copies are left alone."""
    folder = next(path for count in itertools.count(1) if not (path := parent / f"example-{count}").exists())
    try:
        folder.mkdir(parents=True)
        for file in (ROOT / "example").iterdir():
            shutil.copyfile(file, folder / file.name)
        _analyse(folder)
    except (OSError, QgsProcessingException) as error:
        shutil.rmtree(folder, ignore_errors=True)
        raise GradelineError(tr("Cannot open the example: {reason}", reason=error)) from error
    result = QgsVectorLayer(str(folder / _RESULT), tr(friction.OUTPUT.label))
    sources = QgsVectorLayer(str(folder / "reservoirs.geojson"), tr("Reservoirs"))
    sources.setRenderer(QgsSingleSymbolRenderer(symbols.marker(symbols.INK, 4.0, "square")))
    symbols.label(sources, '"id"', along_line=False, size=10.0, distance=2.5)
    project.addMapLayers([sources, result], False)
    for layer in (sources, result):
        project.layerTreeRoot().addLayer(layer)
    _add_inputs(project, folder)
    project.setTitle(tr("Gradeline example"))
    project.writeEntry(*_MARK, "yes")
    project.setCrs(result.crs())
    extent = result.extent()
    extent.combineExtentWith(sources.extent())
    extent.scale(1.15)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, result.crs()))
    return folder


def example_values(algorithm_id: str) -> dict[str, str]:
    """What an algorithm's dialog starts with: the town's model, while the example is the open project."""
    project = QgsProject.instance()
    model = Path(project.homePath(), _MODEL)
    network = QgsApplication.processingRegistry().algorithmById(algorithm_id).parameterDefinition("NETWORK")
    if project.readEntry(*_MARK)[0] and model.is_file() and network is not None and not network.isDestination():
        return {"NETWORK": str(model)}
    return {}


def _analyse(folder: Path) -> None:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gradeline:economicfriction")
    files = {"NETWORK": _MODEL, "OUTPUT": _RESULT, "REPORT": _REPORT}
    values = {name: str(folder / file) for name, file in files.items()}
    algorithm.run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)


def _add_inputs(project: QgsProject, folder: Path) -> None:
    """Hidden, and there to be chosen in the algorithms' dialogs. They keep the names that the manual uses."""
    group = project.layerTreeRoot().addGroup(tr("Inputs to try"))
    for name in ("junctions.geojson", "pumps.geojson", "pipes.geojson", "catalogue.csv", "tariff.csv"):
        layer = QgsVectorLayer(str(folder / name), Path(name).stem)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    group.setItemVisibilityChecked(False)
