"""The parameters that say whom a run writes for. The base of the algorithms adds them to every analysis."""

from __future__ import annotations

from ...engine._core.errors import InputError
from ...engine._core.reader import Reader
from ...engine._core.text import mark, tr
from ..job import Job
from .kinds import Choice, Text

CURRENCY = Text(
    "CURRENCY",
    mark("Currency, such as EUR or $"),
    advanced=True,
    help=mark("Written beside every sum of money. Nothing is converted: give all prices in this currency."),
)
UNITS = Choice(
    "UNITS",
    mark("Units in reports, legends and labels"),
    advanced=True,
    help=mark("Only for what people read. Parameters and the fields of the results keep the units that they name."),
    added_later=True,
    options=((mark("Metric"), False), (mark("US customary"), True)),
)
_LONGEST_CURRENCY = 40


def reader_of(job: Job) -> Reader:
    currency = " ".join((job[CURRENCY] or "").split())
    if len(currency) > _LONGEST_CURRENCY:
        raise InputError(
            tr("The currency (CURRENCY) has over {most} characters. Type its code or sign.", most=_LONGEST_CURRENCY)
        )
    return Reader(currency, job[UNITS])
