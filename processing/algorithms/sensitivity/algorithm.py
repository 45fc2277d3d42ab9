from __future__ import annotations

from ....engine._analyses.sensitivity import SensitivitySettings
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices
from ...parameters.outputs import REPORT, LayerOutput, NumberOutput
from ..economic_friction import outputs as friction

OUTPUT = LayerOutput("OUTPUT", mark("Scenarios"), required=True, geometry="table")
PIPES_OUTPUT = LayerOutput("PIPES_OUTPUT", mark("Pipes by share of scenarios as a candidate"), required=True)
LEAK_TARGET = NumberOutput("LEAK_TARGET", mark("Leak share at which J falls to J0 (0–1)"))


class Sensitivity(Algorithm):
    NAME = "sensitivity"
    TITLE = mark("Sensitivity of the economic friction")
    HELP = (
        mark("Shows which candidates for renewal stay candidates when the assumptions change."),
        mark(
            "Energy price, hours, pumping efficiency, pipe price, installation factor, price exponent, pipe life, "
            "friction factor, demand and leakage are changed one at a time. Dark red pipes are candidates in every "
            "scenario, and dark blue ones in none: those decisions are safe."
        ),
        mark(
            "The leak target is the leak share at which the network's J falls to J0. The model is solved about ten "
            "times, for the scenarios that change its flows."
        ),
    )
    PARAMETERS = (
        *network.NETWORK_PARAMETERS,
        network.GROUP_FIELD,
        network.LEAK_SHARE,
        *prices.ENERGY_PARAMETERS,
        *prices.PIPE_COST_PARAMETERS,
        PIPES_OUTPUT,
        OUTPUT,
        REPORT,
    )
    NUMBERS = (LEAK_TARGET,)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.sensitivity import sensitivity
        from ...layers.features import TableFeatures
        from ...layers.own_pipes import pipe_features
        from .style import style_sensitivity
        from .summary import sensitivity_summary

        today = friction.friction_settings(job)
        settings = SensitivitySettings(today.energy, today.pipe_cost, today.groups, job[network.LEAK_SHARE])
        result = sensitivity(job[network.NETWORK], settings, job.progress)
        pipes = pipe_features(job, result.pipes, style_sensitivity)
        return Outcome(
            sensitivity_summary(result),
            layers={PIPES_OUTPUT: pipes, OUTPUT: TableFeatures(result.scenarios)},
            numbers={LEAK_TARGET: result.leak_target},
        )
