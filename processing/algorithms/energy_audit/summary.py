"""The summary of an energy audit."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import audit
from ....engine._analyses.audit import AuditResult
from ....engine._core import quantities as q
from ....engine._core.fields import NODE_ID, Field
from ....engine._core.quantities import money, stated
from ....engine._core.text import mark, number, percent, tr
from ...reports.assumptions import energy_assumptions
from ...reports.summary import Chart, Listing, Series, Summary

fields = audit.fields

_WORST = 15
#: Places in the charts' palette.
_COLOURS = {
    "natural": 2,
    "pumped": 0,
    "minimum": 0,
    "excess": 4,
    "topographic": 5,
    "deficit": 6,
    "leaks": 3,
    "friction": 1,
    "valves": 6,
    "reservoirs": 7,
    "tanks": 7,
}


def audit_summary(result: AuditResult) -> Summary:
    workings = result.workings
    figures = [
        (tr("Energy input a year"), f"{number(result.input_kwh)} kWh"),
        (
            tr("Input per {volume} delivered", volume=q.VOLUME.unit),
            f"{q.ENERGY_PER_VOLUME.number(result.kwh_per_m3, 3)} kWh",
        ),
        (tr("Natural share C1"), number(result.c1, 3)),
        (tr("Friction share I3"), number(result.i3, 3)),
        (tr("Pumping cost a year"), money(result.electricity_cost)),
    ]
    outflow = result.delivered_m3 + result.leaked_m3
    datum = tr("{elevation}, at node {id}", elevation=q.LENGTH.text(result.datum_m, 2), id=workings.datum_node)
    assumptions = [
        stated(mark("Minimum pressure (m)"), workings.settings.min_pressure_m, None),
        (tr("Share of demands that is leakage"), percent(workings.settings.leak_share, 1)),
        (tr("Share of all water that leaks"), percent(result.leaked_m3 / outflow if outflow else None, 1)),
        (tr("Heads are measured from"), datum),
        *energy_assumptions(workings.settings.energy),
        (tr("Closure error"), percent(result.closure_error, 4)),
        (tr("Solver"), tr("{solver}, accuracy {value}", solver=workings.solver, value=number(workings.accuracy, None))),
    ]
    listings = [
        _balance(result),
        _worst(result, tr("Nodes with the most surplus pressure energy"), fields.SURPLUS),
        _worst(result, tr("Nodes below the minimum pressure"), fields.DEFICIT),
    ]
    verdict, charts = _verdict(result), [_flow_diagram(result)]
    return Summary(tr("Energy audit"), workings.name, verdict, figures, result.warnings, assumptions, charts, listings)


def _verdict(result: AuditResult) -> list[str]:
    terms, lines = result.terms, []
    if result.c1 is not None:
        share = {key: kwh / result.input_kwh for key, kwh in terms.items()}
        lines += [
            tr(
                "The water receives {kwh} kWh a year: {natural} from gravity and {pumped} from pumps.",
                kwh=number(result.input_kwh),
                natural=percent(share["natural"]),
                pumped=percent(share["pumped"]),
            ),
            tr(
                "Users need {minimum} of that. Surplus pressure takes {surplus}, leaks {leaks}, pipe friction "
                "{friction}, and valves and minor losses {valves}.",
                surplus=percent(share["excess"] + share["topographic"]),
                **{key: percent(share[key]) for key in ("minimum", "leaks", "friction", "valves")},
            ),
        ]
        if abs(share["deficit"]) >= 0.01:
            lack = percent(abs(share["deficit"]))
            lines.append(tr("Users do not get all that they need: they lack {share} of the input.", share=lack))
    if result.electricity_kwh:
        lines.append(
            tr(
                "With their own losses, the pumps buy {kwh} kWh a year, for {cost}.",
                kwh=number(result.electricity_kwh),
                cost=money(result.electricity_cost),
            )
        )
    lines.append(tr("On the chosen energy basis, pipe friction costs {cost} a year.", cost=money(result.friction_cost)))
    if result.c1 is not None and terms["pumped"] <= terms["friction"]:
        lines.append(
            tr("Pumps supply no more energy than friction takes, so less friction does not all reach the bill.")
        )
    elif (pumped := result.workings.pumped_share) is not None and pumped < 0.95:
        lines.append(tr("Only {share} of that friction is in water that is pumped.", share=percent(pumped)))
    if short := int((result.nodes[fields.DEFICIT] > 0).sum()):
        lines.append(
            tr(
                "Nodes with demand that are at times below the minimum pressure: {count}. They lack {kwh} kWh a year.",
                count=number(short),
                kwh=number(-terms["deficit"]),
            )
        )
    return lines


def _flow_diagram(result: AuditResult) -> Chart:
    """A negative line of the balance is drawn on the other side."""
    turned = {"tanks": tr("Drawn from tanks")}
    streams = []
    for row in result.balance.rows():
        key, kwh, share = row[fields.TERM.name], row[fields.ENERGY.name], row[fields.SHARE.name]
        if kwh:
            label = turned[key] if kwh < 0 and key in turned else row[fields.LABEL.name]
            amount = number(abs(kwh)) + ("" if share is None else f" ({percent(abs(share), 1)})")
            side = "in" if (key in fields.INPUTS) == (kwh > 0) else "out"
            streams.append(Series(label, [amount], [abs(kwh)], side, _COLOURS[key]))
    caption = tr("Energy of the water, without the pumps' own losses. Shares are of the natural and pumped input.")
    return Chart("flow", tr("Where the energy comes from and where it goes"), "", tr("kWh a year"), streams, caption)


def _balance(result: AuditResult) -> Listing:
    def cells(label: str, kwh: float) -> tuple[str, ...]:
        share = percent(kwh / result.input_kwh, 1) if result.c1 is not None else "–"
        return (
            label,
            number(kwh),
            share,
            fields.INTENSITY.measure.number(kwh / result.delivered_m3 if result.delivered_m3 else None, 4),
        )

    terms, rows = result.terms, []
    for side, total in ((fields.INPUTS, tr("Total in")), (fields.OUTPUTS, tr("Total out"))):
        rows += [cells(tr(label), terms[key]) for key, label in side.items()]
        rows.append(cells(total.upper(), sum(terms[key] for key in side)))
    header = (fields.LABEL.heading, fields.ENERGY.heading, tr("Share of the input"), fields.INTENSITY.heading)
    caption = tr(
        "Excess pressure is the surplus that every user has, which a lower source head would remove. Topographic is "
        "the rest of the surplus."
    )
    return Listing(tr("Energy balance"), header, rows, caption=caption)


def _worst(result: AuditResult, title: str, field: Field) -> Listing:
    values = np.nan_to_num(result.nodes[field])
    order = np.argsort(-values, kind="stable")[:_WORST]
    shown = (NODE_ID, fields.ELEVATION, fields.DEMAND, fields.MEAN_PRESSURE, fields.LOWEST_PRESSURE, field)
    return Listing.of(title, result.nodes, shown, order[values[order] > 0])
