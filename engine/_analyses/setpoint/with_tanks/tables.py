"""From the chosen run to the tables of curves, stations, critical nodes, pipes and today's operating points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...._core import fields as common
from ...._core.fields import Field
from ...._core.table import Table
from ...._core.units import DAY, GAMMA, HOUR
from ...._hydraulics.drawing import Drawing
from ...._hydraulics.simulation import NOISE_FLOW
from .. import fields
from ..tables import fit
from .costs import Costing
from .layout import Layout, Site
from .search import Tried
from .station_run import StationRun

_FLOW_CLASSES = 6
_NARROWEST_CLASS = 0.02  # of the peak flow


class Tables:
    def __init__(self, layout: Layout, sites: Sequence[Site], costing: Costing, chosen: Tried) -> None:
        self._layout, self._sites, self._costing, self._run, self._plan = (
            layout,
            sites,
            costing,
            chosen.run,
            chosen.plan,
        )
        network = self._network = chosen.run.network
        self.drawing = Drawing(network)
        lowest_m = np.where(network.is_junction, chosen.run.extremes.lowest_m, np.inf)
        #: The number of each zone that a station feeds, and its customer with the lowest pressure.
        self._numbers = {zone: number for number, zone in enumerate(dict.fromkeys(s.zone for s in sites), 1)}
        within = {zone: np.where(layout.zone == zone, lowest_m, np.inf) for zone in self._numbers}
        self._critical = {zone: int(own.argmin()) for zone, own in within.items() if np.isfinite(own).any()}
        self._points = {site: list(self._rows(site)) for site in sites}

    def curves(self) -> Table:
        return _table(fields.OF_CURVES, [row for rows in self._points.values() for row in rows])

    def sources(self) -> Table:
        network, run, rows = self._network, self._run, []
        for site, points in self._points.items():
            flow, (head, lift) = run.site_flow(site), run.site_head(site)
            on = (flow > NOISE_FLOW) & (run.weight > 0)
            a, b, error = fit(1000 * flow[on], lift[on]) if site.is_direct else (None, None, None)
            is_slowed = site in self._plan
            rows.append(
                {
                    fields.SOURCE_ID: site.name,
                    fields.ZONE: self._numbers[site.zone],
                    fields.TOTAL_SHARE: run.weight @ flow / max(run.drawn, NOISE_FLOW),
                    fields.SUCTION: (head - lift)[on].mean() if on.any() else None,
                    fields.LEAST_FLOW: 1000 * flow[on].min() if on.any() else 0.0,
                    fields.PEAK_FLOW: 1000 * flow[on].max(initial=0.0),
                    fields.PEAK_PUMP_HEAD: lift[on].max(initial=-np.inf),
                    fields.FIT_A: a,
                    fields.FIT_B: b,
                    fields.FIT_ERROR: error,
                    fields.NEEDS_PUMP: bool(site.places),
                    fields.PUMPS: ", ".join(self._pump_ids(site.places)) or None,
                    fields.DRIVE_POWER: self._costing.drives_kw(run, site) if is_slowed else 0.0,
                    fields.GAUGE: network.node_labels[site.gauge] if site.places else None,
                    fields.SENSOR: self._sensor(site),
                    fields.TOP_SPEED: max(filter(None, (row[fields.SPEED] for row in points)), default=None),
                    fields.EQUIPMENT: "drive" if is_slowed and self._costing.drives_kw(run, site) else None,
                }
            )
        return _table(fields.OF_SOURCES, rows, self.drawing.points(np.array([site.gauge for site in self._sites], int)))

    def critical(self) -> Table:
        rows = [
            {
                common.NODE_ID: self._network.node_labels[node],
                fields.ZONE: self._numbers[zone],
                fields.ELEVATION: self._network.elevation_m[node],
                fields.STAGES: sum(len(points) for site, points in self._points.items() if site.zone == zone),
                fields.GOVERNS: 1.0,
            }
            for zone, node in self._critical.items()
        ]
        wanted = (common.NODE_ID, fields.ZONE, fields.ELEVATION, fields.STAGES, fields.GOVERNS)
        return _table(wanted, rows, self.drawing.points(np.array([*self._critical.values()], int)))

    def pipes(self) -> Table:
        """A pipe on the suction side of a station counts to the zone that the station feeds."""
        network, zone = self._network, self._layout.zone
        links, pipes, numbers = network.pipe_links, network.pipes, np.full(zone.max() + 1, np.nan)
        for site in self._sites:
            numbers[zone[network.start[network.pump_links[list(site.places)]]]] = self._numbers[site.zone]
        numbers[list(self._numbers)] = list(self._numbers.values())
        start, end = zone[network.start[links]], zone[network.end[links]]
        own = np.where(start == end, numbers[start], np.nan)
        columns = {common.PIPE_ID: pipes.ids, common.DIAMETER: 1000 * pipes.diameter_m, fields.ZONE: own}
        return Table(columns, self.drawing.lines(links), pipes.origins)

    def first_day(self, today: StationRun) -> Table:
        rows = []
        for site in filter(lambda site: site.places, self._sites):
            flow, (head, lift) = today.site_flow(site), today.site_head(site)
            for period in np.flatnonzero((flow > NOISE_FLOW) & (today.start_s < DAY)).tolist():
                start_s, discharge = today.start_s[period], head[period] - self._network.elevation_m[site.gauge]
                hours = min(today.duration_s[period], DAY - start_s) / HOUR
                values = (site.name, self._clock_h(start_s), hours, 1000 * flow[period], lift[period], discharge)
                rows.append(dict(zip(fields.OF_TODAY, values)))
        return _table(fields.OF_TODAY, rows)

    def _rows(self, site: Site) -> Iterator[dict[Field, Any]]:
        network, run = self._network, self._run
        flow, (head, lift) = run.site_flow(site), run.site_head(site)
        each_kw = [self._costing.electric_kw(run, place, site in self._plan) for place in site.places]
        bill, places = run.bill, list(site.places)
        price = bill.pump_cost[places].sum() / max(bill.pump_kwh[places].sum(), 1e-9)
        for stage, period in enumerate(_band(flow, head, run.weight), 1):
            running = [place for place in places if run.flow[period, place] > 0]
            has_speed = running and all(self._costing.pumps[place] for place in running)
            kw, power = sum(own[period] for own in each_kw), GAMMA * flow[period] * max(lift[period], 0.0)
            tank_m = None if site.tank is None else run.store_m[period, run.store(site.tank)]
            yield {
                fields.STAGE: stage,
                fields.SOURCE_ID: site.name,
                fields.FLOW: 1000 * flow[period],
                fields.SHARE: flow[period] / sum(run.site_flow(s)[period] for s in self._sites if s.zone == site.zone),
                fields.HEAD: head[period],
                fields.PUMP_HEAD: lift[period],
                fields.POWER: power,
                fields.CRITICAL_NODE: self._critical_label(site),
                fields.ZONE: self._numbers[site.zone],
                fields.CLOCK: self._clock_h(run.start_s[period]),
                fields.COST: kw * price,
                fields.PUMPS_ON: len(running),
                fields.SPEED: run.speed[period, running].max() if has_speed else None,
                fields.EFFICIENCY: power / kw if kw else None,
                fields.ELECTRIC_POWER: kw,
                fields.RUNNING: ", ".join(self._pump_ids(running)) or None,
                fields.DISCHARGE: head[period] - network.elevation_m[site.gauge] if places else 0.0,
                fields.TANK_LEVEL: None if tank_m is None else tank_m - network.elevation_m[site.tank],
            }

    def _sensor(self, site: Site) -> str | None:
        if not site.places:
            return None
        return self._critical_label(site) if site.tank is None else self._network.node_labels[site.tank]

    def _critical_label(self, site: Site) -> str | None:
        return self._network.node_labels[self._critical[site.zone]] if site.zone in self._critical else None

    def _pump_ids(self, places: Sequence[int]) -> list[str]:
        return [self._network.link_ids[self._network.pump_links[place]] for place in places]

    def _clock_h(self, start_s: float) -> float | None:
        return (self._network.start_clock_s + start_s) % DAY / HOUR if self._network.duration_s else None


def _band(flow: np.ndarray, head: np.ndarray, weight: np.ndarray) -> list[int]:
    """The periods with the least and the greatest flow, and with the lowest and highest head in each class of flow."""
    on = np.flatnonzero((flow > NOISE_FLOW) & (weight > 0) & np.isfinite(head))
    if not len(on):
        return []
    width = max(np.ptp(flow[on]) / _FLOW_CLASSES, _NARROWEST_CLASS * flow[on].max())
    kind = np.minimum((flow[on] - flow[on].min()) // width, _FLOW_CLASSES - 1)
    picks = [on[flow[on].argmin()], on[flow[on].argmax()]]
    for members in (on[kind == one] for one in np.unique(kind)):
        picks += [members[head[members].argmin()], members[head[members].argmax()]]
    distinct = {(round(flow[period] / width * 10), round(head[period] * 4)): period for period in reversed(picks)}
    return sorted(map(int, distinct.values()), key=lambda period: (flow[period], head[period]))


def _table(wanted: Sequence[Field], rows: list[dict[Field, Any]], shapes: Any = None) -> Table:
    return Table({field: [row.get(field) for row in rows] for field in wanted}, shapes)
