"""Pipes that are not built yet, which a model holds with a placeholder for a diameter."""

from __future__ import annotations

from ctypes import c_double, c_int

import numpy as np

from .._core import quantities as q
from .._core.errors import InputError
from .._core.text import number, some, tr
from .._epanet.document import LINK_SECTIONS, NODE_SECTIONS, Document
from .._epanet.project import Project
from .._epanet.repair_inp import is_number
from .network import Network

#: Design benchmarks and drafts hold diameters such as 0.0001 where the size is still to be chosen. Real models
#: do use dummy pipes of exactly 1 mm.
PLACEHOLDER_M = 0.00099


def placeholders(network: Network, links: np.ndarray) -> np.ndarray:
    return links[~(network.diameter_m[links] >= PLACEHOLDER_M)]


def refuse_placeholders(network: Network, links: np.ndarray) -> None:
    tiny = placeholders(network, links)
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


def zeros_as_placeholders(document: Document) -> Document | None:
    """EPANET refuses a diameter of 0, which also stands for a pipe that is not built. None if no pipe has it."""

    def is_zero(tokens: list[str]) -> bool:
        return len(tokens) > 5 and is_number(tokens[4]) and not float(tokens[4])

    if not any(is_zero(row.tokens) for row in document.rows("PIPES")):
        return None

    def drafted(tokens: list[str]) -> list[str]:
        roughness = tokens[5] if tokens[5].strip("0.") else "0.0001"  # EPANET 2.3 refuses 0 there too
        return [*tokens[:4], "0.0001", roughness, *tokens[6:]]

    return document.edited("PIPES", lambda tokens: drafted(tokens) if is_zero(tokens) else tokens)


def as_built(network: Network, project: Project) -> tuple[Document, str]:
    """The model without those pipes and what only they reach, and a warning. Refuses one that needs them."""
    unbuilt = placeholders(network, network.pipe_links)
    built = np.ones(len(network.link_ids), bool)
    built[unbuilt] = False
    parts = network.parts(built)
    kept = np.isin(parts, parts[~network.is_junction]) & (np.bincount(parts)[parts] > 1)
    built &= kept[network.start]
    nodes = {network.node_ids[node] for node in np.flatnonzero(~kept).tolist()}
    links = {network.link_ids[link] for link in np.flatnonzero(~built).tolist()}

    def is_gone(kind: str, name: str) -> bool:
        return name in (links if kind.upper().startswith(("LINK", "PIPE", "PUMP", "VALVE")) else nodes)

    clauses = (row.tokens for row in network.document.rows("RULES") if len(row.tokens) > 4)
    in_rules = any(is_gone(*tokens[1:3]) for tokens in clauses)
    unserved = any(has_demand(project, node) for node in np.flatnonzero(~kept & network.is_junction).tolist())
    if in_rules or unserved or not built[network.pipe_links].any():
        refuse_placeholders(network, unbuilt)

    document = network.document
    for name in (*NODE_SECTIONS, "DEMANDS", "EMITTERS") if nodes else ():
        document = document.commented_out(name, lambda tokens: tokens[0] in nodes)
    for name in (*LINK_SECTIONS, "LEAKAGE"):
        document = document.commented_out(name, lambda tokens: tokens[0] in links)
    document = document.commented_out("STATUS", lambda tokens: not links.isdisjoint(tokens[:-1]))
    document = document.commented_out("CONTROLS", lambda t: t[1] in links or (len(t) > 7 and t[5] in nodes))
    document = document.commented_out("ENERGY", lambda tokens: len(tokens) > 3 and tokens[1] in links)
    warning = tr(
        "Pipes with a diameter under 1 mm are taken as not built yet, and left out ({count}, {length}): {ids}. If "
        "they exist, give them their real diameters.",
        count=number(len(unbuilt)),
        length=q.LENGTH.text(network.length_m[unbuilt].sum()),
        ids=some(network.link_ids[link] for link in unbuilt.tolist()),
    )
    if others := sorted(nodes) + sorted(links.difference(network.link_ids[link] for link in unbuilt.tolist())):
        warning += " " + tr("So is what only they connect: {ids}.", ids=some(others))
    return document, warning


def has_demand(project: Project, node: int) -> bool:
    categories = range(1, project.get("getnumdemands", c_int, node + 1) + 1)
    return any(project.get("getbasedemand", c_double, node + 1, category) for category in categories)
