"""An existing model, as nodes and links that new pipes can join."""

from __future__ import annotations

import math
from collections import Counter
from functools import cached_property

import numpy as np

from ..._epanet.codes import LinkKind, Time
from ..._epanet.document import LINK_SECTIONS, NODE_SECTIONS
from ..._epanet.source import Source, read_document
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import open_model
from .assets import Feature, Link, Node


class Base:
    def __init__(self, source: Source) -> None:
        with open_model(read_document(source), allow_placeholders=True) as model:
            self.network = model.network
            self.pattern_step_s = model.project.time(Time.PATTERN_STEP)
            self.pattern_start_s = model.project.time(Time.PATTERN_START)
        self.document = self.network.document
        self.patterns = {row.tokens[0] for row in self.document.rows("PATTERNS")}
        self.pipe_ids = {*self.network.pipes.ids, *self.network.pipes.origins}

    @cached_property
    def usual_pattern(self) -> str | None:
        """The one that most of the demands follow; None for the model's default."""
        rows = [row.tokens[2:] for row in self.document.rows("JUNCTIONS")]
        rows += [row.tokens[1:] for row in self.document.rows("DEMANDS")]
        uses = Counter(row[1] if len(row) > 1 else None for row in rows if row and row[0].strip("0.-"))
        return uses.most_common(1)[0][0] if uses else None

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
