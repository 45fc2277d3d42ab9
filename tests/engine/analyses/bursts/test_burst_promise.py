"""What the worst pipes are promised, against what came: where the model is true, where it is not, and in Kitchener."""

import csv
from collections import namedtuple
from functools import cache

import numpy as np
import pytest
from burst_logs import town
from samples import shared
from scipy import stats

from gradeline.engine._analyses.bursts import BurstSettings, burst_forecast
from gradeline.engine._analyses.bursts.backtest import capture, in_the_worst
from gradeline.engine._analyses.bursts.calibration import Correction
from gradeline.engine._planning.promise import Promise, bursts_range
from gradeline.engine._study.record import Record, Step
from gradeline.engine._study.study import open_study


def record_of(result):
    return open_study(result.pipes, None, "renewal").record


def test_the_correction_by_hand():
    # The edge of the worst tenth is a rate of 1. The rate of 16 becomes 4, and all are scaled from 10.5 bursts to 16.5.
    km = np.array([0.5, 1, 8.5])
    corrected = Correction(0.5).of(np.array([8, 1, 7.5]), km)
    assert corrected == pytest.approx(np.array([2, 1, 7.5]) * 16.5 / 10.5)


def test_where_the_model_is_true_it_is_left_nearly_alone():
    powers = [burst_forecast(*town(3000, seed=seed)[:2]).top_power for seed in range(6)]
    assert powers.count(1) >= 5 and np.abs(np.array(powers) - 1).max() < 0.15


def test_where_runs_of_bursts_end_the_top_is_lowered():
    """Each pipe's weakness is drawn again every eight years or so."""
    rng, pipes, years = np.random.default_rng(2), 3000, np.arange(2001, 2026)
    weakness, counts, rates = rng.gamma(0.5, 2, pipes), [], []
    for _ in years:
        weakness = np.where(rng.random(pipes) < 0.12, rng.gamma(0.5, 2, pipes), weakness)
        rates.append(0.08 * weakness)
        counts.append(rng.poisson(0.08 * weakness))
    mains = [{"id": f"P{n}", "length_m": 200} for n in range(pipes)]
    log = [{"pipe_id": f"P{n}", "year": int(y)} for y, row in zip(years, counts) for n in np.repeat(range(pipes), row)]
    result = burst_forecast(mains, log, BurstSettings(record_to=2020))
    worst = result.pipes["burst_rank"] <= pipes // 20
    assert result.test.promised[5] > 1.25 * result.test.came[5]
    assert 5 * result.pipes["burst_year"][worst].sum() == pytest.approx(sum(rates[-5:])[worst].sum(), rel=0.2)
    assert result.pipes["burst_year"].sum() == pytest.approx(0.08 * pipes, rel=0.1)


def test_a_sure_promise_has_poissons_range_and_a_lost_record_has_none():
    assert Promise(0, 0, 0, 0).range(8, 5) == pytest.approx(stats.poisson.ppf((0.05, 0.95), 40) / 5)
    assert bursts_range(Record(), 8) is None
    assert bursts_range(Record((Step("burstforecast", facts={"promise": {"error": "x"}}),)), 8) is None


def test_the_range_of_the_worst_pipes_holds():
    inside = []
    for seed in range(10):
        mains, log, _ = town(600, range(2006, 2026), seed, winters=0.2, scale=2)
        result = burst_forecast(mains, log, BurstSettings(record_to=2020))
        worst = result.pipes["burst_rank"] <= 30
        ids, promised = set(result.pipes["pipe_id"][worst]), result.pipes["burst_year"][worst].sum()
        low, high = bursts_range(record_of(result), promised, 5)
        assert promised / 3 < low < promised < high < 2 * promised
        inside.append(low <= sum(row["pipe_id"] in ids and row["date"] > "2021" for row in log) / 5 <= high)
    assert sum(inside) >= 9


