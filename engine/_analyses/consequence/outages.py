"""The outage of each segment, and from it the tables of segments, pipes and valves."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..._assets.layer import LayerData
from ..._assets.layout.customers import Customers
from ..._assets.layout.pipework import Pipework
from ..._assets.layout.segments import Segments
from ..._assets.layout.valves import Valves
from ..._core.fields import LENGTH, PIPE_ID, Field
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import some
from . import fields
from .one_way import OneWaySupply
from .settings import ConsequenceSettings
from .supply import Supply

_MOST_NAMED, _MOST_LISTED = 12, 30  # valves of one segment: in its own row, and in those of its pipes
_DECIMALS = 6  # running sums leave errors beyond these, which would break ties at random


class Outages:
    """Arrays are by segment, and NaN for one that reaches no source."""

    def __init__(
        self,
        pipework: Pipework,
        segments: Segments,
        valves: Valves,
        supply: Supply | OneWaySupply,
        sources: np.ndarray,
        customers: Customers,
        homes: np.ndarray,
        settings: ConsequenceSettings,
    ) -> None:
        """`sources` are segments. `homes` is where each group of customers is in the supply."""
        self._pipework, self._segments, self._valves, self._supply = pipework, segments, valves, supply
        self._hours, self._share = settings.repair_hours, segments.end - segments.start
        self._has_pipe = self._by_segment(self._share) > 0
        self._number = np.cumsum(self._has_pipe)
        self.customers = np.bincount(customers.segment, customers.count, segments.count)
        weight = np.maximum(customers.count, settings.critical_weight * customers.critical)
        self._amounts = [np.bincount(homes, one, supply.size) for one in (customers.count, customers.critical, weight)]
        cut_off, critical, weighted = np.round(supply.lost_each(self._amounts), _DECIMALS)
        price = np.nan if settings.outage_cost is None else settings.outage_cost * settings.repair_hours
        # Nobody goes to shut a valve that has the same segment on both sides, or nothing behind it.
        sides = segments.sides
        parts = valves.is_open & (sides[:, 0] != sides[:, 1])
        empty = ~self._has_pipe & (np.bincount(sides[parts].ravel(), minlength=segments.count) == 1)
        empty[sources] = False
        self._bounds = np.flatnonzero(parts & ~(empty & (self.customers == 0))[sides].any(axis=1))
        self._each: dict[Field, np.ndarray] = {
            fields.VALVE_COUNT: np.bincount(sides[self._bounds].ravel(), minlength=segments.count),
            fields.CUT_OFF: cut_off,
            fields.CRITICAL: critical,
            fields.LOW_PRESSURE: np.full(segments.count, np.nan),
            fields.COST: price * weighted,
        }

    def set_short_of_pressure(self, customers: np.ndarray) -> None:
        self._each[fields.LOW_PRESSURE] = customers

    def pipes(self, bursts: np.ndarray) -> Table:
        """A pipe in several segments has the number of the longest stretch, and the mean of their figures."""
        segments, mains = self._segments, self._pipework.mains
        columns: dict[Field, object] = {PIPE_ID: mains.ids}
        number, by_share = np.full(len(mains), np.nan), np.argsort(np.round(self._share, 9), kind="stable")
        number[segments.pipe[by_share]] = self._number[segments.segment[by_share]]
        columns[fields.SEGMENT] = number
        means = {field: self._mean(values[segments.segment]) for field, values in self._each.items()}
        lists = [", ".join(names) if 0 < len(names) <= _MOST_LISTED else None for names in self._valve_names]
        to_shut = np.full(len(mains), None, object)
        to_shut[segments.pipe[by_share]] = np.array(lists, object)[segments.segment[by_share]]
        hours = means[fields.CUT_OFF] * bursts * self._hours
        return Table({**columns, **means, fields.HOURS: hours, fields.VALVE_IDS: to_shut})

    def segments(self, bursts: np.ndarray) -> Table:
        segments, kept = self._segments, self._has_pipe
        known = self._by_segment(~np.isnan(bursts[segments.pipe])) > 0
        rate = np.where(known, self._by_segment(self._share * np.nan_to_num(bursts[segments.pipe])), np.nan)
        columns = {
            fields.SEGMENT: self._number,
            LENGTH: self._by_segment(self._share * self._pipework.mains.length_m[segments.pipe]),
            fields.CUSTOMERS: self.customers,
            **self._each,
            fields.BURSTS: rate,
            fields.HOURS: rate * self._each[fields.CUT_OFF] * self._hours,
            fields.VALVE_IDS: np.array([some(names, _MOST_NAMED) or None for names in self._valve_names], object),
        }
        spans = np.flatnonzero(self._share > 0)
        spans = spans[np.argsort(segments.segment[spans], kind="stable")]
        rows = np.r_[0, np.cumsum(np.bincount(segments.segment[spans], minlength=segments.count)[kept])]
        shapes = self._pipework.lines(segments.pipe[spans], segments.start[spans], segments.end[spans], rows)
        return Table({field: values[kept] for field, values in columns.items()}, shapes)

    def valves(self, layer: LayerData) -> Table:
        """If a valve fails, the segment behind it must be shut too. The worse of its two sides counts."""
        valves, sides = self._valves, self._segments.sides
        added = np.full((2, len(valves.ids)), np.nan)
        added[:, valves.row[valves.is_open & self._supply.supplied[sides[:, 0]]]] = 0.0
        live = self._bounds[self._supply.supplied[sides[self._bounds, 0]]]
        together = self._supply.lost_together(sides[live], self._amounts[:2])
        for row, both, field in zip(added, together, (fields.CUT_OFF, fields.CRITICAL)):
            alone = np.where(self._has_pipe, self._each[field], np.inf)[sides[live]].min(axis=1)
            row[valves.row[live]] = np.maximum(np.round(both - alone, _DECIMALS), 0)
        rank = np.full(len(valves.ids), np.nan)
        ranked = np.flatnonzero(~np.isnan(added[0]))
        rank[ranked[np.lexsort((-added[1, ranked], -added[0, ranked]))]] = 1 + np.arange(len(ranked))
        columns = {
            fields.VALVE_ID: valves.ids,
            fields.VALVE_ROLE: valves.role,
            fields.ADDED: added[0],
            fields.CRITICAL_ADDED: added[1],
            fields.VALVE_RANK: rank,
        }
        return Table(columns, Shapes(layer.to_map(layer.points_m), None, self._pipework.mains.layer.crs))

    def _by_segment(self, of_spans: np.ndarray) -> np.ndarray:
        return np.bincount(self._segments.segment, of_spans, self._segments.count)

    def _mean(self, of_spans: np.ndarray) -> np.ndarray:
        """For each pipe, by length, over the spans that have a value."""
        pipe, count = self._segments.pipe, len(self._pipework.mains)
        weight = self._share * ~np.isnan(of_spans)
        total = np.bincount(pipe, weight, count)
        return np.round(np.bincount(pipe, weight * np.nan_to_num(of_spans), count) / np.where(total, total, np.nan), 9)

    @cached_property
    def _valve_names(self) -> list[list[str]]:
        segment = self._segments.sides[self._bounds].ravel()
        order = np.argsort(segment, kind="stable")
        names = [self._valves.ids[row] for row in self._valves.row[self._bounds[order // 2]].tolist()]
        bounds = np.searchsorted(segment[order], np.arange(self._segments.count + 1)).tolist()
        return [names[a:b] for a, b in zip(bounds, bounds[1:])]
