"""A strategy's budgets side by side, for its own report and for the council's paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...engine._analyses import strategy
from ...engine._core import quantities as q
from ...engine._core.fields import Field
from ...engine._core.text import rounded, tr
from ...engine._planning.ageing import HORIZON_YEARS
from .summary import Chart, Listing, Series

fields = strategy.fields

#: The rows of a strategy's OPTIONS.
Options = Sequence[Mapping[str, Any]]
_COMPARED_AFTER_YEARS = 20


def budget_chart(options: Options, field: Field) -> Chart | None:
    """Return one of the fields over the years, with a line for each budget; None if it is blank."""
    if options[0][field.name] is None:
        return None
    if field is fields.BURSTS:  # no rise is projected any further
        options = [row for row in options if row["year"] <= options[0]["year"] + HORIZON_YEARS]
    series = [
        Series(
            tr("{budget} a year", budget=q.money(budget)) if budget else tr("No renewal"),
            [row["year"] for row in options if row["budget"] == budget],
            [row[field.name] for row in options if row["budget"] == budget],
        )
        for budget in dict.fromkeys(row["budget"] for row in options)
    ]
    titles = {
        fields.BURSTS: tr("Bursts under each budget"),
        fields.BACKLOG: tr("The backlog under each budget"),
        fields.MEAN_AGE: tr("The mean age under each budget"),
    }
    caption = tr("A scenario: the worst mains are renewed first, and the others go on ageing.")
    return Chart.of("xy", titles[field], fields.YEAR, field, series, caption if field is fields.BURSTS else "")


def budget_listing(options: Options) -> Listing:
    """Return where each budget leads in twenty years, or by the last year if that is sooner."""
    today, year = options[0], min(options[0]["year"] + _COMPARED_AFTER_YEARS, options[-1]["year"])
    shown = [one for one in (fields.BURSTS, fields.BACKLOG, fields.MEAN_AGE) if today[one.name] is not None]
    rows = [
        (fields.BUDGET.text(row["budget"]), *(one.text(rounded(row[one.name])) for one in shown))
        for row in options
        if row["year"] == year
    ]
    caption = tr(
        "The backlog is the cost of the mains that have worn out since {year} and still wait. In that year the mean "
        "age is {age} years.",
        year=int(today["year"]),
        age=fields.MEAN_AGE.text(today["mean_age"]),
    )
    header = [one.heading for one in (fields.BUDGET, *shown)]
    return Listing(tr("Where each budget leads by {year}", year=int(year)), header, rows, (), caption)
