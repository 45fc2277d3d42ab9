"""A zone with no tank, inside a system that has some: its pumps follow the paper's curve, by a pattern of speeds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..pump import Pump
from .layout import Site
from .station_run import StationRun

_ALLOWANCE_M = 0.1  # as the tanks behind the pumps never stand quite the same
_MOST_STEPS = 2016  # a week of five minutes
_HALVINGS = 16


def pattern_steps(run: StationRun) -> int:
    """Return how many steps a pattern of speeds takes; 0 if the model's patterns allow none."""
    steps, rest = divmod(run.cycle_s, max(run.network.pattern_step_s, 1))
    return 0 if rest or steps > _MOST_STEPS else steps


def next_shares(
    run: StationRun, site: Site, pumps: Sequence[Pump | None], shares: np.ndarray, slowest: float
) -> np.ndarray:
    """Return the shares of today's speed that leave the zone nothing to spare, from a run at `shares`.

    The zone's heads all fall by its margin, and its flows stay: León-Celi et al. (2016), Eq. 4.
    """
    network, on = run.network, run.site_flow(site) > 0
    fall_m = np.nan_to_num(run.margin_m[site.zone][on]) - _ALLOWANCE_M
    low, high = np.full(on.sum(), 0.1), np.full(on.sum(), 2.0)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        flow = sum(_flow(run, on, place, pumps[place], middle, fall_m) for place in site.places)
        enough = flow >= run.site_flow(site)[on]
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    step = ((run.start_s[on] + network.pattern_start_s) // network.pattern_step_s).astype(np.int64) % len(shares)
    needed = np.zeros(len(shares))
    np.maximum.at(needed, step, high * shares[step])
    return np.clip(np.where(needed > 0, needed, needed.max()), slowest, 1.0)


def _flow(
    run: StationRun, on: np.ndarray, place: int, pump: Pump | None, faster: np.ndarray, fall_m: np.ndarray
) -> np.ndarray:
    """What a pump would give at so many times its speed, against a lift that is lower by `fall_m`."""
    flow, lift = run.flow[on, place], run.lift_m[on, place]
    lower = np.maximum(lift - fall_m, 0.01)
    if pump is None:
        return flow * faster**3 * lift / lower
    return np.where(flow > 0, pump.flow_at(lower, np.maximum(faster * run.speed[on, place], 1e-3)), 0.0)
