"""Seeded renewal problems, and their exact optimum from a mixed-integer programme that shares no code with ours."""

from __future__ import annotations

import numpy as np

from gradeline.engine._analyses.programme.choice.problem import Job, ProgrammeProblem


def seeded(
    seed, pipes=300, years=1, share=0.04, job_cost=15_000.0, least=100.0, most=np.inf, **more
) -> ProgrammeProblem:
    """`share` of the network's cost is a year's budget. With `rules`, some pipes are barred, forced or cheaper."""
    random = np.random.RandomState(seed)
    street = np.sort(random.randint(0, max(1, pipes // more.get("per_street", 10)), pipes))
    length = np.round(random.lognormal(3.9, 0.6, pipes).clip(3, 250))
    cost = np.outer(length * random.choice([300, 380, 500], pipes), np.ones(years))
    saving = length * random.lognormal(1.5, 0.8, street.max() + 1)[street] * random.gamma(1.0, 1.0, pipes)
    worth = 21.5 * saving[:, None] * (random.uniform(1.0, 1.02, pipes)[:, None] / 1.04) ** np.arange(years)
    allowed, forced = np.ones((pipes, years), bool), np.full(pipes, -1)
    if more.get("rules"):
        for one in random.choice(street, 4):
            year = random.randint(years)
            cost[street == one, year] *= 0.7
            allowed[street == one, year + 1 :] = False
        allowed[random.choice(pipes, pipes // 40)] = False
        for pipe in random.choice(np.flatnonzero(allowed.all(axis=1) & (length >= least)), 2):
            forced[pipe] = random.randint(years)
            allowed[pipe] = np.arange(years) == forced[pipe]
    least_m = np.minimum(least, np.bincount(street, length))[street]
    budget = np.full(years, np.round(share * cost[:, 0].sum()))
    return ProgrammeProblem(
        street, length, least_m, cost, worth, allowed, forced, budget, job_cost, most, more.get("any_order", False)
    )


def check(problem: ProgrammeProblem, jobs: list[Job]) -> float:
    """Asserts every rule, and returns what the jobs are worth."""
    spent, year_of, worth = np.zeros(problem.years), {}, 0.0
    for year, members in jobs:
        pipes = sorted(members)
        assert len(set(problem.street[pipes])) == 1
        assert problem.any_order or pipes == list(range(pipes[0], pipes[-1] + 1))
        assert problem.min_length_m[pipes[0]] - 1e-5 <= problem.length_m[pipes].sum() <= problem.max_length_m + 1e-5
        assert problem.allowed[pipes, year].all()
        assert not year_of.keys() & set(pipes)
        year_of.update(dict.fromkeys(pipes, year))
        spent[year] += problem.job_cost + problem.cost[pipes, year].sum()
        worth += problem.worth[pipes, year].sum()
    assert (spent <= problem.budget * (1 + 1e-9)).all()
    assert all(year_of.get(pipe) == year for pipe, year in enumerate(problem.forced) if year >= 0)
    return worth


def optimum(problem: ProgrammeProblem, gap: float = 1e-3, seconds: float = 120) -> tuple[float, float]:
    """The worth of the solver's best programme, and its proof that none is worth more than the second figure."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_matrix

    worth, entries, limits = (_any_pipes if problem.any_order else _runs)(problem)
    rows, columns, values = zip(*entries)
    matrix = coo_matrix((values, (rows, columns)), (len(limits), len(worth))).tocsr()
    found = milp(
        -np.array(worth),
        constraints=LinearConstraint(matrix, *zip(*limits)),
        integrality=np.ones(len(worth)),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": gap, "time_limit": seconds},
    )
    return -found.fun, -(found.mip_dual_bound or found.fun)  # there is none if presolving finds the optimum


def _limits(problem):
    """A row for each pipe, which is renewed at most once, and then one for each budget."""
    return [(float(year >= 0), 1.0) for year in problem.forced] + [(0.0, money) for money in problem.budget]


def _runs(problem):
    """A variable for each run and year."""
    count, worth, entries = len(problem), [], []
    for first in range(count):
        for last in range(first, count):
            run = slice(first, last + 1)
            if problem.street[last] != problem.street[first] or problem.length_m[run].sum() > problem.max_length_m:
                break
            for year, money in enumerate(problem.budget):
                cost = problem.job_cost + problem.cost[run, year].sum()
                long_enough = problem.length_m[run].sum() >= problem.min_length_m[first]
                if long_enough and cost <= money and problem.allowed[run, year].all():
                    entries += [(pipe, len(worth), 1.0) for pipe in range(first, last + 1)]
                    entries.append((count + year, len(worth), cost))
                    worth.append(problem.worth[run, year].sum())
    return worth, entries, _limits(problem)


def _any_pipes(problem):
    """A variable for each street and year, and for each pipe and year. There is no greatest length."""
    count, worth, entries, limits = len(problem), [], [], _limits(problem)
    for street in np.unique(problem.street):
        pipes = np.flatnonzero(problem.street == street)
        for year in range(problem.years):
            opened, enough = len(worth), len(limits)
            worth.append(0.0)
            limits.append((0.0, np.inf))
            entries += [(count + year, opened, problem.job_cost), (enough, opened, -problem.min_length_m[pipes[0]])]
            for pipe in pipes[problem.allowed[pipes, year]]:
                entries += [(pipe, len(worth), 1.0), (count + year, len(worth), problem.cost[pipe, year])]
                entries += [(enough, len(worth), problem.length_m[pipe])]
                entries += [(len(limits), len(worth), 1.0), (len(limits), opened, -1.0)]
                limits.append((-1.0, 0.0))
                worth.append(problem.worth[pipe, year])
    return worth, entries, limits
