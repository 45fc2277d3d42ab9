"""Who is cut off, against brute force: take the segments away, then search from the sources."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from gradeline.engine._analyses.consequence.supply import Supply


def reached(pairs, sources, shut):
    found = set(sources) - set(shut)
    while more := {b for pair in pairs for a, b in (pair, pair[::-1]) if a in found} - found - set(shut):
        found |= more
    return found


@settings(max_examples=250, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.integers(1, 22), st.floats(0.5, 2.2), st.integers(0, 3))
def test_every_segment_and_every_pair_of_neighbours(seed, count, valves_each, source_count):
    rng = np.random.default_rng(seed)
    pairs, sources = rng.integers(0, count, (int(count * valves_each), 2)), rng.integers(0, count, source_count)
    people = 2.0 ** np.arange(count)  # so that a sum says exactly who is in it
    supply = Supply(count, pairs, sources)
    today = reached(pairs.tolist(), sources.tolist(), [])

    def lost(*shut):
        return people[list(today - reached(pairs.tolist(), sources.tolist(), shut))].sum()

    assert set(np.flatnonzero(supply.supplied)) == today
    np.testing.assert_array_equal(supply.lost(people), [lost(s) if s in today else np.nan for s in range(count)])
    for segment in today:
        assert people[supply.dry(segment) & supply.supplied].sum() == lost(segment)
    live = pairs[(pairs[:, 0] != pairs[:, 1]) & supply.supplied[pairs[:, 0]]]
    assert supply.lost_together(live, [people])[0].tolist() == [lost(*pair) for pair in live.tolist()]


def test_a_chain_far_deeper_than_the_stack():
    count = 50_000
    pairs = np.column_stack([np.arange(count - 1), np.arange(1, count)])
    supply = Supply(count, pairs, np.array([0]))
    assert supply.lost(np.ones(count)).tolist() == list(range(count, 0, -1))
    assert supply.lost_together(pairs, [np.ones(count)])[0].tolist() == list(range(count, 1, -1))
