"""What the reader of a plan should be warned of."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core.fields import DIAMETER, NEW_DIAMETER
from ..._core.notices import About, notice
from ..._core.quantities import money
from ..._core.text import mark, number, percent
from .options import at
from .result import Modelled, RenewalResult
from .table import beyond_the_catalogue

_NOTABLE_GAP = 0.001
_NEARLY = 0.02  # of a diameter
_MUCH_SMALLER = 0.9  # of a diameter
_FAR_SHORT = 0.9
_NOTABLE_SHARE = 0.01  # of the saving


def plan_warnings(result: RenewalResult) -> Iterator[str]:
    yield from _about_service(result)
    yield from _about_sizes(result)
    yield from _about_treatments(result)
    if result.workings.plan.gap > _NOTABLE_GAP * result.saving_estimated > 0:
        yield notice(
            "There are too many combinations to try them all. Another within the budget may save up to {share} more.",
            About.SELECTION,
            share=percent(result.workings.plan.gap / result.saving_estimated, 1),
        )
    if result.workings.model is not None:
        yield from _about_savings(result, result.workings.model)
        return
    if result.workings.offers.settings.fire is not None:
        yield notice(
            "Fire flow can be checked only with a model. Without one, no pipe is made narrower.", About.SELECTION
        )
    if len({size.pressure_bar for size in result.workings.catalogue.sizes}) > 1:
        yield notice(
            "Without a model, pressures are unknown, so the cheapest class of each size is priced. Keep only the "
            "classes that you would lay in the catalogue.",
            About.SELECTION,
        )


def _naming(text: str, result: RenewalResult, pipes: np.ndarray) -> Iterator[str]:
    if pipes.any():
        names = result.workings.offers.stock.names
        yield notice(
            text,
            About.SELECTION,
            count=number(pipes.sum()),
            ids=[names[pipe] for pipe in np.flatnonzero(pipes).tolist()],
        )


def _about_service(result: RenewalResult) -> Iterator[str]:
    offers, plan = result.workings.offers, result.workings.plan
    unrated = mark(
        "Pipes left out because no size in the catalogue is rated for their pressure ({count}): {ids}. Add a "
        "stronger class of pipe."
    )
    held_back = mark(
        "Pipes left out to protect pressures ({count}): {ids}. A plan with them left a node, a tank or a hydrant "
        "worse served than it is owed, or passed a new pipe's rating."
    )
    other_size = mark(
        "Pipes given another size or treatment than their cheapest, to protect pressures ({count}): {ids}."
    )
    yield from _naming(unrated, result, ~plan.has_option & ~offers.options.too_wide & offers.stock.renewable)
    yield from _naming(held_back, result, plan.held_back & offers.assessed)
    yield from _naming(other_size, result, plan.resized & plan.selected)
    if plan.cut_short:
        yield notice(
            "Not every safe combination was tried. This plan keeps the pressures, but a better one may exist. Nodes "
            "that are already under the minimum pressure are the usual obstacle.",
            About.SELECTION,
        )


def _about_sizes(result: RenewalResult) -> Iterator[str]:
    offers, pipes = result.workings.offers, result.workings.whole_pipes
    narrower = mark(
        "Pipes that the plan makes narrower ({count}): {ids}. The model's flows allow it, but fire flows and future "
        "demand may not: if so, set a fire flow or raise the minimum diameter."
    )
    too_small = mark(
        "Pipes that are wider than every size in the catalogue ({count}): {ids}. Add larger sizes to judge them."
    )
    guessed = mark(
        "Pipes that are wider than every size in the catalogue ({count}): {ids}. They are priced by extending its "
        "prices, and are not selected. Add larger sizes to judge them."
    )
    size_up = mark(
        "Pipes that go up a size because the catalogue's nearest is a little narrower than they are ({count}): {ids}. "
        "If you would lay that size, give the catalogue a column “nominal_mm”, with the size that each row stands for."
    )
    yield from _naming(size_up, result, _just_too_wide(result))
    plan, options = result.workings.plan, offers.options
    narrowed = plan.selected & ~at(options.suits, plan.option)
    if offers.settings.fire is None:
        yield from _naming(narrower, result, narrowed & (pipes[NEW_DIAMETER] < 0.9 * pipes[DIAMETER]))
    widest_mm = options.catalogue.sizes[-1].diameter_mm
    yield from _naming(too_small, result, narrowed & (pipes[DIAMETER] > 1.1 * widest_mm))
    yield from _naming(guessed, result, beyond_the_catalogue(offers, plan))


def _just_too_wide(result: RenewalResult) -> np.ndarray:
    """As a main of 6 inches is for a size of 150 mm."""
    offers, plan = result.workings.offers, result.workings.plan
    options, today_mm = offers.options, offers.stock.diameter_mm
    bores = np.array([size.diameter_mm for size in options.catalogue.sizes])
    below = np.append(bores, 0.0)[np.searchsorted(bores, today_mm - 0.5) - 1]
    wider = at(options.diameter_mm, plan.option) > (1 + _NEARLY) * today_mm
    near = (below >= (1 - _NEARLY) * today_mm) & ~offers.may_narrow
    return plan.selected & wider & near & at(options.most_alike, plan.option)


def _about_treatments(result: RenewalResult) -> Iterator[str]:
    options, plan = result.workings.offers.options, result.workings.plan
    if not options.treatments:
        return
    suiting = {one.name for one, pipes in zip(options.treatments, options.suits.T[options.is_treatment]) if pipes.any()}
    if unsuited := list(dict.fromkeys(one.name for one in options.treatments if one.name not in suiting)):
        yield notice(
            "Treatments that suit no pipe: {ids}. Check their materials and diameters against those of the mains, "
            "which need a material field if materials are named.",
            About.PRICES,
            ids=unsuited,
        )
    smaller = options.is_treatment[plan.option] & (
        at(options.diameter_mm, plan.option) < _MUCH_SMALLER * options.stock.diameter_mm
    )
    unchecked = mark(
        "Pipes whose treatment takes over a tenth off their diameter, with no model to check the pressures ({count}): "
        "{ids}."
    )
    yield from _naming(unchecked, result, plan.selected & smaller & (np.arange(len(smaller)) >= options.stock.modelled))


def _about_savings(result: RenewalResult, model: Modelled) -> Iterator[str]:
    settings, simulated = result.workings.offers.settings, result.saving_simulated or 0.0
    if model.solved.refused is not None:
        refused = mark(
            "Pipes left out because the model, solved with them, does not save what they promise ({count}): {ids}."
        )
        yield from _naming(refused, result, model.solved.refused)
    if settings.pumps_bill:
        if not model.has_pumps:
            yield notice(
                "The model has no pumps, so it has no bill to lower and only bursts count. If its reservoirs stand for "
                "pumping stations, set the energy basis to “all friction is pumped”.",
                About.SELECTION,
            )
        return
    if simulated < _FAR_SHORT * result.saving_estimated:
        yield notice(
            "The renewed model saves {simulated} a year, not the {estimated} estimated at today's flows. Its pumps, "
            "tanks or sources send other flows through the new pipes. Review their settings before you count on the "
            "saving.",
            About.SELECTION,
            simulated=money(simulated),
            estimated=money(result.saving_estimated),
        )
    friction, billed = model.solved.friction_saved, result.saving_billed or 0.0
    if result.pump_kwh[0] > 0 and friction >= max(1, _NOTABLE_SHARE * simulated) and billed < friction / 2:
        yield notice(
            "Friction falls by {friction} a year, but the bill of the model's pumps goes from {before} to {after}. As "
            "they are set, they turn the gain into more pressure or more flow: it reaches the bill only if they are "
            "slowed, trimmed or run for less time.",
            About.SELECTION,
            friction=money(friction),
            before=money(result.pump_cost[0]),
            after=money(result.pump_cost[1]),
        )
