"""The summary of a plan of pumping."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....engine._analyses import pumping
from ....engine._analyses.pumping import CONTROLS, TIMETABLE, PumpingResult
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, tr
from ....engine._economics.prices import Prices
from ...reports.assumptions import energy_assumptions
from ...reports.summary import Listing, Pair, Summary
from .charts import day_charts

fields = pumping.fields


def pumping_summary(result: PumpingResult) -> Summary:
    saves = result.workings.outcome == "saves"
    verdict = list(_what_it_saves(result)) if saves else list(_why_not(result))
    listings = [*([_rules(result)] if saves else []), _pumps(result), _demands(result)]
    return Summary(
        tr("Pump when power is cheap"),
        result.workings.name,
        verdict,
        _figures(result),
        result.warnings,
        _assumptions(result),
        day_charts(result),
        listings,
    )


def _what_it_saves(result: PumpingResult) -> Iterator[str]:
    yield tr(
        "New rules for the pumps cut their bill from {today} to {new} a year. That saves {saving}, or {share}, with "
        "nothing to build.",
        today=money(result.bill_today),
        new=money(result.bill_new),
        saving=money(result.saving),
        share=percent(result.saving / result.bill_today, 1),
    )
    if result.workings.noise > 0.05 * result.saving:
        yield tr("The saving is known to within about {noise} a year.", noise=money(result.workings.noise))
    yield tr("They keep the pressures, the tanks' reserve and the limit on starts, or today's where that is worse.")
    for factor, misses in result.workings.misses.items():
        words = {"share": percent(factor), "faults": "; ".join(misses)}
        if misses:
            yield tr("In a week at {share} of the usual demand, {faults}.", **words)
        else:
            yield tr("In a week at {share} of the usual demand, they keep those limits too.", **words)


def _why_not(result: PumpingResult) -> Iterator[str]:
    yield tr(
        "Nothing to gain: leave the controls as they are. The pumps cost {bill} a year.", bill=money(result.bill_today)
    )
    prices = Prices(result.workings.settings.energy)
    if result.workings.outcome == "no tank":
        yield tr("The model has no tank, so the pumps must follow the demand, whatever the price.")
    elif result.workings.outcome == "no pump to control":
        yield tr("No pump can be given new rules. The notes say why.")
    elif len({round(prices.over(start_s, 1).cost, 9) for start_s in prices.edges_s}) == 1:
        yield tr("Power costs the same at all hours. If yours does not, give your tariff (TARIFF).")
    else:
        yield tr("No rules were found that keep the limits and save enough to be worth the change.")


def _figures(result: PumpingResult) -> list[Pair]:
    figures = [(tr("Bill today"), money(result.bill_today))]
    if len(result.rules):
        kwh = (number(result.pumps[field].sum()) for field in (fields.KWH_TODAY, fields.KWH_NEW))
        figures += [
            (tr("Bill with the rules"), money(result.bill_new)),
            (tr("Saving a year"), money(result.saving)),
            (tr("Energy (kWh a year)"), " → ".join(kwh)),
            (tr("Peak power (kW)"), " → ".join(number(kw, 0 if kw >= 10 else 1) for kw in result.workings.peak_kw)),
        ]
    return figures


def _rules(result: PumpingResult) -> Listing:
    rules, by_clock = result.rules, result.workings.settings.control == TIMETABLE
    shown = [fields.PUMP_ID, fields.TANK_ID, fields.FROM, fields.TO, fields.PRICE, *[fields.RUNS] * by_clock]
    shown += [fields.START_LEVEL, fields.STOP_LEVEL, fields.START_SHARE, fields.STOP_SHARE]
    shown += [fields.SPEED] * bool((rules[fields.SPEED] != 1).any()) + [fields.WITH_LINKS] * any(
        rules[fields.WITH_LINKS]
    )
    if by_clock:
        caption = tr("On each hour the pump is set as the timetable says. The levels override it until the next hour.")
    else:
        caption = tr("Between its two levels, a pump goes on as it was.")
    caption += " " + tr("Levels are measured from the tank's floor.")
    return Listing.of(tr("Rules for the operator"), rules, shown, caption=caption, key=fields.PUMP_ID)


def _pumps(result: PumpingResult) -> Listing:
    shown = [fields.PUMP_ID, fields.TANK_ID, fields.BILL_TODAY, fields.HOURS_TODAY, fields.STARTS_TODAY]
    if len(result.rules):
        shown += [fields.BILL_NEW, fields.HOURS_NEW, fields.STARTS_NEW, fields.SAVING]
    return Listing.of(tr("Pumps"), result.pumps, shown, key=fields.PUMP_ID)


def _demands(result: PumpingResult) -> Listing:
    caption = tr("The bill is what a whole year at that demand would cost.")
    listing = Listing.of(tr("A hot week and a quiet one"), result.demands, result.demands.fields, caption=caption)
    names = {"today": tr("Today"), "new": tr("With the rules")}
    return replace(listing, rows=[(factor, names[name], *rest) for factor, name, *rest in listing.rows])


def _assumptions(result: PumpingResult) -> list[Pair]:
    settings = result.workings.settings
    return [
        (tr("Control the pumps by"), tr(CONTROLS[settings.control])),
        (tr("Most starts of a pump in a day"), number(settings.max_starts)),
        (tr("Reserve"), percent(settings.reserve)),
        stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None),
        *([(tr("Table of nodes' own limits"), settings.limits.name)] if settings.limits else []),
        *(line for line in energy_assumptions(settings.energy) if line[0] != tr("Energy basis")),
        (tr("Solver"), result.workings.solver),
    ]
