"""What a trial changes in a model, and how that is put into EPANET and taken out again."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from ctypes import byref, c_double, c_int
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from .._epanet.codes import LinkKind, LinkValue, NodeValue, Option
from .._epanet.project import EpanetError
from .model import Model
from .network import Network
from .resizing import Size

_CONSTANT_PATTERN = b"gradeline~trial"
_LEAST_PRESSURE_RANGE = 0.1001  # EPANET's, in the file's unit of pressure


class DemandModel(NamedTuple):
    """A node draws nothing at `minimum_m`, and all its demand from `required_m`. With None, it draws all regardless."""

    required_m: float | None
    minimum_m: float = 0.0
    exponent: float = 0.5


DEMAND_DRIVEN = DemandModel(None)


@dataclass(frozen=True, eq=False)
class Changes:
    """Against the model as it was opened. Keys are indices of links or nodes, and flows are in m³/s."""

    pipes: Mapping[int, tuple[float, float]] = field(default_factory=dict)  # diameter in metres, and roughness
    closed: Collection[int] = ()  # pumps and valves only for one instant; over time, controls still act
    opened: Collection[int] = ()  # pipes that the model has closed
    extra_demand: Mapping[int, float] = field(default_factory=dict)
    demand: Mapping[int, float] = field(default_factory=dict)  # in the place of the node's own
    heads: Mapping[int, float] = field(default_factory=dict)  # of reservoirs
    demand_model: DemandModel | None = None

    @classmethod
    def resizing(cls, network: Network, sizes: Mapping[int, Size]) -> Changes:
        return cls({link: (size.diameter_mm / 1000, size.roughness(network.formula)) for link, size in sizes.items()})


class ChangedModel:
    """A model with one set of changes in it. Only what differs from the last set is sent to EPANET."""

    def __init__(self, model: Model) -> None:
        self.model, self.changes = model, Changes()
        #: With the pipes now held. Each change of pipes makes a new one, so it may be kept.
        self.network = model.network
        self._project = model.project
        self._statuses: dict[int, float] = {}  # as opened, of the pipes that were ever closed or opened
        self._own_demands: dict[int, list[float]] = {}  # of the nodes whose demand is replaced
        self._added: dict[int, int] = {}  # the category that holds our demand, by node
        self._own_model = _demand_options(model)
        #: The one now held.
        self.demand_model = own_demand_model(model)

    def hold(self, changes: Changes) -> None:
        """Puts these changes in the place of the last. `Changes()` gives the model as it was opened."""
        old = self.changes
        if changes.pipes is not old.pipes:
            self._set_pipes(old.pipes, changes.pipes)
        if changes.opened is not old.opened or changes.closed is not old.closed:
            self._set_statuses(old, changes)
        self._set_demands(changes)
        given = self.model.network
        for node in {*old.heads, *changes.heads}:
            head_m = changes.heads.get(node, given.elevation_m[node])
            self._project.set_node_value(node, NodeValue.ELEVATION, head_m / given.units.length)
        if changes.demand_model != old.demand_model:
            self._set_demand_model(changes.demand_model)
        self.changes = changes

    def _set_pipes(self, old: Mapping[int, tuple[float, float]], new: Mapping[int, tuple[float, float]]) -> None:
        given = self.model.network
        pipes = {link: (given.diameter_m[link], given.roughness[link]) for link in old if link not in new}
        pipes.update((link, pipe) for link, pipe in new.items() if old.get(link) != pipe)
        if not pipes:
            return
        diameter, roughness = self.network.diameter_m.copy(), self.network.roughness.copy()
        for link, pipe in pipes.items():
            diameter[link], roughness[link] = pipe
            self.model.set_pipe(link, *pipe)
        self.network = replace(given, diameter_m=diameter, roughness=roughness) if new else given

    def _set_statuses(self, old: Changes, new: Changes) -> None:
        before, after = ({**dict.fromkeys(c.opened, 1.0), **dict.fromkeys(c.closed, 0.0)} for c in (old, new))
        project, kinds = self._project, self.network.link_kind
        for link in sorted({*before, *after}):
            if kinds[link] > LinkKind.PIPE or before.get(link) == after.get(link):
                continue
            if link not in self._statuses:
                self._statuses[link] = project.link_value(link, LinkValue.INITIAL_STATUS)
            if kinds[link] == LinkKind.CHECK_VALVE_PIPE:
                if after.get(link) != 0:
                    self._retype(link, LinkKind.CHECK_VALVE_PIPE)
                    continue
                self._retype(link, LinkKind.PIPE)  # EPANET lets nobody close a check valve
            project.set_link_value(link, LinkValue.INITIAL_STATUS, after.get(link, self._statuses[link]))

    def _retype(self, link: int, kind: LinkKind) -> None:
        self._project.call("closeH")
        self._project.call("setlinktype", byref(c_int(int(link) + 1)), kind, 0)
        self._project.call("openH")

    def _set_demands(self, changes: Changes) -> None:
        for node in [node for node in self._own_demands if node not in changes.demand]:
            self._set_bases(node, self._own_demands.pop(node))
        wanted = {*changes.demand, *changes.extra_demand}
        for node in [node for node in self._added if node not in wanted]:
            self._project.call("deletedemand", int(node) + 1, self._added.pop(node))
        for node in wanted:
            place, to_base = int(node) + 1, self._to_base_demand
            if node not in self._added:
                self._project.call("adddemand", place, c_double(0.0), _CONSTANT_PATTERN, b"")
                self._added[node] = self._project.get("getnumdemands", c_int, place)
            if node in changes.demand and node not in self._own_demands:
                own = range(1, self._added[node])
                self._own_demands[node] = [self._project.get("getbasedemand", c_double, place, one) for one in own]
                self._set_bases(node, [0.0] * len(own))
            flow = changes.demand.get(node, 0.0) + changes.extra_demand.get(node, 0.0)
            self._project.call("setbasedemand", place, self._added[node], c_double(flow * to_base))

    def _set_bases(self, node: int, bases: list[float]) -> None:
        for category, base in enumerate(bases, 1):
            self._project.call("setbasedemand", int(node) + 1, category, c_double(base))

    @cached_property
    def _to_base_demand(self) -> float:
        """Our demands follow neither the model's default pattern nor its multiplier."""
        with suppress(EpanetError):  # it is there already
            self._project.call("addpattern", _CONSTANT_PATTERN)
        return 1 / (self.network.units.flow * self._project.option(Option.DEMAND_MULTIPLIER))

    def _set_demand_model(self, wanted: DemandModel | None) -> None:
        kind, minimum, required, exponent = self._own_model
        if wanted is not None:
            kind = int(wanted.required_m is not None)
            if wanted.required_m is not None:
                minimum, exponent = wanted.minimum_m / self.network.pressure_unit_m, wanted.exponent
                required = wanted.required_m / self.network.pressure_unit_m
        required = max(required, minimum + _LEAST_PRESSURE_RANGE)
        self._project.call("setdemandmodel", kind, *map(c_double, (minimum, required, exponent)))
        self.demand_model = own_demand_model(self.model)


def own_demand_model(model: Model) -> DemandModel:
    by_pressure, minimum, required, exponent = _demand_options(model)
    unit_m = model.network.pressure_unit_m
    return DemandModel(required * unit_m, minimum * unit_m, exponent) if by_pressure else DEMAND_DRIVEN


def _demand_options(model: Model) -> tuple[int, float, float, float]:
    kind, minimum, required, exponent = c_int(), c_double(), c_double(), c_double()
    model.project.call("getdemandmodel", byref(kind), byref(minimum), byref(required), byref(exponent))
    return kind.value, minimum.value, required.value, exponent.value
