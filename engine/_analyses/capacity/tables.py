"""The tables of a capacity map: its nodes, its pipes, and the links that cause its failures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..._core import fields as common
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import some
from ..._epanet.codes import LinkKind
from ..._hydraulics.headloss import area
from ..._hydraulics.readings import Trial
from . import fields
from .blame import grouped
from .fires import Fires
from .pressures import LowPressures


class Findings:
    """What fails and why. Arrays are by node, and flows are in m³/s: NaN where the node is no hydrant."""

    def __init__(
        self, trial: Trial, low: np.ndarray, high: np.ndarray, lows: LowPressures, fires: Fires | None
    ) -> None:
        self._trial, self._network, self._low, self._high, self._lows = trial, trial.network, low, high, lows
        self._found = dict(zip(fires.hydrants.nodes.tolist(), fires.available)) if fires else {}
        self.flow, self.need, self.vacuum = np.full((3, len(low)), np.nan)
        if fires:
            self.need[fires.hydrants.nodes] = fires.hydrants.flow
            self.flow[fires.hydrants.nodes] = [one.flow for one in fires.available]
            self.vacuum[fires.hydrants.nodes] = [one.vacuum_flow for one in fires.available]
        self.fails = self.flow < self.need
        self._fire_link = grouped({node: one.suspects for node, one in self._found.items() if self.fails[node]})
        self._low_link = grouped(lows.suspects)
        self._link_labels = list(self._network.link_ids)
        for link, label in zip(self._network.pipe_links.tolist(), self._network.pipes.ids):
            self._link_labels[link] = label

    def nodes(self, points: Shapes) -> Table:
        network, trial, labels = self._network, self._trial, self._network.node_labels
        is_customer = np.isfinite(trial.lowest_m) | trial.cut_off
        pressure = np.select([self._low, self._high, is_customer], [fields.LOW, fields.HIGH, fields.OK], "")
        if self._found:
            passes = np.where(np.isnan(self.need), np.nan, ~self.fails)
        else:
            passes = np.where(is_customer, pressure == fields.OK, np.nan)
        greatest_loss = {node: next(iter(one.suspects), None) for node, one in self._found.items()}
        columns: dict[common.Field, Any] = {
            common.NODE_ID: labels,
            fields.ELEVATION: network.elevation_m,
            fields.LOWEST: trial.lowest_ever_m,
            fields.HIGHEST: trial.highest_m,
            fields.PRESSURE: [text or None for text in pressure.tolist()],
            fields.LOW_PIPE: self._named(self._low_link, self._link_labels),
            fields.AVAILABLE: 1000 * self.flow,
            fields.NEED: 1000 * self.need,
            fields.LIMIT_NODE: self._named({node: one.limit_node for node, one in self._found.items()}, labels),
            fields.LIMIT_PIPE: self._named({**greatest_loss, **self._fire_link}, self._link_labels),
            fields.VACUUM: 1000 * self.vacuum,
            fields.PASSES: passes,
        }
        junctions = int(network.is_junction.sum())  # which come first
        return Table({field: values[:junctions] for field, values in columns.items()}, points)

    def pipes(self, lines: Shapes) -> Table:
        pipes, links = self._network.pipes, self._network.pipe_links
        columns = {
            common.PIPE_ID: pipes.ids,
            common.LENGTH: pipes.length_m,
            common.DIAMETER: np.round(1000 * pipes.diameter_m, 9),
            fields.PEAK_FLOW: 1000 * self._trial.peak_flow[links],
            fields.PEAK_VELOCITY: self._trial.peak_flow[links] / area(pipes.diameter_m),
            fields.FAILING_HYDRANTS: self._counts(self._fire_link.values())[links],
            fields.LOW_NODES: self._counts(self._low_link.values())[links],
        }
        return Table(columns, lines, pipes.origins)

    def causes(self) -> Table:
        """Return a row for each link that is blamed, the one with the most failures first."""
        network, labels = self._network, self._network.node_labels
        hydrants = _by_link(self._fire_link, self.flow / self.need)
        lows = _by_link(self._low_link, self._trial.lowest_m)
        links = sorted({*hydrants, *lows}, key=lambda link: (-len(hydrants[link]) - len(lows[link]), link))
        kinds = network.link_kind[links]
        is_pipe = kinds <= LinkKind.PIPE

        def share(link: int) -> float:
            shares = [self._found[node].suspects[link] for node in hydrants[link]]
            return float(np.mean(shares + [self._lows.suspects[node][link] for node in lows[link]]))

        columns: dict[common.Field, Any] = {
            common.PIPE_ID: [self._link_labels[link] for link in links],
            fields.LINK_KIND: np.select([is_pipe, kinds == LinkKind.PUMP], ["pipe", "pump"], "valve").tolist(),
            common.LENGTH: np.where(is_pipe, network.length_m[links], np.nan),
            common.DIAMETER: np.where(kinds == LinkKind.PUMP, np.nan, 1000 * network.diameter_m[links]),
            fields.FAILING_HYDRANTS: [len(hydrants[link]) for link in links],
            fields.LOW_NODES: [len(lows[link]) for link in links],
            fields.LEAST_AVAILABLE: [1000 * min(self.flow[hydrants[link]], default=np.nan) for link in links],
            fields.LOSS_SHARE: list(map(share, links)),
            fields.NODES: [some(dict.fromkeys(labels[n] for n in hydrants[link] + lows[link]), 4) for link in links],
        }
        return Table(columns)

    def _named(self, by_node: Mapping[int, int | None], labels: list[str]) -> list[str | None]:
        return [None if (one := by_node.get(node)) is None else labels[one] for node in range(len(self.flow))]

    def _counts(self, links: Iterable[int]) -> np.ndarray:
        return np.bincount(np.fromiter(links, np.intp), minlength=len(self._link_labels))


def _by_link(link_of: Mapping[int, int], merit: np.ndarray) -> dict[int, list[int]]:
    """Return the nodes of each link, those of least merit first."""
    nodes: dict[int, list[int]] = defaultdict(list)
    for node in sorted(link_of, key=lambda node: (merit[node], node)):
        nodes[link_of[node]].append(node)
    return nodes
