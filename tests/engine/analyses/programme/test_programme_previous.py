"""Jobs as the record: what is kept, what slips, and what the changes say. Every job costs 10,000."""

import random

import pytest
from streets import by_number, edited, equal_streets, jobs, plan, street

from gradeline.engine import InputError

TOWN = equal_streets(20)
TERMS = {"budget": 30_000, "years": 4}
YEARS = {job: 2030 + (job - 1) // 3 for job in range(1, 13)}


@pytest.fixture(scope="module")
def first():
    return plan(TOWN, **TERMS)


def again(first, changes=None, pipes=TOWN, **more):
    return plan(pipes, previous=edited(first, changes), **{**TERMS, **more})


def changes(result):
    return [(row["job_id"], row["change"], row["old_year"], row["new_year"]) for row in result.changes.rows()]


def test_with_no_edit_nothing_changes(first):
    second = again(first)
    assert by_number(first) == YEARS
    assert second.jobs.rows() == first.jobs.rows()
    assert (len(first.changes), changes(second), second.warnings) == (0, [], ())
    assert second.workings.facts["choices_cost"] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("status", ["proposed", "approved"])
@pytest.mark.parametrize(("job", "year", "other"), [(12, 2030, 3), (1, 2033, 12), (5, 2032, 9)])
def test_moving_one_job_moves_one_other(first, status, job, year, other):
    second = again(first, {job: {"job_year": year, "status": status}})
    assert by_number(second) == {**YEARS, job: year, other: YEARS[job]}
    assert by_number(second, "pipe_ids") == by_number(first, "pipe_ids")
    assert changes(second) == [(other, "moved", year, YEARS[job])]
    assert f"budget of {year} has no room" in second.changes["reason"][0]


def test_what_a_choice_costs(first):
    """Job 1 saves 1,000 a year from 2030, and S12, which comes in its place, 988. Savings count for 53 years at 4 %."""
    second = again(first, {1: {"status": "dropped"}})
    assert changes(second) == [(13, "added", None, 2030)]
    assert second.workings.facts["choices_worth"] == pytest.approx(12 * (1 - 1.04**-53) / 0.04)
    assert (by_number(second, "status")[1], second.investment) == ("dropped", 120_000)
    assert second.pipes.rows()[0] == {"job_id": None, "job_year": None, "why_not": "Its job, 1, was dropped."}
    assert "S0-0" not in [ids for job, ids in by_number(again(second, replan=True), "pipe_ids").items() if job != 1]


def test_rolling_forward(first):
    """Jobs 1 and 2 are done, and job 3 is carried over. It takes the place of job 6, which slips into the new year."""
    second = again(first, {1: {"status": "done"}, 2: {"status": "Completed"}}, first_year=2031)
    assert changes(second) == [
        (3, "moved", 2030, 2031),
        (6, "moved", 2031, 2034),
        (13, "added", None, 2034),
        (14, "added", None, 2034),
    ]
    assert "not finished in 2030" in second.changes["reason"][0]
    assert (by_number(second)[2], by_number(second, "status")[2], second.investment) == (2030, "done", 120_000)
    assert "is done" in second.pipes["why_not"][1]


def test_done_pipes_are_new_in_the_outlook_and_their_cost_counts_in_their_year():
    town = equal_streets(4, burst_year=0.5, burst_new=0.1)
    before = plan(town, budget=20_000)
    after = plan(town, previous=edited(before, {1: {"status": "done", "cost": 15_000}}), budget=20_000)
    assert (before.outlook["no_renewal"][0], after.outlook["no_renewal"][0]) == pytest.approx((2.0, 1.6))
    assert (by_number(after, "cost"), by_number(after, "cost_pipes")) == ({1: 15_000}, {1: 15_000})


def test_no_number_is_used_twice(first):
    less = again(first, budget=20_000)
    assert [job for job, change, *_ in changes(less) if change == "removed"] == [3, 6, 9, 12]
    assert sorted(set(by_number(again(less))) - set(YEARS)) == [13, 14, 15, 16]


def test_approved_jobs_keep_their_year_even_over_its_budget(first):
    second = again(first, {job: {"status": "approved"} for job in (1, 2, 3)}, budget=20_000)
    assert second.years["cost"].tolist() == [30_000, 20_000, 20_000, 20_000]
    assert "jobs of 2030 cost 30,000, which is 10,000 over" in second.warnings[0]


def test_replan_chooses_the_proposed_afresh_and_knows_a_job_again(first):
    town = [*TOWN, *street("New", [5000], -500)]
    assert changes(again(first, pipes=town)) == []
    second = again(first, {12: {"status": "approved"}}, town, replan=True)
    assert by_number(second) == {**{job: YEARS[job + 1] for job in range(1, 11)}, 12: 2033, 13: 2030}
    assert (11, "removed", 2033, None) in changes(second)


def test_a_job_for_a_later_year_waits_outside_the_totals(first):
    second = again(first, {1: {"job_year": 2040}})
    assert (by_number(second)[1], second.investment, len(second.jobs)) == (2040, 120_000, 13)
    assert by_number(again(second))[1] == 2040


def test_a_forced_pipe_gets_its_money_before_a_proposed_job(first):
    town = [{**pipe, "when": {"S19-0": "2030", "S4-0": "never"}.get(pipe["id"])} for pipe in TOWN]
    second = again(first, pipes=town, force_field="when")
    assert changes(second) == [(3, "moved", 2030, 2031), (5, "removed", 2031, None), (13, "added", None, 2030)]
    assert (2030, "S19-0") in jobs(second)


def test_new_road_works_move_a_proposed_job_but_not_an_approved_one(first):
    works = [{"year": 2029, "geometry": TOWN[row]["geometry"]} for row in (0, 1)]
    second = again(first, {1: {"status": "approved"}}, road_works=works, road_embargo_years=1, years=5)
    assert (by_number(second)[1], by_number(second)[2]) == (2030, 2034)
    assert any("forbid digging (1): 1 " in text for text in second.warnings)


def test_the_users_own_fields_and_names_stay(first):
    second = again(first, {2: {"contractor": "North yard", "name": "By the school"}})
    assert (by_number(second, "contractor")[2], by_number(second, "name")[2]) == ("North yard", "By the school")
    assert by_number(second, "contractor")[1] is None


def test_a_cost_typed_into_an_open_job_is_told(first):
    assert any("priced again (1): 2 " in text for text in again(first, {2: {"cost": 5}}).warnings)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"status": "perhaps"}, "Job 2 has “perhaps”.*proposed, approved"),
        ({"job_year": 31}, "Job 2 has “31”"),
        ({"job_year": None, "status": "approved"}, "Job 2 .*Write a year"),
    ],
)
def test_an_edit_that_cannot_be_read_is_named(first, values, message):
    with pytest.raises(InputError, match=message):
        again(first, {2: values})


