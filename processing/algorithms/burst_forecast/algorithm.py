from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterField

from ....engine._analyses import bursts
from ....engine._analyses.bursts import CALENDAR_YEAR, HORIZON, BurstSettings
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains
from ...parameters.bursts import BURST_DATE_FIELD, BURST_PIPE_FIELD, BURSTS, LINED_FIELD, SEARCH_DISTANCE
from ...parameters.kinds import FieldOf, Number, field_named
from ...parameters.outputs import REPORT, LayerOutput, NumberOutput

fields = bursts.fields


class FieldsOf(FieldOf):
    """Several fields of a layer, read as a list of names."""

    def _define(self, name: str, label: str, optional: bool) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(name, label, None, self.layer.name, allowMultiple=True, optional=optional)

    def _blank(self) -> Any:
        return []

    def _read(self, job: Job, *where: Any) -> Any:
        read = getattr(job.algorithm, "parameterAsStrings", None) or job.algorithm.parameterAsFields  # before 3.32
        return [field_named(job[self.layer], name) for name in read(*where) if name]


FACTOR_FIELDS = FieldsOf(
    "FACTOR_FIELDS",
    mark("Other factors, such as soil or pressure"),
    help=mark("Fields of the mains, text or numbers. A score that was worked out from bursts flatters the back-test."),
    layer=mains.PIPES,
)
YEARS = Number("YEARS", mark("Years to forecast"), BurstSettings.years, allowed=HORIZON, whole=True)
RECORD_FROM = Number(
    "RECORD_FROM", mark("First year of the record (blank: detected)"), advanced=True, allowed=CALENDAR_YEAR, whole=True
)
RECORD_TO = Number(
    "RECORD_TO",
    mark("Last year of the record (blank: detected)"),
    advanced=True,
    help=mark("Later bursts are left out, and the forecast starts in the year after."),
    allowed=CALENDAR_YEAR,
    whole=True,
)

OUTPUT = LayerOutput("OUTPUT", mark("Burst forecast"), required=True)
UNMATCHED = LayerOutput("UNMATCHED", mark("Bursts not used"), geometry="point")
COHORTS = LayerOutput("COHORTS", mark("Bursts by material and decade"), geometry="table")
BACKTEST = LayerOutput("BACKTEST", mark("Back-test curves"), created_by_default=False, geometry="table")
EXPECTED = NumberOutput("EXPECTED", fields.YEARLY.label)
EXPECTED_LOW = NumberOutput("EXPECTED_LOW", mark("Bursts in a year: low end of the 90 % range"))
EXPECTED_HIGH = NumberOutput("EXPECTED_HIGH", mark("Bursts in a year: high end of the 90 % range"))
TOP10_SHARE = NumberOutput("TOP10_SHARE", mark("Back-test: share of the bursts in the worst tenth of the length"))


class BurstForecast(Algorithm):
    NAME = "burstforecast"
    TITLE = mark("Burst forecast")
    HELP = (
        mark("Forecasts how often each pipe will burst, from your own burst log. It needs no hydraulic model."),
        mark(
            "It learns the rate of each material, age and diameter, and corrects it by each pipe's own history. So a "
            "pipe that has not burst yet gets a forecast too. With no log, it gives published rates by material."
        ),
        mark(
            "It checks itself: it holds back the last years of the log, forecasts them, and reports how well that "
            "went. Give its result to the renewal plan as the mains."
        ),
    )
    PARAMETERS = (
        *mains.MAINS_PARAMETERS,
        mains.MATERIAL_FIELD,
        mains.INSTALLED_FIELD,
        LINED_FIELD,
        FACTOR_FIELDS,
        BURSTS,
        BURST_DATE_FIELD,
        BURST_PIPE_FIELD,
        SEARCH_DISTANCE,
        RECORD_FROM,
        RECORD_TO,
        YEARS,
        OUTPUT,
        UNMATCHED,
        COHORTS,
        BACKTEST,
        REPORT,
    )
    NUMBERS = (EXPECTED, EXPECTED_LOW, EXPECTED_HIGH, TOP10_SHARE)

    def analyse(self, job: Job) -> Outcome:
        import numpy as np

        from ....engine._analyses.bursts import burst_forecast
        from ...layers.features import TableFeatures, on_layer
        from .style import forecast_style, style_unmatched
        from .summary import forecast_summary

        settings = BurstSettings(
            years=job[YEARS],
            date_field=job[BURST_DATE_FIELD],
            pipe_field=job[BURST_PIPE_FIELD],
            search_distance_m=job[SEARCH_DISTANCE],
            record_from=job[RECORD_FROM],
            record_to=job[RECORD_TO],
            factor_fields=job[FACTOR_FIELDS],
            lined_field=job[LINED_FIELD],
        )
        pipes = mains.read_study(job, job.progress.part(0, 0.3))
        log = mains.read_layer(job, BURSTS, pipes.mains.layer, job.progress.part(0.3, 0.4))
        result = burst_forecast(pipes, log, settings, progress=job.progress.part(0.4, 1))
        layers: dict[LayerOutput, Any] = {
            OUTPUT: on_layer(job, mains.PIPES, pipes.mains.layer, result.pipes, forecast_style(result.pipes)),
            UNMATCHED: TableFeatures(result.unmatched),
            COHORTS: TableFeatures(result.cohorts),
            BACKTEST: TableFeatures(result.backtest),
        }
        if log is not None and job.given(UNMATCHED):
            unused = np.isin(np.arange(1, len(log) + 1), result.unmatched[fields.ROW])
            layers[UNMATCHED] = on_layer(job, BURSTS, log, result.unmatched, style_unmatched, only=unused)
        numbers = {EXPECTED: result.expected, EXPECTED_LOW: result.expected_low, EXPECTED_HIGH: result.expected_high}
        return Outcome(forecast_summary(result), layers, numbers={**numbers, TOP10_SHARE: result.top10_share})
