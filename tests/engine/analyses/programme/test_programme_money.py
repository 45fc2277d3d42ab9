"""Inflation, contingency, cash against outages, treatments; and budgets and road works as people write them."""

import pytest
from shapely.geometry import box
from streets import X0, Y0, by_number, edited, equal_streets, jobs, line, plan, street

from gradeline.engine import InputError

PARTS = ("cost_pipes", "cost_fixed", "road_save", "cost_cont", "cost_infl", "cost")
ROAD = line((0, 0), (100, 0))
ONE = street("A", [900])


def test_a_cost_adds_up_in_the_money_of_its_year():
    """(10,000 + 1,000 − 3,000) × 1.1 × 1.05² = 9,702."""
    terms = {"job_cost": 1000, "contingency": 0.1, "inflation": 0.05, "years": 3}
    result = plan(ONE, [{"year": 2032, "geometry": ROAD}], budget=9702, **terms)
    [job] = result.jobs.rows()
    assert [job[name] for name in PARTS] == pytest.approx([10_000, 1000, 3000, 800, 902, 9702])
    assert job["npv"] == pytest.approx(900 * 21.4822 - 8800, abs=0.1)
    assert jobs(plan(ONE, [{"year": 2032, "geometry": ROAD}], budget=9701, **terms)) == []


def test_the_same_budget_buys_less_each_year():
    result = plan(equal_streets(9), budget=33_000, years=2, inflation=0.1, contingency=0.1)
    assert result.years["cost"] == pytest.approx([33_000, 24_200])


def test_prices_keep_their_year_until_they_are_brought_up_to_date():
    town, terms = equal_streets(2), {"budget": 12_000, "years": 2, "inflation": 0.1}
    before = edited(plan(town, **terms), {1: {"status": "done"}})
    for capex, cost in ((10_000, 11_000), (10_700, 10_700)):
        later = plan([{**one, "capex": capex} for one in town], previous=before, first_year=2031, **terms)
        assert by_number(later, "cost") == pytest.approx({1: 10_000, 2: cost})


def test_cash_is_kept_apart_from_outages():
    pipes = street("A", [900, 2000], save_burst=300, save_cut=500, save_power=100)
    [job] = plan(pipes, budget=1e5).jobs.rows()  # the second pipe's saving was typed over
    assert (job["save_cut"], job["save_cash"]) == pytest.approx((2900 * 5 / 9, 2900 * 4 / 9))
    assert plan(ONE, budget=1e5).jobs.rows()[0]["save_cash"] is None


@pytest.mark.parametrize("drawn", [True, False])
def test_a_job_has_one_treatment(drawn):
    lined = {"treatment": ["replace", "liner", "liner"], "treat_life": [None, 20, 20], "treat_left": [None, 0.25, 0.25]}
    pipes = street("A", [900] * 3, burst_year=0.4, **lined)
    pipes = pipes if drawn else [{**one, "geometry": None} for one in pipes]
    result = plan(pipes, budget=1e5, job_cost=100)
    found = {row["treatment"]: (row["pipe_ids"], row["avoided"], row["npv"]) for row in result.jobs.rows()}
    assert found["replace"][:2] == ("A0", 0.4)
    assert found["liner"] == ("A1, A2", pytest.approx(0.6), pytest.approx(1800 * 13.5903 - 20_100, abs=0.1))
    assert result.outlook["planned"][1] == pytest.approx(0.2)


def test_an_approved_job_keeps_its_treatment_and_a_proposed_one_follows_the_plan():
    before = edited(plan(equal_streets(2), budget=1e5), {1: {"status": "approved"}})
    after = plan(equal_streets(2, capex=4000, treatment="liner", treat_life=20), previous=before, budget=1e5)
    assert (by_number(after, "treatment"), after.investment) == ({1: "replace", 2: "liner"}, 14_000)
    assert after.changes["job_id"].tolist() == [2] and "another treatment" in after.warnings[0]


