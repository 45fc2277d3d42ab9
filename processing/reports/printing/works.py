"""What gets a sheet of its own: a job of a programme, or a pipe or street of a renewal plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ....engine._analyses.renewal import NPV, PAYBACK, RANK, SAVING, SELECTED
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, Field
from ....engine._core.ids import id_text
from ....engine._core.text import tr
from ... import compat
from ...parameters.kinds import field_named
from ..summary import Listing, Pair

_COLUMNS = {f.name: f for f in (RANK, PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, CAPEX, SAVING, PAYBACK, NPV)}


@dataclass
class Work:
    heading: str
    figures: Sequence[Pair]
    layer: QgsVectorLayer
    features: Sequence[QgsFeature]  # of `layer`
    pipes: Listing | None
    notes: str = ""


def value(feature: QgsFeature, field: Field) -> Any:
    return compat.plain(feature[field.name])


def listing_of(title: str, features: Sequence[QgsFeature], fields: Mapping[str, Field], caption: str = "") -> Listing:
    """`fields` are by their names in the layer."""
    rows = [[field.text(compat.plain(feature[name])) for name, field in fields.items()] for feature in features]
    text = [place for place, field in enumerate(fields.values()) if field.kind is str]
    return Listing(title, [field.heading for field in fields.values()], rows, text, caption)


def is_renewal_plan(layer: QgsVectorLayer) -> bool:
    return all(layer.fields().lookupField(name) >= 0 for name in (*_COLUMNS, SELECTED.name))


def renewal_works(layer: QgsVectorLayer, street_field: str | None) -> list[Work]:
    """By their best rank. A pipe with no street has a sheet of its own."""
    street_field = street_field and field_named(layer, street_field)
    request = QgsFeatureRequest().setFilterExpression(f'"{SELECTED.name}" = 1').addOrderBy(f'"{RANK.name}"')
    groups: dict[object, list[QgsFeature]] = defaultdict(list)
    names: dict[object, str] = {}
    for feature in layer.getFeatures(request):
        street = id_text(compat.plain(feature[street_field])).strip() if street_field else ""
        key = street.casefold() or value(feature, RANK)
        names.setdefault(key, street or tr("Pipe {id}", id=value(feature, PIPE_ID)))
        groups[key].append(feature)
    works = []
    for place, (key, features) in enumerate(groups.items(), 1):
        # Features that share an id repeat one pipe's figures.
        pipes = list({value(feature, RANK): feature for feature in features}.values())
        totals = [(f.heading, f.text(sum(value(pipe, f) or 0 for pipe in pipes))) for f in (LENGTH, CAPEX, SAVING)]
        works.append(Work(f"{place}. {names[key]}", totals, layer, features, listing_of("", pipes, _COLUMNS)))
    return works
