"""The summary of a renewal plan."""

from __future__ import annotations

import numpy as np

from ....engine._analyses import renewal
from ....engine._analyses.renewal import RenewalResult
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.table import Table
from ....engine._core.text import number, tr
from ...reports.assumptions import finance_assumptions, friction_assumptions
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = renewal.fields

_MOST_SELECTED, _MOST_OTHERS = 100, 25
_MOST_POINTS = 200
_SHOWN = (fields.RANK, PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, CAPEX, fields.SAVING, fields.PAYBACK, fields.NPV)


def renewal_summary(result: RenewalResult) -> Summary:
    ranked = _ranked(result.pipes)
    figures = [
        (tr("Pipes to renew"), number(result.selected)),
        (tr("Investment"), number(result.investment)),
        (tr("Saving a year, estimated"), number(result.saving_estimated)),
        (tr("Saving a year, simulated"), number(result.saving_simulated)),
        (tr("Net present value"), number(result.npv)),
    ]
    chosen = ranked[fields.SELECTED] == 1
    listings = [
        _listing(tr("The plan"), ranked, chosen, _MOST_SELECTED),
        _before_and_after(result) if result.selected else None,
        _listing(tr("Assessed, not in the plan"), ranked, ~chosen, _MOST_OTHERS),
    ]
    return Summary(
        title=tr("Renewal plan"),
        subject=result._friction._workings.name,
        verdict=_verdict(result, ranked) if result.selected else _why_nothing(result, ranked),
        figures=figures,
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=[_saving_curve(result, ranked)] if (ranked[fields.SAVING] > 0).any() else [],
        listings=[listing for listing in listings if listing and listing.rows],
    )


def _ranked(pipes: Table) -> Table:
    """A row for each pipe that was assessed, by rank, with the pieces of a split pipe as one."""
    rows = np.flatnonzero(~np.isnan(pipes[fields.RANK]))
    rows = rows[np.lexsort((-pipes[LENGTH][rows], pipes[fields.RANK][rows]))]
    _, firsts, work = np.unique(pipes[fields.RANK][rows], return_index=True, return_inverse=True)
    columns = {field: pipes[field][rows[firsts]] for field in (*_SHOWN, fields.SELECTED, fields.HELD_BACK)}
    columns.update({f: np.bincount(work, pipes[f][rows]) for f in (LENGTH, CAPEX, fields.SAVING, fields.NPV)})
    columns[PIPE_ID] = np.array(pipes.origins, object)[rows[firsts]]
    return Table(columns)


def _verdict(result: RenewalResult, ranked: Table) -> list[str]:
    chosen = ranked[fields.SELECTED] == 1
    lines = [
        tr(
            "Pipes to renew: {count}, {km} km in all, for {investment}. At today's flows they save {saving} a year: "
            "{friction} in friction and {repairs} in repairs. Solving the renewed model gives {simulated}.",
            count=number(result.selected),
            km=number(ranked[LENGTH][chosen].sum() / 1000, 2),
            investment=number(result.investment),
            saving=number(result.saving_estimated),
            friction=number(result.saving_estimated - result.repairs_avoided),
            repairs=number(result.repairs_avoided),
            simulated=number(result.saving_simulated),
        )
    ]
    words = {"npv": number(result.npv), "years": number(result.investment / result.saving_estimated, 1)}
    simulated_worth = (result.npv + result.investment) * result.saving_simulated / result.saving_estimated
    if result.npv > 0 >= simulated_worth - result.investment:
        lines.append(
            tr("The plan pays at today's flows, with a net present value of {npv}, but not as simulated.", **words)
        )
    elif result.npv > 0:
        lines.append(tr("The plan pays: its net present value is {npv}, and its payback {years} years.", **words))
    else:
        lines.append(
            tr("The plan does not pay: its net present value is {npv}, and its payback {years} years.", **words)
        )
    losing = chosen & (ranked[fields.NPV] <= 0)
    if losing.any():
        lines.append(
            tr(
                "Pipes that are in the plan only because the budget allows it, and do not pay: {count}, for "
                "{investment}. Leave the budget blank to keep only those that pay.",
                count=number(losing.sum()),
                investment=number(ranked[CAPEX][losing].sum()),
            )
        )
    return lines


