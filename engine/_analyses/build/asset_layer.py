"""A layer of pipes, valves or other assets, read by role. A value that cannot be used becomes a problem."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import compress, repeat
from typing import Any, Callable

import numpy as np

from ..._assets.fields import LENGTH_UNITS, unit_spellings
from ..._assets.layer import LayerData
from ..._assets.pieces import runs_of_lines
from ..._assets.statuses import GONE, asset_statuses
from ..._assets.vocabulary import yes_or_no
from ..._core.errors import InputError
from ..._core.ids import id_text
from ..._core.text import tr
from ..._tables import attributes
from ..._tables.cells import is_empty
from . import faults
from .assets import Feature, Pattern, Point
from .choosing import choose_fields
from .problems import Problems
from .roles import ROLES
from .settings import BuildSettings


class AssetLayer:
    def __init__(self, layer: LayerData | None, kind: str, settings: BuildSettings, problems: Problems) -> None:
        """`kind` is a key of ROLES."""
        self.layer, self.problems = LayerData("", {}, ()) if layer is None else layer, problems
        self.layer.kind = kind
        self.fields = {} if layer is None else choose_fields(layer, kind, settings)
        self.chosen = {role for role in self.fields if settings.fields.get(f"{kind}.{role}")}
        #: Each feature's parts; a point is a part of one vertex.
        self.shapes = _shapes(self.layer, LENGTH_UNITS[settings.z_unit])
        ids = [name or None for name in self.texts("id")]
        self.features = list(map(Feature._make, zip(repeat(self.layer.name), ids, self.layer.feature_ids, self.shapes)))
        others = f"{ROLES[kind]['status'].usual} valve_condition" if kind == "valves" else "status"
        if kind == "pipes" and (settings.ignore_status or "status" in self.chosen):
            others = ""
        length_m = self.layer.drawn_m if kind == "pipes" else None
        statuses = asset_statuses(self.layer, self.fields.get("status"), others, length_m)
        self.statuses: list[str] = statuses.tolist()
        gone = (*GONE, "closed") if kind == "customers" else GONE
        self.live = np.array([status not in gone for status in self.statuses], bool)
        self._at_fault: set[tuple[str, int]] = set()

    def __contains__(self, role: str) -> bool:
        return role in self.fields

    @property
    def from_wntr(self) -> bool:
        """WNTR's exports are in SI throughout, with watts for power and metres for roughness."""
        return self.fields.get("start", "").startswith("start_node")

    def drawn(self) -> list[int]:
        """The rows that are in service and have a geometry. Call it once the attributes are read."""
        has_shape = np.array(list(map(bool, self.shapes)), bool)
        self.problems.forget(compress(self.features, ~(has_shape & self.live)))
        for feature in compress(self.features, ~has_shape & self.live):
            self.problems.add(faults.NO_GEOMETRY, feature)
        return np.flatnonzero(has_shape & self.live).tolist()

    def report_repeated_ids(self, fault: faults.Fault) -> None:
        """Lines of one id that meet end to end are the pieces of one pipe, and no fault."""
        ids = np.array([feature.id or "" for feature in self.features], object)
        run, rows = -1 - np.arange(len(ids)), np.flatnonzero(self.live & (ids != ""))
        if len(set(ids[rows])) == len(rows):
            return
        lines = rows[self.layer.drawn_m[rows] > 0]
        run[lines] = runs_of_lines(self.layer, lines, ids[lines])
        uses = Counter(name for name, _ in set(zip(ids[rows], run[rows].tolist())))
        for feature in self.features:
            if feature.id and uses[feature.id] > 1:
                self.problems.add(fault, feature, id=feature.id)

    def report_missing(self, fault: faults.Fault, row: int, *roles: str, **values: str) -> None:
        """Unless the value is missing because it could not be read, which is already reported."""
        if not any((role, row) in self._at_fault for role in roles):
            self.problems.add(fault, self.features[row], None, **values)

    def values(self, role: str) -> Sequence[Any]:
        return self.layer.values(self.fields[role]) if role in self else [None] * len(self.layer)

    def texts(self, role: str) -> list[str]:
        return self.layer.texts(self.fields[role]) if role in self else [""] * len(self.layer)

    def checked(self, role: str, read: attributes.Numbers, fault: faults.Fault = faults.BAD_VALUE) -> list[float]:
        for row, why in read.faults.items():
            self._report(fault, role, row, why)
        return read.values

    def numbers(
        self,
        role: str,
        factor: float = 1.0,
        quantity: str = "",
        blank: float = math.nan,
        only: Collection[int] | None = None,
        lenient: bool = False,
        believe_name: bool = True,
    ) -> list[float]:
        """In SI. A unit of `quantity` that a value or the field's name gives takes the place of `factor`.

        With `only`, other rows are blank. With `lenient`, so is a value that cannot be read.
        """
        if role not in self:
            return [blank] * len(self.layer)
        values = self.values(role)
        if only is not None:
            only = set(only)
            values = [value if row in only else None for row, value in enumerate(values)]
        if believe_name:
            factor = self.layer.factor(self.fields[role], quantity, factor)
        read = attributes.read_numbers(values, factor, unit_spellings(quantity))
        found = read.values if lenient else self.checked(role, read)
        return found if math.isnan(blank) else [blank if math.isnan(value) else value for value in found]

    def amounts(
        self, role: str, factor: float = 1.0, quantity: str = "", blank: float = math.nan, **how: Any
    ) -> list[float]:
        """Numbers that cannot be negative."""
        values = self.numbers(role, factor, quantity, blank, **how)
        for row in np.flatnonzero(np.array(values) < 0).tolist() if role in self else ():
            if not how.get("lenient"):
                self.refuse(role, row, tr("it is negative"))
            values[row] = blank
        return values

    def parsed(self, role: str, parse: Callable[[Any], Any]) -> list[Any]:
        """None where there is no value. `parse` raises ValueError with the reason."""
        if role not in self:
            return [None] * len(self.layer)
        found: list[Any] = []
        known: dict[str, Any] = {}
        for row, value in enumerate(self.values(role)):
            try:
                if isinstance(value, str) and value not in known:
                    known[value] = None if is_empty(value) else parse(value)
                found.append(known[value] if isinstance(value, str) else None if value is None else parse(value))
            except ValueError as error:
                found.append(None)
                self.refuse(role, row, error)
        return found

    def switches(self, role: str) -> list[bool]:
        def parse(value: Any) -> bool:
            text = id_text(value)
            if (answer := text.upper() == "CV" or yes_or_no(text)) is None:
                raise ValueError(tr("it is none of {words}", words="1, 0"))
            return answer

        return list(map(bool, self.parsed(role, parse)))

    def patterns(self, role: str, known: Collection[str]) -> list[Pattern]:
        """A single word is the name of a pattern, which only a base model can hold."""
        found = self.parsed(role, _pattern)
        reported = set()
        for row, pattern in enumerate(found):
            if isinstance(pattern, str) and pattern not in known:
                if pattern not in reported:
                    self.problems.add(faults.NAMED_PATTERN, self.features[row], value=pattern)
                reported.add(pattern)
                found[row] = None
        return found

    def refuse(self, role: str, row: int, why: object) -> None:
        self._report(faults.BAD_VALUE, role, row, attributes.unusable(self.values(role)[row], why))

    def _report(self, fault: faults.Fault, role: str, row: int, why: str) -> None:
        self._at_fault.add((role, row))
        self.problems.add(fault, self.features[row], field=self.fields[role], why=why)


