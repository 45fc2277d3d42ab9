"""The controls and rules of a model that a fire can trip: those that watch a pressure, a flow or the demand."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from typing import NamedTuple

from .._epanet.document import format_row, starts_with
from .._epanet.repair_inp import is_number
from .._epanet.timers import timer_period_s
from .._epanet.times import seconds
from .network import Network

Rows = list[list[str]]

_RELATIONS = {
    **dict.fromkeys(("<", "BELOW"), operator.lt),
    **dict.fromkeys((">", "ABOVE"), operator.gt),
    **dict.fromkeys(("<>", "NOT"), operator.ne),
    "<=": operator.le,
    ">=": operator.ge,
}


class FireControls(NamedTuple):
    controls: list[str]  # lines of [CONTROLS]
    rules: list[str]  # lines of [RULES]
    ruled: set[str]  # the ids of the links that those rules set
    thresholds: list[tuple[int, float]]  # a junction, and a head there in metres at which something switches
    watches_flows: bool


def fire_controls(network: Network, start_s: int) -> FireControls:
    """Return them as they stand at this time of the run. Those that go by the clock or a tank alone are left out."""
    junctions = {name: node for node, name in enumerate(network.node_ids) if network.is_junction[node]}
    controls = [
        tokens
        for tokens in (row.tokens for row in network.document.rows("CONTROLS"))
        if len(tokens) > 7 and starts_with(tokens[3:], "IF") and tokens[5] in junctions
    ]

    def watches_pressure(premise: list[str]) -> bool:
        return _is_about(premise, "NODE", "JUNC") and premise[2] in junctions and not starts_with(premise[3:], "DEMA")

    def watches_flow(premise: list[str]) -> bool:
        return starts_with(premise[1:], "SYST", "DEMA") or premise[3][:4].upper() in ("FLOW", "DEMA")

    rules = list(_rules(network))
    tripped = [rule for rule in rules if any(watches_pressure(one) or watches_flow(one) for one in _premises(rule))]
    ruled = {name for rule in tripped for name in _set_by(rule)}
    # Another rule on the same link may have the higher priority, and one may follow the link's status.
    rules = [rule for rule in rules if ruled & (_set_by(rule) | _links_watched(rule))]
    premises = [premise for rule in rules for premise in _premises(rule)]
    watched = [(tokens[5], "PRESSURE", tokens[7]) for tokens in controls]
    watched += [(one[2], one[3], one[5]) for one in premises if watches_pressure(one) and len(one) > 5]
    period_s = timer_period_s(network.document)
    now_s = start_s % period_s if period_s else start_s
    return FireControls(
        [format_row(tokens) for tokens in controls],
        [format_row(_time_settled(tokens, now_s)) for rule in rules for tokens in rule],
        {name for rule in rules for name in _set_by(rule)},
        [_threshold(network, junctions[name], what, float(value)) for name, what, value in watched if is_number(value)],
        any(map(watches_flow, premises)),
    )


def _threshold(network: Network, node: int, what: str, value: float) -> tuple[int, float]:
    if starts_with([what], "PRES"):
        return node, network.elevation_m[node] + value * network.pressure_unit_m
    return node, value * network.units.length + starts_with([what], "LEVE") * network.elevation_m[node]


def _is_about(premise: list[str], *objects: str) -> bool:
    return premise[1][:4].upper() in objects


def _rules(network: Network) -> Iterator[Rows]:
    rule: Rows = []
    for row in network.document.rows("RULES"):
        if starts_with(row.tokens, "RULE") and rule:
            yield rule
            rule = []
        rule.append(row.tokens)
    if rule:
        yield rule


def _first_action(rule: Rows) -> int:
    return next((line for line, tokens in enumerate(rule) if starts_with(tokens, "THEN")), len(rule))


def _premises(rule: Rows) -> Rows:
    return [tokens for tokens in rule[1 : _first_action(rule)] if len(tokens) > 3]


def _set_by(rule: Rows) -> set[str]:
    return {tokens[2] for tokens in rule[_first_action(rule) :] if len(tokens) > 3}


def _links_watched(rule: Rows) -> set[str]:
    return {premise[2] for premise in _premises(rule) if _is_about(premise, "LINK", "PIPE", "PUMP", "VALV")}


def _time_settled(tokens: list[str], now_s: int) -> list[str]:
    """A snapshot starts its own time at zero, so a premise on SYSTEM TIME becomes one that is always or never true."""
    if not starts_with(tokens[1:], "SYST", "TIME") or (time_s := seconds(tokens[4:])) is None:
        return tokens
    holds = _RELATIONS.get(tokens[3].upper(), operator.eq)(now_s, time_s)
    return [*tokens[:3], "<" if holds else ">", "1"]
