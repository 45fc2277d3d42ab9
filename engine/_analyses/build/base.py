"""An existing model, as nodes and links that new pipes can join."""

from __future__ import annotations

import math
from collections import Counter
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..._epanet.codes import LinkKind, Option, Time
from ..._epanet.document import LINK_SECTIONS, NODE_SECTIONS
from ..._epanet.repair_inp import is_number
from ..._epanet.source import Source, read_document
from ..._epanet.times import patterns
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import open_model
from .assets import Feature, Link, Node

#: A pattern whose mean lies outside this holds flows. So does one that only base demands of 1 follow,
_MULTIPLIERS = (0.4, 2.5)
#: unless its mean is this near to 1.
NEAR_ONE = 0.25


class Followed(NamedTuple):
    name: str
    mean: float
    scaled: list[float] | None  # its factors over their mean, if they are flows and not multipliers


class Base:
    def __init__(self, source: Source) -> None:
        with open_model(read_document(source), allow_placeholders=True) as model:
            self.network = model.network
            self.pattern_step_s = model.project.time(Time.PATTERN_STEP)
            self.pattern_start_s = model.project.time(Time.PATTERN_START)
            self.emitter_exponent = model.project.option(Option.EMITTER_EXPONENT)
        self.document = self.network.document
        self.patterns = {row.tokens[0] for row in self.document.rows("PATTERNS")}
        self.pipe_ids = {*self.network.pipes.ids, *self.network.pipes.origins}

    @cached_property
    def usual_pattern(self) -> str | None:
        """The one that most of the demands follow; None for the model's default."""
        uses = Counter(pattern for _, pattern in self._demands)
        return uses.most_common(1)[0][0] if uses else None

    @cached_property
    def _demands(self) -> list[tuple[str, str | None]]:
        """Each base demand that is not 0, as typed, with its pattern."""
        rows = [row.tokens[2:] for row in self.document.rows("JUNCTIONS")]
        rows += [row.tokens[1:] for row in self.document.rows("DEMANDS")]
        return [(row[0], row[1] if len(row) > 1 else None) for row in rows if row and row[0].strip("0.-")]

    def followed(self, pattern: str | None) -> Followed:
        """Return what new demands make of one of the model's patterns, or of its default pattern."""
        default = (self.document.option("PATT") or ["1"])[0]
        name = pattern or default
        factors = patterns(self.document).get(name) or [1.0]
        mean = sum(factors) / len(factors)
        sizes = {abs(float(size)) for size, own in self._demands if (own or default) == name and is_number(size)}
        if _MULTIPLIERS[0] <= mean <= _MULTIPLIERS[1] and (sizes != {1} or abs(mean - 1) <= NEAR_ONE):
            return Followed(name, mean, None)
        return Followed(name, mean, [factor / mean for factor in factors] if mean else [1.0])

    def elements(self) -> tuple[list[Node], list[Link]]:
        """A link that the model cannot place on the map has no path."""
        network, drawing = self.network, Drawing(self.network)
        nodes = []
        places = drawing.points(np.arange(len(network.node_ids))).xy.tolist()
        for name, kind, height, (x, y) in zip(
            network.node_ids, network.node_kind, network.elevation_m.tolist(), places
        ):
            feature = Feature(network.name, name, None, [[(x, y, math.nan)]])
            section = NODE_SECTIONS[kind]
            nodes.append(Node(section, feature.at, feature, elevation=height, in_base=True, id=name))
        shapes = drawing.lines(np.arange(len(network.link_ids)))
        points, missing = [(x, y, math.nan) for x, y in shapes.xy.tolist()], shapes.missing
        offsets = np.asarray(shapes.offsets).tolist()
        sections = np.clip(network.link_kind - LinkKind.PIPE, 0, 2).tolist()
        links = []
        for row, name in enumerate(network.link_ids):
            path = points[offsets[row] : offsets[row + 1]]
            link = Link(LINK_SECTIONS[sections[row]], [], Feature(network.name, name, None, [path]), id=name)
            link.path, link.length, link.in_base = [] if missing[row] else path, float(network.length_m[row]), True
            link.start, link.end = int(network.start[row]), int(network.end[row])
            links.append(link)
        return nodes, links
