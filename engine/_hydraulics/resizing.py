"""A model's file with some pipes replaced by new ones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Protocol

from .._core.units import HeadLoss
from .._epanet.document import Document, Token
from .network import Network


class Size(Protocol):
    """A new pipe, as a catalogue offers it."""

    @property
    def diameter_mm(self) -> float: ...

    def roughness(self, formula: HeadLoss) -> float: ...


def resized(network: Network, sizes: Mapping[int, Size]) -> Document:
    """`sizes` is by link index. Units, comments and all other lines stay as the user had them."""
    units = network.units
    by_id = {network.link_ids[link]: size for link, size in sizes.items()}

    def renew(tokens: list[str]) -> Sequence[Token]:
        size = by_id.get(tokens[0])
        if size is None:
            return tokens
        roughness = size.roughness(network.formula) / units.roughness(network.formula)
        return [*tokens[:4], size.diameter_mm / 1000 / units.diameter, roughness, *tokens[6:]]

    return network.document.edited("PIPES", renew)
