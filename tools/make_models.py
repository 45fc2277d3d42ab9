"""Writes processing/models/*.model3. Run it on QGIS 3.22: a file made by a later one names its outputs otherwise."""

from __future__ import annotations

from typing import Any, NamedTuple
from xml.etree import ElementTree

import harness
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

harness.import_gradeline()

from gradeline.engine._analyses.bursts import BurstSettings  # noqa: E402
from gradeline.engine._core.text import mark  # noqa: E402

Source = QgsProcessingModelChildParameterSource
_ASSUMED = {"color", "comment", "component_height", "component_width", "outputs_collapsed", "parameters_collapsed"}
_ASSUMED |= {"metadata", "dependencies"}


class Step(NamedTuple):
    """Each input of the algorithm that is not in `fixed` becomes an input of the model, under the same name.

    Steps that have an input of one name share it, and the first of them describes it.
    """

    name: str
    algorithm: str
    fixed: dict[str, Any]  # a value, or (step, output), or a list of those
    outputs: tuple[str, ...]
    configuration: dict[str, Any] | None = None


class Recipe(NamedTuple):
    title: str
    about: str
    steps: tuple[Step, ...]
    required: tuple[str, ...] = ()
    shown: tuple[str, ...] = ()  # these inputs come first, and all others are advanced


# The first step has read these, and hands them on in fields of ours.
_READ = {"PIPE_ID": None, "DIAMETER_FIELD": None, "DIAMETER_UNIT": 0, "LENGTH_FIELD": None, "LENGTH_UNIT": 0}
_PUMPS_BILL = 2
_LAYERS = ("PIPES", "DIAMETER_UNIT", "JUNCTIONS", "FLOW_UNIT")

RECIPES = {
    "programmefromlayers": Recipe(
        mark("Renewal programme from GIS layers"),
        mark(
            "Forecasts the bursts, prices every pipe, chooses the streets for each year and prints the programme. "
            "Mains, a burst log, the cost of a repair and a budget are enough. With valves, customers and the cost of "
            "an outage, outages count too. With an EPANET model, so does the pumps' bill, and pressures are checked."
        ),
        (
            Step("forecast", "burstforecast", {"YEARS": BurstSettings.years}, ("UNMATCHED",)),
            Step("consequence", "consequence", {**_READ, "PIPES": ("forecast", "OUTPUT")}, (), {"skippable": True}),
            Step(
                "renewal",
                "renewal",
                {
                    **_READ,
                    "PIPES": ("consequence", "OUTPUT"),
                    "BUDGET": None,
                    "ENERGY_BASIS": _PUMPS_BILL,
                    "BURSTS_FIELD": None,
                    "BUILD_YEARS": 0,
                    "CRS": None,
                },
                (),
            ),
            Step(
                "programme",
                "programme",
                {**_READ, "PIPES": ("renewal", "OUTPUT")},
                ("OUTPUT", "JOBS", "YEARS_OUTPUT", "OUTLOOK", "CHANGES", "REPORT", "WORKBOOK"),
            ),
            Step(
                "report",
                "mapreport",
                {"LAYERS": [("programme", "JOBS"), ("programme", "OUTPUT")], "ADD_LAYOUT": False},
                ("OUTPUT",),
            ),
        ),
        required=("PIPES", "REPAIR_COST"),
        shown=(
            *("PIPES", "BURSTS", "REPAIR_COST", "BUDGET", "YEARS", "CATALOGUE", "JOB_COST"),
            *("VALVES", "CUSTOMERS", "OUTAGE_COST", "PREVIOUS"),
        ),
    ),
    "renewalfromlayers": Recipe(
        mark("Renewal plan from GIS layers"),
        mark(
            "Builds a model from your layers, makes the renewal plan and prints it. If the layers have faults, run "
            "“Build a model from layers” on its own to see them on the map."
        ),
        (
            Step("build", "buildnetwork", {"ALLOW_UNSIZED": False, "BASE_NETWORK": None}, ("PROBLEMS",)),
            Step("renewal", "renewal", {"NETWORK": ("build", "NETWORK"), "CRS": None}, ("OUTPUT", "RENEWED_NETWORK")),
            Step("report", "mapreport", {"LAYERS": ("renewal", "OUTPUT"), "ADD_LAYOUT": False}, ("OUTPUT",)),
        ),
        shown=(*_LAYERS, "RESERVOIRS", "PUMPS", "TOTAL_DEMAND", "DEM", "BUDGET", "CATALOGUE", "ENERGY_PRICE"),
    ),
    "sizeextension": Recipe(
        mark("Size an extension"),
        mark(
            "Adds newly drawn pipes and their demands to an EPANET model, proposes their sizes and prints the result. "
            "The new pipes need an id, but no diameter."
        ),
        (
            Step("build", "buildnetwork", {"ALLOW_UNSIZED": True}, ("PROBLEMS",)),
            Step(
                "size",
                "sizepipes",
                {"NETWORK": ("build", "NETWORK"), "CRS": None, "SIZE_IDS": None},
                ("OUTPUT", "SIZED_NETWORK"),
            ),
            Step(
                "report",
                "mapreport",
                {"LAYERS": ("size", "OUTPUT"), "ADD_LAYOUT": False, "STREET_FIELD": None, "MAX_PAGES": 0},
                ("OUTPUT",),
            ),
        ),
        required=("BASE_NETWORK",),
        shown=("BASE_NETWORK", *_LAYERS, "DEM", "CATALOGUE", "MIN_PRESSURE", "MAX_VELOCITY", "FIRE_FLOW"),
    ),
}


