"""The verdict of a setpoint analysis: whether it pays, whether the pumps can do it, and what sets the head."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....engine._analyses import setpoint
from ....engine._analyses.setpoint import SetpointResult, Workings
from ....engine._core import quantities as q
from ....engine._core.text import labelled, number, percent, some, tr
from .charts import largest
from .sheets import equipment

fields = setpoint.fields

_DRIVE_LIFE_YEARS = 15


def verdict(result: SetpointResult, workings: Workings) -> list[str]:
    lines = [*_money(result, workings), _pressure(result, workings)]
    compared = workings.comparison
    if compared and compared.lowest_today_m > workings.pressure_m + 1:
        lowest = q.PRESSURE.text(compared.lowest_today_m, 1)
        lines[-1] += " " + tr("Today no customer has less than {pressure}.", pressure=lowest)
    if workings.valves_limit:
        lines.append(
            tr("That leaves aside the nodes that valves keep lower whatever the sources do: see the warnings.")
        )
    return [*lines, *_sources(result, workings)]


def _money(result: SetpointResult, workings: Workings) -> Iterator[str]:
    compared = workings.comparison
    if compared is None:
        if workings.no_saving:
            yield tr("The curves cannot fairly be compared with today's operation: see the warnings.")
        return
    words = {"today": q.money(compared.today.cost), "curves": q.money(compared.curves.cost)}
    saving = compared.today.cost - compared.curves.cost
    if saving <= 0:
        yield tr("Supply costs {today} a year today and would cost {curves} on the curves: no saving.", **words)
    else:
        yield tr(
            "Supply costs {today} a year today and would cost {curves} on the curves: a saving of {saving}, "
            "before the price of variable-speed drives and their controls.",
            saving=q.money(saving),
            **words,
        )
        if compared.need_pumps:
            yield tr(
                "Drives alone will not bring that saving, so no payback is given. New or larger pumps are needed at: "
                "{ids}.",
                ids=some(compared.need_pumps),
            )
        lacking = [row for row in result.sources.rows() if equipment(row, ("bypass", "throttle"))]
        if lacking:
            needs = (labelled(row[fields.SOURCE_ID.name], equipment(row, ("bypass", "throttle"))) for row in lacking)
            yield tr("The saving rests on new equipment, whose price is not counted: {needs}.", needs="; ".join(needs))
        if not compared.need_pumps and not any(row[fields.PUMPS.name] for row in lacking):
            yield from payback(result, compared.drives_kw)
    if compared.caveats:
        yield tr("Today's operation and the curves do not give quite the same service: see the warnings.")


def payback(result: SetpointResult, drives_kw: float) -> Iterator[str]:
    words = {
        "power": number(drives_kw, 0 if drives_kw >= 10 else 1),
        "price": q.money(result.investment),
        "years": number(result.payback_years, 1),
    }
    if not drives_kw > 0:
        return
    if result.payback_years is None:
        yield tr("It takes drives for {power} kW. Give their price per kW to see the payback.", **words)
    elif result.payback_years > _DRIVE_LIFE_YEARS:
        yield tr(
            "Drives for {power} kW cost {price} and would take {years} years to pay back, which is longer than "
            "they are likely to last.",
            **words,
        )
    else:
        yield tr("Drives for {power} kW cost {price} and pay back in {years} years.", **words)


def by_gravity() -> str:
    return tr("For pressure-reducing valves, and for what gravity feeds, use “Pressure management” (pressure).")


def _pressure(result: SetpointResult, workings: Workings) -> str:
    critical = result.critical.rows([0])[0]
    words = {
        "pressure": q.PRESSURE.text(round(workings.pressure_m, 2), None),
        "node": critical["node_id"],
        "share": percent(critical[fields.GOVERNS.name]),
    }
    if critical["node_id"] in workings.crests:
        return tr(
            "In {share} of the stages the head is set by {node}, which has no demand but must stay out of vacuum, and "
            "not by the minimum pressure of {pressure}.",
            **words,
        )
    return tr(
        "On these curves the worst node has just the minimum pressure, {pressure}. Most often it is {node}, in "
        "{share} of the stages.",
        **words,
    )


def _sources(result: SetpointResult, workings: Workings) -> Iterator[str]:
    sources = result.sources
    pumped, used = sources[fields.NEEDS_PUMP] == 1, sources[fields.PEAK_FLOW] > 0
    for row in sources.rows(pumped & np.isin(sources[fields.SOURCE_ID], largest(result, 4))):
        name = row[fields.SOURCE_ID.name]
        line = tr(
            "{source} gives {share} of the water: up to {flow}, with up to {head} of pump head.",
            source=name,
            share=percent(row[fields.TOTAL_SHARE.name]),
            flow=q.FLOW.text(row[fields.PEAK_FLOW.name], 1),
            head=q.HEAD.text(row[fields.PEAK_PUMP_HEAD.name], 1),
        )
        yield " ".join([line, *_pumps(result, workings, name)])
    if (used & ~pumped).any():
        yield tr(
            "No pump is needed, as the water level is high enough, at: {ids}. If such a reservoir stands for the "
            "outlet of pumps, give their suction level in a table of stations.",
            ids=some(sources[fields.SOURCE_ID][used & ~pumped]),
        )
        yield by_gravity()
    if not used.all():
        yield tr("Not used at any stage: {ids}.", ids=some(sources[fields.SOURCE_ID][~used]))


def _pumps(result: SetpointResult, workings: Workings, name: str) -> Iterator[str]:
    if name not in workings.stations:
        return
    duties = workings.duties(name)
    if beyond := sum(duty is None for duty in duties):
        yield tr("Its pumps cannot reach that in {count} of the {all} stages.", count=beyond, all=len(duties))
    elif speeds := [duty.speed for duty in duties if duty and duty.pumps]:
        yield tr(
            "Its pumps can do it, at {slowest} to {fastest} of their nominal speed.",
            slowest=percent(min(speeds)),
            fastest=percent(max(speeds)),
        )
