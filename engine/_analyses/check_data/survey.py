"""Runs the readers of the other tools on the layers. What would stop one of those tools is kept as a finding."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np

from ..._assets import hydrants, unread, valve_roles
from ..._assets.burst_log.reading import lining_by_then, read_burst_log
from ..._assets.layer import LayerData
from ..._assets.layout import problems
from ..._assets.layout.choices import FAR_M
from ..._assets.layout.customers import place_customers
from ..._assets.layout.joints import report_joints
from ..._assets.layout.nearest import drawn_layer
from ..._assets.layout.pipework import Pipework
from ..._assets.layout.segments import cut
from ..._assets.layout.sources import source_places
from ..._assets.layout.valves import place_valves
from ..._assets.mains import Mains
from ..._assets.topology import groups
from ..._assets.valves import read_valve_roles
from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import tr
from .settings import CheckSettings


class Survey:
    """`layers` are by kind, the mains among them as "pipes". Arrays have a row for each of the mains."""

    def __init__(self, mains: Mains, layers: Mapping[str, LayerData], settings: CheckSettings) -> None:
        self.mains, self.layers, self._settings = mains, {"pipes": mains.layer, **layers}, settings
        self.problems = problems.Problems()
        #: By what was being read, such as "length" or "bursts": why that failed.
        self.errors: dict[str, str] = {}
        #: By kind of layer and reason, the number of features that are not used.
        self.left_out: dict[str, Counter[str]] = {kind: Counter() for kind in self.layers}
        self.length_m, self.diameter_m, self.year_laid = np.full((3, len(mains)), np.nan)
        self.material, self.taken_as = np.full((2, len(mains)), "", object)
        self.in_service = np.zeros(len(mains), bool)
        self.is_drawn = mains.layer.geometry is not None and mains.layer.geometry.kind == "line"
        self.has_source = False
        self.apart_share = 0.0  # of the length: it reaches no source, or with no source known, not the largest part

    def read(self, progress: Progress) -> None:
        self._read_mains()
        progress(0.2)
        if self.in_service.any() and "length" not in self.errors:
            if "bursts" in self.layers:
                with self._trying("bursts"):
                    self._read_bursts(self.layers["bursts"])
            progress(0.4)
            if self.is_drawn:
                self._read_layout(progress.part(0.4, 0.9))
        if "valves" in self.layers and not self.is_drawn:
            read_valve_roles(self.layers["valves"], self._settings.valve_status_field)
        if "hydrants" in self.layers:
            hydrants.need_fields(self.layers["hydrants"])
        for layer in self.layers.values():
            unread.list_the_rest(layer)
        progress(1)

    @contextmanager
    def _trying(self, subject: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.errors[subject] = str(error)

    def _read_mains(self) -> None:
        mains = self.mains
        with self._trying("length"):
            self.length_m = mains.length_m
        with self._trying("diameter"):
            self.diameter_m = mains.diameter_m
        self.material, self.year_laid = mains.material, mains.year_laid
        with self._trying("status"):
            self.in_service = mains.in_service
            is_told = ~mains.carries_water | (mains.is_main & (mains.status == "closed"))
            self.taken_as = np.where(is_told, mains.status, mains.function)
        self._lining = lining_by_then(mains, self._settings.log)

    def _read_bursts(self, layer: LayerData) -> None:
        log = read_burst_log(self.mains, layer, self._settings.log, self._lining)
        self.left_out["bursts"].update(filter(None, log.reason.tolist()))

    def _read_layout(self, progress: Progress) -> None:
        mains, choices, found = self.mains, self._settings.layout, self.problems
        pipework = Pipework(mains, choices.tolerance_m)
        if not len(pipework.piece_m):
            self.is_drawn = False
            return
        progress(0.4)
        drawn = {kind: self._drawn(kind) for kind in ("valves", "sources", "customers")}
        valves = place_valves(drawn["valves"] or LayerData("", {}, ()), pipework, choices, found)
        if drawn["valves"]:
            self.left_out["valves"].update(valves.role[np.isin(valves.role, valve_roles.NOT_USED)].tolist())
        segments, fed = cut(pipework.pieces, valves.piece, valves.share), np.zeros(0, np.intp)
        if drawn["sources"]:
            fed = segments.at(*source_places(drawn["sources"], pipework, found))
            self.left_out["sources"]["stray"] = found.count(problems.STRAY_SOURCE)
        progress(0.7)
        customers: np.ndarray = np.zeros(segments.count)
        if drawn["customers"]:
            with self._trying("customers"):
                people = place_customers(drawn["customers"], pipework, segments, choices, found)
                customers = np.bincount(people.segment, people.count, segments.count)
            self.left_out["customers"]["stray"] = found.count(problems.STRAY_CUSTOMER)
        span_m = (segments.end - segments.start) * self.length_m[segments.pipe]
        zone, self.has_source = groups(segments.count, *segments.sides[valves.is_open].T), bool(len(fed))
        supplied = np.isin(zone, zone[fed]) if self.has_source else None
        report_joints(pipework, segments, span_m, customers, supplied, found)
        if supplied is None:
            part = groups(segments.count, *segments.sides.T)
            supplied = part == np.bincount(part[segments.segment], span_m).argmax()
        self.apart_share = float(span_m[~supplied[segments.segment]].sum() / max(span_m.sum(), 1e-9))
        if "hydrants" in self.layers:
            self._place_hydrants(self.layers["hydrants"], pipework)

    def _drawn(self, kind: str) -> LayerData | None:
        with self._trying(kind):
            return drawn_layer(self.layers.get(kind), tr("the table"), self.mains.layer)
        return None

    def _place_hydrants(self, layer: LayerData, pipework: Pipework) -> None:
        live = hydrants.hydrants_in_service(layer)
        if layer.geometry is not None:
            rows = np.flatnonzero(live & (pipework.index.nearest(layer.points_m, FAR_M).pipe < 0))
            self.problems.add(problems.STRAY_HYDRANT, layer, [layer.label(row) for row in rows], layer.points_m[rows])
            self.left_out["hydrants"]["stray"] = len(rows)
