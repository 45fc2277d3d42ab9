"""What a reader of a friction result should be told before trusting it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.text import mark, number, percent
from ..._core.units import DAY
from . import fields
from .result import FrictionResult
from .sums import FlowSums

USUAL_J0_MKM = (0.5, 15.0)
_UNLIKELY_VELOCITY_MS = 5.0
_MUCH_MINOR_LOSS = 0.25  # of all that the pipes lose


def _warnings_about_flows(sums: FlowSums, result: FrictionResult) -> Iterator[str]:
    speed, kwh = result.pipes[fields.PEAK_VELOCITY], result.pipes[fields.FRICTION_KWH]
    fast = np.flatnonzero(speed > _UNLIKELY_VELOCITY_MS)
    if kwh[fast].sum() > 0.01 * result.friction_kwh:
        yield notice(
            "Pipes faster than {limit}, up to {speed}, account for {share} of all friction ({count}): {ids}. Real "
            "mains seldom run so fast: check their diameters and flows before you trust the totals.",
            About.MODEL,
            limit=q.VELOCITY.text(_UNLIKELY_VELOCITY_MS),
            speed=q.VELOCITY.text(speed[fast].max(), 1),
            share=percent(kwh[fast].sum() / result.friction_kwh),
            count=number(len(fast)),
            ids=[sums.pipes.ids[pipe] for pipe in fast[np.argsort(-kwh[fast], kind="stable")].tolist()],
        )
    start, weight = sums.periods()[:2]
    days = (start[-1] + sums.durations_s[-1]) / DAY
    uneven = abs(days - round(days)) > 0.05 * days and np.array_equal(weight, sums.durations_s)
    if sums.settings.energy.tariff and sums.start_clock_s is not None and uneven:
        yield notice(
            "The flows cover {hours} h, not whole days, so some hours of the tariff count more than others. Unless "
            "the network runs only then, simulate whole days.",
            About.MODEL,
            hours=number(24 * days, 1),
        )


def friction_warnings(sums: FlowSums, result: FrictionResult) -> Iterator[str]:
    energy, share = sums.settings.energy, result.workings.pumped_share
    yield from (curve.warning for curve in [sums.network_curve, *sums.curves] if curve.warning)
    yield from _warnings_about_flows(sums, result)
    yield from _minor_losses(sums)
    if sums.settings.groups and sums.group_names == [""]:
        yield notice(
            "No pipe has a group, so all share one J0. Check the group values, and that the ids are the model's.",
            About.MODEL,
        )
    if share is None and energy.pumped_share_only:
        yield notice(
            "Flows alone do not show the pumps, so all friction is charged as if it were pumped.", About.ENERGY_BASIS
        )
    elif share is not None and share < 1:
        all_charged = mark(
            "Gravity drives this network in whole or in part: the model's pumps supply {share} of the energy that "
            "friction takes, so less friction does not all reach the bill. All of it is charged here, which is right "
            "if the reservoirs stand for pumping stations. If they do not, set the energy basis to “only the pumped "
            "share”."
        )
        share_charged = mark(
            "Gravity drives this network in whole or in part: the model's pumps supply {share} of the energy that "
            "friction takes, so less friction does not all reach the bill. Only that share is charged."
        )
        yield notice(
            share_charged if energy.pumped_share_only else all_charged, About.ENERGY_BASIS, share=percent(share)
        )
    if result.j0_mkm is None:
        yield notice(
            "Friction costs nothing with these settings, so there is no economic gradient J0 and no candidate.",
            About.MODEL,
            Severity.DECISIVE,
        )
    elif not USUAL_J0_MKM[0] <= result.j0_mkm <= USUAL_J0_MKM[1]:
        yield notice(
            "J0 is {j0}, outside the usual 0.5 to 15. Check the hours a year, and that energy and pipe prices "
            "are in the same currency.",
            About.MODEL,
            j0=q.GRADIENT.text(result.j0_mkm, 2),
        )


def _minor_losses(sums: FlowSums) -> Iterator[str]:
    if sums.minor_resistance is None:
        return
    minor = sums.minor_resistance * sums.q_cubed
    whole = minor.sum() + (sums.q_j * sums.pipes.length_m).sum()
    if minor.sum() > _MUCH_MINOR_LOSS * whole:
        worst_first = np.argsort(-minor, kind="stable")[: np.count_nonzero(minor)]
        yield notice(
            "Minor losses take {share} of the energy lost in pipes, most of all in {ids}. J and the cost of friction "
            "leave them out; the energy audit counts them with the valves.",
            About.MODEL,
            share=percent(minor.sum() / whole),
            ids=[sums.pipes.ids[pipe] for pipe in worst_first.tolist()],
        )
