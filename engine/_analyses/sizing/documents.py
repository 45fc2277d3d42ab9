"""The model that sizing works on, and the one that it writes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ..._epanet.codes import NodeKind
from ..._epanet.document import Document, Token
from ..._epanet.source import Source
from ..._epanet.times import to_the_last_instant
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.resizing import resized
from ..._hydraulics.unbuilt import as_built, placeholders
from .cases import read_cases, with_demands
from .problem import SizingProblem, chosen_rows
from .settings import SizingSettings


@contextmanager
def open_for_sizing(source: Source, settings: SizingSettings) -> Iterator[tuple[Model, Document, list[str]]]:
    """With the demands of the table of limits, and without the pipes that have no diameter and are not to be sized.

    Also gives the file with those pipes still in it, and what to warn of.
    """
    with open_model(source, allow_placeholders=True) as model:
        network = model.network
        whole = solved = with_demands(model, read_cases(network, settings.limits)[0].demand)
        diameter, warnings = network.diameter_m.copy(), []
        diameter[network.pipe_links[chosen_rows(network, settings)[0]]] = 1.0
        rest = replace(network, document=whole, diameter_m=diameter)
        if len(placeholders(rest, rest.pipe_links)):
            solved, warning = as_built(rest, model.project)
            warnings.append(warning)
        if settings.existing != "reinforce" and (network.node_kind == NodeKind.TANK).any():  # reinforcing does it later
            solved = to_the_last_instant(solved)
        if solved is network.document:
            yield model, whole, warnings
            return
    with open_model(solved, allow_placeholders=True) as model:
        yield model, whole, warnings


def sized_document(document: Document, problem: SizingProblem, design: np.ndarray) -> Document:
    """An optional pipe is closed if it is not built, and open if it is."""
    network, built = replace(problem.network, document=document), problem.built(design)
    sizes = {link: problem.sizes[size] for link, size in zip(problem.links[built].tolist(), design[built].tolist())}
    document = resized(network, sizes)
    is_open = {network.link_ids[problem.links[pipe]]: built[pipe] for pipe in np.flatnonzero(problem.optional)}

    def switch(tokens: list[str]) -> Sequence[Token]:
        if tokens[0] not in is_open or (is_open[tokens[0]] and not tokens[-1].upper().startswith("CLOSED")):
            return tokens
        minor_loss = [token for token in tokens[6:7] if not token[0].isalpha()] or ["0"]
        return [*tokens[:6], *minor_loss, "Open" if is_open[tokens[0]] else "Closed"]

    if not is_open:
        return document
    return document.edited("PIPES", switch).commented_out("STATUS", lambda t: len(t) == 2 and t[0] in is_open)
