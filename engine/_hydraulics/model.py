"""A model open in EPANET, spoken to in SI."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .._core.errors import InputError, SolverMissing
from .._core.limits import MAX_STEPS
from .._core.text import number, some, tr
from .._core.units import DAY, UNIT_SYSTEMS, HeadLoss
from .._epanet.codes import LinkValue, NodeKind, NodeValue, Option, Time
from .._epanet.curves import falling_volume_curves
from .._epanet.document import Document, starts_with
from .._epanet.library import Library, find_library, how_to_get_2_3
from .._epanet.portable import features_of_2_3, portable
from .._epanet.pressure import emitter_unit_m, pressure_unit_m
from .._epanet.project import EpanetError, Project, open_project
from .._epanet.repair_inp import without_long_pipe_lines
from .._epanet.scenario import Scenario, in_scenario
from .._epanet.solver_copy import SolverCopy
from .._epanet.source import Source, read_document
from .._epanet.timers import with_timers_repeated
from .._epanet.times import time_option
from .headloss import WATER_VISCOSITY
from .model_warnings import model_warnings
from .network import Network
from .patterns import meet_every_pattern_step
from .unbuilt import PLACEHOLDER_M, as_built, placeholders, refuse_placeholders, zeros_as_placeholders

#: For which a model may be run on, to find its repeating cycle.
LONGEST_RUN_S = 90 * DAY

__all__ = [
    "LONGEST_RUN_S",
    "PLACEHOLDER_M",
    "Model",
    "open_model",
    "read_network",
    "refuse_endless",
    "refuse_placeholders",
]


@dataclass(frozen=True, eq=False)
class Model:
    """`network` is the model as it was opened; changes made in `project` do not show in it."""

    network: Network
    project: Project
    warnings: tuple[str, ...]  # about the file

    @property
    def solver(self) -> str:
        return self.project.library.name

    def flows(self) -> np.ndarray:
        """Of each link, from its start to its end."""
        return self.project.link_values(LinkValue.FLOW) * self.network.units.flow

    def heads(self) -> np.ndarray:
        return self.project.node_values(NodeValue.HEAD) * self.network.units.length

    def outflows(self) -> np.ndarray:
        """What leaves the network at each node, leaks included. It is negative where a reservoir or tank supplies."""
        return self.project.node_values(NodeValue.DEMAND) * self.network.units.flow

    def pump_speeds(self) -> np.ndarray:
        """Of each of `network.pump_links` as last solved, whatever set it: SPEED, [STATUS], a pattern, a control."""
        return np.array([self.project.link_value(link, LinkValue.SETTING) for link in self.network.pump_links])

    def tank_volumes(self) -> np.ndarray:
        """The m³ that each node holds now; 0 where it is no tank."""
        volumes = np.zeros(len(self.network.node_ids))
        for node in np.flatnonzero(self.network.node_kind == NodeKind.TANK).tolist():
            volumes[node] = self.project.node_value(node, NodeValue.TANK_VOLUME)
        return volumes * self.network.units.length**3

    def set_pipe(self, link: int, diameter_m: float, roughness: float) -> None:
        units = self.network.units
        self.project.set_link_value(link, LinkValue.DIAMETER, diameter_m / units.diameter)
        self.project.set_link_value(link, LinkValue.ROUGHNESS, roughness / units.roughness(self.network.formula))


@contextmanager
def open_model(source: Source, *, allow_placeholders: bool = False) -> Iterator[Model]:
    """Pipes with a placeholder for a diameter are left out of the network, unless allowed. Its document keeps them."""
    original = read_document(source)
    library = find_library()
    document = portable(original)
    if not isinstance(source, Document):
        document = in_scenario(document, source if isinstance(source, Scenario) else Scenario(source))
    if library.version < (2, 3) and (features := features_of_2_3(document)):
        needs = tr(
            "{file} uses {features}, which needs EPANET 2.3; the solver found is {solver}.",
            file=document.name,
            features=some(features),
            solver=library.name,
        )
        raise SolverMissing(needs + " " + how_to_get_2_3(library))
    with ExitStack() as stack:
        refusal = None
        try:
            network, project = _opened(stack, library, original, document)
        except InputError as error:
            refusal, drafted = error, zeros_as_placeholders(document)
            if drafted is None:
                raise
            document = drafted
            network, project = _opened(stack, library, original, document)
        warnings = [*document.warnings, *document.mends]
        if not allow_placeholders and len(placeholders(network, network.pipe_links)):
            try:
                built, left_out = as_built(network, project)
            except InputError as error:
                raise refusal or error from None
            nodes, links = frozenset(network.node_ids), frozenset(network.link_ids)
            stack.close()
            network, project = _opened(stack, library, original, built)
            gone = nodes.difference(network.node_ids) | links.difference(network.link_ids)
            network = replace(network, document=document, left_out=gone)
            warnings.append(left_out)
        if network.duration_s:
            _refuse_falling_volumes(document)
        _restate_pump_powers(network, project)
        warnings += meet_every_pattern_step(network, project)
        refuse_endless(network, network.duration_s / max(1, project.time(Time.HYDRAULIC_STEP)))
        yield Model(network, project, (*warnings, *model_warnings(network, project)))


def _opened(stack: ExitStack, library: Library, original: Document, document: Document) -> tuple[Network, Project]:
    """`original` is the file as typed, in which a fault is placed."""
    solved = with_timers_repeated(document, max(LONGEST_RUN_S, time_option(document, "DURA")))
    copy = SolverCopy(original, without_long_pipe_lines(solved) if library.version < (2, 3) else solved)
    read: list[Network] = []
    try:
        project = stack.enter_context(
            open_project(library, copy.text(), lambda one: read.append(read_network(one, document, copy.as_typed)))
        )
    except EpanetError as error:
        _refuse_falling_volumes(document)
        raise copy.explain(error) from error
    return read[0], project


def _refuse_falling_volumes(document: Document) -> None:
    if tanks := falling_volume_curves(document):
        raise InputError(
            tr(
                "In {file}, these tanks hold no more water as they fill, so EPANET would make or lose water: {ids}. "
                "Under [CURVES], give each level the whole volume below it: {curves}.",
                file=document.name,
                ids=some(tank for tank, _ in tanks),
                curves=some(dict.fromkeys(curve for _, curve in tanks)),
            )
        )


def read_network(project: Project, document: Document, as_typed: Callable[[list[str]], list[str]]) -> Network:
    """`as_typed` turns the ids that EPANET holds into the document's."""
    if project.option(Option.UNBALANCED) < 0:
        project.set_option(Option.UNBALANCED, 0)  # go on after a step that does not converge
    units = UNIT_SYSTEMS[project.flow_units()]
    formula = list(HeadLoss)[int(project.option(Option.HEADLOSS_FORMULA))]
    start, end = project.link_ends()
    reading = (document, units.metric, project.option(Option.SPECIFIC_GRAVITY), project.library.version)
    return Network(
        document=document,
        units=units,
        formula=formula,
        viscosity=project.option(Option.RELATIVE_VISCOSITY) * WATER_VISCOSITY,
        duration_s=project.time(Time.DURATION),
        start_clock_s=project.time(Time.START_CLOCK),
        node_ids=as_typed(project.node_ids()),
        node_kind=project.node_kinds(),
        elevation_m=project.node_values(NodeValue.ELEVATION) * units.length,
        link_ids=as_typed(project.link_ids()),
        link_kind=project.link_kinds(),
        start=start,
        end=end,
        length_m=project.link_values(LinkValue.LENGTH) * units.length,
        diameter_m=project.link_values(LinkValue.DIAMETER) * units.diameter,
        roughness=project.link_values(LinkValue.ROUGHNESS) * units.roughness(formula),
        minor_loss=project.link_values(LinkValue.MINOR_LOSS),
        pattern_step_s=project.time(Time.PATTERN_STEP),
        pattern_start_s=project.time(Time.PATTERN_START),
        pressure_unit_m=pressure_unit_m(*reading),
        emitter_unit_m=emitter_unit_m(*reading),
    )


def _restate_pump_powers(network: Network, project: Project) -> None:
    """EPANET 2.3 converts the kilowatts that it reads to horsepower twice, but not those that it is given."""
    if project.library.version < (2, 3) or not network.units.metric or not len(network.pump_links):
        return
    by_power = np.flatnonzero(project.link_values(LinkValue.PUMP_POWER)).tolist()
    if not by_power:
        return
    kilowatts = {
        row.tokens[0]: value
        for row in network.document.rows("PUMPS")
        for keyword, value in zip(row.tokens[3::2], row.tokens[4::2])
        if starts_with([keyword], "POWE")
    }
    project.call("closeH")
    for link in by_power:
        project.set_link_value(link, LinkValue.PUMP_POWER, float(kilowatts[network.link_ids[link]]))
    project.call("openH")


def refuse_endless(network: Network, steps: float) -> None:
    if steps > MAX_STEPS:
        raise InputError(
            tr(
                "{file} asks for {steps} hydraulic steps or more; our limit is {limit}. Under [TIMES], shorten the "
                "duration or lengthen the steps.",
                file=network.name,
                steps=number(steps),
                limit=number(MAX_STEPS),
            )
        )
