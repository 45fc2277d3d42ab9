"""The summary of a renewal plan."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ....engine._analyses import renewal
from ....engine._analyses.renewal import RenewalResult
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.quantities import heading, money, stated
from ....engine._core.table import Table
from ....engine._core.text import mark, number, tr
from ...reports.assumptions import finance_assumptions, friction_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary
from .risk import offered_listing, risk_listings, risk_verdict, rules_listing, treatment_shown, treatments_listing
from .verdict import real_saving, solved_npv, verdict

fields = renewal.fields

_MOST_SELECTED, _MOST_OTHERS = 100, 25
_MOST_POINTS = 200
_SHOWN = (fields.RANK, PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, CAPEX, fields.SAVING, fields.PAYBACK, fields.NPV)


def renewal_summary(result: RenewalResult) -> Summary:
    ranked = _ranked(result.workings.whole_pipes)
    chosen = ranked[fields.SELECTED] == 1
    listings = [
        _listing(tr("The plan"), result, ranked, chosen, _MOST_SELECTED),
        treatments_listing(result),
        _before_and_after(result) if result.selected else None,
        *risk_listings(result),
        rules_listing(result),
        offered_listing(result),
        _listing(tr("Assessed, not in the plan"), result, ranked, ~chosen, _MOST_OTHERS),
    ]
    return Summary(
        title=tr("Renewal plan"),
        subject=result.workings.name,
        verdict=[*verdict(result, ranked), *risk_verdict(result)],
        figures=_figures(result),
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=[_saving_curve(result, ranked)] if (ranked[fields.SAVING] > 0).any() else [],
        listings=[listing for listing in listings if listing and listing.rows],
    )


def _ranked(pipes: Table) -> Table:
    """The pipes that were assessed, by rank."""
    rows = np.flatnonzero(~np.isnan(pipes[fields.RANK]))
    rows = rows[np.argsort(pipes[fields.RANK][rows])]
    columns = {field: pipes[field][rows] for field in pipes.fields}
    shown = {reason: tr(reason) for reason in fields.REASONS}
    columns[fields.REASON] = np.array([shown.get(reason) for reason in columns[fields.REASON]], object)
    shown = {name: treatment_shown(name) for name in set(columns[fields.TREATMENT])}
    columns[fields.TREATMENT] = np.array(list(map(shown.get, columns[fields.TREATMENT])), object)
    return Table(columns)


def _figures(result: RenewalResult) -> list[Pair]:
    figures = [(tr("Pipes to renew"), number(result.selected)), (tr("Investment"), money(result.investment))]
    model = result.workings.model
    by_bill = model is not None and (model.has_pumps or result.workings.offers.settings.pumps_bill)
    by_friction = model is not None and not by_bill
    saving = (result.saving_simulated or 0.0) if by_friction else real_saving(result)
    if result.outages_avoided:
        figures += [
            (tr("Cash saved a year"), money(saving - result.outages_avoided)),
            (tr("Value of the outages avoided, a year"), money(result.outages_avoided)),
        ]
    else:
        figures.append((tr("Saving a year, simulated") if by_friction else tr("Saving a year"), money(saving)))
    if by_bill:
        figures.append((tr("Fall in the pumps' bill, a year"), money(result.saving_billed)))
    return [*figures, (tr("Net present value"), money(solved_npv(result, saving)))]


def _listing(title: str, result: RenewalResult, ranked: Table, which: np.ndarray, most: int) -> Listing:
    rows, settings = np.flatnonzero(which), result.workings.offers.settings
    job_cost = settings.job_cost
    caption = tr("By saving for each unit invested.")
    if job_cost:
        caption += " " + tr("Each job costs {cost} more, which payback and value count.", cost=money(job_cost))
    if len(rows) > most:
        caption += " " + tr("The first {shown} of {count}; the layer has all.", shown=most, count=number(len(rows)))
    shown = (*_SHOWN[:4], *[fields.TREATMENT] * bool(settings.treatments), *_SHOWN[4:], fields.REASON, fields.DUE_YEAR)
    return Listing.of(title, ranked, shown, rows[:most], caption)


def _before_and_after(result: RenewalResult) -> Listing | None:
    if result.workings.model is None:
        return None

    def line(
        label: str, old: float | None, new: float | None, shown: Callable[[float | None], str] = money
    ) -> list[str]:
        return [label, shown(old), shown(new), shown(None if old is None or new is None else new - old)]

    rows, friction = [], result.workings.model.friction.friction_cost
    if any(result.pump_kwh):
        rows.append(line(tr("Energy of the model's pumps (kWh a year)"), *result.pump_kwh, number))
        rows.append(line(tr("Cost of that energy, a year"), *result.pump_cost))
    rows.append(line(tr("Friction cost a year"), friction, friction - result.workings.model.solved.friction_saved))
    repairs = float(result.workings.offers.stock.bursts.today[result.workings.plan.selected].sum()) * (
        result.workings.offers.settings.repair_cost or 0
    )
    if repairs:
        rows.append(line(tr("Repairs of the renewed pipes, a year"), repairs, repairs - result.repairs_avoided))
    pressure = heading(mark("Lowest pressure at a node with demand (m)"))
    rows.append(line(pressure, *result.lowest_pressure_m, lambda value: q.PRESSURE.number(value, 2)))
    return Listing(tr("The renewed model, solved"), ("", tr("Today"), tr("Renewed"), tr("Change")), rows)


def _saving_curve(result: RenewalResult, ranked: Table) -> Chart:
    useful = (ranked[fields.SAVING] > 0) & (ranked[fields.HELD_BACK] == 0)
    cost, saving = ranked[CAPEX][useful] + result.workings.offers.settings.job_cost, ranked[fields.SAVING][useful]
    even = saving * cost / np.maximum(ranked[fields.NPV][useful] + cost, 1e-12)
    spent, saved, needed = (np.concatenate([[0], np.cumsum(values)]) for values in (cost, saving, even))
    # A long tail of poor replacements would squeeze the plan into a corner.
    count = min(len(spent), max(11, 1 + int(np.searchsorted(spent, 3 * result.investment))))
    shown = np.unique(np.linspace(0, count - 1, _MOST_POINTS).round().astype(int))
    series = [
        Series(tr("Pipes in order of rank"), spent[shown], saved[shown], "marked" if count < 60 else "line"),
        Series(tr("Saving needed to pay"), spent[shown], needed[shown], "dashed", 7),
    ]
    if result.selected:
        series.append(Series(tr("The plan, estimated"), [result.investment], [result.saving_estimated], "points", 1))
    if result.workings.model is not None:
        solved = real_saving(result) if result.workings.model.has_pumps else result.saving_simulated or 0.0
        if abs(solved - result.saving_estimated) > 0.02 * result.saving_estimated:
            series.append(Series(tr("The plan, simulated"), [result.investment], [solved], "points", 2))
    caption = tr("A pipe pays where the curve climbs faster than the dashed line.")
    return Chart.of("xy", tr("Saving against investment"), CAPEX, fields.SAVING, series, caption)


def _assumptions(result: RenewalResult) -> list[Pair]:
    settings, model = result.workings.offers.settings, result.workings.model
    budget = tr("none: every replacement that pays") if settings.budget is None else money(settings.budget)
    lines = [(tr("Budget"), budget), (tr("Catalogue"), result.workings.catalogue.name)]
    if settings.repair_cost:
        lines.append((tr("Cost of one repair"), money(settings.repair_cost, None)))
    tables = ((tr("Cost rules"), settings.cost_rules), (tr("Treatments"), settings.treatments))
    lines += [(label, table.name) for label, table in tables if table]
    if settings.job_cost:
        lines.append((tr("Fixed cost of each job"), money(settings.job_cost, None)))
    if settings.min_diameter_mm:
        lines.append(stated(mark("Minimum diameter (mm)"), settings.min_diameter_mm, None))
    lines.append((tr("Narrower pipes"), tr("allowed") if result.workings.offers.may_narrow.any() else tr("never")))
    lines += finance_assumptions(settings.finance)
    if model is None:
        return [*lines, (tr("Pipe life (years)"), number(settings.pipe_cost.life_years))]
    lines.append(stated(mark("Minimum pressure (m)"), settings.min_pressure_m, None))
    if settings.fire is not None:
        if settings.fire.flow_lps:
            lines.append(stated(mark("Fire flow (L/s)"), settings.fire.flow_lps, None))
        lines.append(stated(mark("Pressure left during a fire (m)"), settings.fire.pressure_m, None))
    if model.has_pumps and model.bill_days:
        days = number(round(model.bill_days, 2), None)
        unsettled = tr("{days}; the tanks do not repeat, and the energy left in them counts", days=days)
        lines.append((tr("Days run for the pumps' bill"), days if model.tanks_settled else unsettled))
        lines.append((tr("Noise in the fall of that bill, a year"), "± " + money(model.billed_noise)))
    of_friction = dict(friction_assumptions(model.friction))
    if settings.pumps_bill:
        of_friction[tr("Energy basis")] = tr("the pumps' own bill")
    return [*lines, *of_friction.items()]
