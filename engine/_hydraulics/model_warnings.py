"""What EPANET accepts in a model, and the user may not have meant."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .._core import quantities as q
from .._core.notices import About, Severity, notice
from .._core.text import number, tr
from .._core.units import HeadLoss
from .._epanet.codes import Option
from .._epanet.document import read_note
from .._epanet.ignored import ignored_words
from .._epanet.overridden import overridden_settings
from .._epanet.pressure import stated_unit
from .._epanet.project import Project
from .._epanet.repair_inp import is_number
from .headloss import WATER_VISCOSITY, area
from .network import Network

_HUGE_DIAMETER_M = 2.0
_SHORTEST_MAIN_M = 20.0  # a shorter pipe may stand for a fitting
_LARGE_MINOR_LOSS = 20.0
_TALLEST_TOWER_M = 100.0
_SMOOTHEST_M = 0.99e-6  # drawn tubing and new plastic have 0.0015 mm, which some round to 0.001
_USUAL_VISCOSITY = (0.25, 2.5)  # times that at 20 °C; water has 0.3 when it boils and 1.8 when it freezes


def model_warnings(network: Network, project: Project) -> list[str]:
    return [
        *_assumptions(network),
        *_warnings(network, project),
        *ignored_words(network.document),
        *_unused_devices(network, project),
        *overridden_settings(network.document),
        *_endless_tanks(network),
        *levels_as_elevations(network),
        *_roughness_in_metres(network),
        *_hidden_friction(network),
    ]


def _assumptions(network: Network) -> Iterator[str]:
    """What a model built from layers had to assume, until the user gives it real values."""
    title = network.document.body("TITLE")
    if read_note(title, "elevation") and not network.elevation_m[network.is_junction].any():
        yield notice(
            "{file} was built without elevations. Friction figures hold, but pressures, the limits on them and the "
            "energy balance mean nothing. Build it again with elevations before you rely on those.",
            About.MODEL,
            Severity.DECISIVE,
            file=network.name,
        )
    if read_note(title, "roughness") and len(np.unique(network.roughness[network.pipe_links])) == 1:
        yield notice(
            "{file} was built without roughness or materials, as new ductile iron. Old pipes lose much more head.",
            About.MODEL,
            file=network.name,
        )


def _warnings(network: Network, project: Project) -> Iterator[str]:
    document, pipes = network.document, network.pipe_links
    if not document.option("UNIT"):
        yield notice(
            "The model has no UNITS line under [OPTIONS], so it is read as EPANET reads it: in gallons a minute, "
            "feet and inches. If it is metric, add one, such as UNITS LPS.",
            About.MODEL,
        )
    if (unit := stated_unit(document)) not in ((None, "METERS", "KPA") if network.units.metric else (None, "PSI")):
        yield notice(
            "With these flow units EPANET 2.3 obeys “{option}” and 2.2 ignores it, so they read valve settings "
            "differently. This run used {solver}.",
            About.MODEL,
            option=f"PRESSURE {unit}",
            solver=project.library.name,
        )
    if unit == "KPA" and network.units.metric and document.has("EMITTERS"):
        yield notice(
            "With PRESSURE KPA, EPANET 2.2 takes an emitter's pressure in kPa and 2.3 in metres, so they give "
            "different leaks. This run used {solver}.",
            About.MODEL,
            solver=project.library.name,
        )
    if abs((gravity := project.option(Option.SPECIFIC_GRAVITY)) - 1) > 0.02:
        yield notice(
            "The model's SPECIFIC GRAVITY is {value}, but energy and costs are worked out for water, at 1.",
            About.MODEL,
            value=number(gravity, None),
        )
    viscosity = network.viscosity / WATER_VISCOSITY
    if network.formula is HeadLoss.DARCY_WEISBACH and not _USUAL_VISCOSITY[0] < viscosity < _USUAL_VISCOSITY[1]:
        yield notice(
            "EPANET reads the model's VISCOSITY as {times} times that of water, which changes all friction. For "
            "water at 20 °C, write VISCOSITY 1 under [OPTIONS].",
            About.MODEL,
            times=number(viscosity, 3),
        )
    if (network.diameter_m[pipes] > _HUGE_DIAMETER_M).mean() > 0.5:
        yield notice(
            "Most pipes are over {width} wide. With UNITS {units}, EPANET reads diameters in {unit}: check both.",
            About.MODEL,
            Severity.DECISIVE,
            width=q.LENGTH.text(_HUGE_DIAMETER_M),
            units=network.units.keyword,
            unit=tr("millimetres") if network.units.metric else tr("inches"),
        )
    roughness = network.roughness[pipes]
    odd = {
        HeadLoss.HAZEN_WILLIAMS: roughness < 5,
        HeadLoss.DARCY_WEISBACH: roughness > 0.05,
        HeadLoss.CHEZY_MANNING: roughness > 0.1,
    }[network.formula]
    if odd.any():
        yield notice(
            "Pipes whose roughness does not suit the model's head-loss formula, {formula} ({count}): {ids}. Check "
            "HEADLOSS under [OPTIONS].",
            About.MODEL,
            count=number(odd.sum()),
            formula=network.formula.value,
            ids=[network.link_ids[link] for link in pipes[odd].tolist()],
        )


def _unused_devices(network: Network, project: Project) -> Iterator[str]:
    pumps = (row.tokens for row in network.document.rows("PUMPS"))
    if ids := [tokens[0] for tokens in pumps if {"POWE", "HEAD"} <= {word[:4].upper() for word in tokens[3::2]}]:
        yield notice(
            "Pumps with both a curve and a POWER: {ids}. EPANET 2.3 takes the curve, and 2.2 the power. Keep one. "
            "This run used {solver}.",
            About.MODEL,
            ids=ids,
            solver=project.library.name,
        )
    if not network.duration_s and network.document.has("RULES"):
        yield notice(
            "EPANET applies [RULES] only as time passes, so with a DURATION of 0 none of them acts.", About.MODEL
        )


def _endless_tanks(network: Network) -> Iterator[str]:
    rows = (row.tokens for row in network.document.rows("TANKS") if len(row.tokens) > 5)
    ids = [tokens[0] for tokens in rows if is_number(tokens[5]) and not float(tokens[5])]
    if ids and network.duration_s:
        yield notice(
            "EPANET takes a tank of diameter 0 for a reservoir, which never fills or runs dry: {ids}. Give it its "
            "diameter or a volume curve.",
            About.MODEL,
            ids=ids,
        )


def levels_as_elevations(network: Network) -> Iterator[str]:
    rows = (row.tokens for row in network.document.rows("TANKS") if len(row.tokens) > 5)
    sizes = {tokens[0]: tokens[1:5] for tokens in rows if all(map(is_number, tokens[1:5]))}
    unit = network.units.length
    if ids := [name for name, typed in sizes.items() if _are_elevations(*(unit * float(one) for one in typed))]:
        yield notice(
            "The levels of these tanks look like elevations: {ids}. EPANET adds a level to the elevation of the floor, "
            "so their heads and the pressures are far too high. Give the levels as depths of water above the floor.",
            About.MODEL,
            Severity.DECISIVE,
            ids=ids,
        )


def _are_elevations(floor_m: float, level_m: float, lowest_m: float, highest_m: float) -> bool:
    """Whether the levels are too high for a tank, or start just at the floor's elevation.

    With a floor near 0, elevations are right. A water tower may be given by the ground and its heights above it.
    """
    rise_m = highest_m - floor_m
    if floor_m < 10 or not -20 < rise_m < _TALLEST_TOWER_M:
        return False
    starts_at_floor = -0.5 <= lowest_m - floor_m <= 2 and rise_m <= 15
    filled_to_floor = not lowest_m and floor_m >= 40 and level_m >= floor_m and rise_m <= 10
    return highest_m > _TALLEST_TOWER_M or starts_at_floor or filled_to_floor


def _roughness_in_metres(network: Network) -> Iterator[str]:
    if network.formula is not HeadLoss.DARCY_WEISBACH:
        return
    pipes = network.pipe_links
    smooth = pipes[network.roughness[pipes] < _SMOOTHEST_M]
    if network.length_m[smooth].sum() > 0.05 * network.length_m[pipes].sum():
        yield notice(
            "Pipes that are smoother than glass ({count}): {ids}. EPANET reads Darcy–Weisbach roughness in "
            "millimetres, or in thousandths of a foot with US units. If yours is in metres or feet, friction is too "
            "low: multiply it by 1000.",
            About.MODEL,
            Severity.DECISIVE,
            count=number(len(smooth)),
            ids=[network.link_ids[link] for link in smooth.tolist()],
        )


def _hidden_friction(network: Network) -> Iterator[str]:
    """Some programs export a pipe as frictionless, with its loss as a minor loss coefficient."""
    pipes = network.pipe_links
    roughness, length = network.roughness[pipes], network.length_m[pipes]
    hidden = {
        HeadLoss.HAZEN_WILLIAMS: roughness > 200,
        HeadLoss.DARCY_WEISBACH: np.zeros(len(pipes), bool),
        HeadLoss.CHEZY_MANNING: roughness < 0.005,
    }[network.formula]
    if (large := network.minor_loss[pipes] > _LARGE_MINOR_LOSS).any():
        flow = area(network.diameter_m[pipes])  # at 1 m/s
        hidden |= large & (network.minor_resistance * flow**2 > network.pipe_gradient(flow) * length)
    hidden &= (length >= _SHORTEST_MAIN_M) | (large & (length.sum() < 2 * length[hidden].sum()))
    if hidden.any():
        yield notice(
            "Pipes that are smoother than any real pipe, or lose more by their minor loss coefficient than by "
            "friction ({count}): {ids}. Minor losses are not in J, nor in the cost of friction. If they stand for "
            "friction, give these pipes their real roughness.",
            About.MODEL,
            count=number(hidden.sum()),
            ids=[network.link_ids[link] for link in pipes[hidden].tolist()],
        )
