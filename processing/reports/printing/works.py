"""What gets a sheet of its own: a job of a programme, or a pipe or street of a renewal plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ....engine._analyses.renewal import NPV, PAYBACK, RANK, SAVING, SELECTED
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, Field
from ....engine._core.ids import id_text
from ....engine._core.quantities import UNCONVERTED
from ....engine._core.text import tr
from ... import compat
from ...parameters.kinds import field_named
from ..summary import Listing, Pair
from .marks import Source

_COLUMNS = {f.name: f for f in (RANK, PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, CAPEX, SAVING, PAYBACK, NPV)}


@dataclass
class Work:
    heading: str
    figures: Sequence[Pair]
    layer: QgsVectorLayer
    features: Sequence[QgsFeature]  # of `layer`
    pipes: Listing | None
    notes: Sequence[str] = ()  # paragraphs
    pipe_costs: Sequence[float] = ()  # for each row of `pipes`
    #: What to mark on its close-up: from each source the features with these texts, or all of them.
    marked: Sequence[tuple[Source, Collection[str] | None]] = ()


def value(feature: QgsFeature, field: Field) -> Any:
    return compat.plain(feature[field.name])


def text_in(feature: QgsFeature, name: str) -> str:
    """Return a field's value as text; "" where it is blank or the layer has no such field."""
    return id_text(compat.plain(feature[name])) if feature.fields().indexOf(name) >= 0 else ""


def number_in(feature: QgsFeature, name: str) -> float:
    """Return a field's value; 0 where it is no number or the layer has no such field."""
    found = compat.plain(feature[name]) if feature.fields().indexOf(name) >= 0 else None
    return float(found) if isinstance(found, (int, float)) else 0.0


def fields_with_values(
    layer: QgsVectorLayer, wanted: Sequence[Field], features: Sequence[QgsFeature]
) -> dict[str, Field]:
    """Return those that the layer has, and that hold anything. A user's own may hold its numbers as text."""
    found = {}
    for field in wanted:
        index = layer.fields().indexOf(field.name)
        if index >= 0 and any(compat.plain(feature[index]) is not None for feature in features):
            found[field.name] = (
                field
                if layer.fields().at(index).isNumeric()
                else replace(field, name="", kind=str, quantity=UNCONVERTED)
            )
    return found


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