def build(recipe: Recipe) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(recipe.title, mark("Ready-made models"))
    model.setHelpContent({"ALG_DESC": recipe.about})
    order: list[str] = []
    for place, step in enumerate(recipe.steps):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"gradeline:{step.algorithm}")
        child = QgsProcessingModelChildAlgorithm(algorithm.id())
        child.setChildId(step.name)
        child.setConfiguration(step.configuration or {})
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(1300, 100 + 300 * place))
        for definition in child.algorithm().parameterDefinitions():
            name = definition.name()
            if name in step.fixed:
                child.addParameterSources(name, _sources(step.fixed[name]))
            elif not definition.isDestination():
                child.addParameterSources(name, [Source.fromModelParameter(name)])
                if name not in order:
                    _add_input(model, definition, len(order), recipe)
                    order.append(name)
        position = child.position()
        child.setModelOutputs({name: _output(algorithm, step, name, position) for name in step.outputs})
        model.addChildAlgorithm(child)
    model.setParameterOrder(list(dict.fromkeys([*recipe.shown, *order])))
    return model


def _sources(value: Any) -> list[QgsProcessingModelChildParameterSource]:
    values = value if isinstance(value, list) else [value]
    return [Source.fromChildOutput(*one) if isinstance(one, tuple) else Source.fromStaticValue(one) for one in values]


def _add_input(model: QgsProcessingModelAlgorithm, definition: Any, place: int, recipe: Recipe) -> None:
    from gradeline.processing.compat import ADVANCED, OPTIONAL

    copy = definition.clone()
    if definition.name() in recipe.required:
        copy.setFlags(copy.flags() & ~OPTIONAL)
    copy.setFlags(copy.flags() & ~ADVANCED if definition.name() in recipe.shown else copy.flags() | ADVANCED)
    component = QgsProcessingModelParameter(definition.name())
    component.setPosition(QPointF(130 + 240 * (place // 22), 40 + 50 * (place % 22)))
    model.addModelParameter(copy, component)


def _output(algorithm: Any, step: Step, name: str, beside: QPointF) -> QgsProcessingModelOutput:
    output = QgsProcessingModelOutput(name, algorithm.parameterDefinition(name).description())
    output.setChildId(step.name)
    output.setChildOutputName(name)
    output.setPosition(beside + QPointF(280, 60 * (1 + step.outputs.index(name))))
    return output


def _trimmed(xml: str) -> str:
    """Without what QGIS assumes anyway, as the files are read at every start; and in a fixed order, unlike Qt's."""
    root = ElementTree.fromstring(xml)
    for parent in list(root.iter()):
        for child in list(parent):
            plain = child.get("name") == "alg_config" and not len(child)
            if child.get("name") in _ASSUMED or child.get("type") == "invalid" or plain:
                parent.remove(child)
        parent.attrib = dict(sorted(parent.attrib.items()))
    ElementTree.indent(root, " ")
    return f"<!DOCTYPE model>\n{ElementTree.tostring(root, encoding='unicode')}\n"


def main() -> None:
    harness.start_qgis()
    from gradeline.processing.models import FOLDER

    for name, recipe in RECIPES.items():
        path = FOLDER / f"{name}.model3"
        build(recipe).toFile(str(path))
        path.write_text(_trimmed(path.read_text("utf-8")), "utf-8")


if __name__ == "__main__":
    main()
