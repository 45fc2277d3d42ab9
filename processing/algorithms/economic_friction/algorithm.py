from __future__ import annotations

from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices
from . import outputs as friction


class EconomicFriction(Algorithm):
    NAME = "economicfriction"
    TITLE = mark("Economic friction of a model")
    HELP = (
        mark("Finds the pipes of an EPANET model that lose more head than is economic."),
        mark(
            "J is the head that a pipe loses to friction, in metres per kilometre. Wider pipes cost more to lay and "
            "less to pump through; J0 is the gradient at which the two costs together are least (Cabrera et al., 2018)."
        ),
        mark(
            "A pipe with J above J0 is a candidate for renewal, and is drawn in red. Set your own energy price and "
            "pipe catalogue, in one currency: the defaults are Spanish prices of 2018, in euros."
        ),
        mark(
            "Each candidate has a cause. It is rough if a new pipe of the same size would be within J0, and narrow if "
            "only a wider one would."
        ),
    )
    PARAMETERS = (
        *network.NETWORK_PARAMETERS,
        network.GROUP_FIELD,
        *prices.ENERGY_PARAMETERS,
        *prices.PIPE_COST_PARAMETERS,
        *friction.DESTINATIONS,
    )
    NUMBERS = friction.NUMBERS

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.friction import economic_friction
        from ...layers.own_pipes import pipe_features
        from .style import style_friction

        result = economic_friction(job[network.NETWORK], friction.friction_settings(job), job.progress)
        return friction.friction_outcome(result, pipe_features(job, result.pipes, style_friction))
