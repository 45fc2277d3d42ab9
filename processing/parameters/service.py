"""The parameters that say what the customers are owed."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engine._core.checks import NOT_NEGATIVE, Range
from ...engine._core.text import mark
from ...engine._economics import settings
from ...engine._hydraulics.fire_settings import FIRE_FLOW_RANGE, FIRE_PRESSURE_M, Fire
from ..job import Job
from . import network
from .kinds import Layer, Number
from .mains import read_layer

MIN_PRESSURE = Number("MIN_PRESSURE", mark("Minimum pressure (m)"), settings.MIN_PRESSURE_M, allowed=NOT_NEGATIVE)
MAX_VELOCITY = Number(
    "MAX_VELOCITY", mark("Maximum velocity (m/s; 0: no limit)"), settings.MAX_VELOCITY_MS, allowed=NOT_NEGATIVE
)
MIN_DIAMETER = Number("MIN_DIAMETER", mark("Minimum diameter (mm)"), allowed=NOT_NEGATIVE)

FIRE_FLOW = Number(
    "FIRE_FLOW",
    mark("Fire flow (L/s)"),
    help=mark("Drawn at one hydrant at a time, on top of the peak demand. 500 gpm are 31.5 L/s. Blank: no fire."),
    allowed=Range(0, FIRE_FLOW_RANGE.high),
)
FIRE_PRESSURE = Number(
    "FIRE_PRESSURE",
    mark("Pressure left during a fire (m)"),
    FIRE_PRESSURE_M,
    added_later=True,
    advanced=True,
    help=mark("At the hydrant, and at every node with demand. 14 m are 20 psi."),
    allowed=NOT_NEGATIVE,
)
HYDRANTS = Layer(
    "HYDRANTS",
    mark("Hydrants"),
    advanced=True,
    help=mark("Points, each with its own fire flow in a field “flow_lps” if you wish. Blank: every node with demand."),
    geometry="point",
)
FIRE_PARAMETERS = (FIRE_FLOW, FIRE_PRESSURE, HYDRANTS)


def read_fire(job: Job) -> Fire | None:
    """None without a fire flow or hydrants. The hydrants are read in the model's CRS, as far as that is known."""
    flow_lps = job[FIRE_FLOW] or None
    if job[HYDRANTS] is None:
        return Fire(flow_lps, job[FIRE_PRESSURE]) if flow_lps else None
    return Fire(flow_lps, job[FIRE_PRESSURE], read_layer(job, HYDRANTS, crs=_model_crs(job)))


def _model_crs(job: Job) -> QgsCoordinateReferenceSystem | None:
    from ...engine._epanet.source import read_document

    if job[network.CRS] is not None or not job.given(network.NETWORK):
        return job[network.CRS]
    noted = QgsCoordinateReferenceSystem(read_document(job[network.NETWORK]).crs or "")
    return noted if noted.isValid() else None
