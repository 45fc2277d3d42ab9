"""Whether a run meets its patterns whole: all of their length, and each of their steps."""

from __future__ import annotations

import math
from collections.abc import Iterator

from .._core.notices import About, notice
from .._core.text import clock
from .._epanet.codes import Time
from .._epanet.project import Project
from .._epanet.times import pattern_lengths_s
from .network import Network

_SHORTEST_STEP_S = 60


def meet_every_pattern_step(network: Network, project: Project) -> list[str]:
    """EPANET ends a step where the patterns change, but not if they have a PATTERN START (`timestep`, hydraul.c)."""
    own_s = project.time(Time.HYDRAULIC_STEP)
    step_s = math.gcd(own_s, network.pattern_step_s, network.pattern_start_s, project.time(Time.REPORT_STEP))
    step_s = max(step_s, _SHORTEST_STEP_S)
    if not (network.pattern_start_s and network.duration_s and step_s < own_s and network.document.has("PATTERNS")):
        return []
    project.set_time(Time.HYDRAULIC_STEP, step_s)
    return [
        notice(
            "With this PATTERN START, EPANET alone would step over changes of the patterns, so the model is solved in "
            "steps of {step}. Set that HYDRAULIC TIMESTEP under [TIMES] to get the same flows in EPANET.",
            About.MODEL,
            step=clock(step_s),
        )
    ]


def missed_patterns(network: Network) -> Iterator[str]:
    """Warn of a run that was asked to end before its patterns do."""
    if lengths_s := [s for s in pattern_lengths_s(network.document, network.duration_s) if s > network.duration_s]:
        yield notice(
            "The run lasts {duration}, less than the model's patterns, so only that part of them is solved and it "
            "stands for the whole year. To use all {whole} of them, leave the duration (DURATION) blank.",
            About.MODEL,
            duration=clock(network.duration_s),
            whole=clock(max(lengths_s)),
        )
