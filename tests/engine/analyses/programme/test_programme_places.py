"""Names, areas and their shares, reasons, and why a pipe is not in the programme."""

import re

import pandas
import pytest
from shapely.geometry import box
from streets import X0, Y0, edited, equal_streets, frame, jobs, line, plan, street

from gradeline.engine import InputError

CROSSINGS = ["KING ST", "MCGARRY DR", "WEBER ST", "QUEEN ST"]
SEGMENTS = [
    {"seg_id": 70 + n, "STREET": "OTTAWA ST N", "WARDID": 9, "geometry": line((100 * n, 6), (100 * n + 100, 6))}
    | {"FROM_STREET": CROSSINGS[n], "TO_STREET": CROSSINGS[n + 1]}
    for n in range(3)
]
MAINS = frame(street("A", [900, 900, 0], seg_id=[70, 71, 72])).drop(columns="street")
NAMED = ("name", "street", "from_street", "to_street", "area")


def named(result):
    return [tuple(row[name] for name in NAMED) for row in result.jobs.rows()]


@pytest.mark.parametrize("roads", [frame(SEGMENTS).drop(columns=one) for one in ([], "geometry", "seg_id")])
def test_a_job_is_named_by_a_shared_id_or_by_place(roads):
    result = plan(MAINS, roads=roads, budget=20_000)
    assert named(result) == [("Ottawa St N, from King St to Weber St", "OTTAWA ST N", "KING ST", "WEBER ST", "9")]
    assert (result.pipes["on_road"][2], result.pipes["in_area"][2], result.warnings) == ("OTTAWA ST N", "9", ())
    assert named(plan(MAINS, previous=edited(result), budget=20_000)) == named(result)


def test_a_dead_end_is_no_street():
    roads = frame(SEGMENTS).replace({"KING ST": "CUL DE SAC", "WEBER ST": "MCRAE AVE NE"})
    assert plan(MAINS, roads=roads, budget=20_000).jobs["name"][0] == "Ottawa St N, from McRae Ave NE to its end"


def test_the_ends_come_from_the_drawing_and_equal_row_numbers_are_no_shared_id():
    across = [{"name": name, "geometry": line((100 * n, -90), (100 * n, 90))} for n, name in enumerate(CROSSINGS)]
    roads = frame([*across, {"name": "Mill Lane", "geometry": line((0, 8), (300, 8))}]).assign(fid=range(5))
    result = plan(MAINS.assign(fid=range(3)), roads=roads, budget=20_000)
    assert result.jobs["name"].tolist() == ["Mill Lane, from King St to Weber St"]


def test_roads_that_cannot_serve_are_named():
    with pytest.raises(InputError, match="streets' names"):
        plan(MAINS, roads=frame(SEGMENTS)[["seg_id", "geometry"]], budget=1)
    with pytest.raises(InputError, match="cannot be matched"):
        plan(MAINS, roads=pandas.DataFrame({"street": ["High Street"]}), budget=1)
    with pytest.raises(InputError, match=r"AREA_FIELD.*WARDID"):
        plan(MAINS, roads=SEGMENTS, area_field="parish", budget=1)


TOWN = [
    {**one, "ward": "North" if n < 10 else "South" if n < 20 else "East"} for n, one in enumerate(equal_streets(30))
]
TERMS = {"budget": 50_000, "years": 2}


def test_an_area_within_another():
    inner = box(X0 - 10, Y0 + 40, X0 + 110, Y0 + 60)
    outer = box(X0 - 50, Y0 - 50, X0 + 150, Y0 + 120).difference(inner)
    areas = [{"name": "Ring", "geometry": outer}, {"name": "Core", "geometry": inner}]
    result = plan(equal_streets(4), areas=areas, budget=40_000)
    assert result.jobs["area"].tolist() == ["Ring", "Core", "Ring", None]
    assert [(row["area"], row["share"]) for row in result.areas.rows()] == [("Ring", 50), ("Core", 25), (None, 25)]


