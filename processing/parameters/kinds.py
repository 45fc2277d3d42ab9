"""Kinds of input parameter. Each knows how to define itself to QGIS and how to read its value: `job[PARAMETER]`.

Labels, help texts and options are marked for translation where they are declared.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureSource,
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine._core.checks import ANY, Range
from ...engine._core.errors import InputError
from ...engine._core.text import mark, some, tr
from .. import compat
from ..job import Job
from .sublayers import settle_part
from .whole_files import check_read_whole

_ANY_LAYER = Qgis.ProcessingSourceType.MapLayer if compat.VERSION >= 33600 else QgsProcessing.SourceType.TypeMapLayer


@dataclass(frozen=True, eq=False, repr=False)
class Parameter:
    name: str
    label: str
    default: Any = None
    required: bool = False  # only matters where there is no default
    advanced: bool = False
    help: str = ""
    #: For one with a default that joins a released algorithm. QGIS calls a saved model that lacks it invalid otherwise.
    added_later: bool = False

    def definition(self) -> QgsProcessingParameterDefinition:
        optional = self.added_later or (self.default is None and not self.required)
        made = self._define(self.name, tr(self.label), optional=optional)
        made.setDefaultValue(self.default)
        made.setHelp(tr(self.help))
        if self.advanced:
            made.setFlags(made.flags() | compat.ADVANCED)
        return made

    def read(self, job: Job) -> Any:
        return self._read(job, job.values, self.name, job.context) if job.given(self) else self._blank()

    def _blank(self) -> Any:
        return self.default

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def _read(self, job: Job, *where: Any) -> Any:
        raise NotImplementedError


@dataclass(frozen=True, eq=False, repr=False)
class Number(Parameter):
    allowed: Range = ANY
    whole: bool = False

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        kinds = QgsProcessingParameterNumber.Type
        made = QgsProcessingParameterNumber(name, label, kinds.Integer if self.whole else kinds.Double, None, optional)
        if math.isfinite(self.allowed.low):
            made.setMinimum(self.allowed.low)
        if math.isfinite(self.allowed.high):
            made.setMaximum(self.allowed.high)
        return made

    def _read(self, job: Job, *where: Any) -> Any:
        typed = job.values[self.name]
        try:
            # QGIS would take the default for text that is no number, such as "0,15".
            value = float(typed) if isinstance(typed, (str, int, float)) else job.algorithm.parameterAsDouble(*where)
        except ValueError:
            value = typed
        self.allowed.check(f"“{tr(self.label)}” ({self.name})", value)
        return round(value) if self.whole else value


class Text(Parameter):
    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(name, label, optional=optional)

    def _read(self, job: Job, *where: Any) -> Any:
        return job.algorithm.parameterAsString(*where).strip() or self.default


class TextList(Text):
    """Comma-separated text, read as a list; a blank is an empty one."""

    def _blank(self) -> Any:
        return []

    def _read(self, job: Job, *where: Any) -> Any:
        return [item.strip() for item in (super()._read(job, *where) or "").split(",") if item.strip()]


@dataclass(frozen=True, eq=False, repr=False)
class Switch(Parameter):
    default: Any = False

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(name, label, optional=optional)

    def _read(self, job: Job, *where: Any) -> Any:
        return job.algorithm.parameterAsBoolean(*where)


@dataclass(frozen=True, eq=False, repr=False)
class Choice(Parameter):
    """Read as the chosen option's value. The order of the options is public: add new ones at the end."""

    default: Any = 0
    options: tuple[tuple[str, Any], ...] = ()  # (label, value)

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(name, label, [tr(text) for text, _ in self.options], optional=optional)

    def _blank(self) -> Any:
        return None if self.default is None else self.options[self.default][1]

    def _read(self, job: Job, *where: Any) -> Any:
        return self.options[job.algorithm.parameterAsEnum(*where)][1]


class ModelFile(Parameter):
    """An EPANET file, read as its Path."""

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=model_filter())

    def _read(self, job: Job, *where: Any) -> Any:
        return Path(job.algorithm.parameterAsFile(*where))


class Crs(Parameter):
    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(name, label, optional=optional)

    def _read(self, job: Job, *where: Any) -> Any:
        crs = job.algorithm.parameterAsCrs(*where)
        if not crs.isValid() and isinstance(job.values[self.name], str):
            raise InputError(tr("“{crs}” is not a CRS that QGIS knows, such as EPSG:25830.", crs=job.values[self.name]))
        return crs if crs.isValid() else None


@dataclass(frozen=True, eq=False, repr=False)
class Layer(Parameter):
    """A vector layer, read as a feature source, which honours "selected features only"."""

    geometry: str = "line"  # a key of compat.SOURCE_TYPES

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(name, label, [compat.SOURCE_TYPES[self.geometry]], None, optional)

    def _read(self, job: Job, *where: Any) -> Any:
        settle_part(job, self.name, self.geometry)
        source = job.algorithm.parameterAsSource(*where)
        if source is None:
            raise InputError(tr("QGIS cannot open the layer given for “{name}”.", name=tr(self.label)))
        check_read_whole(job, self.name, source.featureCount())
        return source


class Layers(Parameter):
    """Several layers of any kind, read as a list."""

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(name, label, _ANY_LAYER, None, optional)

    def _read(self, job: Job, *where: Any) -> Any:
        return job.algorithm.parameterAsLayerList(*where)


class Raster(Parameter):
    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(name, label, None, optional)

    def _read(self, job: Job, *where: Any) -> Any:
        return job.algorithm.parameterAsRasterLayer(*where)


@dataclass(frozen=True, eq=False, repr=False)
class FieldOf(Parameter):
    """A field of a `Layer`, read as its name in that layer. Any type is offered, as numbers are often text."""

    layer: Any = None

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(name, label, None, self.layer.name, optional=optional)

    def _read(self, job: Job, *where: Any) -> Any:
        name, source = job.algorithm.parameterAsString(*where), job[self.layer]
        if source is None:
            raise InputError(
                tr("“{name}” needs its layer: choose “{layer}” too.", name=tr(self.label), layer=tr(self.layer.label))
            )
        return field_named(source, name)


def advanced(*parameters: Parameter) -> tuple[Parameter, ...]:
    """The same parameters, folded away in one algorithm's dialog."""
    return tuple(replace(parameter, advanced=True) for parameter in parameters)


def inherited(parameter: Parameter) -> Parameter:
    """Return the same parameter with no default, for a tool that takes it from the step before when it is blank."""
    return replace(parameter, default=None, help=mark("Blank: as in the renewal plan, or else the usual value."))


def field_named(source: QgsFeatureSource, name: str) -> str:
    """The field's name as the layer spells it."""
    index = source.fields().lookupField(name)
    if index < 0:
        raise InputError(
            tr(
                "The layer {layer} has no field “{field}”. Choose one of: {fields}.",
                layer=source.sourceName(),
                field=name,
                fields=some(source.fields().names(), 30),
            )
        )
    return source.fields().at(index).name()


def model_filter() -> str:
    return tr("EPANET models") + " (*.inp *.INP)"
