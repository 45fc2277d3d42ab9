"""What a plan of pumping warns of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.text import number, percent, some, tr
from ..._economics.tariff import ALL_MONTHS
from ..._economics.weekdays import ALL_DAYS
from ..._hydraulics.cycle_service import CycleBreaches, Extremes
from ..._hydraulics.cycle_warnings import does_not_hold, held_to_today
from .choice import Choice, is_worth_it
from .operation import HOT, QUIET, Operation
from .problem import PumpingProblem
from .pumps import Left

_SOURCE_SHIFT = 0.05  # of all the water
_NEARLY = 1.0  # the size of a breach: about a metre, or a few starts


def pumping_warnings(problem: PumpingProblem, choice: Choice | None) -> Iterator[str]:
    network, settings = problem.network, problem.settings
    yield from problem.today.warnings
    if failure := does_not_hold(network, problem.service):
        yield failure
    general_m = problem.today.extremes.lowest_m.copy()
    general_m[list(problem.own_m)] = np.inf
    yield from held_to_today(network, general_m, settings.min_pressure_m)
    yield from _about_limits(problem)
    for why in Left if len(problem.tanks.nodes) else ():
        if ids := [network.link_ids[link] for link, own in problem.left.items() if own is why]:
            yield notice(
                "These pumps stay as they are, because {reason}: {ids}.",
                About.SELECTION,
                Severity.NOTE,
                reason=tr(why.value),
                ids=ids,
            )
    if choice is not None:
        yield from _about_the_plan(problem, choice)


def at_other_demands(problem: PumpingProblem, choice: Choice) -> dict[float, list[str]]:
    """Return, by demand factor, the limits that the new rules miss by more than today's controls do, in words."""
    found = {}
    for factor in (HOT, QUIET):
        today, new = problem.worst_today(factor), choice.at_demand[factor]
        if new is None:
            found[factor] = [tr("EPANET cannot solve the model")]
        else:
            breaches = problem.limits(today or problem.today.extremes).check(new.extremes)
            found[factor] = list(_in_words(problem, breaches, new.extremes))
    return found


def survival_warnings(problem: PumpingProblem, choice: Choice, misses: dict[float, list[str]]) -> Iterator[str]:
    """Warn where more or less demand empties a tank or takes customers' pressure. Using the reserve is no fault."""
    for factor in (HOT, QUIET):
        limits, new = problem.survival_limits(factor), choice.at_demand[factor]
        if limits is not None and (new is None or not limits.check(new.extremes).serves):
            yield notice(
                "At {share} of the usual demand, the new rules serve worse than today's controls: {faults}. Go back to "
                "today's on such days, or run this tool again for that demand (GROWTH).",
                About.SERVICE,
                Severity.DECISIVE,
                share=percent(factor),
                faults="; ".join(misses[factor]),
            )


def near_miss(problem: PumpingProblem, rejected: Iterable[Operation | None]) -> Iterator[str]:
    """Where nothing is proposed, tell of the plan that would save and misses its limits by least, if by little."""
    saving = [(problem.service.check(one.extremes), one) for one in rejected if one and is_worth_it(problem, one)]
    breaches, nearest = min(saving, key=lambda pair: pair[0].size, default=(None, None))
    if breaches and nearest and 0 < breaches.size < _NEARLY:
        yield notice(
            "Rules were found that would save {share} of the bill, but they just miss your limits: {faults}. If you "
            "can accept that, ease those limits a little and run this tool again.",
            About.SERVICE,
            Severity.DECISIVE,
            share=percent(1 - nearest.bill.cost / problem.today.bill.cost),
            faults="; ".join(_in_words(problem, breaches, nearest.extremes)),
        )


def _in_words(problem: PumpingProblem, breaches: CycleBreaches, run: Extremes) -> Iterator[str]:
    network, tanks = problem.network, problem.tanks
    lowest_m = np.where(run.lowest_m < problem.service.asked_m, run.lowest_m, run.lowest_ever_m)
    if len(short := np.flatnonzero(network.is_junction & (breaches.short_m > 0))):
        node = short[breaches.short_m[short].argmax()]
        pressure = q.PRESSURE.text(lowest_m[node], 1)
        yield tr("the pressure at {id} falls to {pressure}", id=network.node_labels[node], pressure=pressure)
    shares = np.floor(100 * tanks.share(lowest_m[tanks.nodes]).clip(0, 1)) / 100
    for tank in np.flatnonzero((breaches.short_m[tanks.nodes] > 0) | breaches.dry)[:3]:
        yield tr("tank {id} falls to {share}", id=network.node_labels[tanks.nodes[tank]], share=percent(shares[tank]))
    for pump in np.flatnonzero(breaches.extra_starts)[:3]:
        name = network.link_ids[network.pump_links[pump]]
        yield tr("pump {id} starts {count} times in a day", id=name, count=number(run.most_starts[pump]))
    if breaches.lost.any():
        yield tr("nodes are cut off ({ids})", ids=some(network.node_labels[n] for n in np.flatnonzero(breaches.lost)))
    if breaches.unsolved:
        yield tr("EPANET does not converge for {share} of the time", share=percent(run.unsolved))


def _about_limits(problem: PumpingProblem) -> Iterator[str]:
    limits, labels, today = problem.settings.limits, problem.network.node_labels, problem.today.extremes
    nodes = {*problem.own_m, *problem.tanks.nodes.tolist()}
    if short := [labels[node] for node in sorted(nodes) if today.lowest_m[node] < problem.service.asked_m[node] - 0.01]:
        yield notice(
            "These tanks or nodes go under their reserve or their own limit today, so they are held to today's lowest "
            "instead: {ids}.",
            About.SERVICE,
            Severity.NOTE,
            ids=short,
        )
    if limits and (unused := [row.node_id for row in limits.rows if row.case or any(x is not None for x in row[3:])]):
        yield notice(
            "Only the minimum pressures of {table} are used here, from rows that name no case. Its other values are "
            "not, for: {ids}.",
            About.READING,
            table=limits.name,
            ids=dict.fromkeys(unused),
        )


def _about_the_plan(problem: PumpingProblem, choice: Choice) -> Iterator[str]:
    before, after, labels = problem.today.source_share, choice.operation.source_share, problem.network.node_labels
    if shifted := [node for node in before if abs(after[node] - before[node]) > _SOURCE_SHIFT]:
        yield notice(
            "The new rules change the share of the water that each source gives: {shares}. Check that the sources and "
            "their treatment allow it, since the model sets them no limit and no price.",
            About.SELECTION,
            Severity.DECISIVE,
            shares=some(f"{labels[node]} ({percent(before[node])} → {percent(after[node])})" for node in shifted),
        )
    tariff = problem.settings.energy.tariff
    if tariff and any(band.months != ALL_MONTHS or band.days != ALL_DAYS for band in tariff.bands):
        yield notice(
            "The prices in {table} differ by month or by day of the week. The rules are the same every day, and are "
            "made for each hour's mean price.",
            About.PRICES,
            Severity.NOTE,
            table=tariff.name,
        )
