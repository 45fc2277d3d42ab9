"""A finished pipework as an EPANET document: a new one in L/s, or the base model with lines added in its own units."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from ..._core.units import HOUR, UNIT_SYSTEMS, HeadLoss
from ..._epanet.document import SECTIONS, Document, Token, format_row, note
from .assets import (
    ACTIVE,
    CLOSED,
    EMITTER_EXPONENT,
    HORSEPOWER_KW,
    UNSIZED_M,
    Curve,
    Link,
    Node,
    Pattern,
    Pipe,
    Pipework,
)
from .base import Base
from .demands import follows_daily
from .naming import Names

_LPS = next(system for system in UNIT_SYSTEMS if system.keyword == "LPS")
_PATTERN = attrgetter("pattern")
_LONGEST_PATTERN = 10_080  # values: a week of minutes


class Writer:
    """`daily` is the pattern of the demands that have none of their own."""

    def __init__(self, formula: HeadLoss, base: Base | None, daily: Pattern, origins: dict[Node | Link, str]) -> None:
        self._formula, self._base, self._daily, self._origins = formula, base, daily, origins
        self._document = base.document if base else Document("")
        self._units = base.network.units if base else _LPS
        self._flow = 0.001 if self._units is _LPS else self._units.flow
        self._pressure = base.network.pressure_unit_m if base else 1.0
        self._emitter_pressure = base.network.emitter_unit_m if base else 1.0
        self._emitter_exponent = base.emitter_exponent if base else EMITTER_EXPONENT
        self._lines: dict[str, list[str]] = defaultdict(list)
        self._names = Names(row.tokens[0] for row in self._document.rows("PATTERNS", "CURVES"))
        self._patterns: dict[tuple[float, ...], str] = {}

    def document(self, pipework: Pipework, title: str, crs: str | None) -> Document:
        if crs and not self._document.crs:
            self._lines["COORDINATES"].append(";" + note("crs", crs))
        if self._base and not isinstance(self._daily, tuple) and any(map(follows_daily, pipework.nodes)):
            scaled = self._base.followed(self._daily).scaled
            self._daily = self._new_pattern(scaled) if scaled else self._daily
        self._add_to_base_nodes([node for node in pipework.nodes if node.in_base and (node.demands or node.emitter)])
        self._split_base_pipes(pipework)
        self._nodes([node for node in pipework.nodes if not node.in_base])
        self._links([link for link in pipework.links if not link.in_base], [node.id for node in pipework.nodes])
        if not self._base:
            self._lines["TITLE"].append(title)
            self._add("TIMES", ["Duration", f"{max(map(len, self._patterns), default=0)}:00"])
            self._lines["TIMES"] += [" Hydraulic Timestep 1:00", " Pattern Timestep 1:00"]
            self._add("OPTIONS", ["Units", self._units.keyword])
            self._add("OPTIONS", ["Headloss", self._formula.value])
        document = self._document
        for section in SECTIONS:
            document = document.appended(section, self._lines[section])
        return document

    def _add(self, section: str, tokens: Sequence[Token], element: Node | Link | None = None) -> None:
        origin = self._origins.get(element) if element else None
        self._lines[section].append(format_row(tokens, "" if origin is None else note("id", origin)))

    def _nodes(self, nodes: list[Node]) -> None:
        """Plain junctions are nearly all, so they are written the short way. Our ids need no quotes."""
        junctions, length, flow = self._lines["JUNCTIONS"], self._units.length, self._flow
        daily = None
        for node in nodes:
            demands = node.demands
            if not node.is_junction or node.emitter or node in self._origins or any(map(_PATTERN, demands)):
                self._node(node)
                continue
            if daily is None and demands:
                daily = format_row(self._pattern(self._daily)).rstrip()
            demand = f"{sum([one[0] for one in demands]) / flow:.12g}{daily}" if demands else "0"
            junctions.append(f" {node.id:<12} {round(node.elevation / length, 6):.12g}\t{demand}")
        self._lines["COORDINATES"] += [f" {node.id:<12} {node.at[0]:.12g}\t{node.at[1]:.12g}" for node in nodes]

    def _links(self, links: list[Link], node_ids: list[str]) -> None:
        pipes, length = self._lines["PIPES"], self._units.length
        ends = [f'"{name}"' if " " in name or "\t" in name else name for name in node_ids] if self._base else node_ids
        kinds: dict[Pipe, str] = {}
        for link in links:
            if not link.is_pipe:
                self._device(link, [link.id, node_ids[link.start], node_ids[link.end]])
                continue
            kind = kinds.get(link.data) or kinds.setdefault(link.data, self._pipe_kind(link.data))
            origin = f" ;{note('id', self._origins[link])}" if link in self._origins else ""
            pipes.append(
                f" {link.id:<12} {ends[link.start]}\t{ends[link.end]}\t{link.length / length:.8g}\t{kind}{origin}"
            )
            if len(link.path) > 2:
                self._lines["VERTICES"] += [f" {link.id:<12} {x:.12g}\t{y:.12g}" for x, y, _ in link.path[1:-1]]

    def _pipe_kind(self, pipe: Pipe) -> str:
        diameter = 0.0001 if pipe.diameter == UNSIZED_M else pipe.diameter / self._units.diameter
        roughness = pipe.roughness / self._units.roughness(self._formula)
        return f"{diameter:.12g}\t{roughness:.12g}\t{pipe.minor_loss:.12g}\t{pipe.status}"

    def _node(self, node: Node) -> None:
        length, data = self._units.length, node.data
        row: list[Token] = [node.id, round(node.elevation / length, 6)]
        if node.section == "RESERVOIRS":
            row += self._pattern(data.pattern)
        elif node.section == "TANKS":
            row += [size / length for size in (data.level, data.min_level, data.max_level, data.diameter)]
            row.append(data.min_volume / length**3)
            if data.curve or data.overflows:
                row.append(self._curve(data.curve, length, length**3) if data.curve else "*")
                row += ["YES"] * data.overflows
        else:
            demands = self._demands(node)
            row += demands[0] if len(demands) == 1 else [0]
            for demand in demands if len(demands) > 1 else ():
                self._add("DEMANDS", [node.id, *demand])
            if node.emitter:
                self._add("EMITTERS", [node.id, self._emitter(node)])
        self._add(node.section, row, node)

    def _demands(self, node: Node) -> list[list[Token]]:
        flows: dict[Pattern, float] = defaultdict(float)
        for flow, pattern in node.demands:
            flows[pattern or self._daily] += flow
        return [[flow / self._flow, *self._pattern(pattern)] for pattern, flow in flows.items()]

    def _emitter(self, node: Node) -> float:
        return node.emitter * self._emitter_pressure**self._emitter_exponent / self._flow

    def _device(self, link: Link, row: list[Token]) -> None:
        units, data = self._units, link.data
        if link.section == "PUMPS":
            if data.curve:
                row += ["HEAD", self._curve(data.curve, self._flow, units.length)]
            else:
                row += ["POWER", data.power_kw / (1.0 if units.metric else HORSEPOWER_KW)]
            row += ["SPEED", data.speed] if data.speed != 1 else []
            row += ["PATTERN", *self._pattern(data.pattern)] if data.pattern else []
        else:
            unit = {"FCV": self._flow, "TCV": 1.0}.get(data.type, self._pressure)
            setting = self._curve(data.curve, self._flow, units.length) if data.curve else data.setting / unit
            row += [data.diameter / units.diameter, data.type, setting, data.minor_loss]
        is_held = data.status != ACTIVE if link.section == "VALVES" else data.status == CLOSED
        if is_held:
            self._add("STATUS", [link.id, data.status])
        self._add(link.section, row, link)
        self._vertices(link)

    def _vertices(self, link: Link) -> None:
        for x, y, _ in link.path[1:-1]:
            self._add("VERTICES", [link.id, x, y])

    def _curve(self, curve: Curve, x_unit: float, y_unit: float) -> str:
        name = self._names.numbered("curve")
        for x, y in curve:
            self._add("CURVES", [name, x / x_unit, y / y_unit])
        return name

    def _pattern(self, pattern: Pattern) -> list[Token]:
        """Its name, or nothing."""
        if not isinstance(pattern, tuple):
            return [pattern] if pattern else []
        if pattern not in self._patterns:
            self._patterns[pattern] = self._new_pattern(_on_clock_of(self._base, pattern) if self._base else pattern)
        return [self._patterns[pattern]]

    def _new_pattern(self, values: Sequence[float]) -> str:
        name = self._names.numbered("pattern")
        for start in range(0, len(values), 6):
            self._add("PATTERNS", [name, *values[start : start + 6]])
        return name

    def _add_to_base_nodes(self, nodes: list[Node]) -> None:
        """A junction's first line under [DEMANDS] replaces its demand under [JUNCTIONS], so that one is repeated."""
        if not nodes:
            return
        listed = {row.tokens[0] for row in self._document.rows("DEMANDS")}
        own = {row.tokens[0]: row.tokens[2:4] for row in self._document.rows("JUNCTIONS")}
        emitters = {row.tokens[0]: float(row.tokens[1]) for row in self._document.rows("EMITTERS")}
        for node in nodes:
            if node.demands and own[node.id] and node.id not in listed:
                self._add("DEMANDS", [node.id, *own[node.id]])
            for demand in self._demands(node):
                self._add("DEMANDS", [node.id, *demand])
            if node.emitter:
                self._add("EMITTERS", [node.id, emitters.get(node.id, 0.0) + self._emitter(node)])

    def _split_base_pipes(self, pipework: Pipework) -> None:
        pieces: dict[str | None, list[Link]] = defaultdict(list)
        for link in pipework.links:
            if link.in_base and link.piece:
                pieces[link.feature.id].append(link)
                self._vertices(link)
        if not pieces:
            return

        def shorten(tokens: list[str]) -> Sequence[Token]:
            rows: list[list[Token]] = [
                [
                    k.id,
                    pipework.nodes[k.start].id,
                    pipework.nodes[k.end].id,
                    k.length / self._units.length,
                    *tokens[4:6],
                ]
                for k in pieces.get(tokens[0], ())
            ]
            for link, row in zip(pieces.get(tokens[0], [])[1:], rows[1:]):
                self._add("PIPES", row, link)
            return [*rows[0], *tokens[6:]] if rows else tokens

        for row in self._document.rows("LEAKAGE"):
            for link in pieces.get(row.tokens[0], [])[1:]:
                self._add("LEAKAGE", [link.id, *row.tokens[1:]])
        shortened = self._document.edited("PIPES", shorten)
        self._document = shortened.edited("VERTICES", lambda tokens: None if tokens[0] in pieces else tokens)


def _on_clock_of(base: Base, hourly: tuple[float, ...]) -> list[float]:
    """Hourly values from midnight, as their means over the base model's own pattern steps."""
    step, period = base.pattern_step_s, len(hourly) * HOUR
    count = min(math.lcm(step, period) // step, _LONGEST_PATTERN)
    edges = np.arange(count + 1) * step + base.network.start_clock_s - base.pattern_start_s
    running = np.concatenate([[0.0], np.cumsum(hourly)]) * HOUR
    volume = edges // period * running[-1] + np.interp(edges % period, np.arange(len(running)) * HOUR, running)
    return np.round(np.diff(volume) / step, 9).tolist()


def not_built(lines: Sequence[str]) -> Document:
    """What is written in the place of a model that could not be built. No program takes it for one."""
    comments = [";" + " ".join(line.split()) for line in lines]
    return Document("").appended("TITLE", [";" + note("unbuilt", "1"), *comments])