def _shapes(layer: LayerData, z_unit: float) -> list[list[list[Point]]]:
    """Z is in metres, and NaN where it is 0, which GIS software writes for none. A polygon stands for its centre."""
    geometry = layer.geometry
    if geometry is None:
        return [[] for _ in range(len(layer))]
    if geometry.kind == "polygon":
        return [[] if math.isnan(x) else [[(x, y, math.nan)]] for x, y in geometry.centres().tolist()]
    points = list(zip(*geometry.xy.T.tolist(), np.where(geometry.z == 0, np.nan, geometry.z * z_unit).tolist()))
    starts, firsts = geometry.parts.tolist(), geometry.features.tolist()
    parts: list[Any] = [points[a:b] for a, b in zip(starts, starts[1:])]
    return [parts[a:b] for a, b in zip(firsts, firsts[1:])]


def _pattern(value: Any) -> Pattern:
    if isinstance(value, str) and len(value) >= 254 and len(value.split()) % 24:
        raise ValueError(tr("the list is cut short, as a Shapefile cuts text at 254 characters; use a GeoPackage"))
    series = attributes.read_series(value)
    return tuple(series) if series else None if value == [] else id_text(value).strip()


def daily_pattern(typed: str | Sequence[float] | None, known: Collection[str]) -> Pattern:
    if typed is None or (isinstance(typed, str) and typed in known):
        return typed
    try:
        series = attributes.read_series(typed if isinstance(typed, str) else list(typed)) or []
    except ValueError:
        series = []
    if len(series) != 24 or min(series) < 0 or not any(series):
        raise InputError(
            tr(
                "The daily pattern (PATTERN) must be 24 hourly multipliers from midnight, none negative, with spaces "
                "between them; or the name of a pattern of the base model."
            )
        )
    return tuple(series)
