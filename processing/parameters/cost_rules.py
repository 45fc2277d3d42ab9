"""The parameters for costs by place: the table of rules, and the layers that it names."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterMultipleLayers,
    QgsVectorLayer,
)

from ...engine._core.errors import InputError
from ...engine._core.text import mark, tr
from ...engine._economics.cost_rules import CostRules, read_cost_rules
from ...engine._tables.cells import fold
from .. import compat
from ..job import Job
from .kinds import Parameter
from .sources import layer_of, place_of
from .tables import TableInput

if TYPE_CHECKING:
    from ...engine._assets.layer import LayerData


@dataclass(frozen=True, eq=False, repr=False)
class DrawnLayers(Parameter):
    """Several vector layers with geometry, read as a list."""

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(name, label, compat.SOURCE_TYPES["any"], None, optional)

    def _blank(self) -> Any:
        return []

    def _read(self, job: Job, *where: Any) -> Any:
        given = job.values[self.name]
        listed = given if isinstance(given, (list, tuple)) else [given]
        layers = job.algorithm.parameterAsLayerList(*where)  # it passes over what it cannot open
        unopened = any(isinstance(one, str) and one and layer_of(job, one) is None for one in listed)
        if unopened or not all(isinstance(layer, QgsVectorLayer) and layer.isValid() for layer in layers):
            raise InputError(tr("QGIS cannot open the layer given for “{name}”.", name=tr(self.label)))
        return list({layer.id(): layer for layer in layers}.values())


COST_RULES = TableInput(
    "COST_RULES",
    mark("Cost rules"),
    help=mark(
        "What a burst damages and how much dearer the work is, by a field of the mains or by what lies near. Columns: "
        "layer, field, value, within_m, burst_cost and price_factor. Assumptions has an editor for them."
    ),
)
PLACES = DrawnLayers(
    "PLACES",
    mark("Places that the cost rules name"),
    help=mark("Such as railways, main roads, rivers and hospitals. A rule names one by the name of its layer."),
)


def cost_rules(job: Job) -> CostRules | None:
    return read_cost_rules(job[COST_RULES]) if job[COST_RULES] else None


def read_places(job: Job, rules: CostRules | None, mains: LayerData | None) -> dict[str, LayerData]:
    """Return PLACES in the CRS of the mains, each under the name that the rules call it by."""
    from .layer_data import layer_data

    layers, named = job[PLACES], {}
    for wanted in {fold(rule.layer): rule.layer for rule in (rules.rows if rules else ()) if rule.layer}.values():
        if (layer := layer_called(wanted, layers)) is not None:
            named[wanted] = layer
    others = {names_of(layer)[0]: layer for layer in layers if layer not in named.values()}
    return {
        name: layer_data(job, QgsProcessingFeatureSource(layer, job.context), like=mains)
        for name, layer in {**others, **named}.items()
    }


def names_of(layer: QgsMapLayer) -> list[str]:
    """Return what a rule may call the layer: its name, its table in a GeoPackage, or the name of its file."""
    place = place_of(layer)
    if place is None:
        return [layer.name()]
    own = [layer.name()] if layer.name() != place.path.stem else []  # QGIS names each table of a file after the file
    return [*own, *filter(None, [place.table]), place.path.stem, place.path.name]


def layer_called(name: str, layers: list[QgsMapLayer]) -> QgsMapLayer | None:
    """Return the layer that a rule means by this name. Raises InputError if it could be several."""
    found = [layer for layer in layers if fold(name) in map(fold, names_of(layer))]
    found = [layer for layer in found if fold(names_of(layer)[0]) == fold(name)] or found
    if len(found) > 1:
        raise InputError(tr("Several of the places (PLACES) are called “{name}”. Rename all but one.", name=name))
    return found[0] if found else None
