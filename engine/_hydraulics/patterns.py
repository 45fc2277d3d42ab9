"""Whether a run meets its patterns whole: all of their length, and each of their steps."""

from __future__ import annotations

import math
from collections.abc import Iterator

from .._core.text import clock, tr
from .._core.units import DAY
from .._epanet.codes import Time
from .._epanet.project import Project
from .network import Network

_SHORTEST_STEP_S = 60
_UNLIKE = 0.05  # of a pattern's mean


def meet_every_pattern_step(network: Network, project: Project) -> list[str]:
    """EPANET ends a step where the patterns change, but not if they have a PATTERN START (`timestep`, hydraul.c)."""
    own_s = project.time(Time.HYDRAULIC_STEP)
    step_s = math.gcd(own_s, network.pattern_step_s, network.pattern_start_s, project.time(Time.REPORT_STEP))
    step_s = max(step_s, _SHORTEST_STEP_S)
    if not (network.pattern_start_s and network.duration_s and step_s < own_s and network.document.has("PATTERNS")):
        return []
    project.set_time(Time.HYDRAULIC_STEP, step_s)
    return [
        tr(
            "With this PATTERN START, EPANET alone would step over changes of the patterns, so the model is solved in "
            "steps of {step}. Set that HYDRAULIC TIMESTEP under [TIMES] to get the same flows in EPANET.",
            step=clock(step_s),
        )
    ]


def missed_patterns(network: Network) -> Iterator[str]:
    """A run that ends before a demand pattern does. One of a day or more counts only if it meets an untypical part."""
    document, step_s, duration_s = network.document, network.pattern_step_s, network.duration_s
    factors: dict[str, list[float]] = {}
    for row in document.rows("PATTERNS"):
        factors.setdefault(row.tokens[0], []).extend(map(float, row.tokens[1:]))

    def is_missed(values: list[float]) -> bool:
        if len(set(values)) < 2 or len(values) * step_s <= duration_s:
            return False
        if duration_s < DAY:
            return True
        first, mean = network.pattern_start_s // step_s, sum(values) / len(values)
        met = [values[(first + step) % len(values)] for step in range(math.ceil(duration_s / step_s))]
        return abs(sum(met) / len(met) - mean) > _UNLIKE * abs(mean)

    missed = {name for name, values in factors.items() if is_missed(values)}
    if not missed:
        return
    default = (document.option("PATT") or ["1"])[0]
    used = missed.intersection(
        [*row.tokens, default][column + 1]
        for section, column in (("JUNCTIONS", 2), ("DEMANDS", 1))
        for row in document.rows(section)
        if len(row.tokens) > column and row.tokens[column].strip("0.")
    )
    if used:
        yield tr(
            "The model's DURATION is {duration}, shorter than its demand patterns, so only that part of them "
            "is solved and it stands for the whole year. To use them whole, set DURATION {whole} under [TIMES].",
            duration=clock(duration_s),
            whole=clock(math.ceil(max(len(factors[name]) for name in used) * step_s / DAY) * DAY),
        )
