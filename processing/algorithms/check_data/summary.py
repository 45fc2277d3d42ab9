"""The summary of a check of the data."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ....engine._analyses import check_data
from ....engine._analyses.check_data import CheckResult
from ....engine._assets import roles
from ....engine._assets.burst_log.reasons import REASONS
from ....engine._assets.labels import basis_label, kind_label, meaning_label, role_label
from ....engine._assets.layout.problems import CAUSES
from ....engine._core import quantities
from ....engine._core.fields import LENGTH
from ....engine._core.text import labelled, mark, number, percent, tr
from ...reports.summary import Chart, Listing, Pair, Series, Summary

fields = check_data.fields

_MOST_CORRECTIONS, _MOST_ROWS = 3, 80
_TITLES = {
    "burstforecast": mark("Burst forecast"),
    "consequence": mark("Consequence of a burst"),
    "renewal": mark("Renewal plan"),
    "programme": mark("Renewal programme"),
    "strategy": mark("Long-term need"),
    "buildnetwork": mark("Build a model from layers"),
}
_GRADES = {
    fields.FIT: (mark("fit"), mark("These data are fit for: {tools}.")),
    fields.DOUBTFUL: (mark("in doubt"), mark("These tools would run, but their results are in doubt: {tools}.")),
    fields.UNFIT: (mark("cannot run"), mark("These tools cannot run yet: {tools}.")),
}
_NOT_USED = {
    "stray": mark("Near no main in service"),
    "fitting": mark("It does not shut the main"),
    "repeated": mark("In the same place as another"),
    "out_of_service": mark("Not in service"),
}


def check_summary(result: CheckResult) -> Summary:
    return Summary(
        title=tr("Check data"),
        subject=result.workings.names["pipes"],
        verdict=_verdict(result),
        figures=_figures(result),
        warnings=result.warnings,
        assumptions=_assumptions(result),
        charts=_charts(result),
        listings=[listing for listing in _listings(result) if listing.rows],
    )


def _verdict(result: CheckResult) -> list[str]:
    lines = []
    for grade, (_, text) in _GRADES.items():
        if tools := [tr(_TITLES[tool]) for tool, fitness in result.fitness.items() if fitness.grade == grade]:
            lines.append(tr(text, tools="; ".join(tools)))
    reasons = dict.fromkeys(fitness.reason for fitness in result.fitness.values())
    if not_given := [reason for reason in reasons if reason and reason not in result.corrections]:
        lines.append(" ".join(not_given))
    for rank, text in enumerate(result.corrections[:_MOST_CORRECTIONS], 1):
        lines.append(labelled(tr("Correction {rank}", rank=rank), text))
    if not result.corrections:
        lines.append(tr("Nothing in the layers that were given needs correcting."))
    return lines


def _figures(result: CheckResult) -> list[Pair]:
    length_m, live, basis = result.mains[LENGTH], result.workings.in_service, result.readings[fields.BASIS]
    named = result.readings[fields.FIELD].astype(bool)
    unread = set(zip(*(result.readings[one][basis == roles.UNREAD] for one in (fields.LAYER, fields.FIELD))))
    return [
        (tr("Mains in service"), quantities.DISTANCE.text(np.nansum(length_m[live]) / 1000, 1)),
        (tr("Pipes left out"), quantities.DISTANCE.text(np.nansum(length_m[~live]) / 1000, 1)),
        (tr("Values that are not understood"), number(((basis == roles.DEFAULT) & named).sum())),
        (tr("Fields that are not read"), number(len(unread))),
        (tr("Problems"), number(len(result.problems))),
    ]


def _charts(result: CheckResult) -> list[Chart]:
    mains, live = result.mains, result.workings.in_service
    length_m, lacks = np.nan_to_num(mains[LENGTH])[live], mains[fields.LACKS][live]
    if not length_m.any():
        return []
    by_lack = {one: length_m[lacks == one].sum() / length_m.sum() for one in set(lacks) - {None}}
    names = {"diameter": "diameter", "material": "material", "year": "installed"}
    known = [100 * (1 - sum(share for one, share in by_lack.items() if name in one)) for name in names]
    series = [Series(tr("Known"), [role_label(role) for role in names.values()], known)]
    return [Chart("bars", tr("What is known of the mains in service"), "", tr("Share of the length (%)"), series)]


def _listings(result: CheckResult) -> list[Listing]:
    rows, matters = result.readings.rows(), result.workings.matters
    read = [(row, doubt) for row, doubt in zip(rows, matters) if row["role"] != fields.LEFT_OUT]
    fitness = [(tr(_TITLES[tool]), tr(_GRADES[one.grade][0]), one.reason) for tool, one in result.fitness.items()]
    causes = Counter(result.problems["kind"].tolist())
    problems = [(tr(one.title), number(causes[one.kind]), tr(one.cure)) for one in CAUSES if causes[one.kind]]
    return [
        Listing(tr("What the data are fit for"), (tr("Tool"), tr("Verdict"), tr("Reason")), fitness, (0, 1, 2)),
        _values(
            result,
            tr("Values to correct"),
            [row for row, doubt in read if doubt or row["basis"] == roles.DEFAULT],
            tr("Choose their meanings in the results panel, under “Readings”. Correct a size or a date in the layer."),
        ),
        _fields([row for row, _ in read]),
        _left_out(result, rows),
        Listing(tr("Problems"), (tr("Problem"), tr("Number"), tr("Cure")), problems, (0, 2)),
        _values(
            result,
            tr("Values that are understood"),
            [row for row, _ in read if row["value"] and row["basis"] not in (roles.DEFAULT, roles.UNREAD)],
            tr("The table “How the data were read” has every value."),
        ),
    ]


def _values(result: CheckResult, title: str, rows: list[dict[str, Any]], caption: str) -> Listing:
    def cells(row: dict[str, Any]) -> tuple[str, ...]:
        label = result.workings.code_lists[row["layer"]].get(row["field"], {}).get(row["value"])
        value = (row["value"] or "–")[:60] + (f" ({label[:60]})" if label and label != row["value"] else "")
        sizes = number(row["count"]), fields.LENGTH_KM.text(row["length_km"])
        meant = meaning_label(row["means"]) if row["means"] else "–"
        return kind_label(row["layer"]), row["field"], value, *sizes, meant, basis_label(row["basis"])

    shown = (fields.LAYER, fields.FIELD, fields.VALUE, fields.COUNT, fields.LENGTH_KM, fields.MEANS, fields.BASIS)
    header = [field.heading for field in shown]
    return Listing(title, header, list(map(cells, rows[:_MOST_ROWS])), (0, 1, 2, 5, 6), caption)


def _fields(rows: list[dict[str, Any]]) -> Listing:
    found = dict.fromkeys(
        (kind_label(row["layer"]), row["field"], basis_label(roles.UNREAD) if is_unread else role_label(row["role"]))
        for row in rows
        for is_unread in [row["basis"] == roles.UNREAD]
    )
    header = [field.heading for field in (fields.LAYER, fields.FIELD, fields.ROLE)]
    return Listing(tr("Which field is taken for what"), header, list(found), (0, 1, 2))


def _left_out(result: CheckResult, rows: list[dict[str, Any]]) -> Listing:
    taken_as, length_m = (result.mains[field][~result.workings.in_service] for field in (fields.TAKEN_AS, LENGTH))
    found = [
        ("pipes", meaning_label(one).capitalize(), count, np.nansum(length_m[taken_as == one]) / 1000)
        for one, count in Counter(taken_as.tolist()).most_common()
    ]
    for row in (row for row in rows if row["role"] == fields.LEFT_OUT):
        reasons = REASONS if row["layer"] == "bursts" else _NOT_USED
        found.append((row["layer"], tr(reasons[row["value"]]), row["count"], None))
    cells = [
        (kind_label(kind), why, number(count), percent(count / result.workings.counts[kind]), fields.LENGTH_KM.text(km))
        for kind, why, count, km in found
    ]
    header = (fields.LAYER.heading, tr("Reason"), fields.COUNT.heading, tr("Share"), fields.LENGTH_KM.heading)
    return Listing(tr("What is left out"), header, cells, (0, 1))


def _assumptions(result: CheckResult) -> list[Pair]:
    workings, settings = result.workings, result.workings.settings
    return [
        *((kind_label(kind), f"{name} ({number(workings.counts[kind])})") for kind, name in workings.names.items()),
        quantities.stated(mark("Farthest that a burst may lie from its pipe (m)"), settings.search_distance_m, None),
        quantities.stated(mark("Greatest distance from a valve to its main (m)"), settings.valve_distance_m, None),
        quantities.stated(mark("Snapping tolerance (m)"), settings.tolerance_m, None),
    ]
