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

from gradeline.engine._core.text import mark  # noqa: E402

Source = QgsProcessingModelChildParameterSource
_ASSUMED = {"color", "comment", "component_height", "component_width", "outputs_collapsed", "parameters_collapsed"}
_ASSUMED |= {"metadata", "dependencies", "alg_config"}


class Step(NamedTuple):
    """Each input of the algorithm that is not in `fixed` becomes an input of the model, under the same name."""

    name: str
    algorithm: str
    fixed: dict[str, Any]  # a value, or (step, output)
    outputs: tuple[str, ...]


class Recipe(NamedTuple):
    title: str
    about: str
    steps: tuple[Step, ...]
    required: tuple[str, ...] = ()


RECIPES = {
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
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(1300, 100 + 300 * place))
        for definition in algorithm.parameterDefinitions():
            name = definition.name()
            if name in step.fixed:
                value = step.fixed[name]
                source = Source.fromChildOutput(*value) if isinstance(value, tuple) else Source.fromStaticValue(value)
                child.addParameterSources(name, [source])
            elif not definition.isDestination():
                child.addParameterSources(name, [Source.fromModelParameter(name)])
                if name not in order:
                    _add_input(model, definition, len(order), name in recipe.required)
                    order.append(name)
        position = child.position()
        child.setModelOutputs({name: _output(algorithm, step, name, position) for name in step.outputs})
        model.addChildAlgorithm(child)
    model.setParameterOrder(sorted(order, key=lambda name: name not in recipe.required))
    return model


def _add_input(model: QgsProcessingModelAlgorithm, definition: Any, place: int, required: bool) -> None:
    from gradeline.processing.compat import OPTIONAL

    copy = definition.clone()
    if required:
        copy.setFlags(copy.flags() & ~OPTIONAL)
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
            if child.get("name") in _ASSUMED or child.get("type") == "invalid":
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
