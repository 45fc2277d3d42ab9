"""Materials by their names in vocabulary/materials.csv, and their roughness when new. docs/materials.md has sources."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from .._core.text import mark, tr
from .._core.units import HeadLoss
from . import vocabulary

UNKNOWN = "unknown"
_LABELS = {
    "pvc": mark("PVC"),
    "pe": mark("polyethylene"),
    "plastic": mark("plastic"),
    "ductile_iron": mark("ductile iron"),
    "cast_iron": mark("cast iron"),
    "galvanised_iron": mark("galvanised iron"),
    "steel": mark("steel"),
    "asbestos_cement": mark("asbestos cement"),
    "concrete": mark("concrete"),
    "copper": mark("copper"),
    "lead": mark("lead"),
    "": mark("unknown material"),
}
_PLASTICS = ("pvc", "pe", "plastic")


class Material(NamedTuple):
    key: str
    hazen_c: float
    roughness_mm: float
    manning_n: float

    @property
    def label(self) -> str:
        """Of its family, marked for translation."""
        return _LABELS.get("plastic" if self.key in _PLASTICS else self.key, self.key)

    def roughness(self, formula: HeadLoss) -> float:
        """As `headloss.gradient` takes it: Darcy–Weisbach's in metres."""
        return formula.roughness(self.hazen_c, self.roughness_mm, self.manning_n)


MATERIALS = {
    row["material"]: Material(row["material"], *(float(row[column]) for column in Material._fields[1:]))
    for row in vocabulary.rows("roughness")
}
DEFAULT_MATERIAL = MATERIALS["ductile_iron"]


def material_label(key: str) -> str:
    """Translated. A utility's own code stays as it is."""
    return tr(_LABELS[key]) if key in _LABELS else key


@lru_cache(maxsize=4096)
def material_key(name: str) -> str | None:
    """A key of MATERIALS, or UNKNOWN for a name that says so; None if it is not understood."""
    words, general = vocabulary.words_of(name), vocabulary.names("words")
    words = re.sub(rf"\b(?:{'|'.join(general['lining'])})\b", " ", words)
    found = vocabulary.phrases_in("materials", words)
    if len(found) > 1:
        found = {phrase: key for phrase, key in found.items() if key != UNKNOWN}
        # Beside a full name, two letters are some other word: "tubo di acciaio".
        if any(len(phrase) > 4 for phrase in found) and not re.search("[/+&,;]", name):
            found = {phrase: key for phrase, key in found.items() if len(phrase) > 2}
    meant = list(dict.fromkeys(found.values()))
    if len(meant) == 2 and "plastic" in meant and set(meant) <= set(_PLASTICS):
        meant.remove("plastic")
    if len(meant) == 2 and re.search(rf"\b{next(iter(found))} (?:{'|'.join(general['inside'])}) ", words):
        return meant[0]  # "HDPE in CI": the water runs in the liner
    return meant[0] if len(meant) == 1 else None
