"""Splitting pipes, reordering rows or running a step again changes no total."""

import geopandas
import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import TOWN_FILES
from shapely.ops import substring

from gradeline import engine

SUMS = ["length_m", "save_burst", "capex", "saving", "npv"]
PRICES = engine.RenewalSettings(repair_cost=10_000)


@pytest.fixture(scope="module")
def forecast():
    layers = (geopandas.read_file(TOWN_FILES / f"{name}.geojson") for name in ("pipes", "bursts"))
    return engine.burst_forecast(*layers).pipes.to_geodataframe()


def priced(pipes):
    return engine.renewal_plan(pipes=pipes, settings=PRICES).pipes


def sums(table):
    return [np.nansum(table[name]) for name in SUMS]


@settings(max_examples=8)
@given(seed=st.integers(0, 2**31), share=st.floats(0, 1))
def test_split_and_shuffled_pipes_have_the_same_totals(forecast, seed, share):
    random = np.random.default_rng(seed)
    cut, at = random.random(len(forecast)) < share, random.uniform(0.1, 0.9)
    pieces = [forecast[cut].copy(), forecast[cut].copy()]
    for piece, ends in zip(pieces, ((0, at), (at, 1))):
        piece.geometry = [substring(line, *ends, normalized=True) for line in piece.geometry]
    edited = pandas.concat([forecast[~cut], *pieces]).sample(frac=1, random_state=seed).reset_index(drop=True)
    edited.attrs = forecast.attrs if seed % 2 else {}  # a Save As loses the record
    assert sums(priced(edited)) == pytest.approx(sums(priced(forecast)))


def test_a_step_that_is_run_again_gives_the_same_fields_and_totals(forecast):
    once = priced(forecast)
    twice = priced(once)
    assert twice.names == once.names and sums(twice) == pytest.approx(sums(once))
