"""What a renewal plan says of risk, cost rules and treatments: sentences and tables for its summary."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Callable

import numpy as np

from ....engine._analyses import renewal
from ....engine._analyses.renewal import RenewalResult, RiskMatrix
from ....engine._assets.layer import LayerData
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, PIPE_ID, Field
from ....engine._core.quantities import heading, money
from ....engine._core.table import Table
from ....engine._core.text import mark, number, percent, tr
from ....engine._economics.treatments import REPLACE
from ...reports.summary import Listing

fields = renewal.fields

_MOST_TO_INSPECT, _MOST_AT_RISK = 50, 15
_BURST_COST = Field("burst_cost", mark("Cost of one burst (money)"), decimals=0)
_YEARS_APART = Field("years", mark("Years between bursts"), decimals=0)
_DISTANCE = mark("Length (km)")


def risk_table(result: RenewalResult, mains: LayerData) -> Table:
    """Return the lines of the mains with the fields of risk alone, so that no tool takes them for the plan."""
    pipes = getattr(result.pipes, "by_feature", result.pipes)
    wanted = (PIPE_ID, LENGTH, DIAMETER, fields.DAMAGE, fields.RISK, fields.INSPECT, fields.RULES)
    return Table({field: pipes[field] for field in wanted if field in pipes.fields}, mains.shapes)


def risk_verdict(result: RenewalResult) -> Iterator[str]:
    matrix, pipes = result.workings.risk_matrix, result.workings.whole_pipes
    if matrix is None:
        return
    removed = result.repairs_avoided + result.outages_avoided + result.damage_avoided
    words = {"risk": money(result.risk), "share": percent(removed / result.risk)}
    if removed:
        yield tr("Today's bursts are a risk of {risk} a year, of which the plan removes {share}.", **words)
    else:
        yield tr("Today's bursts are a risk of {risk} a year.", **words)
    if (inspect := pipes[fields.INSPECT] == 1).any():
        yield tr(
            "Pipes to inspect, because a burst is unlikely but would cost {cost} or more: {count}, {length} in all.",
            cost=money(matrix.consequence_edges[-1]),
            count=number(inspect.sum()),
            length=q.DISTANCE.text(pipes[LENGTH][inspect].sum() / 1000, 2),
        )


def risk_listings(result: RenewalResult) -> list[Listing]:
    """Return the matrix, the pipes at greatest risk and those to inspect; none if no burst costs anything."""
    matrix, bursts = result.workings.risk_matrix, result.workings.offers.stock.bursts
    if matrix is None:
        return []
    pipes, order = result.workings.whole_pipes, np.lexsort((-bursts.cost, -bursts.risk))
    inspect = order[pipes[fields.INSPECT][order] == 1]
    caption = tr(
        "Their record cannot warn of a burst, and waiting for one would be dear. Survey their condition, and test the "
        "valves that would shut them off. The greatest risk comes first."
    )
    if len(inspect) > _MOST_TO_INSPECT:
        words = {"shown": _MOST_TO_INSPECT, "count": number(len(inspect))}
        caption += " " + tr("The first {shown} of {count}; the layer has all.", **words)
    worst = order[bursts.risk[order] > 0][:_MOST_AT_RISK]
    return [
        _matrix(matrix),
        _at_risk(tr("The pipes at greatest risk"), result, worst, [fields.SELECTED]),
        _at_risk(tr("Pipes to inspect"), result, inspect[:_MOST_TO_INSPECT], [], caption),
    ]


def _at_risk(title: str, result: RenewalResult, rows: np.ndarray, more: list[Field], caption: str = "") -> Listing:
    pipes, bursts = result.workings.whole_pipes, result.workings.offers.stock.bursts
    rate = bursts.today[rows]
    columns = {
        **{field: pipes[field][rows] for field in (PIPE_ID, LENGTH, DIAMETER)},
        _YEARS_APART: np.divide(1, rate, out=np.full(len(rows), np.nan), where=rate > 0),
        _BURST_COST: bursts.cost[rows],
        **{field: pipes[field][rows] for field in (fields.RISK, *more, fields.RULES) if field in pipes.fields},
    }
    return Listing.of(title, Table(columns), list(columns), caption=caption)


def _matrix(matrix: RiskMatrix) -> Listing:
    rates = class_texts(matrix.likelihood_edges, lambda rate: q.PER_100_KM_YEAR.number(100 * rate))
    rows = [
        [rate, *(q.DISTANCE.number(km, 2) if km else "–" for km in (*lengths, lengths.sum()))]
        for rate, lengths in zip([*rates[::-1], tr("Total")], [*matrix.length_km[::-1], matrix.length_km.sum(axis=0)])
    ]
    header = [heading(mark("Bursts (per 100 km a year)")), *class_texts(matrix.consequence_edges, money), tr("Total")]
    caption = tr(
        "The length of main, in {unit}, by how often it bursts and by what one burst costs. Renew from the top right. "
        "The two lowest rows of the dearest column are for inspection.",
        unit=q.DISTANCE.unit,
    )
    return Listing(tr("Likelihood against consequence"), header, rows, caption=caption)


def class_texts(edges: Sequence[float], shown: Callable[[float], str]) -> list[str]:
    """Return the name of each class that these edges make, the lowest first."""
    texts = list(map(shown, edges))
    between = [f"{low} – {high}" for low, high in zip(texts, texts[1:])]
    return [f"< {texts[0]}", *between, f"≥ {texts[-1]}"]


def rules_listing(result: RenewalResult) -> Listing:
    """Return each cost rule with the pipes that it applies to."""
    stock, selected = result.workings.offers.stock, result.workings.plan.selected
    rows = [
        [
            rule.label,
            q.LENGTH.text(rule.within_m, None) if rule.layer else "–",
            money(rule.burst_cost),
            number(rule.price_factor, None),
            number(pipes.sum()),
            *(q.DISTANCE.number(stock.length_m[which].sum() / 1000, 2) for which in (pipes, pipes & selected)),
        ]
        for rule, pipes in zip(stock.costs.rules, stock.costs.applies)
    ]
    header = [tr("Rule"), tr("Within"), fields.DAMAGE.heading, fields.PRICE_FACTOR.heading, tr("Pipes")]
    caption = tr("Where several rules apply to a pipe, burst costs add up and price factors multiply.")
    lengths = [heading(_DISTANCE), heading(mark("In the plan (km)"))]
    return Listing(tr("Cost rules"), [*header, *lengths], rows, caption=caption)


def treatments_listing(result: RenewalResult) -> Listing:
    """Return how much of the plan each treatment takes; no rows unless treatments were on offer."""
    pipes, options, rows = result.workings.whole_pipes, result.workings.offers.options, []
    for name in dict.fromkeys([REPLACE, *(one.name for one in options.treatments)]) if options.treatments else ():
        chosen = result.workings.plan.selected & (pipes[fields.TREATMENT] == name)
        investment = pipes[CAPEX][chosen].sum() + chosen.sum() * options.settings.job_cost
        sums = map(money, (investment, pipes[fields.SAVING][chosen].sum(), pipes[fields.NPV][chosen].sum()))
        length = q.DISTANCE.number(pipes[LENGTH][chosen].sum() / 1000, 2)
        rows.append([treatment_shown(name), number(chosen.sum()), length, *sums])
    header = [fields.TREATMENT.heading, tr("Pipes"), heading(_DISTANCE)]
    header += [field.heading for field in (CAPEX, fields.SAVING, fields.NPV)]
    caption = tr("Each pipe takes the option of least yearly cost, with the bursts and the friction that it leaves.")
    return Listing(tr("The plan by treatment"), header, rows if result.selected else [], caption=caption)


def offered_listing(result: RenewalResult) -> Listing:
    """Return the treatments as they were read, each with the length of main that it suits."""
    options, rows = result.workings.offers.options, []
    for one, suited in zip(options.treatments, options.suits[:, options.is_treatment].T):
        price = money(one.price, None, q.PER_METRE) if one.price else percent(one.price_share)
        figures = [
            number(one.life_years, None),
            number(one.burst_factor, None),
            q.DIAMETER.number(one.bore_loss_mm, None),
        ]
        length = q.DISTANCE.number(options.stock.length_m[suited].sum() / 1000, 2)
        rows.append([one.name, price, *figures, number(one.hazen_c), length])
    header = [fields.TREATMENT.heading, tr("Price, or share of replacing"), fields.TREAT_LIFE.heading]
    header += [fields.TREAT_LEFT.heading, heading(mark("Diameter lost (mm)")), fields.TREAT_C.heading]
    return Listing(tr("Treatments"), [*header, heading(mark("Mains that it suits (km)"))], rows)


def treatment_shown(name: str) -> str:
    """Only our own word is translated."""
    return tr(REPLACE) if name == REPLACE else name
