"""What a build has to say."""

from __future__ import annotations

from collections import Counter

from ....engine._analyses import build
from ....engine._analyses.build import BuildResult
from ....engine._core.text import mark, number, tr
from ....engine._tables.attributes import FORMULA_NAMES
from ...reports.summary import Listing, Pair, Summary

fields = build.fields

_MOST_LISTED = 100
_MOST_LOGGED = 12
_SEVERITIES = {fields.ERROR: mark("Error"), fields.WARNING: mark("Warning"), fields.NOTE: mark("Note")}
_ELEMENTS = {
    "PIPES": mark("Pipes"),
    "JUNCTIONS": mark("Junctions"),
    "RESERVOIRS": mark("Reservoirs"),
    "TANKS": mark("Tanks"),
    "PUMPS": mark("Pumps"),
    "VALVES": mark("Valves"),
}


def count_problems(result: BuildResult, severity: str) -> int:
    return int((result.problems[fields.SEVERITY] == severity).sum())


def examples(result: BuildResult, severity: str) -> list[str]:
    """The first problem of each kind, and how many more there are of it."""
    table = result.problems
    rows = table.rows(table[fields.SEVERITY] == severity)
    kinds = Counter(row[fields.KIND.name] for row in rows)
    first = {row[fields.KIND.name]: row for row in reversed(rows)}
    lines = []
    for kind, count in list(kinds.items())[:_MOST_LOGGED]:
        layer, feature, message = (first[kind][field.name] for field in (fields.LAYER, fields.FEATURE, fields.MESSAGE))
        more = " " + tr("(More of this kind: {count}.)", count=number(count - 1)) if count > 1 else ""
        lines.append((f"{layer}, {feature}: " if layer else "") + message + more)
    return lines


def refusal(result: BuildResult) -> str:
    return tr(
        "No model was built. Errors to correct: {count}. The layer of problems shows each one on the map.",
        count=number(count_problems(result, fields.ERROR)),
    )


def build_summary(result: BuildResult) -> Summary:
    sums = {
        "pipes": number(result.counts["PIPES"]),
        "length": number(result.length_m / 1000, 2),
        "demand": number(1000 * result.demand_m3s, 2),
    }
    if result.document is None:
        verdict = refusal(result)
    elif result.base_name:
        text = mark("Added to {file}. Pipes: {pipes} ({length} km). Demand: {demand} L/s.")
        verdict = tr(text, file=result.base_name, **sums)
    else:
        verdict = tr("The model is built. Pipes: {pipes} ({length} km). Demand: {demand} L/s.", **sums)
    figures = [(tr(label), number(result.counts[name])) for name, label in _ELEMENTS.items() if result.counts[name]]
    figures += [
        (tr("Errors"), number(count_problems(result, fields.ERROR))),
        (tr("Warnings"), number(count_problems(result, fields.WARNING))),
    ]
    return Summary(
        tr("Network built from layers"),
        result.name,
        [verdict],
        figures,
        [*result.warnings, *examples(result, fields.WARNING)],
        _assumptions(result),
        listings=[_listing(result)],
    )


def _listing(result: BuildResult) -> Listing:
    shown = (fields.SEVERITY, fields.LAYER, fields.FEATURE, fields.MESSAGE)
    caption = tr("The first {count}; the layer has them all.", count=number(_MOST_LISTED))
    plain = Listing.of("", result.problems, shown, slice(_MOST_LISTED))
    rows = [(tr(_SEVERITIES[severity]), *rest) for severity, *rest in plain.rows]
    return Listing(tr("Problems"), plain.header, rows, plain.text_columns, caption * (len(result.problems) > len(rows)))


def _assumptions(result: BuildResult) -> list[Pair]:
    settings, pattern = result.settings, result.pattern
    elevations = "; ".join(f"{tr(source)}: {number(count)}" for source, count in result.elevations.items())
    return [
        (tr("Head-loss formula"), FORMULA_NAMES[settings.formula]),
        (tr("Unit of flow"), tr(settings.flow_unit.label)),
        (tr("Unit of diameter"), tr(settings.diameter_unit.label)),
        (tr("Snapping tolerance (m)"), number(settings.tolerance_m, None)),
        (tr("Elevations"), elevations or "–"),
        (
            tr("Daily pattern"),
            " ".join(number(v, None) for v in pattern) if isinstance(pattern, tuple) else pattern or "–",
        ),
    ]
