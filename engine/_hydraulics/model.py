"""A model open in EPANET, spoken to in SI."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .._core.errors import InputError, SolverMissing
from .._core.limits import MAX_STEPS
from .._core.text import number, some, tr
from .._core.units import UNIT_SYSTEMS, HeadLoss
from .._epanet.codes import LinkValue, NodeValue, Option, Time
from .._epanet.document import Document, starts_with
from .._epanet.library import find_library, how_to_install
from .._epanet.portable import features_of_2_3, portable
from .._epanet.pressure import emitter_unit_m, pressure_unit_m
from .._epanet.project import EpanetError, Project, open_project
from .._epanet.solver_copy import SolverCopy
from .._epanet.source import Source, read_document
from .headloss import WATER_VISCOSITY
from .model_doubts import model_doubts
from .network import Network

#: Design benchmarks and drafts hold diameters such as 0.0001 where the size is still to be chosen. Real models
#: do use dummy pipes of exactly 1 mm.
PLACEHOLDER_M = 0.00099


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

    def set_pipe(self, link: int, diameter_m: float, roughness: float) -> None:
        units = self.network.units
        self.project.set_link_value(link, LinkValue.DIAMETER, diameter_m / units.diameter)
        self.project.set_link_value(link, LinkValue.ROUGHNESS, roughness / units.roughness(self.network.formula))


@contextmanager
def open_model(source: Source, *, allow_placeholders: bool = False) -> Iterator[Model]:
    original = read_document(source)
    library = find_library()
    document = portable(original)
    if library.version < (2, 3) and (features := features_of_2_3(document)):
        needs = tr(
            "{file} uses {features}, which needs EPANET 2.3; the solver found is {solver}.",
            file=document.name,
            features=some(features),
            solver=library.name,
        )
        raise SolverMissing(needs + " " + how_to_install())
    copy = SolverCopy(original, document)
    with ExitStack() as stack:
        try:
            project = stack.enter_context(open_project(library, copy.text()))
        except EpanetError as error:
            raise copy.explain(error) from error
        network = read_network(project, document, copy.as_typed)
        _restate_pump_powers(network, project)
        refuse_endless(network, network.duration_s / max(1, project.time(Time.HYDRAULIC_STEP)))
        if not allow_placeholders:
            refuse_placeholders(network, network.pipe_links)
        yield Model(network, project, (*document.warnings, *model_doubts(network, project)))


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


def refuse_placeholders(network: Network, links: np.ndarray) -> None:
    tiny = links[~(network.diameter_m[links] >= PLACEHOLDER_M)]
    if len(tiny):
        raise InputError(
            tr(
                "{file} has pipes with a diameter under 1 mm, a placeholder or a wrong unit ({count}): {ids}. Give "
                "them their real diameters, or let “Size new pipes” choose them.",
                file=network.name,
                count=number(len(tiny)),
                ids=some(network.link_ids[link] for link in tiny.tolist()),
            )
        )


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
