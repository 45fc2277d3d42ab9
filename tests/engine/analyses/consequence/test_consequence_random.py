"""From drawn layers to results, on seeded random towns: against WNTR's segments and against brute force."""

import numpy as np
import pandas as pd
import pytest
import wntr
from hypothesis import given, settings
from hypothesis import strategies as st
from outages import RandomTown

from gradeline.engine._analyses.consequence import ConsequenceSettings, burst_consequence

COUNTED = ConsequenceSettings(customer_count_field="people")


def partition(names, labels):
    return {frozenset(name for name, label in zip(names, labels) if label == one) for one in labels}


@pytest.mark.parametrize("seed", range(8))
def test_the_segments_are_wntrs(seed):
    town = RandomTown(seed, side=6)
    model = wntr.network.WaterNetworkModel()
    for node in town.nodes:
        model.add_junction(f"N{node}")
    for name, (start, end) in zip(town.ids, town.ends):
        model.add_pipe(name, f"N{start}", f"N{end}")
    valves = pd.DataFrame([(f"P{p}", f"N{town.ends[p][end]}") for p, end in town.valves], columns=["link", "node"])
    theirs = wntr.metrics.valve_segments(model.to_graph(), valves)[1]
    ours = burst_consequence(**town.layers()).pipes["segment"]
    assert partition(town.ids, ours) == partition(theirs.index, theirs.values)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.floats(0.55, 1), st.floats(0.15, 0.8), st.integers(1, 3))
def test_customers_cut_off_valves_to_shut_and_valves_that_fail(seed, kept, valved, sources):
    town = RandomTown(seed, 4, kept, valved, sources)
    result = burst_consequence(settings=COUNTED, **town.layers())
    fed = town.fed()

    def segment(name):
        return town.reached([name], through=())

    def valves_around(inside):
        return sum((f"P{p}" in inside) != (f"N{town.ends[p][end]}" in inside) for p, end in town.valves)

    for pipe, (name, path) in enumerate(zip(town.ids, town.paths)):
        stubs = [f"N{town.ends[pipe][end]}" for end in (0, 1) if (pipe, end) in town.valves]
        weights = [path.length - 5 * len(stubs), *[5] * len(stubs)]
        lost = [town.cut_off(segment(one)) if name in fed else np.nan for one in (name, *stubs)]
        # The valves are drawn up to 0.43 m from their places.
        slack = np.ptp(lost) * 0.9 / path.length + 1e-6 if name in fed else 0
        assert result.pipes["cut_off"][pipe] == pytest.approx(np.average(lost, weights=weights), abs=slack, nan_ok=True)
        row = int(result.pipes["segment"][pipe]) - 1
        assert result.segments["n_valves"][row] == valves_around(segment(name))
        np.testing.assert_equal(result.segments["cut_off"][row], lost[0])
    for valve, (pipe, end) in enumerate(town.valves):
        one, other = segment(f"P{pipe}"), segment(f"N{town.ends[pipe][end]}")
        added = town.cut_off(one | other) - min(town.cut_off(one), town.cut_off(other))
        np.testing.assert_equal(result.valves["cut_added"][valve], added if one <= fed else np.nan)
    assert result.segments["length_m"].sum() == pytest.approx(sum(path.length for path in town.paths))
    np.testing.assert_allclose(result.segments.to_geodataframe().length, result.segments["length_m"], atol=1e-4)