def _why_nothing(result: RenewalResult, ranked: Table) -> list[str]:
    budget = result._settings.budget
    saves = ranked[fields.SAVING] > 0
    useful = saves & (ranked[fields.HELD_BACK] == 0)
    wanted = (ranked[fields.NPV] > 0) if budget is None else saves & (ranked[CAPEX] <= budget)
    if not len(ranked) and not result._unrated:
        reason = tr("No pipe loses more head than is economic, and none has repairs to avoid.")
    elif not len(ranked):
        reason = tr("No size in the catalogue is rated for the pressure in the pipes that were assessed.")
    elif not saves.any():
        reason = tr("No replacement from this catalogue would save anything.")
    elif wanted.any() or not useful.any():
        reason = tr("The replacements that would be chosen do not keep the pressures.")
    elif budget is not None:
        reason = tr(
            "The budget of {budget} buys none: at its most economic size, the cheapest replacement costs {cost}.",
            budget=number(budget),
            cost=number(ranked[CAPEX][useful].min()),
        )
    else:
        reason = tr(
            "No replacement pays for itself: the best would take {years} years, before interest. Friction alone "
            "seldom pays for a new pipe. Add bursts and the cost of a repair, or give a budget to see where it would "
            "save most.",
            years=number(ranked[fields.PAYBACK][useful].min()),
        )
    return [tr("No pipe is selected for renewal."), reason]


def _listing(title: str, ranked: Table, which: np.ndarray, most: int) -> Listing:
    rows = np.flatnonzero(which)
    caption = tr("By saving for each unit invested.")
    if len(rows) > most:
        caption += " " + tr("The first {shown} of {count}; the layer has all.", shown=most, count=number(len(rows)))
    return Listing.of(title, ranked, _SHOWN, rows[:most], caption)


def _before_and_after(result: RenewalResult) -> Listing:
    friction = result._friction.friction_cost
    friction_pair = friction, friction - (result.saving_simulated - result.repairs_avoided)
    lines: list[tuple[str, tuple[float | None, float | None], int]] = [(tr("Friction cost a year"), friction_pair, 0)]
    if result.repairs_avoided:
        lines.append((tr("Repairs of the renewed pipes, a year"), (result.repairs_avoided, 0.0), 0))
    if any(result.pump_kwh):
        lines.append((tr("Energy of the model's pumps (kWh a year)"), result.pump_kwh, 0))
        lines.append((tr("Cost of that energy, a year"), result.pump_cost, 0))
    lines.append((tr("Lowest pressure at a node with demand (m)"), result.lowest_pressure_m, 2))
    rows = [
        (label, *(number(value, places) for value in (old, new, None if old is None or new is None else new - old)))
        for label, (old, new), places in lines
    ]
    return Listing(tr("The renewed model, solved"), ("", tr("Today"), tr("Renewed"), tr("Change")), rows)


def _saving_curve(result: RenewalResult, ranked: Table) -> Chart:
    useful = (ranked[fields.SAVING] > 0) & (ranked[fields.HELD_BACK] == 0)
    capex, saving = ranked[CAPEX][useful], ranked[fields.SAVING][useful]
    even = saving * capex / (ranked[fields.NPV][useful] + capex)
    spent, saved, needed = (np.concatenate([[0], np.cumsum(values)]) for values in (capex, saving, even))
    # A long tail of poor replacements would squeeze the plan into a corner.
    count = min(len(spent), max(11, 1 + int(np.searchsorted(spent, 3 * result.investment))))
    shown = np.unique(np.linspace(0, count - 1, _MOST_POINTS).round().astype(int))
    series = [
        Series(tr("Pipes in order of rank"), spent[shown], saved[shown], "marked" if count < 60 else "line"),
        Series(tr("Saving needed to pay"), spent[shown], needed[shown], "dashed", 7),
    ]
    if result.selected:
        series.append(Series(tr("The plan, estimated"), [result.investment], [result.saving_estimated], "points", 1))
    if abs(result.saving_simulated - result.saving_estimated) > 0.02 * result.saving_estimated:
        series.append(Series(tr("The plan, simulated"), [result.investment], [result.saving_simulated], "points", 2))
    caption = tr("A pipe pays where the curve climbs faster than the dashed line.")
    return Chart("xy", tr("Saving against investment"), tr("Investment"), tr("Saving a year"), series, caption)


def _assumptions(result: RenewalResult) -> list[Pair]:
    settings = result._settings
    budget = tr("none: every replacement that pays") if settings.budget is None else number(settings.budget)
    lines = [(tr("Budget"), budget), (tr("Catalogue"), result._catalogue.name)]
    if settings.repair_cost:
        lines.append((tr("Cost of one repair"), number(settings.repair_cost, None)))
    if settings.min_diameter_mm:
        lines.append((tr("Minimum diameter (mm)"), number(settings.min_diameter_mm, None)))
    lines.append((tr("Minimum pressure (m)"), number(settings.min_pressure_m, None)))
    return [*lines, *finance_assumptions(settings.finance), *friction_assumptions(result._friction)]