@pytest.mark.parametrize(
    ("shares", "taken"),
    [
        ([{"area": "north", "max_share": 0.4}], [0, 1, 2, 3, *range(10, 16)]),
        ([{"area": "East", "min_share": "25 %"}], [*range(7), 20, 21, 22]),
        ([{"area": "North", "max_share": 0}, {"area": "East", "min_share": 0.5}], [*range(10, 15), *range(20, 25)]),
        ([{"area": "North", "min_share": 0.2}], range(10)),
    ],
)
def test_the_best_jobs_within_the_shares(shares, taken):
    result = plan(TOWN, area_shares=shares, **TERMS)
    assert [ids for _, ids in jobs(result)] == [f"S{n}-0" for n in taken]
    assert (result.years["cost"].tolist(), result.warnings) == ([50_000, 50_000], ())


def test_a_share_is_of_what_is_spent():
    """With 2 jobs in the South, North's half is 2 jobs, however much money there is."""
    result = plan(TOWN[:12], area_shares=[{"area": "North", "max_share": 0.5}], **TERMS)
    assert (result.areas["cost"].tolist(), result.warnings) == ([20_000, 20_000], ())
    assert "greatest share" in result.pipes["why_not"][5]


def test_shares_that_kept_jobs_break_are_told():
    shares, before = [{"area": "North", "max_share": 0.4}], edited(plan(TOWN, **TERMS))
    assert "North has 100.0 %" in plan(TOWN, previous=before, area_shares=shares, **TERMS).warnings[0]
    assert plan(TOWN, previous=before, area_shares=shares, replan=True, **TERMS).warnings == ()


@pytest.mark.parametrize(
    ("shares", "message"),
    [
        ([{"area": "West", "min_share": 0.1}], "row 2: no main lies in “West”.*North"),
        ([{"area": "East", "min_share": 30}], "For 75 %, type 0.75"),
        ([{"area": "East", "min_share": 0.5, "max_share": 0.2}], "above the greatest"),
        ([{"area": name, "min_share": 0.6} for name in ("East", "North")], "120 %"),
        ([{"area": name, "max_share": 0.3} for name in ("East", "North", "South")], "90 %"),
    ],
)
def test_shares_that_cannot_hold(shares, message):
    with pytest.raises(InputError, match=message):
        plan(TOWN, area_shares=shares, **TERMS)


def test_each_job_has_its_own_reason():
    iron = street("A", [900, 900], material="CI", installed=[1952, 1961], burst_past=[11, 7], cut_off=[40, 120])
    plastic = street("B", [200], 500, material="PVC", installed=1988, burst_past=0, cut_off=0)
    first, second = plan(iron + plastic, budget=30_000).jobs["reason"]
    assert first.startswith(
        "Cast iron, laid in 1952–1961. Bursts on record: 18. Customers that one burst cuts off: up to 120."
    )
    # 200 a year for 50 years at 4 % is worth 4,296 of its 10,000.
    assert second.startswith("PVC, laid in 1988.") and "repays 42 % of its cost" in second


@pytest.mark.parametrize("terms", [{}, {"job_cost": 700, "inflation": 0.05, "contingency": 0.1}])
def test_a_pipe_enters_at_the_budget_that_it_names(terms):
    town = equal_streets(12)
    words = plan(town, budget=25_000, years=2, **terms).pipes["why_not"]
    for row in (4, 7, 11):
        budget = float(re.search(r"about ([\d,]+) a year", words[row])[1].replace(",", ""))
        assert plan(town, budget=budget, years=2, **terms).pipes["job_id"][row] > 0
        assert plan(town, budget=0.9 * budget, years=2, **terms).pipes["why_not"][row]


def test_every_other_cause_is_its_own():
    more = {"when": [None, "never", 2050, None, None], "status": ["active"] * 4 + ["abandoned"]}
    pipes = [*street("A", [0, 9, 9, 9, 9], **more), *street("B", [9], 500, 900)]
    works = [{"year": 2029, "geometry": pipes[3]["geometry"]}]
    words = plan(pipes, works, budget=1e6, force_field="when", max_length_m=500).pipes["why_not"]
    causes = ("save nothing", "kept out", "year outside", "Road works", "not a main in service", "MAX_LENGTH")
    assert [cause in text for cause, text in zip(causes, words)] == [True] * 6
