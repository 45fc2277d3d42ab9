"""What a street is, and what a job is. Pipes cost 100 a metre."""

import pytest
from streets import frame, jobs, pipe, plan, street

from gradeline.engine import InputError


def table(rows):
    return frame(rows).drop(columns="geometry")


def test_a_sound_pipe_joins_two_bad_ones_only_if_it_is_cheaper_than_a_second_job():
    pipes = street("A", [900, 0, 900])
    assert jobs(plan(pipes, budget=1e6, job_cost=11_000)) == [(2030, "A0 A1 A2")]
    assert sorted(jobs(plan(pipes, budget=1e6, job_cost=9_000))) == [(2030, "A0"), (2030, "A2")]


def test_jobs_keep_between_the_lengths():
    pipes = street("A", [0, 900, 5, 0, 0, 0], length=50)
    assert jobs(plan(pipes, budget=1e6)) == [(2030, "A1 A2")]
    result = plan(street("A", [100] * 6, length=50), budget=1e6, max_length_m=160, job_cost=10)
    assert result.jobs["length_m"].tolist() == [150, 150]


def test_a_street_shorter_than_a_job_is_renewed_whole():
    assert jobs(plan(street("A", [900, 0], length=30), budget=1e6)) == [(2030, "A0 A1")]


def test_a_pipe_longer_than_a_job_is_named():
    result = plan(street("A", [900], length=400) + street("B", [1], 500), budget=1e6, max_length_m=300)
    assert jobs(result) == [(2030, "B0")]
    assert any("longer than the longest job" in text and "A0" in text for text in result.warnings)


def test_without_names_a_street_goes_straight_on():
    ends = {"w": (-100, 5), "e": (100, 0), "n": (10, 100), "s": (0, -100)}
    cross = [pipe(name, 900, (0, 0), end) for name, end in ends.items()]
    assert sorted(jobs(plan(cross, budget=1e6))) == [(2030, "e w"), (2030, "n s")]


def test_a_name_is_followed_round_a_corner_however_it_is_spelt():
    names = {"w": "Mill Lane", "n": " MILL  LANE", "e": "High Street"}
    ends = {"w": (-100, 0), "n": (0, 100), "e": (100, 0)}
    result = plan([pipe(key, 900, (0, 0), ends[key], street=name) for key, name in names.items()], budget=1e6)
    assert sorted(zip(result.jobs["street"], jobs(result))) == [
        ("High Street", (2030, "e")),
        ("Mill Lane", (2030, "n w")),
    ]


def test_a_gap_parts_a_street_but_a_missing_name_does_not():
    assert len(plan([one for one in street("A", [9, 9, 9]) if one["id"] != "A1"], budget=1e6).jobs) == 2
    assert jobs(plan(street("A", [9, 9, 9], street=["A", None, "A"]), budget=1e6)) == [(2030, "A0 A1 A2")]


def test_stubs_and_short_branches_are_never_jobs_of_their_own():
    pipes = [
        *street("A", [10, 10]),
        pipe("stub", 50, (200, 0), (200.4, 0), street="A"),
        pipe("branch", 900, (100, 0), (100, 8), street="A"),
    ]
    assert jobs(plan(pipes, budget=5_000)) == []
    assert jobs(plan(pipes, budget=1e6)) == [(2030, "A0 A1 branch stub")]


def test_a_ring_is_opened_at_its_soundest_pipe():
    corners = [(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]
    ring = [pipe(f"R{side}", saving, *corners[side : side + 2]) for side, saving in enumerate([900, 0, 900, 900])]
    assert jobs(plan(ring, budget=31_000, job_cost=1000)) == [(2030, "R0 R2 R3")]


def test_a_very_long_street_is_planned():
    result = plan(street("A", [place % 7 for place in range(1200)], length=10), budget=2e6)
    assert result.saving == sum(place % 7 for place in range(1200))


def test_in_a_table_a_job_is_any_pipes_of_a_street():
    result = plan(table(street("A", [900, 0, 800]) + street("B", [850], 500)), budget=25_000, job_cost=5000)
    assert jobs(result) == [(2030, "A0 A2")]
    assert result.jobs.shapes is None


def test_in_a_table_the_cheapest_pipe_makes_up_the_length():
    pipes = table(street("A", [900, 30, 1], length_m=[60, 300, 45], capex=[6000, 30_000, 4500]))
    assert jobs(plan(pipes, budget=12_000)) == [(2030, "A0 A2")]


def test_a_table_without_streets_says_so():
    result = plan(table(street("A", [9, 8])).drop(columns="street"), budget=1e6)
    assert jobs(result) == [(2030, "A0"), (2030, "A1")]
    assert any("STREET_FIELD" in text for text in result.warnings)


def test_unpriced_and_abandoned_pipes_are_left_out():
    result = plan(street("A", [9, 9, 9], capex=[1e4, None, 1e4], status=["active", "active", "abandoned"]), budget=1e6)
    assert jobs(result) == [(2030, "A0")]
    assert any("no cost" in text and "A1" in text for text in result.warnings)


def test_a_layer_that_was_not_priced_is_sent_to_the_renewal_plan():
    with pytest.raises(InputError, match="Renewal plan"):
        plan(frame(street("A", [9])).drop(columns="capex"), budget=1e6)
    with pytest.raises(InputError, match=r"A0 has 3 in .*save_rise.*0\.03"):
        plan(street("A", [9], save_rise=3), budget=1e6)
