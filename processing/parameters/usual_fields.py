"""Fields that are found by their usual names when the user chooses none, and the units of a layer's values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingFeatureSource

from ...engine._core.errors import InputError
from ...engine._core.text import mark, some, tr
from ...engine._core.units import HeadLoss
from ...engine._tables.attributes import DIAMETER_UNITS, FLOW_UNITS, SHAPEFILE_NAME
from ...engine._tables.cells import fold
from ..job import Job
from .kinds import Choice, FieldOf

# Each list is tried in order, and holds Gusnet's, QGISRed's and WNTR's names. Case, accents and signs do not count.
PIPE_IDS = ("pipe_id", "id", "name", "dc_id", "link_id", "codigo", "nombre")
DIAMETERS = (
    "inner_diameter",
    "diametro_interior",
    "diameter",
    "diametro",
    "diam",
    "dia",
    "diameter_mm",
    "diam_mm",
    "dn",
)
ROUGHNESSES = ("roughness", "RoughCoeff", "rugosidad", "rough")
MATERIALS = ("material", "mat")
LENGTHS = ("length", "longitud", "length_m", "longitud_m")
FLOWS = ("flowrate", "flow", "caudal", "flow_lps", "caudal_lps", "flow_ls", "caudal_ls", "q")
GRADIENTS = ("unit_headloss", "UnitHdLoss", "perdida_unitaria", "gradient", "pendiente_hidraulica")

FLOW_UNIT = Choice(
    "FLOW_UNIT",
    mark("Unit of flow"),
    help=mark("As in EPANET, a US unit means that lengths are in feet and Darcy–Weisbach roughness in millifeet."),
    options=tuple((unit.label, unit) for unit in FLOW_UNITS),
)
DIAMETER_UNIT = Choice(
    "DIAMETER_UNIT",
    mark("Unit of diameter"),
    help=mark('A value that names its unit, such as DN150 or 6", is read in that one. WNTR writes metres.'),
    options=tuple((unit.label, unit) for unit in DIAMETER_UNITS),
)
HEADLOSS = Choice(
    "HEADLOSS",
    mark("Head-loss formula of the roughness"),
    options=(
        (mark("Hazen–Williams (C, about 130)"), HeadLoss.HAZEN_WILLIAMS),
        (mark("Darcy–Weisbach (mm, about 0.1)"), HeadLoss.DARCY_WEISBACH),
        (mark("Chézy–Manning (n, about 0.011)"), HeadLoss.CHEZY_MANNING),
    ),
)


@dataclass(frozen=True, eq=False, repr=False)
class UsualField(FieldOf):
    """Left blank, it is the layer's field with the first of the `usual` names, and the log says so.

    It is None if there is no such field, or no layer; with `needed`, a layer without the field is refused.
    """

    usual: tuple[str, ...] = ()
    needed: bool = False

    def read(self, job: Job) -> Any:
        if job.given(self) or job[self.layer] is None:
            return super().read(job)
        source = job[self.layer]
        found = usual_field(job, source, self.usual, tr(self.label))
        if found is None and self.needed:
            raise InputError(
                tr(
                    "Choose “{name}” ({parameter}): no field of {layer} has a usual name for it. It has: {fields}.",
                    name=tr(self.label),
                    parameter=self.name,
                    layer=source.sourceName(),
                    fields=some(source.fields().names(), 30) or "–",
                )
            )
        return found


def usual_field(job: Job, source: QgsProcessingFeatureSource, usual: Sequence[str], purpose: str) -> str | None:
    """`find_field`, with a line in the log. `purpose` is already translated."""
    found = find_field(source.fields().names(), usual)
    if found is not None:
        job.info(tr("{purpose}: using {where}.", purpose=purpose, where=where(source, found)))
    return found


def find_field(names: Sequence[str], usual: Sequence[str]) -> str | None:
    """The one of `names` that comes first in `usual`, whole or as a Shapefile cuts it."""
    by_key = {_key(name): name for name in reversed(names)}
    cut = {_key(name): name for name in reversed(names) if len(name) == SHAPEFILE_NAME}
    found = (by_key.get(_key(name)) or cut.get(_key(name[:SHAPEFILE_NAME])) for name in usual)
    return next(filter(None, found), None)


def where(source: QgsProcessingFeatureSource, field: str) -> str:
    """A field's place, for messages and for the readers in `attributes`."""
    return tr("the field “{field}” of {layer}", field=field, layer=source.sourceName())


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", fold(name))
