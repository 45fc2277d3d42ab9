"""The whole build, from layers to a model and its problems."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from ..._assets.fields import LENGTH_UNITS
from ..._assets.frames import read_layer
from ..._assets.layer import LayerData
from ..._assets.lengths import set_drawing_unit
from ..._assets.own_words import OwnWords
from ..._assets.statuses import none_in_service
from ..._assets.topology import shared_vertices
from ..._core.bulk import collector_paused
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.progress import Callback, Progress
from ..._core.text import number, tr
from ..._epanet.document import LINK_SECTIONS, note
from ..._tables.attributes import FORMULA_NAMES
from . import connections, demands, faults, read_devices, read_nodes
from .asset_layer import AssetLayer, daily_pattern
from .assets import EMITTER_EXPONENT, Link, Node, Pattern, Pipework
from .base import Base
from .devices import finish_valves, place_devices
from .directions import settle_directions
from .elevations import Ground, doubt_about_heads, fill_elevations
from .fields import ERROR, WARNING
from .islands import remove_islands
from .naming import name_elements
from .problems import Problems
from .read_pipes import read_pipes
from .result import Account, BuildResult
from .settings import BuildSettings
from .snapping import snap
from .solving import solve_once
from .splitting import split
from .writing import Writer

#: What a model remembers of its making, so that every analysis of it can warn.
_NOTES = {faults.ASSUMED_FLAT: ("elevation", "assumed"), faults.ASSUMED_ROUGHNESS: ("roughness", "assumed")}


def build_network(
    pipes: Any,
    reservoirs: Any = None,
    settings: BuildSettings | None = None,
    *,
    junctions: Any = None,
    tanks: Any = None,
    pumps: Any = None,
    valves: Any = None,
    customers: Any = None,
    base: Any = None,
    dem: Ground = None,
    progress: Callback = None,
) -> BuildResult:
    """An EPANET model from GeoDataFrames. A fault of a feature is a problem in the result; a wrong choice is raised.

    `base` is a model to extend: a path or a WNTR WaterNetworkModel. `dem` gives the ground's elevation at each row of
    an array of x and y. `progress` is called with the fraction done, and cancels by returning True.
    """
    settings = settings or BuildSettings()
    base = base if base is None or isinstance(base, Base) else Base(base)
    noted = base.document.crs if base else None
    first = read_layer(pipes, "pipes", LayerData("", {}, (), crs=noted) if noted else None)
    if first is None or not (len(first) or base):
        raise InputError(
            tr("{layer} has no features, or none is selected.", layer=first.name if first is not None else "pipes")
        )
    if settings.vocabulary is not None:
        first.own_words = OwnWords(settings.vocabulary)
    set_drawing_unit(first, settings.length_unit, settings.fields.get("pipes.length"))
    others = {"junctions": junctions, "reservoirs": reservoirs, "tanks": tanks, "pumps": pumps, "valves": valves}
    layers = {kind: read_layer(layer, kind, first) for kind, layer in {**others, "customers": customers}.items()}
    for layer in filter(None, layers.values()):
        layer.own_words = first.own_words
    z_unit = LENGTH_UNITS[settings.z_unit]
    ground = (lambda xy: (z_unit * np.asarray(dem(xy), float)).tolist()) if dem else None
    with collector_paused():
        return _build({"pipes": first, **layers}, base, ground, settings, Progress(progress))


def _build(
    layers: dict[str, Any], base: Base | None, ground: Ground, settings: BuildSettings, report: Progress
) -> BuildResult:
    first = layers["pipes"]
    problems, crs = Problems(first.warnings), first.crs
    report(0.0)
    if base:
        settings = _suited_to(base, settings, problems)
    pattern = daily_pattern(settings.pattern, base.patterns if base else ()) or (base.usual_pattern if base else None)
    pipework, customers, pipe_ids, shared_m = _read(layers, base, settings, problems)
    report(0.15)
    for layer in filter(None, (layers["reservoirs"], layers["tanks"])):
        connections.join_outlines(pipework, layer, settings.tolerance_m, problems)
    _connect(pipework, shared_m, settings, problems, report.part(0.15, 0.4))
    demands.serve_customers(pipework, customers, problems)
    unsupplied = remove_islands(pipework, settings.drop_islands, problems)
    given = demands.total_demand(pipework)
    demands.spread(pipework, settings.total_demand * settings.flow.factor)
    settle_directions(pipework, problems)
    report(0.45)
    pipes = [link for link in pipework.links if link.is_pipe and not link.in_base]
    elements: list[Node | Link] = [*pipework.nodes, *pipework.links]
    counts = Counter([element.section for element in elements if not element.in_base])
    finish_valves(pipework, settings.formula, problems)
    flat = settings.flat_elevation and settings.flat_elevation * settings.flow.system.length
    elevations = fill_elevations(pipework, ground, flat, problems)
    report(0.5)
    model = None
    if not problems.stop_the_build:
        origins = name_elements(pipework, pipe_ids, base.document.origins(*LINK_SECTIONS) if base else {})
        title = tr("Built by Gradeline from {layer}", layer=" ".join(first.name.split())[:40])
        document = Writer(settings.formula, base, pattern, origins).document(pipework, title, crs)
        if base is None:
            document = document.appended("TITLE", [";" + note(*said) for f, said in _NOTES.items() if f in problems])
        problems.warnings += _warnings(pipework, base, settings, pattern, given)
        model, found = solve_once(document, pipework, settings, base is None, report.part(0.6, 1.0))
        problems.warnings += found
    report(1.0)
    base_name = base.network.name if base else None
    return BuildResult(
        problems=problems.table(crs),
        errors=tuple(problems.examples(ERROR)),
        warnings=tuple(dict.fromkeys([*problems.warnings, *problems.examples(WARNING)])),
        length_m=sum(pipe.length for pipe in pipes),
        demand_lps=1000 * demands.total_demand(pipework),
        new_pipes=tuple(pipe.id for pipe in pipes if model),
        _account=Account(first.name, settings, counts, elevations, pattern, base_name, unsupplied),
        _model=model,
    )


def _suited_to(base: Base, settings: BuildSettings, problems: Problems) -> BuildSettings:
    name, formula = base.network.name, base.network.formula
    if not any(base.document.rows("COORDINATES")):
        raise InputError(tr("{file} has no coordinates, so nothing can be joined to it.", file=name))
    if settings.formula not in (formula, BuildSettings().formula):
        problems.warnings.append(
            notice(
                "{file} uses {formula}, so the new pipes do too.",
                About.READING,
                file=name,
                formula=FORMULA_NAMES[formula],
            )
        )
    return replace(settings, headloss=formula.value)


def _read(
    layers: dict[str, Any], base: Base | None, settings: BuildSettings, problems: Problems
) -> tuple[Pipework, list[Node], list[str], np.ndarray]:
    """The unconnected pipework; the customers; the ids of all pipes, built or not; and where pipes share a vertex."""
    assets = {kind: AssetLayer(layer, kind, settings, problems) for kind, layer in layers.items()}
    pipes, patterns = assets["pipes"], base.patterns if base else ()
    drawn = next((layer for layer in filter(None, layers.values()) if layer.geometry is not None), pipes.layer)
    if len(pipes.layer):
        pipes.layer.lines()
        if not pipes.live.any():
            raise none_in_service(pipes.layer, pipes.fields.get("status", ""))
    if unplaced := next((one for one in filter(None, layers.values()) if one.geometry is None), None):
        raise InputError(tr("No feature of {layer} is on the map. Give it as a layer of points.", layer=unplaced.name))
    exponent = base.emitter_exponent if base else EMITTER_EXPONENT
    # The order is that in which nodes at one place give way to each other, and in which ids are handed out.
    pipework = Pipework(tuple(drawn.metres_per_unit.tolist()), *(base.elements() if base else ()))
    pipework.nodes += read_nodes.read_reservoirs(assets["reservoirs"], settings, patterns)
    pipework.nodes += read_nodes.read_tanks(assets["tanks"], settings)
    pipework.nodes += read_nodes.read_junctions(assets["junctions"], settings, patterns, exponent)
    pipework.links += read_pipes(pipes, settings, base)
    pipework.links += read_devices.read_pumps(assets["pumps"], settings, patterns)
    pipework.links += read_devices.read_valves(assets["valves"], settings)
    in_si = pipes.from_wntr and settings.diameter.factor == 1 and "demand" in assets["junctions"]
    if in_si and settings.flow.factor != 1:
        raise InputError(tr("These layers come from WNTR, which writes flows in m³/s. Choose that unit (FLOW_UNIT)."))
    customers = read_nodes.read_customers(assets["customers"], settings, patterns)
    if len(pipes.layer) and "id" not in pipes:
        problems.warnings.append(
            notice(
                "{layer} has no id field, so results will be drawn from the model and cannot return to your features. "
                "For that, choose a field with a different value for each pipe (PIPE_ID).",
                About.READING,
                layer=pipes.layer.name,
            )
        )
    pipe_ids = [feature.id for feature in pipes.features if feature.id]
    # A pipe that names its end nodes comes from a model, and meets no other on its way.
    unnamed = pipes.live & np.array([not name for name in pipes.texts("start")], bool)
    shared_m = shared_vertices(pipes.layer, unnamed) if unnamed.any() else np.zeros((0, 2))
    return pipework, customers, [*pipe_ids, *(base.pipe_ids if base else ())], shared_m


def _connect(
    pipework: Pipework, shared_m: np.ndarray, settings: BuildSettings, problems: Problems, report: Progress
) -> None:
    tolerance = settings.tolerance_m
    connections.join_sources(pipework, settings.source_distance_m, tolerance, problems)
    named = snap(pipework, tolerance, problems)
    report(0.3)
    split(pipework, named, connections.join_shared_vertices(pipework, shared_m, tolerance), tolerance, problems)
    report(0.7)
    connections.report_gaps(pipework, tolerance, problems)
    connections.report_overlaps(pipework, tolerance, problems)
    place_devices(pipework, settings.drop_islands, problems)
    report(1.0)


def _warnings(
    pipework: Pipework, base: Base | None, settings: BuildSettings, pattern: Pattern, given: float
) -> list[str]:
    """`given` is the demand of junctions and customers."""
    found = []
    if given and settings.total_demand:
        found.append(tr("The demand spread along the pipes is added to that of the junctions and customers."))
    if isinstance(pattern, tuple) and abs(sum(pattern) / len(pattern) - 1) > 0.05:
        mean = number(sum(pattern) / len(pattern), 2)
        found.append(tr("The daily pattern averages {mean}, so the mean demand is that many times yours.", mean=mean))
    if base and not isinstance(pattern, tuple) and any(map(demands.follows_daily, pipework.nodes)):
        found += filter(None, [demands.doubt_about_pattern(base.followed(pattern))])
    if base is None:
        found += filter(
            None, [demands.doubt_about_total(pipework, tr(settings.flow.label)), doubt_about_heads(pipework)]
        )
        varies = pattern or any(demand.pattern for node in pipework.nodes for demand in node.demands)
        if varies and any(node.section == "TANKS" for node in pipework.nodes):
            found.append(tr("Layers hold no controls, so no pump or valve responds to the level of a tank."))
    elif demands.total_demand(pipework) and float((base.document.option("DEMAND", "MULT") or ["1"])[-1]) != 1:
        found.append(tr("The base model has a DEMAND MULTIPLIER, which applies to the new demands too."))
    return found
