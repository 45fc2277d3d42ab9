"""The sensitivity of an economic friction analysis: one assumption at a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import percent, some, tr
from ..._epanet.source import Source
from ..._hydraulics.model import Model, open_model
from ..friction import FlowSums, FrictionResult, assess, assess_model, new_sums
from . import costs, fields
from .flows import Load, Loads, Water, simulate
from .scenario import Scenario, Tally, Verdict
from .settings import SensitivitySettings, values_of

_SAME_SHARE = 1e-9


@dataclass(frozen=True, eq=False)
class SensitivityResult:
    """With no energy cost there is no J0 to vary: today's is the only scenario, and the shares are unknown."""

    base: FrictionResult  # today's case
    scenarios: Table
    pipes: Table
    leak_share: float  # today's, of all the water that leaves at junctions
    #: The leak share at which J falls to J0: today's if J is there already, None if no leak control is enough.
    leak_target: float | None
    warnings: tuple[str, ...]


def sensitivity(
    network: Source, settings: SensitivitySettings | None = None, progress: Callback = None
) -> SensitivityResult:
    """J0 and the candidates against prices, hours, efficiency, life, friction factor, demand and leakage.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    settings, steps = settings or SensitivitySettings(), Progress(progress)
    steps(0.0)
    with open_model(network) as model:
        warnings: list[str] = []
        base, water, tally = _at_todays_flows(model, settings, steps.part(0.05, 0.2), warnings)
        loads, target = Loads(model, settings, water, Verdict.of(base)), None
        if base.j0_mkm is not None and not water.demand:
            warnings.append(notice("The model has no demands, so demand and leakage are not varied.", About.MODEL))
        elif base.j0_mkm is not None:
            for scenario in _flow_scenarios(loads, settings, steps.part(0.2, 0.8), warnings):
                tally.add(scenario)
            if water.has_inflows:
                warnings.append(
                    notice(
                        "The model's inflows (negative demands) rise and fall with demand and leakage in the "
                        "scenarios.",
                        About.MODEL,
                    )
                )
            try:
                target = loads.leak_target(steps.part(0.8, 1.0))
            except InputError as error:
                warnings.append(notice("The leak target could not be found. {reason}", About.MODEL, reason=error))
    steps(1.0)
    found = (*base.warnings, *warnings)
    return SensitivityResult(base, tally.scenarios(), tally.pipes(), loads.leak_share, target, found)


def _at_todays_flows(
    model: Model, settings: SensitivitySettings, progress: Progress, warnings: list[str]
) -> tuple[FrictionResult, Water, Tally]:
    """One solve. Another exponent changes Σ l·q^(2c/5), so each has sums of its own."""
    sums = new_sums(model.network, settings)
    by_exponent: dict[float, FlowSums] = {}
    for multiple in costs.multiples(settings, "exponent"):
        try:
            tilted = replace(settings, pipe_cost=costs.with_exponent(settings.pipe_cost, multiple))
            by_exponent[multiple] = new_sums(model.network, tilted)
        except InputError:  # a material whose prices hardly rise with diameter would have them fall
            warnings.append(_left_out("exponent", multiple, tr("Prices would fall with diameter.")))
    water = simulate(model, [sums, *by_exponent.values()], progress)
    base = assess_model(model, sums, water.warnings)
    tally = Tally(base)
    if base.j0_mkm is not None:
        for scenario in costs.scaled_scenarios(base, sums, settings):
            tally.add(scenario)
        for multiple, other in by_exponent.items():
            verdict = Verdict.of(assess(other, model.network.name, model.solver))
            tally.add(Scenario("exponent", other.network_curve.exponent, multiple, verdict))
    return base, water, tally


def _flow_scenarios(
    loads: Loads, settings: SensitivitySettings, progress: Progress, warnings: list[str]
) -> Iterator[Scenario]:
    shares = [share for share in values_of(settings, "leakage") if abs(share - loads.leak_share) > _SAME_SHARE]
    wanted = [("demand", multiple, Load(users=multiple)) for multiple in costs.multiples(settings, "demand")]
    wanted += [("leakage", share, loads.leaking(share)) for share in shares]
    strained = []
    for done, (factor, value, load) in enumerate(wanted):
        try:
            solved = loads.solve(load, progress.part(done / len(wanted), (done + 1) / len(wanted)))
        except InputError as error:
            warnings.append(_left_out(factor, value, str(error)))
            continue
        if solved.strained:
            strained.append(_name(factor, value))
        value, multiple = (solved.leak_share, math.nan) if factor == "leakage" else (value, value)
        yield Scenario(factor, value, multiple, solved.verdict)
    if strained:
        warnings.append(
            notice(
                "In these scenarios the network fails more than today, with negative pressures, nodes cut off or short "
                "of water, dry tanks or steps that do not converge: {scenarios}. They are counted, but their J is "
                "rough.",
                About.MODEL,
                scenarios=some(strained),
            )
        )


def _name(factor: str, value: float) -> str:
    return f"{tr(fields.FACTORS[factor])} {percent(value)}"


def _left_out(factor: str, value: float, reason: str) -> str:
    return tr("The scenario “{scenario}” is left out. {reason}", scenario=_name(factor, value), reason=reason)
