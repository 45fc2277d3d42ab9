"""From a user's hydrants to the nodes of a model at which fire flow is drawn."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from .._assets.fields import named_unit, unit_spellings, usual_fields, usual_names
from .._assets.frames import read_layer
from .._assets.hydrants import hydrants_in_service, need_fields
from .._assets.layer import LayerData
from .._assets.nearest import SegmentIndex
from .._core import quantities as q
from .._core.errors import InputError
from .._core.ids import id_text, match_ids
from .._core.notices import About, Severity, notice
from .._core.text import number, some, tr
from .._tables.attributes import read_numbers
from .drawing import Drawing
from .fire_in_model import own_fire_warnings
from .fire_settings import FIRE_FLOW_RANGE, Fire
from .network import Network

_REACH_M = 100.0
_AT_END = 0.1  # of a pipe's length
_MOST_LIKELY_LPS = 200.0


class Hydrants(NamedTuple):
    nodes: np.ndarray
    flow: np.ndarray  # m³/s
    warnings: list[str]


def place_hydrants(network: Network, fire: Fire, has_demand: np.ndarray) -> Hydrants:
    """Several at one node count as the one with the greatest flow."""
    given, warnings = fire.hydrants, list(own_fire_warnings(network))
    if given is None:
        nodes = np.flatnonzero(has_demand)
        if not len(nodes):
            raise InputError(tr("No node of {file} has a demand, so say where the hydrants are.", file=network.name))
        return Hydrants(nodes, np.full(len(nodes), (fire.flow_lps or 0.0) / 1000), warnings)
    if isinstance(given, (list, tuple, set)) and not any(isinstance(one, Mapping) for one in given):
        given = LayerData(tr("the list of hydrants"), {"node_id": list(given)}, range(1, len(given) + 1))
    like = LayerData(network.name, {}, (), crs=network.document.crs, warnings=warnings)
    layer = read_layer(given, tr("the hydrants"), like)
    if not len(layer):
        raise InputError(tr("{layer} has no features, or none is selected.", layer=layer.name))
    flows = _flows_lps(layer, fire, network, hydrants_in_service(layer))
    rows, nodes = (_by_id if layer.geometry is None else _by_place)(network, layer, warnings)
    most = np.zeros(len(network.node_ids))
    np.maximum.at(most, nodes, flows[rows] / 1000)
    nodes = np.flatnonzero(most * network.is_junction)
    if not len(nodes):
        raise InputError(tr("No hydrant of {layer} draws water at a junction of the model.", layer=layer.name))
    return Hydrants(nodes, most[nodes], list(dict.fromkeys([*warnings, *layer.warnings])))


def _own_flows_lps(layer: LayerData, field: str, network: Network) -> np.ndarray:
    """NaN where a hydrant has none. The unit is that of the value, of the field's name, or else the likely one."""
    values, spelt = layer.values(field), unit_spellings("flow")
    named = named_unit(field, "flow")
    read = read_numbers(values, named[1] if named else np.nan, spelt)
    layer.warn_of_unread(field, list(read.faults))
    flows = np.array(read.values, float)
    bare = np.where(np.isnan(flows), read_numbers(values).values, np.nan)
    if not (bare > 0).any():
        return 1000 * flows
    typical = float(np.median(bare[bare > 0]))
    if network.units.metric and typical > _MOST_LIKELY_LPS:
        layer.warn(
            notice(
                "The fire flows in {where} are not read, because their unit is not known: {value} is too much for "
                "L/s. Rename the field to flow_lps, flow_lpm, flow_m3h or flow_gpm.",
                About.READING,
                Severity.DECISIVE,
                where=layer.where(field),
                value=number(typical, None),
            )
        )
        return 1000 * flows
    unit, lps = ("L/s", 1.0) if typical <= _MOST_LIKELY_LPS else ("gpm", 1 / q.FLOW.us_per_metric)
    layer.warn(
        notice(
            "Each hydrant's need is taken from {where}, in {unit}. If that is not its unit, rename the field to "
            "flow_lps, flow_lpm, flow_m3h or flow_gpm.",
            About.READING,
            where=layer.where(field),
            unit=unit,
        )
    )
    return np.where(np.isnan(flows), bare * lps, 1000 * flows)


