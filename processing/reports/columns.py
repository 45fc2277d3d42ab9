"""A result layer by columns, whether a run has just written it or it was opened later."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsVectorLayer, QgsVectorLayerUtils

from ...engine._assets.fields import find_field, usual_names
from ...engine._core.fields import Field, alias_of_ours, declared_field
from ...engine._core.quantities import UNCONVERTED
from .. import compat
from ..parameters.outputs import Features

_SUMS = ("capex", "saving", "npv")
_SEVERAL = 5


def shown_field(stored: QgsField) -> Field:
    """Our own field where its name and alias say so. Any other is shown as it is stored, under its own name."""
    kind = float if stored.isNumeric() else str
    return declared_field(stored.name(), stored.alias()) or Field(
        "", stored.displayName(), kind, 3, quantity=UNCONVERTED
    )


def shown_fields(stored: Sequence[QgsField]) -> list[Field]:
    """Also knows an earlier tool's fields, which Processing reads from a file without their aliases.

    One such name may be the user's own; several are not. A name such as "head" tells no unit, so it is never taken.
    """
    shown = [shown_field(field) for field in stored]
    headings = {field.heading for field in shown}
    earlier = {
        place: found
        for place, field in enumerate(stored)
        if field.isNumeric() and not field.alias() and ("_" in field.name() or field.name() in _SUMS)
        if (found := declared_field(field.name(), alias_of_ours(field.name())))
        if found.kind is not str and found.heading not in headings
    }
    return [earlier.get(place, field) for place, field in enumerate(shown)] if len(earlier) >= _SEVERAL else shown


def street_field(names: Sequence[str]) -> str | None:
    return find_field(names, usual_names("street"))


def layer_column(layer: QgsVectorLayer, name: str) -> list[Any]:
    return [compat.plain(value) for value in QgsVectorLayerUtils.getValues(layer, name)[0]]


def written_column(contents: Features, name: str) -> Sequence[Any]:
    if hasattr(contents, "column"):  # from its table, which is far quicker
        return contents.column(name)
    return [compat.plain(feature[name]) for batch in contents.batches() for feature in batch]


def as_numbers(values: Sequence[Any]) -> np.ndarray:
    """NaN is unknown."""
    return np.asarray(values, dtype=float)
