"""What a hydraulic model adds to the layers, and what must be said where it does not fit them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..._assets.layout.choices import FAR_M
from ..._assets.layout.customers import Customers
from ..._assets.layout.pipework import Pipework
from ..._assets.layout.segments import Segments
from ..._assets.layout.valves import Valves
from ..._core.notices import About, notice
from ..._core.progress import Progress
from ..._core.quantities import PRESSURE
from ..._core.text import number, percent, some
from ..._hydraulics.changes import Changes
from ..._hydraulics.model import Model
from ..._hydraulics.snapshot import held_at
from ..._hydraulics.trial import Trials
from .matching import ById, match
from .one_way import OneWaySupply
from .overlay import Overlay
from .pressures import Pressures, short_of_pressure
from .settings import ConsequenceSettings
from .supply import Supply

_WORTH_SAYING = 0.005  # of the length or of the demand


def lay_over(model: Model, pipework: Pipework, settings: ConsequenceSettings, progress: Progress) -> WithModel | None:
    """None, with a warning, if the model is not of these mains."""
    network, layer = model.network, pipework.mains.layer
    found = match(network, pipework, max(settings.valve_distance_m, settings.tolerance_m))
    if found is None:
        layer.warn(
            notice(
                "{file} is not used: most of its pipes match those of {layer} neither by id nor by position. Its ids "
                "are like {theirs}; the layer's are like {ours}. Choose the field that has the model's ids (PIPE_ID), "
                "or build the model from this layer.",
                About.MODEL,
                file=network.name,
                layer=layer.name,
                theirs=", ".join(network.pipes.origins[:3]),
                ours=", ".join(pipework.mains.ids[:3]),
            )
        )
        return None
    return WithModel(model, Overlay(network, pipework, found), pipework, progress)


class WithModel:
    def __init__(self, model: Model, overlay: Overlay, pipework: Pipework, progress: Progress) -> None:
        self.overlay, self.by_id, self._pipework = overlay, isinstance(overlay.match, ById), pipework
        self._warn, self._trials = pipework.mains.layer.warn, Trials(model)
        self.today = self._trials.run(Changes(), progress)
        for warning in self.today.warnings:
            self._warn(warning)

    def warn_of_other_sources(self, given_m: np.ndarray) -> None:
        pipe, along = self.overlay.sources()
        other = pipe[cKDTree(given_m).query(self._pipework.index.place(pipe, along))[0] > FAR_M] if len(pipe) else pipe
        if len(other):
            self._warn(
                notice(
                    "The model also feeds these pipes, where your layer has no source: {ids}. If it is right, too "
                    "many are counted as cut off: add those sources, or leave SOURCES blank.",
                    About.MODEL,
                    ids=dict.fromkeys(self._pipework.mains.ids[row] for row in other),
                )
            )

    def customers(self, segments: Segments) -> Customers | None:
        """From the mean demands, if the model has any on these mains."""
        demand_m3s = np.maximum(self.today.outflow_m3, 0) * self.overlay.network.is_junction / self.today.solved_s
        found = self.overlay.customers(segments, demand_m3s)
        if not len(found.count):
            return None
        if (left_out := 1 - demand_m3s[found.node].sum() / demand_m3s.sum()) > _WORTH_SAYING:
            self._warn(
                notice("{share} of the model's demand is not on these mains.", About.MODEL, share=percent(left_out))
            )
        return found

    def pressures(
        self,
        segments: Segments,
        supply: Supply | OneWaySupply,
        customers: Customers,
        valves: Valves,
        min_pressure_m: float,
        progress: Progress,
    ) -> Pressures | None:
        pieces, mains = segments.pieces, self._pipework.mains
        piece, share = valves.piece[~valves.is_open], np.clip(valves.share[~valves.is_open], 0.01, 0.99)
        along = pieces.start[piece] + share * (pieces.end - pieces.start)[piece]
        standing = self.overlay.match.to_model(pieces.pipe[piece], along).line
        standing = np.unique(standing[standing >= 0])
        with held_at(self._trials, self.today.peak_s, progress.part(0, 0.05)) as peak:
            found = short_of_pressure(
                peak, self.overlay, segments, supply, customers, standing, min_pressure_m, progress.part(0.05, 1)
            )
        if found is None:
            self._warn(
                notice(
                    "EPANET cannot solve the model's peak pressure-driven, so pressures are not checked.", About.MODEL
                )
            )
            return None
        span_m = (segments.end - segments.start) * mains.length_m[segments.pipe]
        lacking = np.bincount(segments.pipe, span_m * ~found.known_spans, len(mains))
        if lacking.sum() > _WORTH_SAYING * span_m.sum() or found.off_model >= 0.5:
            self._warn(
                notice(
                    "{share} of the mains' length is not in the model: {ids}. Shutting those pipes is not solved, and "
                    "the pressure of their customers ({count}) is not known.",
                    About.MODEL,
                    share=percent(lacking.sum() / span_m.sum(), 1),
                    ids=some([mains.ids[row] for row in np.argsort(-lacking, kind="stable") if lacking[row]], 5),
                    count=number(found.off_model),
                )
            )
        if found.short_today >= 0.5:
            self._warn(
                notice(
                    "Customers who are under {pressure} at the peak even with nothing shut are not counted as short "
                    "of pressure ({count}).",
                    About.MODEL,
                    pressure=PRESSURE.text(min_pressure_m, None),
                    count=number(found.short_today),
                )
            )
        if len(found.unsolved):
            rows = np.unique(segments.pipe[np.isin(segments.segment, found.unsolved) & (span_m > 0)])
            self._warn(
                notice(
                    "EPANET does not converge with these pipes shut, so who is short of pressure is unknown: {ids}.",
                    About.MODEL,
                    ids=[mains.ids[row] for row in rows],
                )
            )
        return found
