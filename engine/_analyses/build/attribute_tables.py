"""A layer as plain data, and the reading of its attributes. A value that cannot be used becomes a problem."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

from ..._core.errors import InputError
from ..._core.ids import id_text
from ..._core.text import tr
from ..._tables import attributes
from ..._tables.cells import fold, is_empty
from . import faults
from .assets import NOWHERE, Feature, Pattern, Point, middle
from .problems import Problems

_YES = ("1", "-1", "true", "t", "yes", "y", "si", "s", "verdadero", "cv")
_NO = ("0", "false", "f", "no", "n", "falso")


class Column(NamedTuple):
    name: str
    where: str  # its field and layer, for messages
    values: Sequence[Any]
    chosen: bool = False  # by the user, and not found by its name


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str = ""
    numbers: Sequence[int] = ()  # QGIS's feature ids
    shapes: Sequence[list[list[Point]]] = ()  # each feature's parts; a point is a part of one vertex
    lengths: Sequence[list[float]] = ()  # of those parts on the ground, for pipes
    columns: Mapping[str, Column] = field(default_factory=dict)  # by role, such as "diameter"

    @property
    def from_wntr(self) -> bool:
        """WNTR's exports are in SI throughout, with watts for power and metres for roughness."""
        return "start" in self.columns and self.columns["start"].name.startswith("start_node")


class Rows:
    def __init__(self, sheet: Sheet, problems: Problems) -> None:
        self.sheet, self.problems = sheet, problems
        self.features = [
            Feature(sheet.name, name or None, number, middle(parts[0]) if parts else NOWHERE)
            for name, number, parts in zip(self.texts("id"), sheet.numbers, sheet.shapes)
        ]
        self._at_fault: set[tuple[str, int]] = set()

    def __contains__(self, role: str) -> bool:
        return role in self.sheet.columns

    def drawn(self) -> list[int]:
        """The rows that have a geometry; the others are left out. Call it once the attributes are read."""
        lost = [feature for feature, parts in zip(self.features, self.sheet.shapes) if not parts]
        self.problems.forget(lost)
        for feature in lost:
            self.problems.add(faults.NO_GEOMETRY, feature)
        return [row for row, parts in enumerate(self.sheet.shapes) if parts]

    def report_repeated_ids(self, fault: faults.Fault) -> None:
        uses = Counter(feature.id for feature in self.features)
        for feature in self.features:
            if feature.id and uses[feature.id] > 1:
                self.problems.add(fault, feature, id=feature.id)

    def report_missing(self, fault: faults.Fault, row: int, *roles: str, **values: str) -> None:
        """Unless the value is missing because it could not be read, which is already reported."""
        if not any((role, row) in self._at_fault for role in roles):
            self.problems.add(fault, self.features[row], None, **values)

    def values(self, role: str) -> Sequence[Any]:
        return self.sheet.columns[role].values if role in self else [None] * len(self.sheet.numbers)

    def texts(self, role: str) -> list[str]:
        return [id_text(value).strip() for value in self.values(role)]

    def read(
        self, role: str, reader: Callable[[Column], attributes.Numbers], fault: faults.Fault = faults.BAD_VALUE
    ) -> list[float]:
        """NaN where there is no value."""
        if role not in self:
            return [math.nan] * len(self.features)
        numbers = reader(self.sheet.columns[role])
        for row, why in numbers.faults.items():
            self._report(fault, role, row, why)
        return numbers.values

    def numbers(
        self, role: str, factor: float = 1.0, units: Mapping[str, float] | None = None, blank: float = math.nan
    ) -> list[float]:
        values = self.read(role, lambda column: attributes.read_numbers(column.values, factor, units))
        return [blank if math.isnan(value) else value for value in values]

    def amounts(
        self, role: str, factor: float = 1.0, units: Mapping[str, float] | None = None, blank: float = math.nan
    ) -> list[float]:
        """Numbers that cannot be negative."""
        values = self.numbers(role, factor, units, blank)
        for row, value in enumerate(values):
            if value < 0:
                self.refuse(role, row, tr("it is negative"))
                values[row] = blank
        return values

    def flows(self, role: str, unit: attributes.Unit) -> list[float]:
        return self.read(role, lambda column: attributes.read_flows(column.values, unit, column.where))

    def parsed(self, role: str, parse: Callable[[Any], Any]) -> list[Any]:
        """None where there is no value. `parse` raises ValueError with the reason."""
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

    def words(self, role: str, meanings: Mapping[str, str]) -> list[Any]:
        """`meanings` gives each result its folded spellings, with | between them."""
        meaning = {word: result for result, words in meanings.items() for word in words.split("|")}

        def parse(value: Any) -> str:
            word = fold(id_text(value)).replace("_", " ")
            if word not in meaning:
                raise ValueError(tr("it is none of {words}", words=", ".join(meanings)))
            return meaning[word]

        return self.parsed(role, parse)

    def switches(self, role: str) -> list[bool]:
        return [word == "1" for word in self.words(role, {"1": "|".join(_YES), "0": "|".join(_NO)})]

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
        self.problems.add(fault, self.features[row], field=self.sheet.columns[role].name, why=why)


def _pattern(value: Any) -> Pattern:
    if isinstance(value, str) and len(value) >= 254 and len(value.split()) % 24:
        raise ValueError(tr("the list is cut short, as a Shapefile cuts text at 254 characters; use a GeoPackage"))
    series = attributes.read_series(value)
    return tuple(series) if series else None if value == [] else id_text(value).strip()


def daily_pattern(typed: str | None, known: Collection[str]) -> Pattern:
    if typed is None or typed in known:
        return typed
    try:
        series = attributes.read_series(typed) or []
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