def _flows_lps(layer: LayerData, fire: Fire, network: Network, wanted: np.ndarray) -> np.ndarray:
    """Return the need of each hydrant; 0 where it is not `wanted`."""
    flows = np.full(len(layer), np.nan)
    needs = need_fields(layer)
    for field in needs:
        if not (flows > 0).all():
            flows = np.where(flows > 0, flows, _own_flows_lps(layer, field, network))
    for field in () if needs else filter(layer.filled, usual_fields(layer.names, usual_names("flow"))):
        _warn_of_tested_flow(layer, field)
    lacking = wanted & ~(flows > 0)
    if fire.flow_lps is None and lacking.any():
        text = tr(
            "In {layer}, {count} of {all} have no “flow_lps” of their own. Give a fire flow (FIRE_FLOW) for them.",
            all=number(len(layer)),
            layer=layer.name,
            count=number(lacking.sum()),
        )
        raise InputError(" ".join([text, *layer.warnings]))
    flows = np.where(flows > 0, flows, fire.flow_lps or 0.0)
    FIRE_FLOW_RANGE.check(f"“flow_lps” ({layer.name})", float(flows.max()))
    return flows * wanted


def _warn_of_tested_flow(layer: LayerData, field: str) -> None:
    layer.warn(
        notice(
            "The flows in {where} are not used, because they may be what a test gave. If they are what each hydrant "
            "needs, rename the field to flow_lps, flow_lpm, flow_m3h or flow_gpm.",
            About.READING,
            Severity.NOTE,
            where=layer.where(field),
        )
    )


def find_nodes(network: Network, ids: list[object]) -> np.ndarray:
    """The index of each node, by the model's id or the user's; −1 where there is none."""
    index = {name: node for names in (network.node_labels, network.node_ids) for node, name in enumerate(names)}
    return np.array([-1 if name is None else index[name] for name in match_ids(ids, list(index))], np.intp)


def _by_id(network: Network, layer: LayerData, warnings: list[str]) -> tuple[np.ndarray, np.ndarray]:
    field = layer.find(["node_id", "node", "junction"])
    if field is None:
        raise InputError(tr("{layer} has neither points nor a field “node_id”.", layer=layer.name))
    ids = list(layer.values(field))
    nodes = find_nodes(network, ids)
    if len(unknown := np.flatnonzero(nodes < 0)):
        raise InputError(
            tr(
                "Hydrants at nodes that {file} does not have ({count}): {ids}. Check the ids.",
                file=network.name,
                count=number(len(unknown)),
                ids=some(id_text(ids[row]) or "NULL" for row in unknown),
            )
        )
    return np.arange(len(nodes)), nodes


def _by_place(network: Network, layer: LayerData, warnings: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """A hydrant at the end of its nearest pipe is at that node. One along the pipe is tried at both ends."""
    links = network.pipe_links
    lines = Drawing(network).lines(links)
    vertices = np.diff(np.asarray(lines.offsets))
    xy, line = lines.xy * layer.metres_per_unit, np.repeat(np.arange(len(links)), vertices)
    first = np.flatnonzero((line[:-1] == line[1:]) & ~lines.missing[line[:-1]])
    hits = SegmentIndex(xy[first], xy[first + 1], line[first]).nearest(layer.points_m, _REACH_M)
    words = {"layer": layer.name, "reach": q.LENGTH.text(_REACH_M), "file": network.name}
    if (hits.pipe < 0).all():
        raise InputError(
            tr(
                "No hydrant of {layer} is within {reach} of a pipe of {file}. Check that the model has coordinates, "
                "and give their CRS.",
                **words,
            )
        )
    if len(stray := np.flatnonzero(hits.pipe < 0)):
        warnings.append(
            notice(
                "Hydrants that are over {reach} from every pipe of {file} are not checked ({count}): features {ids} "
                "of {layer}.",
                About.MODEL,
                count=number(len(stray)),
                ids=[layer.feature_ids[row] for row in stray],
                **words,
            )
        )
    hits = hits.only(hits.pipe >= 0)
    start, end = network.start[links[hits.pipe]], network.end[links[hits.pipe]]
    at_start = (hits.along < 1 - _AT_END) | ~network.is_junction[end]
    at_end = (hits.along > _AT_END) | ~network.is_junction[start]
    return np.concatenate([hits.point[at_start], hits.point[at_end]]), np.concatenate([start[at_start], end[at_end]])