def budgets(tmp_path, text):
    path = tmp_path / "budgets.csv"
    path.write_text(text, "utf-8")
    result = plan(ONE, budgets=path, first_year=None)
    return dict(zip(result.years["year"].tolist(), result.years["budget"].tolist())), result.warnings


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Budget (£000)", "1500"),
        ("Budget £'000", "1500"),
        ("Budget ($000s)", '"1,500"'),
        ("Budget (k€)", "1500"),
        ("Budget (M€)", "1.5"),
        ("Budget (M€)", "1.500"),
        ("Budget (lakh)", "15"),
        ("Budget", "1.5M"),
        ("Budget", "$1.5 million"),
        ("Budget", "Rp 1.500.000"),
        ("Budget", '"15,00,000"'),
        ("Budget", "1500000.000"),
    ],
)
def test_a_budget_as_finance_writes_it(tmp_path, header, cell):
    assert budgets(tmp_path, f"Year,{header}\n2040,{cell}\n") == ({2040: 1_500_000}, ())


def test_a_point_that_could_group_thousands_is_asked_about(tmp_path):
    with pytest.raises(InputError, match=r"row 2: “150.000”.*thousands"):
        budgets(tmp_path, "year,budget\n2040,150.000\n")


@pytest.mark.parametrize(
    ("years", "count"),
    [("2040-2044", 5), ("2040–44", 5), ("2040 to 2041", 2), ("2040/41-2042/43", 3), ("2040-41", 1), ("FY2040-2041", 1)],
)
def test_a_span_of_years(tmp_path, years, count):
    found, warnings = budgets(tmp_path, f"year,budget\n{years},20000\n")
    assert found == dict.fromkeys(range(2040, 2040 + count), 20_000)
    assert any("each of those years" in text for text in warnings) == (count > 1)


def costs(works, **more):
    result = plan(equal_streets(3), works, **{"budget": 1e6, **more})
    return {row["pipe_ids"]: (row["job_year"], row["cost"]) for row in result.jobs.rows()}


def test_the_hole_of_a_ring_is_free():
    ring = box(X0 - 20, Y0 - 20, X0 + 120, Y0 + 120).difference(box(X0 - 5, Y0 + 30, X0 + 105, Y0 + 70))
    assert costs([{"year": 2029, "geometry": ring}]) == {"S1-0": (2030, 10_000)}


def test_each_kind_of_shape_in_one_layer_is_read_as_that_kind():
    far = [{"year": 2030, "geometry": line((0, y), (100, y))} for y in (0, 900, 950)]
    shapes = [box(X0 - 40, Y0 + 20, X0 + 140, Y0 + 80), line((0, 100), (100, 100)).centroid]
    found = costs([*far, *({"year": 2030, "geometry": shape} for shape in shapes)])
    assert set(found.values()) == {(2030, 7000)} and len(found) == 3


@pytest.mark.parametrize(
    "when",
    [
        {"start_date": "2027-11-01", "end_date": "2029-03-01"},
        {"Start": "01/11/27", "Finish": "15/03/29"},
        {"year": 2027, "end_year": 2029},
        {"year": "2027-2029"},
    ],
)
def test_the_road_is_open_from_start_to_end_and_the_embargo_runs_from_the_end(when):
    works = [{**when, "geometry": ROAD}]
    assert costs(works, years=9)["S0-0"] == (2035, 10_000)
    assert costs(works, first_year=2028)["S0-0"] == (2028, 7000)


@pytest.mark.parametrize(("status", "cost"), [("Cancelled", 10_000), ("Withdrawn", 10_000), ("Planned", 7000)])
def test_cancelled_works_have_no_effect(status, cost):
    assert costs([{"year": 2030, "status": status, "geometry": ROAD}])["S0-0"] == (2030, cost)


def test_two_digits_of_a_year_to_come():
    assert costs([{"date": "15/06/48", "geometry": ROAD}], first_year=2048)["S0-0"] == (2048, 7000)
