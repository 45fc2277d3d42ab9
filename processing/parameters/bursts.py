"""The parameters of a burst log."""

from __future__ import annotations

from ...engine._assets.burst_log.choices import LogChoices
from ...engine._core.checks import POSITIVE
from ...engine._core.text import mark
from . import mains
from .kinds import FieldOf, Number

BURSTS = mains.LayerOrTable(
    "BURSTS",
    mark("Burst log (blank: published rates)"),
    help=mark("A row for each burst, with its date or year: as points, or as a table that names the pipe."),
    geometry="point",
)
BURST_DATE_FIELD = FieldOf(
    "BURST_DATE_FIELD", mark("Field with the date of each burst"), help=mains.PIPE_ID.help, layer=BURSTS
)
BURST_PIPE_FIELD = FieldOf(
    "BURST_PIPE_FIELD",
    mark("Field of the bursts with the pipe's id"),
    help=mark("Left blank, it is found by its usual names. A point that names none of the mains takes the nearest."),
    layer=BURSTS,
)
SEARCH_DISTANCE = Number(
    "SEARCH_DISTANCE",
    mark("Farthest that a burst may lie from its pipe (m)"),
    LogChoices().search_distance_m,
    advanced=True,
    allowed=POSITIVE,
)
LINED_FIELD = FieldOf(
    "LINED_FIELD",
    mark("Field with the year or date of lining"),
    advanced=True,
    help=mark("Left blank, it is found by its usual names. Bursts before a structural lining no longer count."),
    layer=mains.PIPES,
)
