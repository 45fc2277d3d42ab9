"""A fire that a model already holds among its demands, on top of which a fire check would draw a second."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from ctypes import c_double
from typing import NamedTuple

from .._core.notices import About, notice
from .._epanet.project import Project
from .._epanet.repair_inp import is_number
from .._tables.cells import fold
from .network import Network

_FIRE = r"(?:fire|incendios?|incendie|antincendio|feu|brand|loe?schwasser|bluswater)"
#: A name that says so outright, as “Fire flow 2” does and “Fire station” does not.
_NAMES_A_FIRE = re.compile(
    rf"(?:(?:caudal|demanda|debit|vazao) (?:de |d )?)?{_FIRE} ?(?:flows?|demand|fighting|event|pattern|pat|fall)?[ \d]*"
)
_MENTIONS_FIRE = re.compile(rf"\b(?:{_FIRE}|fireflow|ff)\d*\b")
_BRIEF = 0.25  # of a pattern's steps
_LEAST_FIRE = 0.008  # m³/s
_MOST_UNNAMED = 3  # more brief demands than this are a timetable, as in irrigation


class Demand(NamedTuple):
    node: int
    category: int  # its place among the node's demands, from 1


def own_fires(network: Network) -> list[Demand]:
    """Return the demands whose category or pattern is named as a fire."""
    return [demand for demand, is_named in _fire_like(network) if is_named]


@contextmanager
def put_out(project: Project, fires: Sequence[Demand]) -> Iterator[None]:
    """Meanwhile, these demands draw nothing."""
    places = [(fire.node + 1, fire.category) for fire in fires]
    bases = [project.get("getbasedemand", c_double, *place) for place in places]
    for place in places:
        project.call("setbasedemand", *place, c_double(0.0))
    try:
        yield
    finally:
        for place, base in zip(places, bases):
            project.call("setbasedemand", *place, c_double(base))


def own_fire_warnings(network: Network) -> Iterator[str]:
    found = list(_fire_like(network))
    named, unnamed = (
        dict.fromkeys(network.node_labels[demand.node] for demand, is_named in found if is_named == wanted)
        for wanted in (True, False)
    )
    if named:
        yield notice(
            "The model already holds a fire flow among its demands, at nodes {ids}. It is left out while hydrants are "
            "tried, so that there is one fire at a time. It still counts in the model's own hours: delete it under "
            "[DEMANDS] if it should not.",
            About.SERVICE,
            ids=named,
        )
    if 0 < len(unnamed) <= _MOST_UNNAMED:
        yield notice(
            "Nodes with a large, brief demand that may be a fire: {ids}. Fire flow is drawn on top of it. If it is a "
            "fire, name its category or pattern “Fire”, and it will be left out.",
            About.SERVICE,
            ids=unnamed,
        )


def _fire_like(network: Network) -> Iterator[tuple[Demand, bool]]:
    """Yield each demand that is named as a fire, or is as large and brief as one, and whether it is so named."""
    brief = _brief_patterns(network)
    index = {name: node for node, name in enumerate(network.node_ids)}
    for name, category, base, pattern, label in _demands(network):
        words = [re.sub(r"[\W_]+", " ", fold(text)).strip() for text in (pattern, label) if text]
        is_named = any(map(_NAMES_A_FIRE.fullmatch, words)) or (
            pattern in brief and any(map(_MENTIONS_FIRE.search, words))
        )
        if (
            base > 0
            and name in index
            and (is_named or base * brief.get(pattern, 0) * network.units.flow >= _LEAST_FIRE)
        ):
            yield Demand(index[name], category), is_named


def _demands(network: Network) -> Iterator[tuple[str, int, float, str, str]]:
    """Yield each demand's node, place, base, pattern and category. [DEMANDS] replaces what [JUNCTIONS] gives."""
    counts: Counter[str] = Counter()
    for _, tokens, comment in network.document.rows("DEMANDS"):
        if len(tokens) > 1 and is_number(tokens[1]):
            counts[tokens[0]] += 1
            yield tokens[0], counts[tokens[0]], float(tokens[1]), "".join(tokens[2:3]), comment
    for _, tokens, _ in network.document.rows("JUNCTIONS") if network.document.has("PATTERNS") else ():
        if len(tokens) > 3 and tokens[0] not in counts and is_number(tokens[2]):
            yield tokens[0], 1, float(tokens[2]), tokens[3], ""


def _brief_patterns(network: Network) -> dict[str, float]:
    """Return the greatest multiplier of each pattern that is zero for most of the time."""
    patterns: dict[str, list[float]] = defaultdict(list)
    for row in network.document.rows("PATTERNS"):
        patterns[row.tokens[0]] += map(float, filter(is_number, row.tokens[1:]))
    return {name: max(steps) for name, steps in patterns.items() if 0 < sum(map(bool, steps)) <= _BRIEF * len(steps)}
