from __future__ import annotations

from dataclasses import replace

from ....engine._analyses import check_data
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import bursts, layout, mains, service
from ...parameters.kinds import advanced
from ...parameters.outputs import REPORT, Features, LayerOutput

PIPES = replace(mains.PIPES, help=mark("Your own layer or table of pipes."))
BURSTS = replace(bursts.BURSTS, label=mark("Burst log"))
VALVES = replace(layout.VALVES, required=False)
CUSTOMERS = replace(layout.CUSTOMERS, help="")
SOURCES = replace(layout.SOURCES, help="")
HYDRANTS = replace(service.HYDRANTS, advanced=False, help="")
VOCABULARY = replace(mains.VOCABULARY, advanced=False)

OUTPUT = LayerOutput("OUTPUT", mark("How the data were read"), required=True, geometry="table")
MAINS = LayerOutput("MAINS", mark("Mains as read"))


class CheckData(Algorithm):
    NAME = "checkdata"
    TITLE = mark("Check data")
    HELP = (
        mark("Shows how every tool reads your layers, and what they are fit for. Run it first."),
        mark(
            "Its table lists which field is taken for what, what each value is taken to mean, and the fields that are "
            "passed over. Gaps, stray valves and parts with no source are mapped as problems."
        ),
        mark(
            "Correct a meaning in the results panel, or in the table's column “means” and give that table as your own "
            "words. Every tool then obeys it."
        ),
    )
    PARAMETERS = (
        *(PIPES, BURSTS, VALVES, CUSTOMERS, SOURCES, HYDRANTS, VOCABULARY),
        *advanced(*mains.MAINS_PARAMETERS[1:-1], mains.MATERIAL_FIELD, mains.INSTALLED_FIELD, bursts.LINED_FIELD),
        *advanced(bursts.BURST_DATE_FIELD, bursts.BURST_PIPE_FIELD, bursts.SEARCH_DISTANCE),
        *advanced(layout.VALVE_STATUS_FIELD, layout.VALVE_DISTANCE, layout.CUSTOMER_COUNT_FIELD, layout.CRITICAL_FIELD),
        *(layout.TOLERANCE, OUTPUT, layout.PROBLEMS, MAINS, REPORT),
    )

    def analyse(self, job: Job) -> Outcome:
        from ...layers.categories import style_problems
        from ...layers.features import TableFeatures, on_layer
        from .style import style_mains
        from .summary import check_summary

        settings = check_data.CheckSettings(
            burst_date_field=job[bursts.BURST_DATE_FIELD],
            burst_pipe_field=job[bursts.BURST_PIPE_FIELD],
            search_distance_m=job[bursts.SEARCH_DISTANCE],
            lined_field=job[bursts.LINED_FIELD],
            valve_status_field=job[layout.VALVE_STATUS_FIELD],
            valve_distance_m=job[layout.VALVE_DISTANCE],
            customer_count_field=job[layout.CUSTOMER_COUNT_FIELD],
            critical_field=job[layout.CRITICAL_FIELD],
            tolerance_m=job[layout.TOLERANCE],
        )
        study = mains.read_study(job, job.progress.part(0, 0.2))
        pipes, others = study.mains.layer, (BURSTS, VALVES, CUSTOMERS, SOURCES, HYDRANTS)
        given = {
            one.name.lower(): mains.read_layer(job, one, pipes, job.progress.part(0.2 + 0.06 * at, 0.26 + 0.06 * at))
            for at, one in enumerate(others)
        }
        result = check_data.check_data(study, settings, job.progress.part(0.5, 1), **given)
        layers: dict[LayerOutput, Features] = {
            OUTPUT: TableFeatures(result.readings),
            layout.PROBLEMS: TableFeatures(result.problems, style_problems, job[PIPES].sourceCrs()),
        }
        if job.given(MAINS) or job.given(REPORT):
            layers[MAINS] = on_layer(job, PIPES, pipes, result.mains, style_mains)
        return Outcome(check_summary(result), layers=layers)
