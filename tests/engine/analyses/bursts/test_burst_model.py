"""The statistics, against known rates, hand calculations, a general optimiser and a real utility."""

import numpy as np
import pytest
from burst_logs import RISE, town
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import shared
from scipy import optimize, sparse, stats

from gradeline.engine._analyses.bursts import BurstSettings, burst_forecast
from gradeline.engine._analyses.bursts.backtest import capture
from gradeline.engine._analyses.bursts.likelihood import FittingProblem, fit
from gradeline.engine._core.errors import InputError
from gradeline.engine._core.progress import Progress
from gradeline.engine._planning.promise import range_of_count


def test_known_rates_are_recovered():
    mains, log, truth = town(pipes=4000)
    result = burst_forecast(mains, log)
    worst = result.pipes["burst_rank"] <= 200
    assert result.forecast_years == (2021, 2022, 2023, 2024, 2025)
    assert result.expected == pytest.approx(truth.sum(), rel=0.1)
    assert result.pipes["burst_year"][worst].sum() == pytest.approx(truth[worst].sum(), rel=0.12)
    assert result.rise == pytest.approx(RISE, abs=0.006)
    assert result.test.beats_age
    # A new pipe is of the commoner material, at 0.1 a km at 50 years old, and 2.5 years old on average.
    per_km = result.pipes["burst_new"][worst] / result.pipes["length_m"][worst] * 1000
    assert per_km == pytest.approx(0.1 * np.exp(RISE * -47.5), rel=0.35)


def test_the_fit_is_that_of_a_general_optimiser():
    rng = np.random.default_rng(3)
    x, first, time = rng.normal(size=200), rng.integers(0, 4, 200), np.arange(6.0)
    watched = time >= first[:, None]
    counts = rng.poisson(np.exp(-1 + 0.5 * x[:, None] + 0.1 * time) * rng.gamma(2, 0.5, (200, 1)) * watched)

    def cost(values):
        means, k = np.exp(values[0] + values[1] * x[:, None] + values[2] * time) * watched, np.exp(values[3])
        total = means.sum(axis=1)
        when = (counts * np.log(np.where(watched, means / total[:, None], 1))).sum()
        penalty = values[:3] @ values[:3] / 2 + (values[3] / 0.7) ** 2 / 2
        return penalty - stats.nbinom.logpmf(counts.sum(axis=1), k, k / (k + total)).sum() - when

    best = optimize.minimize(cost, np.zeros(4)).x
    by_pipe, by_year = sparse.csr_matrix(np.column_stack([1 + 0 * x, x, 0 * x])), np.outer(time, (0, 0, 1))
    seen = counts.sum(axis=1), counts.sum(axis=0)
    found = fit(FittingProblem(0 * x, by_pipe, by_year, np.ones(6), first, *seen, np.zeros(3), np.eye(3)), Progress())
    assert [*found.coefficients, np.log(found.shape)] == pytest.approx(best, abs=2e-3)


def test_no_log_gives_the_published_rates():
    rates = {"cast iron": 28.6, "AC": 10.3, "steel": 9.2, "DI": 5.1, "PVC": 2.9, "Z9": 11.1, None: 11.1}
    result = burst_forecast([{"material": name, "length_m": 160_934.4, "installed": 1960} for name in rates])
    assert result.pipes["burst_year"] == pytest.approx(list(rates.values()))
    assert any("published rates" in text for text in result.warnings)
    assert result.top10_share is None


@pytest.mark.parametrize("bursts", [1, 4])
def test_a_thin_log_lies_between_its_own_rate_and_the_published(bursts):
    mains = [{"id": f"P{n}", "material": "cast iron", "length_m": 1000} for n in range(100)]
    log = [{"pipe_id": "P1", "date": f"2024-03-{day + 10}"} for day in range(bursts)]
    result = burst_forecast(mains, log)
    assert bursts < result.expected < 28.6 / 1.609344
    assert result.pipes["burst_rank"][1] == 1
    assert any("thin" in text for text in result.warnings)


def test_capture_by_hand():
    # A tenth of the length has 3 of 4 bursts; the rest tie. The area is 0.1 × 0.375 + 0.9 × 0.875.
    found = capture(np.array([1.0, 5, 1]), np.array([4.0, 1, 5]), np.array([1, 3, 0]))
    assert (found.top_tenth, found.curve[55], found.area) == pytest.approx((0.75, 0.875, 0.825))


def test_the_range_is_poissons_when_the_mean_is_sure():
    assert range_of_count(40, 0) == tuple(stats.poisson.ppf((0.05, 0.95), 40))


