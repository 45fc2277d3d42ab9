"""Second pipes beside existing ones, in a model's file."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...._epanet.codes import LinkKind, LinkValue
from ...._epanet.document import LINK_SECTIONS, Document, format_row, starts_with
from ...._hydraulics.model import Model

_LONGEST_ID = 31  # bytes, in EPANET
_SUFFIX = "_dup"


def switched_pipes(model: Model) -> tuple[np.ndarray, np.ndarray]:
    """Return two masks of links: those that a twin would bypass, and those that are closed for good.

    A twin would bypass a check valve, and a pipe that a control or a rule sets or watches.
    """
    network = model.network
    named = {
        name
        for row in network.document.rows("CONTROLS", "RULES")
        for word, name in zip(row.tokens, row.tokens[1:])
        if starts_with([word], "LINK") or starts_with([word], "PIPE")
    }
    controlled = np.array([name in named for name in network.link_ids])
    one_way = network.link_kind == LinkKind.CHECK_VALVE_PIPE
    closed = model.project.link_values(LinkValue.INITIAL_STATUS) == 0
    return controlled | one_way, closed & ~controlled & ~one_way


def twin_ids(document: Document, pipe_ids: list[str]) -> dict[str, str]:
    """Return an unused id for the twin of each pipe: P7_dup, or else P7_dup2, shortened to what EPANET takes."""
    taken, twins = {name.upper() for name in document.ids(*LINK_SECTIONS)}, {}
    for pipe in pipe_ids:
        count, name = 0, pipe
        while not count or name.upper() in taken:
            count += 1
            suffix = _SUFFIX + (str(count) if count > 1 else "")
            name = pipe.encode()[: _LONGEST_ID - len(suffix)].decode(errors="ignore") + suffix
        taken.add(name.upper())
        twins[pipe] = name
    return twins


def with_twins(document: Document, twins: Mapping[str, str], status: str) -> Document:
    """Return the file with a copy of each of these pipes, along the same route and with the same minor loss."""
    pipes = []
    for tokens in (row.tokens for row in document.rows("PIPES") if row.tokens[0] in twins):
        minor_loss = [token for token in tokens[6:7] if not token[0].isalpha()] or ["0"]
        size = [*tokens[3:6], "1", "1", "1"][:3]  # EPANET 2.3 lets a row leave these out
        pipes.append(format_row([twins[tokens[0]], *tokens[1:3], *size, *minor_loss, status]))
    bends = (row.tokens for row in document.rows("VERTICES") if row.tokens[0] in twins)
    return document.appended("PIPES", pipes).appended("VERTICES", [format_row([twins[t[0]], *t[1:]]) for t in bends])
