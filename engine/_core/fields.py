"""What an output field is, and the fields that several subjects share. A subject's own are in its `fields.py`."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

from .ids import id_text
from .quantities import Quantity, heading, quantity_of
from .text import mark, tr

#: The known values of one field over the pieces of a split pipe, each with its piece's whole row by field name.
Pieces = Sequence[tuple[Any, Mapping[str, Any]]]


def total(pieces: Pieces) -> Any:
    return sum(value for value, _ in pieces)


def largest(pieces: Pieces) -> Any:
    return max(value for value, _ in pieces)


def smallest(pieces: Pieces) -> Any:
    return min(value for value, _ in pieces)


def of_longest(pieces: Pieces) -> Any:
    return max(pieces, key=lambda piece: piece[1]["length_m"])[0]


def of_widest(pieces: Pieces) -> Any:
    return max(pieces, key=lambda piece: piece[1]["d_new_mm"])[0]


def mean_by_length(pieces: Pieces) -> Any:
    return sum(value * row["length_m"] for value, row in pieces) / sum(row["length_m"] for _, row in pieces)


def mean_by_transport(pieces: Pieces) -> Any:
    """Weighted by flow times length, as the network's J is."""
    weights = [row["length_m"] * row["q_lps"] for _, row in pieces]
    if not any(weights):
        return mean_by_length(pieces)
    return sum(value * weight for (value, _), weight in zip(pieces, weights)) / sum(weights)


@dataclass(frozen=True)
class Field:
    name: str  # public, and at most 10 characters so that it survives a Shapefile
    label: str  # marked for translation, with the unit in brackets
    kind: type = float
    decimals: int = 2  # when shown; values are stored whole
    merge: Callable[[Pieces], Any] = of_longest  # how the pieces of a split pipe return to one feature
    quantity: Quantity | None = None  # only where the label's brackets do not tell it
    merges_blanks: bool = False  # `merge` also gets the pieces that have no value

    def __post_init__(self) -> None:
        if self.name:
            _DECLARED[self.name, self.label] = self

    @property
    def alias(self) -> str:
        """For the stored field, which is always metric."""
        return tr(self.label)

    @property
    def measure(self) -> Quantity:
        return self.quantity or quantity_of(self.label)

    @property
    def heading(self) -> str:
        """For people, in the reader's unit and currency. It goes with `text` and `measure.value`."""
        return heading(self.label, self.measure)

    @property
    def is_name(self) -> bool:
        """A whole number that names a thing, such as a year or a job, and so has no thousands to group."""
        return self.kind is int and self.name.endswith(("year", "_id", "segment"))

    def text(self, stored: Any) -> str:
        """A stored value as it is shown under `heading`."""
        if self.kind is str:
            return id_text(stored) or "–"
        if self.is_name and stored is not None and math.isfinite(stored):
            return str(int(stored))  # 2031, not 2,031
        return self.measure.number(stored, self.decimals)


_DECLARED: dict[tuple[str, str], Field] = {}


def declared_field(name: str, alias: str) -> Field | None:
    """The field behind a stored one. The name alone is not enough: a user's own field may have it."""
    return next((field for field in list(_DECLARED.values()) if field.name == name and field.alias == alias), None)


def alias_of_ours(name: str) -> str:
    """For a field known to be an earlier result, which Processing opens without its aliases."""
    return next((field.alias for field in list(_DECLARED.values()) if field.name == name), "")


PIPE_ID = Field("pipe_id", mark("Pipe"), str)
NODE_ID = Field("node_id", mark("Node"), str)
LENGTH = Field("length_m", mark("Length (m)"), decimals=0, merge=total)
DIAMETER = Field("diam_mm", mark("Diameter (mm)"), decimals=0)
FLOW = Field("q_lps", mark("Mean flow (L/s)"), merge=mean_by_length)
NEW_DIAMETER = Field("d_new_mm", mark("Proposed diameter (mm)"), decimals=0, merge=largest)
SIZE_NAME = Field("size_name", mark("Proposed size"), str, merge=of_widest)
CAPEX = Field("capex", mark("Investment (money)"), decimals=0, merge=total)
