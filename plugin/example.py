"""“Open example”: the example town as a project of its own, with results to look at and every dialog filled in."""

from __future__ import annotations

import itertools
import shutil
from functools import partial
from pathlib import Path
from typing import Any, Callable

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
from qgis.PyQt.QtCore import Qt
from qgis.utils import OverrideCursor

from ..engine._core.errors import GradelineError
from ..engine._core.text import tr
from ..processing.algorithms.economic_friction import outputs as friction
from ..processing.groups import RENEW
from ..processing.layers import symbols
from .assumptions import store
from .assumptions.prefill import starting_values
from .places import ROOT, profile_folder
from .tool_dialog import offer, open_file
from .workflow import PROGRAMME, STEPS

_MODEL, _RESULT, _REPORT, _PROJECT = "town.inp", "friction.gpkg", "friction.html", "town.qgz"
_PRICES = {"CURRENCY": "EUR", "BUDGET": 350_000, "REPAIR_COST": 10_000, "OUTAGE_COST": 5, "JOB_COST": 10_000}
_SERVICE = {"FIRE_FLOW": 16, "MIN_DIAMETER": 97}
_GROWN = {"GROWTH": 1.15}
_BILL, _REINFORCE = 2, 1  # options of ENERGY_BASIS and of EXISTING


def open_example(iface: Any, open_tool: Callable[[str], None]) -> None:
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
    buttons = {tr("Plan its renewal…"): partial(open_tool, PROGRAMME), tr("Show the files"): partial(open_file, folder)}
    offer(iface.messageBar(), tr("An invented town. Red pipes lose too much head."), buttons)


def make_example(project: QgsProject, parent: Path) -> Path:
    """Fills an empty project from a new copy of the example, and gives its folder. Earlier copies are left alone."""
    folder = next(path for count in itertools.count(1) if not (path := parent / f"example-{count}").exists())
    try:
        folder.mkdir(parents=True)
        for file in (ROOT / "example").iterdir():
            shutil.copyfile(file, folder / file.name)
        _fill(project, folder)
    except (OSError, QgsProcessingException) as error:
        project.clear()
        shutil.rmtree(folder, ignore_errors=True)
        raise GradelineError(tr("Cannot open the example: {reason}", reason=error)) from error
    return folder


def _fill(project: QgsProject, folder: Path) -> None:
    stored = _assumptions(_add_inputs(project, folder), {"file": str(folder / _MODEL)})
    store.write(project, stored)
    _run(project, "economicfriction", OUTPUT=str(folder / _RESULT), REPORT=str(folder / _REPORT))
    _add_steps(project, folder)
    result = QgsVectorLayer(str(folder / _RESULT), tr(friction.OUTPUT.label))
    sources = QgsVectorLayer(str(folder / "reservoirs.geojson"), tr("Reservoirs"))
    sources.setRenderer(QgsSingleSymbolRenderer(symbols.marker(symbols.INK, 4.0, "square")))
    symbols.label(sources, '"id"', along_line=False, size=10.0, distance=2.5)
    project.addMapLayers([sources, result], False)
    for layer in (result, sources):
        project.layerTreeRoot().insertLayer(0, layer)
    flows = {"FLOW_FIELD": "q_eq_lps", "DIAMETER_FIELD": "diam_mm", "GRADIENT_FIELD": "j_mkm"}
    stored.tools["frictionfromflows"] = {"PIPES": {"layer": result.id()}, **flows}
    store.write(project, stored)
    project.setTitle(tr("Gradeline example"))
    project.setCrs(result.crs())
    extent = result.extent()
    extent.combineExtentWith(sources.extent())
    extent.scale(1.15)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, result.crs()))


def _add_inputs(project: QgsProject, folder: Path) -> store.Values:
    """Hidden, and there to be chosen in the dialogs. They keep the names that the manual uses."""
    group, added = _hidden_group(project, tr("Inputs to try")), {}
    for file in (*sorted(folder.glob("*.geojson")), *sorted(folder.glob("*.csv"))):
        layer = QgsVectorLayer(str(file), file.stem)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
        added[file.stem] = {"layer": layer.id()}
    return added


def _add_steps(project: QgsProject, folder: Path) -> None:
    """Each step's dialog starts with the result of the one before, so any of them can be tried first."""
    group = _hidden_group(project, tr(RENEW.title))
    for tool in STEPS[:-1]:
        path = _run(project, tool, OUTPUT=str(folder / f"{tool}.gpkg"))["OUTPUT"]
        layer = QgsVectorLayer(path, _algorithm(tool).displayName())
        project.addMapLayer(layer, False)
        group.insertLayer(0, layer).setExpanded(False)


def _hidden_group(project: QgsProject, name: str) -> Any:
    group = project.layerTreeRoot().insertGroup(0, name)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    return group


def _assumptions(layers: store.Values, model: dict[str, str]) -> store.Stored:
    def named(*names: str) -> store.Values:
        return {name.upper(): layers[name] for name in names}

    data = named("pipes", "bursts", "valves", "customers", "hydrants", "road_works", "catalogue", "tariff")
    data.update(named("treatments", "cost_rules"), PLACES=[layers["railway"], layers["roads"]])
    streets = {"ROADS": layers["roads"], "AREAS": layers["wards"]}
    build = {**named("junctions", "reservoirs", "pumps", "tanks", "valves"), "HEADLOSS": 1}
    extension = {"PIPES": layers["extension"], "JUNCTIONS": layers["extension_demands"], "HEADLOSS": 1}
    tools = {
        "buildnetwork": build,
        "renewalfromlayers": {**build, "BURSTS_FIELD": "bursts", "ENERGY_BASIS": _BILL},
        "renewal": {"ENERGY_BASIS": _BILL},
        "consequence": {"CUSTOMER_COUNT_FIELD": "households"},
        "checkdata": {"CUSTOMER_COUNT_FIELD": "households", "SOURCES": layers["reservoirs"]},
        "programme": streets,
        PROGRAMME: {"CUSTOMER_COUNT_FIELD": "households", **streets},
        "strategy": {"BUDGET_LEVELS": "75000, 150000, 300000"},
        "capacity": _GROWN,
        "sizepipes": {**_GROWN, "EXISTING": _REINFORCE},
        "pressure": {"LEAK_SHARE": 0.15, "WATER_COST": 0.5},
        # The estate lies so high that no size of its own pipes would give it the fire flow.
        "sizeextension": {"BASE_NETWORK": model, **extension, "FIRE_FLOW": None, "HYDRANTS": None},
        "setpoint": {"DRIVE_COST": 400},
        "energyaudit": {"LEAK_SHARE": 0.15},
        "pumpingmain": {"FLOW": 40, "VOLUME": 900_000, "LENGTH": 1700, "STATIC_HEAD": 40},
    }
    return store.Stored({**_PRICES, **_SERVICE, **data, "NETWORK": model}, tools)


def _algorithm(tool: str) -> Any:
    return QgsApplication.processingRegistry().createAlgorithmById(f"gradeline:{tool}")


def _run(project: QgsProject, tool: str, **given: Any) -> dict[str, Any]:
    algorithm, context = _algorithm(tool), QgsProcessingContext()
    context.setProject(project)
    values = {**starting_values(tool, project), **given}
    values = {name: value for name, value in values.items() if algorithm.parameterDefinition(name) is not None}
    return dict(algorithm.run(values, context, QgsProcessingFeedback(), {}, False)[0])