def test_the_range_holds_hard_winters():
    inside = []
    for seed in range(12):
        mains, log, _ = town(400, range(2009, 2026), seed, winters=0.3, scale=4)
        result = burst_forecast(mains, log, BurstSettings(record_to=2020))
        counts = [sum(row["date"].startswith(str(year)) for row in log) for year in result.forecast_years]
        inside += [result.expected_low <= count <= result.expected_high for count in counts]
    assert 0.8 <= np.mean(inside) <= 0.99


def test_a_past_year_knows_nothing_of_later_bursts():
    mains, log, _ = town()
    whole = burst_forecast(mains, log, BurstSettings(record_to=2010))
    cut = burst_forecast(mains, [row for row in log if row["date"] < "2011"])
    assert whole.pipes["burst_year"] == pytest.approx(cut.pipes["burst_year"])
    assert (whole.pipes["burst_year"] > 0).all()
    assert (whole.expected_high, whole.top10_share) == (cut.expected_high, cut.top10_share)
    assert any("laid after 2010" in text for text in whole.warnings)


def test_the_back_test_is_the_forecast_of_that_time():
    mains, log, _ = town(years=range(1996, 2016))
    then = burst_forecast([row for row in mains if row["installed"] <= 2010], log, BurstSettings(record_to=2010))
    assert burst_forecast(mains, log).test.forecast.sum() == pytest.approx(5 * then.expected)


def test_where_only_age_matters_it_does_not_claim_more():
    mains, log, _ = town(frailty_shape=1000)
    same = {row["id"] for row in mains if row["material"] == "Q2"}
    result = burst_forecast([row for row in mains if row["id"] in same], log)
    assert result.test.beats_chance and not result.test.beats_age


@pytest.mark.parametrize("soil", [("clay", "sand"), (80.5, 12), ("7", "3")])
def test_a_factor_is_learned(soil):
    mains, log, _ = town()
    is_bad = np.array([row.pop("material") == "X7" for row in mains])
    mains = [{**row, "soil": soil[0] if bad else soil[1]} for row, bad in zip(mains, is_bad)]
    result = burst_forecast(mains, log, BurstSettings(factor_fields=["SOIL"]))
    new_per_m = result.pipes["burst_new"] / result.pipes["length_m"]
    assert np.median(new_per_m[is_bad]) / np.median(new_per_m[~is_bad]) == pytest.approx(5, rel=0.3)
    assert any("condition scores" in text for text in result.warnings)


_PIPE = st.fixed_dictionaries(
    {
        "material": st.sampled_from(["CI", "PVC", "17", None]),
        "installed": st.sampled_from([None, 1900, 9999, 1890, 1955, 2012, 2024]),
        "diameter": st.sampled_from([None, 0, -9.99, 100, 150, 1200]),
        "length_m": st.sampled_from([0.02, 4, 120, 9000]),
    }
)
_BURST = st.tuples(st.integers(0, 9), st.sampled_from([1950, 2010, 2011, 2012, 2013, 2020]), st.integers(1, 40))


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.lists(_PIPE, min_size=1, max_size=8), st.lists(_BURST, min_size=1, max_size=12))
def test_any_log_gives_a_sane_forecast(pipes, bursts):
    mains = [{"id": f"P{n}", **pipe} for n, pipe in enumerate(pipes)]
    log = [{"pipe_id": f"P{pipe}", "year": year} for pipe, year, times in bursts for _ in range(times)]
    try:
        result = burst_forecast(mains, log)
    except InputError:
        assert all(pipe >= len(pipes) for pipe, *_ in bursts)
        return
    table = result.pipes
    assert table["burst_past"].sum() + len(result.unmatched) == len(log)
    assert 0 <= result.expected_low <= result.expected <= result.expected_high
    assert result.expected < 3 * len(log) + table["length_m"].sum() / 1000
    assert ((table["burst_new"] > 0) & (table["burst_new"] <= table["burst_year"])).all()
    assert (table["burst_prob"] <= np.minimum(1, 5 * table["burst_year"])).all()
    assert sorted(table["burst_rank"]) == list(range(1, len(mains) + 1))
    assert result.cohorts["burst_year"].sum() == pytest.approx(result.expected)


@pytest.mark.parametrize(("last", "top_tenth", "area", "came"), [(2012, 0.49, 0.847, 348), (None, 0.51, 0.839, 423)])
def test_kitchener(last, top_tenth, area, came):
    """The figures are those of an independent fit of the plain model."""
    folder = shared("utilities/kitchener")
    result = burst_forecast(folder / "mains.csv", folder / "breaks.csv", BurstSettings(record_to=last))
    assert result.record_years == tuple(range(1997, (last or 2017) + 1))
    assert result.top10_share > top_tenth - 0.03
    assert result.test.by_forecast.area > area - 0.005
    assert result.test.forecast.sum() == pytest.approx(came, rel=0.2)
