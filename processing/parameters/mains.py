"""The parameters of a layer of mains, the same in every tool that reads one."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFeatureSource

from ...engine._assets.fields import DIAMETER_UNITS_BY_NAME, MainsFields
from ...engine._assets.roles import KINDS
from ...engine._core.notices import About, Severity, notice
from ...engine._core.text import mark
from ...engine._tables.columns import read_columns
from ...engine._tables.grid import TEXT_SUFFIXES
from .. import compat
from ..job import Job
from . import usual_fields
from .kinds import Choice, FieldOf, Layer
from .sources import layer_of
from .tables import TableInput

if TYPE_CHECKING:
    from ...engine._assets.layer import LayerData
    from ...engine._core.progress import Progress


@dataclass(frozen=True, eq=False, repr=False)
class LayerOrTable(Layer):
    """A layer of its `geometry`, or a table with none."""

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        kinds = [compat.SOURCE_TYPES[self.geometry], compat.SOURCE_TYPES["table"]]
        return QgsProcessingParameterFeatureSource(name, label, kinds, None, optional)

    def unopened_text(self, job: Job) -> Path | None:
        """A text file that we can read and QGIS cannot, such as one in UTF-16."""
        value = job.values.get(self.name)
        is_text = isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES) and os.path.isfile(value)
        return Path(str(value)) if is_text and layer_of(job, value) is None else None

    def _read(self, job: Job, *where: Any) -> Any:
        from .text_layers import as_it_was_typed, in_memory

        if path := self.unopened_text(job):
            return in_memory(job, path.stem, read_columns(path))
        return as_it_was_typed(job, self.name, super()._read(job, *where))


_PLACED_ON_MAINS = ("BURSTS", "CUSTOMERS")
_BY_NAME = mark("Left blank, it is found by its usual names, and the log says which was taken.")

PIPES = LayerOrTable(
    "PIPES",
    mark("Mains"),
    required=True,
    help=mark("Your own layer or table, or the result of the tool before. The output is a copy with our fields added."),
)
PIPE_ID = FieldOf("PIPE_ID", mark("Field with the pipe ids"), help=_BY_NAME, layer=PIPES)
DIAMETER_FIELD = FieldOf("DIAMETER_FIELD", mark("Diameter field"), advanced=True, help=_BY_NAME, layer=PIPES)
DIAMETER_UNIT = replace(usual_fields.DIAMETER_UNIT, advanced=True)
LENGTH_FIELD = FieldOf(
    "LENGTH_FIELD",
    mark("Length field"),
    advanced=True,
    help=mark("Without one, pipes are measured on the ground."),
    layer=PIPES,
)
LENGTH_UNIT = Choice(
    "LENGTH_UNIT",
    mark("Unit of length"),
    added_later=True,
    advanced=True,
    help=mark(
        "Of the length field, and of a drawing that has no CRS. Automatic: as the field's name says; else metres, or "
        "feet with a US unit of flow."
    ),
    options=(
        (mark("automatic"), None),
        (mark("metres"), "m"),
        (mark("feet"), "ft"),
        (mark("kilometres"), "km"),
        (mark("miles"), "miles"),
    ),
)
STATUS_FIELD = FieldOf(
    "STATUS_FIELD",
    mark("Status field"),
    advanced=True,
    help=mark("Pipes that are abandoned, removed or only proposed do not count."),
    layer=PIPES,
)
VOCABULARY = TableInput(
    "VOCABULARY",
    mark("Table of your own words"),
    advanced=True,
    help=mark(
        "The table of “Check data”, once you have corrected it. Or a table with the columns “value” and “means”, as "
        "in: FGL, cast iron. The value * stands for every unknown one."
    ),
)
MAINS_PARAMETERS = (PIPES, PIPE_ID, DIAMETER_FIELD, DIAMETER_UNIT, LENGTH_FIELD, LENGTH_UNIT, STATUS_FIELD, VOCABULARY)

MATERIAL_FIELD = FieldOf("MATERIAL_FIELD", mark("Material field"), help=_BY_NAME, layer=PIPES)
INSTALLED_FIELD = FieldOf("INSTALLED_FIELD", mark("Field with the year or date laid"), help=_BY_NAME, layer=PIPES)


def read_layer(
    job: Job, parameter: Layer, like: LayerData | None = None, progress: Progress | None = None, crs: Any = None
) -> Any:
    """A LayerData, in `crs` or the CRS of `like`; None if the parameter is blank."""
    from ...engine._assets.own_words import OwnWords
    from ...engine._core.bulk import collector_paused
    from .layer_data import layer_data
    from .whole_files import date_system_warning, whole_file

    if job[parameter] is None:
        return None
    found = whole_file(job, parameter.name)
    if found and (doubt := date_system_warning(found[1].path)):
        job.warnings.append(doubt)
    with collector_paused():
        layer = layer_data(job, job[parameter], like, progress, crs, found[1] if found else None)
    layer.kind = parameter.name.lower() if parameter.name.lower() in (*KINDS, "tanks", "reservoirs") else ""
    if like is None and parameter.name != PIPES.name and job.given(VOCABULARY):
        layer.own_words = OwnWords(job[VOCABULARY])
    if like is not None and parameter.name in _PLACED_ON_MAINS and layer.geometry is not None:
        _warn_of_hidden_mains(job, like, layer)
    return layer


def _warn_of_hidden_mains(job: Job, mains: LayerData, placed: LayerData) -> None:
    from .whole_files import hides_features

    if mains.kind == "pipes" and mains.geometry is not None and hides_features(job, PIPES.name, len(mains)):
        placed.warn(
            notice(
                "A filter or a selection hides some of {mains}. Features of {layer} that belong to hidden mains may "
                "be given to the nearest that is shown, which overstates its figures. Run this on all the mains, and "
                "filter the result.",
                About.READING,
                Severity.DECISIVE,
                mains=mains.name,
                layer=placed.name,
            )
        )


def diameter_unit(job: Job) -> str:
    return next(name for name, unit in DIAMETER_UNITS_BY_NAME.items() if unit is job[DIAMETER_UNIT])


def mains_fields(job: Job) -> MainsFields:
    """A parameter that the algorithm does not have counts as blank."""
    return MainsFields(
        job[PIPE_ID],
        job[DIAMETER_FIELD],
        diameter_unit(job),
        job[LENGTH_FIELD],
        job[LENGTH_UNIT],
        job[STATUS_FIELD],
        job[MATERIAL_FIELD],
        job[INSTALLED_FIELD],
        job[VOCABULARY],
    )


def read_study(job: Job, progress: Progress | None = None) -> Any:
    """Return PIPES as this tool's Study, with its record opened and checked; None if PIPES is blank."""
    from ...engine._study.study import open_study
    from .stored import stored_record

    fields, layer = mains_fields(job), read_layer(job, PIPES, progress=progress)
    if layer is None:
        return None
    layer.record = stored_record(layer_of(job, job.values[PIPES.name]))
    return open_study(layer, fields, job.algorithm.name())
