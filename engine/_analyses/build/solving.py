"""The built model, solved once as it is written, and what that shows to be doubtful."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._assets.flows import flow_unit_warning, typical_speed
from ..._core import quantities as q
from ..._core.errors import SolverMissing
from ..._core.notices import About, notice
from ..._core.progress import Progress
from ..._core.text import tr
from ..._epanet.document import Document
from ..._hydraulics.headloss import area
from ..._hydraulics.model_warnings import levels_as_elevations
from ..._hydraulics.network import Network
from ..._hydraulics.written import Solution, check_written
from .assets import Pipework
from .settings import BuildSettings

_NO_FLOW = 1e-7  # m³/s
_BACK_HEAD_M = 1.0


def solve_once(
    document: Document, pipework: Pipework, settings: BuildSettings, is_new: bool, progress: Progress
) -> tuple[bytes, list[str]]:
    """The bytes to write, and warnings."""
    try:
        written = check_written(document, progress=progress, once=True)
    except SolverMissing:
        return document.to_bytes(), [tr("The model was not solved to check it, as no solver is installed yet.")]
    warnings, network, solution = list(written.warnings), written.network, written.solution
    if network is not None:
        warnings += levels_as_elevations(network)
    if network is not None and solution is not None:
        warnings += _held_shut(pipework, network, solution)
        pipes = network.pipe_links
        speed = typical_speed(solution.mean_flow[pipes], area(network.diameter_m[pipes]), network.length_m[pipes])
        if is_new and (doubt := flow_unit_warning(speed, settings.flow)):
            warnings.append(doubt)
    return written.data, warnings


def _held_shut(pipework: Pipework, network: Network, solution: Solution) -> Iterator[str]:
    labels = {link.id: link.feature.label for link in pipework.links if link.one_way and link.section != "PUMPS"}
    if not labels:
        return
    back = solution.lowest_head_m[network.end] - solution.lowest_head_m[network.start]
    shut = np.flatnonzero((solution.mean_flow < _NO_FLOW) & (back > _BACK_HEAD_M)).tolist()
    if shut := [link for link in shut if network.link_ids[link] in labels]:
        yield notice(
            "Valves that pass no water, as the head at their outlet is up to {head} above that at their inlet: {ids}. "
            "If one is drawn against the flow, reverse it.",
            About.MODEL,
            head=q.HEAD.text(back[shut].max(), 1),
            ids=[labels[network.link_ids[link]] for link in shut],
        )
