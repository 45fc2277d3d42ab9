"""Which field of a layer holds what: chosen by the user, or found by its usual name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from .._core.errors import InputError
from .._core.text import tr
from .._core.units import FOOT, HeadLoss
from .._tables.attributes import (
    DIAMETER_SPELLINGS,
    DIAMETER_UNITS,
    FLOW_UNITS,
    LENGTH_SPELLINGS,
    SHAPEFILE_NAME,
    Unit,
    spellings,
)
from .._tables.cells import fold
from . import vocabulary

#: Within this, the end of a pipe joins another pipe or a node, unless the user says otherwise.
TOLERANCE_M = 0.1
LENGTH_UNITS = {"m": 1.0, "ft": FOOT, "km": 1000.0, "miles": 5280 * FOOT}
DIAMETER_UNITS_BY_NAME = dict(zip(("mm", "in", "m"), DIAMETER_UNITS))
_MORE_SPELLINGS = {
    "length": {**DIAMETER_SPELLINGS, **LENGTH_SPELLINGS},
    "flow": spellings(FLOW_UNITS),
    "power": {"w": 0.001, "cv": 0.7355},
}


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
    code_lists: Any = None  # by field, the label of each code, as in {"status": {2: "In service"}}

    def __post_init__(self) -> None:
        if hasattr(self.vocabulary, "plain_columns"):  # the readings of `check_data`
            object.__setattr__(self, "vocabulary", self.vocabulary.rows())
        check_option("diameter_unit", self.diameter_unit, list(DIAMETER_UNITS_BY_NAME))
        check_option("length_unit", self.length_unit or "m", list(LENGTH_UNITS))


def check_option(name: str, value: object, options: Sequence[str]) -> None:
    if value not in options:
        raise InputError(
            tr("{name} is “{value}”; it must be one of: {options}.", name=name, value=value, options=", ".join(options))
        )


def flow_unit_named(name: str) -> Unit:
    """By EPANET's word for it, or as it is written: "CMH" or "m³/h"."""
    spelt = (unit for unit in FLOW_UNITS if fold(name) in (*unit.spellings.split(), unit.system.keyword.lower()))
    found = next(spelt, None)
    check_option("flow_unit", found.system.keyword if found else name, [unit.system.keyword for unit in FLOW_UNITS])
    assert found is not None  # nosec B101
    return found


def formula_named(name: str) -> HeadLoss:
    check_option("headloss", name, [formula.value for formula in HeadLoss])
    return HeadLoss(name)


def usual_names(roles: str) -> tuple[str, ...]:
    """Of one role of vocabulary/fields.csv, or of several with spaces between them. The likeliest come first."""
    return tuple(name for role in roles.split() for name in vocabulary.names("fields")[role])


def names_from(role: str, origin: str) -> list[str]:
    """Those of one row of that table, such as the diameters that are "outer"."""
    rows = vocabulary.rows("fields")
    return [name for row in rows if (row["means"], row["from"]) == (role, origin) for name in row["names"].split("|")]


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
        unit = next((means for means, spelt in vocabulary.names("units").items() if ending in spelt), None)
        if unit and gap.start():
            return spaced[: gap.start()], unit
    stems = list(map(key, usual_names("diameter length elevation head demand flow")))
    for stem in () if key(name) in stems else stems:  # as LENGTHFT; but PIPEDIAM is not in metres
        for unit, spelt in vocabulary.names("units").items() if len(stem) > 3 else ():
            if key(name).startswith(stem) and key(name)[len(stem) :] in spelt:
                return stem, unit
    return name, None


def named_unit(name: str, quantity: str) -> tuple[str, float] | None:
    """The unit that a field's name gives, if it is one of that quantity, and its factor to SI."""
    unit = split_unit(name)[1]
    rows = (row for row in vocabulary.rows("units") if row["means"] == unit and quantity in row["of"].split())
    return next(((row["means"], float(row["si"])) for row in rows), None)


def unit_spellings(quantity: str) -> dict[str, float]:
    """The factor to SI of each way to write a unit after a value."""
    rows = [row for row in vocabulary.rows("units") if quantity in row["of"].split()]
    found = {name: float(row["si"]) for row in rows for name in (fold(row["means"]), *row["names"].split("|"))}
    return {**found, **_MORE_SPELLINGS.get(quantity, {})}
