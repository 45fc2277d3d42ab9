"""What a burst forecast has to say: how many, where, and how far to trust it."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ....engine._analyses import bursts
from ....engine._analyses.bursts import BackTest, BurstResult, Evidence
from ....engine._core import quantities as q
from ....engine._core.fields import DIAMETER, LENGTH, PIPE_ID
from ....engine._core.text import number, percent, some, tr
from ...reports.summary import Listing, Pair, Summary
from .charts import forecast_charts

fields = bursts.fields

_LISTED, _SHORTEST_LISTED_M = 20, 5
_FAR_OFF = 0.25  # of the total that came
_WORTH_SAYING = 0.05  # of the worst hundredth's bursts


def forecast_summary(result: BurstResult) -> Summary:
    return Summary(
        tr("Burst forecast"),
        result.name,
        [*_outlook(result), *_trust(result), *_basis(result)],
        _figures(result),
        result.warnings,
        _assumptions(result),
        forecast_charts(result),
        _listings(result),
    )


def _span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}–{last}"


def _count(bursts: float) -> str:
    return number(bursts, 0 if bursts >= 10 else 1 if bursts >= 1 else 2)


def _range(result: BurstResult) -> dict[str, str]:
    return {"low": number(np.floor(result.expected_low)), "high": number(np.ceil(result.expected_high))}


def _outlook(result: BurstResult) -> list[str]:
    words = {"count": _count(result.expected), **_range(result)}
    if not result.record_years:
        text = tr(
            "At published rates, these mains would have about {count} bursts a year. With no log of their own, "
            "anything from {low} to {high} is plausible.",
            **words,
        )
        return [text]
    lines = [
        tr(
            "Expect about {count} bursts a year on these mains in {years}; in nine years out of ten, {low} to {high}.",
            years=_span(result.forecast_years[0], result.forecast_years[-1]),
            **words,
        )
    ]
    cohorts = result.cohorts
    of_bursts, of_length = (cohorts[one] / cohorts[one].sum() for one in (fields.YEARLY, fields.COHORT_LENGTH))
    worst = int(np.argmax(of_bursts - of_length))
    if of_bursts[worst] - of_length[worst] > 0.02:
        lines.append(
            tr(
                "The main trouble is {cohort}: {length} of the length, and {bursts} of the bursts to come.",
                cohort=", ".join(filter(None, (cohorts[fields.MATERIAL][worst], cohorts[fields.DECADE][worst]))),
                length=percent(of_length[worst]),
                bursts=percent(of_bursts[worst]),
            )
        )
    return lines


def _trust(result: BurstResult) -> list[str]:
    test = result.test
    if test is None:
        untested = tr("The forecast is untested: the log is too short or too thin to hold years back.")
        return [untested] if result.record_years else []
    forecast, came = test.forecast.sum(), test.actual.sum()
    lines = [
        tr(
            "In a test on {years}, forecast from the years before, the worst tenth of the length had {share} of the "
            "bursts. It forecast {forecast} in all, and {came} came.",
            years=_span(test.first_year, test.last_year),
            share=percent(test.by_forecast.top_tenth),
            forecast=number(forecast),
            came=number(came),
        ),
        _against_age(test),
        *_of_the_top(result, test),
    ]
    if abs(forecast - came) > max(_FAR_OFF * came, 2 * came**0.5):
        lines.append(tr("That total was far off, so treat the number of bursts to come as rough."))
    return lines


def _of_the_top(result: BurstResult, test: BackTest) -> list[str]:
    lines = [
        tr(
            "The worst hundredth of the length was promised {hundredth} bursts and had {hundredth_came}; the worst "
            "twentieth was promised {twentieth} and had {twentieth_came}.",
            hundredth=_count(test.promised[1]),
            hundredth_came=number(test.came[1]),
            twentieth=_count(test.promised[5]),
            twentieth_came=number(test.came[5]),
        )
    ]
    tests = result.evidence
    if tests and (lowered := 1 - tests.corrected[1] / tests.promised[1]) >= _WORTH_SAYING:
        text = tr(
            "Over all the years that were tested, {years}, the worst hundredth was promised {promised} and had {came}. "
            "So this forecast lowers its worst hundredth by about {share}.",
            years=_span(tests.first_year, test.last_year),
            promised=_count(tests.promised[1]),
            came=number(tests.came[1]),
            share=percent(lowered),
        )
        lines.append(text)
    return lines


def _basis(result: BurstResult) -> list[str]:
    if not result.record_years:
        return []
    text = tr(
        "The record is taken as {years}. Of the log's {rows} rows, {used} were used.",
        years=_span(result.record_years[0], result.record_years[-1]),
        rows=number(sum(result.used_by_year.values()) + len(result.unmatched)),
        used=number(sum(result.used_by_year.values())),
    )
    return [text]


def _against_age(test: BackTest) -> str:
    if not test.beats_chance:
        return tr("That is no better than age or chance, or too little to be sure. Do not choose pipes by it alone.")
    if test.by_age is None:
        return tr("That is better than chance. With no years laid, it cannot be compared with taking the oldest first.")
    share = percent(test.by_age.top_tenth)
    if test.beats_age:
        return tr("Overall it ranked pipes better than age does; the oldest tenth had {share}.", share=share)
    return tr(
        "Overall it did no better than age, or too little to be sure; the oldest tenth had {share}.",
        share=share,
    )


def _figures(result: BurstResult) -> list[Pair]:
    km = result.cohorts[fields.COHORT_LENGTH].sum()
    figures = [
        (tr(fields.YEARLY.label), _count(result.expected)),
        (tr("90 % range for one year"), "{low} – {high}".format(**_range(result))),
        (fields.PER_KM.heading, fields.PER_KM.text(result.expected / km)),
        (fields.COHORT_LENGTH.heading, fields.COHORT_LENGTH.text(km)),
    ]
    if result.record_years:
        figures += [
            (tr("Years of the record"), _span(result.record_years[0], result.record_years[-1])),
            (tr("Bursts used"), number(sum(result.used_by_year.values()))),
            (tr("Bursts not used"), number(len(result.unmatched))),
        ]
    if result.test:
        figures.append((tr("Back-test: bursts in the worst tenth"), percent(result.top10_share)))
        held = tr("{count} of {all}", count=result.test.years_in_range, all=result.test.years)
        figures.append((tr("Back-test: years within the range"), held))
    return figures


def _assumptions(result: BurstResult) -> list[Pair]:
    pairs = [
        (tr("Years forecast"), _span(result.forecast_years[0], result.forecast_years[-1])),
        (tr("Rise in bursts with each year of age"), percent(result.rise, 1)),
        (tr("Material of a new pipe"), result.new_material),
    ]
    if result.record_years:
        nearest = tr("the nearest, within {distance}", distance=q.LENGTH.text(result.settings.search_distance_m))
        if result.pipe_field and result.by_position:
            nearest = tr(
                "by “{field}”; for {count}, {nearest}",
                field=result.pipe_field,
                count=number(result.by_position),
                nearest=nearest,
            )
        pairs += [
            (tr("Pipe of each burst"), nearest if result.by_position else result.pipe_field or nearest),
            (tr("Variation between years, beyond chance"), percent(result.winter_spread)),
        ]
    if result.test:
        pairs.append((tr("Correction of the worst tenth's rates, as a power (1: none)"), number(result.top_power, 2)))
    if result.lined_km:
        pairs.append((tr("Mains with a structural lining"), q.LENGTH.text(1000 * result.lined_km)))
    if result.settings.factor_fields and result.record_years:
        pairs.append((tr("Other factors"), some(result.settings.factor_fields, 12)))
    return pairs


def _listings(result: BurstResult) -> list[Listing]:
    pipes, test = result.pipes, result.test
    order = np.argsort(pipes[fields.RANK])[: np.isfinite(pipes[fields.RANK]).sum()]
    shown = (fields.RANK, PIPE_ID, DIAMETER, LENGTH, fields.PAST, fields.PER_KM, fields.YEARLY, fields.PROBABILITY)
    of_cohort = [fields.MATERIAL, fields.DECADE, fields.COHORT_LENGTH, fields.PAST]
    of_cohort += [replace(fields.YEARLY, decimals=1), fields.PER_KM]
    of_cohort += [fields.TEST_FORECAST, fields.TEST_ACTUAL] if test else []
    listings = [
        Listing.of(
            tr("The pipes that will burst most for their length"),
            pipes,
            shown,
            order[pipes[LENGTH][order] >= _SHORTEST_LISTED_M][:_LISTED],
            tr("Stubs under {length} are not listed.", length=q.LENGTH.text(_SHORTEST_LISTED_M)),
        ),
        Listing.of(tr("The materials and decades with most bursts"), result.cohorts, of_cohort, slice(_LISTED)),
    ]
    if test:
        rankings = {
            tr("This forecast"): test.by_forecast,
            tr("Oldest first"): test.by_age,
            tr("Past bursts"): test.by_past,
        }
        listings.append(
            Listing(
                tr("Back-test"),
                (tr("Ranking"), tr("Bursts in the worst tenth"), tr("Area under the curve")),
                [(name, percent(one.top_tenth), number(one.area, 3)) for name, one in rankings.items() if one],
                caption=tr(
                    "Luck moves the forecast's share by about {error}. An area of 0.5 is no better than chance. "
                    "Only pipes that are still in service can be tested.",
                    error=percent(test.top_tenth_error),
                ),
            )
        )
    if test and result.evidence:
        listings.append(_promises(test, result.evidence))
    if reasons := Counter(result.unmatched[fields.EXPLANATION].tolist()).most_common():
        header = (tr(fields.EXPLANATION.label), tr("Bursts"))
        listings.append(Listing(tr("Bursts not used"), header, [(why, number(count)) for why, count in reasons]))
    return listings


def _promises(test: BackTest, tests: Evidence) -> Listing:
    parts = {1: tr("Worst hundredth"), 5: tr("Worst twentieth"), 10: tr("Worst tenth"), 100: tr("All mains")}
    last, every = _span(test.first_year, test.last_year), _span(tests.first_year, test.last_year)
    columns = {
        tr("Promised for {years}", years=last): test.promised,
        tr("Came in {years}", years=last): test.came.round(),
        tr("Promised for {years}", years=every): tests.promised,
        tr("Came in {years}", years=every): tests.came.round(),
        tr("Promised, with the correction"): tests.corrected,
    }
    return Listing(
        tr("Back-test: the bursts that the worst pipes were promised"),
        (tr("Part of the length"), *columns),
        [(name, *(_tested_count(bursts[share]) for bursts in columns.values())) for share, name in parts.items()],
        caption=tr(
            "Each span of years was forecast from those before it. Your forecast has the correction, which was learned "
            "from these same bursts, so the last column is no independent test of it."
        ),
    )


def _tested_count(bursts: float) -> str:
    return _count(bursts) if bursts % 1 else number(bursts)
