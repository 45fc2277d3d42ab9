"""Kinds of output, and what a layer output is given to write."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Callable, Protocol

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsVectorLayer,
)

from ...engine._core.text import mark, tr
from .. import compat
from ..job import Job
from .kinds import Parameter, model_filter

Style = Callable[[QgsVectorLayer], None]


@dataclass(frozen=True, eq=False, repr=False)
class Destination(Parameter):
    """Read as the place to write to, or None if it is not wanted. A required one defaults to a temporary place."""

    created_by_default: bool = True  # in the dialog

    def definition(self) -> QgsProcessingParameterDefinition:
        made = super().definition()
        made.setCreateByDefault(self.created_by_default)
        if self.required:
            made.setDefaultValue(QgsProcessing.TEMPORARY_OUTPUT)
        return made

    def read(self, job: Job) -> Any:
        if not job.given(self):
            if not self.required:
                return None
            job.values[self.name] = QgsProcessing.TEMPORARY_OUTPUT
        return self._read(job, job.values, self.name, job.context) or None


@dataclass(frozen=True, eq=False, repr=False)
class LayerOutput(Destination):
    geometry: str = "line"  # a key of compat.SOURCE_TYPES

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(name, label, compat.SOURCE_TYPES[self.geometry], None, optional)

    def _read(self, job: Job, *where: Any) -> Any:
        return destination_text(job, job.values[self.name])


def destination_text(job: Job, value: Any) -> str:
    """A destination may come as text, as an expression, or in a definition that holds either."""
    value = compat.plain(getattr(value, "sink", value))
    if hasattr(value, "valueAsString"):
        return value.valueAsString(job.context.expressionContext())[0]
    return "" if value is None else str(value)


@dataclass(frozen=True, eq=False, repr=False)
class FileOutput(Destination):
    filter: Callable[[], str] = model_filter

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(name, label, self.filter(), None, optional)

    def _read(self, job: Job, *where: Any) -> Any:
        return job.algorithm.parameterAsFileOutput(*where)


@dataclass(frozen=True, eq=False, repr=False)
class NumberOutput:
    name: str
    label: str

    def definition(self) -> QgsProcessingOutputDefinition:
        return QgsProcessingOutputNumber(self.name, tr(self.label))


class TextOutput(NumberOutput):
    def definition(self) -> QgsProcessingOutputDefinition:
        return QgsProcessingOutputString(self.name, tr(self.label))


class Features(Protocol):
    """The contents of an output layer."""

    fields: QgsFields  # with their aliases
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    count: int
    style: Style | None

    def batches(self) -> Iterable[list[QgsFeature]]:
        """A batch stays as it is while the next is made. After that, its features may be used again."""


REPORT = FileOutput("REPORT", mark("Report"), filter=lambda: tr("HTML files") + " (*.html)")
WORKBOOK = FileOutput(
    "WORKBOOK", mark("Workbook"), created_by_default=False, filter=lambda: tr("Excel workbooks") + " (*.xlsx)"
)
