"""The council's paper: what is proposed, what it costs, what it buys and how sure that is, in at most ten pages."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ....engine._analyses import programme, strategy
from ....engine._core import quantities as q
from ....engine._core.fields import Field
from ....engine._core.text import mark, number, percent, rounded, tr
from ....engine._study.record import Record
from ..budget_options import budget_chart, budget_listing
from ..summary import Chart, Listing, Pair, Summary
from .doubts import decisive_doubts, without_parameters
from .lettering import BODY, WARNING, Box
from .maps import View
from .pages import GAP, Flow, chart_in, first_page, start_page
from .programme import Programme, Street
from .sheet import Sheet

MOST_PAGES = 10
_MOST_AREAS, _MOST_DOUBTS = 20, 8
_ROW_OF_STREETS_MM, _AROUND_STREETS_MM = 5.75, 78.0

Facts = Mapping[str, Any]
fields = programme.fields
_LENGTH = Field("", mark("Length (km)"), decimals=1)


def council_paper(
    sheet: Sheet, title: str, lead: Summary, others: Sequence[Summary], view: View | None, plan: Programme | None
) -> None:
    """`plan` is the programme that `lead` sums up. Any other result gets its verdict, its map and its first chart."""
    need = next(filter(None, (Record.from_data(one.record).step("strategy") for one in (lead, *others))), None)
    doubts = decisive_doubts([*lead.warnings, *(need.notices if need else ())])[:_MOST_DOUBTS]
    if not lead.record and lead.warnings:  # an earlier release did not say how grave they are
        doubts.append(tr("The engineers' report has warnings. Ask whether any of them could change this proposal."))
    facts = plan.facts() if plan else {}
    if plan:
        page = replace(lead, verdict=list(_proposal(facts)), figures=list(_key_figures(facts)), charts=())
    else:
        page = replace(lead, verdict=list(map(without_parameters, lead.verdict)))
    later = first_page(sheet, title, replace(page, warnings=doubts), view)
    # Beside the budgets' chart, the programme's own outlook would be a second scenario of the same thing.
    flow = _beside_a_chart(sheet, title, lead, None if plan and need else _main_chart(lead, plan, view))
    if plan:
        flow.section(tr("What it costs"), _lines(_costs(facts)), BODY)
        flow.section(tr("What it buys"), _lines(_benefits(facts)), BODY)
        flow.section(tr("How sure this is"), _lines(_certainty(facts)), BODY)
    flow.section(tr("Doubts that could change the decision"), _lines(later), WARNING)
    for listing in filter(None, (_by_year(facts), _by_area(facts))) if plan else ():
        flow.table(listing, 1)
    if need:
        _budgets(sheet, title, lead, need.facts, facts)
    if plan:
        _streets(sheet, title, lead, plan.streets())


def _count(bursts: float) -> str:
    return number(rounded(bursts, 2), None)


def _lines(texts: Any) -> list[Pair]:
    return [("", text) for text in texts]


def _main_chart(lead: Summary, plan: Programme | None, view: View | None) -> Chart | None:
    """Of a programme, the outlook of bursts without the line of the steady budget, which is no proposal."""
    if plan is None:
        return next(iter(lead.charts[0 if view else 1 :]), None)
    outlook = next((chart for chart in lead.charts if chart.kind == "xy"), None)
    caption = tr("A scenario, in which this budget goes on every year and the other mains go on ageing.")
    return outlook and replace(outlook, series=outlook.series[:2], caption=caption)


def _beside_a_chart(sheet: Sheet, title: str, summary: Summary, chart: Chart | None) -> Flow:
    if chart is None:
        return Flow(sheet, title, summary)
    room = start_page(sheet, title, summary)
    half = (room.width - GAP) / 2
    chart_in(sheet, chart, Box(room.x + half + GAP, room.y, half, 0.85 * half))
    return Flow(sheet, title, summary, room._replace(width=half))


def _proposal(facts: Facts) -> Iterator[str]:
    if not facts["job_count"]:
        yield tr("No renewal is proposed for these years.")
        return
    yield tr(
        "It is proposed to renew {length} of water mains from {first} to {last}, for {cost}.",
        length=q.DISTANCE.text(facts["length_m"] / 1000, 1),
        first=facts["years"][0],
        last=facts["years"][-1],
        cost=q.round_money(facts["investment"]),
    )
    if facts.get("bursts_avoided") and facts.get("bursts_today"):
        yield tr(
            "Renewing this {share} of the network would prevent about {bursts} of its bursts.",
            share=percent(facts["length_m"] / facts["network_m"], 1),
            bursts=percent(facts["bursts_avoided"] / facts["bursts_today"]),
        )
    yield _payback(facts)


def _payback(facts: Facts) -> str:
    words = {"count": number(facts["job_count"]), "paying": number(facts["paying_jobs"])}
    if facts["paying_jobs"] == facts["job_count"]:
        return tr("Over the life of the new pipes, every job's benefits are worth more than its cost.")
    if facts["paying_jobs"]:
        paying = tr("The benefits of {paying} of the {count} jobs are worth more than their cost.", **words)
    else:
        paying = tr("The benefits that we can price do not repay the cost of any job.")
    why = tr("Mains wear out and must be replaced in the end, and these are where the money does most good.")
    return f"{paying} {why}"


def _key_figures(facts: Facts) -> Iterator[Pair]:
    yield tr("Cost in all"), q.round_money(facts["investment"])
    yield tr("Cost a year"), q.round_money(facts["investment"] / len(facts["years"]))
    yield tr("Mains renewed"), q.DISTANCE.text(facts["length_m"] / 1000, 1)
    yield tr("Jobs"), number(facts["job_count"])
    if facts.get("bursts_avoided") is not None:
        yield tr("Bursts avoided a year"), _count(facts["bursts_avoided"])
    if facts.get("save_cash") is not None:
        yield tr("Cash saved a year"), q.round_money(facts["save_cash"])


def _costs(facts: Facts) -> Iterator[str]:
    yearly = facts["investment"] / len(facts["years"])
    yield tr(
        "{cost} in all, or {yearly} in an average year.",
        cost=q.round_money(facts["investment"]),
        yearly=q.round_money(yearly),
    )
    if facts.get("contingency"):
        yield tr("That includes {share} for contingencies.", share=percent(facts["contingency"]))
    if facts.get("inflation"):
        yield tr("Prices are taken to rise by {rate} a year.", rate=percent(facts["inflation"], 1))
    else:
        yield tr("All sums are at today's prices, with no inflation.")


def _benefits(facts: Facts) -> Iterator[str]:
    if facts.get("bursts_avoided") and facts.get("bursts_today"):
        yield tr(
            "Once all is built, about {avoided} fewer bursts a year, of the {today} that the network now has.",
            avoided=_count(facts["bursts_avoided"]),
            today=_count(facts["bursts_today"]),
        )
    if facts.get("save_cash") is None:
        yield tr("Benefits worth {saving} a year. Not all of that need be cash.", saving=q.round_money(facts["saving"]))
        return
    yield tr("About {cash} a year less to pay for repairs, damage and energy.", cash=q.round_money(facts["save_cash"]))
    if facts.get("save_cut"):
        yield tr(
            "Customers are also without water less often. We put a value of {value} a year on that. It is not cash, "
            "but it counts among a job's benefits.",
            value=q.round_money(facts["save_cut"]),
        )


def _certainty(facts: Facts) -> Iterator[str]:
    if facts.get("bursts_range"):
        low, high = map(_count, facts["bursts_range"])
        yield tr("Bursts come by chance. Over five years, expect {low} to {high} fewer a year.", low=low, high=high)
    elif facts.get("bursts_avoided"):
        yield tr("Bursts come by chance, and no range can be given from these records.")
    yield tr("Costs are estimates from prices per length of pipe. No job has yet been designed or tendered.")


def _budgets(sheet: Sheet, title: str, summary: Summary, need: Facts, facts: Facts) -> None:
    options, sustaining = need["options"], need["sustaining_budget"]
    charts = [budget_chart(options, field) for field in (strategy.fields.BURSTS, strategy.fields.BACKLOG)]
    room = start_page(sheet, title, summary)
    half, shown = (room.width - GAP) / 2, list(filter(None, charts))
    for place, chart in enumerate(shown):
        chart_in(sheet, chart, Box(room.x + half + GAP, room.y + place * room.height / 2, half, room.height / 2 - 2))
    lines = [
        tr(
            "The mains would cost {value} to replace. As they wear out, that comes to {budget} a year in the long run.",
            value=q.round_money(need["replacement_value"]),
            budget=q.round_money(sustaining),
        )
    ]
    if facts.get("network_m") and facts["length_m"]:
        years = rounded(len(facts["years"]) * facts["network_m"] / facts["length_m"], 2)
        lines.append(
            tr("At the pace of this proposal, renewing them all would take {years} years.", years=number(years))
        )
    lines.append(
        tr(
            "These budgets buy pipes at today's prices, with no fixed costs, contingency or inflation, and the lives "
            "of the pipes are assumed. Use them to compare, not as a forecast."
        )
    )
    flow = Flow(sheet, title, summary, room._replace(width=half))
    flow.section(tr("How much should we spend?"), _lines(lines), BODY)
    flow.table(budget_listing(options), 1)


def _by_year(facts: Facts) -> Listing:
    by_year = zip(facts["years"], facts["spent"], facts.get("budgets") or [None] * len(facts["years"]))
    rows = [(str(year), number(rounded(spent)), number(budget and rounded(budget))) for year, spent, budget in by_year]
    return Listing(tr("Spending by year"), [one.heading for one in (fields.YEAR, fields.COST, fields.BUDGET)], rows)


def _by_area(facts: Facts) -> Listing | None:
    areas = sorted(facts.get("areas") or (), key=lambda area: -area["cost"])
    rows = [
        (
            area["area"] or "–",
            _LENGTH.text(area["length_m"] / 1000),
            number(rounded(area["cost"])),
            percent(area["share"]),
        )
        for area in areas[:_MOST_AREAS]
    ]
    header = (tr("Area"), _LENGTH.heading, fields.COST.heading, tr("Share of the cost"))
    caption = _the_rest([area["cost"] for area in areas[_MOST_AREAS:]])
    return Listing(tr("Spending by area"), header, rows, caption=caption) if rows else None


def _the_rest(costs: Sequence[float]) -> str:
    text = mark("The largest are listed. The other {count} cost {cost} together.")
    return tr(text, count=number(len(costs)), cost=q.round_money(sum(costs))) if costs else ""


def _streets(sheet: Sheet, title: str, summary: Summary, streets: Sequence[Street]) -> None:
    """In the order of the alphabet. Where the pages that are left cannot hold them all, the cheapest are summed up."""
    pages = MOST_PAGES - len(sheet.pages)
    most = max(0, pages) * int((sheet.height - _AROUND_STREETS_MM) / _ROW_OF_STREETS_MM)
    by_cost = sorted(streets, key=lambda street: -street.cost)
    with_areas = any(street.area for street in streets)
    rows = []
    for one in sorted(by_cost[:most], key=lambda street: (not street.name, street.name.casefold())):
        name, area = BODY.shortened(one.name or tr("Unnamed streets"), 110), BODY.shortened(one.area, 45)
        sums = q.LENGTH.number(rounded(one.length_m, 2)), number(rounded(one.cost, 2))
        rows.append((name, *[area] * with_areas, BODY.shortened(one.years, 45), *sums))
    length = Field("", mark("Length (m)")).heading
    header = (tr("Street"), *[tr("Area")] * with_areas, tr("Years"), length, fields.COST.heading)
    caption = _the_rest([street.cost for street in by_cost[most:]])
    if rows:
        Flow(sheet, title, summary).table(
            Listing(tr("The streets"), header, rows, range(2 + with_areas), caption), pages
        )
