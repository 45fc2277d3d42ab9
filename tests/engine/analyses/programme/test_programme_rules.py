"""Budgets, fixed years, road works, the figures of a job and the outlook, by hand. Pipes cost 100 a metre."""

import datetime

import pandas
import pytest
from shapely.geometry import box
from streets import X0, Y0, frame, jobs, line, plan, street

from gradeline.engine import InputError

TWO = street("A", [900]) + street("B", [300], 500)


def test_the_best_comes_first_and_money_is_not_carried_over():
    assert jobs(plan(TWO, budget=19_000, years=3)) == [(2030, "A0"), (2031, "B0")]
    result = plan(TWO, budget=9_000, years=3)
    assert jobs(result) == []
    assert any("more than any year's budget" in text for text in result.warnings)


def test_a_budget_is_spent_to_the_last_unit():
    assert plan(street("A", range(1, 31)), budget=70_000, years=2).years["cost"].tolist() == [70_000, 70_000]


def test_a_rising_saving_can_outweigh_a_larger_one():
    pipes = street("A", [500], save_rise=0.0) + street("B", [400], 500, save_rise=0.04)
    assert jobs(plan(pipes, budget=10_000)) == [(2030, "B0")]


def test_a_steep_rise_is_no_reason_to_wait():
    assert jobs(plan(street("A", [500], save_rise=0.12), budget=10_000, years=5)) == [(2030, "A0")]


def test_the_figures_of_a_job():
    more = {"burst_year": 0.3, "burst_new": 0.05, "burst_past": 4, "diam_mm": 100, "d_new_mm": 150}
    result = plan(street("A", [900], **more) + street("B", [300], 500, **more), budget=22_000, job_cost=1000)
    first, second = result.jobs.rows()
    # 1 a year for 50 years at 4 % is worth 21.4822.
    assert first["npv"] == pytest.approx(900 * 21.4822 - 11_000, abs=0.1)
    assert (first["cost"], first["avoided"], first["sizes"], first["pays"]) == (11_000, 0.25, "100 → 150 mm", 1)
    assert "a burst every 4 years" in first["reason"]
    assert "12.2 years" in first["reason"]
    assert (second["pays"], "does not pay" in second["reason"]) == (0, True)
    assert (result.investment, result.saving, result.bursts_avoided) == (22_000, 1200, 0.5)
    assert result.pipes["job_id"].tolist() == [1, 2]
    assert result.jobs.to_geodataframe().length.tolist() == [100, 100]


def test_the_first_year_is_the_next():
    assert jobs(plan(TWO, budget=10_000, first_year=None)) == [(datetime.date.today().year + 1, "A0")]


