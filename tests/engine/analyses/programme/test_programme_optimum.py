"""The optimiser against an exact mixed-integer programme, and its rules on any input."""

import numpy as np
import pytest
import scipy.optimize
from exact_programme import check, optimum, seeded
from hypothesis import given, settings
from hypothesis import strategies as st

from gradeline.engine._analyses.programme.choice.search import NoJobFits, OverBudget, choose
from gradeline.engine._core.progress import Progress

needs_milp = pytest.mark.skipif(not hasattr(scipy.optimize, "milp"), reason="this SciPy has no milp")


@needs_milp
@pytest.mark.parametrize(
    ("seed", "case"),
    [
        (2, {"most": 300, "rules": True}),
        (3, {"any_order": True}),
        (4, {"any_order": True, "per_street": 4, "job_cost": 0}),
        (5, {"share": 0.01}),
        (6, {"share": 0.15, "pipes": 500, "most": 500}),
        (7, {"years": 3, "most": 300, "rules": True}),
        (14, {"years": 2, "any_order": True, "per_street": 4, "share": 0.08}),
    ],
)
def test_within_one_per_cent_of_the_proven_optimum(seed, case):
    problem = seeded(seed, **case)
    found = choose(problem, Progress())
    reached, proven = optimum(problem, gap=4e-3)
    assert check(problem, found.jobs) == pytest.approx(found.worth)
    assert found.worth >= 0.99 * proven
    assert found.bound >= reached * (1 - 1e-9)


@needs_milp
@settings(max_examples=20, deadline=None, derandomize=True)
@given(
    seed=st.integers(0, 10_000),
    years=st.integers(1, 3),
    share=st.sampled_from([0, 0.1, 0.3, 2]),
    job_cost=st.sampled_from([0, 20_000]),
    least=st.sampled_from([0, 100]),
    any_order=st.booleans(),
)
def test_every_rule_and_the_bound_hold_in_small_towns(seed, years, share, job_cost, least, any_order):
    problem = seeded(seed, 12, years, share, job_cost, least, per_street=4, any_order=any_order)
    found = choose(problem, Progress())
    assert check(problem, found.jobs) == pytest.approx(found.worth)
    if found.jobs:
        best = optimum(problem, gap=1e-6)[0]
        assert 0.97 * best <= found.worth <= best * (1 + 1e-5) <= found.bound * (1 + 1e-4)


@pytest.mark.parametrize("any_order", [False, True])
def test_a_city_is_close_to_its_bound(any_order):
    problem = seeded(1, 6000, 6, 0.01, most=600, rules=True, any_order=any_order)
    found = choose(problem, Progress())
    assert check(problem, found.jobs) >= 0.98 * found.bound


def test_the_same_problem_gives_the_same_jobs():
    assert choose(seeded(8, 80, 3, 0.1), Progress()) == choose(seeded(8, 80, 3, 0.1), Progress())


def test_forced_pipes_that_cannot_hold_are_told():
    problem = seeded(0, 20, 1, 0.001)
    problem.forced[3] = 0
    with pytest.raises(OverBudget):
        choose(problem, Progress())
    problem.allowed[np.arange(20) != 3] = False
    problem.length_m[3] = 10
    with pytest.raises(NoJobFits) as error:
        choose(problem, Progress())
    assert error.value.pipes.tolist() == [3]
