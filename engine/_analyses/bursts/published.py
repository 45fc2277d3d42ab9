"""What is believed of a main before its utility's log is read."""

from __future__ import annotations

import numpy as np

_KM_IN_100_MILES = 160.9344
#: Bursts per 100 miles and year: Barfuss (2023), Water Main Break Rates in the USA and Canada.
_RATES = {"cast_iron": 28.6, "asbestos_cement": 10.3, "steel": 9.2, "ductile_iron": 5.1, "pvc": 2.9}
_ALL_MATERIALS = 11.1
_TAKEN_AS = {"pe": "pvc", "plastic": "pvc", "galvanised_iron": "steel"}

RISE_A_YEAR = 0.02  # our assumption: bursts double in 35 years
LINED_SHARE = 0.25  # our assumption: of its kind's bursts, what a main has after a structural lining
STILL_LAID = ("pvc", "pe", "plastic", "ductile_iron")
NO_LONGER_LAID = ("cast_iron", "asbestos_cement", "galvanised_iron", "lead", "")


def has_rate(material: str) -> bool:
    return _TAKEN_AS.get(material, material) in _RATES


def per_km_year(materials: np.ndarray) -> np.ndarray:
    return np.array([_RATES.get(_TAKEN_AS.get(one, one), _ALL_MATERIALS) for one in materials]) / _KM_IN_100_MILES
