"""What to say when no sizes meet the limits."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.text import mark, number, some, tr
from ..._hydraulics.service_run import with_pressures
from .designs import Candidate, Designs
from .limits import Limits
from .shortfalls import minimum_text, worsened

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
    reasons += _bottlenecks(designs, best)
    if any(one.key is not None and one.margins_m.min() < 0 for one in best.loadings):
        reasons.append(tr("Ask for less flow or pressure there, size more pipes, or raise the head at the source."))
    raise InputError(" ".join([opening, *reasons]))


def _bottlenecks(designs: Designs, best: Candidate) -> Iterator[str]:
    """The pipes that are not being sized, by how much of the worst node's pressure they take."""
    network, loading = designs.problem.network, min(best.loadings, key=lambda one: one.margins_m.min())
    node = int(loading.margins_m.argmin())
    if loading.margins_m[node] > -1e-4 or np.isnan(loading.reading.pressure_m[node]):
        return
    response, others = designs.response(loading, best.design), np.setdiff1d(network.pipe_links, designs.problem.links)
    taken = -response.gradients(1.0 * (np.arange(len(network.node_ids)) == node)).per_loss * response.drop
    others = others[(taken[others] > -0.05 * loading.margins_m[node]) & (loading.reading.period.flow[others] != 0)]
    if len(others):
        worst_first = others[np.argsort(-taken[others], kind="stable")[:5]]
        yield tr(
            "Of the pipes that are not being sized, these take most pressure from node {id}: {pipes}.",
            id=network.node_labels[node],
            pipes=some(f"{network.link_ids[link]} ({q.PRESSURE.text(taken[link], 1)})" for link in worst_first),
        )


def _worst_places(designs: Designs, solved: Candidate) -> Iterator[str]:
    """For each kind of limit and each case that fails, the place where it fails most."""
    problem, labels = designs.problem, designs.problem.network.node_labels
    found: dict[object, tuple[float, str]] = {}
    for loading in solved.loadings:
        pressure = loading.reading.pressure_m
        for text, sign, missed in ((_UNDER, 1, -loading.margins_m), (_OVER, -1, np.fmax(pressure - loading.most_m, 0))):
            node = int(missed.argmax())
            key = loading.name if loading.hydrant is None else node, text  # many fires leave one node short
            if missed[node] > max(1e-4, found.get(key, (0.0,))[0]):
                place = tr(
                    text,
                    id=labels[node],
                    pressure=q.PRESSURE.text(pressure[node], 2),
                    amount=q.PRESSURE.text(missed[node], 2),
                    limit=q.PRESSURE.text(pressure[node] + sign * missed[node], 2),
                )
                place = tr("node {id} is cut off", id=labels[node]) if np.isnan(pressure[node]) else place
                named = tr("in the case “{case}”, {place}", case=loading.name, place=place)
                found[key] = missed[node], named if loading.name else place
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
        yield worsened(designs, limits, worse, best)
    if (general := short & ~limits.was_short & ~designs.service.always).any():
        yield tr(
            "Nodes that stay under {minimum}, with their pressure in the best design found ({count}): {ids}. "
            "Lower the minimum pressure, add larger sizes to the catalogue, size more pipes, or raise the "
            "head at the source.",
            minimum=minimum_text(designs),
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
