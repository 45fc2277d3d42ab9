"""The summary of a pumping main."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....engine._analyses import pumping_main
from ....engine._analyses.friction import PEAK_VELOCITY, PRICE
from ....engine._analyses.pumping_main import PumpingMainResult
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, tr
from ...reports.assumptions import finance_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = pumping_main.fields

_MOST_ROWS = 60


def pumping_main_summary(result: PumpingMainResult) -> Summary:
    settings, best = result.workings.settings, result.sizes.rows([result.workings.chosen])[0]
    figures = [
        (tr("Diameter"), _size(result, result.diameter_mm)),
        (tr("Investment"), money(best[CAPEX.name])),
        (tr("Total cost over the life"), money(best[fields.TOTAL_COST.name])),
        (tr("Duty point"), _duty_point(result)),
        (tr("Electric power (kW)"), number(result.power_kw, 1)),
        (tr("Equivalent flow"), q.FLOW.text(result.equivalent_flow_lps, 1)),
        (_cost_of_head(), money(result.head_cost / q.HEAD.factor)),
    ]
    subject = tr(
        "{length}, {volume} a year", length=q.LENGTH.text(settings.length_m), volume=q.VOLUME.text(result.volume_m3)
    )
    charts = [_costs(result), _system_curve(result)]
    if result.head_cost and (result.sizes[fields.GRADIENT] > 0).any():
        charts.append(_gradients(result))
    listings = [_sizes(result), _choices(result)]
    verdict = _verdict(result, best)
    return Summary(
        tr("Pumping main"), subject, verdict, figures, result.warnings, _assumptions(result), charts, listings
    )


def _duty_point(result: PumpingMainResult) -> str:
    return tr("{flow} at {head}", flow=q.FLOW.text(result.peak_flow_lps, 1), head=q.HEAD.text(result.pump_head_m, 1))


def _cost_of_head() -> str:
    return tr("Cost of a foot of head") if q.HEAD.changes else tr("Cost of a metre of head")


def _size(result: PumpingMainResult, diameter_mm: float, name: str | None = None) -> str:
    twins = f"{number(result.workings.settings.parallel)} × " if result.workings.settings.parallel > 1 else ""
    return twins + q.DIAMETER.text(diameter_mm, None) + (f" ({name})" if name else "")


def _verdict(result: PumpingMainResult, best: dict[str, Any]) -> list[str]:
    sizes, total = result.sizes, result.sizes[fields.TOTAL_COST]
    lines = [
        tr(
            "Lay {size}, for {capex}. With its energy over {years} years it costs {total} in today's money. It loses "
            "{loss} of head, and its peak velocity is {velocity}.",
            size=_size(result, result.diameter_mm, best[fields.NAME.name]),
            capex=money(best[CAPEX.name]),
            years=number(result.workings.settings.life_years, None),
            total=money(best[fields.TOTAL_COST.name]),
            loss=q.HEAD.text(best[fields.LOSS.name], 2),
            velocity=q.VELOCITY.text(best[PEAK_VELOCITY.name], 2),
        )
    ]
    if not result.workings.settings.static_head_m:
        lines.append(tr("No static head was given, so that energy is for friction alone, without the lift."))
    else:
        lines.append(
            tr(
                "Ask for a pump that gives {duty}, plus the losses in the station itself. It will draw about "
                "{power} kW.",
                duty=_duty_point(result),
                power=number(result.power_kw, 1),
            )
        )
    others = [row for row in np.argsort(total).tolist() if row != result.workings.chosen]
    allowed = [row for row in others if sizes[fields.RULED_OUT][row] is None]
    if others and others[0] not in allowed and total[others[0]] < total[result.workings.chosen]:
        size = _size(result, sizes[DIAMETER][others[0]], sizes[fields.NAME][others[0]])
        if sizes[fields.RULED_OUT][others[0]] == "velocity":
            lines.append(tr("{size} would cost less, but is over the velocity limit.", size=size))
        else:
            lines.append(tr("{size} would cost less, but is not rated for the pressure.", size=size))
    if allowed:
        size = _size(result, sizes[DIAMETER][allowed[0]], sizes[fields.NAME][allowed[0]])
        more = percent(total[allowed[0]] / total[result.workings.chosen] - 1, 1)
        lines.append(tr("The next best, {size}, costs {share} more.", size=size, share=more))
        picks = result.choices[DIAMETER]
        lines.append(
            tr(
                "The diameter is the same in {count} of {all} cases of energy price and discount rate.",
                count=number((picks == result.diameter_mm).sum()),
                all=number(len(picks)),
            )
        )
    return lines


def _costs(result: PumpingMainResult) -> Chart:
    sizes, total = result.sizes, result.sizes[fields.TOTAL_COST]
    shown = total <= 2.5 * total[result.workings.chosen]
    x, out = sizes[DIAMETER], shown & sizes[fields.RULED_OUT].astype(bool)
    series = [
        Series(tr("Total"), x[shown], total[shown], "marked"),
        Series(tr("Pipes"), x[shown], sizes[fields.PIPE_PV][shown], "dashed", 2),
        Series(tr("Energy"), x[shown], sizes[fields.ENERGY_PV][shown], "dashed", 4),
        Series(tr("Chosen"), [result.diameter_mm], [total[result.workings.chosen]], "points", 1),
    ]
    if out.any():
        series.append(Series(tr("Ruled out"), x[out], total[out], "points", 7))
    return Chart.of("xy", tr("Cost against diameter"), DIAMETER, mark("Cost over the life (money today)"), series)


def _system_curve(result: PumpingMainResult) -> Chart:
    workings = result.workings
    flows, lower = workings.curve_flow_lps, workings.season_flow_lps < workings.season_flow_lps.max()
    series = [
        Series(tr("System curve"), flows, workings.curve_head_m),
        Series(tr("Static head"), flows[[0, -1]], [workings.settings.static_head_m] * 2, "dashed", 7),
        Series(tr("Duty point"), [result.peak_flow_lps], [result.pump_head_m], "points", 1),
    ]
    if lower.any():
        points = workings.season_flow_lps[lower], workings.season_head_m[lower]
        series.append(Series(tr("Other seasons"), *points, "points", 2))
    caption = tr("The head that the chosen main needs at each flow. A pump runs where its own curve crosses this one.")
    return Chart.of("xy", tr("System curve"), mark("Flow (L/s)"), mark("Head (m)"), series, caption)


def _gradients(result: PumpingMainResult) -> Chart:
    gradient = result.sizes[fields.GRADIENT]
    shown = gradient > 0
    if (near := shown & (gradient > result.head_cost / 1000)).sum() > 2:
        shown = near
    x = result.sizes[DIAMETER][shown]
    series = [
        Series(tr("Change gradient"), x, gradient[shown], "marked"),
        Series(_cost_of_head(), [x[0], x[-1]], [result.head_cost] * 2, "dashed", 1),
    ]
    caption = tr("Under the dashed line, the next size up saves head for less than it costs to pump it.")
    title, y_label = tr("Change gradients against the cost of head"), mark("Cost (money per m of head)")
    return Chart.of("xy", title, DIAMETER, y_label, series, caption, log_y=True)


def _sizes(result: PumpingMainResult) -> Listing:
    sizes = result.sizes
    first = max(0, min(result.workings.chosen - _MOST_ROWS // 2, len(sizes) - _MOST_ROWS))
    rows = slice(first, first + _MOST_ROWS)
    shown = (DIAMETER, PEAK_VELOCITY, fields.LOSS, CAPEX, fields.ENERGY_PV, fields.TOTAL_COST, fields.GRADIENT)
    caption = tr("A size beats the next one up if the pump is more efficient than the figure that it needs.")
    if not np.allclose(sizes[CAPEX], sizes[fields.PIPE_PV]):
        caption += " " + tr("In the total, the price of a pipe with another life is scaled to the same years.")
    listing = Listing.of(tr("Sizes"), sizes, (fields.NAME, *shown), rows, caption)
    notes = {"velocity": tr("too fast"), "pressure": tr("over its rating"), None: ""}
    body = [
        (*cells, _needed(row), tr("chosen") if row[fields.CHOSEN.name] else notes[row[fields.RULED_OUT.name]])
        for cells, row in zip(listing.rows, sizes.rows(rows))
    ]
    return replace(listing, header=(*listing.header, tr("Pump efficiency needed"), tr("Note")), rows=body)


def _needed(row: dict[str, Any]) -> str:
    needed = row[fields.EFFICIENCY_NEEDED.name]
    return "> " + percent(10) if needed and needed > 10 else percent(needed)


def _choices(result: PumpingMainResult) -> Listing:
    choices = result.choices
    prices, rates = np.unique(choices[PRICE]), np.unique(choices[fields.DISCOUNT_RATE])
    picks = choices[DIAMETER].reshape(len(prices), len(rates))
    rows = [
        (number(price, None), *(q.DIAMETER.number(pick, None) for pick in row)) for price, row in zip(prices, picks)
    ]
    header = (PRICE.heading, *(percent(rate, 1) for rate in rates))
    caption = tr("The diameter chosen ({unit}), by energy price and discount rate.", unit=q.DIAMETER.unit)
    return Listing(tr("If prices change"), header, rows, caption=caption)


def _assumptions(result: PumpingMainResult) -> list[Pair]:
    settings, pump = result.workings.settings, percent(result.pump_efficiency, 1)
    if settings.pump_efficiency is None and settings.best_pump:
        pump = tr("{share}, the best on the market for this flow", share=pump)
    elif settings.pump_efficiency is None:
        pump = tr("{share}, the average on the market for this flow", share=pump)
    return [
        (tr("Flow"), settings.flows.name if settings.flows else q.FLOW.text(settings.flow_lps, None)),
        (tr("Equivalent volume a year, at {flow}", flow=q.FLOW.text(1000)), q.VOLUME.text(result.equivalent_volume_m3)),
        stated(mark("Static head (m)"), settings.static_head_m, None),
        (tr("Catalogue"), result.workings.catalogue.name),
        (tr("Head-loss formula"), settings.headloss),
        (tr("Energy price"), tr("{price} per kWh", price=money(settings.energy_price, None))),
        (tr("Pump efficiency"), pump),
        (tr("Motor efficiency"), percent(settings.motor_efficiency)),
        (tr("Pipe life (years)"), number(settings.life_years, None)),
        *finance_assumptions(settings.finance),
        (
            tr("Maximum velocity"),
            q.VELOCITY.text(settings.max_velocity_ms, None) if settings.max_velocity_ms else tr("no limit"),
        ),
    ]
