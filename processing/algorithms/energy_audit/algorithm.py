from __future__ import annotations

from functools import partial

from ....engine._analyses import audit
from ....engine._analyses.audit import AuditSettings
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices, service
from ...parameters.kinds import advanced
from ...parameters.outputs import REPORT, Features, LayerOutput, NumberOutput

fields = audit.fields

OUTPUT = LayerOutput("OUTPUT", mark("Nodes by surplus pressure energy"), required=True, geometry="point")
BALANCE = LayerOutput("BALANCE", mark("Energy balance"), geometry="table")
PIPES_OUTPUT = LayerOutput("PIPES_OUTPUT", mark("Energy lost in pipes"))
_NUMBERS = {
    NumberOutput("INPUT_KWH", mark("Energy input (kWh a year)")): "input_kwh",
    NumberOutput("C1", mark("Natural share C1")): "c1",
    NumberOutput("I3", mark("Friction share I3")): "i3",
    NumberOutput("CLOSURE_ERROR", mark("Closure error (fraction of the input)")): "closure_error",
    NumberOutput("KWH_PER_M3", mark("Energy input (kWh per m³ delivered)")): "kwh_per_m3",
}


class EnergyAudit(Algorithm):
    NAME = "energyaudit"
    TITLE = mark("Energy audit")
    HELP = (
        mark("Shows where the energy of an EPANET model comes from and where it goes."),
        mark(
            "Gravity and pumps put energy in. Users need part of it; the rest goes to surplus pressure, leaks, pipe "
            "friction and valves (Cabrera et al., 2018). C1 is the share that gravity supplies, and I3 the share that "
            "friction takes."
        ),
        mark(
            "The map shows where surplus pressure carries the most energy, which is where lower pressure would save "
            "most. Orange triangles are nodes that fall below the minimum pressure."
        ),
    )
    PARAMETERS = (
        network.NETWORK,
        network.CRS,
        *advanced(network.PIPES, network.PIPE_ID),
        service.MIN_PRESSURE,
        network.LEAK_SHARE,
        *prices.ENERGY_PARAMETERS,
        OUTPUT,
        BALANCE,
        PIPES_OUTPUT,
        REPORT,
    )
    NUMBERS = tuple(_NUMBERS)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.audit import energy_audit
        from ...layers.features import TableFeatures
        from ...layers.own_pipes import pipe_features
        from .style import style_audit, style_audit_pipes
        from .summary import audit_summary

        settings = AuditSettings(prices.energy(job), job[service.MIN_PRESSURE], job[network.LEAK_SHARE])
        result = energy_audit(job[network.NETWORK], settings, job.progress)
        style = partial(style_audit, surplus_kwh=result.nodes[fields.SURPLUS])
        layers: dict[LayerOutput, Features] = {
            OUTPUT: TableFeatures(result.nodes, style, job[network.CRS]),
            BALANCE: TableFeatures(result.balance),
        }
        if job[PIPES_OUTPUT] or job[REPORT]:
            layers[PIPES_OUTPUT] = pipe_features(job, result.pipes, style_audit_pipes)
        numbers = {output: getattr(result, attribute) for output, attribute in _NUMBERS.items()}
        return Outcome(audit_summary(result), layers, numbers=numbers)