def test_with_no_log_a_lined_main_has_a_quarter_of_the_published_rate():
    mains = [{"material": "cast iron", "length_m": 160_934.4, "year_lined": year} for year in (2010, 1975, None)]
    assert burst_forecast(mains).pipes["burst_year"] == pytest.approx([28.6 / 4, 28.6, 28.6])


Cut = namedtuple("Cut", "result km laid promised came came_by_year")


@cache
def kitchener(cut):
    """Return the forecast from the end of that year, and each pipe's bursts in the next five, straight from the log."""
    folder = shared("utilities/kitchener")
    with (folder / "mains.csv").open(encoding="utf-8-sig") as file:
        mains = [row for row in csv.DictReader(file) if row["INSTALLATION_DATE"][:4] <= str(cut)]
    with (folder / "breaks.csv").open(encoding="utf-8-sig") as file:
        log = {
            (row["ASSETID"], row["INCIDENT_DATE"][:10]) for row in csv.DictReader(file) if row["BREAK_TYPE"] == "MAIN"
        }
    place = {row["WATMAINID"]: n for n, row in enumerate(mains)}
    later = [(place[pipe], int(date[:4])) for pipe, date in log if pipe in place and cut < int(date[:4]) <= cut + 5]
    result = burst_forecast(mains, folder / "breaks.csv", BurstSettings(record_to=cut))
    pipes, years = np.array(later).T
    laid = np.array([int(row["INSTALLATION_DATE"][:4] or cut) for row in mains])
    km, came = result.pipes["length_m"] / 1000, np.bincount(pipes, minlength=len(mains))
    return Cut(result, km, laid, 5 * result.pipes["burst_year"], came, np.bincount(years - cut - 1))


def promised_and_came(cut):
    _, km, _, promised, came, _ = kitchener(cut)
    return np.array([in_the_worst(promised / km, km, bursts)[[1, 5, 100]] for bursts in (promised, came)])


def test_kitcheners_worst_pipes_get_what_they_were_promised():
    promised, came = promised_and_came(2007) + promised_and_came(2012)
    assert 0.8 < promised[0] / came[0] < 1.3 and 0.8 < promised[1] / came[1] < 1.15


@pytest.mark.parametrize(
    ("cut", "top_tenth", "area", "promised", "came", "others"),
    [
        (2002, 0.44, 0.822, (25, 96, 410), (20, 88, 357), (0.17, 0.40, 5)),
        (2007, 0.48, 0.846, (28, 108, 383), (19, 96, 337), (0.26, 0.44, 4)),
        (2012, 0.52, 0.845, (28, 107, 363), (35, 123, 420), (0.27, 0.44, 4)),
    ],
)
def test_every_cut_that_the_manual_shows(cut, top_tenth, area, promised, came, others):
    """This keeps docs/methods/burst-forecast.md true. The limits that must hold are in the test above."""
    result, km, laid, forecast, bursts, by_year = kitchener(cut)
    found = capture(forecast / km, km, bursts)
    assert found.top_tenth == pytest.approx(top_tenth, abs=0.01) and found.area == pytest.approx(area, abs=0.002)
    assert promised_and_came(cut) == pytest.approx(np.array([promised, came]), abs=1.5)
    oldest, past = (capture(score, km, bursts).top_tenth for score in (-laid, result.pipes["burst_past"] / km))
    in_range = ((result.expected_low <= by_year) & (by_year <= result.expected_high)).sum()
    assert (oldest, past, in_range) == pytest.approx(others, abs=0.01)


def test_kitcheners_lined_mains_without_the_kind_of_lining():
    folder = shared("utilities/kitchener")
    result = burst_forecast(folder / "mains.csv", folder / "breaks.csv")
    with (folder / "mains.csv").open(encoding="utf-8-sig") as file:
        assert result.pipes["burst_year"][[row["LINED"] == "YES" for row in csv.DictReader(file)]].sum() < 1