def test_the_pipes_are_not_the_jobs(first):
    with pytest.raises(InputError, match=r"pipe_ids.*JOBS"):
        plan(TOWN, previous=first.pipes, **TERMS)


@pytest.mark.parametrize("seed", range(2))
def test_whatever_is_edited_the_rules_hold(seed):
    draw = random.Random(seed)
    town = [
        one
        for n in range(14)
        for one in street(f"S{n}-", [draw.uniform(0, 900) for _ in range(3)], 50 * n, draw.choice([40, 70, 110]))
    ]
    terms = {"years": 2, "job_cost": 1500, "inflation": 0.03, "contingency": 0.1}
    result, pipes_of = plan(town, budget=50_000, **terms), {}
    for year in (2030, 2031, 2032):
        pipes_of.update(by_number(result, "pipe_ids"))
        open_jobs = [job for job, status in by_number(result, "status").items() if status == "proposed"]
        approved, done, dropped = draw.sample(open_jobs, 3)
        edits = {
            approved: {"status": "approved", "job_year": year + 1},
            done: {"status": "done"},
            dropped: {"status": "dropped"},
        }
        given = edited(result, edits)
        result = plan(town, previous=given, budget=draw.uniform(70_000, 90_000), first_year=year, **terms)
        rows = result.jobs.rows()
        assert all(pipes_of.get(row["job_id"], row["pipe_ids"]) == row["pipe_ids"] for row in rows)
        used = [name for row in rows for name in row["pipe_ids"].split(", ")]
        assert len(used) == len(set(used))
        assert by_number(result)[approved] == year + 1
        assert (result.years["cost"] <= result.years["budget"] + 1e-6).all()
        listed = {job for job, change, *_ in changes(result) if change != "revised"}
        before, after = dict(zip(given["job_id"], given["job_year"])), by_number(result)
        assert {job for job in {*before, *after} if before.get(job) != after.get(job)} == listed
        assert all((pipe["job_id"] is None) == bool(pipe["why_not"]) for pipe in result.pipes.rows())


def test_a_job_that_the_mains_show_as_built_is_not_carried_over_unsaid():
    before = edited(plan(TOWN[:2], budget=20_000, first_year=2020))
    town = [{**pipe, "installed": year} for pipe, year in zip(TOWN, (1950, 2020))]
    [warning] = plan(town, previous=before, budget=20_000, first_year=2021).warnings
    assert "show new pipe in them (1): 2 " in warning
