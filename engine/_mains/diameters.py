"""Diameters in the unit that their field's name gives, or else their size."""

from __future__ import annotations

import math

import numpy as np

from .._core.text import number, tr
from .._tables import attributes
from .fields import DIAMETER_UNITS_BY_NAME, split_unit
from .layer import LayerData

_CENTIMETRES = attributes.DIAMETER_UNITS[0]._replace(label="cm", factor=0.01)


def diameter_unit(layer: LayerData, field: str, chosen: attributes.Unit) -> attributes.Unit:
    """The unit of the field's name, if it has one."""
    unit = {**DIAMETER_UNITS_BY_NAME, "cm": _CENTIMETRES}.get(split_unit(field)[1] or "", chosen)
    if unit != chosen:
        layer.info(
            tr("The values of {where} are in {unit}, as its name says.", where=layer.where(field), unit=tr(unit.label))
        )
    return unit


def read_diameters_m(layer: LayerData, field: str, chosen: attributes.Unit) -> np.ndarray:
    """NaN where unknown. Millimetres, being the default, give way to inches or metres if only those can be right."""
    values, unit = layer.values(field), diameter_unit(layer, field, chosen)
    if unit is DIAMETER_UNITS_BY_NAME["mm"] and not split_unit(field)[1]:
        bare = np.array(
            attributes.read_numbers(values, 1.0, dict.fromkeys(attributes.DIAMETER_SPELLINGS, math.nan)).values
        )
        typical = float(np.median(bare[bare > 0])) if (bare > 0).any() else math.nan
        if 0.02 <= typical < 25:
            unit = DIAMETER_UNITS_BY_NAME["m" if typical < 1 else "in"]
            layer.warn(
                tr(
                    "The diameters in {where} are typically {value}, so they are read in {unit}. If that is wrong, "
                    "choose the unit of diameter (DIAMETER_UNIT).",
                    where=layer.where(field),
                    value=number(typical, None),
                    unit=tr(unit.label),
                )
            )
    read = attributes.read_diameters(values, unit, layer.where(field))
    layer.warn_of_unread(field, sorted(read.faults))
    return np.array(read.values, float)
