"""What a build has to say."""

from __future__ import annotations

from ....engine._analyses import build
from ....engine._analyses.build import BuildResult
from ....engine._core.quantities import stated
from ....engine._core.text import labelled, mark, number, tr
from ....engine._tables.attributes import FORMULA_NAMES
from ...reports.summary import Listing, Pair, Summary

fields = build.fields

_MOST_LISTED = 100
_SEVERITIES = {fields.ERROR: mark("Error"), fields.WARNING: mark("Warning"), fields.NOTE: mark("Note")}
_ELEMENTS = {
    "PIPES": mark("Pipes"),
    "JUNCTIONS": mark("Junctions"),
    "RESERVOIRS": mark("Reservoirs"),
    "TANKS": mark("Tanks"),
    "PUMPS": mark("Pumps"),
    "VALVES": mark("Valves"),
}


def build_summary(result: BuildResult) -> Summary:
    account = build.account_of(result)[0]
    figures = [(tr(label), number(account.counts[name])) for name, label in _ELEMENTS.items() if account.counts[name]]
    figures += [
        (tr("Errors"), number(build.count_problems(result, fields.ERROR))),
        (tr("Warnings"), number(build.count_problems(result, fields.WARNING))),
    ]
    return Summary(
        tr("Network built from layers"),
        account.name,
        build.verdict(result),
        figures,
        result.warnings,
        _assumptions(result),
        listings=[*_causes(result), _listing(result)],
    )


def _causes(result: BuildResult) -> list[Listing]:
    rows = [(line,) for line in result.errors]
    return [Listing(tr("Errors by cause, the commonest first"), [fields.MESSAGE.heading], rows)] if rows else []


def _listing(result: BuildResult) -> Listing:
    shown = (fields.SEVERITY, fields.LAYER, fields.FEATURE, fields.MESSAGE)
    caption = tr("The first {count}; the layer has them all.", count=number(_MOST_LISTED))
    plain = Listing.of("", result.problems, shown, slice(_MOST_LISTED))
    rows = [(tr(_SEVERITIES[severity]), *rest) for severity, *rest in plain.rows]
    return Listing(tr("Problems"), plain.header, rows, plain.text_columns, caption * (len(result.problems) > len(rows)))


def _assumptions(result: BuildResult) -> list[Pair]:
    account = build.account_of(result)[0]
    settings, pattern = account.settings, account.pattern
    elevations = "; ".join(labelled(tr(source), number(count)) for source, count in account.elevations.items())
    return [
        (tr("Head-loss formula"), FORMULA_NAMES[settings.formula]),
        (tr("Unit of flow"), tr(settings.flow.label)),
        (tr("Unit of diameter"), tr(settings.diameter.label)),
        stated(mark("Snapping tolerance (m)"), settings.tolerance_m, None),
        (tr("Elevations"), elevations or "–"),
        (
            tr("Daily pattern"),
            " ".join(number(v, None) for v in pattern) if isinstance(pattern, tuple) else pattern or "–",
        ),
    ]
