"""An algorithm that a model may pass over, as a model's own branches cannot join again."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..engine._core.text import tr
from .algorithm import Algorithm
from .compat import OPTIONAL
from .job import Job
from .parameters.kinds import Layer, Parameter


class Skippable(Algorithm):
    """As a step configured with `skippable`, and with no `SKIPPED_WITHOUT`, it hands PIPES on as its OUTPUT."""

    SKIPPED_WITHOUT: ClassVar[Layer]
    #: Inputs that only this step uses, so that the user is told if they were given in vain.
    WASTED: ClassVar[tuple[Parameter, ...]] = ()
    _skippable = False

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self._skippable = bool(configuration and configuration.get("skippable"))
        if self._skippable:
            definition = self.parameterDefinition(self.SKIPPED_WITHOUT.name)
            definition.setFlags(definition.flags() | OPTIONAL)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, dict(parameters), context, feedback)
        if not self._skippable or job.given(self.SKIPPED_WITHOUT):
            return super().processAlgorithm(parameters, context, feedback)
        words = {"step": self.displayName(), "name": self.SKIPPED_WITHOUT.name}
        if wasted := ", ".join(parameter.name for parameter in self.WASTED if job.given(parameter)):
            job.feedback.pushWarning(
                tr("“{step}” needs {name} and was left out, so these have no effect: {names}.", names=wasted, **words)
            )
        else:
            job.info(tr("“{step}” needs {name} and was left out.", **words))
        return {"OUTPUT": parameters["PIPES"]}
