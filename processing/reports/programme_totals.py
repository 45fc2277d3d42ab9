"""The part of a programme's summary that its jobs alone decide, so that it can be stated again after an edit."""

from __future__ import annotations

import json
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ...engine._analyses import programme
from ...engine._core import quantities as q
from ...engine._core.errors import InputError
from ...engine._core.fields import LENGTH, Field
from ...engine._core.ids import id_text
from ...engine._core.notices import About, Severity, as_notice, gravest_first, notice
from ...engine._core.quantities import money, stated
from ...engine._core.reader import writing_for
from ...engine._core.table import Table
from ...engine._core.text import mark, number, percent, some, tr
from ...engine._economics.treatments import REPLACE
from ...engine._study.record import Record, Step
from ...engine._tables.attributes import SHAPEFILE_NAME, read_numbers
from .. import compat
from .summary import Chart, Listing, Pair, Series, Summary

fields = programme.fields

_ALGORITHM = "programme"
_MOST_JOBS = 500
_OF_YEARS = (fields.YEAR, fields.BUDGET, fields.COST, fields.JOB_COUNT, LENGTH, fields.SAVING)
_EDITED = mark(
    "The jobs were edited after this programme was made. The totals follow the edits, but the outlook and any check of "
    "pressures no longer hold. Run “Renewal programme” with these jobs as PREVIOUS."
)


def totals_summary(ledger: programme.Ledger, facts: Mapping[str, Any]) -> Summary:
    """Return the first lines of the verdict, the key figures, the chart of spending and the main lists."""
    return Summary(
        title=tr("Renewal programme"),
        subject="",
        verdict=_verdict(ledger, facts),
        figures=_figures(facts),
        charts=[_spending_chart(ledger)],
        listings=_listings(ledger),
    )


def span(years: Sequence[int]) -> str:
    return str(years[0]) if len(years) == 1 else f"{years[0]}–{years[-1]}"


def step_of(summary: Summary | None) -> Step | None:
    """Return the run of a programme that can be edited; None for another result, or one of release 1.1."""
    step = Record.from_data(summary.record).step(_ALGORITHM) if summary and summary.algorithm == _ALGORITHM else None
    return step if step is not None and "as_run" in step.facts else None


def origin_of(summary: Summary | None) -> int | None:
    """Return what the layers of one run of a programme have in common, whichever of them an edit has reached."""
    if summary is None or (step := step_of(summary)) is None:
        return None
    return int(step.facts.get("origin") or zlib.crc32(json.dumps(summary.record, sort_keys=True).encode()))


def jobs_layer(layers: Sequence[Any]) -> QgsVectorLayer | None:
    wanted = {fields.JOB_ID.name, fields.JOB_YEAR.name, fields.STATUS.name, fields.PIPE_COUNT.name}
    return next(
        (one for one in layers if isinstance(one, QgsVectorLayer) and wanted <= set(one.fields().names())), None
    )


def read_jobs(layer: QgsVectorLayer) -> tuple[Table, list[int]]:
    """Return the jobs as the layer now has them, and the id of each one's feature."""
    features, names = list(layer.getFeatures(QgsFeatureRequest().setFlags(compat.NO_GEOMETRY))), layer.fields().names()
    rows = [feature.attributes() for feature in features]
    columns: dict[Field, Any] = {}
    for field in fields.OF_JOBS:
        index = next((names.index(one) for one in (field.name, field.name[:SHAPEFILE_NAME]) if one in names), None)
        values = [None if index is None else compat.plain(row[index]) for row in rows]
        columns[field] = [id_text(one) or None for one in values] if field.kind is str else read_numbers(values).values
    known = {text: programme.status_of(text or "") for text in set(columns[fields.STATUS])}
    for job, text in zip(columns[fields.JOB_ID], columns[fields.STATUS]):
        if known[text] is None:
            raise InputError(
                tr(
                    "Job {job} has “{value}” in {where}. Write one of: {statuses}.",
                    job=id_text(job),
                    value=text[:40],
                    where=tr("the field “{field}” of {layer}", field=fields.STATUS.name, layer=layer.name()),
                    statuses=some(fields.STATUSES),
                )
            )
    columns[fields.STATUS] = [known[text] for text in columns[fields.STATUS]]
    return Table(columns), [feature.id() for feature in features]


