"""The whole build, from sheets to a document and its problems."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace

from ..._core.errors import InputError
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number, tr
from ..._epanet.document import LINK_SECTIONS, Document, note
from ..._epanet.portable import portable
from ..._tables.attributes import FORMULA_NAMES
from . import connections, demands, faults, read_links, read_nodes
from .assets import Draft, Link, Node, Pattern
from .attribute_tables import Rows, Sheet, daily_pattern
from .base import Base
from .devices import place_devices
from .elevations import Ground, doubt_about_heads, fill_elevations
from .naming import name_elements
from .problems import Problems
from .settings import BuildSettings
from .snapping import snap
from .splitting import split
from .writing import Writer

#: What a model remembers of its making, so that every analysis of it can warn.
_NOTES = {faults.ASSUMED_FLAT: ("elevation", "assumed"), faults.ASSUMED_ROUGHNESS: ("roughness", "assumed")}


@dataclass(frozen=True, eq=False)
class Layers:
    """What a network is built from, all in one CRS."""

    pipes: Sheet
    junctions: Sheet = field(default_factory=Sheet)
    reservoirs: Sheet = field(default_factory=Sheet)
    tanks: Sheet = field(default_factory=Sheet)
    pumps: Sheet = field(default_factory=Sheet)
    valves: Sheet = field(default_factory=Sheet)
    customers: Sheet = field(default_factory=Sheet)
    crs: str | None = None
    scale: tuple[float, float] = (1.0, 1.0)  # as Draft.scale
    ground: Ground = None
    base: Base | None = None


@dataclass(frozen=True, eq=False)
class BuildResult:
    """Counts and sums are of what the layers gave, without the base model."""

    name: str
    settings: BuildSettings
    document: Document | None  # None if any problem is an error
    problems: Table
    counts: dict[str, int]  # by section
    length_m: float
    demand_m3s: float
    new_pipes: tuple[str, ...]  # their ids in the model
    elevations: dict[str, int]  # how many came from where
    pattern: Pattern
    base_name: str | None
    warnings: tuple[str, ...]


def build_network(layers: Layers, settings: BuildSettings | None = None, progress: Callback = None) -> BuildResult:
    """A fault of a feature is a problem in the result. A wrong choice of field or unit raises InputError."""
    report, base, problems = Progress(progress), layers.base, Problems()
    settings = settings or BuildSettings()
    if base:
        settings = _suited_to(base, settings, problems)
    pattern = daily_pattern(settings.pattern, base.patterns if base else ()) or (base.usual_pattern if base else None)
    draft, customers, pipe_ids = _read(layers, settings, problems)
    report(0.2)
    _connect(draft, settings, problems, report.part(0.2, 0.6))
    demands.serve_customers(draft, customers, problems)
    connections.remove_islands(draft, settings.drop_islands, problems)
    given = demands.total_demand(draft)
    demands.spread(draft, settings.total_demand * settings.flow_unit.factor)
    report(0.65)
    flat = settings.flat_elevation and settings.flat_elevation * settings.flow_unit.system.length
    elevations = fill_elevations(draft, layers.ground, flat, problems)
    report(0.75)
    document = None
    if not problems.stop_the_build:
        origins = name_elements(draft, pipe_ids, base.document.origins(*LINK_SECTIONS) if base else {})
        title = tr("Built by Gradeline from {layer}", layer=" ".join(layers.pipes.name.split())[:40])
        document = portable(Writer(settings.formula, base, pattern, origins).document(draft, title, layers.crs))
        if base is None:
            document = document.appended("TITLE", [";" + note(*said) for f, said in _NOTES.items() if f in problems])
        problems.warnings += _doubts(draft, layers, settings, pattern, given)
    report(1.0)
    pipes = [link for link in draft.links if link.is_pipe and not link.in_base]
    elements: list[Node | Link] = [*draft.nodes, *draft.links]
    return BuildResult(
        name=layers.pipes.name,
        settings=settings,
        document=document,
        problems=problems.table(layers.crs),
        counts=Counter(element.section for element in elements if not element.in_base),
        length_m=sum(pipe.length for pipe in pipes),
        demand_m3s=demands.total_demand(draft),
        new_pipes=tuple(pipe.id for pipe in pipes if document),
        elevations=elevations,
        pattern=pattern,
        base_name=base.network.name if base else None,
        warnings=tuple(problems.warnings),
    )


def _suited_to(base: Base, settings: BuildSettings, problems: Problems) -> BuildSettings:
    name, formula = base.network.name, base.network.formula
    if not any(base.document.rows("COORDINATES")):
        raise InputError(tr("{file} has no coordinates, so nothing can be joined to it.", file=name))
    if settings.formula not in (formula, BuildSettings.formula):
        problems.warnings.append(
            tr("{file} uses {formula}, so the new pipes do too.", file=name, formula=FORMULA_NAMES[formula])
        )
    return replace(settings, formula=formula)


def _read(layers: Layers, settings: BuildSettings, problems: Problems) -> tuple[Draft, list[Node], list[str]]:
    """The draft, with nothing connected yet; the customers; and the ids of all pipes, built or not."""
    base = layers.base
    if not layers.pipes.numbers and not base:
        raise InputError(tr("{layer} has no features, or none is selected.", layer=layers.pipes.name))
    patterns = base.patterns if base else ()
    # The order is that in which nodes at one place give way to each other, and in which ids are handed out.
    draft = Draft(layers.scale, *(base.elements() if base else ()))
    draft.nodes += read_nodes.read_reservoirs(Rows(layers.reservoirs, problems), settings, patterns)
    draft.nodes += read_nodes.read_tanks(Rows(layers.tanks, problems), settings)
    draft.nodes += read_nodes.read_junctions(Rows(layers.junctions, problems), settings, patterns)
    pipes = Rows(layers.pipes, problems)
    draft.links += read_links.read_pipes(pipes, settings, base)
    draft.links += read_links.read_pumps(Rows(layers.pumps, problems), settings, patterns)
    draft.links += read_links.read_valves(Rows(layers.valves, problems), settings)
    in_si = layers.pipes.from_wntr and settings.diameter_unit.factor == 1 and "demand" in layers.junctions.columns
    if in_si and settings.flow_unit.factor != 1:
        raise InputError(tr("These layers come from WNTR, which writes flows in m³/s. Choose that unit (FLOW_UNIT)."))
    customers = read_nodes.read_customers(Rows(layers.customers, problems), settings, patterns)
    pipe_ids = [feature.id for feature in pipes.features if feature.id]
    return draft, customers, [*pipe_ids, *(base.pipe_ids if base else ())]


def _connect(draft: Draft, settings: BuildSettings, problems: Problems, report: Progress) -> None:
    tolerance = settings.tolerance_m
    named = snap(draft, tolerance, problems)
    report(0.3)
    split(draft, named, tolerance, problems)
    report(0.7)
    connections.report_gaps(draft, tolerance, problems)
    connections.report_overlaps(draft, tolerance, problems)
    place_devices(draft, settings.drop_islands, problems)
    report(1.0)


def _doubts(draft: Draft, layers: Layers, settings: BuildSettings, pattern: Pattern, given: float) -> list[str]:
    """`given` is the demand of junctions and customers."""
    found, base = [], layers.base
    if layers.pipes.numbers and "id" not in layers.pipes.columns:
        found.append(
            tr(
                "{layer} has no id field, so results will be drawn from the model and cannot return to your features. "
                "For that, choose a field with a different value for each pipe (PIPE_ID).",
                layer=layers.pipes.name,
            )
        )
    if given and settings.total_demand:
        found.append(tr("The demand spread along the pipes is added to that of the junctions and customers."))
    if isinstance(pattern, tuple) and abs(sum(pattern) / len(pattern) - 1) > 0.05:
        mean = number(sum(pattern) / len(pattern), 2)
        found.append(tr("The daily pattern averages {mean}, so the mean demand is that many times yours.", mean=mean))
    if base is None:
        found += filter(
            None, [demands.doubt_about_total(draft, tr(settings.flow_unit.label)), doubt_about_heads(draft)]
        )
        varies = pattern or any(demand.pattern for node in draft.nodes for demand in node.demands)
        if varies and any(node.section == "TANKS" for node in draft.nodes):
            found.append(tr("Layers hold no controls, so no pump or valve responds to the level of a tank."))
    elif demands.total_demand(draft) and float((base.document.option("DEMAND", "MULT") or ["1"])[-1]) != 1:
        found.append(tr("The base model has a DEMAND MULTIPLIER, which applies to the new demands too."))
    return found
