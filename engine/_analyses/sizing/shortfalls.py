"""What to say when no sizes meet the limits, and of what the best sizes leave wanting."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.text import mark, number, some, tr
from ..._epanet.codes import NodeKind
from ..._hydraulics.service_run import with_pressures
from .designs import Candidate, Designs
from .limits import NOISE_M, Limits

_SUPPLY_CHANGE = 0.25
_MOST_LOADINGS = 4
_UNDER = mark("node {id} has {pressure}, which is {amount} under its minimum of {limit}")
_OVER = mark("node {id} has {pressure}, which is {amount} over its maximum of {limit}")


def refuse_breach(designs: Designs, limits: Limits, best: Candidate) -> None:
    """Raises if the best design found breaks a limit. A tank that runs low is only warned of."""
    if best.breach <= 1e-4:
        return
    problem = designs.problem
    opening = tr("No sizes were found in {table} that meet the limits.", table=problem.catalogue.name)
    reasons = [*_of_nodes(designs, limits, best), *_of_pipes(designs, best)]
    if worst := list(_worst_places(designs, best)):
        reasons.append(tr("In the best design found: {places}.", places="; ".join(worst)))
    if not reasons:
        reasons.append(tr("EPANET does not converge with them. Raise TRIALS under [OPTIONS]."))
    elif not np.array_equal(best.design, problem.largest()):
        designs.add_failing_fires(problem.largest())
        if worst := list(_worst_places(designs, designs.run(limits.widest.design))):
            reasons.append(tr("Even with the largest size in every pipe: {places}.", places="; ".join(worst)))
    elif worst:
        reasons[-1] = tr("Even with the largest size in every pipe: {places}.", places="; ".join(worst))
    if any(one.key is not None and one.margins_m.min() < 0 for one in best.loadings):
        reasons.append(tr("Ask for less flow or pressure there, size more pipes, or raise the head at the source."))
    raise InputError(" ".join([opening, *reasons]))


def _worst_places(designs: Designs, solved: Candidate) -> Iterator[str]:
    """For each kind of limit and each case that fails, the place where it fails most."""
    problem, labels, found = designs.problem, designs.problem.network.node_labels, {}
    for loading in solved.loadings:
        pressure = loading.reading.pressure_m
        for text, sign, missed in ((_UNDER, 1, -loading.margins_m), (_OVER, -1, np.fmax(pressure - loading.most_m, 0))):
            node = int(missed.argmax())
            if missed[node] > max(1e-4, found.get((loading.name, text), (0.0,))[0]):
                place = tr(
                    text,
                    id=labels[node],
                    pressure=q.PRESSURE.text(pressure[node], 2),
                    amount=q.PRESSURE.text(missed[node], 2),
                    limit=q.PRESSURE.text(pressure[node] + sign * missed[node], 2),
                )
                place = tr("node {id} is cut off", id=labels[node]) if np.isnan(pressure[node]) else place
                named = tr("in the case “{case}”, {place}", case=loading.name, place=place)
                found[loading.name, text] = missed[node], named if loading.name else place
    yield from (place for _, place in sorted(found.values(), reverse=True)[:_MOST_LOADINGS])
    if len(found) > _MOST_LOADINGS:
        yield tr("other cases that fail: {count}", count=number(len(found) - _MOST_LOADINGS))
    if (fast := designs.too_fast(solved)).max() > 1e-6:
        limit = problem.settings.max_velocity_ms or 0.0
        yield tr(
            "pipe {id} runs at {velocity}, which is {amount} over the maximum",
            id=problem.names(problem.each == fast.argmax()),
            velocity=q.VELOCITY.text(limit * (1 + fast.max()), 2),
            amount=q.VELOCITY.text(limit * fast.max(), 2),
        )


def _of_nodes(designs: Designs, limits: Limits, best: Candidate) -> Iterator[str]:
    problem, network, breaches = designs.problem, designs.problem.network, best.breaches
    short = (designs.shortfall(best) > 1e-4) & network.is_junction
    if (worse := (short | (breaches.undelivered > 0)) & limits.was_short).any():
        yield _worsened(designs, limits, worse, best)
    if (general := short & ~limits.was_short & ~designs.service.always).any():
        yield tr(
            "Nodes that stay under {minimum}, with their pressure in the best design found ({count}): {ids}. "
            "Lower the minimum pressure, add larger sizes to the catalogue, size more pipes, or raise the "
            "head at the source.",
            minimum=_minimum(designs),
            count=number(general.sum()),
            ids=with_pressures(network, general, best.lowest),
        )
        if problem.full_demand_m > problem.settings.min_pressure_m:
            yield tr("That is the model's REQUIRED PRESSURE, under which not all the demand arrives.")
    for text, nodes, pressure in (
        (
            mark("Nodes that stay under their own minimum ({count}): {ids}."),
            short & designs.service.always,
            best.lowest,
        ),
        (mark("Nodes that stay over their maximum ({count}): {ids}."), breaches.over_m > 1e-4, best.trial.highest_m),
        (
            mark("Nodes left in a vacuum, or a deeper one ({count}): {ids}."),
            (breaches.vacuum_m > 1e-4) & ~short,
            best.trial.lowest_flowing_m,
        ),
    ):
        if nodes.any():
            yield tr(text, count=number(nodes.sum()), ids=with_pressures(network, nodes, pressure))
    if len(dry := np.flatnonzero(breaches.dry & (designs.service.may_be_dry_s == 0))):
        yield tr("Tanks that would run dry: {ids}.", ids=some(network.node_labels[node] for node in dry))


def _of_pipes(designs: Designs, best: Candidate) -> Iterator[str]:
    problem = designs.problem
    if (fast := designs.too_fast(best) > 1e-6).any():
        yield tr(
            "Pipes that stay faster than {limit} ({count}): {ids}. Raise the maximum velocity, or add "
            "larger sizes to the catalogue.",
            limit=q.VELOCITY.text(problem.settings.max_velocity_ms, None),
            count=number(fast.sum()),
            ids=problem.names(fast),
        )
    if (strained := designs.over_rating(best) > 1e-4).any():
        yield tr(
            "Pipes whose pressure, up to {pressure}, is above the rating of the sizes that suit them "
            "({count}): {ids}. Add a higher pressure class to the catalogue.",
            pressure=q.PRESSURE.text(best.top_pressure[strained].max()),
            count=number(strained.sum()),
            ids=problem.names(strained),
        )


def shortfall_warnings(designs: Designs, limits: Limits, best: Candidate) -> Iterator[str]:
    network, short, passed = designs.problem.network, limits.still_short(best), best.trial.lowest_flowing_m
    if (sucking := (passed < -NOISE_M) & np.isinf(best.lowest) & ~limits.was_sucking).any():
        yield tr(
            "Nodes without demand whose pressure is negative even with the largest sizes ({count}): {ids}. Check "
            "their elevations, and the route.",
            count=number(sucking.sum()),
            ids=with_pressures(network, sucking, passed),
        )
    if (worse := short & (best.lowest < limits.before - NOISE_M)).any():
        yield _worsened(designs, limits, worse, best)
    if (short := short & ~worse).any():
        yield tr(
            "No sizes were found that bring these nodes to {minimum} ({count}): {ids}. They are short in the "
            "model as given too, with all its demands, and get no worse.",
            minimum=_minimum(designs),
            count=number(short.sum()),
            ids=with_pressures(network, short, best.lowest),
        )
    if len(low := np.flatnonzero(((designs.shortfall(best) > 0) | best.breaches.dry) & ~network.is_junction)):
        yield tr(
            "With the proposed sizes these tanks run lower than before: {ids}. Check over several days that "
            "they refill.",
            ids=some(network.node_labels[node] for node in low),
        )
    before, after = (-1000 * one.trial.outflow_m3 / one.trial.solved_s for one in (limits.reference, best))
    reservoirs = network.node_kind == NodeKind.RESERVOIR
    noticeable = np.maximum(_SUPPLY_CHANGE * np.abs(before), 0.02 * np.abs(before[reservoirs]).sum() + 0.01)
    # What sources give through the largest sizes is no standard, but a reservoir that is filled may starve.
    compared = reservoirs & (before < 0) & (after < 0) if limits.any_new else reservoirs
    if len(changed := np.flatnonzero(compared & (np.abs(after - before) > noticeable))):
        yield tr(
            "The mean flow out of these reservoirs depends on the sizes, and nothing in the model holds it: "
            "{changes}. Check that the new flows suit them.",
            changes=_changes(designs, changed, before, after, q.FLOW),
        )


def _minimum(designs: Designs) -> str:
    return q.PRESSURE.text(round(designs.problem.general_m, 3), None)


def _worsened(designs: Designs, limits: Limits, nodes: np.ndarray, solved: Candidate) -> str:
    chosen = np.flatnonzero(nodes)
    worst_first = chosen[np.argsort(solved.lowest[chosen] - limits.before[chosen], kind="stable")]
    return tr(
        "Nodes that were already under {minimum} and lose more pressure with the best sizes found ({count}): "
        "{changes}. Add larger or smoother sizes to the catalogue, or size more pipes.",
        minimum=_minimum(designs),
        count=number(len(chosen)),
        changes=_changes(designs, worst_first, limits.before, solved.lowest, q.PRESSURE),
    )


def _changes(designs: Designs, nodes: np.ndarray, before: np.ndarray, after: np.ndarray, unit: q.Quantity) -> str:
    labels = designs.problem.network.node_labels
    return some(f"{labels[node]} ({unit.number(before[node], 2)} → {unit.text(after[node], 2)})" for node in nodes)
