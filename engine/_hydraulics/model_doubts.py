"""What EPANET accepts in a model, and the user may not have meant."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .._core.text import number, some, tr
from .._core.units import HeadLoss
from .._epanet.codes import Option
from .._epanet.document import read_note
from .._epanet.pressure import stated_unit
from .._epanet.project import Project
from .network import Network

_HUGE_DIAMETER_M = 2.0


def model_doubts(network: Network, project: Project) -> list[str]:
    return [*_assumptions(network), *_doubts(network, project)]


def _assumptions(network: Network) -> Iterator[str]:
    """What a model built from layers had to assume, until the user gives it real values."""
    title = network.document.body("TITLE")
    if read_note(title, "elevation") and not network.elevation_m[network.is_junction].any():
        yield tr(
            "{file} was built without elevations. Friction figures hold, but pressures, the limits on them and the "
            "energy balance mean nothing. Build it again with elevations before you rely on those.",
            file=network.name,
        )
    if read_note(title, "roughness") and len(np.unique(network.roughness[network.pipe_links])) == 1:
        yield tr(
            "{file} was built without roughness or materials, as new ductile iron. Old pipes lose much more head.",
            file=network.name,
        )


def _doubts(network: Network, project: Project) -> Iterator[str]:
    document, pipes = network.document, network.pipe_links
    if not document.option("UNIT"):
        yield tr(
            "The model has no UNITS line under [OPTIONS], so it is read as EPANET reads it: in gallons a minute, "
            "feet and inches. If it is metric, add one, such as UNITS LPS."
        )
    if (unit := stated_unit(document)) not in ((None, "METERS", "KPA") if network.units.metric else (None, "PSI")):
        yield tr(
            "With these flow units EPANET 2.3 obeys “{option}” and 2.2 ignores it, so they read valve settings "
            "differently. This run used {solver}.",
            option=f"PRESSURE {unit}",
            solver=project.library.name,
        )
    if unit == "KPA" and network.units.metric and document.has("EMITTERS"):
        yield tr(
            "With PRESSURE KPA, EPANET 2.2 takes an emitter's pressure in kPa and 2.3 in metres, so they give "
            "different leaks. This run used {solver}.",
            solver=project.library.name,
        )
    if abs((gravity := project.option(Option.SPECIFIC_GRAVITY)) - 1) > 0.02:
        yield tr(
            "The model's SPECIFIC GRAVITY is {value}, but energy and costs are worked out for water, at 1.",
            value=number(gravity, None),
        )
    if (network.diameter_m[pipes] > _HUGE_DIAMETER_M).mean() > 0.5:
        yield tr(
            "Most pipes are over 2 m wide. With UNITS {units}, EPANET reads diameters in {unit}: check both.",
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
        yield tr(
            "Pipes whose roughness does not suit the model's head-loss formula, {formula} ({count}): {ids}. Check "
            "HEADLOSS under [OPTIONS].",
            count=number(odd.sum()),
            formula=network.formula.value,
            ids=some(network.link_ids[link] for link in pipes[odd].tolist()),
        )
