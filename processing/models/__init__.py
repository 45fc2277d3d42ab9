"""The shipped Processing models: the .model3 files here, which tools/make_models.py writes and users may copy."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsXmlUtils,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtXml import QDomDocument

from ...engine._analyses.programme import ProgrammeSettings
from ...engine._core.errors import GradelineError
from ...engine._core.progress import cancelled
from ...engine._core.text import language_code, tr
from .. import compat
from ..algorithm import icon
from ..algorithms.programme.algorithm import BUDGET, BUDGETS
from ..job import Job
from ..prefill import prefill

FOLDER = Path(__file__).parent
_ON_REQUEST = ("forecast:UNMATCHED",)  # a .model3 file cannot say so
_TEXT_KEYS = {"model_name", "model_group", "description", "component_description", "options", "ALG_DESC"}


def shipped_models() -> list[ShippedModel]:
    """The algorithms that they call must be in the registry already."""
    english = {path.stem: _read(path) for path in sorted(FOLDER.glob("*.model3"))}
    return [ShippedModel(name, one if language_code() == "en" else _translated(one)) for name, one in english.items()]


class ShippedModel(QgsProcessingModelAlgorithm):
    """A plain model's id is its title. Ours is the name of its file, so that it is the same in every language."""

    def __init__(self, name: str, definition: dict[str, Any]) -> None:
        super().__init__()
        self._name, self._definition = name, definition
        self._written: list[Any] = []
        self.loadVariant(definition)
        for output in self.destinationParameterDefinitions():
            if output.name() in _ON_REQUEST:
                output.setCreateByDefault(False)

    def name(self) -> str:
        return self._name

    def groupId(self) -> str:
        return "models"

    def flags(self) -> Any:
        """Older QGIS keeps every model on the main thread. All our steps can leave it."""
        return super().flags() & ~compat.NO_THREADING

    def icon(self) -> QIcon:
        return icon(self._name)

    def shortDescription(self) -> str:
        return str(self._definition["help"]["ALG_DESC"])

    def shortHelpString(self) -> str:
        return escape(self.shortDescription(), quote=False)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        return super().checkParameterValues(self._with_outputs(parameters), context)

    def _with_outputs(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """As with our algorithms, a script may leave out an output that is always made."""
        always = [one.name() for one in self.destinationParameterDefinitions() if not one.flags() & compat.OPTIONAL]
        return {**parameters, **{name: parameters.get(name) or QgsProcessing.TEMPORARY_OUTPUT for name in always}}

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..layers.destinations import Destinations
        from ..layers.reloading import note_new_dates
        from ..layers.staging import all_or_nothing

        job = Job(self, dict(parameters), context, feedback)
        try:
            if self.parameterDefinition(BUDGETS.name):  # so that nobody waits for three steps to learn that it has none
                ProgrammeSettings(job[BUDGET], job[BUDGETS])
            Destinations(job)
            with all_or_nothing(context) as staging:
                try:
                    results = super().processAlgorithm(self._with_outputs(parameters), context, feedback)
                finally:
                    if job.feedback.isCanceled():  # QGIS would only stop, or blame the step that was running
                        raise cancelled()
        except GradelineError as error:
            raise QgsProcessingException(str(error)) from None
        note_new_dates(staging.layers)
        self._written = staging.layers
        return staging.final(results)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        from ..layers.reloading import reload_in_project

        written, self._written = self._written, []
        reload_in_project(context, written)
        return {}

    def createInstance(self) -> ShippedModel:
        """With the inputs' help texts, which the files do not keep. An input is named after the parameter it feeds."""
        model = ShippedModel(self._name, self._definition)
        inputs = {parameter.name(): parameter for parameter in model.parameterDefinitions()}
        for step in model.childAlgorithms().values():
            for parameter in step.algorithm().parameterDefinitions():
                if parameter.name() in inputs and not inputs[parameter.name()].help():
                    inputs[parameter.name()].setHelp(parameter.help())
        prefill(model)
        return model


def _read(path: Path) -> dict[str, Any]:
    document = QDomDocument()
    document.setContent(path.read_text("utf-8"))
    return dict(QgsXmlUtils.readVariant(document.firstChildElement()))


def _translated(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _translated(item, name) for name, item in value.items()}
    if key not in _TEXT_KEYS:
        return value
    return [tr(text) for text in value] if isinstance(value, list) else tr(value) if isinstance(value, str) else value
