"""The base of every algorithm: check the parameters, analyse, then write everything or nothing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from html import escape
from importlib.util import find_spec
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..engine._core.errors import GradelineError, InputError
from ..engine._core.notices import gravest_first
from ..engine._core.reader import Reader, reader, writing_for
from ..engine._core.text import tr
from . import settings
from .groups import group_of
from .job import Job
from .outcome import Outcome
from .parameters.kinds import Number, Parameter
from .parameters.mains import LayerOrTable
from .parameters.network import DURATION, GROWTH, ModelToRun
from .parameters.outputs import REPORT, WORKBOOK, Destination, NumberOutput
from .parameters.prices import ENERGY_PRICE, MODEL_PRICES
from .parameters.reader import CURRENCY, UNITS, reader_of
from .parameters.tables import TableInput
from .prefill import prefill

_ICONS = Path(__file__).parent.parent / "icons"
_PACKAGES = {"numpy": "NumPy", "scipy": "SciPy", "matplotlib": "matplotlib"}


def icon(name: str) -> QIcon:
    path = _ICONS / f"{name}.svg"
    return QIcon(str(path if path.exists() else _ICONS / "gradeline.svg"))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares these attributes, with its texts marked for translation, and implements `analyse`."""

    NAME: ClassVar[str]
    TITLE: ClassVar[str]
    HELP: ClassVar[tuple[str, ...]]  # paragraphs of plain text; the first says what it is for
    PARAMETERS: ClassVar[tuple[Parameter, ...]]  # inputs and destinations, in the dialog's order
    NUMBERS: ClassVar[tuple[NumberOutput, ...]] = ()
    NEEDS: ClassVar[tuple[str, ...]] = tuple(_PACKAGES)  # which some installs of QGIS lack

    _written: Sequence[Any] = ()  # the layers of the last run that went to files, until the project has seen them

    @classmethod
    def all_parameters(cls) -> tuple[Parameter, ...]:
        """An analysis, which is whatever has a report, also gets the parameters that all of them share.

        So does a tool that runs a model, and one that also prices its energy.
        """
        shared: list[Parameter] = []
        if any(isinstance(parameter, ModelToRun) for parameter in cls.PARAMETERS):
            prices_energy = any(parameter.name == ENERGY_PRICE.name for parameter in cls.PARAMETERS)
            shared += [DURATION, GROWTH, *[MODEL_PRICES] * prices_energy]
        shared += [CURRENCY, UNITS, WORKBOOK] * (REPORT in cls.PARAMETERS)
        own = {parameter.name for parameter in cls.PARAMETERS}
        return (*cls.PARAMETERS, *(parameter for parameter in shared if parameter.name not in own))

    def analyse(self, job: Job) -> Outcome:
        """Reads the parameters and calls the engine. It writes nothing, and raises GradelineError on bad input."""
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return group_of(self.NAME).id

    def group(self) -> str:
        return tr(group_of(self.NAME).title)

    def icon(self) -> QIcon:
        return icon(self.NAME)

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        return "\n".join(escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.all_parameters():
            self.addParameter(parameter.definition())
        for output in self.NUMBERS:
            self.addOutput(output.definition())
        prefill(self)

    def canExecute(self) -> tuple[bool, str]:
        missing = [name for name in self.NEEDS if find_spec(name) is None]
        return not missing, _how_to_install(missing) if missing else ""

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        job = Job(self, dict(parameters), context, None)
        try:
            for parameter in self.all_parameters():
                if isinstance(parameter, Number):
                    parameter.read(job)  # our message gives the range, and QGIS's does not
                elif isinstance(parameter, Destination) and parameter.required and not job.given(parameter):
                    job.values[parameter.name] = QgsProcessing.TEMPORARY_OUTPUT
                elif isinstance(parameter, TableInput) and parameter.text_file(job):
                    del job.values[parameter.name]  # we can read text files that QGIS cannot
                elif isinstance(parameter, LayerOrTable) and parameter.unopened_text(job):
                    job.values[parameter.name] = QgsVectorLayer("None", "", "memory")
        except GradelineError as error:
            return False, str(error)
        return super().checkParameterValues(job.values, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, dict(parameters), context, feedback)
        try:
            with writing_for(reader_of(job) if UNITS in self.all_parameters() else Reader()):
                return self._run(job)
        except GradelineError as error:
            raise QgsProcessingException(str(error)) from None
        except ModuleNotFoundError as error:  # a script does not ask canExecute
            package = (error.name or "").partition(".")[0]
            if package not in _PACKAGES:
                raise
            raise QgsProcessingException(_how_to_install([package])) from None

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        from .layers.reloading import reload_in_project

        written, self._written = self._written, ()
        reload_in_project(context, written)
        return {}

    def _run(self, job: Job) -> dict[str, Any]:
        from ..engine._epanet.library import use_library
        from .delivery import write
        from .layers.destinations import Destinations
        from .layers.reloading import note_new_dates
        from .layers.staging import all_or_nothing, is_step_of_shipped_model
        from .reports.chain import chained

        use_library(settings.library_path())
        destinations = Destinations(job)
        if WORKBOOK in self.all_parameters() and job[WORKBOOK] and not job[WORKBOOK].lower().endswith(".xlsx"):
            raise InputError(tr("The name of the workbook, {file}, must end in .xlsx.", file=job[WORKBOOK]))
        outcome = self.analyse(job)
        warnings = gravest_first([*outcome.summary.warnings, *job.warnings])
        summary = replace(outcome.summary, algorithm=self.NAME, warnings=warnings, **reader()._asdict())
        summary = chained(summary, outcome.layers, job)
        with all_or_nothing(job.context) as staging:
            results = write(job, replace(outcome, summary=summary), self.all_parameters(), destinations, staging)
        if not is_step_of_shipped_model():  # whose next steps read the drafts
            results, self._written = staging.final(results), staging.layers
            note_new_dates(staging.layers)
        for line in summary.verdict:
            job.info(line)
        for warning in summary.warnings:
            job.feedback.pushWarning(warning)
        return results


def _how_to_install(packages: list[str]) -> str:
    return tr(
        "This QGIS lacks {names}. On Windows, run OSGeo4W Setup and add {packages}. On Linux, install {packages}. "
        "Elsewhere, run “pip install {modules}” with QGIS's Python. Then restart QGIS.",
        names=", ".join(_PACKAGES[name] for name in packages),
        packages=", ".join(f"python3-{name}" for name in packages),
        modules=" ".join(packages),
    )