def counted_features(summary: Summary, layer: QgsVectorLayer) -> list[QgsFeature]:
    """Return the jobs that are in the totals, by year and then by number."""
    step = step_of(summary)
    if step is None:
        request = QgsFeatureRequest().setFilterExpression(f'"{fields.JOB_YEAR.name}" IS NOT NULL')
        return list(layer.getFeatures(request.addOrderBy(fields.JOB_YEAR.name).addOrderBy(fields.JOB_ID.name)))
    jobs, ids = read_jobs(layer)
    by_id = {feature.id(): feature for feature in layer.getFeatures()}
    return [by_id[ids[row]] for row in programme.Ledger(jobs, step.facts).in_order.tolist()]


def up_to_date(summary: Summary, layers: Sequence[Any]) -> Summary:
    """Return the summary with the totals of the jobs as they now are. That of any other result is returned as it is."""
    step, layer = step_of(summary), jobs_layer(layers)
    return (
        summary
        if step is None or layer is None
        else restated(summary, programme.Ledger(read_jobs(layer)[0], step.facts))
    )


def restated(summary: Summary, ledger: programme.Ledger) -> Summary:
    """What the run found beyond the totals stays only while the same jobs have the same years and costs."""
    old, record = ledger.terms, Record.from_data(summary.record)
    is_edited = old["edited"] or ledger.checksum != old["as_run"]
    facts = {**old, **ledger.facts(record), "edited": is_edited, "origin": origin_of(summary)}
    with writing_for(summary.reader):
        now = totals_summary(ledger, facts)
        if is_edited:
            facts.update(choices_cost=None, choices_worth=None)
            stale = (*ledger.WARNS_OF, _EDITED)
            kept = [one for one in map(as_notice, summary.warnings) if one.template not in stale]
            warnings = gravest_first([*ledger.warnings(), notice(_EDITED, About.EDITS, Severity.DECISIVE), *kept])
            made = replace(now, warnings=warnings)
        else:
            own_lists = 1 + bool(old["job_count"]) + bool(old["areas"])
            made = replace(
                now,
                verdict=[*now.verdict, *summary.verdict[len(now.verdict) :]],
                charts=[*summary.charts[:-1], *now.charts],
                listings=[*now.listings, *summary.listings[own_lists:]],
                warnings=summary.warnings,
            )
    steps = tuple(replace(step, facts=facts) if step.tool == _ALGORITHM else step for step in record.steps)
    parts = {name: getattr(made, name) for name in ("verdict", "figures", "charts", "listings", "warnings")}
    return replace(summary, **parts, record=Record(steps).to_data())


def _verdict(ledger: programme.Ledger, facts: Mapping[str, Any]) -> list[str]:
    if not facts["job_count"]:
        return [tr("The programme for {years} has no jobs.", years=span(facts["years"]))]
    metres = facts["length_m"]
    what = tr(
        "The programme for {years} renews {length} of mains, {share} of the network, for {investment}.",
        years=span(facts["years"]),
        length=q.DISTANCE.text(metres / 1000, 1) if metres >= 1000 else q.LENGTH.text(metres),
        share=percent(metres / max(facts["network_m"], 1e-9), 1),
        investment=money(facts["investment"]),
    )
    return [" ".join([what, *_what_it_avoids(facts)]), _what_it_saves(facts), _whether_it_pays(ledger)]


def _bursts(count: float) -> str:
    return number(count, 1 if count < 10 else 0)


def _what_it_avoids(facts: Mapping[str, Any]) -> list[str]:
    if facts["bursts_avoided"] is None:
        return []
    words = [tr("Once it is done, it avoids about {bursts} bursts a year.", bursts=_bursts(facts["bursts_avoided"]))]
    if facts["bursts_range"]:
        low, high = map(_bursts, facts["bursts_range"])
        text = tr("Over {years} years, nine times in ten, that will average {low} to {high}.")
        words.append(text.format(years=programme.RANGE_YEARS, low=low, high=high))
    return words


def _what_it_saves(facts: Mapping[str, Any]) -> str:
    if facts["save_cut"] is None:
        return tr("It saves {saving} a year.", saving=money(facts["saving"]))
    cash = tr("It saves {saving} a year in cash.", saving=money(facts["save_cash"]))
    outages = tr(
        "It also spares customers outages that are valued at {value} a year, which is not cash.",
        value=money(facts["save_cut"]),
    )
    return f"{cash} {outages}" if facts["save_cut"] >= 0.5 else cash


