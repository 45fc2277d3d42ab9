"""What a renewal plan comes to, in sentences. The first is what would really be saved."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date

import numpy as np

from ....engine._analyses import renewal
from ....engine._analyses.renewal import RenewalResult
from ....engine._core import quantities as q
from ....engine._core.fields import CAPEX, LENGTH
from ....engine._core.quantities import money
from ....engine._core.table import Table
from ....engine._core.text import number, tr
from ....engine._economics.treatments import REPLACE

fields = renewal.fields

_SOON_YEARS = 10
_NOTABLE_SHARE = 0.01  # of the saving


def verdict(result: RenewalResult, ranked: Table) -> list[str]:
    if not result.selected:
        return [tr("No pipe is selected for renewal."), _why_nothing(result, ranked), *_later(result, ranked)]
    return [
        *_saving(result, ranked),
        *_worth(result),
        *_paper(result),
        *_losing(result, ranked),
        *_later(result, ranked),
    ]


def real_saving(result: RenewalResult) -> float:
    """Return the repairs, outages and damage avoided, and the fall in the bill, in money a year."""
    return result.repairs_avoided + result.outages_avoided + result.damage_avoided + (result.saving_billed or 0.0)


def _saving(result: RenewalResult, ranked: Table) -> Iterator[str]:
    words = {
        "count": number(result.selected),
        "length": q.DISTANCE.text(ranked[LENGTH][ranked[fields.SELECTED] == 1].sum() / 1000, 2),
        "investment": money(result.investment),
        "saving": money(real_saving(result)),
        "cash": money(real_saving(result) - result.outages_avoided),
        "repairs": money(result.repairs_avoided),
        "damage": money(result.damage_avoided),
        "outages": money(result.outages_avoided),
    }
    bursts = result.repairs_avoided + result.outages_avoided + result.damage_avoided
    has_pumps = result.workings.model and result.workings.model.has_pumps
    sentences = [tr("Pipes to renew: {count}, {length} in all, for {investment}.", **words)]
    if (treated := (ranked[fields.SELECTED] == 1) & (ranked[fields.TREATMENT] != tr(REPLACE))).any():
        length = q.DISTANCE.text(ranked[LENGTH][treated].sum() / 1000, 2)
        sentences.append(tr("Of that length, {length} is lined or treated, not replaced.", length=length))
    billed = result.saving_billed or 0.0
    if has_pumps and billed > -0.5:
        sentences.append(tr("The pumps' bill falls by {billed} a year.", billed=money(abs(billed))))
    elif has_pumps:
        sentences.append(tr("The pumps' bill rises by {rise} a year.", rise=money(-billed)))
    elif not bursts:
        sentences.append(tr("The model has no pumps, so it shows no bill that would fall."))
    if result.damage_avoided:
        sentences.append(tr("The plan avoids {repairs} a year in repairs and {damage} in damage.", **words))
    elif result.repairs_avoided:
        sentences.append(tr("The plan avoids {repairs} a year in repairs.", **words))
    if result.outages_avoided:
        text = tr(
            "It saves {cash} a year in cash. It also spares customers outages that are valued at {outages} a year, "
            "which is no cash to the utility.",
            **words,
        )
        sentences.append(text)
    elif bursts and (has_pumps or result.damage_avoided):
        sentences.append(tr("In all, it saves {saving} a year.", **words))
    yield " ".join(sentences)
    if bursts:
        yield tr(
            "Bursts avoided: {avoided} a year, of {all} on all the pipes.",
            avoided=number(result.workings.bursts_avoided[result.workings.plan.selected].sum(), 1),
            all=number(result.workings.offers.stock.bursts.today.sum(), 1),
        )


def _worth(result: RenewalResult) -> Iterator[str]:
    """Judged by the bill. Without pumps, the reservoirs stand for pumping stations, and friction for their bill."""
    model, estimated = result.workings.model, result.saving_estimated
    by_friction = model is not None and not model.has_pumps and not result.workings.offers.settings.pumps_bill
    saving = (result.saving_simulated or 0.0) if by_friction else real_saving(result)
    npv = solved_npv(result, saving)
    words = {"npv": money(npv), "years": number(result.investment / saving if saving > 0 else None, 1)}
    if by_friction and npv > 0 >= solved_npv(result, real_saving(result)):
        yield tr(
            "The plan pays if the reservoirs are pumping stations that can be turned down: its net present value is "
            "then {npv}, and its payback {years} years.",
            **words,
        )
    elif npv > 0:
        yield tr("The plan pays: its net present value is {npv}, and its payback {years} years.", **words)
    elif saving > 0:
        yield tr("The plan does not pay: its net present value is {npv}, and its payback {years} years.", **words)
    else:
        yield tr("The plan does not pay: it saves nothing, and its net present value is {npv}.", **words)
    if result.outages_avoided:
        pipes, selected = result.workings.whole_pipes, result.workings.plan.selected
        outages = float(pipes[fields.SAVE_CUT][selected] @ _annuity_factors(result))
        yield tr("On cash alone, without the outages, its net present value is {npv}.", npv=money(npv - outages))
    if result.npv > 0 >= npv and estimated > saving:
        yield tr(
            "The plan pays at today's flows, with a net present value of {npv}, but not as simulated.",
            npv=money(result.npv),
        )


def solved_npv(result: RenewalResult, saving: float) -> float:
    """The plan's net present value with this saving in the place of its estimate."""
    worth = _annuity_factors(result)
    return result.npv + (saving - result.saving_estimated) * float(worth.mean()) if len(worth) else 0.0


