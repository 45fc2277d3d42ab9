"""Which field of a layer holds what: chosen by the user, or found by its usual name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from .._core.errors import InputError
from .._core.text import tr
from .._core.units import FOOT
from .._tables.attributes import DIAMETER_UNITS, SHAPEFILE_NAME
from .._tables.cells import fold
from . import vocabulary

LENGTH_UNITS = {"m": 1.0, "ft": FOOT, "km": 1000.0, "miles": 5280 * FOOT}
DIAMETER_UNITS_BY_NAME = dict(zip(("mm", "in", "m"), DIAMETER_UNITS))


@dataclass(frozen=True)
class MainsFields:
    """The fields of a layer of mains. One left as None is found by its usual names."""

    pipe_id: str | None = None
    diameter: str | None = None
    diameter_unit: str = "mm"  # or "in", "m"
    length: str | None = None
    length_unit: str | None = None  # "m", "ft", "km" or "miles"; None: as the field's name or the drawing says
    status: str | None = None
    material: str | None = None
    installed: str | None = None
    vocabulary: Any = None  # a table with the columns `value` and `means`: the utility's own words

    def __post_init__(self) -> None:
        check_option("diameter_unit", self.diameter_unit, list(DIAMETER_UNITS_BY_NAME))
        check_option("length_unit", self.length_unit or "m", list(LENGTH_UNITS))


def check_option(name: str, value: object, options: Sequence[str]) -> None:
    if value not in options:
        raise InputError(
            tr("{name} is “{value}”; it must be one of: {options}.", name=name, value=value, options=", ".join(options))
        )


def usual_names(role: str) -> tuple[str, ...]:
    """The likeliest first."""
    return vocabulary.names("fields")[role]


def find_field(names: Sequence[str], usual: Sequence[str]) -> str | None:
    return next(usual_fields(names, usual), None)


def usual_fields(names: Sequence[str], usual: Sequence[str]) -> Iterator[str]:
    """Those of `names` that are in `usual`, in its order: whole, as a Shapefile cuts them, or followed by a unit."""
    by_key = {key(name): name for name in reversed(names)}
    cut = {key(name): name for name in reversed(names) if len(name) == SHAPEFILE_NAME}
    with_unit = {key(stem): name for name in reversed(names) for stem, unit in [split_unit(name)] if unit}
    found = (
        one
        for name in usual
        for one in (by_key.get(key(name)), cut.get(key(name[:SHAPEFILE_NAME])), with_unit.get(key(name)))
    )
    return iter(dict.fromkeys(filter(None, found)))


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    return re.sub(r"[\W_]", "", fold(name))


@lru_cache(maxsize=4096)
def split_unit(name: str) -> tuple[str, str | None]:
    """The stem and the unit of a name such as length_ft, “Flow (m³/h)” or DiameterMM. The unit is as in units.csv."""
    spaced = fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    for gap in re.finditer(r"[_ (\[]+", spaced):
        ending = key(spaced[gap.end() :])
        unit = next((means for means, spellings in vocabulary.names("units").items() if ending in spellings), None)
        if unit and gap.start():
            return spaced[: gap.start()], unit
    return name, None
