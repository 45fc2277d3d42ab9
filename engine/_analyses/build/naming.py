"""Ids that EPANET can hold, for the user's ids and for what has none."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from .assets import Link, Node, Pipework

_MAX_BYTES = 31
# A comma is EPANET's to take, but not that of our lists of ids.
_UNSAFE = re.compile(r'^\[|[\s;",\x00-\x1f\x7f]')
_PREFIXES = {"JUNCTIONS": "J", "RESERVOIRS": "R", "TANKS": "T", "PIPES": "P", "PUMPS": "Pump", "VALVES": "V"}


class Names:
    """Hands out ids that are not yet taken."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._last: Counter[str] = Counter()

    def numbered(self, stem: str) -> str:
        while True:
            self._last[stem] += 1
            if (name := f"{stem}{self._last[stem]}") not in self._taken:
                self._taken.add(name)
                return name

    def like(self, wanted: str) -> str:
        return self.numbered(_UNSAFE.sub("_", wanted).encode()[: _MAX_BYTES - 8].decode(errors="ignore") + "_")


def is_safe(name: str) -> bool:
    return len(name.encode()) <= _MAX_BYTES and not _UNSAFE.search(name)


def _are_safe(names: list[str]) -> bool:
    """A quick test of many, which some that are safe may fail."""
    return (
        max(map(len, names), default=0) <= _MAX_BYTES and re.fullmatch(r"[\w.-]*", "".join(names), re.ASCII) is not None
    )


def name_elements(pipework: Pipework, reserved: Iterable[str], base_origins: dict[str, str]) -> dict[Node | Link, str]:
    """Sets each `id`. Returns the id in the user's layer of each element that has another in the model.

    No id that we make up is one of `reserved`, so that no feature left out gets another's results.
    """
    origins: dict[Node | Link, str] = {}
    pieces = Counter([id(link.feature) for link in pipework.links])
    in_pieces = {feature for feature, count in pieces.items() if count > 1}
    made_up: dict[int, str] = {}
    reserved = set(reserved)
    for elements in (pipework.nodes, pipework.links):
        used = {element.id for element in elements if element.in_base}
        given = [element.feature.id for element in elements if element.feature and element.feature.id]
        names, all_safe = Names([*used, *reserved, *given]), _are_safe(given)
        for element in elements:
            if element.in_base and not (isinstance(element, Link) and element.piece > 1):
                continue
            own = element.feature.id if element.feature else None
            is_piece = id(element.feature) in in_pieces
            if own is None and not is_piece:
                element.id = names.numbered(_PREFIXES[element.section])
            elif own is not None and not is_piece and own not in used and (all_safe or is_safe(own)):
                element.id = own
                used.add(own)
            else:
                own = own or made_up.get(id(element.feature)) or names.numbered(_PREFIXES[element.section])
                made_up[id(element.feature)] = own
                element.id = names.like(own)
                origins[element] = base_origins.get(own, own) if element.in_base else own
    return origins