def _annuity_factors(result: RenewalResult) -> np.ndarray:
    """Return today's worth of 1 a year over the life of each selected pipe's work."""
    plan, options = result.workings.plan, result.workings.offers.options
    return np.broadcast_to(options.annuity_factor, options.shape)[plan.selected, plan.option[plan.selected]]


def _paper(result: RenewalResult) -> Iterator[str]:
    if result.workings.model is None:
        return
    friction = result.workings.model.solved.friction_saved
    more = friction - (result.saving_billed or 0.0)
    if more >= max(1, _NOTABLE_SHARE * real_saving(result)) and friction > 0:
        yield tr(
            "Friction falls by {friction} a year. So {more} more would be saved if the pumps were turned down to "
            "follow their setpoint curves.",
            friction=money(friction),
            more=money(more),
        )


def _losing(result: RenewalResult, ranked: Table) -> Iterator[str]:
    losing, settings = (ranked[fields.SELECTED] == 1) & (ranked[fields.NPV] <= 0), result.workings.offers.settings
    if losing.any() and settings.budget is not None:
        yield tr(
            "Pipes that are in the plan only because the budget allows it, and do not pay: {count}, for "
            "{investment}. Leave the budget blank to keep only those that pay.",
            count=number(losing.sum()),
            investment=money((ranked[CAPEX][losing] + settings.job_cost).sum()),
        )


def _later(result: RenewalResult, ranked: Table) -> Iterator[str]:
    now, due = date.today().year, ranked[fields.DUE_YEAR]
    others = (ranked[fields.SELECTED] == 0) & (ranked[fields.HELD_BACK] == 0)
    waiting = others & (due == now) & (ranked[fields.REASON] != tr(fields.ENERGY))
    if waiting.any() and result.workings.offers.settings.budget is not None:
        yield tr(
            "Pipes that already pay, but do not fit in the budget: {count}, {length} in all, for {investment}.",
            count=number(waiting.sum()),
            length=q.DISTANCE.text(ranked[LENGTH][waiting].sum() / 1000, 2),
            investment=money((ranked[CAPEX][waiting] + result.workings.offers.settings.job_cost).sum()),
        )
    if (soon := others & (due > now) & (due <= now + _SOON_YEARS)).any():
        yield tr(
            "Other pipes that are due by {year}, as their bursts rise: {count}, {length} in all.",
            year=now + _SOON_YEARS,
            count=number(soon.sum()),
            length=q.DISTANCE.text(ranked[LENGTH][soon].sum() / 1000, 2),
        )


def _why_nothing(result: RenewalResult, ranked: Table) -> str:
    offers, plan, model = result.workings.offers, result.workings.plan, result.workings.model
    budget, saves = offers.settings.budget, ranked[fields.SAVING] > 0
    useful = saves & (ranked[fields.HELD_BACK] == 0)
    costs = offers.options.cost[offers.fitting & (offers.saving > 0) & (offers.assessed & plan.has_option)[:, None]]
    wanted = (ranked[fields.NPV] > 0).any() if budget is None else (costs <= budget).any()
    if not len(ranked):
        return _why_none_assessed(result)
    if not saves.any():
        return tr("No replacement from this catalogue would save anything.")
    if model is not None and model.solved.refused is not None and model.solved.refused.any():
        return tr(
            "Some pipes promise a saving, but the model, solved with them, does not give it: the pumps turn less "
            "friction into more pressure or more flow."
        )
    if wanted or not useful.any():
        return tr("The replacements that would be chosen do not keep the pressures.")
    if budget is not None:
        words = {"budget": money(budget), "cost": money(costs.min())}
        return tr(
            "The budget of {budget} buys none: the cheapest replacement that saves anything costs {cost}.", **words
        )
    years = number(np.nanmin(ranked[fields.PAYBACK][useful]))
    if offers.stock.bursts.saving.any():
        return tr(
            "No replacement pays for itself yet: the best would take {years} years, before interest. Give a budget to "
            "see where it would save most.",
            years=years,
        )
    return tr(
        "No replacement pays for itself: the best would take {years} years, before interest. Friction alone "
        "seldom pays for a new pipe. Add bursts and the cost of a repair, or give a budget to see where it would "
        "save most.",
        years=years,
    )


def _why_none_assessed(result: RenewalResult) -> str:
    offers = result.workings.offers
    if (offers.assessed & ~offers.options.too_wide).any():
        return tr("No size in the catalogue is rated for the pressure in the pipes that were assessed.")
    if offers.assessed.any():
        return tr("No replacement from this catalogue would save anything.")
    if result.workings.model is None:
        return tr("No pipe has repairs or outages to avoid.")
    if offers.settings.pumps_bill:
        return tr("No new pipe would lower the pumps' bill by enough to matter, and none has repairs to avoid.")
    return tr("No pipe loses more head than is economic, and none has repairs to avoid.")
