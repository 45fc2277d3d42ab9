"""Who keeps their water but falls under the minimum pressure, with each segment shut at the model's peak."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._assets.layout.customers import Customers
from ..._assets.layout.segments import Segments
from ..._core.progress import Progress
from ..._epanet.codes import LinkKind, LinkValue
from ..._hydraulics.changes import Changes, DemandModel
from ..._hydraulics.trial import Trials
from .one_way import OneWaySupply
from .overlay import Overlay, Taps
from .screening import Screen, tanks_at_a_limit
from .supply import Supply

_NOISE_M = 0.001
_LEAST_REQUIRED_M = 1.0


@dataclass(frozen=True, eq=False)
class Pressures:
    short: np.ndarray  # customers, by segment; NaN where the model cannot tell
    short_today: float  # with nothing shut; they are not counted again
    off_model: float  # customers whose pressure is unknown
    known_spans: np.ndarray
    solved: int
    unsolved: np.ndarray  # segments


def short_of_pressure(
    peak: Trials,
    overlay: Overlay,
    segments: Segments,
    supply: Supply | OneWaySupply,
    customers: Customers,
    standing: np.ndarray,
    min_pressure_m: float,
    progress: Progress,
) -> Pressures | None:
    """`standing` are the links with a closed valve. None if the peak cannot be solved even with nothing shut."""
    by_pressure = DemandModel(max(min_pressure_m, _LEAST_REQUIRED_M))
    today = peak.solve(Changes(closed=standing.tolist(), demand_model=by_pressure))
    if today is None:
        return None
    is_open = peak.model.project.link_values(LinkValue.STATUS) != 0
    network, taps = overlay.network, overlay.taps(customers, segments)
    count, home = customers.count[taps.group], customers.segment[taps.group]
    # The elevation of a reservoir is its head, and says nothing of the ground.
    ground = [network.elevation_m[np.where(network.is_junction[a], a, b)] for a, b in _both_ways(taps)]
    least_head_m = ground[0] + taps.share * (ground[1] - ground[0]) + min_pressure_m - _NOISE_M
    margin_m = _heads(taps, today.period.head, standing) - least_head_m
    served = (margin_m >= 0) & supply.supplied[home] & (count > 0)
    node_margin_m = np.full(len(network.node_ids), np.inf)
    for node in (taps.near, taps.far):
        np.minimum.at(node_margin_m, node[served], np.fmin(margin_m, today.period.head[node] - least_head_m)[served])
    screen = Screen(
        peak.response(today.period), is_open, node_margin_m, tanks_at_a_limit(peak.model, today.period.head)
    )

    has_devices = (network.link_kind != LinkKind.PIPE).any()
    owner, link, known_spans = overlay.links_of(segments)
    bounds = np.searchsorted(owner, np.arange(segments.count + 1))
    in_model = np.unique(segments.segment[known_spans])
    short, solved, unsolved = np.full(segments.count, np.nan), 0, []
    for done, segment in enumerate(in_model[supply.supplied[in_model]].tolist()):
        progress(done / len(in_model))
        links, exposed = link[bounds[segment] : bounds[segment + 1]], served & ~supply.dry(segment)[home]
        short[segment], dead = 0.0, screen.dead(links)
        if not exposed.any() or (not (exposed & dead[taps.near]).any() and screen.is_harmless(links, dead)):
            continue
        closed = np.union1d(links, standing)
        if has_devices:
            peak.start_cold()  # or the state in which they settle would depend on the shut-off before
        reading = peak.solve(Changes(closed=closed.tolist(), demand_model=by_pressure))
        if reading is None:
            short[segment] = np.nan
            unsolved.append(segment)
        else:
            short[segment] = count[exposed & ~(_heads(taps, reading.period.head, closed) >= least_head_m)].sum()
            solved += 1
    supplied = supply.supplied[customers.segment]
    return Pressures(
        short=short,
        short_today=float(count[~served & supplied[taps.group]].sum()),
        off_model=float(np.delete(customers.count * supplied, taps.group).sum()),
        known_spans=known_spans,
        solved=solved,
        unsolved=np.array(unsolved, np.intp),
    )


def _both_ways(taps: Taps) -> tuple[tuple[np.ndarray, np.ndarray], ...]:
    return (taps.near, taps.far), (taps.far, taps.near)


def _heads(taps: Taps, head: np.ndarray, closed: np.ndarray) -> np.ndarray:
    """At each tap; NaN where it is dry."""
    near, far = head[taps.near], head[taps.far]
    one_sided = np.where(np.isnan(near), head[taps.spare], near)
    return np.where(np.isin(taps.link, closed) | np.isnan(near + far), one_sided, near + taps.share * (far - near))