def _whether_it_pays(ledger: programme.Ledger) -> str:
    pays, cost = ledger.of_counted(fields.PAYS) == 1, ledger.of_counted(fields.COST)
    npv, real = ledger.of_counted(fields.NPV), cost - ledger.of_counted(fields.INFLATION)
    counted = [tr("That counts the value put on outages.")] if (ledger.outage_saving or 0) >= 0.5 else []
    if pays.all():
        every = tr("Every job pays for itself. Together their net present value is {npv}.", npv=money(npv.sum()))
        return " ".join([every, *counted])
    repaid = percent(np.floor(100 * max(1 + npv[~pays].sum() / max(real[~pays].sum(), 1e-9), 0)) / 100)
    if pays.any():
        first = tr(
            "Jobs that pay for themselves: {paying} of {count}, for {cost}. The savings of the others repay {share} of "
            "their cost.",
            paying=number(pays.sum()),
            count=number(len(pays)),
            cost=money(cost[pays].sum()),
            share=repaid,
        )
    else:
        first = tr("The savings repay {share} of the cost, and no job pays for itself by them alone.", share=repaid)
    why = tr("Mains are also renewed because they wear out, which these savings leave out.")
    return " ".join([first, *counted, why])


def _figures(facts: Mapping[str, Any]) -> list[Pair]:
    figures = [
        (tr("Jobs"), number(facts["job_count"])),
        stated(mark("Length renewed (km)"), facts["length_m"] / 1000, 1),
        (tr("Investment"), money(facts["investment"])),
    ]
    if facts["save_cut"] is None:
        figures.append((tr("Saving a year"), money(facts["saving"])))
    else:
        figures.append((tr("Cash saved a year"), money(facts["save_cash"])))
        figures += [(tr("Value of outages avoided a year"), money(facts["save_cut"]))] * (facts["save_cut"] >= 0.5)
    if facts["bursts_avoided"] is not None:
        likely = " ({}–{})".format(*map(_bursts, facts["bursts_range"])) if facts["bursts_range"] else ""
        figures.append((tr("Bursts avoided a year"), _bursts(facts["bursts_avoided"]) + likely))
    return figures


def translated(table: Table, *which: Field) -> Table:
    """Return the table with these fields, whose values are stored in English, as they are shown."""
    return table.extended({field: [text and tr(text) for text in table[field]] for field in which})


def _listings(ledger: programme.Ledger) -> list[Listing]:
    jobs, rows = ledger.jobs, ledger.in_order
    bursts = () if ledger.bursts_avoided is None else (fields.AVOIDED,)
    caption = ""
    if len(rows) > _MOST_JOBS:
        caption = tr("The first {shown} of {count}; the layer has all.", shown=_MOST_JOBS, count=number(len(rows)))
    usual = {fields.STATUS: fields.PROPOSED, fields.TREATMENT: REPLACE}
    year = replace(fields.JOB_YEAR, label=fields.YEAR.label)
    columns = (fields.JOB_ID, year, fields.NAME, fields.COST, *usual, LENGTH, fields.SIZES, fields.SAVING)
    shown = [one for one in columns if one.kind is not str or set(jobs[one][rows]) - {None, usual.get(one)}]
    areas = ledger.areas.extended({fields.AREA: [name or tr("In no area") for name in ledger.areas[fields.AREA]]})
    listings = [
        Listing.of(tr("The jobs"), translated(jobs, *usual), [*shown, *bursts, fields.NPV], rows[:_MOST_JOBS], caption),
        Listing.of(tr("Year by year"), ledger.years, (*_OF_YEARS, *bursts)),
        Listing.of(tr("Spending by area"), areas, areas.fields),
    ]
    return [listing for listing in listings if listing.rows]


def _spending_chart(ledger: programme.Ledger) -> Chart:
    names, spent = list(map(str, ledger.terms["years"])), ledger.years[fields.COST]
    paying = ledger.by_year(ledger.of_counted(fields.COST) * ledger.of_counted(fields.PAYS))
    series = [
        Series(tr("Jobs that pay for themselves"), names, paying, colour=0),
        Series(tr("Other jobs"), names, spent - paying, colour=1),
        Series(tr("Not spent"), names, (ledger.budgets - spent).clip(0), colour=7),
    ]
    return Chart.of("bars", tr("How each year's budget is spent"), fields.YEAR, fields.BUDGET, series)
