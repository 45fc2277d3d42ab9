"""Jobs find their pipes again in a later export."""

import pytest
from shapely.affinity import translate
from streets import by_number, edited, frame, pipe, plan, street

A = street("A", [900, 900, 0])
OTHERS = [*street("B", [10], 1.5), pipe("cross", 10, (100, -50), (100, 50), street="C")]
HALVES = [((0, 0), (1, 0)), ((1, 0), (100, 0))]


@pytest.fixture(scope="module")
def approved():
    """One job of A0 and A1. Another main runs 1.5 m from it, and one crosses it."""
    first = plan([*A, *OTHERS], budget=20_000)
    assert by_number(first, "pipe_ids") == {1: "A0, A1"}
    return edited(first, {1: {"status": "approved"}})


def renamed(pipes, names):
    return [{**one, "id": name} for one, name in zip(pipes, names)]


def split(*names):
    return [pipe(name, 450, *points, street="A") for name, points in zip(names, HALVES)]


def moved(pipes, metres):
    return [{**one, "geometry": translate(one["geometry"], 0, metres)} for one in pipes]


@pytest.mark.parametrize(
    ("pipes", "ids"),
    [
        ([*split("A0", "A0"), *A[1:], *OTHERS], "A0, A1"),
        ([*split("N7", "A0"), *A[1:], *OTHERS], "N7, A0, A1"),
        (renamed([*A, *OTHERS], "vwxyz"), "v, w"),
        (renamed([*A, *OTHERS], ["x", "y", "A0", "A1", "z"]), "x, y"),
        (moved(renamed([*A, *OTHERS], "vwxyz"), 0.5), "v, w"),
        ([*moved(A, -12), *moved(OTHERS, 40)], "A0, A1"),
        ([pipe("M", 1800, (0, 0), (200, 0), street="A"), A[2], *OTHERS], "M"),
    ],
    ids=["split", "a new piece", "new ids", "ids given to others", "surveyed again", "redrawn", "merged"],
)
def test_by_place_and_id(approved, pipes, ids):
    result = plan(pipes, previous=approved, budget=20_000)
    assert (by_number(result, "pipe_ids"), result.investment, len(result.changes)) == ({1: ids}, 20_000, 0)
    assert not [text for text in result.warnings if "jobs" in text.lower()]


def test_in_another_crs(approved):
    result = plan(renamed(A, "xyz"), previous=approved.to_crs(4326), budget=20_000)
    assert by_number(result, "pipe_ids") == {1: "x, y"}


def test_an_abandoned_pipe_is_named_and_its_neighbour_is_not_taken_for_it(approved):
    pipes = [{**one, "status": "abandoned" if one["id"] == "A0" else "active"} for one in (*A, *OTHERS)]
    result = plan(pipes, previous=approved, budget=10_000)
    assert (by_number(result, "pipe_ids"), result.changes["change"].tolist()) == ({1: "A1"}, ["revised"])
    assert any("(1): A0." in text for text in result.warnings)


def test_an_approved_job_that_is_not_found_keeps_its_money_and_its_line(approved):
    result = plan(street("Z", [900], 900), previous=approved, budget=25_000)
    assert (by_number(result, "cost"), result.jobs.to_geodataframe().length.tolist()) == ({1: 20_000}, [200])
    assert "not found among the mains in service (1): 1 (A)" in result.warnings[0]
    gone = plan(street("Z", [900], 900), previous=approved.assign(status="proposed"), budget=25_000)
    assert gone.changes["change"].tolist() == ["removed", "added"]


def table(pipes):
    return frame(pipes).drop(columns="geometry")


def test_a_table_goes_by_id_with_pieces_and_awkward_ids():
    first = plan(table(renamed(A, ["12", 'a,"b"', "z"])), budget=20_000)
    later = table([*split("12-1", "12-2"), *renamed(A[1:], ['a,"b"', "z"])])
    result = plan(later, previous=edited(first), budget=20_000)
    assert (result.pipes["job_id"].tolist()[:3], len(result.changes)) == ([1, 1, 1], 0)


@pytest.mark.parametrize("listed", ["{} and 5 more", "{} y 5 más"])
def test_a_long_job_of_release_1_1_lists_only_twenty_pipes(listed):
    long = street("L", [90] * 25, length=10)
    ids = listed.format(", ".join(one["id"] for one in long[:20]))
    old = edited(plan(long, budget=25_000))[["job_id", "job_year", "n_pipes", "geometry"]].assign(
        pipe_ids=ids, job_id=7
    )
    assert by_number(plan(long, previous=old, budget=25_000), "n_pipes") == {7: 25}
    assert by_number(plan(table(long), previous=old, budget=20_000), "n_pipes") == {7: 20}


def test_a_line_drawn_by_hand_is_a_new_job(approved):
    drawn = frame([{"job_id": None, "job_year": 2030, "pipe_ids": None, "geometry": A[2]["geometry"]}])
    assert by_number(plan(A, previous=drawn, budget=10_000), "pipe_ids") == {1: "A2"}