def test_a_table_of_budgets_sets_the_years(tmp_path):
    path = tmp_path / "budgets.csv"
    path.write_text("Capital plan\nYear;Budget (EUR)\n2041/42;10.000,00\n2043/44;10.500,50\nTotal;20.500,50\n")
    result = plan(TWO, budgets=path, first_year=None)
    assert jobs(result) == [(2041, "A0"), (2043, "B0")]
    assert result.years["budget"].tolist() == [10_000, 0, 10_500.5]
    assert any("no budget for 2042" in text for text in result.warnings)
    assert jobs(plan(TWO, budgets={2030: 0, 2031: 10_000})) == [(2031, "A0")]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({}, "BUDGET"),
        ({"budget": 1, "max_length_m": 50}, "MAX_LENGTH"),
        ({"budgets": [{"year": 2030, "budget": 1}] * 2}, "row 3: 2030 has a budget already"),
        ({"budgets": {1: 5}}, "four digits"),
        ({"budgets": {2030: -5}}, "at least 0"),
        ({"budgets": {2020: 5}}, "FIRST_YEAR"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(InputError, match=message):
        plan(TWO, **settings)


@pytest.mark.parametrize("drawn", [True, False])
def test_a_pipe_is_forced_in_or_kept_out(drawn):
    pipes = frame(street("A", [900], when="Never") + street("B", [0, 0, 1], 500, 50, when=["2031", None, ""]))
    pipes.loc[3, "capex"] = 9000
    result = plan(pipes if drawn else pipes.drop(columns="geometry"), budget=11_000, years=2, force_field="when")
    assert jobs(result) == [(2031, "B0 B1")]
    assert "fixed by hand" in result.jobs["reason"][0]


@pytest.mark.parametrize(
    ("when", "settings", "message"),
    [
        ([2030, None, None], {"budget": 9_000}, "forced into 2030 need jobs that cost 10,000.*9,000: A0"),
        (["never", 2030, 2031], {"years": 2}, r"do not fit.*A1 \(2030\), A2 \(2031\)"),
        (["soon", None, None], {}, "A0 has “soon”"),
        ([2030, None, None], {"road_works": [{"year": 2028, "geometry": line((0, 0), (150, 0))}]}, r"forbid.*A0"),
    ],
)
def test_rules_that_cannot_hold_are_named(when, settings, message):
    with pytest.raises(InputError, match=message):
        plan(street("A", [9, 9, 9], length=50, when=when), **{"budget": 1e6, "force_field": "when", **settings})


def test_a_year_outside_the_programme_keeps_the_pipe_for_then():
    result = plan(street("A", [900, 9], when=[2040, 0]), budget=1e6, force_field="when")
    assert jobs(result) == [(2030, "A1")]
    assert any("A0 (2040)" in text for text in result.warnings)


@pytest.mark.parametrize(
    "works",
    [
        [{"year": 2031, "geometry": line((0, 6), (100, 6))}],
        [{"date": "2031-05-01", "geometry": box(X0, Y0 - 5, X0 + 100, Y0 + 5)}],
        [{"year": 2031, "geometry": line((0, 6), (100, 6)).centroid}],
        pandas.DataFrame({"street": ["a"], "year": [2031]}),
    ],
)
def test_road_works_make_a_job_cheaper_in_their_year(works):
    result = plan(TWO, works, budget=8_000, years=3)
    assert jobs(result) == [(2031, "A0")]
    assert result.investment == pytest.approx(7_000)
    assert "3,000 off" in result.jobs["reason"][0]


def test_the_embargo_lasts_its_years():
    works = [{"year": 2028, "geometry": line((0, 0), (100, 0))}]
    assert jobs(plan(TWO, works, budget=1e6, years=6)) == [(2030, "B0"), (2034, "A0")]
    assert jobs(plan(TWO, works, budget=1e6, years=6, road_embargo_years=2))[1] == (2031, "A0")


def test_works_across_a_street_or_past_its_end_do_not_touch_it():
    works = [{"year": 2029, "geometry": shape} for shape in (line((10, -50), (10, 50)), line((20, 0), (120, 0)))]
    result = plan(street("A", [900], length=20), works, budget=1e6)
    assert jobs(result) == [(2030, "A0")]
    assert any("over no main" in text for text in result.warnings)


def test_the_outlook_of_like_pipes():
    """100 pipes with 0.1 bursts a year each, rising 2 %; a new one has none."""
    pipes = [one for n in range(100) for one in street(f"S{n}-", [1000], 50 * n, burst_year=0.1, burst_rise=0.02)]
    result = plan(pipes, budget=20_000, years=2)
    years = range(31)
    assert result.outlook["year"].tolist() == [2030 + year for year in years]
    assert result.outlook["no_renewal"] == pytest.approx([10 * 1.02**year for year in years])
    assert result.outlook["planned"] == pytest.approx([0.1 * (100 - 2 * year) * 1.02**year for year in years])
    # The first year binds: (100 − n) × 1.02 = 100.
    assert result.steady_budget == pytest.approx(10_000 * (100 - 100 / 1.02), rel=2e-3)
    assert result.outlook["steady"].max() == pytest.approx(10)


def test_no_steady_budget_where_none_is_needed_or_enough_or_known():
    assert plan(street("A", [9], burst_year=0.1), budget=1).steady_budget == 0
    assert plan(street("A", [9], burst_year=0.1, burst_new=0.09, burst_rise=0.03), budget=1).steady_budget is None
    unknown = plan(TWO, budget=1e6)
    assert (unknown.steady_budget, unknown.bursts_avoided, len(unknown.outlook)) == (None, None, 0)


def test_the_outlook_renews_the_worst_first_and_new_pipes_burst_too():
    """50 bad pipes burst 0.2 times a year and 50 good ones 0.02, as does a new one. All rise 1 %. A job is 12,000."""
    rates = [{"burst_year": rate, "burst_new": 0.02, "burst_rise": 0.01} for rate in [0.2, 0.02] * 50]
    pipes = [street(f"S{n}-", [1e4 * one["burst_year"]], 50 * n, **one)[0] for n, one in enumerate(rates)]
    result = plan(pipes, budget=12_000, job_cost=2000)
    new = [sum(0.02 * 1.01**age for age in range(year)) for year in range(31)]
    assert result.outlook["planned"] == pytest.approx([(11 - 0.2 * y) * 1.01**y + new[y] for y in range(31)])
    # The first year binds: (11 − 0.2 n) × 1.01 + 0.02 n = 11.
    assert result.steady_budget == pytest.approx(12_000 * 0.11 / 0.182, rel=2e-3)


def test_an_empty_layer_of_road_works_is_told():
    assert any("no road works" in text for text in plan(TWO, frame(TWO)[:0], budget=1e6).warnings)
