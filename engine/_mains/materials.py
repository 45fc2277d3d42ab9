"""Roughness from the name of a material, in English or Spanish.

The values are for new pipe, from the EPANET 2.2 manual, table 3.2: the middle of each range, with millifeet in mm.
That table lacks two of ours. Ductile iron has the catalogue's defaults, and asbestos cement is smooth concrete.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, NamedTuple

from .._core.text import mark
from .._core.units import HeadLoss
from .._tables.cells import fold


class Material(NamedTuple):
    label: str  # marked for translation
    hazen_c: float
    roughness_mm: float
    manning_n: float
    names: str  # folded words or phrases, with | between them

    def roughness(self, formula: HeadLoss) -> float:
        """As `headloss.gradient` takes it: Darcy–Weisbach's in metres."""
        if formula is HeadLoss.DARCY_WEISBACH:
            return self.roughness_mm / 1000
        return self.hazen_c if formula is HeadLoss.HAZEN_WILLIAMS else self.manning_n


MATERIALS = (
    Material(
        mark("plastic"),
        145,
        0.0015,
        0.013,
        "plastic|plastico|pvc|upvc|pvcu|pvco|opvc|mpvc|cpvc|pe|hdpe|mdpe|ldpe|pead|pebd|pemd|pehd|pex|pp|ppr|"
        "polyethylene|polythene|polietileno|polypropylene|polipropileno|polyvinyl chloride|policloruro de vinilo|"
        "grp|frp|prfv|fibreglass|fiberglass|fibra de vidrio|poliester",
    ),
    Material(
        mark("ductile iron"),
        130,
        0.1,
        0.011,
        "ductile iron|ductile cast iron|ductile|di|dip|dicl|fundicion ductil|fundicion nodular|hierro ductil|"
        "hierro fundido ductil|ductil|fd",
    ),
    Material(
        mark("cast iron"),
        135,
        0.26,
        0.0135,
        "cast iron|grey iron|gray iron|spun iron|ci|cip|fundicion gris|fundicion|hierro fundido|fierro fundido|fg|fofo",
    ),
    Material(
        mark("galvanised iron"),
        120,
        0.15,
        0.016,
        "galvanised steel|galvanized steel|galvanised|galvanized|galv|gi|acero galvanizado|galvanizado|hg",
    ),
    Material(mark("steel"), 145, 0.046, 0.016, "steel|st|stl|acero"),
    Material(
        mark("asbestos cement"),
        130,
        0.3,
        0.0145,
        "asbestos cement|asbestos|fibre cement|fiber cement|ac|acp|fibrocemento|asbesto cemento|asbesto|amianto|"
        "uralita|fc",
    ),
    Material(
        mark("concrete"),
        130,
        1.7,
        0.0145,
        "concrete|conc|pccp|rcp|hormigon|concreto|ha|hacc|camisa de chapa",
    ),
)


def find_material(name: Any) -> Material | None:
    """The material that a value such as "PVC-U", "PE100" or "Fundición dúctil" names; None if none, or two."""
    return _find(name) if isinstance(name, str) else None


@lru_cache(maxsize=1024)
def _find(name: str) -> Material | None:
    words = " ".join(re.findall(r"[a-z]+", re.sub(r"(?<=\b[a-z])\.", "", fold(name))))
    found = {phrase: one for one in MATERIALS for phrase in one.names.split("|") if f" {phrase} " in f" {words} "}
    # "fundicion ductil" holds "fundicion", and is the one meant.
    meant = {one for phrase, one in found.items() if not any(f" {phrase} " in f" {p} " for p in set(found) - {phrase})}
    return meant.pop() if len(meant) == 1 else None
