"""A layer or a table as plain data. QGIS and pandas both hand theirs over in this form."""

from __future__ import annotations

import logging
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import Any, Callable, NamedTuple

import numpy as np

from .._core.errors import InputError
from .._core.ids import id_text
from .._core.notices import About, Severity, as_notice, notice
from .._core.shapes import Shapes
from .._core.text import number, some, tr
from .._tables.attributes import read_numbers
from .._tables.cells import is_empty
from .fields import find_field, named_unit, split_unit, usual_fields, usual_names
from .geometry import Geometry
from .ground import Ground
from .own_words import OwnWords
from .roles import IGNORE, OURS, YOURS

_LOG = logging.getLogger("gradeline")
_RECORDED_AS = {"valve_status": "status"}


class Meant(NamedTuple):
    means: str
    basis: str  # one of those in roles.py
    instead_of: str | None = None  # what it would mean but for the user's vocabulary


class Reading(NamedTuple):
    """What one field was taken for."""

    basis: str  # of the choice of the field
    values: dict[str, Meant]  # by text, if it holds codes
    doubtful: frozenset[str] = frozenset()  # of a field that is not read, the texts that could change the result


@dataclass(eq=False)
class LayerData:
    name: str
    columns: Mapping[str, Sequence[Any]]  # None is NULL
    feature_ids: Sequence[int]  # QGIS's, or the rows' numbers from 1
    geometry: Geometry | None = None
    crs: str | None = None
    ground: Ground = field(default_factory=Ground)
    like: LayerData | None = None  # the layer whose CRS and plane this one shares
    warnings: list[str] = field(default_factory=list)
    info: Callable[[str], None] = _LOG.info
    own_words: OwnWords = field(default_factory=OwnWords)
    record: Mapping[str, Any] | None = None  # the study record that it carries, as data
    earlier: frozenset[str] = frozenset()  # the fields, in lower case, that are results of earlier steps
    dropped: frozenset[str] = frozenset()  # the fields that are out of date: they are not read, nor written again
    corrected: Mapping[str, Sequence[Any]] = field(default_factory=dict)  # the fields that are read and written so
    kind: str = ""  # such as "pipes" or "valves", once a reader knows it
    code_lists: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by field, the label of each code
    readings: dict[tuple[str, str], Reading] = field(default_factory=dict)  # by field and role
    unusable: dict[str, Sequence[int]] = field(default_factory=dict)  # by field, the rows that are taken as unknown

    def __len__(self) -> int:
        return len(self.feature_ids)

    @property
    def names(self) -> list[str]:
        return [name for name in self.columns if name not in self.dropped]

    def revise(self, dropped: Sequence[str] = (), corrected: Mapping[str, Sequence[Any]] | None = None) -> None:
        self.dropped, self.corrected = self.dropped.union(dropped), {**self.corrected, **(corrected or {})}
        self._texts.clear()
        self._distinct.clear()

    def label(self, row: int) -> str:
        """Return what a message calls a feature whose id field is not known."""
        ids = (id_text(self.values(name)[row]) for name in usual_fields(self.names, usual_names("pipe_id")))
        return next(filter(None, ids), f"#{row + 1}")

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(as_notice(text, About.READING))

    def where(self, name: str) -> str:
        return tr("the field “{field}” of {layer}", field=name, layer=self.name)

    def find(self, names: Sequence[str]) -> str | None:
        return find_field(self.names, names)

    def field(self, role: str, chosen: str | None = None, purpose: str = "") -> str | None:
        """The chosen field, or else the first with a usual name for `role` that holds anything, which is logged."""
        if chosen:
            self.note_field(self.named(chosen), role, chosen=True)
            return self.named(chosen)
        usual = self.fields_for(role)
        if role == "status":  # the vocabulary adds statuses to the usual one, and does not replace it
            usual.sort(key=lambda name: not find_field([name], usual_names(role)))
        found = next((name for name in usual if self.filled(name)), usual[0] if usual else None)
        if found:
            self.log_field(purpose or role, found, role)
        return found

    def fields_for(self, roles: str) -> list[str]:
        """Return the fields that the vocabulary gives these roles, then those with a usual name; but none to ignore."""
        given = [name for role in roles.split() for name in self.given_fields(role)]
        usual = usual_fields(self.names, usual_names(roles))
        return list(dict.fromkeys([*given, *(name for name in usual if not self.is_ignored(name))]))

    def given_fields(self, role: str) -> list[str]:
        """Return the fields that the user's vocabulary gives this role, whatever their names."""
        return [name for name in self.own_words.fields(role, self.kind, self.names) if not self.is_ignored(name)]

    def is_ignored(self, name: str) -> bool:
        return bool(self.own_words.fields(IGNORE, self.kind, [name]))

    def log_field(self, purpose: str, name: str, role: str = "") -> None:
        self.info(tr("{purpose}: using {where}.", purpose=purpose, where=self.where(name)))
        if role:
            self.note_field(name, role)

    def note_field(self, name: str, role: str, chosen: bool = False) -> None:
        """Record that a field is read for a role."""
        given = self.own_words.fields(role, self.kind, [name]).get(name)
        is_yours = chosen or (given is not None and not given.is_listed)
        self.readings.setdefault((name, _RECORDED_AS.get(role, role)), Reading(YOURS if is_yours else OURS, {}))

    def labelled(self, name: str, texts: Sequence[str]) -> list[str]:
        """Return these values of a field as a message shows them: a code with its label."""
        labels = self.code_lists.get(name, {})
        return [f"{text}: {labels[text]}" if labels.get(text, text) != text else text for text in texts]

    def named(self, chosen: str) -> str:
        """The field's name as the layer spells it."""
        found = chosen if chosen in self.names else next((n for n in self.names if n.lower() == chosen.lower()), None)
        if found is None:
            raise InputError(
                tr(
                    "The layer {layer} has no field “{field}”. Choose one of: {fields}.",
                    layer=self.name,
                    field=chosen,
                    fields=some(self.names, 30),
                )
            )
        return found

    def factor(self, name: str, quantity: str, otherwise: float) -> float:
        """To SI. The unit that a field's name gives is believed."""
        named = named_unit(name, quantity)
        if named is None and quantity and (other := split_unit(name)[1]):
            self.warn(
                notice(
                    "The name of {where} gives the unit {unit}, which does not suit what it is read for, and is "
                    "ignored. Check the field and the unit that you chose.",
                    About.READING,
                    where=self.where(name),
                    unit=other,
                )
            )
        if named is None or math.isclose(named[1], otherwise):
            return otherwise
        self.info(tr("The values of {where} are in {unit}, as its name says.", where=self.where(name), unit=named[0]))
        return named[1]

    def filled(self, name: str) -> bool:
        return not all(map(is_empty, self.columns[name]))

    def values(self, name: str) -> Sequence[Any]:
        return self.corrected[name] if name in self.corrected else self.columns[name]

    def texts(self, name: str) -> list[str]:
        """Trimmed; NULL is empty, and 12.0 is "12"."""
        if name not in self._texts:
            values = self.values(name)
            kinds = set(map(type, values))
            if kinds <= {str, int}:
                self._texts[name] = list(map(str.strip, map(str, values) if int in kinds else values))
            elif kinds <= {str, int, float, type(None)}:
                self._texts[name] = list(map({one: id_text(one).strip() for one in set(values)}.__getitem__, values))
            else:
                self._texts[name] = list(map(str.strip, map(id_text, values)))
        return self._texts[name].copy()

    def distinct(self, name: str) -> tuple[list[str], np.ndarray]:
        """The field's different texts, and which of them each row has."""
        if name not in self._distinct:
            texts = self.texts(name)
            places = dict(zip(dict.fromkeys(texts), count()))
            self._distinct[name] = list(places), np.fromiter(map(places.__getitem__, texts), np.intp, len(texts))
        different, which = self._distinct[name]
        if "\ufffd" in "".join(different):
            self.warn(
                notice(
                    "Letters in {where} are garbled. Set the layer's encoding in its properties, or save it as UTF-8.",
                    About.READING,
                    Severity.NOTE,
                    where=self.where(name),
                )
            )
        return different.copy(), which.copy()

    @cached_property
    def _distinct(self) -> dict[str, tuple[list[str], np.ndarray]]:
        return {}

    @cached_property
    def _texts(self) -> dict[str, list[str]]:
        return {}

    def numbers(self, name: str, warn: bool = True) -> np.ndarray:
        """NaN where the field is empty or holds no number; the latter is warned of."""
        if (found := self.stored_numbers(name)) is not None:
            return found
        read = read_numbers(self.values(name))
        self.warn_of_unread(name, list(read.faults) if warn else [])
        return np.array(read.values, float)

    def stored_numbers(self, name: str) -> np.ndarray | None:
        """Return the field as floats, with NaN for NULL, if its source holds it as an array; else None."""
        as_array = getattr(self.columns, "numbers", None)
        return as_array(name) if as_array and name not in self.corrected else None

    def warn_of_unread(self, name: str, rows: Sequence[int]) -> None:
        if len(rows):
            self.unusable[name] = rows
            self.warn(
                notice(
                    "Values of {where} that cannot be used are taken as unknown ({count}): {values}.",
                    About.READING,
                    where=self.where(name),
                    count=number(len(rows)),
                    values=some(dict.fromkeys(f"“{id_text(self.columns[name][row])[:30]}”" for row in rows), 5),
                )
            )

    @cached_property
    def metres_per_unit(self) -> np.ndarray:
        """Of x and of y. Multiplied by it, coordinates lie on a plane in metres that is true in the layer's middle."""
        if self.like is not None and self.like.geometry is not None:
            return self.like.metres_per_unit
        return np.ones(2) if self.geometry is None else self.ground.scale(self.geometry.xy, self.name)

    @cached_property
    def points_m(self) -> np.ndarray:
        if self.geometry is None:
            return np.full((len(self), 2), np.nan)
        return self.geometry.centres() * self.metres_per_unit

    def to_map(self, xy_m: np.ndarray) -> np.ndarray:
        return np.asarray(xy_m) / self.metres_per_unit

    @cached_property
    def part_lengths_m(self) -> np.ndarray:
        """On the ellipsoid of the CRS."""
        if self.geometry is None:
            return np.zeros(0)
        xy, (first, part) = self.geometry.xy, self.geometry.segments
        return np.bincount(part, self.ground.lengths(xy[first], xy[first + 1], self.name), len(self.geometry.parts) - 1)

    @cached_property
    def drawn_m(self) -> np.ndarray:
        """Each feature's length on the ground; NaN if it is not drawn as a line."""
        if self.geometry is None or self.geometry.kind != "line":
            return np.full(len(self), np.nan)
        total = np.bincount(self.geometry.feature_of_part, self.part_lengths_m, len(self))
        return np.where(self.geometry.drawn, total, np.nan)

    @cached_property
    def shapes(self) -> Shapes | None:
        """For a result with a row for each feature. A polygon stands for its centre."""
        geometry = self.geometry
        if geometry is None or geometry.kind != "line":
            return None if geometry is None else Shapes(geometry.centres(), None, self.crs)
        several = None if (np.diff(geometry.features) == 1).all() else geometry.features
        return Shapes(geometry.xy, geometry.parts, self.crs, several)

    def draw_in(self, metres_per_unit: float) -> None:
        """For a layer with no CRS, whose coordinates would else be taken as metres."""
        self.ground = Ground(lambda start, end: np.hypot(*(end - start).T) * metres_per_unit)
        for measured in ("metres_per_unit", "points_m", "part_lengths_m", "drawn_m"):
            self.__dict__.pop(measured, None)

    def lines(self) -> Geometry:
        if self.geometry is None or self.geometry.kind != "line":
            raise InputError(tr("{layer} has no lines. This needs the mains as a line layer.", layer=self.name))
        return self.geometry
